/-! Moving actions between monads. Each class ending in `T` is the reflexive and transitive closure of the one without. -/

universe u v w x

class MonadLift (m : semiOutParam (Type u → Type v)) (n : Type u → Type w) where
  monadLift : {α : Type u} → m α → n α

class MonadLiftT (m : Type u → Type v) (n : Type u → Type w) where
  monadLift : {α : Type u} → m α → n α

export MonadLiftT (monadLift)

abbrev liftM {m : Type u → Type v} {n : Type u → Type w} [self : MonadLiftT m n] {α : Type u} : m α → n α := monadLift

instance instMonadLiftTOfMonadLift (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x) [MonadLift n o]
    [MonadLiftT m n] : MonadLiftT m o :=
  ⟨fun x => MonadLift.monadLift (m := n) (monadLift x)⟩

instance instMonadLiftT (m : Type u → Type v) : MonadLiftT m m := ⟨fun x => x⟩

/-- What the elaborator inserts where both the monad and the result need converting. -/
abbrev Lean.Internal.liftCoeM {m : Type u → Type v} {n : Type u → Type w} {α β : Type u} [MonadLiftT m n]
    [∀ a, CoeT α a β] [Monad n] (x : m α) : n β :=
  (liftM x : n α) >>= fun a => pure (CoeT.coe a)

class MonadEval (m : semiOutParam (Type u → Type v)) (n : Type u → Type w) where
  monadEval : {α : Type u} → m α → n α

class MonadEvalT (m : Type u → Type v) (n : Type u → Type w) where
  monadEval : {α : Type u} → m α → n α

instance {m : Type u → Type v} {n : Type u → Type w} [MonadLift m n] : MonadEval m n := ⟨MonadLift.monadLift⟩

instance (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x) [MonadEval n o] [MonadEvalT m n] :
    MonadEvalT m o :=
  ⟨fun x => MonadEval.monadEval (m := n) (MonadEvalT.monadEval x)⟩

instance (m : Type u → Type v) : MonadEvalT m m := ⟨fun x => x⟩

/-- Lets a transformation of all actions of `m` act on those of `n`. -/
class MonadFunctor (m : semiOutParam (Type u → Type v)) (n : Type u → Type w) where
  monadMap {α : Type u} : ({β : Type u} → m β → m β) → n α → n α

class MonadFunctorT (m : Type u → Type v) (n : Type u → Type w) where
  monadMap {α : Type u} : ({β : Type u} → m β → m β) → n α → n α

export MonadFunctorT (monadMap)

instance (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x) [MonadFunctor n o] [MonadFunctorT m n] :
    MonadFunctorT m o :=
  ⟨fun f => MonadFunctor.monadMap (m := n) (monadMap (m := m) f)⟩

instance monadFunctorRefl (m : Type u → Type v) : MonadFunctorT m m := ⟨fun f => f⟩

/-- Lets actions of `n` run inside `m`. Their further effects come back as a value of type `stM α`. -/
class MonadControl (m : semiOutParam (Type u → Type v)) (n : Type u → Type w) where
  stM : Type u → Type u
  liftWith : {α : Type u} → (({β : Type u} → n β → m (stM β)) → m α) → n α
  restoreM : {α : Type u} → m (stM α) → n α

class MonadControlT (m : Type u → Type v) (n : Type u → Type w) where
  stM : Type u → Type u
  liftWith : {α : Type u} → (({β : Type u} → n β → m (stM β)) → m α) → n α
  restoreM {α : Type u} : stM α → n α

export MonadControlT (stM liftWith restoreM)

instance (m : Type u → Type v) (n : Type u → Type w) (o : Type u → Type x) [MonadControl n o] [MonadControlT m n] :
    MonadControlT m o where
  stM α := stM m n (MonadControl.stM n o α)
  liftWith f := MonadControl.liftWith (m := n) fun outer => liftWith (m := m) fun inner => f fun x => inner (outer x)
  restoreM saved := MonadControl.restoreM (m := n) (restoreM (m := m) saved)

instance (m : Type u → Type v) [Pure m] : MonadControlT m m where
  stM α := α
  liftWith f := f fun x => x
  restoreM x := pure x

def controlAt (m : Type u → Type v) {n : Type u → Type w} [MonadControlT m n] [Bind n] {α : Type u}
    (f : ({β : Type u} → n β → m (stM m n β)) → m (stM m n α)) : n α :=
  liftWith f >>= restoreM

def control {m : Type u → Type v} {n : Type u → Type w} [MonadControlT m n] [Bind n] {α : Type u}
    (f : ({β : Type u} → n β → m (stM m n β)) → m (stM m n α)) : n α :=
  controlAt m f
