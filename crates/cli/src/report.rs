//! The three ways in which a message is written out.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use hygge::{Diagnostic, Position, Severity};
use serde_json::json;
use std::io::IsTerminal;

#[derive(Clone, Copy)]
pub enum Style {
    /// For a terminal: with the source line, the span underlined, and the macro calls that led there.
    Annotated,
    /// Lean's `file:line:column: severity: text`.
    Plain,
    /// Lean's JSON fields.
    Json,
}

/// `text` without the control characters that a terminal would act on.
pub fn printable(text: &str) -> String {
    let is_harmless = |c: char| {
        c == '\n' || c == '\t' || !c.is_control() && !matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.chars().map(|c| if is_harmless(c) { c.to_string() } else { c.escape_unicode().to_string() }).collect()
}

impl Style {
    pub fn for_stdout(is_json: bool) -> Self {
        match () {
            () if is_json => Self::Json,
            () if std::io::stdout().is_terminal() => Self::Annotated,
            () => Self::Plain,
        }
    }

    pub fn render(self, file: &str, source: &str, message: &Diagnostic) -> String {
        match self {
            Self::Annotated => annotated(file, source, message),
            Self::Plain => {
                let severity = if message.severity == Severity::Information {
                    "info".to_owned()
                } else {
                    message.severity.to_string()
                };
                printable(&format!(
                    "{file}:{}:{}: {severity}: {}",
                    message.start.line, message.start.column, message.text
                ))
            }
            Self::Json => {
                let place = |position: Position| json!({ "line": position.line, "column": position.column });
                let severity = message.severity.to_string();
                json!({ "fileName": file, "pos": place(message.start), "endPos": place(message.end), "severity": severity, "data": message.text }).to_string()
            }
        }
    }
}

fn annotated(file: &str, source: &str, message: &Diagnostic) -> String {
    let level = match message.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::INFO,
    };
    let (text, file) = (printable(&message.text), printable(file));
    let (headline, details) = text.split_once('\n').unwrap_or((&text, ""));
    let details = details.trim_start_matches('\n');
    let underline = AnnotationKind::Primary.span(message.start.offset..message.end.offset);
    let calls = message.macro_calls.iter().map(|call| {
        let place = call.start.map(|start| format!(" (line {})", start.line)).unwrap_or_default();
        Level::NOTE.message(printable(&format!("in the expansion of `{}`{place}", call.text)))
    });
    let report = (level.primary_title(headline).element(Snippet::source(source).path(&file).annotation(underline)))
        .elements((!details.is_empty()).then(|| Level::NOTE.no_name().message(details)))
        .elements(calls);
    // The renderer shows the control characters of the source itself as pictures.
    Renderer::styled().render(&[report]) + "\n"
}
