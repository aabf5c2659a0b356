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
  | some a, f => f a
  | none, _ => none

protected def orElse : Option α → (Unit → Option α) → Option α
  | some a, _ => some a
  | none, other => other ()

instance : OrElse (Option α) := ⟨Option.orElse⟩

instance [DecidableEq α] : DecidableEq (Option α)
  | none, none => isTrue rfl
  | none, some _ | some _, none => isFalse nofun
  | some a, some b => decidable_of_decidable_of_iff (p := a = b) ⟨congrArg some, fun | rfl => rfl⟩

end Option
