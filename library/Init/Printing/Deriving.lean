/-! What derived instances of `DecidableEq` rest on. `position` numbers the constructors of a type. -/

namespace Lean.Deriving

variable {α : Type u} (position : α → Nat)

theorem ne_of_position {a b : α} (unlike : ¬Nat.beq (position a) (position b) = true) : ¬a = b :=
  fun same => unlike (same ▸ Nat.beq_refl (position a))

/-- Values that can be found again from their positions are equal if those are. -/
def decEqOfPosition (values : List α) (found : ∀ a, values[position a]? = some a) : DecidableEq α := fun a b =>
  if alike : position a = position b then
    have same : some a = some b := (found a).symm.trans ((congrArg (values[·]?) alike).trans (found b))
    isTrue (congrArg (Option.getD · a) same)
  else isFalse fun same => alike (congrArg position same)

end Lean.Deriving
