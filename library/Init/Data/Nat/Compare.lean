/-! The order of natural numbers is linear and discrete. -/

namespace Nat

variable {a b c d n m k : Nat}

/-! The operations under their notations. -/

@[simp] theorem zero_eq : Nat.zero = 0 := rfl
@[simp] theorem add_eq : Nat.add a b = a + b := rfl
@[simp] theorem sub_eq : Nat.sub a b = a - b := rfl
@[simp] theorem mul_eq : Nat.mul a b = a * b := rfl
@[simp] theorem lt_eq : Nat.lt a b = (a < b) := rfl
@[simp] theorem le_eq : Nat.le a b = (a ≤ b) := rfl
@[simp] theorem beq_eq : (Nat.beq a b = true) = (a = b) := propext ⟨eq_of_beq_eq_true, fun | rfl => beq_refl a⟩
@[simp] theorem ble_eq : (Nat.ble a b = true) = (a ≤ b) := propext ⟨le_of_ble_eq_true, ble_eq_true_of_le⟩
theorem beq_eq_true_eq (a b : Nat) : ((a == b) = true) = (a = b) := propext beq_iff_eq
@[simp] theorem succ_eq_add_one (n : Nat) : succ n = n + 1 := rfl
@[simp] theorem pred_eq_sub_one : pred n = n - 1 := rfl
@[simp] theorem default_eq_zero : (default : Nat) = 0 := rfl
theorem add_one (n : Nat) : n + 1 = succ n := rfl
theorem one_add (n : Nat) : 1 + n = succ n := Nat.add_comm 1 n
theorem sub_one (n : Nat) : n - 1 = pred n := rfl
theorem pred_zero : pred 0 = 0 := rfl
protected theorem pred_succ (n : Nat) : pred (succ n) = n := rfl

/-! Order. -/

protected theorem le_of_eq (p : n = m) : n ≤ m := p.subst (motive := (n ≤ ·)) .refl
protected theorem lt_of_lt_of_eq (h₁ : n < m) (h₂ : m = k) : n < k := h₂.subst (motive := (n < ·)) h₁
protected theorem zero_lt_one : 0 < 1 := .refl
protected theorem zero_lt_two : 0 < 2 := .step .refl
protected theorem one_pos : 0 < 1 := .refl
protected theorem two_pos : 0 < 2 := .step .refl
protected theorem one_lt_two : 1 < 2 := .refl
protected theorem one_ne_zero : 1 ≠ 0 := nofun
protected theorem zero_ne_one : 0 ≠ 1 := nofun
theorem succ_pos (n : Nat) : 0 < succ n := zero_lt_succ n
theorem add_one_pos (n : Nat) : 0 < n + 1 := zero_lt_succ n
theorem add_one_ne_zero (n : Nat) : n + 1 ≠ 0 := succ_ne_zero n
@[simp] protected theorem lt_add_one (n : Nat) : n < n + 1 := .refl
theorem succ_lt_succ : n < m → succ n < succ m := succ_le_succ
theorem lt_succ_of_le : n ≤ m → n < succ m := succ_le_succ
theorem lt_add_one_of_le : n ≤ m → n < m + 1 := succ_le_succ
theorem lt_succ_of_lt (h : a < b) : a < succ b := .step h
theorem lt_add_one_of_lt (h : a < b) : a < b + 1 := .step h
theorem le_of_lt_succ : m < succ n → m ≤ n := le_of_succ_le_succ
theorem le_of_lt_add_one : n < m + 1 → n ≤ m := le_of_succ_le_succ
theorem lt_of_succ_lt_succ : succ n < succ m → n < m := le_of_succ_le_succ
theorem lt_of_succ_le (h : succ n ≤ m) : n < m := h
theorem succ_le_of_lt (h : n < m) : succ n ≤ m := h
theorem lt_of_add_one_le (h : n + 1 ≤ m) : n < m := h
theorem add_one_le_of_lt (h : n < m) : n + 1 ≤ m := h
theorem succ_le_iff : succ m ≤ n ↔ m < n := .rfl
theorem add_one_le_iff : n + 1 ≤ m ↔ n < m := .rfl
theorem lt_iff_add_one_le : m < n ↔ m + 1 ≤ n := .rfl
theorem succ_le_succ_iff : succ a ≤ succ b ↔ a ≤ b := ⟨le_of_succ_le_succ, succ_le_succ⟩
theorem succ_lt_succ_iff : succ a < succ b ↔ a < b := succ_le_succ_iff
protected theorem lt_succ_iff : m < succ n ↔ m ≤ n := succ_le_succ_iff
protected theorem lt_add_one_iff : m < n + 1 ↔ m ≤ n := succ_le_succ_iff
theorem succ_inj : succ a = succ b ↔ a = b := ⟨congrArg pred, congrArg succ⟩
theorem add_one_inj : a + 1 = b + 1 ↔ a = b := succ_inj
theorem zero_lt_of_lt (h : a < b) : 0 < b := Nat.lt_of_le_of_lt (zero_le a) h
protected theorem not_le_of_gt (h : n > m) : ¬n ≤ m := fun le => Nat.lt_irrefl m (Nat.lt_of_lt_of_le h le)
protected theorem not_le_of_lt : a < b → ¬b ≤ a := Nat.not_le_of_gt
protected theorem not_lt_of_ge (h : b ≥ a) : ¬b < a := (Nat.not_le_of_gt · h)
protected theorem not_lt_of_le : a ≤ b → ¬b < a := Nat.not_lt_of_ge
protected theorem lt_asymm (h : a < b) : ¬b < a := Nat.not_lt_of_le (Nat.le_of_lt h)
theorem not_succ_le_self (n : Nat) : ¬succ n ≤ n := Nat.lt_irrefl n
protected theorem ne_of_lt (h : a < b) : a ≠ b := fun same => Nat.not_le_of_gt h (Nat.le_of_eq same.symm)
protected theorem ne_of_gt (h : b < a) : a ≠ b := (Nat.ne_of_lt h).symm
theorem succ_ne_self (n : Nat) : succ n ≠ n := Nat.ne_of_gt .refl
protected theorem eq_or_lt_of_le (h : n ≤ m) : n = m ∨ n < m := (Decidable.em _).imp_right (lt_of_le_of_ne h)
protected theorem lt_or_eq_of_le (h : n ≤ m) : n < m ∨ n = m := (Nat.eq_or_lt_of_le h).symm
protected theorem le_iff_lt_or_eq : n ≤ m ↔ n < m ∨ n = m := ⟨Nat.lt_or_eq_of_le, (·.elim Nat.le_of_lt Nat.le_of_eq)⟩
protected theorem lt_or_ge (n m : Nat) : n < m ∨ n ≥ m := by
  induction m with
  | zero => exact .inr (zero_le n)
  | succ m ih => exact ih.elim (.inl ∘ lt_succ_of_lt) fun h => (Nat.eq_or_lt_of_le h).imp_left fun | rfl => .refl
