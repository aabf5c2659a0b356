-- A syntax error costs one command.
-- fails
def unfinished : Nat := 1 +
--^ error: unexpected token 'def'; expected term
def next := 2
#check unfinished
--^ information: unfinished : Nat
-- fails
theorem noStatement := rfl
--^ error: unexpected token ':='; expected '(', ':', '[', '_', '{', '⦃' or identifier
-- fails
def stray := 1 )
--^ error: unexpected token ')'; expected command
example : next = 2 := rfl
-- fails
#check “quoted”
--^ error: expected token: this is a curly quote; use a straight one (U+201C)
-- fails
syntax "" : term
--^ error: invalid atom: it is empty
-- fails
syntax term : term
--^ error: invalid left-recursive syntax: nothing follows the recursion
-- fails
syntax "x" nowhere : term
--^ error: unknown parser category or parser `nowhere`
-- fails
macro_rules | `(id $x:nonsense) => `($x)
--^ error: unexpected token: `nonsense` is no kind of syntax that can stand here
declare_syntax_cat ping
declare_syntax_cat pong
syntax pong "!" : ping
syntax ping "?" : pong
syntax "[ping|" ping "]" : term
-- fails
#check [ping| 1]
--^ error: maximum recursion depth has been reached
--| The syntax of `pong` is left-recursive: it comes back to itself without reading a token.
-- fails
#check [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[
--^ error: unexpected token '#check'; expected ':', ']', '_', identifier or term
#check next
--^ information: next : Nat
-- fails
def untyped := (
--^ error: unexpected token 'example'; expected ')', '_', identifier or term
example := untyped
--^ warning: declaration uses `sorry`
example : True := by
  -- fails
  exact
--^ error: unexpected token '#check'; expected term
-- fails
#check "unterminated
--^ error: expected token: unterminated string literal
