-- Implicit, named, optional, automatic and auto-bound arguments.
def pad (n : Nat) (fill := 0) (twice := n + n) := (n, fill, twice)
example : pad 1 = (1, 0, 2) := rfl
example : pad (twice := 5) 1 = (1, 0, 5) := rfl
#check pad (fill := 3)
-- fails
#check pad 1 (colour := 2)
-- fails
#check pad 1 2 3 4

def checked (n : Nat) (_ : n = n := by rfl) := n
example : checked 2 = 2 := rfl

def compose (g : β → γ) (f : α → β) (x : α) := g (f x)
#check compose
set_option autoImplicit false in
-- fails
def unbound (x : α) := x

def strict ⦃n : Nat⦄ (h : n = n) := h
#check strict
example : {α : Type} → α → α := fun x => x

class Scale (α β : Type) (γ : outParam Type) where
  scale : α → β → γ
@[default_instance] instance : Scale Nat Nat Nat := ⟨Nat.mul⟩
instance : Scale Nat Bool (List Bool) := ⟨List.replicate⟩
#check Scale.scale 2 true
#check fun x => Scale.scale 2 x
-- fails
#check Scale.scale true true
-- fails
def stuck := fun x => Inhabited.default x
-- fails
def noType := []
-- fails
example : Nat := (1 : Nat).nothing
#check_failure (true : Nat)
example := (1, 2).1 + (⟨3, 4⟩ : Nat × Nat).snd + [5].length
example : ∃ a b : Nat, a < b ∧ True := ⟨0, 1, Nat.lt_succ_self 0, trivial⟩
example : List Nat := .cons 1 <| [2] |>.map (· * 2)
example (n : Nat) : 0 + n = n := Nat.rec rfl (fun _ ih => congrArg Nat.succ ih) n
example : Nat := show Nat from let (a, b) := (1, 2); a + b
example : Nat → Nat := fun | 0 => 1 | n + 1 => n
-- fails
#check Nat.add_com
-- fails
example (count : Nat) := cuont
class Tower (n : Nat)
instance [Tower (n + 1)] : Tower n := ⟨⟩
-- fails
#synth Tower 0

-- An instance for a wrapper is not used for what it wraps, although the two unify.
structure Metres where
  value : Nat
instance : LT Metres := ⟨fun a b => a.value < b.value⟩
instance (a b : Metres) : Decidable (a < b) := Nat.decLt a.value b.value
#synth Decidable (1 < 2)
