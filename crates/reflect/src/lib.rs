//! The primitives through which Lean programs reach the elaborator. Internal to Hygge.

pub mod evaluation;

use hygge_elaborator::prelude::*;

pub fn register(registry: &mut Registry) {
    evaluation::register(registry);
}
