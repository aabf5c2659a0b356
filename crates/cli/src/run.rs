//! `hygge run`.

use crate::report::{Style, printable};
use crate::setup::{Setup, checker, trouble};
use std::io::{self, IsTerminal, Write};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    setup: Setup,
    /// The Lean file, and the arguments for its `main`
    #[arg(value_name = "FILE [ARG]", required = true, trailing_var_arg = true)]
    command_line: Vec<String>,
}

/// Returns the exit status. Messages go to standard error, which leaves standard output to the program.
pub fn run(arguments: &Arguments) -> u8 {
    let [path, rest @ ..] = &arguments.command_line[..] else { return trouble("there is no file to run") };
    let (checker, bytes) = match (checker(&arguments.setup), std::fs::read(path)) {
        (Ok(checker), Ok(bytes)) => (checker, bytes),
        (Err(problem), _) => return trouble(&problem),
        (_, Err(error)) => return trouble(&format!("cannot read {path}: {error}")),
    };
    let style = if io::stderr().is_terminal() { Style::Annotated } else { Style::Plain };
    let show = |text: &str| drop(writeln!(anstream::stderr(), "{text}"));
    checker
        .run_at(Some(path.as_ref()), &bytes, rest, |message, text| show(&style.render(path, text, &message)))
        .unwrap_or_else(|error| {
            show(&printable(&error.to_string()));
            1
        })
}
