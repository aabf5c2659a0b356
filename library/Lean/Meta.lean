/-! `MetaM`: metavariables, local contexts, types, reduction and unification. -/

namespace Lean

inductive MetavarKind where
  | natural | synthetic | syntheticOpaque

structure MetavarDecl where
  userName : Name
  lctx : LocalContext
  type : Expr
  kind : MetavarKind

def MetavarDecl.localInstances (_ : MetavarDecl) : LocalInstances := #[]

namespace Meta

export Lean (MetaM)

inductive TransparencyMode where
  | all | default | reducible | instances

protected opaque currentContext : MetaM LocalContext
protected opaque setContext (lctx : LocalContext) : MetaM Unit
protected opaque declareLocal (name : Name) (bi : BinderInfo) (type : Expr) : MetaM Expr
protected opaque declareLet (name : Name) (type val : Expr) : MetaM Expr
protected opaque openForall (type : Expr) (limit : Nat) (reduce : Bool) : MetaM (Array FVarId × Expr)
protected opaque openLambda (e : Expr) (limit : Nat) : MetaM (Array FVarId × Expr)
protected opaque openWithHoles (e : Expr) (limit : Nat) (reduce : Bool) : MetaM (Array Expr × Array BinderInfo × Expr)
protected opaque setTransparency (mode : TransparencyMode) : MetaM Unit
protected opaque newMVar (lctx : LocalContext) (type : Expr) (kind : MetavarKind) (userName : Name) : MetaM Expr
protected opaque instantiate (e : Expr) : MetaM Expr
protected opaque assignMVar (mvarId : MVarId) (val : Expr) : MetaM Unit
protected opaque isMVarAssigned (mvarId : MVarId) : MetaM Bool
protected opaque evaluate {α : Type} (e : Expr) : MetaM α

opaque getTransparency : MetaM TransparencyMode
/-- Runs `k`, in which the metavariables that exist now cannot be assigned. -/
opaque withNewMCtxDepth {α : Type} (k : MetaM α) : MetaM α
opaque mkFreshLevelMVar : MetaM Level
opaque getMVars (e : Expr) : MetaM (Array MVarId)
opaque mkLambdaFVars (xs : Array Expr) (e : Expr) : MetaM Expr
opaque mkForallFVars (xs : Array Expr) (e : Expr) : MetaM Expr

opaque inferType (e : Expr) : MetaM Expr
opaque getLevel (type : Expr) : MetaM Level
opaque isProp (e : Expr) : MetaM Bool
opaque isProof (e : Expr) : MetaM Bool
opaque isType (e : Expr) : MetaM Bool
opaque isTypeCorrect (e : Expr) : MetaM Bool
opaque isClass? (type : Expr) : MetaM (Option Name)
opaque whnf (e : Expr) : MetaM Expr
opaque whnfCore (e : Expr) : MetaM Expr
opaque unfoldDefinition? (e : Expr) : MetaM (Option Expr)
opaque reduce (e : Expr) : MetaM Expr
opaque reduceAll (e : Expr) : MetaM Expr
opaque isDefEq (t s : Expr) : MetaM Bool
opaque isLevelDefEq (u v : Level) : MetaM Bool
opaque synthInstance? (type : Expr) : MetaM (Option Expr)
/-- `e` with a loose variable for each subterm that unifies with `p`. -/
opaque kabstract (e p : Expr) : MetaM Expr
opaque mkConstWithFreshMVarLevels (declName : Name) : MetaM Expr

def isExprDefEq (t s : Expr) : MetaM Bool := isDefEq t s

def isDefEqGuarded (t s : Expr) : MetaM Bool := isDefEq t s <|> pure false

def check (e : Expr) : MetaM Unit := do
  unless ← isTypeCorrect e do throwError "Type mismatch: this term is not type correct{indentExpr e}"

def synthInstance (type : Expr) : MetaM Expr := do
  let some inst ← synthInstance? type | throwError "failed to synthesize{indentExpr type}"
  return inst

def ppExpr (e : Expr) : MetaM Format := Core.render e
def ppGoal (mvarId : MVarId) : MetaM Format := Core.render mvarId

end Meta

variable {n : Type → Type} [Monad n] [MonadLiftT MetaM n] {α : Type}

def MonadLCtx.getLCtx : n LocalContext := liftM Meta.currentContext

export MonadLCtx (getLCtx)

def getLocalHyps : n (Array Expr) :=
  return ((← getLCtx).decls.filter (!·.isImplementationDetail)).map (·.toExpr)

def instantiateMVars (e : Expr) : n Expr := liftM (Meta.instantiate e)

