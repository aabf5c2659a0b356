//! Messages about a text, with their places as lines and columns.

use hygge_syntax::Source;

/// What a message means for the verdict.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Severity {
    /// An answer, as from `#check`.
    Information,
    Warning,
    /// The text is rejected.
    Error,
}

/// A place in a text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1.
    pub line: usize,
    /// Counted from 0, in code points.
    pub column: usize,
    /// Counted from 0, in bytes of the text with LF line endings.
    pub offset: usize,
}

impl Position {
    pub(crate) fn new(offset: u32, source: &Source) -> Self {
        let hygge_syntax::Position { line, column } = source.position(offset);
        Self { line, column, offset: source.text.floor_char_boundary(offset as usize) }
    }
}

/// A macro call whose expansion a message arose in.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct MacroCall {
    /// The call, shortened to one line.
    pub text: String,
    /// Where it was written, or where the call that made it was.
    pub start: Option<Position>,
}

/// A message about the text from `start` up to `end`.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    pub severity: Severity,
    pub start: Position,
    pub end: Position,
    pub text: String,
    /// Innermost first. A long chain is shortened.
    pub macro_calls: Vec<MacroCall>,
}

impl Diagnostic {
    #[doc(hidden)]
    pub fn new(message: hygge_syntax::Diagnostic, source: &Source) -> Self {
        let position = |offset: u32| Position::new(offset, source);
        let severity = match message.severity {
            hygge_syntax::Severity::Information => Severity::Information,
            hygge_syntax::Severity::Warning => Severity::Warning,
            hygge_syntax::Severity::Error => Severity::Error,
        };
        let call = |call: hygge_syntax::MacroCall| MacroCall {
            text: call.text,
            start: call.span.map(|span| position(span.start)),
        };
        let text = message.notes.iter().fold(message.text, |text, note| text + "\n\n" + note);
        let (start, end) = (position(message.span.start), position(message.span.end.max(message.span.start)));
        Self { severity, start, end, text, macro_calls: message.macro_stack.into_iter().map(call).collect() }
    }
}

/// Lean's word for it: `error`, `warning` or `information`.
impl std::fmt::Display for Severity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Information => "information",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}
