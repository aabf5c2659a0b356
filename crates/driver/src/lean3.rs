//! Recognising Lean 3 syntax in a command that has failed, to say what today's Lean writes instead.

use hygge_elaborator::prelude::*;
use hygge_name::is_identifier_rest;
use hygge_syntax::{Diagnostic, Severity, Span};

/// What the syntax error at `span` comes from, if that is Lean 3. `partial` is what could be parsed.
pub(crate) fn advice(text: &str, partial: &Syntax, span: Span) -> Option<&'static str> {
    let unfinished = || std::iter::successors(Some(partial), |tree| tree.children().last());
    let is_inside = |kind: Name| unfinished().any(|tree| tree.is(kind));
    // The innermost of a kind whose arrow is missing, as opposed to one whose body is broken.
    let lacks_arrow = |kind: Name| {
        let is_arrow = |part: &Syntax| matches!(part.atom_text(), Some("=>" | "↦"));
        unfinished().any(|tree| tree.is(kind) && !tree.children().iter().any(is_arrow))
    };
    Some(match text.get(span.range())?.trim() {
        "," if lacks_arrow(kind!("Term.basicFun")) => "`λ x, e` is Lean 3 syntax. Write `fun x => e`.",
        "," if is_inside(kind!("Tactic.tacticSeqBracketed")) => {
            "Commas between tactics are Lean 3 syntax. Write `;` or start a new line."
        }
        ":=" if lacks_arrow(kind!("Term.matchAlt")) => "`| p := e` is Lean 3 syntax. Write `| p => e`.",
        "Π" => "`Π x, t` is Lean 3 syntax. Write `∀ x, t` or `(x : α) → t`.",
        _ if !partial.is_missing() => return None,
        "variables" | "parameter" | "parameters" => "This is Lean 3 syntax. Write `variable`.",
        "universes" => "This is Lean 3 syntax. Write `universe`.",
        "constant" | "constants" => "This is Lean 3 syntax. Write `axiom` or `opaque`.",
        "lemma" => "`lemma` comes from Lean 3 and Mathlib. Write `theorem`.",
        _ => return None,
    })
}

/// The error for a `begin … end` in `command`, and the offset after its `end` if that can be found.
pub(crate) fn tactic_block(elab: &Elab, command: &Syntax) -> Option<(Diagnostic, Option<usize>)> {
    let text = &elab.source.text;
    // A variable of that name would be declared before it is used.
    let span = command.descendants().find(|tree| tree.id() == name!("begin"))?.span()?;
    let before = text[..span.start as usize].trim_end();
    let starts_value = [":=", "=>", "from"].iter().any(|opener| before.ends_with(opener));
    let is_variable = elab.scope().variable_names.iter().any(|(name, _)| *name == name!("begin"));
    (starts_value && !is_variable && elab.resolve_global(name!("begin")).is_empty()).then(|| {
        let explanation = "Unknown identifier `begin`\n\
            `begin … end` is Lean 3 syntax. Write `by`, and then one tactic on each line, without commas.";
        (Diagnostic::new(Severity::Error, span, explanation), matching_end(text, span.start as usize))
    })
}

/// The search gives up after a line that is not indented, since another command starts there.
fn matching_end(text: &str, begin: usize) -> Option<usize> {
    let (mut offset, mut depth) = (begin, 0);
    for (number, line) in text[begin..].split_inclusive('\n').enumerate() {
        if number > 0 && !line.starts_with([' ', '\n', '-']) && !line.starts_with("end") {
            return None;
        }
        for piece in line.split_inclusive(|c| !is_identifier_rest(c)) {
            match piece.trim_end_matches(|c| !is_identifier_rest(c)) {
                "begin" | "match" => depth += 1,
                "end" if depth == 1 => return Some(offset + "end".len()),
                "end" => depth -= 1,
                _ => {}
            }
            offset += piece.len();
        }
    }
    None
}
