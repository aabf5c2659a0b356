/-! A tour of the macro system. The `--^` comments show what `hygge check` prints. -/

-- A notation that binds a temporary cannot capture a variable of the same name.
notation "double " e:max => let tmp := e; tmp + tmp

example (tmp : Nat) : double (tmp + 1) = (tmp + 1) + (tmp + 1) := rfl

-- Terms print back through notations.
def between (low high n : Nat) : Prop := low ≤ n ∧ n ≤ high

notation:50 n:51 " within " low:max " to " high:max => between low high n

#check between 1 10 5
--^ information: 5 within 1 to 10 : Prop

-- A macro that takes its input apart, and calls itself on the rest.
syntax "all![" term,* "]" : term

macro_rules
  | `(all![]) => `(True)
  | `(all![$p]) => `($p)
  | `(all![$p, $rest,*]) => `($p ∧ all![$rest,*])

-- A tactic is a macro too. Its rules are tried newest first, until one succeeds.
syntax "crush" : tactic
macro_rules | `(tactic| crush) => `(tactic| assumption)
macro_rules | `(tactic| crush) => `(tactic| intro h <;> crush)
macro_rules | `(tactic| crush) => `(tactic| apply And.intro <;> crush)

theorem shuffle (p q : Prop) (h : p) : all![p, q → q, q → p] := by crush

#print axioms shuffle
--^ information: 'shuffle' does not depend on any axioms
