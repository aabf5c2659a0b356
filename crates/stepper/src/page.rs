//! The stepper as one self-contained HTML page.
//!
//! The file's text reaches the page only as JSON with every `<` escaped, and the script puts it
//! into text nodes only. The page's policy forbids loading anything, whatever else happens.

use crate::{Command, Step, Stepper, Text};
use hygge_syntax::{Diagnostic, Severity, Source, Span};
use serde_json::{Value, json};

const FRAME: &str = include_str!("../page/page.html");
const STYLE: &str = include_str!("../page/page.css");
const SCRIPT: &str = include_str!("../page/page.js");

/// Collects the commands of a file.
pub struct Page<'a> {
    source: &'a Source,
    /// Each as JSON within JSON, so that the page reads a command only when it shows it.
    commands: Vec<Value>,
    end: usize,
}

/// A plain piece is a string; another is its text, its name or -1, and whether it has changed.
fn pieces(text: &Text) -> Value {
    let piece = |segment: &crate::Segment| match (segment.name, segment.is_changed) {
        (None, false) => json!(segment.text),
        (name, is_changed) => json!([segment.text, name.map_or(-1, i64::from), u8::from(is_changed)]),
    };
    text.0.iter().map(piece).collect()
}

fn errors(messages: &[Diagnostic]) -> Vec<&str> {
    messages.iter().filter(|message| message.severity == Severity::Error).map(|message| &*message.text).collect()
}

impl<'a> Page<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, commands: Vec::new(), end: 0 }
    }

    pub fn add(&mut self, command: &Command, messages: &[Diagnostic]) {
        let text = &self.source.text;
        // JavaScript counts UTF-16 code units.
        let units: Vec<usize> = (text[command.span.range()].char_indices())
            .flat_map(|(offset, c)| std::iter::repeat_n(command.span.start as usize + offset, c.len_utf16()))
            .collect();
        let within = |span: Span| [span.start, span.end].map(|end| units.partition_point(|&unit| unit < end as usize));
        let step = |step: &Step| {
            json!({
                "macro": step.kind, "definition": step.definition.to_string(), "call": within(step.span),
                "depth": step.depth, "scope": step.scope, "outcome": step.outcome.word(), "reason": step.outcome.reason(),
                "input": pieces(&step.input), "output": step.output.as_ref().map(pieces),
                "context": step.context.as_ref().map(pieces),
            })
        };
        let details = json!({
            "source": pieces(&command.source), "steps": command.steps.iter().map(step).collect::<Value>(),
            "omitted": command.omitted_steps, "expansion": command.expansion.as_ref().map(pieces),
        });
        self.commands.push(json!({
            "before": text.get(self.end..command.span.start as usize).unwrap_or_default(),
            "text": text[command.span.range()], "line": self.source.line(command.span.start),
            "steps": command.steps.len(), "errors": errors(messages), "details": details.to_string(),
        }));
        self.end = self.end.max(command.span.end as usize);
    }

    /// `messages` are those that belong to no command that is shown.
    pub fn finish(self, stepper: &mut Stepper, messages: &[Diagnostic]) -> String {
        let (scopes, names) = (stepper.scopes(), Vec::from_iter(stepper.names()));
        let data = json!({
            "file": self.source.name, "commands": self.commands, "after": self.source.text[self.end..],
            "names": names, "scopes": scopes, "errors": errors(messages),
        });
        let (head, tail) = FRAME.split_once("@DATA@").unwrap_or_default();
        let data = data.to_string().replace('<', "\\u003c");
        [&head.replace("@STYLE@", STYLE), &*data, &tail.replace("@SCRIPT@", SCRIPT)].concat()
    }
}
