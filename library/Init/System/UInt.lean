/-! Unsigned integers of fixed width, whose arithmetic wraps around. -/

set_option hygiene false

/-- Declares the type of numbers below `size`, which is two to the power of `bits`. -/
local macro "unsigned_type% " T:ident bits:num size:num : command => `(
  structure $T where
    ofFin ::
    toFin : Fin $size

  namespace $T

  abbrev size : Nat := $size

  def toNat (a : $T) : Nat := a.toFin.val
  def ofNat (n : Nat) : $T := ⟨⟨n % $size, Nat.mod_lt n (Nat.zero_lt_succ _)⟩⟩
  def ofNatLT (n : Nat) (h : n < size) : $T := ⟨⟨n, h⟩⟩

  theorem toNat_lt_size (a : $T) : a.toNat < size := a.toFin.isLt

  protected theorem toNat.inj : {a b : $T} → a.toNat = b.toNat → a = b
    | ⟨_⟩, ⟨_⟩, h => congrArg ofFin (Fin.eq_of_val_eq h)

  instance instOfNat {n : Nat} : OfNat $T n := ⟨ofNat n⟩
  instance : Inhabited $T := ⟨0⟩

  protected def add (a b : $T) : $T := ofNat (a.toNat + b.toNat)
  protected def sub (a b : $T) : $T := ofNat ($size - b.toNat + a.toNat)
  protected def mul (a b : $T) : $T := ofNat (a.toNat * b.toNat)
  protected def div (a b : $T) : $T := ofNat (a.toNat / b.toNat)
  protected def mod (a b : $T) : $T := ofNat (a.toNat % b.toNat)
  protected def land (a b : $T) : $T := ofNat (a.toNat &&& b.toNat)
  protected def lor (a b : $T) : $T := ofNat (a.toNat ||| b.toNat)
  protected def xor (a b : $T) : $T := ofNat (a.toNat ^^^ b.toNat)
  protected def shiftLeft (a b : $T) : $T := ofNat (a.toNat <<< (b.toNat % $bits))
  protected def shiftRight (a b : $T) : $T := ofNat (a.toNat >>> (b.toNat % $bits))
  protected def complement (a : $T) : $T := ofNat ($size - 1 - a.toNat)
  protected def neg (a : $T) : $T := ofNat ($size - a.toNat)
  def log2 (a : $T) : $T := ofNat a.toNat.log2

  protected def pow (a : $T) : Nat → $T
    | 0 => 1
    | n + 1 => (a.pow n).mul a

  instance : Add $T := ⟨fun a b => a.add b⟩
  instance : Sub $T := ⟨fun a b => a.sub b⟩
  instance : Mul $T := ⟨fun a b => a.mul b⟩
  instance : Div $T := ⟨fun a b => a.div b⟩
  instance : Mod $T := ⟨fun a b => a.mod b⟩
  instance : Pow $T Nat := ⟨fun a n => a.pow n⟩
  instance : AndOp $T := ⟨fun a b => a.land b⟩
  instance : OrOp $T := ⟨fun a b => a.lor b⟩
  instance : XorOp $T := ⟨fun a b => a.xor b⟩
  instance : ShiftLeft $T := ⟨fun a b => a.shiftLeft b⟩
  instance : ShiftRight $T := ⟨fun a b => a.shiftRight b⟩
  instance : Complement $T := ⟨fun a => a.complement⟩
  instance : Neg $T := ⟨fun a => a.neg⟩
  instance : LT $T := ⟨fun a b => a.toNat < b.toNat⟩
  instance : LE $T := ⟨fun a b => a.toNat ≤ b.toNat⟩

  instance decEq : DecidableEq $T := fun a b =>
    decidable_of_decidable_of_iff (p := a.toNat = b.toNat) ⟨toNat.inj, congrArg toNat⟩
  instance decLt (a b : $T) : Decidable (a < b) := Nat.decLt a.toNat b.toNat
  instance decLe (a b : $T) : Decidable (a ≤ b) := Nat.decLe a.toNat b.toNat

  instance : Max $T := ⟨fun a b => if a ≤ b then b else a⟩
  instance : Min $T := ⟨fun a b => if a ≤ b then a else b⟩

  @[simp] theorem toNat_ofNat' {n : Nat} : (ofNat n).toNat = n % 2 ^ $bits := rfl
  @[simp] protected theorem toNat_ofNat {n : Nat} : toNat (OfNat.ofNat n) = n % 2 ^ $bits := rfl
  @[simp] protected theorem toNat_add (a b : $T) : (a + b).toNat = (a.toNat + b.toNat) % 2 ^ $bits := rfl
  @[simp] protected theorem toNat_mul (a b : $T) : (a * b).toNat = a.toNat * b.toNat % 2 ^ $bits := rfl
  protected theorem toNat_sub (a b : $T) : (a - b).toNat = (2 ^ $bits - b.toNat + a.toNat) % 2 ^ $bits := rfl
  protected theorem toNat_lt (a : $T) : a.toNat < 2 ^ $bits := a.toNat_lt_size
  protected theorem toNat_inj {a b : $T} : a.toNat = b.toNat ↔ a = b := ⟨toNat.inj, congrArg toNat⟩
  theorem lt_iff_toNat_lt {a b : $T} : a < b ↔ a.toNat < b.toNat := Iff.rfl
  theorem le_iff_toNat_le {a b : $T} : a ≤ b ↔ a.toNat ≤ b.toNat := Iff.rfl
  protected theorem add_comm (a b : $T) : a + b = b + a := congrArg ofNat (Nat.add_comm a.toNat b.toNat)
  protected theorem mul_comm (a b : $T) : a * b = b * a := congrArg ofNat (Nat.mul_comm a.toNat b.toNat)

  end $T)

unsigned_type% UInt8 8 256
unsigned_type% UInt16 16 65536
unsigned_type% UInt32 32 4294967296
unsigned_type% UInt64 64 18446744073709551616
unsigned_type% USize 64 18446744073709551616

abbrev Nat.toUInt8 (n : Nat) : UInt8 := .ofNat n
abbrev Nat.toUInt16 (n : Nat) : UInt16 := .ofNat n
abbrev Nat.toUInt32 (n : Nat) : UInt32 := .ofNat n
abbrev Nat.toUInt64 (n : Nat) : UInt64 := .ofNat n
abbrev Nat.toUSize (n : Nat) : USize := .ofNat n

def Bool.toUInt8 (b : Bool) : UInt8 := cond b 1 0
def Bool.toUInt16 (b : Bool) : UInt16 := cond b 1 0
def Bool.toUInt32 (b : Bool) : UInt32 := cond b 1 0
def Bool.toUInt64 (b : Bool) : UInt64 := cond b 1 0
def Bool.toUSize (b : Bool) : USize := cond b 1 0

def UInt8.toUInt16 (a : UInt8) : UInt16 := .ofNat a.toNat
def UInt8.toUInt32 (a : UInt8) : UInt32 := .ofNat a.toNat
def UInt8.toUInt64 (a : UInt8) : UInt64 := .ofNat a.toNat
def UInt8.toUSize (a : UInt8) : USize := .ofNat a.toNat

def UInt16.toUInt8 (a : UInt16) : UInt8 := .ofNat a.toNat
def UInt16.toUInt32 (a : UInt16) : UInt32 := .ofNat a.toNat
def UInt16.toUInt64 (a : UInt16) : UInt64 := .ofNat a.toNat
def UInt16.toUSize (a : UInt16) : USize := .ofNat a.toNat

def UInt32.toUInt8 (a : UInt32) : UInt8 := .ofNat a.toNat
def UInt32.toUInt16 (a : UInt32) : UInt16 := .ofNat a.toNat
def UInt32.toUInt64 (a : UInt32) : UInt64 := .ofNat a.toNat
def UInt32.toUSize (a : UInt32) : USize := .ofNat a.toNat

def UInt64.toUInt8 (a : UInt64) : UInt8 := .ofNat a.toNat
def UInt64.toUInt16 (a : UInt64) : UInt16 := .ofNat a.toNat
def UInt64.toUInt32 (a : UInt64) : UInt32 := .ofNat a.toNat
def UInt64.toUSize (a : UInt64) : USize := .ofNat a.toNat

def USize.toUInt8 (a : USize) : UInt8 := .ofNat a.toNat
def USize.toUInt16 (a : USize) : UInt16 := .ofNat a.toNat
def USize.toUInt32 (a : USize) : UInt32 := .ofNat a.toNat
def USize.toUInt64 (a : USize) : UInt64 := .ofNat a.toNat

def Char.toUInt8 (c : Char) : UInt8 := .ofNat c.toNat
def Char.ofUInt8 (n : UInt8) : Char := .ofNat n.toNat
def UInt8.toChar (n : UInt8) : Char := .ofNat n.toNat
