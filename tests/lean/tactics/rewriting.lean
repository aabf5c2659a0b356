/-! `rw`, `▸` and `calc`. -/

example (a b c : Nat) (h₁ : a = b) (h₂ : c = b) : a = c := by rw [h₁, ← h₂]
example (a b : Nat) : a + b = b + a := by rw [Nat.add_comm]
example (p q : Prop) (h : p ↔ q) (hq : q) : p := by rwa [h]
example (f : Nat → Nat) (h : ∀ n, 0 < n → f n = 0) (k : Nat) (pos : 0 < k) : f k = 0 := by
  rw [h]
  exact pos

example (a b : Nat) (p : Nat → Prop) (h : a = b) (first : p a) (second : p 0) : p a := by
  rw [h] at first ⊢
  trace_state
--^ information: a b : Nat
--| p : Nat → Prop
--| h : a = b
--| first : p b
--| second : p 0
--| ⊢ p b
  exact first

example (a b : Nat) (p : Nat → Prop) (h : a = b) (known : p a) : p a := by
  rw [h] at *
  exact known

example (a b : Nat) (h : a = b) : a + a = a + b := by rw (occs := .pos [2]) [h]

-- fails
example (a b c : Nat) (h : a = b) : c = 0 := by rw [h]
--^ error: Tactic `rewrite` failed: Did not find an occurrence of the pattern
--|   a
--| in the target expression
--|   c = 0
--|
--| a b c : Nat
--| h : a = b
--| ⊢ c = 0

example (a b : Nat) (p : Nat → Prop) (h : a = b) (x : p a) : p b := h ▸ x
example (a b : Nat) (p : Nat → Prop) (h : a = b) (x : p b) : p a := h ▸ x
example (a b c : Nat) (p : Nat → Prop) (h : a = b) (k : b = c) (x : p a) : p c := k ▸ h ▸ x
example (a b : Nat) (h : a = b) : b = a := h ▸ rfl

example (a b c d : Nat) (h₁ : a = b) (h₂ : b ≤ c) (h₃ : c + 1 < d) : a < d :=
  calc a = b := h₁
    _ ≤ c := h₂
    _ < c + 1 := Nat.lt_succ_self c
    _ < d := h₃

example (a b c : Nat) (h₁ : a = b) (h₂ : b = c) : a = c := by
  calc a
    _ = b := by rw [h₁]
    _ = c := ?_
  exact h₂
