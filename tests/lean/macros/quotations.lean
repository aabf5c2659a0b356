-- Antiquotations and splices in templates and patterns.
syntax "zip[" (term " ↦ " term),* "]" : term
macro_rules | `(zip[$[$keys ↦ $values],*]) => `(([$keys,*], [$[$values + 1],*]))
example : zip[1 ↦ 2, 3 ↦ 4] = ([1, 3], [3, 5]) := rfl

syntax "last[" term,+ "]" : term
macro_rules
  | `(last[$x]) => `($x)
  | `(last[$_,*, $x]) => `($x)
example : last[1, 2, 3] = 3 := rfl

syntax "fn " ident+ (" : " term)? " => " term : term
macro_rules | `(fn $xs* $[: $type]? => $body) => `(fun $xs* $[: $type]? => $body)
#check fn a b : Bool => a && b
--^ information: fun a b => a && b : Bool → Bool → Bool

macro "define_constant " name:ident " := " value:term : command =>
  `(macro "constant!" extra:term:max : term => `($value + $$extra)
    def $name := 0)
define_constant zero := 40
example : constant! 2 = 42 + zero := rfl

syntax "at_arrow " term " => " term : term
macro_rules | `(at_arrow $a =>%$arrow $b) => `(fun (_ : $a) =>%$arrow $b)
#check at_arrow Nat => 1
--^ information: fun x => 1 : Nat → Nat

macro "enum " name:ident " of " cases:ident,+ : command => `(inductive $name where $[| $cases:ident]*)
enum Colour of red, green
#print Colour
--^ information: inductive Colour : Type
--| number of parameters: 0
--| constructors:
--| Colour.red : Colour
--| Colour.green : Colour

macro "record " name:ident fields:ident* " of " type:term : command =>
  `(structure $name where ($fields* : $type))
record Size width height of Nat
#check Size.mk
--^ information: Size.mk (width height : Nat) : Size

macro "switch " value:term " on " alternatives:Lean.Parser.Term.matchAlts : term =>
  `(match $value:term with $alternatives:matchAlts)
example : (switch 3 on | 0 => false | _ + 1 => true) = true := rfl

syntax "cases_of " term " with " ("| " term " => " term)+ : term
macro_rules | `(cases_of $v with $[| $ps => $rs]*) => `(match $v:term with $[| $ps => $rs]*)
example : (cases_of some 1 with | none => 0 | some n => n) = 1 := rfl

macro "sort_of " l:level : term => `(Sort ($l + 1))
#check sort_of 2
--^ information: Type 2 : Type 3

syntax "same " term:max : term
macro_rules | `(same $e) => `($(e))
example : (same 1) = 1 := rfl
-- fails
macro_rules | `(same $(f x)) => `(0)
--^ error: an antiquotation in a pattern must be an identifier or `_`
-- fails
macro "empty_splice" : term => `([$[1],*])
--^ error: a splice must contain at least one antiquotation

-- Macros for precedences, for syntax descriptions and for levels.
macro "additive" : prec => `(prec| 65)
infixl:additive " +++ " => Nat.add
macro:max item:stx:max "⁺" : stx => `(stx| many1($item))
macro "total " numbers:num⁺ : term => `([$numbers,*].length)
example : 1 +++ (total 7 8) = 3 := rfl

-- The paper's spelling of a tactic macro.
macro "introduce" : tactic => `(intro h)
example (p : Prop) : p → p := by introduce; assumption

-- A pattern with two readings matches input that has both.
declare_syntax_cat bounded
syntax ident (" : " term)? : bounded
syntax ident (" ∈ " term)? : bounded
syntax "<{" bounded "}>" : term
macro_rules | `(<{ $x:ident }>) => `($x)
#check <{ Nat }>
--^ information: Nat : Type

syntax "second " term:max term:max : term
macro_rules | `(second $(_) $b) => `($b)
#check second unknown Nat
--^ information: Nat : Type
