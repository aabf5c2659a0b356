/-! Stable merge sort. All recursion is structural, so that `decide` can sort. -/

namespace List

variable {α : Type u}

def merge (xs ys : List α) (le : α → α → Bool := by exact fun a b => a ≤ b) : List α :=
  xs.foldr step id ys
where
  /-- Merges `x` and what follows it, given how to merge what follows it. -/
  step (x : α) (mergeRest : List α → List α) : List α → List α
    | [] => x :: mergeRest []
    | y :: ys => if le x y then x :: mergeRest (y :: ys) else y :: step x mergeRest ys

def mergeSort (xs : List α) (le : α → α → Bool := by exact fun a b => a ≤ b) : List α := halve xs.length xs
where
  /-- Sorts a list that is no longer than the bound. -/
  halve : (bound : Nat) → List α → List α
    | bound + 1, l@(_ :: _ :: _) =>
      let half := (l.length + 1) / 2
      merge (halve bound (l.take half)) (halve bound (l.drop half)) le
    | _, l => l

end List
