/-! Subtraction of natural numbers, which stops at zero. -/

namespace Nat

variable {a b c d n m k : Nat}

@[simp] protected theorem sub_zero (n : Nat) : n - 0 = n := rfl
theorem sub_succ (n m : Nat) : n - succ m = pred (n - m) := rfl
theorem succ_sub_succ (n : Nat) : ∀ m : Nat, succ n - succ m = n - m
  | 0 => rfl
  | m + 1 => congrArg pred (succ_sub_succ n m)
theorem succ_sub_succ_eq_sub (n m : Nat) : succ n - succ m = n - m := succ_sub_succ n m
@[simp] protected theorem zero_sub : ∀ n : Nat, 0 - n = 0
  | 0 => rfl
  | n + 1 => congrArg pred (Nat.zero_sub n)
protected theorem add_sub_add_right (n k m : Nat) : n + k - (m + k) = n - m := by
  induction k with
  | zero => rfl
  | succ k ih => exact (succ_sub_succ ..).trans ih
protected theorem add_sub_add_left (k n m : Nat) : k + n - (k + m) = n - m := by
  rw [Nat.add_comm k, Nat.add_comm k, Nat.add_sub_add_right]
@[simp] protected theorem add_sub_cancel_left (n m : Nat) : n + m - n = m := Nat.add_sub_add_left n m 0
@[simp] protected theorem add_sub_cancel (n m : Nat) : n + m - m = n := by rw [Nat.add_comm, Nat.add_sub_cancel_left]
protected theorem add_sub_self_left (a b : Nat) : a + b - a = b := Nat.add_sub_cancel_left a b
protected theorem add_sub_self_right (a b : Nat) : a + b - b = a := Nat.add_sub_cancel a b
@[simp] protected theorem add_one_sub_one (n : Nat) : n + 1 - 1 = n := rfl
theorem succ_sub_one (n : Nat) : succ n - 1 = n := rfl
@[simp] protected theorem sub_self (n : Nat) : n - n = 0 := Nat.add_sub_cancel_left n 0
protected theorem sub_sub (n m : Nat) : ∀ k : Nat, n - m - k = n - (m + k)
  | 0 => rfl
  | k + 1 => congrArg pred (Nat.sub_sub n m k)
protected theorem sub_add_eq (a b c : Nat) : a - (b + c) = a - b - c := (Nat.sub_sub ..).symm
protected theorem sub_right_comm (m n k : Nat) : m - n - k = m - k - n := by rw [Nat.sub_sub, Nat.sub_sub, Nat.add_comm]
@[simp] theorem sub_le (n : Nat) : ∀ m : Nat, n - m ≤ n
  | 0 => .refl
  | m + 1 => Nat.le_trans (pred_le _) (sub_le n m)
theorem sub_lt_succ (a b : Nat) : a - b < succ a := lt_succ_of_le (sub_le a b)
theorem sub_lt_of_lt (h : a < c) : a - b < c := Nat.lt_of_le_of_lt (sub_le a b) h
theorem sub_lt : ∀ {n m : Nat}, 0 < n → 0 < m → n - m < n
  | n + 1, m + 1, _, _ => (succ_sub_succ n m).substr (p := (· < n + 1)) (sub_lt_succ n m)
theorem sub_one_lt (h : n ≠ 0) : n - 1 < n := pred_lt h
theorem sub_one_lt_of_lt (h : m < n) : n - 1 < n := pred_lt (ne_zero_of_lt h)
theorem sub_one_add_one (h : a ≠ 0) : a - 1 + 1 = a := succ_pred h
@[simp] theorem add_sub_of_le (h : a ≤ b) : a + (b - a) = b := (le.dest h).elim fun k e => by rw [← e, Nat.add_sub_cancel_left]
protected theorem add_sub_cancel' (h : m ≤ n) : m + (n - m) = n := add_sub_of_le h
@[simp] protected theorem sub_add_cancel (h : m ≤ n) : n - m + m = n := (Nat.add_comm ..).trans (add_sub_of_le h)
protected theorem add_sub_assoc (h : k ≤ m) (n : Nat) : n + m - k = n + (m - k) :=
  (le.dest h).elim fun d e => by rw [← e, Nat.add_left_comm, Nat.add_sub_cancel_left, Nat.add_sub_cancel_left]
protected theorem sub_add_comm (h : k ≤ n) : n + m - k = n - k + m := by rw [Nat.add_comm, Nat.add_sub_assoc h, Nat.add_comm]
theorem succ_sub (h : n ≤ m) : succ m - n = succ (m - n) := Nat.sub_add_comm (m := 1) h
protected theorem sub_self_add (n m : Nat) : n - (n + m) = 0 := (Nat.add_sub_add_left n 0 m).trans (Nat.zero_sub m)
protected theorem sub_eq_zero_of_le (h : n ≤ m) : n - m = 0 := by rw [← add_sub_of_le h, Nat.sub_self_add]
protected theorem sub_le_sub_right (h : n ≤ m) : ∀ k : Nat, n - k ≤ m - k
  | 0 => h
  | k + 1 => pred_le_pred (Nat.sub_le_sub_right h k)
protected theorem sub_le_sub_left (h : n ≤ m) (k : Nat) : k - m ≤ k - n := by
  rw [← add_sub_of_le h, ← Nat.sub_sub]; exact sub_le ..
