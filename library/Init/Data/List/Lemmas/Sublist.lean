/-! Subsets, sublists, prefixes and suffixes. -/

namespace List

variable {α : Type u} {β : Type v} {a b : α} {l l₁ l₂ l₃ r₁ r₂ : List α} {p : α → Bool}

theorem subset_def : l₁ ⊆ l₂ ↔ ∀ {a : α}, a ∈ l₁ → a ∈ l₂ := ⟨fun h _ m => h m, fun h _ m => h m⟩
@[simp] theorem nil_subset (l : List α) : [] ⊆ l := fun _ h => absurd h not_mem_nil
@[simp] theorem Subset.refl (l : List α) : l ⊆ l := fun _ h => h
theorem Subset.trans (h₁ : l₁ ⊆ l₂) (h₂ : l₂ ⊆ l₃) : l₁ ⊆ l₃ := fun _ m => h₂ (h₁ m)
@[simp] theorem subset_cons_self (a : α) (l : List α) : l ⊆ a :: l := fun _ => .tail a
@[simp] theorem cons_subset : a :: l₁ ⊆ l₂ ↔ a ∈ l₂ ∧ l₁ ⊆ l₂ := forall_mem_cons (p := (· ∈ l₂))
@[simp] theorem append_subset : l₁ ++ l₂ ⊆ l ↔ l₁ ⊆ l ∧ l₂ ⊆ l := forall_mem_append (p := (· ∈ l))
@[simp] theorem subset_append_left (l₁ l₂ : List α) : l₁ ⊆ l₁ ++ l₂ := fun _ => mem_append_left _
@[simp] theorem subset_append_right (l₁ l₂ : List α) : l₂ ⊆ l₁ ++ l₂ := fun _ => mem_append_right _
@[simp] theorem subset_nil : l ⊆ [] ↔ l = [] := by cases l <;> simp
theorem cons_subset_cons (a : α) (s : l₁ ⊆ l₂) : a :: l₁ ⊆ a :: l₂ := cons_subset.2 ⟨.head _, fun _ m => .tail a (s m)⟩

@[match_pattern] abbrev Sublist.cons₂ (a : α) (h : l₁ <+ l₂) : a :: l₁ <+ a :: l₂ := h.cons_cons a
@[simp] theorem nil_sublist : (l : List α) → [] <+ l
  | [] => .slnil
  | a :: l => (nil_sublist l).cons a
@[simp, refl] theorem Sublist.refl : (l : List α) → l <+ l
  | [] => .slnil
  | a :: l => (Sublist.refl l).cons_cons a
theorem Sublist.trans (h₁ : l₁ <+ l₂) (h₂ : l₂ <+ l₃) : l₁ <+ l₃ := by
  induction h₂ generalizing l₁ with
  | slnil => exact h₁
  | cons a _ ih => exact (ih h₁).cons a
  | cons_cons a _ ih =>
    cases h₁ with
    | cons _ h => exact (ih h).cons a
    | cons_cons _ h => exact (ih h).cons_cons a
instance : Trans (@Sublist α) Sublist Sublist := ⟨Sublist.trans⟩
@[simp] theorem sublist_cons_self (a : α) (l : List α) : l <+ a :: l := (Sublist.refl l).cons a
theorem Sublist.subset (h : l₁ <+ l₂) : l₁ ⊆ l₂ := by
  induction h with
  | slnil => exact Subset.refl _
  | cons a _ ih => exact fun _ m => .tail a (ih m)
  | cons_cons a _ ih => exact cons_subset_cons a ih
protected theorem Sublist.mem (hx : a ∈ l₁) (hl : l₁ <+ l₂) : a ∈ l₂ := hl.subset hx
theorem Sublist.length_le (h : l₁ <+ l₂) : l₁.length ≤ l₂.length := by
  induction h with
  | slnil => exact .refl
  | cons _ _ ih => exact .step ih
  | cons_cons _ _ ih => exact Nat.succ_le_succ ih
