//! What the token under the cursor stands for.
//!
//! The records say so wherever the elaborator has been, and they are right under hygiene since they
//! speak of variables and not of names. Elsewhere, as in a quotation, the syntax has to do.

use super::binders;
use super::command::Command;
use super::goals::moments_at;
use super::text::Text;
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Record, binder_of};
use hygge_syntax::Span;
use std::rc::Rc;

pub enum Meaning {
    /// With the place that binds it, if there is one.
    Variable(Local, Option<Span>),
    /// A constant, a kind of syntax or a category.
    Declared(Name),
    /// A name in the definition of a macro, and the place there that binds it.
    Quoted(Span),
}

/// The meaning of the name or the field number at the end of `path`, and the part of it that means
/// so. The elaborator is left in a state in which to print that.
pub fn meaning_of(
    elab: &mut Elab,
    command: &Command,
    text: &Text,
    path: &[&Syntax],
    offset: u32,
) -> Option<(Meaning, Span)> {
    let mut outwards = path.iter().rev().copied();
    let token = outwards.find(|tree| tree.atom_text().is_none()).filter(|tree| is_name(tree))?;
    let (span, parts) = (token.span()?, components(token, text));
    let behind = parts.iter().filter(|part| offset < part.start).count();
    let part = |fields: usize| parts.iter().nth_back(fields).copied().unwrap_or(span);
    elab.enter(&command.state);

    let mut records: Vec<&Rc<Record>> = command.records_of(token).collect();
    records.sort_by_key(|record| !matches!(record.fact, Fact::Declaration(_)));
    for record in records {
        let (target, span, binder) = match &record.fact {
            Fact::Declaration(name) if elab.env.contains(*name) => return Some((Meaning::Declared(*name), span)),
            Fact::Binder(local) => (local.as_ref(), span, Some(token)),
            Fact::Use { target, fields } if *fields <= behind => {
                (target, Span { end: part(*fields).end, ..span }, binder_of(&command.records, record.index))
            }
            Fact::Access { target, fields } if *fields == behind => (target, part(behind), None),
            _ => continue,
        };
        // Inside its own declaration, a constant is still a variable.
        let declared = binder.and_then(|binder| {
            command.records_of(binder).find_map(|record| match record.fact {
                Fact::Declaration(name) => elab.env.contains(name).then_some(name),
                _ => None,
            })
        });
        if let Some(name) = declared.or(target.head_name()) {
            return Some((Meaning::Declared(name), span));
        }
        elab.enter(&record.moment()?);
        return Some((Meaning::Variable(target.as_local()?, binders::as_written(command, token, binder)), span));
    }
    let meaning = match field_label(elab, command, path) {
        Some(label) => label.map(Meaning::Declared),
        None => binders::quoted(path)
            .map(Meaning::Quoted)
            .or_else(|| hypothesis(elab, command, text, token))
            .or_else(|| global(elab, command, token).map(Meaning::Declared)),
    };
    meaning.map(|meaning| (meaning, span))
}

fn is_name(tree: &Syntax) -> bool {
    tree.is_ident() || tree.is(name!("fieldIdx")) || tree.is(kind!("Term.hole"))
}

/// The parts of a written identifier between its dots.
pub fn components(ident: &Syntax, text: &Text) -> Vec<Span> {
    let span = ident.span().unwrap_or_default();
    let (mut is_escaped, mut start) = (false, span.start as usize);
    let is_separator = |c: char| {
        is_escaped = c == '«' || is_escaped && c != '»';
        c == '.' && !is_escaped
    };
    let place = |part: &str| {
        start += part.len() + 1;
        Span::new(start - part.len() - 1, start - 1)
    };
    text.slice(span).split(is_separator).map(place).collect()
}

/// Nothing if `path` leads to no label. A label is no global, even if it is not known what else.
fn field_label(elab: &mut Elab, command: &Command, path: &[&Syntax]) -> Option<Option<Name>> {
    let [outer @ .., parent, label] = path else { return None };
    if parent.is(kind!("Term.namedArgument")) && parent.parts::<2>()[1].span() == label.span() {
        return Some(None);
    }
    parent.is(kind!("Term.structInstLVal")).then(|| {
        let record = command.term_of(outer.iter().rfind(|tree| tree.is(kind!("Term.structInst")))?)?;
        let Fact::Term { term, .. } = &record.fact else { return None };
        elab.enter(&record.moment()?);
        let term = elab.instantiate(term.as_ref()?);
        let structure = elab.infer_whnf(&term).ok()?.head_name()?;
        elab.path_to_field(structure, label.id())?.pop()
    })
}

/// A name that a tactic gives to a hypothesis.
fn hypothesis(elab: &mut Elab, command: &Command, text: &Text, ident: &Syntax) -> Option<Meaning> {
    moments_at(command, text, ident.span()?.end - 1)?.iter().find_map(|moment| {
        elab.enter(moment);
        elab.lctx = moment.goals().map(|goal| elab.goal_context(goal)).find(|lctx| lctx.find(ident.id()).is_some())?;
        Some(Meaning::Variable(elab.lctx.find(ident.id())?.local.clone(), ident.span()))
    })
}

fn global(elab: &mut Elab, command: &Command, ident: &Syntax) -> Option<Name> {
    elab.enter(&command.state);
    let category = name!("Lean.Parser.Category").append(ident.id());
    let parser =
        || elab.candidates(ident.id()).into_iter().chain([category]).find(|&name| elab.place_of(name).is_some());
    elab.resolve_exactly(ident.id()).first().copied().or_else(parser)
}

/// The innermost form on `path` that a rule of the grammar stands for as a whole.
pub fn form_around<'a>(elab: &Elab, command: &Command, path: &[&'a Syntax]) -> Option<&'a Syntax> {
    let is_form = |tree: &&Syntax| {
        elab.grammar.rule(tree.kind()).is_some_and(|rule| rule.placement.is_some()) || command.term_of(tree).is_some()
    };
    path.iter().copied().rfind(is_form)
}
