/-! The further tactics that are macros. -/

namespace Lean.Parser.Tactic

/-- `rewrite`, and then a cheap attempt at `rfl`. -/
macro (name := rwSeq) "rw" c:optConfig rules:rwRuleSeq l:(location)? : tactic =>
  `(tactic| (rewrite $c:optConfig $rules:rwRuleSeq $[$l:location]?; try with_reducible rfl))

macro "rwa" rules:rwRuleSeq l:(location)? : tactic => `(tactic| (rw $rules:rwRuleSeq $[$l:location]?; assumption))

/-- `rw` that unfolds definitions to find an occurrence. -/
macro "erw" rules:rwRuleSeq l:(location)? : tactic =>
  `(tactic| rw (transparency := .default) $rules:rwRuleSeq $[$l:location]?)

macro_rules | `(tactic| trivial) => `(tactic| decide)
macro_rules | `(tactic| trivial) => `(tactic| contradiction)
macro_rules | `(tactic| trivial) => `(tactic| assumption)

syntax "by_cases " (atomic(ident " : "))? term : tactic
macro_rules
  | `(tactic| by_cases $h:ident : $p) =>
    `(tactic| open Classical in refine dite $p (fun $h:ident => ?pos) (fun $h:ident => ?neg))
  | `(tactic| by_cases $p:term) => `(tactic| by_cases h : $p)

syntax "funext" (ppSpace colGt term:max)* : tactic
-- The theorem comes later in the library, so it is named absolutely and looked up on use.
set_option hygiene false in
macro_rules
  | `(tactic| funext) => `(tactic| repeat (apply _root_.funext; intro))
  | `(tactic| funext $x) => `(tactic| (apply _root_.funext; intro $x:term))
  | `(tactic| funext $x $y $more*) => `(tactic| (funext $x; funext $y $more*))

/-- `decide`. No compiled code is trusted, so the kernel evaluates here too. -/
macro (name := nativeDecide) "native_decide" : tactic => `(tactic| decide +native)

macro "and_intros" : tactic => `(tactic| repeat' refine And.intro ?_ ?_)

/-- Runs the first alternative that closes the main goal. -/
syntax "solve" withPosition((ppDedent(ppLine) colGe "| " tacticSeq)+) : tactic
macro_rules | `(tactic| solve $[| $options]*) => `(tactic| focus first $[| ($options); done]*)

macro "repeat1' " t:tacticSeq : tactic => `(tactic| (any_goals (($t); repeat' $t)))

macro "ext1" patterns:(ppSpace colGt rintroPat)* : tactic => `(tactic| ext $patterns:rintroPat* : 1)

macro "rfl'" : tactic => `(tactic| with_unfolding_all rfl)

macro "have'" d:letDecl : tactic => `(tactic| refine' no_implicit_lambda% have $d:letDecl; ?_)
macro "let'" d:letDecl : tactic => `(tactic| refine' no_implicit_lambda% let $d:letDecl; ?_)

/-- Makes every proposition decidable for the tactics that follow. -/
macro "classical" t:tacticSeq : tactic => `(tactic| open scoped Classical in $t)

/-- A branch of `if`: tactics that close it, or a hole that leaves it as a goal. -/
syntax ifBranch := Term.hole <|> Term.syntheticHole <|> tacticSeq

syntax (name := tacDepIfThenElse) "if " binderIdent " : " term " then " ifBranch " else " ifBranch : tactic
syntax (name := tacIfThenElse) "if " term " then " ifBranch " else " ifBranch : tactic

/-- Works on the main goal as the branch says, and moves on to the next. -/
syntax "if_branch% " ifBranch : tactic

macro_rules
  | `(tactic| if_branch% $t:tacticSeq) => `(tactic| · $t)
  | `(tactic| if_branch% $_:hole) => `(tactic| rotate_left)
  | `(tactic| if_branch% $_:syntheticHole) => `(tactic| rotate_left)

macro_rules
  | `(tactic| if $h:ident : $c then $yes else $no) =>
    `(tactic| focus (by_cases $h:ident : $c; (if_branch% $yes); (if_branch% $no)))
  | `(tactic| if _ : $c then $yes else $no) => `(tactic| if h : $c then $yes else $no)
  | `(tactic| if $c then $yes else $no) => `(tactic| if h : $c then $yes else $no)

end Lean.Parser.Tactic

/-- Makes definitions irreducible to the end of the section. -/
macro "seal " names:(ppSpace colGt ident)+ : command => `(attribute [local irreducible] $names:ident*)

/-- Lets irreducible definitions unfold to the end of the section. -/
macro "unseal " names:(ppSpace colGt ident)+ : command => `(attribute [local semireducible] $names:ident*)
