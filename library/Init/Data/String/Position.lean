/-! Positions in strings, as offsets in their UTF-8 encoding. Each access scans from the start. -/

def Char.val (c : Char) : UInt32 := .ofNat c.toNat

namespace String

structure Pos.Raw where
  byteIdx : Nat := 0

def rawEndPos (s : String) : Pos.Raw := ⟨s.utf8ByteSize⟩

namespace Pos.Raw

instance : Inhabited Raw := ⟨⟨0⟩⟩
instance : OfNat Raw (nat_lit 0) := ⟨⟨0⟩⟩
instance : LT Raw := ⟨fun p q => p.byteIdx < q.byteIdx⟩
instance : LE Raw := ⟨fun p q => p.byteIdx ≤ q.byteIdx⟩
instance : DecidableLT Raw := fun _ _ => Nat.decLt ..
instance : DecidableLE Raw := fun _ _ => Nat.decLe ..
instance : HAdd Raw Char Raw := ⟨fun p c => ⟨p.byteIdx + c.utf8Size⟩⟩
instance : HAdd Raw String Raw := ⟨fun p s => ⟨p.byteIdx + s.utf8ByteSize⟩⟩
instance : DecidableEq Raw := fun p q =>
  decidable_of_decidable_of_iff (p := p.byteIdx = q.byteIdx) ⟨congrArg mk, congrArg byteIdx⟩

/-- The characters from a position on. There are none from inside a character. -/
def suffix : List Char → Nat → List Char
  | [], _ => []
  | c :: cs, offset => if offset = 0 then c :: cs else if offset < c.utf8Size then [] else suffix cs (offset - c.utf8Size)

/-- The characters that start before a position. -/
def before : List Char → Nat → List Char
  | [], _ => []
  | c :: cs, offset => if offset = 0 then [] else c :: before cs (offset - c.utf8Size)

def get? (s : String) (p : Raw) : Option Char := (suffix s.toList p.byteIdx).head?

def get (s : String) (p : Raw) : Char := (p.get? s).getD default

def get! (s : String) (p : Raw) : Char := (p.get? s).get!

def next (s : String) (p : Raw) : Raw := p + p.get s

def prev (s : String) (p : Raw) : Raw :=
  if s.rawEndPos < p then ⟨p.byteIdx - 1⟩ else (ofList (before s.toList p.byteIdx).dropLast).rawEndPos

def atEnd (s : String) (p : Raw) : Bool := s.rawEndPos ≤ p

def extract (s : String) (b e : Raw) : String := ofList (before (suffix s.toList b.byteIdx) (e.byteIdx - b.byteIdx))

def modify (s : String) (p : Raw) (f : Char → Char) : String :=
  match suffix s.toList p.byteIdx with
  | [] => s
  | c :: cs => ofList (before s.toList p.byteIdx ++ f c :: cs)

def set (s : String) (p : Raw) (c : Char) : String := p.modify s fun _ => c

end Pos.Raw

/-! The older names. -/

abbrev get := Pos.Raw.get
abbrev get? := Pos.Raw.get?
abbrev get! := Pos.Raw.get!
abbrev set := Pos.Raw.set
abbrev next := Pos.Raw.next
abbrev prev := Pos.Raw.prev
abbrev atEnd := Pos.Raw.atEnd

end String
