//! What `expand` and `profile` share: one file, its messages, and standard output.

use crate::report::Style;
use crate::setup::{Setup, checker, trouble};
use hygge::{Diagnostic, Severity};
use hygge_driver::Session;
use hygge_syntax::Source;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::rc::Rc;

/// A file that is being looked into.
pub struct Inspection {
    pub source: Rc<Source>,
    pub out: Output,
    /// With [`Style::Json`], messages wait here to become part of one document.
    pub collected: Vec<String>,
    style: Style,
    has_errors: bool,
}

/// Standard output. After the first failure, what is written to it is dropped.
pub struct Output {
    stream: BufWriter<anstream::Stdout>,
    failure: Option<io::Error>,
}

impl Output {
    pub fn print(&mut self, text: impl std::fmt::Display) {
        if self.failure.is_none() {
            self.failure = write!(self.stream, "{text}").err();
        }
    }

    pub fn flush(&mut self) {
        self.failure = self.failure.take().or_else(|| self.stream.flush().err());
    }

    pub fn is_closed(&self) -> bool {
        self.failure.is_some()
    }
}

impl Inspection {
    /// Loads the imports of the file. There is no session if they fail. The error is an exit status.
    pub fn open(setup: &Setup, path: &Path, is_json: bool) -> Result<(Self, Option<Session>), u8> {
        let checker = checker(setup).map_err(|problem| trouble(&problem))?;
        let bytes =
            std::fs::read(path).map_err(|error| trouble(&format!("cannot read {}: {error}", path.display())))?;
        let style = Style::for_stdout(is_json);
        let out = Output { stream: BufWriter::new(anstream::stdout()), failure: None };
        let source = Rc::new(Source::new(path.to_string_lossy(), ""));
        let mut inspection = Self { source, out, collected: Vec::new(), style, has_errors: false };
        let session = checker.open(Some(path), &bytes, |message, text| inspection.show(&message, text));
        if let Some(session) = &session {
            inspection.source = session.elab.source.clone();
        }
        Ok((inspection, session))
    }

    /// Shows `message` if it is an error.
    pub fn report(&mut self, message: hygge_syntax::Diagnostic) {
        let source = self.source.clone();
        self.show(&Diagnostic::new(message, &source), &source.text);
    }

    fn show(&mut self, message: &Diagnostic, text: &str) {
        if message.severity != Severity::Error {
            return;
        }
        self.has_errors = true;
        let rendered = self.style.render(&self.source.name, text, message);
        match self.style {
            Style::Json => self.collected.push(rendered),
            _ => {
                self.out.print(rendered + "\n");
                self.out.flush();
            }
        }
    }

    /// The exit status. A reader that has gone away changes nothing about it.
    pub fn finish(mut self) -> u8 {
        self.out.flush();
        match self.out.failure.filter(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            Some(error) => trouble(&format!("cannot write: {error}")),
            None => u8::from(self.has_errors),
        }
    }
}

/// Writes the file that an option asks for, unless that is the `input` itself.
pub fn write_file(path: &Path, input: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), u8> {
    if path.canonicalize().is_ok_and(|target| input.canonicalize().is_ok_and(|input| input == target)) {
        return Err(trouble(&format!("writing to {} would overwrite the Lean file", path.display())));
    }
    let written = std::fs::File::create(path)
        .map(BufWriter::new)
        .and_then(|mut file| write(&mut file).and_then(|()| file.flush()));
    written.map_err(|error| trouble(&format!("cannot write {}: {error}", path.display())))
}
