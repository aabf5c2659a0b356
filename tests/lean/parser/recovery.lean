-- A syntax error costs one command.
-- fails
def unfinished : Nat := 1 +
def next := 2
#check unfinished
-- fails
theorem noStatement := rfl
-- fails
def stray := 1 )
example : next = 2 := rfl
-- fails
#check “quoted”
-- fails
syntax "" : term
-- fails
syntax term : term
-- fails
syntax "x" nowhere : term
-- fails
macro_rules | `(id $x:nonsense) => `($x)
declare_syntax_cat ping
declare_syntax_cat pong
syntax pong "!" : ping
syntax ping "?" : pong
syntax "[ping|" ping "]" : term
-- fails
#check [ping| 1]
-- fails
#check [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[
#check next
-- fails
def untyped := (
example := untyped
example : True := by
  -- fails
  exact
-- fails
#check "unterminated
