//! Dialogues with `hygge repl`.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout};
use tempfile::TempDir;

struct Repl {
    process: Child,
    replies: BufReader<ChildStdout>,
    folder: TempDir,
}

impl Repl {
    fn start() -> Self {
        Self::with_flags(&[])
    }

    fn with_flags(flags: &[&str]) -> Self {
        let (mut process, folder) = super::start(&[&["repl"], flags].concat());
        Self { replies: BufReader::new(process.stdout.take().unwrap()), process, folder }
    }

    fn send_bytes(&mut self, request: &[u8]) -> Value {
        self.process.stdin.as_mut().unwrap().write_all(&[request, b"\n\n"].concat()).unwrap();
        let mut reply = String::new();
        while !reply.ends_with("\n\n") {
            assert!(self.replies.read_line(&mut reply).unwrap() > 0, "the REPL has ended");
        }
        serde_json::from_str(&reply).unwrap()
    }

    fn send(&mut self, request: Value) -> Value {
        self.send_bytes(request.to_string().as_bytes())
    }

    fn tactic(&mut self, state: &Value, tactic: &str) -> Value {
        self.send(json!({ "tactic": tactic, "proofState": state["proofState"] }))
    }

    /// The status after `tactic`, at the last `sorry` of `command`.
    fn status(&mut self, command: &str, tactic: &str) -> String {
        let reply = self.send(json!({ "cmd": command }));
        let step = self.tactic(reply["sorries"].as_array().unwrap().last().unwrap(), tactic);
        step["proofStatus"].as_str().unwrap_or_else(|| panic!("{step}")).to_owned()
    }
}

impl Drop for Repl {
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        assert!(self.process.wait().unwrap().success() || std::thread::panicking());
    }
}

#[test]
fn environments_branch() {
    let mut repl = Repl::start();
    assert_eq!(repl.send(json!({ "cmd": "namespace N\nnotation \"two\" => 2" })), json!({ "env": 0 }));
    repl.send(json!({ "cmd": "def x := two", "env": 0 }));
    repl.send(json!({ "cmd": "def x := two + 1", "env": 0 }));
    for (env, value) in [(1, "2"), (2, "3"), (1, "2")] {
        assert_eq!(repl.send(json!({ "cmd": "#eval N.x", "env": env }))["messages"][0]["data"], value);
    }
    assert_eq!(repl.send(json!({ "cmd": "#check x" }))["messages"][0]["severity"], "error");
}

#[test]
fn proof_states_branch() {
    let mut repl = Repl::start();
    let reply = repl.send(json!({ "cmd": "example (𝔸 q : Prop) (h : q) : 𝔸 ∨ q := by sorry" }));
    let root = &reply["sorries"][0];
    assert_eq!(root["pos"], json!({ "line": 1, "column": 43 }));
    let (left, right) = (repl.tactic(root, "left"), repl.tactic(root, "right"));
    assert_eq!(left["goals"], json!(["case h\n𝔸 q : Prop\nh : q\n⊢ 𝔸"]));
    assert_eq!(left["proofStatus"], "Incomplete: open goals remain");
    assert!(repl.tactic(&left, "assumption")["message"].as_str().unwrap().starts_with("Lean error:\n"));
    assert_eq!(repl.tactic(&right, "skip\nassumption")["proofStatus"], "Completed");
}

#[test]
fn only_the_kernel_completes_a_proof() {
    let mut repl = Repl::start();
    assert_eq!(repl.status("def f.{u} (α : Type u) (a : α) : α := let b := a; sorry", "exact b"), "Completed");
    assert_eq!(repl.status("example : False := sorry", "sorry"), "Incomplete: contains sorry");
    assert_eq!(repl.status("example : False := sorry", "exact unknown"), "Incomplete: contains sorry");
    let borrowed = "theorem bad : False := sorry\nexample : False := sorry";
    assert_eq!(repl.status(borrowed, "exact bad"), "Incomplete: contains sorry");
    assert!(repl.status("theorem circle : False := sorry", "exact circle").starts_with("Error: kernel"));
    let cheat = "import Lean\nopen Lean Elab Tactic\n\
        elab \"cheat\" : tactic => do (← getMainGoal).assign (mkConst ``True.intro)\n\
        elab \"forget\" : tactic => setGoals []\n\
        example : False := by sorry";
    assert!(repl.status(cheat, "cheat").starts_with("Error: kernel"));
    assert_eq!(repl.status(cheat, "forget"), "Incomplete: contains metavariable(s)");
}

