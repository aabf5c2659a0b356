/-! Numbers below a bound, with arithmetic modulo that bound. -/

@[pp_using_anonymous_constructor] structure Fin (n : Nat) where
  val : Nat
  isLt : val < n

attribute [coe] Fin.val

class NeZero {R : Type u} [Zero R] (n : R) : Prop where
  out : n ≠ 0

instance Nat.instNeZeroSucc {n : Nat} : NeZero (n + 1) := ⟨Nat.succ_ne_zero n⟩

namespace Fin

variable {n : Nat}

instance coeToNat : CoeOut (Fin n) Nat := ⟨fun v => v.val⟩

protected theorem pos (i : Fin n) : 0 < n := Nat.lt_of_le_of_lt (Nat.zero_le _) i.isLt

theorem eq_of_val_eq : {i j : Fin n} → i.val = j.val → i = j
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl

instance : DecidableEq (Fin n) := fun i j => decidable_of_decidable_of_iff (p := i.val = j.val) ⟨eq_of_val_eq, congrArg val⟩

instance : LT (Fin n) := ⟨fun a b => a.val < b.val⟩
instance : LE (Fin n) := ⟨fun a b => a.val ≤ b.val⟩
instance decLt (a b : Fin n) : Decidable (a < b) := Nat.decLt ..
instance decLe (a b : Fin n) : Decidable (a ≤ b) := Nat.decLe ..

protected def ofNat (n : Nat) [NeZero n] (a : Nat) : Fin n := ⟨a % n, Nat.mod_lt a (Nat.pos_of_ne_zero NeZero.out)⟩

instance instOfNat [NeZero n] {i : Nat} : OfNat (Fin n) i := ⟨Fin.ofNat n i⟩

instance [NeZero n] : Inhabited (Fin n) := ⟨0⟩

protected def add (a b : Fin n) : Fin n := ⟨(a.val + b.val) % n, Nat.mod_lt _ a.pos⟩
protected def mul (a b : Fin n) : Fin n := ⟨a.val * b.val % n, Nat.mod_lt _ a.pos⟩
protected def sub (a b : Fin n) : Fin n := ⟨(n - b.val + a.val) % n, Nat.mod_lt _ a.pos⟩

instance : Add (Fin n) := ⟨Fin.add⟩
instance : Mul (Fin n) := ⟨Fin.mul⟩
instance : Sub (Fin n) := ⟨Fin.sub⟩

def succ (i : Fin n) : Fin (n + 1) := ⟨i.val + 1, Nat.succ_le_succ i.isLt⟩

def last (n : Nat) : Fin (n + 1) := ⟨n, Nat.lt_succ_self n⟩

def elim0 {α : Sort u} (i : Fin 0) : α := absurd i.isLt (Nat.not_lt_zero _)

end Fin
