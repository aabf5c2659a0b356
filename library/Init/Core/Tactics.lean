/-! The tactics that are macros over the built-in ones. -/

namespace Lean.Parser.Tactic

macro "sorry" : tactic => `(tactic| exact sorry)
macro "admit" : tactic => `(tactic| exact sorry)

macro "try " t:tacticSeq : tactic => `(tactic| first | $t | skip)

/-- Runs the tactics until they fail. Expansion is lazy, so the recursion ends with that failure. -/
syntax "repeat " tacticSeq : tactic
macro_rules | `(tactic| repeat $t) => `(tactic| first | ($t); repeat $t | skip)

/-- Like `repeat`, on all goals and on those that arise from them. -/
syntax "repeat' " tacticSeq : tactic
macro_rules | `(tactic| repeat' $t) => `(tactic| all_goals first | ($t); repeat' $t | skip)

/-- Runs the second tactic on each goal that the first makes of the main goal. -/
macro:1 first:tactic " <;> " second:tactic:2 : tactic => `(tactic| focus ($first:tactic; all_goals $second:tactic))

macro "stop" tacticSeq : tactic => `(tactic| repeat sorry)

macro "next" names:(ppSpace binderIdent)* " => " t:tacticSeq : tactic => `(tactic| case _ $names* => $t)

macro "unhygienic " t:tacticSeq : tactic => `(tactic| set_option tactic.hygienic false in $t)

/-- `refine`, with the last hole as the first goal. -/
macro "refine_lift " e:term : tactic => `(tactic| focus (refine no_implicit_lambda% $e; rotate_right))

macro "have" d:letDecl : tactic => `(tactic| refine_lift have $d:letDecl; ?_)
macro "haveI" d:letDecl : tactic => `(tactic| refine_lift haveI $d:letDecl; ?_)
macro "let" d:letDecl : tactic => `(tactic| refine_lift let $d:letDecl; ?_)
macro "letI" d:letDecl : tactic => `(tactic| refine_lift letI $d:letDecl; ?_)
macro "let " &"rec " d:letRecDecls : tactic => `(tactic| refine_lift let rec $d:letRecDecls; ?_)
macro "suffices " d:sufficesDecl : tactic => `(tactic| refine_lift suffices $d:sufficesDecl; ?_)

macro "nomatch " values:term,+ : tactic => `(tactic| exact nomatch $values,*)
macro "nofun" : tactic => `(tactic| exact nofun)
macro "exfalso" : tactic => `(tactic| refine False.elim ?_)
macro "infer_instance" : tactic => `(tactic| exact inferInstance)

/-- Proves `a ~ a` for a reflexive relation. Users can add rules. -/
syntax "rfl" : tactic
macro_rules | `(tactic| rfl) => `(tactic| apply_rfl)
macro_rules | `(tactic| rfl) => `(tactic| apply HEq.rfl)
macro_rules | `(tactic| rfl) => `(tactic| eq_refl)

/-- Tries some cheap ways to close the goal. Users can add rules. -/
syntax "trivial" : tactic
macro_rules | `(tactic| trivial) => `(tactic| apply And.intro <;> trivial)
macro_rules | `(tactic| trivial) => `(tactic| apply True.intro)
macro_rules | `(tactic| trivial) => `(tactic| rfl)
macro_rules | `(tactic| trivial) => `(tactic| assumption)

macro "exists " witnesses:term,+ : tactic => `(tactic| (refine ⟨$witnesses,*, ?_⟩; try trivial))

end Lean.Parser.Tactic
