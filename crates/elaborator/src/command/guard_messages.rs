//! `#guard_msgs`: checks the messages of a command against its doc comment.

use crate::prelude::*;
use hygge_syntax::{Diagnostic, Severity};

pub(super) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.guardMsgs"), guard);
}

#[derive(Clone, Copy, PartialEq)]
enum Treatment {
    Check,
    Drop,
    Pass,
}

#[derive(Default)]
struct Settings {
    /// The first rule that names a severity, or none, decides.
    rules: Vec<(Option<Severity>, Treatment)>,
    whitespace: Option<&'static str>,
    sorted: bool,
    substring: bool,
}

fn read_settings(specification: &Syntax) -> Result<Settings> {
    let mut settings = Settings::default();
    for item in specification.last().parts::<2>()[1].elements() {
        let [verb, subject, assignment] = item.parts();
        let value = assignment.last().id().last_text().or(assignment.last().atom_text());
        let treatment = match verb.last().atom_text() {
            Some("drop") => Treatment::Drop,
            Some("pass") => Treatment::Pass,
            _ => Treatment::Check,
        };
        match (subject.id().last_text().unwrap_or_default(), value) {
            ("all", None) => settings.rules.push((None, treatment)),
            ("info" | "trace", None) => settings.rules.push((Some(Severity::Information), treatment)),
            ("warning", None) => settings.rules.push((Some(Severity::Warning), treatment)),
            ("error", None) => settings.rules.push((Some(Severity::Error), treatment)),
            ("whitespace", Some("exact" | "normalized" | "lax")) => settings.whitespace = value,
            ("ordering", Some(order @ ("exact" | "sorted"))) => settings.sorted = order == "sorted",
            ("substring", Some(flag @ ("true" | "false"))) => settings.substring = flag == "true",
            _ => return Err(fail!["not supported: this setting of `#guard_msgs`"].at(item)),
        }
    }
    Ok(settings)
}

fn guard(elab: &mut Elab, command: &Syntax) -> Result<()> {
    let [doc, keyword, specification, _, inner] = command.parts();
    let settings = read_settings(specification)?;
    let earlier = std::mem::take(&mut elab.messages);
    if let Err(limit) = hygge_limits::with_budget(elab.budget(), || elab.elab_command(inner)) {
        elab.report(limit);
    }
    let mut produced: Vec<Diagnostic> = std::mem::replace(&mut elab.messages, earlier).iter().cloned().collect();
    produced.reverse();
    let treatment = |message: &Diagnostic| {
        let rule = settings.rules.iter().find(|rule| rule.0.is_none_or(|severity| severity == message.severity));
        rule.map_or(
            if settings.rules.iter().all(|rule| rule.1 != Treatment::Check) {
                Treatment::Check
            } else {
                Treatment::Pass
            },
            |rule| rule.1,
        )
    };
    let label = |message: &Diagnostic| match message.severity {
        Severity::Information => format!("info: {}", message.text),
        Severity::Warning => format!("warning: {}", message.text),
        Severity::Error => format!("error: {}", message.text),
    };
    let mut texts: Vec<String> =
        produced.iter().filter(|message| treatment(message) == Treatment::Check).map(label).collect();
    if settings.sorted {
        texts.sort();
    }
    let actual = texts.join("\n---\n");
    let expected = doc.last().last().atom_text().and_then(|body| body.strip_suffix("-/")).unwrap_or_default().trim();
    let normal = |text: &str| match settings.whitespace {
        Some("exact") => text.trim().to_owned(),
        Some("lax") => text.split_whitespace().collect::<Vec<_>>().join(" "),
        _ => text.trim().replace('\n', " "),
    };
    let agrees = if settings.substring {
        normal(&actual).contains(&normal(expected))
    } else {
        normal(&actual) == normal(expected)
    };
    let shown = produced
        .iter()
        .filter(|message| treatment(message) == Treatment::Pass || !agrees && treatment(message) == Treatment::Check);
    shown.for_each(|message| elab.messages.push(message.clone()));
    if agrees {
        Ok(())
    } else {
        Err(fail!["Docstring on `#guard_msgs` does not match generated message:\n\n", actual].at(keyword))
    }
}
