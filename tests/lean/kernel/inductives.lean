-- What the kernel demands of inductive types.
mutual
inductive Even : Nat → Prop where
  | zero : Even 0
  | succ : Odd n → Even (n + 1)
inductive Odd : Nat → Prop where
  | succ : Even n → Odd (n + 1)
end
example : Odd 1 := .succ .zero
#check @Even.rec

inductive Json where
  | text (value : String)
  | object (fields : Array (String × Json))
#check Json.rec_3

def Predicate (α : Type) := α → Bool
-- fails
inductive Hidden where
  | mk : Predicate Hidden → Hidden
-- fails
inductive Nested where
  | mk : List (Nested → Bool) → Nested
abbrev Many := List
-- fails
inductive Abbreviated where
  | mk : Many Abbreviated → Abbreviated
-- fails
inductive Varying (α : Type) where
  | mk : Varying Nat → Varying α

example (p : Nat × Bool) : p = (p.1, p.2) := rfl
example (a b : Unit) : a = b := rfl
example (h : 1 = 1) : Eq.rec (motive := fun _ _ => Nat) 5 h = 5 := rfl
example : Quot.lift (r := fun _ _ : Nat => False) Nat.succ nofun (Quot.mk _ 1) = 2 := rfl
example : 2 ^ 100 / 2 ^ 99 % 7 = 2 := rfl
example : "ab" ++ "c" = String.ofList ['a', 'b', 'c'] := rfl
-- fails
example : 2 ^ 2 ^ 40 = 0 := rfl
