def Nat.div'.go (y : Nat) (positive : 0 < y) : (fuel x : Nat) → x < fuel → Nat
  | fuel + 1, x, enough =>
    if fits : y ≤ x then
      go y positive fuel (x - y) (Nat.lt_of_lt_of_le (Nat.sub_lt_self positive fits) (Nat.le_of_lt_succ enough)) + 1
    else 0

def Nat.div' (x y : Nat) : Nat := if positive : 0 < y then div'.go y positive (x + 1) x .refl else 0

def guarded (n : Nat) : Nat := if Nat.beq n n = true then n else n

noncomputable def loop.go {α : Type} (size : α → Nat) (step : (x : α) → ((y : α) → size y < size x → Nat) → Nat) :
    (fuel : Nat) → (x : α) → size x < fuel → Nat :=
  Nat.rec (fun _ enough => absurd enough (Nat.not_lt_zero _))
    fun _ again x enough => step x fun y less => again y (Nat.lt_of_lt_of_le less (Nat.le_of_lt_succ enough))

noncomputable def Nat.gcd' (m n : Nat) : Nat :=
  loop.go Prod.fst
    (fun (m, n) again => if h : m = 0 then n else again (n % m, m) (Nat.mod_lt n (Nat.pos_of_ne_zero h)))
    (guarded (m + 1)) (m, n) (by rw [guarded, ite_self]; exact .refl)

theorem long_division : Nat.div' 3000 1 = 3000 := by decide

theorem many_rounds : Nat.gcd' (3 ^ 900) (2 ^ 1400) = 1 := by decide
