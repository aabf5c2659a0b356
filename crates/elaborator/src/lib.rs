//! Syntax to terms with postponement, scopes and commands; terms back to syntax. Internal to Hygge.
//!
//! [`Elab`] holds all state. Whatever handles a kind of syntax is looked up in a [`Registry`], so
//! the crates below this one in the map add declarations and tactics without being known here.

pub mod command;
mod declare;
pub mod delaborate;
mod error;
mod expansion;
mod message;
pub mod options;
pub mod place;
pub mod record;
mod registry;
pub mod resolve;
mod scope;
mod state;
mod suggest;
pub mod term;
pub mod tracing;

pub use declare::{DeclarationName, Modifiers, is_synthetic_sorry};
pub use error::{Error, Result};
pub use message::{Message, Piece};
pub use registry::{Attribute, COMMAND_ELABORATORS, Programs, Registry, Sketch, TACTIC_ELABORATORS, TERM_ELABORATORS};
pub use scope::{Open, Scope};
pub use state::{Context, Elab, Snapshot};

/// What nearly every module that elaborates needs.
pub mod prelude {
    pub use crate::{Elab, Error, Piece, Registry, Result, fail, message};
    pub use hygge_expander::quote;
    pub use hygge_expander::trace::Phase;
    pub use hygge_kernel::{BinderInfo, Expr, ExprKind, Level, Local, MVarId};
    pub use hygge_meta::{HasMeta, MVarKind, Transparency};
    pub use hygge_name::{Name, name};
    pub use hygge_syntax::{Syntax, kind};
}

/// Adds the terms, commands and attributes that this crate implements.
pub fn register(registry: &mut Registry) {
    registry.macros.extend(hygge_expander::tower::macros());
    term::register(registry);
    command::register(registry);
}
