/-! The laws of the quantifiers that hold without excluded middle. -/

universe u v
variable {α : Sort u} {β : Sort v} {p q : α → Prop} {b : Prop}

theorem forall_imp (h : ∀ a, p a → q a) : (∀ a, p a) → ∀ a, q a := fun all a => h a (all a)
theorem Exists.imp (h : ∀ a, p a → q a) : (∃ a, p a) → ∃ a, q a := fun ⟨a, ha⟩ => ⟨a, h a ha⟩
theorem Exists.imp' {q : β → Prop} (f : α → β) (hpq : ∀ a, p a → q (f a)) : (∃ a, p a) → ∃ b, q b :=
  fun ⟨a, ha⟩ => ⟨f a, hpq a ha⟩
theorem Exists.nonempty : (∃ x, p x) → Nonempty α := fun ⟨a, _⟩ => ⟨a⟩
theorem nonempty_of_exists : (∃ x, p x) → Nonempty α := Exists.nonempty
@[simp] theorem forall_exists_index {q : (∃ x, p x) → Prop} : (∀ h, q h) ↔ ∀ x (h : p x), q ⟨x, h⟩ :=
  ⟨fun all _ _ => all _, fun all h => h.elim all⟩
theorem exists_imp : (∃ x, p x) → b ↔ ∀ x, p x → b := forall_exists_index
@[simp] theorem not_exists : (¬∃ x, p x) ↔ ∀ x, ¬p x := exists_imp
theorem forall_not_of_not_exists (h : ¬∃ x, p x) : ∀ x, ¬p x := not_exists.mp h
theorem not_exists_of_forall_not (h : ∀ x, ¬p x) : ¬∃ x, p x := not_exists.mpr h
theorem not_forall_of_exists_not : (∃ x, ¬p x) → ¬∀ x, p x := fun ⟨x, no⟩ all => no (all x)
theorem forall_congr' (h : ∀ a, p a ↔ q a) : (∀ a, p a) ↔ ∀ a, q a := ⟨forall_imp (h · |>.mp), forall_imp (h · |>.mpr)⟩
theorem exists_congr (h : ∀ a, p a ↔ q a) : (∃ a, p a) ↔ ∃ a, q a := ⟨.imp (h · |>.mp), .imp (h · |>.mpr)⟩
@[simp] theorem forall_const (α : Sort u) [i : Nonempty α] : α → b ↔ b := ⟨i.elim, fun h _ => h⟩
@[simp] theorem exists_const (α : Sort u) [i : Nonempty α] : (∃ _ : α, b) ↔ b :=
  ⟨fun ⟨_, h⟩ => h, fun h => i.elim (⟨·, h⟩)⟩
theorem forall_true_iff : α → True ↔ True := imp_true_iff α
@[simp] theorem forall_false (p : False → Prop) : (∀ h : False, p h) = True := propext (iff_true_intro (·.elim))
@[simp] theorem exists_false : ¬∃ _a : α, False := fun ⟨_, h⟩ => h
theorem forall_and : (∀ x, p x ∧ q x) ↔ (∀ x, p x) ∧ ∀ x, q x :=
  ⟨fun h => ⟨fun x => (h x).1, fun x => (h x).2⟩, fun h x => ⟨h.1 x, h.2 x⟩⟩
theorem exists_or : (∃ x, p x ∨ q x) ↔ (∃ x, p x) ∨ ∃ x, q x :=
  ⟨fun ⟨x, h⟩ => h.imp (⟨x, ·⟩) (⟨x, ·⟩), (·.elim (.imp fun _ => .inl) (.imp fun _ => .inr))⟩
@[simp] theorem exists_and_left : (∃ x, b ∧ p x) ↔ b ∧ ∃ x, p x :=
  ⟨fun ⟨x, h⟩ => ⟨h.1, x, h.2⟩, fun h => h.2.imp fun _ => .intro h.1⟩
@[simp] theorem exists_and_right : (∃ x, p x ∧ b) ↔ (∃ x, p x) ∧ b :=
  (exists_congr fun _ => and_comm).trans (exists_and_left.trans and_comm)
theorem forall_comm {p : α → β → Prop} : (∀ a b, p a b) ↔ ∀ b a, p a b := ⟨fun h b a => h a b, fun h a b => h b a⟩
theorem exists_comm {p : α → β → Prop} : (∃ a b, p a b) ↔ ∃ b a, p a b :=
  ⟨fun ⟨a, b, h⟩ => ⟨b, a, h⟩, fun ⟨b, a, h⟩ => ⟨a, b, h⟩⟩

/-! A variable that an equation determines. -/

