/-! The monads of elaborators, and what all of them offer: errors, messages, options and the environment. -/

namespace Lean

abbrev CoreM := HostM .core
abbrev MetaM := HostM .unification
abbrev Elab.TermElabM := HostM .terms
abbrev Elab.Tactic.TacticM := HostM .tactics
abbrev Elab.Command.CommandElabM := HostM .commands

open Elab Elab.Tactic Elab.Command

instance : MonadLift IO CoreM := ⟨fun x => .ofBase (Host.liftIO x)⟩
instance : MonadLift IO CommandElabM := ⟨fun x => .ofBase (Host.liftIO x)⟩
instance : MonadLift CoreM MetaM := ⟨HostM.cast⟩
instance : MonadLift MetaM TermElabM := ⟨HostM.cast⟩
instance : MonadLift TermElabM TacticM := ⟨HostM.cast⟩

instance : MonadEval TermElabM IO := ⟨fun x => x.toBase.toIO⟩
instance : MonadEval CommandElabM IO := ⟨fun x => x.toBase.toIO⟩

inductive DataValue where
  | ofString (v : String)
  | ofBool (v : Bool)
  | ofNat (v : Nat)

/-- The options that have been set. -/
structure Options where
  entries : List (Name × DataValue) := []

namespace Options

def find? (o : Options) (k : Name) : Option DataValue := o.entries.lookup k
def contains (o : Options) (k : Name) : Bool := (o.find? k).isSome
def getBool (o : Options) (k : Name) (defVal := false) : Bool := if let some (.ofBool v) := o.find? k then v else defVal
def getNat (o : Options) (k : Name) (defVal := 0) : Nat := if let some (.ofNat v) := o.find? k then v else defVal

end Options

inductive OpenDecl where
  | simple (ns : Name) (except : List Name)
  | explicit (id : Name) (declName : Name)

/-- A line, counted from 1, and a column, counted from 0. -/
structure Position where
  line : Nat
  column : Nat

instance : ToString Position := ⟨fun pos => s!"⟨{pos.line}, {pos.column}⟩"⟩

structure FileMap where
  source : String

def FileMap.toPosition (fmap : FileMap) (pos : String.Pos.Raw) : Position := Id.run do
  let mut (offset, line, column) := (0, 1, 0)
  for c in fmap.source.toList do
    if offset ≥ pos.byteIdx then break
    offset := offset + c.utf8Size
    (line, column) := if c == '\n' then (line + 1, 0) else (line, column + 1)
  return ⟨line, column⟩

namespace Core

export Lean (CoreM)

/-- All of the elaborator's state at one moment. -/
structure SavedState where
  private mk ::
  private handle : Nat

protected opaque getEnv : CoreM Environment
protected opaque getOptionEntries : CoreM (List (Name × DataValue))
protected opaque getOpenNamespaces : CoreM (List OpenDecl)
protected opaque getSource : CoreM (String × String)
protected opaque getModule : CoreM Name
protected opaque resolveConstants (id : Syntax) : CoreM (List Name)
protected opaque resolveConstant (id : Syntax) : CoreM Name
protected opaque log (ref : Syntax) (severity : MessageSeverity) (text : String) : CoreM Unit
protected opaque hasErrors : CoreM Bool
protected opaque addConstant (sort : Nat) (name : Name) (levels : List Name) (type value : Expr) (isUnsafe : Bool) :
    CoreM Unit
protected opaque termLayout (e : Expr) : CoreM Host.Layout
protected opaque levelLayout (u : Level) : CoreM Host.Layout
protected opaque goalLayout (goal : MVarId) : CoreM Host.Layout
protected opaque syntaxLayout (stx : Syntax) : CoreM Host.Layout

protected opaque saveState : CoreM SavedState
opaque SavedState.restore (s : SavedState) : CoreM Unit
opaque SavedState.restoreKeepingMessages (s : SavedState) : CoreM Unit

/-- A name that the user cannot refer to. -/
opaque mkFreshUserName (n : Name) : CoreM Name

/-- Prints the terms of a message in the present state. -/
protected def render : MessageData → CoreM Format
  | .ofFormat fmt => pure fmt
  | .ofSyntax stx => Host.Layout.toFormat <$> Core.syntaxLayout stx
  | .ofExpr e => Host.Layout.toFormat <$> Core.termLayout e
  | .ofLevel u => Host.Layout.toFormat <$> Core.levelLayout u
  | .ofGoal goal => Host.Layout.toFormat <$> Core.goalLayout goal
  | .nest indent msg => return .nest indent (← Core.render msg)
  | .group msg => return .group (← Core.render msg)
  | .compose left right => return (← Core.render left) ++ (← Core.render right)

