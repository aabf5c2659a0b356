/-! Sets and maps of names, as sorted arrays. -/

namespace Lean

structure NameMap (α : Type) where
  /-- In the order of their names. -/
  toArray : Array (Name × α)

namespace NameMap

variable {α : Type}

/-- Where the entries that may be for `n` start. Names that differ only in scopes are neighbours. -/
private partial def lowerBound (map : NameMap α) (n : Name) (low := 0) (high := map.toArray.size) : Nat :=
  if low ≥ high then low else
    let middle := (low + high) / 2
    if map.toArray[middle]?.any (·.1.lt n) then lowerBound map n (middle + 1) high else lowerBound map n low middle

private partial def position? (map : NameMap α) (n : Name) (i := map.lowerBound n) : Option Nat :=
  map.toArray[i]?.bind fun (key, _) => if key == n then some i else if n.lt key then none else position? map n (i + 1)

def find? (map : NameMap α) (n : Name) : Option α := (map.position? n).bind fun i => map.toArray[i]?.map (·.2)
def get? (map : NameMap α) (n : Name) : Option α := map.find? n
def getD (map : NameMap α) (n : Name) (fallback : α) : α := (map.find? n).getD fallback
def contains (map : NameMap α) (n : Name) : Bool := (map.position? n).isSome
def erase (map : NameMap α) (n : Name) : NameMap α := ⟨map.toArray.filter (·.1 != n)⟩
def toList (map : NameMap α) : List (Name × α) := map.toArray.toList
def size (map : NameMap α) : Nat := map.toArray.size
def isEmpty (map : NameMap α) : Bool := map.toArray.isEmpty

def insert (map : NameMap α) (n : Name) (a : α) : NameMap α :=
  match map.position? n with
  | some i => ⟨map.toArray.setIfInBounds i (n, a)⟩
  | none =>
    let i := map.lowerBound n
    ⟨(map.toArray.extract 0 i).push (n, a) ++ map.toArray.extract i map.size⟩

instance : EmptyCollection (NameMap α) := ⟨⟨#[]⟩⟩
instance : Inhabited (NameMap α) := ⟨⟨#[]⟩⟩
instance {m : Type → Type} [Monad m] : ForIn m (NameMap α) (Name × α) := ⟨fun map => forIn map.toArray⟩

end NameMap

structure NameSet where
  members : NameMap Unit

namespace NameSet

def empty : NameSet := ⟨∅⟩
def insert (s : NameSet) (n : Name) : NameSet := ⟨s.members.insert n ()⟩
def erase (s : NameSet) (n : Name) : NameSet := ⟨s.members.erase n⟩
def contains (s : NameSet) (n : Name) : Bool := s.members.contains n
def toArray (s : NameSet) : Array Name := s.members.toArray.map (·.1)
def toList (s : NameSet) : List Name := s.toArray.toList
def size (s : NameSet) : Nat := s.members.size
def isEmpty (s : NameSet) : Bool := s.members.isEmpty

instance : EmptyCollection NameSet := ⟨empty⟩
instance : Inhabited NameSet := ⟨empty⟩
instance : Append NameSet := ⟨fun a b => b.toArray.foldl insert a⟩
instance {m : Type → Type} [Monad m] : ForIn m NameSet Name := ⟨fun s => forIn s.toArray⟩

end NameSet

end Lean
