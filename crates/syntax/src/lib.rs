//! Lossless syntax trees, source positions, diagnostics and text layout. Internal to Hygge.
//!
//! There is one tree type for every category, the paper's [`Syntax`]. It knows nothing of grammars.

pub mod antiquotation;
mod diagnostic;
mod layout;
pub mod literal;
mod rows;
mod source;
mod tree;

pub use diagnostic::{Diagnostic, MacroCall, Severity};
pub use layout::Layout;
pub use rows::Vacancy;
pub use source::{Position, Source, SourceInfo, Span};
pub use tree::{Atom, Ident, Node, Preresolved, Syntax};

/// The node kind `Lean.Parser.<path>`.
#[macro_export]
macro_rules! kind {
    ($path:literal) => {
        ::hygge_name::name!(concat!("Lean.Parser.", $path))
    };
}
