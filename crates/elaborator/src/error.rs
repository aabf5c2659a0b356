//! The ways in which elaboration stops early.

use crate::{Message, Piece};
use hygge_expander::MacroError;
use hygge_kernel::Environment;
use hygge_limits::Exceeded;
use hygge_meta::{LocalContext, MetaContext, MetaError};
use hygge_name::Name;
use hygge_store::List;
use hygge_syntax::{Span, Syntax};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
pub enum Error {
    Failed(Box<Failure>),
    /// Ends the whole command: nothing backtracks over it.
    Limit(Reached),
    /// Try again once more is known about the expected type.
    Postpone,
    /// This elaborator does not handle this syntax, so the next one gets its turn.
    Unsupported,
    /// The cause has been reported already.
    Abort,
    /// Start the header again, with this name bound as an implicit argument.
    AutoBound(Name),
}

/// A limit, and the innermost syntax that was being elaborated when it was reached.
#[derive(Clone, Copy)]
pub struct Reached {
    pub limit: Exceeded,
    pub span: Option<Span>,
}

impl Reached {
    /// The same as a plain failure, for whoever has the budget to go on.
    pub fn as_failure(self) -> Error {
        let message = crate::message![self.limit.to_string()];
        Error::Failed(Box::new(Failure { span: self.span, message, origin: None }))
    }
}

/// An error message that is only printed if nobody backtracks over it.
#[derive(Clone)]
pub struct Failure {
    pub span: Option<Span>,
    pub message: Message,
    pub(crate) origin: Option<Origin>,
}

/// The state that a message speaks of.
#[derive(Clone)]
pub(crate) struct Origin {
    pub env: Environment,
    pub mctx: MetaContext,
    pub lctx: LocalContext,
    pub macro_stack: List<Syntax>,
}

/// An [`Error`] made of [`Piece`]s: texts, names and terms.
#[macro_export]
macro_rules! fail {
    ($($piece:expr),* $(,)?) => { $crate::Error::from($crate::message![$($piece),*]) };
}

impl Error {
    /// Blames `syntax`, unless something more precise has been blamed.
    pub fn at(mut self, syntax: &Syntax) -> Self {
        if let Self::Failed(failure) = &mut self {
            failure.span = failure.span.or(syntax.span());
        }
        self
    }

    /// Whether this is a plain failure, after which an alternative may be tried.
    pub fn is_recoverable(&self) -> bool {
        matches!(self, Self::Failed(_) | Self::Abort | Self::Unsupported)
    }

    /// Puts `context` in front of the message.
    pub fn prefixed(mut self, context: &str) -> Self {
        if let Self::Failed(failure) = &mut self {
            failure.message.0.insert(0, context.to_owned().into());
        }
        self
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::Failed(Box::new(Failure { span: None, message, origin: None }))
    }
}

impl From<Exceeded> for Error {
    fn from(limit: Exceeded) -> Self {
        Self::Limit(Reached { limit, span: None })
    }
}

impl From<MetaError> for Error {
    fn from(error: MetaError) -> Self {
        match error {
            MetaError::Limit(limit) => limit.into(),
            MetaError::Failed(text, terms) => {
                Message([text.into()].into_iter().chain(terms.into_iter().map(Piece::Indented)).collect()).into()
            }
            other => fail![other.to_string()],
        }
    }
}

impl From<MacroError> for Error {
    fn from(error: MacroError) -> Self {
        match error {
            MacroError::Unsupported => Self::Unsupported,
            MacroError::Limit(limit) => limit.into(),
            MacroError::Failed(span, text) => {
                Self::Failed(Box::new(Failure { span, message: crate::message![text], origin: None }))
            }
        }
    }
}
