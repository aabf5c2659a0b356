/-! Inductive types: many constructors, shared automatic parameters, and universes. -/

inductive Many where
  | c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9 | c10 | c11
  | pair (left : Nat) (right : Many)
  | bounded (n : Nat) (i : Fin n)
example : Many.c3 ≠ .c11 := nofun
example (h : Many.pair a x = .pair b y) : a = b := by injection h
#check Many.bounded.injEq
--^ information: Many.bounded.injEq (n : Nat) (i : Fin n) (n_1 : Nat) (i_1 : Fin n_1) :
--|   (Many.bounded n i = Many.bounded n_1 i_1) = (n = n_1 ∧ i ≍ i_1)

mutual
inductive EvenLength : List α → Prop where
  | nil : EvenLength []
  | cons : OddLength rest → EvenLength (first :: rest)
inductive OddLength : List α → Prop where
  | cons : EvenLength rest → OddLength (first :: rest)
end
#check OddLength.cons
--^ information: OddLength.cons.{u_1} {α : Type u_1} {rest : List α} {first : α} : EvenLength rest → OddLength (first :: rest)

-- fails
inductive Unsure.{u} : Sort u where
--^ error: Invalid universe polymorphic resulting type: The resulting universe is not `Prop`, but it may be `Prop` for some parameter values:
--|   Sort u
--|
--| Hint: A level of the form `max 1 _` or `_ + 1` is never `Prop`.
  | only
