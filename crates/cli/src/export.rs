//! `hygge export`.

use crate::report::Style;
use crate::setup::{Setup, checker, trouble};
use hygge::{Diagnostic, Severity};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A Lean file. If it has errors, nothing is exported and the exit status is 1
    file: PathBuf,
    /// Also export all that the file imports, the library included
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    setup: Setup,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    let file = arguments.file.to_string_lossy();
    let (checker, bytes) = match (checker(&arguments.setup), std::fs::read(&arguments.file)) {
        (Ok(checker), Ok(bytes)) => (checker, bytes),
        (Err(problem), _) => return trouble(&problem),
        (_, Err(error)) => return trouble(&format!("cannot read {file}: {error}")),
    };
    let style = if io::stderr().is_terminal() { Style::Annotated } else { Style::Plain };
    let mut has_errors = false;
    let emit = |message: Diagnostic, text: &str| {
        has_errors |= message.severity == Severity::Error;
        let _ = writeln!(anstream::stderr(), "{}", style.render(&file, text, &message));
    };
    let Some(session) = checker.check_at(Some(&arguments.file), &bytes, emit).filter(|_| !has_errors) else { return 1 };
    let env = &session.elab.env;
    let mut roots = if arguments.all { env.names() } else { Vec::new() };
    roots.sort();
    roots.extend(env.own_constants().iter().map(|constant| constant.name));
    match hygge_export::export(env, &roots, BufWriter::new(io::stdout().lock())) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => trouble(&format!("cannot write: {error}")),
        _ => 0,
    }
}
