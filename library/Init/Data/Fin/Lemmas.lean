/-! Facts about `Fin`, most of which reduce to facts about its values. -/

universe u

namespace Fin

variable {n m : Nat} {a b c : Fin n}

@[simp] theorem is_lt (a : Fin n) : a.val < n := a.isLt
theorem is_le (i : Fin (n + 1)) : i.val ≤ n := Nat.le_of_lt_succ i.isLt
@[simp] theorem is_le' : a.val ≤ n := Nat.le_of_lt a.isLt
@[ext] protected theorem ext (h : a.val = b.val) : a = b := eq_of_val_eq h
theorem val_eq_of_eq (h : a = b) : a.val = b.val := congrArg val h
theorem val_inj : a.val = b.val ↔ a = b := ⟨eq_of_val_eq, val_eq_of_eq⟩
theorem val_ne_iff : a.val ≠ b.val ↔ a ≠ b := not_congr val_inj
theorem ne_of_val_ne (h : a.val ≠ b.val) : a ≠ b := val_ne_iff.mp h
theorem val_ne_of_ne (h : a ≠ b) : a.val ≠ b.val := val_ne_iff.mpr h
@[simp] protected theorem eta (a : Fin n) (h : a.val < n) : (⟨a.val, h⟩ : Fin n) = a := rfl
theorem val_mk (h : m < n) : (⟨m, h⟩ : Fin n).val = m := rfl
theorem mk_val (i : Fin n) : (⟨i.val, i.isLt⟩ : Fin n) = i := rfl

/-! Values. -/

@[simp] theorem val_ofNat (n : Nat) [NeZero n] (a : Nat) : (Fin.ofNat n a).val = a % n := rfl
@[simp] theorem val_zero (n : Nat) [NeZero n] : (0 : Fin n).val = 0 := rfl
@[simp] theorem val_one (n : Nat) : (1 : Fin (n + 2)).val = 1 := rfl
@[simp] theorem val_two : (2 : Fin (n + 3)).val = 2 := rfl
@[simp] theorem zero_eta : (⟨0, Nat.zero_lt_succ _⟩ : Fin (n + 1)) = 0 := rfl
@[simp] theorem mk_one : (⟨1, Nat.succ_lt_succ (Nat.succ_pos n)⟩ : Fin (n + 2)) = 1 := rfl
@[simp] theorem val_eq_zero_iff [NeZero n] : a.val = 0 ↔ a = 0 := val_inj (b := 0)
@[simp] theorem val_last (n : Nat) : (last n).val = n := rfl
@[simp] theorem val_succ (j : Fin n) : j.succ.val = j.val + 1 := rfl
@[simp] theorem val_castSucc (i : Fin n) : i.castSucc.val = i.val := rfl
@[simp] theorem val_castLE (h : n ≤ m) (i : Fin n) : (castLE h i).val = i.val := rfl
@[simp] theorem val_castLT (i : Fin m) (h : i.val < n) : (castLT i h).val = i.val := rfl
@[simp] theorem val_cast (h : n = m) (i : Fin n) : (i.cast h).val = i.val := rfl
@[simp] theorem val_castAdd (m : Nat) (i : Fin n) : (castAdd m i).val = i.val := rfl
@[simp] theorem val_natAdd (n : Nat) (i : Fin m) : (natAdd n i).val = n + i.val := rfl
@[simp] theorem val_addNat (m : Nat) (i : Fin n) : (addNat i m).val = i.val + m := rfl
@[simp] theorem val_pred (j : Fin (n + 1)) (h : j ≠ 0) : (j.pred h).val = j.val - 1 := rfl
@[simp] theorem val_rev (i : Fin n) : (rev i).val = n - (i.val + 1) := rfl
theorem val_add (a b : Fin n) : (a + b).val = (a.val + b.val) % n := rfl
theorem val_mul (a b : Fin n) : (a * b).val = a.val * b.val % n := rfl
theorem val_sub (a b : Fin n) : (a - b).val = (n - b.val + a.val) % n := rfl
@[simp] theorem div_val (a b : Fin n) : (a / b).val = a.val / b.val := rfl
@[simp] theorem mod_val (a b : Fin n) : (a % b).val = a.val % b.val := rfl
theorem add_def (a b : Fin n) : a + b = ⟨(a.val + b.val) % n, Nat.mod_lt _ a.pos⟩ := rfl
theorem mul_def (a b : Fin n) : a * b = ⟨a.val * b.val % n, Nat.mod_lt _ a.pos⟩ := rfl
theorem fin_one_eq_zero (a : Fin 1) : a = 0 := eq_of_val_eq (Nat.lt_one_iff.mp a.isLt)

instance : Subsingleton (Fin 0) := ⟨fun a => a.elim0⟩
instance : Subsingleton (Fin 1) := ⟨fun a b => a.fin_one_eq_zero.trans b.fin_one_eq_zero.symm⟩

/-! Order. -/

