/-! Deciding propositions. -/

universe u
variable {p q : Prop}

theorem Bool.false_ne_true : false ≠ true := fun h => cast (congrArg (cond · False True) h) trivial

theorem decide_eq_true : [inst : Decidable p] → p → decide p = true
  | isTrue _, _ => rfl
  | isFalse no, yes => absurd yes no

theorem decide_eq_false : [Decidable p] → ¬p → decide p = false
  | isTrue yes, no => absurd yes no
  | isFalse _, _ => rfl

theorem of_decide_eq_true [inst : Decidable p] (h : decide p = true) : p :=
  match inst with
  | isTrue yes => yes
  | isFalse _ => absurd h Bool.false_ne_true

theorem of_decide_eq_false [inst : Decidable p] (h : decide p = false) : ¬p :=
  fun yes => Bool.false_ne_true (h.symm.trans (decide_eq_true yes))

theorem Decidable.em (p : Prop) [Decidable p] : p ∨ ¬p := if h : p then .inl h else .inr h

theorem Decidable.byContradiction [dec : Decidable p] (h : ¬p → False) : p := (Decidable.em p).resolve_right h

def Decidable.byCases {q : Sort u} [dec : Decidable p] (h1 : p → q) (h2 : ¬p → q) : q := dite p h1 h2

def decidable_of_decidable_of_iff [Decidable p] (h : p ↔ q) : Decidable q :=
  if hp : p then isTrue (h.mp hp) else isFalse (mt h.mpr hp)

instance : Decidable True := isTrue trivial

instance : Decidable False := isFalse not_false

instance instDecidableNot [dp : Decidable p] : Decidable (¬p) :=
  if hp : p then isFalse (not_not_intro hp) else isTrue hp

instance instDecidableAnd [dp : Decidable p] [dq : Decidable q] : Decidable (p ∧ q) :=
  if hp : p then decidable_of_decidable_of_iff ⟨And.intro hp, And.right⟩ else isFalse (hp ·.left)

instance instDecidableOr [dp : Decidable p] [dq : Decidable q] : Decidable (p ∨ q) :=
  if hp : p then isTrue (.inl hp) else decidable_of_decidable_of_iff ⟨Or.inr, (·.resolve_left hp)⟩

instance instDecidableForall [Decidable p] [Decidable q] : Decidable (p → q) :=
  if hp : p then decidable_of_decidable_of_iff (p := q) ⟨fun hq _ => hq, (· hp)⟩ else isTrue hp.elim

instance instDecidableIff [Decidable p] [Decidable q] : Decidable (p ↔ q) :=
  decidable_of_decidable_of_iff (p := (p → q) ∧ (q → p)) ⟨fun h => ⟨h.1, h.2⟩, fun h => ⟨h.1, h.2⟩⟩

def Bool.decEq : (a b : Bool) → Decidable (a = b)
  | false, false | true, true => isTrue rfl
  | false, true => isFalse Bool.false_ne_true
  | true, false => isFalse Bool.false_ne_true.symm

instance instDecidableEqBool : DecidableEq Bool := Bool.decEq

instance : DecidableEq PUnit := fun _ _ => isTrue rfl

theorem if_pos {c : Prop} {h : Decidable c} (hc : c) {α : Sort u} {t e : α} : (if c then t else e) = t :=
  match h with
  | isTrue _ => rfl
  | isFalse no => absurd hc no

theorem if_neg {c : Prop} {h : Decidable c} (hnc : ¬c) {α : Sort u} {t e : α} : (if c then t else e) = e :=
  match h with
  | isTrue yes => absurd yes hnc
  | isFalse _ => rfl

macro_rules | `(tactic| trivial) => `(tactic| exact of_decide_eq_true rfl)

theorem dif_pos {c : Prop} {h : Decidable c} (hc : c) {α : Sort u} {t : c → α} {e : ¬c → α} : dite c t e = t hc :=
  match h with
  | isTrue _ => rfl
  | isFalse no => absurd hc no

theorem dif_neg {c : Prop} {h : Decidable c} (hnc : ¬c) {α : Sort u} {t : c → α} {e : ¬c → α} : dite c t e = e hnc :=
  match h with
  | isTrue yes => absurd yes hnc
  | isFalse _ => rfl

def decidable_of_iff {b : Prop} (a : Prop) (h : a ↔ b) [Decidable a] : Decidable b := decidable_of_decidable_of_iff h

def decidable_of_iff' {a : Prop} (b : Prop) (h : a ↔ b) [Decidable b] : Decidable a := decidable_of_iff b h.symm

def decidable_of_decidable_of_eq [Decidable p] (h : p = q) : Decidable q := decidable_of_iff p (.of_eq h)

def decidable_of_bool {a : Prop} (b : Bool) (h : b = true ↔ a) : Decidable a := decidable_of_iff _ h

theorem Decidable.of_not_not [Decidable p] : ¬¬p → p := Decidable.byContradiction
