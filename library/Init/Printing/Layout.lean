/-! Lays a `Format` out. Each group is measured up to the first possible break after it, and is flat if that fits. -/

namespace Std.Format

namespace Layout

structure Piece where
  content : Format
  indent : Int

/-- What is left to print of a group. -/
structure Group where
  pieces : List Piece
  isFlat : Bool
  behavior : FlattenBehavior
  /-- The whole document is never flat. -/
  isRoot : Bool := false

/-- The text before the first line feed, and that after it. -/
def splitLine : List Char → String → String × Option String
  | [], before => (before, none)
  | c :: rest, before => if c = '\n' then (before, some (String.ofList rest)) else splitLine rest (before.push c)

/-- Whether the text up to the next break stays within `width`. It starts with `pieces`, which are
marked if they are flat, and goes on with the rest of `current` and then with `outer`. A line feed in a
flat part of the measured group itself never fits. -/
partial def fits (width column : Nat) (isOwn : Bool) (pieces : List (Bool × Piece)) (current : Group)
    (outer : List Group) : Bool :=
  if width < column then false else
  match pieces with
  | [] =>
    match current.pieces, outer with
    | next :: pieces, _ => fits width column isOwn [(current.isFlat, next)] { current with pieces } outer
    | [], current :: outer => fits width column false [] current outer
    | [], [] => true
  | (isFlat, ⟨content, indent⟩) :: rest =>
    match content with
    | nil => fits width column isOwn rest current outer
    | line => if isFlat then fits width (column + 1) isOwn rest current outer else true
    | align force =>
      if isFlat && !force then fits width column isOwn rest current outer
      else if column < indent.toNat then fits width indent.toNat isOwn rest current outer
      else true
    | text s =>
      match splitLine s.toList "" with
      | (_, none) => fits width (column + s.length) isOwn rest current outer
      | (first, some _) => !(isOwn && isFlat) && column + first.length ≤ width
    | nest more f => fits width column isOwn ((isFlat, ⟨f, indent + more⟩) :: rest) current outer
    | append f g => fits width column isOwn ((isFlat, ⟨f, indent⟩) :: (isFlat, ⟨g, indent⟩) :: rest) current outer
    | group f _ => fits width column isOwn ((true, ⟨f, indent⟩) :: rest) current outer
    | tag _ f => fits width column isOwn ((isFlat, ⟨f, indent⟩) :: rest) current outer

/-- Decides on a group that starts at `column`. One that fills is only measured up to its next line. -/
def decideOn (width column : Nat) (behavior : FlattenBehavior) (pieces : List Piece) (outer : List Group) : Group :=
  let measured : Group := { pieces, behavior, isFlat := behavior matches .allOrNone }
  { measured with isFlat := fits width (min column width) true [] measured outer }

def spaces (out : String) : Nat → String
  | 0 => out
  | n + 1 => spaces (out.push ' ') n

def newLine (out : String) (indent : Int) : String := spaces (out.push '\n') indent.toNat

partial def print (width column : Nat) (out : String) : List Group → String
  | [] => out
  | { pieces := [], .. } :: outer => print width column out outer
  | g@{ pieces := ⟨content, indent⟩ :: rest, .. } :: outer =>
    let next (pieces : List Piece) := { g with pieces } :: outer
    let margin := indent.toNat
    match content with
    | nil => print width column out (next rest)
    | tag _ f => print width column out (next (⟨f, indent⟩ :: rest))
    | nest more f => print width column out (next (⟨f, indent + more⟩ :: rest))
    | append f f' => print width column out (next (⟨f, indent⟩ :: ⟨f', indent⟩ :: rest))
    | group f behavior =>
      if g.isFlat then print width column out (next (⟨f, indent⟩ :: rest))
      else print width column out (decideOn width column behavior [⟨f, indent⟩] (next rest) :: next rest)
    | text s =>
      match splitLine s.toList "" with
      | (_, none) => print width (column + s.length) (out ++ s) (next rest)
      | (first, some more) =>
        let pieces := ⟨text more, indent⟩ :: rest
        print width margin (newLine (out ++ first) indent)
          (if g.isRoot then next pieces else decideOn width margin g.behavior pieces outer :: outer)
    | align force =>
      if g.isFlat && !force then print width column out (next rest)
      else if column < margin then print width margin (spaces out (margin - column)) (next rest)
      else print width margin (newLine out indent) (next rest)
    | line =>
      match g.behavior with
      | .allOrNone =>
        if g.isFlat then print width (column + 1) (out.push ' ') (next rest)
        else print width margin (newLine out indent) (next rest)
      | .fill =>
        let sameLine := decideOn width (column + 1) .fill rest outer
        if g.isFlat && sameLine.isFlat then print width (column + 1) (out.push ' ') (sameLine :: outer)
        else print width margin (newLine out indent) (decideOn width margin .fill rest outer :: outer)

end Layout

def pretty (f : Format) (width : Nat := defWidth) (indent : Nat := 0) (column : Nat := 0) : String :=
  Layout.print width column "" [{ pieces := [⟨f, indent⟩], isFlat := false, behavior := .allOrNone, isRoot := true }]

end Std.Format
