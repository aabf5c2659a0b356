/-! Whatever a program does, the checker goes on. -/

partial def forever (n : Nat) : Nat := forever (n + 1)
partial def deeper (n : Nat) : Nat := deeper (n + 1) + 1

-- fails
set_option maxHeartbeats 1000 in
#eval forever 0
-- fails
#eval deeper 0
-- fails
#eval (Array.replicate (10 ^ 12) 0).size

def depth : Nat → Nat
  | 0 => 0
  | n + 1 => depth n + 1

#eval depth 500000
#eval (List.range 500000).length

-- Copying the array at each step would run out of heartbeats.
structure Log where
  entries : Array Nat
  count : Nat

#eval Id.run do
  let mut log : Log := ⟨#[], 0⟩
  for i in [0:200000] do
    log := { log with entries := log.entries.push i, count := log.count + 1 }
  return log.entries.size