theorem Sublist.eq_of_length_le (h : l₁ <+ l₂) (hl : l₂.length ≤ l₁.length) : l₁ = l₂ := by
  induction h with
  | slnil => rfl
  | cons _ h _ => exact absurd (Nat.le_trans hl h.length_le) (Nat.lt_irrefl _)
  | cons_cons _ _ ih => rw [ih (Nat.le_of_succ_le_succ hl)]
theorem Sublist.eq_of_length (h : l₁ <+ l₂) (hl : l₁.length = l₂.length) : l₁ = l₂ :=
  h.eq_of_length_le (Nat.le_of_eq hl.symm)
theorem Sublist.antisymm (s₁ : l₁ <+ l₂) (s₂ : l₂ <+ l₁) : l₁ = l₂ := s₁.eq_of_length_le s₂.length_le
@[simp] theorem sublist_nil : l <+ [] ↔ l = [] := ⟨fun h => subset_nil.1 h.subset, fun h => h ▸ .refl _⟩
@[simp] theorem cons_sublist_cons : a :: l₁ <+ a :: l₂ ↔ l₁ <+ l₂ :=
  ⟨fun h => by cases h with | cons _ h => exact (sublist_cons_self ..).trans h | cons_cons _ h => exact h, .cons_cons a⟩
theorem Sublist.append (hl : l₁ <+ l₂) (hr : r₁ <+ r₂) : l₁ ++ r₁ <+ l₂ ++ r₂ := by
  induction hl with
  | slnil => exact hr
  | cons a _ ih => exact ih.cons a
  | cons_cons a _ ih => exact ih.cons_cons a
@[simp] theorem sublist_append_right (l₁ l₂ : List α) : l₂ <+ l₁ ++ l₂ := (nil_sublist l₁).append (.refl l₂)
@[simp] theorem sublist_append_left (l₁ l₂ : List α) : l₁ <+ l₁ ++ l₂ := by
  have h := (Sublist.refl l₁).append (nil_sublist l₂)
  rw [append_nil] at h; exact h
protected theorem Sublist.map (f : α → β) (h : l₁ <+ l₂) : map f l₁ <+ map f l₂ := by
  induction h with
  | slnil => exact .slnil
  | cons _ _ ih => exact ih.cons _
  | cons_cons _ _ ih => exact ih.cons_cons _
protected theorem Sublist.filter (p : α → Bool) (h : l₁ <+ l₂) : filter p l₁ <+ filter p l₂ := by
  induction h with
  | slnil => exact .slnil
  | cons a _ ih => rw [filter_cons]; cases p a; exact ih; exact ih.cons _
  | cons_cons a _ ih => rw [filter_cons, filter_cons]; cases p a; exact ih; exact ih.cons_cons _
protected theorem Sublist.reverse (h : l₁ <+ l₂) : l₁.reverse <+ l₂.reverse := by
  induction h with
  | slnil => exact .slnil
  | cons _ _ ih => rw [reverse_cons]; exact ih.trans (sublist_append_left ..)
  | cons_cons _ _ ih => rw [reverse_cons, reverse_cons]; exact ih.append (.refl _)
@[simp] theorem reverse_sublist : l₁.reverse <+ l₂.reverse ↔ l₁ <+ l₂ :=
  ⟨fun h => by simpa only [reverse_reverse] using h.reverse, Sublist.reverse⟩
theorem sublist_of_cons_sublist (h : a :: l₁ <+ l₂) : l₁ <+ l₂ := (sublist_cons_self ..).trans h
@[simp] theorem singleton_sublist : [a] <+ l ↔ a ∈ l :=
  ⟨fun h => h.subset (.head _), fun h => by
    induction h with
    | head _ => exact (nil_sublist _).cons_cons a
    | tail b _ ih => exact ih.cons b⟩
@[simp] theorem filter_sublist : filter p l <+ l := by
  induction l with
  | nil => exact .slnil
  | cons a _ ih => rw [filter_cons]; cases p a; exact ih.cons a; exact ih.cons_cons a
theorem erase_sublist [BEq α] : l.erase a <+ l := by
  induction l with
  | nil => exact .slnil
  | cons b _ ih => rw [erase_cons]; cases b == a; exact ih.cons_cons b; exact sublist_cons_self ..
