//! One checked command, and the records that belong to a piece of its syntax.

use hygge_driver::Checkpoint;
use hygge_elaborator::record::{Fact, Moment, Record};
use hygge_parser::ParsedCommand;
use hygge_syntax::{Span, Syntax};
use std::rc::Rc;

pub struct Command {
    pub parsed: ParsedCommand,
    /// Whether checking went on further down than the parser would have, as after `#exit`.
    pub has_skipped_text: bool,
    pub records: Vec<Rc<Record>>,
    /// The state after it: to go on from, and to look at.
    pub after: Checkpoint,
    pub state: Moment,
    /// How many sections and namespaces are open after it.
    pub depth: usize,
    pub message_count: usize,
}

impl Command {
    pub fn syntax(&self) -> &Syntax {
        &self.parsed.syntax
    }

    pub fn span(&self) -> Span {
        self.syntax().span().unwrap_or_default()
    }

    /// The records of `tree` itself, not those of what a macro made of it.
    pub fn records_of<'a>(&'a self, tree: &'a Syntax) -> impl Iterator<Item = &'a Rc<Record>> {
        self.records.iter().filter(|record| {
            record.syntax.span() == tree.span() && record.syntax.is(tree.kind()) && record.syntax.id() == tree.id()
        })
    }

    /// What one step of a macro made of `tree`.
    pub fn expansion_of<'a>(&'a self, tree: &'a Syntax) -> Option<&'a Syntax> {
        self.records_of(tree).find_map(|record| match &record.fact {
            Fact::Expansion(output) => Some(output),
            _ => None,
        })
    }

    /// The record of `tree` as a term. An operator inside others only has that of its expansion.
    pub fn term_of<'a>(&'a self, tree: &'a Syntax) -> Option<&'a Rc<Record>> {
        let is_term = |record: &&Rc<Record>| matches!(record.fact, Fact::Term { .. });
        self.records_of(tree).find(is_term).or_else(|| self.records_of(self.expansion_of(tree)?).filter(is_term).last())
    }

    /// Each run of `tree` as a tactic.
    pub fn runs_of<'a>(&'a self, tree: &'a Syntax) -> impl Iterator<Item = &'a Rc<Record>> {
        self.records_of(tree).filter(|record| matches!(record.fact, Fact::Tactic { .. }))
    }
}
