/-! The laws of the Boolean operations. Most are proved by trying all values. -/

universe u v

namespace Bool

@[simp] theorem forall_bool {p : Bool → Prop} : (∀ b, p b) ↔ p false ∧ p true :=
  ⟨fun h => ⟨h _, h _⟩, fun h b => b.casesOn h.1 h.2⟩
@[simp] theorem exists_bool {p : Bool → Prop} : (∃ b, p b) ↔ p false ∨ p true :=
  ⟨fun | ⟨false, h⟩ => .inl h | ⟨true, h⟩ => .inr h, (·.elim (⟨_, ·⟩) (⟨_, ·⟩))⟩

instance {p : Bool → Prop} [DecidablePred p] : Decidable (∀ b, p b) := decidable_of_iff' _ forall_bool
instance {p : Bool → Prop} [DecidablePred p] : Decidable (∃ b, p b) := decidable_of_iff' _ exists_bool

instance : LE Bool := ⟨fun x y => x = true → y = true⟩
instance : LT Bool := ⟨fun x y => (!x && y) = true⟩
instance (x y : Bool) : Decidable (x ≤ y) := inferInstanceAs (Decidable (x = true → y = true))
instance (x y : Bool) : Decidable (x < y) := inferInstanceAs (Decidable ((!x && y) = true))
instance : Max Bool := ⟨or⟩
instance : Min Bool := ⟨and⟩

/-! Truth values. -/

theorem eq_false_or_eq_true : ∀ b : Bool, b = true ∨ b = false := by decide
theorem eq_false_iff : ∀ {b : Bool}, b = false ↔ b ≠ true := by decide
theorem ne_false_iff : ∀ {b : Bool}, b ≠ false ↔ b = true := by decide
theorem eq_iff_iff : ∀ {a b : Bool}, a = b ↔ (a = true ↔ b = true) := by decide
@[simp] theorem coe_iff_coe : ∀ {a b : Bool}, (a = true ↔ b = true) ↔ a = b := by decide
@[simp] theorem false_eq_true : (false = true) = False := by decide
@[simp] theorem true_eq_false : (true = false) = False := by decide
@[simp] theorem not_eq_true : ∀ b : Bool, (¬b = true) = (b = false) := by decide
@[simp] theorem not_eq_false : ∀ b : Bool, (¬b = false) = (b = true) := by decide
@[simp low] theorem true_eq : ∀ b : Bool, (true = b) = (b = true) := by decide
@[simp low] theorem false_eq : ∀ b : Bool, (false = b) = (b = false) := by decide
@[simp] theorem eq_true_imp_eq_false : ∀ {b : Bool}, (b = true → b = false) ↔ b = false := by decide
@[simp] theorem eq_false_imp_eq_true : ∀ {b : Bool}, (b = false → b = true) ↔ b = true := by decide
@[simp] theorem eq_true_and_eq_false_self : ∀ b : Bool, b = true ∧ b = false ↔ False := by decide
@[simp] theorem eq_false_and_eq_true_self : ∀ b : Bool, b = false ∧ b = true ↔ False := by decide
@[simp] theorem eq_true_or_eq_false_self : ∀ b : Bool, b = true ∨ b = false ↔ True := by decide
@[simp] theorem eq_false_or_eq_true_self : ∀ b : Bool, b = false ∨ b = true ↔ True := by decide

/-! Negation. -/

@[simp] theorem not_true : (!true) = false := by decide
@[simp] theorem not_false : (!false) = true := by decide
theorem not_eq_true' : ∀ b : Bool, ((!b) = true) = (b = false) := by decide
theorem not_eq_false' : ∀ b : Bool, ((!b) = false) = (b = true) := by decide
@[simp] theorem not_eq_eq_eq_not : ∀ {a b : Bool}, (!a) = b ↔ a = !b := by decide
@[simp] theorem not_eq_not : ∀ {a b : Bool}, ¬a = (!b) ↔ a = b := by decide
theorem not_not_eq : ∀ {a b : Bool}, ¬(!a) = b ↔ a = b := by decide
@[simp] theorem eq_not_self : ∀ b : Bool, b = (!b) ↔ False := by decide
theorem not_eq_self : ∀ b : Bool, (!b) = b ↔ False := by decide
theorem not_inj : ∀ {x y : Bool}, (!x) = (!y) → x = y := by decide
theorem not_inj_iff : ∀ {x y : Bool}, (!x) = (!y) ↔ x = y := by decide
@[simp] theorem not_and : ∀ x y : Bool, (!(x && y)) = (!x || !y) := by decide
@[simp] theorem not_or : ∀ x y : Bool, (!(x || y)) = (!x && !y) := by decide

