//! Checks Lean 4 source text.
//!
//! ```
//! use hygge::{Checker, Severity};
//!
//! let messages = Checker::new().check("example : 1 + 1 = 3 := rfl");
//! assert_eq!(messages[0].severity, Severity::Error);
//! assert_eq!(messages[0].start.line, 1);
//! ```

mod diagnostic;

pub use diagnostic::{Diagnostic, MacroCall, Position, Severity};

use hygge_driver::{Library, OptionValue, Session};
use hygge_name::Name;
use hygge_syntax::Source;
use std::path::Path;
use std::rc::Rc;

/// A reason why checking could not start, or a program not finish. Mistakes in Lean text are [`Diagnostic`]s instead.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An option does not exist, or its value has the wrong type.
    #[error("{0}")]
    Option(String),
    /// A library folder cannot be read, or does not check.
    #[error("the library does not check:\n{0}")]
    Library(String),
    /// A program could not be started, or ended with an exception or a failure.
    #[error("{0}")]
    Run(String),
}

/// A library and options to check texts with. Each text is checked on its own.
pub struct Checker {
    library: Library,
    options: Vec<(Name, OptionValue)>,
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}

impl Checker {
    /// A checker with the built-in core library.
    pub fn new() -> Self {
        Self { library: Library::open(hygge_library::IMAGES), options: Vec::new() }
    }

    /// A checker with the core library checked from the sources in `folder`, for work on the library itself.
    pub fn with_library(folder: &Path) -> Result<Self, Error> {
        let images = Library::bake(folder).map_err(|error| Error::Library(error.to_string()))?;
        Ok(Self { library: Library::open(images), options: Vec::new() })
    }

    /// Acts like `set_option name value` at the start of each text.
    pub fn set_option(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let (name, value) = (Name::dotted(name), OptionValue::parse(value));
        hygge_driver::validate_option(name, &value).map_err(Error::Option)?;
        self.options.push((name, value));
        Ok(())
    }

    /// The messages for `text`, in the order of its commands.
    pub fn check(&self, text: &str) -> Vec<Diagnostic> {
        let mut messages = Vec::new();
        self.check_bytes(text.as_bytes(), |message, _| messages.push(message));
        messages
    }

    /// Checks the contents of a file: UTF-8, or UTF-16 with a byte-order mark. `emit` gets each
    /// message as soon as it is known, with the decoded text that its positions refer to.
    pub fn check_bytes(&self, bytes: &[u8], emit: impl FnMut(Diagnostic, &str)) {
        self.session(bytes, emit);
    }

    /// Checks a file like [`Self::check_bytes`] and, if it has no errors, runs its `main` with the
    /// standard streams of this process and no limit on time. Returns the exit status that it gives.
    pub fn run(&self, bytes: &[u8], arguments: &[String], mut emit: impl FnMut(Diagnostic, &str)) -> Result<u8, Error> {
        let mut has_errors = false;
        let session = self.session(bytes, |message, text| {
            has_errors |= message.severity == Severity::Error;
            emit(message, text);
        });
        let mut session = session
            .filter(|_| !has_errors)
            .ok_or_else(|| Error::Run("the file has errors, so it was not run".to_owned()))?;
        let outcome = hygge_reflect::evaluation::run_main(&mut session.elab, arguments);
        outcome.map_err(|error| Error::Run(session.elab.error_text(error)))
    }

    fn session(&self, bytes: &[u8], mut emit: impl FnMut(Diagnostic, &str)) -> Option<Session> {
        let mut session = self.open(None, bytes, &mut emit)?;
        let source = session.elab.source.clone();
        session.finish(&mut |message| emit(Diagnostic::new(message, &source), &source.text));
        Some(session)
    }

    /// For Hygge's own front ends: the contents of the file at `path`, with its imports loaded.
    #[doc(hidden)]
    pub fn open(&self, path: Option<&Path>, bytes: &[u8], mut emit: impl FnMut(Diagnostic, &str)) -> Option<Session> {
        let decoded = hygge_driver::decode(bytes);
        let is_valid = decoded.is_ok();
        let source = Rc::new(Source::new(
            path.map_or("Main.lean".into(), Path::to_string_lossy),
            decoded.unwrap_or_else(|prefix| prefix),
        ));
        let mut emit = |message| emit(Diagnostic::new(message, &source), &source.text);
        if is_valid {
            Session::open(&self.library, source.clone(), &self.options, &mut emit)
        } else {
            let end = hygge_syntax::Span::new(source.text.len(), source.text.len());
            emit(hygge_syntax::Diagnostic::new(
                hygge_syntax::Severity::Error,
                end,
                "the bytes here are not valid text; save the file as UTF-8",
            ));
            None
        }
    }
}
