/-! Elements by position. -/

namespace List

variable {α : Type u} {β : Type v} {a b : α} {l l₁ l₂ : List α} {i j n : Nat}

@[simp] theorem get_eq_getElem {i : Fin l.length} : l.get i = l[i.val] := rfl
@[simp] theorem getElem_cons_zero (a : α) (as : List α) (h : 0 < (a :: as).length) : (a :: as)[0] = a := rfl
@[simp] theorem getElem_cons_succ (a : α) (as : List α) (i : Nat) (h : i + 1 < (a :: as).length) :
    (a :: as)[i + 1] = as[i]'(Nat.le_of_succ_le_succ h) := rfl
@[simp] theorem getElem?_nil : ([] : List α)[i]? = none := rfl
@[simp] theorem getElem?_cons_zero : (a :: l)[0]? = some a := rfl
@[simp] theorem getElem?_cons_succ : (a :: l)[i + 1]? = l[i]? := rfl
theorem getElem?_cons : (a :: l)[i]? = if i = 0 then some a else l[i - 1]? := by cases i <;> rfl

@[simp] theorem getElem?_eq_getElem : {l : List α} → {i : Nat} → (h : i < l.length) → l[i]? = some l[i]
  | _ :: _, 0, _ => rfl
  | _ :: l, _ + 1, h => getElem?_eq_getElem (l := l) (Nat.le_of_succ_le_succ h)
theorem getElem?_eq_none : {l : List α} → {i : Nat} → l.length ≤ i → l[i]? = none
  | [], _, _ => rfl
  | _ :: l, _ + 1, h => getElem?_eq_none (l := l) (Nat.le_of_succ_le_succ h)

instance : LawfulGetElem (List α) Nat α fun as i => i < as.length where
  getElem?_def l i _ := by
    by_cases h : i < l.length
    · rw [dif_pos h, getElem?_eq_getElem]
    · rw [dif_neg h, getElem?_eq_none (Nat.le_of_not_lt h)]
  getElem!_def l i := by show (match l[i]? with | some e => e | none => default) = _; cases l[i]? <;> rfl

@[simp] theorem getElem?_eq_none_iff : l[i]? = none ↔ l.length ≤ i :=
  ⟨fun e => Nat.le_of_not_lt fun h => (nomatch (getElem?_eq_getElem h).symm.trans e), getElem?_eq_none⟩
theorem getElem?_eq_some_iff : l[i]? = some a ↔ ∃ h : i < l.length, l[i] = a := by
  by_cases h : i < l.length
  · rw [getElem?_eq_getElem h, Option.some_inj]; exact ⟨fun e => ⟨h, e⟩, fun ⟨_, e⟩ => e⟩
  · rw [getElem?_neg l i h]; exact ⟨nofun, fun ⟨lt, _⟩ => absurd lt h⟩
theorem getElem_eq_iff (h : i < l.length) : l[i] = a ↔ l[i]? = some a := by rw [getElem?_eq_getElem h, Option.some_inj]
@[simp] theorem getD_eq_getElem?_getD : l.getD i a = l[i]?.getD a := rfl
@[simp] theorem getElem!_eq_getElem?_getD [Inhabited α] : l[i]! = l[i]?.getD default := by
  rw [getElem!_def]; cases l[i]? <;> rfl
theorem getD_nil : getD [] n a = a := rfl
theorem getD_cons_zero : getD (a :: l) 0 b = a := rfl
theorem getD_cons_succ : getD (a :: l) (n + 1) b = getD l n b := rfl
@[simp] theorem getElem_singleton : {i : Nat} → (h : i < 1) → [a][i] = a
  | 0, _ => rfl
  | _ + 1, h => absurd (Nat.le_of_succ_le_succ h) (Nat.not_succ_le_zero _)

@[ext] theorem ext_getElem? : {l₁ l₂ : List α} → (∀ i : Nat, l₁[i]? = l₂[i]?) → l₁ = l₂
  | [], [], _ => rfl
  | [], _ :: _, h | _ :: _, [], h => nomatch h 0
  | _ :: _, _ :: _, h => cons_eq_cons.2 ⟨Option.some.inj (h 0), ext_getElem? fun i => by simpa using h (i + 1)⟩
theorem ext_getElem (hl : l₁.length = l₂.length) (h : ∀ (i : Nat) (h₁ : i < l₁.length) (h₂ : i < l₂.length), l₁[i] = l₂[i]) :
    l₁ = l₂ :=
  ext_getElem? fun i => by
    cases Nat.lt_or_ge i l₁.length with
    | inl h₁ => rw [getElem?_eq_getElem h₁, getElem?_eq_getElem (hl ▸ h₁), h]
    | inr h₁ => rw [getElem?_eq_none h₁, getElem?_eq_none (hl ▸ h₁)]

