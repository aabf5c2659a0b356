/-! The linear forms that `omega` computes with, and the steps of its refutations.

The definitions are meant for the kernel to evaluate, so they use recursors directly. The tactic
supplies every argument of the theorems, in the order in which they are bound here. -/

namespace Lean.Omega

/-- A sum of multiples of numbered atoms. Atom `0` is the number one. -/
inductive Form where
  | nil
  | cons (atom : Nat) (coefficient : Int) (rest : Form)

noncomputable abbrev atomValue (values : List Int) (atom : Nat) : Int :=
  List.rec (motive := fun _ => Nat → Int) (fun _ => 0) (fun value _ later n => Nat.rec value (fun n _ => later n) n)
    (1 :: values) atom

namespace Form

noncomputable def eval (values : List Int) (c : Form) : Int :=
  c.rec 0 fun atom k _ rest => k * atomValue values atom + rest

/-- The first coefficient, if it belongs to `atom`. -/
noncomputable def leading (atom : Nat) (c : Form) : Int := c.rec 0 fun first k _ _ => (Nat.beq atom first).rec 0 k

/-- The form without the term that `leading` finds. -/
noncomputable def after (atom : Nat) (c : Form) : Form :=
  c.rec nil fun first k rest _ => (Nat.beq atom first).rec (cons first k rest) rest

noncomputable def isNil (c : Form) : Bool := c.rec true fun _ _ _ _ => false

theorem eval_split (values : List Int) (atom : Nat) :
    (c : Form) → c.eval values = c.leading atom * atomValue values atom + (c.after atom).eval values
  | nil => by
    show 0 = 0 * atomValue values atom + 0
    rw [Int.zero_mul, Int.add_zero]
  | cons first k rest => by
    show _ = Bool.rec 0 k (Nat.beq atom first) * _ + eval values (Bool.rec (cons first k rest) rest (Nat.beq atom first))
    cases same : Nat.beq atom first
    · show _ = 0 * atomValue values atom + _
      rw [Int.zero_mul, Int.zero_add]
    · rw [Nat.eq_of_beq_eq_true same]
      rfl

theorem eval_of_isNil (values : List Int) : {c : Form} → c.isNil = true → c.eval values = 0
  | nil, _ => rfl

theorem eval_number (values : List Int) (k : Int) : (cons 0 k nil).eval values = k :=
  (Int.add_zero (k * 1)).trans (Int.mul_one k)

/-- Compares `e` with `j * c + k * d`, going through the atoms of `support`. -/
noncomputable def check (j k : Int) (support : Form) : (c d e : Form) → Bool :=
  support.rec (fun c d e => c.isNil && (d.isNil && e.isNil)) fun atom _ _ rest c d e =>
    decide (e.leading atom = j * c.leading atom + k * d.leading atom) && rest (c.after atom) (d.after atom) (e.after atom)

end Form

private theorem both : {a b : Bool} → (a && b) = true → a = true ∧ b = true
  | true, _, h => ⟨rfl, h⟩

/-- `e` is `j * c + k * d`. -/
structure Combination (j : Int) (c : Form) (k : Int) (d e : Form) : Prop where
  eq (values : List Int) : e.eval values = j * c.eval values + k * d.eval values

theorem Combination.of_check (j : Int) (c : Form) (k : Int) (d e support : Form)
    (h : Form.check j k support c d e = true) : Combination j c k d e := by
  induction support generalizing c d e with
  | nil =>
    have ⟨hc, rest⟩ := both h
    have ⟨hd, he⟩ := both rest
    refine ⟨fun values => ?_⟩
    rw [c.eval_of_isNil values hc, d.eval_of_isNil values hd, e.eval_of_isNil values he, Int.mul_zero, Int.mul_zero]
    rfl
  | cons atom _ _ ih =>
    have ⟨first, rest⟩ := both h
    refine ⟨fun values => ?_⟩
    rw [e.eval_split values atom, c.eval_split values atom, d.eval_split values atom, (ih _ _ _ rest).eq,
      of_decide_eq_true first, Int.add_mul, Int.mul_add, Int.mul_add, Int.mul_assoc, Int.mul_assoc,
      Int.add_assoc, Int.add_assoc, Int.add_left_comm (k * _)]

/-- The integer `a` is the value of `c`. -/
structure Value (values : List Int) (a : Int) (c : Form) : Prop where
  eq : a = c.eval values

