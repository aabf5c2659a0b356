-- A block with no tactic under it leaves its goal open, and is no syntax error.
example : Nat := by
--^ error: unsolved goals
--| ⊢ Nat

-- A nested block must be indented more than the tactic that opens it.
example : True := by
  have : 1 = 1 := by
--^ error: unsolved goals
--| ⊢ 1 = 1
  trivial

-- And an outermost one more than its command, unless it is in braces.
example : True := by
--^ error: unsolved goals
--| ⊢ True
trivial
--^ error: unexpected identifier; expected command

example : True := by
{ trivial }
