//! Descriptions made ready for parsing: names are linked, hints for the printer are gone, and each
//! part knows which tokens it can start with, so that most failures cost one test.

use super::Grammar;
use crate::{Combinator, Description, Primitive};
use hygge_limits::with_stack;
use hygge_name::{Name, Symbol};
use std::rc::Rc;

/// A set of tokens, as a Bloom filter: two that share a token overlap.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub(crate) struct Starts(u64);

impl Starts {
    pub const ALL: Self = Self(u64::MAX);
    pub const IDENT: Self = Self(1);
    pub const LITERAL: Self = Self(2);
    /// What no rule asks for by name, such as the end of the text.
    pub const OTHER: Self = Self(4);

    /// A token, or an identifier that is spelt like one.
    #[inline]
    pub fn spelt(text: impl AsRef<[u8]>) -> Self {
        let text = text.as_ref();
        let [first, last] = [text.first(), text.last()].map(|byte| byte.map_or(0, |&byte| u32::from(byte)));
        let hash = (first | last << 8 | (text.len() as u32) << 16).wrapping_mul(0x9e37_79b1);
        Self(8 << ((u64::from(hash) * 61) >> 32))
    }

    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl std::ops::BitOr for Starts {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

#[derive(Debug)]
pub(crate) struct Code {
    /// At any other token this fails and consumes nothing.
    pub admits: Starts,
    pub operation: Operation,
    /// What it can consume first, and whether it can succeed without consuming.
    first: (Starts, bool),
    /// The most operations that one run goes through, but for repetitions and guarded calls.
    size: u32,
}

/// As in [`Description`].
#[derive(Debug)]
pub(crate) enum Operation {
    Sequence(Box<[Code]>),
    Token {
        spellings: [Symbol; 2],
        is_word: bool,
    },
    Category(Name, u32),
    /// A named parser that is too small to need a guard against depth and time.
    Inline(Rc<Code>),
    Named(Name, Option<Rc<Code>>),
    Node(Name, Box<Code>),
    Antiquotable {
        label: Symbol,
        antiquotation: Name,
        anonymous: bool,
        body: Box<Code>,
    },
    Or(Box<[Code]>),
    Optional(Box<Code>),
    Many {
        item: Box<Code>,
        at_least_one: bool,
    },
    Separated(Box<Separated>),
    Primitive(Primitive),
    Wrapped(Combinator, Box<Code>),
}

#[derive(Debug)]
pub(crate) struct Separated {
    pub item: Code,
    pub separator: Code,
    /// The ways in which a splice may end, with spaces between: `,*`, and also `*` where lines separate.
    pub suffixes: String,
    pub at_least_one: bool,
    pub allow_trailing: bool,
}

const LARGEST_INLINED: u32 = 300;

impl Code {
    fn new(operation: Operation) -> Self {
        use Operation::*;
        let (anything, nothing) = ((Starts::ALL, true), (Starts::default(), true));
        let total = |parts: &[Code]| parts.iter().fold(0_u32, |size, part| size.saturating_add(part.size));
        let (first, size) = match &operation {
            Sequence(parts) => {
                let then = |(starts, is_empty): (Starts, bool), next: &Code| match is_empty {
                    true => (starts | next.first.0, next.first.1),
                    false => (starts, false),
                };
                (parts.iter().fold(nothing, then), total(parts))
            }
            Or(parts) => {
                let or = |(starts, is_empty), other: &Code| (starts | other.first.0, is_empty | other.first.1);
                (parts.iter().fold((Starts::default(), false), or), total(parts))
            }
            Token { spellings: [one, other], .. } => {
                ((Starts::spelt(one.as_str()) | Starts::spelt(other.as_str()), false), 0)
            }
            Category(..) | Named(_, None) => (anything, 0),
            Named(_, Some(code)) => (code.first, 0),
            Inline(code) => (code.first, code.size),
            Optional(inner) => ((inner.first.0, true), inner.size),
            Many { item, at_least_one } => ((item.first.0, item.first.1 || !at_least_one), item.size),
            Separated(list) if list.item.first.1 => (anything, list.item.size.saturating_add(list.separator.size)),
            Separated(list) => {
                ((list.item.first.0, !list.at_least_one), list.item.size.saturating_add(list.separator.size))
            }
            Wrapped(Combinator::Lookahead | Combinator::NotFollowedBy, inner) => (nothing, inner.size),
            Wrapped(Combinator::InterpolatedString | Combinator::WithOpen, inner) => (anything, inner.size),
            Node(_, inner) | Wrapped(_, inner) | Antiquotable { body: inner, .. } => (inner.first, inner.size),
            Primitive(self::Primitive::Ident) => ((Starts::IDENT, false), 0),
            Primitive(primitive) if primitive.reads_raw_text() => (anything, 0),
            Primitive(primitive) => (primitive.token_kind().map_or(nothing, |_| (Starts::LITERAL, false)), 0),
        };
        Self { admits: if first.1 { Starts::ALL } else { first.0 }, operation, first, size: size.saturating_add(1) }
    }

    pub fn of(description: &Description, grammar: &Grammar) -> Self {
        use Description::*;
        let code = |inner: &Description| with_stack(|| Self::of(inner, grammar));
        let boxed = |inner: &Description| Box::new(code(inner));
        Self::new(match description {
            Sequence(parts) => {
                let is_hint = |part: &&Description| matches!(part, Primitive(primitive) if primitive.is_hint());
                match <[Self; 1]>::try_from(parts.iter().filter(|part| !is_hint(part)).map(code).collect::<Vec<_>>()) {
                    Ok([only]) => return only,
                    Err(parts) => Operation::Sequence(parts.into()),
                }
            }
            Token(token) | Word(token) => {
                Operation::Token { spellings: [token.text; 2], is_word: matches!(description, Word(_)) }
            }
            Unicode(token, ascii) => Operation::Token { spellings: [token.text, *ascii], is_word: false },
            Category(name, precedence) => Operation::Category(*name, *precedence),
            Named(name) => match grammar.rule(*name).map(|rule| rule.code(grammar).clone()) {
                Some(code) if code.size <= LARGEST_INLINED => Operation::Inline(code),
                code => Operation::Named(*name, code),
            },
            Node(kind, body) => Operation::Node(*kind, boxed(body)),
            &Antiquotable { label, antiquotation, anonymous, ref body } => {
                Operation::Antiquotable { label, antiquotation, anonymous, body: boxed(body) }
            }
            Or(alternatives) => Operation::Or(alternatives.iter().map(code).collect()),
            Optional(inner) => Operation::Optional(boxed(inner)),
            &Many { ref item, at_least_one } => Operation::Many { item: boxed(item), at_least_one },
            &Separated { ref item, text, ref separator, at_least_one, allow_trailing } => {
                let suffixes = format!("{text}*{}", if matches!(**separator, Or(_)) { " *" } else { "" });
                let (item, separator) = (code(item), code(separator));
                Operation::Separated(Box::new(self::Separated {
                    item,
                    separator,
                    suffixes,
                    at_least_one,
                    allow_trailing,
                }))
            }
            Primitive(primitive) => Operation::Primitive(*primitive),
            Wrapped(combinator, inner) if combinator.is_hint() => return code(inner),
            Wrapped(combinator, inner) => Operation::Wrapped(*combinator, boxed(inner)),
        })
    }
}

/// Named parsers can form a chain of any length.
impl Drop for Code {
    fn drop(&mut self) {
        if let Operation::Named(_, code) = &mut self.operation {
            with_stack(|| *code = None);
        }
    }
}
