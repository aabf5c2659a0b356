/-! Facts about pairs, dependent pairs, subtypes and sums. -/

variable {α : Type u} {β : Type v} {γ : Type w}

attribute [ext] Prod.ext Subtype.ext

@[ext] protected theorem Sigma.ext {β : α → Type v} {x y : Sigma β} (fst : x.fst = y.fst) (snd : x.snd ≍ y.snd) :
    x = y := by
  cases x; cases y; cases fst; cases snd; rfl

@[ext] protected theorem PSigma.ext {α : Sort u} {β : α → Sort v} {x y : PSigma β} (fst : x.fst = y.fst)
    (snd : x.snd ≍ y.snd) : x = y := by
  cases x; cases y; cases fst; cases snd; rfl

namespace Prod

theorem eta (p : α × β) : (p.1, p.2) = p := rfl
@[simp] protected theorem «forall» {p : α × β → Prop} : (∀ x, p x) ↔ ∀ a b, p (a, b) :=
  ⟨fun h _ _ => h _, fun h x => h x.1 x.2⟩
@[simp] protected theorem «exists» {p : α × β → Prop} : (∃ x, p x) ↔ ∃ a b, p (a, b) :=
  ⟨fun ⟨x, h⟩ => ⟨x.1, x.2, h⟩, fun ⟨_, _, h⟩ => ⟨_, h⟩⟩
@[simp] theorem swap_swap (x : α × β) : x.swap.swap = x := rfl
@[simp] theorem fst_swap {p : α × β} : p.swap.1 = p.2 := rfl
@[simp] theorem snd_swap {p : α × β} : p.swap.2 = p.1 := rfl
@[simp] theorem swap_prod_mk {a : α} {b : β} : swap (a, b) = (b, a) := rfl
@[simp] theorem swap_inj {p q : α × β} : p.swap = q.swap ↔ p = q := ⟨congrArg swap, congrArg swap⟩
@[simp] theorem map_apply {δ : Type _} (f : α → β) (g : γ → δ) (x : α) (y : γ) : map f g (x, y) = (f x, g y) := rfl
@[simp] theorem map_fst {δ : Type _} (f : α → β) (g : γ → δ) (x : α × γ) : (map f g x).1 = f x.1 := rfl
@[simp] theorem map_snd {δ : Type _} (f : α → β) (g : γ → δ) (x : α × γ) : (map f g x).2 = g x.2 := rfl
@[simp] theorem map_id : map (@id α) (@id β) = id := rfl

instance [BEq α] [BEq β] [LawfulBEq α] [LawfulBEq β] : LawfulBEq (α × β) where
  rfl {p} := show (p.1 == p.1 && p.2 == p.2) = true by simp
  eq_of_beq {p q} (h : (p.1 == q.1 && p.2 == q.2) = true) := by simp at h; exact Prod.ext h.1 h.2

end Prod

@[simp] theorem Function.curry_apply (f : α × β → γ) (x : α) (y : β) : curry f x y = f (x, y) := rfl
@[simp] theorem Function.uncurry_apply_pair (f : α → β → γ) (x : α) (y : β) : uncurry f (x, y) = f x y := rfl
@[simp] theorem Function.curry_uncurry (f : α → β → γ) : curry (uncurry f) = f := rfl
@[simp] theorem Function.uncurry_curry (f : α × β → γ) : uncurry (curry f) = f := rfl

namespace Subtype

variable {α : Sort u} {p : α → Prop}

protected theorem eq {a1 a2 : { x // p x }} (h : a1.val = a2.val) : a1 = a2 := Subtype.ext h
theorem eta (a : { x // p x }) (h : p a.val) : mk a.val h = a := rfl
@[simp] protected theorem «forall» {q : { a // p a } → Prop} : (∀ x, q x) ↔ ∀ a b, q ⟨a, b⟩ :=
  ⟨fun h _ _ => h _, fun h x => h x.1 x.2⟩
@[simp] protected theorem «exists» {q : { a // p a } → Prop} : (∃ x, q x) ↔ ∃ a b, q ⟨a, b⟩ :=
  ⟨fun ⟨x, h⟩ => ⟨x.1, x.2, h⟩, fun ⟨_, _, h⟩ => ⟨_, h⟩⟩

end Subtype

namespace Sum

variable {a : α} {b : β}

theorem inl_ne_inr : inl a ≠ inr b := nofun
theorem inr_ne_inl : inr b ≠ inl a := nofun
@[simp] protected theorem «forall» {p : α ⊕ β → Prop} : (∀ x, p x) ↔ (∀ a, p (inl a)) ∧ ∀ b, p (inr b) :=
  ⟨fun h => ⟨fun _ => h _, fun _ => h _⟩, fun h x => x.casesOn h.1 h.2⟩
@[simp] protected theorem «exists» {p : α ⊕ β → Prop} : (∃ x, p x) ↔ (∃ a, p (inl a)) ∨ ∃ b, p (inr b) :=
  ⟨fun | ⟨inl a, h⟩ => .inl ⟨a, h⟩ | ⟨inr b, h⟩ => .inr ⟨b, h⟩, fun | .inl ⟨_, h⟩ | .inr ⟨_, h⟩ => ⟨_, h⟩⟩
@[simp] theorem isLeft_inl : (inl a : α ⊕ β).isLeft = true := rfl
@[simp] theorem isLeft_inr : (inr b : α ⊕ β).isLeft = false := rfl
@[simp] theorem isRight_inl : (inl a : α ⊕ β).isRight = false := rfl
@[simp] theorem isRight_inr : (inr b : α ⊕ β).isRight = true := rfl
@[simp] theorem getLeft?_inl : (inl a : α ⊕ β).getLeft? = some a := rfl
@[simp] theorem getLeft?_inr : (inr b : α ⊕ β).getLeft? = none := rfl
@[simp] theorem getRight?_inl : (inl a : α ⊕ β).getRight? = none := rfl
@[simp] theorem getRight?_inr : (inr b : α ⊕ β).getRight? = some b := rfl
@[simp] theorem elim_inl (f : α → γ) (g : β → γ) (x : α) : Sum.elim f g (inl x) = f x := rfl
@[simp] theorem elim_inr (f : α → γ) (g : β → γ) (x : β) : Sum.elim f g (inr x) = g x := rfl
@[simp] theorem map_inl {δ : Type _} (f : α → γ) (g : β → δ) (x : α) : Sum.map f g (inl x) = inl (f x) := rfl
@[simp] theorem map_inr {δ : Type _} (f : α → γ) (g : β → δ) (x : β) : Sum.map f g (inr x) = inr (g x) := rfl
@[simp] theorem swap_inl : (inl a : α ⊕ β).swap = inr a := rfl
@[simp] theorem swap_inr : (inr b : α ⊕ β).swap = inl b := rfl
@[simp] theorem swap_swap (x : α ⊕ β) : x.swap.swap = x := by cases x <;> rfl

end Sum
