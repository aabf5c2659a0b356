/-! Divisibility of natural numbers. -/

namespace Nat

variable {a b c d n m k : Nat}

@[simp] protected theorem dvd_refl (a : Nat) : a ∣ a := ⟨1, a.mul_one.symm⟩
@[simp] protected theorem dvd_zero (a : Nat) : a ∣ 0 := ⟨0, rfl⟩
@[simp] protected theorem one_dvd (n : Nat) : 1 ∣ n := ⟨n, n.one_mul.symm⟩
protected theorem dvd_mul_right (a b : Nat) : a ∣ a * b := ⟨b, rfl⟩
protected theorem dvd_mul_left (a b : Nat) : a ∣ b * a := ⟨b, Nat.mul_comm b a⟩
protected theorem dvd_trans : a ∣ b → b ∣ c → a ∣ c := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x * y, by rw [hy, hx, Nat.mul_assoc]⟩
protected theorem eq_zero_of_zero_dvd : 0 ∣ a → a = 0 := fun ⟨x, h⟩ => h.trans x.zero_mul
@[simp] protected theorem zero_dvd : 0 ∣ n ↔ n = 0 := ⟨Nat.eq_zero_of_zero_dvd, (⟨0, ·⟩)⟩
protected theorem dvd_add : a ∣ b → a ∣ c → a ∣ b + c := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x + y, by rw [hx, hy, Nat.mul_add]⟩
theorem dvd_sub : k ∣ m → k ∣ n → k ∣ m - n := fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x - y, by rw [hx, hy, Nat.mul_sub]⟩
protected theorem dvd_add_iff_right (h : k ∣ m) : k ∣ n ↔ k ∣ m + n :=
  ⟨Nat.dvd_add h, fun sum => (Nat.add_sub_cancel_left m n).subst (dvd_sub sum h)⟩
protected theorem dvd_add_iff_left (h : k ∣ n) : k ∣ m ↔ k ∣ m + n := by rw [Nat.add_comm, ← Nat.dvd_add_iff_right h]
protected theorem dvd_add_right (h : a ∣ b) : a ∣ b + c ↔ a ∣ c := (Nat.dvd_add_iff_right h).symm
protected theorem dvd_add_left (h : a ∣ c) : a ∣ b + c ↔ a ∣ b := (Nat.dvd_add_iff_left h).symm
theorem dvd_mul_right_of_dvd (h : a ∣ b) (c : Nat) : a ∣ b * c := Nat.dvd_trans h (Nat.dvd_mul_right b c)
theorem dvd_mul_left_of_dvd (h : a ∣ b) (c : Nat) : a ∣ c * b := Nat.dvd_trans h (Nat.dvd_mul_left b c)
protected theorem mul_dvd_mul : a ∣ b → c ∣ d → a * c ∣ b * d :=
  fun ⟨x, hx⟩ ⟨y, hy⟩ => ⟨x * y, by rw [hx, hy, Nat.mul_mul_mul_comm]⟩
protected theorem mul_dvd_mul_left (a : Nat) (h : b ∣ c) : a * b ∣ a * c := Nat.mul_dvd_mul a.dvd_refl h
protected theorem mul_dvd_mul_right (h : a ∣ b) (c : Nat) : a * c ∣ b * c := Nat.mul_dvd_mul h c.dvd_refl
protected theorem dvd_of_mul_dvd_mul_left (kpos : 0 < k) (H : k * m ∣ k * n) : m ∣ n :=
  Exists.imp (fun _ h => Nat.mul_left_cancel kpos (h.trans (Nat.mul_assoc ..))) H
protected theorem dvd_of_mul_dvd_mul_right (kpos : 0 < k) (H : m * k ∣ n * k) : m ∣ n :=
  Nat.dvd_of_mul_dvd_mul_left kpos (by rw [Nat.mul_comm k, Nat.mul_comm k]; exact H)
theorem le_of_dvd (h : 0 < n) : m ∣ n → m ≤ n :=
  fun ⟨_, e⟩ => le_of_le_of_eq (Nat.le_mul_of_pos_right m (Nat.pos_of_mul_pos_left (lt_of_lt_of_eq h e))) e.symm
theorem pos_of_dvd_of_pos (H1 : m ∣ n) (H2 : 0 < n) : 0 < m := H1.elim fun _ e => Nat.pos_of_mul_pos_right (lt_of_lt_of_eq H2 e)
protected theorem dvd_antisymm (h₁ : m ∣ n) (h₂ : n ∣ m) : m = n :=
  match n with
  | 0 => Nat.eq_zero_of_zero_dvd h₂
  | n + 1 => Nat.le_antisymm (le_of_dvd n.succ_pos h₁) (le_of_dvd (pos_of_dvd_of_pos h₁ n.succ_pos) h₂)
theorem eq_one_of_dvd_one (H : n ∣ 1) : n = 1 := Nat.dvd_antisymm H n.one_dvd
@[simp] theorem dvd_one : n ∣ 1 ↔ n = 1 := ⟨eq_one_of_dvd_one, fun h => ⟨1, h.symm.trans n.mul_one.symm⟩⟩
theorem mod_eq_zero_of_dvd : m ∣ n → n % m = 0 := fun ⟨_, e⟩ => by rw [e, mul_mod_right]
theorem dvd_of_mod_eq_zero (H : n % m = 0) : m ∣ n := ⟨n / m, (div_add_mod n m).symm.trans (congrArg (m * (n / m) + ·) H)⟩
theorem dvd_iff_mod_eq_zero : m ∣ n ↔ n % m = 0 := ⟨mod_eq_zero_of_dvd, dvd_of_mod_eq_zero⟩

instance decidable_dvd : @DecidableRel Nat Nat (· ∣ ·) := fun _ _ => decidable_of_iff' _ dvd_iff_mod_eq_zero

theorem dvd_mod_iff (h : k ∣ n) : k ∣ m % n ↔ k ∣ m := by
  rw [Nat.dvd_add_iff_left (dvd_mul_right_of_dvd h (m / n)), mod_add_div]
protected theorem mul_div_cancel' (H : n ∣ m) : n * (m / n) = m :=
  (congrArg (n * (m / n) + ·) (mod_eq_zero_of_dvd H)).symm.trans (div_add_mod m n)
protected theorem div_mul_cancel (H : n ∣ m) : m / n * n = m := by rw [Nat.mul_comm, Nat.mul_div_cancel' H]
theorem div_dvd_of_dvd (h : n ∣ m) : m / n ∣ m := ⟨n, (Nat.div_mul_cancel h).symm⟩
protected theorem mul_div_assoc (m : Nat) (H : k ∣ n) : m * n / k = m * (n / k) :=
  match k, H with
  | 0, _ => rfl
  | k + 1, ⟨_, e⟩ => by rw [e, Nat.mul_left_comm, mul_div_right _ k.add_one_pos, mul_div_right _ k.add_one_pos]
@[simp] theorem mod_mod_of_dvd (a : Nat) (h : c ∣ b) : a % b % c = a % c :=
  h.elim fun x e => by rw [← add_mul_mod_self_left _ c (x * (a / b)), ← Nat.mul_assoc, ← e, mod_add_div]

end Nat
