/-! Moving between bounds, recursion over `Fin`, and its remaining operations. -/

universe u

theorem NeZero.ne {R : Type u} [Zero R] (n : R) [h : NeZero n] : n ≠ 0 := h.out
theorem Nat.pos_of_neZero (n : Nat) [NeZero n] : 0 < n := Nat.pos_of_ne_zero NeZero.out

instance {n m : Nat} [NeZero n] : NeZero (n ^ m) := ⟨Nat.ne_of_gt (Nat.pow_pos n.pos_of_neZero)⟩
instance {n m : Nat} [NeZero n] [NeZero m] : NeZero (n * m) := ⟨Nat.mul_ne_zero NeZero.out NeZero.out⟩

namespace Fin

variable {n m : Nat}

protected def toNat (i : Fin n) : Nat := i.val
protected def div (a b : Fin n) : Fin n := ⟨a.val / b.val, Nat.lt_of_le_of_lt (Nat.div_le_self ..) a.isLt⟩
protected def mod (a b : Fin n) : Fin n := ⟨a.val % b.val, Nat.lt_of_le_of_lt (Nat.mod_le ..) a.isLt⟩
def land (a b : Fin n) : Fin n := ⟨(a.val &&& b.val) % n, Nat.mod_lt _ a.pos⟩
def lor (a b : Fin n) : Fin n := ⟨(a.val ||| b.val) % n, Nat.mod_lt _ a.pos⟩
protected def xor (a b : Fin n) : Fin n := ⟨(a.val ^^^ b.val) % n, Nat.mod_lt _ a.pos⟩
def shiftLeft (a b : Fin n) : Fin n := ⟨(a.val <<< b.val) % n, Nat.mod_lt _ a.pos⟩
def shiftRight (a b : Fin n) : Fin n := ⟨(a.val >>> b.val) % n, Nat.mod_lt _ a.pos⟩

instance : Div (Fin n) := ⟨Fin.div⟩
instance : Mod (Fin n) := ⟨Fin.mod⟩
instance : AndOp (Fin n) := ⟨land⟩
instance : OrOp (Fin n) := ⟨lor⟩
instance : XorOp (Fin n) := ⟨Fin.xor⟩
instance : ShiftLeft (Fin n) := ⟨shiftLeft⟩
instance : ShiftRight (Fin n) := ⟨shiftRight⟩
instance neg (n : Nat) : Neg (Fin n) := ⟨fun a => ⟨(n - a.val) % n, Nat.mod_lt _ a.pos⟩⟩
instance : Min (Fin n) := minOfLe
instance : Max (Fin n) := maxOfLe

def castLT (i : Fin m) (h : i.val < n) : Fin n := ⟨i.val, h⟩
def castLE (h : n ≤ m) (i : Fin n) : Fin m := ⟨i.val, Nat.lt_of_lt_of_le i.isLt h⟩
protected def cast (eq : n = m) (i : Fin n) : Fin m := castLE (Nat.le_of_eq eq) i
def castAdd (m : Nat) : Fin n → Fin (n + m) := castLE (Nat.le_add_right n m)
def castSucc : Fin n → Fin (n + 1) := castAdd 1
def addNat (i : Fin n) (m : Nat) : Fin (n + m) := ⟨i.val + m, Nat.add_lt_add_right i.isLt m⟩
def natAdd (n : Nat) (i : Fin m) : Fin (n + m) := ⟨n + i.val, Nat.add_lt_add_left i.isLt n⟩
def rev (i : Fin n) : Fin n := ⟨n - (i.val + 1), Nat.sub_lt i.pos (Nat.succ_pos _)⟩
def subNat (m : Nat) (i : Fin (n + m)) (h : m ≤ i.val) : Fin n := ⟨i.val - m, Nat.sub_lt_right_of_lt_add h i.isLt⟩
def pred (i : Fin (n + 1)) (h : i ≠ 0) : Fin n := subNat 1 i (Nat.pos_of_ne_zero fun zero => h (eq_of_val_eq zero))

def foldl {α : Sort u} (n : Nat) (f : α → Fin n → α) (init : α) : α :=
  loop n .refl init
where
  loop : (left : Nat) → left ≤ n → α → α
    | 0, _, a => a
    | left + 1, h, a => loop left (Nat.le_of_succ_le h) (f a (rev ⟨left, h⟩))

def foldr {α : Sort u} (n : Nat) (f : Fin n → α → α) (init : α) : α := foldl n (fun a i => f i.rev a) init

@[elab_as_elim] def induction {motive : Fin (n + 1) → Sort u} (zero : motive 0)
    (succ : ∀ i : Fin n, motive (castSucc i) → motive i.succ) (i : Fin (n + 1)) : motive i :=
  go i.val i.isLt
where
  go : (i : Nat) → (h : i < n + 1) → motive ⟨i, h⟩
    | 0, _ => zero
    | i + 1, h => succ ⟨i, Nat.lt_of_succ_lt_succ h⟩ (go i (Nat.lt_of_succ_lt h))

@[elab_as_elim] def inductionOn (i : Fin (n + 1)) {motive : Fin (n + 1) → Sort u} (zero : motive 0)
    (succ : ∀ i : Fin n, motive (castSucc i) → motive i.succ) : motive i := @induction n motive zero succ i

@[elab_as_elim] def cases {motive : Fin (n + 1) → Sort u} (zero : motive 0) (succ : ∀ i : Fin n, motive i.succ) :
    ∀ i : Fin (n + 1), motive i
  | ⟨0, _⟩ => zero
  | ⟨i + 1, h⟩ => succ ⟨i, Nat.lt_of_succ_lt_succ h⟩

@[elab_as_elim] def lastCases {motive : Fin (n + 1) → Sort u} (last : motive (Fin.last n))
    (cast : ∀ i : Fin n, motive (castSucc i)) (i : Fin (n + 1)) : motive i :=
  if h : i.val < n then cast ⟨i.val, h⟩
  else Eq.ndrec last (eq_of_val_eq (i := Fin.last n) (j := i) (Nat.eq_of_lt_succ_of_not_lt i.isLt h).symm)

theorem forall_iff {p : Fin n → Prop} : (∀ i, p i) ↔ ∀ i h, p ⟨i, h⟩ := ⟨fun all _ _ => all _, fun all i => all i.1 i.2⟩
theorem exists_iff {p : Fin n → Prop} : (∃ i, p i) ↔ ∃ i h, p ⟨i, h⟩ := ⟨fun ⟨i, h⟩ => ⟨i.1, i.2, h⟩, fun ⟨_, _, h⟩ => ⟨_, h⟩⟩

instance _root_.Nat.decidableForallFin (P : Fin n → Prop) [DecidablePred P] : Decidable (∀ i, P i) := decidable_of_iff' _ forall_iff
instance _root_.Nat.decidableExistsFin (P : Fin n → Prop) [DecidablePred P] : Decidable (∃ i, P i) := decidable_of_iff' _ exists_iff

end Fin