theorem mem_of_mem_erase [BEq α] (h : a ∈ l.erase b) : a ∈ l := erase_sublist.subset h
theorem length_erase_le [BEq α] : (l.erase a).length ≤ l.length := erase_sublist.length_le

@[simp] theorem prefix_append (l₁ l₂ : List α) : l₁ <+: l₁ ++ l₂ := ⟨l₂, rfl⟩
@[simp] theorem suffix_append (l₁ l₂ : List α) : l₂ <:+ l₁ ++ l₂ := ⟨l₁, rfl⟩
theorem infix_append (l₁ l₂ l₃ : List α) : l₂ <:+: l₁ ++ l₂ ++ l₃ := ⟨l₁, l₃, rfl⟩
@[simp] theorem nil_prefix : [] <+: l := ⟨l, rfl⟩
@[simp] theorem nil_suffix : [] <:+ l := ⟨l, append_nil l⟩
@[simp] theorem nil_infix : [] <:+: l := ⟨[], l, rfl⟩
@[refl] theorem prefix_refl (l : List α) : l <+: l := ⟨[], append_nil l⟩
@[refl] theorem suffix_refl (l : List α) : l <:+ l := ⟨[], rfl⟩
@[refl] theorem infix_refl (l : List α) : l <:+: l := ⟨[], [], append_nil l⟩
@[simp] theorem prefix_rfl : l <+: l := prefix_refl l
@[simp] theorem suffix_rfl : l <:+ l := suffix_refl l
@[simp] theorem infix_rfl : l <:+: l := infix_refl l
@[simp] theorem suffix_cons (a : α) (l : List α) : l <:+ a :: l := ⟨[a], rfl⟩
theorem IsPrefix.isInfix : l₁ <+: l₂ → l₁ <:+: l₂ := fun ⟨t, h⟩ => ⟨[], t, h⟩
theorem IsSuffix.isInfix : l₁ <:+ l₂ → l₁ <:+: l₂ := fun ⟨t, h⟩ => ⟨t, [], (append_nil _).trans h⟩
theorem IsPrefix.trans : l₁ <+: l₂ → l₂ <+: l₃ → l₁ <+: l₃ :=
  fun ⟨s, h₁⟩ ⟨t, h₂⟩ => ⟨s ++ t, by rw [← append_assoc, h₁, h₂]⟩
theorem IsSuffix.trans : l₁ <:+ l₂ → l₂ <:+ l₃ → l₁ <:+ l₃ :=
  fun ⟨s, h₁⟩ ⟨t, h₂⟩ => ⟨t ++ s, by rw [append_assoc, h₁, h₂]⟩
protected theorem IsPrefix.sublist : l₁ <+: l₂ → l₁ <+ l₂ := fun ⟨t, h⟩ => h ▸ sublist_append_left l₁ t
protected theorem IsSuffix.sublist : l₁ <:+ l₂ → l₁ <+ l₂ := fun ⟨t, h⟩ => h ▸ sublist_append_right t l₁
protected theorem IsInfix.sublist : l₁ <:+: l₂ → l₁ <+ l₂ :=
  fun ⟨s, t, h⟩ => h ▸ (sublist_append_right s l₁).trans (sublist_append_left _ t)
theorem IsPrefix.length_le (h : l₁ <+: l₂) : l₁.length ≤ l₂.length := h.sublist.length_le
theorem IsSuffix.length_le (h : l₁ <:+ l₂) : l₁.length ≤ l₂.length := h.sublist.length_le
@[simp] theorem prefix_nil : l <+: [] ↔ l = [] := ⟨fun h => sublist_nil.1 h.sublist, fun h => h ▸ prefix_rfl⟩
@[simp] theorem suffix_nil : l <:+ [] ↔ l = [] := ⟨fun h => sublist_nil.1 h.sublist, fun h => h ▸ suffix_rfl⟩
@[simp] theorem cons_prefix_cons : a :: l₁ <+: b :: l₂ ↔ a = b ∧ l₁ <+: l₂ := by simp [IsPrefix]
@[simp] theorem reverse_prefix : l₁.reverse <+: l₂.reverse ↔ l₁ <:+ l₂ :=
  ⟨fun ⟨t, h⟩ => ⟨t.reverse, reverse_inj.1 (by simp [h])⟩, fun ⟨t, h⟩ => ⟨t.reverse, by simp [← h]⟩⟩
