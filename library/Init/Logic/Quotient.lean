/-! Quotients by a relation and by an equivalence, and squashed types. -/

universe u v w

namespace Quot

variable {α : Sort u} {r : α → α → Prop}

protected abbrev liftOn {α : Sort u} {β : Sort v} {r : α → α → Prop} (q : Quot r) (f : α → β)
    (c : (a b : α) → r a b → f a = f b) : β := lift f c q

protected theorem liftBeta {β : Sort v} (f : α → β) (c : (a b : α) → r a b → f a = f b) (a : α) :
    lift f c (Quot.mk r a) = f a := rfl

@[elab_as_elim] protected theorem inductionOn {motive : Quot r → Prop} (q : Quot r) (h : (a : α) → motive (Quot.mk r a)) :
    motive q := ind h q

theorem exists_rep (q : Quot r) : ∃ a, Quot.mk r a = q := ind (β := fun q => ∃ a, Quot.mk r a = q) (fun a => ⟨a, rfl⟩) q

variable {motive : Quot r → Sort v}

/-- A dependent function is lifted as one that returns its argument beside its result. -/
@[elab_as_elim] protected abbrev rec (f : (a : α) → motive (Quot.mk r a))
    (h : (a b : α) → (p : r a b) → Eq.ndrec (f a) (sound p) = f b) (q : Quot r) : motive q :=
  have paired {x y : Quot r} (same : x = y) (s : motive x) (t : motive y) (moved : Eq.ndrec s same = t) :
      PSigma.mk x s = ⟨y, t⟩ := by cases same; cases moved; rfl
  let pair : Quot r → PSigma motive := lift (fun a => ⟨Quot.mk r a, f a⟩) fun a b p => paired (sound p) _ _ (h a b p)
  Eq.ndrec (pair q).2 (ind (β := fun q => (pair q).1 = q) (fun _ => rfl) q)

@[elab_as_elim] protected abbrev recOn (q : Quot r) (f : (a : α) → motive (Quot.mk r a))
    (h : (a b : α) → (p : r a b) → Eq.ndrec (f a) (sound p) = f b) : motive q := @Quot.rec α r motive f h q

@[elab_as_elim] protected abbrev recOnSubsingleton [h : (a : α) → Subsingleton (motive (Quot.mk r a))] (q : Quot r)
    (f : (a : α) → motive (Quot.mk r a)) : motive q := @Quot.rec α r motive f (fun _ b _ => (h b).allEq _ _) q

@[elab_as_elim] protected abbrev hrecOn (q : Quot r) (f : (a : α) → motive (Quot.mk r a))
    (c : (a b : α) → (p : r a b) → f a ≍ f b) : motive q :=
  @Quot.rec α r motive f (fun a b p => eq_of_heq ((eqRec_heq (sound p) (f a)).trans (c a b p))) q

end Quot

class Setoid (α : Sort u) where
  r : α → α → Prop
  iseqv : Equivalence r

instance {α : Sort u} [Setoid α] : HasEquiv.{u, 0} α := ⟨Setoid.r⟩

namespace Setoid

variable {α : Sort u} [Setoid α]

theorem refl (a : α) : a ≈ a := iseqv.refl a
theorem symm {a b : α} (hab : a ≈ b) : b ≈ a := iseqv.symm hab
theorem trans {a b c : α} (hab : a ≈ b) (hbc : b ≈ c) : a ≈ c := iseqv.trans hab hbc

end Setoid

def Quotient {α : Sort u} (s : Setoid α) := @Quot α Setoid.r

namespace Quotient

protected def mk {α : Sort u} (s : Setoid α) (a : α) : Quotient s := Quot.mk Setoid.r a

protected def mk' {α : Sort u} [s : Setoid α] (a : α) : Quotient s := Quotient.mk s a

variable {α : Sort u} {β : Sort v} {φ : Sort w} {s : Setoid α}

theorem sound {a b : α} : a ≈ b → Quotient.mk s a = Quotient.mk s b := Quot.sound

protected abbrev lift (f : α → β) : ((a b : α) → a ≈ b → f a = f b) → Quotient s → β := Quot.lift f

protected abbrev liftOn (q : Quotient s) (f : α → β) (c : (a b : α) → a ≈ b → f a = f b) : β := Quot.lift f c q

@[elab_as_elim] protected theorem ind {motive : Quotient s → Prop} :
    ((a : α) → motive (Quotient.mk s a)) → (q : Quotient s) → motive q := @Quot.ind α s.r motive

@[elab_as_elim] protected theorem inductionOn {motive : Quotient s → Prop} (q : Quotient s)
    (h : (a : α) → motive (Quotient.mk s a)) : motive q := @Quot.ind α s.r motive h q

theorem exists_rep (q : Quotient s) : ∃ a : α, Quotient.mk s a = q := Quot.exists_rep q

@[elab_as_elim] protected def rec {motive : Quotient s → Sort v} (f : (a : α) → motive (Quotient.mk s a))
    (h : (a b : α) → (p : a ≈ b) → Eq.ndrec (f a) (Quotient.sound p) = f b) (q : Quotient s) : motive q :=
  @Quot.rec α s.r motive f h q

@[elab_as_elim] protected abbrev recOn {motive : Quotient s → Sort v} (q : Quotient s) (f : (a : α) → motive (Quotient.mk s a))
    (h : (a b : α) → (p : a ≈ b) → Eq.ndrec (f a) (Quotient.sound p) = f b) : motive q :=
  @Quot.rec α s.r motive f h q

