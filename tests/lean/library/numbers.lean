/-! The library's numbers, as their users reach them. -/

example (a b c : Nat) : a * (b + c) = c * a + b * a := by simp [Nat.mul_add, Nat.mul_comm, Nat.add_comm]
example (a b : Nat) : a + b - b + 0 = a * 1 := by simp
example (a : Nat) (h : ¬a < 3) : 3 ≤ a := by simpa using h
example (a b c : Int) : a * (b + c) * 1 = (c + b) * a := by ac_rfl
example (a b : Nat) : ((a + b : Nat) : Int) - b = a := by simp
example (n : Nat) : (2 * n + 1) % 2 = 1 := by simp
example (n : Nat) : n < n + 2 := by simp
example (n : Nat) : 2 ^ n > 0 := by simp [Nat.pow_pos]
example (n : Nat) : n.succ ≠ 0 := by simp
example (i : Fin 3) : i.val < 3 := by simp
example (a b : Int) (h : a < b) : a - 1 < b + 1 :=
  calc a - 1 ≤ a := Int.sub_le_self a (by decide)
    _ < b := h
    _ < b + 1 := Int.lt_succ b

example : ∀ n < 30, n * n % 4 < 2 := by decide
example : ∃ n ≤ 20, n * n = 144 := by decide
example : ∀ i j : Fin 5, i + j = j + i := by decide
example : 7 ∣ 91 ∧ Nat.Coprime 8 15 ∧ (-3 : Int) ∣ 12 := by decide

-- The definitions agree with the arithmetic that the kernel does on literals.
example : ∀ a < 7, ∀ b < 7, Nat.gcd.go a a b = Nat.gcd a b ∧ Nat.modCore.go b a a = a % b := by decide
example : ∀ a < 7, ∀ b < 7, Nat.bitwise bne a b = a ^^^ b ∧ Nat.bitwise or a b = a ||| b := by decide

example : [(-7 : Int) / 2, -7 % 2, 7 / -2, 7 % -2, -7 / 0] = [-4, 1, -3, 1, 0] := by decide
example : [Int.tdiv (-7) 2, Int.tmod (-7) 2, Int.fdiv 7 (-2), Int.fmod 7 (-2), Int.bmod 7 4] = [-3, -1, -4, -1, -1] := by decide

#eval ((-7 : Int) / 2, (-7 : Int) >>> 1, Int.bdiv 7 4, Nat.lcm 4 6, Nat.log2 1024, (4 : Fin 5) + 3)
--^ information: (-4, -4, 2, 12, 10, 2)
#eval Fin.foldl 4 (fun digits i => 10 * digits + i.val) 9
--^ information: 90123
#eval (Nat.fold 100000 (fun i _ sum => sum + i) 0, Nat.foldRev 4 (fun i _ digits => 10 * digits + i) 0)
--^ information: (4999950000, 3210)
#eval (Nat.any 50000 fun i _ => i * i == 144, Nat.all 50000 fun i _ => i < 49999)
--^ information: (true, false)
#check fun (n : Nat) (z : Int) => z + n
--^ information: fun n z => z + ↑n : Nat → Int → Int

def magnitude : Int → Nat
  | (n : Nat) => n
  | .negSucc n => n + 1

def classify : Int → Nat
  | 0 => 0
  | -1 => 1
  | _ => 2

example : magnitude (-3) + classify (-1) = 4 := rfl

-- fails
example : ∀ n < 5, n * n < 16 := by decide
--^ error: Tactic `decide` proved that the proposition
--|   ∀ (n : Nat), n < 5 → n * n < 16
--| is false
