/-! Where `simp` can reach, and what it computes by itself. -/

opaque f : Nat → Nat
opaque P : Nat → Prop

example (h : ∀ n, f n = n) : (fun n => f n) = fun n => n := by simp only [h]
example (h : ∀ n, f n = n) : (∀ n, P (f n) → P 0) ↔ ∀ n, P n → P 0 := by simp only [h]
example (h : ∀ n, f n = n) : (∃ n, P (f n)) ↔ ∃ n, P n := by simp only [h]
example (x y : Nat) (h : x = y) (hx : x < 5) (hy : y < 5) : Fin.mk x hx = Fin.mk y hy := by simp only [h]
example (x y : Nat) (h : x = y) : decide (x < 2) = decide (y < 2) := by simp only [h]
example (x y : Nat) (h : x = y) : (if x < 2 then x else 0) = if y < 2 then y else 0 := by simp only [h]
example (x y : Nat) (h : x = y) : (if k : x < 2 then Fin.mk x k else 0) = if k : y < 2 then Fin.mk y k else 0 := by
  simp only [h]
example (x : Nat) (h : x < 2) : (if k : x < 2 then Fin.mk x k else 0).val = x := by simp only [h, ↓reduceDIte]
example (x : Nat) : (if x = 0 then f x else 1) = if x = 0 then f 0 else 1 := by simp +contextual only
example (x : Nat) : (x = 0 → P x) ↔ (x = 0 → P 0) := by simp +contextual only
example (o : Option Nat) (h : o = some 1) : (match o with | some n => n | none => 0) = 1 := by simp only [h]
example (x : Nat) : (let y := x; (y, 1).1) = x := by simp only

example : 2 ^ 10 + 7 % 4 - 1 = 1026 := by simp only [Nat.reducePow, Nat.reduceMod, Nat.reduceAdd, Nat.reduceSub]
example : (3 : Int) - 5 * 2 < -6 := by simp only [Int.reduceMul, Int.reduceSub, Int.reduceLT]
example : (3 : Fin 5) + 4 = 2 := by simp only [Fin.isValue, Fin.reduceAdd]
example : 'a'.toNat = 97 := by simp only [Char.reduceToNat]
example : "ab" ++ "c" = "abc" := by simp only [String.reduceAppend]
example (h : "a" = "b") : False := by simp only [String.reduceEq] at h
example (h : some 1 = none) : False := by simp only [reduceCtorEq] at h
example (x y : Nat) (h : some x = some y) : x = y := by simp at h; exact h
example (x : Nat) (h : x + 1 = 0) : False := by simp only [reduceCtorEq] at h
example : ∀ b : Bool, 1 < 2 ∧ 2 < 3 → True := by intro b; simp +decide only
