/-! The integers are a commutative ring. Addition is studied on differences of natural numbers, multiplication by signs. -/

namespace Int

variable {a b c : Int} {m n : Nat}

/-! Natural numbers as integers. -/

@[simp] theorem ofNat_eq_natCast (n : Nat) : Int.ofNat n = n := rfl
theorem ofNat_eq_coe : Int.ofNat n = n := rfl
@[simp] theorem default_eq_zero : (default : Int) = 0 := rfl
@[simp] theorem add_def : Int.add a b = a + b := rfl
@[simp] theorem mul_def : Int.mul a b = a * b := rfl
@[simp] theorem cast_ofNat_Int : (Nat.cast (OfNat.ofNat n) : Int) = OfNat.ofNat n := rfl
theorem ofNat_zero : ((0 : Nat) : Int) = 0 := rfl
theorem ofNat_one : ((1 : Nat) : Int) = 1 := rfl
theorem natCast_zero : ((0 : Nat) : Int) = 0 := rfl
theorem natCast_one : ((1 : Nat) : Int) = 1 := rfl
@[simp] theorem natCast_add (n m : Nat) : ((n + m : Nat) : Int) = n + m := rfl
@[simp] theorem natCast_mul (n m : Nat) : ((n * m : Nat) : Int) = n * m := rfl
theorem natCast_succ (n : Nat) : (n.succ : Int) = n + 1 := rfl
theorem ofNat_inj : (m : Int) = (n : Int) ↔ m = n := ⟨congrArg natAbs, congrArg _⟩
theorem natCast_inj : (m : Int) = (n : Int) ↔ m = n := ofNat_inj
theorem ofNat_eq_zero : (n : Int) = 0 ↔ n = 0 := ofNat_inj (n := 0)
@[simp] theorem natCast_eq_zero : (n : Int) = 0 ↔ n = 0 := ofNat_eq_zero
theorem natCast_ne_zero : (n : Int) ≠ 0 ↔ n ≠ 0 := not_congr ofNat_eq_zero
theorem negSucc_eq (n : Nat) : -[n+1] = -((n : Int) + 1) := rfl
theorem neg_negSucc (n : Nat) : -(-[n+1]) = ((n + 1 : Nat) : Int) := rfl
@[simp] theorem negSucc_ne_zero (n : Nat) : -[n+1] ≠ 0 := nofun
protected theorem zero_ne_one : (0 : Int) ≠ 1 := by decide
protected theorem one_ne_zero : (1 : Int) ≠ 0 := by decide

@[simp] protected theorem neg_zero : -(0 : Int) = 0 := rfl
@[simp] protected theorem neg_neg : ∀ a : Int, - -a = a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl
@[simp] protected theorem neg_inj : -a = -b ↔ a = b := ⟨fun h => by rw [← Int.neg_neg a, h, Int.neg_neg], congrArg _⟩
@[simp] protected theorem neg_eq_zero : -a = 0 ↔ a = 0 := Int.neg_inj (b := 0)
protected theorem neg_ne_zero : -a ≠ 0 ↔ a ≠ 0 := not_congr Int.neg_eq_zero
protected theorem sub_eq_add_neg : a - b = a + -b := rfl
protected theorem add_neg_eq_sub : a + -b = a - b := rfl
theorem eq_nat_or_neg : ∀ a : Int, ∃ n : Nat, a = n ∨ a = -↑n
  | ofNat n => ⟨n, .inl rfl⟩
  | negSucc n => ⟨n + 1, .inr rfl⟩

/-! Differences. -/

private theorem diff_zero (m : Nat) : subNatNat m 0 = ofNat m := if_pos m.zero_le
private theorem diff_succ (m n : Nat) : subNatNat (m + 1) (n + 1) = subNatNat m n := by
  show ite _ _ _ = ite _ _ _
  rw [Nat.add_sub_add_right, Nat.add_sub_add_right]
  exact if h : n ≤ m then (if_pos (Nat.succ_le_succ h)).trans (if_pos h).symm
    else (if_neg (mt Nat.le_of_succ_le_succ h)).trans (if_neg h).symm

private theorem diff_induction {motive : Nat → Nat → Prop} (above : ∀ m, motive m 0) (below : ∀ n, motive 0 (n + 1))
    (step : ∀ m n, motive m n → motive (m + 1) (n + 1)) : ∀ m n, motive m n
  | m, 0 => above m
  | 0, n + 1 => below n
  | m + 1, n + 1 => step m n (diff_induction above below step m n)

