/-! The laws of the connectives that hold without excluded middle. -/

universe u
variable {a b c d : Prop}

/-! Equivalence. -/

theorem iff_iff_implies_and_implies : (a ↔ b) ↔ (a → b) ∧ (b → a) := ⟨fun h => ⟨h.1, h.2⟩, fun h => ⟨h.1, h.2⟩⟩
theorem iff_def : (a ↔ b) ↔ (a → b) ∧ (b → a) := iff_iff_implies_and_implies
theorem iff_def' : (a ↔ b) ↔ (b → a) ∧ (a → b) := iff_def.trans And.comm
theorem Iff.comm : (a ↔ b) ↔ (b ↔ a) := ⟨Iff.symm, Iff.symm⟩
theorem iff_comm : (a ↔ b) ↔ (b ↔ a) := Iff.comm
def Iff.elim {α : Sort u} (f : (a → b) → (b → a) → α) (h : a ↔ b) : α := f h.mp h.mpr
theorem Eq.to_iff : a = b → (a ↔ b) := Iff.of_eq
theorem iff_of_eq : a = b → (a ↔ b) := Iff.of_eq
theorem iff_iff_eq : (a ↔ b) ↔ a = b := ⟨propext, Iff.of_eq⟩
@[simp] theorem eq_iff_iff : a = b ↔ (a ↔ b) := iff_iff_eq.symm
theorem Iff.subst {p : Prop → Prop} (h₁ : a ↔ b) (h₂ : p a) : p b := Eq.subst (propext h₁) h₂
theorem iff_of_true (ha : a) (hb : b) : a ↔ b := ⟨fun _ => hb, fun _ => ha⟩
theorem iff_of_false (ha : ¬a) (hb : ¬b) : a ↔ b := ⟨ha.elim, hb.elim⟩
theorem iff_true_intro (h : a) : a ↔ True := iff_of_true h trivial
theorem iff_false_intro (h : ¬a) : a ↔ False := iff_of_false h id
theorem of_iff_true (h : a ↔ True) : a := h.mpr trivial
theorem not_of_iff_false : (a ↔ False) → ¬a := Iff.mp
theorem iff_true_left (ha : a) : (a ↔ b) ↔ b := ⟨(·.mp ha), iff_of_true ha⟩
theorem iff_true_right (ha : a) : (b ↔ a) ↔ b := Iff.comm.trans (iff_true_left ha)
theorem iff_false_left (ha : ¬a) : (a ↔ b) ↔ ¬b := ⟨fun h => mt h.mpr ha, iff_of_false ha⟩
theorem iff_false_right (ha : ¬a) : (b ↔ a) ↔ ¬b := Iff.comm.trans (iff_false_left ha)
theorem iff_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : (a ↔ b) ↔ (c ↔ d) :=
  ⟨fun h => h₁.symm.trans (h.trans h₂), fun h => h₁.trans (h.trans h₂.symm)⟩
@[simp] theorem iff_true (p : Prop) : (p ↔ True) = p := propext (iff_true_right trivial)
@[simp] theorem true_iff (p : Prop) : (True ↔ p) = p := propext (iff_true_left trivial)
@[simp] theorem iff_false (p : Prop) : (p ↔ False) = ¬p := propext (iff_false_right id)
@[simp] theorem false_iff (p : Prop) : (False ↔ p) = ¬p := propext (iff_false_left id)
@[simp] theorem iff_not_self : ¬(a ↔ ¬a) := fun h => have no : ¬a := fun ha => h.mp ha ha; no (h.mpr no)
@[simp] theorem not_iff_self : ¬(¬a ↔ a) := fun h => iff_not_self h.symm
theorem true_ne_false : ¬True = False := fun h => h.mp trivial
theorem false_of_true_eq_false (h : True = False) : False := true_ne_false h

/-! Negation and implication. -/

