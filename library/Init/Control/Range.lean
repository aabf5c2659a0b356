/-! Ranges: `[start:stop:step]` of natural numbers, and `a...b` with its kin of any type that has successors. -/

universe u v w

namespace Std

structure Legacy.Range where
  start : Nat := 0
  stop : Nat
  step : Nat := 1
  step_pos : 0 < step

namespace Legacy.Range

syntax:max "[" withoutPosition(":" term) "]" : term
syntax:max "[" withoutPosition(term ":" term) "]" : term
syntax:max "[" withoutPosition(":" term ":" term) "]" : term
syntax:max "[" withoutPosition(term ":" term ":" term) "]" : term

macro_rules
  | `([ : $stop]) => `(Range.mk 0 $stop 1 (Nat.zero_lt_succ 0))
  | `([$start : $stop]) => `(Range.mk $start $stop 1 (Nat.zero_lt_succ 0))
  | `([ : $stop : $step]) => `(Range.mk 0 $stop $step (by decide))
  | `([$start : $stop : $step]) => `(Range.mk $start $stop $step (by decide))

instance : Membership Nat Range := ⟨fun r i => r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0⟩

def size (r : Range) : Nat := (r.stop - r.start + r.step - 1) / r.step

variable {m : Type u → Type v} [Monad m] {β : Type u}

/-- `fuel` bounds the number of steps, so that the recursion is structural. -/
def loop (r : Range) (f : Nat → β → m (ForInStep β)) : (fuel i : Nat) → β → m β
  | 0, _, b => pure b
  | fuel + 1, i, b => f i b >>= fun
    | .done b => pure b
    | .yield b => loop r f fuel (i + r.step) b

instance : ForIn m Range Nat := ⟨fun r b f => r.loop f r.size r.start b⟩

end Legacy.Range

end Std
