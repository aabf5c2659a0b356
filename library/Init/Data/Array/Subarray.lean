/-! Stretches of an array, written `xs[start:stop]`. -/

structure Subarray (α : Type u) where
  array : Array α
  start : Nat
  stop : Nat

variable {α : Type u} {β : Type v}

def Array.toSubarray (as : Array α) (start : Nat := 0) (stop : Nat := as.size) : Subarray α :=
  ⟨as, min start (min stop as.size), min stop as.size⟩

syntax:max term noWs "[" withoutPosition(term ":" term) "]" : term
syntax:max term noWs "[" withoutPosition(term ":") "]" : term
syntax:max term noWs "[" withoutPosition(":" term) "]" : term

macro_rules
  | `($xs[$start : $stop]) => `(Array.toSubarray $xs $start $stop)
  | `($xs[$start :]) => `(Array.toSubarray $xs $start)
  | `($xs[: $stop]) => `(Array.toSubarray $xs 0 $stop)

namespace Subarray

instance : Inhabited (Subarray α) := ⟨⟨#[], 0, 0⟩⟩

@[coe] def toArray (s : Subarray α) : Array α := s.array.extract s.start s.stop

instance : Coe (Subarray α) (Array α) := ⟨toArray⟩

def toList (s : Subarray α) : List α := s.toArray.toList

def size (s : Subarray α) : Nat := min s.stop s.array.size - s.start

def drop (s : Subarray α) (n : Nat) : Subarray α := { s with start := min (s.start + n) s.stop }

def take (s : Subarray α) (n : Nat) : Subarray α := { s with stop := min (s.start + n) s.stop }

def popFront (s : Subarray α) : Subarray α := s.drop 1

def foldl (f : β → α → β) (init : β) (as : Subarray α) : β := as.toList.foldl f init

def foldr (f : α → β → β) (init : β) (as : Subarray α) : β := as.toList.foldr f init

def any (p : α → Bool) (as : Subarray α) : Bool := as.array.any p as.start as.stop

def all (p : α → Bool) (as : Subarray α) : Bool := as.array.all p as.start as.stop

end Subarray
