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
#check some?
#check other
-- fails
end
-- fails
open Nowhere
-- fails
set_option nonsense true
-- fails
set_option maxRecDepth true
axiom oracle : Nat
opaque secret : Nat := 1
-- fails
example : secret = 1 := rfl
#print axioms Classical.em
#print oracle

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
#check 1
