//! Wires the tables together: the command loop, and the images of modules. Internal to Hygge.

mod absent;
mod assumptions;
mod decode;
mod header;
mod lean3;
mod library;
mod module;
mod panics;
mod proof;
mod session;

pub use decode::decode;
pub use header::{Header, Import};
pub use hygge_elaborator::options::{OptionValue, validate as validate_option};
pub use hygge_kernel::AxiomPolicy;
pub use library::{BakeError, LIBRARY_PARTS, Library};
pub use module::{Clash, Imports, Module};
pub use proof::{ProofState, ProofStatus, ProofStep};
pub use session::{Checkpoint, Session};

use hygge_elaborator::Registry;
use std::rc::Rc;

/// Everything that is built in, by the kind of syntax that it handles.
fn registry() -> Rc<Registry> {
    thread_local! {
        static REGISTRY: Rc<Registry> = {
            let mut registry = Registry::default();
            hygge_elaborator::register(&mut registry);
            hygge_definitions::register(&mut registry);
            hygge_imperative::register(&mut registry);
            hygge_tactic::register(&mut registry);
            hygge_reflect::register(&mut registry);
            Rc::new(registry)
        };
    }
    REGISTRY.with(Rc::clone)
}
