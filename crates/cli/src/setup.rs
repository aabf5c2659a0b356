//! The flags that every subcommand shares, and the checker that they describe.

use crate::TROUBLE;
use crate::bounds::Bounds;
use crate::report::printable;
use hygge::Checker;
use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

/// How to check, for every subcommand.
#[derive(Clone, clap::Args)]
pub struct Setup {
    /// Set an option, as `set_option` does
    #[arg(short = 'D', value_name = "NAME=VALUE")]
    options: Vec<String>,
    /// Look for imported modules here [default: the nearest folder with a lakefile or lean-toolchain, else the file's own]
    #[arg(long, value_name = "DIR")]
    root: Option<PathBuf>,
    /// Check at most this many modules at once [default: the number of processors]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Neither read nor write the cache of checked modules
    #[arg(long)]
    no_cache: bool,
    /// Check the core library from the sources in this folder instead of using the built-in one
    #[arg(long, value_name = "DIR")]
    library: Option<PathBuf>,
    #[command(flatten)]
    bounds: Bounds,
}

pub fn checker(arguments: &Setup) -> Result<Checker, String> {
    arguments.bounds.enforce()?;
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
    if let Some(root) = &arguments.root {
        if !root.is_dir() {
            return Err(format!("the root {} is not a folder", root.display()));
        }
        checker.set_root(root);
    }
    checker.set_cache(!arguments.no_cache);
    checker.builder().jobs = arguments.jobs;
    Ok(checker)
}

/// Says what went wrong, if anyone still listens, and returns the exit status for it.
pub fn trouble(text: &str) -> u8 {
    let _ = writeln!(std::io::stderr(), "hygge: {}", printable(text));
    TROUBLE
}
