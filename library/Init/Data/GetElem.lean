/-! Indexing: `xs[i]` with a proof that the index is valid, `xs[i]?` and `xs[i]!` without. -/

class GetElem (coll : Type u) (idx : Type v) (elem : outParam (Type w)) (valid : outParam (coll → idx → Prop)) where
  getElem (xs : coll) (i : idx) (h : valid xs i) : elem

export GetElem (getElem)

/-- The rules that `get_elem_tactic` tries. Users can add more. -/
syntax "get_elem_tactic_extensible" : tactic

macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| trivial)
macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| exact Fin.isLt _)

/-- Proves that the index in `xs[i]` is valid. -/
macro "get_elem_tactic" : tactic => `(tactic| first
  | done
  | assumption
  | get_elem_tactic_extensible
  | fail "failed to prove index is valid\nHint: pass a proof as in `xs[i]'h`, or use `xs[i]?` or `xs[i]!`")

syntax:max term noWs "[" withoutPosition(term) "]" : term
syntax:max term noWs "[" withoutPosition(term) "]'" term:max : term

macro_rules
  | `($xs[$i]) => `(getElem $xs $i (by get_elem_tactic))
  | `($xs[$i]'$h) => `(getElem $xs $i $h)

class GetElem? (coll : Type u) (idx : Type v) (elem : outParam (Type w)) (valid : outParam (coll → idx → Prop))
    extends GetElem coll idx elem valid where
  getElem? : coll → idx → Option elem
  getElem! [Inhabited elem] (xs : coll) (i : idx) : elem :=
    match getElem? xs i with
    | some e => e
    | none => outOfBounds

export GetElem? (getElem? getElem!)

macro:max xs:term noWs "[" i:term "]" noWs "?" : term => `(getElem? $xs $i)
macro:max xs:term noWs "[" i:term "]" noWs "!" : term => `(getElem! $xs $i)

unexpand_rules% GetElem.getElem | `($_ $xs $i $_) => `($xs[$i])
unexpand_rules% GetElem?.getElem? | `($_ $xs $i) => `($xs[$i]?)
unexpand_rules% GetElem?.getElem! | `($_ $xs $i) => `($xs[$i]!)

variable {coll : Type u} {idx : Type v} {elem : Type w}

instance (priority := low) {valid : coll → idx → Prop} [GetElem coll idx elem valid] [∀ xs i, Decidable (valid xs i)] :
    GetElem? coll idx elem valid where
  getElem? xs i := if h : valid xs i then some xs[i] else none

instance Fin.instGetElemFinVal {n : Nat} {dom : coll → Nat → Prop} [GetElem coll Nat elem dom] :
    GetElem coll (Fin n) elem fun xs i => dom xs i.val where
  getElem xs i h := getElem xs i.val h

instance Fin.instGetElem?FinVal {n : Nat} {dom : coll → Nat → Prop} [GetElem? coll Nat elem dom] :
    GetElem? coll (Fin n) elem fun xs i => dom xs i.val where
  getElem? xs i := xs[i.val]?
  getElem! xs i := xs[i.val]!

/-- The three ways to index agree. -/
class LawfulGetElem (cont : Type u) (idx : Type v) (elem : outParam (Type w)) (dom : outParam (cont → idx → Prop))
    [ge : GetElem? cont idx elem dom] : Prop where
  getElem?_def (c : cont) (i : idx) [Decidable (dom c i)] : c[i]? = if h : dom c i then some (c[i]'h) else none
  getElem!_def [Inhabited elem] (c : cont) (i : idx) : c[i]! = match c[i]? with | some e => e | none => default

export LawfulGetElem (getElem?_def getElem!_def)
