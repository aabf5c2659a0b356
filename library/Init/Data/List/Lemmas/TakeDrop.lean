/-! Cutting a list in two, by position or by a test. -/

namespace List

variable {α : Type u} {β : Type v} {a : α} {l l₁ l₂ : List α} {i j n : Nat} {p : α → Bool}

@[simp] theorem take_zero : l.take 0 = [] := rfl
@[simp] theorem take_nil : ([] : List α).take i = [] := by cases i <;> rfl
@[simp] theorem take_succ_cons : (a :: l).take (i + 1) = a :: l.take i := rfl
@[simp] theorem drop_zero : l.drop 0 = l := rfl
@[simp] theorem drop_nil : ([] : List α).drop i = [] := by cases i <;> rfl
@[simp] theorem drop_succ_cons : (a :: l).drop (i + 1) = l.drop i := rfl
@[simp] theorem drop_one : l.drop 1 = l.tail := by cases l <;> rfl
@[simp] theorem splitAt_eq : l.splitAt i = (l.take i, l.drop i) := rfl
@[simp] theorem take_append_drop : (i : Nat) → (l : List α) → l.take i ++ l.drop i = l
  | 0, _ | _ + 1, [] => rfl
  | i + 1, a :: l => congrArg (cons a) (take_append_drop i l)
@[simp] theorem length_take : (l.take i).length = min i l.length := by
  induction l generalizing i <;> cases i <;> simp [*, Nat.succ_min_succ]
@[simp] theorem length_drop : (l.drop i).length = l.length - i := by
  induction l generalizing i <;> cases i <;> simp [*, Nat.add_sub_add_right]
theorem length_take_le (i : Nat) (l : List α) : (l.take i).length ≤ i := length_take ▸ Nat.min_le_left ..
theorem length_take_le' (i : Nat) (l : List α) : (l.take i).length ≤ l.length := length_take ▸ Nat.min_le_right ..
theorem length_take_of_le (h : i ≤ l.length) : (l.take i).length = i := length_take.trans (Nat.min_eq_left h)
@[simp] theorem drop_eq_nil_iff : l.drop i = [] ↔ l.length ≤ i := by
  rw [← length_eq_zero_iff, length_drop, Nat.sub_eq_zero_iff_le]
@[simp] theorem take_eq_nil_iff : l.take i = [] ↔ i = 0 ∨ l = [] := by cases l <;> cases i <;> simp
theorem drop_of_length_le (h : l.length ≤ i) : l.drop i = [] := drop_eq_nil_iff.2 h
theorem drop_eq_nil_of_le (h : l.length ≤ i) : l.drop i = [] := drop_eq_nil_iff.2 h
theorem take_of_length_le (h : l.length ≤ i) : l.take i = l := by
  have whole := take_append_drop i l
  rw [drop_of_length_le h, append_nil] at whole; exact whole
@[simp] theorem take_length : l.take l.length = l := take_of_length_le .refl
@[simp] theorem drop_length : l.drop l.length = [] := drop_of_length_le .refl
@[simp] theorem drop_drop : (l.drop j).drop i = l.drop (j + i) := by
  rw [Nat.add_comm]; induction l generalizing j <;> cases j <;> simp [*, ← Nat.add_assoc]
theorem take_take : (l.take j).take i = l.take (min i j) := by
  induction l generalizing i j <;> cases i <;> cases j <;> simp [*, Nat.succ_min_succ]
theorem take_drop : (l.drop j).take i = (l.take (j + i)).drop j := by
  rw [Nat.add_comm]; induction l generalizing j <;> cases j <;> simp [*, ← Nat.add_assoc]
theorem drop_take : (l.take j).drop i = (l.drop i).take (j - i) := by
  induction l generalizing i j <;> cases i <;> cases j <;> simp [*, Nat.add_sub_add_right]
theorem take_add : l.take (i + j) = l.take i ++ (l.drop i).take j := by
  rw [Nat.add_comm]; induction l generalizing i <;> cases i <;> simp [*, ← Nat.add_assoc]
