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
syntax (name := rename) "rename " term " => " ident : tactic

/-! Proving goals. -/

syntax (name := left) "left" : tactic
syntax (name := right) "right" : tactic
syntax (name := decide) "decide" optConfig : tactic

end Lean.Parser.Tactic
