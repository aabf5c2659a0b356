/-! Facts about arrays, each from the fact about the list inside. -/

variable {α : Type u} {β : Type v} {γ : Type w} {a b : α} {xs ys zs : Array α} {l l₁ l₂ : List α} {i j n : Nat} {p : α → Bool}

namespace Array

theorem ext' (h : xs.toList = ys.toList) : xs = ys := congrArg mk h
theorem toList_inj : xs.toList = ys.toList ↔ xs = ys := ⟨ext', congrArg toList⟩
@[simp] theorem toArray_toList : xs.toList.toArray = xs := rfl
@[simp] theorem length_toList : xs.toList.length = xs.size := rfl
theorem size_eq_length_toList : xs.size = xs.toList.length := rfl
@[simp] theorem getElem_toList (h : i < xs.size) : xs.toList[i] = xs[i] := rfl

instance : LawfulGetElem (Array α) Nat α fun xs i => i < xs.size where
  getElem?_def xs i _ := by
    by_cases h : i < xs.size
    · rw [dif_pos h]; exact dif_pos h
    · rw [dif_neg h]; exact dif_neg h
  getElem!_def xs i := by
    by_cases h : i < xs.size
    · rw [show xs[i]? = some xs[i] from dif_pos h]; exact dif_pos h
    · rw [show xs[i]? = none from dif_neg h]; exact dif_neg h

@[simp] theorem getElem?_eq_getElem (h : i < xs.size) : xs[i]? = some xs[i] := dif_pos h
@[simp] theorem getElem?_toList : xs.toList[i]? = xs[i]? := getElem?_def xs.toList i
theorem getElem?_eq_none (h : xs.size ≤ i) : xs[i]? = none := dif_neg (Nat.not_lt.2 h)
@[simp] theorem getElem?_eq_none_iff : xs[i]? = none ↔ xs.size ≤ i :=
  getElem?_toList (xs := xs) ▸ List.getElem?_eq_none_iff
theorem getElem?_eq_some_iff : xs[i]? = some a ↔ ∃ h : i < xs.size, xs[i] = a := by
  rw [← getElem?_toList]; exact List.getElem?_eq_some_iff
@[simp] theorem getD_eq_getD_getElem? : xs.getD i a = xs[i]?.getD a := by
  by_cases h : i < xs.size
  · rw [getElem?_pos xs i h]; exact dif_pos h
  · rw [getElem?_neg xs i h]; exact dif_neg h
theorem getElem!_eq_getD [Inhabited α] : xs[i]! = xs.getD i default := rfl
@[ext] theorem ext (h₁ : xs.size = ys.size) (h₂ : ∀ (i : Nat) (hi₁ : i < xs.size) (hi₂ : i < ys.size), xs[i] = ys[i]) :
    xs = ys :=
  ext' (List.ext_getElem h₁ h₂)
theorem ext_getElem? (h : ∀ i : Nat, xs[i]? = ys[i]?) : xs = ys :=
  ext' (List.ext_getElem? fun i => by rw [getElem?_toList, getElem?_toList, h])

