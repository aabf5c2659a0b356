/-! Booleans. -/

instance : Inhabited Bool := ⟨false⟩

namespace Bool

abbrev xor : Bool → Bool → Bool := bne

def toNat (b : Bool) : Nat := cond b 1 0

@[simp] theorem not_not : ∀ b : Bool, (!!b) = b
  | true | false => rfl

end Bool

export Bool (xor)

infixl:33 " ^^ " => xor
