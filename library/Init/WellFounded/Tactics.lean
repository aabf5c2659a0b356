/-! The tactics that prove that a recursive call is on something smaller. -/

/-- Restates a goal about a well-founded relation by what that means. Termination goals start out so. -/
syntax "clean_wf" : tactic
macro_rules
  | `(tactic| clean_wf) =>
    `(tactic| try simp only [invImage, InvImage, Prod.lex, Nat.lt_wfRel, measure, sizeOfWFRel, WellFoundedRelation.rel,
      sizeOf_nat])

/-- Like `clean_wf`, and simplifies further. -/
syntax "simp_wf" : tactic
macro_rules | `(tactic| simp_wf) => `(tactic| (clean_wf; all_goals try simp))

/-- Proves that one component of a measure decreases. Users can add rules. -/
syntax "decreasing_trivial" : tactic
macro_rules | `(tactic| decreasing_trivial) => `(tactic| simp +zetaDelta <;> omega)
macro_rules | `(tactic| decreasing_trivial) => `(tactic| omega)
macro_rules | `(tactic| decreasing_trivial) => `(tactic| with_reducible exact Nat.sub_succ_lt_self _ _ (by assumption))
macro_rules | `(tactic| decreasing_trivial) => `(tactic| with_reducible exact Nat.lt_succ_self _)
macro_rules | `(tactic| decreasing_trivial) => `(tactic| assumption)

/-- Finds the component of a lexicographic measure that the given tactics show to decrease. -/
syntax "decreasing_component " tacticSeq : tactic
macro_rules
  | `(tactic| decreasing_component $ts) =>
    `(tactic| first
      | (with_reducible apply Prod.Lex.right); decreasing_component $ts
      | (with_reducible apply Prod.Lex.left); decreasing_component $ts
      | (with_reducible apply PSigma.Lex.right); decreasing_component $ts
      | (with_reducible apply PSigma.Lex.left); decreasing_component $ts
      | ($ts); done)

macro "decreasing_with " ts:tacticSeq : tactic =>
  `(tactic| focus first
    | decreasing_component $ts
    | clean_wf; all_goals decreasing_component $ts
    | fail "failed to prove termination, possible solutions:
  - Use `have`-expressions to prove the remaining goals
  - Use `termination_by` to specify a different well-founded relation
  - Use `decreasing_by` to specify your own tactic for discharging this kind of goal")

/-- What proves termination where there is no `decreasing_by`. -/
syntax (name := tacticDecreasing_tactic) "decreasing_tactic" : tactic
macro_rules
  | `(tactic| decreasing_tactic) => `(tactic| decreasing_with first | decreasing_trivial | subst_vars; decreasing_trivial)
