open Lean

def describe : Syntax → String
  | `($_:num) => "number"
  | whole@`($f $args*) => s!"{whole.getNumArgs} parts: {f.raw.getId} of {args.size}"
  | `([$[($firsts, $_)],*]) => s!"{firsts.size} pairs"
  | `(let $_:ident $[: $type]? := $_; $_) => s!"typed: {type.isSome}"
  | _ => "other"

#eval Unhygienic.run do
  return [← `(1), ← `($(mkIdent `f) 1 2), ← `([(1, 2), (3, 4)]), ← `([1]), ← `(let x : Nat := 1; x)].map (describe ·.raw)

def sameNumber : Syntax → Syntax → Bool
  | `($a:num), `($b:num) => a.getNat == b.getNat
  | _, _ => false
#eval sameNumber (Syntax.mkNumLit "0x10") (Syntax.mkNumLit "16")

macro "nested " n:num : term => do `($(← `($n + 1)) * $(quote (n.getNat, "s")).1)
#eval nested 3

macro "apart" : term => do
  let x ← withFreshMacroScope `(x)
  let y ← withFreshMacroScope `(x)
  `((fun $x $y => $x) 1 2)
#eval apart

macro "recovered" : term =>
  try Macro.throwError "lost" catch
    | .error _ text => pure (quote text)
    | other => throw other
#eval recovered

syntax "rows " ("[" num,* "]")* : term
macro_rules | `(rows $[[$[$cells],*]]*) => pure (quote (cells.map (·.map (·.getNat))) : Term)
#eval rows [1, 2] [] [3]

-- fails
def incomplete : Syntax → Nat
  | `($_ + $_) => 1

-- fails
def wrongKind (c : Command) : MacroM Term := `($c + 1)

-- fails
def unbound : MacroM Term := ``(fun x => x + y)

-- fails
@[macro Lean.Parser.Term.app] def notAMacro := 1

-- fails
elab "early" : term => sorry
