/-! Which rules `simp` uses, and how it reads them. -/

opaque f : Nat → Nat
opaque g : Nat → Nat
opaque P : Nat → Prop
opaque b : Nat → Bool

example (x y : Nat) (h : x = y) : f x = f y := by simp [h]
example (x y : Nat) (h : x = y) : f x = f y := by simp only [← h]
example (x y z : Nat) (h : x = y) (k : y = z) : f x = f z := by simp [*]
example (h : ∀ n, f n = n ∧ g n = 0) : f (g 3) = 0 := by simp only [h]
example (h : ∀ n, P n) : P 2 := by simp only [h]
example (h : ¬P 1) (k : P 1) : P 2 := by simp only [h] at k
example (h : b 1 ≠ true) : b 1 = false := by simp only [h]
example (h : f = g) : f 1 = g 1 := by simp only [h]
example (h : ∀ m n, f (m + n) = m) : f (2 + g 1) = 2 := by simp only [h _ _]

-- Side conditions.
example (h : ∀ n, P n → f n = 0) (k : P 1) : f 1 = 0 := by simp only [h, k]
example (h : ∀ n, P n → f n = 0) (k : P 1) : f 1 = 0 := by simp (disch := assumption) only [h]
-- fails
example (h : ∀ n, P n → f n = 0) : f 1 = 0 := by simp only [h]
--^ error: `simp` made no progress

-- Permutative rules sort.
example (op : Nat → Nat → Nat) (comm : ∀ a b, op a b = op b a) (assoc : ∀ a b c, op (op a b) c = op a (op b c))
    (left : ∀ a b c, op a (op b c) = op b (op a c)) (x y z : Nat) : op (op z x) y = op y (op x z) := by
  simp only [comm, assoc, left]

-- A loop ends in an error.
-- fails
example (h : ∀ n, f n = f (g n)) : f 0 = 0 := by simp (config := { maxSteps := 50 }) only [h]
--^ error: `simp` failed: maximum number of steps exceeded

def double (n : Nat) := n + n
theorem double_eq (n : Nat) : double n = n + n := rfl

section
attribute [local simp] double_eq
example (n : Nat) : double n = n + n := by simp
-- fails
example (n : Nat) : double n = n + n := by simp [-double_eq]
--^ error: `simp` made no progress
end

-- fails
example (n : Nat) : double n = n + n := by simp
--^ error: `simp` made no progress
example (n : Nat) : double n = n + n := by simp? [double]
--^ information: Try this:
--|   [apply] simp only [double]
example (n : Nat) : double n = n + n := by dsimp only [double_eq]
example (n : Nat) : double n = n + n := by unfold double; rfl
example (n : Nat) (h : double n = 0) : n + n = 0 := by delta double at h; exact h
example (n : Nat) (h : P (double n)) : P (n + n) := by simpa [double] using h
example (x y : Nat) (h : x = y) (k : P x) : P y := by simp_all

@[simp] def size : List α → Nat
  | [] => 0
  | _ :: rest => size rest + 1

example (x : α) : size [x, x] = 2 := by simp
example (x : α) (xs : List α) : size (x :: xs) = size xs + 1 := by rw [size]

def isPair : List Nat → Nat
  | [_, _] => 1
  | [] => 0
  | _ :: rest => isPair rest

example (x : Nat) : isPair [x, x, x] = 1 := by simp [isPair]

-- A hypothesis comes before a marked lemma with the same head, but after unfolding structural recursion.
example (f g : Nat → Nat) (l : List Nat) (ih : (l.map f).map g = l) : (l.map f).map g = l := by
  simp [ih]
def countDown : Nat → Nat | 0 => 0 | n + 1 => countDown n
theorem countDown_eq : ∀ n, countDown n = 0
  | 0 => rfl
  | n + 1 => by simp only [countDown, countDown_eq]
