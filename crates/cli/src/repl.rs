//! `hygge repl`.

use crate::policy::Policy;
use crate::setup::{Setup, checker, trouble};
use std::io::{self, ErrorKind};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    setup: Setup,
    #[command(flatten)]
    policy: Policy,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    let mut checker = match checker(&arguments.setup) {
        Ok(checker) => checker,
        Err(reason) => return trouble(&reason),
    };
    arguments.policy.impose(&mut checker);
    match hygge_server::repl::serve(checker, io::stdin().lock(), io::stdout()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => trouble(&error.to_string()),
        _ => 0,
    }
}
