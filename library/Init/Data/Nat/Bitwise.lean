/-! Shifts and bitwise operations, studied bit by bit. -/

namespace Nat

variable {x y n i : Nat}

@[simp] theorem shiftLeft_zero : n <<< 0 = n := rfl
@[simp] theorem shiftRight_zero : n >>> 0 = n := rfl
theorem shiftRight_succ (m n : Nat) : m >>> (n + 1) = (m >>> n) / 2 := rfl
theorem shiftRight_one (n : Nat) : n >>> 1 = n / 2 := rfl
theorem shiftLeft_eq (a b : Nat) : a <<< b = a * 2 ^ b := by
  induction b generalizing a with
  | zero => exact a.mul_one.symm
  | succ b ih => exact (ih (2 * a)).trans (by rw [Nat.mul_comm 2, Nat.mul_assoc, Nat.pow_add_one'])
theorem shiftRight_eq_div_pow (m : Nat) : ∀ n : Nat, m >>> n = m / 2 ^ n
  | 0 => m.div_one.symm
  | n + 1 => by rw [shiftRight_succ, shiftRight_eq_div_pow m n, Nat.div_div_eq_div_mul, Nat.pow_add_one]
theorem one_shiftLeft (n : Nat) : 1 <<< n = 2 ^ n := by rw [shiftLeft_eq, Nat.one_mul]
@[simp] theorem zero_shiftLeft (n : Nat) : 0 <<< n = 0 := by rw [shiftLeft_eq, Nat.zero_mul]
@[simp] theorem zero_shiftRight (n : Nat) : 0 >>> n = 0 := by rw [shiftRight_eq_div_pow, Nat.zero_div]
theorem shiftLeft_add (m n k : Nat) : m <<< (n + k) = (m <<< n) <<< k := by
  rw [shiftLeft_eq, shiftLeft_eq, shiftLeft_eq, Nat.pow_add, Nat.mul_assoc]
theorem shiftRight_add (m n : Nat) : ∀ k : Nat, m >>> (n + k) = (m >>> n) >>> k
  | 0 => rfl
  | k + 1 => congrArg (· / 2) (shiftRight_add m n k)
theorem shiftRight_le (m n : Nat) : m >>> n ≤ m := le_of_eq_of_le (shiftRight_eq_div_pow m n) (div_le_self ..)

/-- The bits of a number, in a form that is easier to reason about than `testBit`. -/
private def bit : Nat → Nat → Bool
  | x, 0 => x % 2 = 1
  | x, i + 1 => bit (x / 2) i

private theorem zero_bit : ∀ i, bit 0 i = false
  | 0 => rfl
  | i + 1 => zero_bit i

private theorem half_le {fuel : Nat} (h : x + 1 ≤ fuel + 1) : (x + 1) / 2 ≤ fuel :=
  le_of_lt_succ (Nat.lt_of_lt_of_le (div_lt_self x.succ_pos Nat.one_lt_two) h)

private theorem bit_go {f : Bool → Bool → Bool} (zero : f false false = false) :
    ∀ fuel x y i, x ≤ fuel → bit (bitwise.go f fuel x y) i = f (bit x i) (bit y i)
  | 0, 0, y, i, _ | _ + 1, 0, y, i, _ => by
    show bit (bif f false true then y else 0) i = _
    rw [Bool.apply_cond (bit · i), zero_bit]
    cases bit y i with
    | false => rw [Bool.cond_self, zero]
    | true => cases f false true <;> rfl
  | _ + 1, x + 1, 0, i, _ => by
    show bit (bif f true false then x + 1 else 0) i = _
    rw [Bool.apply_cond (bit · i), zero_bit]
    cases bit (x + 1) i with
    | false => rw [Bool.cond_self, zero]
    | true => cases f true false <;> rfl
  | _ + 1, x + 1, y + 1, 0, _ => by
    show decide ((_ + _ + (f (bit (x + 1) 0) (bit (y + 1) 0)).toNat) % 2 = 1) = _
    rw [← Nat.two_mul, mul_add_mod]; cases f _ _ <;> rfl
  | fuel + 1, x + 1, y + 1, i + 1, h => by
    show bit ((_ + _ + Bool.toNat _) / 2) i = _
    rw [← Nat.two_mul, mul_add_div Nat.two_pos, div_eq_of_lt (Bool.toNat_lt _)]
    exact bit_go zero fuel _ _ i (half_le h)

private theorem eq_of_bits (same : ∀ i, bit x i = bit y i) : x = y := by
  have below (n : Nat) : ∀ x y, x < 2 ^ n → y < 2 ^ n → (∀ i, bit x i = bit y i) → x = y := by
    induction n with
    | zero => exact fun x y hx hy _ => (lt_one_iff.mp hx).trans (lt_one_iff.mp hy).symm
    | succ n ih =>
      intro x y hx hy same
      have half {z : Nat} (h : z < 2 ^ (n + 1)) : z / 2 < 2 ^ n := (div_lt_iff_lt_mul Nat.two_pos).mpr h
      have odd : x % 2 = 1 ↔ y % 2 = 1 := decide_eq_decide.mp (same 0)
      have low : x % 2 = y % 2 := (mod_two_eq_zero_or_one x).elim
        (fun h => h.trans (mod_two_ne_one.mp (mt odd.mpr (mod_two_ne_one.mpr h))).symm) fun h => h.trans (odd.mp h).symm
      rw [← div_add_mod x 2, low, ih _ _ (half hx) (half hy) fun i => same (i + 1), div_add_mod]
  exact below (x + y) x y (Nat.lt_of_le_of_lt (le_add_right ..) Nat.lt_two_pow_self)
    (Nat.lt_of_le_of_lt (le_add_left ..) Nat.lt_two_pow_self) same

theorem one_and_eq_mod_two : ∀ n : Nat, 1 &&& n = n % 2
  | 0 => rfl
  | n + 1 => by
    show 2 * 0 + (decide ((n + 1) % 2 = 1)).toNat = _
    cases mod_two_eq_zero_or_one (n + 1) with | _ h => rw [h]; rfl
@[simp] theorem testBit_zero (x : Nat) : testBit x 0 = decide (x % 2 = 1) := by
  show (1 &&& x != 0) = _
  rw [one_and_eq_mod_two]; cases mod_two_eq_zero_or_one x with | _ h => rw [h]; rfl
theorem testBit_add_one (x i : Nat) : testBit x (i + 1) = testBit (x / 2) i := by
  rw [Nat.add_comm]; exact congrArg (1 &&& · != 0) (shiftRight_add x 1 i)
theorem testBit_succ (x i : Nat) : testBit x (succ i) = testBit (x / 2) i := testBit_add_one x i

private theorem testBit_eq : ∀ x i, testBit x i = bit x i
  | x, 0 => testBit_zero x
  | x, i + 1 => (testBit_add_one x i).trans (testBit_eq (x / 2) i)

@[simp] theorem zero_testBit (i : Nat) : testBit 0 i = false := (testBit_eq 0 i).trans (zero_bit i)
theorem eq_of_testBit_eq (pred : ∀ i, testBit x i = testBit y i) : x = y := eq_of_bits fun i => by rw [← testBit_eq, pred, testBit_eq]
theorem testBit_bitwise {f : Bool → Bool → Bool} (of_false_false : f false false = false) (x y i : Nat) :
    (bitwise f x y).testBit i = f (x.testBit i) (y.testBit i) := by
  rw [testBit_eq, testBit_eq, testBit_eq]; exact bit_go of_false_false x x y i .refl
@[simp] theorem testBit_shiftRight {j : Nat} (x : Nat) : testBit (x >>> i) j = testBit x (i + j) :=
  congrArg (1 &&& · != 0) (shiftRight_add x i j).symm

@[simp] theorem testBit_and (x y i : Nat) : (x &&& y).testBit i = (x.testBit i && y.testBit i) := testBit_bitwise rfl x y i
protected theorem and_comm (x y : Nat) : x &&& y = y &&& x := eq_of_testBit_eq fun _ => by rw [testBit_and, testBit_and, Bool.and_comm]
protected theorem and_assoc (x y z : Nat) : x &&& y &&& z = x &&& (y &&& z) :=
  eq_of_testBit_eq fun _ => by rw [testBit_and, testBit_and, testBit_and, testBit_and, Bool.and_assoc]
@[simp] theorem zero_and (x : Nat) : 0 &&& x = 0 := rfl
@[simp] theorem and_zero (x : Nat) : x &&& 0 = 0 := Nat.and_comm x 0
@[simp] protected theorem and_self (x : Nat) : x &&& x = x := eq_of_testBit_eq fun _ => by rw [testBit_and, Bool.and_self]

@[simp] theorem testBit_or (x y i : Nat) : (x ||| y).testBit i = (x.testBit i || y.testBit i) := testBit_bitwise rfl x y i
protected theorem or_comm (x y : Nat) : x ||| y = y ||| x := eq_of_testBit_eq fun _ => by rw [testBit_or, testBit_or, Bool.or_comm]
protected theorem or_assoc (x y z : Nat) : x ||| y ||| z = x ||| (y ||| z) :=
  eq_of_testBit_eq fun _ => by rw [testBit_or, testBit_or, testBit_or, testBit_or, Bool.or_assoc]
@[simp] theorem zero_or (x : Nat) : 0 ||| x = x := rfl
@[simp] theorem or_zero (x : Nat) : x ||| 0 = x := Nat.or_comm x 0
@[simp] protected theorem or_self (x : Nat) : x ||| x = x := eq_of_testBit_eq fun _ => by rw [testBit_or, Bool.or_self]

@[simp] theorem testBit_xor (x y i : Nat) : (x ^^^ y).testBit i = (x.testBit i ^^ y.testBit i) := testBit_bitwise rfl x y i
protected theorem xor_comm (x y : Nat) : x ^^^ y = y ^^^ x := eq_of_testBit_eq fun _ => by rw [testBit_xor, testBit_xor, Bool.xor_comm]
protected theorem xor_assoc (x y z : Nat) : x ^^^ y ^^^ z = x ^^^ (y ^^^ z) :=
  eq_of_testBit_eq fun _ => by rw [testBit_xor, testBit_xor, testBit_xor, testBit_xor, Bool.xor_assoc]
@[simp] theorem zero_xor (x : Nat) : 0 ^^^ x = x := rfl
@[simp] theorem xor_zero (x : Nat) : x ^^^ 0 = x := Nat.xor_comm x 0
@[simp] protected theorem xor_self (x : Nat) : x ^^^ x = 0 := eq_of_testBit_eq fun _ => by rw [testBit_xor, Bool.xor_self, zero_testBit]

@[simp] theorem and_one_is_mod (x : Nat) : x &&& 1 = x % 2 := (Nat.and_comm x 1).trans (one_and_eq_mod_two x)

/-! Bounds. -/

theorem testBit_eq_decide_div_mod_eq : testBit x i = decide (x / 2 ^ i % 2 = 1) := by
  rw [← shiftRight_eq_div_pow, ← testBit_zero, testBit_shiftRight, Nat.add_zero]
theorem testBit_lt_two_pow (lt : x < 2 ^ i) : testBit x i = false := by rw [testBit_eq_decide_div_mod_eq, div_eq_of_lt lt]; rfl
theorem lt_pow_two_of_testBit (x : Nat) (p : ∀ i, i ≥ n → testBit x i = false) : x < 2 ^ n :=
  have high : x >>> n = 0 := eq_of_testBit_eq fun i => by rw [testBit_shiftRight, p _ (le_add_right n i), zero_testBit]
  (Nat.div_eq_zero_iff.mp ((shiftRight_eq_div_pow x n).symm.trans high)).resolve_left (Nat.ne_of_gt n.two_pow_pos)

private theorem high_bit (lt : x < 2 ^ n) (h : i ≥ n) : testBit x i = false :=
  testBit_lt_two_pow (Nat.lt_of_lt_of_le lt (Nat.pow_le_pow_right Nat.two_pos h))

theorem and_lt_two_pow (x : Nat) {y n : Nat} (right : y < 2 ^ n) : x &&& y < 2 ^ n :=
  lt_pow_two_of_testBit _ fun _ h => by rw [testBit_and, high_bit right h, Bool.and_false]
theorem or_lt_two_pow (left : x < 2 ^ n) (right : y < 2 ^ n) : x ||| y < 2 ^ n :=
  lt_pow_two_of_testBit _ fun _ h => by rw [testBit_or, high_bit left h, high_bit right h]; rfl
theorem xor_lt_two_pow (left : x < 2 ^ n) (right : y < 2 ^ n) : x ^^^ y < 2 ^ n :=
  lt_pow_two_of_testBit _ fun _ h => by rw [testBit_xor, high_bit left h, high_bit right h]; rfl
theorem le_of_testBit {n m : Nat} (h : ∀ i, n.testBit i = true → m.testBit i = true) : n ≤ m := by
  induction n using Nat.strongRecOn generalizing m with
  | ind n ih =>
    refine (eq_zero_or_pos n).elim (le_of_eq_of_le · m.zero_le) fun positive => ?_
    have high : n / 2 ≤ m / 2 := ih _ (div_lt_self positive Nat.one_lt_two) fun i => by
      rw [← testBit_add_one, ← testBit_add_one]; exact h (i + 1)
    have odd := h 0
    rw [testBit_zero, testBit_zero, decide_eq_true_eq, decide_eq_true_eq] at odd
    have low : n % 2 ≤ m % 2 :=
      (mod_two_eq_zero_or_one n).elim (le_of_eq_of_le · (zero_le _)) fun e => Nat.le_of_eq (e.trans (odd e).symm)
    rw [← div_add_mod n 2, ← div_add_mod m 2]; exact Nat.add_le_add (mul_le_mul_left 2 high) low
theorem and_le_left {n m : Nat} : n &&& m ≤ n := le_of_testBit fun _ => by rw [testBit_and, Bool.and_eq_true]; exact And.left
theorem and_le_right {n m : Nat} : n &&& m ≤ m := le_of_eq_of_le (Nat.and_comm n m) and_le_left
theorem left_le_or {n m : Nat} : n ≤ n ||| m := le_of_testBit fun _ => by rw [testBit_or, Bool.or_eq_true]; exact .inl
theorem right_le_or {n m : Nat} : m ≤ n ||| m := le_of_le_of_eq left_le_or (Nat.or_comm m n)

end Nat
