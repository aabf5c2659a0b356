//! What elaboration finds out about each piece of syntax, kept for editors and other tools.
//!
//! Nothing is kept unless [`Elab::is_recording`] is set. Records are part of a snapshot, so those
//! of an abandoned attempt go when the attempt does. Syntax that a macro wrote is recorded too;
//! its tokens are `SourceInfo::Synthetic`.

mod bindings;

pub use bindings::binder_of;

use crate::prelude::*;
use crate::{Context, Snapshot};
use hygge_meta::LocalContext;
use hygge_store::List;
use hygge_syntax::Span;
use std::cell::OnceCell;
use std::rc::Rc;

pub struct Record {
    pub syntax: Syntax,
    pub fact: Fact,
    /// Its position among the records of its command.
    pub index: usize,
    lctx: LocalContext,
    context: Context,
    /// The last state in which its metavariables exist, when the most is known about them.
    settled: OnceCell<Rc<Snapshot>>,
}

pub enum Fact {
    /// Comes after the records of its parts. The term is absent if elaboration failed.
    Term { term: Option<Expr>, expected: Option<Expr> },
    /// The identifier or `_` binds this variable.
    Binder(Local),
    /// `copy` is the same variable as `original` to the user, as a parameter is in header and body.
    Copy { copy: Local, original: Local },
    /// The identifier names this variable or constant. Its last `fields` components are accesses on that.
    Use { target: Expr, fields: usize },
    /// The component of the identifier before its last `fields` ones accesses this function.
    Access { target: Expr, fields: usize },
    /// The identifier declares this constant.
    Declaration(Name),
    /// Comes before the records of its parts. There is no outcome if the tactic failed.
    Tactic { before: Moment, outcome: OnceCell<Outcome> },
    /// A `sorry` term of this type. It is written by the user or a macro, never by error recovery.
    Sorry { ty: Expr, moment: Moment },
    /// One step of a macro turned the syntax into this.
    Expansion(Syntax),
}

pub struct Outcome {
    pub after: Moment,
    /// The index of the first record that is not of the tactic's parts.
    pub end: usize,
}

/// A state from the middle of a command, without messages and records.
#[derive(Clone)]
pub struct Moment {
    snapshot: Rc<Snapshot>,
    context: Context,
    lctx: LocalContext,
}

/// Newest first.
pub(crate) type Records = List<Rc<Record>>;

impl Moment {
    /// The goals that are still open.
    pub fn goals(&self) -> impl Iterator<Item = MVarId> {
        self.snapshot.goals.iter().copied().filter(|&goal| !self.snapshot.mctx.is_assigned(goal))
    }

    fn goal_contexts(&self) -> impl Iterator<Item = &LocalContext> {
        self.goals().map(|goal| &self.snapshot.mctx.declaration(goal).lctx)
    }
}

impl Record {
    /// Of the syntax, or else of what surrounds it.
    pub fn span(&self) -> Span {
        self.syntax.span().unwrap_or(self.context.span)
    }

    /// The state in which to read the terms of the fact, with their holes filled as far as they ever were.
    pub fn moment(&self) -> Option<Moment> {
        Some(Moment { snapshot: self.settled.get()?.clone(), context: self.context.clone(), lctx: self.lctx.clone() })
    }
}

impl Elab {
    #[inline]
    pub fn record(&mut self, syntax: &Syntax, fact: impl FnOnce(&Self) -> Fact) {
        if self.is_recording {
            self.add_record(syntax, fact(self));
        }
    }

    #[cold]
    fn add_record(&mut self, syntax: &Syntax, fact: Fact) -> Rc<Record> {
        let (index, lctx, context) = (self.record_count(), self.lctx.clone(), self.cx.clone());
        let record = Rc::new(Record { syntax: syntax.clone(), fact, index, lctx, context, settled: OnceCell::new() });
        self.records.push(record.clone());
        record
    }

    /// The index that the next record gets.
    pub fn record_count(&self) -> usize {
        self.records.first().map_or(0, |newest| newest.index + 1)
    }

    /// An identifier without a place binds a name again on the user's behalf, as `match` does to generalize.
    pub fn record_binder(&mut self, ident: &Syntax, local: &Local) {
        self.record(ident, |elab| {
            let shadowed = elab.lctx.newest_first().find(|entry| entry.name == ident.id() && entry.local != *local);
            match shadowed.filter(|_| ident.span().is_none()) {
                Some(entry) => Fact::Copy { copy: local.clone(), original: entry.local.clone() },
                None => Fact::Binder(local.clone()),
            }
        });
    }

    pub fn record_copies(&mut self, copies: &[Local], originals: &[Local]) {
        for (copy, original) in copies.iter().zip(originals) {
            self.record(&Syntax::Missing, |_| Fact::Copy { copy: copy.clone(), original: original.clone() });
        }
    }

    /// Runs the tactic `syntax` by `work`, and records the goals on both sides.
    #[inline]
    pub fn recording_tactic(&mut self, syntax: &Syntax, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let record = self
            .is_recording
            .then(|| self.add_record(syntax, Fact::Tactic { before: self.moment(), outcome: OnceCell::new() }));
        work(self)?;
        if let Some(Fact::Tactic { outcome, .. }) = record.as_ref().map(|record| &record.fact) {
            outcome.get_or_init(|| Outcome { after: self.moment(), end: self.record_count() });
        }
        Ok(())
    }

    /// To be called before the metavariables go that the records from `first` on may mention.
    pub(crate) fn settle_records(&self, first: usize) {
        if self.is_recording {
            let state = self.moment().snapshot;
            for record in self.records.iter().take_while(|record| record.index >= first) {
                record.settled.get_or_init(|| state.clone());
            }
        }
    }

    /// The records since the last call, oldest first.
    pub fn take_records(&mut self) -> Vec<Rc<Record>> {
        self.settle_records(0);
        let mut records: Vec<_> = std::mem::take(&mut self.records).iter().cloned().collect();
        records.reverse();
        records
    }

    pub fn moment(&self) -> Moment {
        let snapshot = Snapshot { messages: List::new(), records: List::new(), ..self.snapshot() };
        Moment { snapshot: Rc::new(snapshot), context: self.cx.clone(), lctx: self.lctx.clone() }
    }

    /// Goes to `moment` from anywhere.
    pub fn enter(&mut self, moment: &Moment) {
        self.reset(Snapshot::clone(&moment.snapshot), moment.context.clone());
        self.lctx = moment.lctx.clone();
    }

    /// Goes to `moment`, and prints its open goals.
    pub fn goal_texts(&mut self, moment: &Moment) -> Vec<String> {
        self.enter(moment);
        moment.goals().map(|goal| self.render(&message![Piece::Goal(goal)])).collect()
    }
}
