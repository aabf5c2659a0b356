/-! The standard monads are lawful, and `run` says what each of their operations does. -/

universe u v
variable {m : Type u → Type v} {α β ε ρ σ : Type u}

namespace Id

theorem ext {x y : Id α} (h : x.run = y.run) : x = y := h

@[simp] theorem run_pure (a : α) : (pure a : Id α).run = a := rfl
@[simp] theorem run_bind (x : Id α) (f : α → Id β) : (x >>= f).run = (f x.run).run := rfl
@[simp] theorem run_map (x : Id α) (f : α → β) : (f <$> x).run = f x.run := rfl

instance : LawfulMonad Id := .mk' Id (fun _ => rfl) (fun _ _ => rfl) fun _ _ _ => rfl

end Id

namespace Option

@[simp] theorem pure_def : (pure : α → Option α) = some := rfl
@[simp] theorem bind_eq_bind : (bind : Option α → (α → Option β) → Option β) = Option.bind := rfl
@[simp] theorem map_eq_map {f : α → β} : (Functor.map f : Option α → Option β) = Option.map f := rfl

instance : LawfulMonad Option :=
  .mk' Option (fun x => by cases x <;> rfl) (fun _ _ => rfl) (fun x _ _ => by cases x <;> rfl)
    (bind_pure_comp := fun _ x => by cases x <;> rfl)

end Option

instance : LawfulMonad (Except ε) :=
  .mk' (Except ε) (fun x => by cases x <;> rfl) (fun _ _ => rfl) (fun x _ _ => by cases x <;> rfl)
    (bind_pure_comp := fun _ x => by cases x <;> rfl)

namespace ReaderT

theorem ext {x y : ReaderT ρ m α} (h : ∀ ctx, x.run ctx = y.run ctx) : x = y := funext h

variable [Monad m] (ctx : ρ)

@[simp] theorem run_pure (a : α) : (pure a : ReaderT ρ m α).run ctx = pure a := rfl
@[simp] theorem run_bind (x : ReaderT ρ m α) (f : α → ReaderT ρ m β) :
    (x >>= f).run ctx = x.run ctx >>= fun a => (f a).run ctx := rfl
@[simp] theorem run_map (f : α → β) (x : ReaderT ρ m α) : (f <$> x).run ctx = f <$> x.run ctx := rfl
@[simp] theorem run_read : (read : ReaderT ρ m ρ).run ctx = pure ctx := rfl

instance [LawfulMonad m] : LawfulMonad (ReaderT ρ m) :=
  .mk' _ (fun x => ext fun r => id_map (x.run r)) (fun a f => ext fun r => pure_bind a fun a => (f a).run r)
    (fun x _ _ => ext fun r => bind_assoc (x.run r) _ _) (bind_pure_comp := fun f x => ext fun r => bind_pure_comp f (x.run r))

end ReaderT

namespace StateT

theorem ext {x y : StateT σ m α} (h : ∀ s, x.run s = y.run s) : x = y := funext h

variable [Monad m]

@[simp] theorem run'_eq (x : StateT σ m α) (s : σ) : x.run' s = (·.1) <$> x.run s := rfl
@[simp] theorem run_pure (a : α) (s : σ) : (pure a : StateT σ m α).run s = pure (a, s) := rfl
@[simp] theorem run_bind (x : StateT σ m α) (f : α → StateT σ m β) (s : σ) :
    (x >>= f).run s = x.run s >>= fun p => (f p.1).run p.2 := rfl
@[simp] theorem run_map [LawfulMonad m] (f : α → β) (x : StateT σ m α) (s : σ) :
    (f <$> x).run s = (fun p => (f p.1, p.2)) <$> x.run s := bind_pure_comp (fun p => (f p.1, p.2)) (x.run s)
@[simp] theorem run_get (s : σ) : (get : StateT σ m σ).run s = pure (s, s) := rfl
@[simp] theorem run_set (s s' : σ) : (set s' : StateT σ m PUnit).run s = pure (⟨⟩, s') := rfl
@[simp] theorem run_modify (f : σ → σ) (s : σ) : (modify f : StateT σ m PUnit).run s = pure (⟨⟩, f s) := rfl
@[simp] theorem run_modifyGet (f : σ → α × σ) (s : σ) : (modifyGet f : StateT σ m α).run s = pure ((f s).1, (f s).2) := rfl
@[simp] theorem run_lift (x : m α) (s : σ) : (StateT.lift x : StateT σ m α).run s = x >>= fun a => pure (a, s) := rfl

instance [LawfulMonad m] : LawfulMonad (StateT σ m) :=
  .mk' _ (fun x => ext fun s => bind_pure (x.run s)) (fun a _ => ext fun s => pure_bind (a, s) _)
    fun x _ _ => ext fun s => bind_assoc (x.run s) _ _

end StateT

namespace ExceptT

theorem ext {x y : ExceptT ε m α} (h : x.run = y.run) : x = y := h

variable [Monad m]

@[simp] theorem run_pure (x : α) : (pure x : ExceptT ε m α).run = pure (.ok x) := rfl
@[simp] theorem run_lift (x : m α) : (ExceptT.lift x : ExceptT ε m α).run = Except.ok <$> x := rfl
@[simp] theorem run_throw {e : ε} : (throw e : ExceptT ε m β).run = pure (.error e) := rfl
theorem run_bind (x : ExceptT ε m α) (f : α → ExceptT ε m β) :
    (x >>= f).run = x.run >>= fun | .ok a => (f a).run | .error e => pure (.error e) :=
  bind_congr (m := m) fun | .ok _ | .error _ => rfl
@[simp] theorem bind_throw [LawfulMonad m] {e : ε} (f : α → ExceptT ε m β) : throw e >>= f = throw e :=
  pure_bind (m := m) (Except.error e) (ExceptT.bindCont f)

instance [LawfulMonad m] : LawfulMonad (ExceptT ε m) :=
  .mk' _ (fun x => ext ((bind_congr fun result => by cases result <;> rfl).trans (bind_pure x.run)))
    (fun a f => ext (pure_bind (Except.ok a) (ExceptT.bindCont f)))
    (fun x f g => ext ((bind_assoc x.run (ExceptT.bindCont f) (ExceptT.bindCont g)).trans (bind_congr fun
      | .ok _ => rfl
      | .error e => pure_bind (Except.error e) (ExceptT.bindCont g))))
    (bind_pure_comp := fun _ x => ext (bind_congr (x := x.run) fun result => by cases result <;> rfl))

end ExceptT

namespace OptionT

theorem ext {x y : OptionT m α} (h : x.run = y.run) : x = y := h

variable [Monad m]

@[simp] theorem run_pure (x : α) : (pure x : OptionT m α).run = pure (some x) := rfl
@[simp] theorem run_failure : (failure : OptionT m α).run = pure none := rfl

instance [LawfulMonad m] : LawfulMonad (OptionT m) :=
  .mk' _ (fun x => ext ((bind_congr fun result => by cases result <;> rfl).trans (bind_pure x.run)))
    (fun a _ => ext (pure_bind (some a) _))
    fun x _ _ => ext ((bind_assoc x.run _ _).trans (bind_congr fun
      | some _ => rfl
      | none => pure_bind none _))

end OptionT

instance : LawfulMonad (EStateM ε σ) :=
  .mk' _ (fun x => funext fun s => by show EStateM.bind x _ s = _; unfold EStateM.bind; cases x s <;> rfl) (fun _ _ => rfl)
    fun x _ _ => funext fun s => by
      show EStateM.bind (EStateM.bind x _) _ s = EStateM.bind x _ s
      unfold EStateM.bind
      cases x s <;> rfl
