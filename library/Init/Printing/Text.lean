/-! Numbers and literals as text. -/

namespace Nat

/-- `*` for what is no hexadecimal digit. -/
def digitChar (n : Nat) : Char :=
  if n < 10 then Char.ofNat ('0'.toNat + n) else if n < 16 then Char.ofNat ('a'.toNat + (n - 10)) else '*'

def toDigitsCore (base : Nat) : (fuel n : Nat) → List Char → List Char
  | 0, _, lower => lower
  | fuel + 1, n, lower =>
    let digits := digitChar (n % base) :: lower
    if n / base = 0 then digits else toDigitsCore base fuel (n / base) digits

def toDigits (base n : Nat) : List Char := toDigitsCore base (n + 1) n []

protected def repr (n : Nat) : String := String.ofList (toDigits 10 n)

def subDigitChar (n : Nat) : Char := if n < 10 then Char.ofNat ('₀'.toNat + n) else '*'

def superDigitChar : Nat → Char
  | 1 => '¹'
  | 2 => '²'
  | 3 => '³'
  | n => if n < 10 then Char.ofNat ('⁰'.toNat + n) else '*'

def toSubscriptString (n : Nat) : String :=
  String.ofList ((toDigits 10 n).map fun digit => subDigitChar (digit.toNat - '0'.toNat))

def toSuperscriptString (n : Nat) : String :=
  String.ofList ((toDigits 10 n).map fun digit => superDigitChar (digit.toNat - '0'.toNat))

end Nat

protected def Int.repr : Int → String
  | .ofNat n => n.repr
  | .negSucc n => "-" ++ (n + 1).repr

/-- The character as it is written inside a literal. -/
def Char.quoteCore (c : Char) (inString : Bool := false) : String :=
  if c = '\n' then "\\n"
  else if c = '\t' then "\\t"
  else if c = '\\' || c = '"' || c = '\'' && !inString then "\\".push c
  else if c.toNat < 32 || c.toNat = 127 then ("\\x".push (c.toNat / 16).digitChar).push (c.toNat % 16).digitChar
  else "".push c

def Char.quote (c : Char) : String := "'" ++ c.quoteCore ++ "'"

def String.quote (s : String) : String := (s.toList.foldl (fun text c => text ++ c.quoteCore true) "\"").push '"'
