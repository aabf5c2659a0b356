import Init.Core.Equality
import Init.Core.Logic
import Init.Core.Decidable
/-! The lemmas from which the simplifier builds its proofs. -/

universe u v

/-! Facts as equations. -/

theorem eq_true {p : Prop} (h : p) : p = True := propext ⟨fun _ => trivial, fun _ => h⟩

theorem eq_false {p : Prop} (h : ¬p) : p = False := propext ⟨h, False.elim⟩

theorem eq_false' {p : Prop} (h : p → False) : p = False := eq_false h

theorem of_eq_true {p : Prop} (h : p = True) : p := h.mpr trivial

theorem of_eq_false {p : Prop} (h : p = False) : ¬p := h.mp

theorem eq_true_of_decide {p : Prop} [Decidable p] (h : decide p = true) : p = True := eq_true (of_decide_eq_true h)

theorem eq_false_of_decide {p : Prop} {_ : Decidable p} (h : decide p = false) : p = False :=
  eq_false (of_decide_eq_false h)

theorem Bool.of_not_eq_true : {b : Bool} → ¬b = true → b = false
  | false, _ => rfl
  | true, h => absurd rfl h

theorem Bool.of_not_eq_false : {b : Bool} → ¬b = false → b = true
  | false, h => absurd rfl h
  | true, _ => rfl

@[simp] theorem eq_self {α : Sort u} (a : α) : (a = a) = True := eq_true rfl

@[simp] theorem iff_self (p : Prop) : (p ↔ p) = True := eq_true Iff.rfl

theorem Lean.Simp.eq_flip {α : Sort u} (a b : α) : (a = b) = (b = a) := propext ⟨Eq.symm, Eq.symm⟩

/-! Congruence. -/

theorem Eq.mpr_prop {p q : Prop} (h₁ : p = q) (h₂ : q) : p := h₁.mpr h₂

theorem Eq.mpr_not {p q : Prop} (h₁ : p = q) (h₂ : ¬q) : ¬p := fun hp => h₂ (h₁.mp hp)

theorem implies_congr {p₁ p₂ : Sort u} {q₁ q₂ : Sort v} (h₁ : p₁ = p₂) (h₂ : q₁ = q₂) : (p₁ → q₁) = (p₂ → q₂) := by
  cases h₁; cases h₂; rfl

theorem forall_congr {α : Sort u} {p q : α → Prop} (h : ∀ a, p a = q a) : (∀ a, p a) = (∀ a, q a) :=
  propext ⟨fun all a => (h a).mp (all a), fun all a => (h a).mpr (all a)⟩

theorem forall_prop_domain_congr {p₁ p₂ : Prop} {q₁ : p₁ → Prop} {q₂ : p₂ → Prop} (h₁ : p₁ = p₂)
    (h₂ : ∀ a : p₂, q₁ (h₁.mpr_prop a) = q₂ a) : (∀ a : p₁, q₁ a) = (∀ a : p₂, q₂ a) := by
  cases h₁; exact forall_congr h₂

theorem implies_congr_ctx {p₁ p₂ q₁ q₂ : Prop} (h₁ : p₁ = p₂) (h₂ : p₂ → q₁ = q₂) : (p₁ → q₁) = (p₂ → q₂) :=
  forall_prop_domain_congr (q₁ := fun _ => q₁) (q₂ := fun _ => q₂) h₁ h₂

theorem Lean.Simp.decisions_agree (p : Prop) : (a b : Decidable p) → a = b
  | isTrue _, isTrue _ | isFalse _, isFalse _ => rfl
  | isTrue yes, isFalse no | isFalse no, isTrue yes => absurd yes no

@[congr] theorem dite_congr {b c : Prop} {α : Sort u} {s : Decidable b} [t : Decidable c] {x : b → α} {u : c → α}
    {y : ¬b → α} {v : ¬c → α} (h₁ : b = c) (h₂ : (h : c) → x (h₁.mpr_prop h) = u h)
    (h₃ : (h : ¬c) → y (h₁.mpr_not h) = v h) : dite b x y = dite c u v := by
  cases h₁
  cases Lean.Simp.decisions_agree b s t
  cases s with
  | isTrue yes => exact h₂ yes
  | isFalse no => exact h₃ no

@[congr] theorem ite_congr {α : Sort u} {b c : Prop} {x y u v : α} {s : Decidable b} [Decidable c] (h₁ : b = c)
    (h₂ : c → x = u) (h₃ : ¬c → y = v) : ite b x y = ite c u v :=
  dite_congr (x := fun _ => x) (y := fun _ => y) (u := fun _ => u) (v := fun _ => v) h₁ h₂ h₃

/-! Branches whose condition is known. -/

theorem ite_cond_eq_true {α : Sort u} {c : Prop} {_ : Decidable c} (a b : α) (h : c = True) : (if c then a else b) = a :=
  if_pos (of_eq_true h)

theorem ite_cond_eq_false {α : Sort u} {c : Prop} {_ : Decidable c} (a b : α) (h : c = False) :
    (if c then a else b) = b :=
  if_neg (of_eq_false h)

theorem dite_cond_eq_true {α : Sort u} {c : Prop} {s : Decidable c} {t : c → α} {e : ¬c → α} (h : c = True) :
    dite c t e = t (of_eq_true h) :=
  congrArg (@dite α c · t e) (Lean.Simp.decisions_agree c s (isTrue (of_eq_true h)))

theorem dite_cond_eq_false {α : Sort u} {c : Prop} {s : Decidable c} {t : c → α} {e : ¬c → α} (h : c = False) :
    dite c t e = e (of_eq_false h) :=
  congrArg (@dite α c · t e) (Lean.Simp.decisions_agree c s (isFalse (of_eq_false h)))
