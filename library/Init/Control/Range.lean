/-! Ranges: `[start:stop:step]` of natural numbers, and `a...b` with its kin of any type that can be counted through. -/

universe u v w

namespace Std

/-- Runs `f` on `i`, `next i` and so on, while `p` holds and at most `fuel` times. -/
def PRange.loop {α : Type w} {m : Type u → Type v} [Monad m] {β : Type u} (p : α → Prop) [DecidablePred p] (next : α → α)
    (f : (a : α) → p a → β → m (ForInStep β)) : (fuel : Nat) → (i : α) → β → m β
  | 0, _, b => pure b
  | fuel + 1, i, b =>
    if h : p i then
      f i h b >>= fun
        | .done b => pure b
        | .yield b => loop p next f fuel (next i) b
    else pure b

structure Legacy.Range where
  start : Nat := 0
  stop : Nat
  step : Nat := 1
  step_pos : 0 < step

namespace Legacy.Range

syntax:max "[" withoutPosition(":" term) "]" : term
syntax:max "[" withoutPosition(term ":" term) "]" : term
syntax:max "[" withoutPosition(":" term ":" term) "]" : term
syntax:max "[" withoutPosition(term ":" term ":" term) "]" : term

macro_rules
  | `([ : $stop]) => `(Range.mk 0 $stop 1 (Nat.zero_lt_succ 0))
  | `([$start : $stop]) => `(Range.mk $start $stop 1 (Nat.zero_lt_succ 0))
  | `([ : $stop : $step]) => `(Range.mk 0 $stop $step (by decide))
  | `([$start : $stop : $step]) => `(Range.mk $start $stop $step (by decide))

instance : Membership Nat Range := ⟨fun r i => r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0⟩

instance (i : Nat) (r : Range) : Decidable (i ∈ r) := inferInstanceAs (Decidable (_ ∧ _))

def size (r : Range) : Nat := (r.stop - r.start + r.step - 1) / r.step

variable {m : Type u → Type v} [Monad m] {β : Type u}

/-- The loop without a membership proof, which therefore need not test for it. -/
def loop (step : Nat) (f : Nat → β → m (ForInStep β)) : (rounds i : Nat) → β → m β
  | 0, _, b => pure b
  | rounds + 1, i, b => f i b >>= fun
    | .done b => pure b
    | .yield b => loop step f rounds (i + step) b

instance : ForIn m Range Nat := ⟨fun r b f => loop r.step f r.size r.start b⟩

instance : ForIn' m Range Nat inferInstance := ⟨fun r b f => PRange.loop (· ∈ r) (· + r.step) f r.size r.start b⟩

instance : ForM m Range Nat := ⟨fun r f => forIn r ⟨⟩ fun i _ => ForInStep.yield <$> f i⟩

instance : ToStream Range Range := ⟨fun r => r⟩

instance : Stream Range Nat :=
  ⟨fun r => if r.start < r.stop then some (r.start, { r with start := r.start + r.step }) else none⟩

end Legacy.Range

/-- A type whose values are numbered without gaps. -/
class PRange.Countable (α : Type u) where
  position : α → Int
  /-- The value at the next position, if there is one. -/
  next : α → α

instance : PRange.Countable Nat := ⟨Int.ofNat, (· + 1)⟩
instance : PRange.Countable Int := ⟨fun i => i, (· + 1)⟩
instance : PRange.Countable UInt8 := ⟨fun i => i.toNat, (· + 1)⟩
instance : PRange.Countable UInt16 := ⟨fun i => i.toNat, (· + 1)⟩
instance : PRange.Countable UInt32 := ⟨fun i => i.toNat, (· + 1)⟩
instance : PRange.Countable UInt64 := ⟨fun i => i.toNat, (· + 1)⟩
instance : PRange.Countable Char := ⟨fun c => c.toNat, fun c => Char.ofNat (c.toNat + 1)⟩
instance {n : Nat} : PRange.Countable (Fin n) := ⟨fun i => i.val, fun i => if h : i.val + 1 < n then ⟨_, h⟩ else i⟩

/-! After the `R`, a letter for each end: `c` is closed, `o` is open and `i` is unbounded. -/

