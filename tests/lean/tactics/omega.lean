/-! Linear arithmetic. -/

example (a b c : Nat) (h : a < b) (k : b ≤ c) : a + 1 ≤ c := by omega
example (x y : Int) (h : 3 * x + 6 * y = 7) : False := by omega
example (x y : Int) (h : 7 * x + 12 * y = 31) (low : 0 ≤ x) (high : x < 5) : y = 2 := by omega
example (x y z : Int) (h : 6 * x + 10 * y + 15 * z = 1) : z % 2 = 1 := by omega
example (a b c : Nat) : a - b - c = a - (b + c) := by omega
example (a b : Nat) : min a b + max a b = a + b := by omega
example (n : Nat) : n % 3 = 0 ∨ n % 3 = 1 ∨ n % 3 = 2 := by omega
example (n : Nat) (h : n ≠ 0) : n / 2 < n := by omega
example (n : Nat) (h : 4 ∣ n) : 2 ∣ n ∧ ¬4 ∣ n + 1 := by omega
example (x : Int) : x ≤ x.natAbs ∧ x ≤ x.toNat ∧ -x ≤ x.natAbs := by omega
example (a b : Nat) : a > b ↔ ¬(a : Int) ≤ b := by omega
example (a b : Nat) (h : a = 0 → b = 1) : ∀ c, a + b + c ≠ 0 := by omega
example (i j : Fin 5) (h : i < j) : i.val < 4 := by omega
example (k : Nat) : 2 ^ k < 2 ^ (k + 1) ∧ k % 2 ^ 8 < 256 := by omega
example (a b : Nat) : (if a < b then a else b) ≤ a := by omega
example (a : Nat) (h : ∃ k, a = 2 * k) : a.succ % 2 = 1 := by omega
example (a b : Nat) (f : Nat → Nat) (h : f a * b < 3) : f a * b * 2 ≤ 4 := by omega
example (a : Nat) : a >>> 2 ≤ a := by omega
example (x : Int) (h : x / -2 = 3) : x < 0 := by omega
example (x y : Nat) (h : (x : Int) * y = (3 : Fin 4).val) : x * y = 3 := by omega

-- fails
example (a b : Nat) : a - b + b = a := by omega
--^ error: omega could not prove the goal:
--| a counterexample may exist, taking these terms as unknowns:
--|   ↑(a - b)
--|   ↑b
--|   ↑a
-- fails
example (x y : Int) : x * y = y * x := by omega
--^ error: omega could not prove the goal:
--| a counterexample may exist, taking these terms as unknowns:
--|   x
--|   y
--|   x * y
--|   y * x