def instantiateLevelMVars (u : Level) : n Level := return (← instantiateMVars (.sort u)).sortLevel!

def PrettyPrinter.ppExpr (e : Expr) : MetaM Format := Meta.ppExpr e

namespace FVarId

def getDecl (fvarId : FVarId) : MetaM LocalDecl := do
  let some decl := (← getLCtx).find? fvarId | throwError "unknown free variable `{fvarId.name}`"
  return decl

def getType (fvarId : FVarId) : MetaM Expr := return (← fvarId.getDecl).type
def getUserName (fvarId : FVarId) : MetaM Name := return (← fvarId.getDecl).userName
def getBinderInfo (fvarId : FVarId) : MetaM BinderInfo := return (← fvarId.getDecl).binderInfo
def getValue? (fvarId : FVarId) : MetaM (Option Expr) := return (← fvarId.getDecl).value?

end FVarId

namespace Meta

def getLocalInstances : MetaM LocalInstances := pure #[]

def getFVarLocalDecl (fvar : Expr) : MetaM LocalDecl := fvar.fvarId!.getDecl

def getLocalDeclFromUserName (userName : Name) : MetaM LocalDecl := do
  let some decl := (← getLCtx).findFromUserName? userName | throwError "Unknown identifier `{userName}`"
  return decl

def getFVarFromUserName (userName : Name) : MetaM Expr := return (← getLocalDeclFromUserName userName).toExpr

def mkFreshExprMVarAt (lctx : LocalContext) (localInsts : LocalInstances) (type : Expr)
    (kind := MetavarKind.natural) (userName := Name.anonymous) : MetaM Expr :=
  Meta.newMVar lctx type kind userName

def mkFreshTypeMVar (kind := MetavarKind.natural) (userName := Name.anonymous) : MetaM Expr := do
  Meta.newMVar (← getLCtx) (.sort (← mkFreshLevelMVar)) kind userName

def mkFreshExprMVar (type? : Option Expr) (kind := MetavarKind.natural) (userName := Name.anonymous) : MetaM Expr := do
  Meta.newMVar (← getLCtx) (← type?.elim mkFreshTypeMVar pure) kind userName

def mkFreshExprSyntheticOpaqueMVar (type : Expr) (tag := Name.anonymous) : MetaM Expr :=
  mkFreshExprMVar type .syntheticOpaque tag

def mkFreshLevelMVars (num : Nat) : MetaM (List Level) := (List.range num).mapM fun _ => mkFreshLevelMVar

private def unlimited : Nat := 2 ^ 31

def forallMetaTelescope (e : Expr) : MetaM (Array Expr × Array BinderInfo × Expr) :=
  Meta.openWithHoles e unlimited false

def forallMetaTelescopeReducing (e : Expr) (maxMVars? : Option Nat := none) :
    MetaM (Array Expr × Array BinderInfo × Expr) :=
  Meta.openWithHoles e (maxMVars?.getD unlimited) true

variable [MonadFinally n]

/-- Runs `k` on the result of `enter`, then forgets the variables that this declared. -/
protected def within {β : Type} (enter : MetaM β) (k : β → n α) : n α := do
  let outer ← getLCtx
  try (liftM enter : n β) >>= k finally liftM (Meta.setContext outer)

def withLCtx (lctx : LocalContext) (localInsts : LocalInstances) (x : n α) : n α :=
  Meta.within (Meta.setContext lctx) fun _ => x

def withLocalDecl (name : Name) (bi : BinderInfo) (type : Expr) (k : Expr → n α) : n α :=
  Meta.within (Meta.declareLocal name bi type) k

def withLocalDeclD (name : Name) (type : Expr) (k : Expr → n α) : n α := withLocalDecl name .default type k

def withLetDecl (name : Name) (type val : Expr) (k : Expr → n α) : n α := Meta.within (Meta.declareLet name type val) k

private def telescope (enter : MetaM (Array FVarId × Expr)) (k : Array Expr → Expr → n α) : n α :=
  Meta.within enter fun (xs, body) => k (xs.map .fvar) body

def forallTelescope (type : Expr) (k : Array Expr → Expr → n α) : n α :=
  telescope (Meta.openForall type unlimited false) k

def forallBoundedTelescope (type : Expr) (maxFVars? : Option Nat) (k : Array Expr → Expr → n α) : n α :=
  telescope (Meta.openForall type (maxFVars?.getD unlimited) true) k

def forallTelescopeReducing (type : Expr) (k : Array Expr → Expr → n α) : n α := forallBoundedTelescope type none k

