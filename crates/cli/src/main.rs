//! The `hygge` command.

mod check;
mod report;
mod run;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The exit status for bad usage or an unreadable path. Clap uses the same.
const TROUBLE: u8 = 2;

/// A small, fast checker for Lean 4 files. `hygge FILE.lean` is short for `hygge check FILE.lean`.
#[derive(Parser)]
#[command(
    name = "hygge",
    version,
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    arg_required_else_help = true
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    check: check::Arguments,
}

#[derive(Subcommand)]
enum Command {
    /// Check Lean files. Exits with 0 without errors, 1 with errors, and 2 if a path cannot be read.
    #[command(after_help = "Example: hygge check -D autoImplicit=false examples/")]
    Check(check::Arguments),
    /// Check a Lean file and run its `main`. Exits with the status that it gives, or 1 if it fails.
    #[command(after_help = "Example: hygge run Greet.lean world")]
    Run(run::Arguments),
}

fn main() -> ExitCode {
    let arguments = Cli::parse();
    let work = move || match arguments.command.unwrap_or(Command::Check(arguments.check)) {
        Command::Check(arguments) => check::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
    };
    let worker = std::thread::Builder::new().stack_size(hygge_limits::INITIAL_STACK_BYTES).spawn(work);
    match worker.map(std::thread::JoinHandle::join) {
        Ok(Ok(status)) => ExitCode::from(status),
        Ok(Err(_)) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("hygge: cannot start: {error}");
            ExitCode::from(TROUBLE)
        }
    }
}
