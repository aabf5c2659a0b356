//! What any command is expected to do: help, completions, closed pipes, and watching.

use crate::{Project, finish};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::time::Duration;

const SUBCOMMANDS: [&str; 9] = ["check", "run", "expand", "profile", "export", "verify", "repl", "lsp", "completions"];

#[test]
fn help_and_completions_cover_every_subcommand() {
    let project = Project::new(&[]);
    let output = |arguments: &[&str]| finish(project.command().args(arguments), b"").1;
    let (overview, script) = (output(&["--help"]), output(&["completions", "bash"]));
    for subcommand in SUBCOMMANDS {
        let help = output(&[subcommand, "--help"]);
        let example = help.split_once("Example").map_or("", |(_, example)| example);
        assert!(example.contains(&format!("hygge {subcommand}")), "{help}");
        assert!(overview.contains(&format!("hygge {subcommand}")) && script.contains(subcommand), "{subcommand}");
    }
    assert_eq!(output(&["--server", "--help"]), output(&["lsp", "--help"]));
    assert_eq!(output(&["--version"]), concat!("hygge ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let project = Project::new(&[("A.lean", "#check oops"), ("B.lean", "def b := [1]\n#eval b")]);
    for (arguments, status) in [
        (&["--help"][..], 0),
        (&["completions", "zsh"], 0),
        (&["A.lean"], 1),
        (&["check", "--json", "."], 1),
        (&["check", "--watch", "B.lean"], 0),
        (&["expand", "B.lean"], 0),
        (&["profile", "B.lean"], 0),
        (&["repl"], 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = project.command().args(arguments).stdout(writer).stderr(Stdio::piped()).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(b"{\"cmd\": \"#eval 1\"}\n\n");
        let output = child.wait_with_output().unwrap();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert_eq!((output.status.code(), &*complaint), (Some(status), ""), "{arguments:?}");
    }
}

#[test]
fn watching_notices_a_new_or_saved_import() {
    let project = Project::new(&[("Main.lean", "import A\n#eval a")]);
    let mut child = project.command().args(["check", "--watch", "Main.lean"]).spawn().unwrap();
    let (output, (sender, lines)) = (BufReader::new(child.stdout.take().unwrap()), std::sync::mpsc::channel());
    std::thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let shows = |wanted: &str| {
        std::iter::from_fn(|| lines.recv_timeout(Duration::from_secs(60)).ok()).any(|line| line.contains(wanted))
    };
    let mut seen = vec![shows("unknown module `A`")];
    for value in ["1", "22"] {
        project.write("A.lean", &format!("def a := {value}"));
        seen.push(shows(&format!("info: {value}")));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(seen, [true; 3]);
}
