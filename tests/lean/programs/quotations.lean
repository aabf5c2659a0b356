open Lean

def describe : Syntax → String
  | `($_:num) => "number"
  | whole@`($f $args*) => s!"{whole.getNumArgs} parts: {f.raw.getId} of {args.size}"
  | `([$[($firsts, $_)],*]) => s!"{firsts.size} pairs"
  | `(let $_:ident $[: $type]? := $_; $_) => s!"typed: {type.isSome}"
  | _ => "other"

#eval Unhygienic.run do
--^ information: ["number", "2 parts: f of 2", "2 pairs", "other", "typed: true"]
  return [← `(1), ← `($(mkIdent `f) 1 2), ← `([(1, 2), (3, 4)]), ← `([1]), ← `(let x : Nat := 1; x)].map (describe ·.raw)

def sameNumber : Syntax → Syntax → Bool
  | `($a:num), `($b:num) => a.getNat == b.getNat
  | _, _ => false
#eval sameNumber (Syntax.mkNumLit "0x10") (Syntax.mkNumLit "16")
--^ information: true

macro "nested " n:num : term => do `($(← `($n + 1)) * $(quote (n.getNat, "s")).1)
#eval nested 3
--^ information: 12

macro "apart" : term => do
  let x ← withFreshMacroScope `(x)
  let y ← withFreshMacroScope `(x)
  `((fun $x $y => $x) 1 2)
#eval apart
--^ information: 1

macro "recovered" : term =>
  try Macro.throwError "lost" catch
    | .error _ text => pure (quote text)
    | other => throw other
#eval recovered
--^ information: "lost"

syntax "rows " ("[" num,* "]")* : term
macro_rules | `(rows $[[$[$cells],*]]*) => pure (quote (cells.map (·.map (·.getNat))) : Term)
#eval rows [1, 2] [] [3]
--^ information: #[#[1, 2], #[], #[3]]

-- fails
def incomplete : Syntax → Nat
--^ error: Missing cases: a `match` on syntax must end in an alternative that matches everything
  | `($_ + $_) => 1

-- fails
def wrongKind (c : Command) : MacroM Term := `($c + 1)
--^ error: Application type mismatch: The argument
--|   c
--| has type
--|   Command
--| but is expected to have type
--|   TSyntax `term
--| in the application
--|   Captured.ofTree [`term] c

-- fails
def unbound : MacroM Term := ``(fun x => x + y)
--^ error: Unknown identifier `y` at quotation precheck

-- fails
@[macro Lean.Parser.Term.app] def notAMacro := 1
--^ error: `[macro]` needs a `Lean.Macro`, but `notAMacro` has type
--|   Nat

-- fails
elab "early" : term => sorry
--^ error: an elaborator needs `import Lean` at the top of the file

-- A group is a typed tree, so a separated list of groups knows its separator.
macro "total! " entries:(ident " : " term),* : term =>
  entries.getElems.foldlM (fun sum entry => `($sum + $(⟨entry.raw[2]⟩))) (Lean.quote 0)
#guard (total! a : 1, b : 2) = 3
