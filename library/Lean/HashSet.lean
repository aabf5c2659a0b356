/-! Hash sets, as hash maps without values. -/

namespace Std

structure HashSet (α : Type u) [BEq α] [Hashable α] where
  inner : HashMap α Unit

namespace HashSet

variable {α : Type u} {β : Type v} [BEq α] [Hashable α]

def emptyWithCapacity (capacity := 8) : HashSet α := ⟨.emptyWithCapacity capacity⟩
def contains (s : HashSet α) (a : α) : Bool := s.inner.contains a
def size (s : HashSet α) : Nat := s.inner.size
def isEmpty (s : HashSet α) : Bool := s.inner.isEmpty
def insert : HashSet α → α → HashSet α | ⟨inner⟩, a => ⟨inner.insertIfNew a ()⟩
def erase : HashSet α → α → HashSet α | ⟨inner⟩, a => ⟨inner.erase a⟩
def containsThenInsert (s : HashSet α) (a : α) : Bool × HashSet α := (s.contains a, s.insert a)
def fold (f : β → α → β) (init : β) (s : HashSet α) : β := s.inner.fold (fun done a _ => f done a) init
def toArray (s : HashSet α) : Array α := s.inner.keysArray
def toList (s : HashSet α) : List α := s.inner.keys
def all (s : HashSet α) (p : α → Bool) : Bool := s.toArray.all p
def any (s : HashSet α) (p : α → Bool) : Bool := s.toArray.any p
def filter (f : α → Bool) (s : HashSet α) : HashSet α := ⟨s.inner.filter fun a _ => f a⟩
def union (s₁ s₂ : HashSet α) : HashSet α := s₂.fold insert s₁

def insertMany {ρ : Type v} [ForIn Id ρ α] (s : HashSet α) (l : ρ) : HashSet α :=
  Id.run (forIn l s fun a s => pure (.yield (s.insert a)))

def ofList (l : List α) : HashSet α := (emptyWithCapacity l.length).insertMany l
def ofArray (l : Array α) : HashSet α := (emptyWithCapacity l.size).insertMany l

instance : EmptyCollection (HashSet α) := ⟨emptyWithCapacity⟩
instance : Inhabited (HashSet α) := ⟨∅⟩
instance : Singleton α (HashSet α) := ⟨fun a => ofList [a]⟩
instance : Insert α (HashSet α) := ⟨fun a s => s.insert a⟩
instance : Union (HashSet α) := ⟨union⟩
instance : Inter (HashSet α) := ⟨fun s₁ s₂ => s₁.filter s₂.contains⟩
instance : SDiff (HashSet α) := ⟨fun s₁ s₂ => s₁.filter (!s₂.contains ·)⟩
instance : BEq (HashSet α) := ⟨fun s₁ s₂ => s₁.inner == s₂.inner⟩
instance : Membership α (HashSet α) := ⟨fun s a => a ∈ s.inner⟩
instance (s : HashSet α) (a : α) : Decidable (a ∈ s) := inferInstanceAs (Decidable (a ∈ s.inner))
instance {m : Type v → Type w} [Monad m] : ForIn m (HashSet α) α := ⟨fun s => forIn s.toArray⟩
instance [Repr α] : Repr (HashSet α) := ⟨fun s prec => Repr.addAppParen ("Std.HashSet.ofList " ++ repr s.toList) prec⟩

end Std.HashSet
