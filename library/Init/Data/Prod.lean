/-! Pairs. -/

universe u v w
variable {α : Type u} {β : Type v}

instance [Inhabited α] [Inhabited β] : Inhabited (α × β) := ⟨(default, default)⟩

instance [BEq α] [BEq β] : BEq (α × β) := ⟨fun p q => p.1 == q.1 && p.2 == q.2⟩

theorem Prod.ext : {x y : α × β} → x.1 = y.1 → x.2 = y.2 → x = y
  | (_, _), (_, _), rfl, rfl => rfl

instance [DecidableEq α] [DecidableEq β] : DecidableEq (α × β) := fun p q =>
  decidable_of_decidable_of_iff (p := p.1 = q.1 ∧ p.2 = q.2)
    ⟨fun h => Prod.ext h.1 h.2, fun h => ⟨congrArg Prod.fst h, congrArg Prod.snd h⟩⟩

def Prod.swap (p : α × β) : β × α := (p.2, p.1)

def Prod.map {α₁ α₂ β₁ β₂ : Type _} (f : α₁ → α₂) (g : β₁ → β₂) (p : α₁ × β₁) : α₂ × β₂ := (f p.1, g p.2)

def Function.curry {φ : Sort w} (f : α × β → φ) : α → β → φ := fun a b => f (a, b)

def Function.uncurry {φ : Sort w} (f : α → β → φ) : α × β → φ := fun p => f p.1 p.2

/-- Pairs ordered by their first components, then by their second. -/
def Prod.lexLt [LT α] [LT β] (s t : α × β) : Prop := s.1 < t.1 ∨ s.1 = t.1 ∧ s.2 < t.2

instance [LT α] [LT β] [DecidableEq α] [DecidableLT α] [DecidableLT β] (s t : α × β) : Decidable (Prod.lexLt s t) :=
  inferInstanceAs (Decidable (_ ∨ _))

instance {β : α → Type v} [DecidableEq α] [∀ a, DecidableEq (β a)] : DecidableEq (Sigma β)
  | ⟨a₁, b₁⟩, ⟨a₂, b₂⟩ =>
    if same : a₁ = a₂ then by
      cases same
      exact decidable_of_decidable_of_iff (p := b₁ = b₂) ⟨congrArg _, fun h => by cases h; rfl⟩
    else isFalse (mt (congrArg Sigma.fst) same)
