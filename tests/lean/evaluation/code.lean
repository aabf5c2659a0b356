/-! Which definitions have code, and which code runs. -/

noncomputable def chosen : Nat := Classical.choice ⟨1⟩
-- fails
def uses : Nat := chosen + 1
--^ error: failed to compile definition, consider marking it as 'noncomputable' because it depends on `chosen`, which is 'noncomputable'
-- fails
def byRecursor (xs : List Nat) : Nat := xs.rec 0 (fun _ _ r => r + 2)
--^ error: code generator does not support recursor `List.rec`. Use `match` and recursion, or mark the definition `noncomputable`.
-- fails
#eval chosen
--^ error: failed to compile definition, consider marking it as 'noncomputable' because it depends on `chosen`, which is 'noncomputable'

def onlyInProof : { n : Nat // chosen = chosen } := ⟨1, rfl⟩
#eval onlyInProof.val
--^ information: 1

noncomputable section
def allowed : Nat := chosen
def computable : Nat := 2
end

#eval computable
--^ information: 2
-- fails
#eval allowed
--^ error: failed to compile definition, consider marking it as 'noncomputable' because it depends on `allowed`, which is 'noncomputable'

def fast (n : Nat) : Nat := 2 * n
@[implemented_by fast] def slow (n : Nat) : Nat := 0
#eval slow 4
--^ information: 8
-- fails
@[implemented_by fast] def mistyped (b : Bool) : Nat := 0
--^ error: invalid `implemented_by`: `fast` has type
--|   Nat → Nat
--| but `mistyped` has type
--|   Bool → Nat

def viaCast (n : Fin 5) : Nat := unsafe (unsafeCast n : Nat)
#eval viaCast 3
--^ information: 3

def unfinished (b : Bool) : Nat := if b then 1 else sorry
--^ warning: declaration uses `sorry`
-- fails
#eval unfinished true
--^ error: Aborting evaluation since the expression depends on the 'sorryAx' axiom
--| Use `#eval!` to run it all the same.
#eval! unfinished true
--^ information: 1
-- fails
#eval! unfinished false
--^ error: the program reached a `sorry`

-- A match can tell more about the type of another variable.
def Curried : Nat → Type
  | 0 => Bool
  | n + 1 => Bool → Curried n
def allTrue (n : Nat) (p : Curried n) : Bool :=
  match n with
  | 0 => p
  | n + 1 => allTrue n (p true)
#eval allTrue 2 (fun a b => a && b)
--^ information: true
def Tuple : Nat → Type
  | 0 => Unit
  | n + 1 => Nat × Tuple n
def total : (n : Nat) → Tuple n → Nat
  | 0, _ => 0
  | n + 1, t => t.1 + total n t.2
#eval total 2 (3, 4, ())
--^ information: 7
inductive Code | nat | arrow (a b : Code)
def Code.meaning : Code → Type
  | nat => Nat
  | arrow a b => a.meaning → b.meaning
mutual
def Code.sample : (c : Code) → c.meaning
  | .nat => (1 : Nat)
  | .arrow a b => fun x => let _ := a.observe x; b.sample
def Code.observe : (c : Code) → c.meaning → Nat
  | .nat, n => n
  | .arrow a b, f => b.observe (f a.sample)
end
#eval (Code.arrow .nat .nat).observe (fun (n : Nat) => n + 4)
--^ information: 5
