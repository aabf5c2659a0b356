/-! `xs[i]` needs a proof that the index is valid, and finds easy ones. -/

def last (xs : Array Nat) (h : 0 < xs.size) := xs[xs.size - 1]
def atFin (xs : List Nat) (i : Fin xs.length) := xs[i]
def pushed (xs : Array Nat) := (xs.push 1)[0]
def given (xs : Array Nat) (h : 2 < xs.size) := xs[2]'h

#guard #[1, 2, 3][2] = 3 ∧ #[1, 2, 3][3]? = none ∧ [1, 2][1]! = 2
#guard (#[1, 2, 3].swap 0 2).set 1 7 = #[3, 7, 1]
#guard #[1, 2, 3, 4][1:3].toArray = #[2, 3]
#guard #[1, 3, 5].binSearch 5 (· < ·) = some 5 ∧ #[1, 3, 5].binSearch 4 (· < ·) = none
#guard (#v[1, 2].push 3)[2] = 3

#check fun xs : Array Nat => (xs[0]?, xs[1]!)
--^ information: fun xs => (xs[0]?, xs[1]!) : Array Nat → Option Nat × Nat

-- fails
def unproved (xs : Array Nat) := xs[0]
--^ error: failed to prove index is valid
--| Hint: pass a proof as in `xs[i]'h`, or use `xs[i]?` or `xs[i]!`
--| xs : Array Nat
--| ⊢ 0 < xs.size

-- fails
example := [1, 2][2]
--^ error: failed to prove index is valid
--| Hint: pass a proof as in `xs[i]'h`, or use `xs[i]?` or `xs[i]!`
--| ⊢ 2 < [1, 2].length
