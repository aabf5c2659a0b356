/-! What runs in place of definitions that are written for proofs: loops that need no stack, and no list for an array. -/

universe u v w

namespace List

variable {α : Type u} {β : Type v}

private def lengthLoop (as : List α) : Nat := as.foldl (fun count _ => count + 1) 0

private def appendLoop (as bs : List α) : List α := as.reverse.reverseAux bs

private def mapLoop (f : α → β) (as : List α) : List β := (as.foldl (fun done a => f a :: done) []).reverse

private def filterLoop (p : α → Bool) (as : List α) : List α :=
  (as.foldl (fun done a => if p a then a :: done else done) []).reverse

private def foldrLoop (f : α → β → β) (init : β) (as : List α) : β := as.reverse.foldl (fun b a => f a b) init

private def replicateLoop (n : Nat) (a : α) : List α := (Array.replicate n a).toList

private def rangeLoop (start len step : Nat) : List Nat := mapLoop (start + step * ·) (range len)

attribute [implemented_by lengthLoop] length
attribute [implemented_by appendLoop] List.append
attribute [implemented_by mapLoop] map
attribute [implemented_by filterLoop] filter
attribute [implemented_by foldrLoop] foldr
attribute [implemented_by replicateLoop] replicate
attribute [implemented_by rangeLoop] range'

end List

namespace Array

variable {α : Type u} {β : Type v}

private def foldFrom (f : β → α → β) (as : Array α) : (count i : Nat) → β → β
  | 0, _, b => b
  | count + 1, i, b => if h : i < as.size then foldFrom f as count (i + 1) (f b (as.getInternal i h)) else b

private def foldlLoop (f : β → α → β) (init : β) (as : Array α) (start stop : Nat) : β :=
  foldFrom f as (stop - start) start init

private def foldrLoop (f : α → β → β) (init : β) (as : Array α) (start stop : Nat) : β :=
  (as.extract stop start).reverse.foldl (fun b a => f a b) init

private def mapLoop (f : α → β) (as : Array α) : Array β := as.foldl (fun done a => done.push (f a)) #[]

private def filterLoop (p : α → Bool) (as : Array α) (start stop : Nat) : Array α :=
  as.foldl (fun done a => if p a then done.push a else done) #[] start stop

private def sumLoop [Add α] [Zero α] (as : Array α) : α := as.foldr (· + ·) 0

private def pushRange (done : Array Nat) : Nat → Array Nat
  | 0 => done
  | count + 1 => pushRange (done.push done.size) count

private def rangeLoop (n : Nat) : Array Nat := pushRange #[] n

/-- The element leaves the array while it is changed, so that it stays unshared. -/
private unsafe def modifyInPlace (xs : Array α) (i : Nat) (f : α → α) : Array α :=
  if h : i < xs.size then
    let element := xs.getInternal i h
    (xs.setIfInBounds i (unsafeCast ())).setIfInBounds i (f element)
  else xs

attribute [implemented_by foldlLoop] foldl
attribute [implemented_by foldrLoop] foldr
attribute [implemented_by mapLoop] map
attribute [implemented_by filterLoop] filter
attribute [implemented_by sumLoop] sum
attribute [implemented_by rangeLoop] range
attribute [implemented_by modifyInPlace] modify

end Array