variable {a' : α}

@[simp] theorem forall_eq : (∀ a, a = a' → p a) ↔ p a' := ⟨(· a' rfl), fun h _ same => same.substr h⟩
@[simp] theorem forall_eq' : (∀ a, a' = a → p a) ↔ p a' := ⟨(· a' rfl), fun h _ same => same.subst h⟩
@[simp] theorem exists_eq : ∃ a, a = a' := ⟨a', rfl⟩
@[simp] theorem exists_eq' : ∃ a, a' = a := ⟨a', rfl⟩
@[simp] theorem exists_eq_left : (∃ a, a = a' ∧ p a) ↔ p a' := ⟨fun ⟨_, h⟩ => h.1.subst h.2, fun h => ⟨a', rfl, h⟩⟩
@[simp] theorem exists_eq_left' : (∃ a, a' = a ∧ p a) ↔ p a' := ⟨fun ⟨_, h⟩ => h.1.substr h.2, fun h => ⟨a', rfl, h⟩⟩
@[simp] theorem exists_eq_right : (∃ a, p a ∧ a = a') ↔ p a' := (exists_congr fun _ => and_comm).trans exists_eq_left
@[simp] theorem exists_eq_right' : (∃ a, p a ∧ a' = a) ↔ p a' := (exists_congr fun _ => and_comm).trans exists_eq_left'
@[simp] theorem exists_eq_right_right : (∃ a, p a ∧ q a ∧ a = a') ↔ p a' ∧ q a' :=
  (exists_congr fun _ => and_assoc.symm).trans (exists_eq_right (p := fun a => p a ∧ q a))
@[simp] theorem exists_eq_right_right' : (∃ a, p a ∧ q a ∧ a' = a) ↔ p a' ∧ q a' :=
  (exists_congr fun _ => and_assoc.symm).trans (exists_eq_right' (p := fun a => p a ∧ q a))
@[simp] theorem forall_eq_or_imp : (∀ a, a = a' ∨ q a → p a) ↔ p a' ∧ ∀ a, q a → p a :=
  (forall_congr' fun _ => or_imp).trans (forall_and.trans (and_congr_left' forall_eq))
@[simp] theorem exists_eq_or_imp : (∃ a, (a = a' ∨ q a) ∧ p a) ↔ p a' ∨ ∃ a, q a ∧ p a :=
  (exists_congr fun _ => or_and_right).trans (exists_or.trans (or_congr_left exists_eq_left))
@[simp] theorem exists_or_eq_left (y : α) (p : α → Prop) : ∃ x, x = y ∨ p x := ⟨y, .inl rfl⟩
@[simp] theorem exists_or_eq_right (y : α) (p : α → Prop) : ∃ x, p x ∨ x = y := ⟨y, .inr rfl⟩
@[simp] theorem exists_apply_eq_apply (f : α → β) (a' : α) : ∃ a, f a = f a' := ⟨a', rfl⟩
@[simp] theorem forall_apply_eq_imp_iff {f : α → β} {p : β → Prop} : (∀ b a, f a = b → p b) ↔ ∀ a, p (f a) :=
  forall_comm.trans (forall_congr' fun _ => forall_eq')
@[simp] theorem forall_eq_apply_imp_iff {f : α → β} {p : β → Prop} : (∀ b a, b = f a → p b) ↔ ∀ a, p (f a) :=
  forall_comm.trans (forall_congr' fun _ => forall_eq)
@[simp] theorem forall_apply_eq_imp_iff₂ {f : α → β} {p : α → Prop} {q : β → Prop} :
    (∀ b a, p a → f a = b → q b) ↔ ∀ a, p a → q (f a) :=
  ⟨fun h a ha => h _ a ha rfl, fun h _ a ha same => same.subst (h a ha)⟩

/-! Quantifying over proofs. -/

@[simp] theorem exists_prop {a : Prop} : (∃ _h : a, b) ↔ a ∧ b := ⟨fun ⟨x, y⟩ => ⟨x, y⟩, fun h => ⟨h.1, h.2⟩⟩
theorem forall_prop_of_true {p : Prop} {q : p → Prop} (h : p) : (∀ h' : p, q h') ↔ q h := ⟨(· h), fun x _ => x⟩
theorem forall_prop_of_false {p : Prop} {q : p → Prop} (hn : ¬p) : (∀ h' : p, q h') ↔ True := iff_true_intro fun h => hn.elim h
theorem exists_prop_of_true {p : Prop} {q : p → Prop} (h : p) : (∃ h' : p, q h') ↔ q h := ⟨fun ⟨_, x⟩ => x, (⟨h, ·⟩)⟩
theorem exists_prop_of_false {p : Prop} {q : p → Prop} (hn : ¬p) : ¬∃ h' : p, q h' := fun ⟨h, _⟩ => hn h
@[simp] theorem exists_true_left {p : True → Prop} : (∃ x, p x) ↔ p trivial := exists_prop_of_true _
@[simp] theorem nonempty_prop {p : Prop} : Nonempty p ↔ p := ⟨(·.elim id), .intro⟩
theorem exists_prop_congr {p p' : Prop} {q q' : p → Prop} (hq : ∀ h, q h ↔ q' h) (hp : p ↔ p') :
    Exists q ↔ ∃ h : p', q' (hp.2 h) :=
  ⟨fun ⟨h, x⟩ => ⟨hp.1 h, (hq h).1 x⟩, fun ⟨h, x⟩ => ⟨hp.2 h, (hq _).2 x⟩⟩

/-! Two quantifiers at once. -/

variable {γ : α → Sort v} {r s : ∀ a, γ a → Prop}

theorem forall₂_congr (h : ∀ a b, r a b ↔ s a b) : (∀ a b, r a b) ↔ ∀ a b, s a b := forall_congr' fun a => forall_congr' (h a)
theorem exists₂_congr (h : ∀ a b, r a b ↔ s a b) : (∃ a b, r a b) ↔ ∃ a b, s a b := exists_congr fun a => exists_congr (h a)
