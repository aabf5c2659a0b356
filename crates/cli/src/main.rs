//! The `hygge` command.

mod bounds;
mod check;
mod completions;
mod display;
mod expand;
mod export;
mod inspect;
mod lsp;
mod policy;
mod profile;
mod repl;
mod report;
mod run;
mod setup;
mod verify;

use clap::{Parser, Subcommand};
use std::process::ExitCode;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The exit status for bad usage or an unreadable path. Clap uses the same.
const TROUBLE: u8 = 2;

const EXAMPLES: &str = "\
Examples:
  hygge Proof.lean                        Check a file
  hygge check --watch .                   Check a project, and again on each save
  hygge run Greet.lean world              Run a program
  hygge expand --steps Macros.lean        See each step of expansion
  hygge profile Macros.lean               Find what is slow
  hygge export Proof.lean > proof.ndjson  Write the proofs for another kernel
  hygge verify proof.ndjson               Check such a file
  hygge repl < requests.json              Answer a program
  hygge lsp                               Serve an editor
  hygge completions fish | source         Complete commands in this shell

`hygge help COMMAND` lists the flags of a command.";

/// A small, fast checker for Lean 4 files. `hygge FILE.lean` is short for `hygge check FILE.lean`.
#[derive(Parser)]
#[command(
    name = "hygge",
    version,
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    arg_required_else_help = true,
    after_help = EXAMPLES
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
    /// Show what the macros of a file did.
    #[command(after_help = "Example: hygge expand --steps --line 12 Macros.lean")]
    Expand(expand::Arguments),
    /// Show where the time goes, by phase, command and macro.
    #[command(after_help = "Example: hygge profile --trace trace.json Macros.lean")]
    Profile(profile::Arguments),
    /// Write the declarations of a file, and all they depend on, in the NDJSON format of lean4export.
    #[command(after_help = "Example: hygge export Proof.lean > proof.ndjson")]
    Export(export::Arguments),
    /// Check an export file with the kernel alone. Exits with 0 if it is accepted, and 1 if not.
    #[command(after_help = "Example: hygge verify --deny-sorry proof.ndjson")]
    Verify(verify::Arguments),
    /// Run commands and tactics for a program, by the JSON protocol of the Lean REPL.
    #[command(after_help = "Example: echo '{\"cmd\": \"#eval 1 + 1\"}' | hygge repl")]
    Repl(repl::Arguments),
    /// Serve an editor, by the Language Server Protocol on the standard streams.
    #[command(long_flag = "server", after_help = "Example: hygge lsp")]
    Lsp {
        #[command(flatten)]
        arguments: lsp::Arguments,
        /// Accepted because editors pass it to `lean --server`. Each file is checked in its own project.
        folder: Option<std::path::PathBuf>,
    },
    /// Print a script that makes a shell complete Hygge's subcommands and flags.
    #[command(after_help = "Example: hygge completions bash > ~/.local/share/bash-completion/completions/hygge")]
    Completions(completions::Arguments),
}

fn main() -> ExitCode {
    let arguments = Cli::parse();
    let work = move || match arguments.command.unwrap_or(Command::Check(arguments.check)) {
        Command::Check(arguments) => check::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Expand(arguments) => expand::run(&arguments),
        Command::Profile(arguments) => profile::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Repl(arguments) => repl::run(&arguments),
        Command::Lsp { arguments, .. } => lsp::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
    };
    ExitCode::from(hygge_limits::with_large_stack(work))
}
