//! Checks a file command by command, and turns the trace of each into a view.

use crate::excerpt::Excerpt;
use crate::meanings::Meanings;
use crate::replay::Replay;
use crate::spelling::{Legend, Speller, Stage};
use crate::{Command, Definition, NameInfo, Outcome, ScopeInfo, Step};
use hygge_driver::Session;
use hygge_elaborator::prelude::*;
use hygge_expander::MacroError;
use hygge_expander::trace::{self, Log, Trace};
use hygge_limits::with_budget;
use hygge_name::MacroScope;
use hygge_syntax::{Diagnostic, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

const MAX_SHOWN_STEPS: usize = 100_000;
const MAX_SHOWN_NODES: usize = 1_000_000;
/// How many nodes and tokens are shown of a step's input or output, and of the command around it.
const STEP_ROOM: usize = 2_000;
const PAGE_STEP_ROOM: usize = 200;
const CONTEXT_ROOM: usize = 600;
const CALL_ROOM: usize = 40;

#[derive(Clone, Copy, Default)]
pub struct Options {
    /// Show the library's macros too.
    pub unfolds_library: bool,
    pub shows_steps: bool,
    /// Find out what a page needs besides: the context of each step, and the role of each name.
    pub is_for_page: bool,
    /// Show only the command on this line.
    pub line: Option<usize>,
}

pub struct Stepper {
    session: Session,
    options: Options,
    trace: Rc<Trace>,
    legend: Legend,
    /// For a page: the call that each scope was made for.
    calls: FxHashMap<MacroScope, (Name, Syntax)>,
    is_past_line: bool,
}

/// A step that is shown.
struct Shown<'a> {
    step: &'a trace::Step,
    definition: Definition,
    outcome: Outcome,
    is_standing: bool,
    parent: Option<usize>,
    depth: usize,
}

impl Stepper {
    pub fn new(mut session: Session, options: Options) -> Self {
        let trace = Rc::new(Trace::for_stepping());
        (session.elab.trace, session.elab.is_recording) = (Some(trace.clone()), true);
        Self { session, options, trace, legend: Legend::default(), calls: FxHashMap::default(), is_past_line: false }
    }

    /// Checks commands up to the next one to show, and gives their messages to `emit`.
    pub fn next(&mut self, emit: &mut dyn FnMut(Diagnostic)) -> Option<Command> {
        while !self.is_past_line {
            let command = self.session.step(emit)?;
            let (log, records) = (self.trace.take(), self.session.elab.take_records());
            let Some(span) = command.span() else { continue };
            let lines = [span.start, span.end].map(|offset| self.session.elab.source.line(offset));
            self.is_past_line = self.options.line.is_some_and(|line| line <= lines[1]);
            if self.options.is_for_page {
                self.note_calls(&log);
            }
            if self.options.line.is_none_or(|line| (lines[0]..=lines[1]).contains(&line)) {
                let view = self.view(&command, span, &log, &Meanings::new(&log.meanings, &records));
                // Printing a message can run macros of its own.
                drop((self.trace.take(), self.session.elab.take_records()));
                return Some(view);
            }
        }
        None
    }

