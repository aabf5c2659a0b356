//! The flags that every subcommand shares, and the checker that they describe.

use crate::TROUBLE;
use crate::report::printable;
use hygge::Checker;
use std::path::PathBuf;

/// How to check, for every subcommand.
#[derive(clap::Args)]
pub struct Setup {
    /// Set an option, as `set_option` does
    #[arg(short = 'D', value_name = "NAME=VALUE")]
    options: Vec<String>,
    /// Check the core library from the sources in this folder instead of using the built-in one
    #[arg(long, value_name = "DIR")]
    library: Option<PathBuf>,
}

pub fn checker(arguments: &Setup) -> Result<Checker, String> {
    let mut checker = arguments
        .library
        .as_deref()
        .map_or_else(|| Ok(Checker::new()), Checker::with_library)
        .map_err(|error| error.to_string())?;
    for setting in &arguments.options {
        let (name, value) =
            setting.split_once('=').ok_or_else(|| format!("-D takes NAME=VALUE, but got `{setting}`"))?;
        checker.set_option(name, value).map_err(|error| error.to_string())?;
    }
    Ok(checker)
}

pub fn trouble(text: &str) -> u8 {
    eprintln!("hygge: {}", printable(text));
    TROUBLE
}
