//! Backward search through the hypotheses, and `false_or_by_contra`.

use crate::apply::{apply, elab_for_apply};
use crate::decide::close_by_absurdity;
use crate::goals::{failure, intro_named, on_main_goal};
use crate::location::visible_hypotheses;
use hygge_elaborator::prelude::*;

/// How many lemmas `solve_by_elim` applies on one path.
const SEARCH_DEPTH: usize = 6;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.falseOrByContra"), |elab, _| {
        on_main_goal(elab, |elab, goal| Ok(vec![by_contradiction(elab, goal)?]))
    });
    registry.tactics.insert(kind!("Tactic.applyAssumption"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            for fact in facts(elab, goal)? {
                if let Some(goals) = elab.optional(|elab| apply(elab, goal, &fact))? {
                    return Ok(goals);
                }
            }
            Err(failure("apply_assumption", message!["no hypothesis applies"], goal))
        })
    });
    registry.tactics.insert(kind!("Tactic.solveByElim"), |elab, syntax| {
        let mut lemmas: Vec<Syntax> = syntax.last().parts::<2>()[1].elements().cloned().collect();
        lemmas.extend([name!("rfl"), name!("trivial"), name!("And.intro")].map(Syntax::global));
        on_main_goal(elab, |elab, goal| {
            let found = elab.optional(|elab| solve(elab, &[(goal, SEARCH_DEPTH)], &lemmas))?;
            found.map(|()| Vec::new()).ok_or_else(|| failure("solve_by_elim", message!["no proof was found"], goal))
        })
    });
}

/// The hypotheses that are proofs, with each equation both ways.
fn facts(elab: &mut Elab, goal: MVarId) -> Result<Vec<Expr>> {
    let mut facts = Vec::new();
    for local in visible_hypotheses(elab, goal) {
        if elab.is_proposition(local.ty())? {
            facts.push(local.expr());
            if elab.as_equation(local.ty())?.is_some() {
                facts.push(elab.call(name!("Eq.symm"), &[local.as_ref()])?);
            }
        }
    }
    Ok(facts)
}

/// Solves all `goals`, each within its depth, backtracking over the choices made for earlier ones.
fn solve(elab: &mut Elab, goals: &[(MVarId, usize)], lemmas: &[Syntax]) -> Result<()> {
    let Some((&(goal, depth), rest)) = goals.split_first() else { return Ok(()) };
    if elab.mctx.is_assigned(goal) {
        return solve(elab, rest, lemmas);
    }
    let (depth, count) = (depth.checked_sub(1).ok_or(Error::Unsupported)?, elab.goal_type(goal).pi_binders().count());
    let (_, goal) = intro_named(elab, goal, count, &[], true)?;
    elab.lctx = elab.goal_context(goal);
    let mut candidates = facts(elab, goal)?;
    for lemma in lemmas {
        candidates.push(elab_for_apply(elab, lemma)?);
    }
    for candidate in candidates {
        let attempt = |elab: &mut Elab| {
            let new = elab.in_goal(goal, |elab| apply(elab, goal, &candidate))?;
            let goals: Vec<_> = new.into_iter().map(|new| (new, depth)).chain(rest.iter().copied()).collect();
            hygge_limits::nested(|| solve(elab, &goals, lemmas))
        };
        if elab.optional(attempt)?.is_some() {
            return Ok(());
        }
    }
    Err(Error::Unsupported)
}

/// Makes the goal `False`, with its premises and the negation of its conclusion as hypotheses.
pub(crate) fn by_contradiction(elab: &mut Elab, goal: MVarId) -> Result<MVarId> {
    let (stated, falsity) = (elab.goal_type(goal), Expr::named(name!("False")));
    let target = elab.whnf_at(Transparency::Reducible, &stated)?;
    if target == falsity {
        return Ok(goal);
    }
    if target.as_pi().is_some() || target.head_name() == Some(name!("Not")) {
        let (_, goal) = intro_named(elab, goal, 1, &[], true)?;
        return elab.in_goal(goal, |elab| hygge_limits::nested(|| by_contradiction(elab, goal)));
    }
    if !elab.is_proposition(&stated)? {
        let absurd = elab.sibling(goal, falsity);
        return close_by_absurdity(elab, goal, &Expr::mvar(absurd)).map(|()| absurd);
    }
    let refutation = elab.sibling(goal, Expr::named(name!("Not")).app(&stated).arrow(&falsity));
    let decision = elab.optional(|elab| Ok(elab.synthesize(&Expr::named(name!("Decidable")).app(&stated))?))?.flatten();
    let principle = match decision {
        Some(decision) => Expr::named(name!("Decidable.byContradiction")).apply([&stated, &decision]),
        None => Expr::named(name!("Classical.byContradiction")).app(&stated),
    };
    elab.assign(goal, principle.app(Expr::mvar(refutation)));
    Ok(intro_named(elab, refutation, 1, &[], true)?.1)
}
