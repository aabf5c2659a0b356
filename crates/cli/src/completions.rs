//! `hygge completions`.

use crate::setup::trouble;
use clap::CommandFactory;
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Arguments {
    shell: clap_complete::Shell,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    // The generator panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut crate::Cli::command(), "hygge", &mut script);
    match io::stdout().write_all(&script) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => trouble(&format!("cannot write: {error}")),
        _ => 0,
    }
}
