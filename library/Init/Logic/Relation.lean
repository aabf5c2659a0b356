/-! Operations on relations. -/

universe u

namespace Relation

variable {α : Sort u} {r : α → α → Prop} {a b c : α}

/-- Chains of one or more steps. -/
inductive TransGen {α : Sort u} (r : α → α → Prop) : α → α → Prop
  | single {a b : α} : r a b → TransGen r a b
  | tail {a b c : α} : TransGen r a b → r b c → TransGen r a c

theorem TransGen.trans (hab : TransGen r a b) (hbc : TransGen r b c) : TransGen r a c := by
  induction hbc with
  | single step => exact hab.tail step
  | tail _ step ih => exact ih.tail step

end Relation
