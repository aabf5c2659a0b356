/-! Actions with effects. The logic knows nothing of what they do; the evaluator performs them. -/

/-- Stands for everything outside the program. -/
def IO.RealWorld : Type := Unit

/-- An action that gives an `α` or throws an `ε`. -/
def EIO (ε α : Type) : Type := IO.RealWorld → Option (Except ε α)

namespace EIO

variable {ε ε' α β : Type}

/-- Stops the whole program. This is the action that a `panic!` goes on with. -/
protected opaque abort : EIO ε α := fun _ => none

attribute [irreducible] EIO

instance : Inhabited (EIO ε α) := ⟨EIO.abort⟩

protected opaque pure (a : α) : EIO ε α
protected opaque bind (x : EIO ε α) (f : α → EIO ε β) : EIO ε β
protected opaque throw (e : ε) : EIO ε α
protected opaque tryCatch (x : EIO ε α) (handle : ε → EIO ε' α) : EIO ε' α

instance : Monad (EIO ε) where
  pure := EIO.pure
  bind := EIO.bind

instance : MonadExceptOf ε (EIO ε) := ⟨EIO.throw, EIO.tryCatch⟩

instance : MonadFinally (EIO ε) where
  tryFinally' x finalize :=
    EIO.tryCatch x (fun e => finalize none >>= fun _ => EIO.throw e) >>= fun a =>
      finalize (some a) >>= fun b => pure (a, b)

def adapt (f : ε → ε') (x : EIO ε α) : EIO ε' α := x.tryCatch fun e => EIO.throw (f e)

def ofExcept : Except ε α → EIO ε α
  | .ok a => pure a
  | .error e => EIO.throw e

end EIO

/-- An action that cannot throw. -/
def BaseIO : Type → Type := EIO Empty

instance : Monad BaseIO := inferInstanceAs (Monad (EIO Empty))
instance : MonadFinally BaseIO := inferInstanceAs (MonadFinally (EIO Empty))
instance {α : Type} : Inhabited (BaseIO α) := inferInstanceAs (Inhabited (EIO Empty α))

inductive IO.Error where
  | otherError (osCode : UInt32) (details : String)
  | unexpectedEof
  | userError (msg : String)

def IO.userError (s : String) : IO.Error := .userError s

instance : Coe String IO.Error := ⟨IO.userError⟩
instance : Inhabited IO.Error := ⟨.userError "(`Inhabited.default` for `IO.Error`)"⟩

abbrev IO : Type → Type := EIO IO.Error

section

variable {ε α : Type}

private unsafe def BaseIO.widen (act : BaseIO α) : EIO ε α := unsafeCast act

@[implemented_by BaseIO.widen] def BaseIO.toEIO (act : BaseIO α) : EIO ε α := EIO.adapt Empty.elim act

instance : MonadLift BaseIO (EIO ε) := ⟨BaseIO.toEIO⟩

def BaseIO.toIO (act : BaseIO α) : IO α := act.toEIO

def EIO.catchExceptions (act : EIO ε α) (h : ε → BaseIO α) : BaseIO α := EIO.tryCatch act h

def EIO.toBaseIO (act : EIO ε α) : BaseIO (Except ε α) := (Except.ok <$> act).catchExceptions fun e => pure (.error e)

def EIO.toIO (f : ε → IO.Error) (act : EIO ε α) : IO α := act.adapt f

def EIO.toIO' (act : EIO ε α) : IO (Except ε α) := act.toBaseIO.toIO

def IO.toEIO (f : IO.Error → ε) (act : IO α) : EIO ε α := EIO.adapt f act

def IO.lazyPure (fn : Unit → α) : IO α := pure () >>= fun u => pure (fn u)

/-- Performs an action in the middle of a pure computation. -/
unsafe axiom unsafeBaseIO (fn : BaseIO α) : α

unsafe def unsafeEIO (fn : EIO ε α) : Except ε α := unsafeBaseIO fn.toBaseIO

unsafe def unsafeIO (fn : IO α) : Except IO.Error α := unsafeEIO fn

end
