//! Expansions for people. On a terminal, each scope has a colour.

use crate::inspect::Inspection;
use crate::report::printable;
use annotate_snippets::renderer::{AnsiColor, Style};
use hygge_stepper::{Command, Outcome, Step, Stepper, Text};

const COLOURS: [AnsiColor; 5] =
    [AnsiColor::Blue, AnsiColor::Magenta, AnsiColor::Green, AnsiColor::Yellow, AnsiColor::Cyan];
const FAINT: Style = Style::new().dimmed();
const BOLD: Style = Style::new().bold();
const ALARM: Style = AnsiColor::Red.on_default();
/// Deeper steps are indented no further.
const MOST_LEVELS: usize = 8;

fn colour(scope: u32) -> Style {
    COLOURS[(scope as usize - 1) % COLOURS.len()].on_default()
}

/// `text`, with its further lines after `indent`.
fn styled(stepper: &Stepper, text: &Text, indent: &str) -> String {
    let piece = |segment: &hygge_stepper::Segment| {
        let scope = segment.name.and_then(|name| stepper.name(name)?.scopes.last());
        let style = scope.copied().map(colour).unwrap_or_default();
        format!("{style}{}{style:#}", printable(&segment.text).replace('\n', &format!("\n{indent}")))
    };
    text.0.iter().map(piece).collect()
}

pub fn command(file: &mut Inspection, stepper: &Stepper, command: &Command) {
    let out = &mut file.out;
    if !command.steps.is_empty() {
        let line = file.source.line(command.span.start);
        out.print(format_args!("\n{FAINT}-- line {line}{FAINT:#}\n{}\n\n", styled(stepper, &command.source, "")));
        for (position, shown) in command.steps.iter().enumerate() {
            out.print(step(stepper, position + 1, shown));
        }
        if command.omitted_steps > 0 {
            out.print(format_args!("  … and {} more steps\n", command.omitted_steps));
        }
        out.print(format_args!("\n{FAINT}-- expands to{FAINT:#}\n"));
    }
    let end = if command.steps.is_empty() { "\n" } else { "\n\n" };
    out.print(styled(stepper, command.expansion.as_ref().unwrap_or(&command.source), "") + end);
}

fn step(stepper: &Stepper, number: usize, step: &Step) -> String {
    let margin = "  ".repeat(1 + step.depth.min(MOST_LEVELS));
    let (indent, kind) = (format!("{margin}    "), printable(&step.kind));
    let scope = step.scope.map_or_else(String::new, |scope| format!(", {0}scope {scope}{0:#}", colour(scope)));
    let role = if step.definition.is_elaborator { "elaborator, " } else { "" };
    let definition = printable(&step.definition.to_string());
    let mut text = format!("{margin}step {number}: {BOLD}{kind}{BOLD:#} ({role}{definition}){scope}\n");
    text += &format!("{indent}{}\n", styled(stepper, &step.input, &indent));
    if let Some(output) = &step.output {
        text += &format!("{margin}  ⇒ {}\n", styled(stepper, output, &indent));
    }
    let remark = match &step.outcome {
        Outcome::Kept => return text,
        Outcome::Failed(reason) => format!("failed: {}", printable(reason.lines().next().unwrap_or_default())),
        Outcome::Postponed => "postponed until more is known of its type".to_owned(),
        Outcome::Undone => "undone: part of a failed attempt".to_owned(),
    };
    text + &format!("{margin}  {ALARM}✗ {remark}{ALARM:#}\n")
}
