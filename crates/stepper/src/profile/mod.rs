//! Where the time of a run goes: by phase, by command and by macro.
//!
//! Each stretch between two events of the trace belongs to one phase and at most one step, so the
//! phases add up to the whole. Counts come from the steps alone, and repeat from run to run.

mod counts;
mod flames;

pub use flames::{Flames, title};

use crate::Definition;
use crate::origin::Origins;
use crate::stepper::kind_name;
use hygge_driver::Session;
use hygge_elaborator::Elab;
use hygge_expander::trace::{Activity, Author, Log, Phase, StepId, Trace};
use hygge_name::Name;
use hygge_syntax::{Diagnostic, Span};
use indexmap::IndexMap;
use std::rc::Rc;
use std::time::Duration;

pub const PHASES: [(Phase, &str); 6] = [
    (Phase::Parsing, "parsing"),
    (Phase::Expansion, "expansion"),
    (Phase::Elaboration, "elaboration"),
    (Phase::Tactics, "tactics"),
    (Phase::Kernel, "kernel"),
    (Phase::Evaluation, "evaluation"),
];

#[derive(Default)]
pub struct Profile {
    /// In the order of [`PHASES`].
    pub phases: [Duration; PHASES.len()],
    /// In the order of the file.
    pub commands: Vec<(Span, Duration)>,
    /// In the order of their first calls.
    pub macros: Vec<MacroCost>,
}

/// All rules and elaborators of a user for one kind of syntax.
#[derive(Default)]
pub struct MacroCost {
    pub kind: String,
    pub calls: u64,
    /// Spent in the macro itself.
    pub own: Duration,
    /// With the work on its output. Time inside a recursive call counts once.
    pub total: Duration,
    pub nodes: u64,
    /// The most calls of it that were inside each other.
    pub deepest: u32,
    /// Where each rule that was used is defined, with its calls.
    pub rules: Vec<(Definition, u64)>,
}

#[derive(Default)]
struct Costs {
    by_kind: IndexMap<Name, (MacroCost, IndexMap<Author, u64>)>,
    phases: [Duration; PHASES.len()],
}

/// The time of one step: in its macro, and anywhere while it was the innermost.
#[derive(Clone, Copy, Default)]
struct Times {
    own: Duration,
    total: Duration,
}

impl Profile {
    /// Checks the rest of `session`. `flames` gets each stretch of time as well.
    pub fn of(session: &mut Session, mut flames: Option<&mut Flames>, emit: &mut dyn FnMut(Diagnostic)) -> Self {
        let trace = Rc::new(Trace::for_profiling());
        session.elab.trace = Some(trace.clone());
        let (mut costs, mut commands, mut messages) = (Costs::default(), Vec::new(), Vec::new());
        loop {
            // Elaboration starts a phase of its own inside this one.
            trace.enter(Activity::Phase(Phase::Parsing));
            let command = session.step(&mut |message| messages.push(message));
            trace.leave();
            messages.drain(..).for_each(&mut *emit);
            let (log, Some(command)) = (trace.take(), command) else { break };
            let span = command.span().unwrap_or_default();
            commands.push((span, costs.add(&log)));
            flames.iter_mut().for_each(|flames| flames.add(&log, &session.elab.source, span));
        }
        Self { phases: costs.phases, commands, macros: costs.finish(&session.elab) }
    }

    pub fn total(&self) -> Duration {
        self.phases.iter().sum()
    }
}

impl Costs {
    /// Adds one command, and returns its time.
    fn add(&mut self, log: &Log) -> Duration {
        let before: Duration = self.phases.iter().sum();
        let mut times = self.apportion(log);
        for (position, step) in log.steps.iter().enumerate().rev() {
            let total = times[position].total;
            step.parent.into_iter().for_each(|parent| times[parent as usize].total += total);
        }
        let counted = counts::nodes_built(&log.steps).zip(counts::nesting(&log.steps));
        for ((step, time), (nodes, nesting)) in log.steps.iter().zip(times).zip(counted) {
            let (cost, rules) = self.by_kind.entry(step.input.kind()).or_default();
            cost.own += time.own;
            cost.total += if nesting <= 1 { time.total } else { Duration::ZERO };
            if counts::is_call(step) {
                (cost.calls, cost.nodes, cost.deepest) =
                    (cost.calls + 1, cost.nodes + nodes, cost.deepest.max(nesting));
                *rules.entry(step.author).or_default() += 1;
            }
        }
        self.phases.iter().sum::<Duration>() - before
    }

    /// Gives each stretch of time to its phase and its step.
    fn apportion(&mut self, log: &Log) -> Vec<Times> {
        let mut times = vec![Times::default(); log.steps.len()];
        let mut stack: Vec<(Phase, Option<StepId>, bool)> = Vec::new();
        for ((start, activity), (end, _)) in log.events.iter().zip(log.events.iter().skip(1)) {
            let (phase, step, _) = stack.last().copied().unwrap_or((Phase::Parsing, None, false));
            match *activity {
                None => drop(stack.pop()),
                Some(Activity::Phase(phase)) => stack.push((phase, step, false)),
                Some(Activity::Within(step)) => stack.push((phase, step, false)),
                Some(Activity::Run(step)) => {
                    let is_macro = !matches!(log.steps[step as usize].author, Author::Elaborator(_));
                    stack.push((if is_macro { Phase::Expansion } else { phase }, Some(step), true));
                }
            }
            let Some(&(phase, step, is_own)) = stack.last() else { continue };
            let stretch = end.duration_since(*start);
            self.phases[phase as usize] += stretch;
            if let Some(time) = step.and_then(|step| times.get_mut(step as usize)) {
                time.total += stretch;
                time.own += if is_own { stretch } else { Duration::ZERO };
            }
        }
        times
    }

    fn finish(self, elab: &Elab) -> Vec<MacroCost> {
        let mut origins = Origins::default();
        let describe = |(kind, (cost, rules)): (Name, (MacroCost, IndexMap<Author, u64>))| {
            let mut rules: Vec<_> =
                rules.into_iter().map(|(by, calls)| (origins.definition(elab, by), calls)).collect();
            rules.sort_by_key(|(definition, _)| (definition.is_library, definition.line));
            MacroCost { kind: kind_name(kind), rules, ..cost }
        };
        self.by_kind.into_iter().filter(|(_, (cost, _))| cost.calls > 0).map(describe).collect()
    }
}
