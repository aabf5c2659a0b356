//! Antiquotations and splices, which every parser accepts in place of what it describes.

use super::{Context, Cursor, Expected, Parser};
use crate::grammar::code::Code;
use crate::scan;
use hygge_name::{Name, Symbol, name, symbol};
use hygge_syntax::Syntax;
use hygge_syntax::antiquotation::antiquotation_kind;

impl<'a> Parser<'a> {
    fn is_adjacent(&self) -> bool {
        self.cursor.previous_end == self.cursor.offset
    }

    /// Reads `text` if it comes right after the token before.
    fn adjacent(&mut self, text: &str) -> bool {
        let found = self.is_adjacent() && self.rest().starts_with(text);
        if found {
            self.push_text(text.len());
        }
        found
    }

    /// Reads `$` and any further ones that escape it.
    fn dollars(&mut self) {
        self.push_atom(symbol!("$"), 1);
        let height = self.stack.len();
        while self.adjacent("$") {}
        self.reduce(name!("null"), height);
    }

    /// Reads an identifier, `_` or a term in parentheses.
    fn antiquotation_content(&mut self) -> bool {
        if !self.is_adjacent() {
            return false;
        }
        // No keyword can follow a `$` directly, so any word here is a name.
        let (height, word) = (self.stack.len(), &self.rest()[..scan::identifier(self.rest())]);
        if !word.is_empty() && word != "_" {
            self.push_ident(hygge_syntax::literal::parse_name(word), word.len());
            return true;
        }
        if !self.adjacent("(") {
            return self.adjacent("_");
        }
        let inner = Context { anchor: None, forbid_do: false, ..self.context };
        let closed = self.with_context(inner, |parser| parser.category(name!("term"), 0))
            && (self.rest().starts_with(')') || self.fail(Expected::Token(symbol!(")"))));
        if closed {
            self.push_text(1);
            self.reduce(name!("antiquotNestedExpr"), height);
        }
        closed
    }

    /// Reads an antiquotation of the given kind. Consumes nothing on failure.
    #[inline(never)]
    pub(super) fn antiquotation(&mut self, label: Symbol, kind: Name, anonymous: bool) -> bool {
        let start = self.mark();
        self.dollars();
        let succeeded = self.antiquotation_content() && self.annotation(label, anonymous);
        if succeeded {
            self.reduce(kind, start.1);
        } else {
            self.rewind(start);
            self.stack.push(Syntax::Missing);
        }
        succeeded
    }

    /// The label after the antiquotation at the cursor, which stays where it is.
    #[cold]
    pub(super) fn peek_label(&mut self) -> Option<Symbol> {
        let start = self.mark();
        self.dollars();
        let label = self.antiquotation_content().then(|| self.written_label()).filter(|label| !label.is_empty());
        self.rewind(start);
        label.map(Symbol::new)
    }

