/-! Exceptions: `Except`, its transformer, and the classes behind `throw`, `catch` and `finally`. -/

universe u v w

inductive Except (ε : Type u) (α : Type v) where
  | error : ε → Except ε α
  | ok : α → Except ε α

instance {ε : Type u} {α : Type v} [Inhabited ε] : Inhabited (Except ε α) := ⟨.error default⟩

/-- One of the types of exception that `m` has. -/
class MonadExceptOf (ε : semiOutParam (Type u)) (m : Type v → Type w) where
  throw {α : Type v} : ε → m α
  tryCatch {α : Type v} (body : m α) (handler : ε → m α) : m α

/-- The type of exception that `m` has when nothing else is said. -/
class MonadExcept (ε : outParam (Type u)) (m : Type v → Type w) where
  throw {α : Type v} : ε → m α
  tryCatch {α : Type v} (body : m α) (handler : ε → m α) : m α

export MonadExcept (throw tryCatch)

abbrev throwThe (ε : Type u) {m : Type v → Type w} [MonadExceptOf ε m] {α : Type v} (e : ε) : m α :=
  MonadExceptOf.throw e

abbrev tryCatchThe (ε : Type u) {m : Type v → Type w} [MonadExceptOf ε m] {α : Type v} (x : m α)
    (handle : ε → m α) : m α :=
  MonadExceptOf.tryCatch x handle

instance instMonadExceptOfMonadExceptOf (ε : Type u) (m : Type v → Type w) [MonadExceptOf ε m] : MonadExcept ε m where
  throw := throwThe ε
  tryCatch := tryCatchThe ε

namespace MonadExcept

variable {ε : Type u} {m : Type v → Type w}

def ofExcept {α : Type v} [Monad m] [MonadExcept ε m] : Except ε α → m α
  | .ok a => pure a
  | .error e => throw e

protected def orElse [MonadExcept ε m] {α : Type v} (t₁ : m α) (t₂ : Unit → m α) : m α := tryCatch t₁ fun _ => t₂ ()

instance [MonadExcept ε m] {α : Type v} : OrElse (m α) := ⟨MonadExcept.orElse⟩

def orelse' [MonadExcept ε m] {α : Type v} (t₁ t₂ : m α) (useFirstEx := true) : m α :=
  tryCatch t₁ fun first => tryCatch t₂ fun second => throw (bif useFirstEx then first else second)

end MonadExcept

export MonadExcept (ofExcept)

def liftExcept {ε : Type u} {m : Type v → Type w} {α : Type v} [MonadExceptOf ε m] [Pure m] : Except ε α → m α
  | .ok a => pure a
  | .error e => throw e

def observing {ε α : Type u} {m : Type u → Type v} [Monad m] [MonadExcept ε m] (x : m α) : m (Except ε α) :=
  tryCatch (x >>= fun a => pure (.ok a)) fun e => pure (.error e)

class MonadFinally (m : Type u → Type v) where
  /-- Runs `f` after `x` whatever happens, with the result of `x` if there is one. -/
  tryFinally' {α β : Type u} : (x : m α) → (f : Option α → m β) → m (α × β)

export MonadFinally (tryFinally')

def tryFinally {m : Type u → Type v} {α β : Type u} [MonadFinally m] [Functor m] (x : m α) (finalizer : m β) : m α :=
  Prod.fst <$> tryFinally' x fun _ => finalizer

instance Id.finally : MonadFinally Id := ⟨fun x f => (x, f (some x))⟩

namespace Except

variable {ε : Type u} {ε' α β : Type _}

protected def pure (a : α) : Except ε α := ok a

protected def map (f : α → β) : Except ε α → Except ε β
  | error e => error e
  | ok a => ok (f a)

def mapError (f : ε → ε') : Except ε α → Except ε' α
  | error e => error (f e)
  | ok a => ok a

protected def bind (ma : Except ε α) (f : α → Except ε β) : Except ε β :=
  match ma with
  | error e => error e
  | ok a => f a

protected def toBool : Except ε α → Bool
  | ok _ => true
  | error _ => false

abbrev isOk : Except ε α → Bool := Except.toBool

def toOption : Except ε α → Option α
  | ok a => some a
  | error _ => none

protected def tryCatch (ma : Except ε α) (handle : ε → Except ε α) : Except ε α :=
  match ma with
  | ok a => ok a
  | error e => handle e

def orElseLazy (x : Except ε α) (y : Unit → Except ε α) : Except ε α := x.tryCatch fun _ => y ()

instance : Monad (Except ε) where
  pure := Except.pure
  bind := Except.bind
  map := Except.map

instance : MonadExceptOf ε (Except ε) := ⟨error, Except.tryCatch⟩

end Except

def ExceptT (ε : Type u) (m : Type u → Type v) (α : Type u) : Type v := m (Except ε α)

namespace ExceptT

variable {ε : Type u} {m : Type u → Type v}

def mk {α : Type u} (x : m (Except ε α)) : ExceptT ε m α := x

def run {α : Type u} (x : ExceptT ε m α) : m (Except ε α) := x

variable [Monad m] {α β : Type u}

protected def pure (a : α) : ExceptT ε m α := mk (pure (.ok a))

protected def bindCont (f : α → ExceptT ε m β) : Except ε α → m (Except ε β)
  | .ok a => f a
  | .error e => pure (.error e)

protected def bind (ma : ExceptT ε m α) (f : α → ExceptT ε m β) : ExceptT ε m β := mk (ma.run >>= ExceptT.bindCont f)

protected def map (f : α → β) (x : ExceptT ε m α) : ExceptT ε m β := mk (x.run >>= fun result => pure (result.map f))

protected def lift (t : m α) : ExceptT ε m α := mk (Except.ok <$> t)

protected def tryCatch (ma : ExceptT ε m α) (handle : ε → ExceptT ε m α) : ExceptT ε m α :=
  mk <| ma.run >>= fun
    | .ok a => pure (.ok a)
    | .error e => (handle e).run

protected def adapt {ε' : Type u} (f : ε → ε') (x : ExceptT ε m α) : ExceptT ε' m α := mk (Except.mapError f <$> x.run)

instance : Monad (ExceptT ε m) where
  pure := ExceptT.pure
  bind := ExceptT.bind
  map := ExceptT.map

instance : MonadLift (Except ε) (ExceptT ε m) := ⟨fun result => mk (pure result)⟩
instance : MonadLift m (ExceptT ε m) := ⟨ExceptT.lift⟩
instance : MonadFunctor m (ExceptT ε m) := ⟨fun f x => mk (f x.run)⟩
instance [Inhabited ε] : Inhabited (ExceptT ε m α) := ⟨mk (pure default)⟩

instance {ε' : Type u} [MonadExceptOf ε' m] : MonadExceptOf ε' (ExceptT ε m) where
  throw e := mk (throwThe ε' e)
  tryCatch x handle := mk (tryCatchThe ε' x.run fun e => (handle e).run)

instance : MonadExceptOf ε (ExceptT ε m) where
  throw e := mk (pure (.error e))
  tryCatch := ExceptT.tryCatch

instance : MonadControl m (ExceptT ε m) where
  stM := Except ε
  liftWith f := ExceptT.lift (f fun x => x.run)
  restoreM x := mk x

instance [MonadFinally m] : MonadFinally (ExceptT ε m) where
  tryFinally' x f := mk <|
    tryFinally' x.run (fun result => (f (result.bind Except.toOption)).run) >>= fun (first, second) =>
      pure (second.bind fun b => first.map fun a => (a, b))

end ExceptT
