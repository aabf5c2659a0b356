//! Reading tokens, and the checks on what lies between them.

use super::{Cursor, Expected, Parser};
use crate::{Primitive, scan};
use hygge_name::{Name, Symbol, name};
use hygge_syntax::literal::parse_name;
use hygge_syntax::{Atom, Ident, SourceInfo, Span, Syntax};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lexeme {
    Token(Symbol),
    Ident(Name),
    Literal(Name),
    Invalid(scan::Fault),
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Scanned {
    pub lexeme: Lexeme,
    pub length: usize,
}

impl Parser<'_> {
    pub(super) fn peek(&mut self) -> Scanned {
        match self.next_token {
            Some((offset, scanned)) if offset == self.cursor.offset => scanned,
            _ => self.next_token.insert((self.cursor.offset, self.scan())).1,
        }
    }

    fn scan(&self) -> Scanned {
        let rest = self.rest();
        let stray = rest.chars().next().map_or(0, char::len_utf8);
        // The second backtick of ``name is a token of its own.
        let follows_backtick = self.text[..self.cursor.offset].ends_with('`') && rest.starts_with('`');
        let (lexeme, length) = match scan::literal(rest).filter(|_| !follows_backtick) {
            Some(Ok((kind, length))) => (Lexeme::Literal(kind), length),
            Some(Err(fault)) => (Lexeme::Invalid(fault), stray),
            None if rest.is_empty() => (Lexeme::End, 0),
            None => match (self.grammar.longest_token(rest, &self.active), scan::identifier(rest)) {
                (_, 0) if matches!(rest.as_bytes(), [b'/', b'-', next @ ..] if !matches!(next, [b'-' | b'!', ..])) => {
                    (Lexeme::Invalid((0, "unterminated comment")), rest.len())
                }
                (Some((token, length)), ident_length) if length >= ident_length => (Lexeme::Token(token), length),
                (_, 0) => (Lexeme::Invalid((0, scan::explain_stray(rest))), stray),
                (_, length) if scan::has_too_many_parts(&rest[..length]) => {
                    (Lexeme::Invalid((0, "this identifier has too many parts")), length)
                }
                (_, length) => (Lexeme::Ident(parse_name(&rest[..length])), length),
            },
        };
        Scanned { lexeme, length }
    }

    /// Moves past `length` bytes, and past the whitespace after them if `skip_trivia`.
    pub(super) fn advance(&mut self, length: usize, skip_trivia: bool) -> SourceInfo {
        let (start, end) = (self.cursor.offset, self.cursor.offset + length);
        let offset = if skip_trivia { end + scan::trivia(&self.text[end..]) } else { end };
        self.cursor = Cursor { offset, previous_end: end };
        SourceInfo::Original { span: Span::new(start, end), trailing_end: offset as u32 }
    }

    pub(super) fn push_atom(&mut self, text: Symbol, length: usize) {
        let info = self.advance(length, true);
        self.stack.push(Syntax::Atom(Atom { info, text }));
    }

    /// Takes the next `length` bytes as an atom.
    pub(super) fn push_text(&mut self, length: usize) {
        self.push_atom(Symbol::new(&self.rest()[..length]), length);
    }

    pub(super) fn push_ident(&mut self, name: Name, length: usize) {
        let info = self.advance(length, true);
        self.stack.push(Syntax::Ident(Ident { info, name, preresolved: None }));
    }

    fn push_literal(&mut self, kind: Name, length: usize) {
        self.push_text(length);
        self.reduce(kind, self.stack.len() - 1);
    }

    /// Reads one of `spellings`, which may be an identifier if `is_word`.
    pub(super) fn token(&mut self, spellings: &[Symbol], is_word: bool) -> bool {
        let Scanned { lexeme, length } = self.peek();
        let found = match lexeme {
            Lexeme::Token(text) if self.context.forbid_do && text == hygge_name::symbol!("do") => None,
            Lexeme::Token(text) => spellings.contains(&text).then_some(text),
            Lexeme::Ident(_) if is_word => {
                spellings.iter().copied().find(|word| word.as_str() == &self.rest()[..length])
            }
            _ => None,
        };
        let Some(text) = found else { return self.fail(Expected::Token(spellings[0])) };
        self.push_atom(text, length);
        self.token_antiquotation()
    }

    pub(super) fn primitive(&mut self, primitive: Primitive) -> bool {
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
                self.stack.push(Syntax::node(name!("hygieneInfo"), [Syntax::ident(Name::ANONYMOUS)]));
                return true;
            }
            Nothing => {
                self.stack.push(Syntax::empty());
                return true;
            }
            NamedByIdent => return self.named_by_ident(),
            _ => return true,
        };
        holds || self.fail(Expected::Phrase(phrase))
    }

    fn token_of_kind(&mut self, primitive: Primitive, kind: Name) -> bool {
        let rest = self.rest();
        if rest.starts_with('$') && self.token_kind_antiquotation(kind) {
            return true;
        }
        let Scanned { lexeme, length } = self.peek();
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
        Some(self.column(0, self.cursor.offset).cmp(&self.column(1, anchor)))
    }
}
