//! What the expander needs from the language that it serves.

use crate::BuiltinMacro;
use crate::trace::Trace;
use hygge_limits::Exceeded;
use hygge_name::{MacroScope, Name, Symbol};
use hygge_parser::Grammar;
use hygge_store::Store;
use hygge_syntax::{Preresolved, Span, Syntax};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub type Result<T> = std::result::Result<T, MacroError>;

#[derive(Clone, Debug, thiserror::Error)]
pub enum MacroError {
    /// This macro does not handle this syntax, so the next one gets its turn.
    #[error("unexpected syntax")]
    Unsupported,
    /// An error at a span, or else at the call.
    #[error("{1}")]
    Failed(Option<Span>, String),
    #[error(transparent)]
    Limit(#[from] Exceeded),
}

impl MacroError {
    pub fn at(syntax: &Syntax, text: impl Into<String>) -> Self {
        Self::Failed(syntax.span(), text.into())
    }

    /// Blames `syntax`, unless something more precise has been blamed.
    pub fn or_at(self, syntax: &Syntax) -> Self {
        match self {
            Self::Failed(None, text) => Self::at(syntax, text),
            other => other,
        }
    }
}

/// Where a macro was defined.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Site {
    pub module: Name,
    pub file: Symbol,
    /// Counted from 1.
    pub line: u32,
}

/// The state around an expansion.
pub trait Host {
    fn store(&self) -> &Store;
    fn grammar(&self) -> &Grammar;
    /// What `name` means outside all binders: the top-level scopes of a quoted identifier.
    fn preresolve(&self, name: Name) -> Vec<Preresolved>;
    fn is_declared(&self, full_name: Name) -> bool;
    fn fresh_scope(&mut self) -> MacroScope;
    fn builtin_macro(&self, kind: Name) -> Option<BuiltinMacro>;

    fn namespace(&self) -> Name {
        Name::ANONYMOUS
    }

    /// The full names that `name` may abbreviate here, best first, whether they exist or not.
    fn candidates(&self, name: Name) -> Vec<Name> {
        vec![name]
    }

    /// The value of `hygiene` or `quotPrecheck`.
    fn flag(&self, _option: Name) -> bool {
        true
    }

    /// Runs the macro that the declaration `program` defines.
    fn run_macro(&mut self, _program: Name, _input: &Syntax, _scope: MacroScope) -> Result<Syntax> {
        Err(MacroError::Unsupported)
    }

    /// The line of the current file on which `syntax` starts.
    fn site(&self, _syntax: &Syntax) -> Option<Site> {
        None
    }

    /// Where to record steps, if somebody listens.
    fn trace(&self) -> Option<&Rc<Trace>> {
        None
    }

    fn has_precheck_hook(&self, _kind: Name) -> bool {
        false
    }

    /// Runs a user's precheck hook for `input`, if there is one. `bound` is the quotation context.
    fn run_precheck_hook(&mut self, _input: &Syntax, _bound: &[Name]) -> Option<Result<()>> {
        None
    }
}
