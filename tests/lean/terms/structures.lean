-- Structure instances: defaults, parents, updates and patterns.
structure Shape where
  sides : Nat := 3
  corners : Nat := sides
structure Labelled extends Shape where
  label : String
  sides := 4
def square : Labelled := { label := "square" }
example : square.corners = 4 := rfl
example : { square with sides := 5 }.corners = 4 := rfl
structure Framed where
  inner : Labelled
example : ({ (⟨square⟩ : Framed) with inner.sides := 9 }).inner.sides = 9 := rfl
def sidesOf : Labelled → Nat
  | { sides, .. } => sides
example : sidesOf square = 4 := rfl
-- fails
example : Labelled := { sides := 1 }
--^ error: Fields missing: `label`
-- fails
example : Shape := { colour := 1 }
--^ error: `colour` is not a field of structure `Shape`
-- fails
example : Shape := { sides := 1, sides := 2 }
--^ error: field `sides` has already been specified

class Magma (α : Type) where
  op : α → α → α
class Pointed (α : Type) extends Magma α where
  unit : α
class Commuting (α : Type) extends Magma α where
  comm : ∀ a b : α, op a b = op b a
class Both (α : Type) extends Pointed α, Commuting α
instance : Both Nat where
  op a b := a + b
  unit := 0
  comm := Nat.add_comm
example : Magma.op 1 (Pointed.unit : Nat) = 1 := rfl
example [Both α] (a b : α) : Magma.op a b = Magma.op b a := Commuting.comm a b

structure Cell where
  mark : Nat
  isOpen : Bool
structure Board where
  scores : Array Nat
  cells : Array (Array Cell)

def board : Board := ⟨#[1, 2], #[#[⟨0, true⟩]]⟩
#guard { board with scores[1] := 7 }.scores == #[1, 7]
#guard { board with scores[5] := 7 }.scores == #[1, 2]
#guard { board with cells[0][0].mark := 3 }.cells.map (·.map (·.mark)) == #[#[3]]
#guard { board.scores with [0] := 9 } == #[9, 2]
-- fails
example : Board := { board with scores[0] := 1, scores[1] := 2 }
--^ error: invalid {...} notation, `[..]` needs one source, and no other field at its level

instance : Singleton (List Nat) Board := ⟨fun _ => board⟩
example : Board := {[1]}

-- The unknown name is reported, and not the field of what stands in for it.
example : 1 = 1 := (Nat.noSuchLemma 1).mpr rfl
--^ error: Unknown constant `Nat.noSuchLemma`

-- Two parents share an ancestor, even one without fields, and a child can name it.
class Marked (α : Type)
class LeftMarked (α : Type) extends Marked α where
  left : α
class RightMarked (α : Type) extends Marked α where
  right : α
class BothMarked (α : Type) extends LeftMarked α, RightMarked α where
  same : toMarked = toRightMarked.toMarked
#check @BothMarked.mk
--^ information: @BothMarked.mk : {α : Type} →
--|   [toLeftMarked : LeftMarked α] → (right : α) → LeftMarked.toMarked = RightMarked.toMarked → BothMarked α
instance : BothMarked Nat := { left := 1, right := 2, same := rfl }
#eval (RightMarked.right : Nat)
--^ information: 2

-- A default can use an instance of a distant ancestor.
class Base where base : Nat
class Middle extends Base where middle : Nat := Base.base + 1
class Side extends Base where side : Nat := Base.base + 2
class Top extends Middle, Side where top : Nat := Base.base + Middle.middle + Side.side
instance : Top := { base := 10 }
#eval Top.top
--^ information: 33
example : Top.toSide.toBase = Top.toMiddle.toBase := rfl
