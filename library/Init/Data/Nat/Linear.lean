import Init.Omega

/-! The facts about natural numbers that `omega` does not itself rest on, and so can prove. -/

namespace Nat

variable {a b c d n m k : Nat}

/-! Successors and predecessors. -/

protected theorem le_rfl : n ≤ n := .refl
protected theorem ne_of_lt' (h : a < b) : b ≠ a := Nat.ne_of_gt h
protected theorem lt_of_le_of_ne' (h : a ≤ b) (ne : b ≠ a) : a < b := lt_of_le_of_ne h ne.symm
protected theorem lt_or_lt_of_ne (h : a ≠ b) : a < b ∨ b < a := Nat.lt_or_gt_of_ne h
protected theorem le_of_not_ge (h : ¬a ≥ b) : a ≤ b := Nat.le_of_not_le h
protected theorem eq_of_le_of_lt_succ (h₁ : n ≤ m) (h₂ : m < n + 1) : m = n := by omega
protected theorem eq_or_lt_of_not_lt (h : ¬a < b) : a = b ∨ b < a := by omega
theorem le_add_one (n : Nat) : n ≤ n + 1 := le_succ n
theorem le_add_one_iff : m ≤ n + 1 ↔ m ≤ n ∨ m = n + 1 := by omega
theorem le_succ_iff : m ≤ n.succ ↔ m ≤ n ∨ m = n.succ := le_add_one_iff
theorem lt_add_one_iff_lt_or_eq : m < n + 1 ↔ m < n ∨ m = n := lt_succ_iff_lt_or_eq
theorem not_add_one_le_zero (n : Nat) : ¬n + 1 ≤ 0 := not_succ_le_zero n
theorem not_add_one_le_self (n : Nat) : ¬n + 1 ≤ n := not_succ_le_self n
theorem add_one_ne_self (n : Nat) : n + 1 ≠ n := succ_ne_self n
theorem zero_ne_add_one (n : Nat) : 0 ≠ n + 1 := nofun
theorem succ_succ_ne_one (a : Nat) : succ (succ a) ≠ 1 := nofun
theorem one_lt_succ_succ (n : Nat) : 1 < n.succ.succ := succ_lt_succ n.succ_pos
theorem add_one_le_add_one_iff : a + 1 ≤ b + 1 ↔ a ≤ b := succ_le_succ_iff
theorem add_one_lt_add_one_iff : a + 1 < b + 1 ↔ a < b := succ_lt_succ_iff
theorem succ_ne_succ_iff : succ m ≠ succ n ↔ m ≠ n := not_congr succ_inj
theorem le_one_iff_eq_zero_or_eq_one : n ≤ 1 ↔ n = 0 ∨ n = 1 := by omega
theorem pred_lt_pred (h : n ≠ 0) (lt : n < m) : pred n < pred m := show n - 1 < m - 1 by omega
theorem pred_lt_self (h : 0 < a) : pred a < a := pred_lt (Nat.ne_of_gt h)
theorem pred_le_iff_le_succ : pred n ≤ m ↔ n ≤ succ m := Nat.sub_le_iff_le_add (b := 1)
theorem sub_one_add_one_eq_of_pos (h : 0 < n) : n - 1 + 1 = n := succ_pred_eq_of_pos h
theorem le_sub_one_iff_lt (h : 0 < m) : n ≤ m - 1 ↔ n < m := Nat.le_sub_iff_add_le h
theorem eq_zero_or_eq_succ_pred (n : Nat) : n = 0 ∨ n = succ (pred n) :=
  (Decidable.em _).imp_right fun h => (succ_pred h).symm
@[simp] theorem exists_eq_add_one : (∃ n, a = n + 1) ↔ 0 < a :=
  ⟨fun ⟨_, _⟩ => by omega, fun h => ⟨_, (succ_pred_eq_of_pos h).symm⟩⟩
@[simp] theorem exists_add_one_eq : (∃ n, n + 1 = a) ↔ 0 < a := (exists_congr fun _ => eq_comm).trans exists_eq_add_one

/-! Sums and differences. -/

