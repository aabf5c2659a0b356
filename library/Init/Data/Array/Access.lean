/-! Reading and writing the elements of an array, by position. An array that is not shared changes in place. -/

namespace Array

variable {α : Type u}

def isEmpty (xs : Array α) : Bool := xs.size = 0

protected def singleton (v : α) : Array α := #[v]

def getInternal (a : Array α) (i : Nat) (h : i < a.size) : α := a.toList.get ⟨i, h⟩

def getD (a : Array α) (i : Nat) (v₀ : α) : α := if h : i < a.size then a.getInternal i h else v₀

def get!Internal [Inhabited α] (a : Array α) (i : Nat) : α := if h : i < a.size then a.getInternal i h else outOfBounds

instance : GetElem (Array α) Nat α fun xs i => i < xs.size where
  getElem xs i h := xs.getInternal i h

instance : GetElem? (Array α) Nat α fun xs i => i < xs.size where
  getElem? xs i := if h : i < xs.size then some (xs.getInternal i h) else none
  getElem! xs i := xs.get!Internal i

def set (xs : Array α) (i : Nat) (v : α) (h : i < xs.size := by get_elem_tactic) : Array α := ⟨xs.toList.set i v⟩

def setIfInBounds (xs : Array α) (i : Nat) (v : α) : Array α := if h : i < xs.size then xs.set i v h else xs

def set! (xs : Array α) (i : Nat) (v : α) : Array α := xs.setIfInBounds i v

def modify (xs : Array α) (i : Nat) (f : α → α) : Array α := if h : i < xs.size then xs.set i (f xs[i]) h else xs

/-- What `{ s with xs[idx] := v }` calls. -/
def modifyOp (xs : Array α) (idx : Nat) (f : α → α) : Array α := xs.modify idx f

def swap (xs : Array α) (i j : Nat) (hi : i < xs.size := by get_elem_tactic) (hj : j < xs.size := by get_elem_tactic) :
    Array α :=
  ⟨(xs.toList.set i xs[j]).set j xs[i]⟩

def swapIfInBounds (xs : Array α) (i j : Nat) : Array α :=
  if hi : i < xs.size then if hj : j < xs.size then xs.swap i j hi hj else xs else xs

def pop (xs : Array α) : Array α := ⟨xs.toList.dropLast⟩

def back (xs : Array α) (h : 0 < xs.size := by get_elem_tactic) : α :=
  xs[xs.size - 1]'(match xs.size, h with | n + 1, _ => Nat.lt_succ_self n)

def back? (xs : Array α) : Option α := xs[xs.size - 1]?

def back! [Inhabited α] (xs : Array α) : α := xs[xs.size - 1]!

def extract (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Array α := ⟨as.toList.extract start stop⟩

abbrev take (xs : Array α) (i : Nat) : Array α := xs.extract 0 i

abbrev drop (xs : Array α) (i : Nat) : Array α := xs.extract i xs.size

def shrink (xs : Array α) (n : Nat) : Array α := xs.take n

def eraseIdxIfInBounds (xs : Array α) (i : Nat) : Array α := ⟨xs.toList.eraseIdx i⟩

def eraseIdx (xs : Array α) (i : Nat) (h : i < xs.size := by get_elem_tactic) : Array α := xs.eraseIdxIfInBounds i

def eraseIdx! (xs : Array α) (i : Nat) : Array α := if i < xs.size then xs.eraseIdxIfInBounds i else outOfBounds

def insertIdxIfInBounds (as : Array α) (i : Nat) (a : α) : Array α := ⟨as.toList.insertIdx i a⟩

def insertIdx (as : Array α) (i : Nat) (a : α) (h : i ≤ as.size := by get_elem_tactic) : Array α :=
  as.insertIdxIfInBounds i a

def insertIdx! (as : Array α) (i : Nat) (a : α) : Array α :=
  if i ≤ as.size then as.insertIdxIfInBounds i a else outOfBounds

end Array
