//! The language server's life cycle, and diagnostics as a text changes.

use crate::editor::{Editor, unmark};
use serde_json::{Value, json};

const ENDLESS: &str = "partial def spin (n : Nat) : Nat := spin (n % 7 + 1)\nset_option maxHeartbeats 0\n";

fn progress(message: &Value) -> Option<&Value> {
    (message["method"] == "$/lean/fileProgress").then(|| &message["params"]["processing"])
}

#[test]
fn the_life_cycle_is_the_protocols() {
    let mut editor = Editor::uninitialized(&["--server", "."]);
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32002);
    assert_eq!(editor.request("initialize", json!({}))["result"]["capabilities"]["hoverProvider"], true);
    editor.set("#check 1 +");
    assert_eq!(editor.diagnostics().len(), 1);
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri } }));
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.exit_status(), Some(0));
    assert_eq!(Editor::start().exit_status(), Some(1));
}

#[test]
fn malformed_messages_are_refused_and_the_server_goes_on() {
    let mut editor = Editor::start();
    for (body, code) in [("{", -32700), ("[]", -32600), (r#"{"id": 1.5, "method": "shutdown"}"#, -32600)] {
        editor.send(body);
        assert_eq!(editor.receive()["error"]["code"], code);
    }
    editor.write(b"Content-Length: many\r\n\r\n\xff{}");
    editor.notify("textDocument/didChange", json!({ "contentChanges": 1 }));
    editor.set("def x := 1");
    let document = json!({ "uri": editor.uri });
    assert_eq!(editor.request("hygge/unknown", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("textDocument/hover", json!({ "textDocument": document }))["error"]["code"], -32602);
    let elsewhere = json!({ "textDocument": { "uri": "file:///Other.lean" } });
    assert_eq!(editor.request("textDocument/documentSymbol", elsewhere)["error"]["code"], -32602);
    assert_eq!(
        editor.query("textDocument/hover", &json!({ "line": 99, "character": 99 }))["range"]["start"]["line"],
        0
    );
}

#[test]
fn positions_count_utf16_units() {
    let mut editor = Editor::start();
    let marks = editor.set("\u{feff}def 𝔸 := 1\r\n#eval (\"😀😀\", 𝔸, ▮oops▮)\r\n");
    let range = json!({ "start": marks[0], "end": marks[1] });
    assert_eq!(marks[0], json!({ "line": 1, "character": 19 }));
    assert_eq!(editor.diagnostics()[0]["range"], range);
    let emoji = json!({ "start": { "line": 1, "character": 8 }, "end": { "line": 1, "character": 10 } });
    editor.change(json!([{ "range": range, "text": "𝔸 +\r\n 1" }, { "range": emoji, "text": "é" }]));
    assert_eq!(editor.messages(), ["(\"é😀\", 1, 2)"]);
    let definition = editor.query("textDocument/definition", &json!({ "line": 1, "character": 14 }));
    assert_eq!(definition[0]["range"]["end"], json!({ "line": 0, "character": 7 }));
}

#[test]
fn an_edit_can_change_how_the_command_before_it_ends() {
    let mut editor = Editor::start();
    for (text, expected) in [
        ("#eval 1\n#eval 5", &["1", "5"][..]),
        ("#eval 1\n  + 5", &["6"]),
        ("#eval 1\n  + 50", &["51"]),
        ("#eval 1\n-- + 50", &["1"]),
        ("#eval 1\n#exit\n#eval 2", &["1", "using 'exit' to interrupt Lean"]),
        ("#eval 1\n#exit\n#eval 3", &["1", "using 'exit' to interrupt Lean"]),
        ("#eval 1\n#eval 3", &["1", "3"]),
    ] {
        editor.set(text);
        assert_eq!(editor.messages(), expected, "{text}");
    }
}

#[test]
fn typing_gives_the_diagnostics_of_a_fresh_check() {
    let text = "import Init\nnotation \"⟦\" x \"⟧\" => x + 1\n/- a -/ def f := ⟦2⟧\nopen Nat in\n#check \"a\"\n\
        example : f = 3 := by\n  rfl\n";
    let (mut typed, mut fresh) = (Editor::start(), Editor::start());
    let prefixes = text.char_indices().map(|(at, _)| text[..at].to_owned());
    let with_gaps = text.char_indices().rev().map(|(at, c)| [&text[..at], &text[at + c.len_utf8()..]].concat());
    for version in prefixes.chain(with_gaps) {
        (fresh.uri, fresh.version) = (typed.uri.clone(), 0);
        typed.set(&version);
        fresh.set(&version);
        assert_eq!(typed.diagnostics(), fresh.diagnostics(), "{version}");
    }
}

#[test]
fn checking_resumes_at_the_first_changed_command() {
    let mut editor = Editor::start();
    editor.set("def a := 1\ndef b := 2\ndef c := 3\ndef d := 4\n");
    editor.diagnostics();
    assert_eq!(editor.inbox.iter().rev().find_map(progress), Some(&json!([])));
    for (text, line) in [("def c := 30\ndef d := 4\n", 2), ("def c := 30\ndef d := 4\ndef e := 5", 4)] {
        editor.set(&format!("def a := 1\ndef b := 2\n{text}"));
        let first = editor.wait_for(|message| progress(message).is_some());
        assert_eq!(progress(&first).unwrap()[0]["range"]["start"]["line"], line);
        editor.diagnostics();
    }
}

#[test]
fn an_edit_cancels_work_that_would_never_end() {
    let mut editor = Editor::start();
    let marks = editor.set(&format!("#check 1\n{ENDLESS}#eval ▮spin 0"));
    editor.wait_for(|message| progress(message).is_some_and(|rest| rest[0]["range"]["start"]["line"] == 3));
    assert!(editor.inbox.iter().any(|message| message["params"]["diagnostics"][0]["message"] == "1 : Nat"));
    let params = json!({ "textDocument": { "uri": editor.uri }, "position": marks[0] });
    let [cancelled, outdated] = [(); 2].map(|()| editor.ask("textDocument/hover", params.clone()));
    editor.notify("$/cancelRequest", json!({ "id": cancelled }));
    assert_eq!(editor.wait_for(|message| message["id"] == cancelled)["error"]["code"], -32800);
    editor.set(&format!("#check 1\n{ENDLESS}#eval 2"));
    assert_eq!(editor.wait_for(|message| message["id"] == outdated)["error"]["code"], -32801);
    assert_eq!(editor.messages(), ["1 : Nat", "2"]);
}

#[test]
fn imports_are_followed_and_read_again_after_a_save() {
    let mut editor = Editor::start();
    let (base, declaration) = unmark("/-- One. -/ def /- 😀 -/ ▮one := 1");
    std::fs::write(editor.path_of("Base.lean"), base).unwrap();
    let marks = editor.set("import ▮Base\n#eval ▮one");
    assert_eq!(editor.messages(), ["1"]);
    assert_eq!(editor.query("textDocument/definition", &marks[0])[0]["uri"], editor.uri_of("Base.lean"));
    let definition = editor.query("textDocument/definition", &marks[1]);
    assert_eq!(definition[0]["uri"], editor.uri_of("Base.lean"));
    assert_eq!(definition[0]["range"]["start"], declaration[0]);
    assert!(editor.query("textDocument/hover", &marks[1])["contents"]["value"].as_str().unwrap().ends_with("One."));
    std::fs::write(editor.path_of("Base.lean"), "def one := 2").unwrap();
    editor.notify("textDocument/didSave", json!({ "textDocument": { "uri": editor.uri_of("Base.lean") } }));
    assert_eq!(editor.messages(), ["2"]);
}
