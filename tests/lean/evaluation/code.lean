/-! Which definitions have code, and which code runs. -/

noncomputable def chosen : Nat := Classical.choice ⟨1⟩
-- fails
def uses : Nat := chosen + 1
-- fails
def byRecursor (xs : List Nat) : Nat := xs.rec 0 (fun _ _ r => r + 2)
-- fails
#eval chosen

def onlyInProof : { n : Nat // chosen = chosen } := ⟨1, rfl⟩
#eval onlyInProof.val

noncomputable section
def allowed : Nat := chosen
def computable : Nat := 2
end

#eval computable
-- fails
#eval allowed

def fast (n : Nat) : Nat := 2 * n
@[implemented_by fast] def slow (n : Nat) : Nat := 0
#eval slow 4
-- fails
@[implemented_by fast] def mistyped (b : Bool) : Nat := 0

def viaCast (n : Fin 5) : Nat := unsafe (unsafeCast n : Nat)
#eval viaCast 3

def unfinished (b : Bool) : Nat := if b then 1 else sorry
-- fails
#eval unfinished true
#eval! unfinished true
-- fails
#eval! unfinished false
