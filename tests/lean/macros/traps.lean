/-! Corners of the macro system that are easy to get wrong. -/

-- An unknown kind is named.
macro "unknown" x:term : tactic => `(tactic| exact $x:tactik)
--^ error: unexpected token: `tactik` is no kind of syntax that can stand here
macro "unknowns" xs:term,* : term => `([$[$xs:trem],*])
--^ error: unexpected token: `trem` is no kind of syntax that can stand here

-- A tag is matched as it is displayed.
macro "split_up" n:ident : tactic => `(tactic| (refine ⟨?first, ?second⟩; cases $n:ident))
example (n : Nat) : True ∧ True := by
  split_up n
  case second => trivial
  case first.succ => trivial
  case zero => trivial

-- An action in an antiquotation belongs to the `do` outside the quotation.
def one : Lean.MacroM Lean.Term := `(1)
macro "three" : term => do `(do let x := $(← one); return x + $(← one) + (← pure $(← one)))
#eval (three : IO Nat)
--^ information: 3

-- Whichever reading of overlapping syntax is implemented, its error shows.
syntax (name := earlier) "close " term : tactic
syntax (name := middle) "close " term : tactic
syntax (name := later) "close " term : tactic
example : True := by close trivial
--^ error: elaboration function for `later` has not been implemented
--|   close trivial
macro_rules (kind := middle) | `(tactic| close $proof) => `(tactic| exact $proof)
example : True := by close trivial
example : True := by close missing
--^ error: Unknown identifier `missing`
--|
--| Hint: Did you mean `Lean.Syntax.missing`?

section
variable (α : Type) (n : Nat)
local notation "Tuple" => Fin n → α
variable (v : Tuple)
def same := v
#check same
--^ information: same (α : Type) (n : Nat) (v : Fin n → α) : Fin n → α
end

-- A pattern is matched without expanding it.
syntax "forever " term : term
macro_rules | `(forever $x) => `(forever ($x))
syntax "unwrap " term : term
macro_rules | `(unwrap forever $x) => `($x)
#eval unwrap forever 3
--^ information: 3