@[simp] protected theorem sub_le_iff_le_add : a - b ≤ c ↔ a ≤ c + b := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.sub_eq_zero_of_le h]; exact iff_of_true (zero_le c) (le_add_left_of_le h)
  | inr h => rw [← Nat.add_le_add_iff_right (n := b), Nat.sub_add_cancel h]
protected theorem sub_le_iff_le_add' : a - b ≤ c ↔ a ≤ b + c := by rw [Nat.add_comm, Nat.sub_le_iff_le_add]
theorem sub_le_of_le_add (h : a ≤ c + b) : a - b ≤ c := Nat.sub_le_iff_le_add.mpr h
theorem le_add_of_sub_le (h : a - b ≤ c) : a ≤ c + b := Nat.sub_le_iff_le_add.mp h
protected theorem sub_eq_zero_iff_le : n - m = 0 ↔ n ≤ m := le_zero.symm.trans Nat.sub_le_iff_le_add'
protected theorem le_of_sub_eq_zero (h : n - m = 0) : n ≤ m := Nat.sub_eq_zero_iff_le.mp h
protected theorem lt_sub_iff_add_lt : a < c - b ↔ a + b < c := by rw [← Nat.not_le, Nat.sub_le_iff_le_add, Nat.not_le]
theorem lt_sub_of_add_lt (h : a + b < c) : a < c - b := Nat.lt_sub_iff_add_lt.mpr h
theorem add_lt_of_lt_sub (h : a < c - b) : a + b < c := Nat.lt_sub_iff_add_lt.mp h
protected theorem sub_pos_iff_lt : 0 < n - m ↔ m < n := by rw [Nat.lt_sub_iff_add_lt, Nat.zero_add]
protected theorem sub_pos_of_lt (h : m < n) : 0 < n - m := Nat.sub_pos_iff_lt.mpr h
protected theorem lt_of_sub_pos (h : 0 < n - m) : m < n := Nat.sub_pos_iff_lt.mp h
theorem sub_ne_zero_of_lt (h : a < b) : b - a ≠ 0 := Nat.ne_of_gt (Nat.sub_pos_of_lt h)
protected theorem le_sub_iff_add_le (h : k ≤ m) : n ≤ m - k ↔ n + k ≤ m := by
  rw [← Nat.add_le_add_iff_right (n := k), Nat.sub_add_cancel h]
theorem le_sub_of_add_le (h : a + b ≤ c) : a ≤ c - b := (Nat.le_sub_iff_add_le (le_of_add_left_le h)).mpr h
theorem add_le_of_le_sub (hle : b ≤ c) (h : a ≤ c - b) : a + b ≤ c := (Nat.le_sub_iff_add_le hle).mp h
theorem le_sub_one_of_lt (h : a < b) : a ≤ b - 1 := pred_le_pred h
theorem le_pred_of_lt (h : n < m) : n ≤ pred m := pred_le_pred h
protected theorem sub_lt_iff_lt_add (h : b ≤ a) : a - b < c ↔ a < c + b := by
  rw [← Nat.add_lt_add_iff_right (k := b), Nat.sub_add_cancel h]
protected theorem sub_lt_left_of_lt_add (H : n ≤ k) (h : k < n + m) : k - n < m := by
  rw [Nat.sub_lt_iff_lt_add H, Nat.add_comm]; exact h
protected theorem sub_lt_right_of_lt_add (H : n ≤ k) (h : k < m + n) : k - n < m := (Nat.sub_lt_iff_lt_add H).mpr h
protected theorem sub_eq_iff_eq_add (h : b ≤ a) : a - b = c ↔ a = c + b := by
  rw [← Nat.add_right_cancel_iff (n := b), Nat.sub_add_cancel h]
protected theorem sub_eq_of_eq_add (h : a = c + b) : a - b = c := by rw [h, Nat.add_sub_cancel]
protected theorem eq_add_of_sub_eq (hle : b ≤ a) (h : a - b = c) : a = c + b := (Nat.sub_eq_iff_eq_add hle).mp h
protected theorem eq_sub_of_add_eq (h : c + b = a) : c = a - b := (Nat.sub_eq_of_eq_add h.symm).symm
protected theorem sub_sub_self (h : m ≤ n) : n - (n - m) = m := Nat.sub_eq_of_eq_add (add_sub_of_le h).symm
theorem sub_succ_lt_self (a i : Nat) (h : i < a) : a - (i + 1) < a - i := pred_lt (sub_ne_zero_of_lt h)
protected theorem sub_lt_sub_left (h₁ : k < m) (h₂ : k < n) : m - n < m - k :=
  Nat.lt_of_le_of_lt (Nat.sub_le_sub_left h₂ m) (sub_succ_lt_self m k h₁)
protected theorem sub_lt_sub_right (h₁ : c ≤ a) (h₂ : a < b) : a - c < b - c := by
  rw [Nat.lt_sub_iff_add_lt, Nat.sub_add_cancel h₁]; exact h₂
protected theorem sub_lt_self (h₀ : 0 < a) (h₁ : a ≤ b) : b - a < b := sub_lt (Nat.lt_of_lt_of_le h₀ h₁) h₀

end Nat
