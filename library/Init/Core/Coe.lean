/-! Coercions. A chain has the form `CoeHead? CoeOut* Coe* CoeTail?`, or is a single `CoeDep`. -/

universe u v w
variable {α : Sort u} {β : Sort v} {γ : Sort w}

/-- A coercion that is searched for from its target. -/
class Coe (α : semiOutParam (Sort u)) (β : Sort v) where
  coe : α → β

/-- A coercion that is searched for from its source. -/
class CoeOut (α : Sort u) (β : semiOutParam (Sort v)) where
  coe : α → β

class CoeHead (α : Sort u) (β : semiOutParam (Sort v)) where
  coe : α → β

class CoeTail (α : semiOutParam (Sort u)) (β : Sort v) where
  coe : α → β

/-- A coercion of one particular value. -/
class CoeDep (α : Sort u) (_ : α) (β : Sort v) where
  coe : β

class CoeFun (α : Sort u) (γ : outParam (α → Sort v)) where
  coe : (f : α) → γ f

class CoeSort (α : Sort u) (β : outParam (Sort v)) where
  coe : α → β

instance [CoeFun α fun _ => β] : CoeOut α β := ⟨fun a => CoeFun.coe a⟩
instance [CoeSort α β] : CoeOut α β := ⟨fun a => CoeSort.coe a⟩

/-- `Coe*`. -/
class CoeTC (α : Sort u) (β : Sort v) where
  coe : α → β

instance [Coe β γ] [CoeTC α β] : CoeTC α γ := ⟨fun a => Coe.coe (CoeTC.coe a : β)⟩
instance [Coe α β] : CoeTC α β := ⟨fun a => Coe.coe a⟩
instance : CoeTC α α := ⟨fun a => a⟩

/-- `CoeOut* Coe*`. -/
class CoeOTC (α : Sort u) (β : Sort v) where
  coe : α → β

instance [CoeOut α β] [CoeOTC β γ] : CoeOTC α γ := ⟨fun a => CoeOTC.coe (CoeOut.coe a : β)⟩
instance [CoeTC α β] : CoeOTC α β := ⟨fun a => CoeTC.coe a⟩

/-- `CoeHead? CoeOut* Coe*`. -/
class CoeHTC (α : Sort u) (β : Sort v) where
  coe : α → β

instance [CoeHead α β] [CoeOTC β γ] : CoeHTC α γ := ⟨fun a => CoeOTC.coe (CoeHead.coe a : β)⟩
instance [CoeOTC α β] : CoeHTC α β := ⟨fun a => CoeOTC.coe a⟩

/-- `CoeHead? CoeOut* Coe* CoeTail?`. -/
class CoeHTCT (α : Sort u) (β : Sort v) where
  coe : α → β

instance [CoeTail β γ] [CoeHTC α β] : CoeHTCT α γ := ⟨fun a => CoeTail.coe (CoeHTC.coe a : β)⟩
instance [CoeHTC α β] : CoeHTCT α β := ⟨fun a => CoeHTC.coe a⟩

/-- What the elaborator searches for. -/
class CoeT (α : Sort u) (_ : α) (β : Sort v) where
  coe : β

instance {a : α} [CoeHTCT α β] : CoeT α a β := ⟨CoeHTCT.coe a⟩
instance {a : α} [CoeDep α a β] : CoeT α a β := ⟨CoeDep.coe a⟩
instance {a : α} : CoeT α a α := ⟨a⟩

instance boolToProp : Coe Bool Prop := ⟨fun b => b = true⟩
instance boolToSort : CoeSort Bool Prop := ⟨fun b => b = true⟩
instance decPropToBool (p : Prop) [Decidable p] : CoeDep Prop p Bool := ⟨decide p⟩
instance optionCoe {α : Type u} : Coe α (Option α) := ⟨some⟩
instance subtypeCoe {p : α → Prop} : CoeOut (Subtype p) α := ⟨fun v => v.val⟩
