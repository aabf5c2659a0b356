/-! Building well-typed terms, and the basic steps on goals. -/

namespace Lean

namespace Meta

/-- Applies a constant to its explicit arguments, and infers the others. -/
opaque mkAppM (constName : Name) (xs : Array Expr) : MetaM Expr
/-- Applies a constant to all its arguments, and infers those that are `none`. -/
opaque mkAppOptM (constName : Name) (xs : Array (Option Expr)) : MetaM Expr
opaque mkSorry (type : Expr) (synthetic : Bool) : MetaM Expr

/-- Like `mkAppM`, for any function. -/
def mkAppM' (f : Expr) (xs : Array Expr) : MetaM Expr := do
  let mut (result, instances) := (f, #[])
  for x in xs do
    repeat
      let .forallE _ domain _ info ← whnf (← inferType result) | throwError "Function expected at{indentExpr result}"
      if info.isExplicit then
        unless ← isDefEq domain (← inferType x) do throwError "Application type mismatch{indentExpr (.app result x)}"
        result := .app result x
        break
      let hole ← mkFreshExprMVar domain
      result := .app result hole
      if info.isInstImplicit then instances := instances.push hole
  for hole in instances do discard (isDefEq hole (← synthInstance (← inferType hole)))
  instantiateMVars result

def mkAppOptM' (f : Expr) (xs : Array (Option Expr)) : MetaM Expr := do
  let (holes, infos, _) ← forallMetaTelescopeReducing (← inferType f) xs.size
  if holes.size < xs.size then throwError "Function expected at{indentExpr (mkAppN f holes)}"
  for hole in holes, x? in xs do
    if let some x := x? then
      unless ← isDefEq hole x do throwError "Application type mismatch{indentExpr x}"
  for hole in holes, info in infos do
    if info.isInstImplicit && !(← hole.mvarId!.isAssigned) then hole.mvarId!.assign (← synthInstance (← inferType hole))
  instantiateMVars (mkAppN f holes)

def mkProjection (s : Expr) (fieldName : Name) : MetaM Expr := do
  let type ← whnf (← inferType s)
  mkAppOptM (type.getAppFn.constName ++ fieldName) ((type.getAppArgs.push s).map some)

def mkEq (a b : Expr) : MetaM Expr := mkAppM ``Eq #[a, b]
def mkHEq (a b : Expr) : MetaM Expr := mkAppM ``HEq #[a, b]
def mkEqRefl (a : Expr) : MetaM Expr := mkAppM ``Eq.refl #[a]
def mkEqSymm (h : Expr) : MetaM Expr := mkAppM ``Eq.symm #[h]
def mkEqTrans (h₁ h₂ : Expr) : MetaM Expr := mkAppM ``Eq.trans #[h₁, h₂]
def mkEqMP (h₁ h₂ : Expr) : MetaM Expr := mkAppM ``Eq.mp #[h₁, h₂]
def mkEqMPR (h₁ h₂ : Expr) : MetaM Expr := mkAppM ``Eq.mpr #[h₁, h₂]
def mkCongrArg (f h : Expr) : MetaM Expr := mkAppM ``congrArg #[f, h]
def mkCongrFun (h a : Expr) : MetaM Expr := mkAppM ``congrFun #[h, a]
def mkCongr (h₁ h₂ : Expr) : MetaM Expr := mkAppM ``congr #[h₁, h₂]
def mkPropExt (h : Expr) : MetaM Expr := mkAppM ``propext #[h]
def mkAdd (a b : Expr) : MetaM Expr := mkAppM ``HAdd.hAdd #[a, b]
def mkSub (a b : Expr) : MetaM Expr := mkAppM ``HSub.hSub #[a, b]
def mkMul (a b : Expr) : MetaM Expr := mkAppM ``HMul.hMul #[a, b]
def mkLE (a b : Expr) : MetaM Expr := mkAppM ``LE.le #[a, b]
def mkLT (a b : Expr) : MetaM Expr := mkAppM ``LT.lt #[a, b]
def mkSome (type value : Expr) : MetaM Expr := mkAppOptM ``Option.some #[type, value]
def mkNone (type : Expr) : MetaM Expr := mkAppOptM ``Option.none #[type]
def mkDecide (p : Expr) : MetaM Expr := mkAppOptM ``Decidable.decide #[p, none]
def mkDefault (α : Expr) : MetaM Expr := mkAppOptM ``Inhabited.default #[α, none]
def mkFalseElim (e h : Expr) : MetaM Expr := mkAppOptM ``False.elim #[e, h]
def mkAbsurd (e hp hnp : Expr) : MetaM Expr := mkAppOptM ``absurd #[none, e, hp, hnp]
def mkExpectedTypeHint (e expectedType : Expr) : MetaM Expr := mkAppOptM ``id #[expectedType, e]
def mkNumeral (type : Expr) (n : Nat) : MetaM Expr := mkAppOptM ``OfNat.ofNat #[type, mkRawNatLit n, none]

def mkDecideProof (p : Expr) : MetaM Expr := do
  let evaluation ← mkAppOptM ``id #[← mkEq (← mkDecide p) (toExpr true), ← mkEqRefl (toExpr true)]
  mkAppOptM ``of_decide_eq_true #[p, none, evaluation]

def mkListLit (type : Expr) (xs : List Expr) : MetaM Expr := do
  xs.foldrM (fun x rest => mkAppM ``List.cons #[x, rest]) (← mkAppOptM ``List.nil #[type])

def mkArrayLit (type : Expr) (xs : List Expr) : MetaM Expr := do mkAppM ``List.toArray #[← mkListLit type xs]

def throwTacticEx {α : Type} (tacticName : Name) (mvarId : MVarId) (msg? : Option MessageData := none) : MetaM α :=
  throwError "Tactic `{tacticName}` failed{msg?.elim .nil (m!": " ++ ·)}\n\n{mvarId}"

protected opaque introNamed (mvarId : MVarId) (n : Nat) (given : List Name) (keepNames : Bool) :
    MetaM (Array FVarId × MVarId)
protected opaque clear? (mvarId : MVarId) (fvarId : FVarId) : MetaM (Option MVarId)
protected opaque splitCases (mvarId : MVarId) (major : FVarId) : MetaM (Array (Name × MVarId × Array Expr))

structure CasesSubgoal where
  ctorName : Name
  mvarId : MVarId
  fields : Array Expr

instance : Inhabited CasesSubgoal := ⟨⟨default, default, #[]⟩⟩

structure RewriteResult where
  eNew : Expr
  eqProof : Expr
  mvarIds : List MVarId

end Meta

namespace MVarId

open Meta

opaque revert (mvarId : MVarId) (fvarIds : Array FVarId) : MetaM (Array FVarId × MVarId)
opaque rename (mvarId : MVarId) (fvarId : FVarId) (userNameNew : Name) : MetaM MVarId

def checkNotAssigned (mvarId : MVarId) (tacticName : Name) : MetaM Unit := do
  if ← mvarId.isAssigned then throwTacticEx tacticName mvarId m!"the goal has been closed already"

def admit (mvarId : MVarId) (synthetic := true) : MetaM Unit := mvarId.withContext do
  mvarId.assign (← mkSorry (← mvarId.getType) synthetic)

def introN (mvarId : MVarId) (n : Nat) (givenNames : List Name := []) : MetaM (Array FVarId × MVarId) :=
  Meta.introNamed mvarId n givenNames false

/-- The variables keep the names of their binders. -/
def introNP (mvarId : MVarId) (n : Nat) : MetaM (Array FVarId × MVarId) := Meta.introNamed mvarId n [] true

private def sole (result : Array FVarId × MVarId) : FVarId × MVarId := (result.1[0]!, result.2)

def intro (mvarId : MVarId) (name : Name) : MetaM (FVarId × MVarId) := sole <$> mvarId.introN 1 [name]
def intro1 (mvarId : MVarId) : MetaM (FVarId × MVarId) := sole <$> mvarId.introN 1
def intro1P (mvarId : MVarId) : MetaM (FVarId × MVarId) := sole <$> mvarId.introNP 1

private def binderCount : Expr → Nat
  | .forallE _ _ body _ | .letE _ _ _ body _ => binderCount body + 1
  | .mdata _ e => binderCount e
  | _ => 0

def intros (mvarId : MVarId) : MetaM (Array FVarId × MVarId) := do
  mvarId.introN (binderCount (← instantiateMVars (← mvarId.getType)))

/-- Closes the goal with `prove` applied to a new goal of the given type. -/
private def reduceTo (mvarId : MVarId) (type : Expr) (prove : Expr → MetaM Expr) : MetaM MVarId :=
  mvarId.withContext do
    let next ← mkFreshExprSyntheticOpaqueMVar type (← mvarId.getTag)
    mvarId.assign (← prove next)
    return next.mvarId!

/-- Turns the goal `t` into `type → t`. -/
def assert (mvarId : MVarId) (name : Name) (type val : Expr) : MetaM MVarId := do
  reduceTo mvarId (.forallE name type (← mvarId.getType) .default) fun next => pure (.app next val)

/-- Turns the goal `t` into `let name : type := val; t`. -/
def define (mvarId : MVarId) (name : Name) (type val : Expr) : MetaM MVarId := do
  reduceTo mvarId (.letE name type val (← mvarId.getType) false) pure

def note (mvarId : MVarId) (h : Name) (v : Expr) (t? : Option Expr := none) : MetaM (FVarId × MVarId) :=
  mvarId.withContext do (← mvarId.assert h (← t?.elim (inferType v) pure) v).intro1P

def replaceTargetDefEq (mvarId : MVarId) (targetNew : Expr) : MetaM MVarId := reduceTo mvarId targetNew pure

def replaceTargetEq (mvarId : MVarId) (targetNew eqProof : Expr) : MetaM MVarId :=
  reduceTo mvarId targetNew (mkEqMPR eqProof)

def change (mvarId : MVarId) (targetNew : Expr) : MetaM MVarId := mvarId.withContext do
  unless ← isDefEq (← mvarId.getType) targetNew do
    throwTacticEx `change mvarId m!"the goal is not definitionally equal to{indentExpr targetNew}"
  mvarId.replaceTargetDefEq targetNew

def exfalso (mvarId : MVarId) : MetaM MVarId := do reduceTo mvarId (mkConst ``False) (mkFalseElim (← mvarId.getType))

def cases (mvarId : MVarId) (majorFVarId : FVarId) : MetaM (Array CasesSubgoal) :=
  return (← Meta.splitCases mvarId majorFVarId).map fun (ctorName, goal, fields) => ⟨ctorName, goal, fields⟩

/-- Rewrites `e` with the first instance of the equation or equivalence that `heq` proves. -/
def rewrite (mvarId : MVarId) (e heq : Expr) (symm := false) : MetaM RewriteResult := mvarId.withContext do
  let (holes, infos, statement) ← forallMetaTelescopeReducing (← instantiateMVars (← inferType heq))
  let mut proof := mkAppN heq holes
  if statement.iff?.isSome then proof ← mkPropExt proof
  if symm then proof ← mkEqSymm proof
  let some (type, lhs, rhs) ← matchEq? (← inferType proof)
    | throwTacticEx `rewrite mvarId m!"expected an equation or an equivalence{indentExpr statement}"
  let context ← kabstract (← instantiateMVars e) lhs
  unless context.hasLooseBVars do
    throwTacticEx `rewrite mvarId m!"Did not find an occurrence of the pattern{indentExpr lhs}"
  let motive := Expr.lam `x type context .default
  unless ← isTypeCorrect motive do throwTacticEx `rewrite mvarId m!"motive is not type correct"
  for hole in holes, info in infos do
    if info.isInstImplicit && !(← hole.mvarId!.isAssigned) then hole.mvarId!.assign (← synthInstance (← inferType hole))
  let eqProof ← instantiateMVars (← mkCongrArg motive proof)
  return { eNew := ← instantiateMVars (context.instantiate1 rhs), eqProof, mvarIds := (← getMVars eqProof).toList }

def tryClear (mvarId : MVarId) (fvarId : FVarId) : MetaM MVarId := return (← Meta.clear? mvarId fvarId).getD mvarId

def clear (mvarId : MVarId) (fvarId : FVarId) : MetaM MVarId := do
  let some next ← Meta.clear? mvarId fvarId | throwTacticEx `clear mvarId m!"something depends on the variable"
  return next

def tryClearMany (mvarId : MVarId) (fvarIds : Array FVarId) : MetaM MVarId := fvarIds.foldrM (flip tryClear) mvarId

def assignIfDefEq (mvarId : MVarId) (val : Expr) : MetaM Unit := mvarId.withContext do
  unless ← isDefEq (← mvarId.getType) (← inferType val) do
    throwTacticEx `assignIfDefEq mvarId m!"the term does not have the type of the goal{indentExpr val}"
  mvarId.assign val

def inferInstance (mvarId : MVarId) : MetaM Unit := mvarId.withContext do
  mvarId.assign (← synthInstance (← mvarId.getType))

def existsIntro (mvarId : MVarId) (w : Expr) : MetaM MVarId := mvarId.withContext do
  let some (type, p) := (← mvarId.getType').app2? ``Exists | throwTacticEx `exists mvarId m!"the goal is no `∃`"
  reduceTo mvarId (p.beta #[w]) fun proof => mkAppOptM ``Exists.intro #[type, p, w, proof]

end MVarId

end Lean
