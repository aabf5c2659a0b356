/-! What would never end is an error at the culprit, and the next command is checked. -/

example : True := by
  skip
  repeat skip
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.

example (f : Nat → Nat) (h : ∀ x, f x = f (f x)) : f 1 = 3 := by
  skip
  simp [h]
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.

example : 1 = 0 := by
  cases 1
  rfl
  apply ?succ
--^ error: Tactic `apply` failed: the term depends on the goal itself
--|
--| case succ
--| n✝ : Nat
--| ⊢ n✝ + 1 = 0

syntax "wider " term,* : term
macro_rules | `(wider $xs,*) => `(wider $xs,*, $xs,*)
def widest : Nat :=
  wider 1
--^ error: this macro's output has grown to more than 1048576 nodes

syntax "deeper " term : term
macro_rules | `(deeper $x) => `(deeper ($x + $x))
def deepest : Nat :=
  deeper 1
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.

syntax "longer " str : term
macro_rules | `(longer $x:str) => `(longer $(Lean.quote (x.getString ++ x.getString)):str)
#check longer "a"
--^ error: this token or name has grown to more than 16777216 bytes

class Endless (α : Type) where
instance [Endless (List α)] : Endless α := {}
#synth Endless Nat
--^ error: failed to synthesize
--|   Endless Nat

#eval 2 ^ 2 ^ 40
--^ error: the result of this arithmetic would have more than 33554432 bits
example : 2 ^ 2 ^ 40 = 0 := by decide
--^ error: the result of this arithmetic would have more than 33554432 bits
