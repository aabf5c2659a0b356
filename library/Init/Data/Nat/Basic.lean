/-! Addition, multiplication, subtraction and powers of natural numbers. -/

universe u

namespace Nat

instance _root_.instInhabitedNat : Inhabited Nat := ⟨0⟩

@[match_pattern] protected def add : Nat → Nat → Nat
  | a, .zero => a
  | a, .succ b => .succ (Nat.add a b)

instance _root_.instAddNat : Add Nat := ⟨Nat.add⟩

protected def mul : Nat → Nat → Nat
  | _, 0 => 0
  | a, b + 1 => Nat.add (Nat.mul a b) a

instance _root_.instMulNat : Mul Nat := ⟨Nat.mul⟩

protected def pow (m : Nat) : Nat → Nat
  | 0 => 1
  | n + 1 => Nat.mul (Nat.pow m n) m

instance _root_.instNatPowNat : NatPow Nat := ⟨Nat.pow⟩

def pred : Nat → Nat
  | 0 => 0
  | n + 1 => n

protected def sub : Nat → Nat → Nat
  | a, 0 => a
  | a, b + 1 => pred (Nat.sub a b)

instance _root_.instSubNat : Sub Nat := ⟨Nat.sub⟩

/-- `Nat.rec` stated with `0` and `n + 1`, so that goals read as users write them. -/
@[elab_as_elim, induction_eliminator]
protected abbrev recAux {motive : Nat → Sort u} (zero : motive 0) (succ : (n : Nat) → motive n → motive (n + 1))
    (t : Nat) : motive t :=
  Nat.rec zero succ t

@[elab_as_elim, cases_eliminator]
protected abbrev casesAuxOn {motive : Nat → Sort u} (t : Nat) (zero : motive 0) (succ : (n : Nat) → motive (n + 1)) :
    motive t :=
  Nat.casesOn t zero succ

def beq : Nat → Nat → Bool
  | 0, 0 => true
  | n + 1, m + 1 => beq n m
  | _, _ => false

@[simp] theorem beq_refl : (a : Nat) → beq a a = true
  | 0 => rfl
  | n + 1 => beq_refl n

theorem eq_of_beq_eq_true : {n m : Nat} → beq n m = true → n = m
  | 0, 0, _ => rfl
  | _ + 1, _ + 1, h => congrArg succ (eq_of_beq_eq_true h)

theorem ne_of_beq_eq_false {n m : Nat} (h : beq n m = false) : ¬n = m :=
  fun same => Bool.false_ne_true (h.symm.trans (same.subst (motive := fun k => beq n k = true) (beq_refl n)))

protected def decEq (n m : Nat) : Decidable (n = m) :=
  match h : beq n m with
  | true => isTrue (eq_of_beq_eq_true h)
  | false => isFalse (ne_of_beq_eq_false h)

instance _root_.instDecidableEqNat : DecidableEq Nat := Nat.decEq

theorem succ_ne_zero (n : Nat) : succ n ≠ 0 := nofun

@[simp] protected theorem add_zero (n : Nat) : n + 0 = n := rfl

theorem add_succ (n m : Nat) : n + succ m = succ (n + m) := rfl

@[simp] protected theorem zero_add : (n : Nat) → 0 + n = n
  | 0 => rfl
  | n + 1 => congrArg succ (Nat.zero_add n)

theorem succ_add (n : Nat) : (m : Nat) → succ n + m = succ (n + m)
  | 0 => rfl
  | m + 1 => congrArg succ (succ_add n m)

protected theorem add_comm (n m : Nat) : n + m = m + n := by
  induction m with
  | zero => exact (Nat.zero_add n).symm
  | succ m ih => exact (congrArg succ ih).trans (succ_add m n).symm

protected theorem add_assoc (n m k : Nat) : n + m + k = n + (m + k) := by
  induction k with
  | zero => rfl
  | succ k ih => exact congrArg succ ih

@[simp] protected theorem mul_zero (n : Nat) : n * 0 = 0 := rfl

theorem mul_succ (n m : Nat) : n * succ m = n * m + n := rfl

@[simp] protected theorem mul_one (n : Nat) : n * 1 = n := Nat.zero_add n

end Nat
