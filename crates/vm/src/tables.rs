//! What the compiler is told about declarations.

use hygge_name::Name;
use hygge_store::Table;

/// Definitions that have no code.
pub const NONCOMPUTABLE: Table<()> = Table::new("noncomputable");
/// The constant that runs in place of another.
pub const IMPLEMENTED_BY: Table<Name> = Table::new("implemented by");
pub const INLINING: Table<Inlining> = Table::new("inlining");

#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Inlining {
    Never,
    Always,
    /// The arguments are put in unevaluated, as for `ite`.
    Lazily,
}
