//! What the macros of a text expand to.

use crate::{Checker, Diagnostic, Position};
use hygge_stepper::{Options, Stepper};

/// The outcome of [`Checker::expand`].
#[derive(Clone, PartialEq, Eq, Debug, Default)]
#[non_exhaustive]
pub struct Expanded {
    /// The commands that macros have changed, in order.
    pub commands: Vec<Expansion>,
    /// The same as from [`Checker::check`].
    pub messages: Vec<Diagnostic>,
}

/// One command after expansion.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Expansion {
    pub start: Position,
    pub end: Position,
    /// As `hygge expand` prints it.
    pub text: String,
}

impl Checker {
    /// Checks `text`, and shows its commands with all macros expanded but those of the core library.
    ///
    /// ```
    /// let expanded = hygge::Checker::new().expand("notation \"twice \" n => n + n\n#eval twice 21");
    /// let last = expanded.commands.last().unwrap();
    /// assert_eq!((last.start.line, last.text.as_str()), (2, "#eval 21 + 21"));
    /// assert_eq!(expanded.messages[0].text, "42");
    /// ```
    pub fn expand(&self, text: &str) -> Expanded {
        let Expanded { mut commands, mut messages } = Expanded::default();
        if let Some(session) = self.open(None, text.as_bytes(), |message, _| messages.push(message)) {
            let source = session.elab.source.clone();
            let mut stepper = Stepper::new(session, Options::default());
            while let Some(command) = stepper.next(&mut |message| messages.push(Diagnostic::new(message, &source))) {
                let [start, end] = [command.span.start, command.span.end].map(|offset| Position::new(offset, &source));
                commands.extend(command.expansion.map(|text| Expansion { start, end, text: text.to_string() }));
            }
        }
        Expanded { commands, messages }
    }
}
