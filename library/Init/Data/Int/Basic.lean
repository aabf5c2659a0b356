/-! The integers and their operations. -/

universe u

class NatCast (R : Type u) where
  protected natCast : Nat → R

instance : NatCast Nat := ⟨fun n => n⟩

@[coe, match_pattern, reducible] protected def Nat.cast {R : Type u} [NatCast R] : Nat → R := NatCast.natCast

instance {R : Type u} [NatCast R] : CoeTail Nat R := ⟨Nat.cast⟩
instance {R : Type u} [NatCast R] : CoeHTCT Nat R := ⟨Nat.cast⟩

inductive Int : Type where
  | ofNat : Nat → Int
  | negSucc : Nat → Int

instance instNatCastInt : NatCast Int := ⟨fun n => Int.ofNat n⟩

instance instOfNat {n : Nat} : OfNat Int n := ⟨Int.ofNat n⟩

class IntCast (R : Type u) where
  protected intCast : Int → R

instance : IntCast Int := ⟨fun n => n⟩

@[coe, match_pattern, reducible] protected def Int.cast {R : Type u} [IntCast R] : Int → R := IntCast.intCast

instance {R : Type u} [IntCast R] : CoeTail Int R := ⟨Int.cast⟩
instance {R : Type u} [IntCast R] : CoeHTCT Int R := ⟨Int.cast⟩

namespace Int

scoped notation "-[" n "+1]" => Int.negSucc n

instance : Inhabited Int := ⟨ofNat 0⟩

def negOfNat : Nat → Int
  | 0 => 0
  | m + 1 => negSucc m

@[match_pattern] protected def neg : Int → Int
  | ofNat n => negOfNat n
  | negSucc n => ofNat n.succ

@[default_instance 500] instance instNegInt : Neg Int := ⟨Int.neg⟩

/-- The difference of two natural numbers. -/
def subNatNat (m n : Nat) : Int := if n ≤ m then ofNat (m - n) else negSucc (n - m - 1)

protected def add : Int → Int → Int
  | ofNat m, ofNat n => ofNat (m + n)
  | ofNat m, negSucc n => subNatNat m n.succ
  | negSucc m, ofNat n => subNatNat n m.succ
  | negSucc m, negSucc n => negSucc (m + n).succ

instance instAdd : Add Int := ⟨Int.add⟩

protected def mul : Int → Int → Int
  | ofNat m, ofNat n => ofNat (m * n)
  | ofNat m, negSucc n => negOfNat (m * n.succ)
  | negSucc m, ofNat n => negOfNat (m.succ * n)
  | negSucc m, negSucc n => ofNat (m.succ * n.succ)

instance instMul : Mul Int := ⟨Int.mul⟩

protected def sub (m n : Int) : Int := m + -n

instance instSub : Sub Int := ⟨Int.sub⟩

inductive NonNeg : Int → Prop where
  | mk (n : Nat) : NonNeg (ofNat n)

protected def le (a b : Int) : Prop := NonNeg (b - a)

instance instLEInt : LE Int := ⟨Int.le⟩

protected def lt (a b : Int) : Prop := a + 1 ≤ b

instance instLTInt : LT Int := ⟨Int.lt⟩

protected def decEq : (a b : Int) → Decidable (a = b)
  | ofNat a, ofNat b => decidable_of_iff (a = b) ⟨congrArg ofNat, fun | rfl => rfl⟩
  | negSucc a, negSucc b => decidable_of_iff (a = b) ⟨congrArg negSucc, fun | rfl => rfl⟩
  | ofNat _, negSucc _ | negSucc _, ofNat _ => isFalse nofun

instance instDecidableEq : DecidableEq Int := Int.decEq

def decNonneg : (m : Int) → Decidable (NonNeg m)
  | ofNat m => isTrue (.mk m)
  | negSucc _ => isFalse nofun

instance decLe (a b : Int) : Decidable (a ≤ b) := decNonneg (b - a)

instance decLt (a b : Int) : Decidable (a < b) := decLe (a + 1) b

instance instMin : Min Int := ⟨fun a b => if a ≤ b then a else b⟩

instance instMax : Max Int := ⟨fun a b => if a ≤ b then b else a⟩

def natAbs : (m : Int) → Nat
  | ofNat m => m
  | negSucc m => m.succ

def sign : Int → Int
  | ofNat 0 => 0
  | ofNat (_ + 1) => 1
  | negSucc _ => -1

def toNat : Int → Nat
  | ofNat n => n
  | negSucc _ => 0

def toNat? : Int → Option Nat
  | ofNat n => some n
  | negSucc _ => none

instance instDvd : Dvd Int := ⟨fun a b => ∃ c, b = a * c⟩

protected def pow (m : Int) : Nat → Int
  | 0 => 1
  | n + 1 => Int.pow m n * m

instance instNatPow : NatPow Int := ⟨Int.pow⟩

/-- The division whose remainder is never negative. -/
def ediv : Int → Int → Int
  | ofNat m, ofNat n => ofNat (m / n)
  | ofNat m, negSucc n => -ofNat (m / n.succ)
  | negSucc _, ofNat 0 => 0
  | negSucc m, ofNat (n + 1) => negSucc (m / n.succ)
  | negSucc m, negSucc n => ofNat (m / n.succ).succ

def emod : Int → Int → Int
  | ofNat m, n => ofNat (m % natAbs n)
  | negSucc m, n => subNatNat (natAbs n) (m % natAbs n).succ

instance instDiv : Div Int := ⟨ediv⟩

instance instMod : Mod Int := ⟨emod⟩

/-- The division that rounds towards zero. -/
def tdiv : Int → Int → Int
  | ofNat m, ofNat n => ofNat (m / n)
  | ofNat m, negSucc n => -ofNat (m / n.succ)
  | negSucc m, ofNat n => -ofNat (m.succ / n)
  | negSucc m, negSucc n => ofNat (m.succ / n.succ)

def tmod : Int → Int → Int
  | ofNat m, n => ofNat (m % natAbs n)
  | negSucc m, n => -ofNat (m.succ % natAbs n)

/-- The division that rounds down. -/
def fdiv (a b : Int) : Int := if b < 0 then -a / -b else a / b

def fmod (a b : Int) : Int := a - b * fdiv a b

/-- The remainder that is nearest to zero, the negative one in a tie. -/
def bmod (x : Int) (m : Nat) : Int := if x % m < (m + 1) / 2 then x % m else x % m - m

def bdiv (x : Int) (m : Nat) : Int := if m = 0 then 0 else if x % m < (m + 1) / 2 then x / m else x / m + 1

def gcd (m n : Int) : Nat := m.natAbs.gcd n.natAbs

def lcm (m n : Int) : Nat := m.natAbs.lcm n.natAbs

protected def not : Int → Int
  | ofNat n => negSucc n
  | negSucc n => ofNat n

instance : Complement Int := ⟨Int.not⟩

protected def shiftRight : Int → Nat → Int
  | ofNat n, s => ofNat (n >>> s)
  | negSucc n, s => negSucc (n >>> s)

protected def shiftLeft (n : Int) (s : Nat) : Int := n * ofNat (1 <<< s)

instance : HShiftRight Int Nat Int := ⟨Int.shiftRight⟩

instance : HShiftLeft Int Nat Int := ⟨Int.shiftLeft⟩

end Int
