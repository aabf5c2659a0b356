/-! Euclidean division and divisibility of integers. -/

namespace Int

variable {a b c : Int} {m n : Nat}

@[simp] theorem natCast_ediv (m n : Nat) : ((m / n : Nat) : Int) = m / n := rfl
@[simp] theorem natCast_emod (m n : Nat) : ((m % n : Nat) : Int) = m % n := rfl
theorem ofNat_tdiv (m n : Nat) : ((m / n : Nat) : Int) = tdiv m n := rfl
theorem ofNat_tmod (m n : Nat) : ((m % n : Nat) : Int) = tmod m n := rfl
@[simp] protected theorem ediv_zero : ∀ a : Int, a / 0 = 0
  | ofNat _ | negSucc _ => rfl
@[simp] theorem zero_emod (b : Int) : 0 % b = 0 := rfl
@[simp] theorem zero_ediv : ∀ b : Int, 0 / b = 0
  | ofNat n => congrArg ofNat n.zero_div
  | negSucc n => congrArg negOfNat n.succ.zero_div
@[simp] theorem emod_neg : ∀ a b : Int, a % -b = a % b
  | ofNat _, ofNat 0 | ofNat _, ofNat (_ + 1) | ofNat _, negSucc _ => rfl
  | negSucc _, ofNat 0 | negSucc _, ofNat (_ + 1) | negSucc _, negSucc _ => rfl
@[simp] protected theorem ediv_neg : ∀ a b : Int, a / -b = -(a / b)
  | ofNat _, ofNat 0 | ofNat _, ofNat (_ + 1) => rfl
  | ofNat m, negSucc n => (Int.neg_neg (ofNat (m / n.succ))).symm
  | negSucc _, ofNat 0 | negSucc _, ofNat (_ + 1) | negSucc _, negSucc _ => rfl

private theorem negative_emod (m : Nat) (n : Nat) : -[m+1] % (n : Int) = n - ((m % n + 1 : Nat) : Int) := Int.subNatNat_eq_coe

private theorem sum_natural : ∀ (a : Int) (n : Nat), a % n + n * (a / n) = a
  | ofNat m, n => congrArg ofNat (Nat.mod_add_div m n)
  | negSucc m, 0 => by rw [negative_emod, Nat.mod_zero]; rfl
  | negSucc m, n + 1 => by
    rw [negative_emod]
    show _ - _ + -(((n + 1) * (m / (n + 1) + 1) : Nat) : Int) = -((m + 1 : Nat) : Int)
    rw [Int.add_neg_eq_sub, Int.sub_sub, ← natCast_add, Nat.mul_add_one, ← Nat.add_assoc, Nat.add_right_comm _ 1,
      Nat.mod_add_div, natCast_add (m + 1), ← Int.neg_sub, Int.add_sub_cancel]

theorem emod_add_mul_ediv (a : Int) : ∀ b : Int, a % b + b * (a / b) = a
  | ofNat n => sum_natural a n
  | negSucc n => by rw [negSucc_eq, emod_neg, Int.ediv_neg, Int.neg_mul_neg]; exact sum_natural a (n + 1)
theorem mul_ediv_add_emod (a b : Int) : b * (a / b) + a % b = a := (Int.add_comm ..).trans (emod_add_mul_ediv a b)
theorem emod_add_ediv_mul (a b : Int) : a % b + a / b * b = a := by rw [Int.mul_comm, emod_add_mul_ediv]
theorem ediv_mul_add_emod (a b : Int) : a / b * b + a % b = a := by rw [Int.mul_comm, mul_ediv_add_emod]
theorem emod_add_ediv (a b : Int) : a % b + b * (a / b) = a := emod_add_mul_ediv a b
theorem ediv_add_emod (a b : Int) : b * (a / b) + a % b = a := mul_ediv_add_emod a b
theorem emod_def (a b : Int) : a % b = a - b * (a / b) := (Int.sub_eq_iff_eq_add.mpr (emod_add_mul_ediv a b).symm).symm
@[simp] theorem emod_zero (a : Int) : a % 0 = a := by rw [emod_def, Int.zero_mul, Int.sub_zero]
theorem emod_nonneg : ∀ (a : Int) {b : Int}, b ≠ 0 → 0 ≤ a % b
  | ofNat _, _, _ => natCast_nonneg _
  | negSucc m, _, h => le_of_le_of_eq (Int.sub_nonneg_of_le (ofNat_le.mpr (Nat.mod_lt m (natAbs_pos.mpr h)))) Int.subNatNat_eq_coe.symm
