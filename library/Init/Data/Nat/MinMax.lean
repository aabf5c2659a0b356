/-! The smaller and the larger of two natural numbers. -/

namespace Nat

variable {a b c : Nat}

protected theorem min_def {n m : Nat} : min n m = if n ≤ m then n else m := rfl
protected theorem max_def {n m : Nat} : max n m = if n ≤ m then m else n := rfl
@[simp] protected theorem min_eq_left (h : a ≤ b) : min a b = a := if_pos h
@[simp] protected theorem min_eq_right (h : b ≤ a) : min a b = b := ite_eq_right_iff.mpr (Nat.le_antisymm · h)
@[simp] protected theorem max_eq_right (h : a ≤ b) : max a b = b := if_pos h
@[simp] protected theorem max_eq_left (h : b ≤ a) : max a b = a := ite_eq_right_iff.mpr (Nat.le_antisymm h)
protected theorem le_min : a ≤ min b c ↔ a ≤ b ∧ a ≤ c := by
  cases Nat.le_total b c with
  | inl h => rw [Nat.min_eq_left h, and_iff_left_of_imp (Nat.le_trans · h)]
  | inr h => rw [Nat.min_eq_right h, and_iff_right_of_imp (Nat.le_trans · h)]
protected theorem max_le : max a b ≤ c ↔ a ≤ c ∧ b ≤ c := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.max_eq_right h, and_iff_right_of_imp (Nat.le_trans h)]
  | inr h => rw [Nat.max_eq_left h, and_iff_left_of_imp (Nat.le_trans h)]
protected theorem lt_min : a < min b c ↔ a < b ∧ a < c := Nat.le_min (a := a + 1)
protected theorem min_le_left (a b : Nat) : min a b ≤ a := (Nat.le_min.mp (Nat.le_refl (min a b))).1
protected theorem min_le_right (a b : Nat) : min a b ≤ b := (Nat.le_min.mp (Nat.le_refl (min a b))).2
protected theorem le_max_left (a b : Nat) : a ≤ max a b := (Nat.max_le.mp (Nat.le_refl (max a b))).1
protected theorem le_max_right (a b : Nat) : b ≤ max a b := (Nat.max_le.mp (Nat.le_refl (max a b))).2
protected theorem max_lt : max a b < c ↔ a < c ∧ b < c :=
  ⟨fun h => ⟨Nat.lt_of_le_of_lt (Nat.le_max_left ..) h, Nat.lt_of_le_of_lt (Nat.le_max_right ..) h⟩,
    fun h => iteInduction (motive := (· < c)) (fun _ => h.2) fun _ => h.1⟩
protected theorem min_assoc (a b c : Nat) : min (min a b) c = min a (min b c) :=
  have same (x : Nat) : x ≤ min (min a b) c ↔ x ≤ min a (min b c) := by
    rw [Nat.le_min, Nat.le_min, Nat.le_min, Nat.le_min, and_assoc]
  Nat.le_antisymm ((same _).mp (Nat.le_refl _)) ((same _).mpr (Nat.le_refl _))
protected theorem max_assoc (a b c : Nat) : max (max a b) c = max a (max b c) :=
  have same (x : Nat) : max (max a b) c ≤ x ↔ max a (max b c) ≤ x := by
    rw [Nat.max_le, Nat.max_le, Nat.max_le, Nat.max_le, and_assoc]
  Nat.le_antisymm ((same _).mpr (Nat.le_refl _)) ((same _).mp (Nat.le_refl _))
@[simp] protected theorem min_self (a : Nat) : min a a = a := ite_self a
protected theorem min_comm (a b : Nat) : min a b = min b a := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.min_eq_left h, Nat.min_eq_right h]
  | inr h => rw [Nat.min_eq_left h, Nat.min_eq_right h]

instance : Std.Associative (α := Nat) min := ⟨Nat.min_assoc⟩
instance : Std.Commutative (α := Nat) min := ⟨Nat.min_comm⟩
instance : Std.IdempotentOp (α := Nat) min := ⟨Nat.min_self⟩

@[simp] protected theorem max_self (a : Nat) : max a a = a := ite_self a
protected theorem max_comm (a b : Nat) : max a b = max b a := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.max_eq_left h, Nat.max_eq_right h]
  | inr h => rw [Nat.max_eq_left h, Nat.max_eq_right h]

instance : Std.Associative (α := Nat) max := ⟨Nat.max_assoc⟩
instance : Std.Commutative (α := Nat) max := ⟨Nat.max_comm⟩
instance : Std.IdempotentOp (α := Nat) max := ⟨Nat.max_self⟩

@[simp] protected theorem zero_min (a : Nat) : min 0 a = 0 := Nat.min_eq_left (zero_le a)
@[simp] protected theorem min_zero (a : Nat) : min a 0 = 0 := Nat.min_eq_right (zero_le a)
@[simp] protected theorem zero_max (a : Nat) : max 0 a = a := Nat.max_eq_right (zero_le a)
@[simp] protected theorem max_zero (a : Nat) : max a 0 = a := Nat.max_eq_left (zero_le a)
@[simp] protected theorem add_min_add_right (a b c : Nat) : min (a + c) (b + c) = min a b + c := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.min_eq_left h, Nat.min_eq_left (Nat.add_le_add_right h c)]
  | inr h => rw [Nat.min_eq_right h, Nat.min_eq_right (Nat.add_le_add_right h c)]
@[simp] protected theorem add_min_add_left (a b c : Nat) : min (a + b) (a + c) = a + min b c := by
  rw [Nat.add_comm a, Nat.add_comm a, Nat.add_comm a, Nat.add_min_add_right]
theorem succ_min_succ (x y : Nat) : min (succ x) (succ y) = succ (min x y) := Nat.add_min_add_right x y 1
@[simp] protected theorem add_max_add_right (a b c : Nat) : max (a + c) (b + c) = max a b + c := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.max_eq_right h, Nat.max_eq_right (Nat.add_le_add_right h c)]
  | inr h => rw [Nat.max_eq_left h, Nat.max_eq_left (Nat.add_le_add_right h c)]
@[simp] protected theorem add_max_add_left (a b c : Nat) : max (a + b) (a + c) = a + max b c := by
  rw [Nat.add_comm a, Nat.add_comm a, Nat.add_comm a, Nat.add_max_add_right]
theorem succ_max_succ (x y : Nat) : max (succ x) (succ y) = succ (max x y) := Nat.add_max_add_right x y 1
protected theorem sub_add_eq_max (a b : Nat) : a - b + b = max a b := by
  cases Nat.le_total a b with
  | inl h => rw [Nat.max_eq_right h, Nat.sub_eq_zero_of_le h, Nat.zero_add]
  | inr h => rw [Nat.max_eq_left h, Nat.sub_add_cancel h]

end Nat