theorem Not.intro (h : a → False) : ¬a := h
theorem Not.imp (H2 : ¬b) (H1 : a → b) : ¬a := mt H1 H2
theorem not_congr (h : a ↔ b) : ¬a ↔ ¬b := ⟨mt h.mpr, mt h.mp⟩
theorem not_true : ¬True ↔ False := iff_false_intro (not_not_intro trivial)
theorem not_false_iff : ¬False ↔ True := iff_true_intro not_false
@[simp] theorem not_true_eq_false : (¬True) = False := propext not_true
@[simp] theorem not_false_eq_true : (¬False) = True := propext not_false_iff
theorem not_not_not : ¬¬¬a ↔ ¬a := ⟨mt not_not_intro, not_not_intro⟩
theorem not_not_em (a : Prop) : ¬¬(a ∨ ¬a) := fun h => h (.inr fun ha => h (.inl ha))
theorem not_not_of_not_imp : ¬(a → b) → ¬¬a := mt Not.elim
theorem not_of_not_imp : ¬(a → b) → ¬b := mt fun hb _ => hb
theorem not_imp_of_and_not : a ∧ ¬b → ¬(a → b) := fun h f => h.2 (f h.1)
theorem imp_intro {α β : Prop} (h : α) : β → α := fun _ => h
theorem imp_imp_imp (h₀ : c → a) (h₁ : b → d) : (a → b) → c → d := fun f hc => h₁ (f (h₀ hc))
theorem imp_iff_right (ha : a) : a → b ↔ b := ⟨(· ha), imp_intro⟩
theorem imp_iff_not (hb : ¬b) : a → b ↔ ¬a := ⟨(mt · hb), Not.elim⟩
theorem imp_true_iff (α : Sort u) : α → True ↔ True := iff_true_intro fun _ => trivial
theorem false_imp_iff (a : Prop) : False → a ↔ True := iff_true_intro False.elim
theorem true_imp_iff {α : Prop} : True → α ↔ α := imp_iff_right trivial
@[simp] theorem implies_true (α : Sort u) : (α → True) = True := propext (imp_true_iff α)
@[simp] theorem false_implies (p : Prop) : (False → p) = True := propext (false_imp_iff p)
@[simp] theorem true_implies (p : Prop) : (True → p) = p := propext true_imp_iff
@[simp] theorem imp_self : a → a ↔ True := iff_true_intro id
@[simp] theorem imp_false : a → False ↔ ¬a := .rfl
@[simp] theorem imp_not_self : a → ¬a ↔ ¬a := ⟨fun h ha => h ha ha, imp_intro⟩
theorem imp.swap : a → b → c ↔ b → a → c := ⟨flip, flip⟩
theorem imp_not_comm : a → ¬b ↔ b → ¬a := imp.swap
theorem imp_congr_left (h : a ↔ b) : a → c ↔ b → c := ⟨(· ∘ h.mpr), (· ∘ h.mp)⟩
theorem imp_congr_right (h : a → (b ↔ c)) : a → b ↔ a → c := ⟨fun f x => (h x).mp (f x), fun f x => (h x).mpr (f x)⟩
theorem imp_congr_ctx (h₁ : a ↔ c) (h₂ : c → (b ↔ d)) : a → b ↔ c → d := (imp_congr_left h₁).trans (imp_congr_right h₂)
theorem imp_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : a → b ↔ c → d := imp_congr_ctx h₁ fun _ => h₂

/-! Conjunction. -/

