/-! Well-founded recursion: written and guessed measures, mutual groups, and their equations. -/

def ack : Nat → Nat → Nat
  | 0, n => n + 1
  | m + 1, 0 => ack m 1
  | m + 1, n + 1 => ack m (ack (m + 1) n)
#eval ack 2 3
#check ack.eq_3

def countdown (n : Nat) : Nat := if h : 0 < n then countdown (n - 1) + 2 else 0
termination_by n
decreasing_by exact Nat.sub_lt h (by decide)
#check countdown.eq_def

-- fails
example : countdown 1 = 2 := rfl

def climb (bound i : Nat) : Nat := if i < bound then climb bound (i + 1) + 1 else 0
#eval climb 5 1

mutual
def ping (n : Nat) : Bool := pong n
def pong : Nat → Bool
  | 0 => true
  | n + 1 => !ping n
end
#eval ping 3
#check ping.eq_def
#check pong.eq_2

inductive Rose (α : Type) where
  | node (label : α) (children : List (Rose α))
#check Rose.node.sizeOf_spec
#check List.cons.sizeOf_spec

def shared (n : Nat) : Nat :=
  let next := n + 1
  let rec go : Nat → Nat
    | 0 => next
    | k + 1 => go k
  go n
#check shared.go

-- fails
def grows (n : Nat) : Nat := grows (n + 1)

-- fails
def stays (n : Nat) : Nat := stays n
termination_by n

-- fails
def unproved (n : Nat) : Nat := if n = 0 then 0 else unproved (n / 2)
termination_by n
decreasing_by skip

def Rose.count {α : Type} : Rose α → Nat
  | .node _ children => (children.map count).foldl (· + ·) 1
#check Rose.count.eq_1
#check Rose.count.induct

def Rose.depth {α : Type} : Rose α → Nat
  | .node _ children => children.foldl (fun deepest child => max deepest child.depth) 0 + 1
#check Rose.depth.eq_def

inductive Json where
  | leaf
  | array (items : Array Json)
def Json.mirror : Json → Json
  | .leaf => .leaf
  | .array items => .array (items.map mirror)
#check Json.mirror.eq_2
