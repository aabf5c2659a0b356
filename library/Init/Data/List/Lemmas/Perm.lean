/-! Permutations, and lists whose elements are pairwise related or distinct. -/

namespace List

variable {α : Type u} {β : Type v} {a b : α} {l l₁ l₂ t₁ t₂ : List α} {R S : α → α → Prop}

@[simp, refl] protected theorem Perm.refl : (l : List α) → l ~ l
  | [] => .nil
  | a :: l => (Perm.refl l).cons a
protected theorem Perm.rfl : l ~ l := .refl l
theorem Perm.of_eq (h : l₁ = l₂) : l₁ ~ l₂ := h ▸ .refl _
@[symm] protected theorem Perm.symm (h : l₁ ~ l₂) : l₂ ~ l₁ := by
  induction h with
  | nil => exact .nil
  | cons a _ ih => exact ih.cons a
  | swap => exact .swap ..
  | trans _ _ ih₁ ih₂ => exact ih₂.trans ih₁
instance : Trans (@Perm α) Perm Perm := ⟨Perm.trans⟩
theorem perm_comm : l₁ ~ l₂ ↔ l₂ ~ l₁ := ⟨Perm.symm, Perm.symm⟩
theorem Perm.swap' (x y : α) (h : l₁ ~ l₂) : y :: x :: l₁ ~ x :: y :: l₂ := (swap ..).trans ((h.cons y).cons x)

/-- A fold cannot tell permutations apart if its steps commute. -/
theorem Perm.foldr_eq_of_comm {f : α → β → β} (h : l₁ ~ l₂) (comm : ∀ x y z, f y (f x z) = f x (f y z)) (init : β) :
    foldr f init l₁ = foldr f init l₂ := by
  induction h with
  | nil => rfl
  | cons a _ ih => exact congrArg (f a) ih
  | swap => exact comm ..
  | trans _ _ ih₁ ih₂ => exact ih₁.trans ih₂
theorem Perm.sum_nat {l₁ l₂ : List Nat} (h : l₁ ~ l₂) : l₁.sum = l₂.sum :=
  h.foldr_eq_of_comm (fun _ _ _ => Nat.add_left_comm ..) 0
theorem Perm.mem_iff (h : l₁ ~ l₂) : a ∈ l₁ ↔ a ∈ l₂ := by induction h <;> simp only [*, mem_cons, or_left_comm]
theorem Perm.subset (h : l₁ ~ l₂) : l₁ ⊆ l₂ := fun _ => h.mem_iff.1
theorem Perm.length_eq (h : l₁ ~ l₂) : l₁.length = l₂.length := by induction h <;> simp only [*, length_cons]
theorem Perm.eq_nil (h : l ~ []) : l = [] := eq_nil_of_length_eq_zero h.length_eq
theorem Perm.nil_eq (h : [] ~ l) : [] = l := h.symm.eq_nil.symm
@[simp] theorem perm_nil : l ~ [] ↔ l = [] := ⟨Perm.eq_nil, .of_eq⟩
@[simp] theorem nil_perm : [] ~ l ↔ l = [] := perm_comm.trans perm_nil
theorem Perm.append_left : (l : List α) → t₁ ~ t₂ → l ++ t₁ ~ l ++ t₂
  | [], h => h
  | a :: l, h => (Perm.append_left l h).cons a
@[simp] theorem perm_middle : l₁ ++ a :: l₂ ~ a :: (l₁ ++ l₂) := by
  induction l₁ with
  | nil => exact .refl _
  | cons b _ ih => exact (ih.cons b).trans (.swap ..)
theorem perm_append_comm : l₁ ++ l₂ ~ l₂ ++ l₁ := by
  induction l₁ with
  | nil => exact .of_eq (append_nil _).symm
  | cons a _ ih => exact (ih.cons a).trans perm_middle.symm
theorem Perm.append_right (t : List α) (h : l₁ ~ l₂) : l₁ ++ t ~ l₂ ++ t :=
  perm_append_comm.trans ((h.append_left t).trans perm_append_comm)
theorem Perm.append (h₁ : l₁ ~ l₂) (h₂ : t₁ ~ t₂) : l₁ ++ t₁ ~ l₂ ++ t₂ :=
  (h₁.append_right t₁).trans (h₂.append_left l₂)
@[simp] theorem perm_append_singleton (a : α) (l : List α) : l ++ [a] ~ a :: l := perm_append_comm
@[simp] theorem reverse_perm : (l : List α) → l.reverse ~ l
  | [] => .nil
  | a :: l => reverse_cons.symm ▸ (perm_append_singleton ..).trans ((reverse_perm l).cons a)