theorem emod_lt : ∀ (a : Int) {b : Int}, b ≠ 0 → a % b < b.natAbs
  | ofNat m, _, h => ofNat_lt.mpr (Nat.mod_lt m (natAbs_pos.mpr h))
  | negSucc _, _, _ => lt_of_eq_of_lt Int.subNatNat_eq_coe (Int.sub_lt_self _ (ofNat_succ_pos _))
theorem emod_lt_of_pos (a : Int) {b : Int} (H : 0 < b) : a % b < b :=
  lt_of_lt_of_eq (emod_lt a (Int.ne_of_gt H)) (natAbs_of_nonneg (Int.le_of_lt H))

/-! Quotients and order. -/

protected theorem ediv_mul_le (a : Int) {b : Int} (H : b ≠ 0) : a / b * b ≤ a :=
  le_of_le_of_eq (Int.le_add_of_nonneg_right (emod_nonneg a H)) (ediv_mul_add_emod a b)
theorem mul_ediv_self_le {x k : Int} (h : k ≠ 0) : k * (x / k) ≤ x := le_of_eq_of_le (Int.mul_comm ..) (Int.ediv_mul_le x h)
theorem lt_mul_ediv_self_add {x k : Int} (h : 0 < k) : x < k * (x / k) + k :=
  lt_of_eq_of_lt (mul_ediv_add_emod x k).symm (Int.add_lt_add_left (emod_lt_of_pos x h) _)
theorem lt_ediv_add_one_mul_self (a : Int) {b : Int} (H : 0 < b) : a < (a / b + 1) * b := by
  rw [Int.mul_comm, Int.mul_add, Int.mul_one]; exact lt_mul_ediv_self_add H
protected theorem le_ediv_iff_mul_le (H : 0 < c) : a ≤ b / c ↔ a * c ≤ b where
  mp h := Int.le_trans (Int.mul_le_mul_of_nonneg_right h (Int.le_of_lt H)) (Int.ediv_mul_le b (Int.ne_of_gt H))
  mpr h := le_of_lt_add_one (Int.lt_of_mul_lt_mul_right (Int.lt_of_le_of_lt h (lt_ediv_add_one_mul_self b H)) (Int.le_of_lt H))