namespace Value

variable (values : List Int)

theorem zero : Value values 0 .nil := ⟨rfl⟩

theorem number (k : Int) : Value values k (.cons 0 k .nil) := ⟨(Form.eval_number values k).symm⟩

theorem atom (index : Nat) : Value values (atomValue values index) (.cons index 1 .nil) :=
  ⟨((Int.add_zero _).trans (Int.one_mul _)).symm⟩

theorem of_eq (a b : Int) (c : Form) (same : a = b) (h : Value values b c) : Value values a c := ⟨same.trans h.eq⟩

theorem add (a b : Int) (c d e : Form) (sum : Combination 1 c 1 d e) (ha : Value values a c) (hb : Value values b d) :
    Value values (a + b) e :=
  ⟨by rw [sum.eq, Int.one_mul, Int.one_mul, ha.eq, hb.eq]⟩

theorem sub (a b : Int) (c d e : Form) (sum : Combination 1 c (-1) d e) (ha : Value values a c) (hb : Value values b d) :
    Value values (a - b) e :=
  ⟨by rw [sum.eq, Int.one_mul, Int.neg_mul, Int.one_mul, ha.eq, hb.eq]; rfl⟩

private theorem scaled {k : Int} {c e : Form} (h : Combination k c k .nil e) : e.eval values = k * c.eval values := by
  rw [h.eq, Form.eval_of_isNil values (c := .nil) rfl, Int.mul_zero, Int.add_zero]

theorem mul_left (a b k : Int) (c d e : Form) (constant : Combination k (.cons 0 1 .nil) k .nil c)
    (product : Combination k d k .nil e) (ha : Value values a c) (hb : Value values b d) : Value values (a * b) e :=
  ⟨by rw [ha.eq, hb.eq, scaled values constant, scaled values product, Form.eval_number, Int.mul_one]⟩

theorem mul_right (a b k : Int) (c d e : Form) (constant : Combination k (.cons 0 1 .nil) k .nil c)
    (product : Combination k d k .nil e) (ha : Value values a c) (hb : Value values b d) : Value values (b * a) e :=
  of_eq values _ _ e (Int.mul_comm b a) (mul_left values a b k c d e constant product ha hb)

end Value

structure Nonneg (values : List Int) (c : Form) : Prop where
  le : 0 ≤ c.eval values

namespace Nonneg

variable (values : List Int)

theorem of_le (a b : Int) (c d e : Form) (sum : Combination 1 c (-1) d e) (ha : Value values a c) (hb : Value values b d)
    (h : b ≤ a) : Nonneg values e :=
  ⟨(Value.sub values a b c d e sum ha hb).eq ▸ Int.sub_nonneg_of_le h⟩

theorem sum (j : Int) (c : Form) (k : Int) (d e : Form) (sum : Combination j c k d e)
    (signs : (decide (0 ≤ j) && decide (0 ≤ k)) = true) (hc : Nonneg values c) (hd : Nonneg values d) : Nonneg values e := by
  constructor
  rw [sum.eq]
  exact Int.add_nonneg (Int.mul_nonneg (of_decide_eq_true (both signs).1) hc.le)
    (Int.mul_nonneg (of_decide_eq_true (both signs).2) hd.le)

/-- If `c` were at most `-1`, then `k * c + r` would be at most `r - k`. -/
theorem round (k : Int) (c : Form) (r : Int) (e : Form) (sum : Combination k c r (.cons 0 1 .nil) e)
    (small : (decide (0 ≤ k) && decide (k * -1 + r < 0)) = true) (h : Nonneg values e) : Nonneg values c := by
  refine ⟨Int.not_lt.mp fun negative => Int.not_le.mpr (of_decide_eq_true (both small).2) (Int.le_trans h.le ?_)⟩
  rw [sum.eq, Form.eval_number, Int.mul_one]
  exact Int.add_le_add_right
    (Int.mul_le_mul_of_nonneg_left (Int.le_sub_one_of_lt negative) (of_decide_eq_true (both small).1)) r

theorem absurd (k : Int) (negative : decide (k < 0) = true) (h : Nonneg values (.cons 0 k .nil)) : False :=
  Int.not_le.mpr (of_decide_eq_true negative) (Form.eval_number values k ▸ h.le)

end Nonneg

end Lean.Omega
