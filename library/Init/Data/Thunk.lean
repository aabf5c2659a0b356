/-! Values that are computed when first needed. -/

structure Thunk (α : Type u) : Type u where
  fn : Unit → α

namespace Thunk

variable {α : Type u} {β : Type v}

protected def pure (a : α) : Thunk α := ⟨fun _ => a⟩

protected def get (x : Thunk α) : α := x.fn ()

protected def map (f : α → β) (x : Thunk α) : Thunk β := ⟨fun _ => f x.get⟩

protected def bind (x : Thunk α) (f : α → Thunk β) : Thunk β := ⟨fun _ => (f x.get).get⟩

instance : CoeTail α (Thunk α) := ⟨fun a => ⟨fun _ => a⟩⟩

end Thunk
