//! What one run of `hygge check` shows: its messages and, on a terminal, a progress bar and a summary.

use crate::report::Style;
use crate::setup::trouble;
use hygge::{Diagnostic, Severity};
use hygge_project::{Listener, Summary};
use hygge_syntax::Source;
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Instant;

pub struct Display {
    style: Style,
    /// Whether a person reads both streams.
    is_interactive: bool,
    bar: Option<ProgressBar>,
    started: Instant,
    errors: usize,
    warnings: usize,
    /// The exit status so far.
    pub status: u8,
    /// The reader has gone away, which changes nothing about the verdict.
    pub is_closed: bool,
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

impl Display {
    pub fn new(is_json: bool) -> Self {
        let style = Style::for_stdout(is_json);
        let is_interactive = matches!(style, Style::Annotated) && io::stderr().is_terminal();
        let (bar, errors, warnings, status, is_closed) = Default::default();
        Self { style, is_interactive, bar, started: Instant::now(), errors, warnings, status, is_closed }
    }

    fn above_bar<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    pub fn show(&mut self, file: &str, source: &str, message: &Diagnostic) {
        self.errors += usize::from(message.severity == Severity::Error);
        self.warnings += usize::from(message.severity == Severity::Warning);
        self.status = self.status.max(u8::from(self.errors > 0));
        let text = self.style.render(file, source, message) + "\n";
        match self.above_bar(|| anstream::stdout().write_all(text.as_bytes())) {
            Ok(()) => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.is_closed = true,
            Err(error) => std::process::exit(trouble(&format!("cannot write: {error}")).into()),
        }
    }

    pub fn trouble(&mut self, problem: &str) {
        self.status = self.above_bar(|| trouble(problem));
    }

    pub fn clear_screen(&self) {
        if self.is_interactive && std::env::var_os("TERM").is_some_and(|terminal| terminal != "dumb") {
            let _ = write!(io::stderr(), "\x1b[2J\x1b[H");
        }
    }

    pub fn summarize(&mut self, summary: &Summary, is_watching: bool) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
        if !self.is_interactive {
            return;
        }
        let reused = if summary.reused > 0 { format!(" ({} unchanged)", summary.reused) } else { String::new() };
        let failed =
            if summary.failed > 0 { format!("; {} failed", count(summary.failed, "file")) } else { String::new() };
        let _ = writeln!(
            io::stderr(),
            "Checked {}{reused} in {:.2} s: {}, {}{failed}.{}",
            count(summary.files, "file"),
            self.started.elapsed().as_secs_f64(),
            count(self.errors, "error"),
            count(self.warnings, "warning"),
            if is_watching { " Watching for changes." } else { "" }
        );
    }
}

impl Listener for Display {
    fn message(&mut self, source: &Source, message: hygge_syntax::Diagnostic) {
        self.show(&source.name, &source.text, &Diagnostic::new(message, source));
    }

    fn unreadable(&mut self, path: &Path, error: &io::Error) {
        self.trouble(&format!("cannot read {}: {error}", path.display()));
    }

    fn progress(&mut self, settled: usize, total: usize) {
        if self.is_interactive {
            let style = || ProgressStyle::with_template("Checking [{bar:40}] {pos}/{len}").expect("a valid template");
            let start = || ProgressBar::new(total as u64).with_style(style().progress_chars("=> "));
            self.bar.get_or_insert_with(start).set_position(settled as u64);
        }
    }
}
