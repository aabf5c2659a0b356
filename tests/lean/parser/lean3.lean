/-! Lean 3 syntax is called by its name, and costs one error. -/

theorem swap (p q : Prop) (h : p ∧ q) : q ∧ p :=
begin
--^ error: Unknown identifier `begin`
--| `begin … end` is Lean 3 syntax. Write `by`, and then one tactic on each line, without commas.
  cases h with hp hq,
  split,
  { exact hq },
  begin exact hp end
end
#check swap
--^ information: swap (p q : Prop) (h : p ∧ q) : q ∧ p

section
example : True := begin trivial end
--^ error: Unknown identifier `begin`
--| `begin … end` is Lean 3 syntax. Write `by`, and then one tactic on each line, without commas.
end

#check λ x, x
--^ error: unexpected token ','; expected ':', '=>', '[' or term
--| `λ x, e` is Lean 3 syntax. Write `fun x => e`.
#check [λ (x : Nat) y, x]
--^ error: unexpected token ','; expected ':', '=>', '[' or term
--| `λ x, e` is Lean 3 syntax. Write `fun x => e`.
#check fun x => (x, , x)
--^ error: unexpected token ','; expected term
#check Π x : Nat, Nat
--^ error: expected token: no token starts with this character (U+03A0)
--| `Π x, t` is Lean 3 syntax. Write `∀ x, t` or `(x : α) → t`.
def pred : Nat → Nat
| 0 := 0
--^ error: unexpected token ':='; expected '(', ',', '..', '=>', '|' or term
--| `| p := e` is Lean 3 syntax. Write `| p => e`.
example : True := by { skip, trivial }
--^ error: unexpected token ','; expected ';' or '}'
--| Commas between tactics are Lean 3 syntax. Write `;` or start a new line.
#check 1
--^ information: 1 : Nat
variables (a : Nat)
--^ error: unexpected identifier; expected command
--| This is Lean 3 syntax. Write `variable`.
#check 1
--^ information: 1 : Nat
lemma trivially : True := trivial
--^ error: unexpected identifier; expected command
--| `lemma` comes from Lean 3 and Mathlib. Write `theorem`.

-- `begin` is a name like any other.
def width (begin stop : Nat) : Bool := begin
--^ error: Type mismatch
--|   begin
--| has type
--|   Nat
--| but is expected to have type
--|   Bool
