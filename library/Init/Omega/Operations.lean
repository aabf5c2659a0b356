/-! What `omega` knows about operations other than sums and multiples of integers.

The tactic finds these by name. `T.op_eq` replaces an operation with results in `T`; `T.op_spec`
describes one that stays, and `T.op_pos_spec` and `T.op_neg_spec` do so when its divisor or base is a
number of that sign. -/

namespace Lean.Omega

private theorem branches {α : Type} (c : Prop) [Decidable c] (a b : α) : c ∧ ite c a b = a ∨ ¬c ∧ ite c a b = b :=
  if h : c then .inl ⟨h, if_pos h⟩ else .inr ⟨h, if_neg h⟩

namespace Int

theorem neg_eq (a : Int) : -a = 0 - a := (Int.zero_add (-a)).symm
theorem ofNat_eq (n : Nat) : Int.ofNat n = (n : Int) := rfl
theorem negSucc_eq (n : Nat) : Int.negSucc n = -((n : Int) + 1) := rfl
theorem pow_succ_eq (a : Int) (n : Nat) : a ^ (n + 1) = a ^ n * a := rfl
theorem pow_pos_spec (a : Int) (n : Nat) (h : decide (0 < a) = true) : 0 < a ^ n := by
  induction n with
  | zero => exact (by decide : (0 : Int) < 1)
  | succ n ih => exact Int.mul_pos ih (of_decide_eq_true h)

theorem ite_spec (c : Prop) [Decidable c] (a b : Int) : c ∧ ite c a b = a ∨ ¬c ∧ ite c a b = b := branches c a b
theorem min_spec (a b : Int) : a ≤ b ∧ min a b = a ∨ ¬a ≤ b ∧ min a b = b := branches (a ≤ b) a b
theorem max_spec (a b : Int) : a ≤ b ∧ max a b = b ∨ ¬a ≤ b ∧ max a b = a := branches (a ≤ b) b a

end Int

namespace Nat

theorem nonneg (a : Nat) : (0 : Int) ≤ a := Int.ofNat_le.mpr (Nat.zero_le a)

theorem add_eq (a b : Nat) : ((a + b : Nat) : Int) = a + b := rfl
theorem mul_eq (a b : Nat) : ((a * b : Nat) : Int) = a * b := rfl
theorem succ_eq (a : Nat) : (a.succ : Int) = a + 1 := rfl
theorem pred_eq (a : Nat) : (a.pred : Int) = (a - 1 : Nat) := rfl
theorem pow_succ_eq (a n : Nat) : ((a ^ (n + 1) : Nat) : Int) = (a ^ n * a : Nat) := rfl
/-- The bounds come without a case split, and often suffice. -/
theorem sub_spec (a b : Nat) : (a ≤ a - b + b ∧ a - b ≤ a) ∧ (a - b + b = a ∨ a < b ∧ a - b = 0) := by
  refine ⟨⟨Nat.le_add_of_sub_le (Nat.le_refl _), Nat.sub_le a b⟩, ?_⟩
  exact if h : a < b then .inr ⟨h, Nat.sub_eq_zero_of_le (Nat.le_of_lt h)⟩ else .inl (Nat.sub_add_cancel (Nat.not_lt.mp h))

theorem mul_spec (a b : Nat) : (0 : Int) ≤ a * b := nonneg (a * b)

theorem pow_pos_spec (a n : Nat) (h : decide (0 < a) = true) : 0 < a ^ n :=
  n.rec Nat.one_pos fun _ ih => Nat.mul_pos ih (of_decide_eq_true h)

theorem val_spec (n : Nat) (a : Fin n) : a.val < n := a.isLt
theorem ite_spec (c : Prop) [Decidable c] (a b : Nat) : c ∧ ite c a b = a ∨ ¬c ∧ ite c a b = b := branches c a b
theorem min_spec (a b : Nat) : a ≤ b ∧ min a b = a ∨ ¬a ≤ b ∧ min a b = b := branches (a ≤ b) a b
theorem max_spec (a b : Nat) : a ≤ b ∧ max a b = b ∨ ¬a ≤ b ∧ max a b = a := branches (a ≤ b) b a

theorem natAbs_spec : (a : Int) → a.natAbs = a ∨ a.natAbs = -a
  | .ofNat _ => .inl rfl
  | .negSucc _ => .inr rfl

theorem toNat_spec : (a : Int) → a.toNat = a ∨ a < 0 ∧ a.toNat = 0
  | .ofNat _ => .inl rfl
  | .negSucc n => .inr ⟨Int.negSucc_lt_zero n, rfl⟩

end Nat

end Lean.Omega