abbrev And.elim {α : Sort u} (f : a → b → α) (h : a ∧ b) : α := f h.1 h.2
theorem And.imp (f : a → c) (g : b → d) (h : a ∧ b) : c ∧ d := ⟨f h.1, g h.2⟩
theorem And.imp_left (h : a → b) : a ∧ c → b ∧ c := .imp h id
theorem And.imp_right (h : a → b) : c ∧ a → c ∧ b := .imp id h
theorem and_comm : a ∧ b ↔ b ∧ a := And.comm
theorem and_assoc : (a ∧ b) ∧ c ↔ a ∧ b ∧ c := ⟨fun h => ⟨h.1.1, h.1.2, h.2⟩, fun h => ⟨⟨h.1, h.2.1⟩, h.2.2⟩⟩
theorem and_left_comm : a ∧ b ∧ c ↔ b ∧ a ∧ c := ⟨fun h => ⟨h.2.1, h.1, h.2.2⟩, fun h => ⟨h.2.1, h.1, h.2.2⟩⟩
theorem and_right_comm : (a ∧ b) ∧ c ↔ (a ∧ c) ∧ b := ⟨fun h => ⟨⟨h.1.1, h.2⟩, h.1.2⟩, fun h => ⟨⟨h.1.1, h.2⟩, h.1.2⟩⟩
theorem and_rotate : a ∧ b ∧ c ↔ b ∧ c ∧ a := and_comm.trans and_assoc
theorem and_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : a ∧ b ↔ c ∧ d := ⟨.imp h₁.mp h₂.mp, .imp h₁.mpr h₂.mpr⟩
theorem and_congr_right (h : a → (b ↔ c)) : a ∧ b ↔ a ∧ c := ⟨fun x => ⟨x.1, (h x.1).mp x.2⟩, fun x => ⟨x.1, (h x.1).mpr x.2⟩⟩
theorem and_congr_left (h : c → (a ↔ b)) : a ∧ c ↔ b ∧ c := and_comm.trans ((and_congr_right h).trans and_comm)
theorem and_congr_left' (h : a ↔ b) : a ∧ c ↔ b ∧ c := and_congr h .rfl
theorem and_congr_right' (h : b ↔ c) : a ∧ b ↔ a ∧ c := and_congr .rfl h
theorem and_and_and_comm : (a ∧ b) ∧ c ∧ d ↔ (a ∧ c) ∧ b ∧ d :=
  and_assoc.trans ((and_congr_right' and_left_comm).trans and_assoc.symm)
theorem and_iff_left_of_imp (h : a → b) : a ∧ b ↔ a := ⟨And.left, fun ha => ⟨ha, h ha⟩⟩
theorem and_iff_right_of_imp (h : b → a) : a ∧ b ↔ b := ⟨And.right, fun hb => ⟨h hb, hb⟩⟩
theorem and_iff_left (hb : b) : a ∧ b ↔ a := and_iff_left_of_imp fun _ => hb
theorem and_iff_right (ha : a) : a ∧ b ↔ b := and_iff_right_of_imp fun _ => ha
theorem and_self_iff : a ∧ a ↔ a := and_iff_left_of_imp id
@[simp] theorem and_true (p : Prop) : (p ∧ True) = p := propext (and_iff_left trivial)
@[simp] theorem true_and (p : Prop) : (True ∧ p) = p := propext (and_iff_right trivial)
@[simp] theorem and_false (p : Prop) : (p ∧ False) = False := propext (iff_false_intro And.right)
@[simp] theorem false_and (p : Prop) : (False ∧ p) = False := propext (iff_false_intro And.left)
@[simp] theorem and_self (p : Prop) : (p ∧ p) = p := propext and_self_iff
@[simp] theorem and_not_self : ¬(a ∧ ¬a) := fun h => h.2 h.1
@[simp] theorem not_and_self : ¬(¬a ∧ a) := fun h => h.1 h.2
theorem and_not_self_iff (a : Prop) : a ∧ ¬a ↔ False := iff_false_intro and_not_self
theorem not_and_self_iff (a : Prop) : ¬a ∧ a ↔ False := iff_false_intro not_and_self
@[simp] theorem and_imp : a ∧ b → c ↔ a → b → c := ⟨fun h ha hb => h ⟨ha, hb⟩, fun f h => f h.1 h.2⟩
@[simp] theorem not_and : ¬(a ∧ b) ↔ a → ¬b := and_imp
theorem not_and' : ¬(a ∧ b) ↔ b → ¬a := not_and.trans imp_not_comm
theorem not_and_of_not_left (b : Prop) : ¬a → ¬(a ∧ b) := mt And.left
theorem not_and_of_not_right (a : Prop) {b : Prop} : ¬b → ¬(a ∧ b) := mt And.right
theorem imp_and {α : Sort u} : α → b ∧ c ↔ (α → b) ∧ (α → c) :=
  ⟨fun h => ⟨fun x => (h x).1, fun x => (h x).2⟩, fun h x => ⟨h.1 x, h.2 x⟩⟩
@[simp] theorem and_self_left : a ∧ a ∧ b ↔ a ∧ b := and_iff_right_of_imp And.left
@[simp] theorem and_self_right : (a ∧ b) ∧ b ↔ a ∧ b := and_iff_left_of_imp And.right
@[simp] theorem and_iff_left_iff_imp : (a ∧ b ↔ a) ↔ a → b := ⟨fun h ha => (h.mpr ha).2, and_iff_left_of_imp⟩
@[simp] theorem and_iff_right_iff_imp : (a ∧ b ↔ b) ↔ b → a := ⟨fun h hb => (h.mpr hb).1, and_iff_right_of_imp⟩
@[simp] theorem iff_self_and : (a ↔ a ∧ b) ↔ a → b := Iff.comm.trans and_iff_left_iff_imp
@[simp] theorem iff_and_self : (a ↔ b ∧ a) ↔ a → b := Iff.comm.trans and_iff_right_iff_imp
@[simp] theorem and_congr_right_iff : (a ∧ b ↔ a ∧ c) ↔ a → (b ↔ c) :=
  ⟨fun h ha => (and_iff_right ha).symm.trans (h.trans (and_iff_right ha)), and_congr_right⟩
@[simp] theorem and_congr_left_iff : (a ∧ c ↔ b ∧ c) ↔ c → (a ↔ b) := (iff_congr and_comm and_comm).trans and_congr_right_iff

/-! Disjunction. -/

theorem Or.imp (f : a → c) (g : b → d) (h : a ∨ b) : c ∨ d := h.elim (.inl ∘ f) (.inr ∘ g)
theorem Or.imp_left (f : a → b) : a ∨ c → b ∨ c := .imp f id
theorem Or.imp_right (f : b → c) : a ∨ b → a ∨ c := .imp id f
theorem Or.neg_resolve_left (h : ¬a ∨ b) (ha : a) : b := h.resolve_left (not_not_intro ha)
theorem Or.neg_resolve_right (h : a ∨ ¬b) (hb : b) : a := h.resolve_right (not_not_intro hb)
theorem or_comm : a ∨ b ↔ b ∨ a := Or.comm
theorem or_assoc : (a ∨ b) ∨ c ↔ a ∨ b ∨ c :=
  ⟨(·.elim (.imp_right .inl) (.inr ∘ .inr)), (·.elim (.inl ∘ .inl) (.imp_left .inr))⟩
theorem or_congr (h₁ : a ↔ c) (h₂ : b ↔ d) : a ∨ b ↔ c ∨ d := ⟨.imp h₁.mp h₂.mp, .imp h₁.mpr h₂.mpr⟩
theorem or_congr_left (h : a ↔ b) : a ∨ c ↔ b ∨ c := or_congr h .rfl
theorem or_congr_right (h : b ↔ c) : a ∨ b ↔ a ∨ c := or_congr .rfl h
theorem or_left_comm : a ∨ b ∨ c ↔ b ∨ a ∨ c := or_assoc.symm.trans ((or_congr_left or_comm).trans or_assoc)
theorem or_right_comm : (a ∨ b) ∨ c ↔ (a ∨ c) ∨ b := or_assoc.trans ((or_congr_right or_comm).trans or_assoc.symm)
theorem or_rotate : a ∨ b ∨ c ↔ b ∨ c ∨ a := or_comm.trans or_assoc
theorem or_or_or_comm : (a ∨ b) ∨ c ∨ d ↔ (a ∨ c) ∨ b ∨ d :=
  or_assoc.trans ((or_congr_right or_left_comm).trans or_assoc.symm)
theorem or_iff_left_of_imp (hb : b → a) : a ∨ b ↔ a := ⟨(·.elim id hb), .inl⟩
theorem or_iff_right_of_imp (ha : a → b) : a ∨ b ↔ b := ⟨(·.elim ha id), .inr⟩
theorem or_iff_left (hb : ¬b) : a ∨ b ↔ a := or_iff_left_of_imp hb.elim
theorem or_iff_right (ha : ¬a) : a ∨ b ↔ b := or_iff_right_of_imp ha.elim
theorem or_self_iff : a ∨ a ↔ a := or_iff_left_of_imp id
@[simp] theorem or_self (p : Prop) : (p ∨ p) = p := propext or_self_iff
@[simp] theorem or_true (p : Prop) : (p ∨ True) = True := propext (iff_true_intro (.inr trivial))
@[simp] theorem true_or (p : Prop) : (True ∨ p) = True := propext (iff_true_intro (.inl trivial))
@[simp] theorem or_false (p : Prop) : (p ∨ False) = p := propext (or_iff_left id)
@[simp] theorem false_or (p : Prop) : (False ∨ p) = p := propext (or_iff_right id)
@[simp] theorem or_self_left : a ∨ a ∨ b ↔ a ∨ b := or_iff_right_of_imp .inl
@[simp] theorem or_self_right : (a ∨ b) ∨ b ↔ a ∨ b := or_iff_left_of_imp .inr
@[simp] theorem or_iff_left_iff_imp : (a ∨ b ↔ a) ↔ b → a := ⟨fun h hb => h.mp (.inr hb), or_iff_left_of_imp⟩
@[simp] theorem or_iff_right_iff_imp : (a ∨ b ↔ b) ↔ a → b := ⟨fun h ha => h.mp (.inl ha), or_iff_right_of_imp⟩
@[simp] theorem iff_self_or : (a ↔ a ∨ b) ↔ b → a := Iff.comm.trans or_iff_left_iff_imp
@[simp] theorem iff_or_self : (b ↔ a ∨ b) ↔ a → b := Iff.comm.trans or_iff_right_iff_imp
theorem or_imp : a ∨ b → c ↔ (a → c) ∧ (b → c) := ⟨fun h => ⟨h ∘ .inl, h ∘ .inr⟩, fun h x => x.elim h.1 h.2⟩
@[simp] theorem not_or {p q : Prop} : ¬(p ∨ q) ↔ ¬p ∧ ¬q := or_imp
theorem not_or_intro (ha : ¬a) (hb : ¬b) : ¬(a ∨ b) := (·.elim ha hb)
theorem not_and_of_not_or_not (h : ¬a ∨ ¬b) : ¬(a ∧ b) := fun x => h.elim (· x.1) (· x.2)

/-! Distribution. -/

theorem and_or_left : a ∧ (b ∨ c) ↔ a ∧ b ∨ a ∧ c :=
  ⟨fun h => h.2.imp (.intro h.1) (.intro h.1), (·.elim (.imp_right .inl) (.imp_right .inr))⟩
theorem or_and_right : (a ∨ b) ∧ c ↔ a ∧ c ∨ b ∧ c := and_comm.trans (and_or_left.trans (or_congr and_comm and_comm))
theorem or_and_left : a ∨ b ∧ c ↔ (a ∨ b) ∧ (a ∨ c) :=
  ⟨fun h => ⟨h.imp_right And.left, h.imp_right And.right⟩, fun h => h.1.elim .inl fun hb => h.2.imp_right (.intro hb)⟩
theorem and_or_right : a ∧ b ∨ c ↔ (a ∨ c) ∧ (b ∨ c) := or_comm.trans (or_and_left.trans (and_congr or_comm or_comm))

instance : Std.Associative And := ⟨fun _ _ _ => propext and_assoc⟩
instance : Std.Commutative And := ⟨fun _ _ => propext and_comm⟩
instance : Std.IdempotentOp And := ⟨and_self⟩
instance : Std.LawfulIdentity And True := ⟨true_and, and_true⟩
instance : Std.Associative Or := ⟨fun _ _ _ => propext or_assoc⟩
instance : Std.Commutative Or := ⟨fun _ _ => propext or_comm⟩
instance : Std.IdempotentOp Or := ⟨or_self⟩
instance : Std.LawfulIdentity Or False := ⟨false_or, or_false⟩