@[simp] theorem getElem_mem : {l : List α} → {n : Nat} → (h : n < l.length) → l[n] ∈ l
  | _ :: _, 0, _ => .head _
  | _ :: l, _ + 1, _ => .tail _ (getElem_mem (l := l) _)
theorem get_mem (l : List α) (n : Fin l.length) : l.get n ∈ l := getElem_mem n.isLt
theorem getElem_of_mem (h : a ∈ l) : ∃ (i : Nat) (h : i < l.length), l[i] = a := by
  induction h with
  | head _ => exact ⟨0, Nat.zero_lt_succ _, rfl⟩
  | tail _ _ ih => exact have ⟨i, h, e⟩ := ih; ⟨i + 1, Nat.succ_le_succ h, e⟩
theorem mem_iff_getElem : a ∈ l ↔ ∃ (i : Nat) (h : i < l.length), l[i] = a :=
  ⟨getElem_of_mem, fun ⟨_, h, e⟩ => e ▸ getElem_mem h⟩
theorem mem_iff_getElem? : a ∈ l ↔ ∃ i : Nat, l[i]? = some a := by simp only [getElem?_eq_some_iff, mem_iff_getElem]
theorem mem_of_getElem? (e : l[i]? = some a) : a ∈ l := mem_iff_getElem?.2 ⟨i, e⟩
theorem getElem?_of_mem (h : a ∈ l) : ∃ i : Nat, l[i]? = some a := mem_iff_getElem?.1 h

@[simp] theorem getElem?_map {f : α → β} : (map f l)[i]? = l[i]?.map f := by
  induction l generalizing i with
  | nil => rfl
  | cons _ _ ih => cases i; rfl; exact ih
