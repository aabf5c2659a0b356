/-! Mutable references, and `ST`, which confines them to one computation. -/

/-- An action whose only effects are on the references of the region `σ`. -/
def ST (σ : Type) : Type → Type := BaseIO

instance {σ : Type} : Monad (ST σ) := inferInstanceAs (Monad BaseIO)
instance {σ α : Type} : Inhabited (ST σ α) := inferInstanceAs (Inhabited (BaseIO α))
instance : MonadLift (ST IO.RealWorld) BaseIO := ⟨fun x => x⟩

/-- The region is arbitrary, so no reference can get out. To the logic an action may give no
result, which is why this needs `Nonempty`. -/
opaque runST {α : Type} [Nonempty α] (f : (σ : Type) → ST σ α) : α

namespace ST

structure Ref (σ α : Type) : Type where
  private mk ::
  private address : Nat

variable {σ α β : Type}

instance [Nonempty α] : Nonempty (Ref σ α) := ⟨⟨0⟩⟩

opaque Prim.mkRef (a : α) : ST σ (Ref σ α)
opaque Prim.Ref.get (r : Ref σ α) : ST σ α
opaque Prim.Ref.swap (r : Ref σ α) (a : α) : ST σ α
opaque Prim.Ref.modifyGet (r : Ref σ α) (f : α → β × α) : ST σ β

variable {m : Type → Type} [MonadLiftT (ST σ) m]

def mkRef (a : α) : m (Ref σ α) := monadLift (Prim.mkRef (σ := σ) a)

namespace Ref

def get (r : Ref σ α) : m α := monadLift (Prim.Ref.get r)

def swap (r : Ref σ α) (a : α) : m α := monadLift (Prim.Ref.swap r a)

def set (r : Ref σ α) (a : α) : m Unit := monadLift (Prim.Ref.swap r a >>= fun _ => pure ())

def modifyGet (r : Ref σ α) (f : α → β × α) : m β := monadLift (Prim.Ref.modifyGet r f)

def modify (r : Ref σ α) (f : α → α) : m Unit := r.modifyGet fun a => ((), f a)

end Ref

end ST

abbrev IO.Ref (α : Type) : Type := ST.Ref IO.RealWorld α

def IO.mkRef {α : Type} (a : α) : BaseIO (IO.Ref α) := ST.Prim.mkRef (σ := IO.RealWorld) a

/-- State that is kept in a reference, and so survives an exception. -/
def StateRefT (σ : Type) (m : Type → Type) : Type → Type := ReaderT (IO.Ref σ) m

namespace StateRefT

variable {σ α : Type} {m : Type → Type}

instance [Monad m] : Monad (StateRefT σ m) := inferInstanceAs (Monad (ReaderT (IO.Ref σ) m))
instance [Inhabited (m α)] : Inhabited (StateRefT σ m α) := ⟨fun _ => default⟩
instance : MonadLift m (StateRefT σ m) := ⟨fun x _ => x⟩
instance : MonadFunctor m (StateRefT σ m) := ⟨fun f x r => f (x r)⟩
instance : MonadControl m (StateRefT σ m) := inferInstanceAs (MonadControl m (ReaderT (IO.Ref σ) m))
instance [Monad m] [Alternative m] : Alternative (StateRefT σ m) := inferInstanceAs (Alternative (ReaderT (IO.Ref σ) m))
instance [MonadFinally m] : MonadFinally (StateRefT σ m) := inferInstanceAs (MonadFinally (ReaderT (IO.Ref σ) m))

instance {ε : Type} [MonadExceptOf ε m] : MonadExceptOf ε (StateRefT σ m) :=
  inferInstanceAs (MonadExceptOf ε (ReaderT (IO.Ref σ) m))

variable [MonadLiftT (ST IO.RealWorld) m]

instance : MonadStateOf σ (StateRefT σ m) where
  get := fun r => ST.Ref.get r
  set s := fun r => ST.Ref.set r s
  modifyGet f := fun r => ST.Ref.modifyGet r f

variable [Monad m]

def run (x : StateRefT σ m α) (s : σ) : m (α × σ) :=
  ST.mkRef (σ := IO.RealWorld) s >>= fun r => x r >>= fun a => r.get >>= fun s => pure (a, s)

def run' (x : StateRefT σ m α) (s : σ) : m α := x.run s >>= fun result => pure result.1

end StateRefT