end Core

export Core (mkFreshUserName)

def MessageData.format (msg : MessageData) : BaseIO Format := (Core.render msg).toBase

def MessageData.toString (msg : MessageData) : BaseIO String := return (← msg.format).pretty

private unsafe def MessageData.formatNow (msg : MessageData) : Format := unsafeBaseIO msg.format

@[implemented_by MessageData.formatNow] private opaque MessageData.shown (msg : MessageData) : Format

/-- For `#eval`, which prints its result while the elaborator still runs. -/
instance : Repr MessageData := ⟨fun msg _ => msg.shown⟩

section Exceptions

variable {layer : Host.Layer} {α : Type}

def Exception.raise : Exception → HostM layer α
  | .error ref msg => do .raise (.failed ref (← HostM.ofBase msg.toString))
  | .internal id => .raise id.reason

def Exception.ofReason : Host.Reason → Option Exception
  | .failed ref text => some (.error ref text)
  | other => some (.internal ⟨other⟩)

/-- Like `tryCatch`, but the handler starts from the state in which `x` did. -/
def HostM.backtracking (x : HostM layer α) (handle : Exception → HostM layer α) : HostM layer α := do
  let saved ← Core.saveState.cast
  x.catching Exception.ofReason fun e => saved.restore.cast >>= fun _ => handle e

instance : MonadExceptOf Exception CoreM := ⟨Exception.raise, HostM.catching Exception.ofReason⟩
instance : MonadExceptOf Exception MetaM := ⟨Exception.raise, HostM.catching Exception.ofReason⟩
instance : MonadExceptOf Exception TermElabM := ⟨Exception.raise, HostM.catching Exception.ofReason⟩
instance : MonadExceptOf Exception CommandElabM := ⟨Exception.raise, HostM.catching Exception.ofReason⟩
instance : MonadExceptOf Exception TacticM := ⟨Exception.raise, HostM.backtracking⟩

end Exceptions

/--
Monads that run inside an elaborator. Lean has a class for each thing that they offer; here those
are all this one.
-/
class MonadCore (m : Type → Type) where
  inCore {α : Type} : CoreM α → m α

open MonadCore (inCore)

instance : MonadCore CoreM := ⟨id⟩
instance : MonadCore CommandElabM := ⟨HostM.cast⟩
instance {m n : Type → Type} [MonadLift m n] [MonadCore m] : MonadCore n :=
  ⟨fun x => MonadLift.monadLift (inCore x : m _)⟩

abbrev MonadEnv := MonadCore
abbrev MonadLog := MonadCore
abbrev MonadOptions := MonadCore
abbrev MonadResolveName := MonadCore
abbrev AddMessageContext := MonadCore

class MonadError (m : Type → Type) extends MonadExceptOf Exception m, MonadRef m

instance (priority := low) {m : Type → Type} [exceptions : MonadExceptOf Exception m] [refs : MonadRef m] :
    MonadError m :=
  { toMonadExceptOf := exceptions, toMonadRef := refs }

variable {m : Type → Type} [Monad m] {α : Type}

section Errors

variable [MonadError m]

protected def throwError (msg : MessageData) : m α := do throwThe Exception (.error (← getRef) msg)

protected def throwErrorAt (ref : Syntax) (msg : MessageData) : m α := withRef ref (Lean.throwError msg)

syntax "throwError " (interpolatedStr(term) <|> term) : term
syntax "throwErrorAt " term:max ppSpace (interpolatedStr(term) <|> term) : term

macro_rules
  | `(throwError $msg:interpolatedStr) => `(Lean.throwError (m!$msg))
  | `(throwError $msg:term) => `(Lean.throwError $msg)
  | `(throwErrorAt $ref $msg:interpolatedStr) => `(Lean.throwErrorAt $ref (m!$msg))
  | `(throwErrorAt $ref $msg:term) => `(Lean.throwErrorAt $ref $msg)

def throwUnknownConstant (constName : Name) : m α := throwError "Unknown constant `{constName}`"

def ofExcept {ε : Type} [ToMessageData ε] : Except ε α → m α
  | .ok a => pure a
  | .error e => Lean.throwError (toMessageData e)

/-- The evaluator keeps its own count of nested calls. -/
def withIncRecDepth (x : m α) : m α := x

end Errors

namespace Elab

variable [MonadExceptOf Exception m]

/-- Leaves the syntax to the next older elaborator. -/
def throwUnsupportedSyntax : m α := throwThe Exception (.internal ⟨.unsupported⟩)
def throwPostpone : m α := throwThe Exception (.internal ⟨.postponed⟩)
def throwAbortTerm : m α := throwThe Exception (.internal ⟨.aborted⟩)
def throwAbortTactic : m α := throwAbortTerm
def throwAbortCommand : m α := throwAbortTerm

