//! Running Lean programs for the user: `#eval`, `#guard` and `main`.

use hygge_elaborator::prelude::*;

pub(crate) fn register(_: &mut Registry) {}
