//! The tactics that run the simplifier on a goal: `simp`, `dsimp`, `simp_all`, `simpa` and their `?` forms.

use super::engine::Simplifier;
use super::outcome::Outcome;
use super::rule::Usage;
use super::settings::{Options, Settings, facts_of, origin_of};
use crate::goals::{hypothesis, on_main_goal};
use crate::location::{Location, change_hypothesis, replace_hypothesis, replace_target};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(super) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    for kind in [kind!("Tactic.simp"), kind!("Tactic.dsimp"), kind!("Tactic.simpAll")] {
        tactics.insert(kind, simp);
        tactics.insert(kind.append_after("Trace"), simp);
        tactics.insert(kind.append_after("AutoUnfold"), simp);
    }
    tactics.insert(kind!("Tactic.simpa"), simpa);
}

/// All of these tactics have the same parts. The keyword tells them apart, with `?` or `!` at its end.
fn simp(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [keyword, config, discharger, only, list, location] = syntax.parts();
    let keyword = keyword.atom_text().unwrap_or_default();
    let tactic = keyword.trim_end_matches(['?', '!']);
    on_main_goal(elab, |elab, goal| {
        let options =
            Options { contextual: tactic == "simp_all", auto_unfold: keyword.ends_with('!'), ..Options::default() };
        let settings = Settings::read_over(elab, goal, options, [config, discharger, only, list])?;
        let mut simplifier = Simplifier::new(elab, settings);
        simplifier.mode.is_definitional = tactic == "dsimp";
        let remaining = if tactic == "simp_all" {
            simplifier.simplify_all(goal)?
        } else {
            simplifier.restate_each(goal, location, Simplifier::run)?
        };
        if remaining == Some(goal) && simplifier.settings.options.fail_if_unchanged {
            return Err(if tactic == "simp_all" {
                fail!["simp_all made no progress"]
            } else {
                fail!["`", tactic.to_owned(), "` made no progress"]
            });
        }
        if keyword.ends_with('?') {
            simplifier.suggest(tactic, syntax, location);
        }
        Ok(remaining.into_iter().collect())
    })
}

fn simpa(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, config, discharger, only, list, using] = syntax.parts();
    on_main_goal(elab, |elab, goal| {
        let settings = Settings::read(elab, goal, [config, discharger, only, list])?;
        let first_hole = elab.mctx.count();
        let given = match using.is_present() {
            true => Some(elab.with_synthesis(Postponement::Forbid, |elab| elab.elab(using.last(), None))?),
            false => elab.lctx.find(name!("this")).map(|entry| entry.local.expr()),
        };
        let mut holes = given.as_ref().map_or_else(Vec::new, |proof| elab.unassigned_mvars(proof));
        holes.retain(|hole| hole.0 >= first_hole);
        let mut simplifier = Simplifier::new(elab, settings);
        let Some(goal) = simplifier.simplify_target(goal, Simplifier::run)? else { return Ok(Vec::new()) };
        if let Some(given) = given {
            let stated = simplifier.elab.infer(&given)?;
            simplifier.settings.erased.extend(given.as_local().as_ref().map(origin_of));
            let (outcome, target) = (simplifier.run(&stated)?, elab.goal_type(goal));
            let proof = outcome.forward(&stated, &given);
            if outcome.as_truth() == Some(false) {
                return close_by_absurdity(elab, goal, &proof).map(|()| holes);
            }
            if elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(&outcome.term, &target))? {
                elab.assign(goal, proof);
                return Ok(holes);
            }
            if using.is_present() {
                return Err(fail![
                    "Type mismatch: After simplification, term",
                    Piece::indented(&given),
                    "\n has type",
                    Piece::indented(&outcome.term),
                    "\nbut is expected to have type",
                    Piece::indented(&target)
                ]);
            }
        }
        let assumption = quote!(elab.quoter(), tactic, "assumption")?;
        crate::evaluate::run_on(elab, goal, |elab| crate::evaluate::evaluate(elab, &assumption))
    })
}

fn close_by_absurdity(elab: &mut Elab, goal: MVarId, absurdity: &Expr) -> Result<()> {
    let target = elab.goal_type(goal);
    let elimination = Expr::constant(name!("False.elim"), [elab.universe_of(&target)?]);
    elab.assign(goal, elimination.apply([&target, absurdity]));
    Ok(())
}

