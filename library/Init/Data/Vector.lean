/-! Arrays whose size is part of their type. -/

structure Vector (α : Type u) (n : Nat) extends Array α where
  size_toArray : toArray.size = n

attribute [simp] Vector.size_toArray

syntax "#v[" withoutPosition(term,*,?) "]" : term

open Lean in
macro_rules | `(#v[$items,*]) => `(Vector.mk (n := $(quote items.getElems.size)) #[$items,*] rfl)

unexpand_rules% Vector.mk | `($_ #[$items,*] $_) => `(#v[$items,*])

variable {α : Type u} {β : Type v} {γ : Type w} {m n : Nat}

abbrev Array.toVector (xs : Array α) : Vector α xs.size := ⟨xs, rfl⟩

namespace Vector

abbrev size (_ : Vector α n) : Nat := n

def toList (xs : Vector α n) : List α := xs.toArray.toList

def get (xs : Vector α n) (i : Fin n) : α := xs.toArray[i.val]'(xs.size_toArray.symm ▸ i.isLt)

instance : GetElem (Vector α n) Nat α fun _ i => i < n := ⟨fun xs i h => xs.get ⟨i, h⟩⟩

instance : Membership α (Vector α n) := ⟨fun xs a => a ∈ xs.toArray⟩

def replicate (n : Nat) (v : α) : Vector α n := ⟨.replicate n v, Array.size_replicate⟩
def singleton (v : α) : Vector α 1 := ⟨#[v], rfl⟩
def range (n : Nat) : Vector Nat n := ⟨.range n, Array.size_range⟩
def ofFn (f : Fin n → α) : Vector α n := ⟨.ofFn f, Array.size_ofFn⟩
protected def cast (h : n = m) (xs : Vector α n) : Vector α m := ⟨xs.toArray, xs.2.trans h⟩
def getD (xs : Vector α n) (i : Nat) (default : α) : α := xs.toArray.getD i default
def head [NeZero n] (xs : Vector α n) : α := xs.get 0
def back? (xs : Vector α n) : Option α := xs.toArray.back?
def back [NeZero n] (xs : Vector α n) : α := xs[n - 1]'(Nat.pred_lt (NeZero.out (n := n)))
def push (xs : Vector α n) (x : α) : Vector α (n + 1) := ⟨xs.toArray.push x, by simp⟩
def pop (xs : Vector α n) : Vector α (n - 1) := ⟨xs.toArray.pop, by simp⟩
def set (xs : Vector α n) (i : Nat) (x : α) (h : i < n := by get_elem_tactic) : Vector α n :=
  ⟨xs.toArray.set i x (xs.2.symm ▸ h), by simp⟩
def setIfInBounds (xs : Vector α n) (i : Nat) (x : α) : Vector α n := ⟨xs.toArray.setIfInBounds i x, by simp⟩
def set! (xs : Vector α n) (i : Nat) (x : α) : Vector α n := xs.setIfInBounds i x
def swap (xs : Vector α n) (i j : Nat) (hi : i < n := by get_elem_tactic) (hj : j < n := by get_elem_tactic) :
    Vector α n :=
  ⟨xs.toArray.swap i j (xs.2.symm ▸ hi) (xs.2.symm ▸ hj), by simp⟩
def append (xs : Vector α n) (ys : Vector α m) : Vector α (n + m) := ⟨xs.toArray ++ ys.toArray, by simp⟩
def extract (xs : Vector α n) (start : Nat := 0) (stop : Nat := n) : Vector α (min stop n - start) :=
  ⟨xs.toArray.extract start stop, by simp⟩
def take (xs : Vector α n) (i : Nat) : Vector α (min i n) := xs.extract 0 i
def drop (xs : Vector α n) (i : Nat) : Vector α (n - i) := (xs.extract i n).cast (by rw [Nat.min_self])
def tail (xs : Vector α n) : Vector α (n - 1) := xs.drop 1
def map (f : α → β) (xs : Vector α n) : Vector β n := ⟨xs.toArray.map f, by simp⟩
def mapIdx (f : Nat → α → β) (xs : Vector α n) : Vector β n := ⟨xs.toArray.mapIdx f, by simp⟩
def reverse (xs : Vector α n) : Vector α n := ⟨xs.toArray.reverse, by simp⟩
def zipWith (f : α → β → γ) (as : Vector α n) (bs : Vector β n) : Vector γ n :=
  ⟨.zipWith f as.toArray bs.toArray, by simp⟩
def zip (as : Vector α n) (bs : Vector β n) : Vector (α × β) n := zipWith Prod.mk as bs
def foldl (f : β → α → β) (b : β) (xs : Vector α n) : β := xs.toArray.foldl f b
def foldr (f : α → β → β) (b : β) (xs : Vector α n) : β := xs.toArray.foldr f b
def any (xs : Vector α n) (p : α → Bool) : Bool := xs.toArray.any p
def all (xs : Vector α n) (p : α → Bool) : Bool := xs.toArray.all p
def contains [BEq α] (xs : Vector α n) (a : α) : Bool := xs.toArray.contains a
def sum [Add α] [Zero α] (xs : Vector α n) : α := xs.toArray.sum

theorem toArray_inj : {xs ys : Vector α n} → xs.toArray = ys.toArray ↔ xs = ys
  | ⟨_, _⟩, ⟨_, _⟩ => ⟨fun h => by cases h; rfl, congrArg toArray⟩

instance : HAppend (Vector α n) (Vector α m) (Vector α (n + m)) := ⟨append⟩
instance [Inhabited α] : Inhabited (Vector α n) := ⟨replicate n default⟩
instance [BEq α] : BEq (Vector α n) := ⟨fun xs ys => xs.toArray == ys.toArray⟩
instance [DecidableEq α] : DecidableEq (Vector α n) := fun _ _ => decidable_of_decidable_of_iff toArray_inj
instance [Repr α] : Repr (Vector α n) := ⟨fun xs _ => Std.Format.text "#v" ++ repr xs.toList⟩
instance {m : Type v → Type w} [Monad m] : ForIn m (Vector α n) α := ⟨fun xs => forIn xs.toArray⟩

variable {xs : Vector α n} {i : Nat} {a : α}

@[ext] protected theorem ext {xs ys : Vector α n} (h : ∀ (i : Nat) (_ : i < n), xs[i] = ys[i]) : xs = ys :=
  toArray_inj.1 (Array.ext (xs.2.trans ys.2.symm) fun i hi _ => h i (xs.2 ▸ hi))
@[simp] theorem length_toList : xs.toList.length = n := xs.size_toArray
@[simp] theorem getElem_mk {data : Array α} {size : data.size = n} (h : i < n) :
    (mk data size)[i] = data[i]'(size ▸ h) :=
  rfl
@[simp] theorem toArray_append {ys : Vector α m} : (xs ++ ys).toArray = xs.toArray ++ ys.toArray := rfl
@[simp] theorem toArray_push : (xs.push a).toArray = xs.toArray.push a := rfl
@[simp] theorem toArray_map {f : α → β} : (xs.map f).toArray = xs.toArray.map f := rfl
@[simp] theorem toArray_reverse : xs.reverse.toArray = xs.toArray.reverse := rfl
@[simp] theorem toArray_cast (h : n = m) : (xs.cast h).toArray = xs.toArray := rfl
@[simp] theorem getElem_map (f : α → β) (h : i < n) : (xs.map f)[i] = f xs[i] := Array.getElem_map f _
@[simp] theorem getElem_replicate (h : i < n) : (replicate n a)[i] = a := Array.getElem_replicate _
@[simp] theorem getElem_set_self (h : i < n) : (xs.set i a)[i] = a := Array.getElem_set_self _
@[simp] theorem reverse_reverse (xs : Vector α n) : xs.reverse.reverse = xs := toArray_inj.1 (Array.reverse_reverse _)
@[simp] theorem append_assoc {k : Nat} {ys : Vector α m} {zs : Vector α k} :
    xs ++ ys ++ zs = (xs ++ (ys ++ zs)).cast (Nat.add_assoc n m k).symm := toArray_inj.1 Array.append_assoc

end Vector
