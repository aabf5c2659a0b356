/-! Failure without a reason: `Option` as a monad, and its transformer. -/

universe u v w

instance : Functor Option := { map := Option.map }

instance : Monad Option where
  pure := some
  bind := Option.bind
  map := Option.map

instance : Alternative Option where
  failure := none
  orElse := Option.orElse

def liftOption {m : Type u → Type v} {α : Type u} [Alternative m] : Option α → m α
  | some a => pure a
  | none => failure

namespace Option

variable {m : Type u → Type v} {α : Type w} {β : Type u}

protected def tryCatch (x : Option α) (handle : Unit → Option α) : Option α := x.orElse handle

instance : MonadExceptOf Unit Option := ⟨fun _ => none, Option.tryCatch⟩

protected def mapM [Applicative m] (f : α → m β) : Option α → m (Option β)
  | some a => some <$> f a
  | none => pure none

protected def bindM [Pure m] (f : α → m (Option β)) : Option α → m (Option β)
  | some a => f a
  | none => pure none

protected def forM [Pure m] : Option α → (α → m PUnit) → m PUnit
  | some a, f => f a
  | none, _ => pure ⟨⟩

protected def filterM {m : Type → Type v} {α : Type} [Applicative m] (p : α → m Bool) : Option α → m (Option α)
  | some a => (fun keep => bif keep then some a else none) <$> p a
  | none => pure none

def getM [Alternative m] (x : Option β) : m β := liftOption x

def getDM [Pure m] (x : Option β) (y : m β) : m β :=
  match x with
  | some a => pure a
  | none => y

def elimM [Monad m] {α : Type u} (x : m (Option α)) (y : m β) (z : α → m β) : m β :=
  x >>= fun
    | some a => z a
    | none => y

def sequence [Applicative m] (x : Option (m β)) : m (Option β) := x.mapM id

end Option

def OptionT (m : Type u → Type v) (α : Type u) : Type v := m (Option α)

namespace OptionT

variable {m : Type u → Type v}

protected def mk {α : Type u} (x : m (Option α)) : OptionT m α := x

def run {α : Type u} (x : OptionT m α) : m (Option α) := x

variable [Monad m] {α β : Type u}

protected def pure (a : α) : OptionT m α := OptionT.mk (pure (some a))

protected def bind (x : OptionT m α) (f : α → OptionT m β) : OptionT m β :=
  OptionT.mk <| x.run >>= fun
    | some a => (f a).run
    | none => pure none

protected def fail : OptionT m α := OptionT.mk (pure none)

protected def orElse (x : OptionT m α) (y : Unit → OptionT m α) : OptionT m α :=
  OptionT.mk <| x.run >>= fun
    | some a => pure (some a)
    | none => (y ()).run

protected def lift (x : m α) : OptionT m α := OptionT.mk (x >>= fun a => pure (some a))

protected def tryCatch (x : OptionT m α) (handle : PUnit → OptionT m α) : OptionT m α := x.orElse fun _ => handle ⟨⟩

instance : Monad (OptionT m) where
  pure := OptionT.pure
  bind := OptionT.bind

instance : Alternative (OptionT m) where
  failure := OptionT.fail
  orElse := OptionT.orElse

instance : Inhabited (OptionT m α) := ⟨OptionT.fail⟩
instance : MonadLift m (OptionT m) := ⟨OptionT.lift⟩
instance : MonadFunctor m (OptionT m) := ⟨fun f x => OptionT.mk (f x.run)⟩
instance : MonadExceptOf Unit (OptionT m) := ⟨fun _ => OptionT.fail, OptionT.tryCatch⟩

instance (ε : Type u) [MonadExceptOf ε m] : MonadExceptOf ε (OptionT m) where
  throw e := OptionT.mk (throwThe ε e)
  tryCatch x handle := OptionT.mk (tryCatchThe ε x.run fun e => (handle e).run)

instance : MonadControl m (OptionT m) where
  stM := Option
  liftWith f := OptionT.lift (f fun x => x.run)
  restoreM x := OptionT.mk x

instance [MonadFinally m] : MonadFinally (OptionT m) where
  tryFinally' x f := OptionT.mk <|
    tryFinally' x.run (fun result => (f (result.bind id)).run) >>= fun (first, second) =>
      pure (second.bind fun b => first.map fun a => (a, b))

end OptionT
