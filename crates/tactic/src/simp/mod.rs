//! The simplifier and the tactics built on it.

mod attribute;
mod rule;
mod shape;

use hygge_elaborator::prelude::*;

pub(crate) fn register(registry: &mut Registry) {
    attribute::register(registry);
}
