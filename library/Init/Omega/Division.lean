/-! What `omega` knows about division, remainders, divisibility and shifts. -/

namespace Lean.Omega

namespace Int

theorem mod_eq (a b : Int) : a % b = a - b * (a / b) := Int.emod_def a b

theorem shiftRight_eq (a : Int) (n : Nat) : a >>> n = a / ((2 ^ n : Nat) : Int) := Int.shiftRight_eq_div_pow a n

theorem div_pos_spec (a b : Int) (h : decide (0 < b) = true) : 0 ≤ a % b ∧ a % b < b :=
  have positive : 0 < b := of_decide_eq_true h
  ⟨Int.emod_nonneg a (Int.ne_of_gt positive), Int.emod_lt_of_pos a positive⟩

theorem div_neg_spec (a b : Int) (h : decide (b < 0) = true) : a / b = -(a / -b) := by
  rw [Int.ediv_neg, Int.neg_neg]

theorem div_spec (a b : Int) : ¬b = 0 ∨ a / b = 0 :=
  if h : b = 0 then .inr (h ▸ Int.ediv_zero a) else .inl h

theorem mod_spec (a b : Int) : 0 ≤ a % b ∧ a % b < b ∨ b ≤ 0 :=
  if h : 0 < b then .inl (div_pos_spec a b (decide_eq_true h)) else .inr (Int.not_lt.mp h)

theorem of_dvd (a b : Int) (h : a ∣ b) : b % a = 0 := Int.emod_eq_zero_of_dvd h

theorem of_not_dvd (a b : Int) (h : ¬a ∣ b) : ¬b % a = 0 := mt Int.dvd_of_emod_eq_zero h

end Int

namespace Nat

theorem div_eq (a b : Nat) : ((a / b : Nat) : Int) = a / b := rfl

theorem mod_eq (a b : Nat) : ((a % b : Nat) : Int) = a % b := rfl

theorem shiftLeft_eq (a n : Nat) : ((a <<< n : Nat) : Int) = (a * 2 ^ n : Nat) :=
  congrArg Int.ofNat (_root_.Nat.shiftLeft_eq a n)

theorem shiftRight_eq (a n : Nat) : ((a >>> n : Nat) : Int) = (a / 2 ^ n : Nat) :=
  congrArg Int.ofNat (_root_.Nat.shiftRight_eq_div_pow a n)

theorem mod_spec (a b : Nat) : a % b < b ∨ b = 0 :=
  if h : b = 0 then .inr h else .inl (Nat.mod_lt a (Nat.pos_of_ne_zero h))

theorem of_dvd (a b : Nat) (h : a ∣ b) : b % a = 0 := Nat.mod_eq_zero_of_dvd h

theorem of_not_dvd (a b : Nat) (h : ¬a ∣ b) : 0 < b % a := Nat.pos_of_ne_zero (mt Nat.dvd_of_mod_eq_zero h)

end Nat

end Lean.Omega