/-! Conjunction. -/

@[simp] theorem and_true : ∀ b : Bool, (b && true) = b := by decide
@[simp] theorem true_and : ∀ b : Bool, (true && b) = b := by decide
@[simp] theorem and_false : ∀ b : Bool, (b && false) = false := by decide
@[simp] theorem false_and : ∀ b : Bool, (false && b) = false := by decide
@[simp] theorem and_self : ∀ b : Bool, (b && b) = b := by decide
@[simp] theorem and_not_self : ∀ x : Bool, (x && !x) = false := by decide
@[simp] theorem not_and_self : ∀ x : Bool, (!x && x) = false := by decide
@[simp] theorem and_self_left : ∀ a b : Bool, (a && (a && b)) = (a && b) := by decide
@[simp] theorem and_self_right : ∀ a b : Bool, (a && b && b) = (a && b) := by decide
theorem and_comm : ∀ x y : Bool, (x && y) = (y && x) := by decide
theorem and_assoc : ∀ a b c : Bool, (a && b && c) = (a && (b && c)) := by decide
theorem and_left_comm : ∀ x y z : Bool, (x && (y && z)) = (y && (x && z)) := by decide
theorem and_right_comm : ∀ x y z : Bool, (x && y && z) = (x && z && y) := by decide
theorem and_or_distrib_left : ∀ x y z : Bool, (x && (y || z)) = ((x && y) || (x && z)) := by decide
theorem and_or_distrib_right : ∀ x y z : Bool, ((x || y) && z) = ((x && z) || (y && z)) := by decide
@[simp] theorem and_eq_left_iff_imp : ∀ {a b : Bool}, (a && b) = a ↔ a = true → b = true := by decide
@[simp] theorem and_eq_right_iff_imp : ∀ {a b : Bool}, (a && b) = b ↔ b = true → a = true := by decide
@[simp] theorem and_eq_true : ∀ a b : Bool, ((a && b) = true) = (a = true ∧ b = true) := by decide
theorem and_eq_true_iff : ∀ {x y : Bool}, (x && y) = true ↔ x = true ∧ y = true := by decide
theorem and_eq_false_iff : ∀ {x y : Bool}, (x && y) = false ↔ x = false ∨ y = false := by decide
@[simp] theorem and_eq_false_imp : ∀ {x y : Bool}, (x && y) = false ↔ x = true → y = false := by decide

/-! Disjunction. -/

@[simp] theorem or_false : ∀ b : Bool, (b || false) = b := by decide
@[simp] theorem false_or : ∀ b : Bool, (false || b) = b := by decide
@[simp] theorem or_true : ∀ b : Bool, (b || true) = true := by decide
@[simp] theorem true_or : ∀ b : Bool, (true || b) = true := by decide
@[simp] theorem or_self : ∀ b : Bool, (b || b) = b := by decide
@[simp] theorem or_not_self : ∀ x : Bool, (x || !x) = true := by decide
@[simp] theorem not_or_self : ∀ x : Bool, (!x || x) = true := by decide
@[simp] theorem or_self_left : ∀ a b : Bool, (a || (a || b)) = (a || b) := by decide
@[simp] theorem or_self_right : ∀ a b : Bool, (a || b || b) = (a || b) := by decide
theorem or_comm : ∀ x y : Bool, (x || y) = (y || x) := by decide
theorem or_assoc : ∀ a b c : Bool, (a || b || c) = (a || (b || c)) := by decide
theorem or_left_comm : ∀ x y z : Bool, (x || (y || z)) = (y || (x || z)) := by decide
theorem or_right_comm : ∀ x y z : Bool, (x || y || z) = (x || z || y) := by decide
theorem or_and_distrib_left : ∀ x y z : Bool, (x || (y && z)) = ((x || y) && (x || z)) := by decide
theorem or_and_distrib_right : ∀ x y z : Bool, ((x && y) || z) = ((x || z) && (y || z)) := by decide
@[simp] theorem or_eq_left_iff_imp : ∀ {a b : Bool}, (a || b) = a ↔ b = true → a = true := by decide
@[simp] theorem or_eq_right_iff_imp : ∀ {a b : Bool}, (a || b) = b ↔ a = true → b = true := by decide
@[simp] theorem or_eq_true : ∀ a b : Bool, ((a || b) = true) = (a = true ∨ b = true) := by decide
theorem or_eq_true_iff : ∀ {x y : Bool}, (x || y) = true ↔ x = true ∨ y = true := by decide
@[simp] theorem or_eq_false_iff : ∀ {x y : Bool}, (x || y) = false ↔ x = false ∧ y = false := by decide

