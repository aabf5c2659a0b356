//! The elaborator's state, the part of it that is handed down, and snapshots.

use crate::record::Records;
use crate::term::TermState;
use crate::{Error, Registry, Result, Scope, Sketch};
use hygge_expander::quotation::Quoter;
use hygge_expander::trace::{Mark, Trace};
use hygge_kernel::{Constant, Environment, Local, MVarId};
use hygge_meta::{HasMeta, Meta, MetaContext};
use hygge_name::{MacroScope, Name, ScopeSupply};
use hygge_parser::Grammar;
use hygge_store::{List, Store};
use hygge_syntax::{Diagnostic, Source, Span, Syntax};
use std::rc::Rc;

/// Everything about the file being checked. It dereferences to its [`Meta`].
pub struct Elab {
    pub meta: Meta,
    pub grammar: Grammar,
    pub registry: Rc<Registry>,
    pub source: Rc<Source>,
    pub module: Name,
    /// The messages of the current command, newest first.
    pub messages: List<Diagnostic>,
    pub term: TermState,
    /// The goals of the running tactic block, main goal first.
    pub goals: Vec<MVarId>,
    pub cx: Context,
    /// Never taken back, so that no scope is used twice.
    pub supply: ScopeSupply,
    /// The examples of the current command, each with the environment that it was checked in. No
    /// environment keeps an example, so this is never taken back.
    pub examples: Vec<(Environment, Rc<Constant>)>,
    /// The newest of this module's scopes that the name of a global has ever ended in.
    pub(crate) scope_horizon: Option<u32>,
    /// Whether somebody wants [`Self::take_records`].
    pub is_recording: bool,
    pub(crate) records: Records,
    /// Where macro steps are recorded, if somebody listens.
    pub trace: Option<Rc<Trace>>,
    pub sketch: Option<Rc<dyn Sketch>>,
}

/// What an elaborator hands down to those it calls, and what a postponed one is resumed with.
#[derive(Clone)]
pub struct Context {
    /// Changed through [`Elab::set_scope`] only.
    pub(crate) scope: Rc<Scope>,
    /// Where an error without a place of its own is shown.
    pub span: Span,
    /// The macro calls that led here, innermost first.
    pub macro_stack: List<Syntax>,
    pub macro_scope: MacroScope,
    pub declaration: Option<Name>,
    pub may_postpone: bool,
    /// Whether an error is reported and replaced by `sorry`, rather than returned.
    pub recover: bool,
    /// In a header, the variables that have been bound automatically so far.
    pub auto_bound: Option<List<Local>>,
    /// Names that a header declares, which are never bound automatically.
    pub declaring: List<Name>,
    /// The section variables, by the names under which quotations captured them.
    pub section_variables: List<(Name, Local)>,
    pub in_pattern: bool,
    /// Whether an eliminator's motive is read off the expected type.
    pub infers_motives: bool,
    /// What `getRef` gives a Lean program.
    pub reference: Syntax,
}

/// A state to go back to. Taking and restoring one takes constant time.
#[derive(Clone)]
pub struct Snapshot {
    pub(crate) env: Environment,
    pub(crate) store: Store,
    pub(crate) grammar: Grammar,
    pub(crate) mctx: MetaContext,
    pub(crate) messages: List<Diagnostic>,
    pub(crate) records: Records,
    pub(crate) steps: Mark,
    pub(crate) term: TermState,
    pub(crate) goals: Vec<MVarId>,
}

impl std::ops::Deref for Elab {
    type Target = Meta;
    fn deref(&self) -> &Meta {
        &self.meta
    }
}

impl std::ops::DerefMut for Elab {
    fn deref_mut(&mut self) -> &mut Meta {
        &mut self.meta
    }
}

impl HasMeta for Elab {
    fn meta(&mut self) -> &mut Meta {
        &mut self.meta
    }
}

