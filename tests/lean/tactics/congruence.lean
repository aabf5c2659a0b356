/-! `congr`, `ac_rfl`, `symm`, and smaller tactics. -/

example (f : Nat → Nat → Nat) (a b c : Nat) : f (a + b) c = f (b + a) c := by
  congr 1
  trace_state
--^ information: case e_a
--| f : Nat → Nat → Nat
--| a b c : Nat
--| ⊢ a + b = b + a
  exact Nat.add_comm a b

example (a b : Nat) (h : a = b) : (if a < 2 then [a] else []) = if b < 2 then [b] else [] := by congr

example (op : Nat → Nat → Nat) [Std.Associative op] [Std.Commutative op] [Std.IdempotentOp op] [Std.LawfulIdentity op 0]
    (f : Nat → Nat) (a b c : Nat) : op (op c (f (op a b))) (op a (op 0 c)) = op a (op (f (op b a)) c) := by ac_rfl

-- fails
example (op : Nat → Nat → Nat) [Std.Associative op] (a b : Nat) : op a b = op b a := by ac_rfl
--^ error: Tactic `ac_rfl` failed: the two sides have the normal forms
--|   op a b
--| and
--|   op b a
--|
--| op : Nat → Nat → Nat
--| inst✝ : Std.Associative op
--| a b : Nat
--| ⊢ op a b = op b a

example (a b : Nat) (h : a = b) (k : a ≠ 0) : b = a ∧ 0 ≠ a := by
  symm at h
  refine ⟨h, ?_⟩
  symm
  guard_target =ₛ a ≠ 0
  guard_hyp h : b = a
  assumption

example (p q r : Prop) (f : p → q) (g : q → r) (h : p) : r := by
  replace h := f h
  apply_assumption
  solve_by_elim

example (p : Prop) : p ∨ ¬p := by if h : p then exact .inl h else exact .inr h

example (p : Prop) : ¬¬p → p := by
  false_or_by_contra
  contradiction

example : True ∧ True ∧ True := by
  iterate 2 refine ⟨trivial, ?_⟩
  trivial

-- fails
example : True := by grind
--^ error: not supported: the tactic `grind`