@[elab_as_elim] protected abbrev recOnSubsingleton {motive : Quotient s → Sort v}
    [h : (a : α) → Subsingleton (motive (Quotient.mk s a))] (q : Quotient s) (f : (a : α) → motive (Quotient.mk s a)) : motive q :=
  @Quot.recOnSubsingleton α s.r motive h q f

@[elab_as_elim] protected abbrev hrecOn {motive : Quotient s → Sort v} (q : Quotient s) (f : (a : α) → motive (Quotient.mk s a))
    (c : (a b : α) → (p : a ≈ b) → f a ≍ f b) : motive q := @Quot.hrecOn α s.r motive q f c

/-- Being related to `a` respects the equivalence, so it is a property of classes. -/
theorem exact {a b : α} (h : Quotient.mk s a = Quotient.mk s b) : a ≈ b :=
  let related : Quotient s → Prop := Quotient.lift (fun x => a ≈ x) fun _ _ same =>
    propext ⟨(Setoid.trans · same), (Setoid.trans · (Setoid.symm same))⟩
  (congrArg related h).mp (Setoid.refl a)

variable {s₁ : Setoid α} {s₂ : Setoid β}

protected abbrev lift₂ (f : α → β → φ) (c : (a₁ : α) → (b₁ : β) → (a₂ : α) → (b₂ : β) → a₁ ≈ a₂ → b₁ ≈ b₂ → f a₁ b₁ = f a₂ b₂)
    (q₁ : Quotient s₁) (q₂ : Quotient s₂) : φ :=
  q₁.liftOn (fun a => q₂.liftOn (f a) fun b b' => c a b a b' (Setoid.refl a)) fun a a' same =>
    q₂.inductionOn fun b => c a b a' b same (Setoid.refl b)

protected abbrev liftOn₂ (q₁ : Quotient s₁) (q₂ : Quotient s₂) (f : α → β → φ)
    (c : (a₁ : α) → (b₁ : β) → (a₂ : α) → (b₂ : β) → a₁ ≈ a₂ → b₁ ≈ b₂ → f a₁ b₁ = f a₂ b₂) : φ := Quotient.lift₂ f c q₁ q₂

@[elab_as_elim] protected theorem ind₂ {motive : Quotient s₁ → Quotient s₂ → Prop}
    (h : (a : α) → (b : β) → motive (Quotient.mk s₁ a) (Quotient.mk s₂ b)) (q₁ : Quotient s₁) (q₂ : Quotient s₂) : motive q₁ q₂ :=
  q₁.inductionOn fun a => q₂.inductionOn (h a)

@[elab_as_elim] protected theorem inductionOn₂ {motive : Quotient s₁ → Quotient s₂ → Prop} (q₁ : Quotient s₁) (q₂ : Quotient s₂)
    (h : (a : α) → (b : β) → motive (Quotient.mk s₁ a) (Quotient.mk s₂ b)) : motive q₁ q₂ := Quotient.ind₂ h q₁ q₂

@[elab_as_elim] protected theorem inductionOn₃ {s₃ : Setoid φ} {motive : Quotient s₁ → Quotient s₂ → Quotient s₃ → Prop}
    (q₁ : Quotient s₁) (q₂ : Quotient s₂) (q₃ : Quotient s₃)
    (h : (a : α) → (b : β) → (c : φ) → motive (Quotient.mk s₁ a) (Quotient.mk s₂ b) (Quotient.mk s₃ c)) : motive q₁ q₂ q₃ :=
  q₁.inductionOn fun a => Quotient.ind₂ (h a) q₂ q₃

@[elab_as_elim] protected def recOnSubsingleton₂ {motive : Quotient s₁ → Quotient s₂ → Sort w}
    [s : (a : α) → (b : β) → Subsingleton (motive (Quotient.mk s₁ a) (Quotient.mk s₂ b))] (q₁ : Quotient s₁) (q₂ : Quotient s₂)
    (g : (a : α) → (b : β) → motive (Quotient.mk s₁ a) (Quotient.mk s₂ b)) : motive q₁ q₂ :=
  @Quotient.recOnSubsingleton α s₁ (motive · q₂) (fun a => q₂.inductionOn (s a)) q₁ fun a =>
    @Quotient.recOnSubsingleton β s₂ (motive (Quotient.mk s₁ a)) (s a) q₂ (g a)

end Quotient

instance Quotient.decidableEq {α : Sort u} {s : Setoid α} [d : ∀ a b : α, Decidable (a ≈ b)] : DecidableEq (Quotient s) := fun q₁ q₂ =>
  Quotient.recOnSubsingleton₂ (motive := fun x y => Decidable (x = y)) q₁ q₂ fun a b => decidable_of_iff (a ≈ b) ⟨Quotient.sound, Quotient.exact⟩

/-- The quotient that makes all values equal. -/
def Squash (α : Sort u) := Quot fun _ _ : α => True

def Squash.mk {α : Sort u} (x : α) : Squash α := Quot.mk _ x

theorem Squash.ind {α : Sort u} {motive : Squash α → Prop} (h : ∀ a : α, motive (Squash.mk a)) : ∀ q : Squash α, motive q :=
  @Quot.ind α _ motive h

def Squash.lift {α : Sort u} {β : Sort v} [Subsingleton β] (s : Squash α) (f : α → β) : β :=
  Quot.lift f (fun _ _ _ => Subsingleton.elim _ _) s

instance {α : Sort u} : Subsingleton (Squash α) :=
  ⟨Squash.ind fun _ => Squash.ind fun _ => Quot.sound trivial⟩
