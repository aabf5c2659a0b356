//! From the use of a variable to the identifier that binds it.
//!
//! Binders in terms are recorded. Tactics make and remake variables in too many ways for that, a
//! user's own tactics included, so there the goals tell: the innermost tactic across which a
//! hypothesis appears either names it, or has carried it over from the one of the same name before.

use super::{Fact, Moment, Record};
use crate::prelude::*;
use std::rc::Rc;

/// The identifier that binds the variable of the [`Fact::Use`] at `index` in a command's `records`.
pub fn binder_of(records: &[Rc<Record>], index: usize) -> Option<&Syntax> {
    let usage = records.get(index)?;
    let Fact::Use { target, .. } = &usage.fact else { return None };
    let mut local = target.as_local()?;
    let name = usage.lctx.name_of(&local);
    let is_renamed = |local: &Local| {
        local.name() != name
            && usage.lctx.entry(local).is_none_or(|entry| entry.kind == hygge_meta::LocalKind::Ordinary)
    };
    for record in records[..index].iter().rev() {
        match &record.fact {
            Fact::Binder(bound) if *bound == local => return Some(&record.syntax),
            Fact::Copy { copy, original } if *copy == local => local = original.clone(),
            Fact::Tactic { before, outcome } => {
                let has = |moment: &Moment| {
                    moment.goal_contexts().any(|lctx| lctx.entry(&local).is_some_and(|entry| entry.name == name))
                };
                let is_new = !has(before) && outcome.get().is_none_or(|done| done.end > index || has(&done.after));
                let is_bound_by_term = || {
                    let parts = &records[record.index..index];
                    parts.iter().any(|part| matches!(&part.fact, Fact::Binder(bound) if *bound == local))
                };
                if !is_new || !is_renamed(&local) && is_bound_by_term() {
                    continue;
                }
                if let Some(ident) = named_by(record, name, usage, &records[record.index..index]) {
                    return Some(ident);
                }
                if let Some(older) = before.goal_contexts().next().and_then(|lctx| lctx.find(name)) {
                    local = older.local.clone();
                }
            }
            _ => {}
        }
    }
    None
}

/// The last identifier `name` of `tactic` that may bind `usage`: it is neither in another branch
/// nor accounted for by one of the `parts`.
fn named_by<'a>(tactic: &'a Record, name: Name, usage: &Record, parts: &[Rc<Record>]) -> Option<&'a Syntax> {
    let is_usage = |tree: &Syntax| tree.id() == usage.syntax.id() && tree.span() == usage.syntax.span();
    let is_block = |tree: &Syntax| tree.is(kind!("Tactic.tacticSeq"));
    let is_known = |ident: &Syntax| {
        let is_same = |part: &&Rc<Record>| part.syntax.id() == name && part.syntax.span() == ident.span();
        parts.iter().filter(is_same).any(|part| matches!(part.fact, Fact::Use { .. } | Fact::Binder(_)))
    };
    let (mut pending, mut found) = (tactic.syntax.children().iter().rev().collect::<Vec<_>>(), None);
    while let Some(tree) = pending.pop() {
        let is_elsewhere = || tree.is(kind!("Tactic.inductionAlt")) && !tree.descendants().any(is_usage);
        if tree.id() == name && !is_known(tree) && !is_usage(tree) {
            found = Some(tree);
        } else if !is_block(tree) && !is_elsewhere() {
            pending.extend(tree.children().iter().rev());
        }
    }
    found
}
