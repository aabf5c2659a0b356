//! The record of what macros did and when, for the stepper and the profiler.
//!
//! A host that has no [`Trace`] pays one test per step. Entries are cheap to make, since trees are
//! shared and nothing is printed; whoever listens takes them after each command.

use crate::Site;
use hygge_name::{MacroScope, Name};
use hygge_syntax::{Ident, Preresolved, SourceInfo, Syntax};
use rustc_hash::FxHashMap;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;
use std::time::Instant;

/// The position of a step in [`Log::steps`].
pub type StepId = u32;

/// The code that made a step.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Author {
    /// Written in Rust.
    Builtin,
    Rule(Option<Site>),
    /// The declaration of a macro.
    Program(Name),
    /// The declaration of an elaborator, whose output is the syntax that it hands on.
    Elaborator(Name),
}

/// One run of a macro.
pub struct Step {
    pub author: Author,
    pub input: Syntax,
    /// Absent if the macro declined or failed.
    pub output: Option<Syntax>,
    /// What stopped the macro or the work on its output, in a form that the host can print.
    pub failure: Option<Rc<dyn Any>>,
    /// The fresh scope that a macro is given.
    pub scope: Option<MacroScope>,
    /// The step whose output was being worked on.
    pub parent: Option<StepId>,
    /// Whether it only served a check, and is no part of the command's expansion.
    pub is_aside: bool,
    /// The newest step before it that had not been undone.
    previous: Option<StepId>,
}

