//! The lazy tactic evaluator and the tactics. Internal to Hygge.
//!
//! A tactic is a function on [`Elab::goals`]. None is trusted: each builds a term for the kernel.
//! Whatever can be a macro is one, in the library.

pub mod apply;
mod calc;
pub mod config;
mod control;
pub mod decide;
mod elimination;
mod equations;
pub mod evaluate;
pub mod goals;
pub mod hypotheses;
pub mod location;
pub mod restate;
pub mod rewrite;
mod simp;
mod terms;
mod transport;

use hygge_elaborator::prelude::*;

/// Adds the tactics and the attributes that steer them.
pub fn register(registry: &mut Registry) {
    registry.run_tactic_block = Some(evaluate::run_block);
    apply::register(registry);
    calc::register(registry);
    decide::register(registry);
    equations::register(registry);
    restate::register(registry);
    rewrite::register(registry);
    transport::register(registry);
    control::register(registry);
    elimination::register(registry);
    hypotheses::register(registry);
    simp::register(registry);
    terms::register(registry);
}
