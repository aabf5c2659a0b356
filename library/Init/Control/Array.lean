/-! Running an action for each element of an array, or character of a string. -/

universe u v w

namespace Array

private theorem element_mem {α : Type u} : (l : List α) → (i : Nat) → (h : i < l.length) → l.get ⟨i, h⟩ ∈ l
  | _ :: l, 0, _ => .head l
  | a :: l, i + 1, h => .tail a (element_mem l i (Nat.le_of_succ_le_succ h))

section
variable {m : Type v → Type w} [Monad m] {α : Type u} {β : Type v}

/-- Visits at most `rounds` elements, starting at position `i`. The other loops are made of this one. -/
def forInFrom (as : Array α) (f : (a : α) → a ∈ as → β → m (ForInStep β)) : (rounds i : Nat) → β → m β
  | 0, _, b => pure b
  | rounds + 1, i, b =>
    if h : i < as.size then
      f as[i] ⟨element_mem as.toList i h⟩ b >>= fun
        | .done b => pure b
        | .yield b => forInFrom as f rounds (i + 1) b
    else pure b

instance : ForIn' m (Array α) α inferInstance := ⟨fun as b f => as.forInFrom f as.size 0 b⟩

instance : ForIn m (Subarray α) α := ⟨fun s b f => s.array.forInFrom (fun a _ => f a) s.size s.start b⟩

end

section
variable {α : Type u} {β : Type v} {m : Type v → Type w} [Monad m]

def foldlM (f : β → α → m β) (init : β) (as : Array α) (start := 0) (stop := as.size) : m β :=
  as.forInFrom (fun a _ b => f b a >>= fun b => pure (.yield b)) (stop - start) start init

def foldrM (f : α → β → m β) (init : β) (as : Array α) (start := as.size) (stop := 0) : m β :=
  (as.extract stop start).reverse.foldlM (fun b a => f a b) init

def mapM (f : α → m β) (as : Array α) : m (Array β) := as.foldlM (fun done a => f a >>= fun b => pure (done.push b)) #[]

def mapIdxM (f : Nat → α → m β) (as : Array α) : m (Array β) :=
  as.foldlM (fun done a => f done.size a >>= fun b => pure (done.push b)) #[]

def zipWithM {γ : Type _} (f : α → γ → m β) (as : Array α) (bs : Array γ) : m (Array β) :=
  (as.zip bs).mapM fun (a, b) => f a b

def filterMapM (f : α → m (Option β)) (as : Array α) (start := 0) (stop := as.size) : m (Array β) :=
  as.foldlM (fun done a => f a >>= fun | some b => pure (done.push b) | none => pure done) #[] start stop

def flatMapM (f : α → m (Array β)) (as : Array α) : m (Array β) :=
  as.foldlM (fun done a => f a >>= fun bs => pure (done ++ bs)) #[]

protected def forM (f : α → m PUnit) (as : Array α) (start := 0) (stop := as.size) : m PUnit :=
  as.foldlM (fun _ => f) ⟨⟩ start stop

def forRevM (f : α → m PUnit) (as : Array α) (start := as.size) (stop := 0) : m PUnit :=
  as.foldrM (fun a _ => f a) ⟨⟩ start stop

def findSomeM? (f : α → m (Option β)) (as : Array α) : m (Option β) :=
  forIn as none fun a _ => f a >>= fun | some b => pure (.done (some b)) | none => pure (.yield none)

def findSomeRevM? (f : α → m (Option β)) (as : Array α) : m (Option β) := as.reverse.findSomeM? f

def modifyM (xs : Array β) (i : Nat) (f : β → m β) : m (Array β) :=
  if h : i < xs.size then f xs[i] >>= fun b => pure (xs.set i b h) else pure xs

instance : ForM m (Array α) α := ⟨fun as f => as.forM f⟩

end

def firstM {α : Type u} {β : Type v} {m : Type v → Type w} [Alternative m] (f : α → m β) (as : Array α) : m β :=
  as.toList.firstM f

variable {m : Type → Type w} [Monad m]

def filterM {α : Type} (p : α → m Bool) (as : Array α) (start := 0) (stop := as.size) : m (Array α) :=
  as.foldlM (fun done a => p a >>= fun | true => pure (done.push a) | false => pure done) #[] start stop

def findM? {α : Type} (p : α → m Bool) (as : Array α) : m (Option α) :=
  as.findSomeM? fun a => p a >>= fun found => pure (bif found then some a else none)

def findRevM? {α : Type} (p : α → m Bool) (as : Array α) : m (Option α) := as.reverse.findM? p

def findIdxM? {α : Type u} (p : α → m Bool) (as : Array α) : m (Option Nat) :=
  as.zipIdx.findSomeM? fun (a, i) => p a >>= fun found => pure (bif found then some i else none)

def anyM {α : Type u} (p : α → m Bool) (as : Array α) (start := 0) (stop := as.size) : m Bool :=
  as.forInFrom (fun a _ _ => p a >>= fun | true => pure (.done true) | false => pure (.yield false)) (stop - start) start false

def allM {α : Type u} (p : α → m Bool) (as : Array α) (start := 0) (stop := as.size) : m Bool :=
  notM (as.anyM (fun a => notM (p a)) start stop)

instance : Functor Array := { map := Array.map }

instance {α : Type u} : Std.ToStream (Array α) (Subarray α) := ⟨fun as => as.toSubarray⟩

end Array

namespace Subarray

variable {α : Type u} {β : Type v} {m : Type v → Type w} [Monad m]

def foldlM (f : β → α → m β) (init : β) (as : Subarray α) : m β := as.array.foldlM f init as.start as.stop

def forM (f : α → m PUnit) (as : Subarray α) : m PUnit := as.array.forM f as.start as.stop

instance : Std.ToStream (Subarray α) (Subarray α) := ⟨fun s => s⟩

instance : Std.Stream (Subarray α) α :=
  ⟨fun s => if s.start < s.stop then s.array[s.start]?.map fun a => (a, s.popFront) else none⟩

end Subarray

instance {m : Type u → Type v} [Monad m] : ForIn m String Char := ⟨fun s => forIn s.toList⟩
instance {m : Type u → Type v} [Monad m] : ForIn m String.Slice Char := ⟨fun s => forIn s.copy⟩
instance {m : Type u → Type v} {α : Type} [Monad m] : ForIn m (String.Pieces α) α := ⟨fun pieces => forIn pieces.toList⟩
instance {m : Type u → Type v} [Monad m] : ForIn m ByteArray UInt8 := ⟨fun bytes => forIn bytes.data⟩

instance : Std.ToStream String (List Char) := ⟨String.toList⟩
