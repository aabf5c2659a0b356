//! Quotations in Lean programs.
//!
//! A quotation is compiled by the engine that direct rules use, and the result is stored under a
//! fresh name. The program only passes that name and the contents of the antiquotations to a
//! primitive. What this module adds is their types, which `Init/Meta/Quotation.lean` spells out.

mod matching;
mod term;

use hygge_elaborator::prelude::*;
use hygge_expander::quotation::{Pattern, Quoter, Template};
use hygge_store::Table;

pub(crate) const TEMPLATES: Table<Template> = Table::new("quotation templates");
pub(crate) const PATTERNS: Table<Pattern> = Table::new("quotation patterns");

pub(crate) fn register(registry: &mut Registry) {
    matching::register(registry);
    term::register(registry);
}

/// A name that no other quotation of any module has.
fn fresh_key(elab: &mut Elab) -> Name {
    let scope = elab.supply.fresh();
    scope.context().child(&format!("quotation{}", scope.index()))
}

fn name_literal(name: Name) -> Syntax {
    let literal = Syntax::literal(name!("name"), &format!("`{}", name.erase_scopes()));
    Syntax::node(kind!("Term.quotedName"), [literal])
}

/// The term for the index of a `TSyntax` that has one of `kinds`.
fn kinds_term(quoter: Quoter, kinds: &[Name]) -> Result<Syntax> {
    let empty = quote!(quoter, term, "@List.nil Lean.SyntaxNodeKind")?;
    kinds.iter().rev().try_fold(empty, |rest, &first| {
        Ok(quote!(quoter, term, "@List.cons Lean.SyntaxNodeKind $first $rest", first = name_literal(first), rest)?)
    })
}
