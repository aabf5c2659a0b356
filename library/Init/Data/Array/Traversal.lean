/-! Functions on whole arrays. Those that visit every element go through lists; searches stop early, so they index. -/

namespace Array

variable {α : Type u} {β : Type v} {γ : Type w}

structure Mem (as : Array α) (a : α) : Prop where
  val : a ∈ as.toList

instance : Membership α (Array α) := ⟨Mem⟩

instance [BEq α] [LawfulBEq α] (a : α) (as : Array α) : Decidable (a ∈ as) :=
  decidable_of_decidable_of_iff (p := a ∈ as.toList) ⟨Mem.mk, Mem.val⟩

instance (p : α → Prop) [DecidablePred p] (xs : Array α) : Decidable (∀ x ∈ xs, p x) :=
  decidable_of_decidable_of_iff (p := ∀ x ∈ xs.toList, p x) ⟨fun h x m => h x m.val, fun h x m => h x ⟨m⟩⟩

instance (p : α → Prop) [DecidablePred p] (xs : Array α) : Decidable (∃ x ∈ xs, p x) :=
  decidable_of_decidable_of_iff (p := ∃ x ∈ xs.toList, p x)
    ⟨fun ⟨x, m, h⟩ => ⟨x, ⟨m⟩, h⟩, fun ⟨x, m, h⟩ => ⟨x, m.val, h⟩⟩

instance [DecidableEq α] : DecidableEq (Array α) := fun xs ys =>
  decidable_of_decidable_of_iff (p := xs.toList = ys.toList) ⟨congrArg mk, congrArg toList⟩

instance [BEq α] : BEq (Array α) := ⟨fun xs ys => xs.toList == ys.toList⟩

instance [LT α] : LT (Array α) := ⟨fun xs ys => xs.toList < ys.toList⟩
instance [LT α] : LE (Array α) := ⟨fun xs ys => xs.toList ≤ ys.toList⟩
instance [DecidableEq α] [LT α] [DecidableLT α] : DecidableLT (Array α) :=
  fun xs ys => List.decidableLT xs.toList ys.toList
instance [DecidableEq α] [LT α] [DecidableLT α] : DecidableLE (Array α) :=
  fun xs ys => List.decidableLE xs.toList ys.toList

protected def appendList (as : Array α) (bs : List α) : Array α := as ++ bs.toArray

instance : HAppend (Array α) (List α) (Array α) := ⟨Array.appendList⟩

def range (n : Nat) : Array Nat := ⟨List.range n⟩

def range' (start size : Nat) (step : Nat := 1) : Array Nat := ⟨List.range' start size step⟩

def ofFn {n : Nat} (f : Fin n → α) : Array α := ⟨List.ofFn f⟩

def finRange (n : Nat) : Array (Fin n) := ofFn fun i => i

def foldl (f : β → α → β) (init : β) (as : Array α) (start := 0) (stop := as.size) : β :=
  (as.extract start stop).toList.foldl f init

/-- Folds from the position before `start` down to `stop`. -/
def foldr (f : α → β → β) (init : β) (as : Array α) (start := as.size) (stop := 0) : β :=
  (as.extract stop start).toList.foldr f init

def map (f : α → β) (as : Array α) : Array β := ⟨as.toList.map f⟩

def mapIdx (f : Nat → α → β) (as : Array α) : Array β := ⟨as.toList.mapIdx f⟩

def filter (p : α → Bool) (as : Array α) (start := 0) (stop := as.size) : Array α :=
  ⟨(as.extract start stop).toList.filter p⟩

def filterMap (f : α → Option β) (as : Array α) (start := 0) (stop := as.size) : Array β :=
  ⟨(as.extract start stop).toList.filterMap f⟩

def flatMap (f : α → Array β) (as : Array α) : Array β := ⟨as.toList.flatMap fun a => (f a).toList⟩

def flatten (xss : Array (Array α)) : Array α := xss.flatMap id

def reverse (as : Array α) : Array α := ⟨as.toList.reverse⟩

def sum [Add α] [Zero α] (as : Array α) : α := as.toList.sum

def countP (p : α → Bool) (as : Array α) : Nat := as.toList.countP p

def count [BEq α] (a : α) (as : Array α) : Nat := as.countP (· == a)

def min? [Min α] (as : Array α) : Option α := as.toList.min?

def max? [Max α] (as : Array α) : Option α := as.toList.max?

def getMax? (as : Array α) (lt : α → α → Bool) : Option α :=
  as[0]?.map fun first => as.foldl (fun best a => if lt best a then a else best) first 1

