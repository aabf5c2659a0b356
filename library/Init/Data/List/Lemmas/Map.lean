/-! Mapping, filtering and flattening. -/

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {a : α} {l l₁ l₂ : List α} {n : Nat}

section map
variable {f g : α → β} {b : β}

@[simp] theorem map_nil : map f [] = [] := rfl
@[simp] theorem map_cons : map f (a :: l) = f a :: map f l := rfl
theorem map_singleton : map f [a] = [f a] := rfl
@[simp] theorem length_map {as : List α} (f : α → β) : (as.map f).length = as.length := by induction as <;> simp [*]
@[simp] theorem map_append : map f (l₁ ++ l₂) = map f l₁ ++ map f l₂ := by induction l₁ <;> simp [*]
theorem map_id (l : List α) : map id l = l := by induction l <;> simp [*]
theorem map_id' (l : List α) : map (fun a => a) l = l := map_id l
@[simp] theorem map_id_fun : map (id : α → α) = id := funext map_id
@[simp] theorem map_id_fun' : map (fun a : α => a) = id := map_id_fun
@[simp] theorem map_map {g : β → γ} {f : α → β} {l : List α} : map g (map f l) = map (g ∘ f) l := by
  induction l <;> simp [*]
@[simp] theorem map_reverse : l.reverse.map f = (l.map f).reverse := by induction l <;> simp [*]
theorem map_concat : map f (concat l a) = concat (map f l) (f a) := by simp
@[simp] theorem map_eq_nil_iff : map f l = [] ↔ l = [] := by cases l <;> simp
@[simp] theorem isEmpty_map : (l.map f).isEmpty = l.isEmpty := by cases l <;> rfl
@[simp] theorem map_replicate : (replicate n a).map f = replicate n (f a) := by induction n <;> simp [*, replicate_succ]
theorem map_const' : map (fun _ => b) l = replicate l.length b := by induction l <;> simp [*, replicate_succ]
@[simp] theorem map_const : map (Function.const α b) l = replicate l.length b := map_const'
@[simp] theorem mem_map : b ∈ l.map f ↔ ∃ a, a ∈ l ∧ f a = b := by
  induction l with
  | nil => simp
  | cons a l ih => rw [exists_mem_cons, map_cons, mem_cons, ih, eq_comm]
theorem mem_map_of_mem (h : a ∈ l) : f a ∈ map f l := mem_map.2 ⟨a, h, rfl⟩
theorem exists_of_mem_map (h : b ∈ map f l) : ∃ a, a ∈ l ∧ f a = b := mem_map.1 h
theorem forall_mem_map {P : β → Prop} : (∀ i ∈ l.map f, P i) ↔ ∀ j ∈ l, P (f j) :=
  ⟨fun h _ m => h _ (mem_map_of_mem m), fun h _ m => have ⟨a, m, e⟩ := mem_map.1 m; e ▸ h a m⟩
