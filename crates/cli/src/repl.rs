//! `hygge repl`.

use crate::setup::{Setup, checker, trouble};
use std::io::{self, ErrorKind};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    setup: Setup,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    match checker(&arguments.setup).map(|checker| hygge_server::repl::serve(checker, io::stdin().lock(), io::stdout()))
    {
        Err(reason) => trouble(&reason),
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => trouble(&error.to_string()),
        Ok(_) => 0,
    }
}
