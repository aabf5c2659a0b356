/-! State and exceptions in one monad. An exception keeps the state that it was thrown in. -/

universe u

inductive EStateM.Result (ε σ α : Type u) where
  | ok : α → σ → Result ε σ α
  | error : ε → σ → Result ε σ α

def EStateM (ε σ α : Type u) := σ → EStateM.Result ε σ α

namespace EStateM

variable {ε σ α β δ : Type u}

instance [Inhabited ε] [Inhabited σ] : Inhabited (Result ε σ α) := ⟨.error default default⟩
instance [Inhabited ε] : Inhabited (EStateM ε σ α) := ⟨fun s => .error default s⟩

/-- The part of the state that a handler gets back as it was. -/
class Backtrackable (δ : outParam (Type u)) (σ : Type u) where
  save : σ → δ
  restore : σ → δ → σ

instance nonBacktrackable : Backtrackable PUnit σ := ⟨fun _ => ⟨⟩, fun s _ => s⟩

def run (x : EStateM ε σ α) (s : σ) : Result ε σ α := x s

def run' (x : EStateM ε σ α) (s : σ) : Option α :=
  match x s with
  | .ok a _ => some a
  | .error _ _ => none

protected def pure (a : α) : EStateM ε σ α := fun s => .ok a s

protected def bind (x : EStateM ε σ α) (f : α → EStateM ε σ β) : EStateM ε σ β := fun s =>
  match x s with
  | .ok a s => f a s
  | .error e s => .error e s

protected def map (f : α → β) (x : EStateM ε σ α) : EStateM ε σ β := x.bind fun a => EStateM.pure (f a)

protected def seqRight (x : EStateM ε σ α) (y : Unit → EStateM ε σ β) : EStateM ε σ β := x.bind fun _ => y ()

protected def get : EStateM ε σ σ := fun s => .ok s s

protected def set (s : σ) : EStateM ε σ PUnit := fun _ => .ok ⟨⟩ s

protected def modifyGet (f : σ → α × σ) : EStateM ε σ α := fun s =>
  match f s with
  | (a, s) => .ok a s

protected def throw (e : ε) : EStateM ε σ α := fun s => .error e s

protected def tryCatch [Backtrackable δ σ] (x : EStateM ε σ α) (handle : ε → EStateM ε σ α) : EStateM ε σ α := fun s =>
  let saved := Backtrackable.save s
  match x s with
  | .ok a s => .ok a s
  | .error e s => handle e (Backtrackable.restore s saved)

protected def orElse [Backtrackable δ σ] (x₁ : EStateM ε σ α) (x₂ : Unit → EStateM ε σ α) : EStateM ε σ α :=
  x₁.tryCatch fun _ => x₂ ()

def adaptExcept {ε' : Type u} (f : ε → ε') (x : EStateM ε σ α) : EStateM ε' σ α := fun s =>
  match x s with
  | .ok a s => .ok a s
  | .error e s => .error (f e) s

def fromStateM {ε σ α : Type} (x : StateM σ α) : EStateM ε σ α := EStateM.modifyGet x

instance instMonad : Monad (EStateM ε σ) where
  pure := EStateM.pure
  bind := EStateM.bind
  map := EStateM.map
  seqRight := EStateM.seqRight

instance [Backtrackable δ σ] : OrElse (EStateM ε σ α) := ⟨EStateM.orElse⟩
instance : MonadStateOf σ (EStateM ε σ) := ⟨EStateM.get, EStateM.set, EStateM.modifyGet⟩
instance [Backtrackable δ σ] : MonadExceptOf ε (EStateM ε σ) := ⟨EStateM.throw, EStateM.tryCatch⟩

instance : MonadFinally (EStateM ε σ) where
  tryFinally' x f := fun s =>
    match x s with
    | .ok a s => (f (some a)).map (Prod.mk a) s
    | .error e s => (f none).bind (fun _ => EStateM.throw e) s

end EStateM
