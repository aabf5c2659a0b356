//! The one type of message that users see.

use crate::Span;
use hygge_name::Name;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug, Serialize, Deserialize)]
pub enum Severity {
    Information,
    Warning,
    Error,
}

/// A macro call that was being expanded when a message arose.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub struct MacroCall {
    pub kind: Name,
    /// The call as text, shortened to one line.
    pub text: String,
    pub span: Option<Span>,
}

#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    pub text: String,
    pub notes: Vec<String>,
    /// Innermost first.
    pub macro_stack: Vec<MacroCall>,
}

impl Diagnostic {
    pub fn new(severity: Severity, span: Span, text: impl Into<String>) -> Self {
        Self { severity, span, text: text.into(), notes: Vec::new(), macro_stack: Vec::new() }
    }
}