theorem take_add_one : l.take (i + 1) = l.take i ++ l[i]?.toList := by
  induction l generalizing i with
  | nil => simp
  | cons a _ ih => cases i; rfl; exact congrArg (cons a) ih
theorem take_succ : l.take (i + 1) = l.take i ++ l[i]?.toList := take_add_one
theorem take_append : (l₁ ++ l₂).take i = l₁.take i ++ l₂.take (i - l₁.length) := by
  induction l₁ generalizing i <;> cases i <;> simp [*, Nat.add_sub_add_right]
theorem drop_append : (l₁ ++ l₂).drop i = l₁.drop i ++ l₂.drop (i - l₁.length) := by
  induction l₁ generalizing i <;> cases i <;> simp [*, Nat.add_sub_add_right]
theorem take_append_of_le_length (h : i ≤ l₁.length) : (l₁ ++ l₂).take i = l₁.take i := by
  rw [take_append, Nat.sub_eq_zero_of_le h, take_zero, append_nil]
theorem drop_append_of_le_length (h : i ≤ l₁.length) : (l₁ ++ l₂).drop i = l₁.drop i ++ l₂ := by
  rw [drop_append, Nat.sub_eq_zero_of_le h, drop_zero]
theorem take_left : (l₁ ++ l₂).take l₁.length = l₁ := by simp [take_append]
theorem drop_left : (l₁ ++ l₂).drop l₁.length = l₂ := by simp [drop_append]
@[simp] theorem take_left' (h : l₁.length = i) : (l₁ ++ l₂).take i = l₁ := h ▸ take_left
@[simp] theorem drop_left' (h : l₁.length = i) : (l₁ ++ l₂).drop i = l₂ := h ▸ drop_left
@[simp] theorem map_take {f : α → β} : (l.take i).map f = (l.map f).take i := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem map_drop {f : α → β} : (l.drop i).map f = (l.map f).drop i := by
  induction l generalizing i <;> cases i <;> simp [*]
@[simp] theorem take_replicate : (replicate n a).take i = replicate (min i n) a := by
  induction n generalizing i <;> cases i <;> simp [*, replicate_succ, Nat.succ_min_succ]
@[simp] theorem drop_replicate : (replicate n a).drop i = replicate (n - i) a := by
  induction n generalizing i <;> cases i <;> simp [*, replicate_succ, Nat.add_sub_add_right]
theorem mem_of_mem_take (h : a ∈ l.take i) : a ∈ l := take_append_drop i l ▸ mem_append_left _ h
theorem mem_of_mem_drop (h : a ∈ l.drop i) : a ∈ l := take_append_drop i l ▸ mem_append_right _ h
@[simp] theorem getElem?_drop : (l.drop i)[j]? = l[i + j]? := by
  rw [Nat.add_comm]; induction l generalizing i <;> cases i <;> simp [*, ← Nat.add_assoc]
@[simp] theorem getElem?_take_of_lt : {l : List α} → {i j : Nat} → i < j → (l.take j)[i]? = l[i]?
  | [], _, _ + 1, _ | _ :: _, 0, _ + 1, _ => rfl
  | _ :: l, _ + 1, _ + 1, h => getElem?_take_of_lt (l := l) (Nat.le_of_succ_le_succ h)
theorem getElem?_take : (l.take j)[i]? = if i < j then l[i]? else none := by
  by_cases h : i < j
  · rw [if_pos h, getElem?_take_of_lt h]
  · rw [if_neg h, getElem?_eq_none (Nat.le_trans (length_take_le ..) (Nat.le_of_not_lt h))]
@[simp] theorem getElem_take {h : i < (l.take j).length} :
    (l.take j)[i] = l[i]'(Nat.le_trans h (length_take_le' ..)) := by
  rw [getElem_eq_iff, getElem?_take_of_lt (Nat.le_trans h (length_take_le ..)), getElem?_eq_getElem]
@[simp] theorem getElem_drop {h : j < (l.drop i).length} :
    (l.drop i)[j] = l[i + j]'(Nat.add_comm j i ▸ Nat.add_lt_of_lt_sub (length_drop ▸ h)) := by
  rw [getElem_eq_iff, getElem?_drop, getElem?_eq_getElem]
