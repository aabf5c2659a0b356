/-! Reading and changing untyped syntax trees. -/

namespace Lean

abbrev choiceKind : SyntaxNodeKind := `choice
abbrev nullKind : SyntaxNodeKind := `null
abbrev groupKind : SyntaxNodeKind := `group
abbrev identKind : SyntaxNodeKind := `ident
abbrev strLitKind : SyntaxNodeKind := `str
abbrev charLitKind : SyntaxNodeKind := `char
abbrev numLitKind : SyntaxNodeKind := `num
abbrev scientificLitKind : SyntaxNodeKind := `scientific
abbrev nameLitKind : SyntaxNodeKind := `name
abbrev fieldIdxKind : SyntaxNodeKind := `fieldIdx
abbrev hygieneInfoKind : SyntaxNodeKind := `hygieneInfo
abbrev interpolatedStrKind : SyntaxNodeKind := `interpolatedStrKind
abbrev interpolatedStrLitKind : SyntaxNodeKind := `interpolatedStrLitKind

instance : Inhabited SourceInfo := ⟨.none⟩
instance : Inhabited Syntax := ⟨.missing⟩

def SourceInfo.getPos? : SourceInfo → Option String.Pos.Raw
  | .original pos _ _ | .synthetic pos _ => some ⟨pos⟩
  | .none => none

def SourceInfo.getTailPos? : SourceInfo → Option String.Pos.Raw
  | .original _ endPos _ | .synthetic _ endPos => some ⟨endPos⟩
  | .none => none

namespace Syntax

structure Range where
  start : String.Pos.Raw
  stop : String.Pos.Raw

opaque getRange? (stx : Syntax) : Option Range
opaque getNumArgs (stx : Syntax) : Nat
/-- The child at a position, or `missing`. -/
opaque getArg (stx : Syntax) (i : Nat) : Syntax
/-- Equality up to positions. -/
opaque structEq (a b : Syntax) : Bool
opaque structureText (stx : Syntax) : String

opaque isNatLit? (stx : Syntax) : Option Nat
opaque isStrLit? (stx : Syntax) : Option String
opaque isCharLit? (stx : Syntax) : Option Char
opaque isNameLit? (stx : Syntax) : Option Name
/-- The mantissa, whether the exponent is negative, and its size. -/
opaque isScientificLit? (stx : Syntax) : Option (Nat × Bool × Nat)

instance : BEq Syntax := ⟨structEq⟩
instance : ToString Syntax := ⟨structureText⟩
instance : ToFormat Syntax := ⟨fun stx => .text stx.structureText⟩
instance : GetElem Syntax Nat Syntax fun _ _ => True where
  getElem stx i _ := stx.getArg i

def getKind : Syntax → SyntaxNodeKind
  | node _ kind _ => kind
  | ident .. => identKind
  | atom _ val => .mkSimple val
  | missing => `missing

def isOfKind (stx : Syntax) (k : SyntaxNodeKind) : Bool := stx.getKind == k

def getArgs : Syntax → Array Syntax
  | node _ _ args => args
  | _ => #[]

def getId : Syntax → Name
  | ident _ _ val _ => val
  | _ => .anonymous

def getAtomVal : Syntax → String
  | atom _ val => val
  | _ => ""

def isAtom : Syntax → Bool
  | atom .. => true
  | _ => false

def isIdent : Syntax → Bool
  | ident .. => true
  | _ => false

def isMissing : Syntax → Bool
  | missing => true
  | _ => false

def isToken (tk : String) (stx : Syntax) : Bool := stx.isAtom && stx.getAtomVal == tk.trim

def isNodeOf (stx : Syntax) (k : SyntaxNodeKind) (n : Nat) : Bool := stx.isOfKind k && stx.getNumArgs == n

def matchesNull (stx : Syntax) (n : Nat) : Bool := stx.isNodeOf nullKind n

/-- Whether an optional part is absent. -/
def isNone (stx : Syntax) : Bool := stx.isMissing || stx.matchesNull 0

def getOptional? (stx : Syntax) : Option Syntax := if stx.matchesNull 1 then some (stx.getArg 0) else none

def getOptionalIdent? (stx : Syntax) : Option Name := (stx.getOptional?.filter isIdent).map getId

def isLit? (litKind : SyntaxNodeKind) (stx : Syntax) : Option String :=
  if stx.isNodeOf litKind 1 then some (stx.getArg 0).getAtomVal else none

def toNat (stx : Syntax) : Nat := stx.isNatLit?.getD 0

def modifyArgs (stx : Syntax) (fn : Array Syntax → Array Syntax) : Syntax :=
  match stx with
  | node info kind args => node info kind (fn args)
  | _ => stx

def setArgs (stx : Syntax) (args : Array Syntax) : Syntax := stx.modifyArgs fun _ => args

def setArg (stx : Syntax) (i : Nat) (arg : Syntax) : Syntax := stx.modifyArgs (·.setIfInBounds i arg)

def modifyArg (stx : Syntax) (i : Nat) (fn : Syntax → Syntax) : Syntax := stx.setArg i (fn (stx.getArg i))

def setKind (stx : Syntax) (k : SyntaxNodeKind) : Syntax :=
  match stx with
  | node info _ args => node info k args
  | _ => stx