protected theorem le_total (m n : Nat) : m ≤ n ∨ n ≤ m := (Nat.lt_or_ge m n).imp_left Nat.le_of_lt
protected theorem le_antisymm (h₁ : n ≤ m) (h₂ : m ≤ n) : n = m := (Nat.eq_or_lt_of_le h₁).resolve_right (Nat.not_lt_of_le h₂)
protected theorem le_antisymm_iff : a = b ↔ a ≤ b ∧ b ≤ a := ⟨fun | rfl => ⟨.refl, .refl⟩, And.elim Nat.le_antisymm⟩
protected theorem eq_iff_le_and_ge : a = b ↔ a ≤ b ∧ b ≤ a := Nat.le_antisymm_iff
theorem gt_of_not_le (h : ¬n ≤ m) : n > m := (Nat.lt_or_ge m n).resolve_right h
theorem ge_of_not_lt (h : ¬n < m) : n ≥ m := (Nat.lt_or_ge n m).resolve_left h
protected theorem lt_of_not_le : ¬a ≤ b → b < a := gt_of_not_le
protected theorem lt_of_not_ge : ¬a ≥ b → a < b := gt_of_not_le
protected theorem le_of_not_lt : ¬a < b → b ≤ a := ge_of_not_lt
protected theorem le_of_not_gt : ¬a > b → a ≤ b := ge_of_not_lt
protected theorem le_of_not_le (h : ¬b ≤ a) : a ≤ b := Nat.le_of_lt (gt_of_not_le h)
@[simp] protected theorem not_le : ¬a ≤ b ↔ b < a := ⟨gt_of_not_le, Nat.not_le_of_gt⟩
@[simp] protected theorem not_lt : ¬a < b ↔ b ≤ a := ⟨ge_of_not_lt, Nat.not_lt_of_le⟩
protected theorem lt_trichotomy (a b : Nat) : a < b ∨ a = b ∨ b < a :=
  (Nat.lt_or_ge a b).imp_right fun h => (Nat.eq_or_lt_of_le h).imp_left Eq.symm
protected theorem lt_or_gt_of_ne (h : a ≠ b) : a < b ∨ a > b := (Nat.lt_trichotomy a b).imp_right (·.resolve_left h)
protected theorem ne_iff_lt_or_gt : a ≠ b ↔ a < b ∨ b < a := ⟨Nat.lt_or_gt_of_ne, (·.elim Nat.ne_of_lt Nat.ne_of_gt)⟩
protected theorem lt_iff_le_and_ne : m < n ↔ m ≤ n ∧ m ≠ n := ⟨fun h => ⟨Nat.le_of_lt h, Nat.ne_of_lt h⟩, And.elim lt_of_le_of_ne⟩
protected theorem lt_iff_le_and_not_ge : m < n ↔ m ≤ n ∧ ¬n ≤ m :=
  ⟨fun h => ⟨Nat.le_of_lt h, Nat.not_le_of_gt h⟩, (gt_of_not_le ·.2)⟩
