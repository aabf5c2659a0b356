/-! Tactics written in Lean, and the built-in tactics as functions on goals. -/

syntax Lean.Parser.Tactic.config := atomic(" (" &"config") " := " withoutPosition(term) ")"

namespace Lean.Elab.Tactic

abbrev Tactic := Syntax → TacticM Unit

structure State where
  goals : List MVarId

variable {α : Type}

opaque getGoals : TacticM (List MVarId)
opaque setGoals (mvarIds : List MVarId) : TacticM Unit
opaque getMainGoal : TacticM MVarId
opaque evalTactic (stx : Syntax) : TacticM Unit

instance : MonadStateOf State TacticM where
  get := State.mk <$> getGoals
  set state := setGoals state.goals
  modifyGet f := do
    let (result, state) := f ⟨← getGoals⟩
    setGoals state.goals
    return result

/-- Runs `x` so that its errors are thrown, and not reported and passed over. -/
def withoutRecover (x : TacticM α) : TacticM α := (Term.withoutErrToSorry x.cast).cast

instance : Alternative TacticM where
  failure := throwError "failed"
  orElse x y := (withoutRecover x).backtracking fun _ => y ()

instance : OrElse (TacticM α) := ⟨Alternative.orElse⟩

def tryTactic? (tactic : TacticM α) : TacticM (Option α) := some <$> tactic <|> pure none
def tryTactic (tactic : TacticM α) : TacticM Bool := Option.isSome <$> tryTactic? tactic

def getUnsolvedGoals : TacticM (List MVarId) := do (← getGoals).filterM fun goal => not <$> goal.isAssigned
def pruneSolvedGoals : TacticM Unit := getUnsolvedGoals >>= setGoals
def appendGoals (mvarIds : List MVarId) : TacticM Unit := do setGoals ((← getGoals) ++ mvarIds)
def pushGoals (mvarIds : List MVarId) : TacticM Unit := do setGoals (mvarIds ++ (← getGoals))
def pushGoal (mvarId : MVarId) : TacticM Unit := pushGoals [mvarId]

def throwNoGoalsToBeSolved : TacticM α := throwError "No goals to be solved"

def replaceMainGoal (mvarIds : List MVarId) : TacticM Unit := do
  let _ :: others ← getGoals | throwNoGoalsToBeSolved
  setGoals (mvarIds ++ others)

def getMainDecl : TacticM MetavarDecl := do (← getMainGoal).getDecl
def getMainTag : TacticM Name := return (← getMainDecl).userName
def getMainTarget : TacticM Expr := do instantiateMVars (← getMainDecl).type
def withMainContext (x : TacticM α) : TacticM α := do (← getMainGoal).withContext x

def _root_.Lean.Elab.goalsToMessageData (goals : List MVarId) : MessageData := .joinSep (goals.map .ofGoal) "\n\n"

def reportUnsolvedGoals (goals : List MVarId) : TermElabM Unit := do
  logError m!"unsolved goals\n{goalsToMessageData goals}"
  goals.forM (·.admit)

def done : TacticM Unit := do
  let goals ← getUnsolvedGoals
  unless goals.isEmpty do throwError "unsolved goals\n{goalsToMessageData goals}"

def focus (x : TacticM α) : TacticM α := do
  let main :: others ← getUnsolvedGoals | throwNoGoalsToBeSolved
  setGoals [main]
  let result ← x
  setGoals ((← getUnsolvedGoals) ++ others)
  return result

def focusAndDone (tactic : TacticM α) : TacticM α := focus (tactic <* done)

/-- Runs `x` on one goal, and gives the goals that remain of it. -/
def run (mvarId : MVarId) (x : TacticM Unit) : TermElabM (List MVarId) := HostM.cast (layer := .tactics) do
  let others ← getGoals
  setGoals [mvarId]
  try x *> getUnsolvedGoals finally setGoals others

def evalTacticAt (tac : Syntax) (mvarId : MVarId) : TacticM (List MVarId) := run mvarId (evalTactic tac)

def liftMetaMAtMain (x : MVarId → MetaM α) : TacticM α := withMainContext do x (← getMainGoal)

def liftMetaTactic (tactic : MVarId → MetaM (List MVarId)) : TacticM Unit := liftMetaMAtMain tactic >>= replaceMainGoal

def liftMetaTactic1 (tactic : MVarId → MetaM (Option MVarId)) : TacticM Unit :=
  liftMetaTactic fun goal => Option.toList <$> tactic goal

def liftMetaFinishingTactic (tactic : MVarId → MetaM Unit) : TacticM Unit :=
  liftMetaTactic fun goal => tactic goal *> pure []

def closeMainGoal (tacName : Name) (val : Expr) (checkUnassigned := true) : TacticM Unit :=
  liftMetaFinishingTactic fun goal => do
    if checkUnassigned && !(← Meta.getMVars val).isEmpty then
      Meta.throwTacticEx tacName goal m!"the term still has holes{indentExpr val}"
    unless ← Meta.isDefEq (← Meta.inferType val) (← goal.getType) do
      Meta.throwTacticEx tacName goal m!"the term does not have the type of the goal{indentExpr val}"
    goal.assign val

