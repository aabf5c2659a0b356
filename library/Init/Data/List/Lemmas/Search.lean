/-! Finding, counting and erasing. -/

namespace List

variable {α : Type u} {β : Type v} {a b : α} {l l₁ l₂ : List α} {p : α → Bool} {n : Nat}

@[simp] theorem find?_nil : find? p [] = none := rfl
theorem find?_cons : (a :: l).find? p = match p a with | true => some a | false => l.find? p := by
  rw [find?]
@[simp] theorem find?_cons_of_pos (h : p a = true) : (a :: l).find? p = some a := by rw [find?_cons, h]
@[simp] theorem find?_cons_of_neg (h : ¬p a = true) : (a :: l).find? p = l.find? p := by
  rw [find?_cons, Bool.eq_false_iff.2 h]
@[simp] theorem head?_filter : (l.filter p).head? = l.find? p := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
@[simp] theorem find?_eq_none : l.find? p = none ↔ ∀ x ∈ l, ¬p x = true := by
  rw [← head?_filter, head?_eq_none_iff, filter_eq_nil_iff]
@[simp] theorem find?_append : (l₁ ++ l₂).find? p = (l₁.find? p).or (l₂.find? p) := by
  simp only [← head?_filter, filter_append, head?_append]
@[simp] theorem find?_map {f : β → α} {l : List β} : (l.map f).find? p = (l.find? (p ∘ f)).map f := by
  simp only [← head?_filter, filter_map, head?_map]
theorem mem_filter_of_find?_eq_some (h : l.find? p = some a) : a ∈ l.filter p :=
  mem_of_getElem? (head?_eq_getElem?.symm.trans (head?_filter.trans h))
theorem find?_some (h : l.find? p = some a) : p a = true := (mem_filter.1 (mem_filter_of_find?_eq_some h)).2
theorem mem_of_find?_eq_some (h : l.find? p = some a) : a ∈ l := (mem_filter.1 (mem_filter_of_find?_eq_some h)).1
@[simp] theorem find?_isSome : (l.find? p).isSome = true ↔ ∃ x, x ∈ l ∧ p x = true := by
  induction l with
  | nil => simp
  | cons a _ ih => cases h : p a <;> simp [h, ih]
@[simp] theorem findSome?_nil {f : α → Option β} : findSome? f [] = none := rfl
theorem findSome?_cons {f : α → Option β} :
    (a :: l).findSome? f = match f a with | some b => some b | none => l.findSome? f := by
  rw [findSome?]
@[simp] theorem findIdx_nil : findIdx p [] = 0 := rfl
theorem findIdx_cons : (a :: l).findIdx p = bif p a then 0 else l.findIdx p + 1 := rfl
@[simp] theorem findIdx?_nil : findIdx? p [] = none := rfl
theorem findIdx?_cons : (a :: l).findIdx? p = if p a then some 0 else (l.findIdx? p).map (· + 1) := rfl

@[simp] theorem countP_nil : countP p [] = 0 := rfl
theorem countP_cons : countP p (a :: l) = countP p l + if p a then 1 else 0 := rfl
@[simp] theorem countP_cons_of_pos (h : p a = true) : countP p (a :: l) = countP p l + 1 := by
  rw [countP_cons, if_pos h]
@[simp] theorem countP_cons_of_neg (h : ¬p a = true) : countP p (a :: l) = countP p l := by
  rw [countP_cons, if_neg h]; rfl
theorem countP_eq_length_filter : countP p l = (filter p l).length := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
@[simp] theorem countP_append : countP p (l₁ ++ l₂) = countP p l₁ + countP p l₂ := by simp [countP_eq_length_filter]
@[simp] theorem countP_reverse : countP p l.reverse = countP p l := by simp [countP_eq_length_filter]
@[simp] theorem countP_map {f : β → α} {l : List β} : countP p (map f l) = countP (p ∘ f) l := by
  simp [countP_eq_length_filter, filter_map]
theorem countP_le_length : countP p l ≤ l.length := countP_eq_length_filter ▸ length_filter_le p l
@[simp] theorem countP_eq_zero : countP p l = 0 ↔ ∀ a ∈ l, ¬p a = true := by
  rw [countP_eq_length_filter, length_eq_zero_iff, filter_eq_nil_iff]
@[simp] theorem countP_pos_iff : 0 < countP p l ↔ ∃ a ∈ l, p a = true := by
  induction l with
  | nil => simp
  | cons a _ ih => cases h : p a <;> simp [h, ih]
theorem length_eq_countP_add_countP (p : α → Bool) {l : List α} :
    l.length = countP p l + countP (fun a => ¬p a = true) l := by
  induction l with
  | nil => rfl
  | cons a _ ih => rw [length_cons, countP_cons, countP_cons, ih]; cases p a <;> simp <;> omega
theorem findIdx_le_length : l.findIdx p ≤ l.length := by
  induction l with
  | nil => exact .refl
  | cons a _ ih => rw [findIdx_cons]; cases p a; exact Nat.succ_le_succ ih; exact Nat.zero_le _
@[simp] theorem findIdx_lt_length : l.findIdx p < l.length ↔ ∃ x ∈ l, p x = true := by
  induction l with
  | nil => simp
  | cons a _ ih => cases h : p a <;> simp [findIdx_cons, h, ih]
theorem find?_singleton : [a].find? p = if p a then some a else none := by cases h : p a <;> simp [h]
@[simp] theorem find?_filter {q : α → Bool} : (l.filter p).find? q = l.find? fun a => p a ∧ q a := by
  induction l with
  | nil => rfl
  | cons a l ih => cases hp : p a <;> cases hq : q a <;> simp [hp, hq, ih]