/-! Comparison and exclusive or. -/

@[simp] theorem _root_.beq_true : ∀ b : Bool, (b == true) = b := by decide
@[simp] theorem _root_.beq_false : ∀ b : Bool, (b == false) = !b := by decide
@[simp] theorem true_beq : ∀ b : Bool, (true == b) = b := by decide
@[simp] theorem false_beq : ∀ b : Bool, (false == b) = !b := by decide
@[simp] theorem bne_true : ∀ b : Bool, (b != true) = !b := by decide
@[simp] theorem bne_false : ∀ b : Bool, (b != false) = b := by decide
@[simp] theorem true_bne : ∀ b : Bool, (true != b) = !b := by decide
@[simp] theorem false_bne : ∀ b : Bool, (false != b) = b := by decide
@[simp] theorem not_beq_self : ∀ x : Bool, ((!x) == x) = false := by decide
@[simp] theorem beq_not_self : ∀ x : Bool, (x == !x) = false := by decide
@[simp] theorem not_bne_self : ∀ x : Bool, ((!x) != x) = true := by decide
@[simp] theorem bne_not_self : ∀ x : Bool, (x != !x) = true := by decide
@[simp] theorem bne_self_left : ∀ a b : Bool, (a != (a != b)) = b := by decide
@[simp] theorem bne_self_right : ∀ a b : Bool, ((a != b) != b) = a := by decide
@[simp] theorem bne_assoc : ∀ x y z : Bool, ((x != y) != z) = (x != (y != z)) := by decide
theorem false_xor : ∀ x : Bool, (false ^^ x) = x := by decide
theorem xor_false : ∀ x : Bool, (x ^^ false) = x := by decide
theorem true_xor : ∀ x : Bool, (true ^^ x) = !x := by decide
theorem xor_true : ∀ x : Bool, (x ^^ true) = !x := by decide
theorem xor_self : ∀ x : Bool, (x ^^ x) = false := by decide
theorem not_xor : ∀ x y : Bool, (!x ^^ y) = !(x ^^ y) := by decide
theorem xor_not : ∀ x y : Bool, (x ^^ !y) = !(x ^^ y) := by decide
theorem xor_comm : ∀ x y : Bool, (x ^^ y) = (y ^^ x) := by decide
theorem xor_assoc : ∀ x y z : Bool, (x ^^ y ^^ z) = (x ^^ (y ^^ z)) := by decide
theorem xor_left_comm : ∀ x y z : Bool, (x ^^ (y ^^ z)) = (y ^^ (x ^^ z)) := by decide
theorem and_xor_distrib_left : ∀ x y z : Bool, (x && (y ^^ z)) = (x && y ^^ x && z) := by decide
theorem and_xor_distrib_right : ∀ x y z : Bool, ((x ^^ y) && z) = (x && z ^^ y && z) := by decide
@[simp] theorem beq_self_left : ∀ a b : Bool, (a == (a == b)) = b := by decide
@[simp] theorem beq_self_right : ∀ a b : Bool, ((a == b) == b) = a := by decide
@[simp] theorem not_bne : ∀ a b : Bool, ((!a) != b) = !(a != b) := by decide
@[simp] theorem bne_not : ∀ a b : Bool, (a != !b) = !(a != b) := by decide
@[simp] theorem bne_right_inj : ∀ {x y z : Bool}, (x != y) = (x != z) ↔ y = z := by decide
@[simp] theorem bne_left_inj : ∀ {x y z : Bool}, (x != z) = (y != z) ↔ x = y := by decide
theorem eq_not_of_ne : ∀ {x y : Bool}, x ≠ y → x = !y := by decide
theorem eq_not : ∀ {a b : Bool}, a = (!b) ↔ a ≠ b := by decide
theorem not_eq : ∀ {a b : Bool}, (!a) = b ↔ a ≠ b := by decide
theorem not_ne_self : ∀ b : Bool, (!b) ≠ b := by decide
theorem self_ne_not : ∀ b : Bool, b ≠ !b := by decide
theorem not_xor_not : ∀ x y : Bool, (!x ^^ !y) = (x ^^ y) := by decide
@[simp] theorem coe_true_iff_false : ∀ {a b : Bool}, (a = true ↔ b = false) ↔ a = !b := by decide
@[simp] theorem coe_false_iff_true : ∀ {a b : Bool}, (a = false ↔ b = true) ↔ (!a) = b := by decide
@[simp] theorem coe_false_iff_false : ∀ {a b : Bool}, (a = false ↔ b = false) ↔ (!a) = !b := by decide
@[simp] theorem eq_self_and : ∀ {a b : Bool}, a = (a && b) ↔ a = true → b = true := by decide
@[simp] theorem eq_and_self : ∀ {a b : Bool}, b = (a && b) ↔ b = true → a = true := by decide
@[simp] theorem eq_self_or : ∀ {a b : Bool}, a = (a || b) ↔ b = true → a = true := by decide
@[simp] theorem eq_or_self : ∀ {a b : Bool}, b = (a || b) ↔ a = true → b = true := by decide

