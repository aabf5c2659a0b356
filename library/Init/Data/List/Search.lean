/-! Finding, counting, removing and grouping the elements of a list by their values. -/

namespace List

variable {α : Type u} {β : Type v}

def elem [BEq α] (a : α) : List α → Bool
  | [] => false
  | b :: bs =>
    match a == b with
    | true => true
    | false => elem a bs

abbrev contains [BEq α] (as : List α) (a : α) : Bool := elem a as

def or (bs : List Bool) : Bool := bs.any id

def and (bs : List Bool) : Bool := bs.all id

def find? (p : α → Bool) : List α → Option α
  | [] => none
  | a :: as =>
    match p a with
    | true => some a
    | false => find? p as

def findSome? (f : α → Option β) : List α → Option β
  | [] => none
  | a :: as =>
    match f a with
    | some b => some b
    | none => findSome? f as

def findIdx (p : α → Bool) : List α → Nat
  | [] => 0
  | a :: as => bif p a then 0 else findIdx p as + 1

def findIdx? (p : α → Bool) : List α → Option Nat
  | [] => none
  | a :: as => if p a then some 0 else (findIdx? p as).map (· + 1)

def idxOf [BEq α] (a : α) : List α → Nat := findIdx (· == a)

def idxOf? [BEq α] (a : α) : List α → Option Nat := findIdx? (· == a)

def lookup [BEq α] : α → List (α × β) → Option β
  | _, [] => none
  | a, (key, b) :: rest =>
    match a == key with
    | true => some b
    | false => lookup a rest

def countP (p : α → Bool) : List α → Nat
  | [] => 0
  | a :: as => countP p as + if p a then 1 else 0

def count [BEq α] (a : α) : List α → Nat := countP (· == a)

def min? [Min α] : List α → Option α
  | [] => none
  | a :: as => some (as.foldl min a)

def max? [Max α] : List α → Option α
  | [] => none
  | a :: as => some (as.foldl max a)

def takeWhile (p : α → Bool) : List α → List α
  | [] => []
  | a :: as =>
    match p a with
    | true => a :: takeWhile p as
    | false => []

def dropWhile (p : α → Bool) : List α → List α
  | [] => []
  | a :: as =>
    match p a with
    | true => dropWhile p as
    | false => a :: as

def span (p : α → Bool) (as : List α) : List α × List α := (as.takeWhile p, as.dropWhile p)

def partition (p : α → Bool) (as : List α) : List α × List α :=
  as.foldr (fun a (yes, no) => bif p a then (a :: yes, no) else (yes, a :: no)) ([], [])

/-- The longest runs in which each element is related to the next. -/
def splitBy (R : α → α → Bool) : List α → List (List α)
  | [] => []
  | a :: as =>
    match splitBy R as with
    | (b :: run) :: runs => bif R a b then (a :: b :: run) :: runs else [a] :: (b :: run) :: runs
    | _ => [[a]]

protected def erase [BEq α] : List α → α → List α
  | [], _ => []
  | a :: as, b =>
    match a == b with
    | true => as
    | false => a :: List.erase as b

def eraseP (p : α → Bool) : List α → List α
  | [] => []
  | a :: as => bif p a then as else a :: eraseP p as

def eraseDups [BEq α] (as : List α) : List α :=
  (as.foldl (fun seen a => bif seen.elem a then seen else a :: seen) []).reverse

def eraseReps [BEq α] (as : List α) : List α := (as.splitBy (· == ·)).filterMap head?

def removeAll [BEq α] (xs ys : List α) : List α := xs.filter fun x => !ys.elem x

def replace [BEq α] : (l : List α) → (a b : α) → List α
  | [], _, _ => []
  | x :: xs, a, b => bif a == x then b :: xs else x :: replace xs a b

protected def insert [BEq α] (a : α) (l : List α) : List α := if l.elem a then l else a :: l

instance [BEq α] : Insert α (List α) := ⟨List.insert⟩
instance : Singleton α (List α) := ⟨fun a => [a]⟩

def reduceOption : List (Option α) → List α := filterMap id

def isPrefixOf [BEq α] : List α → List α → Bool
  | [], _ => true
  | _ :: _, [] => false
  | a :: as, b :: bs => a == b && isPrefixOf as bs

/-- What follows the first list in the second. -/
def isPrefixOf? [BEq α] : List α → List α → Option (List α)
  | [], rest => some rest
  | _ :: _, [] => none
  | a :: as, b :: bs => if a == b then isPrefixOf? as bs else none

def isSuffixOf [BEq α] (l₁ l₂ : List α) : Bool := isPrefixOf l₁.reverse l₂.reverse

def isSublist [BEq α] : List α → List α → Bool
  | [], _ => true
  | _ :: _, [] => false
  | a :: as, b :: bs => if a == b then isSublist as bs else isSublist (a :: as) bs

def isPerm [BEq α] : List α → List α → Bool
  | [], bs => bs.isEmpty
  | a :: as, bs => bs.contains a && isPerm as (bs.erase a)

def isEqv : List α → List α → (α → α → Bool) → Bool
  | [], [], _ => true
  | a :: as, b :: bs, eqv => eqv a b && isEqv as bs eqv
  | _, _, _ => false

end List
