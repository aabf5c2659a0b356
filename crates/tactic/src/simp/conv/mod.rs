//! Conversion mode: its goals, and the steps that change the term in focus.
//!
//! A goal is `term = ?result`. Closing it by reflexivity decides what the term has become.

mod navigation;

use super::congruence::{pending_decision, pending_result};
use super::engine::Simplifier;
use super::outcome::Outcome;
use super::settings::Settings;
use super::tactics::restate_at;
use super::unfold::{Unfolder, delta, unfold};
use crate::evaluate::{evaluate, first_success, run_on};
use crate::goals::{goals_message, hypothesis, main_goal, on_main_goal, prune, set_tag, tag_of};
use crate::restate::elab_matching;
use crate::rewrite::rewrite_by_rule;
use hygge_elaborator::prelude::*;

pub(super) fn register(registry: &mut Registry) {
    navigation::register(registry);
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.Conv.conv"), conv);
    for kind in [
        kind!("Tactic.Conv.convSeq"),
        kind!("Tactic.Conv.convTactic"),
        kind!("Tactic.Conv.nestedConv"),
        kind!("Tactic.Conv.nestedTacticCore"),
    ] {
        tactics.insert(kind, |elab, syntax| evaluate(elab, syntax.last()));
    }
    tactics.insert(kind!("Tactic.Conv.convSeq1Indented"), |elab, syntax| sequence(elab, syntax.last()));
    tactics.insert(kind!("Tactic.Conv.paren"), |elab, syntax| evaluate(elab, syntax.parts::<2>()[1]));
    tactics.insert(kind!("Tactic.Conv.convSeqBracketed"), |elab, syntax| {
        let goal = main_goal(elab)?;
        finish(elab, goal, |elab| sequence(elab, syntax.parts::<2>()[1]))
    });
    tactics.insert(kind!("Tactic.Conv.first"), |elab, syntax| {
        first_success(elab, syntax.last().children(), |elab, option| evaluate(elab, option.last()))
    });
    tactics.insert(kind!("Tactic.Conv.nestedTactic"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            let equation = elab.goal_type(goal).strip_annotations().clone();
            let plain = elab.restate(goal, equation);
            run_on(elab, plain, |elab| evaluate(elab, syntax.last()))
        })
    });
    tactics.insert(kind!("Tactic.Conv.skip"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            let (term, _) = sides(elab, goal)?;
            conclude(elab, goal, Outcome::definitional(term)).map(|()| Vec::new())
        })
    });
    tactics.insert(kind!("Tactic.Conv.convConvSeq"), |elab, syntax| {
        change(elab, |elab, goal, term| convert(elab, goal, term, |elab| evaluate(elab, syntax.last())))
    });
    tactics.insert(kind!("Tactic.Conv.rewrite"), rewrite);
    tactics.insert(kind!("Tactic.Conv.simp"), simp);
    tactics.insert(kind!("Tactic.Conv.dsimp"), simp);
    tactics.insert(kind!("Tactic.Conv.unfold"), |elab, syntax| unfold_each(elab, syntax, unfold));
    tactics.insert(kind!("Tactic.Conv.delta"), |elab, syntax| unfold_each(elab, syntax, delta));
    tactics.insert(kind!("Tactic.Conv.change"), |elab, syntax| {
        change(elab, |elab, _, term| elab_matching(elab, syntax.last(), term).map(Outcome::definitional))
    });
    tactics.insert(kind!("Tactic.Conv.whnf"), |elab, _| {
        change(elab, |elab, _, term| Ok(Outcome::definitional(elab.whnf(term)?)))
    });
    tactics.insert(kind!("Tactic.Conv.reduce"), |elab, _| {
        change(elab, |elab, _, term| Ok(Outcome::definitional(elab.normalize(term, false, true)?)))
    });
    tactics.insert(kind!("Tactic.Conv.zeta"), |elab, _| {
        change(elab, |elab, _, term| Ok(Outcome::definitional(without_lets(&elab.instantiate(term)))))
    });
}

