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
--^ information: @Even.rec : ∀ {motive_1 : (a : Nat) → Even a → Prop} {motive_2 : (a : Nat) → Odd a → Prop},
--|   motive_1 0 Even.zero →
--|     (∀ {n : Nat} (a : Odd n), motive_2 n a → motive_1 (n + 1) ⋯) →
--|       (∀ {n : Nat} (a : Even n), motive_1 n a → motive_2 (n + 1) ⋯) → ∀ {a : Nat} (t : Even a), motive_1 a t

inductive Json where
  | text (value : String)
  | object (fields : Array (String × Json))
#check Json.rec_3
--^ information: Json.rec_3.{u} {motive_1 : Json → Sort u} {motive_2 : Array (String × Json) → Sort u}
--|   {motive_3 : List (String × Json) → Sort u} {motive_4 : String × Json → Sort u}
--|   (text : (value : String) → motive_1 (Json.text value))
--|   (object : (fields : Array (String × Json)) → motive_2 fields → motive_1 (Json.object fields))
--|   (mk : (toList : List (String × Json)) → motive_3 toList → motive_2 { toList := toList }) (nil : motive_3 [])
--|   (cons :
--|       (head : String × Json) → (tail : List (String × Json)) → motive_4 head → motive_3 tail → motive_3 (head :: tail))
--|   (mk : (fst : String) → (snd : Json) → motive_1 snd → motive_4 (fst, snd)) (t : String × Json) : motive_4 t

def Predicate (α : Type) := α → Bool
-- fails
inductive Hidden where
--^ error: (kernel) argument 1 of `Hidden.mk` has a non-positive occurrence of a type being declared
  | mk : Predicate Hidden → Hidden
-- fails
inductive Nested where
--^ error: (kernel) argument 2 of `List.cons` has a non-positive occurrence of a type being declared
  | mk : List (Nested → Bool) → Nested
abbrev Many := List
-- fails
inductive Abbreviated where
--^ error: (kernel) argument 1 of `Abbreviated.mk` has an invalid occurrence of a type being declared
  | mk : Many Abbreviated → Abbreviated
-- fails
inductive Varying (α : Type) where
--^ error: Mismatched inductive type parameter in constructor `Varying.mk`: expected `α`. A value that varies must be an index, after the colon.
  | mk : Varying Nat → Varying α

example (p : Nat × Bool) : p = (p.1, p.2) := rfl
example (a b : Unit) : a = b := rfl
example (h : 1 = 1) : Eq.rec (motive := fun _ _ => Nat) 5 h = 5 := rfl
example : Quot.lift (r := fun _ _ : Nat => False) Nat.succ nofun (Quot.mk _ 1) = 2 := rfl
example : 2 ^ 100 / 2 ^ 99 % 7 = 2 := rfl
example : "ab" ++ "c" = String.ofList ['a', 'b', 'c'] := rfl
-- fails
example : 2 ^ 2 ^ 40 = 0 := rfl
--^ error: the result of this arithmetic would have more than 33554432 bits
