/-! Values as text that Lean can read back. -/

universe u v
variable {α : Type u} {β : Type v}

open Std (Format)

class Repr (α : Type u) where
  /-- The number is the precedence of the place: 1024 for an argument, 0 where no parentheses are needed. -/
  reprPrec : α → Nat → Format

export Repr (reprPrec)

abbrev repr [Repr α] (a : α) : Format := reprPrec a 0

abbrev reprArg [Repr α] (a : α) : Format := reprPrec a 1024

abbrev reprStr [Repr α] (a : α) : String := (repr a).pretty

/-- Marks types with short values, of which a list puts several on a line. -/
class ReprAtom (α : Type u)

/-- Puts an application in parentheses if it stands as an argument. -/
def Repr.addAppParen (f : Format) (prec : Nat) : Format := if prec ≥ 1024 then f.paren else f

/-- A constructor and its arguments. Derived instances are made of this and `Repr.fields`. -/
def Repr.constructor (name : String) (arguments : List Format) (prec : Nat) : Format :=
  let whole := arguments.foldl (fun done argument => done ++ Format.line ++ argument) (Format.text name)
  Repr.addAppParen (.group (.nest (if prec ≥ 1024 then 1 else 2) whole)) prec

/-- `{ name := value, … }`. -/
def Repr.fields (fields : List (String × Format)) : Format :=
  let field (name : String) (value : Format) := Format.text (name ++ " := ") ++ Format.group (.nest (name.length + 4 : Nat) value)
  .bracket "{ " (.joinSep (fields.map fun (name, value) => field name value) (Format.text "," ++ Format.line)) " }"

instance [Repr α] : Repr (id α) := inferInstanceAs (Repr α)
instance [Repr α] : Repr (Id α) := inferInstanceAs (Repr α)
instance : Repr Empty := ⟨fun e _ => e.elim⟩
instance : Repr PUnit := ⟨fun _ _ => "PUnit.unit"⟩
instance : Repr Unit := ⟨fun _ _ => "()"⟩
instance : Repr Bool := ⟨fun b _ => .text (bif b then "true" else "false")⟩
instance : Repr Nat := ⟨fun n _ => .text n.repr⟩
instance : Repr Int := ⟨fun i prec => if i < 0 then Repr.addAppParen (.text i.repr) prec else .text i.repr⟩
instance : Repr Char := ⟨fun c _ => .text c.quote⟩
instance : Repr String := ⟨fun s _ => .text s.quote⟩
instance (n : Nat) : Repr (Fin n) := ⟨fun i _ => .text i.val.repr⟩

instance : ReprAtom Bool := ⟨⟩
instance : ReprAtom Nat := ⟨⟩
instance : ReprAtom Int := ⟨⟩
instance : ReprAtom Char := ⟨⟩
instance : ReprAtom String := ⟨⟩

protected def Char.repr (c : Char) : String := c.quote

instance {p : Prop} : Repr (Decidable p) where
  reprPrec d prec := Repr.addAppParen (.text (bif d.decide then "isTrue _" else "isFalse _")) prec

instance [Repr α] : Repr (ULift.{v} α) := ⟨fun a => Repr.addAppParen (Format.text "ULift.up " ++ reprArg a.down)⟩

instance {p : α → Prop} [Repr α] : Repr (Subtype p) := ⟨fun a => reprPrec a.val⟩

protected def Option.repr [Repr α] : Option α → Nat → Format
  | none, _ => "none"
  | some a, prec => Repr.addAppParen (Format.text "some " ++ reprArg a) prec

instance [Repr α] : Repr (Option α) := ⟨Option.repr⟩

protected def Sum.repr [Repr α] [Repr β] : α ⊕ β → Nat → Format
  | .inl a => Repr.addAppParen (Format.text "Sum.inl " ++ reprArg a)
  | .inr b => Repr.addAppParen (Format.text "Sum.inr " ++ reprArg b)

instance [Repr α] [Repr β] : Repr (α ⊕ β) := ⟨Sum.repr⟩

instance [Repr α] [Repr β] : Repr (Except α β) where
  reprPrec
    | .error e => Repr.addAppParen (Format.text "Except.error " ++ reprArg e)
    | .ok a => Repr.addAppParen (Format.text "Except.ok " ++ reprArg a)

instance {ε σ : Type u} [Repr ε] [Repr σ] [Repr α] : Repr (EStateM.Result ε σ α) where
  reprPrec
    | .error e s => Repr.addAppParen (Format.text "EStateM.Result.error " ++ reprArg e ++ Format.text " " ++ reprArg s)
    | .ok a s => Repr.addAppParen (Format.text "EStateM.Result.ok " ++ reprArg a ++ Format.text " " ++ reprArg s)

instance [Repr α] : Repr (ForInStep α) where
  reprPrec
    | .done a => Repr.constructor "ForInStep.done" [reprArg a]
    | .yield a => Repr.constructor "ForInStep.yield" [reprArg a]

def Std.Format.commaSep (items : List Format) : Format := .joinSep items (text "," ++ line)

/-- Adds the components of a tuple to a list, last first. -/
class ReprTuple (α : Type u) where
  reprTuple : α → List Format → List Format

export ReprTuple (reprTuple)

instance [Repr α] : ReprTuple α := ⟨fun a before => repr a :: before⟩
instance [Repr α] [ReprTuple β] : ReprTuple (α × β) := ⟨fun p before => reprTuple p.2 (repr p.1 :: before)⟩

protected def Prod.repr [Repr α] [ReprTuple β] (p : α × β) (_ : Nat) : Format :=
  (Format.commaSep (reprTuple p.2 [repr p.1]).reverse).paren

instance [Repr α] [ReprTuple β] : Repr (α × β) := ⟨Prod.repr⟩

instance {β : α → Type v} [Repr α] [(a : α) → Repr (β a)] : Repr (Sigma β) :=
  ⟨fun p _ => .bracket "⟨" (repr p.1 ++ Format.text ", " ++ repr p.2) "⟩"⟩

protected def List.repr [Repr α] (as : List α) (_ : Nat) : Format := .bracket "[" (.commaSep (as.map repr)) "]"

protected def List.repr' [Repr α] [ReprAtom α] (as : List α) (_ : Nat) : Format :=
  .bracketFill "[" (.commaSep (as.map repr)) "]"

instance [Repr α] : Repr (List α) := ⟨List.repr⟩
instance [Repr α] [ReprAtom α] : Repr (List α) := ⟨List.repr'⟩

protected def Array.repr [Repr α] (as : Array α) : Format := .bracketFill "#[" (.commaSep (as.toList.map repr)) "]"

instance [Repr α] : Repr (Array α) := ⟨fun as _ => as.repr⟩

instance [Repr α] : Repr (Subarray α) := ⟨fun as _ => repr as.toArray ++ Format.text ".toSubarray"⟩

instance : Repr String.Slice := ⟨fun s _ => .text s.copy.quote⟩

instance : Repr String.Pos.Raw := ⟨fun p _ => Repr.fields [("byteIdx", repr p.byteIdx)]⟩

instance : Repr Ordering where
  reprPrec
    | .lt => Repr.constructor "Ordering.lt" []
    | .eq => Repr.constructor "Ordering.eq" []
    | .gt => Repr.constructor "Ordering.gt" []
