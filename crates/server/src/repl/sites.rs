//! The places in a command that the REPL gives a proof state: `sorry`s, tactics and `by` blocks.

use crate::tree::{covers, is_run_of_block, is_sequence, is_written};
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Record};
use hygge_syntax::Span;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The record whose state it is, and the span to report.
pub type Site = (Rc<Record>, Span);

/// The `sorry`s inside `within`: as in Lean, first the tactics and then the terms.
pub fn sorries(records: &[Rc<Record>], within: Span) -> Vec<Site> {
    let mut found = Vec::new();
    for record in records.iter().filter(|record| matches!(record.fact, Fact::Sorry { .. })) {
        // The tactic is a macro for `exact sorry`. Its goal has a tag, which the term's lacks.
        let tactic = records[..record.index].last().filter(|previous| {
            previous.syntax.is(kind!("Tactic.exact"))
                && previous.syntax.last().is(kind!("Term.sorry"))
                && !is_written(&record.syntax)
        });
        found.extend(covers(within, record.span()).then(|| (tactic.unwrap_or(record).clone(), record.span())));
    }
    found.sort_by_key(|(record, span)| (matches!(record.fact, Fact::Sorry { .. }), span.start));
    found
}

/// The tactics that the user wrote and that do more than arrange others, in the order in which they ran.
pub fn tactics(records: &[Rc<Record>], within: Span) -> Vec<Site> {
    let arrangers = [kind!("Tactic.paren"), kind!("Tactic.rwRule"), name!("Lean.cdot")];
    let is_listed = |record: &&Rc<Record>| {
        matches!(record.fact, Fact::Tactic { .. })
            && !is_sequence(&record.syntax)
            && !arrangers.contains(&record.syntax.kind())
            && record.syntax.parts::<2>()[1].atom_text() != Some("<;>")
            && is_written(&record.syntax)
            && covers(within, record.span())
    };
    records.iter().filter(is_listed).map(|record| (record.clone(), record.span())).collect()
}

/// The outermost `by` blocks of `command`, each with the empty span at its keyword.
pub fn blocks(records: &[Rc<Record>], command: &Syntax) -> Vec<Site> {
    let (mut pending, mut found) = (vec![command], Vec::new());
    while let Some(tree) = pending.pop() {
        match tree.span().filter(|_| tree.is(kind!("Term.byTactic")) || tree.is(kind!("Term.byTactic'"))) {
            Some(span) => {
                let runs = records.iter().filter(|record| is_run_of_block(record, tree));
                found.extend(runs.map(|record| (record.clone(), Span { end: span.start, ..span })));
            }
            None => pending.extend(tree.children().iter().rev()),
        }
    }
    found
}

/// The constants in what a tactic put in the place of its goals.
pub fn used_constants(elab: &mut Elab, tactic: &Record) -> Vec<String> {
    let Fact::Tactic { before, outcome } = &tactic.fact else { return Vec::new() };
    let Some(outcome) = outcome.get() else { return Vec::new() };
    elab.enter(&outcome.after);
    let (mut pending, mut seen, mut names) = (before.goals().collect::<Vec<_>>(), BTreeSet::new(), BTreeSet::new());
    while let Some(hole) = pending.pop() {
        if !seen.insert(hole) {
            continue;
        }
        pending.extend(elab.mctx.delayed(hole).map(|delayed| delayed.pending));
        if let Some(value) = elab.mctx.value(hole) {
            value.for_each(|part| {
                pending.extend(part.as_mvar());
                names.extend(part.as_const().map(|(name, _)| name));
                true
            });
        }
    }
    names.iter().map(Name::to_string).collect()
}