/-! Order. -/

@[simp] protected theorem le_true : ∀ x : Bool, x ≤ true := by decide
@[simp] protected theorem false_le : ∀ x : Bool, false ≤ x := by decide
@[simp] protected theorem le_refl : ∀ x : Bool, x ≤ x := by decide
@[simp] protected theorem lt_irrefl : ∀ x : Bool, ¬x < x := by decide
protected theorem le_trans : ∀ {x y z : Bool}, x ≤ y → y ≤ z → x ≤ z := by decide
protected theorem le_antisymm : ∀ {x y : Bool}, x ≤ y → y ≤ x → x = y := by decide
protected theorem le_total : ∀ x y : Bool, x ≤ y ∨ y ≤ x := by decide
protected theorem lt_trans : ∀ {x y z : Bool}, x < y → y < z → x < z := by decide

/-! Numbers. -/

@[simp] theorem toNat_false : false.toNat = 0 := by decide
@[simp] theorem toNat_true : true.toNat = 1 := by decide
theorem toNat_le : ∀ c : Bool, c.toNat ≤ 1 := by decide
theorem toNat_lt : ∀ b : Bool, b.toNat < 2 := by decide
@[simp] theorem toNat_eq_zero : ∀ {b : Bool}, b.toNat = 0 ↔ b = false := by decide
@[simp] theorem toNat_eq_one : ∀ {b : Bool}, b.toNat = 1 ↔ b = true := by decide

instance : Std.Associative (· && ·) := ⟨and_assoc⟩
instance : Std.Commutative (· && ·) := ⟨and_comm⟩
instance : Std.IdempotentOp (· && ·) := ⟨and_self⟩
instance : Std.LawfulIdentity (· && ·) true := ⟨true_and, and_true⟩
instance : Std.Associative (· || ·) := ⟨or_assoc⟩
instance : Std.Commutative (· || ·) := ⟨or_comm⟩
instance : Std.IdempotentOp (· || ·) := ⟨or_self⟩
instance : Std.LawfulIdentity (· || ·) false := ⟨false_or, or_false⟩

/-! `decide`. -/

@[simp] theorem default_bool : (default : Bool) = false := rfl
@[simp] theorem decide_eq_true {b : Bool} {_ : Decidable (b = true)} : decide (b = true) = b :=
  eq_iff_iff.mpr decide_eq_true_iff
