/-! Characters and strings. To the logic a string is a list of characters. -/

/-- A Unicode scalar value: a code point that is no surrogate. -/
abbrev Nat.isValidChar (n : Nat) : Prop := n < 0xd800 ∨ 0xdfff < n ∧ n < 0x110000

structure Char where
  toNat : Nat
  valid : toNat.isValidChar

@[match_pattern] def Char.ofNat (n : Nat) : Char :=
  if h : n.isValidChar then ⟨n, h⟩ else ⟨0, .inl (Nat.zero_lt_succ _)⟩

theorem Char.eq_of_toNat_eq : {a b : Char} → a.toNat = b.toNat → a = b
  | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl

instance : DecidableEq Char := fun a b =>
  decidable_of_decidable_of_iff (p := a.toNat = b.toNat) ⟨Char.eq_of_toNat_eq, congrArg Char.toNat⟩

instance : Inhabited Char := ⟨'A'⟩

structure String where
  ofList ::
  toList : List Char

namespace String

instance : Inhabited String := ⟨""⟩

def decEq (s₁ s₂ : String) : Decidable (s₁ = s₂) :=
  decidable_of_decidable_of_iff (p := s₁.toList = s₂.toList) ⟨congrArg ofList, congrArg toList⟩

instance : DecidableEq String := decEq

def length (s : String) : Nat := s.toList.length

def isEmpty (s : String) : Bool := s.toList.isEmpty

def push (s : String) (c : Char) : String := ofList (s.toList.concat c)

protected def append (s t : String) : String := ofList (s.toList ++ t.toList)

instance : Append String := ⟨String.append⟩

end String
