//! `hygge repl` and `hygge lsp`, as their clients see them: over the standard streams.

mod editing;
mod editor;
mod queries;
mod repl;

use std::process::{Child, Command, Stdio};
use tempfile::TempDir;

/// Starts `hygge` in a new folder, which also holds its cache.
fn start(arguments: &[&str]) -> (Child, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("project")).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_hygge"));
    command.args(arguments).current_dir(folder.path().join("project")).env("XDG_CACHE_HOME", folder.path());
    (command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap(), folder)
}