def elabTerm (stx : Syntax) (expectedType? : Option Expr) (mayPostpone := false) : TacticM Expr :=
  withoutRecover do
    if mayPostpone then Term.elabTerm stx expectedType? else Term.elabTermAndSynthesize stx expectedType?

def elabTermEnsuringType (stx : Syntax) (expectedType? : Option Expr) (mayPostpone := false) : TacticM Expr := do
  Term.ensureHasType expectedType? (← elabTerm stx expectedType? mayPostpone)

def closeMainGoalUsing (tacName : Name) (x : Expr → Name → TacticM Expr) (checkNewUnassigned := true) : TacticM Unit :=
  withMainContext do closeMainGoal tacName (← x (← getMainTarget) (← getMainTag)) checkNewUnassigned

/-- A name is taken without its implicit arguments. -/
def elabTermForApply (stx : Syntax) (mayPostpone := true) : TacticM Expr := do
  elabTerm (← if stx.isIdent then `(@$(⟨stx⟩):ident) else pure ⟨stx⟩ : Term) none mayPostpone

/-- The term, and those of its holes that were no goals before. -/
def elabTermWithHoles (stx : Syntax) (expectedType? : Option Expr) (tagSuffix : Name) (allowNaturalHoles := false) :
    TacticM (Expr × List MVarId) := do
  let (e, goals) := (← elabTermEnsuringType stx expectedType?, ← getGoals)
  let holes := (← Meta.getMVars e).toList.filter (!goals.contains ·)
  for hole in holes do
    unless allowNaturalHoles || (← hole.getKind) matches .syntheticOpaque do
      throwError "don't know how to synthesize placeholder\ncontext:\n{hole}"
  return (e, holes)

def getFVarId (id : Syntax) : TacticM FVarId := withRef id <| withMainContext do
  let .fvar fvarId ← elabTerm id none | throwError "`{id}` is not a local variable"
  return fvarId

def getFVarIds (ids : Array Syntax) : TacticM (Array FVarId) := ids.mapM getFVarId

/-- Where a tactic with `at` works. -/
inductive Location where
  | wildcard
  | targets (hypotheses : Array Syntax) (type : Bool)

def expandLocation (stx : Syntax) : Location :=
  if stx[1].isOfKind ``Parser.Tactic.locationWildcard then .wildcard else
    let isTarget (place : Syntax) := place.isOfKind ``Parser.Tactic.locationType
    .targets (stx[1][0].getArgs.filter (!isTarget ·)) (stx[1][0].getArgs.any isTarget)

def expandOptLocation (stx : Syntax) : Location := stx.getOptional?.elim (.targets #[] true) expandLocation

def withLocation (loc : Location) (atLocal : FVarId → TacticM Unit) (atTarget : TacticM Unit)
    (failed : MVarId → TacticM Unit) : TacticM Unit := do
  match loc with
  | .targets hypotheses type =>
    for h in hypotheses do withMainContext do atLocal (← getFVarId h)
    if type then withMainContext atTarget
  | .wildcard =>
    let goal ← getMainGoal
    let mut worked ← tryTactic (withMainContext atTarget)
    for h in (← goal.withContext getLocalHyps).reverse do
      worked := (← tryTactic (withMainContext (atLocal h.fvarId!))) || worked
    unless worked do failed goal

end Tactic

def admitGoal (mvarId : MVarId) : MetaM Unit := mvarId.admit

end Elab

namespace MVarId

open Elab Elab.Tactic

private def byTactic (mvarId : MVarId) (tactic : TermElabM Syntax.Tactic) : MetaM (List MVarId) :=
  mvarId.withContext <| Term.TermElabM.run' <| Term.withoutErrToSorry do run mvarId (evalTactic (← tactic))

def apply (mvarId : MVarId) (e : Expr) : MetaM (List MVarId) :=
  byTactic mvarId do `(tactic| apply $(← Term.exprToSyntax e))

def applyConst (mvarId : MVarId) (c : Name) : MetaM (List MVarId) := do
  mvarId.apply (← Meta.mkConstWithFreshMVarLevels c)

def constructor (mvarId : MVarId) : MetaM (List MVarId) := byTactic mvarId `(tactic| constructor)
def assumption (mvarId : MVarId) : MetaM Unit := discard (byTactic mvarId `(tactic| assumption))
def assumptionCore (mvarId : MVarId) : MetaM Bool := mvarId.assumption *> pure true <|> pure false
def contradiction (mvarId : MVarId) : MetaM Unit := discard (byTactic mvarId `(tactic| contradiction))
def applyRfl (mvarId : MVarId) : MetaM Unit := discard (byTactic mvarId `(tactic| rfl))
def refl (mvarId : MVarId) : MetaM Unit := discard (byTactic mvarId `(tactic| exact Eq.refl _))

end MVarId

def Meta.subst (mvarId : MVarId) (h : FVarId) : MetaM MVarId := do
  return (← mvarId.byTactic do `(tactic| subst $(← Elab.Term.exprToSyntax (.fvar h)):term)).headD mvarId

end Lean
