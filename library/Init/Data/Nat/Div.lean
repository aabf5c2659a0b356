/-! Division with remainder. It subtracts repeatedly, with the dividend as fuel; all laws follow from its uniqueness. -/

universe u

namespace Nat

def modCore.go (y : Nat) : (fuel x : Nat) → Nat
  | 0, x => x
  | fuel + 1, x => if y ≤ x then modCore.go y fuel (x - y) else x

def div.go (y : Nat) : (fuel x : Nat) → Nat
  | 0, _ => 0
  | fuel + 1, x => if y ≤ x then div.go y fuel (x - y) + 1 else 0

protected def modCore (x y : Nat) : Nat := if 0 < y then modCore.go y x x else x

protected def mod : Nat → Nat → Nat
  | 0, _ => 0
  | x + 1, y => Nat.modCore (x + 1) y

protected def div (x y : Nat) : Nat := if 0 < y then div.go y x x else 0

instance instMod : Mod Nat := ⟨Nat.mod⟩

instance instDiv : Div Nat := ⟨Nat.div⟩

instance instDvd : Dvd Nat := ⟨fun a b => ∃ c, b = a * c⟩

variable {a b c d n m k x y : Nat}

private theorem go_sum (y : Nat) : ∀ fuel x, modCore.go y fuel x + y * div.go y fuel x = x
  | 0, _ => rfl
  | fuel + 1, x => by
    show ite _ _ _ + y * ite _ _ _ = x
    cases Decidable.em (y ≤ x) with
    | inl h => rw [if_pos h, if_pos h, mul_add_one, ← Nat.add_assoc, go_sum y fuel, Nat.sub_add_cancel h]
    | inr h => rw [if_neg h, if_neg h]; rfl

private theorem go_lt (positive : 0 < y) : ∀ fuel x, x ≤ fuel → modCore.go y fuel x < y
  | 0, _, h => Nat.lt_of_le_of_lt h positive
  | fuel + 1, _, h => iteInduction (motive := (· < y))
    (fun le => go_lt positive fuel _ (le_of_lt_succ (Nat.lt_of_lt_of_le (Nat.sub_lt_self positive le) h))) gt_of_not_le

@[simp] protected theorem div_zero (n : Nat) : n / 0 = 0 := rfl
@[simp] theorem zero_mod (b : Nat) : 0 % b = 0 := rfl
@[simp] protected theorem zero_div (b : Nat) : 0 / b = 0 := ite_self 0
theorem mod_add_div (m k : Nat) : m % k + k * (m / k) = m :=
  match m, k with
  | 0, 0 | _ + 1, 0 | 0, _ + 1 => rfl
  | m + 1, k + 1 => go_sum (k + 1) (m + 1) (m + 1)
theorem mod_lt (x : Nat) {y : Nat} (h : 0 < y) : x % y < y :=
  match x, y, h with
  | 0, _, h => h
  | x + 1, _ + 1, h => go_lt h (x + 1) (x + 1) .refl
@[simp] theorem mod_zero (a : Nat) : a % 0 = a := mod_add_div a 0
theorem div_add_mod (m n : Nat) : n * (m / n) + m % n = m := (Nat.add_comm ..).trans (mod_add_div m n)
theorem mod_add_div' (a b : Nat) : a % b + a / b * b = a := by rw [Nat.mul_comm, mod_add_div]
theorem div_add_mod' (a b : Nat) : a / b * b + a % b = a := by rw [Nat.mul_comm, div_add_mod]
theorem mod_def (m k : Nat) : m % k = m - k * (m / k) := Nat.eq_sub_of_add_eq (mod_add_div m k)
theorem mod_eq_sub_mul_div : x % k = x - k * (x / k) := mod_def x k
theorem mod_le (x y : Nat) : x % y ≤ x := le.intro (mod_add_div x y)
theorem mul_div_le (m n : Nat) : n * (m / n) ≤ m := le.intro (div_add_mod m n)
theorem div_mul_le_self (m n : Nat) : m / n * n ≤ m := le.intro (div_add_mod' m n)
theorem lt_mul_div_succ (a : Nat) (h : 0 < b) : a < b * (a / b + 1) :=
  lt_of_eq_of_lt (div_add_mod a b).symm (Nat.add_lt_add_left (mod_lt a h) _)

/-! Quotients and order. -/

theorem le_div_iff_mul_le (k0 : 0 < k) : x ≤ y / k ↔ x * k ≤ y where
  mp h := Nat.le_trans (mul_le_mul_right k h) (div_mul_le_self y k)
  mpr h := le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (a := k)
    (Nat.lt_of_le_of_lt (le_of_eq_of_le (Nat.mul_comm k x) h) (lt_mul_div_succ y k0)))
