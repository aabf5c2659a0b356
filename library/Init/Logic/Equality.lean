/-! Further facts about equality, casts and heterogeneous equality. -/

universe u v

section
variable {α : Sort u} {a b c : α}

theorem Eq.comm : a = b ↔ b = a := ⟨Eq.symm, Eq.symm⟩
theorem eq_comm : a = b ↔ b = a := Eq.comm
theorem ne_comm : a ≠ b ↔ b ≠ a := ⟨Ne.symm, Ne.symm⟩
@[simp] theorem ne_eq (a b : α) : (a ≠ b) = ¬a = b := rfl
theorem eq_self_iff_true (a : α) : a = a ↔ True := iff_true_intro rfl
theorem ne_self_iff_false (a : α) : a ≠ a ↔ False := iff_false_intro Ne.irrefl
theorem false_of_ne : a ≠ a → False := Ne.irrefl
theorem ne_of_eq_of_ne (h₁ : a = b) (h₂ : b ≠ c) : a ≠ c := fun h => h₂ (h₁.symm.trans h)
theorem ne_of_ne_of_eq (h₁ : a ≠ b) (h₂ : b = c) : a ≠ c := fun h => h₁ (h.trans h₂.symm)
theorem ne_of_apply_ne {β : Sort v} (f : α → β) {x y : α} : f x ≠ f y → x ≠ y := mt (congrArg f)
theorem Eq.substr {p : α → Prop} {a b : α} (h₁ : b = a) (h₂ : p a) : p b := h₁.symm.subst h₂
theorem Eq.congr {x₁ y₁ x₂ y₂ : α} (h₁ : x₁ = y₁) (h₂ : x₂ = y₂) : x₁ = x₂ ↔ y₁ = y₂ := by cases h₁; cases h₂; rfl
theorem Eq.congr_left {x y z : α} (h : x = y) : x = z ↔ y = z := h.congr rfl
theorem Eq.congr_right {x y z : α} (h : x = y) : z = x ↔ z = y := Eq.congr rfl h
theorem eq_iff_true_of_subsingleton [Subsingleton α] (x y : α) : x = y ↔ True := iff_true_intro (Subsingleton.elim x y)
@[simp] theorem id_eq (a : α) : id a = a := rfl
@[simp] theorem cast_eq (h : α = α) (a : α) : cast h a = a := rfl
@[simp] theorem eq_mp_eq_cast {β : Sort u} (h : α = β) : Eq.mp h = cast h := rfl
@[simp] theorem eq_mpr_eq_cast {β : Sort u} (h : α = β) : Eq.mpr h = cast h.symm := rfl
@[simp] theorem cast_cast {β γ : Sort u} (ha : α = β) (hb : β = γ) (a : α) : cast hb (cast ha a) = cast (ha.trans hb) a := by
  cases ha; rfl
theorem heq_iff_eq : a ≍ b ↔ a = b := ⟨eq_of_heq, heq_of_eq⟩
@[simp] theorem heq_eq_eq (a b : α) : (a ≍ b) = (a = b) := propext heq_iff_eq
theorem heq_self_iff_true (a : α) : a ≍ a ↔ True := iff_true_intro .rfl
theorem funext_iff {β : α → Sort v} {f g : (x : α) → β x} : f = g ↔ ∀ x, f x = g x := ⟨congrFun, funext⟩
theorem PUnit.subsingleton (a b : PUnit) : a = b := rfl
theorem PUnit.eq_punit (a : PUnit) : a = ⟨⟩ := rfl
theorem Unit.ext (x y : Unit) : x = y := rfl
theorem congrFun' {β : Sort v} {f g : α → β} (h : f = g) (a : α) : f a = g a := congrFun h a
theorem ne_true_of_not {p : Prop} (h : ¬p) : p ≠ True := fun same => h (same.mpr trivial)
theorem ne_false_of_self {p : Prop} (h : p) : p ≠ False := fun same => same.mp h

end

variable {α β : Sort u} {a a' : α} {b b' : β}

theorem HEq.comm : a ≍ b ↔ b ≍ a := ⟨HEq.symm, HEq.symm⟩
theorem heq_comm : a ≍ b ↔ b ≍ a := HEq.comm
theorem HEq.subst {p : (T : Sort u) → T → Prop} (h₁ : a ≍ b) (h₂ : p α a) : p β b := by cases h₁; exact h₂
theorem heq_of_heq_of_eq (h₁ : a ≍ b) (h₂ : b = b') : a ≍ b' := h₁.trans (heq_of_eq h₂)
theorem heq_of_eq_of_heq (h₁ : a = a') (h₂ : a' ≍ b) : a ≍ b := (heq_of_eq h₁).trans h₂
theorem type_eq_of_heq (h : a ≍ b) : α = β := by cases h; rfl
@[simp] theorem cast_heq (h : α = β) (a : α) : cast h a ≍ a := by cases h; rfl
theorem eqRec_heq {φ : α → Sort v} (h : a = a') (p : φ a) : Eq.recOn (motive := fun x _ => φ x) h p ≍ p := by cases h; rfl
theorem proof_irrel_heq {p q : Prop} (hp : p) (hq : q) : hp ≍ hq := Subsingleton.helim (propext (iff_of_true hp hq)) hp hq
def HEq.elim {p : α → Sort v} (h₁ : a ≍ a') (h₂ : p a) : p a' := Eq.ndrec h₂ (eq_of_heq h₁)
def PEmpty.elim {C : Sort v} (h : PEmpty.{u}) : C := h.rec
