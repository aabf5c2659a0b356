/-! Actions: output, exceptions, references and monad transformers. -/

#eval do IO.println "first"; IO.eprint "second"; return 3
--^ information: first
--| second
--^ information: 3

def risky (n : Nat) : IO Nat := do
  if n > 2 then throw (IO.userError s!"{n} is too large")
  return n

#eval do try discard (risky 3) catch e => IO.println e finally IO.println "done"
--^ information: 3 is too large
--| done
-- fails
#eval risky 4
--^ error: 4 is too large

#eval do
--^ information: 10
  let total ← IO.mkRef 0
  for i in [1:5] do total.modify (· + i)
  total.get

def tick : StateT Nat (ExceptT String IO) Unit := do
  modify (· + 1)
  if (← get) > 1 then throw "enough"

#eval (tick.run 0).run
--^ information: Except.ok ((), 1)
#eval ((tick *> tick).run 0).run
--^ information: Except.error "enough"
#eval (modify (· * 2) : StateRefT Nat IO Unit).run 21
--^ information: ((), 42)
#eval runST fun σ => do let r : ST.Ref σ Nat ← ST.mkRef 1; r.modify (· + 1); r.get
--^ information: 2
#eval do (← IO.getStdin).getLine
--^ information: ""
-- fails
#eval IO.FS.readFile "notes.txt"
--^ error: not supported: `IO.FS.readFile`. Programs have no access to files, processes or the environment.
#eval #[1, 2][5]!
--^ information: PANIC: index out of bounds
--^ information: 0

-- An update never shows through another reference to the same array.
#eval let a := #[1, 2].push 3; let b := a.set! 0 9; (a, b, a.push 4)
--^ information: (#[1, 2, 3], #[9, 2, 3], #[1, 2, 3, 4])
#eval [1, 2].mapM fun i => do let x ← some i; pure x
--^ information: some [1, 2]
#eval [1, 2].forM fun i => do IO.println i
--^ information: 1
--| 2