theorem div_lt_iff_lt_mul (Hk : 0 < k) : x / k < y ↔ x < y * k := by rw [← Nat.not_le, le_div_iff_mul_le Hk, Nat.not_le]
protected theorem div_lt_of_lt_mul (h : m < n * k) : m / n < k :=
  Nat.lt_of_mul_lt_mul_left (Nat.lt_of_le_of_lt (mul_div_le m n) h)
protected theorem div_le_of_le_mul : ∀ {k : Nat}, m ≤ k * n → m / k ≤ n
  | 0, _ => zero_le n
  | k + 1, h => Nat.le_of_mul_le_mul_left (Nat.le_trans (mul_div_le ..) h) (succ_pos k)
theorem div_le_self (n : Nat) : ∀ k : Nat, n / k ≤ n
  | 0 => zero_le n
  | k + 1 => Nat.div_le_of_le_mul (Nat.le_mul_of_pos_left n (succ_pos k))
theorem div_lt_self (hLtN : 0 < n) (hLtK : 1 < k) : n / k < n :=
  Nat.div_lt_of_lt_mul (lt_of_eq_of_lt (Nat.one_mul n).symm (Nat.mul_lt_mul_of_pos_right hLtK hLtN))
protected theorem div_le_div_right (h : a ≤ b) : a / c ≤ b / c :=
  match c with
  | 0 => .refl
  | c + 1 => (le_div_iff_mul_le (succ_pos c)).mpr (Nat.le_trans (div_mul_le_self ..) h)
protected theorem div_pos (hba : b ≤ a) (hb : 0 < b) : 0 < a / b :=
  (le_div_iff_mul_le (x := 1) hb).mpr (le_of_eq_of_le (Nat.one_mul b) hba)
protected theorem div_eq_of_lt_le (lo : k * n ≤ m) (hi : m < (k + 1) * n) : m / n = k :=
  have positive := Nat.pos_of_mul_pos_left (zero_lt_of_lt hi)
  Nat.le_antisymm (le_of_lt_succ ((div_lt_iff_lt_mul positive).mpr hi)) ((le_div_iff_mul_le positive).mpr lo)

protected theorem div_mod_unique (h : 0 < b) : a / b = d ∧ a % b = c ↔ c + b * d = a ∧ c < b := by
  refine ⟨fun e => by rw [← e.1, ← e.2]; exact ⟨mod_add_div a b, mod_lt a h⟩, fun ⟨sum, small⟩ => ?_⟩
  have quotient : a / b = d := by
    rw [← sum, Nat.add_comm, Nat.mul_comm]
    exact Nat.div_eq_of_lt_le (le_add_right ..) (lt_of_lt_of_eq (Nat.add_lt_add_left small _) (add_one_mul d b).symm)
  exact ⟨quotient, by rw [mod_def, quotient, ← sum, Nat.add_sub_cancel]⟩

/-! Computing quotients and remainders. -/

theorem div_eq_of_lt (h : a < b) : a / b = 0 := ((Nat.div_mod_unique (d := 0) (c := a) (zero_lt_of_lt h)).mpr ⟨rfl, h⟩).1
theorem mod_eq_of_lt (h : a < b) : a % b = a := ((Nat.div_mod_unique (d := 0) (c := a) (zero_lt_of_lt h)).mpr ⟨rfl, h⟩).2
private theorem shift (x z : Nat) (H : 0 < y) : (x + y * z) / y = x / y + z ∧ (x + y * z) % y = x % y :=
  (Nat.div_mod_unique H).mpr ⟨by rw [Nat.mul_add, ← Nat.add_assoc, mod_add_div], mod_lt x H⟩
theorem add_mul_div_left (x z : Nat) {y : Nat} (H : 0 < y) : (x + y * z) / y = x / y + z := (shift x z H).1
theorem add_mul_div_right (x y : Nat) {z : Nat} (H : 0 < z) : (x + y * z) / z = x / z + y := by
  rw [Nat.mul_comm, add_mul_div_left _ _ H]
theorem mul_add_div (m_pos : m > 0) (x y : Nat) : (m * x + y) / m = x + y / m := by
  rw [Nat.add_comm, add_mul_div_left _ _ m_pos, Nat.add_comm]
@[simp] theorem add_mul_mod_self_left (x y z : Nat) : (x + y * z) % y = x % y :=
  match y with
  | 0 => by rw [Nat.zero_mul, Nat.add_zero]
  | y + 1 => (shift x z (succ_pos y)).2
