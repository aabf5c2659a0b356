//! Calls from the elaborator into the macros, elaborators and hooks that users have declared.

use crate::attributes::PRECHECK_HOOKS;
use crate::bridge::{Export, Import};
use crate::evaluation::{failure, machine};
use hygge_elaborator::Programs;
use hygge_elaborator::prelude::*;
use hygge_elaborator::tracing::{tactics_handed_on, term_handed_on};
use hygge_name::MacroScope;
use hygge_syntax::Severity;
use hygge_vm::Value;
use std::mem::replace;

pub(crate) struct InMachine;

/// `reference`, unless a program has given it a position that the source does not have.
pub(crate) fn placed(elab: &Elab, reference: Syntax) -> Syntax {
    let is_real = reference.span().is_some_and(|span| elab.source.text.get(span.range()).is_some());
    if is_real { reference } else { Syntax::Missing }
}

/// Runs `work` with this macro scope and reference. Unlike [`Elab::with_context`], it lets a
/// command that `work` elaborates open a namespace for good.
pub(crate) fn with_reference<T>(
    elab: &mut Elab,
    scope: MacroScope,
    reference: Syntax,
    work: impl FnOnce(&mut Elab) -> Result<T>,
) -> Result<T> {
    let place = placed(elab, reference.clone());
    let outer = (replace(&mut elab.cx.macro_scope, scope), replace(&mut elab.cx.reference, reference));
    let outcome = elab.at(&place, work);
    (elab.cx.macro_scope, elab.cx.reference) = outer;
    outcome
}

/// Runs the action that `program` gives for `input` and `more`, with `input` as its reference.
fn run_in<T: Import>(
    elab: &mut Elab,
    scope: MacroScope,
    program: Name,
    input: &Syntax,
    more: Option<Value>,
) -> Result<T> {
    with_reference(elab, scope, input.clone(), |elab| {
        let call = |elab: &mut Elab| {
            let mut vm = machine(elab);
            let function = vm.constant(program)?;
            let action = vm.apply(function, [input.clone().export()].into_iter().chain(more))?;
            T::import(vm.run(action)?)
        };
        let (outcome, printed) = hygge_vm::console::capture(|| elab.scoped(call));
        if !printed.is_empty() {
            elab.log(Severity::Information, None, &message![printed.trim_end().to_owned()]);
        }
        let result = outcome.map_err(|error| failure(elab, error))?;
        result.validate(elab)?;
        Ok(result)
    })
}

fn run<T: Import>(elab: &mut Elab, program: Name, input: &Syntax, more: Option<Value>) -> Result<T> {
    let scope = elab.supply.fresh();
    run_in(elab, scope, program, input, more)
}

impl Programs for InMachine {
    fn run_macro(&self, elab: &mut Elab, program: Name, input: &Syntax, scope: MacroScope) -> Result<Syntax> {
        run_in(elab, scope, program, input, None)
    }

    fn run_term_elaborator(
        &self,
        elab: &mut Elab,
        program: Name,
        input: &Syntax,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        let work = |elab: &mut Elab| run(elab, program, input, Some(expected.cloned().export()));
        elab.as_elaborator(program, input, work, term_handed_on)
    }

    fn run_command_elaborator(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<()> {
        elab.as_elaborator(program, input, |elab| run(elab, program, input, None), |(), _| None)
    }

    fn run_tactic(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<()> {
        let work = |elab: &mut Elab| run(elab, program, input, None);
        elab.as_elaborator(program, input, work, |(), records| tactics_handed_on(records))
    }

    fn run_unexpander(&self, elab: &mut Elab, program: Name, input: &Syntax) -> Result<Option<Syntax>> {
        match run(elab, program, input, None) {
            Err(error) if error.is_recoverable() => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    fn has_precheck_hook(&self, elab: &Elab, kind: Name) -> bool {
        elab.store.newest(&PRECHECK_HOOKS, kind).is_some()
    }

    fn run_precheck_hook(&self, elab: &mut Elab, input: &Syntax, bound: &[Name]) -> Option<Result<()>> {
        let hooks = elab.store.list(&PRECHECK_HOOKS, input.kind());
        let mut outcomes = hooks.iter().map(|hook| run(elab, **hook, input, Some(bound.to_vec().export())));
        outcomes.find(|outcome| !matches!(outcome, Err(Error::Unsupported)))
    }
}
