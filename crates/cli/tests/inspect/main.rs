//! `hygge expand` and `hygge profile`, as a user runs them.

mod expand;
mod page;
mod profile;
mod syntactic;

use std::process::Command;
use tempfile::TempDir;

/// A folder with one file, `Main.lean`.
struct Folder(TempDir);

impl Folder {
    fn with(text: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("Main.lean"), text).unwrap();
        Self(folder)
    }

    /// The exit status and the output of `hygge ARGUMENTS Main.lean`.
    fn run(&self, arguments: &str) -> (i32, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hygge"));
        let output = command.current_dir(&self.0).args(arguments.split(' ')).arg("Main.lean").output().unwrap();
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }
}

/// The output for a file that has no errors.
fn output(arguments: &str, text: &str) -> String {
    let (status, output) = Folder::with(text).run(arguments);
    assert_eq!(status, 0, "{output}");
    output
}

fn json(arguments: &str, text: &str) -> serde_json::Value {
    serde_json::from_str(&Folder::with(text).run(arguments).1).unwrap()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}

const CONST: &str = "def x := 1
notation \"const\" e => fun x => e
def y : Nat → Nat := const x
";

const SUM: &str = "syntax \"sum[\" term,* \"]\" : term
macro_rules
  | `(sum[$e]) => `($e)
  | `(sum[$e, $rest,*]) => `(let tmp : Nat := $e; tmp + sum[$rest,*])
";
