/-! Addition of natural numbers: cancellation and monotonicity. -/

namespace Nat

variable {a b c d n m k : Nat}

protected theorem add_left_comm (n m k : Nat) : n + (m + k) = m + (n + k) := by
  rw [← Nat.add_assoc, Nat.add_comm n, Nat.add_assoc]
protected theorem add_right_comm (n m k : Nat) : n + m + k = n + k + m := by rw [Nat.add_assoc, Nat.add_comm m, Nat.add_assoc]
protected theorem add_add_add_comm (a b c d : Nat) : a + b + (c + d) = a + c + (b + d) := by
  rw [Nat.add_assoc, Nat.add_left_comm b, Nat.add_assoc]
theorem succ_add_eq_add_succ (a b : Nat) : succ a + b = a + succ b := succ_add a b
protected theorem add_right_cancel (h : n + m = k + m) : n = k := by
  induction m with
  | zero => exact h
  | succ m ih => exact ih (congrArg pred h)
protected theorem add_left_cancel (h : n + m = n + k) : m = k :=
  Nat.add_right_cancel ((Nat.add_comm m n).trans (h.trans (Nat.add_comm n k)))
@[simp] protected theorem add_left_cancel_iff : n + m = n + k ↔ m = k := ⟨Nat.add_left_cancel, congrArg _⟩
@[simp] protected theorem add_right_cancel_iff : m + n = k + n ↔ m = k := ⟨Nat.add_right_cancel, congrArg (· + n)⟩
protected theorem add_left_inj : m + n = k + n ↔ m = k := Nat.add_right_cancel_iff
protected theorem add_right_inj : n + m = n + k ↔ m = k := Nat.add_left_cancel_iff
@[simp] protected theorem add_eq_left : a + b = a ↔ b = 0 := Nat.add_left_cancel_iff (k := 0)
@[simp] protected theorem add_eq_right : a + b = b ↔ a = 0 := by rw [Nat.add_comm, Nat.add_eq_left]
@[simp] protected theorem left_eq_add : a = a + b ↔ b = 0 := eq_comm.trans Nat.add_eq_left
@[simp] protected theorem right_eq_add : b = a + b ↔ a = 0 := eq_comm.trans Nat.add_eq_right
theorem eq_zero_of_add_eq_zero : ∀ {n m : Nat}, n + m = 0 → n = 0 ∧ m = 0
  | _, 0, h => ⟨h, rfl⟩
  | _, _ + 1, h => absurd h (succ_ne_zero _)
@[simp] protected theorem add_eq_zero_iff : n + m = 0 ↔ n = 0 ∧ m = 0 := ⟨eq_zero_of_add_eq_zero, fun h => by rw [h.1, h.2]⟩
protected theorem add_le_add_right (h : n ≤ m) : ∀ k : Nat, n + k ≤ m + k
  | 0 => h
  | k + 1 => succ_le_succ (Nat.add_le_add_right h k)
protected theorem add_le_add_left (h : n ≤ m) (k : Nat) : k + n ≤ k + m := by
  rw [Nat.add_comm k, Nat.add_comm k]; exact Nat.add_le_add_right h k
protected theorem add_lt_add_left (h : n < m) (k : Nat) : k + n < k + m := Nat.add_le_add_left (n := n + 1) h k
protected theorem add_lt_add_right (h : n < m) (k : Nat) : n + k < m + k := by
  rw [Nat.add_comm n, Nat.add_comm m]; exact Nat.add_lt_add_left h k
protected theorem add_le_add (h₁ : a ≤ b) (h₂ : c ≤ d) : a + c ≤ b + d :=
  Nat.le_trans (Nat.add_le_add_right h₁ c) (Nat.add_le_add_left h₂ b)
protected theorem add_lt_add_of_le_of_lt (hle : a ≤ b) (hlt : c < d) : a + c < b + d := Nat.add_le_add (c := c + 1) hle hlt
protected theorem add_lt_add_of_lt_of_le (hlt : a < b) (hle : c ≤ d) : a + c < b + d :=
  Nat.lt_of_lt_of_le (Nat.add_lt_add_right hlt c) (Nat.add_le_add_left hle b)
