/-! The order of the integers, and how the operations respect it. -/

namespace Int

variable {a b c d : Int} {m n : Nat}

theorem le.intro (n : Nat) (h : a + n = b) : a ≤ b := by
  show NonNeg (b - a)
  rw [Int.sub_eq_iff_eq_add'.mpr h.symm]; exact ⟨n⟩
theorem le.dest (h : a ≤ b) : ∃ n : Nat, a + n = b :=
  have natural : ∀ {x}, NonNeg x → ∃ n : Nat, x = n := fun ⟨n⟩ => ⟨n, rfl⟩
  (natural h).imp fun _ e => (Int.sub_eq_iff_eq_add'.mp e).symm
@[simp] theorem ofNat_le : (m : Int) ≤ n ↔ m ≤ n :=
  ⟨fun h => (le.dest h).elim fun k e => Nat.le.intro (k := k) (ofNat_inj.mp e),
    fun h => (Nat.le.dest h).elim fun k e => le.intro k (congrArg ofNat e)⟩
@[simp] theorem ofNat_lt : (n : Int) < m ↔ n < m := ofNat_le (m := n + 1)
@[simp] theorem natCast_nonneg (n : Nat) : 0 ≤ (n : Int) := ofNat_le.mpr n.zero_le
theorem ofNat_zero_le (n : Nat) : 0 ≤ (n : Int) := natCast_nonneg n
@[simp] theorem natCast_pos : 0 < (n : Int) ↔ 0 < n := ofNat_lt (n := 0)
theorem ofNat_succ_pos (n : Nat) : 0 < (n.succ : Int) := natCast_pos.mpr n.succ_pos
theorem eq_ofNat_of_zero_le (h : 0 ≤ a) : ∃ n : Nat, a = n := (le.dest h).imp fun _ e => e.symm.trans (Int.zero_add _)
theorem lt_iff_add_one_le : a < b ↔ a + 1 ≤ b := .rfl
theorem add_one_le_iff : a + 1 ≤ b ↔ a < b := .rfl
theorem add_one_le_of_lt (H : a < b) : a + 1 ≤ b := H
theorem lt_of_add_one_le (H : a + 1 ≤ b) : a < b := H
protected theorem zero_lt_one : (0 : Int) < 1 := by decide
protected theorem one_pos : (0 : Int) < 1 := Int.zero_lt_one

/-! The order is linear. -/

@[simp] protected theorem le_refl (a : Int) : a ≤ a := le.intro 0 a.add_zero
protected theorem le_of_eq (hab : a = b) : a ≤ b := le_of_le_of_eq a.le_refl hab
protected theorem le_trans (h₁ : a ≤ b) (h₂ : b ≤ c) : a ≤ c :=
  (le.dest h₁).elim fun m e₁ => (le.dest h₂).elim fun n e₂ => le.intro (m + n) (by rw [natCast_add, ← Int.add_assoc, e₁, e₂])
protected theorem le_of_lt (h : a < b) : a ≤ b := Int.le_trans (le.intro 1 rfl) h
@[simp] protected theorem add_le_add_iff_left (a : Int) : a + b ≤ a + c ↔ b ≤ c :=
  .of_eq (congrArg NonNeg (Int.add_sub_add_left a c b))
@[simp] protected theorem add_le_add_iff_right (c : Int) : a + c ≤ b + c ↔ a ≤ b :=
  .of_eq (congrArg NonNeg (Int.add_sub_add_right b c a))
@[simp] protected theorem add_lt_add_iff_left (a : Int) : a + b < a + c ↔ b < c := by
  rw [lt_iff_add_one_le, Int.add_assoc, Int.add_le_add_iff_left]; rfl
@[simp] protected theorem add_lt_add_iff_right (c : Int) : a + c < b + c ↔ a < b := by
  rw [Int.add_comm a, Int.add_comm b, Int.add_lt_add_iff_left]
theorem lt_add_one_iff : a < b + 1 ↔ a ≤ b := Int.add_le_add_iff_right 1
theorem lt_add_one_of_le (H : a ≤ b) : a < b + 1 := lt_add_one_iff.mpr H
theorem le_of_lt_add_one (H : a < b + 1) : a ≤ b := lt_add_one_iff.mp H
theorem lt_succ (a : Int) : a < a + 1 := Int.le_refl _
protected theorem lt_of_lt_of_le (h₁ : a < b) (h₂ : b ≤ c) : a < c := Int.le_trans h₁ h₂
protected theorem lt_of_le_of_lt (h₁ : a ≤ b) (h₂ : b < c) : a < c := Int.le_trans (lt_add_one_of_le h₁) h₂
protected theorem lt_trans (h₁ : a < b) (h₂ : b < c) : a < c := Int.lt_of_lt_of_le h₁ (Int.le_of_lt h₂)
@[simp] protected theorem lt_irrefl (a : Int) : ¬a < a := fun h =>
  absurd ((Int.add_le_add_iff_left (b := 1) (c := 0) a).mp (le_of_le_of_eq h a.add_zero.symm)) (by decide)
protected theorem lt_or_le (a b : Int) : a < b ∨ b ≤ a :=
  match h : a - b with
  | ofNat n => .inr (le.intro n (Int.sub_eq_iff_eq_add'.mp h).symm)
  | negSucc n => .inl (le.intro n (by
    rw [Int.sub_eq_iff_eq_add'.mp h, Int.add_right_comm, Int.add_assoc, negSucc_eq, Int.neg_add_cancel_right]))
@[simp] protected theorem not_le : ¬a ≤ b ↔ b < a :=
  ⟨(Int.lt_or_le b a).resolve_right, fun lt le => Int.lt_irrefl b (Int.lt_of_lt_of_le lt le)⟩
@[simp] protected theorem not_lt : ¬a < b ↔ b ≤ a := by rw [← Int.not_le, Decidable.not_not]
protected theorem lt_of_not_ge (h : ¬a ≥ b) : a < b := Int.not_le.mp h
protected theorem le_of_not_gt (h : ¬a > b) : a ≤ b := Int.not_lt.mp h
protected theorem not_le_of_gt (h : a > b) : ¬a ≤ b := Int.not_le.mpr h
protected theorem not_lt_of_ge (h : a ≥ b) : ¬a < b := Int.not_lt.mpr h
protected theorem lt_asymm (h : a < b) : ¬b < a := Int.not_lt.mpr (Int.le_of_lt h)
protected theorem le_total (a b : Int) : a ≤ b ∨ b ≤ a := (Int.lt_or_le a b).imp_left Int.le_of_lt
protected theorem ne_of_lt (h : a < b) : a ≠ b := fun e => Int.not_le.mpr h (Int.le_of_eq e.symm)
protected theorem ne_of_gt (h : b < a) : a ≠ b := (Int.ne_of_lt h).symm
protected theorem lt_or_eq_of_le (h : a ≤ b) : a < b ∨ a = b :=
  match le.dest h with
  | ⟨0, e⟩ => .inr (a.add_zero.symm.trans e)
  | ⟨n + 1, e⟩ => .inl (le.intro n (by rw [Int.add_right_comm, Int.add_assoc]; exact e))
protected theorem le_iff_lt_or_eq : a ≤ b ↔ a < b ∨ a = b := ⟨Int.lt_or_eq_of_le, (·.elim Int.le_of_lt Int.le_of_eq)⟩
protected theorem le_antisymm (h₁ : a ≤ b) (h₂ : b ≤ a) : a = b := (Int.lt_or_eq_of_le h₁).resolve_left (Int.not_lt.mpr h₂)
protected theorem le_antisymm_iff : a = b ↔ a ≤ b ∧ b ≤ a := ⟨fun e => ⟨Int.le_of_eq e, Int.le_of_eq e.symm⟩, And.elim Int.le_antisymm⟩
protected theorem lt_iff_le_and_ne : a < b ↔ a ≤ b ∧ a ≠ b :=
  ⟨fun h => ⟨Int.le_of_lt h, Int.ne_of_lt h⟩, fun h => (Int.lt_or_eq_of_le h.1).resolve_right h.2⟩
protected theorem lt_trichotomy (a b : Int) : a < b ∨ a = b ∨ b < a :=
  (Int.lt_or_le a b).imp_right fun h => (Int.lt_or_eq_of_le h).symm.imp_left Eq.symm
protected theorem lt_or_gt_of_ne (h : a ≠ b) : a < b ∨ b < a := (Int.lt_trichotomy a b).imp_right (·.resolve_left h)
protected theorem ne_iff_lt_or_gt : a ≠ b ↔ a < b ∨ b < a := ⟨Int.lt_or_gt_of_ne, (·.elim Int.ne_of_lt Int.ne_of_gt)⟩
@[simp] theorem negSucc_lt_zero (n : Nat) : -[n+1] < 0 := Int.not_le.mp nofun

instance : Trans (· < · : Int → Int → Prop) (· < · : Int → Int → Prop) (· < · : Int → Int → Prop) := ⟨Int.lt_trans⟩
instance : Trans (· ≤ · : Int → Int → Prop) (· ≤ · : Int → Int → Prop) (· ≤ · : Int → Int → Prop) := ⟨Int.le_trans⟩
instance : Trans (· < · : Int → Int → Prop) (· ≤ · : Int → Int → Prop) (· < · : Int → Int → Prop) := ⟨Int.lt_of_lt_of_le⟩
instance : Trans (· ≤ · : Int → Int → Prop) (· < · : Int → Int → Prop) (· < · : Int → Int → Prop) := ⟨Int.lt_of_le_of_lt⟩

/-! Addition, negation and subtraction. -/

protected theorem add_le_add_left (h : a ≤ b) (c : Int) : c + a ≤ c + b := (Int.add_le_add_iff_left c).mpr h
protected theorem add_le_add_right (h : a ≤ b) (c : Int) : a + c ≤ b + c := (Int.add_le_add_iff_right c).mpr h
protected theorem le_of_add_le_add_left (h : a + b ≤ a + c) : b ≤ c := (Int.add_le_add_iff_left a).mp h
protected theorem le_of_add_le_add_right (h : a + b ≤ c + b) : a ≤ c := (Int.add_le_add_iff_right b).mp h
protected theorem add_le_add (h₁ : a ≤ b) (h₂ : c ≤ d) : a + c ≤ b + d :=
  Int.le_trans (Int.add_le_add_right h₁ c) (Int.add_le_add_left h₂ b)
protected theorem add_nonneg (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a + b := Int.add_le_add ha hb
protected theorem le_add_of_nonneg_right (h : 0 ≤ b) : a ≤ a + b := le_of_eq_of_le a.add_zero.symm (Int.add_le_add_left h a)
protected theorem le_add_of_nonneg_left (h : 0 ≤ b) : a ≤ b + a := le_of_eq_of_le a.zero_add.symm (Int.add_le_add_right h a)
@[simp] protected theorem neg_le_neg_iff : -a ≤ -b ↔ b ≤ a := by
  rw [← Int.add_le_add_iff_right (a + b), Int.neg_add_cancel_left, Int.add_comm a, Int.neg_add_cancel_left]
protected theorem neg_le_neg (h : a ≤ b) : -b ≤ -a := Int.neg_le_neg_iff.mpr h
protected theorem le_of_neg_le_neg (h : -b ≤ -a) : a ≤ b := Int.neg_le_neg_iff.mp h
@[simp] protected theorem neg_nonneg : 0 ≤ -a ↔ a ≤ 0 := Int.neg_le_neg_iff (a := 0)
@[simp] protected theorem neg_nonpos_iff : -a ≤ 0 ↔ 0 ≤ a := Int.neg_le_neg_iff (b := 0)
protected theorem neg_nonneg_of_nonpos (h : a ≤ 0) : 0 ≤ -a := Int.neg_le_neg h
protected theorem neg_nonpos_of_nonneg (h : 0 ≤ a) : -a ≤ 0 := Int.neg_le_neg h
@[simp] protected theorem sub_nonneg : 0 ≤ a - b ↔ b ≤ a := by rw [← Int.add_le_add_iff_right b, Int.sub_add_cancel, Int.zero_add]
protected theorem sub_nonneg_of_le (h : b ≤ a) : 0 ≤ a - b := Int.sub_nonneg.mpr h
protected theorem le_of_sub_nonneg (h : 0 ≤ a - b) : b ≤ a := Int.sub_nonneg.mp h
protected theorem sub_nonpos_of_le (h : a ≤ b) : a - b ≤ 0 := le_of_le_of_eq (Int.add_le_add_right h (-b)) b.sub_self
protected theorem sub_le_sub_right (h : a ≤ b) (c : Int) : a - c ≤ b - c := Int.add_le_add_right h (-c)
protected theorem sub_le_sub_left (h : a ≤ b) (c : Int) : c - b ≤ c - a := Int.add_le_add_left (Int.neg_le_neg h) c
protected theorem sub_le_sub (hab : a ≤ b) (hcd : c ≤ d) : a - d ≤ b - c := Int.add_le_add hab (Int.neg_le_neg hcd)
protected theorem sub_le_self (a : Int) {b : Int} (h : 0 ≤ b) : a - b ≤ a := le_of_le_of_eq (Int.sub_le_sub_left h a) a.sub_zero
protected theorem add_le_of_le_sub_right (h : a ≤ c - b) : a + b ≤ c := le_of_le_of_eq (Int.add_le_add_right h b) (Int.sub_add_cancel c b)
protected theorem le_sub_right_of_add_le (h : a + b ≤ c) : a ≤ c - b := le_of_eq_of_le (Int.add_sub_cancel a b).symm (Int.sub_le_sub_right h b)
protected theorem le_add_of_sub_right_le (h : a - c ≤ b) : a ≤ b + c := le_of_eq_of_le (Int.sub_add_cancel a c).symm (Int.add_le_add_right h c)
protected theorem sub_right_le_of_le_add (h : a ≤ b + c) : a - c ≤ b := le_of_le_of_eq (Int.sub_le_sub_right h c) (Int.add_sub_cancel b c)

protected theorem add_lt_add_left (h : a < b) (c : Int) : c + a < c + b := (Int.add_lt_add_iff_left c).mpr h
protected theorem add_lt_add_right (h : a < b) (c : Int) : a + c < b + c := (Int.add_lt_add_iff_right c).mpr h
protected theorem lt_of_add_lt_add_left (h : a + b < a + c) : b < c := (Int.add_lt_add_iff_left a).mp h
protected theorem lt_of_add_lt_add_right (h : a + b < c + b) : a < c := (Int.add_lt_add_iff_right b).mp h
protected theorem add_lt_add (h₁ : a < b) (h₂ : c < d) : a + c < b + d :=
  Int.lt_trans (Int.add_lt_add_right h₁ c) (Int.add_lt_add_left h₂ b)
protected theorem add_pos (ha : 0 < a) (hb : 0 < b) : 0 < a + b := Int.add_lt_add ha hb
protected theorem lt_add_of_pos_right (a : Int) {b : Int} (h : 0 < b) : a < a + b := lt_of_eq_of_lt a.add_zero.symm (Int.add_lt_add_left h a)
protected theorem lt_add_of_pos_left (a : Int) {b : Int} (h : 0 < b) : a < b + a := lt_of_eq_of_lt a.zero_add.symm (Int.add_lt_add_right h a)
@[simp] protected theorem neg_lt_neg_iff : -a < -b ↔ b < a := by
  rw [← Int.add_lt_add_iff_right (a + b), Int.neg_add_cancel_left, Int.add_comm a, Int.neg_add_cancel_left]
protected theorem neg_lt_neg (h : a < b) : -b < -a := Int.neg_lt_neg_iff.mpr h
protected theorem lt_of_neg_lt_neg (h : -b < -a) : a < b := Int.neg_lt_neg_iff.mp h
@[simp] protected theorem neg_pos : 0 < -a ↔ a < 0 := Int.neg_lt_neg_iff (a := 0)
@[simp] protected theorem neg_neg_iff_pos : -a < 0 ↔ 0 < a := Int.neg_lt_neg_iff (b := 0)
protected theorem neg_pos_of_neg (h : a < 0) : 0 < -a := Int.neg_lt_neg h
protected theorem neg_neg_of_pos (h : 0 < a) : -a < 0 := Int.neg_lt_neg h
@[simp] protected theorem sub_pos : 0 < a - b ↔ b < a := by rw [← Int.add_lt_add_iff_right b, Int.sub_add_cancel, Int.zero_add]
protected theorem sub_pos_of_lt (h : b < a) : 0 < a - b := Int.sub_pos.mpr h
protected theorem lt_of_sub_pos (h : 0 < a - b) : b < a := Int.sub_pos.mp h
protected theorem sub_neg_of_lt (h : a < b) : a - b < 0 := lt_of_lt_of_eq (Int.add_lt_add_right h (-b)) b.sub_self
protected theorem sub_lt_sub_right (h : a < b) (c : Int) : a - c < b - c := Int.add_lt_add_right h (-c)
protected theorem sub_lt_sub_left (h : a < b) (c : Int) : c - b < c - a := Int.add_lt_add_left (Int.neg_lt_neg h) c
protected theorem sub_lt_sub (hab : a < b) (hcd : c < d) : a - d < b - c := Int.add_lt_add hab (Int.neg_lt_neg hcd)
protected theorem sub_lt_self (a : Int) {b : Int} (h : 0 < b) : a - b < a := lt_of_lt_of_eq (Int.sub_lt_sub_left h a) a.sub_zero
protected theorem add_lt_of_lt_sub_right (h : a < c - b) : a + b < c := lt_of_lt_of_eq (Int.add_lt_add_right h b) (Int.sub_add_cancel c b)
protected theorem lt_sub_right_of_add_lt (h : a + b < c) : a < c - b := lt_of_eq_of_lt (Int.add_sub_cancel a b).symm (Int.sub_lt_sub_right h b)
protected theorem lt_add_of_sub_right_lt (h : a - c < b) : a < b + c := lt_of_eq_of_lt (Int.sub_add_cancel a c).symm (Int.add_lt_add_right h c)
protected theorem sub_right_lt_of_lt_add (h : a < b + c) : a - c < b := lt_of_lt_of_eq (Int.sub_lt_sub_right h c) (Int.add_sub_cancel b c)

protected theorem add_lt_add_of_le_of_lt (h₁ : a ≤ b) (h₂ : c < d) : a + c < b + d :=
  Int.lt_of_le_of_lt (Int.add_le_add_right h₁ c) (Int.add_lt_add_left h₂ b)
protected theorem add_lt_add_of_lt_of_le (h₁ : a < b) (h₂ : c ≤ d) : a + c < b + d :=
  Int.lt_of_lt_of_le (Int.add_lt_add_right h₁ c) (Int.add_le_add_left h₂ b)
theorem le_sub_one_iff : a ≤ b - 1 ↔ a < b := by rw [← lt_add_one_iff, Int.sub_add_cancel]
theorem le_sub_one_of_lt (H : a < b) : a ≤ b - 1 := le_sub_one_iff.mpr H
theorem sub_one_lt_iff : a - 1 < b ↔ a ≤ b := by rw [lt_iff_add_one_le, Int.sub_add_cancel]

/-! Multiplication. -/

protected theorem mul_nonneg (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b :=
  (eq_ofNat_of_zero_le ha).elim fun m em => (eq_ofNat_of_zero_le hb).elim fun n en => by rw [em, en]; exact natCast_nonneg (m * n)
protected theorem mul_pos (ha : 0 < a) (hb : 0 < b) : 0 < a * b :=
  Int.lt_iff_le_and_ne.mpr ⟨Int.mul_nonneg (Int.le_of_lt ha) (Int.le_of_lt hb), (Int.mul_ne_zero (Int.ne_of_gt ha) (Int.ne_of_gt hb)).symm⟩
protected theorem mul_le_mul_of_nonneg_left (h₁ : a ≤ b) (h₂ : 0 ≤ c) : c * a ≤ c * b := by
  rw [← Int.sub_nonneg, ← Int.mul_sub]; exact Int.mul_nonneg h₂ (Int.sub_nonneg_of_le h₁)
protected theorem mul_le_mul_of_nonneg_right (h₁ : a ≤ b) (h₂ : 0 ≤ c) : a * c ≤ b * c := by
  rw [Int.mul_comm a, Int.mul_comm b]; exact Int.mul_le_mul_of_nonneg_left h₁ h₂
protected theorem mul_nonpos_of_nonneg_of_nonpos (ha : 0 ≤ a) (hb : b ≤ 0) : a * b ≤ 0 :=
  le_of_le_of_eq (Int.mul_le_mul_of_nonneg_left hb ha) a.mul_zero
protected theorem mul_nonpos_of_nonpos_of_nonneg (ha : a ≤ 0) (hb : 0 ≤ b) : a * b ≤ 0 :=
  le_of_le_of_eq (Int.mul_le_mul_of_nonneg_right ha hb) b.zero_mul
protected theorem mul_nonneg_of_nonpos_of_nonpos (ha : a ≤ 0) (hb : b ≤ 0) : 0 ≤ a * b :=
  le_of_le_of_eq (Int.mul_nonneg (Int.neg_le_neg ha) (Int.neg_le_neg hb)) (Int.neg_mul_neg a b)
protected theorem pow_nonneg (h : 0 ≤ a) : ∀ {m : Nat}, 0 ≤ a ^ m
  | 0 => (by decide : (0 : Int) ≤ 1)
  | m + 1 => Int.mul_nonneg (Int.pow_nonneg h (m := m)) h
protected theorem mul_lt_mul_of_pos_left (h₁ : a < b) (h₂ : 0 < c) : c * a < c * b := by
  rw [← Int.sub_pos, ← Int.mul_sub]; exact Int.mul_pos h₂ (Int.sub_pos_of_lt h₁)
protected theorem mul_lt_mul_of_pos_right (h₁ : a < b) (h₂ : 0 < c) : a * c < b * c := by
  rw [Int.mul_comm a, Int.mul_comm b]; exact Int.mul_lt_mul_of_pos_left h₁ h₂
protected theorem mul_neg_of_pos_of_neg (ha : 0 < a) (hb : b < 0) : a * b < 0 :=
  lt_of_lt_of_eq (Int.mul_lt_mul_of_pos_left hb ha) a.mul_zero
protected theorem mul_neg_of_neg_of_pos (ha : a < 0) (hb : 0 < b) : a * b < 0 :=
  lt_of_lt_of_eq (Int.mul_lt_mul_of_pos_right ha hb) b.zero_mul
protected theorem mul_pos_of_neg_of_neg (ha : a < 0) (hb : b < 0) : 0 < a * b :=
  lt_of_lt_of_eq (Int.mul_pos (Int.neg_lt_neg ha) (Int.neg_lt_neg hb)) (Int.neg_mul_neg a b)
protected theorem pow_pos (h : 0 < a) : ∀ {m : Nat}, 0 < a ^ m
  | 0 => (by decide : (0 : Int) < 1)
  | m + 1 => Int.mul_pos (Int.pow_pos h (m := m)) h
protected theorem mul_le_mul (hac : a ≤ c) (hbd : b ≤ d) (nn_b : 0 ≤ b) (nn_c : 0 ≤ c) : a * b ≤ c * d :=
  Int.le_trans (Int.mul_le_mul_of_nonneg_right hac nn_b) (Int.mul_le_mul_of_nonneg_left hbd nn_c)
protected theorem lt_of_mul_lt_mul_left (w : a * b < a * c) (h : 0 ≤ a) : b < c :=
  Int.not_le.mp fun le => Int.not_le.mpr w (Int.mul_le_mul_of_nonneg_left le h)
protected theorem lt_of_mul_lt_mul_right (w : b * a < c * a) (h : 0 ≤ a) : b < c :=
  Int.not_le.mp fun le => Int.not_le.mpr w (Int.mul_le_mul_of_nonneg_right le h)
protected theorem le_of_mul_le_mul_left (w : a * b ≤ a * c) (h : 0 < a) : b ≤ c :=
  Int.not_lt.mp fun lt => Int.not_lt.mpr w (Int.mul_lt_mul_of_pos_left lt h)
protected theorem le_of_mul_le_mul_right (w : b * a ≤ c * a) (h : 0 < a) : b ≤ c :=
  Int.not_lt.mp fun lt => Int.not_lt.mpr w (Int.mul_lt_mul_of_pos_right lt h)

/-! Back to natural numbers. -/

theorem natAbs_of_nonneg (H : 0 ≤ a) : (natAbs a : Int) = a := (eq_ofNat_of_zero_le H).elim fun n e => by rw [e]; rfl
theorem ofNat_natAbs_of_nonpos (H : a ≤ 0) : (natAbs a : Int) = -a := by rw [← natAbs_neg, natAbs_of_nonneg (Int.neg_nonneg.mpr H)]
@[simp] theorem natAbs_pos : 0 < natAbs a ↔ a ≠ 0 := Nat.pos_iff_ne_zero.trans (not_congr natAbs_eq_zero)
theorem le_natAbs : a ≤ natAbs a :=
  (Int.le_total 0 a).elim (fun h => Int.le_of_eq (natAbs_of_nonneg h).symm) (Int.le_trans · (natCast_nonneg _))
theorem natAbs_add_le (a b : Int) : natAbs (a + b) ≤ natAbs a + natAbs b := by
  rw [← ofNat_le, natCast_add]
  cases Int.le_total 0 (a + b) with
  | inl h => rw [natAbs_of_nonneg h]; exact Int.add_le_add le_natAbs le_natAbs
  | inr h => rw [ofNat_natAbs_of_nonpos h, Int.neg_add, ← natAbs_neg a, ← natAbs_neg b]; exact Int.add_le_add le_natAbs le_natAbs
@[simp] theorem toNat_natCast (n : Nat) : toNat n = n := rfl
@[simp] theorem toNat_negSucc (n : Nat) : toNat -[n+1] = 0 := rfl
@[simp] theorem toNat_zero : toNat 0 = 0 := rfl
@[simp] theorem toNat_one : toNat 1 = 1 := rfl
theorem toNat_of_nonneg (h : 0 ≤ a) : (toNat a : Int) = a := (eq_ofNat_of_zero_le h).elim fun n e => by rw [e]; rfl
theorem toNat_of_nonpos : ∀ {z : Int}, z ≤ 0 → z.toNat = 0
  | ofNat _, h => Nat.le_zero.mp (ofNat_le.mp h)
  | negSucc _, _ => rfl
theorem self_le_toNat (a : Int) : a ≤ toNat a :=
  (Int.le_total 0 a).elim (fun h => Int.le_of_eq (toNat_of_nonneg h).symm) (Int.le_trans · (natCast_nonneg _))
@[simp] theorem toNat_le {m : Int} : m.toNat ≤ n ↔ m ≤ n :=
  match m with
  | ofNat _ => ofNat_le.symm
  | negSucc k => iff_of_true n.zero_le (Int.le_trans (Int.le_of_lt (negSucc_lt_zero k)) (natCast_nonneg n))
@[simp] theorem lt_toNat {m : Nat} {n : Int} : m < toNat n ↔ m < n := by rw [← Nat.not_le, toNat_le, Int.not_le]
@[simp] theorem toNat_eq_zero {n : Int} : n.toNat = 0 ↔ n ≤ 0 := Nat.le_zero.symm.trans toNat_le
theorem toNat_sub (m n : Nat) : toNat (m - n) = m - n := by
  cases Nat.le_total m n with
  | inl h => rw [Nat.sub_eq_zero_of_le h, toNat_of_nonpos (Int.sub_nonpos_of_le (ofNat_le.mpr h))]
  | inr h => rw [← ofNat_sub h]; rfl

end Int
