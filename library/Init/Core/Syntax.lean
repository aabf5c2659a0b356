/-! Names and syntax trees, as Lean programs see them. -/

namespace Lean

inductive Name where
  | anonymous : Name
  | str (pre : Name) (str : String)
  | num (pre : Name) (i : Nat)

inductive SourceInfo where
  | original (pos endPos trailingEnd : Nat)
  | synthetic (pos endPos : Nat)
  | protected none

abbrev SyntaxNodeKind := Name

/-- A top-level scope of an identifier. -/
inductive Syntax.Preresolved where
  | namespace (ns : Name)
  | decl (n : Name) (fields : List String)

inductive Syntax where
  | missing : Syntax
  | node (info : SourceInfo) (kind : SyntaxNodeKind) (args : Array Syntax) : Syntax
  | atom (info : SourceInfo) (val : String) : Syntax
  | ident (info : SourceInfo) (rawVal : String) (val : Name) (preresolved : List Syntax.Preresolved) : Syntax

end Lean

/-- Marks a parameter that a tactic fills if it is left out. -/
abbrev autoParam (α : Sort u) (tactic : Lean.Syntax) : Sort u := α
