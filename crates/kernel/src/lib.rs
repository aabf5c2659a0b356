//! The trusted kernel: Lean's type theory and nothing else. Internal to Hygge.
//!
//! [`Environment::add`] is the only way to declare something, and it checks first. Terms have room
//! for metavariables so that the layers above can share the type, but the kernel rejects them.

mod assumptions;
mod check;
mod declaration;
mod dependencies;
mod environment;
mod error;
mod expr;
mod inductive;
mod level;
pub mod literal;
mod quotient;
mod serial;
mod substitute;

pub use assumptions::{Audit, AxiomPolicy, Violation};
pub use check::TypeChecker;
pub use declaration::*;
pub use environment::{Archive, Environment};
pub use error::KernelError;
pub use expr::{Args, Binder, BinderInfo, Expr, ExprKind, LetBinding, Literal, Local, MVarId};
pub use level::{Level, LevelKind, LevelMVarId, Levels};
