-- Patterns, dependent matching and structural recursion.
inductive Vec (α : Type) : Nat → Type where
  | nil : Vec α 0
  | cons : α → Vec α n → Vec α (n + 1)

def Vec.head : Vec α (n + 1) → α
  | cons a _ => a
def Vec.zip : Vec α n → Vec β n → Vec (α × β) n
  | nil, nil => nil
  | cons a as, cons b bs => cons (a, b) (as.zip bs)
example : ((Vec.cons 1 .nil).zip (.cons true .nil)).head = (1, true) := rfl

def fib : Nat → Nat
  | 0 | 1 => 1
  | n + 2 => fib (n + 1) + fib n
example : fib 10 = 89 := rfl
example (n : Nat) : fib (n + 2) = fib (n + 1) + fib n := rfl

def classify : String → Char → Nat → Nat
  | "a", _, _ => 0
  | _, 'b', _ => 1
  | _, _, 1000 => 2
  | _, _, _ => 3
example : [classify "a" 'b' 0, classify "" 'b' 0, classify "" 'c' 1000, classify "" 'c' 0] = [0, 1, 2, 3] := rfl

def third : Fin 3 → Bool
  | 0 | 1 => false
  | 2 => true

def dedupe : List Nat → List Nat
  | a :: rest@(b :: _) => if a = b then dedupe rest else a :: dedupe rest
  | short => short
example : dedupe [1, 1, 2] = [1, 2] := rfl

example (n : Nat) : n = 0 ∨ ∃ k, n = k + 1 :=
  match h : n with
  | 0 => .inl rfl
  | k + 1 => .inr ⟨k, rfl⟩

inductive Tree where
  | node (children : List Tree)
mutual
def Tree.size : Tree → Nat
  | .node children => sizes children + 1
def sizes : List Tree → Nat
  | [] => 0
  | tree :: rest => tree.size + sizes rest
end
example : (Tree.node [.node [], .node []]).size = 3 := rfl

inductive Ordinal where
  | zero
  | limit (f : Nat → Ordinal)
def Ordinal.depthAt (n : Nat) : Ordinal → Nat
  | zero => 0
  | limit f => (f n).depthAt n + 1

def sumTo (n : Nat) := go n 0
where go : Nat → Nat → Nat
  | 0, total => total + n
  | k + 1, total => go k (total + k)
example : sumTo 4 = 10 := rfl

-- fails
def missing : Option Bool → Nat
--^ error: Missing cases:
--| none
--| some false
  | some true => 0
def redundant : Bool → Nat
  | _ => 0
  -- fails
  | true => 1
--^ error: Redundant alternative: Any expression matching
--|   true
--| will match one of the preceding alternatives
def twice : Nat → Nat → Nat
  -- fails
  | n, n => n
--^ error: Invalid pattern variable: Variable name `n` was already used

example {a b : Nat} : a = b ∨ False → b = a := fun | .inl rfl => rfl
example : ∀ x ∈ ([] : List Nat), False := nofun
example (a b : Nat) (x : Fin b) : Option (Fin a) :=
  match b, x, Nat.decEq a b with
  | _, x, isTrue rfl => some x
  | _, _, isFalse _ => none
example (n m : Nat) : n = 0 ∨ m = 0 → n = 0 ∨ 0 = m := fun | .inl rfl => .inl rfl | .inr rfl => .inr rfl
example (s : String) : s = "yes" → s = "no" → False := nofun
