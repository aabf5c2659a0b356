/-! Facts about strings, each from the fact about the list of characters. -/

namespace String

variable {s t : String} {l l₁ l₂ : List Char} {c : Char}

@[ext] theorem ext {s₁ s₂ : String} (h : s₁.toList = s₂.toList) : s₁ = s₂ := congrArg ofList h
theorem toList_inj : s.toList = t.toList ↔ s = t := ⟨ext, congrArg toList⟩
@[simp] theorem toList_ofList : (ofList l).toList = l := rfl
@[simp] theorem ofList_toList : ofList s.toList = s := rfl
@[simp] theorem ofList_nil : ofList [] = "" := rfl
@[simp] theorem toList_empty : "".toList = [] := rfl
@[simp] theorem toList_eq_nil_iff : s.toList = [] ↔ s = "" := toList_inj (t := "")
@[simp] theorem toList_append : (s ++ t).toList = s.toList ++ t.toList := rfl
@[simp] theorem toList_push (c : Char) : (s.push c).toList = s.toList ++ [c] := List.concat_eq_append
@[simp] theorem toList_singleton (c : Char) : (singleton c).toList = [c] := rfl
@[simp] theorem toList_map {f : Char → Char} : (s.map f).toList = s.toList.map f := rfl
@[simp] theorem ofList_append : ofList (l₁ ++ l₂) = ofList l₁ ++ ofList l₂ := rfl

theorem length_toList : s.toList.length = s.length := rfl
@[simp] theorem length_ofList : (ofList l).length = l.length := rfl
@[simp] theorem length_empty : "".length = 0 := rfl
@[simp] theorem length_singleton (c : Char) : (singleton c).length = 1 := rfl
@[simp] theorem length_push (c : Char) : (s.push c).length = s.length + 1 := List.length_concat
@[simp] theorem length_append (s t : String) : (s ++ t).length = s.length + t.length := List.length_append
@[simp] theorem length_map {f : Char → Char} : (s.map f).length = s.length := List.length_map f
@[simp] theorem length_eq_zero_iff : s.length = 0 ↔ s = "" := List.length_eq_zero_iff.trans toList_eq_nil_iff
@[simp] theorem isEmpty_iff : s.isEmpty = true ↔ s = "" := List.isEmpty_iff.trans toList_eq_nil_iff

@[simp] theorem append_empty : s ++ "" = s := ext (List.append_nil _)
@[simp] theorem empty_append : "" ++ s = s := rfl
theorem append_assoc {s₁ s₂ s₃ : String} : s₁ ++ s₂ ++ s₃ = s₁ ++ (s₂ ++ s₃) := ext (List.append_assoc ..)
theorem push_eq_append (c : Char) : s.push c = s ++ singleton c := ext (toList_push c)
@[simp] theorem append_eq_empty_iff : s ++ t = "" ↔ s = "" ∧ t = "" := by
  simp only [← toList_eq_nil_iff, toList_append, List.append_eq_nil_iff]
@[simp] theorem append_right_inj (s : String) {t₁ t₂ : String} : s ++ t₁ = s ++ t₂ ↔ t₁ = t₂ :=
  ⟨fun h => ext (List.append_cancel_left (congrArg toList h)), congrArg _⟩
@[simp] theorem append_left_inj {s₁ s₂ : String} (t : String) : s₁ ++ t = s₂ ++ t ↔ s₁ = s₂ :=
  ⟨fun h => ext (List.append_cancel_right (congrArg toList h)), congrArg (· ++ t)⟩

theorem ofList_inj : ofList l₁ = ofList l₂ ↔ l₁ = l₂ := toList_inj.symm
theorem lt_iff : s < t ↔ s.toList < t.toList := .rfl
@[simp] protected theorem lt_irrefl (s : String) : ¬s < s := by
  rw [lt_iff]
  induction s.toList with
  | nil => nofun
  | cons c l ih => intro | .rel h => exact Nat.lt_irrefl _ h | .cons h => exact ih h
@[simp] protected theorem le_refl (s : String) : s ≤ s := String.lt_irrefl s

instance : Std.Associative (α := String) (· ++ ·) := ⟨fun _ _ _ => append_assoc⟩

end String

@[simp] theorem Char.ofNat_toNat (c : Char) : ofNat c.toNat = c := dif_pos c.valid
theorem Char.toNat_inj {c d : Char} : c.toNat = d.toNat ↔ c = d := ⟨eq_of_toNat_eq, congrArg toNat⟩
@[simp] protected theorem Char.le_refl (a : Char) : a ≤ a := Nat.le_refl _
@[simp] protected theorem Char.lt_irrefl (a : Char) : ¬a < a := Nat.lt_irrefl _
protected theorem Char.le_trans {a b c : Char} : a ≤ b → b ≤ c → a ≤ c := Nat.le_trans
protected theorem Char.lt_trans {a b c : Char} : a < b → b < c → a < c := Nat.lt_trans
protected theorem Char.le_total (a b : Char) : a ≤ b ∨ b ≤ a := Nat.le_total _ _
protected theorem Char.le_antisymm {a b : Char} (h : a ≤ b) (k : b ≤ a) : a = b := toNat_inj.1 (Nat.le_antisymm h k)
