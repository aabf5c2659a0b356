/-! The parts of a list, by position. -/

namespace List

variable {α : Type u} {β : Type v} {γ : Type w}

def head : (as : List α) → as ≠ [] → α
  | [], h => absurd rfl h
  | a :: _, _ => a

def head? : List α → Option α
  | [] => none
  | a :: _ => some a

def headD : (as : List α) → (fallback : α) → α
  | [], fallback => fallback
  | a :: _, _ => a

def head! [Inhabited α] : List α → α
  | [] => panic "empty list"
  | a :: _ => a

def tail : List α → List α
  | [] => []
  | _ :: as => as

def tail? : List α → Option (List α)
  | [] => none
  | _ :: as => some as

def tailD (l fallback : List α) : List α := l.tail?.getD fallback

def tail! : List α → List α
  | [] => panic "empty list"
  | _ :: as => as

def getLast : (as : List α) → as ≠ [] → α
  | [], h => absurd rfl h
  | [a], _ => a
  | _ :: b :: as, _ => getLast (b :: as) nofun

def getLast? : List α → Option α
  | [] => none
  | a :: as => some (getLast (a :: as) nofun)

def getLastD (as : List α) (fallback : α) : α := as.getLast?.getD fallback

def getLast! [Inhabited α] : List α → α
  | [] => panic "empty list"
  | a :: as => getLast (a :: as) nofun

def dropLast : List α → List α
  | [] => []
  | [_] => []
  | a :: b :: as => a :: dropLast (b :: as)

def get : (as : List α) → Fin as.length → α
  | a :: _, ⟨0, _⟩ => a
  | _ :: as, ⟨i + 1, h⟩ => get as ⟨i, Nat.le_of_succ_le_succ h⟩

def get?Internal : List α → Nat → Option α
  | [], _ => none
  | a :: _, 0 => some a
  | _ :: as, i + 1 => get?Internal as i

instance : GetElem (List α) Nat α fun as i => i < as.length where
  getElem as i h := as.get ⟨i, h⟩

instance : GetElem? (List α) Nat α fun as i => i < as.length where
  getElem? := get?Internal

def getD (as : List α) (i : Nat) (fallback : α) : α := as[i]?.getD fallback

def set : (l : List α) → (n : Nat) → (a : α) → List α
  | [], _, _ => []
  | _ :: as, 0, b => b :: as
  | a :: as, n + 1, b => a :: set as n b

def modify : (l : List α) → (i : Nat) → (f : α → α) → List α
  | [], _, _ => []
  | a :: as, 0, f => f a :: as
  | a :: as, i + 1, f => a :: modify as i f

def modifyHead (f : α → α) (l : List α) : List α := l.modify 0 f

def insertIdx : (xs : List α) → (i : Nat) → (a : α) → List α
  | as, 0, b => b :: as
  | [], _ + 1, _ => []
  | a :: as, i + 1, b => a :: insertIdx as i b

def eraseIdx : (l : List α) → (i : Nat) → List α
  | [], _ => []
  | _ :: as, 0 => as
  | a :: as, i + 1 => a :: eraseIdx as i

def take : (n : Nat) → (xs : List α) → List α
  | 0, _ => []
  | _ + 1, [] => []
  | n + 1, a :: as => a :: take n as

def drop : (n : Nat) → (xs : List α) → List α
  | 0, as => as
  | _ + 1, [] => []
  | n + 1, _ :: as => drop n as

abbrev extract (l : List α) (start : Nat := 0) (stop : Nat := l.length) : List α := (l.drop start).take (stop - start)

def splitAt (n : Nat) (l : List α) : List α × List α := (l.take n, l.drop n)

def rotateLeft (xs : List α) (i : Nat := 1) : List α := xs.drop (i % xs.length) ++ xs.take (i % xs.length)

def rotateRight (xs : List α) (i : Nat := 1) : List α := xs.rotateLeft (xs.length - i % xs.length)

def leftpad (n : Nat) (a : α) (l : List α) : List α := replicate (n - l.length) a ++ l

def rightpad (n : Nat) (a : α) (l : List α) : List α := l ++ replicate (n - l.length) a

def intersperse (sep : α) : List α → List α
  | [] => []
  | [a] => [a]
  | a :: b :: as => a :: sep :: intersperse sep (b :: as)

def intercalate (sep : List α) (xs : List (List α)) : List α := (intersperse sep xs).flatten

def zipWith (f : α → β → γ) : (xs : List α) → (ys : List β) → List γ
  | a :: as, b :: bs => f a b :: zipWith f as bs
  | _, _ => []

def zip : List α → List β → List (α × β) := zipWith Prod.mk

def unzip : List (α × β) → List α × List β
  | [] => ([], [])
  | (a, b) :: rest =>
    match unzip rest with
    | (as, bs) => (a :: as, b :: bs)

def zipIdx : (l : List α) → (n : Nat := 0) → List (α × Nat)
  | [], _ => []
  | a :: as, n => (a, n) :: zipIdx as (n + 1)

def mapIdx (f : Nat → α → β) (as : List α) : List β := as.zipIdx.map fun p => f p.2 p.1

def scanl (f : β → α → β) (init : β) : List α → List β
  | [] => [init]
  | a :: as => init :: scanl f (f init a) as

def scanr (f : α → β → β) (init : β) (l : List α) : List β := (l.reverse.scanl (fun b a => f a b) init).reverse

def splitOnP (p : α → Bool) (l : List α) : List (List α) :=
  let (first, rest) := l.foldr (fun a (part, parts) => if p a then ([], part :: parts) else (a :: part, parts)) ([], [])
  first :: rest

def splitOn [BEq α] (a : α) (as : List α) : List (List α) := as.splitOnP (· == a)

def zipWithAll (f : Option α → Option β → γ) : List α → List β → List γ
  | [], bs => bs.map fun b => f none (some b)
  | as, [] => as.map fun a => f (some a) none
  | a :: as, b :: bs => f (some a) (some b) :: zipWithAll f as bs

def ofFn {n : Nat} (f : Fin n → α) : List α := loop n (Nat.le_refl n) []
where
  loop : (i : Nat) → i ≤ n → List α → List α
    | 0, _, above => above
    | i + 1, h, above => loop i (Nat.le_of_succ_le h) (f ⟨i, h⟩ :: above)

def finRange (n : Nat) : List (Fin n) := ofFn fun i => i

/-- Maps a function that needs a fact about each element. -/
def pmap {P : α → Prop} (f : ∀ a, P a → β) : (l : List α) → (H : ∀ a ∈ l, P a) → List β
  | [], _ => []
  | a :: as, h => f a (h a (.head as)) :: pmap f as fun b hb => h b (.tail a hb)

def attachWith (l : List α) (P : α → Prop) (H : ∀ x ∈ l, P x) : List { x // P x } := pmap Subtype.mk l H

/-- Pairs each element with the proof that it is one, for use in proofs of termination. -/
def attach (l : List α) : List { x // x ∈ l } := attachWith l _ fun _ h => h

def unattach {p : α → Prop} (l : List { x // p x }) : List α := l.map (·.val)

end List
