/-! Division with remainder, by counting the dividend up one step at a time. -/

namespace Nat

protected def mod : Nat → Nat → Nat
  | 0, _ => 0
  | n + 1, m => (fun r => if r + 1 = m then 0 else r + 1) (Nat.mod n m)

instance instMod : Mod Nat := ⟨Nat.mod⟩

protected def div : Nat → Nat → Nat
  | 0, _ => 0
  | n + 1, m => if n % m + 1 = m then Nat.div n m + 1 else Nat.div n m

instance instDiv : Div Nat := ⟨Nat.div⟩

instance : Dvd Nat := ⟨fun a b => ∃ c, b = a * c⟩

theorem mod_lt (x : Nat) {y : Nat} (positive : 0 < y) : x % y < y := by
  induction x with
  | zero => exact positive
  | succ x ih =>
    show (if x % y + 1 = y then 0 else x % y + 1) < y
    cases Decidable.em (x % y + 1 = y) with
    | inl wraps => exact (if_pos wraps).symm.subst (motive := (· < y)) positive
    | inr stays => exact (if_neg stays).symm.subst (motive := (· < y)) (lt_of_le_of_ne ih stays)

end Nat