impl Elab {
    pub fn new(registry: Rc<Registry>, meta: Meta, grammar: Grammar, module: Name, source: Rc<Source>) -> Self {
        let mut supply = ScopeSupply::new(module);
        let scope = Rc::new(Scope::root());
        let cx = Context {
            scope: scope.clone(),
            span: Span::default(),
            macro_stack: List::new(),
            macro_scope: supply.fresh(),
            declaration: None,
            may_postpone: true,
            recover: true,
            auto_bound: None,
            declaring: List::new(),
            section_variables: List::new(),
            in_pattern: false,
            infers_motives: true,
            reference: Syntax::Missing,
        };
        let (messages, term, goals, examples, is_recording, records, trace, sketch, scope_horizon) = Default::default();
        let mut elab = Self {
            meta,
            grammar,
            registry,
            source,
            module,
            messages,
            term,
            goals,
            cx,
            supply,
            examples,
            is_recording,
            records,
            trace,
            sketch,
            scope_horizon,
        };
        elab.set_scope(scope);
        elab
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            env: self.env.clone(),
            store: self.store.clone(),
            grammar: self.grammar.clone(),
            mctx: self.mctx.clone(),
            messages: self.messages.clone(),
            records: self.records.clone(),
            steps: self.standing_steps(),
            term: self.term.clone(),
            goals: self.goals.clone(),
        }
    }

    pub fn restore(&mut self, snapshot: Snapshot) {
        if !self.env.is_same(&snapshot.env) {
            self.clear_caches();
        }
        (self.meta.env, self.meta.store, self.meta.mctx) = (snapshot.env, snapshot.store, snapshot.mctx);
        self.restore_steps(snapshot.steps);
        self.meta.store.active = self.cx.scope.active.clone();
        (self.grammar, self.messages, self.records, self.term, self.goals) =
            (snapshot.grammar, snapshot.messages, snapshot.records, snapshot.term, snapshot.goals);
    }

    /// Goes back to `snapshot`, but keeps the messages and the records.
    pub fn restore_keeping_output(&mut self, snapshot: Snapshot) {
        self.settle_records(snapshot.records.first().map_or(0, |newest| newest.index + 1));
        let (messages, records, steps) = (self.messages.clone(), self.records.clone(), self.standing_steps());
        self.restore(Snapshot { messages, records, steps, ..snapshot });
    }

    /// Goes back to a state between commands from anywhere, even from the middle of a panic.
    pub fn reset(&mut self, snapshot: Snapshot, context: Context) {
        (self.meta, self.cx) = (Meta::default(), context);
        self.restore(snapshot);
    }

    /// Runs `work`, and goes back to the present state if it fails.
    pub fn attempt<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let before = self.snapshot();
        work(self).map_err(|error| {
            let error = self.locate(error);
            self.restore(before);
            error
        })
    }

    /// Like [`Self::attempt`] without error recovery, and a plain failure gives nothing.
    pub fn optional<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        match self.attempt(|elab| elab.without_recovery(work)) {
            Err(error) if error.is_recoverable() => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    /// Runs `work`, and keeps nothing of what it did but its messages and records.
    pub fn sandboxed<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let before = self.snapshot();
        let outcome = work(self).map_err(|error| self.locate(error));
        self.restore_keeping_output(before);
        outcome
    }

    /// Runs `work` in a changed context.
    pub fn with_context<T>(
        &mut self,
        change: impl FnOnce(&mut Context),
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = self.cx.clone();
        change(&mut self.cx);
        if !Rc::ptr_eq(&self.cx.scope, &outer.scope) {
            self.set_scope(self.cx.scope.clone());
        }
        let outcome = work(self).map_err(|error| self.locate(error));
        if !Rc::ptr_eq(&self.cx.scope, &outer.scope) {
            self.set_scope(outer.scope.clone());
        }
        self.cx = outer;
        outcome
    }

    pub fn without_recovery<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.with_context(|cx| cx.recover = false, work)
    }

    /// Runs `work`, blaming `syntax` for its errors.
    pub fn at<T>(&mut self, syntax: &Syntax, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.cx.span;
        self.cx.span = syntax.span().unwrap_or(outer);
        let outcome = work(self).map_err(|error| self.locate(error));
        self.cx.span = outer;
        outcome
    }

    /// A fresh macro scope for one use of `quote!`, or for several that share their identifiers.
    pub fn quoter(&mut self) -> Quoter {
        Quoter { scope: self.supply.fresh(), span: Some(self.cx.span) }
    }

    /// A variable name that the user cannot refer to.
    pub fn inaccessible(&mut self, name: Name) -> Name {
        name.erase_scopes().add_scope(self.supply.fresh())
    }

    /// Asks to be tried again later, where that is allowed.
    pub fn postpone(&self) -> Result<()> {
        if self.cx.may_postpone { Err(Error::Postpone) } else { Ok(()) }
    }
}
