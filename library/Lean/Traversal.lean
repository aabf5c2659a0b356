/-! Substituting in terms, searching them, printing them raw, and making them from values. -/

namespace Lean

namespace Expr

/-- Puts the last of `subst` in place of the innermost loose variable, and so on outwards. -/
opaque instantiateRev (e : Expr) (subst : Array Expr) : Expr
opaque abstractFVars (e : Expr) (xs : Array FVarId) : Expr
opaque beta (f : Expr) (args : Array Expr) : Expr
opaque headBeta (e : Expr) : Expr
opaque eta (e : Expr) : Expr
opaque instantiateLevelParams (e : Expr) (paramNames : List Name) (lvls : List Level) : Expr

def instantiate (e : Expr) (subst : Array Expr) : Expr := e.instantiateRev subst.reverse
def instantiate1 (e subst : Expr) : Expr := e.instantiateRev #[subst]
def abstract (e : Expr) (xs : Array Expr) : Expr := e.abstractFVars (xs.map fvarId!)
def replaceFVars (e : Expr) (fvars vs : Array Expr) : Expr := (e.abstract fvars).instantiateRev vs
def replaceFVar (e fvar v : Expr) : Expr := e.replaceFVars #[fvar] #[v]

def children : Expr → List Expr
  | app f a => [f, a]
  | lam _ t b _ | forallE _ t b _ => [t, b]
  | letE _ t v b _ => [t, v, b]
  | mdata _ e | proj _ _ e => [e]
  | _ => []

def traverseChildren {m : Type → Type} [Monad m] (f : Expr → m Expr) : Expr → m Expr
  | app g a => return app (← f g) (← f a)
  | lam x t b info => return lam x (← f t) (← f b) info
  | forallE x t b info => return forallE x (← f t) (← f b) info
  | letE x t v b nondep => return letE x (← f t) (← f v) (← f b) nondep
  | mdata label e => return mdata label (← f e)
  | proj name i e => return proj name i (← f e)
  | e => pure e

/-- Rebuilds the term from the top. `f?` gives a subterm's replacement, or nothing to go inside. -/
partial def replace (f? : Expr → Option Expr) (e : Expr) : Expr :=
  match f? e with
  | some replacement => replacement
  | none => e.traverseChildren (m := Id) (replace f?)

partial def find? (p : Expr → Bool) (e : Expr) : Option Expr := if p e then some e else e.children.findSome? (find? p)

def occurs (e t : Expr) : Bool := (t.find? (· == e)).isSome

def hasSorry (e : Expr) : Bool := (e.find? (·.isConstOf ``sorryAx)).isSome

