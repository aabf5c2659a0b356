/-! Command elaborators, and commands that run a metaprogram on the spot. -/

namespace Lean.Elab

namespace Command

abbrev CommandElab := Syntax → CommandElabM Unit

variable {α : Type}

/-- Errors in the command are reported, not thrown. -/
opaque elabCommand (stx : Syntax) : CommandElabM Unit

protected opaque withVariables (x : Array Expr → TermElabM α) : CommandElabM α

/-- Runs `elabFn` on the section variables, with no metavariables yet. -/
def runTermElabM (elabFn : Array Expr → TermElabM α) : CommandElabM α := Command.withVariables elabFn

def liftTermElabM (x : TermElabM α) : CommandElabM α := runTermElabM fun _ => x

def liftCoreM (x : CoreM α) : CommandElabM α := x.cast

structure Scope where
  currNamespace : Name
  openDecls : List OpenDecl
  opts : Options

def getScope : CommandElabM Scope := return ⟨← getCurrNamespace, ← getOpenDecls, ← getOptions⟩

def liftIO (x : IO α) : CommandElabM α := x

def adaptExpander (exp : Syntax → CommandElabM Syntax) : CommandElab := fun stx => do
  let output ← exp stx
  withMacroExpansion stx output (elabCommand output)

end Command

end Elab

open Elab Elab.Command

def liftCommandElabM {α : Type} (cmd : CommandElabM α) : CoreM α := cmd.cast

/-- Shows each of the monads under its usual name. -/
@[app_unexpander HostM] private def unexpandMonad : PrettyPrinter.Unexpander
  | `($_ $layer:ident) =>
    let names := [(`macros, `MacroM), (`unexpanders, `UnexpandM), (`core, `CoreM), (`unification, `MetaM),
      (`terms, `TermElabM), (`tactics, `TacticM), (`commands, `CommandElabM)]
    (names.find? (·.1.isSuffixOf layer.getId)).elim (throw ()) fun (_, name) => pure (mkIdent name).raw
  | _ => throw ()

macro "run_cmd " body:doSeq : command => `(#eval show CommandElabM Unit from discard do $body)
macro "run_elab " body:doSeq : command => `(#eval show TermElabM Unit from discard do $body)
macro "run_meta " body:doSeq : command => `(#eval show MetaM Unit from discard do $body)

private unsafe def runTacticTerm (action : Term) : Tactic.TacticM Unit := do
  let type := Expr.app (mkConst ``Tactic.TacticM) (mkConst ``Unit)
  (← Term.evalTerm (Tactic.TacticM Unit) type action)

@[implemented_by runTacticTerm] private opaque runTactic (action : Term) : Tactic.TacticM Unit

elab "run_tac " body:doSeq : tactic => do runTactic (← `(discard do $body))

private unsafe def runTermTerm (action : Term) : TermElabM Expr := do
  (← Term.evalTerm (TermElabM Expr) (.app (mkConst ``TermElabM) (mkConst ``Expr)) action)

@[implemented_by runTermTerm] private opaque runTerm (action : Term) : TermElabM Expr

elab "by_elab " body:doSeq : term => do runTerm (← `(do $body))

end Lean
