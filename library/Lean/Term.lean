/-! Term elaborators, and hooks for the check of double-backtick quotations. -/

namespace Lean.Elab

/-- One of the tables that say what handles each kind of syntax. -/
structure KindTable where
  category : Name

/-- A built-in handler has no declaration, and goes by its kind. -/
structure KindTable.Entry where
  declName : Name

/-- The handlers that the running elaborator has for a kind, newest first. -/
opaque KindTable.getEntries (table : KindTable) (env : Environment) (kind : SyntaxNodeKind) : List KindTable.Entry

def macroAttribute : KindTable := ⟨`macro⟩
def Term.termElabAttribute : KindTable := ⟨`term⟩
def Tactic.tacticElabAttribute : KindTable := ⟨`tactic⟩
def Command.commandElabAttribute : KindTable := ⟨`command⟩

protected opaque insideExpansion {α : Type} (call : Syntax) (x : CoreM α) : CoreM α

/-- Runs `x` so that its errors say that they come from the expansion of `beforeStx`. -/
def withMacroExpansion {layer : Host.Layer} {α : Type} (beforeStx afterStx : Syntax) (x : HostM layer α) :
    HostM layer α :=
  (Elab.insideExpansion beforeStx x.cast).cast

/-- The newest macro for the kind of `stx`, and its output, if a macro handles `stx`. -/
def expandMacroImpl? (env : Environment) (stx : Syntax) : MacroM (Option (Name × Except Macro.Exception Syntax)) := do
  let name := (macroAttribute.getEntries env stx.getKind).head?.elim stx.getKind (·.declName)
  try return (← expandMacro? stx).map fun output => (name, .ok output)
  catch e => return some (name, .error e)

namespace Term

export Lean.Elab (TermElabM)

abbrev TermElab := Syntax → Option Expr → TermElabM Expr

variable {α : Type}

/-- The expected type is only a hint. -/
opaque elabTerm (stx : Syntax) (expectedType? : Option Expr) : TermElabM Expr
opaque elabTermEnsuringType (stx : Syntax) (expectedType? : Option Expr) : TermElabM Expr
opaque elabTermAndSynthesize (stx : Syntax) (expectedType? : Option Expr) : TermElabM Expr
opaque elabType (stx : Syntax) : TermElabM Expr
opaque ensureHasType (expectedType? : Option Expr) (e : Expr) : TermElabM Expr
opaque mkInstMVar (type : Expr) : TermElabM Expr
opaque getDeclName? : TermElabM (Option Name)
/-- Syntax that elaborates to `e`. -/
opaque exprToSyntax (e : Expr) : TermElabM Term

/-- Asks to be run again later, where that is allowed. -/
opaque tryPostpone : TermElabM Unit
opaque withSynthesize (x : TermElabM α) : TermElabM α
opaque withoutPostponing (x : TermElabM α) : TermElabM α
opaque withoutErrToSorry (x : TermElabM α) : TermElabM α
protected opaque synthesizePending (mayPostpone : Bool) : TermElabM Unit
protected opaque declareBinders (binders : Array Syntax) : TermElabM (Array FVarId)

def synthesizeSyntheticMVars : TermElabM Unit := Term.synthesizePending true
def synthesizeSyntheticMVarsNoPostponing : TermElabM Unit := Term.synthesizePending false
def synthesizeSyntheticMVarsUsingDefault : TermElabM Unit := Term.synthesizePending false

def isMVarApp (e : Expr) : MetaM Bool := return (← Meta.whnfR (← instantiateMVars e)).getAppFn.isMVar

def tryPostponeIfMVar (e : Expr) : TermElabM Unit := do if ← isMVarApp e then tryPostpone

def tryPostponeIfNoneOrMVar (e? : Option Expr) : TermElabM Unit := e?.elim tryPostpone tryPostponeIfMVar

def tryPostponeIfHasMVars (expectedType? : Option Expr) (msg : String) : TermElabM Expr := do
  let type? ← expectedType?.mapM instantiateMVars
  if let some type := type?.filter (!·.hasExprMVar) then return type
  tryPostpone
  throwError "{msg}: the expected type must be fully known"

def withExpectedType (expectedType? : Option Expr) (x : Expr → TermElabM Expr) : TermElabM Expr := do
  tryPostponeIfNoneOrMVar expectedType?
  let some expectedType := expectedType? | throwError "expected type must be known"
  x (← instantiateMVars expectedType)

def elabBinders (binders : Array Syntax) (k : Array Expr → TermElabM α) : TermElabM α :=
  Meta.within (Term.declareBinders binders).cast fun xs => k (xs.map .fvar)

def adaptExpander (exp : Syntax → TermElabM Syntax) : TermElab := fun stx expectedType? => do
  let output ← exp stx
  withMacroExpansion stx output (elabTerm output expectedType?)

def mkFreshBinderName {m : Type → Type} [Monad m] [MonadQuotation m] : m Name :=
  withFreshMacroScope (MonadQuotation.addMacroScope `a)

def mkFreshIdent {m : Type → Type} [Monad m] [MonadQuotation m] (ref : Syntax) : m Ident :=
  return mkIdentFrom ref (← mkFreshBinderName)

unsafe def evalTerm (α : Type) (type : Expr) (value : Syntax) : TermElabM α := do
  Meta.evalExpr α type (← withSynthesize (elabTermEnsuringType value type))

def TermElabM.run' (x : TermElabM α) : MetaM α := x.cast

namespace Quotation

/-- Reads the names that the quotation has bound so far. -/
abbrev PrecheckM := ReaderT (Array Name) TermElabM

abbrev Precheck := Syntax → PrecheckM Unit

protected opaque precheckWithin (stx : Syntax) (bound : Array Name) : TermElabM Unit

def precheck : Precheck := Quotation.precheckWithin

def withNewLocals (ls : Array Name) (x : PrecheckM α) : PrecheckM α := fun bound => x (bound ++ ls)

def withNewLocal (l : Name) (x : PrecheckM α) : PrecheckM α := withNewLocals #[l] x

end Quotation

end Term

end Lean.Elab
