//! `hygge lsp`.

use crate::setup::{Setup, checker, trouble};
use std::io;
use std::sync::Arc;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    setup: Setup,
    /// Accepted because some editors pass it. The standard streams are always used
    #[arg(long)]
    stdio: bool,
}

/// Returns the exit status, which by the protocol is 1 if the client did not shut the server down.
pub fn run(arguments: &Arguments) -> u8 {
    if let Err(reason) = checker(&arguments.setup) {
        return trouble(&reason);
    }
    let setup = arguments.setup.clone();
    match hygge_server::lsp::serve(Arc::new(move || checker(&setup)), io::stdin().lock(), io::stdout()) {
        Ok(was_shut_down) => u8::from(!was_shut_down),
        Err(error) => trouble(&error.to_string()),
    }
}
