//! A panic is a bug of ours. It becomes an error of the command at hand, and checking goes on.

use hygge_syntax::{Diagnostic, Severity, Span};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// What a panic said.
pub(crate) struct Panic(String);

impl Panic {
    pub fn at(self, span: Span) -> Diagnostic {
        Diagnostic::new(Severity::Error, span, format!("internal error, which is a bug in Hygge: {}", self.0))
    }
}

pub(crate) fn contained<T>(work: impl FnOnce() -> T) -> Result<T, Panic> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Panic(cause.unwrap_or("a panic").to_owned())
    })
}

/// The command at `offset` as far as indentation tells, for when the parser cannot.
pub(crate) fn indented_block(text: &str, offset: usize) -> Span {
    let start = text.len() - text[text.ceil_char_boundary(offset)..].trim_start().len();
    let mut line_starts = text[start..].match_indices('\n').map(|(at, _)| start + at + 1);
    Span::new(start, line_starts.find(|&line| !text[line..].starts_with([' ', '\n', '|'])).unwrap_or(text.len()))
}
