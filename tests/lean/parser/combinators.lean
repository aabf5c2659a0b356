-- The combinators of `syntax`, and the patterns that take their trees apart.
syntax "opt(" (num)? ")" : term
macro_rules
  | `(opt()) => `(0)
  | `(opt($n)) => `($n + 1)
example : opt() + opt(4) = 5 := rfl

syntax "plus[" term:max+ "]" : term
macro_rules
  | `(plus[$a]) => `($a)
  | `(plus[$a $rest*]) => `($a + plus[$rest*])
example : plus[1 2 3] = 6 := rfl
-- fails
#check plus[]
--^ error: unexpected token ']'; expected term

syntax "trail[" term,*,? "]" : term
macro_rules | `(trail[$xs,*]) => `([$xs,*])
example : trail[1, 2,] = [1, 2] := rfl

syntax "semis[" sepBy(term, ";", "; ") "]" : term
macro_rules | `(semis[$xs;*]) => `([$xs,*])
example : semis[1; 2; 3] = [1, 2, 3] := rfl

syntax "pick " ("one" <|> "two") : term
macro_rules
  | `(pick one) => `(1)
  | `(pick two) => `(2)
example : (pick one, pick two) = (1, 2) := rfl

syntax "lit " (num <|> str) : term
macro_rules
  | `(lit $n:num) => `($n)
  | `(lit $s:str) => `(String.length $s)
example : (lit 2) = (lit "ab") := rfl

syntax "range " term:max &" upto " term:max : term
macro_rules | `(range $a upto $b) => `($b - $a)
example (upto : Nat) : (range 0 upto upto) = upto := rfl

syntax:max term noWs "!!" : term
macro_rules | `($(n)!!) => `($n * 2)
example : 4!! = 8 := rfl

syntax binding := ident " ↤ " term
syntax "with_ " withPosition((colGe binding ";")+) " in " term : term
macro_rules
  | `(with_ $x:ident ↤ $v; in $body) => `(let $x := $v; $body)
  | `(with_ $x:ident ↤ $v; $[$more:binding;]* in $body) => `(let $x := $v; with_ $[$more:binding;]* in $body)
example : (with_ a ↤ 1; b ↤ a + 1; in a + b) = 3 := rfl

syntax "column " withPosition((colEq num)+) : term
macro_rules | `(column $ns*) => `([$[$ns],*])
example : List Nat := column 1
                             2