private theorem as_diff {motive : Int → Prop} (diff : ∀ m n, motive (subNatNat m n)) : ∀ a, motive a
  | ofNat m => (diff_zero m).subst (diff m 0)
  | negSucc n => diff 0 (n + 1)

theorem subNatNat_add_add (m n : Nat) : ∀ k : Nat, subNatNat (m + k) (n + k) = subNatNat m n
  | 0 => rfl
  | k + 1 => (diff_succ (m + k) (n + k)).trans (subNatNat_add_add m n k)

private theorem diff_add (m n k l : Nat) : subNatNat m n + subNatNat k l = subNatNat (m + k) (n + l) := by
  induction k, l using diff_induction with
  | step k l ih => rw [diff_succ, ih]; exact (diff_succ (m + k) (n + l)).symm
  | above k =>
    induction m, n using diff_induction with
    | above m => rw [diff_zero, diff_zero, diff_zero]; rfl
    | below n => rw [diff_zero, Nat.zero_add]; rfl
    | step m n ih => rw [diff_succ, ih, Nat.add_right_comm m 1 k]; exact (diff_succ (m + k) n).symm
  | below l =>
    induction m, n using diff_induction with
    | above m => rw [diff_zero, Nat.zero_add]; rfl
    | below n => rw [Nat.add_right_comm n 1]; rfl
    | step m n ih => rw [diff_succ, ih, Nat.add_right_comm n 1]; exact (diff_succ m _).symm

private theorem diff_neg (m n : Nat) : -subNatNat m n = subNatNat n m := by
  induction m, n using diff_induction with
  | above m => rw [diff_zero]; cases m <;> rfl
  | below n => rw [diff_zero]; rfl
  | step m n ih => rw [diff_succ, diff_succ, ih]

protected theorem subNatNat_eq_coe : subNatNat m n = ↑m - ↑n := by
  show _ = ofNat m + -ofNat n
  rw [← diff_zero, ← diff_zero, diff_neg, diff_add, Nat.zero_add]; rfl

/-! Addition and subtraction. -/

protected theorem add_comm (a b : Int) : a + b = b + a := by
  induction a using as_diff; induction b using as_diff
  rw [diff_add, diff_add]; exact congr (congrArg subNatNat (Nat.add_comm ..)) (Nat.add_comm ..)
protected theorem add_assoc (a b c : Int) : a + b + c = a + (b + c) := by
  induction a using as_diff; induction b using as_diff; induction c using as_diff
  rw [diff_add, diff_add, diff_add, diff_add, Nat.add_assoc, Nat.add_assoc]
@[simp] protected theorem add_zero : ∀ a : Int, a + 0 = a
  | ofNat _ | negSucc _ => rfl
@[simp] protected theorem zero_add (a : Int) : 0 + a = a := (Int.add_comm ..).trans a.add_zero
protected theorem add_right_neg (a : Int) : a + -a = 0 := by
  induction a using as_diff with
  | diff m n => rw [diff_neg, diff_add, Nat.add_comm, ← Nat.zero_add (n + m), subNatNat_add_add]; rfl
protected theorem add_left_neg (a : Int) : -a + a = 0 := (Int.add_comm ..).trans a.add_right_neg
protected theorem neg_add : -(a + b) = -a + -b := by
  induction a using as_diff; induction b using as_diff
  rw [diff_add, diff_neg, diff_neg, diff_neg, diff_add]
