/-! Consequences of choice and of excluded middle. -/

universe u v

noncomputable def Exists.choose {α : Sort u} {p : α → Prop} (P : ∃ a, p a) : α := Classical.choose P
theorem Exists.choose_spec {α : Sort u} {p : α → Prop} (P : ∃ a, p a) : p P.choose := Classical.choose_spec P

instance Pi.instNonempty {α : Sort u} {β : α → Sort v} [h : ∀ a, Nonempty (β a)] : Nonempty ((a : α) → β a) :=
  ⟨fun a => Classical.choice (h a)⟩

namespace Classical

variable {α : Sort u} {a b : Prop}

@[reducible] noncomputable def inhabited_of_nonempty (h : Nonempty α) : Inhabited α := ⟨choice h⟩
@[reducible] noncomputable def inhabited_of_exists {p : α → Prop} (h : ∃ x, p x) : Inhabited α := ⟨choose h⟩
noncomputable def typeDecidableEq (α : Sort u) : DecidableEq α := fun _ _ => propDecidable _
theorem exists_true_of_nonempty (h : Nonempty α) : ∃ _ : α, True := h.elim (⟨·, trivial⟩)

noncomputable def strongIndefiniteDescription (p : α → Prop) (h : Nonempty α) : { x : α // (∃ y : α, p y) → p x } :=
  if found : ∃ y, p y then ⟨choose found, fun _ => choose_spec found⟩ else ⟨choice h, found.elim⟩

/-- A value that satisfies `p`, if any does. -/
noncomputable def epsilon [h : Nonempty α] (p : α → Prop) : α := (strongIndefiniteDescription p h).val

theorem epsilon_spec_aux (h : Nonempty α) (p : α → Prop) : (∃ y, p y) → p (@epsilon α h p) :=
  (strongIndefiniteDescription p h).property
theorem epsilon_spec {p : α → Prop} (hex : ∃ y, p y) : p (@epsilon α hex.nonempty p) := epsilon_spec_aux _ p hex
theorem epsilon_singleton (x : α) : @epsilon α ⟨x⟩ (fun y => y = x) = x := epsilon_spec (p := (· = x)) ⟨x, rfl⟩

theorem axiomOfChoice {β : α → Sort v} {r : ∀ x, β x → Prop} (h : ∀ x, ∃ y, r x y) : ∃ f : ∀ x, β x, ∀ x, r x (f x) :=
  ⟨fun x => choose (h x), fun x => choose_spec (h x)⟩
theorem skolem {b : α → Sort v} {p : ∀ x, b x → Prop} : (∀ x, ∃ y, p x y) ↔ ∃ f : ∀ x, b x, ∀ x, p x (f x) :=
  ⟨axiomOfChoice, fun ⟨f, h⟩ x => ⟨f x, h x⟩⟩
theorem propComplete (a : Prop) : a = True ∨ a = False := (em a).imp (propext ∘ iff_true_intro) (propext ∘ iff_false_intro)

@[simp] theorem not_not : ¬¬a ↔ a := Decidable.not_not
@[simp] theorem not_forall {p : α → Prop} : (¬∀ x, p x) ↔ ∃ x, ¬p x := Decidable.not_forall
theorem not_forall_not {p : α → Prop} : (¬∀ x, ¬p x) ↔ ∃ x, p x := not_forall.trans (exists_congr fun _ => not_not)
theorem not_exists_not {p : α → Prop} : (¬∃ x, ¬p x) ↔ ∀ x, p x := not_exists.trans (forall_congr' fun _ => not_not)
theorem forall_or_exists_not (P : α → Prop) : (∀ a, P a) ∨ ∃ a, ¬P a := (em _).imp_right not_forall.mp
theorem exists_or_forall_not (P : α → Prop) : (∃ a, P a) ∨ ∀ a, ¬P a := (em _).imp_right not_exists.mp
theorem or_iff_not_imp_left : a ∨ b ↔ ¬a → b := Decidable.or_iff_not_imp_left
theorem or_iff_not_imp_right : a ∨ b ↔ ¬b → a := Decidable.or_iff_not_imp_right
theorem not_imp_iff_and_not : ¬(a → b) ↔ a ∧ ¬b := Decidable.not_imp_iff_and_not
@[simp] theorem not_imp : ¬(a → b) ↔ a ∧ ¬b := Decidable.not_imp_iff_and_not
theorem not_and_iff_not_or_not : ¬(a ∧ b) ↔ ¬a ∨ ¬b := Decidable.not_and_iff_not_or_not
theorem not_iff : ¬(a ↔ b) ↔ (¬a ↔ b) := Decidable.not_iff
@[simp] theorem imp_iff_right_iff : (a → b ↔ b) ↔ a ∨ b := Decidable.imp_iff_right_iff

end Classical
