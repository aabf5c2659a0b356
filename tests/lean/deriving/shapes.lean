/-! Each class is derived for each shape of type. -/

inductive Suit | clubs | hearts | spades
  deriving Repr, BEq, DecidableEq, Inhabited, Nonempty, Ord, Hashable

example : Suit.clubs ≠ .hearts := by decide
example : (Suit.spades == .spades) = true := rfl
example : compare Suit.spades .hearts = .gt := rfl
example : (default : Suit) = .clubs := rfl

structure Card where
  suit : Suit
  rank : Nat := 7
  deriving Repr, BEq, DecidableEq, Inhabited, Ord

example : (default : Card) = ⟨.clubs, 7⟩ := by decide
example : compare (Card.mk .clubs 3) ⟨.clubs, 4⟩ = .lt := by decide

structure Marked (α : Type u) extends Card where
  mark : α
  small : rank < 14
  deriving Repr, BEq, DecidableEq

inductive Tree (α : Type u) (β : Type v) where
  | node (left : Tree α β) (key : α) (right : Tree α β)
  | leaf (value : β)
  deriving Repr, BEq, DecidableEq, Inhabited, Nonempty, Ord

example : Inhabited (Tree Empty Nat) := inferInstance
example : Tree.node (.leaf 1) 'a' (.leaf 2) ≠ .node (.leaf 1) 'a' (.leaf 3) := by decide
example : (Tree.node (.leaf 1) 'a' (.leaf 2) == .leaf 1) = false := by decide

inductive Row (α : Type) : Nat → Type where
  | nil : Row α 0
  | cons {n : Nat} : α → Row α n → Row α (n + 1)
  deriving Repr, BEq, DecidableEq, Ord

example : Row.cons 1 .nil ≠ .cons 2 .nil := by decide

structure Bounded where
  bound : Nat
  value : Fin bound
  deriving Repr, BEq, DecidableEq

mutual
  inductive Even | zero | succ (odd : Odd)
    deriving Repr, BEq, DecidableEq, Inhabited, Ord
  inductive Odd | succ (even : Even)
    deriving Repr, BEq, DecidableEq, Inhabited, Ord
end

example : Even.succ (.succ .zero) ≠ .zero := by decide

inductive Rose (α : Type) | node (label : α) (children : List (Rose α))
  deriving Repr, BEq, Inhabited, Ord, Hashable

def rose (n : Nat) : Rose Nat := .node 1 [.node n []]

#guard rose 2 == rose 2 && rose 2 != rose 3 && (compare (rose 2) (rose 3)).isLT && hash (rose 2) != hash (rose 3)

inductive Never
  deriving Repr, BEq, DecidableEq, Ord

structure Nothing
  deriving Repr, BEq, DecidableEq, Inhabited, Ord

private inductive Later.Switch | on | off (since : Nat)
deriving instance BEq, Repr for Later.Switch

def Meters := Nat
deriving instance Repr, Add, Inhabited for Meters

structure Callback where
  run : Nat → Nat

-- fails
deriving instance BEq for Callback
--^ error: failed to synthesize instance of type class
--|   BEq (Nat → Nat)

-- fails
deriving instance Inhabited for Never
--^ error: failed to generate `Inhabited` instance for `Never`: each constructor has a field for which there is no such instance

-- fails
deriving instance Add for Suit
--^ error: No deriving handlers have been implemented for class `Add`
--| Hint: these can be derived: Repr, BEq, DecidableEq, Inhabited, Nonempty, Ord, Hashable