end Elab

def Elab.throwIllFormedSyntax [MonadError m] : m α := throwError "ill-formed syntax"

instance : Alternative MetaM where
  failure := throwError "failed"
  orElse x y := x.backtracking fun _ => y ()

instance : Alternative TermElabM where
  failure := throwError "failed"
  orElse x y := x.backtracking fun _ => y ()

instance : OrElse (MetaM α) := ⟨Alternative.orElse⟩
instance : OrElse (TermElabM α) := ⟨Alternative.orElse⟩

variable [MonadCore m]

def getEnv : m Environment := inCore Core.getEnv
def getOptions : m Options := inCore (Options.mk <$> Core.getOptionEntries)
def getCurrNamespace : m Name := inCore (.ofBase Host.getNamespace)
def getOpenDecls : m (List OpenDecl) := inCore Core.getOpenNamespaces
def getMainModule : m Name := inCore Core.getModule
def getFileName : m String := return (← inCore Core.getSource).1
def getFileMap : m FileMap := return ⟨(← inCore Core.getSource).2⟩
def mkFreshId : m Name := inCore (mkFreshUserName `_uniq)

def resolveGlobalName (id : Name) : m (List (Name × List String)) := inCore (.ofBase (Host.resolveGlobalName id))
def resolveGlobalConst (stx : Syntax) : m (List Name) := inCore (Core.resolveConstants stx)
def resolveGlobalConstNoOverload (id : Syntax) : m Name := inCore (Core.resolveConstant id)
def realizeGlobalConstNoOverload (id : Syntax) : CoreM Name := Core.resolveConstant id
def Elab.realizeGlobalConstNoOverloadWithInfo (id : Syntax) : CoreM Name := Core.resolveConstant id

def addMessageContext (msg : MessageData) : m MessageData := inCore (MessageData.ofFormat <$> Core.render msg)

def logAt (ref : Syntax) (msgData : MessageData) (severity := MessageSeverity.error) : m Unit :=
  inCore do Core.log ref severity (← Core.render msgData).pretty

def logInfoAt (ref : Syntax) (msgData : MessageData) : m Unit := logAt ref msgData .information
def logWarningAt (ref : Syntax) (msgData : MessageData) : m Unit := logAt ref msgData .warning
def logErrorAt (ref : Syntax) (msgData : MessageData) : m Unit := logAt ref msgData .error
def logInfo (msgData : MessageData) : m Unit := logInfoAt .missing msgData
def logWarning (msgData : MessageData) : m Unit := logWarningAt .missing msgData
def logError (msgData : MessageData) : m Unit := logErrorAt .missing msgData
def MonadLog.hasErrors : m Bool := inCore Core.hasErrors
def Elab.logException (e : Exception) : m Unit := logErrorAt e.getRef e.toMessageData

def isTracingEnabledFor (cls : Name) : m Bool := return (← getOptions).getBool (`trace ++ cls)

def addTrace (cls : Name) (msg : MessageData) : m Unit := logInfo m!"[{cls}] {msg}"

syntax "trace[" ident "] " (interpolatedStr(term) <|> term) : doElem

macro_rules
  | `(doElem| trace[$cls] $msg:interpolatedStr) => `(doElem| trace[$cls] (m!$msg))
  | `(doElem| trace[$cls] $msg:term) =>
    let name : Term := quote cls.getId.eraseMacroScopes
    `(doElem| if ← isTracingEnabledFor $name then addTrace $name $msg)

def saveState : m Core.SavedState := inCore Core.saveState
def restoreState (s : Core.SavedState) : m Unit := inCore s.restore

def withoutModifyingState [MonadFinally m] (x : m α) : m α := do
  let saved ← saveState
  try x finally restoreState saved

def withoutModifyingEnv [MonadFinally m] (x : m α) : m α := do
  let saved ← saveState
  try x finally inCore saved.restoreKeepingMessages

/-- The result of `x`, or nothing and the state as it was. -/
def observing? [MonadExceptOf Exception m] (x : m α) : m (Option α) := do
  let saved ← saveState
  tryCatchThe Exception (some <$> x) fun _ => restoreState saved >>= fun _ => pure none

def commitIfNoEx [MonadExceptOf Exception m] (x : m α) : m α := do
  let saved ← saveState
  tryCatchThe Exception x fun e => restoreState saved >>= fun _ => throwThe Exception e