fn sequence(elab: &mut Elab, steps: &Syntax) -> Result<()> {
    steps.elements().try_for_each(|step| evaluate(elab, step))
}

fn conv(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, place, pattern, _, steps] = syntax.parts();
    on_main_goal(elab, |elab, goal| {
        let place = place.is_present().then(|| hypothesis(elab, place.last())).transpose()?;
        let next = restate_at(elab, goal, place.as_ref(), |elab, statement| {
            convert(elab, goal, statement, |elab| {
                if pattern.is_present() {
                    navigation::pattern(elab, pattern)?;
                }
                evaluate(elab, steps)
            })
        })?;
        let reflexivity =
            quote!(elab.quoter(), tactic, "first | with_reducible eq_refl | with_reducible apply_rfl | skip")?;
        if place.is_some() { Ok(vec![next]) } else { run_on(elab, next, |elab| evaluate(elab, &reflexivity)) }
    })
}

/// A new goal for `term`, and the holes that stand for its outcome.
struct Focus {
    goal: MVarId,
    result: MVarId,
}

impl Focus {
    /// The result is opaque at first, so that binders can be put around it without changing it.
    fn new(elab: &mut Elab, term: &Expr, tag: Name) -> Result<Self> {
        let ty = elab.infer(term)?;
        let result = elab.new_mvar(ty, MVarKind::Opaque);
        set_tag(elab, result, pending_result());
        let (statement, lctx) = (statement(elab, term, &Expr::mvar(result))?, elab.lctx.clone());
        Ok(Self { goal: elab.new_mvar_in(lctx, statement, MVarKind::Opaque, tag), result })
    }

    fn outcome(&self) -> Outcome {
        Outcome::by(Expr::mvar(self.result), Expr::mvar(self.goal))
    }

    /// The goal, whose result unification may now find.
    fn open(self, elab: &mut Elab) -> MVarId {
        elab.mctx.declaration_mut(self.result).kind = MVarKind::Natural;
        set_tag(elab, self.result, Name::ANONYMOUS);
        self.goal
    }
}

fn statement(elab: &mut Elab, term: &Expr, result: &Expr) -> Result<Expr> {
    Ok(elab.eq(term, result)?.annotate(name!("_lhsGoal")))
}

fn sides(elab: &mut Elab, goal: MVarId) -> Result<(Expr, Expr)> {
    let ty = elab.goal_type(goal);
    elab.as_equation(&ty)?.ok_or_else(|| fail!["Invalid `conv` goal: it is not an equation", Piece::indented(&ty)])
}

/// Closes `goal`, whose term has become that of `outcome`.
fn conclude(elab: &mut Elab, goal: MVarId, outcome: Outcome) -> Result<()> {
    let (_, result) = sides(elab, goal)?;
    match result.as_mvar().filter(|_| !elab.unassigned_mvars(&outcome.term).iter().any(|&id| Expr::mvar(id) == result))
    {
        Some(hole) => elab.assign(hole, outcome.term.clone()),
        None if elab.is_def_eq(&result, &outcome.term)? => {}
        None => return Err(fail!["Invalid `conv` goal: its result is fixed to", Piece::indented(&result)]),
    }
    let proof = outcome.equation(elab)?;
    elab.assign(goal, proof);
    Ok(())
}

/// Runs `work` on `goal`, and leaves the terms that are in focus afterwards as they are.
fn finish(elab: &mut Elab, goal: MVarId, work: impl FnOnce(&mut Elab) -> Result<()>) -> Result<()> {
    let mut remaining = run_on(elab, goal, work)?;
    for &goal in &remaining {
        elab.in_goal(goal, |elab| {
            elab.optional(|elab| {
                let (term, _) = sides(elab, goal)?;
                elab.with_transparency(Transparency::Reducible, |elab| {
                    conclude(elab, goal, Outcome::definitional(term))
                })
            })
        })?;
    }
    remaining.retain(|&goal| !elab.mctx.is_assigned(goal));
    if !remaining.is_empty() {
        return Err(Error::from(goals_message(&remaining)).prefixed("Tactic `conv` failed: There are unsolved goals\n"));
    }
    prune(elab);
    Ok(())
}

