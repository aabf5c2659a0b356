import Lean

/-! Actions of the elaborator's monads can be evaluated, and what they declare stays. -/

open Lean Elab

#eval do Meta.ppExpr (← Term.elabTerm (← `(true)) none)
#eval m!"one is {mkNatLit 1}"

run_cmd Command.elabCommand (← `(def $(mkIdent `four) := 4))
#eval four

-- fails
#eval show MetaM Unit from do IO.println "first"; throwError "then this"