def lambdaTelescope (e : Expr) (k : Array Expr → Expr → n α) : n α := telescope (Meta.openLambda e unlimited) k

/-- The type of each variable may mention those before it. -/
def withLocalDecls (declInfos : Array (Name × BinderInfo × (Array Expr → n Expr))) (k : Array Expr → n α) : n α :=
  (declInfos.foldr (init := k) fun (name, bi, type) rest xs => do
    withLocalDecl name bi (← type xs) fun x => rest (xs.push x)) #[]

def withLocalDeclsD (declInfos : Array (Name × (Array Expr → n Expr))) (k : Array Expr → n α) : n α :=
  withLocalDecls (declInfos.map fun (name, type) => (name, .default, type)) k

def withTransparency (mode : TransparencyMode) (x : n α) : n α := do
  let outer ← (liftM getTransparency : n TransparencyMode)
  liftM (Meta.setTransparency mode)
  try x finally liftM (Meta.setTransparency outer)

def withDefault (x : n α) : n α := withTransparency .default x
def withReducible (x : n α) : n α := withTransparency .reducible x
def withReducibleAndInstances (x : n α) : n α := withTransparency .instances x

def whnfR (e : Expr) : MetaM Expr := withReducible (whnf e)
def whnfD (e : Expr) : MetaM Expr := withDefault (whnf e)
def whnfI (e : Expr) : MetaM Expr := withReducibleAndInstances (whnf e)

def mkLetFVars (xs : Array Expr) (e : Expr) : MetaM Expr := mkLambdaFVars xs e

def instantiateForall (e : Expr) (ps : Array Expr) : MetaM Expr :=
  ps.foldlM (init := e) fun type p => do
    let .forallE _ _ body _ ← whnf type | throwError "function type expected{indentExpr type}"
    return body.instantiate1 p

def matchEq? (e : Expr) : MetaM (Option (Expr × Expr × Expr)) := return (← whnf e).eq?

def matchNot? (e : Expr) : MetaM (Option Expr) := do
  let .forallE _ denied body _ ← whnfD e | return none
  return if body.isFalse then some denied else none

def getNatValue? (e : Expr) : MetaM (Option Nat) := return e.consumeMData.nat? <|> e.consumeMData.rawNatLit?

def unfoldDefinition (e : Expr) : MetaM Expr := do
  let some unfolded ← unfoldDefinition? e | throwError "failed to unfold definition{indentExpr e}"
  return unfolded

def instantiateLambda (e : Expr) (ps : Array Expr) : MetaM Expr := pure (e.beta ps)

def etaExpand (e : Expr) : MetaM Expr := do
  forallTelescopeReducing (← inferType e) fun xs _ => mkLambdaFVars xs (mkAppN e xs)

def getPropHyps : MetaM (Array FVarId) := return (← (← getLocalHyps).filterM isProof).map (·.fvarId!)

/-- Runs a closed term of the type `expectedType`, which `α` must be. -/
unsafe def evalExpr (α : Type) (expectedType value : Expr) : MetaM α := do
  unless ← isDefEq (← inferType value) expectedType do
    throwError "Type mismatch{indentExpr value}\nis expected to have type{indentExpr expectedType}"
  Meta.evaluate value

def MetaM.run' (x : MetaM α) : CoreM α := x.cast

end Meta

namespace MVarId

opaque getDecl (mvarId : MVarId) : MetaM MetavarDecl
opaque setTag (mvarId : MVarId) (tag : Name) : MetaM Unit

/-- Nothing checks the value now. The kernel does when it gets the declaration. -/
def assign (mvarId : MVarId) (val : Expr) : n Unit := liftM (Meta.assignMVar mvarId val)
def isAssigned (mvarId : MVarId) : n Bool := liftM (Meta.isMVarAssigned mvarId)
def isAssignedOrDelayedAssigned (mvarId : MVarId) : n Bool := mvarId.isAssigned
def getType (mvarId : MVarId) : MetaM Expr := return (← mvarId.getDecl).type
def getType' (mvarId : MVarId) : MetaM Expr := do instantiateMVars (← Meta.whnf (← mvarId.getType))
def getTag (mvarId : MVarId) : MetaM Name := return (← mvarId.getDecl).userName
def getKind (mvarId : MVarId) : MetaM MetavarKind := return (← mvarId.getDecl).kind
def setUserName (mvarId : MVarId) (newUserName : Name) : MetaM Unit := mvarId.setTag newUserName

def withContext [MonadFinally n] (mvarId : MVarId) (x : n α) : n α :=
  Meta.within (do Meta.setContext (← mvarId.getDecl).lctx) fun _ => x

end MVarId

end Lean
