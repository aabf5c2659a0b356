//! Lean for the paper's stand-alone expander: commands are expanded and resolved, but not elaborated.
//!
//! Commands that change the scope, the grammar or the macros run as usual. A declaration only
//! leaves its names, and is [`deferred`] in case a macro that is a program turns out to need it.

mod declared;
mod deferred;
mod language;

use declared::Declared;
use deferred::Deferred;
use hygge_elaborator::Sketch;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::binder_views;
use hygge_expander::binding::{Forms, Unbound};
use hygge_expander::standalone::Expander;
use hygge_store::Active;
use language::Lean;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Makes `elab` expand its commands from here on, instead of checking them.
pub fn install(elab: &mut Elab) {
    elab.sketch = Some(Rc::new(Syntactic::new()));
}

struct Syntactic {
    expander: RefCell<Expander>,
    /// What the expander last saw: if nothing has been activated since, it knows the macros in force.
    active: RefCell<Active>,
    /// For each name that has been declared, whether patterns can test for it.
    globals: RefCell<FxHashMap<Name, bool>>,
    /// Some of the constants that are known to exist.
    constants: RefCell<FxHashSet<Name>>,
    /// The kinds that the file's own elaborators handle.
    elaborated: RefCell<FxHashSet<Name>>,
    deferred: RefCell<Deferred>,
    /// Set while a macro definition, or what it needs, is elaborated after all.
    is_checking: Cell<bool>,
}

impl Sketch for Syntactic {
    fn command(&self, elab: &mut Elab, command: &Syntax) -> Option<Result<()>> {
        let kind = command.kind();
        let form = kind.last_text().filter(|_| kind.parent() == kind!("Command")).unwrap_or_default();
        Some(match form {
            _ if self.is_checking.get() => return None,
            "declaration" | "mutual" | "attribute" | "deriving" => self.declaration(elab, command),
            "namespace" | "section" | "end" | "in" | "open" | "export" | "set_option" | "universe" | "import"
            | "syntaxCat" | "syntaxAbbrev" | "syntax" | "macro_rules" | "unexpandRules" => return None,
            "include" | "omit" | "moduleDoc" | "init_quot" => Ok(()),
            "variable" => self.variable(elab, command),
            // The messages that it expects may need types.
            "guardMsgs" => quietly(elab, |elab| elab.elab_command(command.last())),
            "check_failure" => quietly(elab, |elab| self.expand(elab, command.last(), Unbound::Allow).map(drop)),
            _ => self.expand(elab, command, Unbound::Report).map(drop),
        })
    }

    fn note_macro(&self, kind: Name) {
        self.expander.borrow_mut().forget_macros(Some(kind));
    }

    fn declares(&self, name: Name) -> bool {
        self.globals.borrow().contains_key(&name)
    }
}

/// Runs `work`, and drops its messages.
fn quietly<T>(elab: &mut Elab, work: impl FnOnce(&mut Elab) -> T) -> T {
    let messages = std::mem::take(&mut elab.messages);
    let result = work(elab);
    elab.messages = messages;
    result
}

impl Syntactic {
    fn new() -> Self {
        let (globals, constants, elaborated, deferred, is_checking, active) = Default::default();
        let expander = RefCell::new(Expander::new(Forms::lean()));
        Self { expander, active, globals, constants, elaborated, deferred, is_checking }
    }

    /// Expands `command` with the section's variables in scope.
    fn expand(&self, elab: &mut Elab, command: &Syntax, unbound: Unbound) -> Result<Syntax> {
        let (scope, mut tree, mut expander) = (elab.scope().clone(), command.clone(), self.expander.borrow_mut());
        if !self.active.replace(scope.active.clone()).is_same(&scope.active) {
            expander.forget_macros(None);
        }
        let variables = scope.variable_names.iter().map(|(variable, _)| *variable);
        elab.during(Phase::Expansion, |elab| {
            expander.expand(&mut Lean { elab, file: self }, &mut tree, variables, unbound)
        })?;
        Ok(tree)
    }

    fn declaration(&self, elab: &mut Elab, command: &Syntax) -> Result<()> {
        let declared = Declared::by(elab, command)?;
        if declared.takes_effect {
            return self.check_now(elab, command);
        }
        self.elaborated.borrow_mut().extend(&declared.elaborated);
        self.globals.borrow_mut().extend(declared.names.iter().copied());
        self.deferred.borrow_mut().push(elab, command, &declared);
        self.expand_declaration(elab, command, &declared).map(drop)
    }

    fn expand_declaration(&self, elab: &mut Elab, command: &Syntax, declared: &Declared) -> Result<Syntax> {
        let unbound = if declared.inherits { Unbound::Allow } else { Unbound::Report };
        match declared.names.first() {
            Some((name, _)) => elab.in_namespace_of(*name, |elab| self.expand(elab, command, unbound)),
            None => self.expand(elab, command, unbound),
        }
    }

    fn variable(&self, elab: &mut Elab, command: &Syntax) -> Result<()> {
        self.expand(elab, command, Unbound::Offer)?;
        for binder in command.last().children() {
            let views = binder_views(binder)?;
            // Without a type, it only changes the brackets of earlier variables.
            let is_known = |name: Name| elab.scope().variable_names.iter().any(|(known, _)| *known == name);
            if !views.iter().all(|view| view.ty.is_none() && is_known(view.ident.id())) {
                elab.add_variable(binder)?;
            }
        }
        Ok(())
    }
}
