//! Bounds on a whole run: `--timeout`, `--memory` and `ulimit`.

use crate::Project;
use std::process::Stdio;

#[test]
fn a_timeout_names_the_command_and_keeps_what_was_printed() {
    let text = "#eval 1\npartial def spin (n : Nat) : Nat := spin n\n#eval spin 0\n#eval 2";
    let project = Project::new(&[("Spin.lean", text)]);
    let expected = "Spin.lean:1:0: info: 1\n\
        Spin.lean:3:0: error: timeout: the run was stopped at the time limit that `--timeout` sets\n";
    assert_eq!(project.check(&["-DmaxHeartbeats=0", "--timeout", "2", "Spin.lean"]), (1, expected.to_owned()));
}

#[test]
fn a_timeout_ends_a_run_that_waits_for_input() {
    let project = Project::new(&[]);
    for command in [&["check", "--stdin"][..], &["verify", "-"], &["repl"]] {
        let mut child = project.command().args(command).arg("--timeout=0.1").stderr(Stdio::piped()).spawn().unwrap();
        let _open_input = child.stdin.take();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stderr).contains("--timeout"));
    }
}

#[test]
fn a_run_that_memory_stopped_is_not_cached() {
    let project = Project::new(&[("Big.lean", "#eval 1\n#eval (Array.replicate 20000000 0).size\n#eval 2")]);
    let (status, output) = project.check(&["--memory", "200", "."]);
    assert_eq!(status, 1);
    assert!(output.contains("1:0: info: 1") && output.contains("2:0: error: out of memory"), "{output}");
    assert!(output.trim_end().ends_with("`--memory` sets"), "{output}");
    assert_eq!(project.check(&["."]).0, 0);
}

#[test]
fn bounds_that_are_not_reached_change_nothing_and_must_be_positive() {
    let project = Project::new(&[("Empty.lean", "")]);
    assert_eq!(project.check(&["--timeout", "1000", "--memory", "1000", "Empty.lean"]), (0, String::new()));
    for flag in ["--timeout=0", "--timeout=-1", "--timeout=soon", "--memory=0"] {
        assert_eq!(project.check(&[flag, "Empty.lean"]).0, 2);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_cap_on_memory_costs_one_command() {
    let text = "#eval 1\npartial def grow (all : List Nat) : Nat := grow (1 :: all)\n#eval grow []\n#eval 2";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "ulimit -d 800000 && exec \"$0\" check --stdin", env!("CARGO_BIN_EXE_hygge")]);
    let (status, output) = crate::finish(shell.stdin(Stdio::piped()).stdout(Stdio::piped()), text.as_bytes());
    assert_eq!(status, 1);
    assert!(output.contains("3:0: error: out of memory") && output.contains("4:0: info: 2"), "{output}");
}
