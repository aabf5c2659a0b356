/-! `rcases`, `obtain`, `rintro` and `ext`. -/

example (p q r : Prop) (h : p ∧ (q ∨ r)) : (p ∧ q) ∨ (p ∧ r) := by
  rcases h with ⟨hp, hq | hr⟩
  trace_state
--^ information: case inl
--| p q r : Prop
--| hp : p
--| hq : q
--| ⊢ p ∧ q ∨ p ∧ r
--|
--| case inr
--| p q r : Prop
--| hp : p
--| hr : r
--| ⊢ p ∧ q ∨ p ∧ r
  · exact .inl ⟨hp, hq⟩
  · exact .inr ⟨hp, hr⟩

example (p : Nat → Prop) (h : ∃ a b, a = b + 1 ∧ p a ∧ True) : ∃ b, p (b + 1) := by
  obtain ⟨a, b, rfl, hp, -⟩ := h
  trace_state
--^ information: p : Nat → Prop
--| b : Nat
--| hp : p (b + 1)
--| ⊢ ∃ b, p (b + 1)
  exact ⟨b, hp⟩

example (n : Nat) (h : 0 < n) : ∃ k, n = k + 1 := by
  rcases n with _ | k
  trace_state
--^ information: case zero
--| h : 0 < 0
--| ⊢ ∃ k, 0 = k + 1
--|
--| case succ
--| k : Nat
--| h : 0 < k + 1
--| ⊢ ∃ k_1, k + 1 = k_1 + 1
  · contradiction
  · exact ⟨k, rfl⟩

example : ∀ a b : Nat, a = b ∨ b = a ∨ False → a = b := by
  rintro (a b : Nat) (rfl | rfl | ⟨⟨⟩⟩) <;> rfl

example (f : Nat → Option Nat) : f 0 = none ∨ ∃ k, f 0 = some k := by
  rcases found : f 0 with _ | k
  · exact .inl rfl
  · exact .inr ⟨k, rfl⟩

example : True := by
  obtain ⟨n, h⟩ : ∃ n : Nat, n = 2
  · exact ⟨2, rfl⟩
  obtain ⟨m, _⟩ : ∃ m, n = m := ⟨2, h⟩
  trivial

-- fails
example (f : Nat → Nat) : True := by rcases f with ⟨a, b⟩
--^ error: Tactic `rcases` failed: `f : Nat → Nat` is not an inductive datatype
--|
--| f : Nat → Nat
--| ⊢ True

structure Point where
  x : Nat
  y : Nat

@[ext] structure Bounded extends Point where
  limit : Nat
  index : Fin limit
  small : x < limit

attribute [ext] Point
#check Bounded.ext
--^ information: Bounded.ext {x y : Bounded} (x_1 : x.x = y.x) (y_1 : x.y = y.y) (limit : x.limit = y.limit)
--|   (index : x.index ≍ y.index) : x = y
#check Point.ext_iff
--^ information: Point.ext_iff {x y : Point} : x = y ↔ x.x = y.x ∧ x.y = y.y

example (f g : Nat × Nat → Point) (h : ∀ a b, (f (a, b)).x = (g (a, b)).x) (k : ∀ p, (f p).y = (g p).y) : f = g := by
  ext ⟨a, b⟩
  · exact h a b
  · apply k