@[simp] theorem eraseP_nil : eraseP p [] = [] := rfl
theorem eraseP_cons : (a :: l).eraseP p = bif p a then l else a :: l.eraseP p := rfl
@[simp] theorem partition_eq_filter_filter : partition p l = (filter p l, filter (not ∘ p) l) := by
  induction l with
  | nil => rfl
  | cons a _ ih => unfold partition at ih ⊢; rw [foldr_cons, ih]; cases h : p a <;> simp [h]

variable [BEq α]

@[simp] theorem elem_nil : elem a [] = false := rfl
theorem contains_nil : ([] : List α).contains a = false := rfl
theorem contains_cons : (a :: l).contains b = (b == a || l.contains b) := by
  show elem b (a :: l) = _
  rw [elem]; cases b == a <;> rfl
theorem contains_eq_any_beq : l.contains a = l.any (a == ·) := by
  induction l with
  | nil => rfl
  | cons _ _ ih => rw [contains_cons, ih]; rfl
theorem contains_iff_mem [LawfulBEq α] : l.contains a = true ↔ a ∈ l := by rw [contains_eq_any_beq]; simp
theorem elem_iff [LawfulBEq α] : elem a l = true ↔ a ∈ l := contains_iff_mem
@[simp] theorem contains_eq_mem [LawfulBEq α] (a : α) (as : List α) : as.contains a = decide (a ∈ as) := by
  rw [Bool.eq_iff_iff, contains_iff_mem, decide_eq_true_eq]
theorem elem_eq_mem [LawfulBEq α] (a : α) (as : List α) : elem a as = decide (a ∈ as) := contains_eq_mem a as

@[simp] theorem count_nil : count a [] = 0 := rfl
theorem count_cons : count a (b :: l) = count a l + if b == a then 1 else 0 := rfl
theorem count_eq_countP : count a l = countP (· == a) l := rfl
theorem count_singleton : count a [b] = if b == a then 1 else 0 := Nat.zero_add _
@[simp] theorem count_append : count a (l₁ ++ l₂) = count a l₁ + count a l₂ := countP_append
@[simp] theorem count_reverse : count a l.reverse = count a l := countP_reverse
theorem count_le_length : count a l ≤ l.length := countP_le_length

@[simp] theorem erase_nil (a : α) : [].erase a = [] := rfl
theorem erase_cons : (b :: l).erase a = if b == a then l else b :: l.erase a := by rw [List.erase]; cases b == a <;> rfl
@[simp] theorem erase_cons_tail (h : ¬(b == a) = true) : (b :: l).erase a = b :: l.erase a :=
  erase_cons.trans (if_neg h)
@[simp] theorem lookup_nil : ([] : List (α × β)).lookup a = none := rfl
theorem lookup_cons {k : α} {v : β} {es : List (α × β)} :
    ((k, v) :: es).lookup a = match a == k with | true => some v | false => es.lookup a := by
  rw [lookup]

theorem elem_eq_contains : elem a l = l.contains a := rfl
theorem idxOf_cons : (b :: l).idxOf a = bif b == a then 0 else l.idxOf a + 1 := findIdx_cons

variable [LawfulBEq α]

@[simp] theorem count_cons_self : count a (a :: l) = count a l + 1 := by simp [count_cons]
@[simp] theorem count_cons_of_ne (h : b ≠ a) : count a (b :: l) = count a l := by simp [count_cons, h]
@[simp] theorem count_pos_iff : 0 < count a l ↔ a ∈ l := by simp [count_eq_countP]
theorem count_eq_zero : count a l = 0 ↔ a ∉ l := by rw [← count_pos_iff, Nat.not_lt, Nat.le_zero]
theorem count_eq_zero_of_not_mem (h : a ∉ l) : count a l = 0 := count_eq_zero.2 h
@[simp] theorem count_replicate_self : count a (replicate n a) = n := by induction n <;> simp [*, replicate_succ]
theorem count_replicate : count a (replicate n b) = if b == a then n else 0 := by
  by_cases e : b = a <;> simp [e, count_eq_zero, @eq_comm _ a]
@[simp] theorem idxOf_cons_self : (a :: l).idxOf a = 0 := by simp [idxOf, findIdx_cons]
theorem idxOf_lt_length_iff : l.idxOf a < l.length ↔ a ∈ l := by simp [idxOf]
@[simp] theorem erase_cons_head (a : α) (l : List α) : (a :: l).erase a = l := by simp [erase_cons]
theorem erase_of_not_mem (h : a ∉ l) : l.erase a = l := by
  induction l with
  | nil => rfl
  | cons b _ ih => rw [erase_cons_tail (mt eq_of_beq (ne_of_not_mem_cons h).symm), ih (not_mem_of_not_mem_cons h)]
@[simp] theorem lookup_cons_self {k : α} {v : β} {es : List (α × β)} : ((k, v) :: es).lookup k = some v := by
  simp [lookup_cons]
@[simp] theorem insert_of_mem (h : a ∈ l) : l.insert a = l := if_pos (elem_iff.2 h)
@[simp] theorem insert_of_not_mem (h : a ∉ l) : l.insert a = a :: l := if_neg (mt elem_iff.1 h)
@[simp] theorem mem_insert_iff : a ∈ l.insert b ↔ a = b ∨ a ∈ l := by
  by_cases h : b ∈ l <;> by_cases e : a = b <;> simp [h, e]

theorem mem_of_elem_eq_true : elem a l = true → a ∈ l := elem_iff.1
theorem elem_eq_true_of_mem : a ∈ l → elem a l = true := elem_iff.2
@[simp] theorem count_filter (h : p a = true) : count a (filter p l) = count a l := by
  induction l with
  | nil => rfl
  | cons b l ih => by_cases e : b = a <;> cases hb : p b <;> simp_all [count_cons]

end List
