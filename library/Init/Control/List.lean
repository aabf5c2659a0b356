/-! Running an action for each element of a list. -/

universe u v w

namespace List

section
variable {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u}

def mapM (f : α → m β) (as : List α) : m (List β) := loop as []
where
  loop : List α → List β → m (List β)
    | [], done => pure done.reverse
    | a :: as, done => f a >>= fun b => loop as (b :: done)

protected def forM (as : List α) (f : α → m PUnit) : m PUnit :=
  match as with
  | [] => pure ⟨⟩
  | a :: as => f a >>= fun _ => List.forM as f

def foldlM {m : Type u → Type v} [Monad m] {s : Type u} {α : Type w} (f : s → α → m s) : (init : s) → List α → m s
  | s, [] => pure s
  | s, a :: as => f s a >>= fun s => foldlM f s as

def foldrM {m : Type u → Type v} [Monad m] {s : Type u} {α : Type w} (f : α → s → m s) (init : s) (l : List α) : m s :=
  l.reverse.foldlM (fun s a => f a s) init

def filterMapM (f : α → m (Option β)) (as : List α) : m (List β) :=
  as.foldlM (fun done a => f a >>= fun | some b => pure (b :: done) | none => pure done) [] >>= fun done =>
    pure done.reverse

def flatMapM (f : α → m (List β)) (as : List α) : m (List β) := as.mapM f >>= fun parts => pure parts.flatten

def zipWithM {γ : Type _} (f : α → γ → m β) (as : List α) (bs : List γ) : m (List β) :=
  (as.zip bs).mapM fun (a, b) => f a b

def mapIdxM (f : Nat → α → m β) (as : List α) : m (List β) := loop 0 as []
where
  loop (i : Nat) : List α → List β → m (List β)
    | [], done => pure done.reverse
    | a :: as, done => f i a >>= fun b => loop (i + 1) as (b :: done)

def findSomeM? (f : α → m (Option β)) : List α → m (Option β)
  | [] => pure none
  | a :: as => f a >>= fun
    | some b => pure (some b)
    | none => findSomeM? f as

/-- The elements of `rest` are among those that `p` holds of. -/
def forInWith {p : α → Prop} (f : (a : α) → p a → β → m (ForInStep β)) : (rest : List α) → (∀ a ∈ rest, p a) → β → m β
  | [], _, b => pure b
  | a :: as, h, b => f a (h a (.head as)) b >>= fun
    | .done b => pure b
    | .yield b => forInWith f as (fun x mem => h x (.tail a mem)) b

protected def forIn' (as : List α) (init : β) (f : (a : α) → a ∈ as → β → m (ForInStep β)) : m β :=
  forInWith f as (fun _ mem => mem) init

instance : ForIn' m (List α) α inferInstance := ⟨List.forIn'⟩
instance : ForM m (List α) α := ⟨List.forM⟩

end

def mapA {m : Type u → Type v} [Applicative m] {α : Type w} {β : Type u} (f : α → m β) : List α → m (List β)
  | [] => pure []
  | a :: as => cons <$> f a <*> mapA f as

def forA {m : Type u → Type v} [Applicative m] {α : Type w} (as : List α) (f : α → m PUnit) : m PUnit :=
  match as with
  | [] => pure ⟨⟩
  | a :: as => f a *> forA as f

def firstM {m : Type u → Type v} [Alternative m] {α : Type w} {β : Type u} (f : α → m β) : List α → m β
  | [] => failure
  | a :: as => Alternative.orElse (f a) fun _ => firstM f as

variable {m : Type → Type v} [Monad m]

def filterM {α : Type} (p : α → m Bool) (as : List α) : m (List α) :=
  as.filterMapM fun a => p a >>= fun keep => pure (bif keep then some a else none)

def partitionM {α : Type} (p : α → m Bool) (l : List α) : m (List α × List α) :=
  l.mapM (fun a => p a >>= fun side => pure (a, side)) >>= fun marked =>
    pure ((marked.filter (·.2)).map (·.1), (marked.filter (!·.2)).map (·.1))

def findM? {α : Type} (p : α → m Bool) : List α → m (Option α) :=
  findSomeM? fun a => p a >>= fun found => pure (bif found then some a else none)

def anyM {α : Type u} (p : α → m Bool) : List α → m Bool
  | [] => pure false
  | a :: as => p a >>= fun | true => pure true | false => anyM p as

def allM {α : Type u} (p : α → m Bool) : List α → m Bool
  | [] => pure true
  | a :: as => p a >>= fun | true => allM p as | false => pure false

instance : Functor List := { map := List.map }

instance {α : Type u} : Std.ToStream (List α) (List α) := ⟨fun as => as⟩

instance {α : Type u} : Std.Stream (List α) α where
  next?
    | [] => none
    | a :: as => some (a, as)

end List
