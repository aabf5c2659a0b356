/-! Relations on lists, and the procedures that decide them. -/

namespace List

variable {α : Type u}

protected def Subset (l₁ l₂ : List α) := ∀ ⦃a : α⦄, a ∈ l₁ → a ∈ l₂

instance : HasSubset (List α) := ⟨List.Subset⟩

inductive Sublist {α : Type u} : List α → List α → Prop where
  | slnil : Sublist [] []
  | cons {l₁ l₂ : List α} (a : α) : Sublist l₁ l₂ → Sublist l₁ (a :: l₂)
  | cons_cons {l₁ l₂ : List α} (a : α) : Sublist l₁ l₂ → Sublist (a :: l₁) (a :: l₂)

scoped infixl:50 " <+ " => Sublist

def IsPrefix (l₁ l₂ : List α) : Prop := ∃ t, l₁ ++ t = l₂
def IsSuffix (l₁ l₂ : List α) : Prop := ∃ t, t ++ l₁ = l₂
def IsInfix (l₁ l₂ : List α) : Prop := ∃ s t, s ++ l₁ ++ t = l₂

infixl:50 " <+: " => IsPrefix
infixl:50 " <:+ " => IsSuffix
infixl:50 " <:+: " => IsInfix

inductive Perm : List α → List α → Prop where
  | nil : Perm [] []
  | cons (x : α) {l₁ l₂ : List α} : Perm l₁ l₂ → Perm (x :: l₁) (x :: l₂)
  | swap (x y : α) (l : List α) : Perm (y :: x :: l) (x :: y :: l)
  | trans {l₁ l₂ l₃ : List α} : Perm l₁ l₂ → Perm l₂ l₃ → Perm l₁ l₃

scoped infixl:50 " ~ " => Perm

/-- Each element is related to all later ones. -/
inductive Pairwise (R : α → α → Prop) : List α → Prop where
  | nil : Pairwise R []
  | cons {a : α} {l : List α} : (∀ a' ∈ l, R a a') → Pairwise R l → Pairwise R (a :: l)

def Nodup : List α → Prop := Pairwise (· ≠ ·)

/-- The order of a dictionary. -/
inductive Lex (r : α → α → Prop) : List α → List α → Prop where
  | nil {a : α} {l : List α} : Lex r [] (a :: l)
  | rel {a₁ : α} {l₁ : List α} {a₂ : α} {l₂ : List α} (h : r a₁ a₂) : Lex r (a₁ :: l₁) (a₂ :: l₂)
  | cons {a : α} {l₁ l₂ : List α} (h : Lex r l₁ l₂) : Lex r (a :: l₁) (a :: l₂)

instance [LT α] : LT (List α) := ⟨Lex (· < ·)⟩
instance [LT α] : LE (List α) := ⟨fun as bs => ¬bs < as⟩

@[simp] theorem not_mem_nil {a : α} : ¬a ∈ [] := nofun

@[simp] theorem mem_cons {b : α} {l : List α} {a : α} : a ∈ b :: l ↔ a = b ∨ a ∈ l :=
  ⟨fun | .head _ => .inl rfl | .tail _ h => .inr h, fun | .inl rfl => .head _ | .inr h => .tail _ h⟩

theorem forall_mem_cons {p : α → Prop} {a : α} {l : List α} : (∀ x ∈ a :: l, p x) ↔ p a ∧ ∀ x ∈ l, p x :=
  ⟨fun h => ⟨h a (.head l), fun x hx => h x (.tail a hx)⟩, fun h _ => fun | .head _ => h.1 | .tail _ hx => h.2 _ hx⟩

theorem exists_mem_cons {p : α → Prop} {a : α} {l : List α} : (∃ x ∈ a :: l, p x) ↔ p a ∨ ∃ x ∈ l, p x :=
  ⟨fun | ⟨_, .head _, h⟩ => .inl h | ⟨x, .tail _ hx, h⟩ => .inr ⟨x, hx, h⟩,
    fun | .inl h => ⟨a, .head l, h⟩ | .inr ⟨x, hx, h⟩ => ⟨x, .tail a hx, h⟩⟩

@[simp] theorem pairwise_cons {R : α → α → Prop} {a : α} {l : List α} :
    Pairwise R (a :: l) ↔ (∀ a' ∈ l, R a a') ∧ Pairwise R l :=
  ⟨fun | .cons h t => ⟨h, t⟩, fun h => .cons h.1 h.2⟩

theorem cons_lex_cons_iff {r : α → α → Prop} {a b : α} {l₁ l₂ : List α} :
    Lex r (a :: l₁) (b :: l₂) ↔ r a b ∨ a = b ∧ Lex r l₁ l₂ :=
  ⟨fun | .rel h => .inl h | .cons h => .inr ⟨rfl, h⟩, fun | .inl h => .rel h | .inr ⟨rfl, h⟩ => .cons h⟩

instance decidableBAll (p : α → Prop) [DecidablePred p] : (l : List α) → Decidable (∀ x ∈ l, p x)
  | [] => isTrue fun _ h => absurd h not_mem_nil
  | _ :: as =>
    have := decidableBAll p as
    decidable_of_decidable_of_iff forall_mem_cons.symm

instance decidableBEx (p : α → Prop) [DecidablePred p] : (l : List α) → Decidable (∃ x ∈ l, p x)
  | [] => isFalse fun ⟨_, h, _⟩ => not_mem_nil h
  | _ :: as =>
    have := decidableBEx p as
    decidable_of_decidable_of_iff exists_mem_cons.symm

instance decidableMem [BEq α] [LawfulBEq α] (a : α) : (as : List α) → Decidable (a ∈ as)
  | [] => isFalse not_mem_nil
  | b :: bs =>
    if h : a == b then isTrue (mem_cons.2 (.inl (eq_of_beq h)))
    else
      have := decidableMem a bs
      decidable_of_decidable_of_iff (p := a ∈ bs) ⟨.tail b, fun m => (mem_cons.1 m).resolve_left (mt beq_of_eq h)⟩

instance [DecidableEq α] (l₁ l₂ : List α) : Decidable (l₁ ⊆ l₂) := decidableBAll (· ∈ l₂) l₁

instance decidablePairwise {R : α → α → Prop} [DecidableRel R] : (l : List α) → Decidable (Pairwise R l)
  | [] => isTrue .nil
  | _ :: as =>
    have := decidablePairwise (R := R) as
    decidable_of_decidable_of_iff pairwise_cons.symm

instance nodupDecidable [DecidableEq α] (l : List α) : Decidable (Nodup l) := decidablePairwise l

instance decidableLex [DecidableEq α] (r : α → α → Prop) [DecidableRel r] : (l₁ l₂ : List α) → Decidable (Lex r l₁ l₂)
  | _, [] => isFalse nofun
  | [], _ :: _ => isTrue .nil
  | a :: as, b :: bs =>
    if less : r a b then isTrue (.rel less)
    else if same : a = b then
      have := decidableLex r as bs
      decidable_of_decidable_of_iff (p := Lex r as bs)
        ⟨fun h => cons_lex_cons_iff.2 (.inr ⟨same, h⟩), fun h => ((cons_lex_cons_iff.1 h).resolve_left less).2⟩
    else isFalse fun h => same ((cons_lex_cons_iff.1 h).resolve_left less).1

instance decidableLT [DecidableEq α] [LT α] [DecidableLT α] : DecidableLT (List α) := decidableLex (· < ·)

instance decidableLE [DecidableEq α] [LT α] [DecidableLT α] : DecidableLE (List α) :=
  fun as bs => inferInstanceAs (Decidable (¬bs < as))

end List