    fn written_label(&self) -> &'a str {
        let after_colon = self.rest().strip_prefix(':').filter(|_| self.is_adjacent());
        after_colon.map_or("", |rest| &rest[..scan::identifier(rest)])
    }

    fn annotation(&mut self, label: Symbol, anonymous: bool) -> bool {
        let written = self.written_label();
        if written.is_empty() {
            self.stack.push(Syntax::empty());
            return anonymous;
        }
        // The paper's `numLit` and its kin are today's `num` and so on.
        let label = label.as_str();
        let fits = written == label
            || matches!(label, "num" | "str" | "char" | "name") && written.strip_suffix("Lit") == Some(label);
        if !fits {
            return self.fail_because(self.cursor.offset + 1, unknown_kind(written));
        }
        let height = self.stack.len();
        self.push_text(1);
        self.push_text(written.len());
        self.reduce(name!("antiquotName"), height);
        true
    }

    /// Reads an antiquotation for an identifier or a literal. Leaves no trace on failure.
    pub(super) fn token_kind_antiquotation(&mut self, kind: Name) -> bool {
        let label = Symbol::new(kind.last_text().unwrap_or_default());
        self.antiquotation(label, antiquotation_kind(kind, false), true) || self.stack.pop().is_none()
    }

    /// After a token, reads `%$x` if it is there.
    #[inline]
    pub(super) fn token_antiquotation(&mut self) -> bool {
        if self.text.as_bytes().get(self.cursor.offset..self.cursor.offset + 2) == Some(b"%$") {
            self.position_of_token();
        }
        true
    }

    #[cold]
    fn position_of_token(&mut self) {
        let start = self.mark();
        if self.adjacent("%") {
            self.dollars();
            if self.antiquotation_content() {
                self.reduce(name!("token_antiquot"), start.1 - 1);
            } else {
                self.rewind(start);
            }
        }
    }

    /// Runs both parsers and keeps the one that gets further, or `first` in a tie.
    /// `first` must consume nothing on failure.
    pub(super) fn longer_of(
        &mut self,
        first: impl FnOnce(&mut Self) -> bool,
        second: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        let start = self.mark();
        let kept = first(self).then(|| (self.cursor, self.stack.split_off(start.1)));
        self.rewind(start);
        let succeeded = second(self);
        match kept {
            Some((end, trees)) if !succeeded || self.cursor.offset <= end.offset => {
                self.rewind((end, start.1));
                self.stack.extend(trees);
                true
            }
            _ => succeeded,
        }
    }

    /// An antiquotation in `p <|> q` may be meant for `q`. If the later alternatives read more, they
    /// win; if they read the same antiquotation, it gets all their kinds as a choice.
    pub(super) fn merge_antiquotations(&mut self, start: (Cursor, usize), later: &[Code]) {
        let is_lone_antiquotation =
            |parser: &Self| matches!(&parser.stack[start.1..], [tree] if tree.is_antiquotation());
        if later.is_empty() || self.text.as_bytes().get(start.0.offset) != Some(&b'$') || !is_lone_antiquotation(self) {
            return;
        }
        let (end, mut readings) = (self.cursor, self.stack.split_off(start.1));
        for alternative in later {
            self.rewind(start);
            let succeeded = self.run(alternative);
            if succeeded && self.cursor.offset > end.offset {
                return;
            }
            if succeeded && self.cursor == end && is_lone_antiquotation(self) {
                readings.extend(self.stack.pop());
            }
        }
        self.rewind((end, start.1));
        for reading in readings {
            if reading.is(name!("choice")) {
                self.stack.extend_from_slice(reading.children())
            } else {
                self.stack.push(reading)
            }
        }
        if self.stack.len() > start.1 + 1 {
            self.reduce(name!("choice"), start.1);
        }
    }

    fn splice_suffix(&mut self, suffixes: &str) -> bool {
        let found = suffixes.split(' ').find(|suffix| self.rest().starts_with(suffix));
        found.map(|suffix| self.push_text(suffix.len())).is_some()
    }

    fn bracketed_splice(&mut self, item: &Code, repetition: Name, suffixes: &str) -> bool {
        let start = self.mark();
        self.dollars();
        let succeeded = self.adjacent("[") && {
            let height = self.stack.len();
            let inner = Context { anchor: None, forbid_do: false, ..self.context };
            let closed = self.with_context(inner, |parser| parser.run(item)) && self.rest().starts_with(']');
            self.reduce(name!("null"), height);
            closed && {
                self.push_text(1);
                self.splice_suffix(suffixes)
            }
        };
        if succeeded {
            self.reduce(repetition.child("antiquot_scope"), start.1)
        } else {
            self.rewind(start)
        }
        succeeded
    }

    /// Reads an item of a repetition, or a splice that ends in one of `suffixes`.
    #[inline]
    pub(super) fn spliceable(&mut self, item: &Code, repetition: Name, suffixes: &str) -> bool {
        if self.is_at_dollar() { self.splice_or_item(item, repetition, suffixes) } else { self.run(item) }
    }

    #[inline(never)]
    fn splice_or_item(&mut self, item: &Code, repetition: Name, suffixes: &str) -> bool {
        let height = self.stack.len();
        let with_suffix = |parser: &mut Self| {
            let succeeded = parser.run(item);
            let is_antiquotation = matches!(&parser.stack[height..], [tree] if tree.is_antiquotation());
            if succeeded && is_antiquotation && parser.is_adjacent() && parser.splice_suffix(suffixes) {
                parser.reduce(repetition.child("antiquot_suffix_splice"), height);
            }
            succeeded
        };
        self.longer_of(|parser| parser.bracketed_splice(item, repetition, suffixes), with_suffix)
    }
}

fn unknown_kind(written: &str) -> impl std::fmt::Display {
    std::fmt::from_fn(move |f| write!(f, "unexpected token: `{written}` is no kind of syntax that can stand here"))
}
