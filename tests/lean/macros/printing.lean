-- Terms print back through notations, with just the parentheses that are needed.
def Rel (a b : Nat) := a = b
def wrap (n : Nat) := n
infix:50 " ∼ " => Rel
notation "⟪" n "⟫" => wrap n
postfix:max "′" => Nat.succ
prefix:100 "↓" => Nat.pred
#check ⟪1 + 2⟫ ∼ (↓3)′ * ↓(4 - 1)
--^ information: ⟪1 + 2⟫ ∼ (↓3)′ * ↓(4 - 1) : Prop
#check Rel 1
--^ information: Rel 1 : Nat → Prop
#check fun x => ¬(x ∼ 1 ∧ True) → ∃ y z, y ∼ z
--^ information: fun x => ¬(x ∼ 1 ∧ True) → ∃ y z, y ∼ z : Nat → Prop
#check (fun x => x + 1) ((1 - (2 - 3)) * 4)
--^ information: (fun x => x + 1) ((1 - (2 - 3)) * 4) : Nat
#check [1, 2].map fun n => (n, n, ())
--^ information: List.map (fun n => (n, n, ())) [1, 2] : List (Nat × Nat × Unit)
#check ∀ n : Nat, n > 0 → { k : Nat // k < n } → True
--^ information: ∀ (n : Nat), n > 0 → ∀ (a : { k // k < n }), True : Prop
#check fun (c : Bool) => if c then #[1] else #[]
--^ information: fun c => if c = true then #[1] else #[] : Bool → Array Nat
#check fun n : Nat => if h : n = 0 then 1 else n
--^ information: fun n => if h : n = 0 then 1 else n : Nat → Nat
#check fun o : Option Nat => match o with | some (n + 1) => n | _ => 0
--^ information: fun o => match o with
--|   | some (n + 1) => n
--|   | x => 0 : Option Nat → Nat
#check let x := 1; have y := x; x + y
--^ information: let x := 1;
--| have y := x;
--| x + y : Nat
#check ({ val := 1, isLt := Nat.lt_succ_self 1 } : Fin 2)
--^ information: ⟨1, ⋯⟩ : Fin 2
#check ('a', "b\n", `c.d)
--^ information: ('a', "b\n", `c.d) : Char × String × Lean.Name
#check @List.foldl
--^ information: @List.foldl : {α : Type u_1} → {β : Type u_2} → (α → β → α) → α → List β → α
#check Nat.rec
--^ information: Nat.rec.{u} {motive : Nat → Sort u} (zero : motive Nat.zero) (succ : (n : Nat) → motive n → motive n′) (t : Nat) :
--|   motive t
#check @id.{3}
--^ information: @id : {α : Type 2} → α → α
universe u v
#check Type u → Sort (max u v + 1) → Type (max u v)
--^ information: Type u → Type (max u v) → Type (max u v) : Type (max (u + 1) (v + 1))
set_option pp.all true in
#check 1 + 1
--^ information: @HAdd.hAdd.{0, 0, 0} Nat Nat Nat (@instHAdd.{0} Nat instAddNat)
--|   (@OfNat.ofNat.{0} Nat (nat_lit 1) (instOfNatNat (nat_lit 1)))
--|   (@OfNat.ofNat.{0} Nat (nat_lit 1) (instOfNatNat (nat_lit 1))) : Nat
set_option pp.notation false in
#check 1 ∼ 2
--^ information: Rel 1 2 : Prop
structure Point where
  x : Nat
  y : Nat := 0
#check ({ x := 1 } : Point).x
--^ information: { x := 1, y := 0 }.x : Nat
#print Point
--^ information: structure Point : Type
--| number of parameters: 0
--| fields:
--|   Point.x : Nat
--|   Point.y : Nat :=
--|     0
--| constructor:
--|   Point.mk (x y : Nat) : Point
#print wrap
--^ information: def wrap : Nat → Nat :=
--| fun n => n
#reduce fun n => wrap n + 2
--^ information: fun n => n′′
#check ∀ n < 3, ∃ m > n, m = m
--^ information: ∀ (n : Nat), n < 3 → ∃ m, m > n ∧ m = m : Prop