    /// What is known of the identifiers that have been shown.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &NameInfo> {
        self.legend.names.iter()
    }

    pub fn name(&self, position: u32) -> Option<&NameInfo> {
        self.legend.names.get_index(position as usize)
    }

    /// The call behind each scope that has been shown, from scope 1 on.
    pub fn scopes(&mut self) -> Vec<Option<ScopeInfo>> {
        let (elab, scopes) = (&self.session.elab, self.legend.scopes.clone());
        let mut speller =
            Speller { elab, meanings: &Meanings::default(), legend: &mut self.legend, explains_names: false };
        let describe = |scope| {
            let (kind, call) = self.calls.get(scope)?;
            let text = speller.print(&Excerpt::of(call, CALL_ROOM), Stage::Expanding).to_string();
            Some(ScopeInfo { kind: kind_name(*kind), call: text, line: elab.source.line(call.span()?.start) })
        };
        scopes.iter().map(describe).collect()
    }

    /// A step owns its fresh scope, and those that first appear in what it built.
    fn note_calls(&mut self, log: &Log) {
        let mut seen = FxHashSet::default();
        for step in &log.steps {
            let mut pending = Vec::from_iter(&step.output);
            let mut scopes = Vec::from_iter(step.scope);
            while let Some(tree) = pending.pop() {
                scopes.extend(tree.id().scopes().last());
                if tree.address().is_some_and(|address| seen.insert(address)) {
                    pending.extend(tree.children());
                }
            }
            for scope in scopes {
                self.calls.entry(scope).or_insert_with(|| (step.input.kind(), step.input.clone()));
            }
        }
    }

    fn select<'a>(&mut self, log: &'a Log) -> Vec<Shown<'a>> {
        let (mut shown, mut nearest) = (Vec::<Shown>::new(), Vec::<Option<usize>>::new());
        for (step, is_standing) in log.steps.iter().zip(log.standing()) {
            let elab = &mut self.session.elab;
            let parent = step.parent.and_then(|parent| nearest[parent as usize]);
            let definition = is_worth_showing(elab, step).then(|| self.legend.origins.definition(elab, step.author));
            let Some(definition) = definition.filter(|found| self.options.unfolds_library || !found.is_library) else {
                nearest.push(parent);
                continue;
            };
            let explains = self.options.shows_steps && shown.len() < MAX_SHOWN_STEPS;
            let outcome = match step.failure.as_ref().filter(|_| explains) {
                Some(failure) => outcome_of(elab, &**failure),
                None if is_standing => Outcome::Kept,
                None => Outcome::Undone,
            };
            nearest.push(Some(shown.len()));
            let depth = parent.map_or(0, |parent| shown[parent].depth + 1);
            shown.push(Shown { step, definition, outcome, is_standing, parent, depth });
        }
        shown
    }

    fn view(&mut self, command: &Syntax, span: Span, log: &Log, meanings: &Meanings) -> Command {
        let (shown, options) = (self.select(log), self.options);
        let elab = &self.session.elab;
        let mut speller = Speller { elab, meanings, legend: &mut self.legend, explains_names: options.is_for_page };
        let source = speller.source(command, span);
        let omitted_steps = if options.shows_steps { shown.len().saturating_sub(MAX_SHOWN_STEPS) } else { 0 };
        let mut replay = if shown.is_empty() { Replay::default() } else { Replay::new(command) };
        let (mut steps, mut is_changed) = (Vec::new(), false);
        let room = if options.is_for_page { PAGE_STEP_ROOM } else { STEP_ROOM };
        let varying = varying_calls(&shown);
        for Shown { step, definition, outcome, is_standing, parent, depth } in shown {
            let place = step.output.as_ref().and_then(|output| Some((replay.find(&step.input)?, output)));
            let is_applied = is_standing && !varying.contains(&step.input.address());
            if let Some((node, output)) = place.filter(|_| is_applied) {
                replay.replace(node, output);
                is_changed = true;
            }
            if !options.shows_steps || steps.len() == MAX_SHOWN_STEPS {
                continue;
            }
            let input = speller.print(&Excerpt::of(&step.input, room), Stage::Expanding);
            let scope = step.scope.map(|scope| speller.legend.number(scope));
            let output = step.output.as_ref().map(|output| speller.print(&Excerpt::of(output, room), Stage::Expanding));
            let context = place.filter(|_| options.is_for_page).map(|(node, output)| {
                let instead = (!is_applied).then_some(output);
                speller.print(&Excerpt::around(&replay, &elab.grammar, node, instead, CONTEXT_ROOM), Stage::Expanding)
            });
            let (kind, span) = (kind_name(step.input.kind()), step.input.span().unwrap_or(span));
            steps.push(Step { kind, definition, span, parent, depth, scope, input, output, outcome, context });
        }
        let expansion =
            is_changed.then(|| speller.print(&Excerpt::of_command(&replay, MAX_SHOWN_NODES), Stage::Resolved));
        Command { span, source, steps, omitted_steps, expansion }
    }
}

/// The calls that ran several times, as on several goals, by different rules. No one output stands for those.
fn varying_calls(shown: &[Shown]) -> FxHashSet<Option<usize>> {
    let mut authors = FxHashMap::default();
    let standing =
        shown.iter().filter(|shown| shown.is_standing).map(|shown| (shown.step.input.address(), shown.step.author));
    standing.filter(|(call, author)| authors.entry(*call).or_insert(*author) != author).map(|(call, _)| call).collect()
}

/// A macro is known by the kind of syntax that it expands.
pub(crate) fn kind_name(kind: Name) -> String {
    kind.erase_scopes().unescaped()
}

/// Leaves out the steps that declined, that only drop parentheses, or whose output has no spelling.
fn is_worth_showing(elab: &Elab, step: &trace::Step) -> bool {
    let is_builtin = step.author == trace::Author::Builtin;
    match &step.output {
        _ if step.is_aside => false,
        None => step.failure.is_some() && !matches!(step.author, trace::Author::Elaborator(_)),
        Some(output) if is_builtin && step.input.is(kind!("Term.paren")) => {
            !output.is_identical(step.input.parts::<2>()[1])
        }
        Some(output) => {
            !is_builtin || output.kind().parent() != kind!("Term") || elab.grammar.rule(output.kind()).is_some()
        }
    }
}

fn outcome_of(elab: &mut Elab, failure: &dyn std::any::Any) -> Outcome {
    match failure.downcast_ref::<Error>().cloned().or(failure.downcast_ref::<MacroError>().cloned().map(Error::from)) {
        Some(Error::Postpone) => Outcome::Postponed,
        Some(Error::AutoBound(_)) | None => Outcome::Undone,
        Some(Error::Abort) => Outcome::Failed("an error inside it has been reported".to_owned()),
        Some(error) => Outcome::Failed(with_budget(elab.budget(), || elab.error_text(error))),
    }
}
