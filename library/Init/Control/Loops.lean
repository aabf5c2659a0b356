/-! What `for`, `while` and `repeat` rest on. -/

universe u v w x

/-- Whether a loop ends or goes on, and with which state. -/
inductive ForInStep (α : Type u) where
  | done : α → ForInStep α
  | yield : α → ForInStep α

def ForInStep.value {α : Type u} : ForInStep α → α
  | .done a | .yield a => a

instance {α : Type u} [Inhabited α] : Inhabited (ForInStep α) := ⟨.done default⟩

class ForIn (m : Type u₁ → Type u₂) (ρ : Type u) (α : outParam (Type v)) where
  forIn {β : Type u₁} (xs : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β

/-- Loops whose body gets a proof that the element is in the collection. -/
class ForIn' (m : Type u₁ → Type u₂) (ρ : Type u) (α : outParam (Type v)) (d : outParam (Membership α ρ)) where
  forIn' {β : Type u₁} (x : ρ) (b : β) (f : (a : α) → a ∈ x → β → m (ForInStep β)) : m β

class ForM (m : Type u → Type v) (γ : Type w₁) (α : outParam (Type w₂)) where
  forM (coll : γ) (f : α → m PUnit) : m PUnit

export ForIn (forIn)
export ForIn' (forIn')
export ForM (forM)

instance (priority := 500) instForInOfForIn' {m : Type w → Type x} {ρ : Type u} {α : Type v} {d : Membership α ρ}
    [ForIn' m ρ α d] : ForIn m ρ α :=
  ⟨fun xs b f => forIn' xs b fun a _ => f a⟩

/-- A loop from `forM`: the state rides in `StateT`, and an early end is an exception. -/
def ForM.forIn {m : Type u → Type v} {β : Type u} {ρ : Type w} {α : Type x} [Monad m]
    [ForM (StateT β (ExceptT β m)) ρ α] (x : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β :=
  let step (a : α) : StateT β (ExceptT β m) PUnit := fun b => ExceptT.mk <| f a b >>= fun
    | .yield b => pure (.ok (⟨⟩, b))
    | .done b => pure (.error b)
  ((forM x step).run b).run >>= fun
    | .ok (_, b) | .error b => pure b

instance {m : Type u → Type v} {α : Type w} [Monad m] : ForM m (Option α) α := ⟨Option.forM⟩

instance {m : Type u → Type v} {α : Type w} [Monad m] : ForIn' m (Option α) α inferInstance where
  forIn' x b f :=
    match x with
    | some a => f a rfl b >>= fun step => pure step.value
    | none => pure b

/-- The endless collection that `repeat` runs over. -/
inductive Lean.Loop where
  | mk

partial def Lean.Loop.run {β : Type u} {m : Type u → Type v} [Monad m] (f : Unit → β → m (ForInStep β)) [Nonempty β]
    (b : β) : m β :=
  f () b >>= fun
    | .done b => pure b
    | .yield b => run f b

def Lean.Loop.forIn {β : Type u} {m : Type u → Type v} [Monad m] (_ : Loop) (init : β)
    (f : Unit → β → m (ForInStep β)) : m β :=
  haveI : Nonempty β := ⟨init⟩
  run f init

instance {m : Type u → Type v} [Monad m] : ForIn m Lean.Loop Unit := ⟨Lean.Loop.forIn⟩

namespace Std

/-- A source of values, taken one at a time. All but the first collection of a `for` are read as streams. -/
class Stream (stream : Type u) (value : outParam (Type v)) : Type (max u v) where
  next? : stream → Option (value × stream)

class ToStream (collection : Type u) (stream : outParam (Type u)) where
  toStream : collection → stream

export ToStream (toStream)

partial def Stream.visit {ρ : Type u} {α : Type v} {m : Type w → Type x} {β : Type w} [Stream ρ α] [Monad m] [Nonempty β]
    (f : α → β → m (ForInStep β)) (s : ρ) (b : β) : m β :=
  match Stream.next? s with
  | none => pure b
  | some (a, rest) => f a b >>= fun
    | .done b => pure b
    | .yield b => visit f rest b

protected def Stream.forIn {ρ : Type u} {α : Type v} {m : Type w → Type x} {β : Type w} [Stream ρ α] [Monad m]
    (s : ρ) (b : β) (f : α → β → m (ForInStep β)) : m β :=
  haveI : Nonempty β := ⟨b⟩
  visit f s b

instance (priority := low) {ρ : Type u} {α : Type v} {m : Type w → Type x} [Monad m] [Stream ρ α] : ForIn m ρ α :=
  ⟨Stream.forIn⟩

instance {ρ γ α β : Type _} [Stream ρ α] [Stream γ β] : Stream (ρ × γ) (α × β) :=
  ⟨fun (s, t) => (Stream.next? s).bind fun (a, s) => (Stream.next? t).map fun (b, t) => ((a, b), (s, t))⟩

end Std

export Std (Stream ToStream)
export Std.ToStream (toStream)

namespace Stream
export Std.Stream (next?)
end Stream

namespace Nat

variable {m : Type u → Type v} {α : Type u}

def foldM [Monad m] (n : Nat) (f : (i : Nat) → i < n → α → m α) (init : α) : m α := loop n 0 init
where
  loop : (rounds i : Nat) → α → m α
    | 0, _, a => pure a
    | rounds + 1, i, a => if h : i < n then f i h a >>= loop rounds (i + 1) else pure a

def forM {m : Type → Type v} [Monad m] (n : Nat) (f : (i : Nat) → i < n → m Unit) : m Unit :=
  n.foldM (fun i h _ => f i h) ()

end Nat
