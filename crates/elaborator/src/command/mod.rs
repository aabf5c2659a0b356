//! Commands: expanding them, and elaborating what they expand to one by one.

mod attributes;
mod guard_messages;
mod macros;
mod print;
mod queries;
mod scopes;

pub use attributes::{ANONYMOUS_CONSTRUCTOR, COERCIONS, MATCH_PATTERNS, NO_FIELD_NOTATION, priority_of};

use crate::COMMAND_ELABORATORS;
use crate::prelude::*;
use crate::term::TermState;
use hygge_limits::nested;

pub(crate) fn register(registry: &mut Registry) {
    attributes::register(registry);
    guard_messages::register(registry);
    macros::register(registry);
    print::register(registry);
    queries::register(registry);
    scopes::register(registry);
}

impl Elab {
    /// Elaborates a command. Ordinary errors are reported, so only limits come back.
    pub fn elab_command(&mut self, command: &Syntax) -> Result<()> {
        let outcome =
            self.during(Phase::Elaboration, |elab| nested(|| elab.at(command, |elab| elab.dispatch_command(command))));
        match outcome {
            Err(error) if !matches!(error, Error::Limit(_)) => {
                self.report(error);
                Ok(())
            }
            outcome => outcome,
        }
    }

    fn dispatch_command(&mut self, command: &Syntax) -> Result<()> {
        let kind = command.kind();
        if kind == name!("null") {
            return command.children().iter().try_for_each(|part| self.elab_command(part));
        }
        if let Some(output) = self.expand(command)? {
            return self.inside_expansion(command, |elab| elab.elab_command(&output));
        }
        if kind == name!("choice") {
            let mut outcome = Ok(());
            for reading in command.children() {
                outcome = self.attempt(|elab| elab.dispatch_command(reading));
                if !matches!(outcome, Err(Error::Failed(_))) {
                    break;
                }
            }
            return outcome;
        }
        if let Some(outcome) = self.sketch.clone().and_then(|sketch| sketch.command(self, command)) {
            return outcome;
        }
        for program in self.store.list(&COMMAND_ELABORATORS, kind) {
            let registry = self.registry.clone();
            match registry.programs()?.run_command_elaborator(self, *program, command) {
                Err(Error::Unsupported) => {}
                outcome => return outcome,
            }
        }
        match self.registry.commands.get(&kind).copied().map(|elaborate| elaborate(self, command)) {
            None | Some(Err(Error::Unsupported)) => Err(self.unhandled(command)),
            Some(outcome) => outcome,
        }
    }

    /// Runs `work` on terms: with no metavariables yet, and the section variables in the context.
    pub fn with_variables<T>(&mut self, work: impl FnOnce(&mut Self, &[Local]) -> Result<T>) -> Result<T> {
        let scope = self.scope().clone();
        let term = TermState::with_universes(scope.level_names.clone());
        let outer = (
            std::mem::take(&mut self.meta.mctx),
            std::mem::replace(&mut self.term, term),
            std::mem::take(&mut self.goals),
        );
        self.clear_caches();
        let first_record = self.record_count();
        let outcome = self.in_context(Default::default(), |elab| {
            let (variables, captured) = elab.with_auto_bound(|elab| {
                // A later variable's type may use a notation that has captured an earlier one.
                let (mut written, mut names) = (Vec::new(), scope.variable_names.iter());
                for binder in &scope.variables {
                    for (local, (_, captured)) in
                        elab.elab_binders(std::slice::from_ref(binder))?.into_iter().zip(&mut names)
                    {
                        elab.cx.section_variables.push((*captured, local.clone()));
                        written.push(local);
                    }
                }
                Ok(([elab.auto_bound()?, written].concat(), elab.cx.section_variables.clone()))
            })?;
            elab.with_context(|cx| cx.section_variables = captured, |elab| work(elab, &variables))
        });
        let outcome = outcome.map_err(|error| self.locate(error));
        self.settle_records(first_record);
        (self.meta.mctx, self.term, self.goals) = outer;
        outcome
    }

    /// Those of the section `variables` that `terms` mention, with all that these depend on.
    pub fn used_variables(&mut self, variables: &[Local], terms: &[Expr]) -> Vec<Local> {
        let mut relevant: Vec<Expr> =
            terms.iter().filter(|_| !variables.is_empty()).map(|term| self.instantiate(term)).collect();
        let mut used = Vec::new();
        for variable in variables.iter().rev() {
            if relevant.iter().any(|term| term.mentions_local(variable)) {
                relevant.push(self.instantiate(variable.ty()));
                used.insert(0, variable.clone());
            }
        }
        used
    }
}
