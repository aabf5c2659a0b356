/-! Equality, heterogeneous equality, and the axioms about equality. -/

universe u v
variable {α : Sort u} {β : Sort v}

theorem congrArg {a₁ a₂ : α} (f : α → β) (h : a₁ = a₂) : f a₁ = f a₂ := by cases h; rfl

theorem congr {f₁ f₂ : α → β} {a₁ a₂ : α} (h₁ : f₁ = f₂) (h₂ : a₁ = a₂) : f₁ a₁ = f₂ a₂ := by cases h₁; cases h₂; rfl

theorem congrFun {β : α → Sort v} {f g : (x : α) → β x} (h : f = g) (a : α) : f a = g a := by cases h; rfl

def Eq.mp {α β : Sort u} (h : α = β) (a : α) : β := cast h a

def Eq.mpr {α β : Sort u} (h : α = β) (b : β) : α := cast h.symm b

theorem Ne.intro {a b : α} (h : a = b → False) : a ≠ b := h

theorem Ne.elim {a b : α} (h : a ≠ b) : a = b → False := h

theorem Ne.irrefl {a : α} (h : a ≠ a) : False := h rfl

theorem Ne.symm {a b : α} (h : a ≠ b) : b ≠ a := fun same => h same.symm

theorem heq_of_eq {a a' : α} (h : a = a') : a ≍ a' := by cases h; rfl

theorem HEq.symm {β : Sort u} {a : α} {b : β} (h : a ≍ b) : b ≍ a := by cases h; rfl

theorem HEq.trans {β φ : Sort u} {a : α} {b : β} {c : φ} (h₁ : a ≍ b) (h₂ : b ≍ c) : a ≍ c := by cases h₁; exact h₂

theorem proof_irrel {a : Prop} (h₁ h₂ : a) : h₁ = h₂ := rfl

axiom propext {a b : Prop} : (a ↔ b) → a = b

axiom Quot.sound : ∀ {α : Sort u} {r : α → α → Prop} {a b : α}, r a b → Quot.mk r a = Quot.mk r b

attribute [elab_as_elim] Quot.ind

/-- Applying a function respects pointwise equality, so it factors through the quotient by that. -/
theorem funext {β : α → Sort v} {f g : (x : α) → β x} (h : ∀ x, f x = g x) : f = g :=
  let agree (f g : (x : α) → β x) := ∀ x, f x = g x
  let call (q : Quot agree) (x : α) : β x := Quot.lift (fun f : (x : α) → β x => f x) (fun _ _ same => same x) q
  congrArg call (Quot.sound (r := agree) (a := f) (b := g) h)

instance {γ : Sort w} (r : α → γ → Sort v) : Trans Eq r r := ⟨fun same related => Eq.ndrec (motive := (r · _)) related same.symm⟩

instance {γ : Sort w} (r : α → γ → Sort v) : Trans r Eq r := ⟨fun related same => Eq.ndrec (motive := r _) related same⟩

instance {β γ : Sort u} : Trans (HEq (α := α) (β := β) · ·) (HEq (β := γ) · ·) (HEq · ·) := ⟨HEq.trans⟩
