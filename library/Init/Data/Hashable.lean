import Init.System.UInt
/-! Hash codes, and the other classes of containers' keys for integers of fixed width. -/

class Hashable (α : Sort u) where
  hash : α → UInt64

export Hashable (hash)

/-- Combines two hash codes with the multiplier of MurmurHash64A. -/
def mixHash (u₁ u₂ : UInt64) : UInt64 :=
  let multiplier : UInt64 := 0xc6a4a7935bd1e995
  let spread := u₂ * multiplier
  (u₁ ^^^ spread ^^^ (spread >>> (47 : UInt64)) ^^^ multiplier) * multiplier

variable {α : Type u} {β : Type v}

instance : Hashable Nat := ⟨UInt64.ofNat⟩
instance : Hashable Bool := ⟨fun b => bif b then 11 else 13⟩
instance : Hashable PUnit := ⟨fun _ => 11⟩
instance : Hashable Char := ⟨fun c => hash c.toNat⟩
instance {n : Nat} : Hashable (Fin n) := ⟨fun i => hash i.val⟩
instance : Hashable Int := ⟨fun | .ofNat n => hash (2 * n) | .negSucc n => hash (2 * n + 1)⟩
instance [Hashable α] [Hashable β] : Hashable (α × β) := ⟨fun p => mixHash (hash p.1) (hash p.2)⟩
instance [Hashable α] : Hashable (Option α) := ⟨fun | none => 11 | some a => mixHash (hash a) 13⟩
instance [Hashable α] : Hashable (List α) := ⟨List.foldl (fun code a => mixHash code (hash a)) 7⟩
instance [Hashable α] : Hashable (Array α) := ⟨fun as => hash as.toList⟩
instance [Hashable α] {p : α → Prop} : Hashable (Subtype p) := ⟨fun a => hash a.val⟩

protected def String.hash (s : String) : UInt64 := hash s.toList

instance : Hashable String := ⟨String.hash⟩
instance : Hashable String.Slice := ⟨fun s => hash s.copy⟩

instance : Hashable UInt8 := ⟨fun n => hash n.toNat⟩
instance : Ord UInt8 := ⟨compareOn UInt8.toNat⟩
instance : Hashable UInt16 := ⟨fun n => hash n.toNat⟩
instance : Ord UInt16 := ⟨compareOn UInt16.toNat⟩
instance : Hashable UInt32 := ⟨fun n => hash n.toNat⟩
instance : Ord UInt32 := ⟨compareOn UInt32.toNat⟩
instance : Hashable UInt64 := ⟨fun n => hash n.toNat⟩
instance : Ord UInt64 := ⟨compareOn UInt64.toNat⟩
instance : Hashable USize := ⟨fun n => hash n.toNat⟩
instance : Ord USize := ⟨compareOn USize.toNat⟩
instance (priority := low) (p : Prop) : Hashable p := ⟨fun _ => 0⟩
