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
fn deeply_nested_overloads() {
    let notations = "infixl:65 \" +++ \" => Nat.add\ninfixl:65 \" +++ \" => String.append";
    for context in ["_", "(· + _)", "Id.run do return _"] {
        let term = context.replace('_', &format!("0{}", " +++ 1".repeat(40)));
        for command in [format!("def a := {term}"), format!("macro \"k\" : term => `({term})")] {
            fails(&format!("{notations}\nset_option maxHeartbeats 5000\n{command}"), "heartbeats");
        }
    }
}

#[test]
fn unclosed_brackets_that_open_namespaces() {
    let found = messages(&format!("#check {}", "open Nat in (".repeat(40)));
    assert!(found.iter().all(|message| message.contains("unexpected end of input")) && !found.is_empty(), "{found:?}");
}

#[test]
fn a_macro_that_doubles_its_argument_forty_times() {
    let calls = format!("{}1{}", "twice (".repeat(40), ")".repeat(40));
    fails(
        &format!("macro \"twice \" x:term:max : term => `($x + $x)\nset_option maxHeartbeats 2000\n#eval {calls}"),
        "heartbeats",
    );
}

/// The hole for each type takes the variables before it as arguments, and those have such types too.
#[test]
fn holes_whose_types_double_under_each_binder() {
    for (open, close) in [("∀ x, (", ")"), ("(fun x => ", ") _"), ("fun x => x + (", ")"), ("fun x => (", ")")] {
        let (term, limit) =
            (format!("{}unknown{}", open.repeat(60), close.repeat(60)), "set_option maxHeartbeats 2000");
        let found = messages(&format!("{limit}\ndef a := {term}\n#check Nat"));
        assert!(found.iter().any(|message| message.contains("heartbeats")), "{found:?}");
        assert!(found.last().is_some_and(|last| last.ends_with("Nat : Type")), "{found:?}");
    }
}
