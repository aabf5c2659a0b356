/-! What derived instances of `DecidableEq` rest on. `position` numbers the constructors of a type. -/

namespace Lean.Deriving

variable {α : Type u} (position : α → Nat)

theorem ne_of_position {a b : α} (unlike : ¬Nat.beq (position a) (position b) = true) : ¬a = b :=
  fun same => unlike (same ▸ Nat.beq_refl (position a))

/-- The value at position `n` of rows that are `width` long. This takes far fewer steps than one long list would. -/
def lookUp (width : Nat) (rows : List (List α)) (n : Nat) : Option α :=
  match rows[Nat.div n width]? with
  | some row => row[Nat.mod n width]?
  | none => none

/-- Values that can be found again from their positions are equal if those are. -/
def decEqOfPosition (find : Nat → Option α) (found : ∀ a, find (position a) = some a) : DecidableEq α := fun a b =>
  if alike : position a = position b then
    have same : some a = some b := (found a).symm.trans ((congrArg find alike).trans (found b))
    isTrue (congrArg (Option.getD · a) same)
  else isFalse fun same => alike (congrArg position same)

end Lean.Deriving