/// What an identifier turned out to mean. A variable is known by a number that its binder gives it.
#[derive(Clone)]
pub enum Meaning {
    Binder(u32),
    /// The variable's symbol, which fields may follow, and its number.
    Local(Name, u32),
    Global(Rc<Vec<Preresolved>>),
    /// Captured by a quotation, with these top-level scopes.
    Quoted(Vec<Preresolved>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Phase {
    Parsing,
    Expansion,
    Elaboration,
    Tactics,
    Kernel,
    Evaluation,
}

/// What a stretch of time goes to. Stretches nest.
#[derive(Clone, Copy)]
pub enum Activity {
    Phase(Phase),
    /// The macro of this step runs.
    Run(StepId),
    /// The output of this step is worked on, or that of none.
    Within(Option<StepId>),
}

/// What was recorded during one command.
#[derive(Default)]
pub struct Log {
    pub steps: Vec<Step>,
    pub meanings: Vec<(Syntax, Meaning)>,
    /// An activity starts, or with none the innermost one ends.
    pub events: Vec<(Instant, Option<Activity>)>,
    newest: Option<StepId>,
    current: Option<StepId>,
    last_finished: Option<StepId>,
    is_aside: bool,
    distinguished: FxHashMap<*const Vec<Preresolved>, Rc<Vec<Preresolved>>>,
}

impl Log {
    /// For each step, whether it still stands, rather than having been undone by backtracking.
    pub fn standing(&self) -> Vec<bool> {
        let mut standing = vec![false; self.steps.len()];
        for step in std::iter::successors(self.newest, |&step| self.steps[step as usize].previous) {
            standing[step as usize] = true;
        }
        standing
    }
}

/// Which steps stand at some moment.
#[derive(Clone, Copy, Default)]
pub struct Mark(Option<StepId>);

pub struct Trace {
    log: RefCell<Log>,
    is_timed: bool,
}

impl Trace {
    /// A trace of steps and of what names mean.
    pub fn for_stepping() -> Self {
        Self { log: RefCell::default(), is_timed: false }
    }

    /// A trace of steps and of where time goes.
    pub fn for_profiling() -> Self {
        Self { log: RefCell::default(), is_timed: true }
    }

    pub fn take(&self) -> Log {
        self.log.take()
    }

    /// Counts the time until the matching [`Self::leave`] towards `activity`.
    pub fn enter(&self, activity: Activity) {
        self.event(Some(activity));
    }

    pub fn leave(&self) {
        self.event(None);
    }

    fn event(&self, activity: Option<Activity>) {
        if self.is_timed {
            self.log.borrow_mut().events.push((Instant::now(), activity));
        }
    }

    /// Starts a step, and runs its macro.
    pub fn run<T>(
        &self,
        author: Author,
        input: &Syntax,
        scope: Option<MacroScope>,
        work: impl FnOnce() -> T,
    ) -> (StepId, T) {
        let (id, parent) = {
            let log = &mut *self.log.borrow_mut();
            let id = log.steps.len() as StepId;
            let (parent, is_aside, previous) = (log.current.replace(id), log.is_aside, log.newest.replace(id));
            let (input, output, failure) = (input.clone(), None, None);
            log.steps.push(Step { author, input, output, failure, scope, parent, is_aside, previous });
            (id, parent)
        };
        self.enter(Activity::Run(id));
        let result = work();
        self.leave();
        let log = &mut *self.log.borrow_mut();
        (log.current, log.last_finished) = (parent, Some(id));
        (id, result)
    }

    /// Gives each new identifier of `output` a list of top-level scopes of its own, equal to the
    /// one it had. The list's address then tells it from others that look the same.
    pub(crate) fn distinguish(&self, output: &mut Syntax) {
        let known = &mut self.log.borrow_mut().distinguished;
        let mut pending = Vec::from_iter((!self.is_timed).then_some(output));
        while let Some(tree) = pending.pop() {
            match tree {
                Syntax::Ident(Ident { info: SourceInfo::Original { .. }, .. }) => {}
                Syntax::Ident(Ident { preresolved: Some(list), .. }) if known.contains_key(&Rc::as_ptr(list)) => {}
                Syntax::Ident(ident) => {
                    let list = Rc::new(ident.preresolved.as_deref().cloned().unwrap_or_default());
                    known.insert(Rc::as_ptr(&list), ident.preresolved.insert(list).clone());
                }
                _ => pending.extend(tree.unshared_children()),
            }
        }
    }

    pub fn update(&self, step: StepId, change: impl FnOnce(&mut Step)) {
        self.log.borrow_mut().steps.get_mut(step as usize).map(change);
    }

    /// The step that has just expanded `call`.
    pub fn step_for(&self, call: &Syntax) -> Option<StepId> {
        let log = self.log.borrow();
        log.last_finished.filter(|&step| log.steps.get(step as usize).is_some_and(|step| step.input.is_identical(call)))
    }

    /// The step whose output is being worked on.
    pub fn current(&self) -> Option<StepId> {
        self.log.borrow().current
    }

    /// Starts work on the output of `step`. Returns what [`Self::leave_step`] goes back to.
    pub fn enter_step(&self, step: Option<StepId>) -> Option<StepId> {
        let outer = std::mem::replace(&mut self.log.borrow_mut().current, step);
        if outer != step {
            self.enter(Activity::Within(step));
        }
        outer
    }

    pub fn leave_step(&self, outer: Option<StepId>) {
        if std::mem::replace(&mut self.log.borrow_mut().current, outer) != outer {
            self.leave();
        }
    }

    /// Runs `work`, whose steps are no part of the command's expansion.
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        let outer = std::mem::replace(&mut self.log.borrow_mut().is_aside, true);
        let result = work();
        self.log.borrow_mut().is_aside = outer;
        result
    }

    pub fn note(&self, ident: &Syntax, meaning: Meaning) {
        let log = &mut *self.log.borrow_mut();
        if !self.is_timed && !log.is_aside {
            log.meanings.push((ident.clone(), meaning));
        }
    }

    pub fn mark(&self) -> Mark {
        Mark(self.log.borrow().newest)
    }

    /// Makes the steps stand that stood at `mark`, and no others.
    pub fn restore(&self, mark: Mark) {
        let log = &mut *self.log.borrow_mut();
        log.newest = mark.0.filter(|&step| (step as usize) < log.steps.len());
    }
}
