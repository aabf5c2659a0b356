/-! The syntax of the built-in tactics for rewriting, equations, patterns and decision procedures. -/

namespace Lean.Parser.Tactic

/-! Where a tactic acts, and its options. -/

syntax locationWildcard := " *"
syntax locationType := unicode("⊢", "|-")
syntax locationHyp := (ppSpace colGt (term:max <|> locationType))+
syntax location := withPosition(ppGroup(" at" (locationWildcard <|> locationHyp)))

syntax posConfigItem := " +" noWs ident
syntax negConfigItem := " -" noWs ident
syntax valConfigItem := atomic(" (" notFollowedBy(&"discharger" <|> &"disch") ident " := ") withoutPosition(term) ")"
syntax configItem := posConfigItem <|> negConfigItem <|> valConfigItem
syntax optConfig := (colGt configItem)*

/-! Rewriting and restating. -/

syntax rwRule := unicode("← ", "<- ")? term
syntax rwRuleSeq := " [" withoutPosition(rwRule,*,?) "]"
syntax (name := rewriteSeq) "rewrite" optConfig rwRuleSeq (location)? : tactic

syntax (name := change) "change " term (location)? : tactic

syntax generalizeArg := atomic(ident " : ")? term:51 " = " ident
syntax (name := generalize) "generalize " generalizeArg,+ (location)? : tactic

/-! Using hypotheses. -/

syntax (name := specialize) "specialize " term : tactic
syntax (name := contradiction) "contradiction" : tactic
syntax (name := injection) "injection " term (" with" (ppSpace colGt binderIdent)+)? : tactic
syntax (name := injections) "injections" (ppSpace colGt binderIdent)* : tactic
syntax (name := substVars) "subst_vars" : tactic
syntax (name := substEqs) "subst_eqs" : tactic
syntax (name := replace) "replace" letDecl : tactic
syntax (name := exposeNames) "expose_names" : tactic
syntax (name := rename) "rename " term " => " ident : tactic

/-! Proving goals. -/

syntax (name := left) "left" : tactic
syntax (name := right) "right" : tactic
syntax (name := decide) "decide" optConfig : tactic
syntax (name := omega) "omega" optConfig : tactic
syntax (name := falseOrByContra) "false_or_by_contra" : tactic
syntax (name := applyAssumption) "apply_assumption" : tactic
syntax (name := solveByElim) "solve_by_elim" (" [" term,* "]")? : tactic

/-! Equations and other relations. -/

syntax (name := congr) "congr" (ppSpace num)? : tactic
syntax (name := acRfl) "ac_rfl" : tactic
syntax (name := symm) "symm" (location)? : tactic

/-! Patterns that take hypotheses apart. -/

syntax rcasesPatMed := sepBy1(rcasesPat, " | ")
syntax rcasesPatLo := rcasesPatMed (" : " term)?
syntax (name := rcasesPat.one) ident : rcasesPat
syntax (name := rcasesPat.ignore) "_" : rcasesPat
syntax (name := rcasesPat.clear) "-" : rcasesPat
syntax (name := rcasesPat.explicit) "@" noWs rcasesPat : rcasesPat
syntax (name := rcasesPat.tuple) "⟨" withoutPosition(rcasesPatLo,*,?) "⟩" : rcasesPat
syntax (name := rcasesPat.paren) "(" withoutPosition(rcasesPatLo) ")" : rcasesPat
syntax (name := rintroPat.one) rcasesPat : rintroPat
syntax (name := rintroPat.binder) (priority := high) "(" rintroPat+ (" : " term)? ")" : rintroPat

syntax (name := rcases) "rcases " elimTarget,* (" with " rcasesPatLo)? : tactic
syntax (name := obtain) "obtain" (ppSpace rcasesPatMed)? (" : " term)? (" := " term,+)? : tactic
syntax (name := rintro) "rintro" (ppSpace colGt rintroPat)+ (" : " term)? : tactic
syntax (name := ext) "ext" (ppSpace colGt rintroPat)* (" : " num)? : tactic

/-! Following the definition of a function. -/

syntax (name := funInduction) "fun_induction " term (" generalizing" (ppSpace colGt term:max)+)? (inductionAlts)? : tactic
syntax (name := funCases) "fun_cases " term (inductionAlts)? : tactic

/-! Control. -/

syntax (name := iterate) "iterate" (ppSpace num)? ppSpace tacticSeq : tactic

/-! Checks of the proof state. `~` compares by unfolding, `ₛ` and `ₐ` literally. -/

syntax equal := " = " <|> " =~ " <|> " =ₛ " <|> " =ₐ "
syntax colon := " : " <|> " :~ " <|> " :ₛ " <|> " :ₐ "
syntax colonEq := " := " <|> " :=~ " <|> " :=ₛ " <|> " :=ₐ "
syntax (name := guardTarget) "guard_target" equal term : tactic
syntax (name := guardExpr) "guard_expr " term:51 equal term : tactic
syntax (name := guardHyp) "guard_hyp " term:max (colon term)? (colonEq term)? : tactic
syntax (name := guardExprCmd) "#guard_expr " term:51 equal term : command

end Lean.Parser.Tactic

syntax (name := Lean.Parser.Attr.ext) "ext" (" (" ident " := " ident ")")* (ppSpace prio)? : attr
