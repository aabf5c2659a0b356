/-! Syntax that comes back to itself without reading a token. -/

section
local syntax (term)? "!!" : term
#check 1
--^ error: maximum recursion depth has been reached
--| The syntax of `term` is left-recursive: it comes back to itself without reading a token.
end

section
syntax shouted := term "!!"
local syntax shouted : term
#check 1
--^ error: maximum recursion depth has been reached
--| The syntax of `term` is left-recursive: it comes back to itself without reading a token.
end

declare_syntax_cat item
section
local syntax term : item
local syntax item : term
#check 1
--^ error: maximum recursion depth has been reached
--| The syntax of `item` is left-recursive: it comes back to itself without reading a token.
end

#check 1
--^ information: 1 : Nat
