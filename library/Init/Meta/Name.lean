/-! Hierarchical names. When a program runs, a name also carries macro scopes, beside its components. -/

namespace Lean

export Std (Format ToFormat format)
namespace Format
export Std.Format (nil line text nest group fill join joinSep paren sbracket bracket nestD indentD pretty)
end Format

abbrev MacroScope := Nat

namespace Name

instance : Inhabited Name := ⟨anonymous⟩

protected def decEq : (a b : Name) → Decidable (a = b)
  | anonymous, anonymous => isTrue rfl
  | str p s, str q t =>
    match Name.decEq p q, decEq s t with
    | isTrue hp, isTrue hs => isTrue (hp ▸ hs ▸ rfl)
    | isFalse hp, _ => isFalse fun h => Name.noConfusion h fun e _ => hp e
    | _, isFalse hs => isFalse fun h => Name.noConfusion h fun _ e => hs e
  | num p i, num q j =>
    match Name.decEq p q, decEq i j with
    | isTrue hp, isTrue hi => isTrue (hp ▸ hi ▸ rfl)
    | isFalse hp, _ => isFalse fun h => Name.noConfusion h fun e _ => hp e
    | _, isFalse hi => isFalse fun h => Name.noConfusion h fun _ e => hi e
  | anonymous, str .. | anonymous, num .. | str .., anonymous | str .., num .. | num .., anonymous | num .., str .. =>
    isFalse nofun

instance : DecidableEq Name := Name.decEq

protected opaque hash (n : Name) : UInt64 := 0

instance : Hashable Name := ⟨Name.hash⟩

abbrev mkStr (p : Name) (s : String) : Name := str p s
abbrev mkNum (p : Name) (v : Nat) : Name := num p v
abbrev mkSimple (s : String) : Name := str anonymous s
abbrev mkStr1 (s₁ : String) : Name := str anonymous s₁
abbrev mkStr2 (s₁ s₂ : String) : Name := str (mkStr1 s₁) s₂
abbrev mkStr3 (s₁ s₂ s₃ : String) : Name := str (mkStr2 s₁ s₂) s₃
abbrev mkStr4 (s₁ s₂ s₃ s₄ : String) : Name := str (mkStr3 s₁ s₂ s₃) s₄

protected def append (a : Name) : Name → Name
  | anonymous => a
  | str p s => str (Name.append a p) s
  | num p i => num (Name.append a p) i

instance : Append Name := ⟨Name.append⟩

opaque hasMacroScopes (n : Name) : Bool
opaque eraseMacroScopes (n : Name) : Name

/-- The name as it is written in source, with `«»` where needed. -/
opaque escaped (n : Name) : String

def isAnonymous : Name → Bool
  | anonymous => true
  | _ => false

def isStr : Name → Bool
  | str .. => true
  | _ => false

def isNum : Name → Bool
  | num .. => true
  | _ => false

def getPrefix : Name → Name
  | anonymous => anonymous
  | str p _ | num p _ => p

def isAtomic (n : Name) : Bool := n.getPrefix.isAnonymous

def getString! : Name → String
  | str _ s => s
  | _ => panic! "the name does not end in a string"

def updatePrefix : Name → Name → Name
  | anonymous, _ => anonymous
  | str _ s, p => str p s
  | num _ i, p => num p i

def componentsRev : Name → List Name
  | anonymous => []
  | str p s => str anonymous s :: componentsRev p
  | num p i => num anonymous i :: componentsRev p

def components (n : Name) : List Name := n.componentsRev.reverse

def getNumParts (n : Name) : Nat := n.componentsRev.length

def getRoot (n : Name) : Name := n.components.headD anonymous

def isPrefixOf (p n : Name) : Bool := p.components.isPrefixOf n.components

def isSuffixOf (s n : Name) : Bool := s.componentsRev.isPrefixOf n.componentsRev

def replacePrefix (n queryPrefix newPrefix : Name) : Name :=
  if queryPrefix.isPrefixOf n then (n.components.drop queryPrefix.getNumParts).foldl Name.append newPrefix else n

def appendAfter (n : Name) (suffix : String) : Name :=
  match n with
  | str p s => str p (s ++ suffix)
  | _ => str n suffix

def appendBefore (n : Name) (pre : String) : Name :=
  match n with
  | str p s => str p (pre ++ s)
  | _ => str n pre

def appendIndexAfter (n : Name) (idx : Nat) : Name := n.appendAfter s!"_{idx}"

def capitalize : Name → Name
  | str p s => str p s.capitalize
  | n => n

private def lastText : Name → String
  | anonymous => ""
  | str _ s => s
  | num _ i => toString i

/-- Whether a component starts with `_`. -/
def isInternal (n : Name) : Bool := n.components.any fun part => part.lastText.startsWith "_"

protected def toString (n : Name) (escape := true) : String :=
  if escape || n.isAnonymous then n.escaped else ".".intercalate (n.components.map lastText)

instance : ToString Name := ⟨fun n => n.toString⟩
instance : ToFormat Name := ⟨fun n => .text n.toString⟩
instance : Repr Name := ⟨fun n _ => .text (if n.isAnonymous then "Lean.Name.anonymous" else "`" ++ n.toString)⟩

def lt (a b : Name) : Bool := a.components.map lastText < b.components.map lastText

def cmp (a b : Name) : Ordering := if a.lt b then .lt else if b.lt a then .gt else .eq

end Name

/-- `n` with one more macro scope: the one numbered `scp` within the context `ctx`. -/
opaque addMacroScope (ctx : Name) (n : Name) (scp : MacroScope) : Name

end Lean

opaque String.toName (s : String) : Lean.Name
