/-! State and exceptions in continuation-passing style, which ask nothing of the monad below. -/

universe u v

def StateCpsT (σ : Type u) (m : Type u → Type v) (α : Type u) := (δ : Type u) → σ → (α → σ → m δ) → m δ

namespace StateCpsT

variable {σ α β : Type u} {m : Type u → Type v}

def runK (x : StateCpsT σ m α) (s : σ) (k : α → σ → m β) : m β := x β s k

def run [Monad m] (x : StateCpsT σ m α) (s : σ) : m (α × σ) := x.runK s fun a s => pure (a, s)

def run' [Monad m] (x : StateCpsT σ m α) (s : σ) : m α := x.runK s fun a _ => pure a

protected def lift [Monad m] (x : m α) : StateCpsT σ m α := fun _ s k => x >>= fun a => k a s

instance : Monad (StateCpsT σ m) where
  pure a := fun _ s k => k a s
  bind x f := fun δ s k => x δ s fun a s => f a δ s k

instance : LawfulMonad (StateCpsT σ m) := .mk' _ (fun _ => rfl) (fun _ _ => rfl) fun _ _ _ => rfl

instance : MonadStateOf σ (StateCpsT σ m) where
  get := fun _ s k => k s s
  set s := fun _ _ k => k ⟨⟩ s
  modifyGet f := fun _ s k => match f s with | (a, s) => k a s

instance [Monad m] : MonadLift m (StateCpsT σ m) := ⟨StateCpsT.lift⟩

end StateCpsT

def ExceptCpsT (ε : Type u) (m : Type u → Type v) (α : Type u) := (β : Type u) → (α → m β) → (ε → m β) → m β

namespace ExceptCpsT

variable {ε α : Type u} {m : Type u → Type v}

def run [Monad m] (x : ExceptCpsT ε m α) : m (Except ε α) := x _ (fun a => pure (.ok a)) fun e => pure (.error e)

def runCatch [Monad m] (x : ExceptCpsT α m α) : m α := x α pure pure

def lift [Monad m] (x : m α) : ExceptCpsT ε m α := fun _ ok _ => x >>= ok

instance : Monad (ExceptCpsT ε m) where
  pure a := fun _ ok _ => ok a
  bind x f := fun β ok error => x β (fun a => f a β ok error) error

instance : LawfulMonad (ExceptCpsT ε m) := .mk' _ (fun _ => rfl) (fun _ _ => rfl) fun _ _ _ => rfl

instance : MonadExceptOf ε (ExceptCpsT ε m) where
  throw e := fun _ _ error => error e
  tryCatch x handle := fun β ok error => x β ok fun e => handle e β ok error

instance [Monad m] : MonadLift m (ExceptCpsT ε m) := ⟨lift⟩

variable {β : Type u} [Monad m]

@[simp] theorem run_pure {x : α} : run (pure x : ExceptCpsT ε m α) = pure (.ok x) := rfl
@[simp] theorem run_lift (x : m α) : run (lift x : ExceptCpsT ε m α) = x >>= fun a => pure (.ok a) := rfl
@[simp] theorem run_throw {e : ε} : run (throw e : ExceptCpsT ε m β) = pure (.error e) := rfl
@[simp] theorem run_bind_lift (x : m α) (f : α → ExceptCpsT ε m β) : run (lift x >>= f) = x >>= fun a => run (f a) := rfl
@[simp] theorem run_bind_throw (e : ε) (f : α → ExceptCpsT ε m β) : run (throw e >>= f) = run (throw e) := rfl
@[simp] theorem runCatch_pure {a : α} : runCatch (pure a : ExceptCpsT α m α) = pure a := rfl
@[simp] theorem runCatch_lift [LawfulMonad m] (x : m α) : runCatch (lift x) = x := bind_pure x
@[simp] theorem runCatch_throw {a : α} : runCatch (throw a : ExceptCpsT α m α) = pure a := rfl
@[simp] theorem runCatch_bind_lift (x : m α) (f : α → ExceptCpsT β m β) :
    runCatch (lift x >>= f) = x >>= fun a => runCatch (f a) := rfl
@[simp] theorem runCatch_bind_throw (e : β) (f : α → ExceptCpsT β m β) : runCatch (throw e >>= f) = pure e := rfl

end ExceptCpsT
