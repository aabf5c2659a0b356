/-! The library's facts about containers, used as proofs use them. -/

variable (xs ys : List Nat) (as : Array Nat) (o : Option Nat)

example : (xs ++ ys).reverse.length = ys.length + xs.length := by simp
example : (xs.map (· + 1)).map (· * 2) = xs.map fun x => (x + 1) * 2 := by simp
example (h : 3 ∈ xs.filter (· > 2)) : 3 ∈ ys ++ xs := by simp_all
example : xs.take 2 ++ xs.drop 2 = xs := by simp
example : (xs ++ ys).sum = ys.sum + xs.sum := by simp [Nat.add_comm]
example : (as.push 1).pop.size = as.size := by simp
example : (o.map (· + 1)).isSome = o.isSome := by simp
example (s t : String) : (s ++ t).length = t.length + s.length := by simp [Nat.add_comm]
example (p q : Nat × Nat) (h₁ : p.1 = q.1) (h₂ : p.2 = q.2) : p = q := by ext <;> assumption

-- fails
example : xs ++ ys = ys ++ xs := by simp
--^ error: `simp` made no progress
