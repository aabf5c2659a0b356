/-! Whatever a program does, the checker goes on. -/

partial def forever (n : Nat) : Nat := forever (n + 1)
partial def deeper (n : Nat) : Nat := deeper (n + 1) + 1

-- fails
set_option maxHeartbeats 1000 in
#eval forever 0
--^ error: (deterministic) timeout: the maximum number of heartbeats has been reached
--| Use `set_option maxHeartbeats <num>` to raise the limit.
-- fails
#eval deeper 0
--^ error: maximum recursion depth has been reached
--| The program's stack has overflowed. A call in tail position needs no stack.
-- fails
#eval (Array.replicate (10 ^ 12) 0).size
--^ error: out of memory: the program's data has outgrown what the evaluator allows

def depth : Nat → Nat
  | 0 => 0
  | n + 1 => depth n + 1

#eval depth 500000
--^ information: 500000
#eval (List.range 500000).length
--^ information: 500000

-- Copying the array at each step would run out of heartbeats.
structure Log where
  entries : Array Nat
  count : Nat

#eval Id.run do
--^ information: 200000
  let mut log : Log := ⟨#[], 0⟩
  for i in [0:200000] do
    log := { log with entries := log.entries.push i, count := log.count + 1 }
  return log.entries.size
