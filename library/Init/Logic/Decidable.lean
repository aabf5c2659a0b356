/-! Reasoning by cases on a decidable proposition: `decide`, and the classical laws. -/

universe u
variable {a b c p q : Prop}

@[simp] theorem decide_eq_true_eq [Decidable p] : (decide p = true) = p := propext ⟨of_decide_eq_true, decide_eq_true⟩
theorem decide_eq_true_iff [Decidable p] : decide p = true ↔ p := .of_eq decide_eq_true_eq
@[simp] theorem decide_eq_false_iff_not {_ : Decidable p} : decide p = false ↔ ¬p := ⟨of_decide_eq_false, decide_eq_false⟩
@[simp] theorem true_eq_decide_iff {_ : Decidable p} : true = decide p ↔ p := eq_comm.trans decide_eq_true_iff
@[simp] theorem false_eq_decide_iff {_ : Decidable p} : false = decide p ↔ ¬p := eq_comm.trans decide_eq_false_iff_not
@[simp] theorem decide_true (h : Decidable True) : @decide True h = true := decide_eq_true trivial
@[simp] theorem decide_false (h : Decidable False) : @decide False h = false := decide_eq_false id
@[simp] theorem decide_eq_decide {_ : Decidable p} {_ : Decidable q} : decide p = decide q ↔ (p ↔ q) where
  mp h := decide_eq_true_iff.symm.trans (h.congr_left.trans decide_eq_true_iff)
  mpr h := if hp : p then (decide_eq_true hp).trans (decide_eq_true (h.mp hp)).symm
    else (decide_eq_false hp).trans (decide_eq_false (mt h.mpr hp)).symm
@[simp] theorem decide_not [g : Decidable p] [h : Decidable ¬p] : decide (¬p) = !decide p :=
  match g with
  | isTrue yes => decide_eq_false (not_not_intro yes)
  | isFalse no => decide_eq_true no

protected def Or.by_cases [Decidable p] {α : Sort u} (h : p ∨ q) (h₁ : p → α) (h₂ : q → α) : α :=
  if hp : p then h₁ hp else h₂ (h.resolve_left hp)

instance [d : Decidable (p ↔ q)] : Decidable (p = q) := decidable_of_iff _ iff_iff_eq

instance exists_prop_decidable (P : p → Prop) [Decidable p] [∀ h, Decidable (P h)] : Decidable (∃ h, P h) :=
  if h : p then decidable_of_iff' _ (exists_prop_of_true h) else isFalse (exists_prop_of_false h)

instance (priority := 900) forall_prop_decidable (P : p → Prop) [Decidable p] [∀ h, Decidable (P h)] : Decidable (∀ h, P h) :=
  if h : p then decidable_of_iff' _ (forall_prop_of_true h) else isTrue fun yes => absurd yes h

namespace Decidable