structure Rco (α : Type u) where (lower upper : α)
structure Rcc (α : Type u) where (lower upper : α)
structure Roo (α : Type u) where (lower upper : α)
structure Roc (α : Type u) where (lower upper : α)
structure Rci (α : Type u) where (lower : α)
structure Rio (α : Type u) where (upper : α)
structure Ric (α : Type u) where (upper : α)

syntax:max term "..." term : term
syntax:max term "...<" term : term
syntax:max term "...=" term : term
syntax:max term "<..." term : term
syntax:max term "<...<" term : term
syntax:max term "<...=" term : term
syntax:max term "...*" : term
syntax:max "*..." term : term
syntax:max "*...<" term : term
syntax:max "*...=" term : term

macro_rules
  | `($a...$b) => `(Rco.mk $a $b)
  | `($a...<$b) => `(Rco.mk $a $b)
  | `($a...=$b) => `(Rcc.mk $a $b)
  | `($a<...$b) => `(Roo.mk $a $b)
  | `($a<...<$b) => `(Roo.mk $a $b)
  | `($a<...=$b) => `(Roc.mk $a $b)
  | `($a...*) => `(Rci.mk $a)
  | `(*...$b) => `(Rio.mk $b)
  | `(*...<$b) => `(Rio.mk $b)
  | `(*...=$b) => `(Ric.mk $b)

variable {α : Type w}

instance [LE α] [LT α] : Membership α (Rco α) := ⟨fun r a => r.lower ≤ a ∧ a < r.upper⟩
instance [LE α] : Membership α (Rcc α) := ⟨fun r a => r.lower ≤ a ∧ a ≤ r.upper⟩
instance [LT α] : Membership α (Roo α) := ⟨fun r a => r.lower < a ∧ a < r.upper⟩
instance [LE α] [LT α] : Membership α (Roc α) := ⟨fun r a => r.lower < a ∧ a ≤ r.upper⟩
instance [LE α] : Membership α (Rci α) := ⟨fun r a => r.lower ≤ a⟩
instance [LT α] : Membership α (Rio α) := ⟨fun r a => a < r.upper⟩
instance [LE α] : Membership α (Ric α) := ⟨fun r a => a ≤ r.upper⟩

section
variable [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a : α)

instance (r : Rco α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (_ ∧ _))
instance (r : Rcc α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (_ ∧ _))
instance (r : Roo α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (_ ∧ _))
instance (r : Roc α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (_ ∧ _))
instance (r : Rci α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (r.lower ≤ a))
instance (r : Rio α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (a < r.upper))
instance (r : Ric α) : Decidable (a ∈ r) := inferInstanceAs (Decidable (a ≤ r.upper))

end

namespace PRange

open Countable

/-- A range as its first value and its number of values. Everything else is defined from these. -/
class Finite (ρ : Type w) (α : outParam (Type w)) where
  first : ρ → α
  size : ρ → Nat

instance [Countable α] : Finite (Rco α) α := ⟨(·.lower), fun r => (position r.upper - position r.lower).toNat⟩
instance [Countable α] : Finite (Rcc α) α := ⟨(·.lower), fun r => (position r.upper - position r.lower + 1).toNat⟩
instance [Countable α] : Finite (Roo α) α := ⟨(next ·.lower), fun r => (position r.upper - position r.lower - 1).toNat⟩
instance [Countable α] : Finite (Roc α) α := ⟨(next ·.lower), fun r => (position r.upper - position r.lower).toNat⟩
instance : Finite (Rio Nat) Nat := ⟨fun _ => 0, (·.upper)⟩
instance : Finite (Ric Nat) Nat := ⟨fun _ => 0, (·.upper + 1)⟩

variable {ρ : Type w} [Finite ρ α] [Countable α] {m : Type u → Type v} [Monad m]

def count {β : Type u} (f : α → β → m (ForInStep β)) : (rounds : Nat) → α → β → m β
  | 0, _, b => pure b
  | rounds + 1, a, b => f a b >>= fun
    | .done b => pure b
    | .yield b => count f rounds (next a) b

