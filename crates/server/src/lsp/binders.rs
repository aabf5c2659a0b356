//! The binders that the records do not tell, found by looking at the syntax.

use super::command::Command;
use crate::tree::{path_to, tokens};
use hygge_elaborator::prelude::*;
use hygge_elaborator::record::Fact;
use hygge_syntax::Span;

/// Where the user would say that the variable `usage` is bound, given the `recorded` binder.
pub fn as_written(command: &Command, usage: &Syntax, recorded: Option<&Syntax>) -> Option<Span> {
    let Some(binder) = recorded else { return unrecorded(command, usage) };
    mutable_declaration(command, binder).or(binder.span())
}

/// A `do` block binds a mutable variable anew at each assignment. This is its `let mut`.
fn mutable_declaration(command: &Command, binder: &Syntax) -> Option<Span> {
    let start = binder.span()?.start;
    let path = path_to(command.syntax(), start);
    let is_assignment = |tree: &&Syntax| tree.is(kind!("Term.doReassign")) || tree.is(kind!("Term.doReassignArrow"));
    path.iter().rposition(is_assignment)?;
    let items = path.iter().rev().flat_map(|tree| tree.children().iter().rev());
    let earlier =
        items.filter(|item| item.is(kind!("Term.doSeqItem")) && item.span().is_some_and(|span| span.end <= start));
    let mut declarations = earlier.filter_map(|item| {
        let [_, mutability, declaration] = item.first()?.parts();
        (mutability.last().atom_text() == Some("mut")).then_some(declaration)
    });
    let is_bound_here = |ident: &&Syntax| {
        ident.id() == binder.id() && command.records_of(ident).any(|record| matches!(record.fact, Fact::Binder(_)))
    };
    declarations.find_map(|declaration| declaration.descendants().find(is_bound_here))?.span()
}

/// The nearest earlier mention that is no use, like the `h` of `match h : e`. Without one the
/// variable has been bound automatically, by its first mention.
fn unrecorded(command: &Command, usage: &Syntax) -> Option<Span> {
    let (name, start) = (usage.id().root(), usage.span()?.start);
    let mentions =
        || tokens(command.syntax()).filter(|(token, span, _)| token.id().root() == name && span.start <= start);
    let unused = mentions().filter(|(token, ..)| command.records_of(token).next().is_none()).last();
    unused.or_else(|| mentions().next()).map(|(_, span, _)| span)
}

/// The binder of a name in the definition of a macro, where the rule is never elaborated.
pub fn quoted(path: &[&Syntax]) -> Option<Span> {
    let [outer @ .., parent, ident] = path else { return None };
    let quotation = path.iter().position(|tree| tree.is_quotation() || tree.is(kind!("Command.notation")));
    let is_parameter = |tree: &Syntax| tree.is(kind!("Command.macroArg")) || tree.is(kind!("Command.identPrec"));
    outer.iter().enumerate().rev().find_map(|(depth, tree)| {
        let [first, second] = tree.parts();
        // A name inside a quotation is bound by a quoted binder, and an antiquotation by the rule.
        let is_quoted = quotation.is_some_and(|start| start < depth) && !parent.is_antiquotation();
        let binders: Vec<&Syntax> = match tree.kind().last_text()? {
            "basicFun" if is_quoted => vec![first],
            "forall" | "matchAlt" if is_quoted => vec![second],
            "let" | "have" if is_quoted => {
                tree.descendants().find(|id| id.is(kind!("Term.letId"))).into_iter().collect()
            }
            "matchAlt" if parent.is_antiquotation() => vec![second],
            "macro" | "elab" if !parent.is_antiquotation() && quotation.is_some() => return None,
            "macro" | "elab" | "notation" => {
                tree.descendants().filter(|part| is_parameter(part)).filter_map(Syntax::first).collect()
            }
            _ => return None,
        };
        binders.into_iter().flat_map(Syntax::descendants).find(|binder| binder.id() == ident.id())?.span()
    })
}
