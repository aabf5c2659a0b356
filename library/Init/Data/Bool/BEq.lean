/-! `==` and `!=` where they agree with equality. -/

universe u
variable {α : Type u} [BEq α]

@[simp] theorem BEq.rfl [ReflBEq α] {a : α} : (a == a) = true := ReflBEq.rfl
theorem BEq.refl [ReflBEq α] (a : α) : (a == a) = true := ReflBEq.rfl
theorem beq_self_eq_true [ReflBEq α] (a : α) : (a == a) = true := ReflBEq.rfl
theorem beq_of_eq [ReflBEq α] {a b : α} (h : a = b) : (a == b) = true := h.subst (motive := fun x => (a == x) = true) (BEq.refl a)
theorem ne_of_beq_false [ReflBEq α] {a b : α} (h : (a == b) = false) : a ≠ b := mt beq_of_eq (ne_true_of_eq_false h)
theorem bne_eq {a b : α} : (a != b) = !(a == b) := Eq.refl _

variable [LawfulBEq α] {a b : α}

@[simp] theorem beq_iff_eq : (a == b) = true ↔ a = b := ⟨eq_of_beq, beq_of_eq⟩
theorem beq_false_of_ne (h : a ≠ b) : (a == b) = false := eq_false_of_ne_true (mt eq_of_beq h)
@[simp] theorem beq_eq_false_iff_ne : (a == b) = false ↔ a ≠ b := ⟨ne_of_beq_false, beq_false_of_ne⟩
@[simp] theorem bne_iff_ne : (a != b) = true ↔ a ≠ b := (Iff.of_eq (Bool.not_eq_true' _)).trans beq_eq_false_iff_ne
@[simp] theorem bne_eq_false_iff_eq : (a != b) = false ↔ a = b := (Iff.of_eq (Bool.not_eq_false' _)).trans beq_iff_eq
@[simp] theorem bne_self_eq_false (a : α) : (a != a) = false := bne_eq_false_iff_eq.mpr rfl
theorem BEq.comm : (a == b) = (b == a) := Bool.eq_iff_iff.mpr (beq_iff_eq.trans (eq_comm.trans beq_iff_eq.symm))
theorem Bool.beq_comm : (a == b) = (b == a) := BEq.comm
theorem bne_comm : (a != b) = (b != a) := congrArg not BEq.comm
theorem Bool.beq_eq_decide_eq [DecidableEq α] (a b : α) : (a == b) = decide (a = b) :=
  Bool.eq_iff_iff.mpr (beq_iff_eq.trans decide_eq_true_iff.symm)

@[reducible] def instDecidableEqOfLawfulBEq : DecidableEq α := fun _ _ => decidable_of_iff _ beq_iff_eq

/-- `==` is symmetric and transitive. -/
class PartialEquivBEq (α : Type u) [BEq α] : Prop where
  symm {a b : α} : (a == b) = true → (b == a) = true
  trans {a b c : α} : (a == b) = true → (b == c) = true → (a == c) = true

/-- `==` is an equivalence. -/
class EquivBEq (α : Type u) [BEq α] : Prop extends PartialEquivBEq α, ReflBEq α

instance (priority := low) : EquivBEq α where
  symm h := beq_of_eq (eq_of_beq h).symm
  trans h₁ h₂ := beq_of_eq ((eq_of_beq h₁).trans (eq_of_beq h₂))
