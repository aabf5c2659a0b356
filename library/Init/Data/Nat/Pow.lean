/-! Powers of natural numbers. -/

namespace Nat

variable {a b n m : Nat}

@[simp] theorem pow_eq : Nat.pow m n = m ^ n := rfl
@[simp] protected theorem pow_zero (n : Nat) : n ^ 0 = 1 := rfl
protected theorem pow_succ (n m : Nat) : n ^ succ m = n ^ m * n := rfl
protected theorem pow_add_one (n m : Nat) : n ^ (m + 1) = n ^ m * n := rfl
protected theorem pow_succ' : m ^ n.succ = m * m ^ n := Nat.mul_comm (m ^ n) m
protected theorem pow_add_one' : m ^ (n + 1) = m * m ^ n := Nat.pow_succ'
@[simp] protected theorem pow_one (a : Nat) : a ^ 1 = a := a.one_mul
protected theorem pow_two (a : Nat) : a ^ 2 = a * a := congrArg (· * a) a.pow_one
@[simp] protected theorem one_pow : ∀ n : Nat, 1 ^ n = 1
  | 0 => rfl
  | n + 1 => (Nat.mul_one _).trans (Nat.one_pow n)
protected theorem zero_pow : ∀ {n : Nat}, 0 < n → 0 ^ n = 0
  | _ + 1, _ => rfl
protected theorem pow_add (a m : Nat) : ∀ n : Nat, a ^ (m + n) = a ^ m * a ^ n
  | 0 => (Nat.mul_one _).symm
  | n + 1 => (congrArg (· * a) (Nat.pow_add a m n)).trans (Nat.mul_assoc ..)
protected theorem pow_mul (a m : Nat) : ∀ n : Nat, a ^ (m * n) = (a ^ m) ^ n
  | 0 => rfl
  | n + 1 => (Nat.pow_add a (m * n) m).trans (congrArg (· * a ^ m) (Nat.pow_mul a m n))
protected theorem mul_pow (a b : Nat) : ∀ n : Nat, (a * b) ^ n = a ^ n * b ^ n
  | 0 => rfl
  | n + 1 => (congrArg (· * (a * b)) (Nat.mul_pow a b n)).trans (Nat.mul_mul_mul_comm ..)
protected theorem two_pow_succ (n : Nat) : 2 ^ (n + 1) = 2 ^ n + 2 ^ n := Nat.mul_two _
protected theorem pow_pos (h : 0 < a) : 0 < a ^ n := by
  induction n with
  | zero => exact Nat.one_pos
  | succ n ih => exact Nat.mul_pos ih h
protected theorem two_pow_pos (w : Nat) : 0 < 2 ^ w := Nat.pow_pos Nat.two_pos
theorem one_le_pow (n m : Nat) (h : 0 < m) : 1 ≤ m ^ n := Nat.pow_pos h
protected theorem one_le_two_pow : 1 ≤ 2 ^ n := Nat.two_pow_pos n
protected theorem pow_le_pow_left (h : n ≤ m) : ∀ i : Nat, n ^ i ≤ m ^ i
  | 0 => .refl
  | i + 1 => Nat.mul_le_mul (Nat.pow_le_pow_left h i) h
protected theorem pow_lt_pow_left (h : a < b) : ∀ {n : Nat}, n ≠ 0 → a ^ n < b ^ n
  | 0, impossible => absurd rfl impossible
  | n + 1, _ => Nat.mul_lt_mul_of_le_of_lt (Nat.pow_le_pow_left (Nat.le_of_lt h) n) h (Nat.pow_pos (zero_lt_of_lt h))
protected theorem pow_le_pow_right (hx : n > 0) {i j : Nat} (h : i ≤ j) : n ^ i ≤ n ^ j := by
  rw [← add_sub_of_le h, Nat.pow_add]; exact Nat.le_mul_of_pos_right _ (Nat.pow_pos hx)
protected theorem pow_lt_pow_succ (h : 1 < a) : a ^ n < a ^ (n + 1) :=
  lt_of_eq_of_lt (Nat.mul_one _).symm (Nat.mul_lt_mul_of_pos_left h (Nat.pow_pos (zero_lt_of_lt h)))
protected theorem pow_lt_pow_right (ha : 1 < a) (h : m < n) : a ^ m < a ^ n :=
  Nat.lt_of_lt_of_le (Nat.pow_lt_pow_succ ha) (Nat.pow_le_pow_right (zero_lt_of_lt ha) h)
protected theorem pow_le_pow_iff_right (h : 1 < a) : a ^ n ≤ a ^ m ↔ n ≤ m :=
  ⟨fun le => ge_of_not_lt fun lt => Nat.not_lt_of_le le (Nat.pow_lt_pow_right h lt), Nat.pow_le_pow_right (zero_lt_of_lt h)⟩
protected theorem pow_lt_pow_iff_right (h : 1 < a) : a ^ n < a ^ m ↔ n < m := by
  rw [← Nat.not_le, Nat.pow_le_pow_iff_right h, Nat.not_le]
protected theorem lt_pow_self (h : 1 < a) : n < a ^ n := by
  induction n with
  | zero => exact Nat.one_pos
  | succ n ih => exact Nat.lt_of_le_of_lt ih (Nat.pow_lt_pow_succ h)
protected theorem lt_two_pow_self : n < 2 ^ n := Nat.lt_pow_self Nat.one_lt_two
protected theorem one_lt_two_pow (h : n ≠ 0) : 1 < 2 ^ n := Nat.pow_lt_pow_right Nat.one_lt_two (Nat.pos_of_ne_zero h)
protected theorem pow_dvd_pow (a : Nat) (h : m ≤ n) : a ^ m ∣ a ^ n := ⟨a ^ (n - m), by rw [← Nat.pow_add, add_sub_of_le h]⟩
protected theorem pow_div {x : Nat} (h : n ≤ m) (hx : 0 < x) : x ^ m / x ^ n = x ^ (m - n) :=
  Nat.div_eq_of_eq_mul_left (Nat.pow_pos hx) (by rw [← Nat.pow_add, Nat.sub_add_cancel h])
theorem pow_mod (a b n : Nat) : a ^ b % n = (a % n) ^ b % n := by
  induction b with
  | zero => rfl
  | succ b ih => rw [Nat.pow_add_one, Nat.pow_add_one, ← mod_mul_mod, ih, mod_mul_mod, mul_mod_mod]

end Nat
