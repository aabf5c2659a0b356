/-!
Recursion through lists and arrays: an element is smaller than its container.

A recursive call inside `xs.map fun x => …` needs to know `x ∈ xs`. So for a traversal `g`, the
theorem `WellFounded.membership.g` gives an equal term that provides this, and well-founded
recursion compiles that term instead.
-/

universe u v w x

theorem List.sizeOf_lt_of_mem {α : Type u} {a : α} [SizeOf α] {as : List α} (h : a ∈ as) : sizeOf a < sizeOf as := by
  induction h with
  | head as => exact Nat.lt_of_lt_of_le (Nat.lt_add_of_pos_left Nat.one_pos) (Nat.le_add_right _ (sizeOf as))
  | tail b _ ih => exact Nat.lt_of_lt_of_le ih (Nat.le_add_left _ (1 + sizeOf b))

theorem Array.sizeOf_lt_of_mem {α : Type u} {a : α} [SizeOf α] {as : Array α} (h : a ∈ as) : sizeOf a < sizeOf as :=
  Nat.lt_of_lt_of_le (List.sizeOf_lt_of_mem h.val) (Nat.le_add_left _ 1)

theorem List.sizeOf_get {α : Type u} [SizeOf α] : (as : List α) → (i : Fin as.length) → sizeOf (as.get i) < sizeOf as
  | _ :: as, ⟨0, _⟩ => sizeOf_lt_of_mem (.head as)
  | a :: as, ⟨i + 1, h⟩ =>
    Nat.lt_of_lt_of_le (sizeOf_get as ⟨i, Nat.le_of_succ_le_succ h⟩) (Nat.le_add_left _ (1 + sizeOf a))

theorem Array.sizeOf_getElem {α : Type u} [SizeOf α] (as : Array α) (i : Nat) (h : i < as.size) :
    sizeOf as[i] < sizeOf as :=
  Nat.lt_of_lt_of_le (as.toList.sizeOf_get ⟨i, h⟩) (Nat.le_add_left _ 1)

macro "sizeOf_list_dec" : tactic =>
  `(tactic| (have smaller := List.sizeOf_lt_of_mem (by with_reducible assumption); first | exact smaller | (simp at smaller ⊢) <;> omega))

macro "array_mem_dec" : tactic =>
  `(tactic| (have smaller := Array.sizeOf_lt_of_mem (by with_reducible assumption); first | exact smaller | (simp at smaller ⊢) <;> omega))

macro "array_get_dec" : tactic =>
  `(tactic| first
    | with_reducible exact Array.sizeOf_getElem ..
    | (with_reducible apply Nat.lt_of_lt_of_le (Array.sizeOf_getElem ..)); simp <;> omega)

macro_rules | `(tactic| decreasing_trivial) => `(tactic| first | sizeOf_list_dec | array_mem_dec | array_get_dec)

namespace WellFounded

variable {α : Type u} {β : Type v} {γ : Type w}

/-- Applies `f` to each element along with the proof that it is one, and `finish` to the results. -/
def onMembers (finish : List β → γ) (xs : List α) (f : ∀ x, x ∈ xs → β) : γ := finish (xs.pmap f fun _ h => h)

theorem pmap_ignoring {P : α → Prop} (f : α → β) : (xs : List α) → (h : ∀ x ∈ xs, P x) →
    xs.pmap (fun x _ => f x) h = xs.map f
  | [], _ => rfl
  | x :: xs, _ => congrArg (f x :: ·) (pmap_ignoring f xs _)

theorem onMembers_eq (finish : List β → γ) (xs : List α) (f : α → β) :
    onMembers finish xs (fun x _ => f x) = finish (xs.map f) :=
  congrArg finish (pmap_ignoring f xs _)

namespace membership

theorem List.map (f : α → β) (xs : List α) : onMembers id xs (fun x _ => f x) = xs.map f := onMembers_eq ..

theorem List.flatMap (f : α → List β) (xs : List α) : onMembers List.flatten xs (fun x _ => f x) = xs.flatMap f :=
  onMembers_eq ..

theorem List.filterMap (f : α → Option β) (xs : List α) :
    onMembers (·.filterMap id) xs (fun x _ => f x) = xs.filterMap f := by
  rw [onMembers_eq]
  induction xs with
  | nil => rfl
  | cons x xs ih => rw [_root_.List.map.eq_2, _root_.List.filterMap.eq_2, _root_.List.filterMap.eq_2, ih]; rfl

theorem List.all (xs : List α) (p : α → Bool) : onMembers (·.all id) xs (fun x _ => p x) = xs.all p := by
  rw [onMembers_eq]
  induction xs with
  | nil => rfl
  | cons x _ ih => exact congrArg (p x && ·) ih

theorem List.any (xs : List α) (p : α → Bool) : onMembers (·.any id) xs (fun x _ => p x) = xs.any p := by
  rw [onMembers_eq]
  induction xs with
  | nil => rfl
  | cons x _ ih => exact congrArg (p x || ·) ih

theorem List.foldl (f : β → α → β) (init : β) (xs : List α) :
    onMembers (fun steps init => steps.foldl (fun b step => step b) init) xs (fun x _ b => f b x) init = xs.foldl f init := by
  rw [onMembers_eq _ xs fun x b => f b x]
  induction xs generalizing init with
  | nil => rfl
  | cons x _ ih => exact ih (f init x)

theorem List.foldr (f : α → β → β) (init : β) (xs : List α) :
    onMembers (fun steps init => steps.foldr (fun step b => step b) init) xs (fun x _ b => f x b) init = xs.foldr f init := by
  rw [onMembers_eq _ xs fun x b => f x b]
  induction xs with
  | nil => rfl
  | cons x _ ih => exact congrArg (f x) ih

theorem ForIn.forIn {m : Type w → Type x} {ρ : Type v} {d : Membership α ρ} [ForIn' m ρ α d] {σ : Type w}
    (xs : ρ) (init : σ) (f : α → σ → m (ForInStep σ)) : forIn' xs init (fun a _ => f a) = forIn xs init f :=
  rfl

end membership

/-- Like `onMembers`, for `Array.map`. -/
def mapMembers (xs : Array α) (f : ∀ x, x ∈ xs → β) : Array β := onMembers Array.mk xs.toList fun x h => f x ⟨h⟩

theorem membership.Array.map (f : α → β) (xs : Array α) : mapMembers xs (fun x _ => f x) = xs.map f :=
  onMembers_eq Array.mk xs.toList f

end WellFounded