protected theorem eq_zero_of_add_eq_zero_right (h : n + m = 0) : n = 0 := (eq_zero_of_add_eq_zero h).1
protected theorem eq_zero_of_add_eq_zero_left (h : n + m = 0) : m = 0 := (eq_zero_of_add_eq_zero h).2
theorem add_eq_one_iff : m + n = 1 ↔ m = 0 ∧ n = 1 ∨ m = 1 ∧ n = 0 := by omega
theorem add_pos_iff_pos_or_pos : 0 < m + n ↔ 0 < m ∨ 0 < n := by omega
theorem lt_of_add_right_lt (h : n + k < m) : n < m := Nat.lt_of_le_of_lt (le_add_right n k) h
theorem lt_of_add_left_lt (h : k + n < m) : n < m := Nat.lt_of_le_of_lt (le_add_left n k) h
protected theorem add_sub_cancel_right (n m : Nat) : n + m - m = n := Nat.add_sub_cancel n m
protected theorem sub_sub_eq_min (a b : Nat) : a - (a - b) = min a b := by omega
protected theorem sub_add_sub_cancel (hab : b ≤ a) (hcb : c ≤ b) : a - b + (b - c) = a - c := by omega
protected theorem sub_sub_right (a : Nat) {b c : Nat} (h : b ≤ c) : a - (c - b) = a + b - c := by omega
protected theorem sub_eq_iff_eq_add' (h : b ≤ a) : a - b = c ↔ a = b + c := by rw [Nat.sub_eq_iff_eq_add h, Nat.add_comm]
protected theorem sub_lt_iff_lt_add' (h : b ≤ a) : a - b < c ↔ a < b + c := by rw [Nat.sub_lt_iff_lt_add h, Nat.add_comm]
protected theorem le_sub_iff_add_le' (h : k ≤ m) : n ≤ m - k ↔ k + n ≤ m := by rw [Nat.le_sub_iff_add_le h, Nat.add_comm]
protected theorem lt_sub_iff_add_lt' : b < c - a ↔ a + b < c := by rw [Nat.lt_sub_iff_add_lt, Nat.add_comm]
protected theorem sub_ne_zero_iff_lt : n - m ≠ 0 ↔ m < n := ne_zero_iff_zero_lt.trans Nat.sub_pos_iff_lt
protected theorem sub_le_sub_iff_right (h : k ≤ m) : n - k ≤ m - k ↔ n ≤ m := by
  rw [Nat.sub_le_iff_le_add, Nat.sub_add_cancel h]
protected theorem sub_lt_of_pos_le (h₀ : 0 < a) (h₁ : a ≤ b) : b - a < b := Nat.sub_lt_self h₀ h₁
theorem zero_lt_sub_of_lt (h : a < b) : 0 < b - a := Nat.sub_pos_of_lt h
theorem sub_lt_add_one (a b : Nat) : a - b < a + 1 := sub_lt_succ a b
theorem sub_add_lt_sub (h₁ : m + k ≤ n) (h₂ : 0 < k) : n - (m + k) < n - m := by omega
protected theorem sub_add_min_cancel (n m : Nat) : n - m + min n m = n := by omega

/-! Bounds. -/

protected theorem le_min_of_le_of_le (h₁ : a ≤ b) (h₂ : a ≤ c) : a ≤ min b c := Nat.le_min.mpr ⟨h₁, h₂⟩
protected theorem max_le_of_le_of_le (h₁ : a ≤ c) (h₂ : b ≤ c) : max a b ≤ c := Nat.max_le.mpr ⟨h₁, h₂⟩
protected theorem min_left_comm (a b c : Nat) : min a (min b c) = min b (min a c) := by
  rw [← Nat.min_assoc, Nat.min_comm a, Nat.min_assoc]
protected theorem max_left_comm (a b c : Nat) : max a (max b c) = max b (max a c) := by
  rw [← Nat.max_assoc, Nat.max_comm a, Nat.max_assoc]
@[simp] theorem min_eq_zero_iff : min m n = 0 ↔ m = 0 ∨ n = 0 := by omega
@[simp] theorem max_eq_zero_iff : max m n = 0 ↔ m = 0 ∧ n = 0 := by rw [← le_zero, Nat.max_le, le_zero, le_zero]
protected theorem sub_min_sub_right (a b c : Nat) : min (a - c) (b - c) = min a b - c := by omega
protected theorem sub_max_sub_right (a b c : Nat) : max (a - c) (b - c) = max a b - c := by omega

/-! Remainders and logarithms. -/

@[simp] theorem mod_div_self (m : Nat) : ∀ n : Nat, m % n / n = 0 :=
  fun n => Nat.div_eq_zero_iff.mpr ((eq_zero_or_pos n).imp_right (mod_lt m))
theorem mod_lt_of_lt (h : a < c) : a % b < c := Nat.lt_of_le_of_lt (mod_le a b) h
theorem mod_eq_iff_lt (hn : n ≠ 0) : m % n = m ↔ m < n :=
  ⟨fun h => lt_of_eq_of_lt h.symm (mod_lt m (Nat.pos_of_ne_zero hn)), mod_eq_of_lt⟩
theorem mul_mod_mul_right (z x y : Nat) : x * z % (y * z) = x % y * z := by
  rw [Nat.mul_comm x, Nat.mul_comm y, mul_mod_mul_left, Nat.mul_comm]
@[simp] protected theorem div_pos_iff : 0 < a / b ↔ 0 < b ∧ b ≤ a := by
  rw [Nat.pos_iff_ne_zero, ne_eq, Nat.div_eq_zero_iff]; omega
