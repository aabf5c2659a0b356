/-! The built-in steps, which `only` leaves out unless they are listed. -/

example (c : Prop) [Decidable c] (h : c) : (if c then 1 else 2) = 1 := by
  simp only [h]
  guard_target = ((if True then 1 else 2) = 1)
  simp only [↓reduceIte]

example (x : Nat) (h : some x = none) : False := by
  fail_if_success simp only at h
  simp only [reduceCtorEq] at h

example (f : Nat → Nat) (h : f (2 + 3) = 0) : f 5 = 0 := by
  fail_if_success simp only at h
  fail_if_success simp [-Nat.reduceAdd] at h
  simp only [Nat.reduceAdd] at h
  guard_hyp h :ₛ f 5 = 0
  exact h

-- `dsimp` takes a branch if the instance computes.
example (a b : Nat) : (if true = true then a else b) = a := by dsimp
example (f : 1 < 2 → Nat) : (if h : 1 < 2 then f h else 0) = f (by decide) := by dsimp

-- `simp_all` assumes the premise of an implication.
example (p q r : Prop) (h : p → q) : p → ¬q → r := by simp_all
