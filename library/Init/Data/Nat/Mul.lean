/-! Multiplication of natural numbers. -/

namespace Nat

variable {a b c d n m k : Nat}

@[simp] protected theorem zero_mul : ∀ n : Nat, 0 * n = 0
  | 0 => rfl
  | n + 1 => Nat.zero_mul n
theorem mul_add_one (n m : Nat) : n * (m + 1) = n * m + n := rfl
theorem add_one_mul (n m : Nat) : (n + 1) * m = n * m + m := by
  induction m with
  | zero => rfl
  | succ m ih => rw [mul_add_one, mul_add_one, ih]; exact congrArg succ (Nat.add_right_comm ..)
theorem succ_mul (n m : Nat) : succ n * m = n * m + m := add_one_mul n m
protected theorem mul_comm (n : Nat) : ∀ m : Nat, n * m = m * n
  | 0 => (Nat.zero_mul n).symm
  | m + 1 => (congrArg (· + n) (Nat.mul_comm n m)).trans (succ_mul m n).symm
@[simp] protected theorem one_mul (n : Nat) : 1 * n = n := (Nat.mul_comm ..).trans (Nat.mul_one n)
protected theorem mul_add (n m : Nat) : ∀ k : Nat, n * (m + k) = n * m + n * k
  | 0 => rfl
  | k + 1 => (congrArg (· + n) (Nat.mul_add n m k)).trans (Nat.add_assoc ..)
protected theorem add_mul (n m k : Nat) : (n + m) * k = n * k + m * k := by
  rw [Nat.mul_comm, Nat.mul_add, Nat.mul_comm k, Nat.mul_comm k]
protected theorem left_distrib (n m k : Nat) : n * (m + k) = n * m + n * k := Nat.mul_add n m k
protected theorem right_distrib (n m k : Nat) : (n + m) * k = n * k + m * k := Nat.add_mul n m k
protected theorem mul_assoc (n m : Nat) : ∀ k : Nat, n * m * k = n * (m * k)
  | 0 => rfl
  | k + 1 => (congrArg (· + n * m) (Nat.mul_assoc n m k)).trans (Nat.mul_add ..).symm
protected theorem mul_left_comm (n m k : Nat) : n * (m * k) = m * (n * k) := by
  rw [← Nat.mul_assoc, Nat.mul_comm n, Nat.mul_assoc]
protected theorem mul_right_comm (n m k : Nat) : n * m * k = n * k * m := by rw [Nat.mul_assoc, Nat.mul_comm m, Nat.mul_assoc]
protected theorem mul_mul_mul_comm (a b c d : Nat) : a * b * (c * d) = a * c * (b * d) := by
  rw [Nat.mul_assoc, Nat.mul_left_comm b, Nat.mul_assoc]
protected theorem mul_two (n : Nat) : n * 2 = n + n := congrArg (· + n) (Nat.mul_one n)
protected theorem two_mul (n : Nat) : 2 * n = n + n := (Nat.mul_comm ..).trans (Nat.mul_two n)

instance : Std.Associative (α := Nat) (· * ·) := ⟨Nat.mul_assoc⟩
instance : Std.Commutative (α := Nat) (· * ·) := ⟨Nat.mul_comm⟩
instance : Std.LawfulIdentity (α := Nat) (· * ·) 1 := ⟨Nat.one_mul, Nat.mul_one⟩

/-! Order and cancellation. -/

theorem mul_le_mul_left (k : Nat) (h : n ≤ m) : k * n ≤ k * m := by rw [← add_sub_of_le h, Nat.mul_add]; exact le_add_right ..
theorem mul_le_mul_right (k : Nat) (h : n ≤ m) : n * k ≤ m * k := by rw [← add_sub_of_le h, Nat.add_mul]; exact le_add_right ..
protected theorem mul_le_mul {n₁ m₁ n₂ m₂ : Nat} (h₁ : n₁ ≤ n₂) (h₂ : m₁ ≤ m₂) : n₁ * m₁ ≤ n₂ * m₂ :=
  Nat.le_trans (mul_le_mul_right _ h₁) (mul_le_mul_left _ h₂)
