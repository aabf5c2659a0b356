/-! Building, comparing and converting whole strings. -/

namespace String

instance : LT String := ⟨fun s t => s.toList < t.toList⟩
instance : LE String := ⟨fun s t => ¬t < s⟩
instance decidableLT (s₁ s₂ : String) : Decidable (s₁ < s₂) := List.decidableLT s₁.toList s₂.toList
instance decLE (s₁ s₂ : String) : Decidable (s₁ ≤ s₂) := inferInstanceAs (Decidable (¬s₂ < s₁))
instance : Max String := ⟨fun s t => if s ≤ t then t else s⟩
instance : Min String := ⟨fun s t => if s ≤ t then s else t⟩

abbrev mk (data : List Char) : String := ofList data

abbrev data (s : String) : List Char := s.toList

abbrev _root_.List.asString (s : List Char) : String := ofList s

def singleton (c : Char) : String := "".push c

def pushn (s : String) (c : Char) (n : Nat) : String := s ++ ofList (List.replicate n c)

def join (l : List String) : String := l.foldl (· ++ ·) ""

def intercalate (s : String) (parts : List String) : String := join (parts.intersperse s)

def utf8ByteSize (s : String) : Nat := (s.toList.map Char.utf8Size).sum

def foldl {α : Type u} (f : α → Char → α) (init : α) (s : String) : α := s.toList.foldl f init

def foldr {α : Type u} (f : Char → α → α) (init : α) (s : String) : α := s.toList.foldr f init

def map (f : Char → Char) (s : String) : String := ofList (s.toList.map f)

def toUpper (s : String) : String := s.map Char.toUpper

def toLower (s : String) : String := s.map Char.toLower

def capitalize (s : String) : String := ofList (s.toList.modifyHead Char.toUpper)

def decapitalize (s : String) : String := ofList (s.toList.modifyHead Char.toLower)

def front? (s : String) : Option Char := s.toList.head?

def front (s : String) : Char := s.front?.getD default

def back? (s : String) : Option Char := s.toList.getLast?

def back (s : String) : Char := s.back?.getD default

def isPrefixOf (p s : String) : Bool := p.toList.isPrefixOf s.toList

/-- Reads decimal digits, which single underscores may separate. -/
def toNat? (s : String) : Option Nat := digits s.toList 0 false
where
  digits : List Char → (value : Nat) → (afterDigit : Bool) → Option Nat
    | [], value, afterDigit => if afterDigit then some value else none
    | c :: cs, value, afterDigit =>
      if c.isDigit then digits cs (10 * value + (c.toNat - '0'.toNat)) true
      else if c = '_' && afterDigit then digits cs value false
      else none

def isNat (s : String) : Bool := s.toNat?.isSome

def toNat! (s : String) : Nat :=
  match s.toNat? with
  | some n => n
  | none => panic "Nat expected"

def toInt? (s : String) : Option Int :=
  match s.toList with
  | '-' :: magnitude => (ofList magnitude).toNat?.map fun n => -Int.ofNat n
  | _ => s.toNat?.map Int.ofNat

def isInt (s : String) : Bool := s.toInt?.isSome

def toInt! (s : String) : Int :=
  match s.toInt? with
  | some n => n
  | none => panic "Int expected"

end String