protected theorem add_left_comm (a b c : Int) : a + (b + c) = b + (a + c) := by rw [← Int.add_assoc, Int.add_comm a, Int.add_assoc]
protected theorem add_right_comm (a b c : Int) : a + b + c = a + c + b := by rw [Int.add_assoc, Int.add_comm b, Int.add_assoc]
protected theorem add_neg_cancel_left (a b : Int) : a + (-a + b) = b := by rw [← Int.add_assoc, Int.add_right_neg, Int.zero_add]
protected theorem neg_add_cancel_left (a b : Int) : -a + (a + b) = b := by rw [Int.add_left_comm, Int.add_neg_cancel_left]
protected theorem add_neg_cancel_right (a b : Int) : a + b + -b = a := by rw [Int.add_assoc, Int.add_right_neg, Int.add_zero]
protected theorem neg_add_cancel_right (a b : Int) : a + -b + b = a := by rw [Int.add_right_comm, Int.add_neg_cancel_right]
protected theorem add_left_cancel (h : a + b = a + c) : b = c := by rw [← Int.neg_add_cancel_left a b, h, Int.neg_add_cancel_left]
protected theorem add_right_cancel (h : a + b = c + b) : a = c := by rw [← Int.add_neg_cancel_right a b, h, Int.add_neg_cancel_right]
@[simp] protected theorem add_left_inj {i j : Int} (k : Int) : i + k = j + k ↔ i = j := ⟨Int.add_right_cancel, congrArg (· + k)⟩
@[simp] protected theorem add_right_inj {i j : Int} (k : Int) : k + i = k + j ↔ i = j := ⟨Int.add_left_cancel, congrArg _⟩
@[simp] protected theorem sub_self (a : Int) : a - a = 0 := a.add_right_neg
@[simp] protected theorem sub_zero (a : Int) : a - 0 = a := a.add_zero
@[simp] protected theorem zero_sub (a : Int) : 0 - a = -a := Int.zero_add (-a)
@[simp] protected theorem sub_neg (a b : Int) : a - -b = a + b := congrArg (a + ·) b.neg_neg
@[simp] protected theorem add_sub_cancel (a b : Int) : a + b - b = a := Int.add_neg_cancel_right a b
@[simp] protected theorem sub_add_cancel (a b : Int) : a - b + b = a := Int.neg_add_cancel_right a b
protected theorem add_sub_assoc (a b c : Int) : a + b - c = a + (b - c) := Int.add_assoc a b (-c)
protected theorem sub_sub (a b c : Int) : a - b - c = a - (b + c) := (Int.add_assoc ..).trans (congrArg (a + ·) Int.neg_add.symm)
protected theorem neg_sub (a b : Int) : -(a - b) = b - a := by rw [Int.sub_eq_add_neg, Int.neg_add, Int.neg_neg, Int.add_comm]; rfl
protected theorem sub_sub_self (a b : Int) : a - (a - b) = b := by
  rw [Int.sub_eq_add_neg, Int.neg_sub, Int.add_comm, Int.sub_add_cancel]
protected theorem sub_eq_iff_eq_add : a - b = c ↔ a = c + b := by rw [← Int.add_left_inj b, Int.sub_add_cancel]
protected theorem sub_eq_iff_eq_add' : a - b = c ↔ a = b + c := by rw [Int.sub_eq_iff_eq_add, Int.add_comm]
protected theorem sub_eq_zero : a - b = 0 ↔ a = b := by rw [Int.sub_eq_iff_eq_add, Int.zero_add]
protected theorem sub_eq_zero_of_eq (h : a = b) : a - b = 0 := Int.sub_eq_zero.mpr h
protected theorem eq_of_sub_eq_zero (h : a - b = 0) : a = b := Int.sub_eq_zero.mp h
protected theorem neg_eq_of_add_eq_zero (h : a + b = 0) : -a = b := Int.add_left_cancel (a.add_right_neg.trans h.symm)
protected theorem eq_neg_of_eq_neg (h : a = -b) : b = -a := by rw [h, Int.neg_neg]
@[simp] protected theorem sub_left_inj {i j : Int} (k : Int) : i - k = j - k ↔ i = j := Int.add_left_inj (-k)
@[simp] protected theorem sub_right_inj {i j : Int} (k : Int) : k - i = k - j ↔ i = j := (Int.add_right_inj k).trans Int.neg_inj
protected theorem add_sub_add_left (a b c : Int) : a + b - (a + c) = b - c := by rw [← Int.sub_sub, Int.add_comm, Int.add_sub_cancel]
protected theorem add_sub_add_right (a b c : Int) : a + b - (c + b) = a - c := by
  rw [Int.add_comm a, Int.add_comm c, Int.add_sub_add_left]
theorem ofNat_sub (h : m ≤ n) : ((n - m : Nat) : Int) = n - m :=
  (Int.sub_eq_iff_eq_add.mpr (congrArg ofNat (Nat.sub_add_cancel h).symm)).symm
theorem natCast_sub (h : n ≤ m) : ((m - n : Nat) : Int) = m - n := ofNat_sub h

/-! Multiplication. -/

protected theorem mul_comm : ∀ a b : Int, a * b = b * a
  | ofNat _, ofNat _ | negSucc _, negSucc _ => congrArg ofNat (Nat.mul_comm ..)
  | ofNat _, negSucc _ | negSucc _, ofNat _ => congrArg negOfNat (Nat.mul_comm ..)
@[simp] protected theorem mul_zero : ∀ a : Int, a * 0 = 0
  | ofNat _ | negSucc _ => rfl
@[simp] protected theorem zero_mul (a : Int) : 0 * a = 0 := (Int.mul_comm ..).trans a.mul_zero
@[simp] protected theorem mul_one : ∀ a : Int, a * 1 = a
  | ofNat n => congrArg ofNat n.mul_one
  | negSucc n => congrArg negOfNat n.succ.mul_one
