/-! Each misused statement gets an error of its own. -/

-- fails
example : Id Nat := do
  let x := 1
  x := 2
--^ error: Variable `x` cannot be mutated: only a variable that this `do` block declares with `let mut` can be
  return x

-- fails
example : Id Nat := do
  let mut x := 1
  let x := 2
--^ error: Variable `x` is mutable, so it cannot be shadowed
--| Hint: leave out `let` to reassign it, or choose another name
  return x

-- fails
example : Id Nat := do
  let mut x := 1
--^ error: failed to synthesize instance of type class
--|   OfNat String 1
  x := "two"
  return x
--^ error: Application type mismatch: The argument
--|   x
--| has type
--|   String
--| but is expected to have type
--|   Nat
--| in the application
--|   pure x

-- fails
example : Id Unit := do
  let mut x := 1
  [1].forM fun y => do x := y
--^ error: Variable `x` cannot be mutated: only a variable that this `do` block declares with `let mut` can be

-- fails
example : Id Unit := do
  if true then break
--^ error: `break` must be inside a loop

-- fails
example : StateM Nat (Nat → Nat) := do
  return fun x => x + (← get)
--^ error: cannot lift `(← …)` over a binder: it would run before the function is called
--| Hint: start a new `do` block inside the function

-- fails
example : Nat := (← pure 1)
--^ error: invalid use of `(← …)`: a nested action must be inside a `do` block

-- fails
example : Nat := do return 1
--^ error: invalid `do` notation: the expected type is not a monad application
--|   Nat
--| Hint: `Id.run do …` offers loops and mutable variables without a monad

-- fails
example : Except String Unit := do
  let mut x := 1
  try pure () finally x := 2
--^ error: `finally` cannot reassign variables, nor use `return`, `break` or `continue`

-- fails
example : Id Unit := do
  for x in true do pure ()
--^ error: failed to synthesize instance of type class
--|   ForIn Id Bool ?_

-- fails
example : Option Nat := do
  some 1
--^ error: failed to synthesize instance of type class
--|   OfNat PUnit 1
  some 2

-- fails
example : Option Nat := do
  if true then return 1
--^ error: Application type mismatch: The argument
--|   PUnit.unit
--| has type
--|   PUnit
--| but is expected to have type
--|   Nat
--| in the application
--|   pure PUnit.unit

example : Id Nat := do
  return 1
  pure 2
--^ warning: This `do` element is dead code: the one before it leaves the block
