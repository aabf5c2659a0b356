/-! Values as text for people, as a `String` or as a `Format`. -/

universe u v
variable {α : Type u} {β : Type v}

open Std (Format ToFormat format)

class ToString (α : Type u) where
  toString : α → String

export ToString (toString)

instance [ToString α] : ToString (id α) := inferInstanceAs (ToString α)
instance [ToString α] : ToString (Id α) := inferInstanceAs (ToString α)
instance : ToString String := ⟨fun s => s⟩
instance : ToString Char := ⟨"".push⟩
instance : ToString Bool := ⟨fun b => bif b then "true" else "false"⟩
instance {p : Prop} : ToString (Decidable p) := ⟨fun d => toString d.decide⟩
instance : ToString PUnit := ⟨fun _ => "()"⟩
instance : ToString Nat := ⟨Nat.repr⟩
instance : ToString Int := ⟨Int.repr⟩
instance (n : Nat) : ToString (Fin n) := ⟨fun i => i.val.repr⟩
instance : ToString Format := ⟨fun f => f.pretty⟩
instance [ToString α] : ToString (ULift.{v} α) := ⟨fun a => toString a.down⟩
instance {p : α → Prop} [ToString α] : ToString (Subtype p) := ⟨fun a => toString a.val⟩

protected def List.toString [ToString α] : List α → String
  | [] => "[]"
  | a :: as => (as.foldl (fun text b => text ++ ", " ++ toString b) ("[" ++ toString a)).push ']'

instance [ToString α] : ToString (List α) := ⟨List.toString⟩
instance [ToString α] : ToString (Array α) := ⟨fun as => "#" ++ toString as.toList⟩
instance [ToString α] : ToString (Subarray α) := ⟨fun as => toString as.toArray⟩
instance : ToString ByteArray := ⟨fun bytes => toString (bytes.data.toList.map UInt8.toNat)⟩
instance : ToString String.Slice := ⟨fun s => s.copy⟩
instance : ToString String.Pos.Raw := ⟨fun p => p.byteIdx.repr⟩

/-- Puts text of several words in parentheses, unless it starts with a bracket. -/
def addParenHeuristic (s : String) : String :=
  match s.toList with
  | '(' :: _ | '[' :: _ | '{' :: _ | '#' :: '[' :: _ => s
  | chars => if (chars.filter fun c => c = ' ' || c = '\n' || c = '\t' || c = '\r').isEmpty then s else "(" ++ s ++ ")"

instance [ToString α] : ToString (Option α) where
  toString
    | none => "none"
    | some a => "(some " ++ addParenHeuristic (toString a) ++ ")"

instance [ToString α] [ToString β] : ToString (α ⊕ β) where
  toString
    | .inl a => "(inl " ++ addParenHeuristic (toString a) ++ ")"
    | .inr b => "(inr " ++ addParenHeuristic (toString b) ++ ")"

instance [ToString α] [ToString β] : ToString (α × β) := ⟨fun p => "(" ++ toString p.1 ++ ", " ++ toString p.2 ++ ")"⟩

instance {β : α → Type v} [ToString α] [(a : α) → ToString (β a)] : ToString (Sigma β) :=
  ⟨fun p => "⟨" ++ toString p.1 ++ ", " ++ toString p.2 ++ "⟩"⟩

instance [ToString α] [ToString β] : ToString (Except α β) where
  toString
    | .error e => "error: " ++ toString e
    | .ok a => "ok: " ++ toString a

instance {ε σ : Type u} [ToString ε] [ToString α] : ToString (EStateM.Result ε σ α) where
  toString
    | .error e _ => "error: " ++ toString e
    | .ok a _ => "ok: " ++ toString a

instance (priority := low) [ToString α] : ToFormat α := ⟨fun a => .text (toString a)⟩

protected def List.format [ToFormat α] (as : List α) : Format := (Format.commaSep (as.map format)).sbracket

instance [ToFormat α] : ToFormat (List α) := ⟨List.format⟩
instance [ToFormat α] : ToFormat (Array α) := ⟨fun as => Format.text "#" ++ as.toList.format⟩

protected def Option.format [ToFormat α] : Option α → Format
  | none => "none"
  | some a => Format.text "some " ++ format a

instance [ToFormat α] : ToFormat (Option α) := ⟨Option.format⟩
instance [ToFormat α] [ToFormat β] : ToFormat (α × β) := ⟨fun p => (Format.commaSep [format p.1, format p.2]).paren⟩

/-- The text with a `Format.line` for each line feed. -/
def String.toFormat (s : String) : Format :=
  s.toList.foldl (fun done c => done ++ if c = '\n' then Format.line else Format.text ("".push c)) .nil
