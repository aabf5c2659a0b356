/-! The types and functions that the elaborator itself relies on. No notation exists yet. -/

universe u v w

-- Some of these types live in every universe, `Prop` included.
set_option bootstrap.inductiveCheckResultingUniverse false

inductive PUnit : Sort u where
  | unit : PUnit

inductive True : Prop where
  | intro : True

inductive False : Prop

inductive Eq {α : Sort u_1} : α → α → Prop where
  | refl (a : α) : Eq a a

inductive HEq : {α : Sort u} → α → {β : Sort u} → β → Prop where
  | refl {α : Sort u} (a : α) : HEq a a

init_quot

inductive Bool : Type where
  | false : Bool
  | true : Bool

export Bool (false true)

/-- The meaning of `sorry`. A synthetic one stands for a term with a reported error. -/
axiom sorryAx (α : Sort u) (synthetic : Bool) : α

abbrev Unit : Type := PUnit

@[match_pattern] abbrev Unit.unit : Unit := PUnit.unit

inductive Empty : Type

inductive PEmpty : Sort u

def id {α : Sort u} (a : α) : α := a

def Function.comp {α : Sort u} {β : Sort v} {δ : Sort w} (f : β → δ) (g : α → β) : α → δ := fun x => f (g x)

def Function.const {α : Sort u} (β : Sort v) (a : α) : β → α := fun _ => a

def flip {α : Sort u} {β : Sort v} {φ : Sort w} (f : α → β → φ) : β → α → φ := fun b a => f a b

set_option checkBinderAnnotations false in
abbrev inferInstance {α : Sort u} [i : α] : α := i

set_option checkBinderAnnotations false in
abbrev inferInstanceAs (α : Sort u) [i : α] : α := i

/-- Marks a parameter that may be left out. -/
@[reducible] def optParam (α : Sort u) (default : α) : Sort u := α

/-- Marks a parameter of a class that instance search determines. -/
@[reducible] def outParam (α : Sort u) : Sort u := α

/-- Marks a parameter of a class that each instance determines, though a problem may give it too. -/
@[reducible] def semiOutParam (α : Sort u) : Sort u := α

def Not (a : Prop) : Prop := a → False

@[reducible] def Ne {α : Sort u} (a b : α) : Prop := Not (Eq a b)

@[match_pattern] def rfl {α : Sort u} {a : α} : Eq a a := Eq.refl a

@[match_pattern] protected def HEq.rfl {α : Sort u} {a : α} : HEq a a := HEq.refl a

@[elab_as_elim, reducible] def Eq.ndrec.{u1, u2} {α : Sort u2} {a : α} {motive : α → Sort u1} (m : motive a) {b : α}
    (h : Eq a b) : motive b :=
  @Eq.rec α a (fun x _ => motive x) m b h

@[elab_as_elim] theorem Eq.subst {α : Sort u} {motive : α → Prop} {a b : α} (h₁ : Eq a b) (h₂ : motive a) : motive b :=
  Eq.ndrec h₂ h₁

theorem Eq.symm {α : Sort u} {a b : α} (h : Eq a b) : Eq b a :=
  @Eq.subst α (fun x => Eq x a) a b h rfl

theorem Eq.trans {α : Sort u} {a b c : α} (h₁ : Eq a b) (h₂ : Eq b c) : Eq a c :=
  Eq.subst h₂ h₁

def cast {α β : Sort u} (h : Eq α β) (a : α) : β :=
  @Eq.ndrec (Sort u) α (fun γ => γ) a β h

theorem eq_of_heq {α : Sort u} {a a' : α} (h : HEq a a') : Eq a a' :=
  @HEq.rec α a (fun {β} b _ => ∀ same : Eq α β, Eq (cast same a) b) (fun _ => rfl) α a' h rfl

def False.elim {C : Sort u} (h : False) : C := h.rec

def Empty.elim {C : Sort u} (h : Empty) : C := h.rec

def absurd {a : Prop} {b : Sort v} (h₁ : a) (h₂ : Not a) : b := (h₂ h₁).elim

@[pp_using_anonymous_constructor] structure PProd (α : Sort u) (β : Sort v) where
  fst : α
  snd : β

structure Prod (α : Type u) (β : Type v) where
  fst : α
  snd : β

@[pp_using_anonymous_constructor] structure And (a b : Prop) : Prop where
  intro ::
  left : a
  right : b

inductive Or (a b : Prop) : Prop where
  | inl (h : a) : Or a b
  | inr (h : b) : Or a b

structure Iff (a b : Prop) : Prop where
  intro ::
  mp : a → b
  mpr : b → a

inductive Exists {α : Sort u} (p : α → Prop) : Prop where
  | intro (w : α) (h : p w) : Exists p

@[pp_using_anonymous_constructor] structure Subtype {α : Sort u} (p : α → Prop) where
  val : α
  property : p val

@[pp_using_anonymous_constructor] structure Sigma {α : Type u} (β : α → Type v) where
  fst : α
  snd : β fst

@[pp_using_anonymous_constructor] structure PSigma {α : Sort u} (β : α → Sort v) where
  fst : α
  snd : β fst

inductive Sum (α : Type u) (β : Type v) where
  | inl (val : α) : Sum α β
  | inr (val : β) : Sum α β

inductive PSum (α : Sort u) (β : Sort v) where
  | inl (val : α) : PSum α β
  | inr (val : β) : PSum α β

structure PLift (α : Sort u) : Type u where
  up ::
  down : α

structure ULift.{r, s} (α : Type s) : Type (max s r) where
  up ::
  down : α

inductive Nat where
  | zero : Nat
  | succ (n : Nat) : Nat

inductive Option (α : Type u) where
  | none : Option α
  | some (val : α) : Option α

export Option (none some)

inductive List (α : Type u) where
  | nil : List α
  | cons (head : α) (tail : List α) : List α

class inductive Decidable (p : Prop) where
  | isFalse (h : Not p) : Decidable p
  | isTrue (h : p) : Decidable p

def Decidable.decide (p : Prop) [h : Decidable p] : Bool :=
  match h with
  | .isTrue _ => true
  | .isFalse _ => false

export Decidable (isTrue isFalse decide)

abbrev DecidablePred {α : Sort u} (r : α → Prop) := (a : α) → Decidable (r a)

abbrev DecidableRel {α : Sort u} {β : Sort v} (r : α → β → Prop) := (a : α) → (b : β) → Decidable (r a b)

abbrev DecidableEq (α : Sort u) := (a b : α) → Decidable (Eq a b)

def decEq {α : Sort u} [inst : DecidableEq α] (a b : α) : Decidable (Eq a b) := inst a b

/-- `if h : c then t else e`. -/
def dite {α : Sort u} (c : Prop) [h : Decidable c] (t : c → α) (e : Not c → α) : α :=
  h.casesOn e t

/-- `if c then t else e`. -/
def ite {α : Sort u} (c : Prop) [h : Decidable c] (t e : α) : α :=
  h.casesOn (fun _ => e) (fun _ => t)

def cond {α : Sort u} (c : Bool) (x y : α) : α :=
  match c with
  | true => x
  | false => y

def Bool.or (x y : Bool) : Bool :=
  match x with
  | true => true
  | false => y

def Bool.and (x y : Bool) : Bool :=
  match x with
  | true => y
  | false => false

def Bool.not : Bool → Bool
  | true => false
  | false => true

export Bool (or and not)
