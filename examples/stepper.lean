/-! Each call binds a `tmp` of its own, and none captures the user's. -/

syntax "sum[" term,+ "]" : term

macro_rules
  | `(sum[$e]) => `($e)
  | `(sum[$e, $rest,*]) => `(let tmp := $e; Nat.add tmp sum[$rest,*])

macro "twice " e:term:max : term => `(sum[$e, $e])

def total (tmp : Nat) := sum[1, twice tmp, tmp]

example : total 10 = 31 := rfl

macro "swap" : tactic => `(tactic| (intro h; exact ⟨h.2, h.1⟩))

theorem comm (p q : Prop) (h : p) : p ∧ q → q ∧ p := by
  swap
