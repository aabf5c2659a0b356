//! What the expander needs from the language that it serves.

use crate::BuiltinMacro;
use hygge_limits::Exceeded;
use hygge_name::{MacroScope, Name};
use hygge_parser::Grammar;
use hygge_store::Store;
use hygge_syntax::{Preresolved, Span, Syntax};

pub type Result<T> = std::result::Result<T, MacroError>;

#[derive(Clone, Debug)]
pub enum MacroError {
    /// This macro does not handle this syntax, so the next one gets its turn.
    Unsupported,
    /// An error at a span, or else at the call.
    Failed(Option<Span>, String),
    Limit(Exceeded),
}

impl MacroError {
    pub fn at(syntax: &Syntax, text: impl Into<String>) -> Self {
        Self::Failed(syntax.span(), text.into())
    }
}

impl From<Exceeded> for MacroError {
    fn from(limit: Exceeded) -> Self {
        Self::Limit(limit)
    }
}

/// The state around an expansion.
pub trait Host {
    fn store(&self) -> &Store;
    fn grammar(&self) -> &Grammar;
    fn namespace(&self) -> Name;
    /// The full names that `name` may abbreviate here, best first, whether they exist or not.
    fn candidates(&self, name: Name) -> Vec<Name>;
    /// What `name` means outside all binders: the top-level scopes of a quoted identifier.
    fn preresolve(&self, name: Name) -> Vec<Preresolved>;
    fn is_declared(&self, full_name: Name) -> bool;
    /// The value of a Boolean option.
    fn flag(&self, option: Name) -> bool;
    fn fresh_scope(&mut self) -> MacroScope;
    fn builtin_macro(&self, kind: Name) -> Option<BuiltinMacro>;
    /// Runs the macro that the declaration `program` defines.
    fn run_macro(&mut self, program: Name, input: &Syntax, scope: MacroScope) -> Result<Syntax>;

    /// Runs a user's precheck hook for `input`, if there is one. `bound` is the quotation context.
    fn run_precheck_hook(&mut self, _input: &Syntax, _bound: &[Name]) -> Option<Result<()>> {
        None
    }
}
