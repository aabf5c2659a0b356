/-! Declarations, environments and local contexts. -/

namespace Lean

structure ConstantVal where
  name : Name
  levelParams : List Name
  type : Expr

inductive ReducibilityHints where
  | «opaque» | «abbrev» | regular (height : Nat)

inductive DefinitionSafety where
  | «unsafe» | safe | «partial»

structure AxiomVal extends ConstantVal where
  isUnsafe : Bool

structure DefinitionVal extends ConstantVal where
  value : Expr
  hints : ReducibilityHints
  safety : DefinitionSafety

structure TheoremVal extends ConstantVal where
  value : Expr

structure OpaqueVal extends ConstantVal where
  value : Expr
  isUnsafe : Bool

structure InductiveVal extends ConstantVal where
  numParams : Nat
  numIndices : Nat
  all : List Name
  ctors : List Name
  numNested : Nat
  isRec : Bool
  isUnsafe : Bool
  isReflexive : Bool

def InductiveVal.numCtors (v : InductiveVal) : Nat := v.ctors.length

structure ConstructorVal extends ConstantVal where
  induct : Name
  cidx : Nat
  numParams : Nat
  numFields : Nat
  isUnsafe : Bool

structure RecursorRule where
  ctor : Name
  nfields : Nat
  rhs : Expr

structure RecursorVal extends ConstantVal where
  all : List Name
  numParams : Nat
  numIndices : Nat
  numMotives : Nat
  numMinors : Nat
  rules : List RecursorRule
  k : Bool
  isUnsafe : Bool

inductive Declaration where
  | axiomDecl (val : AxiomVal)
  | defnDecl (val : DefinitionVal)
  | thmDecl (val : TheoremVal)
  | opaqueDecl (val : OpaqueVal)

inductive ConstantInfo where
  | axiomInfo (val : AxiomVal)
  | defnInfo (val : DefinitionVal)
  | thmInfo (val : TheoremVal)
  | opaqueInfo (val : OpaqueVal)
  | quotInfo (val : ConstantVal)
  | inductInfo (val : InductiveVal)
  | ctorInfo (val : ConstructorVal)
  | recInfo (val : RecursorVal)

namespace ConstantInfo

instance : Inhabited ConstantInfo := ⟨quotInfo ⟨default, [], default⟩⟩

def toConstantVal : ConstantInfo → ConstantVal
  | axiomInfo v | defnInfo v | thmInfo v | opaqueInfo v | inductInfo v | ctorInfo v | recInfo v => v.toConstantVal
  | quotInfo v => v

def name (d : ConstantInfo) : Name := d.toConstantVal.name
def levelParams (d : ConstantInfo) : List Name := d.toConstantVal.levelParams
def type (d : ConstantInfo) : Expr := d.toConstantVal.type

def value? : ConstantInfo → Option Expr
  | defnInfo v | thmInfo v => some v.value
  | _ => none

def value! (d : ConstantInfo) : Expr := d.value?.get!
def hasValue (d : ConstantInfo) : Bool := d.value?.isSome
def isAxiom : ConstantInfo → Bool | axiomInfo _ => true | _ => false
def isDefinition : ConstantInfo → Bool | defnInfo _ => true | _ => false
def isTheorem : ConstantInfo → Bool | thmInfo _ => true | _ => false
def isInductive : ConstantInfo → Bool | inductInfo _ => true | _ => false
def isCtor : ConstantInfo → Bool | ctorInfo _ => true | _ => false
def isUnsafe : ConstantInfo → Bool
  | defnInfo v => (v.safety matches .unsafe)
  | axiomInfo v | opaqueInfo v | inductInfo v | ctorInfo v | recInfo v => v.isUnsafe
  | _ => false

def instantiateTypeLevelParams (d : ConstantInfo) (us : List Level) : Expr :=
  d.type.instantiateLevelParams d.levelParams us

end ConstantInfo

/-- The declarations at one moment. Only the kernel makes environments. -/
structure Environment where
  private mk ::
  private handle : Nat

/-- The constants of an environment, for loops. -/
structure ConstMap where
  env : Environment

namespace Environment

opaque contains (env : Environment) (n : Name) : Bool
opaque find? (env : Environment) (n : Name) : Option ConstantInfo
opaque names (env : Environment) : Array Name

def constants (env : Environment) : ConstMap := ⟨env⟩

def isConstructorApp (env : Environment) (e : Expr) : Bool := (env.find? e.getAppFn.constName).any (·.isCtor)
def isConstructor (env : Environment) (n : Name) : Bool := (env.find? n).any (·.isCtor)

end Environment

namespace ConstMap

def toList (map : ConstMap) : List (Name × ConstantInfo) :=
  map.env.names.toList.filterMap fun name => (map.env.find? name).map (name, ·)

def fold {σ : Type u} (f : σ → Name → ConstantInfo → σ) (init : σ) (map : ConstMap) : σ :=
  map.toList.foldl (fun done (name, info) => f done name info) init

def find? (map : ConstMap) (n : Name) : Option ConstantInfo := map.env.find? n
def contains (map : ConstMap) (n : Name) : Bool := map.env.contains n

