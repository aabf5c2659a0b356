/-! Length, concatenation, membership and reversal. -/

namespace List

variable {α : Type u} {a b : α} {l l₁ l₂ as bs : List α} {n : Nat}

theorem cons_ne_nil (a : α) (l : List α) : a :: l ≠ [] := nofun
@[simp] theorem nil_eq : [] = l ↔ l = [] := eq_comm
@[simp] theorem empty_eq : (∅ : List α) = [] := rfl
theorem cons_eq_cons : a :: l₁ = b :: l₂ ↔ a = b ∧ l₁ = l₂ := by simp
theorem head_eq_of_cons_eq (h : a :: l₁ = b :: l₂) : a = b := (cons_eq_cons.1 h).1
theorem tail_eq_of_cons_eq (h : a :: l₁ = b :: l₂) : l₁ = l₂ := (cons_eq_cons.1 h).2
theorem cons_inj_right (a : α) {l l' : List α} : a :: l = a :: l' ↔ l = l' := by simp
theorem exists_cons_of_ne_nil : {l : List α} → l ≠ [] → ∃ b l', l = b :: l'
  | [], h => absurd rfl h
  | b :: l, _ => ⟨b, l, rfl⟩
theorem ne_nil_iff_exists_cons : l ≠ [] ↔ ∃ b l', l = b :: l' :=
  ⟨exists_cons_of_ne_nil, fun ⟨_, _, h⟩ => h ▸ cons_ne_nil _ _⟩

@[simp] theorem length_nil : ([] : List α).length = 0 := rfl
@[simp] theorem length_cons : (a :: as).length = as.length + 1 := rfl
theorem length_singleton : [a].length = 1 := rfl
@[simp] theorem length_eq_zero_iff : l.length = 0 ↔ l = [] := by cases l <;> simp
theorem eq_nil_of_length_eq_zero (h : l.length = 0) : l = [] := length_eq_zero_iff.1 h
theorem eq_nil_iff_length_eq_zero : l = [] ↔ l.length = 0 := length_eq_zero_iff.symm
theorem length_pos_iff : 0 < l.length ↔ l ≠ [] := by cases l <;> simp
theorem ne_nil_of_length_pos (h : 0 < l.length) : l ≠ [] := length_pos_iff.1 h
theorem ne_nil_iff_length_pos : l ≠ [] ↔ 0 < l.length := length_pos_iff.symm
theorem length_eq_one_iff : l.length = 1 ↔ ∃ a, l = [a] := by cases l <;> simp
theorem exists_cons_of_length_pos (h : 0 < l.length) : ∃ b t, l = b :: t :=
  exists_cons_of_ne_nil (ne_nil_of_length_pos h)
@[simp] theorem cons_ne_self (a : α) (l : List α) : a :: l ≠ l := fun h => Nat.succ_ne_self _ (congrArg length h)
@[simp] theorem ne_cons_self : l ≠ a :: l := (cons_ne_self a l).symm

@[simp] theorem isEmpty_nil : ([] : List α).isEmpty = true := rfl
@[simp] theorem isEmpty_cons : (a :: l).isEmpty = false := rfl
@[simp] theorem isEmpty_iff : l.isEmpty = true ↔ l = [] := by cases l <;> simp
@[simp] theorem isEmpty_eq_false_iff : l.isEmpty = false ↔ l ≠ [] := by cases l <;> simp
theorem isEmpty_iff_length_eq_zero : l.isEmpty = true ↔ l.length = 0 := by simp

@[simp] theorem append_eq : List.append as bs = as ++ bs := rfl
@[simp] theorem nil_append (as : List α) : [] ++ as = as := rfl
@[simp] theorem cons_append : a :: as ++ bs = a :: (as ++ bs) := rfl
theorem singleton_append : [a] ++ l = a :: l := rfl
@[simp] theorem append_nil : (as : List α) → as ++ [] = as
  | [] => rfl
  | a :: as => congrArg (cons a) (append_nil as)
@[simp] theorem append_assoc : (as bs cs : List α) → as ++ bs ++ cs = as ++ (bs ++ cs)
  | [], _, _ => rfl
  | a :: as, bs, cs => congrArg (cons a) (append_assoc as bs cs)
theorem append_cons (as : List α) (b : α) (bs : List α) : as ++ b :: bs = as ++ [b] ++ bs :=
  (append_assoc as [b] bs).symm
@[simp] theorem length_append : (as ++ bs).length = as.length + bs.length := by
  induction as with
  | nil => exact (Nat.zero_add _).symm
  | cons _ _ ih => exact (congrArg Nat.succ ih).trans (Nat.succ_add ..).symm
@[simp] theorem append_eq_nil_iff : l₁ ++ l₂ = [] ↔ l₁ = [] ∧ l₂ = [] := by cases l₁ <;> simp
theorem append_ne_nil_of_left_ne_nil (h : l₁ ≠ []) (t : List α) : l₁ ++ t ≠ [] := fun e => h (append_eq_nil_iff.1 e).1
theorem append_ne_nil_of_right_ne_nil (s : List α) (h : l₂ ≠ []) : s ++ l₂ ≠ [] := fun e => h (append_eq_nil_iff.1 e).2
theorem append_inj : {s₁ s₂ t₁ t₂ : List α} → s₁ ++ t₁ = s₂ ++ t₂ → s₁.length = s₂.length → s₁ = s₂ ∧ t₁ = t₂
  | [], [], _, _, h, _ => ⟨rfl, h⟩
  | _ :: s₁, _ :: s₂, _, _, h, lengths =>
    have rest := append_inj (s₁ := s₁) (s₂ := s₂) (tail_eq_of_cons_eq h) (Nat.succ.inj lengths)
    ⟨cons_eq_cons.2 ⟨head_eq_of_cons_eq h, rest.1⟩, rest.2⟩
theorem append_inj' {s₁ s₂ t₁ t₂ : List α} (h : s₁ ++ t₁ = s₂ ++ t₂) (hl : t₁.length = t₂.length) : s₁ = s₂ ∧ t₁ = t₂ :=
  append_inj h <| Nat.add_right_cancel (m := t₂.length) <| by rw [← length_append (as := s₂), ← h, length_append, hl]
theorem append_cancel_left {cs : List α} (h : as ++ bs = as ++ cs) : bs = cs := (append_inj h rfl).2
theorem append_cancel_right {cs : List α} (h : as ++ bs = cs ++ bs) : as = cs := (append_inj' h rfl).1
theorem append_right_inj (s : List α) : s ++ l₁ = s ++ l₂ ↔ l₁ = l₂ := ⟨append_cancel_left, congrArg _⟩
theorem append_left_inj (t : List α) : l₁ ++ t = l₂ ++ t ↔ l₁ = l₂ := ⟨append_cancel_right, congrArg (· ++ t)⟩
@[simp] theorem append_cancel_left_eq (as bs cs : List α) : (as ++ bs = as ++ cs) = (bs = cs) :=
  propext (append_right_inj _)
@[simp] theorem append_cancel_right_eq (as bs cs : List α) : (as ++ bs = cs ++ bs) = (as = cs) :=
  propext (append_left_inj _)
@[simp] theorem append_left_eq_self : as ++ bs = bs ↔ as = [] := append_left_inj (l₂ := []) bs
@[simp] theorem append_right_eq_self : as ++ bs = as ↔ bs = [] := by rw [← append_right_inj (l₂ := []) as, append_nil]
@[simp] theorem self_eq_append_left : bs = as ++ bs ↔ as = [] := eq_comm.trans append_left_eq_self
@[simp] theorem self_eq_append_right : as = as ++ bs ↔ bs = [] := eq_comm.trans append_right_eq_self

theorem append_eq_cons_iff {c : List α} :
    as ++ bs = a :: c ↔ as = [] ∧ bs = a :: c ∨ ∃ as', as = a :: as' ∧ c = as' ++ bs := by
  cases as with
  | nil => simp
  | cons b as =>
    exact ⟨fun h => by cases h; exact .inr ⟨as, rfl, rfl⟩, fun | .inl h => nomatch h.1 | .inr ⟨_, e, h⟩ => by rw [e, h]; rfl⟩
theorem nil_eq_append_iff : [] = as ++ bs ↔ as = [] ∧ bs = [] := nil_eq.trans append_eq_nil_iff
theorem append_inj_left {s₁ s₂ : List α} (h : s₁ ++ l₁ = s₂ ++ l₂) (hl : s₁.length = s₂.length) : s₁ = s₂ :=
  (append_inj h hl).1
theorem append_inj_right {s₁ s₂ : List α} (h : s₁ ++ l₁ = s₂ ++ l₂) (hl : s₁.length = s₂.length) : l₁ = l₂ :=
  (append_inj h hl).2
@[simp] theorem append_singleton_inj : as ++ [a] = bs ++ [b] ↔ as = bs ∧ a = b :=
  ⟨fun h => (append_inj' h rfl).imp_right head_eq_of_cons_eq, fun h => by rw [h.1, h.2]⟩

instance : Std.Associative (α := List α) (· ++ ·) := ⟨append_assoc⟩
instance : Std.LawfulIdentity (α := List α) (· ++ ·) [] where
  left_id := nil_append
  right_id := append_nil

@[simp] theorem concat_eq_append : as.concat a = as ++ [a] := by
  induction as with
  | nil => rfl
  | cons b _ ih => exact congrArg (cons b) ih
theorem concat_nil : concat [] a = [a] := rfl
theorem concat_cons : concat (a :: l) b = a :: concat l b := rfl
theorem length_concat : (as.concat a).length = as.length + 1 := by simp

theorem mem_cons_self : a ∈ a :: l := .head l
theorem mem_cons_of_mem (y : α) {a : α} {l : List α} : a ∈ l → a ∈ y :: l := .tail y
theorem mem_nil_iff (a : α) : a ∈ ([] : List α) ↔ False := ⟨not_mem_nil, False.elim⟩
theorem mem_singleton : a ∈ [b] ↔ a = b := by simp
theorem mem_singleton_self (a : α) : a ∈ [a] := .head []
theorem eq_of_mem_singleton (h : a ∈ [b]) : a = b := mem_singleton.1 h
theorem eq_or_mem_of_mem_cons (h : a ∈ b :: l) : a = b ∨ a ∈ l := mem_cons.1 h
theorem mem_of_ne_of_mem (h₁ : a ≠ b) (h₂ : a ∈ b :: l) : a ∈ l := (mem_cons.1 h₂).resolve_left h₁
theorem ne_of_not_mem_cons (h : a ∉ b :: l) : a ≠ b := fun e => h (mem_cons.2 (.inl e))
theorem not_mem_of_not_mem_cons (h : a ∉ b :: l) : a ∉ l := mt (.tail b) h
theorem ne_nil_of_mem (h : a ∈ l) : l ≠ [] := by cases h <;> exact cons_ne_nil _ _
theorem length_pos_of_mem (h : a ∈ l) : 0 < l.length := length_pos_iff.2 (ne_nil_of_mem h)
theorem exists_mem_of_ne_nil : (l : List α) → l ≠ [] → ∃ x, x ∈ l
  | [], h => absurd rfl h
  | a :: l, _ => ⟨a, .head l⟩
theorem exists_mem_of_length_pos (h : 0 < l.length) : ∃ a, a ∈ l := exists_mem_of_ne_nil l (ne_nil_of_length_pos h)
theorem eq_nil_iff_forall_not_mem : l = [] ↔ ∀ a, a ∉ l :=
  ⟨fun e _ h => ne_nil_of_mem h e, fun h => by cases l with | nil => rfl | cons a _ => exact absurd mem_cons_self (h a)⟩
theorem forall_mem_nil (p : α → Prop) : ∀ x ∈ ([] : List α), p x := fun _ h => absurd h not_mem_nil
theorem forall_mem_singleton {p : α → Prop} : (∀ x ∈ [a], p x) ↔ p a := by simp
@[simp] theorem mem_append {s t : List α} : a ∈ s ++ t ↔ a ∈ s ∨ a ∈ t := by induction s <;> simp [*, or_assoc]
theorem mem_append_left (bs : List α) (h : a ∈ as) : a ∈ as ++ bs := mem_append.2 (.inl h)
theorem mem_append_right (as : List α) {bs : List α} (h : a ∈ bs) : a ∈ as ++ bs := mem_append.2 (.inr h)
theorem not_mem_append (h₁ : a ∉ l₁) (h₂ : a ∉ l₂) : a ∉ l₁ ++ l₂ := fun h => (mem_append.1 h).elim h₁ h₂
theorem forall_mem_append {p : α → Prop} : (∀ x ∈ l₁ ++ l₂, p x) ↔ (∀ x ∈ l₁, p x) ∧ ∀ x ∈ l₂, p x := by
  simp only [mem_append, or_imp, forall_and]
theorem append_of_mem (h : a ∈ l) : ∃ s t, l = s ++ a :: t := by
  induction h with
  | head t => exact ⟨[], t, rfl⟩
  | tail b _ ih => exact have ⟨s, t, e⟩ := ih; ⟨b :: s, t, congrArg (cons b) e⟩

theorem mem_concat_self : a ∈ l ++ [a] := mem_append_right l (.head [])
theorem not_mem_cons_of_ne_of_not_mem (ne : a ≠ b) (h : a ∉ l) : a ∉ b :: l := fun m => h (mem_of_ne_of_mem ne m)
theorem ne_and_not_mem_of_not_mem_cons (h : a ∉ b :: l) : a ≠ b ∧ a ∉ l :=
  ⟨ne_of_not_mem_cons h, not_mem_of_not_mem_cons h⟩
@[simp] theorem forall_mem_ne : (∀ a' ∈ l, ¬a = a') ↔ a ∉ l := ⟨fun h m => h a m rfl, fun h _ m e => h (e ▸ m)⟩
@[simp] theorem forall_mem_ne' : (∀ a' ∈ l, ¬a' = a) ↔ a ∉ l := ⟨fun h m => h a m rfl, fun h _ m e => h (e ▸ m)⟩
theorem length_pos_iff_exists_mem : 0 < l.length ↔ ∃ a, a ∈ l :=
  ⟨exists_mem_of_length_pos, fun ⟨_, h⟩ => length_pos_of_mem h⟩

@[simp] theorem reverseAux_nil : reverseAux [] l = l := rfl
@[simp] theorem reverseAux_cons : reverseAux (a :: as) bs = reverseAux as (a :: bs) := rfl
@[simp] theorem reverse_nil : ([] : List α).reverse = [] := rfl
theorem reverseAux_eq : (as bs : List α) → reverseAux as bs = as.reverse ++ bs
  | [], _ => rfl
  | a :: as, bs => by
    show reverseAux as (a :: bs) = reverseAux as [a] ++ bs
    rw [reverseAux_eq as, reverseAux_eq as, append_assoc]; rfl
@[simp] theorem reverse_cons : (a :: as).reverse = as.reverse ++ [a] := reverseAux_eq as [a]
theorem reverse_singleton : [a].reverse = [a] := rfl
@[simp] theorem reverse_append : (as ++ bs).reverse = bs.reverse ++ as.reverse := by induction as <;> simp [*]
theorem reverse_concat : (l ++ [a]).reverse = a :: l.reverse := reverse_append
@[simp] theorem reverse_reverse (as : List α) : as.reverse.reverse = as := by induction as <;> simp [*]
@[simp] theorem length_reverse : as.reverse.length = as.length := by induction as <;> simp [*]
@[simp] theorem mem_reverse : a ∈ as.reverse ↔ a ∈ as := by induction as <;> simp [*, or_comm]
theorem reverse_eq_iff : as.reverse = bs ↔ as = bs.reverse :=
  ⟨fun h => by rw [← h, reverse_reverse], fun h => by rw [h, reverse_reverse]⟩
@[simp] theorem reverse_inj : as.reverse = bs.reverse ↔ as = bs := by rw [reverse_eq_iff, reverse_reverse]
@[simp] theorem reverse_eq_nil_iff : l.reverse = [] ↔ l = [] := reverse_eq_iff
@[simp] theorem reverse_eq_cons_iff : as.reverse = a :: bs ↔ as = bs.reverse ++ [a] := by
  rw [reverse_eq_iff, reverse_cons]
theorem reverse_ne_nil_iff : l.reverse ≠ [] ↔ l ≠ [] := not_congr reverse_eq_nil_iff
@[simp] theorem isEmpty_reverse : l.reverse.isEmpty = l.isEmpty := by cases l <;> simp
theorem eq_nil_or_concat (l : List α) : l = [] ∨ ∃ l' b, l = concat l' b :=
  match h : l.reverse with
  | [] => .inl (reverse_eq_iff.1 h)
  | b :: t => .inr ⟨t.reverse, b, by simp [reverse_eq_iff.1 h]⟩

@[simp] theorem replicate_zero : replicate 0 a = [] := rfl
theorem replicate_succ : replicate (n + 1) a = a :: replicate n a := rfl
@[simp] theorem replicate_one : replicate 1 a = [a] := rfl
@[simp] theorem length_replicate : (replicate n a).length = n := by induction n <;> simp [*, replicate_succ]
@[simp] theorem mem_replicate : b ∈ replicate n a ↔ n ≠ 0 ∧ b = a := by induction n <;> simp [*, replicate_succ]
theorem eq_of_mem_replicate (h : b ∈ replicate n a) : b = a := (mem_replicate.1 h).2
@[simp] theorem replicate_append_replicate {m : Nat} : replicate n a ++ replicate m a = replicate (n + m) a := by
  induction n with
  | zero => rw [Nat.zero_add]; rfl
  | succ n ih => rw [Nat.succ_add]; exact congrArg (cons a) ih
theorem replicate_succ' : replicate (n + 1) a = replicate n a ++ [a] := replicate_append_replicate.symm
@[simp] theorem reverse_replicate : (replicate n a).reverse = replicate n a := by
  induction n with
  | zero => rfl
  | succ n ih => rw [replicate_succ, reverse_cons, ih]; exact replicate_succ'.symm
theorem eq_replicate_of_mem : {l : List α} → (∀ b ∈ l, b = a) → l = replicate l.length a
  | [], _ => rfl
  | b :: _, h => cons_eq_cons.2 ⟨h b (.head _), eq_replicate_of_mem (forall_mem_cons.1 h).2⟩
theorem eq_replicate_iff : l = replicate n a ↔ l.length = n ∧ ∀ b ∈ l, b = a :=
  ⟨fun h => h.symm ▸ ⟨length_replicate, fun _ => eq_of_mem_replicate⟩, fun h => h.1 ▸ eq_replicate_of_mem h.2⟩
@[simp] theorem replicate_eq_nil_iff (a : α) : replicate n a = [] ↔ n = 0 := by cases n <;> simp [replicate_succ]

@[simp] theorem nil_beq_nil [BEq α] : (([] : List α) == []) = true := rfl
@[simp] theorem cons_beq_nil [BEq α] : (a :: l == []) = false := rfl
@[simp] theorem nil_beq_cons [BEq α] : ([] == a :: l) = false := rfl
@[simp] theorem cons_beq_cons [BEq α] : (a :: l₁ == b :: l₂) = (a == b && l₁ == l₂) := rfl

instance [BEq α] [LawfulBEq α] : LawfulBEq (List α) where
  rfl {l} := by induction l <;> simp [*]
  eq_of_beq {as bs} := by
    induction as generalizing bs with
    | nil => cases bs <;> simp
    | cons a as ih =>
      cases bs with
      | nil => simp
      | cons b bs => intro h; simp at h; rw [h.1, ih h.2]

theorem mem_iff_append : a ∈ l ↔ ∃ s t : List α, l = s ++ a :: t := by
  refine ⟨fun h => ?_, fun ⟨s, _, e⟩ => e ▸ mem_append_right s (.head _)⟩
  induction h with
  | head t => exact ⟨[], t, rfl⟩
  | tail b _ ih => have ⟨s, t, e⟩ := ih; exact ⟨b :: s, t, congrArg _ e⟩
theorem cons_eq_append_iff {x : α} {cs : List α} :
    x :: cs = as ++ bs ↔ as = [] ∧ bs = x :: cs ∨ ∃ as', as = x :: as' ∧ cs = as' ++ bs :=
  eq_comm.trans append_eq_cons_iff
theorem append_eq_append_iff {ws xs ys zs : List α} :
    ws ++ xs = ys ++ zs ↔ (∃ as, ys = ws ++ as ∧ xs = as ++ zs) ∨ ∃ bs, ws = ys ++ bs ∧ zs = bs ++ xs := by
  refine ⟨fun h => ?_, by rintro (⟨_, rfl, rfl⟩ | ⟨_, rfl, rfl⟩) <;> simp⟩
  induction ws generalizing ys with
  | nil => exact .inl ⟨ys, rfl, h⟩
  | cons w ws ih =>
    cases ys with
    | nil => exact .inr ⟨w :: ws, rfl, h.symm⟩
    | cons y ys => injection h with head tail; simpa [head] using ih tail

end List
