//! Files without imports: the exit status and what is printed.

use crate::{Project, finish};

/// Runs in an empty folder. Returns the exit status and standard output.
fn hygge(arguments: &[&str], input: &[u8]) -> (i32, String) {
    finish(Project::new(&[]).command().args(arguments), input)
}

#[test]
fn the_status_tells_the_verdict() {
    assert_eq!(hygge(&["check", "--stdin"], b""), (0, String::new()));
    assert_eq!(hygge(&["check", "--stdin"], b"example : False := sorry").0, 0);
    assert_eq!(
        hygge(&["check", "--stdin"], b"\n#check oops"),
        (1, "<stdin>:2:7: error: Unknown identifier `oops`\n".into())
    );
    for usage in
        [&[][..], &["check"], &["check", "missing.lean"], &["check", "--stdin", "-D", "nonsense=1"], &["--nonsense"]]
    {
        assert_eq!(hygge(usage, b""), (2, String::new()), "{usage:?}");
    }
}

#[test]
fn a_folder_is_checked_file_by_file() {
    let files = [("café project/A.lean", "def a := true\n#check a"), ("café project/B.lean", "#check oops")];
    let (status, output) = Project::new(&files).check(&["café project"]);
    assert_eq!((status, output.lines().count()), (1, 2));
    assert!(output.starts_with("café project/A.lean:2:0: info: a : Bool\n"), "{output}");
}

#[test]
fn json_has_leans_fields_and_counts_code_points() {
    let (_, output) = hygge(&["check", "--json", "--stdin"], "#check fun 𝔸 : Nat => oops".as_bytes());
    let message: serde_json::Value = serde_json::from_str(output.lines().next().unwrap()).unwrap();
    let expected = serde_json::json!({
        "fileName": "<stdin>",
        "pos": { "line": 1, "column": 22 },
        "endPos": { "line": 1, "column": 26 },
        "severity": "error",
        "data": "Unknown identifier `oops`",
    });
    assert_eq!(message, expected);
}

#[test]
fn options_apply_to_the_whole_file() {
    let source = "def f (x : α) := x".as_bytes();
    assert_eq!(hygge(&["check", "--stdin"], source).0, 0);
    assert_eq!(hygge(&["check", "--stdin", "-D", "autoImplicit=false"], source).0, 1);
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let clean = "def α := true\n#check (α, oops)\n";
    let expected = hygge(&["--stdin"], clean.as_bytes());
    let utf16: Vec<u8> = format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for variant in [format!("\u{feff}{clean}").into_bytes(), clean.replace('\n', "\r\n").into_bytes(), utf16] {
        assert_eq!(hygge(&["--stdin"], &variant), expected);
    }
    let (status, output) = hygge(&["--stdin"], b"\n-- caf\xe9");
    assert!(status == 1 && output.starts_with("<stdin>:2:6: error: the bytes here"), "{output}");
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let (_, output) = hygge(&["--stdin"], br#"#print "\x1b[2J""#);
    assert_eq!(output, "<stdin>:1:0: info: \\u{1b}[2J\n");
}
