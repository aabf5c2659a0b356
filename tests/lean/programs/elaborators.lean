import Lean
open Lean Elab Meta Term Command Tactic

elab "zero%" : term <= type => mkNumeral type 0
#eval [zero%, (5 : Int)]

elab "#declare " name:ident : command => liftTermElabM do
  addDecl <| .defnDecl
    { name := name.getId, levelParams := [], type := mkConst ``Nat, value := toExpr 42, hints := .abbrev, safety := .safe }
#declare answer
#eval answer

elab "#enter " name:ident : command => do elabCommand (← `(namespace $name))
#enter Inner
def inside := 1
end Inner
#check Inner.inside

#eval show MetaM Unit from do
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
  undone
  both
  run_tac evalTactic (← `(tactic| trivial))

syntax (name := bind) "bind% " ident " in " term : term
@[quot_precheck bind] def checkBind : Quotation.Precheck
  | `(bind% $x in $body) => Quotation.withNewLocal x.getId (Quotation.precheck body)
  | _ => throwUnsupportedSyntax
notation "closed" => bind% x in x
-- fails
notation "opened" => bind% x in y
