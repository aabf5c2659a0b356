/-! Each misused statement gets an error of its own. -/

-- fails
example : Id Nat := do
  let x := 1
  x := 2
  return x

-- fails
example : Id Nat := do
  let mut x := 1
  let x := 2
  return x

-- fails
example : Id Nat := do
  let mut x := 1
  x := "two"
  return x

-- fails
example : Id Unit := do
  let mut x := 1
  [1].forM fun y => do x := y

-- fails
example : Id Unit := do
  if true then break

-- fails
example : StateM Nat (Nat → Nat) := do
  return fun x => x + (← get)

-- fails
example : Nat := (← pure 1)

-- fails
example : Nat := do return 1

-- fails
example : Except String Unit := do
  let mut x := 1
  try pure () finally x := 2

-- fails
example : Id Unit := do
  for x in true do pure ()

-- fails
example : Option Nat := do
  some 1
  some 2

-- fails
example : Option Nat := do
  if true then return 1

example : Id Nat := do
  return 1
  pure 2
