/-! Splitting `if` and `match`. -/

opaque f : Nat → Option Nat

example (x : Nat) : (if x = 0 then 0 else x) = x := by
  split
  case isTrue h => exact h.symm
  case isFalse => rfl

example (x : Nat) (h : (if _ : x < 2 then 1 else 2) = 3) : False := by split at h <;> simp at h

def pick : Nat → List Nat → Nat
  | 5, _ => 1
  | _, [a] => a
  | n, _ => n

example (n : Nat) (xs : List Nat) : pick n xs = pick n xs + 0 := by
  conv => lhs; unfold pick
  split
  trace_state
--^ information: case h_1
--| xs : List Nat
--| x✝¹ : Nat
--| x✝ : List Nat
--| ⊢ 1 = pick 5 xs + 0
--|
--| case h_2
--| n x✝² : Nat
--| x✝¹ : List Nat
--| a✝ : Nat
--| x✝ : n = 5 → False
--| ⊢ a✝ = pick n [a✝] + 0
--|
--| case h_3
--| n : Nat
--| xs : List Nat
--| x✝³ : Nat
--| x✝² : List Nat
--| x✝¹ : n = 5 → False
--| x✝ : ∀ (a : Nat), xs = [a] → False
--| ⊢ n = pick n xs + 0
  all_goals simp only [pick, *] <;> rfl

example (n : Nat) : (match f n with | some (k + 1) => k | _ => 0) = (f n).getD 0 - 1 ∨ True := by
  split
  trace_state
--^ information: case h_1
--| n : Nat
--| x✝ : Option Nat
--| k✝ : Nat
--| heq✝ : f n = some (k✝ + 1)
--| ⊢ k✝ = (f n).getD 0 - 1 ∨ True
--|
--| case h_2
--| n : Nat
--| x✝¹ : Option Nat
--| x✝ : ∀ (k : Nat), f n = some (k + 1) → False
--| ⊢ 0 = (f n).getD 0 - 1 ∨ True
  all_goals exact .inr trivial

example (n : Nat) (k : (match h : f n with | some a => (⟨f n, rfl⟩ : { o // o = f n }).1 | none => none) = some 1) :
    f n = some 1 := by
  split at k
  · exact k
  · simp at k

example (s : String) (h : s ≠ "a") : (match s with | "a" => 1 | _ => 2) = 2 := by
  split
  · exact absurd rfl h
  · rfl

example (n : Nat) (h : n ≠ 3) : (match (generalizing := false) n with | 3 => 1 | _ => 2) = 2 := by simp [h]

example (p : Nat × Nat) : (match p with | (a, _) => a) = p.1 := by split; rfl

-- fails
example (x : Nat) : x = x := by split
--^ error: Tactic `split` failed: Could not split an `if` or `match` expression in the goal
--|
--| x : Nat
--| ⊢ x = x

-- Conditions that the context settles go too.
example (a b : Nat) (h : a < b) : (if a = 0 then 1 else if a < b then 1 else 2) = 1 := by split <;> rfl

-- The copy of the discriminant can be named, and the library's alternatives are in Lean's order.
example (x : Except String Nat) (h : x.bind .ok = .ok 1) : x = .ok 1 := by
  unfold Except.bind at h
  split at h
  next _copy _message => contradiction
  next _copy _value => exact h