protected theorem mul_lt_mul_of_pos_left (h : n < m) (hk : k > 0) : k * n < k * m :=
  Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_right hk) (mul_le_mul_left (n := n + 1) k h)
protected theorem mul_lt_mul_of_pos_right (h : n < m) (hk : k > 0) : n * k < m * k := by
  rw [Nat.mul_comm n, Nat.mul_comm m]; exact Nat.mul_lt_mul_of_pos_left h hk
protected theorem mul_pos (ha : n > 0) (hb : m > 0) : n * m > 0 := Nat.mul_lt_mul_of_pos_left hb ha
protected theorem mul_lt_mul_of_lt_of_le (hac : a < c) (hbd : b ≤ d) (hd : 0 < d) : a * b < c * d :=
  Nat.lt_of_le_of_lt (mul_le_mul_left a hbd) (Nat.mul_lt_mul_of_pos_right hac hd)
protected theorem mul_lt_mul_of_le_of_lt (hac : a ≤ c) (hbd : b < d) (hc : 0 < c) : a * b < c * d :=
  Nat.lt_of_le_of_lt (mul_le_mul_right b hac) (Nat.mul_lt_mul_of_pos_left hbd hc)
protected theorem mul_lt_mul_of_lt_of_lt (hac : a < c) (hbd : b < d) : a * b < c * d :=
  Nat.mul_lt_mul_of_lt_of_le hac (Nat.le_of_lt hbd) (zero_lt_of_lt hbd)
protected theorem le_of_mul_le_mul_left (h : c * a ≤ c * b) (hc : 0 < c) : a ≤ b :=
  ge_of_not_lt fun lt => Nat.not_lt_of_le h (Nat.mul_lt_mul_of_pos_left lt hc)
protected theorem le_of_mul_le_mul_right (h : a * c ≤ b * c) (hc : 0 < c) : a ≤ b :=
  ge_of_not_lt fun lt => Nat.not_lt_of_le h (Nat.mul_lt_mul_of_pos_right lt hc)
protected theorem lt_of_mul_lt_mul_left (h : a * b < a * c) : b < c :=
  gt_of_not_le fun le => Nat.not_le_of_gt h (mul_le_mul_left a le)
protected theorem lt_of_mul_lt_mul_right (h : b * a < c * a) : b < c :=
  gt_of_not_le fun le => Nat.not_le_of_gt h (mul_le_mul_right a le)
@[simp] protected theorem mul_lt_mul_left (a0 : 0 < a) : a * b < a * c ↔ b < c :=
  ⟨Nat.lt_of_mul_lt_mul_left, (Nat.mul_lt_mul_of_pos_left · a0)⟩
@[simp] protected theorem mul_lt_mul_right (a0 : 0 < a) : b * a < c * a ↔ b < c :=
  ⟨Nat.lt_of_mul_lt_mul_right, (Nat.mul_lt_mul_of_pos_right · a0)⟩
protected theorem mul_le_mul_left_iff (w : 0 < a) : a * b ≤ a * c ↔ b ≤ c := ⟨(Nat.le_of_mul_le_mul_left · w), mul_le_mul_left a⟩
protected theorem mul_le_mul_right_iff (w : 0 < c) : a * c ≤ b * c ↔ a ≤ b := ⟨(Nat.le_of_mul_le_mul_right · w), mul_le_mul_right c⟩
protected theorem eq_of_mul_eq_mul_left (hn : 0 < n) (h : n * m = n * k) : m = k :=
  Nat.le_antisymm (Nat.le_of_mul_le_mul_left (Nat.le_of_eq h) hn) (Nat.le_of_mul_le_mul_left (Nat.le_of_eq h.symm) hn)
theorem eq_of_mul_eq_mul_right (hm : 0 < m) (h : n * m = k * m) : n = k :=
  Nat.eq_of_mul_eq_mul_left hm ((Nat.mul_comm m n).trans (h.trans (Nat.mul_comm k m)))
