/-! The size of a value, which is the default measure of termination. Inductive types get instances. -/

universe u

class SizeOf (α : Sort u) where
  sizeOf : α → Nat

export SizeOf (sizeOf)

protected def default.sizeOf (α : Sort u) : α → Nat := fun _ => 0

instance (priority := low) instSizeOfDefault (α : Sort u) : SizeOf α := ⟨default.sizeOf α⟩

@[simp] theorem sizeOf_default {α : Sort u} (n : α) : sizeOf n = 0 := rfl

instance instSizeOfNat : SizeOf Nat := ⟨fun n => n⟩

@[simp] theorem sizeOf_nat (n : Nat) : sizeOf n = n := rfl

/-- The step by which the size of a nested inductive type is computed. -/
theorem SizeOf.add_congr {a b c d : Nat} (h₁ : a = b) (h₂ : c = d) : a + c = b + d := congr (congrArg _ h₁) h₂

attribute [gen_size_of] PUnit Bool Prod PProd Subtype Sigma PSigma Sum PSum Option List Fin Int
