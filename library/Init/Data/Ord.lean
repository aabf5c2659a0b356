/-! Three-way comparison. -/

inductive Ordering where
  | lt
  | eq
  | gt

namespace Ordering

instance : Inhabited Ordering := ⟨lt⟩

instance : DecidableEq Ordering
  | lt, lt | eq, eq | gt, gt => isTrue rfl
  | lt, eq | lt, gt | eq, lt | eq, gt | gt, lt | gt, eq => isFalse nofun

def swap : Ordering → Ordering
  | lt => gt
  | eq => eq
  | gt => lt

/-- The first comparison, with ties broken by the second. -/
def «then» (a b : Ordering) : Ordering :=
  match a with
  | eq => b
  | a => a

def isEq (o : Ordering) : Bool := o matches eq
def isLT (o : Ordering) : Bool := o matches lt
def isGT (o : Ordering) : Bool := o matches gt
def isNe (o : Ordering) : Bool := !o.isEq
def isLE (o : Ordering) : Bool := !o.isGT
def isGE (o : Ordering) : Bool := !o.isLT

end Ordering

class Ord (α : Type u) where
  compare : α → α → Ordering

export Ord (compare)

variable {α : Type u} {β : Type v}

def compareOfLessAndEq (x y : α) [LT α] [Decidable (x < y)] [DecidableEq α] : Ordering :=
  if x < y then .lt else if x = y then .eq else .gt

def compareOn [ord : Ord β] (f : α → β) (x y : α) : Ordering := compare (f x) (f y)

def compareLex (cmp₁ cmp₂ : α → β → Ordering) (a : α) (b : β) : Ordering := (cmp₁ a b).then (cmp₂ a b)

protected def List.compareLex (cmp : α → α → Ordering) : List α → List α → Ordering
  | [], [] => .eq
  | [], _ :: _ => .lt
  | _ :: _, [] => .gt
  | a :: as, b :: bs =>
    match cmp a b with
    | .eq => List.compareLex cmp as bs
    | decided => decided

instance instOrdNat : Ord Nat := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord Int := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord Char := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord String := ⟨fun x y => compareOfLessAndEq x y⟩
instance : Ord Bool := ⟨compareOn Bool.toNat⟩
instance : Ord PUnit := ⟨fun _ _ => .eq⟩
instance {n : Nat} : Ord (Fin n) := ⟨compareOn Fin.val⟩
instance [Ord α] : Ord (List α) := ⟨List.compareLex compare⟩
instance [Ord α] : Ord (Array α) := ⟨compareOn Array.toList⟩
instance [Ord α] : Ord (Option α) := ⟨compareOn Option.toList⟩

@[reducible] def lexOrd [Ord α] [Ord β] : Ord (α × β) := ⟨compareLex (compareOn (·.1)) (compareOn (·.2))⟩

@[reducible] def ltOfOrd [Ord α] : LT α := ⟨fun a b => compare a b = .lt⟩

@[reducible] def leOfOrd [Ord α] : LE α := ⟨fun a b => (compare a b).isLE = true⟩

instance [Ord α] : DecidableRel (@LT.lt α ltOfOrd) := fun a b => decEq (compare a b) .lt

instance [Ord α] : DecidableRel (@LE.le α leOfOrd) := fun a b => decEq (compare a b).isLE true

@[reducible] protected def Ord.opposite (ord : Ord α) : Ord α := ⟨fun x y => ord.compare y x⟩

@[reducible] protected def Ord.on (_ : Ord β) (f : α → β) : Ord α := ⟨compareOn f⟩

@[reducible] protected def Ord.toBEq (ord : Ord α) : BEq α := ⟨fun x y => (ord.compare x y).isEq⟩

@[reducible] protected def Ord.toLT (ord : Ord α) : LT α := ltOfOrd

@[reducible] protected def Ord.toLE (ord : Ord α) : LE α := leOfOrd

def Array.qsortOrd [ord : Ord α] (xs : Array α) : Array α := xs.qsort fun x y => (compare x y).isLT
