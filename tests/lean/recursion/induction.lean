/-! Functional induction, and recursion on proofs. -/

def weave {α : Type} : List α → List α → List α
  | [], ys => ys
  | xs, [] => xs
  | x :: xs, y :: ys => x :: y :: weave xs ys
#check weave.induct
#check weave.induct_unfolding
#check weave.fun_cases_unfolding

def keep (wanted : Nat → Bool) : List Nat → List Nat
  | [] => []
  | x :: xs =>
    let rest := keep wanted xs
    match h : wanted x with
    | true => x :: rest
    | false => if x = 0 then [] else rest
#check keep.induct_unfolding

def ack : Nat → Nat → Nat
  | 0, n => n + 1
  | m + 1, 0 => ack m 1
  | m + 1, n + 1 => ack m (ack (m + 1) n)
#check ack.induct
#check ack.induct_unfolding

def climb (bound i : Nat) : Nat := if i < bound then climb bound (i + 1) + 1 else 0
#check climb.induct_unfolding

def score : String → Nat
  | "one" => 1
  | "two" => 2
  | _ => 0
#check score.fun_cases_unfolding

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
