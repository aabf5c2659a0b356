//! Snapshot tables and their lazily decoded binary image. Internal to Hygge.
//!
//! Everything that a module leaves behind besides its declarations (macros, instances, structure
//! layouts, attributes) lives in one [`Store`]. A crate declares the tables it needs as constants
//! and so gets snapshots, `local`/`scoped` visibility and saving without further code. An entry of
//! an [`Image`] is decoded when it is first read, which is why start-up does no work.

mod image;
mod layers;
mod list;
mod store;
mod visibility;

pub use image::{Image, ImageError};
pub use list::List;
pub use store::{ListTable, Store, Table};
pub use visibility::{Active, Visibility};
