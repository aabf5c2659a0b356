//! Expansions for programs: one object, written command by command.

use crate::inspect::Inspection;
use hygge_stepper::{Command, Step};
use hygge_syntax::Source;
use serde_json::{Value, json};

fn position(source: &Source, offset: u32) -> Value {
    let position = source.position(offset);
    json!({ "line": position.line, "column": position.column })
}

pub fn open(file: &mut Inspection) {
    file.out.print(format_args!("{{\"fileName\":{},\"commands\":[", json!(file.source.name)));
}

pub fn command(file: &mut Inspection, command: &Command, is_first: bool) {
    let source = &file.source;
    let step = |step: &Step| {
        json!({
            "macro": step.kind, "definition": step.definition,
            "pos": position(source, step.span.start), "endPos": position(source, step.span.end),
            "parent": step.parent, "scope": step.scope,
            "input": step.input.to_string(), "output": step.output.as_ref().map(ToString::to_string),
            "outcome": step.outcome.word(), "error": step.outcome.reason(),
        })
    };
    let object = json!({
        "pos": position(source, command.span.start), "endPos": position(source, command.span.end),
        "source": command.source.to_string(),
        "expansion": command.expansion.as_ref().unwrap_or(&command.source).to_string(),
        "steps": command.steps.iter().map(step).collect::<Value>(), "omittedSteps": command.omitted_steps,
    });
    file.out.print(format_args!("{}{object}", if is_first { "" } else { "," }));
}

pub fn close(file: &mut Inspection) {
    file.out.print(format_args!("],\"errors\":[{}]}}\n", file.collected.join(",")));
}
