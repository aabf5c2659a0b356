//! What the stand-alone expander asks about Lean, answered from the elaborator's scope.

use super::Syntactic;
use hygge_elaborator::TERM_ELABORATORS;
use hygge_elaborator::command::MATCH_PATTERNS;
use hygge_elaborator::prelude::*;
use hygge_expander::standalone::{Globals, Language};
use hygge_expander::{Host, MacroError};
use hygge_syntax::Preresolved;
use std::rc::Rc;

pub(super) struct Lean<'a> {
    pub elab: &'a mut Elab,
    pub file: &'a Syntactic,
}

impl Lean<'_> {
    fn exists(&self, global: Name) -> bool {
        let mut known = self.file.constants.borrow_mut();
        known.contains(&global) || self.elab.is_global(global) && known.insert(global)
    }
}

impl Language for Lean<'_> {
    fn host(&mut self) -> &mut dyn Host {
        self.elab
    }

    fn globals(&mut self, ident: &Syntax) -> Option<Globals> {
        // What a macro has just introduced can only mean its top-level scopes.
        if let Some(scopes) = ident.as_ident().and_then(|ident| ident.preresolved.as_ref())
            && self.elab.is_newer_than_globals(ident.id())
            && matches!(scopes.first(), Some(Preresolved::Declaration(..)))
            && scopes.iter().all(|scope| !matches!(scope, Preresolved::Declaration(name, _) if !self.exists(*name)))
        {
            return Some(scopes.clone());
        }
        let [captured, matching] = self.elab.global_meanings(ident);
        // A quotation captures a section variable under a name of its own.
        let is_variable = |name: &Name| self.elab.scope().variable_names.iter().any(|(_, captured)| captured == name);
        let variables = ident.preresolved().iter().filter(|scope| match scope {
            Preresolved::Declaration(name, _) => is_variable(name),
            Preresolved::Namespace(_) => false,
        });
        let declarations =
            captured.into_iter().chain(matching).map(|(name, fields)| Preresolved::Declaration(name, fields));
        let globals: Vec<Preresolved> = variables.cloned().chain(declarations).collect();
        (!globals.is_empty()).then(|| Rc::new(globals))
    }

    fn report(&mut self, error: MacroError) {
        self.elab.report(error.into());
    }

    fn report_unbound(&mut self, ident: &Syntax) {
        self.elab.report(self.elab.unknown_identifier(ident));
    }

    fn is_constructor(&self, global: Name) -> bool {
        self.file.globals.borrow().get(&global) == Some(&true)
            || self.elab.env.constructor(global).is_some()
            || self.elab.store.contains(&MATCH_PATTERNS, global)
    }

    fn binds_automatically(&self, name: Name) -> bool {
        self.elab.may_auto_bind(name)
    }

    fn is_lazy(&self, kind: Name) -> bool {
        let category = self.elab.grammar.rule(kind).and_then(|rule| rule.placement).map(|placement| placement.category);
        category == Some(name!("tactic")) || category == Some(name!("conv"))
    }

    fn is_elaborated(&self, kind: Name) -> bool {
        self.file.elaborated.borrow().contains(&kind)
            || self.elab.registry.terms.contains_key(&kind)
            || self.elab.store.newest(&TERM_ELABORATORS, kind).is_some()
    }
}
