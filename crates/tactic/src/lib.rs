//! The lazy tactic evaluator and the tactics. Internal to Hygge.
//!
//! A tactic is a function on [`Elab::goals`]. None is trusted: each builds a term for the kernel.
//! Whatever can be a macro is one, in the library.

pub mod apply;
mod associativity;
mod calc;
pub mod config;
mod congruence;
mod control;
pub mod decide;
mod elimination;
mod equations;
pub mod evaluate;
mod extensionality;
mod functional;
pub mod goals;
mod guards;
pub mod hypotheses;
pub mod location;
mod omega;
mod patterns;
pub mod restate;
pub mod rewrite;
mod search;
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
    associativity::register(registry);
    congruence::register(registry);
    extensionality::register(registry);
    guards::register(registry);
    patterns::register(registry);
    search::register(registry);
    functional::register(registry);
    omega::register(registry);
    control::register(registry);
    elimination::register(registry);
    hypotheses::register(registry);
    simp::register(registry);
    terms::register(registry);
}
