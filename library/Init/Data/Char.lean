/-! The order of characters, and the classes of ASCII. -/

namespace Char

instance : LT Char := ⟨fun a b => a.toNat < b.toNat⟩
instance : LE Char := ⟨fun a b => a.toNat ≤ b.toNat⟩
instance (a b : Char) : Decidable (a < b) := Nat.decLt ..
instance (a b : Char) : Decidable (a ≤ b) := Nat.decLe ..
instance : Max Char := ⟨fun a b => if a ≤ b then b else a⟩
instance : Min Char := ⟨fun a b => if a ≤ b then a else b⟩

def isWhitespace (c : Char) : Bool := c = ' ' || c = '\t' || c = '\r' || c = '\n'

def isUpper (c : Char) : Bool := 'A' ≤ c && c ≤ 'Z'

def isLower (c : Char) : Bool := 'a' ≤ c && c ≤ 'z'

def isAlpha (c : Char) : Bool := c.isUpper || c.isLower

def isDigit (c : Char) : Bool := '0' ≤ c && c ≤ '9'

def isHexDigit (c : Char) : Bool := c.isDigit || 'a' ≤ c && c ≤ 'f' || 'A' ≤ c && c ≤ 'F'

def isAlphanum (c : Char) : Bool := c.isAlpha || c.isDigit

def toLower (c : Char) : Char := if c.isUpper then ofNat (c.toNat + 32) else c

def toUpper (c : Char) : Char := if c.isLower then ofNat (c.toNat - 32) else c

def utf8Size (c : Char) : Nat :=
  if c.toNat < 0x80 then 1 else if c.toNat < 0x800 then 2 else if c.toNat < 0x10000 then 3 else 4

protected def toString (c : Char) : String := "".push c

end Char
