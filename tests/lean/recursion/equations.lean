/-! Equations of definitions and injectivity of constructors. -/

def overlapping : Nat → Nat → Nat
  | 0, _ => 1
  | _, 0 => 2
  | a + 1, b + 1 => overlapping a b
#check overlapping.eq_1
--^ information: overlapping.eq_1 (x✝ : Nat) : overlapping 0 x✝ = 1
#check overlapping.eq_2
--^ information: overlapping.eq_2 (x✝ : Nat) : (x✝ = 0 → False) → overlapping x✝ 0 = 2
#check overlapping.eq_3
--^ information: overlapping.eq_3 (a b : Nat) : overlapping (a + 1) (b + 1) = overlapping a b
#check overlapping.eq_def
--^ information: overlapping.eq_def (x✝ x_1✝ : Nat) : overlapping x✝ x_1✝ = match x✝, x_1✝ with
--|     | 0, x => 1
--|     | x, 0 => 2
--|     | a + 1, b + 1 => overlapping a b

def code : String → Char → Nat
  | "a", _ => 1
  | _, 'x' => 2
  | _, _ => 3
#check code.eq_1
--^ information: code.eq_1 (x✝ : Char) : code "a" x✝ = 1
#check code.eq_2
--^ information: code.eq_2 (x✝ : String) : (x✝ = "a" → False) → code x✝ 'x' = 2
#check code.eq_3
--^ information: code.eq_3 (x✝ : String) (x✝ : Char) : (x✝ = "a" → False) → (x✝ = 'x' → False) → code x✝ x✝ = 3
#check code.eq_unfold
--^ information: code.eq_unfold : code = fun x x_1 => match x, x_1 with
--|     | "a", x => 1
--|     | x, 'x' => 2
--|     | x, x_2 => 3

def pairs {α : Type} (seen : Nat) : List α → Nat
  | _ :: _ :: rest => if seen = 0 then (match rest with | [] => 0 | _ :: more => pairs seen more) else pairs (seen + 1) rest
  | _ => seen
#check pairs.eq_1
--^ information: pairs.eq_1 {α : Type} (seen : Nat) (x✝ x_1✝ : α) : pairs seen [x✝, x_1✝] = if seen = 0 then 0 else pairs (seen + 1) []
#check pairs.eq_2
--^ information: pairs.eq_2 {α : Type} (seen : Nat) (x✝ x_1✝ x_2✝ : α) (more : List α) :
--|   pairs seen (x✝ :: x_1✝ :: x_2✝ :: more) = if seen = 0 then pairs seen more else pairs (seen + 1) (x_2✝ :: more)
#check pairs.eq_3
--^ information: pairs.eq_3 {α : Type} (seen : Nat) (x✝ : List α) :
--|   (∀ (x x_1 : α) (rest : List α), x✝ = x :: x_1 :: rest → False) → pairs seen x✝ = seen

def under (n : Nat) : Nat := id (fun k => match n with | 0 => k | m + 1 => under m + k) 1
#check under.eq_def
--^ information: under.eq_def (n : Nat) : under n = id (fun k => match n with
--|         | 0 => k
--|         | m + 1 => under m + k) 1

inductive Vec (α : Type) : Nat → Type where
  | nil : Vec α 0
  | cons {n : Nat} (head : α) (tail : Vec α n) : Vec α (n + 1)
def Vec.zip {α β : Type} {n : Nat} : Vec α n → Vec β n → Vec (α × β) n
  | .nil, .nil => .nil
  | .cons a as, .cons b bs => .cons (a, b) (as.zip bs)
#check Vec.zip.eq_2
--^ information: Vec.zip.eq_2 {α β : Type} (x✝ : Nat) (a : α) (as : Vec α x✝) (b : β) (bs : Vec β x✝) :
--|   (Vec.cons a as).zip (Vec.cons b bs) = Vec.cons (a, b) (as.zip bs)
#check Vec.zip.eq_def
--^ information: Vec.zip.eq_def {α β : Type} {n : Nat} (x✝ : Vec α n) (x✝ : Vec β n) : x✝.zip x✝ = match n, x✝, x✝ with
--|     | 0, Vec.nil, Vec.nil => Vec.nil
--|     | x + 1, Vec.cons a as, Vec.cons b bs => Vec.cons (a, b) (as.zip bs)
#check Vec.cons.injEq
--^ information: Vec.cons.injEq {α : Type} {n : Nat} (head : α) (tail : Vec α n) (head_1 : α) (tail_1 : Vec α n) :
--|   (Vec.cons head tail = Vec.cons head_1 tail_1) = (head = head_1 ∧ tail = tail_1)
#check Sigma.mk.inj
--^ information: Sigma.mk.inj.{u, v} {α : Type u} {β : α → Type v} {fst : α} {snd : β fst} {fst_1 : α} {snd_1 : β fst_1} :
--|   ⟨fst, snd⟩ = ⟨fst_1, snd_1⟩ → fst = fst_1 ∧ snd ≍ snd_1

inductive Rose where
  | node (children : List Rose)
mutual
def Rose.size : Rose → Nat
  | .node children => Rose.sizes children + 1
def Rose.sizes : List Rose → Nat
  | [] => 0
  | first :: rest => first.size + Rose.sizes rest
end
#check Rose.size.eq_def
--^ information: Rose.size.eq_def (x✝ : Rose) : x✝.size = match x✝ with
--|     | Rose.node children => Rose.sizes children + 1
#check Rose.sizes.eq_def
--^ information: Rose.sizes.eq_def (x✝ : List Rose) : Rose.sizes x✝ = match x✝ with
--|     | [] => 0
--|     | first :: rest => first.size + Rose.sizes rest

def lateParameter (seen : Nat) {α : Type} (items : List α) : Nat :=
  match h : items with
  | [] => seen
  | _ :: rest => lateParameter (seen + 1) rest
#check lateParameter.eq_2
--^ information: lateParameter.eq_2 (seen : Nat) {α : Type} (x✝ : α) (rest : List α) :
--|   lateParameter seen (x✝ :: rest) = lateParameter (seen + 1) rest
#check lateParameter.eq_def
--^ information: lateParameter.eq_def (seen : Nat) {α : Type} (items : List α) : lateParameter seen items = match h : items with
--|     | [] => seen
--|     | x :: rest => lateParameter (seen + 1) rest

-- fails
#check overlapping.eq_4
--^ error: Unknown constant `overlapping.eq_4`
--|
--| Hint: Did you mean `overlapping.eq_1` or `overlapping.eq_2` or `overlapping.eq_3`?