partial def getUsedConstants (e : Expr) (found : Array Name := #[]) : Array Name :=
  match e with
  | const name _ => if found.contains name then found else found.push name
  | _ => e.children.foldl (fun found child => getUsedConstants child found) found

/-- The term with all its arguments and no notation. -/
partial def dbgToString (e : Expr) : String :=
  let inner (part : Expr) := if part.children.isEmpty then dbgToString part else s!"({dbgToString part})"
  let opened (x : Name) (body : Expr) := dbgToString (body.instantiate1 (const x []))
  match e with
  | bvar i => s!"#{i}"
  | fvar id => toString id.name
  | mvar id => s!"?{id.name}"
  | sort .zero => "Prop"
  | sort (.succ .zero) => "Type"
  | sort (.succ u) => "Type.{" ++ toString u ++ "}"
  | sort u => "Sort.{" ++ toString u ++ "}"
  | const name [] => toString name
  | const name us => toString name ++ ".{" ++ ", ".intercalate (us.map toString) ++ "}"
  | app .. => " ".intercalate ((e.getAppFn :: e.getAppArgs.toList).map inner)
  | lam x t b _ => s!"fun ({x} : {dbgToString t}) => {opened x b}"
  | forallE x t b _ =>
    if b.hasLooseBVar 0 then s!"forall ({x} : {dbgToString t}), {opened x b}" else s!"{inner t} -> {opened x b}"
  | letE x t v b _ => s!"let {x} : {dbgToString t} := {dbgToString v}; {opened x b}"
  | lit (.natVal n) => toString n
  | lit (.strVal s) => Syntax.literalText s '"'
  | mdata _ e => dbgToString e
  | proj _ i e => s!"{inner e}.{i + 1}"

protected partial def repr (e : Expr) : Nat → Format :=
  have : Repr Expr := ⟨Expr.repr⟩
  Repr.constructor ("Lean.Expr." ++ e.ctorName) <| match e with
    | bvar i => [repr i]
    | fvar id => [reprArg id]
    | mvar id => [reprArg id]
    | sort u => [.paren (repr u)]
    | const name us => [repr name, repr us]
    | lam x t b info | forallE x t b info => [repr x, reprArg t, reprArg b, .paren (repr info)]
    | letE x t v b nondep => [repr x, reprArg t, reprArg v, reprArg b, repr nondep]
    | lit l => [reprArg l]
    | proj name i e => [repr name, repr i, reprArg e]
    | _ => e.children.map reprArg

instance : ToString Expr := ⟨dbgToString⟩
instance : Repr Expr := ⟨Expr.repr⟩

partial def listLit? (e : Expr) : Option (Expr × List Expr) :=
  match e.consumeMData.getAppFnArgs with
  | (``List.nil, #[type]) => some (type, [])
  | (``List.cons, #[_, head, tail]) => tail.listLit?.map fun (type, rest) => (type, head :: rest)
  | _ => none

partial def forEach {m : Type → Type} [Monad m] (e : Expr) (f : Expr → m Unit) : m Unit := do
  f e
  e.children.forM (forEach · f)

end Expr

/-- Values that can be turned into the terms that denote them. -/
class ToExpr (α : Type) where
  toExpr : α → Expr
  toTypeExpr : Expr

export ToExpr (toExpr toTypeExpr)

variable {α β : Type} [ToExpr α] [ToExpr β]

instance : ToExpr Nat := ⟨mkNatLit, mkConst ``Nat⟩
instance : ToExpr String := ⟨mkStrLit, mkConst ``String⟩
instance : ToExpr Bool := ⟨fun b => mkConst (if b then ``Bool.true else ``Bool.false), mkConst ``Bool⟩
instance : ToExpr Char := ⟨fun c => .app (mkConst ``Char.ofNat) (mkRawNatLit c.toNat), mkConst ``Char⟩
instance : ToExpr Unit := ⟨fun _ => mkConst ``Unit.unit, mkConst ``Unit⟩

instance : ToExpr Int where
  toTypeExpr := mkConst ``Int
  toExpr
    | .ofNat n => .app (mkConst ``Int.ofNat) (mkNatLit n)
    | .negSucc n => .app (mkConst ``Int.negSucc) (mkNatLit n)

private def nameToExpr : Name → Expr
  | .anonymous => mkConst ``Name.anonymous
  | .str p s => mkApp2 (mkConst ``Name.str) (nameToExpr p) (toExpr s)
  | .num p i => mkApp2 (mkConst ``Name.num) (nameToExpr p) (toExpr i)

instance : ToExpr Name := ⟨nameToExpr, mkConst ``Name⟩

private def atType (α : Type) [ToExpr α] (name : Name) : Expr := .app (.const name [.zero]) (toTypeExpr α)

instance : ToExpr (Option α) :=
  ⟨fun a? => a?.elim (atType α ``Option.none) fun a => .app (atType α ``Option.some) (toExpr a), atType α ``Option⟩

instance : ToExpr (List α) :=
  ⟨List.foldr (fun a => mkApp2 (atType α ``List.cons) (toExpr a)) (atType α ``List.nil), atType α ``List⟩

instance : ToExpr (Array α) := ⟨fun as => .app (atType α ``List.toArray) (toExpr as.toList), atType α ``Array⟩

instance : ToExpr (α × β) where
  toTypeExpr := mkApp2 (.const ``Prod [.zero, .zero]) (toTypeExpr α) (toTypeExpr β)
  toExpr pair := mkApp4 (.const ``Prod.mk [.zero, .zero]) (toTypeExpr α) (toTypeExpr β) (toExpr pair.1) (toExpr pair.2)

def mkIntLit (n : Int) : Expr := toExpr n

private def natOperation (operation wrapper inst : Name) (a b : Expr) : Expr :=
  let nat := mkConst ``Nat
  mkAppN (.const operation [.zero, .zero, .zero]) #[nat, nat, nat, mkApp2 (.const wrapper [.zero]) nat (mkConst inst), a, b]

def mkNatAdd : Expr → Expr → Expr := natOperation ``HAdd.hAdd ``instHAdd ``instAddNat
def mkNatSub : Expr → Expr → Expr := natOperation ``HSub.hSub ``instHSub ``instSubNat
def mkNatMul : Expr → Expr → Expr := natOperation ``HMul.hMul ``instHMul ``instMulNat

end Lean
