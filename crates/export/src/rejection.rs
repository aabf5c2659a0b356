//! Why an export file is not accepted.

use crate::show::show;
use hygge_kernel::KernelError;
use hygge_limits::{Exceeded, MAX_EXPORT_DIGITS, MAX_EXPORT_LINE_BYTES};
use hygge_name::Name;
use std::fmt;

pub(crate) type Result<T> = std::result::Result<T, Reason>;

/// The first thing that is wrong with a file.
#[derive(Debug, thiserror::Error)]
pub struct Rejection {
    /// Counted from 1.
    pub line: usize,
    pub declaration: Option<Name>,
    pub reason: Reason,
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.declaration.iter().try_for_each(|name| write!(f, "`{name}` is rejected: "))?;
        self.reason.fmt(f)
    }
}

#[derive(Debug, thiserror::Error)]
pub enum Reason {
    #[error("{0}")]
    Unreadable(#[from] std::io::Error),
    #[error("this is no export file in the NDJSON format: it must start with a `meta` line")]
    NoHeader,
    #[error("not supported: the export format {0:?}. The formats 3.0 and 3.1 are.")]
    Version(String),
    #[error("malformed line: {0}")]
    Malformed(String),
    #[error("the file is truncated: it ends before its last declaration does")]
    Truncated,
    #[error("the line is longer than {MAX_EXPORT_LINE_BYTES} bytes")]
    LineLength,
    #[error("a number must consist of 1 to {MAX_EXPORT_DIGITS} decimal digits")]
    Number,
    #[error("{0} {1} is not defined by an earlier line")]
    Undefined(&'static str, u64),
    #[error("{0} {1} is defined twice")]
    Redefined(&'static str, u64),
    #[error("the kernel derives a different `{1}` for `{0}` than the file states")]
    Differs(Name, &'static str),
    #[error("the file states `{0}`, which the kernel does not derive here")]
    Surplus(Name),
    #[error("the file does not state `{0}`, which belongs to this declaration")]
    Missing(Name),
    #[error("{}", explain(.0))]
    Kernel(#[from] KernelError),
}

fn explain(error: &KernelError) -> String {
    match error {
        KernelError::TypeMismatch { term, actual, expected } => format!(
            "{error}\n  {}\nhas type\n  {}\nbut is expected to have type\n  {}",
            show(term),
            show(actual),
            show(expected)
        ),
        KernelError::FunctionExpected(term)
        | KernelError::TypeExpected(term)
        | KernelError::InvalidProjection(term)
        | KernelError::ProjectionFromProof(term) => format!("{error}\n  {}", show(term)),
        // Their usual advice is to set an option, which an export file cannot do.
        KernelError::Limit(Exceeded::Depth) => {
            "maximum recursion depth has been reached\nUse `--max-rec-depth` to raise the limit.".into()
        }
        KernelError::Limit(Exceeded::Heartbeats) => {
            "the maximum number of heartbeats has been reached\nUse `--max-heartbeats` to raise the limit.".into()
        }
        _ => error.to_string(),
    }
}
