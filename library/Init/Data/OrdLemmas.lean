/-! Facts about three-way comparison. -/

namespace Ordering

variable {o o₁ o₂ : Ordering}

@[simp] theorem swap_lt : lt.swap = gt := rfl
@[simp] theorem swap_eq : eq.swap = eq := rfl
@[simp] theorem swap_gt : gt.swap = lt := rfl
@[simp] theorem swap_swap : o.swap.swap = o := by cases o <;> rfl
@[simp] theorem swap_eq_lt : o.swap = lt ↔ o = gt := by cases o <;> decide
@[simp] theorem swap_eq_eq : o.swap = eq ↔ o = eq := by cases o <;> decide
@[simp] theorem swap_eq_gt : o.swap = gt ↔ o = lt := by cases o <;> decide
@[simp] theorem isLE_lt : lt.isLE = true := rfl
@[simp] theorem isLE_eq : eq.isLE = true := rfl
@[simp] theorem isLE_gt : gt.isLE = false := rfl
@[simp] theorem isGE_lt : lt.isGE = false := rfl
@[simp] theorem isGE_eq : eq.isGE = true := rfl
@[simp] theorem isGE_gt : gt.isGE = true := rfl
@[simp] theorem isLT_iff_eq_lt : o.isLT = true ↔ o = lt := by cases o <;> decide
@[simp] theorem isEq_iff_eq_eq : o.isEq = true ↔ o = eq := by cases o <;> decide
@[simp] theorem isGT_iff_eq_gt : o.isGT = true ↔ o = gt := by cases o <;> decide
@[simp] theorem lt_then : lt.then o = lt := rfl
@[simp] theorem eq_then : eq.then o = o := rfl
@[simp] theorem gt_then : gt.then o = gt := rfl
@[simp] theorem then_eq : o.then eq = o := by cases o <;> rfl
theorem then_assoc (o₁ o₂ o₃ : Ordering) : (o₁.then o₂).then o₃ = o₁.then (o₂.then o₃) := by cases o₁ <;> rfl
theorem swap_then (o₁ o₂ : Ordering) : (o₁.then o₂).swap = o₁.swap.then o₂.swap := by cases o₁ <;> rfl
theorem then_eq_lt : o₁.then o₂ = lt ↔ o₁ = lt ∨ o₁ = eq ∧ o₂ = lt := by cases o₁ <;> simp
@[simp] theorem then_eq_eq : o₁.then o₂ = eq ↔ o₁ = eq ∧ o₂ = eq := by cases o₁ <;> simp
theorem then_eq_gt : o₁.then o₂ = gt ↔ o₁ = gt ∨ o₁ = eq ∧ o₂ = gt := by cases o₁ <;> simp

end Ordering

/-- Each result of a comparison, with what it says. -/
theorem compareOfLessAndEq_cases {α : Type u} [LT α] [DecidableLT α] [DecidableEq α] (x y : α) :
    compareOfLessAndEq x y = .lt ∧ x < y ∨ compareOfLessAndEq x y = .eq ∧ x = y ∨
      compareOfLessAndEq x y = .gt ∧ ¬x < y ∧ x ≠ y :=
  if less : x < y then .inl ⟨if_pos less, less⟩
  else if same : x = y then .inr (.inl ⟨(if_neg less).trans (if_pos same), same⟩)
  else .inr (.inr ⟨(if_neg less).trans (if_neg same), less, same⟩)

local macro "by_comparing " a:term:max b:term:max : tactic => `(tactic|
  rcases compareOfLessAndEq_cases $a $b with ⟨result, _⟩ | ⟨result, _⟩ | ⟨result, _⟩ <;>
    (rw [show compare $a $b = _ from result]; simp <;> omega))

namespace Nat

variable {a b : Nat}

protected theorem compare_eq_lt : compare a b = .lt ↔ a < b := by by_comparing a b
@[simp] protected theorem compare_eq_eq : compare a b = .eq ↔ a = b := by by_comparing a b
protected theorem compare_eq_gt : compare a b = .gt ↔ b < a := by by_comparing a b
protected theorem compare_ne_gt : compare a b ≠ .gt ↔ a ≤ b := (not_congr Nat.compare_eq_gt).trans Nat.not_lt
protected theorem compare_ne_lt : compare a b ≠ .lt ↔ b ≤ a := (not_congr Nat.compare_eq_lt).trans Nat.not_lt

end Nat

namespace Int

variable {a b : Int}

protected theorem compare_eq_lt : compare a b = .lt ↔ a < b := by by_comparing a b
@[simp] protected theorem compare_eq_eq : compare a b = .eq ↔ a = b := by by_comparing a b
protected theorem compare_eq_gt : compare a b = .gt ↔ b < a := by by_comparing a b
protected theorem compare_ne_gt : compare a b ≠ .gt ↔ a ≤ b := (not_congr Int.compare_eq_gt).trans Int.not_lt
protected theorem compare_ne_lt : compare a b ≠ .lt ↔ b ≤ a := (not_congr Int.compare_eq_lt).trans Int.not_lt

end Int
