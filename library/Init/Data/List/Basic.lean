/-! The everyday functions on lists. -/

namespace List

variable {α : Type u} {β : Type v}

instance : Inhabited (List α) := ⟨[]⟩

instance : EmptyCollection (List α) := ⟨[]⟩

def length : List α → Nat
  | [] => 0
  | _ :: as => length as + 1

def isEmpty : List α → Bool
  | [] => true
  | _ :: _ => false

protected def append : List α → List α → List α
  | [], bs => bs
  | a :: as, bs => a :: List.append as bs

instance : Append (List α) := ⟨List.append⟩

def concat : List α → α → List α
  | [], b => [b]
  | a :: as, b => a :: concat as b

def map (f : α → β) : List α → List β
  | [] => []
  | a :: as => f a :: map f as

def filter (p : α → Bool) : List α → List α
  | [] => []
  | a :: as =>
    match p a with
    | true => a :: filter p as
    | false => filter p as

def foldl (f : α → β → α) : (init : α) → List β → α
  | a, [] => a
  | a, b :: bs => foldl f (f a b) bs

def foldr (f : α → β → β) (init : β) : List α → β
  | [] => init
  | a :: as => f a (foldr f init as)

def flatten : List (List α) → List α
  | [] => []
  | as :: rest => as ++ flatten rest

def flatMap (b : α → List β) (as : List α) : List β := flatten (map b as)

def reverseAux : List α → List α → List α
  | [], done => done
  | a :: as, done => reverseAux as (a :: done)

def reverse (as : List α) : List α := reverseAux as []

def replicate : (n : Nat) → (a : α) → List α
  | 0, _ => []
  | n + 1, a => a :: replicate n a

def range (n : Nat) : List Nat := loop n []
where
  loop : Nat → List Nat → List Nat
    | 0, above => above
    | n + 1, above => loop n (n :: above)

def sum [Add α] [Zero α] : List α → α := foldr (· + ·) 0

def prod [Mul α] [One α] : List α → α := foldr (· * ·) 1

/-- `len` numbers from `start` on, `step` apart. -/
def range' : (start len : Nat) → (step : Nat := 1) → List Nat
  | _, 0, _ => []
  | s, n + 1, step => s :: range' (s + step) n step

protected def singleton (a : α) : List α := [a]

def filterMap (f : α → Option β) : List α → List β
  | [] => []
  | a :: as =>
    match f a with
    | none => filterMap f as
    | some b => b :: filterMap f as

def any : (l : List α) → (p : α → Bool) → Bool
  | [], _ => false
  | a :: as, p => p a || any as p

def all : List α → (α → Bool) → Bool
  | [], _ => true
  | a :: as, p => p a && all as p

protected def beq [BEq α] : List α → List α → Bool
  | [], [] => true
  | a :: as, b :: bs => a == b && List.beq as bs
  | _, _ => false

instance [BEq α] : BEq (List α) := ⟨List.beq⟩

protected def hasDecEq [DecidableEq α] : (a b : List α) → Decidable (a = b)
  | [], [] => isTrue rfl
  | [], _ :: _ | _ :: _, [] => isFalse nofun
  | a :: as, b :: bs =>
    have := List.hasDecEq as bs
    decidable_of_decidable_of_iff (p := a = b ∧ as = bs) ⟨fun h => congr (congrArg cons h.1) h.2, fun | rfl => ⟨rfl, rfl⟩⟩

instance [DecidableEq α] : DecidableEq (List α) := List.hasDecEq
instance (priority := low) decidableEqNil : (l : List α) → Decidable (l = [])
  | [] => isTrue rfl
  | _ :: _ => isFalse nofun

inductive Mem (a : α) : List α → Prop where
  | head (as : List α) : Mem a (a :: as)
  | tail (b : α) {as : List α} : Mem a as → Mem a (b :: as)

instance : Membership α (List α) := ⟨fun as a => Mem a as⟩

end List
