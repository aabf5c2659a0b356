//! The lazy tactic evaluator and the tactics. Internal to Hygge.
//!
//! A tactic is a function on [`Elab::goals`]. None is trusted: each builds a term for the kernel.
//! Whatever can be a macro is one, in the library.

pub mod apply;
mod control;
mod elimination;
pub mod evaluate;
pub mod goals;
pub mod hypotheses;
mod simp;
mod terms;

use hygge_elaborator::prelude::*;

/// Adds the tactics and the attributes that steer them.
pub fn register(registry: &mut Registry) {
    registry.run_tactic_block = Some(evaluate::run_block);
    apply::register(registry);
    control::register(registry);
    elimination::register(registry);
    hypotheses::register(registry);
    simp::register(registry);
    terms::register(registry);
}