theorem Perm.flatMap_right (f : α → List β) (h : l₁ ~ l₂) : l₁.flatMap f ~ l₂.flatMap f := by
  induction h with
  | nil => exact .nil
  | cons a _ ih => exact ih.append_left (f a)
  | swap => simp only [flatMap_cons, ← append_assoc]; exact perm_append_comm.append_right _
  | trans _ _ ih₁ ih₂ => exact ih₁.trans ih₂
protected theorem Perm.map (f : α → β) (h : l₁ ~ l₂) : map f l₁ ~ map f l₂ := by
  rw [map_eq_flatMap, map_eq_flatMap]; exact h.flatMap_right _
protected theorem Perm.filter (p : α → Bool) (h : l₁ ~ l₂) : filter p l₁ ~ filter p l₂ := by
  induction h with
  | nil => exact .nil
  | cons a _ ih => rw [filter_cons, filter_cons]; cases p a; exact ih; exact ih.cons a
  | swap a b => cases ha : p a <;> cases hb : p b <;> simp [ha, hb, Perm.swap]
  | trans _ _ ih₁ ih₂ => exact ih₁.trans ih₂
theorem Perm.countP_eq (p : α → Bool) (h : l₁ ~ l₂) : countP p l₁ = countP p l₂ := by
  rw [countP_eq_length_filter, countP_eq_length_filter, (h.filter p).length_eq]
theorem Perm.count_eq [BEq α] (h : l₁ ~ l₂) (a : α) : count a l₁ = count a l₂ := h.countP_eq _
theorem filter_append_perm (p : α → Bool) (l : List α) : filter p l ++ filter (fun x => !p x) l ~ l := by
  induction l with
  | nil => exact .nil
  | cons a _ ih => rw [filter_cons, filter_cons]; cases p a; exact perm_middle.trans (ih.cons a); exact ih.cons a

section erase
variable [BEq α] [LawfulBEq α]

theorem perm_cons_erase (h : a ∈ l) : l ~ a :: l.erase a := by
  induction l with
  | nil => exact absurd h not_mem_nil
  | cons b l ih =>
    by_cases e : b = a
    · rw [e, erase_cons_head]
    · rw [erase_cons_tail (mt eq_of_beq e)]; exact ((ih (mem_of_ne_of_mem (Ne.symm e) h)).cons b).trans (.swap ..)
@[simp] theorem length_erase_of_mem (h : a ∈ l) : (l.erase a).length = l.length - 1 := by
  rw [(perm_cons_erase h).length_eq]; rfl
@[simp] theorem mem_erase_of_ne (ab : a ≠ b) : a ∈ l.erase b ↔ a ∈ l := by
  by_cases h : b ∈ l
  · rw [(perm_cons_erase h).mem_iff]; simp [ab]
  · rw [erase_of_not_mem h]
theorem perm_iff_count : l₁ ~ l₂ ↔ ∀ a, count a l₁ = count a l₂ := by
  refine ⟨Perm.count_eq, fun h => ?_⟩
  induction l₁ generalizing l₂ with
  | nil => exact nil_perm.2 (eq_nil_iff_forall_not_mem.2 fun a => count_eq_zero.1 (h a).symm)
  | cons a l₁ ih =>
    have front : l₂ ~ a :: l₂.erase a := perm_cons_erase (count_pos_iff.1 (h a ▸ count_pos_iff.2 mem_cons_self))
    exact ((ih fun b => Nat.add_right_cancel ((h b).trans (front.count_eq b))).cons a).trans front.symm

instance decidablePerm (l₁ l₂ : List α) : Decidable (l₁ ~ l₂) :=
  decidable_of_decidable_of_iff (p := ∀ a ∈ l₁ ++ l₂, count a l₁ = count a l₂)
    ⟨fun h => perm_iff_count.2 fun a => if m : a ∈ l₁ ++ l₂ then h a m else by
      rw [count_eq_zero.2 (mt (mem_append_left _) m), count_eq_zero.2 (mt (mem_append_right _) m)],
    fun h a _ => h.count_eq a⟩

theorem count_erase : count a (l.erase b) = count a l - if b == a then 1 else 0 := by
  by_cases h : b ∈ l
  · rw [(perm_cons_erase h).count_eq a, count_cons, Nat.add_sub_cancel]
  · by_cases e : b = a <;> simp_all [erase_of_not_mem, count_eq_zero.2]
theorem Perm.erase (a : α) (p : l₁ ~ l₂) : l₁.erase a ~ l₂.erase a :=
  perm_iff_count.2 fun b => by rw [count_erase, count_erase, p.count_eq]

