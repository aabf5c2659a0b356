/-! Classes that state laws of operations, relations and Boolean equality. -/

universe u v

namespace Std

variable {α : Sort u} {β : Sort v}

class Associative (op : α → α → α) : Prop where
  assoc : (a b c : α) → op (op a b) c = op a (op b c)

class Commutative (op : α → α → α) : Prop where
  comm : (a b : α) → op a b = op b a

class IdempotentOp (op : α → α → α) : Prop where
  idempotent : (x : α) → op x x = x

class LeftIdentity (op : α → β → β) (o : outParam α) : Prop

class LawfulLeftIdentity (op : α → β → β) (o : outParam α) : Prop extends LeftIdentity op o where
  left_id : ∀ a, op o a = a

class RightIdentity (op : α → β → α) (o : outParam β) : Prop

class LawfulRightIdentity (op : α → β → α) (o : outParam β) : Prop extends RightIdentity op o where
  right_id : ∀ a, op a o = a

class LawfulIdentity (op : α → α → α) (o : outParam α) : Prop where
  left_id : ∀ a, op o a = a
  right_id : ∀ a, op a o = a

instance {op : α → α → α} {o : α} [h : LawfulIdentity op o] : LawfulLeftIdentity op o := { left_id := h.left_id }

instance {op : α → α → α} {o : α} [h : LawfulIdentity op o] : LawfulRightIdentity op o := { right_id := h.right_id }

class Refl (r : α → α → Prop) : Prop where
  refl : ∀ a, r a a

class Irrefl (r : α → α → Prop) : Prop where
  irrefl : ∀ a, ¬r a a

class Symm (r : α → α → Prop) : Prop where
  symm : ∀ a b, r a b → r b a

class Antisymm (r : α → α → Prop) : Prop where
  antisymm (a b : α) : r a b → r b a → a = b

class Asymm (r : α → α → Prop) : Prop where
  asymm : ∀ a b, r a b → ¬r b a

class Total (r : α → α → Prop) : Prop where
  total : ∀ a b, r a b ∨ r b a

end Std

class ReflBEq (α : Type u) [BEq α] : Prop where
  protected rfl {a : α} : (a == a) = true

/-- `==` agrees with `=`. -/
class LawfulBEq (α : Type u) [BEq α] : Prop extends ReflBEq α where
  eq_of_beq : {a b : α} → (a == b) = true → a = b

export LawfulBEq (eq_of_beq)

instance {α : Type u} [DecidableEq α] : LawfulBEq α where
  rfl := decide_eq_true (Eq.refl _)
  eq_of_beq := of_decide_eq_true

/-- A type with at most one value. -/
class Subsingleton (α : Sort u) : Prop where
  intro ::
  allEq : (a b : α) → a = b

protected theorem Subsingleton.elim {α : Sort u} [h : Subsingleton α] : (a b : α) → a = b := h.allEq

protected theorem Subsingleton.helim {α β : Sort u} [h₁ : Subsingleton α] (h₂ : α = β) (a : α) (b : β) : a ≍ b := by
  cases h₂
  exact heq_of_eq (h₁.allEq a b)

instance (p : Prop) : Subsingleton p := ⟨fun _ _ => rfl⟩
instance : Subsingleton PUnit := ⟨fun _ _ => rfl⟩
instance : Subsingleton Empty := ⟨fun a => a.elim⟩

instance (p : Prop) : Subsingleton (Decidable p) where
  allEq
    | isTrue _, isTrue _ | isFalse _, isFalse _ => rfl
    | isTrue yes, isFalse no | isFalse no, isTrue yes => absurd yes no

structure Equivalence {α : Sort u} (r : α → α → Prop) : Prop where
  refl : ∀ x, r x x
  symm : ∀ {x y}, r x y → r y x
  trans : ∀ {x y z}, r x y → r y z → r x z

@[reducible] def minOfLe {α : Type u} [LE α] [DecidableRel (@LE.le α _)] : Min α := ⟨fun x y => if x ≤ y then x else y⟩

@[reducible] def maxOfLe {α : Type u} [LE α] [DecidableRel (@LE.le α _)] : Max α := ⟨fun x y => if x ≤ y then y else x⟩