theorem size_empty : (#[] : Array α).size = 0 := rfl
@[simp] theorem empty_eq : (∅ : Array α) = #[] := rfl
@[simp] theorem emptyWithCapacity_eq : (emptyWithCapacity n : Array α) = #[] := rfl
@[simp] theorem mkEmpty_eq : (mkEmpty n : Array α) = #[] := rfl
@[simp] theorem toList_eq_nil_iff : xs.toList = [] ↔ xs = #[] := toList_inj (ys := #[])
@[simp] theorem size_eq_zero_iff : xs.size = 0 ↔ xs = #[] := List.length_eq_zero_iff.trans toList_eq_nil_iff
theorem eq_empty_of_size_eq_zero (h : xs.size = 0) : xs = #[] := size_eq_zero_iff.1 h
theorem size_pos_iff : 0 < xs.size ↔ xs ≠ #[] := List.length_pos_iff.trans (not_congr toList_eq_nil_iff)
@[simp] theorem isEmpty_iff : xs.isEmpty = true ↔ xs = #[] := decide_eq_true_iff.trans size_eq_zero_iff

@[simp] theorem toList_push : (xs.push a).toList = xs.toList ++ [a] := List.concat_eq_append
@[simp] theorem size_push (v : α) : (xs.push v).size = xs.size + 1 := List.length_concat
theorem push_eq_append : xs.push a = xs ++ #[a] := ext' toList_push
theorem getElem?_push_size : (xs.push a)[xs.size]? = some a := by
  rw [← getElem?_toList, toList_push]; exact List.getElem?_concat_length
@[simp] theorem getElem_push_eq : (xs.push a)[xs.size]'(size_push a ▸ Nat.lt_succ_self _) = a :=
  Option.some.inj ((getElem?_eq_getElem _).symm.trans getElem?_push_size)
theorem getElem_push_lt (h : i < xs.size) : (xs.push a)[i]'(size_push a ▸ Nat.le_succ_of_le h) = xs[i] :=
  (List.getElem_eq_iff (l := (xs.push a).toList) _).2 <| by
    rw [toList_push, List.getElem?_append_left h]; exact List.getElem?_eq_getElem h
theorem getElem_push (h : i < (xs.push a).size) : (xs.push a)[i] = if h : i < xs.size then xs[i] else a := by
  by_cases lt : i < xs.size
  · rw [dif_pos lt, getElem_push_lt lt]
  · rw [dif_neg lt]
    have last : i = xs.size := Nat.le_antisymm (Nat.le_of_lt_succ (size_push a ▸ h :)) (Nat.le_of_not_lt lt)
    subst last; exact getElem_push_eq
@[simp] theorem toList_pop : xs.pop.toList = xs.toList.dropLast := rfl
@[simp] theorem size_pop : xs.pop.size = xs.size - 1 := List.length_dropLast
@[simp] theorem pop_push : (xs.push a).pop = xs := ext' (by rw [toList_pop, toList_push, List.dropLast_concat])
@[simp] theorem back?_push : (xs.push a).back? = some a := by rw [back?, size_push]; exact getElem?_push_size

@[simp] theorem toList_set (h : i < xs.size) : (xs.set i a).toList = xs.toList.set i a := rfl
@[simp] theorem size_set (h : i < xs.size) : (xs.set i a).size = xs.size := List.length_set
@[simp] theorem getElem_set_self (h : i < xs.size) {h' : i < (xs.set i a).size} : (xs.set i a)[i] = a :=
  List.getElem_set_self h'
@[simp] theorem getElem_set_ne (h' : i < xs.size) (pj : j < xs.size) (h : i ≠ j) :
    (xs.set i a)[j]'((size_set h').symm ▸ pj) = xs[j] := List.getElem_set_ne h _
theorem getElem_set (h' : i < xs.size) (h : j < (xs.set i a).size) :
    (xs.set i a)[j] = if i = j then a else xs[j]'(size_set h' ▸ h) := List.getElem_set h
@[simp] theorem set!_eq_setIfInBounds : xs.set! i a = xs.setIfInBounds i a := rfl
@[simp] theorem toList_setIfInBounds : (xs.setIfInBounds i a).toList = xs.toList.set i a := by
  unfold setIfInBounds
  by_cases h : i < xs.size
  · rw [dif_pos h]; rfl
  · rw [dif_neg h, List.set_eq_of_length_le (Nat.le_of_not_lt h)]
@[simp] theorem size_setIfInBounds : (xs.setIfInBounds i a).size = xs.size :=
  (congrArg List.length toList_setIfInBounds).trans List.length_set
theorem getElem?_setIfInBounds :
    (xs.setIfInBounds i a)[j]? = if i = j then if i < xs.size then some a else none else xs[j]? := by
  rw [← getElem?_toList, toList_setIfInBounds, List.getElem?_set, getElem?_toList]
@[simp] theorem getElem_setIfInBounds_self (h : i < (xs.setIfInBounds i a).size) : (xs.setIfInBounds i a)[i] = a :=
  Option.some.inj (by rw [← getElem?_eq_getElem, getElem?_setIfInBounds, if_pos rfl, if_pos (size_setIfInBounds ▸ h)])
@[simp] theorem getElem?_setIfInBounds_ne (h : i ≠ j) : (xs.setIfInBounds i a)[j]? = xs[j]? :=
  getElem?_setIfInBounds.trans (if_neg h)
theorem size_set! (xs : Array α) (i : Nat) (a : α) : (xs.set! i a).size = xs.size := size_setIfInBounds
@[simp] theorem getElem_setIfInBounds_ne (hj : j < xs.size) (h : i ≠ j) :
    (xs.setIfInBounds i a)[j]'(by rwa [size_setIfInBounds]) = xs[j] :=
  Option.some.inj (by rw [← getElem?_eq_getElem, getElem?_setIfInBounds_ne h, getElem?_eq_getElem])
theorem getElem_setIfInBounds (hj : j < xs.size) :
    (xs.setIfInBounds i a)[j]'(by rwa [size_setIfInBounds]) = if i = j then a else xs[j] := by
  split <;> simp_all
@[simp] theorem size_swap {hi : i < xs.size} {hj : j < xs.size} : (xs.swap i j hi hj).size = xs.size :=
  List.length_set.trans List.length_set
@[simp] theorem size_modify {f : α → α} : (xs.modify i f).size = xs.size := by
  unfold modify
  by_cases h : i < xs.size
  · rw [dif_pos h, size_set]
  · rw [dif_neg h]
theorem getElem_modify {f : α → α} (h : i < (xs.modify j f).size) :
    (xs.modify j f)[i] = if j = i then f (xs[i]'(size_modify ▸ h)) else xs[i]'(size_modify ▸ h) := by
  have inside : i < xs.size := size_modify ▸ h
  by_cases lt : j < xs.size
  · simp only [modify, dif_pos lt, getElem_set]; split <;> simp [*]
  · simp only [modify, dif_neg lt, if_neg (show j ≠ i by omega)]

@[simp] theorem toList_append : (xs ++ ys).toList = xs.toList ++ ys.toList := rfl
@[simp] theorem size_append : (xs ++ ys).size = xs.size + ys.size := List.length_append
@[simp] theorem append_empty : xs ++ #[] = xs := ext' (List.append_nil _)
@[simp] theorem empty_append : #[] ++ xs = xs := rfl
@[simp] theorem append_assoc : xs ++ ys ++ zs = xs ++ (ys ++ zs) := ext' (List.append_assoc ..)
@[simp] theorem append_push : xs ++ ys.push a = (xs ++ ys).push a := by
  rw [push_eq_append, push_eq_append, append_assoc]
@[simp] theorem append_singleton : xs ++ #[a] = xs.push a := push_eq_append.symm
@[simp] theorem getElem_append_left {h : i < (xs ++ ys).size} (hlt : i < xs.size) : (xs ++ ys)[i] = xs[i] :=
  List.getElem_append_left hlt

@[simp] theorem toList_replicate : (replicate n a).toList = List.replicate n a := rfl
@[simp] theorem size_replicate : (replicate n a).size = n := List.length_replicate
@[simp] theorem getElem_replicate (h : i < (replicate n a).size) : (replicate n a)[i] = a := List.getElem_replicate h
@[simp] theorem toList_range : (range n).toList = List.range n := rfl
@[simp] theorem size_range : (range n).size = n := List.length_range
@[simp] theorem getElem_range (h : i < (range n).size) : (range n)[i] = i := List.getElem_range h
@[simp] theorem size_ofFn {f : Fin n → α} : (ofFn f).size = n := List.length_ofFn

@[simp] theorem toList_map {f : α → β} : (xs.map f).toList = xs.toList.map f := rfl
@[simp] theorem size_map {f : α → β} : (xs.map f).size = xs.size := List.length_map f
@[simp] theorem getElem_map (f : α → β) {xs : Array α} {i : Nat} (hi : i < (xs.map f).size) :
    (xs.map f)[i] = f (xs[i]'(size_map ▸ hi)) := List.getElem_map f
@[simp] theorem getElem?_map {f : α → β} : (xs.map f)[i]? = xs[i]?.map f := by
  rw [← getElem?_toList, ← getElem?_toList]; exact List.getElem?_map
@[simp] theorem map_map {f : α → β} {g : β → γ} : (xs.map f).map g = xs.map (g ∘ f) := ext' List.map_map
theorem map_id (xs : Array α) : xs.map id = xs := ext' (List.map_id _)
@[simp] theorem map_id_fun : map (id : α → α) = id := funext map_id
@[simp] theorem map_id_fun' : map (fun a : α => a) = id := map_id_fun
@[simp] theorem map_append {f : α → β} : (xs ++ ys).map f = xs.map f ++ ys.map f := ext' List.map_append
@[simp] theorem map_push {f : α → β} : (xs.push a).map f = (xs.map f).push (f a) := ext' List.map_concat
@[simp] theorem size_mapIdx {f : Nat → α → β} : (xs.mapIdx f).size = xs.size := List.length_mapIdx
@[simp] theorem toList_reverse : xs.reverse.toList = xs.toList.reverse := rfl
@[simp] theorem size_reverse : xs.reverse.size = xs.size := List.length_reverse
@[simp] theorem reverse_reverse (xs : Array α) : xs.reverse.reverse = xs := ext' (List.reverse_reverse _)
@[simp] theorem reverse_append : (xs ++ ys).reverse = ys.reverse ++ xs.reverse := ext' List.reverse_append
@[simp] theorem toList_zipWith {f : α → β → γ} {ys : Array β} :
    (zipWith f xs ys).toList = List.zipWith f xs.toList ys.toList :=
  rfl
@[simp] theorem size_zipWith {f : α → β → γ} {ys : Array β} : (zipWith f xs ys).size = min xs.size ys.size :=
  List.length_zipWith
@[simp] theorem toList_zip {ys : Array β} : (xs.zip ys).toList = xs.toList.zip ys.toList := rfl
@[simp] theorem size_zip {ys : Array β} : (xs.zip ys).size = min xs.size ys.size := List.length_zip

@[simp] theorem toList_extract : (xs.extract i j).toList = xs.toList.extract i j := rfl
@[simp] theorem size_extract : (xs.extract i j).size = min j xs.size - i := by
  show (xs.toList.extract i j).length = min j xs.toList.length - i
  rw [← List.length_take, ← List.length_drop, List.drop_take]
@[simp] theorem extract_size : xs.extract 0 xs.size = xs := ext' List.take_length
@[simp] theorem toList_filter : (xs.filter p).toList = xs.toList.filter p := congrArg (·.toList.filter p) extract_size
theorem size_filter_le : (xs.filter p).size ≤ xs.size := by
  rw [size_eq_length_toList, toList_filter]; exact List.length_filter_le ..
@[simp] theorem toList_filterMap {f : α → Option β} : (xs.filterMap f).toList = xs.toList.filterMap f :=
  congrArg (·.toList.filterMap f) extract_size
@[simp] theorem foldl_toList (f : β → α → β) {init : β} {xs : Array α} : xs.toList.foldl f init = xs.foldl f init :=
  congrArg (·.toList.foldl f init) extract_size.symm
@[simp] theorem foldr_toList (f : α → β → β) {init : β} {xs : Array α} : xs.toList.foldr f init = xs.foldr f init :=
  congrArg (·.toList.foldr f init) extract_size.symm
theorem foldl_push {f : β → α → β} {init : β} : (xs.push a).foldl f init = f (xs.foldl f init) a := by
  rw [← foldl_toList, ← foldl_toList, toList_push, List.foldl_append]; rfl
@[simp] theorem foldl_push' {f : β → α → β} {init : β} {stop : Nat} (w : stop = xs.size + 1) :
    (xs.push a).foldl f init 0 stop = f (xs.foldl f init) a := by rw [w, ← size_push a, foldl_push]
theorem foldl_append {f : β → α → β} {init : β} : (xs ++ ys).foldl f init = ys.foldl f (xs.foldl f init) := by
  rw [← foldl_toList, ← foldl_toList, ← foldl_toList, toList_append, List.foldl_append]
@[simp] theorem sum_toList [Add α] [Zero α] : xs.toList.sum = xs.sum := rfl

theorem mem_def : a ∈ xs ↔ a ∈ xs.toList := ⟨Mem.val, Mem.mk⟩
@[simp] theorem mem_toList_iff : a ∈ xs.toList ↔ a ∈ xs := mem_def.symm
theorem not_mem_empty (a : α) : a ∉ #[] := fun h => List.not_mem_nil h.val
@[simp] theorem getElem_mem (h : i < xs.size) : xs[i] ∈ xs := ⟨List.getElem_mem h⟩
theorem mem_iff_getElem : a ∈ xs ↔ ∃ (i : Nat) (h : i < xs.size), xs[i] = a := mem_def.trans List.mem_iff_getElem
@[simp] theorem mem_push : a ∈ xs.push b ↔ a ∈ xs ∨ a = b := by
  simp only [mem_def, toList_push, List.mem_append, List.mem_singleton]
@[simp] theorem mem_append : a ∈ xs ++ ys ↔ a ∈ xs ∨ a ∈ ys := by simp only [mem_def, toList_append, List.mem_append]
@[simp] theorem mem_map {f : α → β} {b : β} : b ∈ xs.map f ↔ ∃ a, a ∈ xs ∧ f a = b := by
  simp only [mem_def, toList_map, List.mem_map]
@[simp] theorem mem_filter : a ∈ xs.filter p ↔ a ∈ xs ∧ p a = true := by
  simp only [mem_def, toList_filter, List.mem_filter]
@[simp] theorem mem_reverse : a ∈ xs.reverse ↔ a ∈ xs := by simp only [mem_def, toList_reverse, List.mem_reverse]
@[simp] theorem mem_replicate : b ∈ replicate n a ↔ n ≠ 0 ∧ b = a := mem_def.trans List.mem_replicate

theorem size_pos_of_mem (h : a ∈ xs) : 0 < xs.size := List.length_pos_of_mem h.val
@[simp] theorem mem_range : i ∈ range n ↔ i < n := mem_def.trans List.mem_range

@[simp] theorem getElem_ofFn {f : Fin n → α} (h : i < (ofFn f).size) :
    (ofFn f)[i] = f ⟨i, Nat.lt_of_lt_of_eq h size_ofFn⟩ :=
  List.getElem_ofFn h
@[simp] theorem getElem_mapIdx {f : Nat → α → β} (h : i < (xs.mapIdx f).size) :
    (xs.mapIdx f)[i] = f i (xs[i]'(size_mapIdx ▸ h)) := List.getElem_mapIdx (h := h)
@[simp] theorem getElem_reverse (h : i < xs.reverse.size) :
    xs.reverse[i] = xs[xs.size - 1 - i]'(by rw [size_reverse] at h; omega) := List.getElem_reverse h
@[simp] theorem getElem_append_right {h : i < (xs ++ ys).size} (hle : xs.size ≤ i) :
    (xs ++ ys)[i] = ys[i - xs.size]'(by rw [size_append] at h; omega) := List.getElem_append_right hle (h₂ := h)
theorem getElem_append (h : i < (xs ++ ys).size) :
    (xs ++ ys)[i] = if h' : i < xs.size then xs[i] else ys[i - xs.size]'(by rw [size_append] at h; omega) :=
  List.getElem_append h
@[simp] theorem getElem_zipWith {f : α → β → γ} {ys : Array β} (h : i < (zipWith f xs ys).size) :
    (zipWith f xs ys)[i] = f (xs[i]'(by rw [size_zipWith] at h; omega)) (ys[i]'(by rw [size_zipWith] at h; omega)) :=
  List.getElem_zipWith (h := h)
@[simp] theorem getElem_extract {start stop : Nat} (h : i < (xs.extract start stop).size) :
    (xs.extract start stop)[i] = xs[start + i]'(by rw [size_extract] at h; omega) :=
  (List.getElem_take (h := h)).trans List.getElem_drop
theorem getElem?_push : (xs.push a)[i]? = if i = xs.size then some a else xs[i]? := by
  rcases Nat.lt_trichotomy i xs.size with lt | rfl | gt
  · rw [if_neg (Nat.ne_of_lt lt), ← getElem?_toList, toList_push, List.getElem?_append_left lt, getElem?_toList]
  · rw [if_pos rfl, getElem?_push_size]
  · rw [if_neg (Nat.ne_of_gt gt), getElem?_eq_none (Nat.le_of_lt gt), getElem?_eq_none (size_push a ▸ gt)]
theorem getElem_swap {hi : i < xs.size} {hj : j < xs.size} {k : Nat} (hk : k < (xs.swap i j hi hj).size) :
    (xs.swap i j hi hj)[k] = if k = i then xs[j] else if k = j then xs[i] else xs[k]'(size_swap ▸ hk) := by
  show ((xs.toList.set i xs[j]).set j xs[i])[k]'hk = _
  rw [List.getElem_set, List.getElem_set]
  by_cases kj : j = k
  · subst kj; by_cases ki : j = i <;> simp [ki]
  · by_cases ki : i = k
    · rw [if_neg kj, if_pos ki, if_pos ki.symm]
    · rw [if_neg kj, if_neg ki, if_neg (Ne.symm ki), if_neg (Ne.symm kj)]; rfl
@[simp] theorem size_swapIfInBounds : (xs.swapIfInBounds i j).size = xs.size := by
  unfold swapIfInBounds; by_cases hi : i < xs.size <;> by_cases hj : j < xs.size <;> simp [hi, hj]
@[simp] theorem size_qsort {lt : α → α → Bool} : (xs.qsort lt).size = xs.size := List.length_mergeSort _
@[simp] theorem push_ne_empty : xs.push a ≠ #[] :=
  fun h => Nat.succ_ne_zero _ ((size_push a).symm.trans (congrArg size h))
@[simp] theorem reverse_push : (xs.push a).reverse = #[a] ++ xs.reverse := by rw [push_eq_append, reverse_append]; rfl
theorem replicate_succ : replicate (n + 1) a = (replicate n a).push a :=
  ext' (List.replicate_succ'.trans toList_push.symm)
@[simp] theorem replicate_zero : replicate 0 a = #[] := rfl

theorem search_eq_findSome? (f : α → Option β) : (count i : Nat) →
    xs.search (fun _ => f) count i = ((xs.toList.drop i).take count).findSome? f
  | 0, _ => rfl
  | count + 1, i => by
    by_cases h : i < xs.size
    · rw [List.drop_eq_getElem_cons h, List.take_succ_cons, List.findSome?_cons, ← search_eq_findSome? f count, getElem_toList h]
      refine (dif_pos h).trans ?_
      show (match f xs[i] with | some b => some b | none => _) = _
      cases f xs[i] <;> rfl
    · rw [List.drop_of_length_le (Nat.le_of_not_lt h)]; exact dif_neg h
@[simp] theorem findSome?_toList {f : α → Option β} : xs.toList.findSome? f = xs.findSome? f :=
  ((search_eq_findSome? (xs := xs) f xs.size 0).trans (congrArg (List.findSome? f) List.take_length)).symm
@[simp] theorem find?_toList : xs.toList.find? p = xs.find? p := by
  rw [find?, ← findSome?_toList]
  induction xs.toList with
  | nil => rfl
  | cons a _ ih => rw [List.find?_cons, List.findSome?_cons, ih, Option.guard]; cases p a <;> rfl
@[simp] theorem any_toList : xs.toList.any p = xs.any p := by
  show _ = (xs.find? p).isSome
  rw [← find?_toList, Bool.eq_iff_iff, List.any_eq_true, List.find?_isSome]
@[simp] theorem all_toList : xs.toList.all p = xs.all p := by rw [List.all_eq_not_any_not, any_toList]; rfl
theorem any_eq_true' : xs.any p = true ↔ ∃ x, x ∈ xs ∧ p x = true := by
  simp only [← any_toList, List.any_eq_true, mem_def]
theorem all_eq_true' : xs.all p = true ↔ ∀ x, x ∈ xs → p x = true := by
  simp only [← all_toList, List.all_eq_true, mem_def]
@[simp] theorem any_eq_true : xs.any p = true ↔ ∃ (i : Nat) (_ : i < xs.size), p xs[i] = true :=
  any_eq_true'.trans ⟨fun ⟨_, m, h⟩ => have ⟨i, lt, e⟩ := mem_iff_getElem.1 m; ⟨i, lt, e ▸ h⟩,
    fun ⟨_, lt, h⟩ => ⟨_, getElem_mem lt, h⟩⟩
@[simp] theorem all_eq_true : xs.all p = true ↔ ∀ (i : Nat) (_ : i < xs.size), p xs[i] = true :=
  all_eq_true'.trans ⟨fun h _ lt => h _ (getElem_mem lt), fun h _ m => have ⟨i, lt, e⟩ := mem_iff_getElem.1 m; e ▸ h i lt⟩
theorem contains_iff_mem [BEq α] [LawfulBEq α] : xs.contains a = true ↔ a ∈ xs := any_eq_true'.trans (by simp)
@[simp] theorem contains_eq_mem [BEq α] [LawfulBEq α] : xs.contains a = decide (a ∈ xs) := by
  rw [Bool.eq_iff_iff, contains_iff_mem, decide_eq_true_eq]

instance [BEq α] [LawfulBEq α] : LawfulBEq (Array α) where
  rfl {xs} := ReflBEq.rfl (a := xs.toList)
  eq_of_beq h := ext' (eq_of_beq h)

end Array

namespace List

theorem toList_toArray : l.toArray.toList = l := rfl
@[simp] theorem size_toArray : l.toArray.size = l.length := rfl
@[simp] theorem getElem_toArray (h : i < l.toArray.size) : l.toArray[i] = l[i]'h := rfl
@[simp] theorem getElem?_toArray : l.toArray[i]? = l[i]? := Array.getElem?_toList.symm
@[simp] theorem getElem!_toArray [Inhabited α] : l.toArray[i]! = l[i]! := by
  rw [Array.getElem!_eq_getD, Array.getD_eq_getD_getElem?, getElem?_toArray, getElem!_eq_getElem?_getD]
@[simp] theorem mem_toArray : a ∈ l.toArray ↔ a ∈ l := Array.mem_def
@[simp] theorem push_toArray (l : List α) (a : α) : l.toArray.push a = (l ++ [a]).toArray := Array.push_eq_append
@[simp] theorem append_toArray (l₁ l₂ : List α) : l₁.toArray ++ l₂.toArray = (l₁ ++ l₂).toArray := rfl
@[simp] theorem map_toArray (f : α → β) (l : List α) : l.toArray.map f = (l.map f).toArray := rfl
@[simp] theorem reverse_toArray (l : List α) : l.toArray.reverse = l.reverse.toArray := rfl
@[simp] theorem pop_toArray (l : List α) : l.toArray.pop = l.dropLast.toArray := rfl
@[simp] theorem set_toArray (l : List α) (i : Nat) (a : α) (h : i < l.length) :
    l.toArray.set i a h = (l.set i a).toArray :=
  rfl
@[simp] theorem sum_toArray [Add α] [Zero α] (l : List α) : l.toArray.sum = l.sum := rfl
@[simp] theorem foldl_toArray' (f : β → α → β) (init : β) (l : List α) {stop : Nat} (h : stop = l.toArray.size) :
    l.toArray.foldl f init 0 stop = l.foldl f init := by rw [h, ← Array.foldl_toList]
@[simp] theorem foldr_toArray' (f : α → β → β) (init : β) (l : List α) {start : Nat} (h : start = l.toArray.size) :
    l.toArray.foldr f init start 0 = l.foldr f init := by rw [h, ← Array.foldr_toList]

end List
