//! The primitives through which Lean programs reach the elaborator. Internal to Hygge.
//!
//! `Name`, `Syntax`, `Level` and `Expr` are inductive types to Lean code and the Rust values
//! underneath (`bridge`). The monads of metaprograms have no state of their own: their
//! `primitives` act on the [`Elab`] that runs them, and their exceptions are its errors. So a user's
//! elaborator (`programs`) postpones, fails and backtracks exactly as a built-in one does.

mod attributes;
mod bridge;
mod elab_commands;
pub mod evaluation;
mod primitives;
mod programs;
mod quotation;

use hygge_elaborator::prelude::*;
pub(crate) use primitives::register as primitives;

pub fn register(registry: &mut Registry) {
    attributes::register(registry);
    elab_commands::register(registry);
    evaluation::register(registry);
    quotation::register(registry);
    registry.terms.insert(kind!("Term.embedded"), primitives::elab_embedded);
    registry.programs = Some(Box::new(programs::InMachine));
}
