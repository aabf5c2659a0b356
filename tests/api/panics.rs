//! A panic while a command is parsed, elaborated or reported on costs only that command.

use crate::open;
use hygge_driver::Session;
use hygge_elaborator::Registry;
use hygge_elaborator::prelude::*;
use std::rc::Rc;

/// Each as `line: text`. `before_showing` gets the text of each message.
fn finish(mut session: Session, before_showing: impl Fn(&str)) -> Vec<String> {
    let (source, mut shown) = (session.elab.source.clone(), Vec::new());
    session.finish(&mut |message| {
        before_showing(&message.text);
        shown.push(format!("{}: {:?}: {}", source.position(message.span.start).line, message.severity, message.text));
    });
    shown
}

const INTERNAL_ERROR: &str = "1: Error: internal error, which is a bug in Hygge: ";
const NEXT: &str = "2: Information: Nat : Type";

#[test]
fn in_an_elaborator() {
    let (mut session, mut registry) = (open("#check fun (Nat : Bool) => Prop\n#check Nat"), Registry::default());
    hygge_elaborator::register(&mut registry);
    registry.terms.insert(kind!("Term.prop"), |_, _, _| panic!("broken"));
    session.elab.registry = Rc::new(registry);
    assert_eq!(finish(session, |_| ()), [&format!("{INTERNAL_ERROR}broken"), NEXT]);
}

#[test]
fn in_the_parser() {
    let mut session = open("α + 1\n#check Nat");
    // No text makes the parser panic, but starting in the middle of a character does.
    session.offset = 1;
    let shown = finish(session, |_| ());
    assert!(matches!(&shown[..], [error, next] if error.starts_with(INTERNAL_ERROR) && next == NEXT), "{shown:?}");
}

#[test]
fn in_showing_a_message() {
    let shown = finish(open("#check Bool\n#check Nat"), |text| assert!(!text.starts_with("Bool"), "broken"));
    assert_eq!(shown, [&format!("{INTERNAL_ERROR}broken"), NEXT]);
}
