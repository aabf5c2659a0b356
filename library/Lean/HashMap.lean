/-! Hash maps for programs, without lemmas. A map that is not shared changes in place. -/

namespace Std

structure HashMap (α : Type u) (β : Type v) [BEq α] [Hashable α] where
  private mk ::
  size : Nat
  private buckets : Array (List (α × β))

namespace HashMap

variable {α : Type u} {β : Type v} {γ : Type w} [BEq α] [Hashable α]

def emptyWithCapacity (capacity := 8) : HashMap α β := ⟨0, .replicate (2 * capacity).nextPowerOfTwo []⟩

instance : EmptyCollection (HashMap α β) := ⟨emptyWithCapacity⟩
instance : Inhabited (HashMap α β) := ⟨∅⟩

/-- The high bits of the hash count too, since keys often differ only there. -/
private def slot (count : Nat) (a : α) : Nat :=
  let half := hash a ^^^ hash a >>> 32
  (half ^^^ half >>> 16).toNat % count

def get? (m : HashMap α β) (a : α) : Option β := (m.buckets.getD (slot m.buckets.size a) []).lookup a
def getD (m : HashMap α β) (a : α) (fallback : β) : β := (m.get? a).getD fallback
def get! [Inhabited β] (m : HashMap α β) (a : α) : β := (m.get? a).get!
def contains (m : HashMap α β) (a : α) : Bool := (m.get? a).isSome
def isEmpty (m : HashMap α β) : Bool := m.size == 0

instance : Membership α (HashMap α β) := ⟨fun m a => m.contains a⟩
instance (m : HashMap α β) (a : α) : Decidable (a ∈ m) := inferInstanceAs (Decidable (m.contains a = true))

def get (m : HashMap α β) (a : α) (h : a ∈ m) : β := (m.get? a).get h

instance : GetElem? (HashMap α β) α β fun m a => a ∈ m where
  getElem := get
  getElem? := get?
  getElem! m a := m.get! a

def fold (f : γ → α → β → γ) (init : γ) (m : HashMap α β) : γ :=
  m.buckets.foldl (List.foldl fun done (a, b) => f done a b) init

def toArray (m : HashMap α β) : Array (α × β) := m.fold (fun done a b => done.push (a, b)) #[]
def toList (m : HashMap α β) : List (α × β) := m.toArray.toList
def keysArray (m : HashMap α β) : Array α := m.toArray.map (·.1)
def valuesArray (m : HashMap α β) : Array β := m.toArray.map (·.2)
def keys (m : HashMap α β) : List α := m.keysArray.toList
def values (m : HashMap α β) : List β := m.valuesArray.toList
def all (m : HashMap α β) (p : α → β → Bool) : Bool := m.toArray.all fun (a, b) => p a b
def any (m : HashMap α β) (p : α → β → Bool) : Bool := m.toArray.any fun (a, b) => p a b

/-- For a key that is not there yet. -/
private def add : HashMap α β → α → β → HashMap α β
  | ⟨size, buckets⟩, a, b => let i := slot buckets.size a; ⟨size + 1, buckets.modify i ((a, b) :: ·)⟩

def erase (m : HashMap α β) (a : α) : HashMap α β :=
  if !m.contains a then m else
    let ⟨size, buckets⟩ := m
    let i := slot buckets.size a
    ⟨size - 1, buckets.modify i (·.eraseP (a == ·.1))⟩

def insert (m : HashMap α β) (a : α) (b : β) : HashMap α β :=
  let m := m.erase a
  (if 4 * m.size < 3 * m.buckets.size then m else m.fold add (emptyWithCapacity m.buckets.size)).add a b

def insertIfNew (m : HashMap α β) (a : α) (b : β) : HashMap α β := if m.contains a then m else m.insert a b
def containsThenInsert (m : HashMap α β) (a : α) (b : β) : Bool × HashMap α β := (m.contains a, m.insert a b)

def alter (m : HashMap α β) (a : α) (f : Option β → Option β) : HashMap α β :=
  let old := m.get? a
  let m := m.erase a
  match f old with
  | some b => m.insert a b
  | none => m

def modify (m : HashMap α β) (a : α) (f : β → β) : HashMap α β := m.alter a (·.map f)

def insertMany {ρ : Type w} [ForIn Id ρ (α × β)] (m : HashMap α β) (l : ρ) : HashMap α β :=
  Id.run (forIn l m fun (a, b) m => pure (.yield (m.insert a b)))

def ofList (l : List (α × β)) : HashMap α β := insertMany ∅ l
def ofArray (l : Array (α × β)) : HashMap α β := insertMany ∅ l
def union (m₁ m₂ : HashMap α β) : HashMap α β := m₂.fold insert m₁

def filterMap (f : α → β → Option γ) (m : HashMap α β) : HashMap α γ :=
  m.fold (fun done a b => match f a b with | some c => done.add a c | none => done) (emptyWithCapacity m.size)

def map (f : α → β → γ) (m : HashMap α β) : HashMap α γ := m.filterMap fun a b => some (f a b)
def filter (f : α → β → Bool) (m : HashMap α β) : HashMap α β := m.filterMap fun a b => if f a b then some b else none

instance : Singleton (α × β) (HashMap α β) := ⟨fun entry => ofList [entry]⟩
instance : Insert (α × β) (HashMap α β) := ⟨fun (a, b) m => m.insert a b⟩
instance : Union (HashMap α β) := ⟨union⟩
instance [BEq β] : BEq (HashMap α β) := ⟨fun m₁ m₂ => m₁.size == m₂.size && m₁.all fun a b => m₂.get? a == some b⟩
instance [Repr α] [Repr β] : Repr (HashMap α β) :=
  ⟨fun m prec => Repr.addAppParen ("Std.HashMap.ofList " ++ repr m.toList) prec⟩

variable {n : Type w → Type w'} [Monad n]

def foldM (f : γ → α → β → n γ) (init : γ) (m : HashMap α β) : n γ :=
  m.toArray.foldlM (fun done (a, b) => f done a b) init

def forM (f : α → β → n PUnit) (m : HashMap α β) : n PUnit := m.foldM (fun _ => f) ⟨⟩

instance : ForIn n (HashMap α β) (α × β) := ⟨fun m => forIn m.toArray⟩

end Std.HashMap