instance : ForIn m ρ α := ⟨fun r b f => count f (Finite.size r) (Finite.first r) b⟩

instance [d : Membership α ρ] [(a : α) → (r : ρ) → Decidable (a ∈ r)] : ForIn' m ρ α d :=
  ⟨fun r b f => loop (· ∈ r) next f (Finite.size r) (Finite.first r) b⟩

def elements (r : ρ) : Array α := Id.run (forIn r #[] fun a done => pure (.yield (done.push a)))

instance : ToStream ρ (List α) := ⟨fun r => (elements r).toList⟩

instance : Stream (Rci Nat) Nat := ⟨fun r => some (r.lower, ⟨r.lower + 1⟩)⟩
instance : ToStream (Rci α) (Rci α) := ⟨fun r => r⟩

end PRange

variable [PRange.Countable α]

def Rco.size (r : Rco α) : Nat := PRange.Finite.size r
def Rco.isEmpty (r : Rco α) : Bool := r.size == 0
def Rco.toArray (r : Rco α) : Array α := PRange.elements r
def Rco.toList (r : Rco α) : List α := r.toArray.toList

def Rcc.size (r : Rcc α) : Nat := PRange.Finite.size r
def Rcc.isEmpty (r : Rcc α) : Bool := r.size == 0
def Rcc.toArray (r : Rcc α) : Array α := PRange.elements r
def Rcc.toList (r : Rcc α) : List α := r.toArray.toList

def Roo.size (r : Roo α) : Nat := PRange.Finite.size r
def Roo.isEmpty (r : Roo α) : Bool := r.size == 0
def Roo.toArray (r : Roo α) : Array α := PRange.elements r
def Roo.toList (r : Roo α) : List α := r.toArray.toList

def Roc.size (r : Roc α) : Nat := PRange.Finite.size r
def Roc.isEmpty (r : Roc α) : Bool := r.size == 0
def Roc.toArray (r : Roc α) : Array α := PRange.elements r
def Roc.toList (r : Roc α) : List α := r.toArray.toList

def Rio.size (r : Rio Nat) : Nat := PRange.Finite.size r
def Rio.isEmpty (r : Rio Nat) : Bool := r.size == 0
def Rio.toArray (r : Rio Nat) : Array Nat := PRange.elements r
def Rio.toList (r : Rio Nat) : List Nat := r.toArray.toList

def Ric.size (r : Ric Nat) : Nat := PRange.Finite.size r
def Ric.isEmpty (r : Ric Nat) : Bool := r.size == 0
def Ric.toArray (r : Ric Nat) : Array Nat := PRange.elements r
def Ric.toList (r : Ric Nat) : List Nat := r.toArray.toList

end Std

section
variable {i : Nat} {r : Std.Legacy.Range}

theorem Membership.mem.lower (h : i ∈ r) : r.start ≤ i := h.1
theorem Membership.mem.upper (h : i ∈ r) : i < r.stop := h.2.1
theorem Membership.mem.step (h : i ∈ r) : (i - r.start) % r.step = 0 := h.2.2

end

-- Lets the proof in `for h : i in [0:xs.size]` show that `xs[i]` is valid.
macro_rules | `(tactic| get_elem_tactic_extensible) => `(tactic| first
  | exact Membership.mem.upper ‹_ ∈ (_ : Std.Legacy.Range)›
  | exact And.right ‹_ ∈ (_ : Std.Rco Nat)›
  | exact And.right ‹_ ∈ (_ : Std.Roo Nat)›
  | exact ‹_ ∈ (_ : Std.Rio Nat)›)

/-! A range of positions selects a stretch of an array. -/

macro_rules
  | `($xs[$a...$b]) | `($xs[$a...<$b]) => `(Array.toSubarray $xs $a $b)
  | `($xs[$a...=$b]) => `(Array.toSubarray $xs $a ($b + 1))
  | `($xs[$a...*]) => `(Array.toSubarray $xs $a)
  | `($xs[*...$b]) | `($xs[*...<$b]) => `(Array.toSubarray $xs 0 $b)
  | `($xs[*...=$b]) => `(Array.toSubarray $xs 0 ($b + 1))
