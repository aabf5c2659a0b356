/-! The syntax of the simplifier's tactics. -/

namespace Lean.Parser.Tactic

syntax discharger := atomic(" (" (&"discharger" <|> &"disch")) " := " withoutPosition(tacticSeq) ")"

syntax simpLemma := (simpPre <|> simpPost)? unicode("← ", "<- ")? term
syntax simpErase := "-" term:max
syntax simpStar := "*"
syntax simpArgs := " [" withoutPosition((simpStar <|> simpErase <|> simpLemma),*,?) "]"

/-- Rewrites with the `@[simp]` lemmas and the listed ones, until none applies. -/
syntax (name := simp) "simp" optConfig (discharger)? (&" only")?
  (" [" withoutPosition((simpStar <|> simpErase <|> simpLemma),*,?) "]")? (location)? : tactic

/-- Like `simp`, with only the steps that hold by definition. -/
syntax (name := dsimp) "dsimp" optConfig (discharger)? (&" only")?
  (" [" withoutPosition((simpErase <|> simpLemma),*,?) "]")? (location)? : tactic

/-- Simplifies the hypotheses with each other, and the goal with all of them. -/
syntax (name := simpAll) "simp_all" optConfig (discharger)? (&" only")?
  (" [" withoutPosition((simpErase <|> simpLemma),*,?) "]")? : tactic

/-- Simplifies the goal and a proof, which must then fit. -/
syntax (name := simpa) "simpa" optConfig (discharger)? (&" only")? (simpArgs)? (" using " term)? : tactic

/-! With `?`, a tactic reports the lemmas that it used. With `!`, it unfolds any function whose `match` reduces. -/

syntax (name := simpTrace) "simp?" optConfig (discharger)? (&" only")? (simpArgs)? (location)? : tactic
syntax (name := dsimpTrace) "dsimp?" optConfig (discharger)? (&" only")? (simpArgs)? (location)? : tactic
syntax (name := simpAllTrace) "simp_all?" optConfig (discharger)? (&" only")? (simpArgs)? : tactic
syntax (name := simpAutoUnfold) "simp!" optConfig (discharger)? (&" only")? (simpArgs)? (location)? : tactic
syntax (name := dsimpAutoUnfold) "dsimp!" optConfig (discharger)? (&" only")? (simpArgs)? (location)? : tactic
syntax (name := simpAllAutoUnfold) "simp_all!" optConfig (discharger)? (&" only")? (simpArgs)? : tactic

/-- Replaces functions by their definitions, as those were written. -/
syntax (name := unfold) "unfold" (ppSpace colGt ident)+ (location)? : tactic

/-- Replaces constants by their definitions, as the kernel has them. -/
syntax (name := delta) "delta" (ppSpace colGt ident)+ (location)? : tactic

/-- Makes a goal for each branch of an `if` or a `match`. -/
syntax (name := split) "split" (ppSpace colGt term)? (location)? : tactic

/-! Casts. -/

/-- Moves casts outwards, and removes them from both sides of a relation. -/
syntax (name := normCast0) "norm_cast0" (location)? : tactic

/-- Moves casts inwards. -/
syntax (name := pushCast) "push_cast" optConfig (discharger)? (&" only")? (simpArgs)? (location)? : tactic

syntax (name := modCast) "mod_cast " term : term

macro "norm_cast" place:(location)? : tactic => `(tactic| norm_cast0 $[$place]? <;> try trivial)
macro "exact_mod_cast " e:term : tactic => `(tactic| exact mod_cast $e)
macro "assumption_mod_cast" : tactic => `(tactic| norm_cast0 at * <;> assumption)

end Lean.Parser.Tactic