@[simp] theorem add_mul_mod_self_right (x y z : Nat) : (x + y * z) % z = x % z := by rw [Nat.mul_comm, add_mul_mod_self_left]
@[simp] theorem mul_add_mod_self_left (a b c : Nat) : (a * b + c) % a = c % a := by rw [Nat.add_comm, add_mul_mod_self_left]
@[simp] theorem mul_add_mod_self_right (a b c : Nat) : (a * b + c) % b = c % b := by rw [Nat.add_comm, add_mul_mod_self_right]
theorem mul_add_mod (m x y : Nat) : (m * x + y) % m = y % m := mul_add_mod_self_left m x y
@[simp] theorem add_div_right (x : Nat) {z : Nat} (H : 0 < z) : (x + z) / z = x / z + 1 := by
  rw [← add_mul_div_left x 1 H, Nat.mul_one]
@[simp] theorem add_div_left (x : Nat) {z : Nat} (H : 0 < z) : (z + x) / z = x / z + 1 := by rw [Nat.add_comm, add_div_right x H]
@[simp] theorem add_mod_right (x z : Nat) : (x + z) % z = x % z := by rw [← add_mul_mod_self_left x z 1, Nat.mul_one]
@[simp] theorem add_mod_left (x z : Nat) : (x + z) % x = z % x := by rw [Nat.add_comm, add_mod_right]
@[simp] theorem mul_mod_right (m n : Nat) : m * n % m = 0 := mul_add_mod m n 0
@[simp] theorem mul_mod_left (m n : Nat) : m * n % n = 0 := mul_add_mod_self_right m n 0
@[simp] theorem mod_self (n : Nat) : n % n = 0 := add_mod_left n 0
@[simp] theorem mul_div_right (n : Nat) {m : Nat} (H : 0 < m) : m * n / m = n :=
  (mul_add_div H n 0).trans (congrArg (n + ·) (Nat.zero_div m))
@[simp] theorem mul_div_left (m : Nat) {n : Nat} (H : 0 < n) : m * n / n = m := by rw [Nat.mul_comm, mul_div_right m H]
protected theorem mul_div_cancel (m : Nat) {n : Nat} (H : 0 < n) : m * n / n = m := mul_div_left m H
protected theorem mul_div_cancel_left (m : Nat) {n : Nat} (H : 0 < n) : n * m / n = m := mul_div_right m H
@[simp] protected theorem div_self (H : 0 < n) : n / n = 1 := by rw [← mul_div_right 1 H, Nat.mul_one]
@[simp] protected theorem div_one (n : Nat) : n / 1 = n := by have := mul_div_left n Nat.one_pos; rw [Nat.mul_one] at this; exact this
theorem mod_one (x : Nat) : x % 1 = 0 := lt_one_iff.mp (mod_lt x Nat.one_pos)
protected theorem div_eq_of_eq_mul_left (H1 : 0 < n) (H2 : m = k * n) : m / n = k := by rw [H2, mul_div_left k H1]
protected theorem div_eq_of_eq_mul_right (H1 : 0 < n) (H2 : m = n * k) : m / n = k := by rw [H2, mul_div_right k H1]
theorem mod_eq_sub_mod (h : a ≥ b) : a % b = (a - b) % b := by rw [← add_mod_right (a - b), Nat.sub_add_cancel h]
theorem div_eq_sub_div (h₁ : 0 < b) (h₂ : b ≤ a) : a / b = (a - b) / b + 1 := by rw [← add_div_right _ h₁, Nat.sub_add_cancel h₂]
@[simp] protected theorem div_eq_zero_iff : a / b = 0 ↔ b = 0 ∨ a < b :=
  ⟨fun h => (eq_zero_or_pos b).imp_right fun pos => gt_of_not_le fun le => Nat.ne_of_gt (Nat.div_pos le pos) h,
    (·.elim (congrArg (a / ·)) div_eq_of_lt)⟩
theorem mod_eq (x y : Nat) : x % y = if 0 < y ∧ y ≤ x then (x - y) % y else x := by
  refine iteInduction (motive := (x % y = ·)) (mod_eq_sub_mod ·.2) fun h => ?_
  exact (eq_zero_or_pos y).elim (fun e => by rw [e, mod_zero]) fun pos => mod_eq_of_lt (gt_of_not_le (not_and.mp h pos))
theorem div_eq (x y : Nat) : x / y = if 0 < y ∧ y ≤ x then (x - y) / y + 1 else 0 :=
  iteInduction (motive := (x / y = ·)) (And.elim div_eq_sub_div) fun h =>
    Nat.div_eq_zero_iff.mpr ((eq_zero_or_pos y).imp_right fun pos => gt_of_not_le (not_and.mp h pos))
