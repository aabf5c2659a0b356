//! The `hygge` command.

mod check;
mod report;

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
}

fn main() -> ExitCode {
    let arguments = Cli::parse();
    let Command::Check(check) = arguments.command.unwrap_or(Command::Check(arguments.check));
    let worker =
        std::thread::Builder::new().stack_size(hygge_limits::INITIAL_STACK_BYTES).spawn(move || check::run(&check));
    match worker.map(std::thread::JoinHandle::join) {
        Ok(Ok(status)) => ExitCode::from(status),
        Ok(Err(_)) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("hygge: cannot start: {error}");
            ExitCode::from(TROUBLE)
        }
    }
}
