-- Namespaces, sections, `open`, `variable` and options.
namespace Outer.Inner
def value := 1
protected def guarded := 2
private def hidden := 3
end Inner
example := Inner.value + Inner.hidden
end Outer
open Outer.Inner
example := value
-- fails
example := guarded
--^ error: Unknown identifier `guarded`
--|
--| Hint: Did you mean `Outer.Inner.guarded` or `guard`?
open Outer.Inner renaming guarded → exposed
example := exposed
section Named
universe u
variable (α : Type u) [Inhabited α] (unused : Nat)
def some? : Option α := some default
variable {α}
def other : α := default
-- fails
end Wrong
--^ error: Invalid name after `end`: Expected `Named`, but found `Wrong`
#check some?
--^ information: some?.{u} (α : Type u) [Inhabited α] : Option α
#check other
--^ information: other.{u} {α : Type u} [Inhabited α] : α
-- fails
end
--^ error: Invalid `end`: There is no current scope to end
-- fails
open Nowhere
--^ error: unknown namespace `Nowhere`
-- fails
set_option nonsense true
--^ error: Unknown option `nonsense`
-- fails
set_option grind.warning false
--^ error: not supported: the option `grind.warning`
-- fails
set_option maxRecDepth true
--^ error: the option `maxRecDepth` takes a number
axiom oracle : Nat
opaque secret : Nat := 1
-- fails
example : secret = 1 := rfl
--^ error: Type mismatch
--|   rfl
--| has type
--|   ?_ = ?_
--| but is expected to have type
--|   secret = 1
--|
--| Hint: The types differ where the first has
--|   secret
--| and the second has
--|   1
#print axioms Classical.em
--^ information: 'Classical.em' depends on axioms: [propext, Classical.choice, Quot.sound]
#print oracle
--^ information: axiom oracle : Nat

/-- info: value : Nat -/
#guard_msgs in
#check (value)
/-- error: Unknown identifier `nothing` -/
#guard_msgs in
#check nothing
#guard_msgs (drop error) in
#check nothing
/-- info: wrong -/
-- fails
#guard_msgs in
--^ error: Docstring on `#guard_msgs` does not match generated message:
--|
--| info: 1 : Nat
#check 1
--^ information: 1 : Nat
