import Lean
open Lean Elab Meta Term Command Tactic

elab "zero%" : term <= type => mkNumeral type 0
#eval [zero%, (5 : Int)]
--^ information: [0, 5]

elab "#declare " name:ident : command => liftTermElabM do
  addDecl <| .defnDecl
    { name := name.getId, levelParams := [], type := mkConst ``Nat, value := toExpr 42, hints := .abbrev, safety := .safe }
#declare answer
#eval answer
--^ information: 42

elab "#enter " name:ident : command => do elabCommand (← `(namespace $name))
#enter Inner
def inside := 1
end Inner
#check Inner.inside
--^ information: Inner.inside : Nat

#eval show MetaM Unit from do
--^ information: [n, m]: n + m = m + n
--^ information: fun n => n + n gives 8
  forallTelescope (← getConstInfo ``Nat.add_comm).type fun xs body => logInfo m!"{xs}: {body}"
  let function ← withLocalDeclD `n (mkConst ``Nat) fun n => do mkLambdaFVars #[n] (← mkAdd n n)
  logInfo m!"{function} gives {← whnf (.app function (mkNatLit 4))}"

def countHypotheses : StateT Nat TacticM Unit := do
  (← getMainGoal).withContext do modify (· + (← getLocalHyps).size)
  logInfo m!"{← get}"
elab "count" : tactic => countHypotheses.run' 0

elab "both" : tactic => liftMetaTactic fun goal => do
  let goals ← goal.applyConst ``And.intro
  goals.filterM fun goal => not <$> goal.assumptionCore
elab "undone" : tactic => do
  try evalTactic (← `(tactic| constructor)); throwError "back" catch e => logInfo e.toMessageData
example (p : Prop) (h : p) : p ∧ True := by
  count
--^ information: 2
  undone
--^ information: back
  both
  run_tac evalTactic (← `(tactic| trivial))

syntax (name := bind) "bind% " ident " in " term : term
@[quot_precheck bind] def checkBind : Quotation.Precheck
  | `(bind% $x in $body) => Quotation.withNewLocal x.getId (Quotation.precheck body)
  | _ => throwUnsupportedSyntax
notation "closed" => bind% x in x
-- fails
notation "opened" => bind% x in y
--^ error: Unknown identifier `y` at quotation precheck

elab "split_on " h:ident : tactic => do
  let h ← getFVarId h
  liftMetaTactic fun goal => return (← goal.cases h).toList.map (·.mvarId)
elab "rewrite_by " h:term : tactic => withMainContext do
  let goal ← getMainGoal
  let result ← goal.rewrite (← goal.getType) (← Tactic.elabTerm h none)
  replaceMainGoal ((← goal.replaceTargetEq result.eNew result.eqProof) :: result.mvarIds)
example (a b : Nat) (h : False ∨ False) : a + b = b + a ∧ False := by
  constructor
  · rewrite_by Nat.add_comm
    rfl
  · split_on h <;> assumption

elab "#sides " e:term : command => liftTermElabM do
  match_expr ← elabTermAndSynthesize e none with
  | Eq _ left right => logInfo m!"{left} and {right}"
  | _ => trace[Meta.debug] "no equation"
#sides 1 + 1 = 2
--^ information: 1 + 1 and 2
set_option trace.Meta.debug true in
#sides True
--^ information: [Meta.debug] no equation