theorem dvd_sub_mod (k : Nat) : n ∣ k - k % n := ⟨k / n, Nat.sub_eq_of_eq_add (div_add_mod k n).symm⟩
protected theorem eq_mul_of_div_eq_right (H1 : b ∣ a) (H2 : a / b = c) : a = b * c := by rw [← H2, Nat.mul_div_cancel' H1]
protected theorem eq_mul_of_div_eq_left (H1 : b ∣ a) (H2 : a / b = c) : a = c * b := by rw [← H2, Nat.div_mul_cancel H1]
theorem eq_one_of_mul_eq_one_right (H : m * n = 1) : m = 1 := eq_one_of_dvd_one ⟨n, H.symm⟩
theorem eq_one_of_mul_eq_one_left (H : m * n = 1) : n = 1 := eq_one_of_mul_eq_one_right ((Nat.mul_comm n m).trans H)
protected theorem mul_left_inj (ha : a ≠ 0) : b * a = c * a ↔ b = c := Nat.mul_right_cancel_iff (Nat.pos_of_ne_zero ha)
protected theorem mul_right_inj (ha : a ≠ 0) : a * b = a * c ↔ b = c := Nat.mul_left_cancel_iff (Nat.pos_of_ne_zero ha)
@[simp] protected theorem pow_eq_zero : a ^ n = 0 ↔ a = 0 ∧ n ≠ 0 := by
  cases n <;> cases a <;> simp [Nat.zero_pow, Nat.ne_of_gt (Nat.pow_pos (add_one_pos _))]
@[simp] theorem log2_zero : log2 0 = 0 := rfl

private theorem log2_bounds : ∀ fuel n, n ≠ 0 → n ≤ fuel → 2 ^ log2.go fuel n ≤ n ∧ n < 2 ^ (log2.go fuel n + 1)
  | 0, _, _, _ => by omega
  | fuel + 1, n, nonzero, enough => iteInduction (motive := fun e => 2 ^ e ≤ n ∧ n < 2 ^ (e + 1))
    (fun large =>
      have half := log2_bounds fuel (n / 2) (Nat.ne_of_gt (Nat.div_pos large Nat.two_pos))
        (le_of_lt_succ (Nat.lt_of_lt_of_le (div_lt_self (zero_lt_of_lt large) Nat.one_lt_two) enough))
      ⟨(le_div_iff_mul_le Nat.two_pos).mp half.1, (div_lt_iff_lt_mul Nat.two_pos).mp half.2⟩)
    fun small => ⟨Nat.pos_of_ne_zero nonzero, gt_of_not_le small⟩

theorem log2_self_le (h : n ≠ 0) : 2 ^ n.log2 ≤ n := (log2_bounds n n h .refl).1
theorem lt_log2_self : ∀ {n : Nat}, n < 2 ^ (n.log2 + 1)
  | 0 => by decide
  | n + 1 => (log2_bounds _ _ n.add_one_ne_zero .refl).2
theorem le_log2 (h : n ≠ 0) : k ≤ n.log2 ↔ 2 ^ k ≤ n :=
  ⟨fun le => Nat.le_trans (Nat.pow_le_pow_right Nat.two_pos le) (log2_self_le h),
    fun le => le_of_lt_succ ((Nat.pow_lt_pow_iff_right Nat.one_lt_two).mp (Nat.lt_of_le_of_lt le lt_log2_self))⟩
theorem log2_lt (h : n ≠ 0) : n.log2 < k ↔ n < 2 ^ k := by rw [← Nat.not_le, le_log2 h, Nat.not_le]

@[simp] theorem fold_zero {α : Type _} (f : (i : Nat) → i < 0 → α → α) (init : α) : fold 0 f init = init := rfl
@[simp] theorem fold_succ {α : Type _} (n : Nat) (f : (i : Nat) → i < n + 1 → α → α) (init : α) :
    fold (n + 1) f init = f n n.lt_succ_self (fold n (fun i h => f i (lt_succ_of_lt h)) init) := rfl

theorem log2_eq_iff (h : n ≠ 0) : n.log2 = k ↔ 2 ^ k ≤ n ∧ n < 2 ^ (k + 1) := by
  rw [← le_log2 h, ← log2_lt h]; omega
@[simp] theorem log2_two_pow : (2 ^ n).log2 = n :=
  (log2_eq_iff (Nat.ne_of_gt (Nat.two_pow_pos n))).2 ⟨.refl, Nat.pow_lt_pow_right Nat.one_lt_two .refl⟩
@[simp] theorem blt_eq : (Nat.blt a b = true) = (a < b) := ble_eq
theorem succ_eq_one_add (n : Nat) : succ n = 1 + n := Nat.add_comm n 1
theorem sub_one_lt_of_le (h₀ : 0 < a) (h₁ : a ≤ b) : a - 1 < b := by omega
theorem add_lt_of_lt_sub' (h : b < c - a) : a + b < c := by omega
theorem lt_of_div_eq_zero (h : 0 < k) (z : n / k = 0) : n < k := by
  have := Nat.div_add_mod n k
  rw [z, Nat.mul_zero, Nat.zero_add] at this
  exact this ▸ Nat.mod_lt n h
protected theorem min_eq_min (a : Nat) : Nat.min a b = min a b := rfl

end Nat
