//! Syntax as the user wrote it: its tokens, and the way down to a position.

use hygge_elaborator::record::{Fact, Record};
use hygge_name::name;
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

/// The tactic block that `owner` ends with, as a `by` or an alternative of `cases` does.
pub fn block_of(owner: &Syntax) -> Option<&Syntax> {
    let last = owner.last();
    Some(if last.is(name!("null")) { last.last() } else { last }).filter(|block| is_sequence(block))
}

/// Whether `record` is of running the block of `owner`. An empty one has no span of its own.
pub fn is_run_of_block(record: &Record, owner: &Syntax) -> bool {
    let is_it = |block: &Syntax| {
        record.syntax.is(block.kind())
            && record.syntax.span() == block.span()
            && owner.span().is_some_and(|span| covers(span, record.span()))
    };
    matches!(record.fact, Fact::Tactic { .. }) && block_of(owner).is_some_and(is_it)
}

/// The tokens that were read from the source, each with its parent. Of a choice, the first reading counts.
pub fn tokens(root: &Syntax) -> impl Iterator<Item = (&Syntax, Span, &Syntax)> {
    let mut pending = vec![(root, root)];
    std::iter::from_fn(move || {
        loop {
            let (tree, parent) = pending.pop()?;
            match written_span(tree) {
                Some(span) => return Some((tree, span, parent)),
                None => pending.extend(readings(tree).iter().rev().map(|child| (child, tree))),
            }
        }
    })
}

fn readings(tree: &Syntax) -> &[Syntax] {
    if tree.is(name!("choice")) { tree.children().get(..1).unwrap_or_default() } else { tree.children() }
}

/// The trees from `root` down to the last token that starts at or before `offset`.
pub fn path_to(root: &Syntax, offset: u32) -> Vec<&Syntax> {
    let has_started = |tree: &&Syntax| tree.span().is_some_and(|span| span.start <= offset && span.start < span.end);
    std::iter::successors(Some(root).filter(has_started), |tree| readings(tree).iter().rfind(has_started)).collect()
}

/// The path to the token under a cursor. Just after a name, the name wins over what closes or separates it.
pub fn path_under(root: &Syntax, offset: u32) -> Option<Vec<&Syntax>> {
    let touching = |at: u32| {
        Some(path_to(root, at))
            .filter(|path| path.last().and_then(|token| token.span()).is_some_and(|s| offset <= s.end))
    };
    let is_name = |path: &Vec<&Syntax>| path.last().is_some_and(|token| token.is_ident());
    let is_bracket = |path: &Vec<&Syntax>| {
        path.last()
            .and_then(|token| token.atom_text())
            .is_some_and(|text| text.starts_with([')', ']', '}', '⟩', ',', ';']))
    };
    match touching(offset) {
        Some(here) if !is_bracket(&here) => Some(here),
        here => touching(offset.saturating_sub(1)).filter(is_name).or(here),
    }
}

/// Whether the tree only lists tactics.
pub fn is_sequence(tree: &Syntax) -> bool {
    [kind!("Tactic.tacticSeq"), kind!("Tactic.tacticSeq1Indented"), kind!("Tactic.seq1"), kind!("Tactic.emptySeq")]
        .contains(&tree.kind())
}
