/-! Optional values. -/

namespace Option

variable {α : Type u} {β : Type v}

instance : Inhabited (Option α) := ⟨none⟩

def getD (opt : Option α) (dflt : α) : α :=
  match opt with
  | some a => a
  | none => dflt

def isSome : Option α → Bool
  | some _ => true
  | none => false

def isNone : Option α → Bool
  | some _ => false
  | none => true

protected def map (f : α → β) : Option α → Option β
  | some a => some (f a)
  | none => none

protected def bind : Option α → (α → Option β) → Option β
  | none, _ => none
  | some a, f => f a

protected def orElse : Option α → (Unit → Option α) → Option α
  | some a, _ => some a
  | none, other => other ()

instance : OrElse (Option α) := ⟨Option.orElse⟩

instance [DecidableEq α] : DecidableEq (Option α)
  | none, none => isTrue rfl
  | none, some _ | some _, none => isFalse nofun
  | some a, some b => decidable_of_decidable_of_iff (p := a = b) ⟨congrArg some, fun | rfl => rfl⟩

instance (priority := low) decidableEqNone : (o : Option α) → Decidable (o = none)
  | none => isTrue rfl
  | some _ => isFalse nofun

instance [BEq α] : BEq (Option α) where
  beq
    | none, none => true
    | some a, some b => a == b
    | _, _ => false

instance : Membership α (Option α) := ⟨fun o a => o = some a⟩

instance [DecidableEq α] (a : α) (o : Option α) : Decidable (a ∈ o) := inferInstanceAs (Decidable (o = some a))

def get : (o : Option α) → isSome o = true → α
  | some a, _ => a

def get! [Inhabited α] : Option α → α
  | some a => a
  | none => panic "value is none"

protected def elim {β : Sort v} : Option α → β → (α → β) → β
  | some a, _, f => f a
  | none, b, _ => b

def or : Option α → Option α → Option α
  | some a, _ => some a
  | none, other => other

protected def filter (p : α → Bool) : Option α → Option α
  | some a => if p a then some a else none
  | none => none

protected def all (p : α → Bool) : Option α → Bool
  | some a => p a
  | none => true

protected def any (p : α → Bool) : Option α → Bool
  | some a => p a
  | none => false

def isEqSome [BEq α] (o : Option α) (b : α) : Bool := o.any (· == b)

def guard (p : α → Bool) (a : α) : Option α := if p a then some a else none

def join (x : Option (Option α)) : Option α := x.bind id

def merge (fn : α → α → α) : Option α → Option α → Option α
  | none, none => none
  | some a, none | none, some a => some a
  | some a, some b => some (fn a b)

def toList : Option α → List α
  | none => []
  | some a => [a]

def toArray (o : Option α) : Array α := o.toList.toArray

/-- Lifts an order to optional values, with `none` least. -/
protected def lt (r : α → β → Prop) : Option α → Option β → Prop
  | none, some _ => True
  | some a, some b => r a b
  | _, none => False

protected def le (r : α → β → Prop) : Option α → Option β → Prop
  | none, _ => True
  | some a, some b => r a b
  | some _, none => False

instance [LT α] : LT (Option α) := ⟨Option.lt (· < ·)⟩
instance [LE α] : LE (Option α) := ⟨Option.le (· ≤ ·)⟩

instance [LT α] [DecidableLT α] : DecidableLT (Option α)
  | none, some _ => isTrue trivial
  | some a, some b => inferInstanceAs (Decidable (a < b))
  | none, none | some _, none => isFalse id

instance [LE α] [DecidableLE α] : DecidableLE (Option α)
  | none, _ => isTrue trivial
  | some a, some b => inferInstanceAs (Decidable (a ≤ b))
  | some _, none => isFalse id

instance [Max α] : Max (Option α) := ⟨merge max⟩
instance [Min α] : Min (Option α) := ⟨fun x y => x.bind fun a => y.map (min a)⟩

end Option
