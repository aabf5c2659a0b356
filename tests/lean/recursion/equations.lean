/-! Equations of definitions and injectivity of constructors. -/

def overlapping : Nat → Nat → Nat
  | 0, _ => 1
  | _, 0 => 2
  | a + 1, b + 1 => overlapping a b
#check overlapping.eq_1
#check overlapping.eq_2
#check overlapping.eq_3
#check overlapping.eq_def

def code : String → Char → Nat
  | "a", _ => 1
  | _, 'x' => 2
  | _, _ => 3
#check code.eq_1
#check code.eq_2
#check code.eq_3
#check code.eq_unfold

def pairs {α : Type} (seen : Nat) : List α → Nat
  | _ :: _ :: rest => if seen = 0 then (match rest with | [] => 0 | _ :: more => pairs seen more) else pairs (seen + 1) rest
  | _ => seen
#check pairs.eq_1
#check pairs.eq_2
#check pairs.eq_3

def under (n : Nat) : Nat := id (fun k => match n with | 0 => k | m + 1 => under m + k) 1
#check under.eq_def

inductive Vec (α : Type) : Nat → Type where
  | nil : Vec α 0
  | cons {n : Nat} (head : α) (tail : Vec α n) : Vec α (n + 1)
def Vec.zip {α β : Type} {n : Nat} : Vec α n → Vec β n → Vec (α × β) n
  | .nil, .nil => .nil
  | .cons a as, .cons b bs => .cons (a, b) (as.zip bs)
#check Vec.zip.eq_2
#check Vec.zip.eq_def
#check Vec.cons.injEq
#check Sigma.mk.inj

inductive Rose where
  | node (children : List Rose)
mutual
def Rose.size : Rose → Nat
  | .node children => Rose.sizes children + 1
def Rose.sizes : List Rose → Nat
  | [] => 0
  | first :: rest => first.size + Rose.sizes rest
end
#check Rose.size.eq_def
#check Rose.sizes.eq_def

def lateParameter (seen : Nat) {α : Type} (items : List α) : Nat :=
  match h : items with
  | [] => seen
  | _ :: rest => lateParameter (seen + 1) rest
#check lateParameter.eq_2
#check lateParameter.eq_def

-- fails
#check overlapping.eq_4
