/-! Running an action for each element of an array, or character of a string. -/

universe u v w

namespace Array

section
variable {α : Type u} {β : Type v} {m : Type v → Type w} [Monad m]

def foldlM (f : β → α → m β) (init : β) (as : Array α) : m β := as.toList.foldlM f init

def foldrM (f : α → β → m β) (init : β) (as : Array α) : m β := as.toList.foldrM f init

def mapM (f : α → m β) (as : Array α) : m (Array β) := as.foldlM (fun done a => f a >>= fun b => pure (done.push b)) #[]

def mapIdxM (f : Nat → α → m β) (as : Array α) : m (Array β) :=
  as.foldlM (fun done a => f done.size a >>= fun b => pure (done.push b)) #[]

def filterMapM (f : α → m (Option β)) (as : Array α) : m (Array β) :=
  as.foldlM (fun done a => f a >>= fun | some b => pure (done.push b) | none => pure done) #[]

def flatMapM (f : α → m (Array β)) (as : Array α) : m (Array β) :=
  as.foldlM (fun done a => f a >>= fun bs => pure (done ++ bs)) #[]

protected def forM (f : α → m PUnit) (as : Array α) : m PUnit := as.toList.forM f

def forRevM (f : α → m PUnit) (as : Array α) : m PUnit := as.toList.reverse.forM f

def findSomeM? (f : α → m (Option β)) (as : Array α) : m (Option β) := as.toList.findSomeM? f

def findSomeRevM? (f : α → m (Option β)) (as : Array α) : m (Option β) := as.toList.reverse.findSomeM? f

instance : ForIn m (Array α) α := ⟨fun as => forIn as.toList⟩
instance : ForM m (Array α) α := ⟨fun as f => as.forM f⟩

end

def firstM {α : Type u} {β : Type v} {m : Type v → Type w} [Alternative m] (f : α → m β) (as : Array α) : m β :=
  as.toList.firstM f

variable {m : Type → Type w} [Monad m]

def filterM {α : Type} (p : α → m Bool) (as : Array α) : m (Array α) :=
  as.foldlM (fun done a => p a >>= fun | true => pure (done.push a) | false => pure done) #[]

def findM? {α : Type} (p : α → m Bool) (as : Array α) : m (Option α) := as.toList.findM? p

def anyM {α : Type u} (p : α → m Bool) (as : Array α) : m Bool := as.toList.anyM p

def allM {α : Type u} (p : α → m Bool) (as : Array α) : m Bool := as.toList.allM p

instance : Functor Array := { map := fun f as => Id.run (as.mapM f) }

instance {α : Type u} : Std.ToStream (Array α) (List α) := ⟨toList⟩

end Array

instance {m : Type u → Type v} [Monad m] : ForIn m String Char := ⟨fun s => forIn s.toList⟩

instance : Std.ToStream String (List Char) := ⟨String.toList⟩
