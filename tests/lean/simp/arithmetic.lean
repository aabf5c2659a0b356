/-! Offsets, `+arith` and casts. -/

variable (x y z : Nat)

example (h : x + 3 = y + 1) : x + 2 = y := by simp only [Nat.reduceEqDiff] at h; exact h
example (h : 5 = 3 + x) : x = 2 := by simp only [Nat.reduceEqDiff] at h; exact h
example (h : x + 3 ≤ 2) : False := by simp only [Nat.reduceLeDiff] at h
example : 2 ≤ x + 7 := by simp only [Nat.reduceLeDiff]
example : x + 5 - 2 = x + 3 := by simp only [Nat.reduceSubDiff]

example : x + y + 3 + x = 2 * x + (y + 3) := by simp +arith only
example : x < x + y + 1 := by simp +arith
example (h : x + y + 2 ≤ y + z + 1) : x + 1 ≤ z := by simp +arith only at h; exact h
example (a b : Int) : a + b - a = b := by simp +arith only
example (f : Nat → Nat) : f (x + 1 + x + 1) = f (2 * x + 2) := by simp +arith only
-- fails
example : x + y = x + z := by simp +arith only
--^ error: unsolved goals
--| x y z : Nat
--| ⊢ y = z

example (h : (x : Int) + y = 3) : x + y = 3 := by exact_mod_cast h
example (h : x < y * 2) : (x : Int) < y * 2 := by norm_cast
example (h : (x : Int) ≠ y) : x ≠ y := by norm_cast at h
example : ((x + 2 * y : Nat) : Int) = x + 2 * y := by push_cast
example (h : y ≤ x) (k : (x : Int) - y = z) : x - y = z := by assumption_mod_cast
-- fails
example (h : (x : Int) - y = z) : x - y = z := by exact_mod_cast h
--^ error: Type mismatch: after moving casts, the term has type
--|   ↑x - ↑y = ↑z
--| but is expected to have type
--|   x - y = z
