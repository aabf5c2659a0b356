/-! Copies of loops that are compiled for one body compute what the general ones do. -/

def swapped : Nat → Nat → Nat → Nat × Nat
  | 0, a, b => (a, b)
  | n + 1, a, b => swapped n b a

#eval (swapped 3 1 2, swapped 4 1 2)
--^ information: ((2, 1), 1, 2)

def table (n : Nat) : Array (List Nat) := Id.run do
  let mut rows := #[]
  for i in [1:n] do
    let mut row := []
    for j in List.range n do
      if j == i then break
      if j % 2 == 1 then continue
      row := i * j :: row
    rows := rows.push row
  return rows

#eval table 5
--^ information: #[[0], [0], [6, 0], [8, 0]]

-- The function changes from call to call.
def doubled {α : Type} : Nat → (Nat → α) → α
  | 0, k => k 0
  | n + 1, k => doubled n fun r => k (r + 2)

#eval doubled 100000 id
--^ information: 200000

-- The type does.
def nested {α : Type} [ToString α] : Nat → α → String
  | 0, a => toString a
  | n + 1, a => nested n (some a)

#eval (nested 300 1).length
--^ information: 2101

def firstOver {m : Type → Type} [Monad m] (bound : Nat) (xs : Array Nat) : m (Option Nat) := do
  for x in xs do
    if x > bound then return x
  return none

#eval (firstOver 1 #[1, 2, 3] : IO _)
--^ information: some 2
#eval (firstOver 5 #[1, 2, 3] : Except String _)
--^ information: Except.ok none
#eval (List.finRange 3).map fun i => (List.finRange (i.val + 1)).map (·.val + i.val)
--^ information: [[0], [1, 2], [2, 3, 4]]

-- A variable's next value is computed while its old one is still needed.
def stepped : Nat → Nat → Nat → Array Nat → Array Nat → Nat × Array Nat × Array Nat
  | 0, a, _, xs, ys => (a, xs, ys)
  | n + 1, a, b, xs, _ => stepped n (if a < b then a + b else a - 1) (a * 2 + 1) (xs.push a) xs

#eval stepped 3 1 2 #[] #[]
--^ information: (9, #[1, 3, 2], #[1, 3])
#eval (stepped 1 (2 ^ 64) (2 ^ 64 + 1) #[] #[]).1
--^ information: 36893488147419103233
