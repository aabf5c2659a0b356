/-! The order of natural numbers. -/

namespace Nat

protected inductive le (n : Nat) : Nat → Prop where
  | refl : Nat.le n n
  | step {m : Nat} : Nat.le n m → Nat.le n (succ m)

instance _root_.instLENat : LE Nat := ⟨Nat.le⟩

protected def lt (n m : Nat) : Prop := Nat.le (succ n) m

instance _root_.instLTNat : LT Nat := ⟨Nat.lt⟩

variable {n m k : Nat}

@[simp] protected theorem le_refl (n : Nat) : n ≤ n := .refl

theorem le_succ (n : Nat) : n ≤ succ n := .step .refl

theorem le_succ_of_le (h : n ≤ m) : n ≤ succ m := .step h

theorem lt_succ_self (n : Nat) : n < succ n := .refl

@[simp] theorem zero_le : (n : Nat) → 0 ≤ n
  | 0 => .refl
  | n + 1 => .step (zero_le n)

protected theorem le_trans (h₁ : n ≤ m) (h₂ : m ≤ k) : n ≤ k := by
  induction h₂ with
  | refl => exact h₁
  | step _ ih => exact .step ih

theorem succ_le_succ (h : n ≤ m) : succ n ≤ succ m := by
  induction h with
  | refl => exact .refl
  | step _ ih => exact .step ih

@[simp] theorem zero_lt_succ (n : Nat) : 0 < succ n := succ_le_succ (zero_le n)

theorem le_of_succ_le (h : succ n ≤ m) : n ≤ m := Nat.le_trans (le_succ n) h

protected theorem le_of_lt (h : n < m) : n ≤ m := le_of_succ_le h

theorem lt_of_succ_lt (h : succ n < m) : n < m := le_of_succ_le h

protected theorem lt_trans (h₁ : n < m) (h₂ : m < k) : n < k := Nat.le_trans h₁ (Nat.le_of_lt h₂)

protected theorem lt_of_lt_of_le (h₁ : n < m) (h₂ : m ≤ k) : n < k := Nat.le_trans h₁ h₂

protected theorem lt_of_le_of_lt (h₁ : n ≤ m) (h₂ : m < k) : n < k := Nat.le_trans (succ_le_succ h₁) h₂

theorem le_of_succ_le_succ (h : succ n ≤ succ m) : n ≤ m := by
  cases h with
  | refl => exact .refl
  | step h => exact le_of_succ_le h

theorem not_succ_le_zero (n : Nat) : ¬succ n ≤ 0 := nofun

@[simp] theorem not_lt_zero (n : Nat) : ¬n < 0 := not_succ_le_zero n

protected theorem lt_irrefl : (n : Nat) → ¬n < n
  | 0 => not_lt_zero 0
  | n + 1 => fun h => Nat.lt_irrefl n (le_of_succ_le_succ h)

def ble : Nat → Nat → Bool
  | 0, _ => true
  | _ + 1, 0 => false
  | n + 1, m + 1 => ble n m

theorem le_of_ble_eq_true : {n m : Nat} → ble n m = true → n ≤ m
  | 0, _, _ => zero_le _
  | _ + 1, _ + 1, h => succ_le_succ (le_of_ble_eq_true h)

theorem ble_eq_true_of_le : {n m : Nat} → n ≤ m → ble n m = true
  | 0, _, _ => rfl
  | n + 1, m + 1, h => ble_eq_true_of_le (n := n) (m := m) (le_of_succ_le_succ h)

instance decLe (n m : Nat) : Decidable (n ≤ m) :=
  decidable_of_decidable_of_iff (p := ble n m = true) ⟨le_of_ble_eq_true, ble_eq_true_of_le⟩

instance decLt (n m : Nat) : Decidable (n < m) := decLe (succ n) m

instance _root_.instMinNat : Min Nat := ⟨fun n m => if n ≤ m then n else m⟩

instance _root_.instMaxNat : Max Nat := ⟨fun n m => if n ≤ m then m else n⟩

protected abbrev min (n m : Nat) : Nat := min n m

protected abbrev max (n m : Nat) : Nat := max n m

theorem lt_of_le_of_ne (h : n ≤ m) (different : ¬n = m) : n < m := by
  cases h with
  | refl => exact absurd rfl different
  | step h => exact succ_le_succ h

instance : Trans (· < · : Nat → Nat → Prop) (· < · : Nat → Nat → Prop) (· < · : Nat → Nat → Prop) := ⟨Nat.lt_trans⟩
instance : Trans (· ≤ · : Nat → Nat → Prop) (· ≤ · : Nat → Nat → Prop) (· ≤ · : Nat → Nat → Prop) := ⟨Nat.le_trans⟩
instance : Trans (· < · : Nat → Nat → Prop) (· ≤ · : Nat → Nat → Prop) (· < · : Nat → Nat → Prop) := ⟨Nat.lt_of_lt_of_le⟩
instance : Trans (· ≤ · : Nat → Nat → Prop) (· < · : Nat → Nat → Prop) (· < · : Nat → Nat → Prop) := ⟨Nat.lt_of_le_of_lt⟩

end Nat
