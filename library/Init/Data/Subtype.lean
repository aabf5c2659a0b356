/-! Elements of a subtype are equal when their values are. -/

namespace Subtype

protected theorem ext {α : Sort u} {p : α → Prop} : {a1 a2 : { x // p x }} → a1.val = a2.val → a1 = a2
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl

instance {α : Sort u} {p : α → Prop} [DecidableEq α] : DecidableEq { x // p x } := fun a b =>
  decidable_of_decidable_of_iff (p := a.val = b.val) ⟨Subtype.ext, congrArg val⟩

instance {α : Type u} {p : α → Prop} [BEq α] : BEq { x // p x } := ⟨fun a b => a.val == b.val⟩

end Subtype
