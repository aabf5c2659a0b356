//! The simplifier and the tactics built on it.

use hygge_elaborator::prelude::*;

pub(crate) fn register(_: &mut Registry) {}
