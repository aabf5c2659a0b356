/-! Searching strings for a pattern: a character, a string, or a test on characters. -/

namespace String

class Pattern (ρ : Type) where
  /-- What is left of the characters after a match at their start. -/
  skip? : ρ → List Char → Option (List Char)
  /-- The pattern that matches the same text backwards. -/
  mirror : ρ → ρ := id

@[default_instance] instance Pattern.ofTest : Pattern (Char → Bool) where
  skip? p
    | [] => none
    | c :: rest => if p c then some rest else none

instance : Pattern Char where
  skip? c := Pattern.skip? fun d : Char => d == c

instance : Pattern String where
  skip? s := s.toList.isPrefixOf?
  mirror s := ofList s.toList.reverse

variable {ρ : Type} [Pattern ρ]

namespace Pattern

def occurs (pat : ρ) : List Char → Bool
  | [] => (skip? pat []).isSome
  | c :: cs => (skip? pat (c :: cs)).isSome || occurs pat cs

/-- Skips matches at the start, at most `fuel` of them. -/
def skipAll (pat : ρ) : (fuel : Nat) → List Char → List Char
  | 0, cs => cs
  | fuel + 1, cs =>
    match skip? pat cs with
    | some rest => skipAll pat fuel rest
    | none => cs

/-- The text between matches. A pattern that matches the empty text does so once at each position. -/
def pieces (pat : ρ) (cs : List Char) : List String :=
  if (skip? pat []).isSome then "" :: cs.map singleton ++ [""] else scan cs.length cs "" []
where
  scan : (fuel : Nat) → List Char → (piece : String) → (earlier : List String) → List String
    | fuel + 1, c :: cs, piece, earlier =>
      match skip? pat (c :: cs) with
      | some rest => scan fuel rest "" (piece :: earlier)
      | none => scan fuel cs (piece.push c) earlier
    | _, _, piece, earlier => (piece :: earlier).reverse

end Pattern

def startsWith (s : String) (pat : ρ) : Bool := (Pattern.skip? pat s.toList).isSome

def endsWith (s : String) (pat : ρ) : Bool := (Pattern.skip? (Pattern.mirror pat) s.toList.reverse).isSome

def contains (s : String) (pat : ρ) : Bool := Pattern.occurs pat s.toList

def any (s : String) (pat : ρ) : Bool := s.contains pat

def all (s : String) (pat : ρ) : Bool := (Pattern.skipAll pat s.length s.toList).isEmpty

def replace (s : String) (pattern : ρ) (replacement : String) : String :=
  replacement.intercalate (Pattern.pieces pattern s.toList)

def splitOn (s : String) (sep : String := " ") : List String := if sep.isEmpty then [s] else Pattern.pieces sep s.toList

def splitToList (s : String) (p : Char → Bool) : List String := Pattern.pieces p s.toList

end String
