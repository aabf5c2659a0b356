/-! How the three ways to index relate, in any lawful collection. -/

variable {cont : Type u} {idx : Type v} {elem : Type w}

@[simp] theorem Fin.getElem_fin {n : Nat} {dom : cont → Nat → Prop} [GetElem cont Nat elem dom] (a : cont) (i : Fin n)
    (h : dom a i.val) : a[i] = a[i.val] := rfl

@[simp] theorem Fin.getElem?_fin {n : Nat} {dom : cont → Nat → Prop} [GetElem? cont Nat elem dom] (a : cont) (i : Fin n) :
    a[i]? = a[i.val]? := rfl

@[simp] theorem Fin.getElem!_fin {n : Nat} {dom : cont → Nat → Prop} [GetElem? cont Nat elem dom] (a : cont) (i : Fin n)
    [Inhabited elem] : a[i]! = a[i.val]! := rfl

variable {dom : cont → idx → Prop} [GetElem? cont idx elem dom] [LawfulGetElem cont idx elem dom]

@[simp] theorem getElem?_pos (c : cont) (i : idx) (h : dom c i) : c[i]? = some (c[i]'h) :=
  have : Decidable (dom c i) := isTrue h
  (getElem?_def c i).trans (dif_pos h)

@[simp] theorem getElem?_neg (c : cont) (i : idx) (h : ¬dom c i) : c[i]? = none :=
  have : Decidable (dom c i) := isFalse h
  (getElem?_def c i).trans (dif_neg h)

@[simp] theorem getElem!_pos [Inhabited elem] (c : cont) (i : idx) (h : dom c i) : c[i]! = c[i]'h := by
  rw [getElem!_def, getElem?_pos c i h]

@[simp] theorem getElem!_neg [Inhabited elem] (c : cont) (i : idx) (h : ¬dom c i) : c[i]! = default := by
  rw [getElem!_def, getElem?_neg c i h]

/-! Now that arithmetic can be decided, it proves indices valid too. -/

macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| simp +arith; done)
macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| omega)
macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| trivial)
