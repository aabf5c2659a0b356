/-! Well-founded recursion: written and guessed measures, mutual groups, and their equations. -/

def ack : Nat → Nat → Nat
  | 0, n => n + 1
  | m + 1, 0 => ack m 1
  | m + 1, n + 1 => ack m (ack (m + 1) n)
#eval ack 2 3
--^ information: 9
#check ack.eq_3
--^ information: ack.eq_3 (m n : Nat) : ack (m + 1) (n + 1) = ack m (ack (m + 1) n)

def countdown (n : Nat) : Nat := if h : 0 < n then countdown (n - 1) + 2 else 0
termination_by n
decreasing_by exact Nat.sub_lt h (by decide)
#check countdown.eq_def
--^ information: countdown.eq_def (n : Nat) : countdown n = if h : 0 < n then countdown (n - 1) + 2 else 0

-- fails
example : countdown 1 = 2 := rfl
--^ error: Type mismatch
--|   rfl
--| has type
--|   ?_ = ?_
--| but is expected to have type
--|   countdown 1 = 2
--|
--| Hint: The types differ where the first has
--|   countdown 1
--| and the second has
--|   2

def climb (bound i : Nat) : Nat := if i < bound then climb bound (i + 1) + 1 else 0
#eval climb 5 1
--^ information: 4

mutual
def ping (n : Nat) : Bool := pong n
def pong : Nat → Bool
  | 0 => true
  | n + 1 => !ping n
end
#eval ping 3
--^ information: false
#check ping.eq_def
--^ information: ping.eq_def (n : Nat) : ping n = pong n
#check pong.eq_2
--^ information: pong.eq_2 (n : Nat) : pong (n + 1) = !ping n

inductive Rose (α : Type) where
  | node (label : α) (children : List (Rose α))
#check Rose.node.sizeOf_spec
--^ information: Rose.node.sizeOf_spec {α : Type} [inst : SizeOf α] (label : α) (children : List (Rose α)) :
--|   sizeOf (Rose.node label children) = 1 + sizeOf label + sizeOf children
#check List.cons.sizeOf_spec
--^ information: List.cons.sizeOf_spec.{u} {α : Type u} [inst : SizeOf α] (head : α) (tail : List α) :
--|   sizeOf (head :: tail) = 1 + sizeOf head + sizeOf tail

def shared (n : Nat) : Nat :=
  let next := n + 1
  let rec go : Nat → Nat
    | 0 => next
    | k + 1 => go k
  go n
#check shared.go
--^ information: shared.go (next : Nat) : Nat → Nat

-- fails
def grows (n : Nat) : Nat := grows (n + 1)
--^ error: fail to show termination for
--|   grows
--| with errors
--| failed to infer structural recursion:
--| Cannot use parameter n:
--|   failed to eliminate recursive application
--|     grows (n + 1)
--|
--| failed to prove termination, possible solutions:
--|   - Use `have`-expressions to prove the remaining goals
--|   - Use `termination_by` to specify a different well-founded relation
--|   - Use `decreasing_by` to specify your own tactic for discharging this kind of goal
--| n : Nat
--| ⊢ n + 1 < n

-- fails
def stays (n : Nat) : Nat := stays n
--^ error: well-founded recursion cannot be used, `stays` does not take any (non-fixed) arguments
termination_by n

-- fails
def unproved (n : Nat) : Nat := if n = 0 then 0 else unproved (n / 2)
termination_by n
decreasing_by skip
--^ error: unsolved goals
--| n : Nat
--| h✝ : ¬n = 0
--| ⊢ n / 2 < n

def Rose.count {α : Type} : Rose α → Nat
  | .node _ children => (children.map count).foldl (· + ·) 1
#check Rose.count.eq_1
--^ information: Rose.count.eq_1 {α : Type} (x✝ : α) (children : List (Rose α)) :
--|   (Rose.node x✝ children).count = List.foldl (fun x1 x2 => x1 + x2) 1 (List.map Rose.count children)
#check Rose.count.induct
--^ information: Rose.count.induct {α : Type} (motive : Rose α → Prop)
--|   (case1 :
--|       ∀ (x : α) (children : List (Rose α)), (∀ (x : Rose α), x ∈ children → motive x) → motive (Rose.node x children))
--|   (x✝ : Rose α) : motive x✝

def Rose.depth {α : Type} : Rose α → Nat
  | .node _ children => children.foldl (fun deepest child => max deepest child.depth) 0 + 1
#check Rose.depth.eq_def
--^ information: Rose.depth.eq_def {α : Type} (x✝ : Rose α) : x✝.depth = match x✝ with
--|     | Rose.node x children => List.foldl (fun deepest child => max deepest child.depth) 0 children + 1

inductive Json where
  | leaf
  | array (items : Array Json)
def Json.mirror : Json → Json
  | .leaf => .leaf
  | .array items => .array (items.map mirror)
#check Json.mirror.eq_2
--^ information: Json.mirror.eq_2 (items : Array Json) : (Json.array items).mirror = Json.array (Array.map Json.mirror items)
