/-!
The monads of macros and unexpanders, and the base that they share with those of elaborators.

All are actions on the state of the running elaborator. They differ in what they may do.
-/

namespace Lean

namespace Host

inductive Layer where
  | macros | unexpanders | core | unification | terms | tactics | commands

/-- An error of the elaborator, on its way through a program. -/
structure Error where
  private mk ::
  private handle : Nat

inductive Reason where
  | failed (ref : Syntax) (text : String)
  | unsupported
  | postponed
  | aborted
  | autoBound (name : Name)

variable {α : Type}

opaque getRef : BaseIO Syntax
opaque withRef (ref : Syntax) (x : BaseIO α) : BaseIO α
opaque getScope : BaseIO MacroScope
opaque getContext : BaseIO Name
opaque withFreshScope (x : BaseIO α) : BaseIO α
opaque liftIO (x : IO α) : BaseIO α

opaque attempt (x : BaseIO α) : BaseIO (Except Error α)
opaque rethrow (error : Error) : BaseIO α
opaque raise (reason : Reason) : BaseIO α
opaque reason (error : Error) : BaseIO Reason

opaque hasDecl (name : Name) : BaseIO Bool
opaque getNamespace : BaseIO Name
opaque resolveNamespace (name : Name) : BaseIO (List Name)
opaque resolveGlobalName (name : Name) : BaseIO (List (Name × List String))
opaque expandMacro? (stx : Syntax) : BaseIO (Option Syntax)

end Host

def HostM (_ : Host.Layer) : Type → Type := BaseIO

namespace HostM

variable {layer layer' : Host.Layer} {α : Type}

@[inline] def ofBase (x : BaseIO α) : HostM layer α := x
@[inline] def toBase (x : HostM layer α) : BaseIO α := x
@[inline] def cast (x : HostM layer α) : HostM layer' α := x

instance : Monad (HostM layer) := inferInstanceAs (Monad BaseIO)
instance : Inhabited (HostM layer α) := inferInstanceAs (Inhabited (BaseIO α))

attribute [irreducible] HostM

instance : MonadQuotation (HostM layer) where
  getRef := ofBase Host.getRef
  withRef ref x := ofBase (Host.withRef ref x.toBase)
  getCurrMacroScope := ofBase Host.getScope
  getContext := ofBase Host.getContext
  withFreshMacroScope x := ofBase (Host.withFreshScope x.toBase)

instance : MonadRef (HostM layer) := MonadQuotation.toMonadRef

def attempt (x : HostM layer α) : HostM layer (Except Host.Error α) := ofBase (Host.attempt x.toBase)

def raise (reason : Host.Reason) : HostM layer α := ofBase (Host.raise reason)

/-- Handles the errors of `x` that `view` can show as exceptions. The others pass. -/
def catching {ε : Type} (view : Host.Reason → Option ε) (x : HostM layer α) (handle : ε → HostM layer α) :
    HostM layer α := do
  match ← x.attempt with
  | .ok a => pure a
  | .error error => (view (← ofBase (Host.reason error))).elim (ofBase (Host.rethrow error)) handle

instance : MonadFinally (HostM layer) where
  tryFinally' x finalize := do
    match ← x.attempt with
    | .ok a => pure (a, ← finalize (some a))
    | .error error => finalize none >>= fun _ => ofBase (Host.rethrow error)

end HostM

abbrev MacroM := HostM .macros

abbrev Macro := Syntax → MacroM Syntax

namespace Macro

inductive Exception where
  | error (ref : Syntax) (msg : String)
  | unsupportedSyntax

variable {α : Type}

instance : MonadExceptOf Exception MacroM where
  throw := fun
    | .error ref msg => .raise (.failed ref msg)
    | .unsupportedSyntax => .raise .unsupported
  tryCatch := HostM.catching fun
    | .failed ref msg => some (Exception.error ref msg)
    | .unsupported => some .unsupportedSyntax
    | _ => none

/-- Leaves the syntax to the next older macro. -/
def throwUnsupported : MacroM α := .raise .unsupported
def throwErrorAt (ref : Syntax) (msg : String) : MacroM α := .raise (.failed ref msg)
def throwError (msg : String) : MacroM α := throwErrorAt .missing msg

protected def withFreshMacroScope (x : MacroM α) : MacroM α := withFreshMacroScope x
def addMacroScope (n : Name) : MacroM Name := MonadQuotation.addMacroScope n

/-- The depth of a program is limited anyway. -/
def withIncRecDepth (ref : Syntax) (x : MacroM α) : MacroM α := withRef ref x

def hasDecl (declName : Name) : MacroM Bool := .ofBase (Host.hasDecl declName)
def getCurrNamespace : MacroM Name := .ofBase Host.getNamespace
def resolveNamespace (n : Name) : MacroM (List Name) := .ofBase (Host.resolveNamespace n)
def resolveGlobalName (n : Name) : MacroM (List (Name × List String)) := .ofBase (Host.resolveGlobalName n)

/-- One step of the newest macro that handles `stx`. -/
def expandMacro? (stx : Syntax) : MacroM (Option Syntax) := .ofBase (Host.expandMacro? stx)

def untyped (ks : SyntaxNodeKinds) (x : MacroM (TSyntax ks)) : MacroM Syntax := return (← x).raw

end Macro

export Macro (expandMacro?)

/-- Expands all macros in `stx` that `p` allows. By default tactic blocks stay, since tactics may recurse. -/
partial def expandMacros (stx : Syntax) (p : SyntaxNodeKind → Bool := (· != `Lean.Parser.Term.byTactic)) :
    MacroM Syntax := do
  unless p stx.getKind do return stx
  match ← expandMacro? stx with
  | some output => expandMacros output p
  | none => return stx.setArgs (← stx.getArgs.mapM (expandMacros · p))

/-- Joins the pieces of an interpolated string with `++`, each under `toTypeFn`, at the type `type`. -/
def TSyntax.expandInterpolatedStr (interpStr : TSyntax interpolatedStrKind) (type toTypeFn : Term) : MacroM Term :=
  `((interpolate% $toTypeFn $interpStr : $type))

namespace PrettyPrinter

abbrev UnexpandM := HostM .unexpanders

/-- Turns the printed application of a constant back into notation, or declines by throwing. -/
abbrev Unexpander := Syntax → UnexpandM Syntax

instance : MonadExceptOf Unit UnexpandM where
  throw _ := .raise .unsupported
  tryCatch := HostM.catching fun _ => some ()

end PrettyPrinter

end Lean

/-- `combinator fun x => combinator fun y => body`, for the variables of some `explicitBinders`. -/
def Lean.expandExplicitBinders (combinatorDeclName : Name) (explicitBinders body : Syntax) : MacroM Syntax :=
  pure <| .node .none ``«termBinders%__,_»
    #[mkAtom "binders%", mkCIdent combinatorDeclName, explicitBinders, mkAtom ",", body]
