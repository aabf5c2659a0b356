/-! `fun_induction` and `fun_cases`. -/

def sumTo (start : Nat) : Nat → Nat
  | 0 => start
  | n + 1 => sumTo start n + (n + 1)

theorem le_sumTo (start n : Nat) : start ≤ sumTo start n := by
  fun_induction sumTo start n with
  | case1 => omega
  | case2 n ih =>
    trace_state
--^ information: case case2
--| start n : Nat
--| ih : start ≤ sumTo start n
--| ⊢ start ≤ sumTo start n + (n + 1)
    omega

def halvings (n : Nat) : Nat := if n < 2 then 0 else halvings (n / 2) + 1
decreasing_by omega

example (n : Nat) (h : 0 < n) : halvings n < n := by
  fun_induction halvings <;> omega

def clamp (limit n : Nat) : Nat := if n ≤ limit then n else limit

example (n : Nat) : clamp 5 n ≤ 5 := by
  fun_cases clamp <;> omega

-- fails
example : True := by fun_induction sumTo
--^ error: Tactic `fun_induction` failed: the goal has no call of `sumTo`
--|
--| ⊢ True
