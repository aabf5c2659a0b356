/-! `cases` and `induction` on indexed and mutual families, and `apply` with parts that wait. -/

inductive Reach : Nat → Nat → Prop
  | here (a : Nat) : Reach a a
  | step (a b : Nat) (h : Reach (a + 1) b) : Reach a b

-- The user's variables replace the fields, and the proof that is taken apart goes.
example (start stop : Nat) (h : Reach start stop) : True := by
  cases h with
  | here => trace_state; trivial
--^ information: case here
--| start : Nat
--| ⊢ True
  | step _ _ next => trace_state; trivial
--^ information: case step
--| start stop : Nat
--| next : Reach (start + 1) stop
--| ⊢ True

example (n : Nat) (h : Reach (n + 1) 0) : True := by
  cases h
  trace_state
--^ information: case step
--| n : Nat
--| h✝ : Reach (n + 1 + 1) 0
--| ⊢ True
  trivial

mutual
inductive Even : Nat → Prop
  | zero : Even 0
  | up : Odd n → Even (n + 1)
inductive Odd : Nat → Prop
  | next : Even n → Odd (n + 1)
end

example (n k : Nat) (h : Even n) : (n + 2 * k) % 2 = 0 := by
  induction h using Even.rec (motive_2 := fun n _ => n % 2 = 1) generalizing k with
  | zero => omega
  | up _ ih => omega
  | next _ ih => have := ih 0; omega

example : ∃ o : Option Nat, o.isSome := by apply Exists.intro (.some 1); rfl
example (a : Nat) : a < a + 5 := by apply Nat.lt_of_lt_of_le (m := a + 1) (by omega); omega
example (p q : Prop) (hp : p) (hq : q) : (p ∧ q) ∨ False := by apply Or.inl ⟨?_, hq⟩; exact hp

example (p q : Prop) (h : p ∧ q) : p := by
  replace ⟨h, _⟩ := h
  trace_state
--^ information: p q : Prop
--| h : p
--| x✝ : q
--| ⊢ p
  exact h

example : (List.range 50).length = 50 := by native_decide
opaque secret : Nat
example : secret = 0 := by native_decide
--^ error: not supported: deciding by compiled code, and the kernel cannot evaluate
--|   secret = 0

@[irreducible] def hidden (n : Nat) := n
unseal hidden in
example (n : Nat) : hidden n = n := rfl

@[simp, grind =] theorem marked (n : Nat) : n * 1 + 0 = n := by omega
#time #check 1
--^ error: not supported: the command `#time`
--^ information: 1 : Nat
