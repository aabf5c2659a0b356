/-! `Repr`, `ToString` and the layout of `Format`. -/

open Std (Format)

#guard reprStr (some (some (-3 : Int)), 'a', "x\n\"", [()], #[true]) == "(some (some (-3)), 'a', \"x\\n\\\"\", [()], #[true])"
#guard toString (some "a b", [1, 2], (.inl 1 : Nat ⊕ Nat)) == "((some (a b)), ([1, 2], (inl 1)))"
#guard s!"{1 + 1} and {"text"}" == "2 and text"

def words : Format := .joinSep ["aa", "bb", "cc"] .line

#guard (Format.group words).pretty 8 == "aa bb cc"
#guard (Format.group words).pretty 7 == "aa\nbb\ncc"
#guard (Format.fill words).pretty 7 == "aa bb\ncc"
#guard (Format.paren words).pretty 9 == "(aa\n bb\n cc)"
#guard (f!"a{Format.indentD "b\nc"}").pretty == "a\n  b\n  c"

inductive Shape | dot | circle (radius : Int) | pair (first second : Shape)
  deriving Repr

structure Named where
  name : String
  shape : Option Shape
  positive : 0 < 1
  deriving Repr

#guard reprStr (Shape.pair .dot (.circle (-1))) == "Shape.pair (Shape.dot) (Shape.circle (-1))"
#guard reprStr (Named.mk "n" (some .dot) (by decide)) == "{ name := \"n\", shape := some (Shape.dot), positive := _ }"
#guard (repr (List.range 8)).pretty 12 == "[0, 1, 2, 3,\n 4, 5, 6, 7]"

-- A `let` on the left would swallow the operator.
#check fun y : Nat => (let x := y; x) + y
--^ information: fun y => (let x := y;
--|     x) + y : Nat → Nat
