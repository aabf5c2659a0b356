/-! Messages with terms in them, and exceptions. A term is printed when its message is logged or thrown. -/

namespace Lean

inductive MessageData where
  | ofFormat (fmt : Format)
  | ofSyntax (stx : Syntax)
  | ofExpr (e : Expr)
  | ofLevel (u : Level)
  | ofGoal (mvarId : MVarId)
  | nest (indent : Nat) (msg : MessageData)
  | group (msg : MessageData)
  | compose (left right : MessageData)

class ToMessageData (α : Type) where
  toMessageData : α → MessageData

export ToMessageData (toMessageData)

namespace MessageData

def nil : MessageData := ofFormat .nil
def ofName (n : Name) : MessageData := ofFormat (format n)
def ofConstName (n : Name) : MessageData := ofName n

instance : Inhabited MessageData := ⟨nil⟩
instance : Append MessageData := ⟨compose⟩
instance : Coe String MessageData := ⟨fun s => ofFormat (.text s)⟩
instance : Coe Format MessageData := ⟨ofFormat⟩
instance : Coe Level MessageData := ⟨ofLevel⟩
instance : Coe Expr MessageData := ⟨ofExpr⟩
instance : Coe Name MessageData := ⟨ofName⟩
instance : Coe Syntax MessageData := ⟨ofSyntax⟩
instance : Coe MVarId MessageData := ⟨ofGoal⟩

def nestD (msg : MessageData) : MessageData := nest 2 msg

def joinSep : List MessageData → MessageData → MessageData
  | [], _ => nil
  | first :: rest, sep => rest.foldl (fun done next => done ++ sep ++ next) first

def bracket (l : String) (msg : MessageData) (r : String) : MessageData :=
  group (nest l.length (ofFormat l ++ msg ++ ofFormat r))

def paren (msg : MessageData) : MessageData := bracket "(" msg ")"
def sbracket (msg : MessageData) : MessageData := bracket "[" msg "]"

private def comma : MessageData := ofFormat (.text "," ++ .line)

def ofList (msgs : List MessageData) : MessageData := sbracket (joinSep msgs comma)
def ofArray (msgs : Array MessageData) : MessageData := ofList msgs.toList
private def listing (word : String) : List MessageData → MessageData
  | [] => "– none –"
  | [a] => a
  | [a, b] => a ++ " " ++ word ++ " " ++ b
  | msgs => joinSep msgs.dropLast ", " ++ ", " ++ word ++ " " ++ msgs.getLast!
def andList : List MessageData → MessageData := listing "and"
def orList : List MessageData → MessageData := listing "or"

variable {α β : Type}

instance [ToFormat α] : ToMessageData α := ⟨fun a => ofFormat (format a)⟩
instance : ToMessageData MessageData := ⟨id⟩
instance : ToMessageData Expr := ⟨ofExpr⟩
instance : ToMessageData Level := ⟨ofLevel⟩
instance : ToMessageData Syntax := ⟨ofSyntax⟩
instance : ToMessageData MVarId := ⟨ofGoal⟩
instance {ks : SyntaxNodeKinds} : ToMessageData (TSyntax ks) := ⟨fun stx => ofSyntax stx.raw⟩
instance [ToMessageData α] : ToMessageData (List α) := ⟨fun as => ofList (as.map toMessageData)⟩
instance [ToMessageData α] : ToMessageData (Array α) := ⟨fun as => toMessageData as.toList⟩

instance [ToMessageData α] : ToMessageData (Option α) :=
  ⟨fun a? => a?.elim (ofFormat "none") fun a => bracket "some (" (toMessageData a) ")"⟩

instance [ToMessageData α] [ToMessageData β] : ToMessageData (α × β) :=
  ⟨fun (a, b) => paren (toMessageData a ++ comma ++ toMessageData b)⟩

instance : Coe (List MessageData) MessageData := ⟨ofList⟩
instance : Coe (List Expr) MessageData := ⟨toMessageData⟩
instance : Coe (Array Expr) MessageData := ⟨toMessageData⟩

end MessageData

def indentD (msg : MessageData) : MessageData := .nestD (.ofFormat .line ++ msg)
def indentExpr (e : Expr) : MessageData := indentD e

syntax:max "m!" interpolatedStr(term) : term
macro_rules | `(m!$text) => `((interpolate% toMessageData $text : MessageData))

inductive MessageSeverity where
  | information | warning | error

/-- Why elaboration stops, when it is not for an error. -/
structure InternalExceptionId where
  reason : Host.Reason

inductive Exception where
  | error (ref : Syntax) (msg : MessageData)
  | internal (id : InternalExceptionId)

instance : Inhabited Exception := ⟨.error .missing .nil⟩

def Exception.toMessageData : Exception → MessageData
  | .error _ msg => msg
  | .internal _ => "internal exception"

def Exception.getRef : Exception → Syntax
  | .error ref _ => ref
  | .internal _ => .missing

/-- Text as the built-in printer lays it out. -/
inductive Host.Layout where
  | text (text : String)
  | line
  | nest (indent : Int) (inner : Host.Layout)
  | concat (parts : Array Host.Layout)
  | group (inner : Host.Layout)
  | fill (inner : Host.Layout)

partial def Host.Layout.toFormat : Host.Layout → Format
  | .text s => .text s
  | .line => .line
  | .nest indent inner => .nest indent inner.toFormat
  | .concat parts => parts.foldl (fun done part => done ++ part.toFormat) .nil
  | .group inner => .group inner.toFormat
  | .fill inner => .fill inner.toFormat

end Lean
