//! Input past a limit is an error of its command, and the next command is checked.

use crate::messages;

#[track_caller]
fn fails(text: &str, phrase: &str) {
    let found = messages(&format!("{text}\n#check Nat"));
    let [error, next] = &found[..] else { panic!("{found:?}") };
    assert!(error.contains(phrase), "{error}");
    assert!(next.ends_with("Nat : Type"), "{next}");
}

#[test]
fn a_million_brackets() {
    fails(&format!("def x := {}1{}", "(".repeat(1_000_000), ")".repeat(1_000_000)), "maximum recursion depth");
    fails(&format!("#check {}", "[".repeat(1_000_000)), "maximum recursion depth");
}

#[test]
fn an_identifier_of_too_many_parts() {
    fails(&format!("#check a{}", ".a".repeat(100_000)), "too many parts");
}

/// Backtracking over these took exponential time, until the limit on heartbeats ended it.
#[test]
fn unclosed_antiquotations() {
    for opener in ["$(", "$$(", "[[$(", "$[", "$[$(", "($("] {
        fails(&format!("#check `({}", opener.repeat(40)), "unexpected token");
    }
}

#[test]
fn a_macro_that_doubles_its_argument_forty_times() {
    let calls = format!("{}1{}", "twice (".repeat(40), ")".repeat(40));
    fails(
        &format!("macro \"twice \" x:term:max : term => `($x + $x)\nset_option maxHeartbeats 2000\n#eval {calls}"),
        "heartbeats",
    );
}
