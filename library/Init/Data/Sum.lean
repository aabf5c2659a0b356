/-! Disjoint unions. -/

namespace Sum

variable {α : Type u} {β : Type v}

/-- No instance, since neither side is the canonical choice. -/
@[reducible] def inhabitedLeft [Inhabited α] : Inhabited (α ⊕ β) := ⟨inl default⟩

@[reducible] def inhabitedRight [Inhabited β] : Inhabited (α ⊕ β) := ⟨inr default⟩

instance nonemptyLeft [h : Nonempty α] : Nonempty (α ⊕ β) := h.elim fun a => ⟨inl a⟩

instance nonemptyRight [h : Nonempty β] : Nonempty (α ⊕ β) := h.elim fun b => ⟨inr b⟩

instance [DecidableEq α] [DecidableEq β] : DecidableEq (α ⊕ β)
  | inl a, inl b | inr a, inr b => decidable_of_decidable_of_iff (p := a = b) ⟨congrArg _, fun | rfl => rfl⟩
  | inl _, inr _ | inr _, inl _ => isFalse nofun

instance [BEq α] [BEq β] : BEq (α ⊕ β) where
  beq
    | inl a, inl b | inr a, inr b => a == b
    | _, _ => false

protected def elim {γ : Sort w} (f : α → γ) (g : β → γ) : α ⊕ β → γ
  | inl a => f a
  | inr b => g b

protected def map {α' β' : Type _} (f : α → α') (g : β → β') : α ⊕ β → α' ⊕ β' := Sum.elim (inl ∘ f) (inr ∘ g)

def swap : α ⊕ β → β ⊕ α := Sum.elim inr inl

def isLeft : α ⊕ β → Bool
  | inl _ => true
  | inr _ => false

def isRight : α ⊕ β → Bool
  | inl _ => false
  | inr _ => true

def getLeft? : α ⊕ β → Option α
  | inl a => some a
  | inr _ => none

def getRight? : α ⊕ β → Option β
  | inl _ => none
  | inr b => some b

def getLeft : (ab : α ⊕ β) → ab.isLeft = true → α
  | inl a, _ => a

def getRight : (ab : α ⊕ β) → ab.isRight = true → β
  | inr b, _ => b

end Sum
