/-! Arrays. To the logic an array is a list. -/

structure Array (α : Type u) where
  toList : List α

@[match_pattern] abbrev List.toArray {α : Type u} (xs : List α) : Array α := ⟨xs⟩

syntax "#[" withoutPosition(term,*,?) "]" : term

macro_rules | `(#[$items,*]) => `(List.toArray [$items,*])

unexpand_rules% List.toArray | `($_ [$items,*]) => `(#[$items,*])

namespace Array

variable {α : Type u}

instance : Inhabited (Array α) := ⟨#[]⟩

instance : EmptyCollection (Array α) := ⟨#[]⟩

def emptyWithCapacity (c : Nat) : Array α := #[]

def mkEmpty (c : Nat) : Array α := emptyWithCapacity c

def empty : Array α := #[]

@[reducible] def size (a : Array α) : Nat := a.toList.length

def push (a : Array α) (v : α) : Array α := ⟨a.toList.concat v⟩

def replicate (n : Nat) (v : α) : Array α := ⟨List.replicate n v⟩

protected def append (as bs : Array α) : Array α := ⟨as.toList ++ bs.toList⟩

instance : Append (Array α) := ⟨Array.append⟩

end Array
