/-! The connectives and quantifiers, constructively. -/

universe u
variable {a b c : Prop}

theorem trivial : True := True.intro

theorem not_false : ¬False := id

theorem mt (h₁ : a → b) (h₂ : ¬b) : ¬a := fun ha => h₂ (h₁ ha)

theorem not_not_intro {p : Prop} (h : p) : ¬¬p := fun hn => hn h

def Not.elim {α : Sort u} (H1 : ¬a) (H2 : a) : α := absurd H2 H1

@[refl] theorem Iff.refl (a : Prop) : a ↔ a := ⟨id, id⟩

protected theorem Iff.rfl : a ↔ a := Iff.refl a

theorem Iff.symm (h : a ↔ b) : b ↔ a := ⟨h.mpr, h.mp⟩

theorem Iff.trans (h₁ : a ↔ b) (h₂ : b ↔ c) : a ↔ c := ⟨h₂.mp ∘ h₁.mp, h₁.mpr ∘ h₂.mpr⟩

theorem Iff.of_eq (h : a = b) : a ↔ b := ⟨h.mp, h.mpr⟩

theorem And.symm : a ∧ b → b ∧ a := fun ⟨ha, hb⟩ => ⟨hb, ha⟩

theorem And.comm : a ∧ b ↔ b ∧ a := ⟨And.symm, And.symm⟩

theorem Or.intro_left (b : Prop) (h : a) : a ∨ b := .inl h

theorem Or.intro_right (a : Prop) (h : b) : a ∨ b := .inr h

theorem Or.elim (h : a ∨ b) (left : a → c) (right : b → c) : c :=
  match h with
  | .inl ha => left ha
  | .inr hb => right hb

theorem Or.symm (h : a ∨ b) : b ∨ a := h.elim .inr .inl

theorem Or.comm : a ∨ b ↔ b ∨ a := ⟨Or.symm, Or.symm⟩

theorem Or.resolve_left (h : a ∨ b) (na : ¬a) : b := h.elim na.elim id

theorem Or.resolve_right (h : a ∨ b) (nb : ¬b) : a := h.elim id nb.elim

theorem Exists.elim {α : Sort u} {p : α → Prop} {b : Prop} (h₁ : ∃ x, p x) (h₂ : ∀ a, p a → b) : b :=
  match h₁ with
  | ⟨w, hw⟩ => h₂ w hw

protected theorem Nonempty.elim {α : Sort u} {p : Prop} (h₁ : Nonempty α) (h₂ : α → p) : p :=
  match h₁ with
  | ⟨a⟩ => h₂ a

instance : Trans Iff Iff Iff := ⟨Iff.trans⟩

instance : Inhabited True := ⟨trivial⟩
