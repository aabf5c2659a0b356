//! The goals at a position: `$/lean/plainGoal` for tactics, and `$/lean/plainTermGoal` for terms.
//!
//! At the start of a tactic they are those before it. Inside or behind it they are those after it,
//! unless a block of its own is still to come. On a later line, the indentation says which of the
//! tactics that have just ended the cursor stands behind.

use super::command::Command;
use super::document::View;
use super::hover::code_block;
use super::text::Text;
use crate::tree::{block_of, is_run_of_block, is_sequence, path_to, path_under};
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Moment, Record};
use serde_json::{Value, json};
use std::rc::Rc;

pub fn tactic_goals(view: View, offset: u32) -> Option<Value> {
    let moments = moments_at(view.command_at(offset)?, view.text, offset)?;
    let goals: Vec<String> = moments.iter().flat_map(|moment| view.elab.goal_texts(moment)).collect();
    let blocks: Vec<String> = goals.iter().map(|goal| code_block(goal)).collect();
    let rendered = if goals.is_empty() { "no goals".to_owned() } else { blocks.join("\n---\n") };
    Some(json!({ "goals": goals, "rendered": rendered }))
}

/// The state at `offset` in each run of the tactic there, of which `all_goals` makes several.
pub fn moments_at(command: &Command, text: &Text, offset: u32) -> Option<Vec<Moment>> {
    if command.parsed.error.as_ref().is_some_and(|error| offset > error.span.end) {
        return None;
    }
    let mut path = path_to(command.syntax(), offset);
    // A comma belongs to what it follows, such as a rule of `rw`.
    if path.last()?.atom_text() == Some(",") {
        path = path_to(command.syntax(), path.last()?.span()?.start.checked_sub(1)?);
    }
    let (token, cursor) = (path.last()?.span()?, text.position(offset));
    if cursor.line > text.position(token.end).line {
        if cursor.character == 0 && token.end == command.span().end {
            return None;
        }
        let is_left_behind = |tree: &&&Syntax| {
            tree.span()
                .is_some_and(|span| span.end == token.end && text.position(span.start).character >= cursor.character)
        };
        let mut ended = path.iter().filter(|tree| !is_sequence(tree)).filter(is_left_behind);
        if let Some(moments) = ended.find_map(|tactic| moments(command.runs_of(tactic), true)) {
            return Some(moments);
        }
    }
    for tree in path.iter().rev() {
        let runs: Vec<&Rc<Record>> = command.runs_of(tree).collect();
        if is_sequence(tree) {
            // What follows a failure has not run.
            runs.iter().try_for_each(|run| outcome_of(run).map(drop))?;
            continue;
        }
        let is_at_start = !runs.is_empty() && tree.span()?.start == offset;
        if !is_at_start && block_of(tree).is_some_and(|block| block.span().is_none_or(|block| offset < block.start)) {
            let block_runs = command.records.iter().filter(|record| is_run_of_block(record, tree));
            if let Some(moments) = moments(block_runs, false) {
                return Some(moments);
            }
        }
        if !runs.is_empty() {
            let is_ahead = |inner: &Syntax| is_sequence(inner) && inner.span().is_some_and(|span| offset < span.start);
            return moments(runs.into_iter(), !is_at_start && !tree.descendants().any(is_ahead));
        }
    }
    None
}

fn outcome_of(run: &Record) -> Option<&Moment> {
    if let Fact::Tactic { outcome, .. } = &run.fact { outcome.get().map(|outcome| &outcome.after) } else { None }
}

/// After a tactic that failed, the goals are still those before it.
fn moments<'a>(runs: impl Iterator<Item = &'a Rc<Record>>, is_after: bool) -> Option<Vec<Moment>> {
    let found = runs.filter_map(|run| match &run.fact {
        Fact::Tactic { before, .. } => Some(outcome_of(run).filter(|_| is_after).unwrap_or(before).clone()),
        _ => None,
    });
    Some(found.collect()).filter(|found: &Vec<Moment>| !found.is_empty())
}

pub fn term_goal(view: View, offset: u32) -> Option<Value> {
    let (command, elab) = (view.command_at(offset)?, view.elab);
    let path = path_under(command.syntax(), offset).unwrap_or_else(|| path_to(command.syntax(), offset));
    let around = path.iter().rev().filter(|tree| tree.span().is_some_and(|span| offset <= span.end));
    let record = around.take_while(|tree| !is_sequence(tree)).find_map(|tree| command.term_of(tree))?;
    let Fact::Term { term, expected } = &record.fact else { return None };
    elab.enter(&record.moment()?);
    let ty = expected.clone().or_else(|| elab.infer(term.as_ref()?).ok())?;
    let goal = elab.new_mvar(ty.strip_type_gadgets().clone(), MVarKind::Opaque);
    Some(json!({ "goal": elab.render(&message![Piece::Goal(goal)]), "range": view.text.range(record.span()) }))
}
