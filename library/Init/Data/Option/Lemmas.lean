/-! Facts about optional values. -/

namespace Option

variable {α : Type u} {β : Type v} {γ : Type w} {a b : α} {o o' : Option α} {p : α → Bool}

@[simp] theorem mem_def : a ∈ o ↔ o = some a := .rfl
theorem some_inj : some a = some b ↔ a = b := ⟨fun | rfl => rfl, congrArg some⟩
theorem some_ne_none (x : α) : some x ≠ none := nofun
theorem not_mem_none (a : α) : a ∉ (none : Option α) := nofun
theorem mem_some : a ∈ some b ↔ b = a := some_inj
theorem mem_some_self (a : α) : a ∈ some a := rfl
@[simp] theorem default_eq_none : (default : Option α) = none := rfl

protected theorem «forall» {p : Option α → Prop} : (∀ x, p x) ↔ p none ∧ ∀ x, p (some x) :=
  ⟨fun h => ⟨h _, fun _ => h _⟩, fun h x => x.casesOn h.1 h.2⟩
protected theorem «exists» {p : Option α → Prop} : (∃ x, p x) ↔ p none ∨ ∃ x, p (some x) :=
  ⟨fun | ⟨none, h⟩ => .inl h | ⟨some x, h⟩ => .inr ⟨x, h⟩, fun | .inl h => ⟨_, h⟩ | .inr ⟨_, h⟩ => ⟨_, h⟩⟩

@[ext] theorem ext : {o₁ o₂ : Option α} → (∀ a, o₁ = some a ↔ o₂ = some a) → o₁ = o₂
  | none, none, _ => rfl
  | some a, _, h => ((h a).1 rfl).symm
  | none, some a, h => (h a).2 rfl

@[simp] theorem isSome_none : (none : Option α).isSome = false := rfl
@[simp] theorem isSome_some : (some a).isSome = true := rfl
@[simp] theorem isNone_none : (none : Option α).isNone = true := rfl
@[simp] theorem isNone_some : (some a).isNone = false := rfl
@[simp] theorem isNone_iff_eq_none : o.isNone = true ↔ o = none := by cases o <;> simp
@[simp] theorem isSome_eq_false_iff : o.isSome = false ↔ o.isNone = true := by cases o <;> simp
@[simp] theorem isNone_eq_false_iff : o.isNone = false ↔ o.isSome = true := by cases o <;> simp
@[simp] theorem not_isSome (a : Option α) : (!a.isSome) = a.isNone := by cases a <;> rfl
@[simp] theorem not_isNone (a : Option α) : (!a.isNone) = a.isSome := by cases a <;> rfl
theorem isSome_iff_exists : o.isSome = true ↔ ∃ a, o = some a := by cases o <;> simp
theorem isSome_iff_ne_none : o.isSome = true ↔ o ≠ none := by cases o <;> simp
theorem not_isSome_iff_eq_none : ¬o.isSome = true ↔ o = none := by cases o <;> simp
theorem ne_none_iff_isSome : o ≠ none ↔ o.isSome = true := isSome_iff_ne_none.symm
theorem ne_none_iff_exists' : o ≠ none ↔ ∃ x, o = some x := ne_none_iff_isSome.trans isSome_iff_exists
theorem ne_none_iff_exists : o ≠ none ↔ ∃ x, some x = o := by cases o <;> simp
theorem isSome_of_eq_some (h : o = some a) : o.isSome = true := congrArg isSome h
theorem eq_none_iff_forall_ne_some : o = none ↔ ∀ a, o ≠ some a := by cases o <;> simp

@[simp] theorem getD_none : getD none a = a := rfl
@[simp] theorem getD_some : getD (some a) b = a := rfl
@[simp] theorem get_some (x : α) (h : (some x).isSome = true) : (some x).get h = x := rfl
@[simp] theorem some_get : {x : Option α} → (h : x.isSome = true) → some (x.get h) = x
  | some _, _ => rfl
@[simp] theorem get!_none [Inhabited α] : (none : Option α).get! = default := rfl
@[simp] theorem get!_some [Inhabited α] : (some a).get! = a := rfl
theorem getD_eq_iff : o.getD a = b ↔ o = some b ∨ o = none ∧ a = b := by cases o <;> simp

@[simp] theorem map_none (f : α → β) : none.map f = none := rfl
@[simp] theorem map_some (a : α) (f : α → β) : (some a).map f = some (f a) := rfl
@[simp] theorem map_id_fun : Option.map (id : α → α) = id := funext fun o => by cases o <;> rfl
@[simp] theorem map_id_fun' : Option.map (fun a : α => a) = id := map_id_fun
theorem map_id : (Option.map id : Option α → Option α) = id := map_id_fun
theorem map_id' : o.map (fun a => a) = o := by cases o <;> rfl
@[simp] theorem map_map (h : β → γ) (g : α → β) (x : Option α) : (x.map g).map h = x.map (h ∘ g) := by cases x <;> rfl
theorem comp_map (h : β → γ) (g : α → β) (x : Option α) : x.map (h ∘ g) = (x.map g).map h := (map_map ..).symm
@[simp] theorem map_eq_some_iff {f : α → β} {b : β} : o.map f = some b ↔ ∃ a, o = some a ∧ f a = b := by
  cases o <;> simp
@[simp] theorem map_eq_none_iff {f : α → β} : o.map f = none ↔ o = none := by cases o <;> simp
@[simp] theorem isSome_map {f : α → β} : (o.map f).isSome = o.isSome := by cases o <;> rfl
@[simp] theorem isNone_map {f : α → β} : (o.map f).isNone = o.isNone := by cases o <;> rfl
@[simp] theorem getD_map (f : α → β) (x : α) (o : Option α) : (o.map f).getD (f x) = f (o.getD x) := by cases o <;> rfl
theorem map_congr {f g : α → β} : {x : Option α} → (∀ a, x = some a → f a = g a) → x.map f = x.map g
  | none, _ => rfl
  | some a, h => congrArg some (h a rfl)

@[simp] theorem bind_none (f : α → Option β) : none.bind f = none := rfl
@[simp] theorem bind_some (a : α) (f : α → Option β) : (some a).bind f = f a := rfl
@[simp] theorem bind_fun_some (x : Option α) : x.bind some = x := by cases x <;> rfl
@[simp] theorem bind_fun_none (x : Option α) : x.bind (fun _ => (none : Option β)) = none := by cases x <;> rfl
theorem bind_assoc (x : Option α) (f : α → Option β) (g : β → Option γ) :
    (x.bind f).bind g = x.bind fun y => (f y).bind g := by cases x <;> rfl
theorem bind_eq_some_iff {f : α → Option β} {b : β} : o.bind f = some b ↔ ∃ a, o = some a ∧ f a = some b := by
  cases o <;> simp
@[simp] theorem bind_eq_none_iff {f : α → Option β} : o.bind f = none ↔ ∀ a, o = some a → f a = none := by
  cases o <;> simp
theorem map_eq_bind {f : α → β} : o.map f = o.bind (some ∘ f) := by cases o <;> rfl
theorem bind_map {f : α → β} {g : β → Option γ} : (o.map f).bind g = o.bind (g ∘ f) := by cases o <;> rfl
@[simp] theorem map_bind {f : α → Option β} {g : β → γ} : (o.bind f).map g = o.bind (Option.map g ∘ f) := by
  cases o <;> rfl
theorem bind_congr {f g : α → Option β} : {o : Option α} → (∀ a, o = some a → f a = g a) → o.bind f = o.bind g
  | none, _ => rfl
  | some a, h => h a rfl
theorem bind_comm {f : α → β → Option γ} (a : Option α) (b : Option β) :
    (a.bind fun x => b.bind (f x)) = b.bind fun y => a.bind fun x => f x y := by cases a <;> cases b <;> rfl
@[simp] theorem join_none : (none : Option (Option α)).join = none := rfl
@[simp] theorem join_some : (some o).join = o := rfl

@[simp] theorem none_or : none.or o = o := rfl
@[simp] theorem some_or : (some a).or o = some a := rfl
@[simp] theorem or_none : o.or none = o := by cases o <;> rfl
@[simp] theorem or_some : o.or (some a) = some (o.getD a) := by cases o <;> rfl
@[simp] theorem or_self : o.or o = o := by cases o <;> rfl
theorem or_assoc {o₁ o₂ o₃ : Option α} : (o₁.or o₂).or o₃ = o₁.or (o₂.or o₃) := by cases o₁ <;> rfl
@[simp] theorem isSome_or : (o.or o').isSome = (o.isSome || o'.isSome) := by cases o <;> rfl
@[simp] theorem or_eq_none_iff : o.or o' = none ↔ o = none ∧ o' = none := by cases o <;> simp
@[simp] theorem or_eq_some_iff : o.or o' = some a ↔ o = some a ∨ o = none ∧ o' = some a := by cases o <;> simp
@[simp] theorem orElse_eq_orElse {f : Unit → Option α} : HOrElse.hOrElse o f = o.orElse f := rfl
@[simp] theorem orElse_eq_or {f : Unit → Option α} : o.orElse f = o.or (f ()) := by cases o <;> rfl

@[simp] theorem filter_none (p : α → Bool) : none.filter p = none := rfl
theorem filter_some : (some a).filter p = if p a then some a else none := rfl
@[simp] theorem filter_eq_some_iff : o.filter p = some a ↔ o = some a ∧ p a = true := by
  cases o with
  | none => simp
  | some b => by_cases e : b = a <;> cases h : p b <;> simp_all [filter_some]
@[simp] theorem filter_eq_none_iff : o.filter p = none ↔ ∀ a, o = some a → ¬p a = true := by
  cases o with
  | none => simp
  | some b => cases h : p b <;> simp [filter_some, h]
@[simp] theorem guard_eq_some_iff : guard p a = some b ↔ a = b ∧ p a = true := by unfold guard; cases p a <;> simp
@[simp] theorem guard_eq_none_iff : guard p a = none ↔ p a = false := by unfold guard; cases p a <;> simp
@[simp] theorem mem_toList : a ∈ o.toList ↔ o = some a := by cases o <;> simp [toList, @eq_comm _ a]
@[simp] theorem all_none : Option.all p none = true := rfl
@[simp] theorem all_some : Option.all p (some a) = p a := rfl
@[simp] theorem any_none : Option.any p none = false := rfl
@[simp] theorem any_some : Option.any p (some a) = p a := rfl
@[simp] theorem isSome_guard : (guard p a).isSome = p a := by unfold guard; cases p a <;> rfl
@[simp] theorem elim_none (x : β) (f : α → β) : none.elim x f = x := rfl
@[simp] theorem elim_some (x : β) (f : α → β) (a : α) : (some a).elim x f = f a := rfl
@[simp] theorem toList_none : (none : Option α).toList = [] := rfl
@[simp] theorem toList_some (a : α) : (some a).toList = [a] := rfl

@[simp] theorem none_beq_none [BEq α] : ((none : Option α) == none) = true := rfl
@[simp] theorem none_beq_some [BEq α] (a : α) : (none == some a) = false := rfl
@[simp] theorem some_beq_none [BEq α] (a : α) : (some a == none) = false := rfl
@[simp] theorem some_beq_some [BEq α] : (some a == some b) = (a == b) := rfl

instance [BEq α] [LawfulBEq α] : LawfulBEq (Option α) where
  rfl {o} := by cases o <;> simp
  eq_of_beq {o o'} := by cases o <;> cases o' <;> simp

theorem get_mem (h : o.isSome) : o.get h ∈ o := (some_get h).symm
theorem eq_some_of_isSome (h : o.isSome) : o = some (o.get h) := (some_get h).symm

variable {c : Prop} [Decidable c]

@[simp] theorem ite_none_right_eq_some : (if c then o else none) = some a ↔ c ∧ o = some a := by split <;> simp [*]
@[simp] theorem ite_none_left_eq_some : (if c then none else o) = some a ↔ ¬c ∧ o = some a := by split <;> simp [*]
theorem ite_some_none_eq_some : (if c then some a else none) = some b ↔ c ∧ a = b := by simp
@[simp] theorem dite_none_right_eq_some {f : c → Option α} :
    (if h : c then f h else none) = some a ↔ ∃ h, f h = some a := by
  split
  · exact ⟨fun e => ⟨_, e⟩, fun ⟨_, e⟩ => e⟩
  · exact ⟨nofun, fun ⟨h, _⟩ => by contradiction⟩
@[simp] theorem dite_none_left_eq_some {f : ¬c → Option α} :
    (if h : c then none else f h) = some a ↔ ∃ h, f h = some a := by
  split
  · exact ⟨nofun, fun ⟨h, _⟩ => by contradiction⟩
  · exact ⟨fun e => ⟨_, e⟩, fun ⟨_, e⟩ => e⟩

end Option