/// What the steps of `work` make of `term`.
fn convert(
    elab: &mut Elab,
    parent: MVarId,
    term: &Expr,
    work: impl FnOnce(&mut Elab) -> Result<()>,
) -> Result<Outcome> {
    let (tag, first_hole) = (tag_of(elab, parent), elab.mctx.count());
    let focus = Focus::new(elab, term, tag)?;
    let (result, goal) = (Expr::mvar(focus.result), focus.open(elab));
    finish(elab, goal, work)?;
    // The `Decidable` instances for changed conditions can only be found now.
    for hole in (first_hole..elab.mctx.count()).map(MVarId) {
        let declaration = elab.mctx.declaration(hole).clone();
        if declaration.tag == pending_decision() && !elab.mctx.is_assigned(hole) {
            let class = elab.instantiate(&declaration.ty);
            let instance = elab.in_goal(hole, |elab| elab.synthesize(&class))?;
            elab.assign(hole, instance.ok_or_else(|| fail!["failed to synthesize", Piece::indented(&class)])?);
        }
    }
    Ok(Outcome::by(elab.instantiate(&result), elab.instantiate(&Expr::mvar(goal))))
}

/// The goal in which the term of `goal` has taken one more step.
fn advance(elab: &mut Elab, goal: MVarId, step: Outcome) -> Result<MVarId> {
    let (term, result) = sides(elab, goal)?;
    let rest = statement(elab, &step.term, &result)?;
    let next = elab.sibling(goal, rest);
    let proof = step.then(elab, &term, Outcome::by(result, Expr::mvar(next)))?.equation(elab)?;
    elab.assign(goal, proof);
    Ok(next)
}

fn change(elab: &mut Elab, step: impl FnOnce(&mut Elab, MVarId, &Expr) -> Result<Outcome>) -> Result<()> {
    on_main_goal(elab, |elab, goal| {
        let (term, _) = sides(elab, goal)?;
        let step = step(elab, goal, &term)?;
        Ok(vec![advance(elab, goal, step)?])
    })
}

fn rewrite(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, config, rules] = syntax.parts();
    rules.parts::<2>()[1].elements().try_for_each(|rule| {
        elab.at(rule, |elab| {
            on_main_goal(elab, |elab, goal| {
                let (term, _) = sides(elab, goal)?;
                let rewritten = rewrite_by_rule(elab, goal, &term, rule, config)?;
                let next = advance(elab, goal, Outcome::by(rewritten.result, rewritten.proof))?;
                Ok([vec![next], rewritten.side_goals].concat())
            })
        })
    })
}

fn simp(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [keyword, config, discharger, only, list] = syntax.parts();
    change(elab, |elab, goal, term| {
        let settings = Settings::read(elab, goal, [config, discharger, only, list])?;
        let mut simplifier = Simplifier::new(elab, settings);
        simplifier.mode.is_definitional = syntax.is(kind!("Tactic.Conv.dsimp"));
        let outcome = simplifier.run(term)?;
        if outcome.term == *term && simplifier.settings.options.fail_if_unchanged {
            return Err(fail!["`", keyword.atom_text().unwrap_or_default(), "` made no progress"]);
        }
        Ok(outcome)
    })
}

fn unfold_each(elab: &mut Elab, syntax: &Syntax, unfolder: Unfolder) -> Result<()> {
    syntax.last().children().iter().try_for_each(|name| change(elab, |elab, _, term| unfolder(elab, name, term)))
}

fn without_lets(e: &Expr) -> Expr {
    e.replace(|part, _| {
        let unfolded = match part.kind() {
            ExprKind::Let(binding) => binding.body.instantiate1(&binding.value),
            ExprKind::Free(local) => local.value()?.clone(),
            _ => return None,
        };
        Some(hygge_limits::with_stack(|| without_lets(&unfolded)))
    })
}
