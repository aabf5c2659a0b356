//! `hygge run` as a process: arguments, the standard streams and the exit status.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

/// Runs `program`. Returns the exit status, standard output and standard error.
fn run(name: &str, program: &str, arguments: &[&str], input: &str) -> (i32, String, String) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, program).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_hygge"));
    command.arg("run").arg(path).args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn main_has_the_arguments_and_the_streams() {
    let program = "def main (args : List String) : IO UInt32 := do
  IO.println args
  IO.eprint (← (← IO.getStdin).getLine)
  return 7";
    assert_eq!(run("Echo.lean", program, &["a", "--b"], "line\nrest"), (7, "[a, --b]\n".into(), "line\n".into()));
}

#[test]
fn a_program_may_exit_or_throw() {
    assert_eq!(run("Exit.lean", "def main : IO Unit := IO.Process.exit 3", &[], "").0, 3);
    let thrown = run("Throw.lean", "def main : IO Unit := throw (.userError \"no\")", &[], "");
    assert_eq!(thrown, (1, String::new(), "uncaught exception: no\n".into()));
}

#[test]
fn only_a_correct_file_with_a_proper_main_runs() {
    for program in ["", "def main := 1", "def main := IO.print 1\n#check nope"] {
        let (status, output, errors) = run("Refused.lean", program, &[], "");
        assert_eq!((status, output.as_str()), (1, ""), "{program}");
        assert!(!errors.is_empty(), "{program}");
    }
}

#[test]
fn a_program_ends_quietly_when_its_reader_has_gone() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("Yes.lean");
    std::fs::write(&path, "def main : IO Unit := do while true do IO.println \"y\"").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_hygge"));
    let mut child = command.arg("run").arg(path).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(141), Vec::new()));
}
