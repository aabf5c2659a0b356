//! Kernel declarations to and from the NDJSON format of lean4export. Internal to Hygge.
//!
//! A file is a list of lines. Each defines a name, a level or a term from earlier ones, which it
//! refers to by number, or makes a declaration.

mod derived;
mod format;
mod impostors;
mod line;
mod names;
mod rejection;
mod show;
mod tables;
mod verify;
mod write;

pub use impostors::impostor;
pub use rejection::{Reason, Rejection};
pub use verify::verify;
pub use write::export;