#[test]
fn a_completed_proof_keeps_to_the_allowed_axioms() {
    let mut repl = Repl::with_flags(&["--allow-axioms", "propext"]);
    let command = "example (p : Prop) (h : p) : p ∨ ¬p := sorry";
    assert_eq!(repl.status(command, "exact .inl h"), "Completed");
    assert!(repl.status(command, "exact Classical.em p").contains("`Classical.choice`"));
}

#[test]
fn a_sorry_in_a_tactic_is_part_of_the_whole_proof() {
    let mut repl = Repl::start();
    let reply = repl.send(json!({ "cmd": "example : False := sorry" }));
    let step = repl.tactic(&reply["sorries"][0], "have h : True := sorry");
    assert_eq!(step["sorries"][0]["goal"], "⊢ True");
    assert_ne!(repl.tactic(&step["sorries"][0], "trivial")["proofStatus"], "Completed");
}

#[test]
fn abandoned_attempts_leave_no_trace() {
    let text = "example : True := by first | (have : 1 = 2 := sorry; fail) | trivial";
    let reply = Repl::start().send(json!({ "cmd": text, "allTactics": true }));
    assert_eq!(reply["sorries"], Value::Null);
    assert_eq!(reply["tactics"].as_array().unwrap().len(), 2);
    assert_eq!(reply["tactics"][1]["tactic"], "trivial");
}

#[test]
fn a_file_gives_its_tactics_and_root_goals() {
    let mut repl = Repl::start();
    let project = repl.folder.path().join("project");
    std::fs::write(project.join("Base.lean"), "def one := 1").unwrap();
    let text = "import Base\r\nexample : one = 1 ∧ True := by\r\n  constructor\r\n  · rfl\r\nexample : True := by";
    std::fs::write(project.join("Use.lean"), text).unwrap();
    let reply = repl.send(json!({ "path": "Use.lean", "allTactics": true, "rootGoals": true }));
    let column = |list: &str, field: &str| -> Value {
        reply[list].as_array().unwrap().iter().map(|x| x[field].clone()).collect()
    };
    assert_eq!(column("sorries", "goal"), json!(["⊢ one = 1 ∧ True", "⊢ True"]));
    assert_eq!(column("tactics", "tactic"), json!(["constructor", "rfl"]));
    assert!(reply["tactics"][0]["usedConstants"].as_array().unwrap().contains(&json!("And.intro")));
    assert_eq!(repl.tactic(&reply["sorries"][0], "decide")["proofStatus"], "Completed");
}

#[test]
fn the_dialogue_survives_bad_requests() {
    let mut repl = Repl::start();
    let refusals: [(&[u8], &str); 12] = [
        (b"{\"cmd\": ", "Could not parse JSON"),
        (b"{\"cmd\": \"\xff\"}", "Could not parse JSON"),
        (b"[1]", "Could not parse as a valid JSON command"),
        (br#"{"cmd": 1}"#, "Could not parse as a valid JSON command"),
        (br#"{"cmd": "", "env": -1}"#, "Could not parse as a valid JSON command"),
        (br#"{"tactic": "rfl"}"#, "Could not parse as a valid JSON command"),
        (br#"{"cmd": "", "env": 9}"#, "Unknown environment."),
        (br#"{"tactic": "rfl", "proofState": 9}"#, "Unknown proof state."),
        (br#"{"path": "."}"#, "Cannot read"),
        (br#"{"pickleTo": "state.olean", "env": 0}"#, "not supported"),
        (br#"{"unpickleEnvFrom": "state.olean"}"#, "not supported"),
        (br#"{"cmd": "", "infotree": "full"}"#, "not supported"),
    ];
    for (request, start) in refusals {
        let reply = repl.send_bytes(request);
        assert!(reply["message"].as_str().is_some_and(|text| text.starts_with(start)), "{reply}");
    }
    assert_eq!(repl.send_bytes(b"\n\n-- a comment\n{\"cmd\":\n \"def x := 1\"}"), json!({ "env": 0 }));
}
