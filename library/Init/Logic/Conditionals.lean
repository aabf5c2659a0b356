/-! `if`, with and without a name for the condition. -/

universe u v
variable {α : Sort u} {β : Sort v} {c p q : Prop}

@[simp] theorem ite_true {_ : Decidable True} (a b : α) : (if True then a else b) = a := if_pos trivial
@[simp] theorem ite_false {_ : Decidable False} (a b : α) : (if False then a else b) = b := if_neg id
theorem if_true {_ : Decidable True} (t e : α) : ite True t e = t := if_pos trivial
theorem if_false {_ : Decidable False} (t e : α) : ite False t e = e := if_neg id
@[simp] theorem dite_true {_ : Decidable True} {t : True → α} {e : ¬True → α} : dite True t e = t trivial := dif_pos trivial
@[simp] theorem dite_false {_ : Decidable False} {t : False → α} {e : ¬False → α} : dite False t e = e not_false :=
  dif_neg not_false
@[simp] theorem ite_self {d : Decidable c} (a : α) : (if c then a else a) = a := by cases d <;> rfl
@[simp] theorem dite_eq_ite [d : Decidable p] {a b : α} : (dite p (fun _ => a) fun _ => b) = ite p a b := by cases d <;> rfl
theorem dif_eq_if (c : Prop) {h : Decidable c} (t e : α) : (dite c (fun _ => t) fun _ => e) = ite c t e := dite_eq_ite
@[simp] theorem ite_not (p : Prop) [d : Decidable p] (x y : α) : (if ¬p then x else y) = if p then y else x := by cases d <;> rfl
@[simp] theorem dite_not [hn : Decidable ¬p] [h : Decidable p] (x : ¬p → α) (y : ¬¬p → α) :
    dite (¬p) x y = dite p (fun h => y (not_not_intro h)) x :=
  match h with
  | isTrue yes => dif_neg (not_not_intro yes)
  | isFalse no => dif_pos no
theorem apply_ite (f : α → β) (P : Prop) [d : Decidable P] (x y : α) : f (ite P x y) = ite P (f x) (f y) := by cases d <;> rfl
theorem apply_dite (f : α → β) (P : Prop) [d : Decidable P] (x : P → α) (y : ¬P → α) :
    f (dite P x y) = dite P (fun h => f (x h)) fun h => f (y h) := by cases d <;> rfl
theorem iteInduction [inst : Decidable c] {motive : α → Prop} {t e : α} (hpos : c → motive t) (hneg : ¬c → motive e) :
    motive (ite c t e) :=
  match inst with
  | isTrue yes => hpos yes
  | isFalse no => hneg no

@[simp] theorem dite_eq_left_iff [d : Decidable p] {x : α} {y : ¬p → α} : dite p (fun _ => x) y = x ↔ ∀ h, y h = x :=
  match d with
  | isTrue yes => iff_of_true rfl (absurd yes ·)
  | isFalse no => ⟨fun h _ => h, (· no)⟩
@[simp] theorem dite_eq_right_iff [d : Decidable p] {x : p → α} {y : α} : (dite p x fun _ => y) = y ↔ ∀ h, x h = y :=
  match d with
  | isTrue yes => ⟨fun h _ => h, (· yes)⟩
  | isFalse no => iff_of_true rfl (absurd · no)
@[simp] theorem ite_eq_left_iff [Decidable p] {x y : α} : (if p then x else y) = x ↔ ¬p → y = x :=
  dite_eq_ite.symm.congr_left.trans dite_eq_left_iff
@[simp] theorem ite_eq_right_iff [Decidable p] {x y : α} : (if p then x else y) = y ↔ p → x = y :=
  dite_eq_ite.symm.congr_left.trans dite_eq_right_iff
@[simp] theorem left_eq_ite_iff [Decidable p] {x y : α} : x = (if p then x else y) ↔ ¬p → x = y :=
  eq_comm.trans (ite_eq_left_iff.trans (imp_congr .rfl eq_comm))
@[simp] theorem right_eq_ite_iff [Decidable p] {x y : α} : y = (if p then x else y) ↔ p → y = x :=
  eq_comm.trans (ite_eq_right_iff.trans (imp_congr .rfl eq_comm))
theorem ite_eq_iff [d : Decidable p] {a b c : α} : ite p a b = c ↔ p ∧ a = c ∨ ¬p ∧ b = c :=
  match d with
  | isTrue yes => ((or_iff_left (·.1 yes)).trans (and_iff_right yes)).symm
  | isFalse no => ((or_iff_right (no ·.1)).trans (and_iff_right no)).symm

/-! Propositions as branches. -/

@[simp] theorem if_false_left [h : Decidable p] : (if p then False else q) ↔ ¬p ∧ q :=
  match h with
  | isTrue yes => iff_of_false id (·.1 yes)
  | isFalse no => (and_iff_right no).symm
@[simp] theorem if_false_right [h : Decidable p] : (if p then q else False) ↔ p ∧ q :=
  match h with
  | isTrue yes => (and_iff_right yes).symm
  | isFalse no => iff_of_false id (no ·.1)
@[simp] theorem if_true_left [h : Decidable p] : (if p then True else q) ↔ ¬p → q :=
  match h with
  | isTrue yes => iff_of_true trivial (absurd yes)
  | isFalse no => (imp_iff_right no).symm
@[simp] theorem if_true_right [h : Decidable p] : (if p then q else True) ↔ p → q :=
  match h with
  | isTrue yes => (imp_iff_right yes).symm
  | isFalse no => iff_of_true trivial no.elim

instance instDecidableIte {t e : Prop} [dc : Decidable c] [dt : Decidable t] [de : Decidable e] : Decidable (if c then t else e) :=
  match dc with
  | isTrue _ => dt
  | isFalse _ => de

instance instDecidableDite {t : c → Prop} {e : ¬c → Prop} [dc : Decidable c] [dt : ∀ h, Decidable (t h)]
    [de : ∀ h, Decidable (e h)] : Decidable (dite c t e) :=
  match dc with
  | isTrue yes => dt yes
  | isFalse no => de no
