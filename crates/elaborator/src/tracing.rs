//! The elaborator's side of a [`Trace`](hygge_expander::trace::Trace): phases, the work on each
//! step's output, and the steps that elaborators make.

use crate::prelude::*;
use crate::record::{Fact, Record};
use hygge_expander::trace::{Activity, Author, Mark, Phase, StepId};
use std::rc::Rc;

impl Elab {
    /// Counts the time of `work` towards `phase`.
    #[inline]
    pub fn during<T>(&mut self, phase: Phase, work: impl FnOnce(&mut Self) -> T) -> T {
        self.trace.iter().for_each(|trace| trace.enter(Activity::Phase(phase)));
        let result = work(self);
        self.trace.iter().for_each(|trace| trace.leave());
        result
    }

    pub(crate) fn standing_steps(&self) -> Mark {
        self.trace.as_ref().map(|trace| trace.mark()).unwrap_or_default()
    }

    pub(crate) fn restore_steps(&self, mark: Mark) {
        self.trace.iter().for_each(|trace| trace.restore(mark));
    }

    /// The step whose output is being elaborated.
    pub(crate) fn current_step(&self) -> Option<StepId> {
        self.trace.as_ref()?.current()
    }

    /// Runs `work` on the output of `step`.
    #[inline]
    pub(crate) fn within_step<T>(&mut self, step: Option<StepId>, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.trace.as_ref().map(|trace| trace.enter_step(step));
        let result = work(self);
        self.trace.iter().zip(outer).for_each(|(trace, outer)| trace.leave_step(outer));
        result
    }

    /// Runs `work`, whose steps are no part of the command's expansion.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        match self.trace.clone() {
            Some(trace) => trace.aside(|| work(self)),
            None => work(self),
        }
    }

    pub(crate) fn note_failure<T>(&self, step: Option<StepId>, outcome: &Result<T>) {
        if let (Some(trace), Some(step), Err(error)) = (&self.trace, step, outcome) {
            trace.update(step, |step| step.failure = Some(Rc::new(self.locate(error.clone()))));
        }
    }

    /// Runs `work`, which elaborates `call` just as if a macro had expanded it to `output`.
    pub fn as_if_expanded<T>(
        &mut self,
        call: &Syntax,
        output: impl FnOnce() -> Syntax,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let Some(trace) = self.trace.clone() else { return work(self) };
        let (step, output) = trace.run(Author::Builtin, call, None, output);
        trace.update(step, |step| step.output = Some(output));
        let outcome = self.within_step(Some(step), work);
        self.note_failure(Some(step), &outcome);
        outcome
    }

    /// Runs the user's elaborator `program` by `work`. If `handed_on` finds that all it did was to
    /// elaborate other syntax, given the records that it left, then that is the step's output.
    pub fn as_elaborator<T>(
        &mut self,
        program: Name,
        input: &Syntax,
        work: impl FnOnce(&mut Self) -> Result<T>,
        handed_on: impl FnOnce(&T, &[&Record]) -> Option<Syntax>,
    ) -> Result<T> {
        let Some(trace) = self.trace.clone() else { return work(self) };
        let first = self.record_count();
        let (step, outcome) = trace.run(Author::Elaborator(program), input, None, || work(self));
        let mut records: Vec<&Record> = self.records.iter().map(|r| &**r).take_while(|r| r.index >= first).collect();
        records.reverse();
        if let Some(output) = outcome.as_ref().ok().and_then(|result| handed_on(result, &records)) {
            trace.update(step, |step| step.output = Some(output));
        }
        self.note_failure(Some(step), &outcome);
        outcome
    }

    /// Elaborates a command for the running elaborator, as one more part of its output.
    pub fn hand_on_command(&mut self, command: &Syntax) -> Result<()> {
        if let (Some(trace), Some(step)) = (&self.trace, self.current_step()) {
            trace.update(step, |step| {
                if matches!(step.author, Author::Elaborator(_)) {
                    let earlier = step.output.iter().flat_map(Syntax::children);
                    step.output = Some(Syntax::null(earlier.chain([command]).cloned().collect::<Vec<_>>()));
                }
            });
        }
        self.elab_command(command)
    }
}

/// The syntax that `result` is the elaboration of.
pub fn term_handed_on(result: &Expr, records: &[&Record]) -> Option<Syntax> {
    let last = records.last()?;
    matches!(&last.fact, Fact::Term { term: Some(term), .. } if term == result).then(|| last.syntax.clone())
}

/// The tactics that were run one after the other, each on the goals that the one before had left.
pub fn tactics_handed_on(records: &[&Record]) -> Option<Syntax> {
    let (mut tactics, mut goals, mut rest) = (Vec::new(), None, records);
    while let Some(record) = rest.first() {
        let Fact::Tactic { before, outcome } = &record.fact else { return None };
        let outcome = outcome.get()?;
        goals.replace(&outcome.after).is_none_or(|left| left.goals().eq(before.goals())).then_some(())?;
        tactics.push(record.syntax.clone());
        rest = rest.get(outcome.end - record.index..)?;
    }
    (!tactics.is_empty()).then(|| Syntax::null(tactics))
}
