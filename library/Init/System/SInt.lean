/-! Signed integers of fixed width, in two's complement. -/

set_option hygiene false

/-- Declares the signed reading of the unsigned type `U`. -/
local macro "signed_type% " T:ident U:ident bits:num : command => `(
  structure $T where
    ofUnsigned ::
    toUnsigned : $U
    deriving DecidableEq

  namespace $T

  abbrev size : Nat := 2 ^ $bits

  def ofNat (n : Nat) : $T := ⟨.ofNat n⟩
  def ofInt (i : Int) : $T := ofNat (i % size).toNat
  def toInt (a : $T) : Int := if a.toUnsigned.toNat < size / 2 then a.toUnsigned.toNat else (a.toUnsigned.toNat : Int) - size
  def toNatClampNeg (a : $T) : Nat := a.toInt.toNat
  def abs (a : $T) : $T := ofNat a.toInt.natAbs
  abbrev maxValue : $T := ofNat (size / 2 - 1)
  abbrev minValue : $T := ofNat (size / 2)

  instance instOfNat {n : Nat} : OfNat $T n := ⟨ofNat n⟩
  instance : Inhabited $T := ⟨0⟩
  instance : Neg $T := ⟨fun a => ⟨-a.toUnsigned⟩⟩
  instance : Add $T := ⟨fun a b => ⟨a.toUnsigned + b.toUnsigned⟩⟩
  instance : Sub $T := ⟨fun a b => ⟨a.toUnsigned - b.toUnsigned⟩⟩
  instance : Mul $T := ⟨fun a b => ⟨a.toUnsigned * b.toUnsigned⟩⟩
  instance : Div $T := ⟨fun a b => ofInt (a.toInt.tdiv b.toInt)⟩
  instance : Mod $T := ⟨fun a b => ofInt (a.toInt.tmod b.toInt)⟩
  instance : Pow $T Nat := ⟨fun a n => ⟨a.toUnsigned ^ n⟩⟩
  instance : AndOp $T := ⟨fun a b => ⟨a.toUnsigned &&& b.toUnsigned⟩⟩
  instance : OrOp $T := ⟨fun a b => ⟨a.toUnsigned ||| b.toUnsigned⟩⟩
  instance : XorOp $T := ⟨fun a b => ⟨a.toUnsigned ^^^ b.toUnsigned⟩⟩
  instance : Complement $T := ⟨fun a => ⟨~~~a.toUnsigned⟩⟩
  instance : ShiftLeft $T := ⟨fun a b => ⟨a.toUnsigned <<< b.toUnsigned⟩⟩
  instance : ShiftRight $T := ⟨fun a b => ofInt (a.toInt / (2 ^ (b.toUnsigned.toNat % $bits) : Nat))⟩
  instance : LT $T := ⟨fun a b => a.toInt < b.toInt⟩
  instance : LE $T := ⟨fun a b => a.toInt ≤ b.toInt⟩
  instance decLt (a b : $T) : Decidable (a < b) := Int.decLt a.toInt b.toInt
  instance decLe (a b : $T) : Decidable (a ≤ b) := Int.decLe a.toInt b.toInt
  instance : Max $T := ⟨fun a b => if a ≤ b then b else a⟩
  instance : Min $T := ⟨fun a b => if a ≤ b then a else b⟩
  instance : Ord $T := ⟨fun a b => compare a.toInt b.toInt⟩
  instance : ToString $T := ⟨fun a => toString a.toInt⟩
  instance : Repr $T := ⟨fun a => reprPrec a.toInt⟩
  instance : ReprAtom $T := ⟨⟩

  end $T)

signed_type% Int8 UInt8 8
signed_type% Int16 UInt16 16
signed_type% Int32 UInt32 32
signed_type% Int64 UInt64 64
signed_type% ISize USize 64

abbrev Nat.toInt8 (n : Nat) : Int8 := .ofNat n
abbrev Int.toInt8 (i : Int) : Int8 := .ofInt i
def UInt8.toInt8 (a : UInt8) : Int8 := ⟨a⟩
def Int8.toUInt8 (a : Int8) : UInt8 := a.toUnsigned
def Int8.toFloat (a : Int8) : Float := .ofInt a.toInt
def Int8.toInt16 (a : Int8) : Int16 := .ofInt a.toInt
def Int8.toInt32 (a : Int8) : Int32 := .ofInt a.toInt
def Int8.toInt64 (a : Int8) : Int64 := .ofInt a.toInt
def Int8.toISize (a : Int8) : ISize := .ofInt a.toInt

abbrev Nat.toInt16 (n : Nat) : Int16 := .ofNat n
abbrev Int.toInt16 (i : Int) : Int16 := .ofInt i
def UInt16.toInt16 (a : UInt16) : Int16 := ⟨a⟩
def Int16.toUInt16 (a : Int16) : UInt16 := a.toUnsigned
def Int16.toFloat (a : Int16) : Float := .ofInt a.toInt
def Int16.toInt8 (a : Int16) : Int8 := .ofInt a.toInt
def Int16.toInt32 (a : Int16) : Int32 := .ofInt a.toInt
def Int16.toInt64 (a : Int16) : Int64 := .ofInt a.toInt
def Int16.toISize (a : Int16) : ISize := .ofInt a.toInt

abbrev Nat.toInt32 (n : Nat) : Int32 := .ofNat n
abbrev Int.toInt32 (i : Int) : Int32 := .ofInt i
def UInt32.toInt32 (a : UInt32) : Int32 := ⟨a⟩
def Int32.toUInt32 (a : Int32) : UInt32 := a.toUnsigned
def Int32.toFloat (a : Int32) : Float := .ofInt a.toInt
def Int32.toInt8 (a : Int32) : Int8 := .ofInt a.toInt
def Int32.toInt16 (a : Int32) : Int16 := .ofInt a.toInt
def Int32.toInt64 (a : Int32) : Int64 := .ofInt a.toInt
def Int32.toISize (a : Int32) : ISize := .ofInt a.toInt

abbrev Nat.toInt64 (n : Nat) : Int64 := .ofNat n
abbrev Int.toInt64 (i : Int) : Int64 := .ofInt i
def UInt64.toInt64 (a : UInt64) : Int64 := ⟨a⟩
def Int64.toUInt64 (a : Int64) : UInt64 := a.toUnsigned
def Int64.toFloat (a : Int64) : Float := .ofInt a.toInt
def Int64.toInt8 (a : Int64) : Int8 := .ofInt a.toInt
def Int64.toInt16 (a : Int64) : Int16 := .ofInt a.toInt
def Int64.toInt32 (a : Int64) : Int32 := .ofInt a.toInt
def Int64.toISize (a : Int64) : ISize := .ofInt a.toInt

abbrev Nat.toISize (n : Nat) : ISize := .ofNat n
abbrev Int.toISize (i : Int) : ISize := .ofInt i
def USize.toISize (a : USize) : ISize := ⟨a⟩
def ISize.toUSize (a : ISize) : USize := a.toUnsigned
def ISize.toFloat (a : ISize) : Float := .ofInt a.toInt
def ISize.toInt8 (a : ISize) : Int8 := .ofInt a.toInt
def ISize.toInt16 (a : ISize) : Int16 := .ofInt a.toInt
def ISize.toInt32 (a : ISize) : Int32 := .ofInt a.toInt
def ISize.toInt64 (a : ISize) : Int64 := .ofInt a.toInt
