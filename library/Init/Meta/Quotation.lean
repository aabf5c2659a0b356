/-! The monads in which quotations run, and what quotations and their patterns elaborate to. -/

namespace Lean

/-- Monads that know which syntax to blame for errors, and for the syntax that they build. -/
class MonadRef (m : Type → Type) where
  getRef : m Syntax
  withRef {α : Type} : Syntax → m α → m α

export MonadRef (getRef)

/-- Monads with a current macro scope, which quotations add to their identifiers. -/
class MonadQuotation (m : Type → Type) extends MonadRef m where
  getCurrMacroScope : m MacroScope
  /-- What tells these scopes apart from those of other modules. -/
  getContext : m Name
  withFreshMacroScope {α : Type} : m α → m α

export MonadQuotation (getCurrMacroScope withFreshMacroScope)

variable {m n : Type → Type} {α : Type}

instance [MonadLift m n] [MonadFunctor m n] [MonadRef m] : MonadRef n where
  getRef := MonadLift.monadLift (getRef : m Syntax)
  withRef ref := MonadFunctor.monadMap (m := m) (MonadRef.withRef ref)

instance [MonadLift m n] [MonadFunctor m n] [MonadQuotation m] : MonadQuotation n where
  getRef := MonadLift.monadLift (getRef : m Syntax)
  withRef ref := MonadFunctor.monadMap (m := m) (MonadRef.withRef ref)
  getCurrMacroScope := MonadLift.monadLift (getCurrMacroScope : m MacroScope)
  getContext := MonadLift.monadLift (MonadQuotation.getContext : m Name)
  withFreshMacroScope := MonadFunctor.monadMap (m := m) withFreshMacroScope

def replaceRef (ref oldRef : Syntax) : Syntax := if ref.getPos?.isSome then ref else oldRef

/-- Blames `ref` while `x` runs, unless it has no position. -/
def withRef [Monad m] [MonadRef m] {α : Type} (ref : Syntax) (x : m α) : m α := do
  MonadRef.withRef (replaceRef ref (← getRef)) x

def MonadRef.mkInfoFromRefPos [Monad m] [MonadRef m] : m SourceInfo := return .fromRef (← getRef)

def MonadQuotation.addMacroScope [MonadQuotation m] [Monad m] (n : Name) : m Name :=
  return Lean.addMacroScope (← MonadQuotation.getContext) n (← getCurrMacroScope)

def mkIdentFromRef [Monad m] [MonadRef m] (val : Name) (canonical := false) : m Ident :=
  return mkIdentFrom (← getRef) val

def mkCIdentFromRef [Monad m] [MonadRef m] (c : Name) (canonical := false) : m Syntax :=
  return (mkCIdentFrom (← getRef) c).raw

/-- What an antiquotation stands for: one tree, or under a splice a list. An option is a short list. -/
inductive Captured where
  | one (tree : Syntax)
  | many (items : Array Captured)

namespace Captured

instance : Inhabited Captured := ⟨one .missing⟩

def ofTree (ks : SyntaxNodeKinds) (tree : TSyntax ks) : Captured := one tree.raw
def ofArray (items : Array α) (each : α → Captured) : Captured := many (items.map each)
def ofOption (item : Option α) (each : α → Captured) : Captured := many (item.elim #[] fun a => #[each a])
def ofTrees (ks : SyntaxNodeKinds) (trees : TSyntaxArray ks) : Captured := ofArray trees (ofTree ks)
def ofSeparated (ks : SyntaxNodeKinds) (sep : String) (trees : Syntax.TSepArray ks sep) : Captured :=
  ofTrees ks trees.getElems

def isMany : Captured → Bool
  | one _ => false
  | many _ => true

def items : Captured → Array Captured
  | one _ => #[]
  | many items => items

def toSyntax : Captured → Syntax
  | one tree => tree
  | many _ => .missing

def get (c : Captured) (i : Nat) : Captured := c.items.getD i default
def toTree (ks : SyntaxNodeKinds) (c : Captured) : TSyntax ks := ⟨c.toSyntax⟩
def toArray (each : Captured → α) (c : Captured) : Array α := c.items.map each
def toOption (each : Captured → α) (c : Captured) : Option α := c.items[0]?.map each
def toSeparated (ks : SyntaxNodeKinds) (sep : String) (c : Captured) : Syntax.TSepArray ks sep :=
  .ofElems (c.toArray (toTree ks))

end Captured

namespace Quotation

/-- All that a quotation takes from its monad. -/
structure Quoter where
  ref : Syntax
  context : Name
  scope : MacroScope

/-- Fills the template that is stored under `key`. -/
opaque fill (key : Name) (ref : Syntax) (context : Name) (scope : MacroScope) (holes : List Captured) : Syntax

/-- The holes of the pattern that is stored under `key`, or `one` if `input` does not match. -/
opaque capture (key : Name) (input : Syntax) : Captured

def build (key : Name) (quoter : Quoter) (holes : List Captured) : Syntax :=
  fill key quoter.ref quoter.context quoter.scope holes

def run [Monad m] [MonadQuotation m] (make : Quoter → α) : m α :=
  return make ⟨← getRef, ← MonadQuotation.getContext, ← getCurrMacroScope⟩

end Quotation

/-- Runs quotations without an elaborator. Its scopes are fresh only among themselves. -/
def Unhygienic : Type → Type := ReaderT (Syntax × MacroScope) (StateM MacroScope)

namespace Unhygienic

instance : Monad Unhygienic := inferInstanceAs (Monad (ReaderT _ _))

instance : MonadQuotation Unhygienic where
  getRef := fun current next => (current.1, next)
  withRef ref x := fun current => x (ref, current.2)
  getCurrMacroScope := fun current next => (current.2, next)
  getContext := pure `Unhygienic
  withFreshMacroScope x := fun current next => x (current.1, next) (next + 1)

protected def run (x : Unhygienic α) : α := (x (.missing, 1) 2).1

end Unhygienic

end Lean
