-- Macros capture nothing, and nothing captures them.
macro "swap_with " a:term:max b:term:max : term => `(let tmp := $a; ($b, tmp))
example : (let tmp := 1; swap_with 2 tmp) = (1, 2) := rfl

def base := 10
macro "plus_base " e:term:max : term => `($e + base)
example : (let base := 1; plus_base base) = 11 := rfl

-- The names in a nested macro keep the scopes of both calls.
macro "counter " name:ident start:num : command => `(
  def first := $start
  macro "read_counter" : term => `(first)
  def $name := first)
counter seven 7
example : seven = read_counter := rfl
-- fails
#check first
--^ error: Unknown identifier `first`
--|
--| Hint: Did you mean `Std.PRange.Finite.first`?

-- `this` from a macro's `have` is the macro's own.
macro "with_fact " body:term : term => `(have : True := trivial; $body)
example (h : 1 = 1) : 1 = 1 := have := h; with_fact this

-- So is a `·`.
macro "add_to " e:term:max : term => `((· + $e))
example : (add_to 1) 2 = 3 := rfl

-- A macro's own declaration is found beside an older global of that name.
def shadowed := true
macro "shadow " name:ident : command => `(def shadowed : Nat := 5 def $name : Nat := shadowed)
shadow five
example : five = 5 := rfl

macro "hidden_record " name:ident : command => `(
  structure Pair where
    left : Nat
    right : Nat := 2
  def total (p : Pair) := p.left + p.right
  def $name := total { left := 1 })
hidden_record three
hidden_record alsoThree
example : three = alsoThree := rfl

macro "poly " name:ident : command => `(def $name.{u} {α : Sort u} (a : α) := a)
poly identity
#check identity 1
--^ information: identity 1 : Nat

macro "recursive " name:ident : command => `(
  def count : Nat → Nat
    | 0 => 0
    | n + 1 => count n + 2
  def $name := count 3)
recursive six
example : six = 6 := rfl

section
variable {α : Type} (op : α → α → α)
local infixl:70 " ⋆ " => op
variable (comm : ∀ a b : α, a ⋆ b = b ⋆ a)
include comm
theorem flipped (a b : α) : b ⋆ a = a ⋆ b := comm b a
end
#check flipped
--^ information: flipped {α : Type} (op : α → α → α) (comm : ∀ (a b : α), op a b = op b a) (a b : α) : op b a = op a b

namespace Hidden
scoped notation "secret" => 42
scoped macro "secret_tactic" : tactic => `(tactic| rfl)
end Hidden
open Hidden in
example : secret = 42 := by secret_tactic
example (secret : Nat) := secret
#check open Hidden in secret
--^ information: 42 : Nat
