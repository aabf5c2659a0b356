-- The basic tactics, their goals and their errors.
example (p q : Prop) : p ∧ q → q ∧ p := by
  intro ⟨hp, hq⟩
  constructor
  case right => assumption
  case left => exact hq

example (p q r : Prop) (h : p ∨ q) (f : p → r) (g : q → r) : r := by
  cases h
  · apply f; assumption
  · rename_i hq; exact g hq

theorem append_nil (xs : List α) : xs ++ [] = xs := by
  induction xs with
  | nil => rfl
  | cons x xs ih => show x :: (xs ++ []) = _; exact congrArg _ ih

example : ∃ n : Nat, n = 2 ∧ True := by
  refine ⟨?witness, ?_, trivial⟩
  case witness => exact 2
  rfl

example (a b : Nat) (h : a ≤ b) : a ≤ b + 1 := by
  apply Nat.le_trans
  all_goals first | assumption | skip
  apply Nat.le_succ

example (p : Prop) (h : p) : (p ∧ p) ∧ p := by repeat' (first | assumption | constructor)
example : ∀ a b : Nat, a = a := by
  repeat intro _
  trivial

-- fails
example (n m : Nat) (h : n = m) : m = n := by
--^ error: unsolved goals
--| case zero
--| m : Nat
--| h : 0 = m
--| ⊢ m = 0
--|
--| case succ
--| m n✝ : Nat
--| a✝ : n✝ = m → m = n✝
--| h : n✝ + 1 = m
--| ⊢ m = n✝ + 1
  induction n
example (n : Nat) : n = n := by
  -- fails
  cases n with
--^ error: Alternative `succ` has not been provided
  | zero => rfl
example : True := by
  trivial
  -- fails
  trivial
--^ error: No goals to be solved
example : 1 = 2 := by
  -- fails
  rfl
--^ error: Tactic `rfl` failed: The left-hand side
--|   1
--| is not definitionally equal to the right-hand side
--|   2
--|
--| ⊢ 1 = 2
example : True := by
  -- fails
  frobnicate
--^ error: unknown tactic `frobnicate`
example : True := by
  -- fails
  intro h
--^ error: Tactic `introN` failed: There are no additional binders or `let` bindings in the goal to introduce
--|
--| ⊢ True
example : False := by sorry
--^ warning: declaration uses `sorry`
-- fails
example (p : Prop) : p → p → False := by
--^ error: unsolved goals
--| p : Prop
--| h✝ h : p
--| this : True
--| n : Nat := 1
--| ⊢ False
  intro h h
  have : True := trivial
  let n := 1
example : True := by
  -- fails
  repeat skip
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.
