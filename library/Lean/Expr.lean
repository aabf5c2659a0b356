/-! Universe levels and terms, with their constructors and tests. -/

namespace Lean

structure LevelMVarId where
  name : Name

abbrev LMVarId := LevelMVarId

/-- A free variable. When a program runs, this also holds the variable's declaration. -/
structure FVarId where
  name : Name

structure MVarId where
  name : Name

instance : Inhabited FVarId := ⟨⟨.anonymous⟩⟩
instance : Inhabited MVarId := ⟨⟨.anonymous⟩⟩
instance : BEq FVarId := ⟨fun a b => a.name == b.name⟩
instance : BEq MVarId := ⟨fun a b => a.name == b.name⟩
instance : Hashable FVarId := ⟨fun id => hash id.name⟩
instance : Hashable MVarId := ⟨fun id => hash id.name⟩
instance : Repr FVarId := ⟨fun id => Repr.constructor "Lean.FVarId.mk" [repr id.name]⟩
instance : Repr MVarId := ⟨fun id => Repr.constructor "Lean.MVarId.mk" [repr id.name]⟩

inductive Level where
  | zero : Level
  | succ : Level → Level
  | max : Level → Level → Level
  | imax : Level → Level → Level
  | param : Name → Level
  | mvar : LMVarId → Level

namespace Level

instance : Inhabited Level := ⟨zero⟩

protected opaque beq (a b : Level) : Bool
opaque normalize (u : Level) : Level

def addOffset (u : Level) : Nat → Level
  | 0 => u
  | n + 1 => succ (addOffset u n)

def ofNat (n : Nat) : Level := zero.addOffset n

def one : Level := succ zero

def toNat : Level → Option Nat
  | zero => some 0
  | succ u => u.toNat.map (· + 1)
  | _ => none

def isZero (u : Level) : Bool := u.toNat == some 0

protected def toString : Level → String
  | zero => "0"
  | succ u => (u.toNat.map fun n => toString (n + 1)).getD s!"{Level.toString u} + 1"
  | max u v => s!"max ({Level.toString u}) ({Level.toString v})"
  | imax u v => s!"imax ({Level.toString u}) ({Level.toString v})"
  | param name => toString name
  | mvar id => s!"?{id.name}"

protected def repr : Level → Nat → Format
  | zero => Repr.constructor "Lean.Level.zero" []
  | succ u => Repr.constructor "Lean.Level.succ" [Level.repr u 1024]
  | max u v => Repr.constructor "Lean.Level.max" [Level.repr u 1024, Level.repr v 1024]
  | imax u v => Repr.constructor "Lean.Level.imax" [Level.repr u 1024, Level.repr v 1024]
  | param name => Repr.constructor "Lean.Level.param" [repr name]
  | mvar id => Repr.constructor "Lean.Level.mvar" [repr id.name]

instance : BEq Level := ⟨Level.beq⟩
instance {n : Nat} : OfNat Level n := ⟨ofNat n⟩
instance : ToString Level := ⟨Level.toString⟩
instance : Repr Level := ⟨Level.repr⟩

end Level

def levelZero : Level := .zero
def levelOne : Level := .one
def mkLevelSucc (u : Level) : Level := .succ u
def mkLevelMax (u v : Level) : Level := .max u v
def mkLevelIMax (u v : Level) : Level := .imax u v
def mkLevelParam (name : Name) : Level := .param name

inductive BinderInfo where
  | default | implicit | strictImplicit | instImplicit

namespace BinderInfo

protected def toString : BinderInfo → String
  | .default => "default"
  | .implicit => "implicit"
  | .strictImplicit => "strictImplicit"
  | .instImplicit => "instImplicit"

instance : Inhabited BinderInfo := ⟨.default⟩
instance : BEq BinderInfo := ⟨fun a b => a.toString == b.toString⟩
instance : Repr BinderInfo := ⟨fun info _ => .text ("Lean.BinderInfo." ++ info.toString)⟩

def isExplicit (info : BinderInfo) : Bool := info == .default
def isImplicit (info : BinderInfo) : Bool := info == .implicit
def isStrictImplicit (info : BinderInfo) : Bool := info == .strictImplicit
def isInstImplicit (info : BinderInfo) : Bool := info == .instImplicit

end BinderInfo

inductive Literal where
  | natVal (val : Nat)
  | strVal (val : String)

instance : Repr Literal where
  reprPrec
    | .natVal n => Repr.constructor "Lean.Literal.natVal" [repr n]
    | .strVal s => Repr.constructor "Lean.Literal.strVal" [repr s]

/-- A label on a term, with no meaning to the kernel. -/
structure MData where
  label : Name := .anonymous