protected theorem div_div_eq_div_mul (m : Nat) : ∀ n k : Nat, m / n / k = m / (n * k)
  | _, 0 => rfl
  | 0, k => by rw [Nat.zero_mul, Nat.div_zero, Nat.zero_div]
  | n + 1, k + 1 =>
    have same (x : Nat) : x ≤ m / (n + 1) / (k + 1) ↔ x ≤ m / ((n + 1) * (k + 1)) := by
      rw [le_div_iff_mul_le (add_one_pos k), le_div_iff_mul_le (add_one_pos n),
        le_div_iff_mul_le (Nat.mul_pos (add_one_pos n) (add_one_pos k)), Nat.mul_right_comm, Nat.mul_assoc]
    Nat.le_antisymm ((same _).mp .refl) ((same _).mpr .refl)
protected theorem mul_div_mul_left (n k : Nat) (H : 0 < m) : m * n / (m * k) = n / k := by
  rw [← Nat.div_div_eq_div_mul, mul_div_right n H]
protected theorem mul_div_mul_right (n k : Nat) (H : 0 < m) : n * m / (k * m) = n / k := by
  rw [Nat.mul_comm n, Nat.mul_comm k, Nat.mul_div_mul_left n k H]
theorem mul_mod_mul_left (z x y : Nat) : z * x % (z * y) = z * (x % y) := by
  cases eq_zero_or_pos z with
  | inl h => rw [h, Nat.zero_mul, Nat.zero_mul, Nat.zero_mul]; rfl
  | inr h => rw [mod_def, Nat.mul_div_mul_left x y h, Nat.mul_assoc, ← Nat.mul_sub, ← mod_def]

/-! Modular arithmetic. -/

@[simp] theorem mod_add_mod (m n k : Nat) : (m % n + k) % n = (m + k) % n := by
  rw [← add_mul_mod_self_left _ n (m / n), Nat.add_right_comm, mod_add_div]
@[simp] theorem add_mod_mod (m n k : Nat) : (m + n % k) % k = (m + n) % k := by rw [Nat.add_comm, mod_add_mod, Nat.add_comm]
@[simp] theorem mod_mod (a n : Nat) : a % n % n = a % n := mod_add_mod a n 0
theorem add_mod (a b n : Nat) : (a + b) % n = (a % n + b % n) % n := by rw [mod_add_mod, add_mod_mod]
@[simp] theorem mod_mul_mod (a b c : Nat) : a % c * b % c = a * b % c := by
  rw [← add_mul_mod_self_left _ c (a / c * b), ← Nat.mul_assoc, ← Nat.add_mul, mod_add_div]
@[simp] theorem mul_mod_mod (a b c : Nat) : a * (b % c) % c = a * b % c := by rw [Nat.mul_comm, mod_mul_mod, Nat.mul_comm]
theorem mul_mod (a b n : Nat) : a * b % n = a % n * (b % n) % n := by rw [mod_mul_mod, mul_mod_mod]
theorem mod_two_eq_zero_or_one (n : Nat) : n % 2 = 0 ∨ n % 2 = 1 :=
  (lt_succ_iff_lt_or_eq.mp (mod_lt n Nat.two_pos)).imp_left lt_one_iff.mp
@[simp] theorem mod_two_not_eq_one : ¬n % 2 = 1 ↔ n % 2 = 0 := by cases mod_two_eq_zero_or_one n with | _ h => rw [h]; decide
@[simp] theorem mod_two_not_eq_zero : ¬n % 2 = 0 ↔ n % 2 = 1 := by cases mod_two_eq_zero_or_one n with | _ h => rw [h]; decide
theorem mod_two_ne_one : n % 2 ≠ 1 ↔ n % 2 = 0 := mod_two_not_eq_one
theorem mod_two_ne_zero : n % 2 ≠ 0 ↔ n % 2 = 1 := mod_two_not_eq_zero
@[simp] theorem mod_succ (n : Nat) : n % n.succ = n := mod_eq_of_lt .refl

@[elab_as_elim] def div.inductionOn {motive : Nat → Nat → Sort u} (x y : Nat)
    (ind : ∀ x y, 0 < y ∧ y ≤ x → motive (x - y) y → motive x y) (base : ∀ x y, ¬(0 < y ∧ y ≤ x) → motive x y) : motive x y :=
  Nat.strongRecOn (motive := (motive · y)) x fun x ih =>
    if h : 0 < y ∧ y ≤ x then ind x y h (ih _ (Nat.sub_lt_self h.1 h.2)) else base x y h

@[elab_as_elim] def mod.inductionOn {motive : Nat → Nat → Sort u} (x y : Nat)
    (ind : ∀ x y, 0 < y ∧ y ≤ x → motive (x - y) y → motive x y) (base : ∀ x y, ¬(0 < y ∧ y ≤ x) → motive x y) : motive x y :=
  @div.inductionOn motive x y ind base

end Nat