def getInfo? : Syntax → Option SourceInfo
  | node info .. | atom info _ | ident info .. => some info
  | missing => none

def setInfo (info : SourceInfo) : Syntax → Syntax
  | node _ kind args => node info kind args
  | atom _ val => atom info val
  | ident _ rawVal val pre => ident info rawVal val pre
  | missing => missing

def getPos? (stx : Syntax) (canonicalOnly := false) : Option String.Pos.Raw := stx.getRange?.map (·.start)

def getTailPos? (stx : Syntax) (canonicalOnly := false) : Option String.Pos.Raw := stx.getRange?.map (·.stop)

/-- The first subtree with the property, parents first and left to right. -/
partial def find? (stx : Syntax) (p : Syntax → Bool) : Option Syntax :=
  if p stx then some stx else stx.getArgs.findSome? (find? · p)

def hasMissing (stx : Syntax) : Bool := (stx.find? isMissing).isSome

def getHeadInfo? (stx : Syntax) : Option SourceInfo :=
  (stx.find? fun tree => (tree.getInfo?.bind SourceInfo.getPos?).isSome).bind getInfo?

def getHeadInfo (stx : Syntax) : SourceInfo := stx.getHeadInfo?.getD .none

/-- Rebuilds the tree from the top. `fn` gives a subtree's replacement, or nothing to go inside. -/
partial def replaceM {m : Type → Type} [Monad m] (fn : Syntax → m (Option Syntax)) (stx : Syntax) : m Syntax := do
  match ← fn stx with
  | some replacement => pure replacement
  | none => pure (stx.setArgs (← stx.getArgs.mapM (replaceM fn)))

partial def rewriteBottomUpM {m : Type → Type} [Monad m] (fn : Syntax → m Syntax) (stx : Syntax) : m Syntax := do
  fn (stx.setArgs (← stx.getArgs.mapM (rewriteBottomUpM fn)))

def rewriteBottomUp (fn : Syntax → Syntax) (stx : Syntax) : Syntax := stx.rewriteBottomUpM (m := Id) fn

/-- All subtrees, parents first and left to right. -/
partial def topDown (stx : Syntax) (before : Array Syntax := #[]) : Array Syntax :=
  stx.getArgs.foldl (fun found child => topDown child found) (before.push stx)

end Syntax

def SourceInfo.fromRef (ref : Syntax) (canonical := false) : SourceInfo :=
  match ref.getRange? with
  | some range => .synthetic range.start.byteIdx range.stop.byteIdx
  | none => .none

/-- The elements without the separators between them. -/
def _root_.Array.getSepElems {α : Type u} (as : Array α) : Array α :=
  (as.foldl (fun (keep, kept) a => (!keep, if keep then kept.push a else kept)) (true, #[])).2

def Syntax.getSepArgs (stx : Syntax) : Array Syntax := stx.getArgs.getSepElems

def mkAtom (val : String) : Syntax := .atom .none val

def mkAtomFrom (src : Syntax) (val : String) (canonical := false) : Syntax := .atom (.fromRef src) val

def mkNullNode (args : Array Syntax := #[]) : Syntax := .node .none nullKind args

def mkGroupNode (args : Array Syntax := #[]) : Syntax := .node .none groupKind args

def mkOptionalNode (arg : Option Syntax) : Syntax := mkNullNode (arg.elim #[] fun present => #[present])

def mkSepArray (as : Array Syntax) (sep : Syntax) : Array Syntax :=
  as.foldl (fun joined a => (if joined.isEmpty then joined else joined.push sep).push a) #[]

def Syntax.mkSep (a : Array Syntax) (sep : Syntax) : Syntax := mkNullNode (mkSepArray a sep)

instance : Repr SourceInfo where
  reprPrec
    | .original pos endPos trailingEnd, prec =>
      Repr.constructor "Lean.SourceInfo.original" [reprArg pos, reprArg endPos, reprArg trailingEnd] prec
    | .synthetic pos endPos, prec => Repr.constructor "Lean.SourceInfo.synthetic" [reprArg pos, reprArg endPos] prec
    | .none, _ => "Lean.SourceInfo.none"

instance : Repr Syntax.Preresolved where
  reprPrec
    | .namespace ns, prec => Repr.constructor "Lean.Syntax.Preresolved.namespace" [reprArg ns] prec
    | .decl n fields, prec => Repr.constructor "Lean.Syntax.Preresolved.decl" [reprArg n, reprArg fields] prec

protected partial def Syntax.repr : Syntax → Nat → Format
  | .missing, _ => "Lean.Syntax.missing"
  | .node info kind args, prec =>
    have : Repr Syntax := ⟨Syntax.repr⟩
    Repr.constructor "Lean.Syntax.node" [.paren (repr info), reprArg kind, reprArg args] prec
  | .atom info val, prec => Repr.constructor "Lean.Syntax.atom" [.paren (repr info), reprArg val] prec
  | .ident info rawVal val pre, prec =>
    Repr.constructor "Lean.Syntax.ident" [.paren (repr info), reprArg rawVal, reprArg val, reprArg pre] prec

instance : Repr Syntax := ⟨Syntax.repr⟩

end Lean
