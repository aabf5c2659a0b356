/-!
Syntax that is known to have certain kinds, and the coercions between these types.

A rule that runs directly is never type-checked, so `quotation/typing.rs` in the expander repeats
the coercions between kinds. The two lists must agree.
-/

namespace Lean

def SyntaxNodeKinds := List SyntaxNodeKind

structure TSyntax (ks : SyntaxNodeKinds) where
  raw : Syntax

abbrev TSyntaxArray (ks : SyntaxNodeKinds) := Array (TSyntax ks)

structure Syntax.SepArray (sep : String) where
  elemsAndSeps : Array Syntax

structure Syntax.TSepArray (ks : SyntaxNodeKinds) (sep : String) where
  elemsAndSeps : Array Syntax

instance : Coe SyntaxNodeKind SyntaxNodeKinds := ⟨fun k => List.cons k List.nil⟩

unexpand_rules% TSyntax | `($f [$k]) => `($f $k)
unexpand_rules% TSyntaxArray | `($f [$k]) => `($f $k)
unexpand_rules% Syntax.TSepArray | `($f [$k] $sep) => `($f $k $sep)

abbrev Term := TSyntax `term
abbrev Command := TSyntax `command
protected abbrev Syntax.Level := TSyntax `level
protected abbrev Syntax.Tactic := TSyntax `tactic
abbrev Prec := TSyntax `prec
abbrev Prio := TSyntax `prio
abbrev Ident := TSyntax `ident
abbrev StrLit := TSyntax `str
abbrev CharLit := TSyntax `char
abbrev NameLit := TSyntax `name
abbrev ScientificLit := TSyntax `scientific
abbrev NumLit := TSyntax `num
abbrev HygieneInfo := TSyntax `hygieneInfo

namespace Syntax
export Lean (Term Command Prec Prio Ident StrLit CharLit NameLit ScientificLit NumLit)
end Syntax

variable {k k' : SyntaxNodeKind} {ks ks' : SyntaxNodeKinds} {sep : String}

def mkNode (k : SyntaxNodeKind) (args : Array Syntax) : TSyntax k := ⟨.node .none k args⟩

namespace TSyntax

instance : Inhabited (TSyntax ks) := ⟨⟨.missing⟩⟩
instance : BEq (TSyntax ks) := ⟨fun a b => a.raw == b.raw⟩
instance : ToString (TSyntax ks) := ⟨fun stx => toString stx.raw⟩
instance : ToFormat (TSyntax ks) := ⟨fun stx => format stx.raw⟩
instance : Repr (TSyntax ks) := ⟨fun stx _ => Repr.fields [("raw", repr stx.raw)]⟩

instance : CoeOut (TSyntax ks) Syntax := ⟨fun stx => stx.raw⟩
instance : Coe (TSyntax [k]) (TSyntax (k :: ks)) := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe (TSyntax ks) (TSyntax (k' :: ks)) := ⟨fun stx => ⟨stx.raw⟩⟩

instance : Coe Ident Term := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe NumLit Term := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe StrLit Term := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe CharLit Term := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe ScientificLit Term := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe NameLit Term := ⟨fun stx => ⟨.node .none `Lean.Parser.Term.quotedName #[stx.raw]⟩⟩
instance : Coe NumLit Prec := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe NumLit Prio := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe NumLit Syntax.Level := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe Ident Syntax.Level := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe Term (TSyntax `Lean.Parser.Term.funBinder) := ⟨fun stx => ⟨stx.raw⟩⟩
instance : Coe Ident (TSyntax `Lean.Parser.Command.declId) := ⟨fun stx => mkNode _ #[stx.raw, mkNullNode]⟩
instance : Coe Ident (TSyntax `Lean.Parser.Term.letId) := ⟨fun stx => mkNode _ #[stx.raw]⟩
instance : Coe Ident (TSyntax `Lean.binderIdent) := ⟨fun stx => mkNode _ #[stx.raw]⟩
instance : Coe Term (TSyntax `Lean.Parser.Term.matchDiscr) := ⟨fun stx => mkNode _ #[mkNullNode, stx.raw]⟩
instance : Coe Term (TSyntax `Lean.Parser.Tactic.elimTarget) := ⟨fun stx => mkNode _ #[mkNullNode, stx.raw]⟩
instance : Coe Syntax.Tactic (TSyntax `Lean.Parser.Tactic.tacticSeq) :=
  ⟨fun stx => mkNode _ #[.node .none `Lean.Parser.Tactic.tacticSeq1Indented #[mkNullNode #[stx.raw]]]⟩

def getId (s : Ident) : Name := s.raw.getId
def getNat (s : NumLit) : Nat := s.raw.toNat
def getString (s : StrLit) : String := s.raw.isStrLit?.getD ""
def getChar (s : CharLit) : Char := s.raw.isCharLit?.getD default
def getName (s : NameLit) : Name := s.raw.isNameLit?.getD .anonymous
def getScientific (s : ScientificLit) : Nat × Bool × Nat := s.raw.isScientificLit?.getD (0, false, 0)
def getHygieneInfo (s : HygieneInfo) : Name := (s.raw.getArg 0).getId

def getDocString (stx : TSyntax `Lean.Parser.Command.docComment) : String :=
  ((stx.raw.getArg 1).getAtomVal.dropSuffix "-/").copy

end TSyntax

def TSyntaxArray.raw (as : TSyntaxArray ks) : Array Syntax := as.map TSyntax.raw

def TSyntaxArray.mk (as : Array Syntax) : TSyntaxArray ks := as.map TSyntax.mk

namespace Syntax

def SepArray.ofElems (elems : Array Syntax) : SepArray sep :=
  ⟨mkSepArray elems (if sep.isEmpty then mkNullNode else mkAtom sep)⟩

def SepArray.getElems (sa : SepArray sep) : Array Syntax := sa.elemsAndSeps.getSepElems

def TSepArray.ofElems (elems : Array (TSyntax ks)) : TSepArray ks sep :=
  ⟨(SepArray.ofElems (sep := sep) (TSyntaxArray.raw elems)).elemsAndSeps⟩

def TSepArray.getElems (sa : TSepArray ks sep) : TSyntaxArray ks := TSyntaxArray.mk sa.elemsAndSeps.getSepElems

def TSepArray.push (sa : TSepArray ks sep) (e : TSyntax ks) : TSepArray ks sep := .ofElems (sa.getElems.push e)

instance : EmptyCollection (SepArray sep) := ⟨⟨#[]⟩⟩
instance : EmptyCollection (TSepArray ks sep) := ⟨⟨#[]⟩⟩
instance : Inhabited (TSepArray ks sep) := ⟨⟨#[]⟩⟩

instance : Coe (Array Syntax) (SepArray sep) := ⟨SepArray.ofElems⟩
instance : CoeOut (SepArray sep) (Array Syntax) := ⟨SepArray.getElems⟩
instance : Coe (TSyntaxArray ks) (TSepArray ks sep) := ⟨TSepArray.ofElems⟩
instance : CoeOut (TSepArray ks sep) (TSyntaxArray ks) := ⟨TSepArray.getElems⟩
instance : CoeOut (TSyntaxArray ks) (Array Syntax) := ⟨TSyntaxArray.raw⟩
instance [Coe (TSyntax ks) (TSyntax ks')] : Coe (TSyntaxArray ks) (TSyntaxArray ks') := ⟨fun as => as.map Coe.coe⟩

end Syntax

/-! With `open TSyntax.Compat`, untyped syntax fits everywhere. -/
namespace TSyntax.Compat
scoped instance : CoeTail Syntax (TSyntax ks) := ⟨TSyntax.mk⟩
scoped instance : CoeTail (Array Syntax) (TSyntaxArray ks) := ⟨TSyntaxArray.mk⟩
scoped instance : CoeTail (Array Syntax) (Syntax.TSepArray ks sep) := ⟨fun as => .ofElems (TSyntaxArray.mk as)⟩
end TSyntax.Compat

end Lean
