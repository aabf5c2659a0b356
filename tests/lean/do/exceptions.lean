/-! `try`, `catch` and `finally` carry mutable variables and jumps through. -/

def visit (xs : List Nat) : StateT Nat (Except String) Nat := do
  let mut n := 0
  for x in xs do
    try
      n := n + x
      if x == 2 then throw "two"
      if x == 7 then return 0
      if x == 3 then break
    catch _ =>
      n := n + 10
      continue
    modify (· + 1)
  return n

example : (visit [1, 2, 3, 4]).run 0 = .ok (14, 1) := rfl
example : (visit [1, 7]).run 0 = .ok (0, 1) := rfl

def cleanUp (fails : Bool) : ExceptT String (StateM (List String)) Nat := do
  let n ← try
      if fails then throw "oops"
      pure 1
    catch
      | "other" => pure 2
      | message => throw (message ++ "!")
    finally
      modify ("closed" :: ·)
  return n + 1

example : (cleanUp false).run.run [] = (.ok 2, ["closed"]) := rfl
#guard toString ((cleanUp true).run.run []).run == "(error: oops!, [closed])"

def twoKinds : ExceptT Nat (Except String) String := do
  try throwThe String "inner"
  catch n : Nat => return toString n
  catch text : String => return text

example : twoKinds.run = .ok (.ok "inner") := rfl
