/-! A value that actions can change: `StateT` and its classes. -/

universe u v w

class MonadStateOf (σ : semiOutParam (Type u)) (m : Type u → Type v) where
  get : m σ
  set : σ → m PUnit
  /-- Hands the state over to the function, which can therefore update it in place. -/
  modifyGet {α : Type u} : (σ → α × σ) → m α

class MonadState (σ : outParam (Type u)) (m : Type u → Type v) where
  get : m σ
  set : σ → m PUnit
  modifyGet {α : Type u} : (σ → α × σ) → m α

export MonadStateOf (set)
export MonadState (get modifyGet)

abbrev getThe (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] : m σ := MonadStateOf.get

abbrev modifyThe (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] (f : σ → σ) : m PUnit :=
  MonadStateOf.modifyGet fun s => (PUnit.unit, f s)

abbrev modifyGetThe {α : Type u} (σ : Type u) {m : Type u → Type v} [MonadStateOf σ m] (f : σ → α × σ) : m α :=
  MonadStateOf.modifyGet f

instance instMonadStateOfMonadStateOf (σ : Type u) (m : Type u → Type v) [MonadStateOf σ m] : MonadState σ m where
  get := getThe σ
  set := MonadStateOf.set
  modifyGet := MonadStateOf.modifyGet

def modify {σ : Type u} {m : Type u → Type v} [MonadState σ m] (f : σ → σ) : m PUnit :=
  modifyGet fun s => (PUnit.unit, f s)

def getModify {σ : Type u} {m : Type u → Type v} [MonadState σ m] (f : σ → σ) : m σ := modifyGet fun s => (s, f s)

instance instMonadStateOfOfMonadLift {σ : Type u} {m : Type u → Type v} {n : Type u → Type w} [MonadLift m n]
    [MonadStateOf σ m] : MonadStateOf σ n where
  get := MonadLift.monadLift (getThe σ : m σ)
  set s := MonadLift.monadLift (set s : m PUnit)
  modifyGet f := MonadLift.monadLift (m := m) (modifyGetThe σ f)

def StateT (σ : Type u) (m : Type u → Type v) (α : Type u) : Type (max u v) := σ → m (α × σ)

@[reducible] def StateM (σ α : Type u) : Type u := StateT σ Id α

namespace StateT

variable {σ : Type u} {m : Type u → Type v}

def mk {α : Type u} (x : σ → m (α × σ)) : StateT σ m α := x

def run {α : Type u} (x : StateT σ m α) (s : σ) : m (α × σ) := x s

def run' [Functor m] {α : Type u} (x : StateT σ m α) (s : σ) : m α := (·.1) <$> x s

variable [Monad m] {α β : Type u}

protected def pure (a : α) : StateT σ m α := fun s => pure (a, s)

protected def bind (x : StateT σ m α) (f : α → StateT σ m β) : StateT σ m β := fun s => x s >>= fun (a, s) => f a s

protected def map (f : α → β) (x : StateT σ m α) : StateT σ m β := fun s => x s >>= fun (a, s) => pure (f a, s)

protected def get : StateT σ m σ := fun s => pure (s, s)

protected def set (s : σ) : StateT σ m PUnit := fun _ => pure (⟨⟩, s)

protected def modifyGet (f : σ → α × σ) : StateT σ m α := fun s => pure (f s)

protected def lift (t : m α) : StateT σ m α := fun s => t >>= fun a => pure (a, s)

protected def failure [Alternative m] : StateT σ m α := fun _ => failure

protected def orElse [Alternative m] (x₁ : StateT σ m α) (x₂ : Unit → StateT σ m α) : StateT σ m α :=
  fun s => Alternative.orElse (x₁ s) fun _ => x₂ () s

instance : Monad (StateT σ m) where
  pure := StateT.pure
  bind := StateT.bind
  map := StateT.map

instance [Alternative m] : Alternative (StateT σ m) where
  failure := StateT.failure
  orElse := StateT.orElse

instance : MonadLift m (StateT σ m) := ⟨StateT.lift⟩
instance : MonadFunctor m (StateT σ m) := ⟨fun f x s => f (x s)⟩
instance : MonadStateOf σ (StateT σ m) := ⟨StateT.get, StateT.set, StateT.modifyGet⟩

instance (ε : Type w) [MonadExceptOf ε m] : MonadExceptOf ε (StateT σ m) where
  throw e := StateT.lift (throwThe ε e)
  tryCatch x handle := fun s => tryCatchThe ε (x s) fun e => handle e s

instance : MonadControl m (StateT σ m) where
  stM α := α × σ
  liftWith f := fun s => f (fun x => x s) >>= fun a => pure (a, s)
  restoreM x := fun _ => x

instance [MonadFinally m] : MonadFinally (StateT σ m) where
  tryFinally' x f := fun s =>
    tryFinally' (x s) (fun | some (a, later) => f (some a) later | none => f none s) >>= fun (first, b, last) =>
      pure ((first.1, b), last)

end StateT