instance {m : Type → Type} [Monad m] : ForIn m ConstMap (Name × ConstantInfo) := ⟨fun map => forIn map.toList⟩

end ConstMap

inductive LocalDeclKind where
  | default | implDetail | auxDecl

inductive LocalDecl where
  | cdecl (index : Nat) (fvarId : FVarId) (userName : Name) (type : Expr) (bi : BinderInfo) (kind : LocalDeclKind)
  | ldecl (index : Nat) (fvarId : FVarId) (userName : Name) (type value : Expr) (nondep : Bool) (kind : LocalDeclKind)

namespace LocalDecl

instance : Inhabited LocalDecl := ⟨cdecl 0 default default default .default .default⟩

def index : LocalDecl → Nat | cdecl i .. | ldecl i .. => i
def fvarId : LocalDecl → FVarId | cdecl _ id .. | ldecl _ id .. => id
def userName : LocalDecl → Name | cdecl _ _ name .. | ldecl _ _ name .. => name
def type : LocalDecl → Expr | cdecl _ _ _ type .. | ldecl _ _ _ type .. => type
def kind : LocalDecl → LocalDeclKind | cdecl _ _ _ _ _ kind | ldecl _ _ _ _ _ _ kind => kind
def binderInfo : LocalDecl → BinderInfo | cdecl _ _ _ _ info _ => info | ldecl .. => .default
def value? : LocalDecl → Option Expr | cdecl .. => none | ldecl _ _ _ _ value .. => some value
def value (d : LocalDecl) : Expr := d.value?.get!
def isLet (d : LocalDecl) : Bool := d.value?.isSome
def toExpr (d : LocalDecl) : Expr := .fvar d.fvarId
def isImplementationDetail (d : LocalDecl) : Bool := match d.kind with | .default => false | _ => true
def isAuxDecl (d : LocalDecl) : Bool := match d.kind with | .auxDecl => true | _ => false

end LocalDecl

structure LocalContext where
  private mk ::
  private handle : Nat

/-- A context knows its own instances, so this holds nothing. -/
abbrev LocalInstances := Array Unit

namespace LocalContext

opaque emptyContext (unit : Unit) : LocalContext := ⟨0⟩
/-- Oldest first. -/
opaque decls (lctx : LocalContext) : Array LocalDecl
opaque find? (lctx : LocalContext) (fvarId : FVarId) : Option LocalDecl

def empty : LocalContext := emptyContext ()

variable {m : Type → Type} [Monad m] {β : Type}

instance : Inhabited LocalContext := ⟨empty⟩
instance : EmptyCollection LocalContext := ⟨empty⟩
instance : ForIn m LocalContext LocalDecl := ⟨fun lctx => forIn lctx.decls⟩

def get! (lctx : LocalContext) (fvarId : FVarId) : LocalDecl := (lctx.find? fvarId).get!
def contains (lctx : LocalContext) (fvarId : FVarId) : Bool := (lctx.find? fvarId).isSome
def size (lctx : LocalContext) : Nat := lctx.decls.size
def isEmpty (lctx : LocalContext) : Bool := lctx.decls.isEmpty
def lastDecl (lctx : LocalContext) : Option LocalDecl := lctx.decls.back?
def getFVarIds (lctx : LocalContext) : Array FVarId := lctx.decls.map (·.fvarId)
def getFVars (lctx : LocalContext) : Array Expr := lctx.decls.map (·.toExpr)
def any (lctx : LocalContext) (p : LocalDecl → Bool) : Bool := lctx.decls.any p
def all (lctx : LocalContext) (p : LocalDecl → Bool) : Bool := lctx.decls.all p
def foldl (lctx : LocalContext) (f : β → LocalDecl → β) (init : β) : β := lctx.decls.foldl f init
def findDecl? (lctx : LocalContext) (f : LocalDecl → Option β) : Option β := lctx.decls.findSome? f
def foldlM (lctx : LocalContext) (f : β → LocalDecl → m β) (init : β) : m β := lctx.decls.foldlM f init
def forM (lctx : LocalContext) (f : LocalDecl → m PUnit) : m PUnit := lctx.decls.forM f
def anyM (lctx : LocalContext) (p : LocalDecl → m Bool) : m Bool := lctx.decls.anyM p
def findDeclM? (lctx : LocalContext) (f : LocalDecl → m (Option β)) : m (Option β) := lctx.decls.findSomeM? f
def findDeclRevM? (lctx : LocalContext) (f : LocalDecl → m (Option β)) : m (Option β) := lctx.decls.findSomeRevM? f

def findFromUserName? (lctx : LocalContext) (userName : Name) : Option LocalDecl :=
  lctx.decls.reverse.find? (·.userName == userName)

def usesUserName (lctx : LocalContext) (userName : Name) : Bool := (lctx.findFromUserName? userName).isSome

partial def getUnusedName (lctx : LocalContext) (suggestion : Name) (index := 0) : Name :=
  let name := if index == 0 then suggestion.eraseMacroScopes else suggestion.eraseMacroScopes.appendIndexAfter index
  if lctx.usesUserName name then getUnusedName lctx suggestion (index + 1) else name

end LocalContext

end Lean
