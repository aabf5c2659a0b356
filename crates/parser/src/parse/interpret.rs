//! What each form of description does.

use super::{Context, Expected, Parser};
use crate::{Combinator, Description, scan};
use hygge_limits::{MAX_RULES_PER_TOKEN, nested_parse};
use hygge_name::{Name, Symbol, name};
use hygge_store::Visibility;
use hygge_syntax::{Atom, Syntax, kind};

impl Parser<'_> {
    pub(super) fn run(&mut self, description: &Description) -> bool {
        use Description::*;
        let start = self.mark();
        let height = start.1;
        match description {
            Sequence(parts) => parts.iter().all(|part| self.run(part)),
            Token(token) => self.token(&[token.text], false),
            Word(token) => self.token(&[token.text], true),
            Unicode(token, ascii) => self.token(&[token.text, *ascii], false),
            Category(name, precedence) => self.category(*name, *precedence),
            Named(name) => match self.grammar.rule(*name) {
                Some(rule) => self.guarded(*name, |parser| parser.run(&rule.description)),
                None => self.fail(Expected::Category(*name)),
            },
            Node(kind, body) => {
                let succeeded = self.run(body);
                self.reduce(*kind, height);
                succeeded
            }
            Antiquotable { body, .. } if !self.rest().starts_with('$') => self.run(body),
            Antiquotable { label, antiquotation, anonymous, body } => self.longer_of(
                |parser| parser.antiquotation(*label, *antiquotation, *anonymous),
                |parser| parser.run(body),
            ),
            Or(alternatives) => self.first_of(alternatives),
            Optional(inner) => {
                let succeeded = self.spliceable(inner, name!("optional"), "?") || self.give_up_unless_consumed(start);
                self.reduce(name!("null"), height);
                succeeded
            }
            Many { item, at_least_one } => {
                let succeeded = self.repeat(item, *at_least_one);
                self.reduce(name!("null"), height);
                succeeded
            }
            Separated { item, text, separator, at_least_one, allow_trailing } => {
                let succeeded = self.repeat_separated(item, *text, separator, *at_least_one, *allow_trailing);
                self.reduce(name!("null"), height);
                succeeded
            }
            Primitive(primitive) => self.primitive(*primitive),
            Wrapped(combinator, inner) => self.combinator(*combinator, inner),
        }
    }

    /// Runs the rule or category `name`, which may recurse. Once a limit is reached, all of them fail at once.
    pub(super) fn guarded(&mut self, name: Name, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let (offset, outer) = (self.cursor.offset, self.entered);
        let in_place = if outer.0 == offset { outer.1 + 1 } else { 0 };
        if self.limit.is_none() {
            self.entered = (offset, in_place);
            let outcome = (in_place <= MAX_RULES_PER_TOKEN).then(|| nested_parse(|| parse(self)));
            self.entered = outer;
            match outcome {
                Some(Ok(succeeded)) => return succeeded,
                Some(Err(limit)) => self.limit = Some((offset, limit.to_string())),
                None => self.limit = Some((offset, left_recursion(name))),
            }
        }
        self.fail(Expected::Phrase(""))
    }

    /// After a failure: rewinds and succeeds if nothing was consumed since `start`.
    fn give_up_unless_consumed(&mut self, start: (super::Cursor, usize)) -> bool {
        let untouched = self.cursor.offset == start.0.offset;
        if untouched {
            self.rewind(start);
        }
        untouched
    }

    fn first_of(&mut self, alternatives: &[Description]) -> bool {
        let start = self.mark();
        for (position, alternative) in alternatives.iter().enumerate() {
            self.rewind(start);
            if self.run(alternative) {
                self.merge_antiquotations(start, &alternatives[position + 1..]);
                return true;
            }
            if self.cursor.offset != start.0.offset {
                return false;
            }
        }
        false
    }

    fn repeat(&mut self, item: &Description, at_least_one: bool) -> bool {
        let height = self.stack.len();
        loop {
            let before = self.mark();
            if !self.spliceable(item, name!("many"), "*") {
                return !(at_least_one && before.1 == height) && self.give_up_unless_consumed(before);
            }
            if self.cursor.offset == before.0.offset {
                return self.fail_because(before.0.offset, "this syntax repeats something that can be empty");
            }
        }
    }

    fn repeat_separated(
        &mut self,
        item: &Description,
        text: Symbol,
        separator: &Description,
        at_least_one: bool,
        allow_trailing: bool,
    ) -> bool {
        let mut may_end = !at_least_one;
        loop {
            let before = self.mark();
            let suffix = if self.rest().starts_with('$') { splice_suffix(text, separator) } else { String::new() };
            if !self.spliceable(item, name!("sepBy"), &suffix) {
                return may_end && self.give_up_unless_consumed(before);
            }
            let after_item = self.mark();
            if !self.run(separator) || self.cursor.offset == before.0.offset {
                self.rewind(after_item);
                return true;
            }
            may_end = allow_trailing;
        }
    }

    fn combinator(&mut self, combinator: Combinator, inner: &Description) -> bool {
        use Combinator::*;
        let (start, outer) = (self.mark(), self.context);
        let here = Some(start.0.offset as u32);
        let context = match combinator {
            Atomic => {
                let succeeded = self.run(inner);
                if !succeeded {
                    self.cursor = start.0;
                }
                return succeeded;
            }
            Lookahead | NotFollowedBy => {
                let failure = std::mem::take(&mut self.failure);
                let found = self.run(inner);
                self.failure = failure;
                self.rewind(start);
                return found == (combinator == Lookahead) || self.fail(Expected::Phrase(""));
            }
            InterpolatedString => return self.interpolated_string(inner),
            WithOpen => return self.with_open(inner),
            WithPosition => Context { anchor: here, ..outer },
            WithPositionAfterLineBreak if self.text[start.0.previous_end..start.0.offset].contains('\n') => {
                Context { anchor: here, ..outer }
            }
            WithoutPosition => Context { anchor: None, forbid_do: false, ..outer },
            WithoutDo => Context { forbid_do: true, ..outer },
            WithoutForbidden => Context { forbid_do: false, ..outer },
            _ => outer,
        };
        self.with_context(context, |parser| parser.run(inner))
    }

    fn interpolated_string(&mut self, hole: &Description) -> bool {
        let (height, kind) = (self.stack.len(), name!("interpolatedStrKind"));
        if self.rest().starts_with('$') {
            return self.antiquotation(Symbol::new("interpolatedStr"), kind.child("antiquot"), true);
        }
        let mut opener = ('"', "string literal");
        let succeeded = loop {
            let (offset, rest) = (self.cursor.offset, self.rest());
            if !rest.starts_with(opener.0) {
                break self.fail(Expected::Phrase(opener.1));
            }
            let length = match scan::string_piece(rest, &['"', '{']) {
                Ok(length) => length,
                Err((at, explanation)) => break self.fail_because(offset + at, explanation),
            };
            let info = self.advance(length, true);
            let piece = Syntax::Atom(Atom { info, text: Symbol::new(&rest[..length]) });
            self.stack.push(Syntax::node(name!("interpolatedStrLitKind"), [piece]));
            if rest[..length].ends_with('"') {
                break true;
            }
            if !self.with_context(Context { anchor: None, ..self.context }, |parser| parser.run(hole)) {
                break false;
            }
            opener = ('}', "'}'");
        };
        self.reduce(kind, height);
        succeeded
    }

    fn candidates(&self, name: Name) -> Vec<Name> {
        let mut candidates = self.surroundings.candidates(name);
        candidates.extend(self.opened.iter().map(|space| space.append(name)));
        candidates
    }

    fn with_open(&mut self, inner: &Description) -> bool {
        let latest = self.stack.iter().rev().find(|tree| matches!(tree, Syntax::Node(_)));
        let opening = latest.map(|tree| if tree.is(kind!("Command.open")) { tree.last() } else { tree });
        let names = opening.filter(|o| o.is(kind!("Command.openSimple")) || o.is(kind!("Command.openScoped")));
        let Some(names) = names.map(|opening| opening.last().clone()) else { return self.run(inner) };
        let (active, opened) = (self.active.clone(), self.opened.len());
        for name in names.children() {
            for namespace in self.candidates(name.id().erase_scopes()) {
                self.active.activate(Visibility::Scoped(namespace));
                self.opened.push(namespace);
            }
        }
        self.openings += 1;
        self.next_token = None;
        let succeeded =
            self.with_context(Context { opening: self.openings, ..self.context }, |parser| parser.run(inner));
        (self.active, self.next_token) = (active, None);
        self.opened.truncate(opened);
        succeeded
    }

    pub(super) fn named_by_ident(&mut self) -> bool {
        let name = self.stack.iter().rev().nth(1).map(Syntax::id).unwrap_or_default();
        match self.grammar.describe(name, || self.candidates(name)) {
            Some(description) => self.run(&description),
            None => self.fail_because(self.cursor.offset, format!("unknown parser category or parser `{name}`")),
        }
    }
}

/// The ways in which a splice may end, with spaces between: `,*`, and also `*` where lines separate.
fn splice_suffix(text: Symbol, separator: &Description) -> String {
    let by_lines = matches!(separator, Description::Or(_));
    format!("{text}*{}", if by_lines { " *" } else { "" })
}

#[cold]
fn left_recursion(name: Name) -> String {
    format!(
        "maximum recursion depth has been reached\n\
         The syntax of `{name}` is left-recursive: it comes back to itself without reading a token."
    )
}