inductive Expr where
  | bvar (deBruijnIndex : Nat)
  | fvar (fvarId : FVarId)
  | mvar (mvarId : MVarId)
  | sort (u : Level)
  | const (declName : Name) (us : List Level)
  | app (fn : Expr) (arg : Expr)
  | lam (binderName : Name) (binderType : Expr) (body : Expr) (binderInfo : BinderInfo)
  | forallE (binderName : Name) (binderType : Expr) (body : Expr) (binderInfo : BinderInfo)
  | letE (declName : Name) (type : Expr) (value : Expr) (body : Expr) (nondep : Bool)
  | lit : Literal → Expr
  | mdata (data : MData) (expr : Expr)
  | proj (typeName : Name) (idx : Nat) (struct : Expr)

instance : Inhabited Expr := ⟨.const `_inhabitedExprDummy []⟩

def mkBVar (idx : Nat) : Expr := .bvar idx
def mkFVar (fvarId : FVarId) : Expr := .fvar fvarId
def mkMVar (mvarId : MVarId) : Expr := .mvar mvarId
def mkSort (u : Level) : Expr := .sort u
def mkConst (declName : Name) (us : List Level := []) : Expr := .const declName us
def mkLit (l : Literal) : Expr := .lit l
def mkProj (structName : Name) (idx : Nat) (struct : Expr) : Expr := .proj structName idx struct
def mkAnnotation (kind : Name) (e : Expr) : Expr := .mdata ⟨kind⟩ e
def mkLambda (x : Name) (bi : BinderInfo) (t b : Expr) : Expr := .lam x t b bi
def mkForall (x : Name) (bi : BinderInfo) (t b : Expr) : Expr := .forallE x t b bi
def mkLet (x : Name) (t v b : Expr) (nondep := false) : Expr := .letE x t v b nondep

@[match_pattern] def mkApp (f a : Expr) : Expr := .app f a
@[match_pattern] def mkApp2 (f a b : Expr) : Expr := .app (.app f a) b
@[match_pattern] def mkApp3 (f a b c : Expr) : Expr := .app (mkApp2 f a b) c
@[match_pattern] def mkApp4 (f a b c d : Expr) : Expr := .app (mkApp3 f a b c) d
@[match_pattern] def mkApp5 (f a b c d e : Expr) : Expr := .app (mkApp4 f a b c d) e
@[match_pattern] def mkApp6 (f a b c d e₁ e₂ : Expr) : Expr := .app (mkApp5 f a b c d e₁) e₂
def mkAppN (f : Expr) (args : Array Expr) : Expr := args.foldl .app f

def mkRawNatLit (n : Nat) : Expr := .lit (.natVal n)
def mkStrLit (s : String) : Expr := .lit (.strVal s)

def mkNatLit (n : Nat) : Expr :=
  mkApp3 (.const ``OfNat.ofNat [.zero]) (mkConst ``Nat) (mkRawNatLit n) (.app (mkConst ``instOfNatNat) (mkRawNatLit n))

def mkNot (p : Expr) : Expr := .app (mkConst ``Not) p
def mkAnd (p q : Expr) : Expr := mkApp2 (mkConst ``And) p q
def mkOr (p q : Expr) : Expr := mkApp2 (mkConst ``Or) p q
def mkIff (p q : Expr) : Expr := mkApp2 (mkConst ``Iff) p q

namespace Expr

/-- Equality up to the names and kinds of binders. -/
opaque eqv (a b : Expr) : Bool
protected opaque hash (e : Expr) : UInt64 := 0
opaque looseBVarRange (e : Expr) : Nat
opaque hasLooseBVar (e : Expr) (bvarIdx : Nat) : Bool
opaque hasFVar (e : Expr) : Bool
opaque hasMVar (e : Expr) : Bool
opaque hasExprMVar (e : Expr) : Bool
opaque containsFVar (e : Expr) (fvarId : FVarId) : Bool
opaque getAppFn (e : Expr) : Expr
opaque getAppArgs (e : Expr) : Array Expr

instance : BEq Expr := ⟨eqv⟩
instance : Hashable Expr := ⟨Expr.hash⟩

def hasLooseBVars (e : Expr) : Bool := e.looseBVarRange > 0

def ctorName : Expr → String
  | bvar .. => "bvar" | fvar .. => "fvar" | mvar .. => "mvar" | sort .. => "sort" | const .. => "const"
  | app .. => "app" | lam .. => "lam" | forallE .. => "forallE" | letE .. => "letE" | lit .. => "lit"
  | mdata .. => "mdata" | proj .. => "proj"

def isBVar : Expr → Bool | bvar .. => true | _ => false
def isFVar : Expr → Bool | fvar .. => true | _ => false
def isMVar : Expr → Bool | mvar .. => true | _ => false
def isSort : Expr → Bool | sort .. => true | _ => false
def isConst : Expr → Bool | const .. => true | _ => false
def isApp : Expr → Bool | app .. => true | _ => false
def isLambda : Expr → Bool | lam .. => true | _ => false
def isForall : Expr → Bool | forallE .. => true | _ => false
def isLet : Expr → Bool | letE .. => true | _ => false
def isLit : Expr → Bool | lit .. => true | _ => false
def isMData : Expr → Bool | mdata .. => true | _ => false
def isProj : Expr → Bool | proj .. => true | _ => false
def isProp (e : Expr) : Bool := e == sort .zero
def isBinding (e : Expr) : Bool := e.isLambda || e.isForall

def constName? : Expr → Option Name | const name _ => some name | _ => none
def fvarId? : Expr → Option FVarId | fvar id => some id | _ => none
def rawNatLit? : Expr → Option Nat | lit (.natVal n) => some n | _ => none
def constName (e : Expr) : Name := e.constName?.getD .anonymous

def constName! : Expr → Name | const name _ => name | _ => panic! "constant expected"
def constLevels! : Expr → List Level | const _ us => us | _ => panic! "constant expected"
def bvarIdx! : Expr → Nat | bvar idx => idx | _ => panic! "bound variable expected"
def fvarId! : Expr → FVarId | fvar id => id | _ => panic! "free variable expected"
def mvarId! : Expr → MVarId | mvar id => id | _ => panic! "metavariable expected"
def sortLevel! : Expr → Level | sort u => u | _ => panic! "sort expected"
def appFn! : Expr → Expr | app f _ => f | _ => panic! "application expected"
def appArg! : Expr → Expr | app _ a => a | _ => panic! "application expected"
def bindingName! : Expr → Name | lam x .. | forallE x .. => x | _ => panic! "binder expected"
def bindingDomain! : Expr → Expr | lam _ t .. | forallE _ t .. => t | _ => panic! "binder expected"
def bindingBody! : Expr → Expr | lam _ _ b _ | forallE _ _ b _ => b | _ => panic! "binder expected"
def bindingInfo! : Expr → BinderInfo | lam _ _ _ i | forallE _ _ _ i => i | _ => panic! "binder expected"

def consumeMData : Expr → Expr | mdata _ e => consumeMData e | e => e
def cleanupAnnotations (e : Expr) : Expr := e.consumeMData
def getForallBody : Expr → Expr | forallE _ _ b _ => getForallBody b | e => e

def getAppNumArgs (e : Expr) : Nat := e.getAppArgs.size
def getArg! (e : Expr) (i : Nat) : Expr := e.getAppArgs[i]!
def getRevArg! (e : Expr) (i : Nat) : Expr := e.getAppArgs.reverse[i]!
def withApp {α : Type u} (e : Expr) (k : Expr → Array Expr → α) : α := k e.getAppFn e.getAppArgs
def getAppFnArgs (e : Expr) : Name × Array Expr := (e.getAppFn.constName, e.getAppArgs)
def isConstOf (e : Expr) (n : Name) : Bool := e.constName? == some n
def isAppOf (e : Expr) (n : Name) : Bool := e.getAppFn.isConstOf n
def isAppOfArity (e : Expr) (n : Name) (arity : Nat) : Bool := e.isAppOf n && e.getAppNumArgs == arity

def app1? (e : Expr) (fName : Name) : Option Expr := if e.isAppOfArity fName 1 then some e.appArg! else none

def app2? (e : Expr) (fName : Name) : Option (Expr × Expr) :=
  if e.isAppOfArity fName 2 then some (e.getArg! 0, e.getArg! 1) else none

def app3? (e : Expr) (fName : Name) : Option (Expr × Expr × Expr) :=
  if e.isAppOfArity fName 3 then some (e.getArg! 0, e.getArg! 1, e.getArg! 2) else none

def eq? (p : Expr) : Option (Expr × Expr × Expr) := p.app3? ``Eq
def ne? (p : Expr) : Option (Expr × Expr × Expr) := p.app3? ``Ne
def iff? (p : Expr) : Option (Expr × Expr) := p.app2? ``Iff
def and? (p : Expr) : Option (Expr × Expr) := p.app2? ``And
def not? (p : Expr) : Option Expr := p.app1? ``Not
def nat? (e : Expr) : Option Nat := (e.app3? ``OfNat.ofNat).bind fun (_, n, _) => n.rawNatLit?

def int? (e : Expr) : Option Int :=
  match e.app3? ``Neg.neg with
  | some (_, _, n) => n.nat?.map fun n => -(n : Int)
  | none => e.nat?.map Int.ofNat

def arrow? : Expr → Option (Expr × Expr)
  | forallE _ t b _ => if b.hasLooseBVars then none else some (t, b)
  | _ => none

def isArrow (e : Expr) : Bool := e.arrow?.isSome
def isEq (e : Expr) : Bool := e.eq?.isSome
def isTrue (e : Expr) : Bool := e.consumeMData.isConstOf ``True
def isFalse (e : Expr) : Bool := e.consumeMData.isConstOf ``False
def isSorry (e : Expr) : Bool := e.isAppOf ``sorryAx

end Expr

end Lean
