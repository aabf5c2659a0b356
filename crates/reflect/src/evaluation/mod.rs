//! Running Lean programs for the user: `#eval`, `#guard` and `main`.

mod commands;
mod compilation;
mod entry_point;
mod results;

pub use entry_point::run_main;

use hygge_elaborator::prelude::*;
use hygge_vm::tables::NONCOMPUTABLE;
use hygge_vm::{Primitives, Value, Vm};
use std::sync::LazyLock;

pub(crate) fn register(registry: &mut Registry) {
    commands::register(registry);
    compilation::register(registry);
}

fn primitives() -> &'static Primitives {
    static TABLE: LazyLock<Primitives> = LazyLock::new(|| {
        let mut table = Primitives::standard();
        crate::primitives(&mut table);
        table
    });
    &TABLE
}

/// A machine whose primitives work on `elab`.
pub fn machine(elab: &mut Elab) -> Vm<'_> {
    Vm::new(elab, primitives())
}

/// The error to report for a program that stopped early. An exception must be an `IO.Error`.
pub fn failure(elab: &mut Elab, error: hygge_vm::Error) -> Error {
    match error {
        hygge_vm::Error::Thrown(exception) => {
            describe(elab, exception).map_or_else(|error| failure(elab, error), |text| fail![text])
        }
        hygge_vm::Error::Limit(limit) => limit.into(),
        hygge_vm::Error::NoCode(name) => without_code(elab, name),
        hygge_vm::Error::Failed(text) => fail![text],
        hygge_vm::Error::Exit(status) => fail![format!("the program exited with status {status}")],
        hygge_vm::Error::Host(error) => error.downcast().map_or(Error::Abort, |error| *error),
    }
}

fn describe(elab: &mut Elab, exception: Value) -> hygge_vm::Result<String> {
    let mut vm = machine(elab);
    let to_string = vm.constant(name!("IO.Error.toString"))?;
    vm.apply(to_string, [exception])?.to()
}

fn without_code(elab: &Elab, name: Name) -> Error {
    let shown = hygge_elaborator::resolve::user_name(name);
    if elab.env.get(name).is_some_and(|constant| constant.as_recursor().is_some()) {
        return fail![
            "code generator does not support recursor `",
            shown,
            "`. Use `match` and recursion, or mark the definition `noncomputable`."
        ];
    }
    let reason = if elab.store.contains(&NONCOMPUTABLE, name) {
        "`, which is 'noncomputable'"
    } else {
        "`, an axiom, which has no code"
    };
    fail!["failed to compile definition, consider marking it as 'noncomputable' because it depends on `", shown, reason]
}
