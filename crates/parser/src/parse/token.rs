//! Reading tokens, and the checks on what lies between them.

use super::{Cursor, Expected, Parser};
use crate::grammar::code::Starts;
use crate::{Primitive, scan};
use hygge_name::{Name, Symbol, name};
use hygge_syntax::literal::parse_name;
use hygge_syntax::{Atom, Ident, SourceInfo, Span, Syntax, Vacancy};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lexeme {
    Token(Symbol),
    Ident(Name),
    Literal(Name),
    Invalid,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Scanned {
    offset: usize,
    pub lexeme: Lexeme,
    pub length: usize,
    /// An antiquotation can stand for anything, so a `$` has them all.
    pub starts: Starts,
}

pub(super) const SLOTS: usize = 16;

impl Scanned {
    pub const NONE: Self = Self { offset: usize::MAX, lexeme: Lexeme::End, length: 0, starts: Starts::OTHER };
}

impl Parser<'_> {
    #[inline]
    pub(super) fn peek(&mut self) -> &Scanned {
        let slot = self.cursor.offset % SLOTS;
        if self.tokens[slot].offset != self.cursor.offset {
            self.scan();
        }
        &self.tokens[slot]
    }

    #[inline(always)]
    fn note_token(&mut self, lexeme: Lexeme, length: usize, starts: Starts) {
        let offset = self.cursor.offset;
        self.tokens[offset % SLOTS] = Scanned { offset, lexeme, length, starts };
    }

    /// Plain words and punctuation are done here, and all else by [`Self::scan_rare`].
    #[inline(never)]
    fn scan(&mut self) {
        let bytes = self.text.as_bytes().get(self.cursor.offset..).unwrap_or_default();
        let Some(word) = scan::plain_word(bytes) else { return self.scan_rare() };
        match self.grammar.longest_token(bytes, &self.active) {
            Some((token, length)) if length >= word => {
                self.note_token(Lexeme::Token(token), length, Starts::spelt(&bytes[..length]));
            }
            _ if word == 0 => self.scan_rare(),
            _ => {
                let name = Name::simple(&self.text[self.cursor.offset..self.cursor.offset + word]);
                self.note_token(Lexeme::Ident(name), word, Starts::spelt(&bytes[..word]) | Starts::IDENT);
            }
        }
    }

    #[inline(never)]
    fn scan_rare(&mut self) {
        let (offset, rest) = (self.cursor.offset, self.rest());
        let stray = || rest.chars().next().map_or(0, char::len_utf8);
        // The second backtick of ``name is a token of its own.
        let follows_backtick = || rest.starts_with('`') && self.text[..offset].ends_with('`');
        let (lexeme, length) = match scan::literal(rest).filter(|_| !follows_backtick()) {
            Some(Ok((kind, length))) => (Lexeme::Literal(kind), length),
            Some(Err(_)) => (Lexeme::Invalid, stray()),
            None if rest.is_empty() => (Lexeme::End, 0),
            None => match (self.grammar.longest_token(rest.as_bytes(), &self.active), scan::identifier(rest)) {
                (_, 0) if scan::starts_comment(rest) => (Lexeme::Invalid, rest.len()),
                (Some((token, length)), ident_length) if length >= ident_length => (Lexeme::Token(token), length),
                (_, 0) => (Lexeme::Invalid, stray()),
                (_, length) if scan::has_too_many_parts(&rest[..length]) => (Lexeme::Invalid, length),
                (_, length) => (Lexeme::Ident(parse_name(&rest[..length])), length),
            },
        };
        let starts = match lexeme {
            _ if self.is_at_dollar() => Starts::ALL,
            Lexeme::Token(_) => Starts::spelt(&rest[..length]),
            Lexeme::Ident(_) => Starts::spelt(&rest[..length]) | Starts::IDENT,
            Lexeme::Literal(_) => Starts::LITERAL,
            Lexeme::Invalid | Lexeme::End => Starts::OTHER,
        };
        self.note_token(lexeme, length, starts);
    }

    /// Moves past `length` bytes, and past the whitespace after them if `skip_trivia`.
    #[inline]
    pub(super) fn advance(&mut self, length: usize, skip_trivia: bool) -> SourceInfo {
        let (start, end) = (self.cursor.offset, self.cursor.offset + length);
        let offset = if skip_trivia { scan::trivia(self.text, end) } else { end };
        self.cursor = Cursor { offset, previous_end: end };
        SourceInfo::Original { span: Span::new(start, end), trailing_end: offset as u32 }
    }

    #[inline]
    pub(super) fn push_atom(&mut self, text: Symbol, length: usize) {
        let info = self.advance(length, true);
        self.push(|| Syntax::Atom(Atom { info, text }));
    }

    /// Takes the next `length` bytes as an atom.
    pub(super) fn push_text(&mut self, length: usize) {
        self.push_atom(Symbol::new(&self.rest()[..length]), length);
    }

    #[inline]
    pub(super) fn push_ident(&mut self, name: Name, length: usize) {
        let info = self.advance(length, true);
        self.push(|| Syntax::Ident(Ident { info, name, preresolved: None }));
    }

    fn push_literal(&mut self, kind: Name, length: usize) {
        self.push_text(length);
        self.reduce(kind, self.stack.len() - 1);
    }

    /// Reads one of `spellings`, which may be an identifier if `is_word`.
    pub(super) fn token(&mut self, spellings: &[Symbol; 2], is_word: bool) -> bool {
        let Scanned { lexeme, length, .. } = *self.peek();
        let found = match lexeme {
            Lexeme::Token(text) if self.context.forbid_do && text == hygge_name::symbol!("do") => None,
            Lexeme::Token(text) => (spellings[0] == text || spellings[1] == text).then_some(text),
            Lexeme::Ident(_) if is_word => {
                spellings.iter().copied().find(|word| word.as_str() == &self.rest()[..length])
            }
            _ => None,
        };
        let Some(text) = found else { return self.fail(Expected::Token(spellings[0])) };
        self.push_atom(text, length);
        self.token_antiquotation()
    }

    #[inline]
    pub(super) fn primitive(&mut self, primitive: Primitive) -> bool {
        if primitive == Primitive::Ident
            && let Scanned { lexeme: Lexeme::Ident(name), length, .. } = *self.peek()
        {
            self.push_ident(name, length);
            return true;
        }
        self.other_primitive(primitive)
    }

    #[inline(never)]
    fn other_primitive(&mut self, primitive: Primitive) -> bool {
        use Primitive::*;
        if let Some(kind) = primitive.token_kind() {
            return self.token_of_kind(primitive, kind);
        }
        let Cursor { offset, previous_end } = self.cursor;
        let (holds, phrase) = match primitive {
            Whitespace => (previous_end < offset, "a space before this"),
            NoWhitespace => (previous_end == offset, "no space before this"),
            NotArgument => (self.least <= crate::precedence::LEAD, ""),
            LineBreak => (self.text[previous_end..offset].contains('\n'), "a line break"),
            ColumnGreater => (self.compare_column().is_none_or(|order| order.is_gt()), "more indentation"),
            ColumnAtLeast => (self.compare_column().is_none_or(|order| order.is_ge()), "more indentation"),
            ColumnEqual => (self.compare_column().is_none_or(|order| order.is_eq()), "the same indentation as before"),
            SameLine => {
                let between = self.context.anchor.and_then(|anchor| self.text.get(anchor as usize..offset));
                (between.is_none_or(|text| !text.contains('\n')), "this on the same line")
            }
            AfterIdent => {
                (self.stack.last().is_some_and(|tree| tree.is_ident() || tree.is_antiquotation()), "an identifier")
            }
            CommentBody => {
                let Some(length) = scan::comment_body(self.rest()) else {
                    return self.fail_because(offset, "unterminated comment");
                };
                self.push_text(length);
                return true;
            }
            HygieneInfo => {
                thread_local!(static INFO: Syntax = Syntax::node(name!("hygieneInfo"), [Syntax::ident(Name::ANONYMOUS)]));
                INFO.with(|info| Vacancy::on_top(&mut self.stack).fill_with_clone(info));
                return true;
            }
            Nothing => {
                self.push(Syntax::empty);
                return true;
            }
            NamedByIdent => return self.named_by_ident(),
            _ => return true,
        };
        holds || self.fail(Expected::Phrase(phrase))
    }

    fn token_of_kind(&mut self, primitive: Primitive, kind: Name) -> bool {
        let rest = self.rest();
        if self.is_at_dollar() && self.token_kind_antiquotation(kind) {
            return true;
        }
        let Scanned { lexeme, length, .. } = *self.peek();
        match (primitive, lexeme) {
            (Primitive::Ident | Primitive::RawIdent, Lexeme::Ident(name)) => self.push_ident(name, length),
            (Primitive::RawIdent, _) if scan::identifier(rest) > 0 => {
                let length = scan::identifier(rest);
                self.push_ident(parse_name(&rest[..length]), length);
            }
            (Primitive::FieldIndex, _) if rest.starts_with(|c| matches!(c, '1'..='9')) => {
                self.push_literal(kind, rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
            }
            (_, Lexeme::Literal(found)) if found == kind => self.push_literal(kind, length),
            _ => {
                return self.fail(Expected::Phrase(match primitive {
                    Primitive::Ident | Primitive::RawIdent => "identifier",
                    Primitive::String => "string literal",
                    Primitive::Char => "character literal",
                    Primitive::NameLiteral => "name literal",
                    _ => "numeral",
                }));
            }
        }
        true
    }

    /// The column of `offset`, counted on from the last one that `slot` measured if that is near.
    fn column(&mut self, slot: usize, offset: usize) -> usize {
        let (known, column) = self.columns[slot];
        if known == offset {
            return column;
        }
        let forward = known <= offset && known > 0;
        let backward = self.text.get(offset..known).filter(|between| !between.contains('\n'));
        let column = match backward {
            Some(between) => column - between.chars().count(),
            None => {
                let before = &self.text[if forward { known } else { 0 }..offset];
                match before.rfind('\n') {
                    Some(newline) => before[newline + 1..].chars().count(),
                    None => before.chars().count() + if forward { column } else { 0 },
                }
            }
        };
        self.columns[slot] = (offset, column);
        column
    }

    fn compare_column(&mut self) -> Option<std::cmp::Ordering> {
        let anchor = self.context.anchor? as usize;
        let nearby = self.text.as_bytes().get(anchor..self.cursor.offset).filter(|between| between.len() < 128);
        if nearby.is_some_and(|between| !between.contains(&b'\n')) {
            return Some(self.cursor.offset.cmp(&anchor));
        }
        Some(self.column(0, self.cursor.offset).cmp(&self.column(1, anchor)))
    }
}
