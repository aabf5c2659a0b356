import Lean
open Lean Elab Meta Tactic

set_option maxHeartbeats 2000

macro "forever" : term => do
  while true do
    try pure () catch _ => pure ()
  `(0)
-- fails
#check forever
--^ error: (deterministic) timeout: the maximum number of heartbeats has been reached
--| Use `set_option maxHeartbeats <num>` to raise the limit.

partial def descend (n : Nat) : MacroM Nat := withFreshMacroScope do return (← descend (n + 1)) + 1
macro "deep" : term => return quote (← descend 0)
-- fails
#check deep
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.

syntax "again" : term
elab_rules : term | `(again) => do Term.elabTerm (← `(again)) none
-- fails
#check again
--^ error: maximum recursion depth has been reached
--| Use `set_option maxRecDepth <num>` to raise the limit.

elab "panicking" : term => pure (mkNatLit (mkNatLit 1).bvarIdx!)
-- fails
#check panicking
--^ error: PANIC: bound variable expected

elab "loose" : term => pure (.bvar 3)
-- fails
#check loose
--^ error: unexpected loose bound variable in a term

elab "stale" : term => withoutModifyingState (mkFreshExprMVar none)
-- fails
#check stale
--^ error: unknown metavariable: it belongs to another state of the elaborator

elab "circular" : tactic => do (← getMainGoal).assign (.mvar (← getMainGoal))
-- fails
example : False := by circular
--^ error: a metavariable cannot be assigned a term that contains it
--|   ?_

elab "forge" : tactic => do (← getMainGoal).assign (.fvar ⟨`h⟩)
-- fails
theorem forged : False := by forge
--^ error: (kernel) the declaration of `forged` has free variables

elab "drop" : tactic => setGoals []
-- fails
theorem dropped : False := by drop
--^ error: don't know how to synthesize placeholder
--| context:
--| ⊢ False

-- fails
run_meta addDecl (.thmDecl { name := `bogus, levelParams := [], type := mkConst ``False, value := mkConst ``True.intro })
--^ error: (kernel) type mismatch
--|   True.intro
--| has type
--|   True
--| but is expected to have type
--|   False