end erase

theorem Perm.cons_inv (h : a :: l₁ ~ a :: l₂) : l₁ ~ l₂ :=
  have : DecidableEq α := fun _ _ => Classical.propDecidable _
  perm_iff_count.2 fun b => Nat.add_right_cancel (h.count_eq b)
@[simp] theorem perm_cons (a : α) {l₁ l₂ : List α} : a :: l₁ ~ a :: l₂ ↔ l₁ ~ l₂ := ⟨Perm.cons_inv, .cons a⟩
@[simp] theorem perm_singleton : l ~ [a] ↔ l = [a] :=
  ⟨fun h => (eq_replicate_iff (n := 1)).2 ⟨h.length_eq, fun _ m => mem_singleton.1 (h.subset m)⟩, .of_eq⟩
@[simp] theorem singleton_perm : [a] ~ l ↔ [a] = l := perm_comm.trans (perm_singleton.trans eq_comm)
theorem perm_append_left_iff (l : List α) : l ++ l₁ ~ l ++ l₂ ↔ l₁ ~ l₂ := by induction l <;> simp [*]
theorem Perm.append_cons (a : α) (h₁ : l₁ ~ l₂) (h₂ : t₁ ~ t₂) : l₁ ++ a :: t₁ ~ l₂ ++ a :: t₂ := h₁.append (h₂.cons a)

attribute [simp] Pairwise.nil
theorem pairwise_singleton (R : α → α → Prop) (a : α) : Pairwise R [a] := by simp
theorem pairwise_pair : Pairwise R [a, b] ↔ R a b := by simp
theorem rel_of_pairwise_cons (h : (a :: l).Pairwise R) {a' : α} (m : a' ∈ l) : R a a' := (pairwise_cons.1 h).1 _ m
theorem Pairwise.of_cons (h : (a :: l).Pairwise R) : l.Pairwise R := (pairwise_cons.1 h).2
theorem Pairwise.imp (H : ∀ {a b}, R a b → S a b) {l : List α} (h : l.Pairwise R) : l.Pairwise S := by
  induction h with
  | nil => exact .nil
  | cons h _ ih => exact .cons (fun b m => H (h b m)) ih
theorem Pairwise.sublist (s : l₁ <+ l₂) (h : l₂.Pairwise R) : l₁.Pairwise R := by
  induction s with
  | slnil => exact h
  | cons _ _ ih => exact ih h.of_cons
  | cons_cons _ s ih => exact .cons (fun _ m => rel_of_pairwise_cons h (s.subset m)) (ih h.of_cons)
theorem Pairwise.filter (p : α → Bool) (h : l.Pairwise R) : (l.filter p).Pairwise R := h.sublist filter_sublist
theorem Pairwise.tail (h : l.Pairwise R) : l.tail.Pairwise R := h.sublist (tail_sublist l)
theorem pairwise_append : (l₁ ++ l₂).Pairwise R ↔ l₁.Pairwise R ∧ l₂.Pairwise R ∧ ∀ a ∈ l₁, ∀ b ∈ l₂, R a b := by
  induction l₁ with
  | nil => simp
  | cons a _ ih =>
    rw [cons_append, pairwise_cons, pairwise_cons, ih, forall_mem_append, forall_mem_cons]
    exact ⟨fun ⟨⟨a₁, a₂⟩, p₁, p₂, r⟩ => ⟨⟨a₁, p₁⟩, p₂, a₂, r⟩, fun ⟨⟨a₁, p₁⟩, p₂, a₂, r⟩ => ⟨⟨a₁, a₂⟩, p₁, p₂, r⟩⟩
theorem pairwise_map {f : β → α} {l : List β} : (l.map f).Pairwise R ↔ l.Pairwise fun a b => R (f a) (f b) := by
  induction l <;> simp only [*, map_nil, map_cons, pairwise_cons, forall_mem_map, Pairwise.nil]
theorem pairwise_reverse : l.reverse.Pairwise R ↔ l.Pairwise fun a b => R b a := by
  induction l <;> simp [*, pairwise_append, and_comm]
theorem Perm.pairwise (p : l₁ ~ l₂) (h : l₁.Pairwise R) (symm : ∀ {x y}, R x y → R y x) : l₂.Pairwise R := by
  induction p with
  | nil => exact h
  | cons _ p ih => exact .cons (fun _ m => rel_of_pairwise_cons h (p.mem_iff.2 m)) (ih h.of_cons)
  | swap =>
    simp only [pairwise_cons, forall_mem_cons] at h ⊢
    exact ⟨⟨symm h.1.1, h.2.1⟩, h.1.2, h.2.2⟩
  | trans _ _ ih₁ ih₂ => exact ih₂ (ih₁ h)
