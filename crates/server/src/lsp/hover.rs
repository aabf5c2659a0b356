//! Hover: the type of what is under the cursor, its doc comment, and what one step of its macro makes of it.

use super::command::Command;
use super::document::View;
use super::meaning::{Meaning, form_around, meaning_of};
use crate::tree::path_under;
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::Fact;
use serde_json::{Value, json};

/// Of a longer term, only the type is shown.
const LONGEST_TERM: usize = 60;
const MOST_EXPANSION_LINES: usize = 40;

pub fn hover(view: View, offset: u32) -> Option<Value> {
    let (command, elab) = (view.command_at(offset)?, view.elab);
    let path = path_under(command.syntax(), offset)?;
    let (sections, span) = match meaning_of(elab, command, view.text, &path, offset) {
        Some((Meaning::Variable(local, _), span)) => {
            (vec![code_block(&elab.render(&message![local.as_ref(), " : ", local.ty()]))], span)
        }
        Some((Meaning::Declared(name), span)) => {
            let signature = signature(elab, name).map(|text| code_block(&text));
            (signature.into_iter().chain(doc_of(elab, name)).collect(), span)
        }
        Some((Meaning::Quoted(_), _)) => return None,
        None => {
            elab.enter(&command.state);
            let form = form_around(elab, command, &path)?;
            (describe(elab, command, form), form.span()?)
        }
    };
    let contents = json!({ "kind": "markdown", "value": sections.join("\n\n***\n\n") });
    (!sections.is_empty()).then(|| json!({ "contents": contents, "range": view.text.range(span) }))
}

fn describe(elab: &mut Elab, command: &Command, form: &Syntax) -> Vec<String> {
    let expansion = command.expansion_of(form).map(|output| {
        let text = elab.render(&message![output]);
        let mut lines: Vec<&str> = text.lines().take(MOST_EXPANSION_LINES + 1).collect();
        lines.iter_mut().skip(MOST_EXPANSION_LINES).for_each(|line| *line = "…");
        format!("Expands to:\n{}", code_block(&lines.join("\n")))
    });
    let (is_declared, mut doc) = (elab.place_of(form.kind()).is_some(), doc_of(elab, form.kind()));
    let typing = command.term_of(form).and_then(|record| {
        let Fact::Term { term: Some(term), .. } = &record.fact else { return None };
        elab.enter(&record.moment()?);
        let term = elab.instantiate(term);
        // A notation without a comment of its own has that of the function it stands for.
        doc = doc.take().or_else(|| doc_of(elab, term.head_name().filter(|_| is_declared)?));
        let (ty, text) = (elab.infer(&term).ok()?, elab.render(&message![&term]));
        let is_short = text.chars().count() <= LONGEST_TERM && !text.contains('\n');
        Some(code_block(&elab.render(&if is_short { message![text, " : ", &ty] } else { message![&ty] })))
    });
    [typing, doc, expansion].into_iter().flatten().collect()
}

pub fn signature(elab: &mut Elab, constant: Name) -> Option<String> {
    elab.env.contains(constant).then(|| {
        let layout = elab.signature_layout(constant);
        elab.render(&message![Piece::Layout(layout)])
    })
}

pub fn doc_of(elab: &Elab, name: Name) -> Option<String> {
    elab.place_of(name)?.doc().map(str::to_owned)
}

/// Markdown for `code`, with a fence that nothing in it can close.
pub fn code_block(code: &str) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat((longest_run + 1).max(3));
    format!("{fence}lean\n{code}\n{fence}")
}
