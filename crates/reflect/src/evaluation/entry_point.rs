//! Running a file's `main`.

use super::{failure, machine};
use hygge_elaborator::prelude::*;
use hygge_limits::{Budget, with_budget};
use hygge_vm::{Value, console};

/// Whether `main` takes the command line.
fn takes_arguments(elab: &mut Elab, ty: &Expr) -> Result<bool> {
    let strings = Expr::constant(name!("List"), [Level::zero()]).app(Expr::named(name!("String")));
    for result in [name!("Unit"), name!("UInt32")] {
        let action = Expr::named(name!("IO")).app(Expr::named(result));
        for (candidate, answer) in [(strings.arrow(&action), true), (action, false)] {
            if elab.is_def_eq(ty, &candidate)? {
                return Ok(answer);
            }
        }
    }
    Err(fail![
        "`main` must have the type `IO Unit` or `IO UInt32`, optionally after `List String →`, but has",
        Piece::indented(ty)
    ])
}

/// Runs `main` on the terminal for as long as it takes, and returns its exit status.
pub fn run_main(elab: &mut Elab, arguments: &[String]) -> Result<u8> {
    let main = elab.env.get(name!("main")).ok_or_else(|| fail!["the file does not define `main`"])?;
    let command_line = takes_arguments(elab, &main.ty)?.then(|| Value::list(arguments.iter().map(String::as_str)));
    with_budget(Budget { heartbeats: 0, ..elab.budget() }, || {
        let outcome = console::attach(|| {
            let mut vm = machine(elab);
            vm.survives_panics = true;
            let main = vm.constant(main.name)?;
            let action = vm.apply(main, command_line)?;
            // `()` is represented as zero.
            vm.run(action)?.to::<u32>()
        });
        match outcome {
            Ok(status) => Ok(status as u8),
            Err(hygge_vm::Error::Exit(status)) => Ok(status),
            Err(error @ hygge_vm::Error::Thrown(_)) => Err(failure(elab, error).prefixed("uncaught exception: ")),
            Err(error) => Err(failure(elab, error)),
        }
    })
}