protected theorem ediv_lt_iff_lt_mul (H : 0 < c) : a / c < b ↔ a < b * c := by rw [← Int.not_le, Int.le_ediv_iff_mul_le H, Int.not_le]
protected theorem ediv_le_ediv (H : 0 < c) (H' : a ≤ b) : a / c ≤ b / c :=
  (Int.le_ediv_iff_mul_le H).mpr (Int.le_trans (Int.ediv_mul_le a (Int.ne_of_gt H)) H')
theorem ediv_nonneg (Ha : 0 ≤ a) (Hb : 0 ≤ b) : 0 ≤ a / b := by
  rw [← natAbs_of_nonneg Ha, ← natAbs_of_nonneg Hb]; exact natCast_nonneg (_ / _)
theorem ediv_eq_zero_of_lt (H1 : 0 ≤ a) (H2 : a < b) : a / b = 0 :=
  have positive := Int.lt_of_le_of_lt H1 H2
  Int.le_antisymm (le_of_lt_add_one ((Int.ediv_lt_iff_lt_mul positive).mpr (lt_of_lt_of_eq H2 b.one_mul.symm)))
    (ediv_nonneg H1 (Int.le_of_lt positive))
theorem emod_eq_of_lt (H1 : 0 ≤ a) (H2 : a < b) : a % b = a := by rw [emod_def, ediv_eq_zero_of_lt H1 H2, Int.mul_zero, Int.sub_zero]

/-! Computing quotients and remainders. -/

private theorem shift (a b : Int) (H : 0 < c) : (a + b * c) / c = a / c + b :=
  have same (x : Int) : x + b ≤ (a + b * c) / c ↔ x + b ≤ a / c + b := by
    rw [Int.le_ediv_iff_mul_le H, Int.add_mul, Int.add_le_add_iff_right, Int.add_le_add_iff_right, Int.le_ediv_iff_mul_le H]
  have upper := (same ((a + b * c) / c - b)).mp (Int.le_of_eq (Int.sub_add_cancel ..))
  Int.le_antisymm (le_of_eq_of_le (Int.sub_add_cancel ..).symm upper) ((same _).mpr (Int.le_refl _))
theorem add_mul_ediv_right (a b : Int) {c : Int} (H : c ≠ 0) : (a + b * c) / c = a / c + b := by
  cases Int.lt_or_gt_of_ne H with
  | inr h => exact shift a b h
  | inl h => rw [← Int.neg_inj, ← Int.ediv_neg, ← Int.neg_mul_neg, shift _ _ (Int.neg_pos.mpr h), Int.ediv_neg, Int.neg_add]
theorem add_mul_ediv_left (a : Int) {b : Int} (c : Int) (H : b ≠ 0) : (a + b * c) / b = a / b + c := by
  rw [Int.mul_comm, add_mul_ediv_right _ _ H]
@[simp] theorem mul_ediv_cancel (a : Int) {b : Int} (H : b ≠ 0) : a * b / b = a := by
  rw [← Int.zero_add (a * b), add_mul_ediv_right _ _ H, zero_ediv, Int.zero_add]
@[simp] theorem mul_ediv_cancel_left (b : Int) (H : a ≠ 0) : a * b / a = b := by rw [Int.mul_comm, mul_ediv_cancel b H]
@[simp] protected theorem ediv_self (H : a ≠ 0) : a / a = 1 := by rw [← mul_ediv_cancel 1 H, Int.one_mul]
@[simp] theorem ediv_one (a : Int) : a / 1 = a := (congrArg (· / 1) a.mul_one).symm.trans (mul_ediv_cancel a Int.one_ne_zero)
@[simp] theorem emod_one (a : Int) : a % 1 = 0 := by rw [emod_def, ediv_one, Int.one_mul, Int.sub_self]
@[simp] theorem add_mul_emod_self_left (a b c : Int) : (a + b * c) % b = a % b := by
  cases Decidable.em (b = 0) with
  | inl h => rw [h, Int.zero_mul, Int.add_zero]
  | inr h => rw [emod_def, emod_def, add_mul_ediv_left _ _ h, Int.mul_add, Int.add_sub_add_right]
@[simp] theorem add_mul_emod_self_right (a b c : Int) : (a + b * c) % c = a % c := by rw [Int.mul_comm, add_mul_emod_self_left]
@[simp] theorem add_emod_right (a b : Int) : (a + b) % b = a % b := by rw [← add_mul_emod_self_left a b 1, Int.mul_one]
@[simp] theorem add_emod_left (a b : Int) : (a + b) % a = b % a := by rw [Int.add_comm, add_emod_right]
@[simp] theorem mul_emod_right (a b : Int) : a * b % a = 0 := by rw [← Int.zero_add (a * b), add_mul_emod_self_left, zero_emod]
@[simp] theorem mul_emod_left (a b : Int) : a * b % b = 0 := by rw [Int.mul_comm, mul_emod_right]
@[simp] theorem emod_self : a % a = 0 := by rw [← mul_emod_right a 1, Int.mul_one]
@[simp] theorem emod_add_emod (m n k : Int) : (m % n + k) % n = (m + k) % n := by
  rw [← add_mul_emod_self_left _ n (m / n), Int.add_right_comm, emod_add_mul_ediv]
@[simp] theorem add_emod_emod (m n k : Int) : (m + n % k) % k = (m + n) % k := by rw [Int.add_comm, emod_add_emod, Int.add_comm]
theorem add_emod (a b n : Int) : (a + b) % n = (a % n + b % n) % n := by rw [emod_add_emod, add_emod_emod]
private theorem emod_mul_emod (a b c : Int) : a % c * b % c = a * b % c := by
  rw [← add_mul_emod_self_left _ c (a / c * b), ← Int.mul_assoc, ← Int.add_mul, emod_add_mul_ediv]
theorem mul_emod (a b n : Int) : a * b % n = a % n * (b % n) % n := by
  rw [emod_mul_emod, Int.mul_comm a (b % n), emod_mul_emod, Int.mul_comm]
theorem sub_emod (a b n : Int) : (a - b) % n = (a % n - b % n) % n := by
  rw [Int.sub_eq_add_neg, Int.sub_eq_add_neg, emod_add_emod, ← Int.mul_neg_one (b % n), ← add_emod_emod a (_ * _), emod_mul_emod,
    add_emod_emod, Int.mul_neg_one]
theorem emod_two_eq (x : Int) : x % 2 = 0 ∨ x % 2 = 1 :=
  (Int.lt_or_eq_of_le (emod_nonneg x (b := 2) (by decide))).symm.imp Eq.symm
    (Int.le_antisymm (le_of_lt_add_one (b := 1) (emod_lt_of_pos x (b := 2) (by decide))))

theorem shiftRight_eq_div_pow (m : Int) (n : Nat) : m >>> n = m / ((2 ^ n : Nat) : Int) :=
  match m with
  | ofNat m => congrArg ofNat (Nat.shiftRight_eq_div_pow m n)
  | negSucc m => by
    show negSucc (m >>> n) = _
    rw [Nat.shiftRight_eq_div_pow, ← Nat.sub_add_cancel (Nat.one_le_two_pow (n := n))]; rfl

/-! Divisibility. -/

protected theorem dvd_def (a b : Int) : (a ∣ b) = ∃ c, b = a * c := rfl
@[simp] protected theorem dvd_refl (n : Int) : n ∣ n := ⟨1, n.mul_one.symm⟩
@[simp] protected theorem dvd_zero (n : Int) : n ∣ 0 := ⟨0, n.mul_zero.symm⟩
@[simp] protected theorem one_dvd (n : Int) : 1 ∣ n := ⟨n, n.one_mul.symm⟩
@[simp] protected theorem zero_dvd : 0 ∣ a ↔ a = 0 := ⟨fun ⟨x, h⟩ => h.trans x.zero_mul, (⟨0, ·⟩)⟩
protected theorem dvd_mul_right (a b : Int) : a ∣ a * b := ⟨b, rfl⟩
protected theorem dvd_mul_left (a b : Int) : b ∣ a * b := ⟨a, Int.mul_comm a b⟩
protected theorem dvd_trans : a ∣ b → b ∣ c → a ∣ c := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x * y, by rw [hy, hx, Int.mul_assoc]⟩
protected theorem dvd_add : a ∣ b → a ∣ c → a ∣ b + c := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x + y, by rw [hx, hy, Int.mul_add]⟩
protected theorem dvd_sub : a ∣ b → a ∣ c → a ∣ b - c := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x - y, by rw [hx, hy, Int.mul_sub]⟩
@[simp] protected theorem dvd_neg : a ∣ -b ↔ a ∣ b :=
  ⟨fun ⟨x, h⟩ => ⟨-x, by rw [Int.mul_neg, ← h, Int.neg_neg]⟩, fun ⟨x, h⟩ => ⟨-x, by rw [Int.mul_neg, h]⟩⟩
theorem emod_eq_zero_of_dvd : a ∣ b → b % a = 0 := fun ⟨_, e⟩ => by rw [e, mul_emod_right]
theorem dvd_of_emod_eq_zero (H : b % a = 0) : a ∣ b := ⟨b / a, Int.eq_of_sub_eq_zero ((emod_def b a).symm.trans H)⟩
theorem dvd_iff_emod_eq_zero : a ∣ b ↔ b % a = 0 := ⟨emod_eq_zero_of_dvd, dvd_of_emod_eq_zero⟩
@[simp] protected theorem neg_dvd : -a ∣ b ↔ a ∣ b := by rw [dvd_iff_emod_eq_zero, emod_neg, dvd_iff_emod_eq_zero]
theorem ofNat_dvd : (m : Int) ∣ n ↔ m ∣ n := dvd_iff_emod_eq_zero.trans ((ofNat_eq_zero (n := n % m)).trans Nat.dvd_iff_mod_eq_zero.symm)
theorem natCast_dvd_natCast : (m : Int) ∣ n ↔ m ∣ n := ofNat_dvd

instance decidableDvd : DecidableRel (α := Int) (· ∣ ·) := fun _ _ => decidable_of_iff' _ dvd_iff_emod_eq_zero

protected theorem mul_ediv_cancel' (H : a ∣ b) : a * (b / a) = b :=
  (Int.eq_of_sub_eq_zero ((emod_def b a).symm.trans (emod_eq_zero_of_dvd H))).symm
protected theorem ediv_mul_cancel (H : b ∣ a) : a / b * b = a := by rw [Int.mul_comm, Int.mul_ediv_cancel' H]
@[simp] theorem emod_emod_of_dvd (n : Int) {m k : Int} (h : m ∣ k) : n % k % m = n % m :=
  h.elim fun x e => by rw [← add_mul_emod_self_left _ m (x * (n / k)), ← Int.mul_assoc, ← e, emod_add_mul_ediv]
theorem emod_emod (a b : Int) : a % b % b = a % b := emod_emod_of_dvd a b.dvd_refl

end Int
