import Lean
open Lean Elab Meta Tactic

set_option maxHeartbeats 2000

macro "forever" : term => do
  while true do
    try pure () catch _ => pure ()
  `(0)
-- fails
#check forever

partial def descend (n : Nat) : MacroM Nat := withFreshMacroScope do return (← descend (n + 1)) + 1
macro "deep" : term => return quote (← descend 0)
-- fails
#check deep

syntax "again" : term
elab_rules : term | `(again) => do Term.elabTerm (← `(again)) none
-- fails
#check again

elab "panicking" : term => pure (mkNatLit (mkNatLit 1).bvarIdx!)
-- fails
#check panicking

elab "loose" : term => pure (.bvar 3)
-- fails
#check loose

elab "stale" : term => withoutModifyingState (mkFreshExprMVar none)
-- fails
#check stale

elab "circular" : tactic => do (← getMainGoal).assign (.mvar (← getMainGoal))
-- fails
example : False := by circular

elab "forge" : tactic => do (← getMainGoal).assign (.fvar ⟨`h⟩)
-- fails
theorem forged : False := by forge

elab "drop" : tactic => setGoals []
-- fails
theorem dropped : False := by drop

-- fails
run_meta addDecl (.thmDecl { name := `bogus, levelParams := [], type := mkConst ``False, value := mkConst ``True.intro })
