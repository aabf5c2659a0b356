//! Checks Lean 4 source text.
//!
//! ```
//! use hygge::{Checker, Severity};
//!
//! let messages = Checker::new().check("example : 1 + 1 = 3 := rfl");
//! assert_eq!(messages[0].severity, Severity::Error);
//! assert_eq!(messages[0].start.line, 1);
//! ```
//!
//! | To | Use |
//! |---|---|
//! | check a text or a file, with what it imports | [`Checker::check`], [`Checker::check_file`] |
//! | see what its macros expand to | [`Checker::expand`] |
//! | run tactics on a goal | [`Checker::prove`] |
//! | run its `main` | [`Checker::run`] |
//!
//! This crate and the `hygge` command stay compatible from version to version. The other `hygge-*`
//! crates are internal, and so is anything here that these pages do not show.

mod diagnostic;
mod expansion;
mod proof;

pub use diagnostic::{Diagnostic, MacroCall, Position, Severity};
pub use expansion::{Expanded, Expansion};
pub use proof::Proof;

use hygge_driver::{Library, OptionValue, Session};
use hygge_name::Name;
use hygge_project::{Builder, Cache};
use std::path::{Path, PathBuf};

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
    /// The file to check cannot be read.
    #[error("cannot read {}: {}", .0.display(), .1)]
    Read(PathBuf, #[source] std::io::Error),
    /// A [`Proof`] is not finished, or the kernel rejects it.
    #[error("{0}")]
    Unproved(String),
}

/// A library and options to check texts with.
///
/// Texts never affect each other. The modules that they import are checked once and remembered,
/// until their files change.
pub struct Checker {
    builder: Builder,
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}

impl Checker {
    /// A checker with the built-in core library.
    pub fn new() -> Self {
        Self { builder: Builder::new(Library::open(hygge_library::IMAGES), &[hygge_library::FINGERPRINT.as_bytes()]) }
    }

    /// A checker with the core library checked from the sources in `folder`, for work on the library itself.
    pub fn with_library(folder: &Path) -> Result<Self, Error> {
        let images = Library::bake(folder).map_err(|error| Error::Library(error.to_string()))?;
        let mut identity = vec![hygge_library::FINGERPRINT.as_bytes()];
        identity.extend(images.iter().map(Vec::as_slice));
        Ok(Self { builder: Builder::new(Library::open(images.clone()), &identity) })
    }

    /// Acts like `set_option name value` at the start of each text.
    pub fn set_option(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let (name, value) = (Name::dotted(name), OptionValue::parse(value));
        hygge_driver::validate_option(name, &value).map_err(Error::Option)?;
        self.builder.options.push((name, value));
        Ok(())
    }

    /// Looks for imported modules under `folder`. By default that is the nearest folder with a lakefile
    /// or `lean-toolchain`, else the folder of the file. A text counts as a file in the current folder.
    pub fn set_root(&mut self, folder: impl Into<PathBuf>) {
        self.builder.root = Some(folder.into());
    }

    /// Whether imported modules are also kept in the user's cache folder, as the `hygge` command does.
    /// By default nothing is written to disk.
    pub fn set_cache(&mut self, is_used: bool) {
        self.builder.cache = is_used.then(Cache::of_user).flatten();
    }

    /// The messages for the file at `path`. If a module that it imports has errors, the only message
    /// is at that import, and quotes the first of them.
    ///
    /// ```
    /// # let project = tempfile::tempdir()?;
    /// # let project = project.path();
    /// std::fs::write(project.join("Basic.lean"), "def answer := 42")?;
    /// std::fs::write(project.join("Main.lean"), "import Basic\n#eval answer")?;
    /// let checker = hygge::Checker::new();
    /// assert_eq!(checker.check_file(project.join("Main.lean"))?[0].text, "42");
    ///
    /// std::fs::write(project.join("Basic.lean"), "def answer := 43")?;
    /// assert_eq!(checker.check_file(project.join("Main.lean"))?[0].text, "43");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn check_file(&self, path: impl AsRef<Path>) -> Result<Vec<Diagnostic>, Error> {
        let (path, mut messages) = (path.as_ref(), Vec::new());
        let bytes = std::fs::read(path).map_err(|error| Error::Read(path.to_owned(), error))?;
        self.check_at(Some(path), &bytes, |message, _| messages.push(message));
        Ok(messages)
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
        self.check_at(None, bytes, emit);
    }

    /// Checks a file like [`Self::check_bytes`] and, if it has no errors, runs its `main` with the
    /// standard streams of this process and no limit on time. Returns the exit status that it gives.
    pub fn run(&self, bytes: &[u8], arguments: &[String], emit: impl FnMut(Diagnostic, &str)) -> Result<u8, Error> {
        self.run_at(None, bytes, arguments, emit)
    }
}

/// For Hygge's own front ends, where `bytes` are the contents of the file at `path`.
#[doc(hidden)]
impl Checker {
    pub fn builder(&mut self) -> &mut Builder {
        &mut self.builder
    }

    /// The file that `import module` stands for in the file at `importer`. Nothing for the core library.
    pub fn source_path(&self, importer: Option<&Path>, module: Name) -> Option<PathBuf> {
        self.builder.source_path(importer, module)
    }

    pub fn run_at(
        &self,
        path: Option<&Path>,
        bytes: &[u8],
        arguments: &[String],
        mut emit: impl FnMut(Diagnostic, &str),
    ) -> Result<u8, Error> {
        let mut has_errors = false;
        let session = self.check_at(path, bytes, |message, text| {
            has_errors |= message.severity == Severity::Error;
            emit(message, text);
        });
        let mut session = session
            .filter(|_| !has_errors)
            .ok_or_else(|| Error::Run("the file has errors, so it was not run".to_owned()))?;
        let outcome = hygge_reflect::evaluation::run_main(&mut session.elab, arguments);
        outcome.map_err(|error| Error::Run(session.elab.error_text(error)))
    }

    pub fn check_at(
        &self,
        path: Option<&Path>,
        bytes: &[u8],
        mut emit: impl FnMut(Diagnostic, &str),
    ) -> Option<Session> {
        let mut session = self.open(path, bytes, &mut emit)?;
        let source = session.elab.source.clone();
        session.finish(&mut |message| emit(Diagnostic::new(message, &source), &source.text));
        Some(session)
    }

    /// Loads the imports, and stands before the first command. Nothing, after one message, if they fail.
    pub fn open(&self, path: Option<&Path>, bytes: &[u8], mut emit: impl FnMut(Diagnostic, &str)) -> Option<Session> {
        let (source, session) = self.builder.open(path, bytes);
        session.map_err(|message| emit(Diagnostic::new(message, &source), &source.text)).ok()
    }
}