@[simp] theorem not_not [Decidable p] : ¬¬p ↔ p := ⟨of_not_not, not_not_intro⟩
theorem by_contra [Decidable p] : (¬p → False) → p := of_not_not
theorem not_or_self (p : Prop) [Decidable p] : ¬p ∨ p := (em p).symm
theorem of_not_imp [Decidable a] (h : ¬(a → b)) : a := of_not_not (not_not_of_not_imp h)
theorem not_imp_symm [Decidable a] (h : ¬a → b) (hb : ¬b) : a := of_not_not (mt h hb)
theorem not_imp_comm [Decidable a] [Decidable b] : ¬a → b ↔ ¬b → a := ⟨not_imp_symm, not_imp_symm⟩
theorem not_imp_self [Decidable a] : ¬a → a ↔ a := ⟨(em a).elim id, imp_intro⟩
theorem not_imp_not [Decidable a] : ¬a → ¬b ↔ b → a := ⟨fun h hb => of_not_not (h · hb), mt⟩
theorem or_iff_not_imp_left [Decidable a] : a ∨ b ↔ ¬a → b := ⟨Or.resolve_left, fun h => (em a).imp_right h⟩
theorem or_iff_not_imp_right [Decidable b] : a ∨ b ↔ ¬b → a := or_comm.trans or_iff_not_imp_left
theorem not_or_of_imp [Decidable a] (h : a → b) : ¬a ∨ b := (not_or_self a).imp_right h
theorem imp_iff_not_or [Decidable a] : a → b ↔ ¬a ∨ b := ⟨not_or_of_imp, Or.neg_resolve_left⟩
theorem imp_iff_or_not [Decidable b] : b → a ↔ a ∨ ¬b := imp_iff_not_or.trans or_comm
theorem not_imp_iff_and_not [Decidable a] : ¬(a → b) ↔ a ∧ ¬b := ⟨fun h => ⟨of_not_imp h, not_of_not_imp h⟩, not_imp_of_and_not⟩
theorem peirce (a b : Prop) [Decidable a] : ((a → b) → a) → a := fun h => (em a).elim id fun no => h no.elim
theorem not_and_iff_not_or_not [Decidable a] : ¬(a ∧ b) ↔ ¬a ∨ ¬b := not_and.trans imp_iff_not_or
theorem not_and_iff_not_or_not' [Decidable b] : ¬(a ∧ b) ↔ ¬a ∨ ¬b := not_and'.trans imp_iff_or_not
theorem not_and_iff_or_not [Decidable p] [Decidable q] : ¬(p ∧ q) ↔ ¬p ∨ ¬q := not_and_iff_not_or_not
theorem not_iff_not [Decidable a] [Decidable b] : (¬a ↔ ¬b) ↔ (a ↔ b) :=
  ⟨fun h => not_not.symm.trans ((not_congr h).trans not_not), not_congr⟩
theorem not_iff_comm [Decidable a] [Decidable b] : (¬a ↔ b) ↔ (¬b ↔ a) :=
  ⟨fun h => (not_congr h).symm.trans not_not, fun h => (not_congr h).symm.trans not_not⟩
theorem iff_not_comm [Decidable a] [Decidable b] : (a ↔ ¬b) ↔ (b ↔ ¬a) := Iff.comm.trans (not_iff_comm.trans Iff.comm)
theorem not_iff [Decidable b] : ¬(a ↔ b) ↔ (¬a ↔ b) :=
  if h : b then (not_congr (iff_true_right h)).trans (iff_true_right h).symm
  else (not_congr (iff_false_right h)).trans (iff_false_right h).symm
theorem iff_iff_and_or_not_and_not [Decidable b] : (a ↔ b) ↔ a ∧ b ∨ ¬a ∧ ¬b :=
  ⟨fun h => (em b).imp (fun yes => ⟨h.mpr yes, yes⟩) fun no => ⟨mt h.mp no, no⟩,
    (·.elim (And.elim iff_of_true) (And.elim iff_of_false))⟩
theorem or_iff_not_not_and_not [Decidable a] [Decidable b] : a ∨ b ↔ ¬(¬a ∧ ¬b) := not_not.symm.trans (not_congr not_or)
theorem and_iff_not_not_or_not [Decidable a] [Decidable b] : a ∧ b ↔ ¬(¬a ∨ ¬b) :=
  not_not.symm.trans (not_congr not_and_iff_not_or_not)
@[simp] theorem imp_iff_right_iff [Decidable a] : (a → b ↔ b) ↔ a ∨ b :=
  ⟨fun h => (em a).imp_right fun no => h.mp no.elim, (·.elim imp_iff_right fun hb => iff_of_true (fun _ => hb) hb)⟩
theorem not_forall {α : Sort u} {p : α → Prop} [Decidable (∃ x, ¬p x)] [∀ x, Decidable (p x)] : (¬∀ x, p x) ↔ ∃ x, ¬p x :=
  ⟨not_imp_symm fun none x => of_not_not fun no => none ⟨x, no⟩, not_forall_of_exists_not⟩

end Decidable
