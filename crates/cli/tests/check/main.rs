//! `hygge check` as a process, on projects in scratch folders.

mod assumptions;
mod bounds;
mod cache;
mod command_line;
mod export;
mod files;
mod imports;
mod verify;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// A folder of files, beside a home folder that holds the cache.
struct Project(tempfile::TempDir);

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        std::fs::create_dir(project.path("")).unwrap();
        files.iter().for_each(|(path, text)| project.write(path, text));
        project
    }

    fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join("project").join(relative)
    }

    fn cache(&self) -> PathBuf {
        self.0.path().join("cache")
    }

    fn write(&self, relative: &str, text: &str) {
        let path = self.path(relative);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hygge"));
        command.current_dir(self.path("")).env("XDG_CACHE_HOME", self.cache()).env("LOCALAPPDATA", self.cache());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        command
    }

    fn check(&self, arguments: &[&str]) -> (i32, String) {
        finish(self.command().arg("check").args(arguments), b"")
    }
}

/// The exit status and standard output.
fn finish(command: &mut Command, input: &[u8]) -> (i32, String) {
    let mut child = command.spawn().unwrap();
    // The command may have its answer before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}
