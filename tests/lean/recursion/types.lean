/-! Inductive types: many constructors, shared automatic parameters, and universes. -/

inductive Many where
  | c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9 | c10 | c11
  | pair (left : Nat) (right : Many)
  | bounded (n : Nat) (i : Fin n)
example : Many.c3 ≠ .c11 := nofun
example (h : Many.pair a x = .pair b y) : a = b := by injection h
#check Many.bounded.injEq

mutual
inductive EvenLength : List α → Prop where
  | nil : EvenLength []
  | cons : OddLength rest → EvenLength (first :: rest)
inductive OddLength : List α → Prop where
  | cons : EvenLength rest → OddLength (first :: rest)
end
#check OddLength.cons

-- fails
inductive Unsure.{u} : Sort u where
  | only
