//! A quotation as a term: an action, in any `MonadQuotation` monad, that fills a template.

use super::{TEMPLATES, fresh_key, kinds_term, name_literal};
use hygge_elaborator::prelude::*;
use hygge_expander::quotation::{Repetition, Template, quoted};
use hygge_expander::{precheck, tower::resolve_kind};

pub(super) fn register(registry: &mut Registry) {
    let kinds = ["Term.quot", "Term.dynamicQuot", "Command.quot", "Tactic.quot", "Tactic.quotSeq", "Tactic.plainQuot"];
    for kind in kinds {
        registry.terms.insert(name!("Lean.Parser").append(Name::dotted(kind)), quotation);
    }
    registry.terms.insert(kind!("Term.precheckedQuot"), |elab, syntax, expected| {
        precheck(elab, quoted(syntax.last()).0)?;
        quotation(elab, syntax.last(), expected)
    });
    // The right side of a `macro` command yields syntax of the category that it declares.
    registry.terms.insert(kind!("Term.macroResult"), |elab, syntax, expected| {
        let ([category, right], quoter) = (syntax.parts(), elab.quoter());
        let kinds = kinds_term(quoter, &[category.id()])?;
        elab.elab(&quote!(quoter, term, "Lean.Macro.untyped $kinds $right", kinds, right)?, expected)
    });
}

fn quotation(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let (content, category) = quoted(syntax);
    let [_, parser] = syntax.parts();
    let kind = match category.last_text() {
        _ if !syntax.is(kind!("Term.dynamicQuot")) => category,
        // Lean's second names for parsers yield syntax of the first.
        Some("matchAltExpr") => kind!("Term.matchAlt"),
        Some("bracketedBinderF") => kind!("Term.bracketedBinder"),
        _ => resolve_kind(elab, parser).unwrap_or(category),
    };
    let (template, holes) = Template::compile(elab, content)?;
    let (key, quoter) = (fresh_key(elab), elab.quoter());
    elab.store.insert(&TEMPLATES, key, template);
    let mut values = quote!(quoter, term, "List.nil")?;
    for hole in holes.iter().rev() {
        let first = elab.at(&hole.content, |elab| captured(elab, &hole.content, &hole.kinds, &hole.shape))?;
        values = quote!(quoter, term, "List.cons $first $values", first, values)?;
    }
    // Wrapping the tree inside the function lets the result be coerced without a monadic step.
    let action = quote!(
        quoter,
        term,
        "Lean.Quotation.run fun quoter => @Lean.TSyntax.mk $kinds (Lean.Quotation.build $key quoter $values)",
        kinds = kinds_term(quoter, &[kind])?,
        key = name_literal(key),
        values,
    )?;
    elab.elab(&action, expected)
}

/// A term that checks the type of `content` against its hole, and turns it into a `Captured`.
fn captured(elab: &mut Elab, content: &Syntax, kinds: &[Name], shape: &[Repetition]) -> Result<Syntax> {
    if content.is_missing() || content.atom_text().is_some() {
        return Err(fail!["`$_` can only stand in a pattern"]);
    }
    let quoter = elab.quoter();
    let (is_typed, index) = (!kinds.is_empty(), kinds_term(quoter, kinds)?);
    Ok(match shape {
        [] if is_typed => quote!(quoter, term, "Lean.Captured.ofTree $index $content", index, content)?,
        [] => quote!(quoter, term, "Lean.Captured.one $content", content)?,
        [Repetition::Array] if is_typed => {
            quote!(quoter, term, "Lean.Captured.ofTrees $index $content", index, content)?
        }
        [Repetition::Separated(separator)] if is_typed => {
            let separator = Syntax::string(separator.as_str());
            quote!(quoter, term, "Lean.Captured.ofSeparated $index $separator $content", index, separator, content)?
        }
        [outer, inner @ ..] => {
            let item = elab.as_call().fresh_ident("item");
            let body = hygge_limits::nested(|| captured(elab, &item, kinds, inner))?;
            let convert = Syntax::global(match outer {
                Repetition::Optional => name!("Lean.Captured.ofOption"),
                _ => name!("Lean.Captured.ofArray"),
            });
            quote!(quoter, term, "$convert $content fun $item => $body", convert, content, item, body)?
        }
    })
}
