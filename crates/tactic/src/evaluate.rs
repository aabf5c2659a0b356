//! Running tactics (section 6 of the paper).
//!
//! A macro is expanded only when its turn comes, so `repeat` can be a recursive macro. The rules
//! for a tactic are alternatives: if the expansion by one fails, the state is restored and the next
//! older rule is tried.

use crate::goals::{admit, prune, unsolved};
use hygge_elaborator::TACTIC_ELABORATORS;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_expander::{Transformer, transformers};
use hygge_limits::nested;

enum Way {
    Macro(Transformer),
    Program(Name),
    Builtin(fn(&mut Elab, &Syntax) -> Result<()>),
}

/// Proves `goal` with the tactic block of a `by`.
pub(crate) fn run_block(elab: &mut Elab, goal: MVarId, tactics: &Syntax) -> Result<()> {
    let outer = std::mem::take(&mut elab.goals);
    let outcome =
        elab.with_synthesis(Postponement::Forbid, |elab| close_with(elab, goal, |elab| evaluate(elab, tactics)));
    elab.goals = outer;
    outcome
}

/// Runs `work` on `goal` alone, and returns the goals that remain of it.
pub fn run_on(elab: &mut Elab, goal: MVarId, work: impl FnOnce(&mut Elab) -> Result<()>) -> Result<Vec<MVarId>> {
    let others = std::mem::replace(&mut elab.goals, vec![goal]);
    let outcome = work(elab);
    prune(elab);
    let remaining = std::mem::replace(&mut elab.goals, others);
    outcome.map(|()| remaining)
}

/// Runs `work` on `goal`, which it must close. With recovery on, a failure is reported and the goal admitted.
pub fn close_with(elab: &mut Elab, goal: MVarId, work: impl FnOnce(&mut Elab) -> Result<()>) -> Result<()> {
    let outcome = run_on(elab, goal, work)
        .and_then(|remaining| if remaining.is_empty() { Ok(()) } else { Err(unsolved(&remaining)) });
    recover(elab, goal, outcome)
}

/// With recovery on, reports a failure and admits `goal`.
pub fn recover(elab: &mut Elab, goal: MVarId, outcome: Result<()>) -> Result<()> {
    match outcome {
        Err(error) if error.is_recoverable() && elab.cx.recover => {
            elab.report(error);
            admit(elab, goal)
        }
        outcome => outcome,
    }
}

/// Tries `work` on each of `options` until it succeeds. The last failure stands for all.
pub fn first_success<T>(
    elab: &mut Elab,
    options: &[T],
    mut work: impl FnMut(&mut Elab, &T) -> Result<()>,
) -> Result<()> {
    let Some((last, earlier)) = options.split_last() else { return Err(Error::Unsupported) };
    let mut failure = Error::Unsupported;
    for option in earlier {
        match elab.attempt(|elab| elab.without_recovery(|elab| work(elab, option))) {
            Err(Error::Unsupported) => {}
            Err(error) if error.is_recoverable() => failure = error,
            outcome => return outcome,
        }
    }
    work(elab, last).map_err(|error| if matches!(error, Error::Unsupported) { failure } else { error })
}

pub fn evaluate(elab: &mut Elab, tactic: &Syntax) -> Result<()> {
    match evaluate_if_handled(elab, tactic) {
        Err(Error::Unsupported) => elab.at(tactic, |elab| {
            let reading = tactic.first().filter(|_| tactic.is(name!("choice")));
            Err(elab.unhandled(reading.unwrap_or(tactic)))
        }),
        outcome => outcome,
    }
}

/// Of overlapping syntax, a reading that nothing handles must not hide the error of another.
fn evaluate_if_handled(elab: &mut Elab, tactic: &Syntax) -> Result<()> {
    nested(|| {
        elab.at(tactic, |elab| {
            let kind = tactic.kind();
            if kind == name!("null") {
                return tactic.children().iter().try_for_each(|part| evaluate(elab, part));
            }
            if kind == name!("choice") {
                return first_success(elab, tactic.children(), evaluate_if_handled);
            }
            let mut ways: Vec<Way> = transformers(elab, kind).into_iter().map(Way::Macro).collect();
            ways.extend(elab.store.list(&TACTIC_ELABORATORS, kind).iter().map(|program| Way::Program(**program)));
            ways.extend(elab.registry.tactics.get(&kind).copied().map(Way::Builtin));
            elab.recording_tactic(tactic, |elab| first_success(elab, &ways, |elab, way| follow(elab, way, tactic)))
        })
    })
}

fn follow(elab: &mut Elab, way: &Way, tactic: &Syntax) -> Result<()> {
    match way {
        Way::Macro(transformer) => {
            let output = elab.expand_with(transformer, tactic)?.ok_or(Error::Unsupported)?;
            elab.inside_expansion(tactic, |elab| evaluate(elab, &output))
        }
        Way::Program(program) => elab.registry.clone().programs()?.run_tactic(elab, *program, tactic),
        Way::Builtin(run) => run(elab, tactic),
    }
}