theorem le_def : a ≤ b ↔ a.val ≤ b.val := .rfl
theorem lt_def : a < b ↔ a.val < b.val := .rfl
@[simp] theorem mk_le_mk {x y : Nat} {hx hy} : (⟨x, hx⟩ : Fin n) ≤ ⟨y, hy⟩ ↔ x ≤ y := .rfl
@[simp] theorem mk_lt_mk {x y : Nat} {hx hy} : (⟨x, hx⟩ : Fin n) < ⟨y, hy⟩ ↔ x < y := .rfl
@[simp] protected theorem not_le : ¬a ≤ b ↔ b < a := Nat.not_le
@[simp] protected theorem not_lt : ¬a < b ↔ b ≤ a := Nat.not_lt
@[simp] protected theorem le_refl (a : Fin n) : a ≤ a := Nat.le_refl a.val
@[simp] protected theorem lt_irrefl (a : Fin n) : ¬a < a := Nat.lt_irrefl a.val
protected theorem le_trans : a ≤ b → b ≤ c → a ≤ c := Nat.le_trans
protected theorem lt_trans : a < b → b < c → a < c := Nat.lt_trans
protected theorem le_of_lt : a < b → a ≤ b := Nat.le_of_lt
protected theorem le_total (a b : Fin n) : a ≤ b ∨ b ≤ a := Nat.le_total a.val b.val
protected theorem le_antisymm (h₁ : a ≤ b) (h₂ : b ≤ a) : a = b := eq_of_val_eq (Nat.le_antisymm h₁ h₂)
protected theorem ne_of_lt (h : a < b) : a ≠ b := ne_of_val_ne (Nat.ne_of_lt h)
protected theorem ne_of_gt (h : a < b) : b ≠ a := ne_of_val_ne (Nat.ne_of_gt h)
@[simp] theorem zero_le [NeZero n] (a : Fin n) : 0 ≤ a := Nat.zero_le a.val
theorem le_last (i : Fin (n + 1)) : i ≤ last n := i.is_le
@[simp] theorem succ_pos (a : Fin n) : (0 : Fin (n + 1)) < a.succ := Nat.succ_pos a.val
theorem castSucc_lt_last (a : Fin n) : castSucc a < last n := a.isLt

/-! Successors and cases. -/

theorem succ_ne_zero (k : Fin n) : k.succ ≠ 0 := Fin.ne_of_gt k.succ_pos
@[simp] theorem succ_inj : a.succ = b.succ ↔ a = b := val_inj.symm.trans (Nat.succ_inj.trans val_inj)
@[simp] theorem succ_zero_eq_one : Fin.succ (0 : Fin (n + 1)) = 1 := rfl
@[simp] theorem pred_succ (i : Fin n) {h : i.succ ≠ 0} : i.succ.pred h = i := rfl
@[simp] theorem succ_pred (i : Fin (n + 1)) (h : i ≠ 0) : (i.pred h).succ = i := eq_of_val_eq (Nat.succ_pred (val_ne_of_ne h))
@[simp] theorem cases_zero {motive : Fin (n + 1) → Sort u} {zero succ} : @cases n motive zero succ 0 = zero := rfl
@[simp] theorem cases_succ {motive : Fin (n + 1) → Sort u} {zero succ} (i : Fin n) : @cases n motive zero succ i.succ = succ i := rfl
theorem forall_fin_succ {P : Fin (n + 1) → Prop} : (∀ i, P i) ↔ P 0 ∧ ∀ i : Fin n, P i.succ :=
  ⟨fun all => ⟨all _, fun _ => all _⟩, fun h => @cases n P h.1 h.2⟩
theorem exists_fin_succ {P : Fin (n + 1) → Prop} : (∃ i, P i) ↔ P 0 ∨ ∃ i : Fin n, P i.succ :=
  ⟨exists_imp.mpr (forall_fin_succ.mpr ⟨.inl, fun i h => .inr ⟨i, h⟩⟩), (·.elim (⟨_, ·⟩) fun ⟨_, h⟩ => ⟨_, h⟩)⟩

/-! Arithmetic. -/

protected theorem add_comm (a b : Fin n) : a + b = b + a := eq_of_val_eq (congrArg (· % n) (Nat.add_comm ..))
protected theorem mul_comm (a b : Fin n) : a * b = b * a := eq_of_val_eq (congrArg (· % n) (Nat.mul_comm ..))
protected theorem add_assoc (a b c : Fin n) : a + b + c = a + (b + c) :=
  eq_of_val_eq (by rw [val_add, val_add, val_add, val_add, Nat.mod_add_mod, Nat.add_mod_mod, Nat.add_assoc])
protected theorem mul_assoc (a b c : Fin n) : a * b * c = a * (b * c) :=
  eq_of_val_eq (by rw [val_mul, val_mul, val_mul, val_mul, Nat.mod_mul_mod, Nat.mul_mod_mod, Nat.mul_assoc])
@[simp] protected theorem add_zero [NeZero n] (k : Fin n) : k + 0 = k := eq_of_val_eq (Nat.mod_eq_of_lt k.isLt)
@[simp] protected theorem zero_add [NeZero n] (k : Fin n) : 0 + k = k := (Fin.add_comm ..).trans k.add_zero

end Fin