protected theorem mul_left_cancel (np : 0 < n) (h : n * m = n * k) : m = k := Nat.eq_of_mul_eq_mul_left np h
protected theorem mul_right_cancel (mp : 0 < m) (h : n * m = k * m) : n = k := eq_of_mul_eq_mul_right mp h
protected theorem mul_left_cancel_iff (p : 0 < n) : n * m = n * k ↔ m = k := ⟨Nat.mul_left_cancel p, congrArg _⟩
protected theorem mul_right_cancel_iff (p : 0 < m) : n * m = k * m ↔ n = k := ⟨Nat.mul_right_cancel p, congrArg (· * m)⟩
protected theorem mul_ne_zero (hn : n ≠ 0) (hm : m ≠ 0) : n * m ≠ 0 :=
  Nat.ne_of_gt (Nat.mul_pos (Nat.pos_of_ne_zero hn) (Nat.pos_of_ne_zero hm))
theorem mul_eq_zero : n * m = 0 ↔ n = 0 ∨ m = 0 :=
  ⟨fun h => (eq_zero_or_pos n).imp_right (Nat.mul_left_cancel (k := 0) · h),
    (·.elim (fun h => by rw [h, Nat.zero_mul]) (congrArg (n * ·)))⟩
protected theorem mul_ne_zero_iff : n * m ≠ 0 ↔ n ≠ 0 ∧ m ≠ 0 := (not_congr mul_eq_zero).trans not_or
protected theorem pos_of_mul_pos_left (h : 0 < a * b) : 0 < b := Nat.lt_of_mul_lt_mul_left (a := a) (b := 0) h
protected theorem pos_of_mul_pos_right (h : 0 < a * b) : 0 < a := Nat.pos_of_mul_pos_left (lt_of_lt_of_eq h (Nat.mul_comm a b))
@[simp] protected theorem mul_pos_iff_of_pos_left (h : 0 < a) : 0 < a * b ↔ 0 < b := ⟨Nat.pos_of_mul_pos_left, Nat.mul_pos h⟩
@[simp] protected theorem mul_pos_iff_of_pos_right (h : 0 < b) : 0 < a * b ↔ 0 < a := ⟨Nat.pos_of_mul_pos_right, (Nat.mul_pos · h)⟩
protected theorem le_mul_of_pos_right (n : Nat) (h : 0 < m) : n ≤ n * m := le_of_eq_of_le (Nat.mul_one n).symm (mul_le_mul_left n h)
protected theorem le_mul_of_pos_left (m : Nat) (h : 0 < n) : m ≤ n * m := le_of_eq_of_le (Nat.one_mul m).symm (mul_le_mul_right m h)
theorem le_mul_self : ∀ n : Nat, n ≤ n * n
  | 0 => .refl
  | n + 1 => Nat.le_mul_of_pos_left _ (succ_pos n)
theorem mul_self_le_mul_self (h : m ≤ n) : m * m ≤ n * n := Nat.mul_le_mul h h
theorem mul_self_lt_mul_self (h : m < n) : m * m < n * n := Nat.mul_lt_mul_of_lt_of_lt h h

/-! Subtraction. -/

protected theorem mul_sub (n m k : Nat) : n * (m - k) = n * m - n * k := by
  cases Nat.le_total m k with
  | inl h => rw [Nat.sub_eq_zero_of_le h, Nat.sub_eq_zero_of_le (mul_le_mul_left n h), Nat.mul_zero]
  | inr h => apply Nat.eq_sub_of_add_eq; rw [← Nat.mul_add, Nat.sub_add_cancel h]
protected theorem sub_mul (n m k : Nat) : (n - m) * k = n * k - m * k := by
  rw [Nat.mul_comm, Nat.mul_sub, Nat.mul_comm k, Nat.mul_comm k]
protected theorem mul_sub_left_distrib (n m k : Nat) : n * (m - k) = n * m - n * k := Nat.mul_sub n m k
protected theorem mul_sub_right_distrib (n m k : Nat) : (n - m) * k = n * k - m * k := Nat.sub_mul n m k
protected theorem mul_sub_one (n m : Nat) : n * (m - 1) = n * m - n := by rw [Nat.mul_sub, Nat.mul_one]
protected theorem sub_one_mul (n m : Nat) : (n - 1) * m = n * m - m := by rw [Nat.sub_mul, Nat.one_mul]

end Nat