/// The goal with `outcome` for its target. It is the same goal if nothing changed.
fn restate_target(elab: &mut Elab, goal: MVarId, outcome: Outcome) -> Result<MVarId> {
    match outcome.proof {
        _ if outcome.term == elab.goal_type(goal) => Ok(goal),
        Some(proof) => replace_target(elab, goal, outcome.term, &proof),
        None => Ok(elab.restate(goal, outcome.term)),
    }
}

/// The goal in which a hypothesis, or else the target, has become what `step` makes of it.
pub(super) fn restate_at(
    elab: &mut Elab,
    goal: MVarId,
    place: Option<&Local>,
    step: impl FnOnce(&mut Elab, &Expr) -> Result<Outcome>,
) -> Result<MVarId> {
    let Some(hypothesis) = place else {
        let target = elab.goal_type(goal);
        return step(elab, &target).and_then(|outcome| restate_target(elab, goal, outcome));
    };
    let stated = elab.instantiate(hypothesis.ty());
    let outcome = step(elab, &stated)?;
    let Some(equation) = &outcome.proof else { return Ok(change_hypothesis(elab, goal, hypothesis, outcome.term)?.1) };
    let transport = Expr::constant(name!("Eq.mp"), [elab.universe_of(&stated)?]);
    let value = transport.apply([&stated, &outcome.term, equation, hypothesis.as_ref()]);
    Ok(replace_hypothesis(elab, goal, hypothesis, outcome.term, &value)?.1)
}

/// The hypotheses that are proofs and that nothing depends on.
pub(super) fn independent_facts(elab: &mut Elab, goal: MVarId) -> Result<Vec<Local>> {
    let (mut facts, lctx, target) = (facts_of(elab, goal)?, elab.goal_context(goal), elab.goal_type(goal));
    facts.retain(|fact| {
        let fact = std::slice::from_ref(fact);
        elab.with_dependents(&lctx, fact).len() == 1 && !elab.depends_on(&target, fact)
    });
    Ok(facts)
}

/// A hypothesis, and what it says by now.
struct Restatement {
    hypothesis: Local,
    statement: Expr,
    proof: Expr,
}

/// Adds the new statements at the end, except for `True`, and drops the old hypotheses where possible.
fn exchange(elab: &mut Elab, mut goal: MVarId, changes: &[Restatement]) -> Result<MVarId> {
    let lctx = elab.goal_context(goal);
    for change in changes.iter().filter(|change| !change.statement.is_const(name!("True"))) {
        goal = elab.assert(goal, lctx.name_of(&change.hypothesis), change.statement.clone(), &change.proof)?.1;
    }
    Ok(changes.iter().rev().fold(goal, |goal, change| elab.clear(goal, &change.hypothesis).unwrap_or(goal)))
}

type Step<S> = fn(&mut S, &Expr) -> Result<Outcome>;

