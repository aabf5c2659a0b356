//! A `match` with quotations among its patterns, which becomes a chain of conditionals.
//!
//! `fun`, `let` and `do` reduce their patterns to `match`, so this serves them too.

use super::{PATTERNS, fresh_key, kinds_term, name_literal};
use hygge_elaborator::prelude::*;
use hygge_expander::MacroError;
use hygge_expander::quotation::{Pattern, Quoter, Repetition, is_quotation, quoted};

pub(super) fn register(registry: &mut Registry) {
    registry.macros.insert(kind!("Term.match"), |_, syntax| {
        let mut patterns = rows(syntax).flat_map(|(row, _)| row.elements());
        if patterns.any(|pattern| is_quotation(without_names(pattern).1)) {
            Ok(Syntax::node(kind!("Term.syntaxMatch"), syntax.children()))
        } else {
            Err(MacroError::Unsupported)
        }
    });
    registry.terms.insert(kind!("Term.syntaxMatch"), syntax_match);
}

/// Each row of patterns, with its right side.
fn rows(syntax: &Syntax) -> impl Iterator<Item = (&Syntax, &Syntax)> {
    syntax.last().last().children().iter().flat_map(|alternative| {
        let [_, rows, _, right] = alternative.parts();
        rows.elements().map(move |row| (row, right))
    })
}

/// The variables that stand for the whole of what `pattern` matches, and the pattern without them.
fn without_names(mut pattern: &Syntax) -> (Vec<&Syntax>, &Syntax) {
    let mut names = Vec::new();
    loop {
        let [first, second] = pattern.parts();
        pattern = match pattern.kind() {
            k if k == kind!("Term.paren") => second,
            k if k == kind!("Term.precheckedQuot") => pattern.last(),
            k if k == name!("choice") && is_quotation(first) => first,
            k if k == kind!("Term.namedPattern") => {
                names.push(first);
                pattern.last()
            }
            _ => {
                names.extend(pattern.is_ident().then_some(pattern));
                return (names, pattern);
            }
        };
    }
}

/// Variables and their values, outermost first.
type Bindings = Vec<(Syntax, Syntax)>;

/// One row: what it computes, what must then hold, and what its right side sees.
#[derive(Default)]
struct Row {
    attempts: Bindings,
    conditions: Vec<Syntax>,
    variables: Bindings,
}

fn syntax_match(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, _, _, written] = syntax.parts();
    let quoter = elab.quoter();
    let mut computed = Bindings::new();
    let mut discriminants = Vec::new();
    for term in written.elements().map(Syntax::last) {
        // Among several, a pattern's variable could shadow another discriminant.
        let is_direct = term.is_ident() && written.children().len() == 1;
        let variable = if is_direct { term.clone() } else { elab.as_call().fresh_ident("discriminant") };
        computed.extend((!is_direct).then(|| (variable.clone(), term.clone())));
        discriminants.push(variable);
    }
    let mut compiled = Vec::new();
    for (patterns, right) in rows(syntax) {
        let row = elab.at(patterns, |elab| compile_row(elab, patterns, &discriminants))?;
        let body = bind(quoter, &row.variables, right.clone())?;
        let is_last = row.conditions.is_empty();
        compiled.push((row, body));
        if is_last {
            break;
        }
    }
    let Some((last, body)) = compiled.pop().filter(|(row, _)| row.conditions.is_empty()) else {
        return Err(fail!["Missing cases: a `match` on syntax must end in an alternative that matches everything"]);
    };
    let mut chain = bind(quoter, &last.attempts, body)?;
    for (Row { attempts, mut conditions, .. }, body) in compiled.into_iter().rev() {
        let mut holds = conditions.pop().unwrap_or_default();
        for other in conditions {
            holds = quote!(quoter, term, "Bool.and $other $holds", other, holds)?;
        }
        let choice = quote!(quoter, term, "ite (Eq $holds Bool.true) $body $chain", holds, body, chain)?;
        chain = bind(quoter, &attempts, choice)?;
    }
    elab.elab(&bind(quoter, &computed, chain)?, expected)
}

fn bind(quoter: Quoter, bindings: &Bindings, body: Syntax) -> Result<Syntax> {
    bindings.iter().rev().try_fold(body, |body, (variable, value)| {
        let variable = Syntax::node(kind!("Term.letId"), [variable.clone()]);
        Ok(quote!(quoter, term, "have $variable:letId := $value; $body", variable, value, body)?)
    })
}

fn compile_row(elab: &mut Elab, patterns: &Syntax, discriminants: &[Syntax]) -> Result<Row> {
    if patterns.elements().len() != discriminants.len() {
        return Err(fail!["this alternative must have ", discriminants.len().to_string(), " patterns"]);
    }
    let (mut row, quoter) = (Row::default(), elab.quoter());
    let mut parts = Bindings::new();
    for (pattern, discriminant) in patterns.elements().zip(discriminants) {
        let (names, pattern) = without_names(pattern);
        row.variables.extend(names.into_iter().map(|name| (name.clone(), discriminant.clone())));
        if pattern.is_ident() || pattern.is(kind!("Term.hole")) {
            continue;
        }
        if !is_quotation(pattern) {
            return Err(fail!["a `match` on syntax takes only quotations, variables and `_` as patterns"].at(pattern));
        }
        let content = quoted(pattern).0;
        let (compiled, holes) = Pattern::compile(content)?;
        let (key, found) = (fresh_key(elab), elab.as_call().fresh_ident("found"));
        elab.store.insert(&PATTERNS, key, compiled);
        let attempt =
            quote!(quoter, term, "Lean.Quotation.capture $key $discriminant", key = name_literal(key), discriminant)?;
        row.attempts.push((found.clone(), attempt));
        if !content.antiquotation_readings().iter().any(|reading| reading.is_pseudo && !reading.is_escaped) {
            row.conditions.push(quote!(quoter, term, "Lean.Captured.isMany $found", found = &found)?);
        }
        for (position, hole) in holes.iter().enumerate().filter(|(_, hole)| hole.content.is_ident()) {
            let value = quote!(
                quoter,
                term,
                "$read (Lean.Captured.get $found (nat_lit $position))",
                read = reader(quoter, &hole.kinds, &hole.shape)?,
                found = &found,
                position = Syntax::number(position),
            )?;
            parts.push((hole.content.clone(), value));
        }
    }
    row.variables.extend(parts);
    Ok(row)
}

/// The function from a `Captured` to the type that a pattern variable has.
fn reader(quoter: Quoter, kinds: &[Name], shape: &[Repetition]) -> Result<Syntax> {
    let index = kinds_term(quoter, kinds)?;
    let (mut read, outer) = match shape {
        _ if kinds.is_empty() => (quote!(quoter, term, "Lean.Captured.toSyntax")?, shape),
        [outer @ .., Repetition::Separated(separator)] => {
            let separator = Syntax::string(separator.as_str());
            (quote!(quoter, term, "Lean.Captured.toSeparated $index $separator", index, separator)?, outer)
        }
        _ => (quote!(quoter, term, "Lean.Captured.toTree $index", index)?, shape),
    };
    for repetition in outer.iter().rev() {
        read = match repetition {
            Repetition::Optional => quote!(quoter, term, "Lean.Captured.toOption $read", read)?,
            _ => quote!(quoter, term, "Lean.Captured.toArray $read", read)?,
        };
    }
    Ok(read)
}
