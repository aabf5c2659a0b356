//! Syntax as the user wrote it: its tokens, and the way down to a position.

use hygge_elaborator::record::{Fact, Record};
use hygge_syntax::{Atom, Ident, SourceInfo, Span, Syntax, kind};

/// The span of a token that was read from the source.
pub fn written_span(token: &Syntax) -> Option<Span> {
    match token {
        Syntax::Atom(Atom { info: SourceInfo::Original { span, .. }, .. })
        | Syntax::Ident(Ident { info: SourceInfo::Original { span, .. }, .. }) => {
            (span.start < span.end).then_some(*span)
        }
        _ => None,
    }
}

/// Whether the first token comes from the source, and not from a macro.
pub fn is_written(syntax: &Syntax) -> bool {
    let is_token = |tree: &&Syntax| tree.is_ident() && !tree.id().is_anonymous() || tree.atom_text().is_some();
    syntax.descendants().find(is_token).and_then(written_span).is_some()
}

pub fn covers(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// Whether `record` is of running the tactic block that `owner` ends with. An empty one has no span of its own.
pub fn is_run_of_block(record: &Record, owner: &Syntax) -> bool {
    let block = owner.last();
    (block.is(kind!("Tactic.tacticSeq")) || block.is(kind!("Tactic.emptySeq")))
        && record.syntax.is(block.kind())
        && matches!(record.fact, Fact::Tactic { .. })
        && Some(record.span()) == block.span().or(owner.span())
}
