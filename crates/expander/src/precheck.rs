//! The best-effort check for unbound names in a double-backtick quotation (section 7 of the paper).

use crate::binding::{Step, binding_structure};
use crate::{Host, MacroError, Result, expand_once};
use hygge_limits::nested;
use hygge_name::{Name, name};
use hygge_syntax::{Preresolved, Syntax};

/// Checks `quoted` with an empty quotation context, unless the options turn the check off.
pub fn precheck(host: &mut dyn Host, quoted: &Syntax) -> Result<()> {
    if host.flag(name!("quotPrecheck")) && host.flag(name!("hygiene")) {
        check(host, quoted, &mut Vec::new())
    } else {
        Ok(())
    }
}

/// Goes on checking from inside a user's hook, with `bound` as the quotation context.
pub fn precheck_within(host: &mut dyn Host, syntax: &Syntax, bound: &[Name]) -> Result<()> {
    check(host, syntax, &mut bound.to_vec())
}

/// The identifiers that the quotation itself captures. An anonymous one stands for `this`.
fn identifiers(syntax: &Syntax) -> impl Iterator<Item = Name> {
    let mut pending = vec![syntax];
    let trees = std::iter::from_fn(move || {
        let next = pending.pop()?;
        if !next.is_antiquotation() && !next.is_token_antiquotation() {
            pending.extend(next.children());
        }
        Some(next)
    });
    trees.filter_map(|tree| tree.as_ident().map(|ident| ident.name))
}

fn check(host: &mut dyn Host, syntax: &Syntax, bound: &mut Vec<Name>) -> Result<()> {
    if let Some(outcome) = host.run_precheck_hook(syntax, bound) {
        return outcome;
    }
    if syntax.is_ident() {
        return check_identifier(host, syntax, bound);
    }
    nested(|| {
        if syntax.is(name!("choice")) {
            return syntax.children().iter().try_for_each(|reading| check(host, reading, bound));
        }
        if let Some(steps) = binding_structure(syntax) {
            return walk(host, &steps, bound);
        }
        if syntax.is_unquoted() || identifiers(syntax).all(Name::is_anonymous) {
            return Ok(());
        }
        match expand_once(host, syntax)? {
            Some(expansion) => check(host, &expansion, bound),
            None => Err(MacroError::at(
                syntax,
                format!(
                    "no macro or `[quot_precheck]` instance for syntax kind `{}` found, so its identifiers cannot be checked\n\
                     Use a single backtick, or `set_option quotPrecheck false`, to go without the check.",
                    syntax.kind()
                ),
            )),
        }
    })
}

fn walk(host: &mut dyn Host, steps: &[Step], bound: &mut Vec<Name>) -> Result<()> {
    let (outside, mut scopes) = (bound.len(), Vec::new());
    let as_variable = |name: Name| if name.is_anonymous() { name!("this").with_scopes_of(name) } else { name };
    for step in steps {
        match step {
            Step::Term(term) => check(host, term, bound)?,
            Step::Bind(binder) | Step::Pattern(binder) => bound.extend(identifiers(binder).map(as_variable)),
            Step::Enter => scopes.push(bound.len()),
            Step::Leave => bound.truncate(scopes.pop().unwrap_or(outside)),
        }
    }
    bound.truncate(outside);
    Ok(())
}

fn check_identifier(host: &dyn Host, ident: &Syntax, bound: &[Name]) -> Result<()> {
    let name = ident.id();
    let is_global = |scope: &Preresolved| matches!(scope, Preresolved::Declaration(..));
    let known = name.ancestors().any(|variable| bound.contains(&variable))
        || ident.preresolved().iter().chain(&host.preresolve(name)).any(is_global);
    if known {
        Ok(())
    } else {
        Err(MacroError::at(ident, format!("Unknown identifier `{}` at quotation precheck", name.erase_scopes())))
    }
}
