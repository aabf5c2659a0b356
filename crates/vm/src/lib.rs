//! Erases and runs Lean programs. Internal to Hygge.
//!
//! A constant is compiled when it is first called: `compile` turns its term into the register code
//! of `code`, `liveness` makes each last use a move, and `machine` runs the result. Because values
//! move, an array or string that nobody else holds has one reference and is updated in place.
//!
//! An action of `EIO`, and so of every opaque monad, is a function of one dummy argument. It
//! returns its result plainly, and throws with [`Error::Thrown`].

mod coalesce;
mod code;
mod compile;
pub mod console;
mod convert;
mod liveness;
mod machine;
mod primitives;
mod program;
mod shortcuts;
pub mod tables;
mod value;

pub use compile::check_computable;
pub use convert::FromValue;
pub use machine::{Host, Vm};
pub use primitives::Primitives;
pub use value::{Object, Value};

use hygge_limits::Exceeded;
use hygge_meta::MetaError;
use hygge_name::Name;

pub type Result<T> = std::result::Result<T, Error>;

/// The ways in which a program stops early.
pub enum Error {
    /// An exception of the running monad. Lean code can catch nothing else.
    Thrown(Value),
    Limit(Exceeded),
    /// The program needs the value of a constant that cannot be computed.
    NoCode(Name),
    Failed(String),
    /// `IO.Process.exit`.
    Exit(u8),
    /// An error of the host, which passes through untouched.
    Host(Box<dyn std::any::Any>),
}

impl Error {
    /// Only an unsafe cast, or a primitive that disagrees with its declaration, leads here.
    #[cold]
    pub(crate) fn expected(what: &str) -> Self {
        Self::Failed(format!("the program met an ill-typed value where it expected {what}"))
    }

    #[cold]
    pub(crate) fn out_of_memory() -> Self {
        Self::Failed("out of memory: the program's data has outgrown what the evaluator allows".to_owned())
    }
}

impl From<Exceeded> for Error {
    fn from(limit: Exceeded) -> Self {
        Self::Limit(limit)
    }
}

impl From<MetaError> for Error {
    fn from(error: MetaError) -> Self {
        match error {
            MetaError::Limit(limit) => Self::Limit(limit),
            other => Self::Failed(other.to_string()),
        }
    }
}
