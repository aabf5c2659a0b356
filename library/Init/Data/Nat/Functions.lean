/-! Divisors, bits and iteration. A recursion that is not structural counts down a supply of fuel. -/

universe u

namespace Nat

/-- Euclid's algorithm, right whenever `m ≤ fuel`. -/
def gcd.go : (fuel m n : Nat) → Nat
  | 0, _, n => n
  | fuel + 1, m, n => if m = 0 then n else gcd.go fuel (n % m) m

def gcd (m n : Nat) : Nat := gcd.go m m n

def lcm (m n : Nat) : Nat := m * n / gcd m n

@[reducible] def Coprime (m n : Nat) : Prop := gcd m n = 1

def log2.go : (fuel n : Nat) → Nat
  | 0, _ => 0
  | fuel + 1, n => if 2 ≤ n then log2.go fuel (n / 2) + 1 else 0

def log2 (n : Nat) : Nat := log2.go n n

/-- Right whenever `n ≤ fuel`. -/
def bitwise.go (f : Bool → Bool → Bool) : (fuel n m : Nat) → Nat
  | 0, _, m => bif f false true then m else 0
  | fuel + 1, n, m =>
    if n = 0 then bif f false true then m else 0
    else if m = 0 then bif f true false then n else 0
    else
      let higher := bitwise.go f fuel (n / 2) (m / 2)
      higher + higher + (f (n % 2 = 1) (m % 2 = 1)).toNat

/-- Combines the bits of two numbers, place by place. -/
def bitwise (f : Bool → Bool → Bool) (n m : Nat) : Nat := bitwise.go f n n m

def land : Nat → Nat → Nat := bitwise and

def lor : Nat → Nat → Nat := bitwise or

protected def xor : Nat → Nat → Nat := bitwise bne

def shiftLeft : Nat → Nat → Nat
  | n, 0 => n
  | n, m + 1 => shiftLeft (2 * n) m

def shiftRight : Nat → Nat → Nat
  | n, 0 => n
  | n, m + 1 => shiftRight n m / 2

instance : AndOp Nat := ⟨land⟩
instance : OrOp Nat := ⟨lor⟩
instance : XorOp Nat := ⟨Nat.xor⟩
instance : ShiftLeft Nat := ⟨shiftLeft⟩
instance : ShiftRight Nat := ⟨shiftRight⟩

def testBit (m n : Nat) : Bool := 1 &&& (m >>> n) != 0

def blt (a b : Nat) : Bool := ble a.succ b

def isPowerOfTwo (n : Nat) : Prop := ∃ k : Nat, n = 2 ^ k

def nextPowerOfTwo (n : Nat) : Nat := if n ≤ 1 then 1 else 2 ^ (log2 (n - 1) + 1)

def «repeat» {α : Type u} (f : α → α) : (n : Nat) → (a : α) → α
  | 0, a => a
  | n + 1, a => f («repeat» f n a)

/-! Each step of the recursions below wraps `f` once more, so programs run these loops instead. -/

def foldTR {α : Type u} (n : Nat) (f : (i : Nat) → i < n → α → α) (init : α) : α :=
  loop n .refl init
where
  loop : (left : Nat) → left ≤ n → α → α
    | 0, _, a => a
    | left + 1, h, a => loop left (le_of_succ_le h) (f (n - (left + 1)) (Nat.sub_lt_self left.succ_pos h) a)

def foldRevTR {α : Type u} (n : Nat) (f : (i : Nat) → i < n → α → α) (init : α) : α :=
  loop n .refl init
where
  loop : (left : Nat) → left ≤ n → α → α
    | 0, _, a => a
    | left + 1, h, a => loop left (le_of_succ_le h) (f left h a)

def anyTR (n : Nat) (f : (i : Nat) → i < n → Bool) : Bool :=
  loop n .refl
where
  loop : (left : Nat) → left ≤ n → Bool
    | 0, _ => false
    | left + 1, h => bif f (n - (left + 1)) (Nat.sub_lt_self left.succ_pos h) then true else loop left (le_of_succ_le h)

def allTR (n : Nat) (f : (i : Nat) → i < n → Bool) : Bool := !anyTR n fun i h => !f i h

@[implemented_by foldTR] def fold {α : Type u} : (n : Nat) → (f : (i : Nat) → i < n → α → α) → (init : α) → α
  | 0, _, a => a
  | n + 1, f, a => f n .refl (fold n (fun i h => f i (.step h)) a)

@[implemented_by foldRevTR] def foldRev {α : Type u} : (n : Nat) → (f : (i : Nat) → i < n → α → α) → (init : α) → α
  | 0, _, a => a
  | n + 1, f, a => foldRev n (fun i h => f i (.step h)) (f n .refl a)

@[implemented_by anyTR] def any : (n : Nat) → (f : (i : Nat) → i < n → Bool) → Bool
  | 0, _ => false
  | n + 1, f => any n (fun i h => f i (.step h)) || f n .refl

@[implemented_by allTR] def all : (n : Nat) → (f : (i : Nat) → i < n → Bool) → Bool
  | 0, _ => true
  | n + 1, f => all n (fun i h => f i (.step h)) && f n .refl

end Nat
