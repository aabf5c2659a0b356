//! The actions of the metaprogramming monads. Each is declared `opaque` in the library.

mod core;
mod elaboration;
mod host;
mod meta;

pub(crate) use elaboration::elab_embedded;

pub(crate) fn register(table: &mut hygge_vm::Primitives) {
    crate::bridge::register(table);
    core::register(table);
    elaboration::register(table);
    host::register(table);
    meta::register(table);
}
