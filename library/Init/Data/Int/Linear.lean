import Init.Omega

/-! The facts about integers that `omega` does not itself rest on. -/

namespace Int

variable {a b c : Int}

protected theorem le_rfl : a ≤ a := a.le_refl
theorem le_add_one (h : a ≤ b) : a ≤ b + 1 := by omega
theorem lt_of_le_sub_one (H : a ≤ b - 1) : a < b := le_sub_one_iff.mp H
protected theorem lt_iff_le_and_not_ge : a < b ↔ a ≤ b ∧ ¬b ≤ a := by omega
protected theorem add_nonpos (ha : a ≤ 0) (hb : b ≤ 0) : a + b ≤ 0 := Int.add_le_add ha hb
protected theorem add_neg (ha : a < 0) (hb : b < 0) : a + b < 0 := Int.add_lt_add ha hb
protected theorem add_pos_of_pos_of_nonneg (ha : 0 < a) (hb : 0 ≤ b) : 0 < a + b := Int.add_lt_add_of_lt_of_le ha hb
protected theorem add_pos_of_nonneg_of_pos (ha : 0 ≤ a) (hb : 0 < b) : 0 < a + b := Int.add_lt_add_of_le_of_lt ha hb
protected theorem le_of_sub_nonpos (h : a - b ≤ 0) : a ≤ b := by omega
protected theorem lt_of_sub_neg (h : a - b < 0) : a < b := by omega
protected theorem le_neg_of_le_neg (h : a ≤ -b) : b ≤ -a := by omega
protected theorem neg_le_of_neg_le (h : -a ≤ b) : -b ≤ a := by omega
protected theorem lt_neg_of_lt_neg (h : a < -b) : b < -a := by omega
protected theorem neg_lt_of_neg_lt (h : -a < b) : -b < a := by omega
protected theorem eq_neg_comm : a = -b ↔ b = -a := ⟨Int.eq_neg_of_eq_neg, Int.eq_neg_of_eq_neg⟩
protected theorem neg_eq_comm : -a = b ↔ -b = a := eq_comm.trans (Int.eq_neg_comm.trans eq_comm)
@[simp] protected theorem sub_le_sub_right_iff : a - c ≤ b - c ↔ a ≤ b := Int.add_le_add_iff_right (-c)
@[simp] protected theorem sub_lt_sub_right_iff : a - c < b - c ↔ a < b := Int.add_lt_add_iff_right (-c)
@[simp] protected theorem sub_le_sub_left_iff : c - a ≤ c - b ↔ b ≤ a := (Int.add_le_add_iff_left c).trans Int.neg_le_neg_iff
@[simp] protected theorem sub_lt_sub_left_iff : c - a < c - b ↔ b < a := (Int.add_lt_add_iff_left c).trans Int.neg_lt_neg_iff
@[simp] protected theorem add_eq_left : a + b = a ↔ b = 0 := by omega
@[simp] protected theorem add_eq_right : a + b = b ↔ a = 0 := by omega
protected theorem mul_two (n : Int) : n * 2 = n + n := by omega
protected theorem mul_self_nonneg (a : Int) : 0 ≤ a * a :=
  (Int.le_total 0 a).elim (fun h => Int.mul_nonneg h h) fun h => Int.mul_nonneg_of_nonpos_of_nonpos h h
protected theorem sq_nonneg (a : Int) : 0 ≤ a ^ 2 := by rw [Int.pow_succ, Int.pow_one]; exact a.mul_self_nonneg
protected theorem one_pow {n : Nat} : (1 : Int) ^ n = 1 := (Int.natCast_pow 1 n).symm.trans (congrArg _ n.one_pow)
protected theorem mul_pow {n : Nat} : (a * b) ^ n = a ^ n * b ^ n := by
  induction n <;> simp [Int.pow_succ, *, Int.mul_assoc, Int.mul_left_comm]

/-! Absolute values and signs. -/

theorem natAbs_eq_natAbs_iff : a.natAbs = b.natAbs ↔ a = b ∨ a = -b := by omega
theorem natAbs_sub_le (a b : Int) : natAbs (a - b) ≤ natAbs a + natAbs b :=
  (natAbs_neg b).subst (motive := (natAbs (a - b) ≤ _ + ·)) (natAbs_add_le a (-b))
theorem natAbs_mul_self : ((natAbs a * natAbs a : Nat) : Int) = a * a := by
  rw [← natAbs_mul, natAbs_of_nonneg a.mul_self_nonneg]
@[simp] theorem ofNat_toNat (a : Int) : (a.toNat : Int) = max a 0 := by omega
theorem toNat_add (ha : 0 ≤ a) (hb : 0 ≤ b) : (a + b).toNat = a.toNat + b.toNat := by omega
@[simp] theorem toNat_lt {n : Nat} (h : 0 ≤ a) : a.toNat < n ↔ a < n := by rw [← ofNat_lt, toNat_of_nonneg h]
@[simp] theorem sign_zero : sign 0 = 0 := rfl
@[simp] theorem sign_one : sign 1 = 1 := rfl
@[simp] theorem sign_neg : ∀ z : Int, sign (-z) = -sign z := fun | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl
theorem sign_mul_natAbs : ∀ a : Int, sign a * natAbs a = a :=
  fun | ofNat 0 => rfl | ofNat (_ + 1) => Int.one_mul _ | negSucc _ => Int.neg_one_mul _

/-! Divisors and the other divisions. -/

theorem natAbs_dvd_natAbs : natAbs a ∣ natAbs b ↔ a ∣ b := by
  obtain ⟨m, ha⟩ := eq_nat_or_neg a
  obtain ⟨n, hb⟩ := eq_nat_or_neg b
  rcases ha with rfl | rfl <;> rcases hb with rfl | rfl <;> simp [ofNat_dvd]
theorem dvd_antisymm (H1 : 0 ≤ a) (H2 : 0 ≤ b) (ab : a ∣ b) (ba : b ∣ a) : a = b := by
  have := Nat.dvd_antisymm (natAbs_dvd_natAbs.mpr ab) (natAbs_dvd_natAbs.mpr ba); omega
theorem le_of_dvd (bpos : 0 < b) (H : a ∣ b) : a ≤ b := by have := Nat.le_of_dvd (by omega) (natAbs_dvd_natAbs.mpr H); omega
theorem gcd_comm (a b : Int) : gcd a b = gcd b a := Nat.gcd_comm ..
theorem gcd_dvd_left (a b : Int) : (gcd a b : Int) ∣ a := natAbs_dvd_natAbs.mp (Nat.gcd_dvd_left ..)
theorem gcd_dvd_right (a b : Int) : (gcd a b : Int) ∣ b := natAbs_dvd_natAbs.mp (Nat.gcd_dvd_right ..)
theorem fmod_def (a b : Int) : a.fmod b = a - b * a.fdiv b := rfl
theorem fdiv_eq_ediv_of_nonneg (a : Int) {b : Int} (h : 0 ≤ b) : fdiv a b = a / b := if_neg (Int.not_lt.mpr h)
theorem tdiv_eq_ediv_of_nonneg (h : 0 ≤ a) : tdiv a b = a / b := by rw [← natAbs_of_nonneg h]; cases b <;> rfl
theorem tmod_eq_emod_of_nonneg (h : 0 ≤ a) : tmod a b = a % b := by rw [← natAbs_of_nonneg h]; rfl

end Int
