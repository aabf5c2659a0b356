/-! Floating-point numbers of double precision. They can be run, but the logic cannot compute with them. -/

structure Float where
  ofBits ::
  toBits : UInt64

namespace Float

instance : Inhabited Float := ⟨ofBits 0⟩

protected opaque ofScientific (m : Nat) (s : Bool) (e : Nat) : Float

protected opaque add : Float → Float → Float
protected opaque sub : Float → Float → Float
protected opaque mul : Float → Float → Float
protected opaque div : Float → Float → Float
protected opaque pow : Float → Float → Float
protected opaque neg : Float → Float
opaque atan2 : Float → Float → Float
opaque abs : Float → Float
opaque sqrt : Float → Float
opaque cbrt : Float → Float
opaque exp : Float → Float
opaque exp2 : Float → Float
opaque log : Float → Float
opaque log2 : Float → Float
opaque log10 : Float → Float
opaque sin : Float → Float
opaque cos : Float → Float
opaque tan : Float → Float
opaque asin : Float → Float
opaque acos : Float → Float
opaque atan : Float → Float
opaque sinh : Float → Float
opaque cosh : Float → Float
opaque tanh : Float → Float
opaque asinh : Float → Float
opaque acosh : Float → Float
opaque floor : Float → Float
opaque ceil : Float → Float
opaque round : Float → Float

protected opaque beq : Float → Float → Bool
opaque blt : Float → Float → Bool
opaque ble : Float → Float → Bool

/-- Rounds toward zero, and saturates. -/
opaque toUInt64 : Float → UInt64

protected opaque toString : Float → String

protected def ofNat (n : Nat) : Float := Float.ofScientific n false 0

def ofInt : Int → Float
  | .ofNat n => .ofNat n
  | .negSucc n => (Float.ofNat (n + 1)).neg

protected def lt (a b : Float) : Prop := blt a b = true
protected def le (a b : Float) : Prop := ble a b = true

end Float

@[default_instance 501] instance instOfScientificFloat : OfScientific Float := ⟨Float.ofScientific⟩
instance instOfNatFloat {n : Nat} : OfNat Float n := ⟨Float.ofNat n⟩
instance : Add Float := ⟨Float.add⟩
instance : Sub Float := ⟨Float.sub⟩
instance : Mul Float := ⟨Float.mul⟩
instance : Div Float := ⟨Float.div⟩
instance : Neg Float := ⟨Float.neg⟩
instance : HomogeneousPow Float := ⟨Float.pow⟩
instance : BEq Float := ⟨Float.beq⟩
instance : LT Float := ⟨Float.lt⟩
instance : LE Float := ⟨Float.le⟩
instance Float.decLt (a b : Float) : Decidable (a < b) := decEq (a.blt b) true
instance Float.decLe (a b : Float) : Decidable (a ≤ b) := decEq (a.ble b) true
instance : Max Float := ⟨fun a b => if a ≤ b then b else a⟩
instance : Min Float := ⟨fun a b => if a ≤ b then a else b⟩

def Float.isNaN (x : Float) : Bool := x != x
def Float.isFinite (x : Float) : Bool := !(x - x).isNaN
def Float.isInf (x : Float) : Bool := !x.isNaN && !x.isFinite

def Float.toUInt8 (x : Float) : UInt8 := (min x.toUInt64 0xff).toUInt8
def Float.toUInt16 (x : Float) : UInt16 := (min x.toUInt64 0xffff).toUInt16
def Float.toUInt32 (x : Float) : UInt32 := (min x.toUInt64 0xffffffff).toUInt32
def Float.toUSize (x : Float) : USize := x.toUInt64.toUSize

abbrev Nat.toFloat (n : Nat) : Float := .ofNat n
def UInt8.toFloat (n : UInt8) : Float := .ofNat n.toNat
def UInt16.toFloat (n : UInt16) : Float := .ofNat n.toNat
def UInt32.toFloat (n : UInt32) : Float := .ofNat n.toNat
def UInt64.toFloat (n : UInt64) : Float := .ofNat n.toNat
def USize.toFloat (n : USize) : Float := .ofNat n.toNat