protected theorem add_lt_add (h₁ : a < b) (h₂ : c < d) : a + c < b + d := Nat.add_lt_add_of_le_of_lt (Nat.le_of_lt h₁) h₂
@[simp] theorem le_add_right (n k : Nat) : n ≤ n + k := Nat.add_le_add_left (zero_le k) n
@[simp] theorem le_add_left (n m : Nat) : n ≤ m + n := by rw [Nat.add_comm]; exact le_add_right n m
theorem le_add_right_of_le (h : n ≤ m) : n ≤ m + k := Nat.le_trans h (le_add_right ..)
theorem le_add_left_of_le (h : n ≤ m) : n ≤ k + m := Nat.le_trans h (le_add_left ..)
theorem le_of_add_right_le (h : n + k ≤ m) : n ≤ m := Nat.le_trans (le_add_right ..) h
theorem le_of_add_left_le (h : k + n ≤ m) : n ≤ m := Nat.le_trans (le_add_left ..) h
protected theorem lt_add_right (c : Nat) (h : a < b) : a < b + c := le_add_right_of_le h
protected theorem lt_add_left (c : Nat) (h : a < b) : a < c + b := le_add_left_of_le h
protected theorem add_pos_left (h : 0 < m) (n : Nat) : 0 < m + n := le_add_right_of_le h
protected theorem add_pos_right (m : Nat) (h : 0 < n) : 0 < m + n := le_add_left_of_le h
protected theorem le_of_add_le_add_left (h : a + b ≤ a + c) : b ≤ c :=
  ge_of_not_lt fun lt => Nat.not_lt_of_le h (Nat.add_lt_add_left lt a)
protected theorem le_of_add_le_add_right (h : a + b ≤ c + b) : a ≤ c :=
  ge_of_not_lt fun lt => Nat.not_lt_of_le h (Nat.add_lt_add_right lt b)
protected theorem lt_of_add_lt_add_left (h : n + k < n + m) : k < m := Nat.le_of_add_le_add_left (b := k + 1) h
protected theorem lt_of_add_lt_add_right (h : k + n < m + n) : k < m :=
  gt_of_not_le fun le => Nat.not_le_of_gt h (Nat.add_le_add_right le n)
@[simp] protected theorem add_le_add_iff_left : n + m ≤ n + k ↔ m ≤ k := ⟨Nat.le_of_add_le_add_left, (Nat.add_le_add_left · n)⟩
@[simp] protected theorem add_le_add_iff_right : m + n ≤ k + n ↔ m ≤ k := ⟨Nat.le_of_add_le_add_right, (Nat.add_le_add_right · n)⟩
@[simp] protected theorem add_lt_add_iff_left : k + n < k + m ↔ n < m := ⟨Nat.lt_of_add_lt_add_left, (Nat.add_lt_add_left · k)⟩
@[simp] protected theorem add_lt_add_iff_right : n + k < m + k ↔ n < m := ⟨Nat.lt_of_add_lt_add_right, (Nat.add_lt_add_right · k)⟩
@[simp] protected theorem lt_add_right_iff_pos : n < n + k ↔ 0 < k := Nat.add_lt_add_iff_left (n := 0)
@[simp] protected theorem lt_add_left_iff_pos : n < k + n ↔ 0 < k := by rw [Nat.add_comm, Nat.lt_add_right_iff_pos]
protected theorem lt_add_of_pos_right (h : 0 < k) : n < n + k := Nat.lt_add_right_iff_pos.mpr h
protected theorem lt_add_of_pos_left (h : 0 < k) : n < k + n := Nat.lt_add_left_iff_pos.mpr h
theorem le.intro (h : n + k = m) : n ≤ m := Nat.le_trans (le_add_right n k) (Nat.le_of_eq h)
theorem le.dest (h : n ≤ m) : ∃ k, n + k = m := by
  induction h with
  | refl => exact ⟨0, rfl⟩
  | step _ ih => exact ih.imp' succ fun _ => congrArg succ
protected theorem exists_eq_add_of_le (h : m ≤ n) : ∃ k, n = m + k := (le.dest h).imp fun _ => Eq.symm
protected theorem exists_eq_add_of_le' (h : m ≤ n) : ∃ k, n = k + m := (le.dest h).imp fun _ e => e.symm.trans (Nat.add_comm ..)
protected theorem exists_eq_add_of_lt (h : m < n) : ∃ k, n = m + k + 1 := (le.dest h).imp fun _ e => e.symm.trans (succ_add ..)

instance : Std.Associative (α := Nat) (· + ·) := ⟨Nat.add_assoc⟩
instance : Std.Commutative (α := Nat) (· + ·) := ⟨Nat.add_comm⟩
instance : Std.LawfulIdentity (α := Nat) (· + ·) 0 := ⟨Nat.zero_add, Nat.add_zero⟩

end Nat