theorem pairwise_iff_getElem :
    l.Pairwise R ↔ ∀ (i j : Nat) (_ : i < l.length) (_ : j < l.length), i < j → R l[i] l[j] := by
  induction l with
  | nil => exact ⟨fun _ _ _ h => absurd h (Nat.not_lt_zero _), fun _ => .nil⟩
  | cons a l ih =>
    rw [pairwise_cons, ih]
    constructor
    · intro h i j hi hj lt
      cases j with
      | zero => exact absurd lt (Nat.not_lt_zero _)
      | succ j =>
        cases i with
        | zero => exact h.1 _ (getElem_mem (Nat.le_of_succ_le_succ hj))
        | succ i => exact h.2 i j _ _ (Nat.le_of_succ_le_succ lt)
    · refine fun h => ⟨fun b m => ?_, fun i j hi hj lt => ?_⟩
      · have ⟨j, hj, e⟩ := getElem_of_mem m
        exact e ▸ h 0 (j + 1) (Nat.succ_pos _) (Nat.succ_le_succ hj) (Nat.succ_pos _)
      · exact h (i + 1) (j + 1) (Nat.succ_le_succ hi) (Nat.succ_le_succ hj) (Nat.succ_le_succ lt)

/-- There is one way to sort a list. -/
theorem Perm.eq_of_pairwise (antisymm : ∀ a b, a ∈ l₁ → b ∈ l₂ → R a b → R b a → a = b) (h₁ : l₁.Pairwise R)
    (h₂ : l₂.Pairwise R) (p : l₁ ~ l₂) : l₁ = l₂ := by
  induction l₁ generalizing l₂ with
  | nil => exact p.nil_eq
  | cons a l₁ ih =>
    cases l₂ with
    | nil => exact p.eq_nil
    | cons b l₂ =>
      have heads : a = b := (mem_cons.1 (p.subset (.head _))).elim id fun ma =>
        (mem_cons.1 (p.symm.subset (.head _))).elim Eq.symm fun mb =>
          antisymm a b (.head _) (.head _) (rel_of_pairwise_cons h₁ mb) (rel_of_pairwise_cons h₂ ma)
      subst heads
      rw [ih (fun x y mx my => antisymm x y (.tail _ mx) (.tail _ my)) h₁.of_cons (h₂ := h₂.of_cons) (p := p.cons_inv)]
theorem pairwise_lt_range {n : Nat} : (range n).Pairwise (· < ·) := by
  induction n <;> simp [*, range_succ, pairwise_append]

@[simp] theorem nodup_nil : ([] : List α).Nodup := Pairwise.nil
@[simp] theorem nodup_cons : (a :: l).Nodup ↔ a ∉ l ∧ l.Nodup :=
  pairwise_cons.trans (and_congr ⟨fun h m => h a m rfl, fun h _ m e => h (e ▸ m)⟩ .rfl)
theorem Nodup.sublist : l₁ <+ l₂ → l₂.Nodup → l₁.Nodup := Pairwise.sublist
theorem Sublist.nodup : l₁ <+ l₂ → l₂.Nodup → l₁.Nodup := Pairwise.sublist
theorem Nodup.erase [BEq α] (a : α) : l.Nodup → (l.erase a).Nodup := Nodup.sublist erase_sublist
theorem nodup_append : (l₁ ++ l₂).Nodup ↔ l₁.Nodup ∧ l₂.Nodup ∧ ∀ a ∈ l₁, ∀ b ∈ l₂, a ≠ b := pairwise_append
theorem Perm.nodup (p : l₁ ~ l₂) (h : l₁.Nodup) : l₂.Nodup := p.pairwise h Ne.symm
theorem Perm.nodup_iff (p : l₁ ~ l₂) : l₁.Nodup ↔ l₂.Nodup := ⟨p.nodup, p.symm.nodup⟩
theorem nodup_range {n : Nat} : (range n).Nodup := pairwise_lt_range.imp Nat.ne_of_lt

theorem Pairwise.map {S : β → β → Prop} (f : α → β) (H : ∀ a b, R a b → S (f a) (f b)) (p : Pairwise R l) :
    Pairwise S (map f l) :=
  pairwise_map.2 (p.imp (H _ _))
theorem Sublist.countP_le {p : α → Bool} (s : l₁ <+ l₂) : countP p l₁ ≤ countP p l₂ := by
  simpa only [countP_eq_length_filter] using (s.filter p).length_le

end List