theorem drop_eq_getElem_cons : {l : List α} → {i : Nat} → (h : i < l.length) → l.drop i = l[i] :: l.drop (i + 1)
  | _ :: _, 0, _ => rfl
  | _ :: l, _ + 1, _ => drop_eq_getElem_cons (l := l) _
@[simp] theorem getElem_cons_drop (h : i < l.length) : l[i] :: l.drop (i + 1) = l.drop i :=
  (drop_eq_getElem_cons h).symm
@[simp] theorem head?_drop : (l.drop i).head? = l[i]? := head?_eq_getElem?.trans getElem?_drop
@[simp] theorem tail_drop : (l.drop i).tail = l.drop (i + 1) := drop_one.symm.trans drop_drop
theorem take_succ_eq_append_getElem (h : i < l.length) : l.take (i + 1) = l.take i ++ [l[i]] := by
  rw [take_add_one, getElem?_eq_getElem h]; rfl
@[simp] theorem take_append_getElem (h : i < l.length) : l.take i ++ [l[i]] = l.take (i + 1) :=
  (take_succ_eq_append_getElem h).symm
theorem take_reverse : l.reverse.take i = (l.drop (l.length - i)).reverse := by
  have parts : l.reverse = (l.drop (l.length - i)).reverse ++ (l.take (l.length - i)).reverse := by
    rw [← reverse_append, take_append_drop]
  by_cases h : i ≤ l.length
  · rw [parts, take_left' (by rw [length_reverse, length_drop]; omega)]
  · rw [take_of_length_le (by rw [length_reverse]; omega), show l.length - i = 0 by omega]; rfl
theorem drop_reverse : l.reverse.drop i = (l.take (l.length - i)).reverse :=
  append_cancel_left (as := l.reverse.take i) (by rw [take_append_drop, take_reverse, ← reverse_append, take_append_drop])
theorem eraseIdx_eq_take_drop_succ (l : List α) (i : Nat) : l.eraseIdx i = l.take i ++ l.drop (i + 1) := by
  induction l generalizing i <;> cases i <;> simp [*]
theorem dropLast_eq_take : {l : List α} → l.dropLast = l.take (l.length - 1)
  | [] | [_] => rfl
  | a :: b :: l => congrArg (cons a) (dropLast_eq_take (l := b :: l))

@[simp] theorem takeWhile_nil : takeWhile p [] = [] := rfl
@[simp] theorem dropWhile_nil : dropWhile p [] = [] := rfl
theorem takeWhile_cons : (a :: l).takeWhile p = if p a then a :: l.takeWhile p else [] := by
  rw [takeWhile]; cases p a <;> rfl
theorem dropWhile_cons : (a :: l).dropWhile p = if p a then l.dropWhile p else a :: l := by
  rw [dropWhile]; cases p a <;> rfl
@[simp] theorem takeWhile_cons_of_pos (h : p a = true) : (a :: l).takeWhile p = a :: l.takeWhile p :=
  takeWhile_cons.trans (if_pos h)
@[simp] theorem takeWhile_cons_of_neg (h : ¬p a = true) : (a :: l).takeWhile p = [] := takeWhile_cons.trans (if_neg h)
@[simp] theorem dropWhile_cons_of_pos (h : p a = true) : (a :: l).dropWhile p = l.dropWhile p :=
  dropWhile_cons.trans (if_pos h)
@[simp] theorem dropWhile_cons_of_neg (h : ¬p a = true) : (a :: l).dropWhile p = a :: l :=
  dropWhile_cons.trans (if_neg h)
@[simp] theorem takeWhile_append_dropWhile : l.takeWhile p ++ l.dropWhile p = l := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]

@[simp] theorem getElem_dropLast (h : i < l.dropLast.length) :
    l.dropLast[i] = l[i]'(Nat.lt_of_lt_of_le h (length_dropLast ▸ Nat.sub_le ..)) := by
  simp only [dropLast_eq_take, getElem_take]

end List
