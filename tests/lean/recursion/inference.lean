/-! What a declaration leaves for the checker to find out: universes, parameters and defaults. -/

-- The open level of `α` is as large as the result allows.
inductive Row α : Nat → Type where
  | nil : Row α 0
  | cons : α → Row α n → Row α (n + 1)
#check Row
--^ information: Row (α : Type) : Nat → Type

-- An index that never varies is a parameter, and so may be large.
inductive Box : Type u → Type u where
  | wrap : α → Box α
#check Box.wrap
--^ information: Box.wrap.{u} {α : Type u} : α → Box α

class Sized (f : Type → Type) where
  size : {α : Type} → f α → Nat
class Listed (f : Type → Type) extends Sized f where
  items : {α : Type} → f α → List α
  size x := (items x).length
instance : Listed Option where items := Option.toList
#guard Sized.size (some 'a') = 1

-- The call is on the variable that was matched, not on a part of the pattern.
def lastOr (fallback : Nat) : List Nat → Nat
  | [] => fallback
  | x :: rest => match rest with
    | [] => x
    | _ :: _ => lastOr fallback rest
example (x : Nat) : lastOr 0 [1, 2, x] = x := rfl
example (x : Nat) : lastOr 0 [1, 2, x] = x := by simp [lastOr]

def zeroFrom (a : Array Nat) (i : Nat) : Array Nat :=
  if i < a.size then let b := a.set! i 0; zeroFrom b (i + 1) else a
#guard zeroFrom #[1, 2, 3] 1 = #[1, 0, 0]

def blank (width := 2) : List Nat := List.replicate width 0
#guard blank.length = 2

-- Nothing but instance search determines the `LT α` in a method of `Connected`.
class Connected (α : Type) [LT α] : Prop where
  either (a b : α) : a ≠ b → a < b ∨ b < a
example [LT α] [Connected α] (a b : α) : True := by have := Connected.either a b; trivial

def Wrapped (α : Type) := α
instance : Monad Wrapped where
  pure a := a
  bind a f := f a
instance : LawfulMonad Wrapped where
  map_const := rfl
  id_map _ := rfl
  seqLeft_eq _ _ := rfl
  seqRight_eq _ _ := rfl
  pure_seq _ _ := rfl
  bind_pure_comp _ _ := rfl
  bind_map _ _ := rfl
  pure_bind _ _ := rfl
  bind_assoc _ _ _ := rfl
