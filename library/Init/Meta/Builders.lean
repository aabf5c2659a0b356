/-! Building syntax without quotations, and turning values into the syntax that denotes them. -/

namespace Lean

/-- An identifier without macro scopes, which the user's binders can capture. -/
def mkIdent (val : Name) : Ident := ⟨.ident .none val.toString val []⟩

def mkIdentFrom (src : Syntax) (val : Name) (canonical := false) : Ident := ⟨(mkIdent val).raw.setInfo (.fromRef src)⟩

/-- A reference to a constant that no binder can capture. -/
opaque mkCIdent (c : Name) : Ident

def mkCIdentFrom (src : Syntax) (c : Name) (canonical := false) : Ident := ⟨(mkCIdent c).raw.setInfo (.fromRef src)⟩

/-- An identifier with the macro scopes of the place where `info` was written. -/
def HygieneInfo.mkIdent (info : HygieneInfo) (val : Name) (canonical := false) : Ident :=
  mkIdentFrom info.raw (info.getHygieneInfo ++ val)

def mkHole (ref : Syntax) (canonical := false) : Term := ⟨.node .none `Lean.Parser.Term.hole #[mkAtomFrom ref "_"]⟩

namespace Syntax

/-- `text` between two delimiters, with escapes where needed. -/
opaque literalText (text : String) (delimiter : Char) : String

def mkLit (type : SyntaxNodeKind) (val : String) (info := SourceInfo.none) : TSyntax type :=
  mkNode type #[atom info val]

def mkNumLit (val : String) (info := SourceInfo.none) : NumLit := mkLit `num val info
def mkNatLit (val : Nat) (info := SourceInfo.none) : NumLit := mkNumLit (toString val) info
def mkStrLit (val : String) (info := SourceInfo.none) : StrLit := mkLit `str (literalText val '"') info
def mkCharLit (val : Char) (info := SourceInfo.none) : CharLit := mkLit `char (literalText (.singleton val) '\'') info
def mkScientificLit (val : String) (info := SourceInfo.none) : ScientificLit := mkLit `scientific val info
def mkNameLit (val : String) (info := SourceInfo.none) : NameLit := mkLit `name val info

def mkApp (fn : Term) (args : TSyntaxArray `term) : Term :=
  if args.isEmpty then fn else ⟨node .none `Lean.Parser.Term.app #[fn.raw, mkNullNode (TSyntaxArray.raw args)]⟩

def mkCApp (fn : Name) (args : TSyntaxArray `term) : Term := mkApp (mkCIdent fn) args

end Syntax

class Quote (α : Type) (k : SyntaxNodeKind := `term) where
  quote : α → TSyntax k

export Quote (quote)

section
open Syntax
variable {α β : Type}

instance : Quote Nat `num := ⟨fun n => mkNatLit n⟩
instance : Quote Nat `prec := ⟨fun n => mkNatLit n⟩
instance : Quote Nat `prio := ⟨fun n => mkNatLit n⟩
instance : Quote String `str := ⟨fun s => mkStrLit s⟩
instance : Quote Char `char := ⟨fun c => mkCharLit c⟩

instance : Quote Term := ⟨id⟩
instance : Quote Nat := ⟨fun n => mkNatLit n⟩
instance : Quote String := ⟨fun s => mkStrLit s⟩
instance : Quote Char := ⟨fun c => mkCharLit c⟩
instance : Quote Bool := ⟨fun b => mkCIdent (if b then ``Bool.true else ``Bool.false)⟩

private def quoteName : Name → Term
  | .anonymous => mkCIdent ``Name.anonymous
  | .str p s => mkCApp ``Name.str #[quoteName p, quote s]
  | .num p i => mkCApp ``Name.num #[quoteName p, quote i]

instance : Quote Name := ⟨quoteName⟩

instance [Quote α] [Quote β] : Quote (α × β) := ⟨fun (a, b) => mkCApp ``Prod.mk #[quote a, quote b]⟩

instance [Quote α] : Quote (Option α) where
  quote
    | none => mkCIdent ``Option.none
    | some a => mkCApp ``Option.some #[quote a]

instance [Quote α] : Quote (List α) :=
  ⟨List.foldr (fun a rest => mkCApp ``List.cons #[quote a, rest]) (mkCApp ``List.nil #[])⟩

instance [Quote α] : Quote (Array α) := ⟨fun as => mkCApp ``List.toArray #[quote as.toList]⟩

end

end Lean
