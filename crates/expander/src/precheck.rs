//! The best-effort check for unbound names in a double-backtick quotation (section 7 of the paper).

use crate::binding::{Form, Forms, Locals, Place, Role, Visitor};
use crate::{Host, MacroError, Result, expand_once};
use hygge_limits::nested;
use hygge_name::{Name, name};
use hygge_syntax::{Preresolved, Syntax};

/// Checks `quoted` with an empty quotation context, unless the options turn the check off.
pub fn precheck(host: &mut dyn Host, quoted: &Syntax) -> Result<()> {
    if host.flag(name!("quotPrecheck")) && host.flag(name!("hygiene")) {
        precheck_within(host, quoted, &[])
    } else {
        Ok(())
    }
}

/// Goes on checking from inside a user's hook, with `bound` as the quotation context.
pub fn precheck_within(host: &mut dyn Host, syntax: &Syntax, bound: &[Name]) -> Result<()> {
    let trace = host.trace().cloned();
    let mut check = Precheck { host, locals: Locals::default() };
    for &name in bound {
        check.locals.bind(name);
    }
    let mut run = || check.visit(&mut syntax.clone(), Place::TERM);
    match trace {
        Some(trace) => trace.aside(run),
        None => run(),
    }
}

/// The identifiers that the quotation itself captures.
pub(crate) fn captured_identifiers(syntax: &Syntax) -> impl Iterator<Item = &Syntax> {
    let mut pending = vec![syntax];
    let trees = std::iter::from_fn(move || {
        let next = pending.pop()?;
        if !next.is_antiquotation() && !next.is_token_antiquotation() {
            pending.extend(next.children());
        }
        Some(next)
    });
    trees.filter(|tree| tree.is_ident())
}

struct Precheck<'a> {
    host: &'a mut dyn Host,
    locals: Locals,
}

impl Visitor for Precheck<'_> {
    type Error = MacroError;

    fn locals(&mut self) -> &mut Locals {
        &mut self.locals
    }

    fn visit(&mut self, tree: &mut Syntax, place: Place) -> Result<()> {
        let is_term = place.role == Role::Use;
        if is_term
            && self.host.has_precheck_hook(tree.kind())
            && let Some(outcome) = self.host.run_precheck_hook(tree, &self.locals.names())
        {
            return outcome;
        }
        let is_list = tree.is(name!("null")) || tree.is(name!("choice"));
        match if is_list { Some(Form::PLAIN) } else { Forms::terms().get(tree.kind()) } {
            Some(form) if place.role != Role::Pattern => nested(|| form.walk(tree, place, self)),
            _ if is_term && tree.is_ident() => self.check_identifier(tree),
            _ if is_term => nested(|| self.check_other(tree, place)),
            // Patterns are not expanded, so all their identifiers count as bound.
            _ => {
                for ident in captured_identifiers(tree) {
                    self.locals.bind(ident.id());
                }
                Ok(())
            }
        }
    }
}

impl Precheck<'_> {
    fn check_other(&mut self, syntax: &Syntax, place: Place) -> Result<()> {
        if syntax.is_unquoted() || captured_identifiers(syntax).all(|ident| ident.id().is_anonymous()) {
            return Ok(());
        }
        match expand_once(self.host, syntax)? {
            Some(mut expansion) => self.visit(&mut expansion, place),
            None => Err(MacroError::at(
                syntax,
                format!(
                    "no macro or `[quot_precheck]` instance for syntax kind `{}` found, so its identifiers cannot be checked\n\
                     Use a single backtick, or `set_option quotPrecheck false`, to go without the check.",
                    syntax.kind()
                ),
            )),
        }
    }

    fn check_identifier(&self, ident: &Syntax) -> Result<()> {
        let name = ident.id();
        let is_global = |scope: &Preresolved| matches!(scope, Preresolved::Declaration(..));
        let known = self.locals.find(name).is_some()
            || ident.preresolved().iter().chain(&self.host.preresolve(name)).any(is_global);
        if known {
            Ok(())
        } else {
            Err(MacroError::at(ident, format!("Unknown identifier `{}` at quotation precheck", name.erase_scopes())))
        }
    }
}