def zipWith (f : α → β → γ) (as : Array α) (bs : Array β) : Array γ := ⟨List.zipWith f as.toList bs.toList⟩

def zip (as : Array α) (bs : Array β) : Array (α × β) := zipWith Prod.mk as bs

def zipIdx (xs : Array α) (start := 0) : Array (α × Nat) := ⟨xs.toList.zipIdx start⟩

def unzip (as : Array (α × β)) : Array α × Array β := (as.map (·.1), as.map (·.2))

def partition (p : α → Bool) (as : Array α) : Array α × Array α := (as.toList.partition p).map mk mk

def takeWhile (p : α → Bool) (as : Array α) : Array α := ⟨as.toList.takeWhile p⟩

def popWhile (p : α → Bool) (as : Array α) : Array α := ⟨(as.toList.reverse.dropWhile p).reverse⟩

def erase [BEq α] (as : Array α) (a : α) : Array α := ⟨as.toList.erase a⟩

def eraseP (as : Array α) (p : α → Bool) : Array α := ⟨as.toList.eraseP p⟩

def eraseReps [BEq α] (as : Array α) : Array α := ⟨as.toList.eraseReps⟩

def reduceOption (as : Array (Option α)) : Array α := as.filterMap id

def isPrefixOf [BEq α] (as bs : Array α) : Bool := as.toList.isPrefixOf bs.toList

def isEqv (xs ys : Array α) (p : α → α → Bool) : Bool := xs.toList.isEqv ys.toList p

def attach (xs : Array α) : Array { x // x ∈ xs } := ⟨xs.toList.attachWith (· ∈ xs) fun _ => Mem.mk⟩

def unattach {p : α → Prop} (xs : Array { x // p x }) : Array α := xs.map (·.val)

/-- The first result of `f` on at most `count` elements from position `i` on. -/
def search (f : Nat → α → Option β) (as : Array α) : (count i : Nat) → Option β
  | 0, _ => none
  | count + 1, i =>
    if h : i < as.size then
      match f i as[i] with
      | some b => some b
      | none => search f as count (i + 1)
    else none

def findSome? (f : α → Option β) (as : Array α) : Option β := as.search (fun _ => f) as.size 0

def find? (p : α → Bool) (as : Array α) : Option α := as.findSome? (Option.guard p)

def findRev? (p : α → Bool) (as : Array α) : Option α := as.reverse.find? p

def findIdx? (p : α → Bool) (as : Array α) : Option Nat := as.search (fun i a => if p a then some i else none) as.size 0

def findIdx (p : α → Bool) (as : Array α) : Nat := (as.findIdx? p).getD as.size

def idxOf? [BEq α] (xs : Array α) (v : α) : Option Nat := xs.findIdx? (· == v)

def idxOf [BEq α] (a : α) : Array α → Nat := findIdx (· == a)

def any (as : Array α) (p : α → Bool) (start := 0) (stop := as.size) : Bool :=
  (as.search (fun _ => Option.guard p) (stop - start) start).isSome

def all (as : Array α) (p : α → Bool) (start := 0) (stop := as.size) : Bool := !as.any (fun a => !p a) start stop

def contains [BEq α] (as : Array α) (a : α) : Bool := as.any (a == ·)

def elem [BEq α] (a : α) (as : Array α) : Bool := as.contains a

def mergeSort (xs : Array α) (le : α → α → Bool := by exact (· ≤ ·)) : Array α := ⟨xs.toList.mergeSort le⟩

def insertionSort (xs : Array α) (lt : α → α → Bool := by exact (· < ·)) : Array α := xs.mergeSort fun a b => !lt b a

/-- Sorts by a strict order. Equivalent elements may come out in any order. -/
def qsort (as : Array α) (lt : α → α → Bool := by exact (· < ·)) : Array α := as.insertionSort lt

/-- An element equivalent to `k` in a sorted array. -/
def binSearch (as : Array α) (k : α) (lt : α → α → Bool) (lo := 0) (hi := as.size - 1) : Option α :=
  between as.size lo (min (hi + 1) as.size)
where
  between : (fuel start stop : Nat) → Option α
    | 0, _, _ => none
    | fuel + 1, start, stop =>
      let middle := (start + stop - 1) / 2
      if stop ≤ start then none
      else as[middle]?.bind fun a =>
        if lt a k then between fuel (middle + 1) stop else if lt k a then between fuel start middle else some a

def binSearchContains (as : Array α) (k : α) (lt : α → α → Bool) (lo := 0) (hi := as.size - 1) : Bool :=
  (as.binSearch k lt lo hi).isSome

end Array
