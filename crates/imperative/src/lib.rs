//! The translation of `do` blocks to monadic terms. Internal to Hygge.

use hygge_elaborator::prelude::*;

pub fn register(_: &mut Registry) {}
