/-! Merge sort permutes and sorts. -/

namespace List

variable {α : Type u} {le : α → α → Bool} {a x y : α} {l xs ys : List α}

@[simp] theorem nil_merge (ys : List α) : merge [] ys le = ys := rfl
@[simp] theorem merge_right : (xs : List α) → merge xs [] le = xs
  | [] => rfl
  | x :: xs => congrArg (cons x) (merge_right xs)
theorem cons_merge_cons (le : α → α → Bool) (x y : α) (xs ys : List α) :
    merge (x :: xs) (y :: ys) le = if le x y then x :: merge xs (y :: ys) le else y :: merge (x :: xs) ys le := rfl

theorem merge_perm_append (le : α → α → Bool) {xs ys : List α} : merge xs ys le ~ xs ++ ys := by
  induction xs generalizing ys with
  | nil => exact .refl _
  | cons x xs outer =>
    induction ys with
    | nil => exact outer.cons x
    | cons y ys inner =>
      rw [cons_merge_cons]
      cases le x y
      · exact (inner.cons y).trans perm_middle.symm
      · exact outer.cons x
@[simp] theorem length_merge (le : α → α → Bool) (xs ys : List α) : (merge xs ys le).length = xs.length + ys.length :=
  (merge_perm_append le).length_eq.trans length_append
theorem mem_merge : a ∈ merge xs ys le ↔ a ∈ xs ∨ a ∈ ys := (merge_perm_append le).mem_iff.trans mem_append

theorem mergeSort.halve_perm : (bound : Nat) → (l : List α) → mergeSort.halve le bound l ~ l
  | 0, _ | _ + 1, [] | _ + 1, [_] => .refl _
  | bound + 1, _ :: _ :: _ =>
    (merge_perm_append le).trans (((halve_perm bound _).append (halve_perm bound _)).trans (.of_eq (take_append_drop ..)))
theorem mergeSort_perm (l : List α) (le : α → α → Bool) : l.mergeSort le ~ l := mergeSort.halve_perm ..
@[simp] theorem mergeSort_nil : [].mergeSort le = [] := rfl
@[simp] theorem mergeSort_singleton (a : α) : [a].mergeSort le = [a] := rfl
@[simp] theorem length_mergeSort (l : List α) : (l.mergeSort le).length = l.length := (mergeSort_perm l le).length_eq
@[simp] theorem mem_mergeSort : a ∈ l.mergeSort le ↔ a ∈ l := (mergeSort_perm l le).mem_iff

theorem pairwise_merge (trans : ∀ a b c, le a b → le b c → le a c) (total : ∀ a b, le a b || le b a) (xs ys : List α)
    (h₁ : xs.Pairwise fun a b => le a b) (h₂ : ys.Pairwise fun a b => le a b) :
    (merge xs ys le).Pairwise fun a b => le a b := by
  have below {a b : α} {l : List α} (ab : le a b) (h : (b :: l).Pairwise fun a b => le a b) : ∀ c ∈ b :: l, le a c :=
    forall_mem_cons.2 ⟨ab, fun c m => trans a b c ab (rel_of_pairwise_cons h m)⟩
  induction xs generalizing ys with
  | nil => exact h₂
  | cons x xs outer =>
    induction ys with
    | nil => rw [merge_right]; exact h₁
    | cons y ys inner =>
      rw [cons_merge_cons]
      cases h : le x y
      · have yx : le y x := by have either := total x y; rw [h] at either; exact either
        exact .cons (fun c m => (mem_merge.1 m).elim (below yx h₁ c) (rel_of_pairwise_cons h₂)) (inner h₂.of_cons)
      · exact .cons (fun c m => (mem_merge.1 m).elim (rel_of_pairwise_cons h₁) (below h h₂ c)) (outer _ h₁.of_cons h₂)

theorem pairwise_mergeSort (trans : ∀ a b c, le a b → le b c → le a c) (total : ∀ a b, le a b || le b a) (l : List α) :
    (l.mergeSort le).Pairwise fun a b => le a b := by
  suffices sorted : ∀ bound (l : List α), l.length ≤ bound → (mergeSort.halve le bound l).Pairwise fun a b => le a b from
    sorted _ l .refl
  intro bound
  induction bound with
  | zero => intro l h; rw [eq_nil_of_length_eq_zero (Nat.le_zero.1 h)]; exact .nil
  | succ bound ih =>
    intro l h
    rcases l with _ | ⟨a, _ | ⟨b, l⟩⟩
    · exact .nil
    · exact pairwise_singleton _ a
    · refine pairwise_merge trans total _ _ (ih _ ?_) (ih _ ?_) <;>
        simp only [length_take, length_drop, length_cons] at h ⊢ <;> omega

end List
