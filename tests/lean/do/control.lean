/-! Mutable variables, loops and early exits. -/

def sumSome (xs : List Nat) : Nat × Nat := Id.run do
  let mut sum := 0
  let mut rounds := 0
  for x in xs do
    rounds := rounds + 1
    if x == 2 then continue
    if x == 5 then break
    sum := sum + x
  return (sum, rounds)

example : sumSome [1, 2, 3, 4, 5, 6] = (8, 5) := by decide

def firstPair (xs ys : List Nat) (total : Nat) : Option (Nat × Nat) := do
  for x in xs do
    for y in ys do
      if x + y == total then return (x, y)
  failure

example : firstPair [1, 2] [5, 7] 9 = some (2, 7) := by decide

def increasing (xs : Array Nat) : Array (Nat × Char) := Id.run do
  let mut found := #[]
  for h : i in [0:xs.size], letter in ['a', 'b', 'c'] do
    if xs[i] > i then found := found.push (i, letter)
  found

#guard increasing #[1, 0, 5, 9] == #[(0, 'a'), (2, 'c')]
#guard (1...4).toList ++ (1...=2).toList ++ (*...2).toList == [1, 2, 3, 1, 2, 0, 1]

def euclid (a b : Nat) : Nat := Id.run do
  let mut (a, b) := (a, b)
  while b != 0 do
    (a, b) := (b, a % b)
  return a

#guard euclid 84 36 == 12

def drain : StateM (List Nat) Nat := do
  let mut total := 0
  while let x :: rest ← get do
    set rest
    total ← pure (total + x)
  repeat total := total * 2 until total > 50
  return total

#guard (drain.run' [1, 2, 3]).run == 96

def classify (x : Option Nat) : String := Id.run do
  let some n := x | return "none"
  let mut text := "n"
  let size ← if n > 9 then text := "N"; pure "big" else pure "small"
  if let 0 := n then return "zero"
  unless n % 2 == 0 do text := text ++ "'"
  match n % 3, size with
  | 0, _ | _, "big" => s!"{text}!"
  | _, size => s!"{text} is {size}"

#guard [none, some 0, some 11, some 2].map classify == ["none", "zero", "N'!", "n is small"]

/-- The action in an `else if` only runs if it is reached. -/
def lazily : StateM Nat Unit := do
  if (← get) == 0 then pure ()
  else if (← modifyGet fun n => (n, n + 1)) == 1 then modify (· + 10)

#guard (lazily.run 0).run.2 == 0 && (lazily.run 1).run.2 == 12

macro "twice " body:doSeq : doElem => `(doElem| for _ in [0:2] do $body)

#guard 9 == Id.run do
  let mut n := 1
  twice n := n * 3
  return n

def firstSquareAbove (n : Nat) : Id Nat := do
  let mut i := 0
  repeat
    i := i + 1
    if i * i > n then return i * i

#guard (firstSquareAbove 10).run == 16
