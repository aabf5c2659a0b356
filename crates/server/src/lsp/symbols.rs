//! The outline of a document: its namespaces, sections, declarations and notations.

use super::command::Command;
use super::document::View;
use super::sort::Sort;
use super::text::Text;
use crate::tree::{covers, path_to, written_span};
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::Fact;
use hygge_elaborator::resolve::user_name;
use hygge_syntax::Span;
use serde_json::{Value, json};

/// Deeper sections are not shown as such, since clients read the outline recursively.
const DEEPEST_SECTION: usize = 32;

struct Symbol {
    name: String,
    sort: Sort,
    span: Span,
    /// The part of `span` that names it.
    selection: Span,
    children: Vec<Symbol>,
}

pub fn symbols(view: View) -> Value {
    // The open sections, outermost first, each with the depth outside it.
    let (mut open, mut outline, mut depth) = (Vec::<(Symbol, usize)>::new(), Vec::new(), 0);
    for command in view.commands {
        let span = command.span();
        open.iter_mut().for_each(|(section, _)| section.span.end = section.span.end.max(span.end));
        view.elab.enter(&command.state);
        let declared = declarations(view.elab, command, view.text);
        open.last_mut().map_or(&mut outline, |(section, _)| &mut section.children).extend(declared);
        if command.depth > depth && depth < DEEPEST_SECTION {
            let header = command.syntax().last().descendants().find(|tree| tree.is_ident()).and_then(Syntax::span);
            let name = header.map_or("section", |header| view.text.slice(header)).to_owned();
            let selection = header.unwrap_or(span);
            open.push((Symbol { name, sort: Sort::Namespace, span, selection, children: Vec::new() }, depth));
        }
        depth = command.depth;
        close(&mut open, &mut outline, depth);
    }
    close(&mut open, &mut outline, 0);
    describe(&outline, view.text)
}

fn close(open: &mut Vec<(Symbol, usize)>, outline: &mut Vec<Symbol>, depth: usize) {
    while let Some((section, _)) = open.pop_if(|(_, outside)| *outside >= depth) {
        open.last_mut().map_or(&mut *outline, |(outer, _)| &mut outer.children).push(section);
    }
}

/// What `command` declares, also through macros. Constructors, fields and local functions go under their owner.
fn declarations(elab: &Elab, command: &Command, text: &Text) -> Vec<Symbol> {
    let mut found: Vec<(Name, Symbol)> = Vec::new();
    for record in command.records.iter().filter(|record| covers(command.span(), record.span())) {
        let (Fact::Declaration(full), selection) = (&record.fact, record.span()) else { continue };
        let (name, sort) = (user_name(*full), Sort::of(elab, *full));
        let is_written = written_span(&record.syntax).is_some();
        let is_hidden = name.has_scopes() || name.last_text().is_some_and(|last| last.starts_with('_'));
        // What a macro declares is shown, but not what a `deriving` clause does.
        let is_wanted = sort == Sort::Notation || command.expansion_of(command.syntax()).is_some();
        let label = match record.syntax.atom_text() {
            Some("instance") if is_written => name.last_name().unescaped(),
            _ if is_written => text.slice(selection).to_owned(),
            _ if is_wanted && !is_hidden => name.last_name().unescaped(),
            _ => continue,
        };
        let holders = [kind!("Command.declaration"), kind!("Command.ctor"), kind!("Term.letRecDecl")];
        let holder =
            path_to(command.syntax(), selection.start).into_iter().rfind(|tree| holders.contains(&tree.kind()));
        let whole = holder.and_then(Syntax::span).filter(|&whole| covers(whole, selection)).unwrap_or(command.span());
        let span = if sort == Sort::Field { selection } else { whole };
        let symbol = Symbol { name: label, sort, span, selection, children: Vec::new() };
        match found.iter_mut().find(|(owner, outer)| owner.is_prefix_of(name) && covers(outer.span, span)) {
            Some((_, owner)) => owner.children.push(symbol),
            None => found.push((name, symbol)),
        }
    }
    found.into_iter().map(|(_, symbol)| symbol).collect()
}

fn describe(symbols: &[Symbol], text: &Text) -> Value {
    let one = |symbol: &Symbol| {
        json!({
            "name": symbol.name,
            "kind": symbol.sort.symbol_kind(),
            "range": text.range(symbol.span),
            "selectionRange": text.range(symbol.selection),
            "children": describe(&symbol.children, text),
        })
    };
    symbols.iter().map(one).collect()
}