/// These return the goal that remains, which is the given one if nothing changed.
impl Simplifier<'_> {
    fn simplify_target(&mut self, goal: MVarId, step: Step<Self>) -> Result<Option<MVarId>> {
        let target = self.elab.goal_type(goal);
        let outcome = step(self, &target)?;
        let mut evidence = outcome.evidence(&target);
        if let Some([_, a, b]) = outcome.term.app_of(name!("Eq")).filter(|_| self.mode.is_definitional)
            && self.with_frozen_mvars(|this| this.matches(a, b))?
        {
            evidence = Some(self.elab.eq_refl(a)?);
        }
        let Some(evidence) = evidence else { return restate_target(self.elab, goal, outcome).map(Some) };
        self.elab.assign(goal, evidence);
        Ok(None)
    }

    /// Simplifies `statement` without the rules that come from `hypothesis`.
    fn simplify_hypothesis(&mut self, hypothesis: &Local, statement: &Expr, step: Step<Self>) -> Result<Outcome> {
        self.settings.erased.push(origin_of(hypothesis));
        let outcome = step(self, statement);
        self.settings.erased.pop();
        outcome
    }

    pub fn restate_each(&mut self, mut goal: MVarId, location: &Syntax, step: Step<Self>) -> Result<Option<MVarId>> {
        let location = Location::of(location);
        let mut hypotheses = if location.everywhere { independent_facts(self.elab, goal)? } else { Vec::new() };
        for written in &location.hypotheses {
            hypotheses.push(hypothesis(self.elab, written)?);
        }
        let (mut proved, mut restated) = (Vec::new(), Vec::new());
        for hypothesis in hypotheses {
            let stated = self.elab.instantiate(hypothesis.ty());
            let outcome = match self.elab.is_proposition(&stated)? {
                true => self.simplify_hypothesis(&hypothesis, &stated, step)?,
                false => Outcome::definitional(self.simplify_definitionally(&stated)?),
            };
            let proof = outcome.forward(&stated, hypothesis.as_ref());
            match outcome.as_truth() {
                Some(false) => return close_by_absurdity(self.elab, goal, &proof).map(|()| None),
                None if outcome.term == stated => {}
                None if outcome.proof.is_none() => restated.push((hypothesis, outcome.term)),
                _ => proved.push(Restatement { hypothesis, statement: outcome.term, proof }),
            }
        }
        if location.target {
            let Some(next) = self.simplify_target(goal, step)? else { return Ok(None) };
            goal = next;
        }
        goal = exchange(self.elab, goal, &proved)?;
        // Newest first, since restating a hypothesis renews those after it.
        restated.sort_by_key(|(hypothesis, _)| std::cmp::Reverse(hypothesis.id()));
        restated.dedup_by(|a, b| a.0 == b.0);
        for (hypothesis, statement) in restated {
            goal = change_hypothesis(self.elab, goal, &hypothesis, statement)?.1;
        }
        Ok(Some(goal))
    }

    /// Simplifies the hypotheses with each other until none changes, and the target with all of them.
    fn simplify_all(&mut self, mut goal: MVarId) -> Result<Option<MVarId>> {
        for fact in facts_of(self.elab, goal)? {
            if !self.settings.rules.iter().any(|rule| rule.usage.origin == origin_of(&fact)) {
                self.settings.add_hypothesis(self.elab, &fact)?;
            }
        }
        let mut entries = Vec::new();
        for hypothesis in independent_facts(self.elab, goal)? {
            let (statement, proof) = (self.elab.instantiate(hypothesis.ty()), hypothesis.expr());
            entries.push(Restatement { hypothesis, statement, proof });
        }
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for entry in &mut entries {
                let outcome = self.simplify_hypothesis(&entry.hypothesis, &entry.statement, Self::run)?;
                let proof = outcome.forward(&entry.statement, &entry.proof);
                if outcome.as_truth() == Some(false) {
                    return close_by_absurdity(self.elab, goal, &proof).map(|()| None);
                }
                if outcome.term != entry.statement {
                    let origin = origin_of(&entry.hypothesis);
                    (entry.proof, entry.statement) = (self.elab.with_type_hint(&proof, &outcome.term)?, outcome.term);
                    self.settings.rules.retain(|rule| rule.usage.origin != origin);
                    self.settings.add_proof(self.elab, entry.proof.clone(), Vec::new(), Usage::of(origin))?;
                    has_changed = true;
                }
            }
            let Some(next) = self.simplify_target(goal, Self::run)? else { return Ok(None) };
            goal = next;
        }
        // All from the first change on are added again, so that their order stays.
        let is_kept =
            |entry: &&Restatement| entry.proof.as_local().is_some() && !entry.statement.is_const(name!("True"));
        exchange(self.elab, goal, &entries[entries.iter().take_while(is_kept).count()..]).map(Some)
    }

    /// Shows the call with `only` and the rules that were used.
    fn suggest(&mut self, tactic: &str, call: &Syntax, location: &Syntax) {
        let mut items: Vec<Piece> = Vec::new();
        for &origin in self.used.iter().filter(|&&origin| origin != name!("eq_self") && origin != name!("iff_self")) {
            let is_reversed =
                self.settings.rules.iter().any(|rule| rule.usage.origin == origin && rule.usage.is_reversed);
            let item = match self.settings.spellings.iter().find(|spelling| spelling.0 == origin) {
                Some(_) if tactic == "simp_all" && name!("_hypothesis").is_prefix_of(origin) => continue,
                Some(spelling) => spelling.1.clone(),
                None if origin == name!("reduceIte") || origin == name!("reduceDIte") => format!("↓{origin}").into(),
                None if !self.elab.env.contains(origin) => origin.into(),
                None => {
                    let name = self.elab.shortest_name(origin, &|name| self.elab.lctx.find(name).is_some());
                    format!("{}{name}", if is_reversed { "← " } else { "" }).into()
                }
            };
            items.extend([if items.is_empty() { " [" } else { ", " }.into(), item]);
        }
        items.extend((!items.is_empty()).then(|| "]".into()));
        let mut text = message![format!("Try this:\n  [apply] {tactic} only")];
        text.0.extend(items);
        text.0.extend(location.first().into_iter().flat_map(|location| [" ".into(), location.into()]));
        self.elab.log_info(call, &text);
    }
}