def commitWhen [MonadExceptOf Exception m] (x : m Bool) : m Bool := do
  let saved ← saveState
  let keep ← commitIfNoEx x
  unless keep do restoreState saved
  return keep

def hasConst (constName : Name) : m Bool := return (← getEnv).contains constName

def getConstInfo (constName : Name) : m ConstantInfo := inCore do
  let some info := (← getEnv).find? constName | throwUnknownConstant constName
  return info

def getConstInfoInduct (constName : Name) : m InductiveVal := inCore do
  let .inductInfo v ← getConstInfo constName | throwError "`{constName}` is not an inductive type"
  return v

def getConstInfoCtor (constName : Name) : m ConstructorVal := inCore do
  let .ctorInfo v ← getConstInfo constName | throwError "`{constName}` is not a constructor"
  return v

def getConstInfoDefn (constName : Name) : m DefinitionVal := inCore do
  let .defnInfo v ← getConstInfo constName | throwError "`{constName}` is not a definition"
  return v

def isInductive (declName : Name) : m Bool := return ((← getEnv).find? declName).any (·.isInductive)

def getConstInfoRec (constName : Name) : m RecursorVal := inCore do
  let .recInfo v ← getConstInfo constName | throwError "`{constName}` is not a recursor"
  return v

/-- Whether this is an inductive type of data with constructors, none of which takes an argument. -/
def isEnumType (declName : Name) : m Bool := do
  let .inductInfo v ← getConstInfo declName | return false
  if v.type.isProp || !v.type.isSort || v.ctors.isEmpty then return false
  v.ctors.allM fun ctor => return (← getConstInfoCtor ctor).numFields == 0

protected opaque Core.docOf (declName : Name) : CoreM (Option String)

/-- Answers from the state of the running elaborator. -/
def findDocString? (env : Environment) (declName : Name) : IO (Option String) := (Core.docOf declName).toBase.toIO

def mkConstWithLevelParams (constName : Name) : m Expr :=
  return .const constName ((← getConstInfo constName).levelParams.map .param)

/-- Has the kernel check a declaration, and adds it. -/
def addDecl : Declaration → CoreM Unit
  | .axiomDecl v => Core.addConstant 0 v.name v.levelParams v.type v.type v.isUnsafe
  | .defnDecl v =>
    Core.addConstant 1 v.name v.levelParams v.type v.value (match v.safety with | .safe => false | _ => true)
  | .thmDecl v => Core.addConstant 2 v.name v.levelParams v.type v.value false
  | .opaqueDecl v => Core.addConstant 3 v.name v.levelParams v.type v.value v.isUnsafe

/-- Definitions are compiled when they first run. -/
def addAndCompile (decl : Declaration) : CoreM Unit := addDecl decl
def compileDecl (decl : Declaration) : CoreM Unit := pure ()

def mkArrow (d b : Expr) : CoreM Expr := return .forallE (← mkFreshUserName `x) d b .default

def Elab.liftMacroM (x : MacroM α) : m α := inCore x.cast

/-- Printing uses the state of the running elaborator, whatever this says. -/
structure PPContext where
  env : Environment
  opts : Options := {}
  currNamespace : Name := .anonymous
  openDecls : List OpenDecl := []

def ppTerm (ctx : PPContext) (stx : Term) : BaseIO Format := (MessageData.ofSyntax stx).format

namespace PrettyPrinter

opaque delab (e : Expr) : MetaM Term

def ppCategory (cat : Name) (stx : Syntax) : CoreM Format := Core.render stx
def ppTerm (stx : Term) : CoreM Format := Core.render stx.raw
def ppCommand (stx : Command) : CoreM Format := Core.render stx.raw
def ppTactic (stx : Syntax.Tactic) : CoreM Format := Core.render stx.raw

end PrettyPrinter

/-- Parses `input` with the grammar of the running elaborator. -/
opaque Parser.runParserCategory (env : Environment) (catName : Name) (input : String) : Except String Syntax

/-- The fields that the constructor takes, or with `flattened` those of the parents too. -/
protected opaque structureFields? (env : Environment) (structName : Name) (flattened : Bool) : Option (Array Name)

def isStructure (env : Environment) (constName : Name) : Bool := (Lean.structureFields? env constName false).isSome

def getStructureFields (env : Environment) (structName : Name) : Array Name :=
  (Lean.structureFields? env structName false).getD #[]

def getStructureFieldsFlattened (env : Environment) (structName : Name) : Array Name :=
  (Lean.structureFields? env structName true).getD #[]

protected opaque Core.axiomsOf (constName : Name) : CoreM (Array Name)

def collectAxioms (constName : Name) : m (Array Name) := inCore (Core.axiomsOf constName)

end Lean