@[simp] theorem decide_eq_false {b : Bool} {_ : Decidable (b = false)} : decide (b = false) = !b :=
  eq_iff_iff.mpr (decide_eq_true_iff.trans (.of_eq (not_eq_true' b).symm))
@[simp] theorem decide_and (p q : Prop) [dpq : Decidable (p ∧ q)] [dp : Decidable p] [dq : Decidable q] :
    decide (p ∧ q) = (decide p && decide q) := by
  rw [eq_iff_iff, and_eq_true, decide_eq_true_eq, decide_eq_true_eq, decide_eq_true_eq]
@[simp] theorem decide_or (p q : Prop) [dpq : Decidable (p ∨ q)] [dp : Decidable p] [dq : Decidable q] :
    decide (p ∨ q) = (decide p || decide q) := by
  rw [eq_iff_iff, or_eq_true, decide_eq_true_eq, decide_eq_true_eq, decide_eq_true_eq]

/-! Conditionals. -/

variable {α : Sort u}

theorem cond_eq_ite (b : Bool) (t e : α) : cond b t e = if b then t else e := by cases b <;> rfl
@[simp] theorem cond_not (b : Bool) (t e : α) : cond (!b) t e = cond b e t := by cases b <;> rfl
@[simp] theorem cond_self (c : Bool) (t : α) : cond c t t = t := by cases c <;> rfl
@[simp] theorem cond_decide (p : Prop) [d : Decidable p] (t e : α) : cond (decide p) t e = if p then t else e := by
  cases d <;> rfl
theorem apply_cond {β : Sort v} (f : α → β) {b : Bool} {a a' : α} : f (cond b a a') = cond b (f a) (f a') := by
  cases b <;> rfl
@[simp] theorem if_true_left (p : Prop) [h : Decidable p] (f : Bool) : ite p true f = (decide p || f) := by cases h <;> rfl
@[simp] theorem if_false_left (p : Prop) [h : Decidable p] (f : Bool) : ite p false f = (!decide p && f) := by cases h <;> rfl
@[simp] theorem if_true_right (p : Prop) [h : Decidable p] (t : Bool) : ite p t true = (!decide p || t) := by cases h <;> rfl
@[simp] theorem if_false_right (p : Prop) [h : Decidable p] (t : Bool) : ite p t false = (decide p && t) := by cases h <;> rfl
@[simp] theorem ite_eq_true_distrib (p : Prop) [h : Decidable p] (t f : Bool) :
    (ite p t f = true) = ite p (t = true) (f = true) := by cases h <;> rfl
@[simp] theorem ite_eq_false_distrib (p : Prop) [h : Decidable p] (t f : Bool) :
    (ite p t f = false) = ite p (t = false) (f = false) := by cases h <;> rfl
theorem cond_eq_if {b : Bool} {x y : α} : (bif b then x else y) = if b then x else y := cond_eq_ite b x y
@[simp] theorem cond_true_left : ∀ c f : Bool, cond c true f = (c || f) := by decide
@[simp] theorem cond_false_left : ∀ c f : Bool, cond c false f = (!c && f) := by decide
@[simp] theorem cond_true_right : ∀ c t : Bool, cond c t true = (!c || t) := by decide
@[simp] theorem cond_false_right : ∀ c t : Bool, cond c t false = (c && t) := by decide

end Bool

@[simp] theorem cond_true {α : Sort u} (a b : α) : cond true a b = a := rfl
@[simp] theorem cond_false {α : Sort u} (a b : α) : cond false a b = b := rfl
theorem eq_false_of_ne_true : ∀ {b : Bool}, ¬b = true → b = false := by decide
theorem eq_true_of_ne_false : ∀ {b : Bool}, ¬b = false → b = true := by decide
theorem ne_false_of_eq_true : ∀ {b : Bool}, b = true → ¬b = false := by decide
theorem ne_true_of_eq_false : ∀ {b : Bool}, b = false → ¬b = true := by decide
theorem not_decide_eq_true {p : Prop} [Decidable p] : ((!decide p) = true) = ¬p :=
  (Bool.not_eq_true' _).trans (propext decide_eq_false_iff_not)
@[simp] theorem decide_implies (u v : Prop) [duv : Decidable (u → v)] [du : Decidable u] {dv : Decidable v} :
    decide (u → v) = (!decide u || decide v) := by
  rw [Bool.eq_iff_iff, Bool.or_eq_true, not_decide_eq_true, decide_eq_true_eq, decide_eq_true_eq, Decidable.imp_iff_not_or]