@[simp] protected theorem one_mul (a : Int) : 1 * a = a := (Int.mul_comm ..).trans a.mul_one
protected theorem mul_neg : ∀ a b : Int, a * -b = -(a * b)
  | ofNat _, ofNat 0 | negSucc _, ofNat 0 | ofNat _, ofNat (_ + 1) | negSucc _, negSucc _ => rfl
  | ofNat m, negSucc n => (Int.neg_neg (ofNat (m * n.succ))).symm
  | negSucc m, ofNat (n + 1) => (Int.neg_neg (ofNat (m.succ * n.succ))).symm
protected theorem neg_mul (a b : Int) : -a * b = -(a * b) := by rw [Int.mul_comm, Int.mul_neg, Int.mul_comm]
protected theorem neg_mul_neg (a b : Int) : -a * -b = a * b := by rw [Int.neg_mul, Int.mul_neg, Int.neg_neg]
protected theorem neg_mul_eq_neg_mul (a b : Int) : -(a * b) = -a * b := (Int.neg_mul a b).symm
protected theorem neg_mul_eq_mul_neg (a b : Int) : -(a * b) = a * -b := (Int.mul_neg a b).symm
protected theorem neg_one_mul (a : Int) : -1 * a = -a := by rw [Int.neg_mul, Int.one_mul]
protected theorem mul_neg_one (a : Int) : a * -1 = -a := by rw [Int.mul_neg, Int.mul_one]
protected theorem neg_eq_neg_one_mul (a : Int) : -a = -1 * a := a.neg_one_mul.symm

private theorem by_sign {motive : Int → Prop} (natural : ∀ n : Nat, motive n) (negated : ∀ a, motive a → motive (-a)) :
    ∀ a, motive a
  | ofNat n => natural n
  | negSucc n => negated _ (natural (n + 1))

private theorem diff_mul (k m n : Nat) : k * subNatNat m n = subNatNat (k * m) (k * n) := by
  induction m, n using diff_induction with
  | above m => rw [Nat.mul_zero, diff_zero, diff_zero]; rfl
  | below n => rw [Nat.mul_zero, ← diff_neg (k * (n + 1)), diff_zero]; rfl
  | step m n ih => rw [diff_succ, ih, Nat.mul_add_one, Nat.mul_add_one, subNatNat_add_add]

protected theorem mul_add (a b c : Int) : a * (b + c) = a * b + a * c := by
  induction a using by_sign with
  | negated a ih => rw [Int.neg_mul, Int.neg_mul, Int.neg_mul, ih, Int.neg_add]
  | natural k =>
    induction b using as_diff; induction c using as_diff
    rw [diff_add, diff_mul, diff_mul, diff_mul, diff_add, Nat.mul_add, Nat.mul_add]
protected theorem add_mul (a b c : Int) : (a + b) * c = a * c + b * c := by
  rw [Int.mul_comm, Int.mul_add, Int.mul_comm c, Int.mul_comm c]
protected theorem mul_assoc (a b c : Int) : a * b * c = a * (b * c) := by
  induction a using by_sign with
  | negated a ih => rw [Int.neg_mul, Int.neg_mul, Int.neg_mul, ih]
  | natural k =>
    induction b using by_sign with
    | negated b ih => rw [Int.mul_neg, Int.neg_mul, Int.neg_mul, Int.mul_neg, ih]
    | natural l => induction c using as_diff; rw [← natCast_mul, diff_mul, diff_mul, diff_mul, Nat.mul_assoc, Nat.mul_assoc]
protected theorem mul_left_comm (a b c : Int) : a * (b * c) = b * (a * c) := by rw [← Int.mul_assoc, Int.mul_comm a, Int.mul_assoc]
protected theorem mul_right_comm (a b c : Int) : a * b * c = a * c * b := by rw [Int.mul_assoc, Int.mul_comm b, Int.mul_assoc]
protected theorem mul_sub (a b c : Int) : a * (b - c) = a * b - a * c := by rw [Int.sub_eq_add_neg, Int.mul_add, Int.mul_neg]; rfl
protected theorem sub_mul (a b c : Int) : (a - b) * c = a * c - b * c := by rw [Int.sub_eq_add_neg, Int.add_mul, Int.neg_mul]; rfl
protected theorem two_mul (n : Int) : 2 * n = n + n := (Int.add_mul 1 1 n).trans (by rw [Int.one_mul])

