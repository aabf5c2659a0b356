/-! Folds, sums, and tests of all elements. -/

namespace List

variable {α : Type u} {β : Type v} {γ : Type w} {a : α} {b : β} {l l₁ l₂ : List α} {n : Nat} {p q : α → Bool}

@[simp] theorem foldl_nil {f : β → α → β} : [].foldl f b = b := rfl
@[simp] theorem foldl_cons {f : β → α → β} : (a :: l).foldl f b = l.foldl f (f b a) := rfl
@[simp] theorem foldr_nil {f : α → β → β} : [].foldr f b = b := rfl
@[simp] theorem foldr_cons {f : α → β → β} : (a :: l).foldr f b = f a (l.foldr f b) := rfl
@[simp] theorem foldl_append {f : β → α → β} : (l₁ ++ l₂).foldl f b = l₂.foldl f (l₁.foldl f b) := by
  induction l₁ generalizing b <;> simp [*]
@[simp] theorem foldr_append {f : α → β → β} : (l₁ ++ l₂).foldr f b = l₁.foldr f (l₂.foldr f b) := by
  induction l₁ <;> simp [*]
@[simp] theorem foldl_reverse {f : β → α → β} : l.reverse.foldl f b = l.foldr (fun x y => f y x) b := by
  induction l <;> simp [*]
@[simp] theorem foldr_reverse {f : α → β → β} : l.reverse.foldr f b = l.foldl (fun x y => f y x) b := by
  induction l generalizing b <;> simp [*]
theorem foldl_eq_foldr_reverse {f : β → α → β} : l.foldl f b = l.reverse.foldr (fun x y => f y x) b := by simp
theorem foldr_eq_foldl_reverse {f : α → β → β} : l.foldr f b = l.reverse.foldl (fun x y => f y x) b := by simp
theorem foldl_map {f : α → γ} {g : β → γ → β} : (l.map f).foldl g b = l.foldl (fun x y => g x (f y)) b := by
  induction l generalizing b <;> simp [*]
theorem foldr_map {f : α → γ} {g : γ → β → β} : (l.map f).foldr g b = l.foldr (fun x y => g (f x) y) b := by
  induction l <;> simp [*]
