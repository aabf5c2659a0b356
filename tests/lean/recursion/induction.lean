/-! Functional induction, and recursion on proofs. -/

def weave {α : Type} : List α → List α → List α
  | [], ys => ys
  | xs, [] => xs
  | x :: xs, y :: ys => x :: y :: weave xs ys
#check weave.induct
--^ information: weave.induct {α : Type} (motive : List α → List α → Prop) (case1 : ∀ (ys : List α), motive [] ys)
--|   (case2 : ∀ (xs : List α), (xs = [] → False) → motive xs [])
--|   (case3 : ∀ (x : α) (xs : List α) (y : α) (ys : List α), motive xs ys → motive (x :: xs) (y :: ys))
--|   (x✝ x_1✝ : List α) : motive x✝ x_1✝
#check weave.induct_unfolding
--^ information: weave.induct_unfolding {α : Type} (motive : List α → List α → List α → Prop) (case1 : ∀ (ys : List α), motive [] ys ys)
--|   (case2 : ∀ (xs : List α), (xs = [] → False) → motive xs [] xs)
--|   (case3 :
--|       ∀ (x : α) (xs : List α) (y : α) (ys : List α),
--|         motive xs ys (weave xs ys) → motive (x :: xs) (y :: ys) (x :: y :: weave xs ys)) (x✝ x_1✝ : List α) :
--|   motive x✝ x_1✝ (weave x✝ x_1✝)
#check weave.fun_cases_unfolding
--^ information: weave.fun_cases_unfolding {α : Type} (motive : List α → List α → List α → Prop)
--|   (case1 : ∀ (ys : List α), motive [] ys ys) (case2 : ∀ (xs : List α), (xs = [] → False) → motive xs [] xs)
--|   (case3 : ∀ (x : α) (xs : List α) (y : α) (ys : List α), motive (x :: xs) (y :: ys) (x :: y :: weave xs ys))
--|   (x✝ x_1✝ : List α) : motive x✝ x_1✝ (weave x✝ x_1✝)

def keep (wanted : Nat → Bool) : List Nat → List Nat
  | [] => []
  | x :: xs =>
    let rest := keep wanted xs
    match h : wanted x with
    | true => x :: rest
    | false => if x = 0 then [] else rest
#check keep.induct_unfolding
--^ information: keep.induct_unfolding (wanted : Nat → Bool) (motive : List Nat → List Nat → Prop) (case1 : motive [] [])
--|   (case2 : ∀ (x : Nat) (xs : List Nat), let rest := keep wanted xs;
--|         wanted x = true → motive xs (keep wanted xs) → motive (x :: xs) (x :: rest))
--|   (case3 : ∀ (xs : List Nat), let rest := keep wanted xs;
--|         motive xs (keep wanted xs) → wanted 0 = false → motive (0 :: xs) [])
--|   (case4 : ∀ (x : Nat) (xs : List Nat), let rest := keep wanted xs;
--|         wanted x = false → ¬x = 0 → motive xs (keep wanted xs) → motive (x :: xs) rest) (x✝ : List Nat) :
--|   motive x✝ (keep wanted x✝)

def ack : Nat → Nat → Nat
  | 0, n => n + 1
  | m + 1, 0 => ack m 1
  | m + 1, n + 1 => ack m (ack (m + 1) n)
#check ack.induct
--^ information: ack.induct (motive : Nat → Nat → Prop) (case1 : ∀ (n : Nat), motive 0 n)
--|   (case2 : ∀ (m : Nat), motive m 1 → motive (m + 1) 0)
--|   (case3 : ∀ (m n : Nat), motive (m + 1) n → motive m (ack (m + 1) n) → motive (m + 1) (n + 1)) (x✝ x_1✝ : Nat) :
--|   motive x✝ x_1✝
#check ack.induct_unfolding
--^ information: ack.induct_unfolding (motive : Nat → Nat → Nat → Prop) (case1 : ∀ (n : Nat), motive 0 n (n + 1))
--|   (case2 : ∀ (m : Nat), motive m 1 (ack m 1) → motive (m + 1) 0 (ack m 1))
--|   (case3 :
--|       ∀ (m n : Nat),
--|         motive (m + 1) n (ack (m + 1) n) →
--|           motive m (ack (m + 1) n) (ack m (ack (m + 1) n)) → motive (m + 1) (n + 1) (ack m (ack (m + 1) n)))
--|   (x✝ x_1✝ : Nat) : motive x✝ x_1✝ (ack x✝ x_1✝)

def climb (bound i : Nat) : Nat := if i < bound then climb bound (i + 1) + 1 else 0
#check climb.induct_unfolding
--^ information: climb.induct_unfolding (bound : Nat) (motive : Nat → Nat → Prop)
--|   (case1 : ∀ (i : Nat), i < bound → motive (i + 1) (climb bound (i + 1)) → motive i (climb bound (i + 1) + 1))
--|   (case2 : ∀ (i : Nat), ¬i < bound → motive i 0) (i : Nat) : motive i (climb bound i)

def score : String → Nat
  | "one" => 1
  | "two" => 2
  | _ => 0
#check score.fun_cases_unfolding
--^ information: score.fun_cases_unfolding (motive : String → Nat → Prop) (case1 : motive "one" 1) (case2 : motive "two" 2)
--|   (case3 : ∀ (x : String), (x = "one" → False) → (x = "two" → False) → motive x 0) (x✝ : String) : motive x✝ (score x✝)

inductive Even : Nat → Prop where
  | zero : Even 0
  | step {n : Nat} : Even n → Even (n + 2)

theorem Even.add {m n : Nat} (first : Even m) : Even n → Even (m + n)
  | .zero => first
  | .step smaller => .step (first.add smaller)

theorem Even.again {n : Nat} (h : Even n) : Even n := by
  cases h with
  | zero => exact .zero
  | step smaller => exact .step (Even.again smaller)
termination_by structural h

inductive Chain (r : Nat → Nat → Prop) : Nat → Nat → Prop where
  | refl (a : Nat) : Chain r a a
  | step {a b c : Nat} : r a b → Chain r b c → Chain r a c

theorem Chain.trans {r : Nat → Nat → Prop} {a b c : Nat} : Chain r a b → Chain r b c → Chain r a c
  | .refl _, second => second
  | .step link rest, second => .step link (rest.trans second)

def euclid (a b : Nat) : Nat := if h : b = 0 then a else euclid b (a % b)
termination_by b
decreasing_by exact Nat.mod_lt _ (by omega)
#check euclid.induct
--^ information: euclid.induct (motive : Nat → Nat → Prop) (case1 : ∀ (a : Nat), motive a 0)
--|   (case2 : ∀ (a b : Nat), ¬b = 0 → motive b (a % b) → motive a b) (a b : Nat) : motive a b
