/-! Accessibility, well-founded relations, and recursion along them. -/

universe u v w

/-- `Acc r x` says that no infinite chain descends from `x`. -/
inductive Acc {α : Sort u} (r : α → α → Prop) : α → Prop where
  | intro (x : α) (h : (y : α) → r y x → Acc r y) : Acc r x

theorem Acc.inv {α : Sort u} {r : α → α → Prop} {x y : α} (h₁ : Acc r x) (h₂ : r y x) : Acc r y := by
  cases h₁ with
  | intro _ below => exact below y h₂

inductive WellFounded {α : Sort u} (r : α → α → Prop) : Prop where
  | intro (h : ∀ a, Acc r a) : WellFounded r

/-- The relation by which a termination measure of type `α` must decrease. -/
class WellFoundedRelation (α : Sort u) where
  rel : α → α → Prop
  wf : WellFounded rel

namespace WellFounded

theorem apply {α : Sort u} {r : α → α → Prop} (wf : WellFounded r) (a : α) : Acc r a :=
  match wf with
  | .intro all => all a

noncomputable def fixF {α : Sort u} {r : α → α → Prop} {C : α → Sort v} (F : ∀ x, (∀ y, r y x → C y) → C x) (x : α)
    (a : Acc r x) : C x :=
  @Acc.rec α r (fun x _ => C x) (fun x _ smaller => F x smaller) x a

theorem fixFEq {α : Sort u} {r : α → α → Prop} {C : α → Sort v} (F : ∀ x, (∀ y, r y x → C y) → C x) (x : α)
    (acx : Acc r x) : fixF F x acx = F x fun y p => fixF F y (acx.inv p) :=
  @Acc.rec α r (fun x acx => fixF F x acx = F x fun y p => fixF F y (acx.inv p)) (fun _ _ _ => rfl) x acx

noncomputable def recursion {α : Sort u} {r : α → α → Prop} (hwf : WellFounded r) {C : α → Sort v} (a : α)
    (h : ∀ x, (∀ y, r y x → C y) → C x) : C a :=
  fixF h a (hwf.apply a)

theorem induction {α : Sort u} {r : α → α → Prop} (hwf : WellFounded r) {C : α → Prop} (a : α)
    (h : ∀ x, (∀ y, r y x → C y) → C x) : C a :=
  fixF h a (hwf.apply a)

noncomputable def fix {α : Sort u} {C : α → Sort v} {r : α → α → Prop} (hwf : WellFounded r)
    (F : ∀ x, (∀ y, r y x → C y) → C x) (x : α) : C x :=
  fixF F x (hwf.apply x)

theorem fix_eq {α : Sort u} {C : α → Sort v} {r : α → α → Prop} (hwf : WellFounded r)
    (F : ∀ x, (∀ y, r y x → C y) → C x) (x : α) : fix hwf F x = F x fun y _ => fix hwf F y :=
  fixFEq F x (hwf.apply x)

-- Unfolding it would evaluate proofs of accessibility. `fix_eq` is the way to reason about it.
attribute [irreducible] fix

/-- The results that a function may use where its measure is `bound`. -/
def Below {α : Sort u} {β : Sort v} (r : β → β → Prop) (measure : α → β) (C : α → Sort w) (bound : β) :=
  ∀ y, r (measure y) bound → C y

def Below.all {α : Sort u} {β : Sort v} (r : β → β → Prop) (measure : α → β) (C : α → Sort w) (f : ∀ y, C y)
    (bound : β) : Below r measure C bound :=
  fun y _ => f y

/-- Marks a recursive call in a compiled body, and gives it the type that it was written with. -/
abbrev result (α : Sort u) (a : α) : α := a

end WellFounded
