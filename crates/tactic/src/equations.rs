//! Tactics that use the equations among the hypotheses: `injection`, `injections`, `subst_vars` and `subst_eqs`.

use crate::goals::{failure, intro_named, on_main_goal};
use crate::hypotheses::{as_hypothesis, assumption, substitute};
use crate::location::visible_hypotheses;
use hygge_elaborator::prelude::*;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.injection"), |elab, syntax| {
        let [_, term, names] = syntax.parts();
        on_main_goal(elab, |elab, goal| {
            let (equation, goal) = as_hypothesis(elab, goal, term)?;
            let mut names = names.last().children();
            let next = inject(elab, goal, &equation, &mut names)?;
            finish(elab, "injection", next, names)
        })
    });
    registry.tactics.insert(kind!("Tactic.injections"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            let mut names = syntax.last().children();
            let next = saturate(elab, goal, |elab, goal, equation| inject(elab, goal, equation, &mut names))?;
            if next == Some(goal) {
                return Err(failure("injections", message!["no hypothesis equates constructor applications"], goal));
            }
            finish(elab, "injections", next, names)
        })
    });
    registry.tactics.insert(kind!("Tactic.substVars"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            let next = saturate(elab, goal, |elab, goal, equation| {
                substitute(elab, goal, equation).map(|(_, next)| Some(next))
            })?;
            Ok(Vec::from_iter(next))
        })
    });
    registry.tactics.insert(kind!("Tactic.substEqs"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            let solve = |elab: &mut Elab, goal, equation: &Local| {
                let (moved, general) = elab.revert(goal, std::slice::from_ref(equation))?;
                let solved = elab.unify_equations(general, 1, &mut Default::default())?;
                solved.map(|goal| Ok(elab.intro(goal, moved.len() - 1)?.1)).transpose()
            };
            Ok(Vec::from_iter(saturate(elab, goal, solve)?))
        })
    });
}

/// Runs `step` on equations for as long as it removes one. Nothing remains if it closes the goal.
fn saturate(
    elab: &mut Elab,
    mut goal: MVarId,
    mut step: impl FnMut(&mut Elab, MVarId, &Local) -> Result<Option<MVarId>>,
) -> Result<Option<MVarId>> {
    'again: loop {
        hygge_limits::tick()?;
        for local in visible_hypotheses(elab, goal) {
            let head = elab.whnf_at(Transparency::Reducible, local.ty())?.head_name();
            if head != Some(name!("Eq")) && head != Some(name!("HEq")) {
                continue;
            }
            let attempt = |elab: &mut Elab| match elab.in_goal(goal, |elab| step(elab, goal, &local))? {
                Some(next) if elab.goal_context(next).contains(&local) => Err(Error::Unsupported),
                next => Ok(next),
            };
            match elab.optional(attempt)? {
                Some(Some(next)) => goal = next,
                Some(None) => return Ok(None),
                None => continue,
            }
            continue 'again;
        }
        return Ok(Some(goal));
    }
}

/// Replaces an equation between constructor applications by those between their fields, which use up `names`.
fn inject(elab: &mut Elab, goal: MVarId, equation: &Local, names: &mut &[Syntax]) -> Result<Option<MVarId>> {
    let (equation, goal) = elab.homogenize(goal, equation)?.unwrap_or((equation.clone(), goal));
    let Some((count, goal)) = elab.inject(goal, equation.as_ref())? else { return Ok(None) };
    let mut goal = elab.clear(goal, &equation).unwrap_or(goal);
    for _ in 0..count {
        let (introduced, next) = intro_named(elab, goal, 1, names, true)?;
        *names = names.get(1..).unwrap_or_default();
        goal = elab.in_goal(next, |elab| elab.homogenize(next, &introduced[0]))?.map_or(next, |(_, goal)| goal);
    }
    Ok(Some(goal))
}

fn finish(elab: &mut Elab, tactic: &str, goal: Option<MVarId>, unused: &[Syntax]) -> Result<Vec<MVarId>> {
    let Some(goal) = goal else { return Ok(Vec::new()) };
    if let Some(surplus) = unused.first() {
        return Err(failure(tactic, message!["too many identifiers provided"], goal).at(surplus));
    }
    let closed = elab.optional(|elab| elab.in_goal(goal, |elab| assumption(elab, goal)))?;
    Ok(Vec::from_iter(closed.is_none().then_some(goal)))
}
