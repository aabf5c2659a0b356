/-! Zipping, and lists of consecutive numbers. -/

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {a : α} {b : β} {l l₁ : List α} {l₂ : List β} {f : α → β → γ} {i m n s : Nat}

@[simp] theorem zipWith_nil_left : zipWith f [] l₂ = [] := rfl
@[simp] theorem zipWith_nil_right : zipWith f l [] = [] := by cases l <;> rfl
@[simp] theorem zipWith_cons_cons : zipWith f (a :: l₁) (b :: l₂) = f a b :: zipWith f l₁ l₂ := rfl
@[simp] theorem length_zipWith : (zipWith f l₁ l₂).length = min l₁.length l₂.length := by
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [*, Nat.succ_min_succ]
@[simp] theorem map_zipWith {δ : Type _} {g : γ → δ} :
    map g (zipWith f l₁ l₂) = zipWith (fun x y => g (f x y)) l₁ l₂ := by
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [*]
theorem zipWith_comm : zipWith f l₁ l₂ = zipWith (fun b a => f a b) l₂ l₁ := by
  induction l₁ generalizing l₂ with
  | nil => cases l₂ <;> rfl
  | cons _ _ ih => cases l₂; rfl; exact congrArg (cons _) ih
@[simp] theorem getElem_zipWith : {l₁ : List α} → {l₂ : List β} → {i : Nat} → {h : i < (zipWith f l₁ l₂).length} →
    (zipWith f l₁ l₂)[i] = f (l₁[i]'(Nat.le_trans (length_zipWith ▸ h) (Nat.min_le_left ..)))
      (l₂[i]'(Nat.le_trans (length_zipWith ▸ h) (Nat.min_le_right ..)))
  | [], _, _, h | _ :: _, [], _, h => absurd h (Nat.not_lt_zero _)
  | _ :: _, _ :: _, 0, _ => rfl
  | _ :: l₁, _ :: l₂, _ + 1, _ => getElem_zipWith (l₁ := l₁) (l₂ := l₂)

theorem zip_eq_zipWith : zip l₁ l₂ = zipWith Prod.mk l₁ l₂ := rfl
@[simp] theorem zip_nil_left : zip ([] : List α) l₂ = [] := rfl
@[simp] theorem zip_nil_right : zip l ([] : List β) = [] := zipWith_nil_right
@[simp] theorem zip_cons_cons : zip (a :: l₁) (b :: l₂) = (a, b) :: zip l₁ l₂ := rfl
@[simp] theorem length_zip : (zip l₁ l₂).length = min l₁.length l₂.length := length_zipWith
theorem zip_map {δ : Type _} {f : α → γ} {g : β → δ} : zip (l₁.map f) (l₂.map g) = (zip l₁ l₂).map (Prod.map f g) := by
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [*]
theorem map_fst_zip : {l₁ : List α} → {l₂ : List β} → l₁.length ≤ l₂.length → map Prod.fst (zip l₁ l₂) = l₁
  | [], _, _ => rfl
  | a :: _, _ :: _, h => congrArg (cons a) (map_fst_zip (Nat.le_of_succ_le_succ h))
theorem map_snd_zip : {l₁ : List α} → {l₂ : List β} → l₂.length ≤ l₁.length → map Prod.snd (zip l₁ l₂) = l₂
  | [], [], _ | _ :: _, [], _ => rfl
  | _ :: _, b :: _, h => congrArg (cons b) (map_snd_zip (Nat.le_of_succ_le_succ h))
theorem of_mem_zip : {l₁ : List α} → {l₂ : List β} → (a, b) ∈ zip l₁ l₂ → a ∈ l₁ ∧ b ∈ l₂
  | [], _, h | _ :: _, [], h => absurd h not_mem_nil
  | _ :: _, _ :: _, h => (mem_cons.1 h).elim (fun e => by cases e; exact ⟨.head _, .head _⟩)
    fun h => ⟨.tail _ (of_mem_zip h).1, .tail _ (of_mem_zip h).2⟩

@[simp] theorem unzip_nil : unzip ([] : List (α × β)) = ([], []) := rfl
@[simp] theorem unzip_cons {h : α × β} {t : List (α × β)} : (h :: t).unzip = (h.1 :: t.unzip.1, h.2 :: t.unzip.2) := rfl
@[simp] theorem unzip_fst {l : List (α × β)} : l.unzip.1 = l.map Prod.fst := by induction l <;> simp [*]
@[simp] theorem unzip_snd {l : List (α × β)} : l.unzip.2 = l.map Prod.snd := by induction l <;> simp [*]
theorem unzip_eq_map {l : List (α × β)} : l.unzip = (l.map Prod.fst, l.map Prod.snd) := Prod.ext unzip_fst unzip_snd
theorem zip_unzip : (l : List (α × β)) → zip l.unzip.1 l.unzip.2 = l
  | [] => rfl
  | p :: l => congrArg (cons p) (zip_unzip l)
theorem unzip_zip (h : l₁.length = l₂.length) : (zip l₁ l₂).unzip = (l₁, l₂) := by
  rw [unzip_eq_map, map_fst_zip (Nat.le_of_eq h), map_snd_zip (Nat.le_of_eq h.symm)]

@[simp] theorem zipIdx_nil : ([] : List α).zipIdx i = [] := rfl
@[simp] theorem zipIdx_cons : (a :: l).zipIdx i = (a, i) :: l.zipIdx (i + 1) := rfl
@[simp] theorem length_zipIdx : (l.zipIdx i).length = l.length := by induction l generalizing i <;> simp [*]
@[simp] theorem length_mapIdx {f : Nat → α → β} : (l.mapIdx f).length = l.length := (length_map _).trans length_zipIdx

@[simp] theorem range'_zero {step : Nat} : range' s 0 step = [] := rfl
@[simp] theorem range'_one {step : Nat} : range' s 1 step = [s] := rfl
theorem range'_succ {step : Nat} : range' s (n + 1) step = s :: range' (s + step) n step := rfl
@[simp] theorem length_range' {step : Nat} : (range' s n step).length = n := by
  induction n generalizing s <;> simp [*, range'_succ]

theorem range_loop_eq_append : (n : Nat) → (above : List Nat) → range.loop n above = range n ++ above
  | 0, _ => rfl
  | n + 1, above => by
    show range.loop n (n :: above) = range.loop n [n] ++ above
    rw [range_loop_eq_append n, range_loop_eq_append n, append_assoc]; rfl
@[simp] theorem range_zero : range 0 = [] := rfl
@[simp] theorem range_one : range 1 = [0] := rfl
theorem range_succ : range (n + 1) = range n ++ [n] := range_loop_eq_append n [n]
@[simp] theorem length_range : (range n).length = n := by induction n <;> simp [*, range_succ]
@[simp] theorem range_eq_nil : range n = [] ↔ n = 0 := by rw [← length_eq_zero_iff, length_range]
@[simp] theorem mem_range : m ∈ range n ↔ m < n := by
  induction n with
  | zero => simp
  | succ n ih => rw [range_succ, mem_append, ih, mem_singleton, Nat.lt_succ_iff_lt_or_eq]
theorem not_mem_range_self : n ∉ range n := mt mem_range.1 (Nat.lt_irrefl n)
theorem self_mem_range_succ : n ∈ range (n + 1) := mem_range.2 .refl
theorem range_add : range (n + m) = range n ++ (range m).map (n + ·) := by
  induction m <;> simp [*, ← Nat.add_assoc, range_succ]
theorem range_succ_eq_map : range (n + 1) = 0 :: (range n).map Nat.succ := by
  rw [Nat.add_comm, range_add]; exact congrArg (cons 0) (map_congr_left fun a _ => Nat.add_comm 1 a)
theorem range'_eq_map_range : range' s n = (range n).map (s + ·) := by
  induction n generalizing s with
  | zero => rfl
  | succ n ih =>
    rw [range'_succ, ih, range_succ_eq_map, map_cons, map_map]
    exact congrArg (cons s) (map_congr_left fun a _ => Nat.succ_add s a)
theorem range_eq_range' : range n = range' 0 n := by simp [range'_eq_map_range]
@[simp] theorem mem_range'_1 : m ∈ range' s n ↔ s ≤ m ∧ m < s + n := by
  rw [range'_eq_map_range, mem_map]
  exact ⟨fun ⟨_, h, e⟩ => e ▸ ⟨Nat.le_add_right .., Nat.add_lt_add_left (mem_range.1 h) s⟩,
    fun h => ⟨m - s, mem_range.2 (Nat.sub_lt_left_of_lt_add h.1 h.2), Nat.add_sub_cancel' h.1⟩⟩
@[simp] theorem getElem?_range (h : i < n) : (range n)[i]? = some i := by
  induction h with
  | refl => rw [range_succ, getElem?_append_right (Nat.le_of_eq length_range), length_range, Nat.sub_self]; rfl
  | step h ih => rw [range_succ, getElem?_append_left (length_range.symm ▸ h), ih]
@[simp] theorem getElem_range (h : i < (range n).length) : (range n)[i] = i :=
  (getElem_eq_iff h).2 (getElem?_range (length_range (n := n) ▸ h))

@[simp] theorem length_ofFn {f : Fin n → α} : (ofFn f).length = n :=
  have loop (i : Nat) : ∀ h above, (ofFn.loop f i h above).length = above.length + i := by
    induction i with
    | zero => exact fun _ _ => rfl
    | succ i ih => exact fun _ _ => (ih ..).trans (Nat.succ_add ..)
  (loop ..).trans (Nat.zero_add n)
@[simp] theorem length_finRange : (finRange n).length = n := length_ofFn
theorem getElem?_ofFn_loop {f : Fin n → α} : (i : Nat) → (h : i ≤ n) → (above : List α) → (j : Nat) →
    (ofFn.loop f i h above)[j]? = if lt : j < i then some (f ⟨j, Nat.le_trans lt h⟩) else above[j - i]?
  | 0, _, _, _ => rfl
  | i + 1, h, above, j => by
    refine (getElem?_ofFn_loop i _ _ j).trans ?_
    rcases Nat.lt_trichotomy j i with lt | rfl | gt
    · rw [dif_pos lt, dif_pos (show j < i + 1 from Nat.le_succ_of_le lt)]
    · rw [dif_neg (Nat.lt_irrefl _), dif_pos (Nat.lt_succ_self _), Nat.sub_self]; rfl
    · rw [dif_neg (by omega), dif_neg (by omega), getElem?_cons, if_neg (by omega), Nat.sub_sub]
@[simp] theorem getElem_ofFn {f : Fin n → α} (h : i < (ofFn f).length) :
    (ofFn f)[i] = f ⟨i, Nat.lt_of_lt_of_eq h length_ofFn⟩ :=
  (getElem_eq_iff h).2 ((getElem?_ofFn_loop ..).trans (dif_pos (Nat.lt_of_lt_of_eq h length_ofFn)))
@[simp] theorem mem_finRange (x : Fin n) : x ∈ finRange n :=
  mem_iff_getElem.2 ⟨x.val, length_finRange.symm ▸ x.isLt, getElem_ofFn _⟩

@[simp] theorem getElem_zip {h : i < (zip l₁ l₂).length} :
    (zip l₁ l₂)[i] = (l₁[i]'(by rw [length_zip] at h; omega), l₂[i]'(by rw [length_zip] at h; omega)) := getElem_zipWith
@[simp] theorem getElem?_zipIdx {j : Nat} : (l.zipIdx i)[j]? = l[j]?.map fun a => (a, i + j) := by
  induction l generalizing i j with
  | nil => rfl
  | cons _ _ ih => cases j <;> simp [ih, Nat.add_assoc, Nat.add_comm 1]
@[simp] theorem getElem?_mapIdx {f : Nat → α → β} : (l.mapIdx f)[i]? = l[i]?.map (f i) := by
  rw [mapIdx, getElem?_map, getElem?_zipIdx, Nat.zero_add]; cases l[i]? <;> rfl
@[simp] theorem getElem_mapIdx {f : Nat → α → β} {h : i < (l.mapIdx f).length} :
    (l.mapIdx f)[i] = f i (l[i]'(length_mapIdx ▸ h)) := by
  rw [getElem_eq_iff, getElem?_mapIdx, getElem?_eq_getElem]; rfl

end List
