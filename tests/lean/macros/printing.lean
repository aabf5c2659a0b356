-- Terms print back through notations, with just the parentheses that are needed.
def Rel (a b : Nat) := a = b
def wrap (n : Nat) := n
infix:50 " ∼ " => Rel
notation "⟪" n "⟫" => wrap n
postfix:max "′" => Nat.succ
prefix:100 "↓" => Nat.pred
#check ⟪1 + 2⟫ ∼ (↓3)′ * ↓(4 - 1)
#check Rel 1
#check fun x => ¬(x ∼ 1 ∧ True) → ∃ y z, y ∼ z
#check (fun x => x + 1) ((1 - (2 - 3)) * 4)
#check [1, 2].map fun n => (n, n, ())
#check ∀ n : Nat, n > 0 → { k : Nat // k < n } → True
#check fun (c : Bool) => if c then #[1] else #[]
#check fun n : Nat => if h : n = 0 then 1 else n
#check fun o : Option Nat => match o with | some (n + 1) => n | _ => 0
#check let x := 1; have y := x; x + y
#check ({ val := 1, isLt := Nat.lt_succ_self 1 } : Fin 2)
#check ('a', "b\n", `c.d)
#check @List.foldl
#check Nat.rec
#check @id.{3}
universe u v
#check Type u → Sort (max u v + 1) → Type (max u v)
set_option pp.all true in
#check 1 + 1
set_option pp.notation false in
#check 1 ∼ 2
structure Point where
  x : Nat
  y : Nat := 0
#check ({ x := 1 } : Point).x
#print Point
#print wrap
#reduce fun n => wrap n + 2
#check ∀ n < 3, ∃ m > n, m = m
