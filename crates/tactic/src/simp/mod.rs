//! The simplifier and the tactics built on it.
//!
//! [`engine`] holds the loop. It draws on rules ([`rule`], [`shape`], [`rewrite`]), on congruence
//! ([`congruence`], [`binders`]) and on built-in [`procedures`]. Each step gives an
//! [`Outcome`](outcome::Outcome), whose proof the kernel checks in the end.

mod attribute;
mod binders;
mod casts;
mod congruence;
mod conv;
mod engine;
mod linear;
mod literals;
mod matches;
mod offsets;
mod order;
mod outcome;
mod procedures;
mod rewrite;
mod rule;
mod settings;
mod shape;
mod split;
mod tactics;
mod unfold;

use hygge_elaborator::prelude::*;

pub(crate) fn register(registry: &mut Registry) {
    attribute::register(registry);
    casts::register(registry);
    conv::register(registry);
    split::register(registry);
    tactics::register(registry);
    unfold::register(registry);
}
