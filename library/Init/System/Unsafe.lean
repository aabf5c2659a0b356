import Init.System.UInt

/-! Functions that mean one thing to the logic and do another when run. -/

universe u v

/-- Treats a value as one of another type. The compiler erases the call. -/
unsafe axiom unsafeCast {α : Sort u} {β : Sort v} (a : α) : β

/-- Where a value is stored, or for a small one the value itself. -/
unsafe axiom ptrAddrUnsafe {α : Type u} (a : α) : USize

/-- Whether both are the same object, which implies that they are equal. -/
unsafe axiom ptrEq {α : Type u} (a b : α) : Bool

private def Nat.runRec {motive : Nat → Sort u} (zero : motive .zero) (succ : (n : Nat) → motive n → motive n.succ) :
    (t : Nat) → motive t
  | .zero => zero
  | .succ n => succ n (runRec zero succ n)

attribute [implemented_by Nat.runRec] Nat.rec

/-- A computation that Lean may run in parallel. Here it runs at once. -/
structure Task (α : Type u) : Type u where
  pure ::
  get : α

namespace Task

variable {α : Type u} {β : Type v}

instance [Inhabited α] : Inhabited (Task α) := ⟨⟨default⟩⟩

protected def spawn (fn : Unit → α) (prio : Nat := 0) : Task α := ⟨fn ()⟩

protected def map (f : α → β) (x : Task α) (prio : Nat := 0) (sync := false) : Task β := ⟨f x.get⟩

protected def bind (x : Task α) (f : α → Task β) (prio : Nat := 0) (sync := false) : Task β := f x.get

end Task
