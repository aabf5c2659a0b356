/-! Types, proofs and casts leave no trace, and control flow evaluates only what it needs. -/

inductive Vec (α : Type) : Nat → Type where
  | nil : Vec α 0
  | cons {n} : α → Vec α n → Vec α (n + 1)

def Vec.zipSum : {n : Nat} → Vec Nat n → Vec Nat n → Nat
  | _, .nil, .nil => 0
  | _, .cons a as, .cons b bs => a * b + zipSum as bs

#eval Vec.zipSum (.cons 2 (.cons 3 .nil)) (.cons 4 (.cons 5 .nil))
--^ information: 23

def Choice : Bool → Type
  | true => Nat
  | false => String

def pick : (b : Bool) → Choice b
  | true => (1 : Nat)
  | false => "one"

#eval (pick false : String)
--^ information: "one"
#eval (⟨3, Classical.byContradiction fun h => h (by decide)⟩ : { n : Nat // n < 5 }).val
--^ information: 3
#eval (cast rfl 4 : Nat)
--^ information: 4
#eval Quot.lift (r := @Eq Nat) (· + 1) (fun _ _ h => congrArg _ h) (Quot.mk _ 4)
--^ information: 5
#eval [(⟨Nat, 3, toString⟩ : Σ α : Type, α × (α → String)), ⟨Bool, true, toString⟩].map fun ⟨_, a, f⟩ => f a
--^ information: ["3", "true"]

partial def spin (n : Nat) : Bool := spin n

#eval (true || spin 0, false && spin 0, if 1 < 2 ∨ spin 0 then 1 else 2, (some true).getD (spin 0))
--^ information: (true, false, 1, true)
#eval let t : Thunk Nat := .mk fun _ => dbgTrace "once" fun _ => 2; t.get + t.get
--^ information: once
--^ information: 4
#eval let rec count : Nat → Nat | 0 => 0 | n + 1 => count n + 2; count 4
--^ information: 8
#eval 2 < 3
--^ information: true

-- fails
#eval Nat
--^ error: cannot evaluate, types are not computationally relevant
-- fails
#eval (rfl : 1 = 1)
--^ error: cannot evaluate, proofs are not computationally relevant
-- fails
#eval fun n : Nat => n
--^ error: could not synthesize a `Repr` or `ToString` instance for type
--|   Nat → Nat

variable (k : Nat)
-- fails
#eval k + 1
--^ error: cannot evaluate, the variable `k` has no value