@[simp] theorem reverse_suffix : l₁.reverse <:+ l₂.reverse ↔ l₁ <+: l₂ := by
  rw [← reverse_prefix, reverse_reverse, reverse_reverse]
theorem IsPrefix.subset (h : l₁ <+: l₂) : l₁ ⊆ l₂ := h.sublist.subset
theorem IsSuffix.subset (h : l₁ <:+ l₂) : l₁ ⊆ l₂ := h.sublist.subset
theorem IsPrefix.eq_of_length (h : l₁ <+: l₂) : l₁.length = l₂.length → l₁ = l₂ := h.sublist.eq_of_length
theorem IsSuffix.eq_of_length (h : l₁ <:+ l₂) : l₁.length = l₂.length → l₁ = l₂ := h.sublist.eq_of_length
theorem prefix_iff_eq_take : l₁ <+: l₂ ↔ l₁ = l₂.take l₁.length :=
  ⟨fun ⟨_, h⟩ => h ▸ take_left.symm, fun h => ⟨l₂.drop l₁.length, (congrArg (· ++ _) h).trans (take_append_drop ..)⟩⟩
theorem take_prefix (i : Nat) (l : List α) : l.take i <+: l := ⟨_, take_append_drop i l⟩
theorem drop_suffix (i : Nat) (l : List α) : l.drop i <:+ l := ⟨_, take_append_drop i l⟩
theorem take_sublist (i : Nat) (l : List α) : l.take i <+ l := (take_prefix i l).sublist
theorem drop_sublist (i : Nat) (l : List α) : l.drop i <+ l := (drop_suffix i l).sublist
theorem tail_sublist (l : List α) : l.tail <+ l := drop_one ▸ drop_sublist 1 l
theorem takeWhile_prefix (p : α → Bool) : l.takeWhile p <+: l := ⟨_, takeWhile_append_dropWhile⟩
theorem dropWhile_suffix (p : α → Bool) : l.dropWhile p <:+ l := ⟨_, takeWhile_append_dropWhile⟩
theorem takeWhile_sublist (p : α → Bool) : l.takeWhile p <+ l := (takeWhile_prefix p).sublist
theorem dropWhile_sublist (p : α → Bool) : l.dropWhile p <+ l := (dropWhile_suffix p).sublist

variable [BEq α] [LawfulBEq α]

@[simp] theorem isPrefixOf_iff_prefix : l₁.isPrefixOf l₂ = true ↔ l₁ <+: l₂ := by
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [*, isPrefixOf]
@[simp] theorem isSuffixOf_iff_suffix : l₁.isSuffixOf l₂ = true ↔ l₁ <:+ l₂ :=
  isPrefixOf_iff_prefix.trans reverse_prefix
@[simp] theorem isSublist_iff_sublist : l₁.isSublist l₂ = true ↔ l₁ <+ l₂ := by
  induction l₂ generalizing l₁ with
  | nil => cases l₁ <;> simp [isSublist]
  | cons b l₂ ih =>
    cases l₁ with
    | nil => simp [isSublist]
    | cons a l₁ =>
      by_cases e : a = b <;> simp [isSublist, e, ih]
      exact ⟨.cons b, fun h => by cases h with | cons _ h => exact h | cons_cons => exact absurd rfl e⟩

instance : Decidable (l₁ <+: l₂) := decidable_of_decidable_of_iff isPrefixOf_iff_prefix
instance : Decidable (l₁ <:+ l₂) := decidable_of_decidable_of_iff isSuffixOf_iff_suffix
instance : Decidable (l₁ <+ l₂) := decidable_of_decidable_of_iff isSublist_iff_sublist

end List
