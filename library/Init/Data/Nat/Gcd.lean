/-! Greatest common divisors and least common multiples. -/

namespace Nat

variable {a b n m k : Nat}

private theorem dvd_go : ∀ fuel m n, m ≤ fuel → (k ∣ gcd.go fuel m n ↔ k ∣ m ∧ k ∣ n)
  | 0, 0, _, _ | _ + 1, 0, _, _ => (and_iff_right k.dvd_zero).symm
  | fuel + 1, m + 1, n, h =>
    (dvd_go fuel (n % (m + 1)) (m + 1) (le_of_lt_succ (Nat.lt_of_lt_of_le (mod_lt n m.succ_pos) h))).trans
      (and_comm.trans (and_congr_right dvd_mod_iff))

theorem dvd_gcd_iff : k ∣ gcd m n ↔ k ∣ m ∧ k ∣ n := dvd_go m m n .refl
theorem dvd_gcd (hm : k ∣ m) (hn : k ∣ n) : k ∣ gcd m n := dvd_gcd_iff.mpr ⟨hm, hn⟩
theorem gcd_dvd (m n : Nat) : gcd m n ∣ m ∧ gcd m n ∣ n := dvd_gcd_iff.mp (Nat.dvd_refl _)
theorem gcd_dvd_left (m n : Nat) : gcd m n ∣ m := (gcd_dvd m n).1
theorem gcd_dvd_right (m n : Nat) : gcd m n ∣ n := (gcd_dvd m n).2

private theorem by_divisors (same : ∀ k, k ∣ m ↔ k ∣ n) : m = n :=
  Nat.dvd_antisymm ((same m).mp m.dvd_refl) ((same n).mpr n.dvd_refl)

theorem gcd_comm (m n : Nat) : gcd m n = gcd n m := by_divisors fun _ => by rw [dvd_gcd_iff, dvd_gcd_iff, and_comm]
theorem gcd_assoc (m n k : Nat) : gcd (gcd m n) k = gcd m (gcd n k) :=
  by_divisors fun _ => by rw [dvd_gcd_iff, dvd_gcd_iff, dvd_gcd_iff, dvd_gcd_iff, and_assoc]
theorem gcd_rec (m n : Nat) : gcd m n = gcd (n % m) m :=
  by_divisors fun _ => by rw [dvd_gcd_iff, dvd_gcd_iff, and_comm (b := _ ∣ m), and_congr_right dvd_mod_iff]
theorem gcd_succ (x y : Nat) : gcd (succ x) y = gcd (y % succ x) (succ x) := gcd_rec ..
theorem gcd_eq_left (H : m ∣ n) : gcd m n = m := Nat.dvd_antisymm (gcd_dvd_left m n) (dvd_gcd m.dvd_refl H)
theorem gcd_eq_right (H : n ∣ m) : gcd m n = n := (gcd_comm m n).trans (gcd_eq_left H)
@[simp] theorem gcd_zero_left (y : Nat) : gcd 0 y = y := rfl
@[simp] theorem gcd_zero_right (n : Nat) : gcd n 0 = n := gcd_comm n 0
@[simp] theorem gcd_one_left (n : Nat) : gcd 1 n = 1 := gcd_eq_left n.one_dvd
@[simp] theorem gcd_one_right (n : Nat) : gcd n 1 = 1 := gcd_eq_right n.one_dvd
@[simp] theorem gcd_self (n : Nat) : gcd n n = n := gcd_eq_left n.dvd_refl
theorem gcd_def (x y : Nat) : gcd x y = if x = 0 then y else gcd (y % x) x :=
  iteInduction (motive := (gcd x y = ·)) (congrArg (gcd · y)) fun _ => gcd_rec x y
@[simp] theorem gcd_eq_zero_iff : gcd m n = 0 ↔ m = 0 ∧ n = 0 := by rw [← Nat.zero_dvd, dvd_gcd_iff, Nat.zero_dvd, Nat.zero_dvd]
theorem gcd_pos_of_pos_left (n : Nat) (mpos : 0 < m) : 0 < gcd m n := pos_of_dvd_of_pos (gcd_dvd_left m n) mpos
theorem gcd_pos_of_pos_right (m : Nat) (npos : 0 < n) : 0 < gcd m n := pos_of_dvd_of_pos (gcd_dvd_right m n) npos
theorem gcd_le_left (n : Nat) (h : 0 < m) : gcd m n ≤ m := le_of_dvd h (gcd_dvd_left m n)
theorem gcd_le_right (m : Nat) (h : 0 < n) : gcd m n ≤ n := le_of_dvd h (gcd_dvd_right m n)

@[elab_as_elim] theorem gcd.induction {P : Nat → Nat → Prop} (m n : Nat) (H0 : ∀ n, P 0 n)
    (H1 : ∀ m n, 0 < m → P (n % m) m → P m n) : P m n := by
  induction m using Nat.strongRecOn generalizing n with
  | ind m ih =>
    cases m with
    | zero => exact H0 n
    | succ m => exact H1 _ n m.succ_pos (ih _ (mod_lt n m.succ_pos) _)

theorem gcd_mul_left (m n k : Nat) : gcd (m * n) (m * k) = m * gcd n k := by
  induction n, k using gcd.induction with
  | H0 k => rfl
  | H1 n k _ ih => rw [gcd_rec, mul_mod_mul_left, ih, ← gcd_rec]
theorem gcd_mul_right (m n k : Nat) : gcd (m * n) (k * n) = gcd m k * n := by
  rw [Nat.mul_comm m, Nat.mul_comm k, gcd_mul_left, Nat.mul_comm]

instance : Std.Associative gcd := ⟨gcd_assoc⟩
instance : Std.Commutative gcd := ⟨gcd_comm⟩

theorem Coprime.gcd_eq_one : Coprime m n → gcd m n = 1 := id
theorem coprime_iff_gcd_eq_one : Coprime m n ↔ gcd m n = 1 := .rfl
theorem Coprime.symm (h : Coprime n m) : Coprime m n := (gcd_comm m n).trans h
theorem Coprime.dvd_of_dvd_mul_right (H1 : Coprime k n) (H2 : k ∣ m * n) : k ∣ m := by
  rw [← m.mul_one, ← H1.gcd_eq_one, ← gcd_mul_left]; exact dvd_gcd (Nat.dvd_mul_left k m) H2
theorem Coprime.dvd_of_dvd_mul_left (H1 : Coprime k m) (H2 : k ∣ m * n) : k ∣ n :=
  H1.dvd_of_dvd_mul_right ((Nat.mul_comm m n).subst H2)

theorem lcm_comm (m n : Nat) : lcm m n = lcm n m := by
  show _ / _ = _ / _
  rw [Nat.mul_comm, gcd_comm]
theorem dvd_lcm_left (m n : Nat) : m ∣ lcm m n := ⟨_, Nat.mul_div_assoc m (gcd_dvd_right m n)⟩
theorem dvd_lcm_right (m n : Nat) : n ∣ lcm m n := (lcm_comm n m).subst (dvd_lcm_left n m)
theorem gcd_mul_lcm (m n : Nat) : gcd m n * lcm m n = m * n := Nat.mul_div_cancel' (dvd_mul_right_of_dvd (gcd_dvd_left m n) n)
@[simp] theorem lcm_zero_right (m : Nat) : lcm m 0 = 0 := Nat.zero_div _
@[simp] theorem lcm_zero_left (m : Nat) : lcm 0 m = 0 := (lcm_comm ..).trans m.lcm_zero_right

end Nat
