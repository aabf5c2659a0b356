/-! Parts of strings. A slice holds its own text, and has no position in the string that it came from. -/

namespace String

structure Slice where
  copy : String

@[coe] def toSlice (s : String) : Slice := ⟨s⟩

instance : Coe String Slice := ⟨toSlice⟩

/-- The parts that splitting yields. -/
structure Pieces (α : Type) where
  toList : List α

namespace Pieces

variable {α β : Type}

def toArray (it : Pieces α) : Array α := it.toList.toArray
def map (f : α → β) (it : Pieces α) : Pieces β := ⟨it.toList.map f⟩
def filter (p : α → Bool) (it : Pieces α) : Pieces α := ⟨it.toList.filter p⟩
def filterMap (f : α → Option β) (it : Pieces α) : Pieces β := ⟨it.toList.filterMap f⟩
def toStringList (it : Pieces Slice) : List String := it.toList.map (·.copy)
def toStringArray (it : Pieces Slice) : Array String := it.toStringList.toArray

end Pieces

variable {ρ : Type} [Pattern ρ]

def take (s : String) (n : Nat) : Slice := ofList (s.toList.take n)

def drop (s : String) (n : Nat) : Slice := ofList (s.toList.drop n)

def takeEnd (s : String) (n : Nat) : Slice := s.drop (s.length - n)

def dropEnd (s : String) (n : Nat) : Slice := s.take (s.length - n)

def dropWhile (s : String) (pat : ρ) : Slice := ofList (Pattern.skipAll pat s.length s.toList)

def dropEndWhile (s : String) (pat : ρ) : Slice :=
  ofList (Pattern.skipAll (Pattern.mirror pat) s.length s.toList.reverse).reverse

def takeWhile (s : String) (pat : ρ) : Slice := s.dropEnd (s.dropWhile pat).copy.length

def takeEndWhile (s : String) (pat : ρ) : Slice := s.drop (s.dropEndWhile pat).copy.length

def dropPrefix? (s : String) (pat : ρ) : Option Slice := (Pattern.skip? pat s.toList).map fun rest => ⟨ofList rest⟩

def dropSuffix? (s : String) (pat : ρ) : Option Slice :=
  (Pattern.skip? (Pattern.mirror pat) s.toList.reverse).map fun rest => ⟨ofList rest.reverse⟩

def dropPrefix (s : String) (pat : ρ) : Slice := (s.dropPrefix? pat).getD s

def dropSuffix (s : String) (pat : ρ) : Slice := (s.dropSuffix? pat).getD s

def trimAsciiStart (s : String) : Slice := s.dropWhile Char.isWhitespace

def trimAsciiEnd (s : String) : Slice := s.dropEndWhile Char.isWhitespace

def trimAscii (s : String) : Slice := s.trimAsciiStart.copy.trimAsciiEnd

def split (s : String) (pat : ρ) : Pieces Slice := ⟨(Pattern.pieces pat s.toList).map toSlice⟩

/-! The older names, which give strings. -/

def trim (s : String) : String := s.trimAscii.copy
def trimLeft (s : String) : String := s.trimAsciiStart.copy
def trimRight (s : String) : String := s.trimAsciiEnd.copy
def takeRight (s : String) (n : Nat) : String := (s.takeEnd n).copy
def dropRight (s : String) (n : Nat) : String := (s.dropEnd n).copy
def takeRightWhile (s : String) (p : Char → Bool) : String := (s.takeEndWhile p).copy
def dropRightWhile (s : String) (p : Char → Bool) : String := (s.dropEndWhile p).copy
def stripPrefix (s pre : String) : String := (s.dropPrefix pre).copy
def stripSuffix (s suff : String) : String := (s.dropSuffix suff).copy

namespace Slice

instance : Inhabited Slice := ⟨⟨""⟩⟩
instance : BEq Slice := ⟨fun s t => s.copy == t.copy⟩
instance : HAppend String Slice String := ⟨fun s t => s ++ t.copy⟩

protected def toString (s : Slice) : String := s.copy
def foldl {α : Type u} (f : α → Char → α) (init : α) (s : Slice) : α := s.copy.foldl f init
def take (s : Slice) (n : Nat) : Slice := s.copy.take n
def drop (s : Slice) (n : Nat) : Slice := s.copy.drop n
def takeEnd (s : Slice) (n : Nat) : Slice := s.copy.takeEnd n
def dropEnd (s : Slice) (n : Nat) : Slice := s.copy.dropEnd n
def takeWhile (s : Slice) (pat : ρ) : Slice := s.copy.takeWhile pat
def dropWhile (s : Slice) (pat : ρ) : Slice := s.copy.dropWhile pat
def takeEndWhile (s : Slice) (pat : ρ) : Slice := s.copy.takeEndWhile pat
def dropEndWhile (s : Slice) (pat : ρ) : Slice := s.copy.dropEndWhile pat
def dropPrefix (s : Slice) (pat : ρ) : Slice := s.copy.dropPrefix pat
def dropSuffix (s : Slice) (pat : ρ) : Slice := s.copy.dropSuffix pat
def trimAscii (s : Slice) : Slice := s.copy.trimAscii
def trimAsciiStart (s : Slice) : Slice := s.copy.trimAsciiStart
def trimAsciiEnd (s : Slice) : Slice := s.copy.trimAsciiEnd
def dropPrefix? (s : Slice) (pat : ρ) : Option Slice := s.copy.dropPrefix? pat
def dropSuffix? (s : Slice) (pat : ρ) : Option Slice := s.copy.dropSuffix? pat
def split (s : Slice) (pat : ρ) : Pieces Slice := s.copy.split pat
def isEmpty (s : Slice) : Bool := s.copy.isEmpty
def isNat (s : Slice) : Bool := s.copy.isNat
def toNat? (s : Slice) : Option Nat := s.copy.toNat?
def toNat! (s : Slice) : Nat := s.copy.toNat!
def toInt? (s : Slice) : Option Int := s.copy.toInt?
def toInt! (s : Slice) : Int := s.copy.toInt!
def front (s : Slice) : Char := s.copy.front
def front? (s : Slice) : Option Char := s.copy.front?
def back (s : Slice) : Char := s.copy.back
def back? (s : Slice) : Option Char := s.copy.back?
def startsWith (s : Slice) (pat : ρ) : Bool := s.copy.startsWith pat
def endsWith (s : Slice) (pat : ρ) : Bool := s.copy.endsWith pat
def contains (s : Slice) (pat : ρ) : Bool := s.copy.contains pat
def any (s : Slice) (pat : ρ) : Bool := s.copy.any pat
def all (s : Slice) (pat : ρ) : Bool := s.copy.all pat
def replace (s : Slice) (pattern : ρ) (replacement : String) : String := s.copy.replace pattern replacement

end Slice

end String
