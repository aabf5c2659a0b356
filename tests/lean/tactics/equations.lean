/-! Deciding, contradictions, injectivity, and restating goals. -/

example : 10 * 10 < 101 ∧ 3 ≠ 4 := by decide
-- fails
example : 2 + 2 = 5 := by decide
--^ error: Tactic `decide` proved that the proposition
--|   2 + 2 = 5
--| is false

example (p q : Prop) (h : p) (n : ¬p) : q := by contradiction
example (n : Nat) (h : n + 1 = 0) : False := by contradiction
example (h : 3 = 7) : False := by trivial
example (n : Nat) (h : n ≠ n) : False := by contradiction

example (p : Prop) : p ∨ ¬p := by
  by_cases h : p
  case pos => left; exact h
  case neg => right; exact h

example (a b : Nat) (as bs : List Nat) (h : a :: as = b :: bs) : b = a := by
  injection h with head tail
  exact head.symm

example (a b : Nat) (h : some (some a) = some (some b)) : b = a := by
  injections
  subst_vars
  rfl

example (a : Nat) (h : a + 2 = 5) : 5 = a + 2 := by
  generalize same : a + 2 = x at h
  trace_state
--^ information: a x : Nat
--| same : a + 2 = x
--| h : x = 5
--| ⊢ 5 = x
  exact h.symm

example (p : Nat → Prop) (h : ∀ n, p (n + 0)) : p 3 := by
  specialize h 3
  change p 3 at h
  rename p _ => fact
  exact fact

example : (fun a b : Nat => a + b) = fun a b => b + a := by
  funext a b
  exact Nat.add_comm a b

example : True ∧ 1 = 1 ∧ True := by and_intros <;> solve | rfl | trivial
