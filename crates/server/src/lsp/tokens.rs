//! Semantic tokens. Keywords are whatever the grammar read as such, so the user's own are among them.

use super::command::Command;
use super::document::View;
use super::meaning::components;
use super::sort::Sort;
use super::text::{Range, Text};
use crate::tree::{self, written_span};
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::Fact;
use hygge_name::is_identifier_start;
use hygge_syntax::Span;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

/// In the order of [`Class`].
pub const LEGEND: [&str; 10] =
    ["keyword", "variable", "property", "function", "type", "enumMember", "operator", "number", "string", "comment"];

#[derive(Clone, Copy)]
enum Class {
    Keyword,
    Variable,
    Property,
    Function,
    Type,
    Constructor,
    Operator,
    Number,
    String,
    Comment,
}

pub fn tokens(view: View, range: Option<Range>) -> Value {
    let wanted = range.map_or(0..u32::MAX, |range| view.text.offset(range.start)..view.text.offset(range.end));
    let is_wanted = |span: Span| wanted.start < span.end && span.start < wanted.end;
    let mut found = Vec::new();
    for command in view.commands.iter().filter(|command| is_wanted(command.span())) {
        view.elab.enter(&command.state);
        classify(view.elab, command, view.text, &mut found);
    }
    found.retain(|(span, _)| is_wanted(*span));
    json!({ "data": encode(&found, &view.text.content) })
}

fn classify(elab: &Elab, command: &Command, text: &Text, found: &mut Vec<(Span, Class)>) {
    // By the start of the identifier: each class, and how many components follow the last that has it.
    let mut names = FxHashMap::<u32, Vec<(usize, Class)>>::default();
    for record in &command.records {
        let (fields, class) = match &record.fact {
            Fact::Declaration(name) => (0, class_of(elab, *name)),
            Fact::Binder(_) => (0, Class::Variable),
            Fact::Use { target, fields } => {
                (*fields, target.head_name().map_or(Class::Variable, |name| class_of(elab, name)))
            }
            Fact::Access { fields, .. } => (*fields, Class::Property),
            _ => continue,
        };
        written_span(&record.syntax).inspect(|span| names.entry(span.start).or_default().push((fields, class)));
    }
    for (token, span, parent) in tree::tokens(command.syntax()) {
        if let Some(word) = token.atom_text() {
            found.extend(atom_class(word, parent).map(|class| (span, class)));
        } else if let Some(classes) = names.get(&span.start) {
            let mut start = span.start;
            for (fields, part) in components(token, text).iter().rev().enumerate().rev() {
                if let Some((_, class)) = classes.iter().find(|(own, _)| *own == fields) {
                    found.push((Span { start, end: part.end }, *class));
                    start = part.end + 1;
                }
            }
        }
    }
}

fn class_of(elab: &Elab, constant: Name) -> Class {
    match Sort::of(elab, constant) {
        Sort::Class | Sort::Structure | Sort::Inductive => Class::Type,
        Sort::Constructor => Class::Constructor,
        Sort::Field => Class::Property,
        _ => Class::Function,
    }
}

/// The punctuation of the built-in grammar gets no class.
fn atom_class(word: &str, parent: &Syntax) -> Option<Class> {
    let is_builtin = || {
        hygge_parser::Grammar::builtin().rule(parent.kind()).is_some()
            || matches!(parent.kind().last_text(), Some("null" | "group" | "name"))
            || parent.is_unquoted()
    };
    match parent.kind().last_text() {
        Some("num" | "scientific" | "fieldIdx") if parent.kind().is_atomic() => Some(Class::Number),
        Some("str" | "char" | "interpolatedStrLitKind") if parent.kind().is_atomic() => Some(Class::String),
        Some("docComment" | "moduleDoc") => Some(Class::Comment),
        _ if word != "_" && word.trim_start_matches('#').starts_with(is_identifier_start) => Some(Class::Keyword),
        _ => (!is_builtin()).then_some(Class::Operator),
    }
}

/// Five numbers for each line of each token, with its place relative to the one before.
fn encode(tokens: &[(Span, Class)], text: &str) -> Vec<usize> {
    let width = |text: &str| text.encode_utf16().count();
    let (mut data, mut previous) = (Vec::new(), 0);
    for (span, class) in tokens {
        let mut start = span.start as usize;
        for line in text.get(span.range()).unwrap_or_default().split('\n') {
            if let Some(gap) = text.get(previous..start).filter(|_| !line.is_empty()) {
                let on_this_line = gap.rsplit('\n').next().unwrap_or_default();
                data.extend([gap.matches('\n').count(), width(on_this_line), width(line), *class as usize, 0]);
                previous = start;
            }
            start += line.len() + 1;
        }
    }
    data
}
