import Lean

/-! Actions of the elaborator's monads can be evaluated, and what they declare stays. -/

open Lean Elab

#eval do Meta.ppExpr (← Term.elabTerm (← `(true)) none)
--^ information: true
#eval m!"one is {mkNatLit 1}"
--^ information: one is 1

run_cmd Command.elabCommand (← `(def $(mkIdent `four) := 4))
#eval four
--^ information: 4

-- fails
#eval show MetaM Unit from do IO.println "first"; throwError "then this"
--^ information: first
--^ error: then this
