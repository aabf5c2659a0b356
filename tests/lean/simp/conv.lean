/-! Conversion mode. -/

opaque f : Nat → Nat
opaque P : Nat → Prop
variable (x y z : Nat) (same : ∀ n, f n = n)
include same

example : f x + f y = f x + y := by conv => lhs; rhs; rw [same]
example : f x + f y = x + y := by
  conv =>
    lhs
    congr
    trace_state
--^ information: case a
--| x y z : Nat
--| same : ∀ (n : Nat), f n = n
--| | f x
--|
--| case a
--| x y z : Nat
--| same : ∀ (n : Nat), f n = n
--| | f y
    · rw [same]
    · simp only [same]
example : f x + f y = x + y := by conv => lhs; congr <;> rw [same]
example : f x + f y = f x + y := by conv in f y => rw [same]
example : f x + f y + f z = x + f y + z := by conv in (occs := 1 3) f _ => all_goals rw [same]
example : f x + f y = x + y := by conv => pattern (occs := *) f _ <;> apply same
example : (fun a b => f a + b) = fun a b => a + b := by conv => enter [1, a, b, 1]; rw [same]
example : (fun a => f a + 1) = fun a => a + 1 := by conv in f _ => rw [same]
example (h : ∀ n, P (f n) → P 0) : ∀ n, P n → P 0 := by
  conv at h => intro n; lhs; arg 1; rw [same]
  exact h
example : (if f x = 0 then 1 else 2) = if x = 0 then 1 else 2 := by conv => lhs; arg 1; lhs; rw [same]
example : (if f x = 0 then 1 else 2) = if x = 0 then 1 else 2 := by conv in f x => rw [same]
example : f (f (f x)) = x := by conv => lhs; repeat rw [same]
example : f x = id x := by conv => lhs; fun; tactic => exact (funext same : f = id)
example : id x + 0 = x + 0 := by conv => lhs; arg 1; first | rw [same] | unfold id
example : (let a := x; a + a) = x + x := by conv => lhs; zeta
example : f (x + 0) = x := by
  conv =>
    lhs
    conv => arg 1; change x
    rw [same]
example (h : ∀ n, P n → f n = 0) (k : P x) : f x = 0 := by
  conv =>
    lhs
    rw [h]
    · skip
    · tactic => exact k
-- fails
example : f x = x := by conv => arg 3
--^ error: Invalid `arg` conv tactic: there is no such argument in
--|   f x = x
-- fails
example : f x = x := by conv in f y => skip
--^ error: `pattern` conv tactic failed: pattern was not found
--|   f y
