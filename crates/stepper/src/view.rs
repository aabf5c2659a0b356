//! What the stepper found, ready to be written to a terminal, to JSON or into a page.

use crate::Definition;
use hygge_syntax::Span;
use serde::Serialize;

/// One command of the file.
pub struct Command {
    pub span: Span,
    /// As written.
    pub source: Text,
    /// Empty unless steps were asked for.
    pub steps: Vec<Step>,
    /// How many further steps there were, past the most that are shown.
    pub omitted_steps: usize,
    /// With its macros expanded and its names resolved. Absent if that is the source.
    pub expansion: Option<Text>,
}

pub struct Step {
    /// The kind of the call.
    pub kind: String,
    pub definition: Definition,
    /// Where the call was written, or the call that wrote it.
    pub span: Span,
    /// The shown step whose output held the call, by its position.
    pub parent: Option<usize>,
    pub depth: usize,
    /// The number of the macro's fresh scope. An elaborator has none.
    pub scope: Option<u32>,
    pub input: Text,
    /// Absent if the macro itself failed.
    pub output: Option<Text>,
    pub outcome: Outcome,
    /// For a page: the command around the output. Absent if the call is no part of the command.
    pub context: Option<Text>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Outcome {
    Kept,
    /// The macro or the work on its output failed, with this message.
    Failed(String),
    /// The output had to wait for its expected type, so the call is expanded again later.
    Postponed,
    /// It was part of an attempt that was given up.
    Undone,
}

impl Outcome {
    pub fn word(&self) -> &'static str {
        match self {
            Self::Kept => "kept",
            Self::Failed(_) => "failed",
            Self::Postponed => "postponed",
            Self::Undone => "undone",
        }
    }

    pub fn reason(&self) -> Option<&str> {
        if let Self::Failed(reason) = self { Some(reason) } else { None }
    }
}

/// Printed syntax.
#[derive(Default)]
pub struct Text(pub Vec<Segment>);

pub struct Segment {
    pub text: String,
    /// For an identifier, its position in [`Stepper::names`](crate::Stepper::names).
    pub name: Option<u32>,
    /// Whether the step has just put this here.
    pub is_changed: bool,
}

impl std::fmt::Display for Text {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.iter().try_for_each(|segment| f.write_str(&segment.text))
    }
}

/// What is known of an identifier.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct NameInfo {
    /// The numbers of its macro scopes, oldest first.
    pub scopes: Vec<u32>,
    #[serde(flatten)]
    pub role: Role,
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
#[serde(tag = "role", rename_all = "camelCase")]
pub enum Role {
    /// `variable` is unique in the file. `line` is that of the binder, or of the call that wrote it.
    Binder {
        variable: u32,
        line: usize,
    },
    Variable {
        variable: u32,
        binder: String,
        line: usize,
    },
    /// A section variable, or one that was bound automatically.
    Implicit,
    /// One name, or several that only types tell apart, each with its line if it is in this file.
    Global {
        globals: Vec<(String, Option<usize>)>,
    },
    Declaration,
    Label,
    Quoted,
    Unresolved,
}

/// The macro call that a scope stands for.
#[derive(Default, Serialize)]
pub struct ScopeInfo {
    pub kind: String,
    pub call: String,
    pub line: usize,
}
