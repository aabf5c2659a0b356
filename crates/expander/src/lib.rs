//! The hygienic macro system of *Beyond Notations*. Internal to Hygge.
//!
//! Hygiene lives in [`quotation`]s: one resolves its identifiers against the globals when it is
//! declared, and adds the current macro scope when it runs. The expander only supplies a fresh
//! scope per call and never walks a macro's input, so an expansion costs the size of its template.
//!
//! Nothing here knows kernel terms. Whatever a language's globals are, a [`Host`] resolves them.

pub mod binding;
mod host;
mod macros;
mod precheck;
pub mod quotation;
mod rules;
pub mod standalone;
pub mod tower;
pub mod trace;

pub use host::{Host, MacroError, Result, Site};
pub use macros::{BuiltinMacro, Call, MACROS, Macro, Transformer, expand_once, transformers};
pub use precheck::{precheck, precheck_within};
pub use rules::{DirectRule, RuleGroup, UNEXPANDERS, compile_macro_rules, compile_unexpand_rules, group_by_kind};
