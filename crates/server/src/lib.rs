//! The editor and REPL protocols. Internal to Hygge.
//!
//! Both stand between the commands of a [`hygge_driver::Session`], and answer from the records
//! that elaboration leaves when it is asked to.

pub mod lsp;
pub mod repl;
mod tree;

use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `work`. A panic fails one request, and not the dialogue.
fn contained<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| "internal error, which is a bug in Hygge".to_owned())
}
