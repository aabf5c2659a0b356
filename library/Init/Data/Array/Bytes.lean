/-! Arrays of bytes, and the UTF-8 encoding of strings. -/

structure ByteArray where
  data : Array UInt8

def List.toByteArray (bs : List UInt8) : ByteArray := ⟨bs.toArray⟩

namespace ByteArray

def empty : ByteArray := ⟨#[]⟩
def emptyWithCapacity (c : Nat) : ByteArray := empty
def size (a : ByteArray) : Nat := a.data.size
def isEmpty (a : ByteArray) : Bool := a.data.isEmpty
def push (a : ByteArray) (b : UInt8) : ByteArray := ⟨a.data.push b⟩
def get! (a : ByteArray) (i : Nat) : UInt8 := a.data[i]!
def set! (a : ByteArray) (i : Nat) (b : UInt8) : ByteArray := ⟨a.data.set! i b⟩
def extract (a : ByteArray) (b e : Nat) : ByteArray := ⟨a.data.extract b e⟩
def toList (a : ByteArray) : List UInt8 := a.data.toList
def foldl {β : Type v} (f : β → UInt8 → β) (init : β) (as : ByteArray) : β := as.data.foldl f init

instance : Inhabited ByteArray := ⟨empty⟩
instance : EmptyCollection ByteArray := ⟨empty⟩
instance : Append ByteArray := ⟨fun a b => ⟨a.data ++ b.data⟩⟩
instance : BEq ByteArray := ⟨fun a b => a.data == b.data⟩
instance : Hashable ByteArray := ⟨fun a => hash a.data⟩
instance : GetElem ByteArray Nat UInt8 fun a i => i < a.size := ⟨fun a i h => a.data[i]'h⟩

end ByteArray

def String.utf8EncodeChar (c : Char) : List UInt8 :=
  let following := c.utf8Size - 1
  let lead := [0, 0xc0, 0xe0, 0xf0].getD following 0 + c.toNat / 64 ^ following
  (lead :: (List.range following).reverse.map fun i => 0x80 + c.toNat / 64 ^ i % 64).map UInt8.ofNat

def String.toUTF8 (a : String) : ByteArray := (a.toList.flatMap utf8EncodeChar).toByteArray

/-- A decoding counts only if it encodes to the same bytes, which rules out every malformed form at once. -/
def String.fromUTF8? (a : ByteArray) : Option String :=
  let step (codes : Array Nat) (byte : UInt8) :=
    let b := byte.toNat
    if b / 64 = 2 then codes.modify (codes.size - 1) (· * 64 + b % 64)
    else codes.push (if b < 0x80 then b else if b < 0xe0 then b % 32 else if b < 0xf0 then b % 16 else b % 8)
  let text := String.ofList ((a.foldl step #[]).toList.map Char.ofNat)
  if text.toUTF8 == a then some text else none

def String.fromUTF8! (a : ByteArray) : String := (fromUTF8? a).get!
