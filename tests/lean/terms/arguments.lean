-- Implicit, named, optional, automatic and auto-bound arguments.
def pad (n : Nat) (fill := 0) (twice := n + n) := (n, fill, twice)
example : pad 1 = (1, 0, 2) := rfl
example : pad (twice := 5) 1 = (1, 0, 5) := rfl
#check pad (fill := 3)
--^ information: fun n => pad n 3 : Nat → Nat × Nat × Nat
-- fails
#check pad 1 (colour := 2)
--^ error: Invalid argument name `colour` for function `pad`
-- fails
#check pad 1 2 3 4
--^ error: Function expected at
--|   pad 1 2 3
--| but this term has type
--|   Nat × Nat × Nat

def checked (n : Nat) (_ : n = n := by rfl) := n
example : checked 2 = 2 := rfl

def compose (g : β → γ) (f : α → β) (x : α) := g (f x)
#check compose
--^ information: compose.{u_1, u_2, u_3} {β : Sort u_1} {γ : Sort u_2} {α : Sort u_3} (g : β → γ) (f : α → β) (x : α) : γ
set_option autoImplicit false in
-- fails
def unbound (x : α) := x
--^ error: Unknown identifier `α`

def strict ⦃n : Nat⦄ (h : n = n) := h
#check strict
--^ information: strict ⦃n : Nat⦄ (h : n = n) : n = n
example : {α : Type} → α → α := fun x => x

class Scale (α β : Type) (γ : outParam Type) where
  scale : α → β → γ
@[default_instance] instance : Scale Nat Nat Nat := ⟨Nat.mul⟩
instance : Scale Nat Bool (List Bool) := ⟨List.replicate⟩
#check Scale.scale 2 true
--^ information: Scale.scale 2 true : List Bool
#check fun x => Scale.scale 2 x
--^ information: fun x => Scale.scale 2 x : Nat → Nat
-- fails
#check Scale.scale true true
--^ error: failed to synthesize instance of type class
--|   Scale Bool Bool ?_
-- fails
def stuck := fun x => Inhabited.default x
--^ error: Function expected at
--|   default
--| but this term has type
--|   ?_
-- fails
def noType := []
--^ error: don't know how to synthesize implicit argument `α` of
--|   @List.nil
--| context:
--| ⊢ Type ?_
-- fails
example : Nat := (1 : Nat).nothing
--^ error: Invalid field `nothing`: The environment does not contain `Nat.nothing`.
--| The term
--|   1
--| has type
--|   Nat
#check_failure (true : Nat)
--^ information: Type mismatch
--|   true
--| has type
--|   Bool
--| but is expected to have type
--|   Nat
example := (1, 2).1 + (⟨3, 4⟩ : Nat × Nat).snd + [5].length
example : ∃ a b : Nat, a < b ∧ True := ⟨0, 1, Nat.lt_succ_self 0, trivial⟩
example : List Nat := .cons 1 <| [2] |>.map (· * 2)
example (n : Nat) : 0 + n = n := Nat.rec rfl (fun _ ih => congrArg Nat.succ ih) n
example : Nat := show Nat from let (a, b) := (1, 2); a + b
example : Nat → Nat := fun | 0 => 1 | n + 1 => n
-- fails
#check Nat.add_com
--^ error: Unknown constant `Nat.add_com`
--|
--| Hint: Did you mean `Nat.add_comm` or `Nat.add_mod` or `Nat.and_comm`?
-- fails
example (count : Nat) := cuont
--^ error: Unknown identifier `cuont`
--|
--| Hint: Did you mean `count`?
class Tower (n : Nat)
instance [Tower (n + 1)] : Tower n := ⟨⟩
-- fails
#synth Tower 0
--^ error: failed to synthesize
--|   Tower 0

-- An instance for a wrapper is not used for what it wraps, although the two unify.
structure Metres where
  value : Nat
instance : LT Metres := ⟨fun a b => a.value < b.value⟩
instance (a b : Metres) : Decidable (a < b) := Nat.decLt a.value b.value
#synth Decidable (1 < 2)
--^ information: Nat.decLt 1 2

-- fails
example (f : Nat → List (Nat × Bool)) : Nat → List (Nat × String) := f
--^ error: Type mismatch
--|   f
--| has type
--|   Nat → List (Nat × Bool)
--| but is expected to have type
--|   Nat → List (Nat × String)
--|
--| Hint: The types differ where the first has
--|   Bool
--| and the second has
--|   String
-- fails
coinductive Forever : Nat → Prop where
--^ error: not supported: `Lean.Parser.Command.coinductive`
--|   coinductive Forever : Nat → Prop where
--|   | step : Forever n → Forever n
  | step : Forever n → Forever n

-- Operands whose types cannot be made equal leave the result type to the instance.
example := (#v[1, 2] ++ #v[3] : Vector Nat 3)
example : (#v[1, 2] ++ #v[3]).toList = [1, 2, 3] := rfl
