/-! The library's logic, as its users reach it. -/

variable (p q r : Prop)

example (hp : p) : (p ∧ q ↔ q) ∧ (¬p ∨ q ↔ q) := by simp [hp]
example : ¬(p ∨ q) ↔ ¬p ∧ ¬q := by simp
example : ¬¬p → p := by simp
example (f : Nat → Prop) : (∃ x, x = 3 ∧ f x) ↔ f 3 := by simp
example (f : Nat → Prop) : (¬∀ x, f x) ↔ ∃ x, ¬f x := by simp
example : p ∧ q ∧ r ↔ r ∧ q ∧ p := by simp [and_comm, and_left_comm]
example (a b : Bool) (h : (a && !b) = true) : a ≠ b := by simp_all
example (a b : Nat) (h : (a != b) = false) : a = b := by simpa using h
example (a b : Nat) : (if a == b then a else b) = b := by simp
example (a : Bool) : (a == true) = a := by simp only [beq_true]
example : ∀ a b c : Bool, (a && (b || c)) = (a && b || a && c) := by decide

instance parity : Setoid Nat := ⟨fun a b => a % 2 = b % 2, fun _ => rfl, Eq.symm, Eq.trans⟩

def Parity := Quotient parity

def Parity.add : Parity → Parity → Parity :=
  Quotient.lift₂ (fun a b => Quotient.mk parity (a + b)) fun a b c d (h : a % 2 = c % 2) (k : b % 2 = d % 2) =>
    Quotient.sound (show (a + b) % 2 = (c + d) % 2 by rw [Nat.add_mod, h, k, ← Nat.add_mod])

example (x y : Parity) : x.add y = y.add x :=
  Quotient.inductionOn₂ x y fun a b => congrArg (Quotient.mk parity) (Nat.add_comm a b)

#print axioms Nat.gcd_comm
--^ information: 'Nat.gcd_comm' depends on axioms: [propext]
#print axioms Classical.em
--^ information: 'Classical.em' depends on axioms: [propext, Classical.choice, Quot.sound]

-- fails
example : ∀ a b : Bool, (a && b) = (a || b) := by decide
--^ error: Tactic `decide` proved that the proposition
--|   ∀ (a b : Bool), (a && b) = (a || b)
--| is false