theorem lt_succ_iff_lt_or_eq : m < succ n ↔ m < n ∨ m = n := Nat.lt_succ_iff.trans Nat.le_iff_lt_or_eq
theorem le_or_eq_of_le_succ (h : m ≤ succ n) : m ≤ n ∨ m = succ n := (Nat.lt_or_eq_of_le h).imp_left le_of_lt_succ
theorem eq_of_lt_succ_of_not_lt (hmn : m < n + 1) (h : ¬m < n) : m = n := (lt_succ_iff_lt_or_eq.mp hmn).resolve_left h
theorem eq_zero_of_le_zero (h : n ≤ 0) : n = 0 := Nat.le_antisymm h (zero_le n)
theorem le_zero : n ≤ 0 ↔ n = 0 := ⟨eq_zero_of_le_zero, Nat.le_of_eq⟩
@[simp] theorem le_zero_eq (a : Nat) : (a ≤ 0) = (a = 0) := propext le_zero
@[simp] theorem lt_one_iff : n < 1 ↔ n = 0 := Nat.lt_succ_iff.trans le_zero
theorem eq_zero_or_pos (n : Nat) : n = 0 ∨ n > 0 := (Nat.eq_or_lt_of_le (zero_le n)).imp_left Eq.symm
protected theorem pos_of_ne_zero : n ≠ 0 → 0 < n := (eq_zero_or_pos n).resolve_left
theorem zero_lt_of_ne_zero (h : a ≠ 0) : 0 < a := Nat.pos_of_ne_zero h
theorem eq_zero_of_not_pos (h : ¬0 < n) : n = 0 := (eq_zero_or_pos n).resolve_right h
theorem ne_zero_of_lt (h : b < a) : a ≠ 0 := Nat.ne_of_gt (zero_lt_of_lt h)
protected theorem pos_iff_ne_zero : 0 < n ↔ n ≠ 0 := ⟨Nat.ne_of_gt, Nat.pos_of_ne_zero⟩
theorem ne_zero_iff_zero_lt : n ≠ 0 ↔ 0 < n := Nat.pos_iff_ne_zero.symm
theorem one_le_iff_ne_zero : 1 ≤ n ↔ n ≠ 0 := Nat.pos_iff_ne_zero
theorem succ_pred : {a : Nat} → a ≠ 0 → a.pred.succ = a
  | 0, h => absurd rfl h
  | _ + 1, _ => rfl
theorem succ_pred_eq_of_pos (h : 0 < n) : succ (pred n) = n := succ_pred (Nat.ne_of_gt h)
theorem exists_eq_succ_of_ne_zero (h : n ≠ 0) : ∃ k, n = succ k := ⟨_, (succ_pred h).symm⟩
theorem exists_eq_add_one_of_ne_zero (h : n ≠ 0) : ∃ k, n = k + 1 := exists_eq_succ_of_ne_zero h
theorem pred_le : ∀ n : Nat, pred n ≤ n
  | 0 => .refl
  | n + 1 => le_succ n
theorem pred_lt (h : n ≠ 0) : pred n < n := Nat.le_of_eq (succ_pred h)
theorem pred_le_pred : ∀ {n m : Nat}, n ≤ m → pred n ≤ pred m
  | 0, _, _ => zero_le _
  | _ + 1, _ + 1, h => le_of_succ_le_succ h

end Nat

@[simp] theorem ge_iff_le {α : Type _} [LE α] {x y : α} : x ≥ y ↔ y ≤ x := .rfl
@[simp] theorem gt_iff_lt {α : Type _} [LT α] {x y : α} : x > y ↔ y < x := .rfl
theorem le_of_eq_of_le {α : Type _} {a b c : α} [LE α] (h₁ : a = b) (h₂ : b ≤ c) : a ≤ c := h₁.substr (p := (· ≤ c)) h₂
theorem le_of_le_of_eq {α : Type _} {a b c : α} [LE α] (h₁ : a ≤ b) (h₂ : b = c) : a ≤ c := h₂.subst h₁
theorem lt_of_eq_of_lt {α : Type _} {a b c : α} [LT α] (h₁ : a = b) (h₂ : b < c) : a < c := h₁.substr (p := (· < c)) h₂
theorem lt_of_lt_of_eq {α : Type _} {a b c : α} [LT α] (h₁ : a < b) (h₂ : b = c) : a < c := h₂.subst h₁
