//! Recognising a command of Lean that Hygge lacks, where the parser only sees an unknown word.

use hygge_name::is_identifier_rest;
use hygge_syntax::Span;

const COMMANDS: &str = "initialize builtin_initialize register_simp_attr register_option register_label_attr \
    simproc simproc_decl dsimproc dsimproc_decl grind_pattern declare_simp_like_tactic declare_config_elab \
    add_decl_doc recommended_spelling #time #where #version #info_trees";

/// The error for the syntax error at `span`, if such a command starts a line there.
pub(crate) fn command_at(text: &str, span: Span) -> Option<String> {
    let (before, rest) = text.split_at_checked(span.start as usize)?;
    let word = rest.split(|c| c != '#' && !is_identifier_rest(c)).next()?;
    let starts_line = before.is_empty() || before.ends_with('\n');
    (starts_line && COMMANDS.split_whitespace().any(|known| known == word))
        .then(|| format!("not supported: the command `{word}`"))
}