@[simp] theorem natAbs_natCast (n : Nat) : natAbs n = n := rfl
@[simp] theorem natAbs_negSucc (n : Nat) : natAbs -[n+1] = n.succ := rfl
@[simp] theorem natAbs_zero : natAbs 0 = 0 := rfl
@[simp] theorem natAbs_one : natAbs 1 = 1 := rfl
@[simp] theorem natAbs_neg : ∀ a : Int, natAbs (-a) = natAbs a
  | ofNat 0 | ofNat (_ + 1) | negSucc _ => rfl
theorem natAbs_eq : ∀ a : Int, a = natAbs a ∨ a = -↑(natAbs a)
  | ofNat _ => .inl rfl
  | negSucc _ => .inr rfl
@[simp] theorem natAbs_eq_zero : natAbs a = 0 ↔ a = 0 :=
  ⟨fun h => by cases natAbs_eq a with | _ e => rw [e, h]; rfl, congrArg natAbs⟩
theorem natAbs_mul : ∀ a b : Int, natAbs (a * b) = natAbs a * natAbs b
  | ofNat _, ofNat _ | negSucc _, negSucc _ => rfl
  | ofNat _, negSucc _ | negSucc _, ofNat _ => natAbs_neg (ofNat _)
protected theorem mul_eq_zero : a * b = 0 ↔ a = 0 ∨ b = 0 := by
  rw [← natAbs_eq_zero, natAbs_mul, Nat.mul_eq_zero, natAbs_eq_zero, natAbs_eq_zero]
protected theorem mul_ne_zero (a0 : a ≠ 0) (b0 : b ≠ 0) : a * b ≠ 0 := mt Int.mul_eq_zero.mp (not_or_intro a0 b0)
protected theorem eq_of_mul_eq_mul_left (ha : a ≠ 0) (h : a * b = a * c) : b = c :=
  Int.eq_of_sub_eq_zero ((Int.mul_eq_zero.mp ((Int.mul_sub a b c).trans (Int.sub_eq_zero_of_eq h))).resolve_left ha)
protected theorem eq_of_mul_eq_mul_right (ha : a ≠ 0) (h : b * a = c * a) : b = c :=
  Int.eq_of_mul_eq_mul_left ha ((Int.mul_comm a b).trans (h.trans (Int.mul_comm c a)))
theorem mul_eq_mul_left_iff (h : c ≠ 0) : c * a = c * b ↔ a = b := ⟨Int.eq_of_mul_eq_mul_left h, congrArg _⟩
theorem mul_eq_mul_right_iff (h : c ≠ 0) : a * c = b * c ↔ a = b := ⟨Int.eq_of_mul_eq_mul_right h, congrArg (· * c)⟩

/-! Powers. -/

@[simp] protected theorem pow_zero (b : Int) : b ^ 0 = 1 := rfl
protected theorem pow_succ (b : Int) (e : Nat) : b ^ (e + 1) = b ^ e * b := rfl
protected theorem pow_succ' (b : Int) (e : Nat) : b ^ (e + 1) = b * b ^ e := Int.mul_comm (b ^ e) b
protected theorem pow_one (b : Int) : b ^ 1 = b := b.one_mul
protected theorem pow_add (a : Int) (m : Nat) : ∀ n : Nat, a ^ (m + n) = a ^ m * a ^ n
  | 0 => (Int.mul_one _).symm
  | n + 1 => (congrArg (· * a) (Int.pow_add a m n)).trans (Int.mul_assoc ..)
protected theorem pow_mul (a : Int) (m : Nat) : ∀ n : Nat, a ^ (m * n) = (a ^ m) ^ n
  | 0 => rfl
  | n + 1 => (Int.pow_add a (m * n) m).trans (congrArg (· * a ^ m) (Int.pow_mul a m n))
@[simp] protected theorem natCast_pow (b : Nat) : ∀ n : Nat, ((b ^ n : Nat) : Int) = (b : Int) ^ n
  | 0 => rfl
  | n + 1 => congrArg (· * (b : Int)) (Int.natCast_pow b n)

instance : Std.Associative (α := Int) (· + ·) := ⟨Int.add_assoc⟩
instance : Std.Commutative (α := Int) (· + ·) := ⟨Int.add_comm⟩
instance : Std.LawfulIdentity (α := Int) (· + ·) 0 := ⟨Int.zero_add, Int.add_zero⟩
instance : Std.Associative (α := Int) (· * ·) := ⟨Int.mul_assoc⟩
instance : Std.Commutative (α := Int) (· * ·) := ⟨Int.mul_comm⟩
instance : Std.LawfulIdentity (α := Int) (· * ·) 1 := ⟨Int.one_mul, Int.mul_one⟩

end Int