@[simp] theorem getElem_map (f : α → β) {l : List α} {i : Nat} {h : i < (map f l).length} :
    (map f l)[i] = f (l[i]'(length_map f ▸ h)) := by
  rw [getElem_eq_iff, getElem?_map, getElem?_eq_getElem]; rfl
@[simp] theorem getElem_append_left :
    {as bs : List α} → {i : Nat} → (h : i < as.length) → {h' : i < (as ++ bs).length} →
    (as ++ bs)[i] = as[i]
  | _ :: _, _, 0, _, _ => rfl
  | _ :: as, _, _ + 1, _, _ => getElem_append_left (as := as) _
theorem getElem?_append_left (h : i < l₁.length) : (l₁ ++ l₂)[i]? = l₁[i]? := by
  rw [getElem?_eq_getElem h, ← getElem_eq_iff (length_append ▸ Nat.le_trans h (Nat.le_add_right ..)), getElem_append_left h]
theorem getElem?_append_right : {l₁ l₂ : List α} → {i : Nat} → l₁.length ≤ i → (l₁ ++ l₂)[i]? = l₂[i - l₁.length]?
  | [], _, _, _ => rfl
  | _ :: l₁, _, _ + 1, h => by
    rw [length_cons, Nat.succ_sub_succ]; exact getElem?_append_right (l₁ := l₁) (Nat.le_of_succ_le_succ h)
theorem getElem?_append : (l₁ ++ l₂)[i]? = if i < l₁.length then l₁[i]? else l₂[i - l₁.length]? := by
  by_cases h : i < l₁.length
  · rw [if_pos h, getElem?_append_left h]
  · rw [if_neg h, getElem?_append_right (Nat.le_of_not_lt h)]
@[simp] theorem getElem_append_right (h₁ : l₁.length ≤ i) {h₂ : i < (l₁ ++ l₂).length} :
    (l₁ ++ l₂)[i] = l₂[i - l₁.length]'(Nat.sub_lt_left_of_lt_add h₁ (length_append ▸ h₂)) := by
  rw [getElem_eq_iff, getElem?_append_right h₁, getElem?_eq_getElem]
theorem getElem?_concat_length : (l ++ [a])[l.length]? = some a := by
  rw [getElem?_append_right (Nat.le_refl _), Nat.sub_self]; rfl
theorem getElem_append (h : i < (l₁ ++ l₂).length) :
    (l₁ ++ l₂)[i] = if h' : i < l₁.length then l₁[i] else l₂[i - l₁.length]'(by rw [length_append] at h; omega) := by
  by_cases h' : i < l₁.length
  · rw [dif_pos h', getElem_append_left h']
  · rw [dif_neg h', getElem_append_right (Nat.le_of_not_lt h')]
@[simp] theorem getElem_replicate (h : i < (replicate n a).length) : (replicate n a)[i] = a :=
  eq_of_mem_replicate (getElem_mem h)
theorem getElem?_replicate : (replicate n a)[i]? = if i < n then some a else none := by
  by_cases h : i < n <;> simp [h, getElem?_neg]
theorem getElem?_reverse (h : i < l.length) : l.reverse[i]? = l[l.length - 1 - i]? := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [reverse_cons, length_cons, Nat.add_sub_cancel]
    cases Nat.lt_or_eq_of_le (Nat.le_of_succ_le_succ h) with
    | inl lt =>
      rw [getElem?_append_left (length_reverse.symm ▸ lt), ih lt, getElem?_cons, if_neg (Nat.sub_ne_zero_of_lt lt),
        Nat.sub_right_comm]
    | inr e => rw [e, Nat.sub_self, ← length_reverse, getElem?_concat_length]; rfl
@[simp] theorem getElem_reverse (h : i < l.reverse.length) :
    l.reverse[i] = l[l.length - 1 - i]'(by rw [length_reverse] at h; omega) := by
  rw [getElem_eq_iff, getElem?_reverse (length_reverse ▸ h), getElem?_eq_getElem]

@[simp] theorem set_nil : ([] : List α).set i a = [] := rfl
@[simp] theorem set_cons_zero : (a :: l).set 0 b = b :: l := rfl
@[simp] theorem set_cons_succ : (a :: l).set (i + 1) b = a :: l.set i b := rfl
@[simp] theorem length_set : (l.set i a).length = l.length := by induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem getElem?_set_self : {l : List α} → {i : Nat} → i < l.length → (l.set i a)[i]? = some a
  | _ :: _, 0, _ => rfl
  | _ :: l, _ + 1, h => getElem?_set_self (l := l) (Nat.le_of_succ_le_succ h)
@[simp] theorem getElem?_set_ne : {l : List α} → {i j : Nat} → i ≠ j → (l.set i a)[j]? = l[j]?
  | [], _, _, _ | _ :: _, 0, _ + 1, _ | _ :: _, _ + 1, 0, _ => rfl
  | _ :: _, 0, 0, h => absurd rfl h
  | _ :: l, _ + 1, _ + 1, h => getElem?_set_ne (l := l) (mt (congrArg Nat.succ) h)
@[simp] theorem getElem_set_self (h : i < (l.set i a).length) : (l.set i a)[i] = a :=
  (getElem_eq_iff h).2 (getElem?_set_self (length_set ▸ h))
@[simp] theorem getElem_set_ne (h : i ≠ j) (hj : j < (l.set i a).length) : (l.set i a)[j] = l[j]'(length_set ▸ hj) := by
  rw [getElem_eq_iff, getElem?_set_ne h, getElem?_eq_getElem]
theorem getElem_set (h : j < (l.set i a).length) : (l.set i a)[j] = if i = j then a else l[j]'(length_set ▸ h) := by
  by_cases e : i = j <;> simp [e]
theorem getElem?_set : (l.set i a)[j]? = if i = j then if i < l.length then some a else none else l[j]? := by
  by_cases e : i = j
  · by_cases h : j < l.length <;> simp [e, h, getElem?_neg]
  · simp [e]
@[simp] theorem set_set (a : α) {b : α} {l : List α} {i : Nat} : (l.set i a).set i b = l.set i b := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem map_set {f : α → β} : (l.set i a).map f = (l.map f).set i (f a) := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem set_getElem_self : {l : List α} → {i : Nat} → (h : i < l.length) → l.set i l[i] = l
  | _ :: _, 0, _ => rfl
  | a :: l, _ + 1, _ => congrArg (cons a) (set_getElem_self (l := l) _)
theorem set_eq_of_length_le : {l : List α} → {i : Nat} → l.length ≤ i → {a : α} → l.set i a = l
  | [], _, _, _ => rfl
  | b :: l, _ + 1, h, _ => congrArg (cons b) (set_eq_of_length_le (l := l) (Nat.le_of_succ_le_succ h))
theorem mem_or_eq_of_mem_set (h : a ∈ l.set i b) : a ∈ l ∨ a = b := by
  have ⟨j, hj, e⟩ := getElem_of_mem h
  rw [← e, getElem_set]
  by_cases same : i = j <;> simp [same]
@[simp] theorem length_modify (f : α → α) (l : List α) (i : Nat) : (l.modify i f).length = l.length := by
  induction l generalizing i <;> cases i <;> simp [*, modify]

@[simp] theorem head_cons {h : a :: l ≠ []} : (a :: l).head h = a := rfl
@[simp] theorem head?_nil : ([] : List α).head? = none := rfl
@[simp] theorem head?_cons : (a :: l).head? = some a := rfl
theorem headD_nil : [].headD a = a := rfl
theorem headD_cons : (a :: l).headD b = a := rfl
@[simp] theorem headD_eq_head?_getD : l.headD a = l.head?.getD a := by cases l <;> rfl
theorem head?_eq_getElem? : l.head? = l[0]? := by cases l <;> rfl
@[simp] theorem head?_eq_none_iff : l.head? = none ↔ l = [] := by cases l <;> simp
theorem head?_eq_some_iff : l.head? = some a ↔ ∃ ys, l = a :: ys := by cases l <;> simp
theorem head?_eq_some_head (h : l ≠ []) : l.head? = some (l.head h) := by cases l; contradiction; rfl
@[simp] theorem head_mem (h : l ≠ []) : l.head h ∈ l := by cases l; contradiction; exact .head _
@[simp] theorem head?_map {f : α → β} : (l.map f).head? = l.head?.map f := by cases l <;> rfl
@[simp] theorem head?_append : (l₁ ++ l₂).head? = l₁.head?.or l₂.head? := by cases l₁ <;> rfl
@[simp] theorem tail_nil : ([] : List α).tail = [] := rfl
@[simp] theorem tail_cons : (a :: l).tail = l := rfl
@[simp] theorem tail?_nil : ([] : List α).tail? = none := rfl
@[simp] theorem tail?_cons : (a :: l).tail? = some l := rfl
@[simp] theorem length_tail : l.tail.length = l.length - 1 := by cases l <;> rfl
@[simp] theorem getElem?_tail : l.tail[i]? = l[i + 1]? := by cases l <;> rfl
@[simp] theorem map_tail {f : α → β} : l.tail.map f = (l.map f).tail := by cases l <;> rfl
@[simp] theorem getElem_tail (h : i < l.tail.length) : l.tail[i] = l[i + 1]'(by rw [length_tail] at h; omega) := by
  rw [getElem_eq_iff, getElem?_tail, getElem?_eq_getElem]
theorem head_eq_getElem (h : l ≠ []) : l.head h = l[0]'(length_pos_iff.2 h) := by cases l; contradiction; rfl
theorem mem_of_mem_head? (h : a ∈ l.head?) : a ∈ l := mem_of_getElem? (head?_eq_getElem?.symm.trans h)
theorem mem_of_mem_tail (h : a ∈ l.tail) : a ∈ l := by cases l; exact h; exact .tail _ h
@[simp] theorem cons_head_tail (h : l ≠ []) : l.head h :: l.tail = l := by cases l; contradiction; rfl

@[simp] theorem getLast_singleton (h : [a] ≠ []) : [a].getLast h = a := rfl
@[simp] theorem getLast_cons_cons : (a :: b :: l).getLast (cons_ne_nil _ _) = (b :: l).getLast (cons_ne_nil _ _) := rfl
theorem getLast_cons (h : l ≠ []) : (a :: l).getLast (cons_ne_nil a l) = l.getLast h := by cases l; contradiction; rfl
@[simp] theorem getLast_mem : {l : List α} → (h : l ≠ []) → l.getLast h ∈ l
  | [], h => absurd rfl h
  | [_], _ => .head _
  | _ :: b :: l, _ => .tail _ (getLast_mem (l := b :: l) _)
@[simp] theorem getLast?_nil : ([] : List α).getLast? = none := rfl
@[simp] theorem getLast?_singleton : [a].getLast? = some a := rfl
@[simp] theorem getLast?_cons_cons : (a :: b :: l).getLast? = (b :: l).getLast? := rfl
theorem getLast?_cons : (a :: l).getLast? = some (l.getLast?.getD a) := by cases l <;> rfl
theorem getLast?_eq_some_getLast (h : l ≠ []) : l.getLast? = some (l.getLast h) := by cases l; contradiction; rfl
@[simp] theorem getLast?_eq_none_iff : l.getLast? = none ↔ l = [] := by cases l <;> simp [getLast?_cons]
@[simp] theorem getLast?_append : (l₁ ++ l₂).getLast? = l₂.getLast?.or l₁.getLast? := by
  induction l₁ with
  | nil => simp
  | cons _ _ ih => rw [cons_append, getLast?_cons, getLast?_cons, ih]; cases l₂.getLast? <;> rfl
theorem getLast?_concat : (l ++ [a]).getLast? = some a := getLast?_append
@[simp] theorem getLast_concat {h : l ++ [a] ≠ []} : (l ++ [a]).getLast h = a :=
  Option.some.inj ((getLast?_eq_some_getLast h).symm.trans getLast?_concat)
@[simp] theorem getLast?_reverse : l.reverse.getLast? = l.head? := by cases l <;> simp
@[simp] theorem head?_reverse : l.reverse.head? = l.getLast? := by rw [← getLast?_reverse, reverse_reverse]
@[simp] theorem getLast?_map {f : α → β} : (l.map f).getLast? = l.getLast?.map f := by
  induction l <;> simp [*, getLast?_cons]
theorem getLast?_eq_getElem? : {l : List α} → l.getLast? = l[l.length - 1]?
  | [] | [_] => rfl
  | _ :: b :: l => getLast?_eq_getElem? (l := b :: l)
theorem getLast_eq_getElem (h : l ≠ []) :
    l.getLast h = l[l.length - 1]'(Nat.sub_lt (length_pos_iff.2 h) Nat.one_pos) :=
  Eq.symm <| (getElem_eq_iff _).2 (getLast?_eq_getElem?.symm.trans (getLast?_eq_some_getLast h))
theorem mem_of_getLast? (h : l.getLast? = some a) : a ∈ l := mem_of_getElem? (getLast?_eq_getElem?.symm.trans h)
@[simp] theorem getLastD_eq_getLast? : l.getLastD a = l.getLast?.getD a := rfl

@[simp] theorem dropLast_nil : ([] : List α).dropLast = [] := rfl
@[simp] theorem dropLast_singleton : [a].dropLast = [] := rfl
@[simp] theorem dropLast_cons_cons : (a :: b :: l).dropLast = a :: (b :: l).dropLast := rfl
@[simp] theorem length_dropLast : {xs : List α} → xs.dropLast.length = xs.length - 1
  | [] | [_] => rfl
  | _ :: b :: l => congrArg Nat.succ (length_dropLast (xs := b :: l))
@[simp] theorem dropLast_concat : {l : List α} → (l ++ [b]).dropLast = l
  | [] | [_] => rfl
  | a :: c :: l => congrArg (cons a) (dropLast_concat (l := c :: l))
theorem dropLast_concat_getLast : {l : List α} → (h : l ≠ []) → l.dropLast ++ [l.getLast h] = l
  | [], h => absurd rfl h
  | [_], _ => rfl
  | a :: b :: l, _ => congrArg (cons a) (dropLast_concat_getLast (l := b :: l) _)

@[simp] theorem eraseIdx_nil : ([] : List α).eraseIdx i = [] := rfl
@[simp] theorem eraseIdx_cons_zero : (a :: l).eraseIdx 0 = l := rfl
@[simp] theorem eraseIdx_cons_succ : (a :: l).eraseIdx (i + 1) = a :: l.eraseIdx i := rfl
theorem length_eraseIdx_of_lt : {l : List α} → {i : Nat} → i < l.length → (l.eraseIdx i).length = l.length - 1
  | _ :: _, 0, _ => rfl
  | _ :: l, _ + 1, h =>
    have h := Nat.le_of_succ_le_succ h
    (congrArg (· + 1) (length_eraseIdx_of_lt (l := l) h)).trans (Nat.sub_add_cancel (Nat.zero_lt_of_lt h))
@[simp] theorem insertIdx_zero : l.insertIdx 0 a = a :: l := by cases l <;> rfl
@[simp] theorem insertIdx_succ_nil : [].insertIdx (i + 1) a = [] := rfl
@[simp] theorem insertIdx_succ_cons : (b :: l).insertIdx (i + 1) a = b :: l.insertIdx i a := rfl

theorem getElem_cons (w : i < (a :: l).length) :
    (a :: l)[i] = if h : i = 0 then a else l[i - 1]'(by rw [length_cons] at w; omega) := by
  cases i <;> simp
theorem mem_iff_get : a ∈ l ↔ ∃ n, get l n = a :=
  mem_iff_getElem.trans ⟨fun ⟨i, h, e⟩ => ⟨⟨i, h⟩, e⟩, fun ⟨i, e⟩ => ⟨i.1, i.2, e⟩⟩
theorem ext_get (hl : length l₁ = length l₂) (h : ∀ n h₁ h₂, get l₁ ⟨n, h₁⟩ = get l₂ ⟨n, h₂⟩) : l₁ = l₂ :=
  ext_getElem hl h
theorem set_comm (a b : α) (h : i ≠ j) : (l.set i a).set j b = (l.set j b).set i a := by
  induction l generalizing i j with
  | nil => rfl
  | cons x l ih => cases i <;> cases j <;> simp_all

end List
