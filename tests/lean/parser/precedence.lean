-- Precedence, associativity, priorities, longest match and overloading.
infixl:65 " -ₗ " => Nat.sub
infixr:65 " -ᵣ " => Nat.sub
infix:50 " ≟ " => Nat.beq
example : 10 -ₗ 3 -ₗ 2 = 5 := rfl
example : 10 -ᵣ 3 -ᵣ 2 = 9 := rfl
#check (10 -ₗ 3) -ₗ 2
--^ information: (10 -ᵣ 3) -ᵣ 2 : Nat
#check 10 -ₗ (3 -ₗ 2)
--^ information: 10 -ᵣ 3 -ᵣ 2 : Nat
#check fun f : Nat → Nat => f (1 -ₗ 1) -ₗ (fun x => x) 2
--^ information: fun f => f (1 -ᵣ 1) -ᵣ (fun x => x) 2 : (Nat → Nat) → Nat
-- fails
#check 1 ≟ 2 ≟ 3
--^ information: 1 ≟ 2 : Bool
--^ error: unexpected token '≟'; expected command

notation "which" => 1
notation (priority := high) "which" => 2
notation (priority := low) "which" => 3
example : which = 2 := rfl

def both (a b : Bool) := a && b
infixl:65 " ⊞ " => Nat.add
infixl:65 " ⊞ " => both
example : Nat.zero ⊞ 2 = 2 := rfl
example : true ⊞ false = false := rfl
-- fails
#check "a" ⊞ "b"
--^ error: overloaded, errors
--|   Application type mismatch: The argument
--|     "a"
--|   has type
--|     String
--|   but is expected to have type
--|     Bool
--|   in the application
--|     both "a"
--|
--|   Application type mismatch: The argument
--|     "a"
--|   has type
--|     String
--|   but is expected to have type
--|     Nat
--|   in the application
--|     Nat.add "a"

notation "twin" => true
notation "twin" => false
-- fails
#check twin
--^ error: Ambiguous term, possible interpretations:
--|   twin : Bool
--|
--|   twin : Bool

declare_syntax_cat sum
syntax num : sum
syntax:65 sum:65 "+" sum:66 : sum
syntax:70 sum:70 "*" sum:71 : sum
syntax "(" sum ")" : sum
syntax "[sum|" sum "]" : term
macro_rules
  | `([sum| $n:num]) => `($n)
  | `([sum| $a + $b]) => `(Nat.add [sum| $a] [sum| $b])
  | `([sum| $a * $b]) => `(Nat.mul [sum| $a] [sum| $b])
  | `([sum| ($a)]) => `([sum| $a])
example : [sum| 1 + 2 * (3 + 4)] = 15 := rfl
