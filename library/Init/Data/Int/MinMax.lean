/-! The smaller and the larger of two integers. -/

namespace Int

variable {a b c : Int}

protected theorem min_def (n m : Int) : min n m = if n ≤ m then n else m := rfl
protected theorem max_def (n m : Int) : max n m = if n ≤ m then m else n := rfl
protected theorem min_eq_left (h : a ≤ b) : min a b = a := if_pos h
protected theorem min_eq_right (h : b ≤ a) : min a b = b := ite_eq_right_iff.mpr (Int.le_antisymm · h)
protected theorem max_eq_right (h : a ≤ b) : max a b = b := if_pos h
protected theorem max_eq_left (h : b ≤ a) : max a b = a := ite_eq_right_iff.mpr (Int.le_antisymm h)
protected theorem le_min : a ≤ min b c ↔ a ≤ b ∧ a ≤ c := by
  cases Int.le_total b c with
  | inl h => rw [Int.min_eq_left h, and_iff_left_of_imp (Int.le_trans · h)]
  | inr h => rw [Int.min_eq_right h, and_iff_right_of_imp (Int.le_trans · h)]
protected theorem max_le : max a b ≤ c ↔ a ≤ c ∧ b ≤ c := by
  cases Int.le_total a b with
  | inl h => rw [Int.max_eq_right h, and_iff_right_of_imp (Int.le_trans h)]
  | inr h => rw [Int.max_eq_left h, and_iff_left_of_imp (Int.le_trans h)]
protected theorem lt_min : a < min b c ↔ a < b ∧ a < c := Int.le_min (a := a + 1)
protected theorem min_le_left (a b : Int) : min a b ≤ a := (Int.le_min.mp (Int.le_refl (min a b))).1
protected theorem min_le_right (a b : Int) : min a b ≤ b := (Int.le_min.mp (Int.le_refl (min a b))).2
protected theorem le_max_left (a b : Int) : a ≤ max a b := (Int.max_le.mp (Int.le_refl (max a b))).1
protected theorem le_max_right (a b : Int) : b ≤ max a b := (Int.max_le.mp (Int.le_refl (max a b))).2
protected theorem max_lt : max a b < c ↔ a < c ∧ b < c :=
  ⟨fun h => ⟨Int.lt_of_le_of_lt (Int.le_max_left ..) h, Int.lt_of_le_of_lt (Int.le_max_right ..) h⟩,
    fun h => iteInduction (motive := (· < c)) (fun _ => h.2) fun _ => h.1⟩
protected theorem min_assoc (a b c : Int) : min (min a b) c = min a (min b c) :=
  have same (x : Int) : x ≤ min (min a b) c ↔ x ≤ min a (min b c) := by
    rw [Int.le_min, Int.le_min, Int.le_min, Int.le_min, and_assoc]
  Int.le_antisymm ((same _).mp (Int.le_refl _)) ((same _).mpr (Int.le_refl _))
protected theorem max_assoc (a b c : Int) : max (max a b) c = max a (max b c) :=
  have same (x : Int) : max (max a b) c ≤ x ↔ max a (max b c) ≤ x := by
    rw [Int.max_le, Int.max_le, Int.max_le, Int.max_le, and_assoc]
  Int.le_antisymm ((same _).mpr (Int.le_refl _)) ((same _).mp (Int.le_refl _))
@[simp] protected theorem min_self (a : Int) : min a a = a := ite_self a
protected theorem min_comm (a b : Int) : min a b = min b a := by
  cases Int.le_total a b with
  | inl h => rw [Int.min_eq_left h, Int.min_eq_right h]
  | inr h => rw [Int.min_eq_left h, Int.min_eq_right h]

instance : Std.Associative (α := Int) min := ⟨Int.min_assoc⟩
instance : Std.Commutative (α := Int) min := ⟨Int.min_comm⟩
instance : Std.IdempotentOp (α := Int) min := ⟨Int.min_self⟩

@[simp] protected theorem max_self (a : Int) : max a a = a := ite_self a
protected theorem max_comm (a b : Int) : max a b = max b a := by
  cases Int.le_total a b with
  | inl h => rw [Int.max_eq_left h, Int.max_eq_right h]
  | inr h => rw [Int.max_eq_left h, Int.max_eq_right h]

instance : Std.Associative (α := Int) max := ⟨Int.max_assoc⟩
instance : Std.Commutative (α := Int) max := ⟨Int.max_comm⟩
instance : Std.IdempotentOp (α := Int) max := ⟨Int.max_self⟩

end Int
