import Init.Simp.Syntax
/-! Conversion mode, in which tactics move to a subterm and change it there.

A goal `| t` stands for `t = ?result`, so whatever only arranges goals is the ordinary tactic. -/

namespace Lean.Parser.Tactic.Conv

syntax convSeq1Indented := sepBy1IndentSemicolon(conv)
syntax convSeqBracketed := "{" withoutPosition(sepByIndentSemicolon(conv)) "}"
syntax convSeq := convSeqBracketed <|> convSeq1Indented

syntax occsWildcard := "*"
syntax occsIndexed := num+
syntax occs := atomic(" (" &"occs") " := " withoutPosition(occsWildcard <|> occsIndexed) ") "

syntax (name := conv) "conv" (" at " ident)? (" in " (occs)? term)? " => " convSeq : tactic

/-- Runs conversion steps on a goal that is an equation already. -/
syntax (name := convTactic) "conv'" " => " convSeq : tactic

/-! Moving. -/

syntax argArg := "@"? "-"? num
syntax (name := arg) "arg " argArg : conv
syntax (name := lhs) "lhs" : conv
syntax (name := rhs) "rhs" : conv
syntax (name := «fun») "fun" : conv
syntax (name := congr) "congr" : conv
syntax (name := ext) "ext" (ppSpace colGt binderIdent)* : conv
syntax (name := pattern) "pattern " (occs)? term : conv

syntax enterPattern := "in " (occs)? term
syntax enterArg := binderIdent <|> argArg <|> enterPattern
syntax (name := enter) "enter" " [" withoutPosition(enterArg,+) "]" : conv

macro "left" : conv => `(conv| lhs)
macro "right" : conv => `(conv| rhs)
macro "args" : conv => `(conv| congr)
macro "intro" names:(ppSpace colGt binderIdent)* : conv => `(conv| ext $names*)

/-! Changing the term. -/

syntax (name := rewrite) "rewrite" optConfig rwRuleSeq : conv
syntax (name := simp) "simp" optConfig (discharger)? (&" only")? (simpArgs)? : conv
syntax (name := dsimp) "dsimp" optConfig (discharger)? (&" only")? (simpArgs)? : conv
syntax (name := unfold) "unfold" (ppSpace colGt ident)+ : conv
syntax (name := delta) "delta" (ppSpace colGt ident)+ : conv
syntax (name := change) "change " term : conv
syntax (name := whnf) "whnf" : conv
syntax (name := reduce) "reduce" : conv
syntax (name := zeta) "zeta" : conv

macro "rw" options:optConfig rules:rwRuleSeq : conv => `(conv| rewrite $options:optConfig $rules:rwRuleSeq)
macro "erw" rules:rwRuleSeq : conv => `(conv| rewrite (transparency := .default) $rules:rwRuleSeq)
macro "simp_match" : conv => `(conv| simp only)

/-! Control. -/

/-- Leaves the term as it is, and goes on to the next goal. -/
syntax (name := skip) "skip" : conv
syntax (name := nestedConv) convSeqBracketed : conv
syntax (name := paren) "(" withoutPosition(convSeq) ")" : conv
syntax (name := first) "first " withPosition((ppDedent(ppLine) colGe "| " convSeq)+) : conv

/-- Runs the steps, and then returns to the present term. -/
syntax (name := convConvSeq) "conv" " => " convSeq : conv

/-- Runs tactics on the goal as an equation. -/
syntax (name := nestedTactic) "tactic" " => " tacticSeq : conv

/-- Runs tactics on the goals as they are. -/
syntax (name := nestedTacticCore) "tactic'" " => " tacticSeq : conv

macro "rfl" : conv => `(conv| skip)
macro "done" : conv => `(conv| tactic' => done)
macro "trace_state" : conv => `(conv| tactic' => trace_state)
macro "apply " e:term : conv => `(conv| tactic => apply $e)
macro cdotTk steps:convSeq : conv => `(conv| { ($steps) })
macro "focus " steps:convSeq : conv => `(conv| tactic' => focus conv' => $steps)
macro "all_goals " steps:convSeq : conv => `(conv| tactic' => all_goals conv' => $steps)
macro "any_goals " steps:convSeq : conv => `(conv| tactic' => any_goals conv' => $steps)
macro "fail_if_success " steps:convSeq : conv => `(conv| tactic' => fail_if_success conv' => $steps)
macro "try " steps:convSeq : conv => `(conv| first | $steps | tactic' => skip)
macro:1 a:conv " <;> " b:conv:0 : conv => `(conv| focus ($a:conv; all_goals $b:conv))

macro "case " tag:binderIdent names:(ppSpace binderIdent)* " => " steps:convSeq : conv =>
  `(conv| tactic' => case $tag $names* => conv' => { ($steps) })
macro "case' " tag:binderIdent names:(ppSpace binderIdent)* " => " steps:convSeq : conv =>
  `(conv| tactic' => case' $tag $names* => conv' => $steps)
macro "next" names:(ppSpace binderIdent)* " => " steps:convSeq : conv => `(conv| case _ $names* => $steps)

syntax "repeat " convSeq : conv
macro_rules | `(conv| repeat $steps) => `(conv| try (($steps); repeat $steps))

end Lean.Parser.Tactic.Conv