@[simp] theorem map_inj_left : map f l = map g l ↔ ∀ a ∈ l, f a = g a := by induction l <;> simp [*]
theorem map_congr_left (h : ∀ a ∈ l, f a = g a) : map f l = map g l := map_inj_left.2 h
theorem map_eq_cons_iff {l' : List β} : map f l = b :: l' ↔ ∃ a l₁, l = a :: l₁ ∧ f a = b ∧ map f l₁ = l' :=
  ⟨fun h => by cases l <;> cases h; exact ⟨_, _, rfl, rfl, rfl⟩, fun ⟨_, _, e, hb, hl⟩ => by rw [e, map_cons, hb, hl]⟩
theorem map_inj_right (w : ∀ x y, f x = f y → x = y) : map f l₁ = map f l₂ ↔ l₁ = l₂ := by
  have same (x y : α) : f x = f y ↔ x = y := ⟨w x y, congrArg f⟩
  induction l₁ generalizing l₂ <;> cases l₂ <;> simp [*]
@[simp] theorem map_comp_map (f : α → β) (g : β → γ) : map g ∘ map f = map (g ∘ f) := funext fun _ => map_map

end map

section filter
variable {p q : α → Bool}

@[simp] theorem filter_nil : filter p [] = [] := rfl
theorem filter_cons : filter p (a :: l) = if p a then a :: filter p l else filter p l := by
  rw [filter]; cases p a <;> rfl
@[simp] theorem filter_cons_of_pos (pa : p a = true) : filter p (a :: l) = a :: filter p l := by
  rw [filter_cons, if_pos pa]
@[simp] theorem filter_cons_of_neg (pa : ¬p a = true) : filter p (a :: l) = filter p l := by rw [filter_cons, if_neg pa]
@[simp] theorem filter_append (l₁ l₂ : List α) : filter p (l₁ ++ l₂) = filter p l₁ ++ filter p l₂ := by
  induction l₁ with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
@[simp] theorem mem_filter : a ∈ filter p l ↔ a ∈ l ∧ p a = true := by
  induction l with
  | nil => simp
  | cons b _ ih => by_cases e : a = b <;> cases h : p b <;> simp_all
theorem length_filter_le (p : α → Bool) (l : List α) : (l.filter p).length ≤ l.length := by
  induction l with
  | nil => exact .refl
  | cons a _ ih => rw [filter_cons]; cases p a; exact .step ih; exact Nat.succ_le_succ ih
@[simp] theorem filter_filter : filter p (filter q l) = filter (fun a => p a && q a) l := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases hp : p a <;> cases hq : q a <;> simp [hp, hq, ih]
@[simp] theorem filter_reverse : l.reverse.filter p = (l.filter p).reverse := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
theorem filter_map {f : β → α} {l : List β} : filter p (map f l) = map f (filter (p ∘ f) l) := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p (f a) <;> simp [h, ih]
@[simp] theorem filter_eq_nil_iff : filter p l = [] ↔ ∀ a ∈ l, ¬p a = true := by
  simp only [eq_nil_iff_forall_not_mem, mem_filter, not_and]
theorem filter_congr (h : ∀ x ∈ l, p x = q x) : filter p l = filter q l := by
  induction l with
  | nil => rfl
  | cons a _ ih => rw [filter_cons, filter_cons, h a mem_cons_self, ih (forall_mem_cons.1 h).2]
@[simp] theorem filter_eq_self : filter p l = l ↔ ∀ a ∈ l, p a = true :=
  ⟨fun h _ m => (mem_filter.1 (h.symm ▸ m)).2, fun h => (filter_congr h).trans (by clear h; induction l <;> simp [*])⟩
theorem filter_replicate : (replicate n a).filter p = if p a then replicate n a else [] := by
  cases h : p a <;> simp [h]
theorem forall_mem_filter {P : α → Prop} : (∀ i ∈ l.filter p, P i) ↔ ∀ j ∈ l, p j = true → P j := by simp

end filter

section filterMap
variable {f : α → Option β} {b : β}

@[simp] theorem filterMap_nil : filterMap f [] = [] := rfl
theorem filterMap_cons :
    filterMap f (a :: l) = match f a with | none => filterMap f l | some b => b :: filterMap f l := by
  rw [filterMap]
@[simp] theorem filterMap_cons_none (h : f a = none) : filterMap f (a :: l) = filterMap f l := by rw [filterMap_cons, h]
@[simp] theorem filterMap_cons_some (h : f a = some b) : filterMap f (a :: l) = b :: filterMap f l := by
  rw [filterMap_cons, h]
@[simp] theorem filterMap_append : filterMap f (l₁ ++ l₂) = filterMap f l₁ ++ filterMap f l₂ := by
  induction l₁ with
  | nil => rfl
  | cons a _ ih => cases h : f a <;> simp [filterMap_cons, h, ih]
@[simp] theorem mem_filterMap : b ∈ filterMap f l ↔ ∃ a, a ∈ l ∧ f a = some b := by
  induction l with
  | nil => simp
  | cons a _ ih => rw [exists_mem_cons, ← ih, filterMap_cons]; cases f a <;> simp [eq_comm]
@[simp] theorem filterMap_some : filterMap some l = l := by induction l <;> simp [filterMap_cons, *]
@[simp] theorem filterMap_map {g : γ → α} {l : List γ} : filterMap f (map g l) = filterMap (f ∘ g) l := by
  induction l <;> simp [filterMap_cons, *]
theorem length_filterMap_le (f : α → Option β) (l : List α) : (filterMap f l).length ≤ l.length := by
  induction l with
  | nil => exact .refl
  | cons a _ ih => rw [filterMap_cons]; cases f a; exact .step ih; exact Nat.succ_le_succ ih
@[simp] theorem filterMap_eq_map' {f : α → β} : filterMap (fun x => some (f x)) = map f :=
  funext fun l => by induction l <;> simp [filterMap_cons, *]
@[simp] theorem filterMap_eq_map {f : α → β} : filterMap (some ∘ f) = map f := filterMap_eq_map'
theorem filterMap_filterMap {g : β → Option γ} : filterMap g (filterMap f l) = filterMap (fun x => (f x).bind g) l := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : f a <;> simp [filterMap_cons, h, ih]
theorem map_filterMap {g : β → γ} : map g (filterMap f l) = filterMap (fun x => (f x).map g) l := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : f a <;> simp [filterMap_cons, h, ih]
@[simp] theorem filterMap_reverse : l.reverse.filterMap f = (l.filterMap f).reverse := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : f a <;> simp [filterMap_cons, h, ih]

@[simp] theorem filterMap_eq_nil_iff : filterMap f l = [] ↔ ∀ a ∈ l, f a = none := by
  induction l with
  | nil => simp
  | cons a l ih => cases h : f a <;> simp [filterMap_cons, h, ih]

end filterMap

section flatten
variable {L L₁ L₂ : List (List α)} {f : α → List β}

@[simp] theorem flatten_nil : flatten ([] : List (List α)) = [] := rfl
@[simp] theorem flatten_cons : (l :: L).flatten = l ++ L.flatten := rfl
theorem flatten_singleton : [l].flatten = l := append_nil l
@[simp] theorem flatten_append : (L₁ ++ L₂).flatten = L₁.flatten ++ L₂.flatten := by induction L₁ <;> simp [*]
@[simp] theorem mem_flatten : a ∈ L.flatten ↔ ∃ l, l ∈ L ∧ a ∈ l := by induction L <;> simp [*]
@[simp] theorem map_flatten {f : α → β} : map f L.flatten = (map (map f) L).flatten := by induction L <;> simp [*]
@[simp] theorem filter_flatten {p : α → Bool} : filter p L.flatten = (map (filter p) L).flatten := by
  induction L <;> simp [*]
@[simp] theorem flatten_eq_nil_iff : L.flatten = [] ↔ ∀ l ∈ L, l = [] := by induction L <;> simp [*]
theorem reverse_flatten : L.flatten.reverse = (L.map reverse).reverse.flatten := by induction L <;> simp [*]

theorem flatMap_def : l.flatMap f = flatten (map f l) := rfl
@[simp] theorem flatMap_nil : flatMap f [] = [] := rfl
@[simp] theorem flatMap_cons : flatMap f (a :: l) = f a ++ flatMap f l := rfl
theorem flatMap_singleton (f : α → List β) (x : α) : [x].flatMap f = f x := append_nil _
@[simp] theorem flatMap_singleton' (l : List α) : (l.flatMap fun x => [x]) = l := by induction l <;> simp [*]
@[simp] theorem flatMap_append : (l₁ ++ l₂).flatMap f = l₁.flatMap f ++ l₂.flatMap f := by induction l₁ <;> simp [*]
@[simp] theorem mem_flatMap {b : β} : b ∈ l.flatMap f ↔ ∃ a, a ∈ l ∧ b ∈ f a := by induction l <;> simp [*]
@[simp] theorem flatMap_id : L.flatMap id = L.flatten := congrArg flatten (map_id L)
theorem flatMap_assoc {g : β → List γ} : (l.flatMap f).flatMap g = l.flatMap fun x => (f x).flatMap g := by
  induction l <;> simp [*]
theorem map_flatMap {g : β → γ} : (l.flatMap f).map g = l.flatMap fun a => (f a).map g := by induction l <;> simp [*]
theorem flatMap_map (f : α → β) (g : β → List γ) (l : List α) : (map f l).flatMap g = l.flatMap fun a => g (f a) := by
  induction l <;> simp [*]
theorem map_eq_flatMap {f : α → β} : map f l = l.flatMap fun x => [f x] := by induction l <;> simp [*]
theorem filter_flatMap {p : β → Bool} : (l.flatMap f).filter p = l.flatMap fun a => (f a).filter p := by
  induction l <;> simp [*]
theorem reverse_flatMap : (l.flatMap f).reverse = l.reverse.flatMap (reverse ∘ f) := by induction l <;> simp [*]
@[simp] theorem flatMap_eq_nil_iff : l.flatMap f = [] ↔ ∀ x ∈ l, f x = [] := by induction l <;> simp [*]
theorem flatten_flatten {L : List (List (List α))} : L.flatten.flatten = (L.map flatten).flatten := by
  induction L <;> simp [*]

@[simp] theorem intersperse_nil : intersperse a [] = [] := rfl
@[simp] theorem intersperse_singleton {x : α} : intersperse a [x] = [x] := rfl
@[simp] theorem intersperse_cons_cons {x y : α} : intersperse a (x :: y :: l) = x :: a :: intersperse a (y :: l) := rfl

theorem exists_of_mem_flatMap {b : β} : b ∈ l.flatMap f → ∃ a, a ∈ l ∧ b ∈ f a := mem_flatMap.1

end flatten

@[simp] theorem length_pmap {P : α → Prop} {f : ∀ a, P a → β} {H : ∀ a ∈ l, P a} : (pmap f l H).length = l.length := by
  induction l with
  | nil => rfl
  | cons _ _ ih => exact congrArg Nat.succ ih
theorem map_pmap {P : α → Prop} {g : β → γ} {f : ∀ a, P a → β} (H : ∀ a ∈ l, P a) :
    map g (pmap f l H) = pmap (fun a h => g (f a h)) l H := by
  induction l with
  | nil => rfl
  | cons _ _ ih => exact congrArg (cons _) (ih _)
@[simp] theorem pmap_eq_map {P : α → Prop} {f : α → β} (H : ∀ a ∈ l, P a) :
    pmap (fun a (_ : P a) => f a) l H = map f l := by
  induction l with
  | nil => rfl
  | cons _ _ ih => exact congrArg (cons _) (ih _)
@[simp] theorem attach_nil : ([] : List α).attach = [] := rfl
@[simp] theorem length_attach : l.attach.length = l.length := length_pmap
@[simp] theorem attach_map_val {f : α → β} : (l.attach.map fun i => f i.val) = l.map f :=
  (map_pmap _).trans (pmap_eq_map _)
@[simp] theorem attach_map_subtype_val (l : List α) : l.attach.map Subtype.val = l :=
  (attach_map_val (f := id)).trans (map_id l)
@[simp] theorem mem_attach (l : List α) (x : { x // x ∈ l }) : x ∈ l.attach :=
  have ⟨_, m, e⟩ := mem_map.1 (show x.val ∈ l.attach.map Subtype.val by rw [attach_map_subtype_val]; exact x.2)
  Subtype.ext e ▸ m

theorem map_id'' {f : α → α} (h : ∀ x, f x = x) (l : List α) : map f l = l := (funext h : f = id) ▸ map_id l

end List