@[simp] theorem foldr_cons_eq_append {f : α → β} {l' : List β} :
    l.foldr (fun x ys => f x :: ys) l' = l.map f ++ l' := by
  induction l <;> simp [*]
@[simp] theorem foldr_cons_eq_append' : l₁.foldr cons l₂ = l₁ ++ l₂ := by
  induction l₁ with
  | nil => rfl
  | cons a _ ih => exact congrArg (cons a) ih
theorem foldr_cons_nil : l.foldr cons [] = l := foldr_cons_eq_append'.trans (append_nil l)
@[simp] theorem foldl_flip_cons_eq_append {f : α → β} {l' : List β} :
    l.foldl (fun xs y => f y :: xs) l' = (l.map f).reverse ++ l' := by induction l generalizing l' <;> simp [*]
theorem foldl_flatten {f : β → α → β} {L : List (List α)} :
    L.flatten.foldl f b = L.foldl (fun b l => l.foldl f b) b := by
  induction L generalizing b <;> simp [*]
theorem foldr_flatten {f : α → β → β} {L : List (List α)} :
    L.flatten.foldr f b = L.foldr (fun l b => l.foldr f b) b := by
  induction L <;> simp [*]
theorem foldl_assoc {op : α → α → α} [ha : Std.Associative op] {a₁ a₂ : α} :
    l.foldl op (op a₁ a₂) = op a₁ (l.foldl op a₂) := by
  induction l generalizing a₂ with
  | nil => rfl
  | cons _ _ ih => rw [foldl_cons, ha.assoc, ih]; rfl
theorem foldl_filter {f : β → α → β} : (l.filter p).foldl f b = l.foldl (fun x y => if p y then f x y else x) b := by
  induction l generalizing b with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
theorem foldr_filter {f : α → β → β} : (l.filter p).foldr f b = l.foldr (fun x y => if p x then f x y else y) b := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
theorem foldl_hom (f : β → γ) {g₁ : β → α → β} {g₂ : γ → α → γ} {l : List α} {init : β}
    (H : ∀ x y, g₂ (f x) y = f (g₁ x y)) : l.foldl g₂ (f init) = f (l.foldl g₁ init) := by
  induction l generalizing init <;> simp [*]
theorem foldr_hom (f : β → γ) {g₁ : α → β → β} {g₂ : α → γ → γ} {l : List α} {init : β}
    (H : ∀ x y, g₂ x (f y) = f (g₁ x y)) : l.foldr g₂ (f init) = f (l.foldr g₁ init) := by
  induction l <;> simp [*]
theorem foldr_assoc {op : α → α → α} [ha : Std.Associative op] {a₁ a₂ : α} :
    l.foldr op (op a₁ a₂) = op (l.foldr op a₁) a₂ := foldr_hom (op · a₂) fun _ _ => (ha.assoc ..).symm
theorem map_eq_foldr {f : α → β} : map f l = foldr (fun a bs => f a :: bs) [] l := by simp

@[simp] theorem sum_nil [Add α] [Zero α] : ([] : List α).sum = 0 := rfl
@[simp] theorem sum_cons [Add α] [Zero α] : (a :: l).sum = a + l.sum := rfl
@[simp] theorem prod_nil [Mul α] [One α] : ([] : List α).prod = 1 := rfl
@[simp] theorem prod_cons [Mul α] [One α] : (a :: l).prod = a * l.prod := rfl
theorem sum_eq_foldr [Add α] [Zero α] : l.sum = l.foldr (· + ·) 0 := rfl
@[simp] theorem sum_append [Add α] [Zero α] [Std.LawfulLeftIdentity (α := α) (· + ·) 0] [ha : Std.Associative (α := α) (· + ·)] :
    (l₁ ++ l₂).sum = l₁.sum + l₂.sum := by
  induction l₁ with
  | nil => exact (Std.LawfulLeftIdentity.left_id (op := (· + ·)) (o := (0 : α)) _).symm
  | cons a _ ih => exact (congrArg (a + ·) ih).trans (ha.assoc ..).symm
theorem sum_append_nat {l₁ l₂ : List Nat} : (l₁ ++ l₂).sum = l₁.sum + l₂.sum := sum_append
@[simp] theorem sum_reverse [Add α] [Zero α] [Std.Associative (α := α) (· + ·)] [hc : Std.Commutative (α := α) (· + ·)]
    [Std.LawfulLeftIdentity (α := α) (· + ·) 0] (xs : List α) : xs.reverse.sum = xs.sum := by
  induction xs with
  | nil => rfl
  | cons a l ih =>
    have unit : a + 0 = a := (hc.comm ..).trans (Std.LawfulLeftIdentity.left_id (op := (· + ·)) (o := (0 : α)) a)
    rw [reverse_cons, sum_append, ih, sum_cons, sum_nil, unit]; exact hc.comm ..
theorem sum_reverse_nat (xs : List Nat) : xs.reverse.sum = xs.sum := sum_reverse xs
@[simp] theorem sum_replicate_nat {a : Nat} : (replicate n a).sum = n * a := by
  induction n <;> simp [*, replicate_succ, Nat.succ_mul, Nat.add_comm a]
@[simp] theorem length_flatten {L : List (List α)} : L.flatten.length = (L.map length).sum := by
  induction L <;> simp [*]
@[simp] theorem length_flatMap {f : α → List β} : (l.flatMap f).length = (l.map fun a => (f a).length).sum := by
  induction l <;> simp [*]

@[simp] theorem any_nil : [].any p = false := rfl
@[simp] theorem any_cons : (a :: l).any p = (p a || l.any p) := rfl
@[simp] theorem all_nil : [].all p = true := rfl
@[simp] theorem all_cons : (a :: l).all p = (p a && l.all p) := rfl
@[simp] theorem any_append : (l₁ ++ l₂).any p = (l₁.any p || l₂.any p) := by induction l₁ <;> simp [*, Bool.or_assoc]
@[simp] theorem all_append : (l₁ ++ l₂).all p = (l₁.all p && l₂.all p) := by induction l₁ <;> simp [*, Bool.and_assoc]
@[simp] theorem any_map {f : α → β} {p : β → Bool} : (l.map f).any p = l.any (p ∘ f) := by induction l <;> simp [*]
@[simp] theorem all_map {f : α → β} {p : β → Bool} : (l.map f).all p = l.all (p ∘ f) := by induction l <;> simp [*]
@[simp] theorem any_reverse : l.reverse.any p = l.any p := by induction l <;> simp [*, Bool.or_comm]
@[simp] theorem all_reverse : l.reverse.all p = l.all p := by induction l <;> simp [*, Bool.and_comm]
theorem not_any_eq_all_not : (!l.any p) = l.all fun a => !p a := by
  induction l with
  | nil => rfl
  | cons _ _ ih => rw [any_cons, Bool.not_or, ih]; rfl
theorem not_all_eq_any_not : (!l.all p) = l.any fun a => !p a := by
  induction l with
  | nil => rfl
  | cons _ _ ih => rw [all_cons, Bool.not_and, ih]; rfl
theorem any_eq_not_all_not : l.any p = !l.all fun a => !p a := by rw [← not_any_eq_all_not, Bool.not_not]
theorem all_eq_not_any_not : l.all p = !l.any fun a => !p a := by rw [← not_all_eq_any_not, Bool.not_not]
@[simp] theorem any_eq_true : l.any p = true ↔ ∃ x, x ∈ l ∧ p x = true := by induction l <;> simp [*]
@[simp] theorem all_eq_true : l.all p = true ↔ ∀ x, x ∈ l → p x = true := by induction l <;> simp [*]
@[simp] theorem any_eq_false : l.any p = false ↔ ∀ x, x ∈ l → ¬p x = true := by
  rw [← Bool.not_eq_true, any_eq_true]; simp
@[simp] theorem all_eq_false : l.all p = false ↔ ∃ x, x ∈ l ∧ ¬p x = true := by rw [all_eq_not_any_not]; simp
@[simp] theorem any_filter : (l.filter p).any q = l.any fun a => p a && q a := by
  rw [Bool.eq_iff_iff]; simp [and_assoc]
@[simp] theorem all_filter : (l.filter p).all q = l.all fun a => !p a || q a := by
  induction l with
  | nil => rfl
  | cons a _ ih => cases h : p a <;> simp [h, ih]
@[simp] theorem any_flatten {L : List (List α)} : L.flatten.any p = L.any (·.any p) := by induction L <;> simp [*]
@[simp] theorem all_flatten {L : List (List α)} : L.flatten.all p = L.all (·.all p) := by induction L <;> simp [*]
theorem any_eq : l.any p = decide (∃ x, x ∈ l ∧ p x = true) := by rw [Bool.eq_iff_iff, decide_eq_true_eq, any_eq_true]
theorem all_eq : l.all p = decide (∀ x, x ∈ l → p x = true) := by rw [Bool.eq_iff_iff, decide_eq_true_eq, all_eq_true]

@[simp] theorem min?_nil [Min α] : ([] : List α).min? = none := rfl
@[simp] theorem max?_nil [Max α] : ([] : List α).max? = none := rfl
theorem min?_cons' [Min α] : (a :: l).min? = some (l.foldl min a) := rfl
theorem max?_cons' [Max α] : (a :: l).max? = some (l.foldl max a) := rfl
@[simp] theorem min?_eq_none_iff [Min α] : l.min? = none ↔ l = [] := by cases l <;> simp [min?_cons']
@[simp] theorem max?_eq_none_iff [Max α] : l.max? = none ↔ l = [] := by cases l <;> simp [max?_cons']

end List
