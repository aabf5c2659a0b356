/-! A value that every action can read: `ReaderT` and its classes. -/

universe u v w

class MonadReaderOf (ρ : semiOutParam (Type u)) (m : Type u → Type v) where
  read : m ρ

class MonadReader (ρ : outParam (Type u)) (m : Type u → Type v) where
  read : m ρ

class MonadWithReaderOf (ρ : semiOutParam (Type u)) (m : Type u → Type v) where
  withReader {α : Type u} (f : ρ → ρ) (x : m α) : m α

class MonadWithReader (ρ : outParam (Type u)) (m : Type u → Type v) where
  withReader {α : Type u} : (f : ρ → ρ) → (x : m α) → m α

export MonadReader (read)
export MonadWithReader (withReader)

def readThe (ρ : Type u) {m : Type u → Type v} [MonadReaderOf ρ m] : m ρ := MonadReaderOf.read

def withTheReader (ρ : Type u) {m : Type u → Type v} [MonadWithReaderOf ρ m] {α : Type u} (f : ρ → ρ) (x : m α) : m α :=
  MonadWithReaderOf.withReader f x

instance (ρ : Type u) (m : Type u → Type v) [MonadReaderOf ρ m] : MonadReader ρ m := ⟨readThe ρ⟩

instance (ρ : Type u) (m : Type u → Type v) [MonadWithReaderOf ρ m] : MonadWithReader ρ m := ⟨withTheReader ρ⟩

instance {ρ : Type u} {m : Type u → Type v} {n : Type u → Type w} [MonadLift m n] [MonadReaderOf ρ m] :
    MonadReaderOf ρ n :=
  ⟨MonadLift.monadLift (readThe ρ : m ρ)⟩

instance {ρ : Type u} {m n : Type u → Type v} [MonadFunctor m n] [MonadWithReaderOf ρ m] : MonadWithReaderOf ρ n :=
  ⟨fun f => MonadFunctor.monadMap (m := m) (withTheReader ρ f)⟩

def ReaderT (ρ : Type u) (m : Type u → Type v) (α : Type u) : Type (max u v) := ρ → m α

abbrev ReaderM (ρ : Type u) := ReaderT ρ Id

namespace ReaderT

variable {ρ : Type u} {m : Type u → Type v} {α β : Type u}

def mk (x : ρ → m α) : ReaderT ρ m α := x

def run (x : ReaderT ρ m α) (r : ρ) : m α := x r

protected def read [Monad m] : ReaderT ρ m ρ := fun r => pure r

protected def pure [Monad m] (a : α) : ReaderT ρ m α := fun _ => pure a

protected def bind [Monad m] (x : ReaderT ρ m α) (f : α → ReaderT ρ m β) : ReaderT ρ m β :=
  fun r => x r >>= fun a => f a r

protected def adapt {ρ' : Type u} (f : ρ' → ρ) (x : ReaderT ρ m α) : ReaderT ρ' m α := fun r => x (f r)

protected def failure [Alternative m] : ReaderT ρ m α := fun _ => failure

protected def orElse [Alternative m] (x₁ : ReaderT ρ m α) (x₂ : Unit → ReaderT ρ m α) : ReaderT ρ m α :=
  fun r => Alternative.orElse (x₁ r) fun _ => x₂ () r

instance [Monad m] : Monad (ReaderT ρ m) where
  pure := ReaderT.pure
  bind := ReaderT.bind
  map f x := fun r => f <$> x r

instance [Alternative m] [Monad m] : Alternative (ReaderT ρ m) where
  failure := ReaderT.failure
  orElse := ReaderT.orElse

instance [Inhabited (m α)] : Inhabited (ReaderT ρ m α) := ⟨fun _ => default⟩
instance : MonadLift m (ReaderT ρ m) := ⟨fun x _ => x⟩
instance : MonadFunctor m (ReaderT ρ m) := ⟨fun f x r => f (x r)⟩
instance [Monad m] : MonadReaderOf ρ (ReaderT ρ m) := ⟨ReaderT.read⟩
instance : MonadWithReaderOf ρ (ReaderT ρ m) := ⟨fun f x r => x (f r)⟩

instance (ε : Type w) [MonadExceptOf ε m] : MonadExceptOf ε (ReaderT ρ m) where
  throw e := fun _ => throwThe ε e
  tryCatch x handle := fun r => tryCatchThe ε (x r) fun e => handle e r

instance : MonadControl m (ReaderT ρ m) where
  stM α := α
  liftWith f := fun r => f fun x => x r
  restoreM x := fun _ => x

instance [MonadFinally m] : MonadFinally (ReaderT ρ m) := ⟨fun x f r => tryFinally' (x r) fun result => f result r⟩

end ReaderT
