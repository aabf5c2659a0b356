/-! Documents that leave their line breaks to the layout. -/

universe u

namespace Std

/-- How a group that is too long breaks: at all its lines, or at as few as possible. -/
inductive Format.FlattenBehavior where
  | allOrNone
  | fill

inductive Format where
  | nil : Format
  /-- A space if its group fits on the line, else a line break. -/
  | line : Format
  /-- Moves to the current indentation. Without `force` it does nothing in a group that fits. -/
  | align (force : Bool) : Format
  | text : String → Format
  | nest (indent : Int) (f : Format) : Format
  | append : Format → Format → Format
  | group : Format → (behavior : Format.FlattenBehavior := .allOrNone) → Format
  | tag : Nat → Format → Format

class ToFormat (α : Type u) where
  format : α → Format

export ToFormat (format)

instance : ToFormat Format := ⟨fun f => f⟩
instance : ToFormat String := ⟨Format.text⟩

namespace Format

instance : Inhabited Format := ⟨nil⟩
instance : Inhabited FlattenBehavior := ⟨.allOrNone⟩
instance : Append Format := ⟨append⟩
instance : Coe String Format := ⟨text⟩

def defIndent : Nat := 2
def defWidth : Nat := 120

def isNil : Format → Bool
  | nil => true
  | _ => false

def isEmpty : Format → Bool
  | nil | align _ => true
  | line => false
  | text s => s == ""
  | nest _ f | group f _ | tag _ f => f.isEmpty
  | append f g => f.isEmpty && g.isEmpty

def fill (f : Format) : Format := group f .fill

def join (xs : List Format) : Format := xs.foldl append (text "")

def bracket (l : String) (f : Format) (r : String) : Format := group (nest l.length (text l ++ f ++ text r))

def bracketFill (l : String) (f : Format) (r : String) : Format := fill (nest l.length (text l ++ f ++ text r))

def paren (f : Format) : Format := bracket "(" f ")"

def sbracket (f : Format) : Format := bracket "[" f "]"

def nestD (f : Format) : Format := nest defIndent f

def indentD (f : Format) : Format := nestD (line ++ f)

variable {α : Type u} [ToFormat α]

def joinSep : List α → Format → Format
  | [], _ => nil
  | a :: as, sep => as.foldl (fun done b => done ++ sep ++ format b) (format a)

def prefixJoin (pre : Format) (xs : List α) : Format := xs.foldl (fun done a => done ++ pre ++ format a) nil

def joinSuffix (xs : List α) (suffix : Format) : Format := xs.foldl (fun done a => done ++ format a ++ suffix) nil

end Format

end Std
