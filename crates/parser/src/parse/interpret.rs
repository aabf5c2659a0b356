//! What each operation does.

use super::token::Scanned;
use super::{Context, Expected, Parser};
use crate::grammar::code::{Code, Operation, Separated, Starts};
use crate::{Combinator, scan};
use hygge_limits::{MAX_RULES_PER_TOKEN, nested_parse};
use hygge_name::{Name, Symbol, name};
use hygge_store::Visibility;
use hygge_syntax::{Atom, Syntax, kind};

impl Parser<'_> {
    #[inline]
    pub(super) fn run(&mut self, code: &Code) -> bool {
        self.admits(code) && self.execute(code)
    }

    /// Whether `code` is worth running here. The second run must see how each part fails.
    #[inline(always)]
    pub(super) fn admits(&mut self, code: &Code) -> bool {
        code.admits == Starts::ALL || code.admits.overlaps(self.peek().starts) || self.is_diagnosing
    }

    pub(super) fn execute(&mut self, mut code: &Code) -> bool {
        use Operation::*;
        let height = self.stack.len();
        loop {
            return match &code.operation {
                Inline(inner) => {
                    code = inner;
                    continue;
                }
                Antiquotable { body, .. } if !self.is_at_dollar() => {
                    code = body;
                    continue;
                }
                Antiquotable { label, antiquotation, anonymous, body } => {
                    self.antiquotation_or(*label, *antiquotation, *anonymous, body)
                }
                Sequence(parts) => self.sequence(parts),
                Token { spellings, is_word } => self.token(spellings, *is_word),
                Category(name, precedence) => self.category(*name, *precedence),
                Named(name, Some(inner)) => self.named(*name, inner),
                Named(name, None) => self.fail(Expected::Category(*name)),
                Node(kind, body) => {
                    let succeeded =
                        if let Sequence(parts) = &body.operation { self.sequence(parts) } else { self.execute(body) };
                    self.finish(succeeded, *kind, height)
                }
                Or(alternatives) => self.first_of(alternatives),
                Optional(inner) => {
                    let start = self.mark();
                    let succeeded =
                        self.spliceable(inner, name!("optional"), "?") || self.give_up_unless_consumed(start);
                    self.finish(succeeded, name!("null"), height)
                }
                Many { item, at_least_one } => {
                    let succeeded = self.repeat(item, *at_least_one);
                    self.finish(succeeded, name!("null"), height)
                }
                Separated(list) => {
                    let succeeded = self.repeat_separated(list);
                    self.finish(succeeded, name!("null"), height)
                }
                Primitive(primitive) => self.primitive(*primitive),
                Wrapped(combinator, inner) => self.combinator(*combinator, inner),
            };
        }
    }

    #[inline(never)]
    fn antiquotation_or(&mut self, label: Symbol, kind: Name, anonymous: bool, body: &Code) -> bool {
        self.longer_of(|parser| parser.antiquotation(label, kind, anonymous), |parser| parser.execute(body))
    }

    #[inline(never)]
    fn named(&mut self, name: Name, code: &Code) -> bool {
        self.guarded(name, |parser| parser.execute(code))
    }

    /// The commonest parts are done in place.
    #[inline(always)]
    fn sequence(&mut self, parts: &[Code]) -> bool {
        for part in parts {
            let succeeded = match &part.operation {
                Operation::Token { spellings, is_word } => self.token(spellings, *is_word),
                Operation::Category(name, precedence) => self.category(*name, *precedence),
                Operation::Optional(inner) if !self.admits(inner) => {
                    self.push(Syntax::empty);
                    true
                }
                _ => self.run(part),
            };
            if !succeeded {
                return false;
            }
        }
        true
    }

    /// Runs the rule or category `name`, which may recurse. Once a limit is reached, all of them fail at once.
    #[inline]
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

    #[inline(never)]
    fn first_of(&mut self, alternatives: &[Code]) -> bool {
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

    #[inline(never)]
    fn repeat(&mut self, item: &Code, at_least_one: bool) -> bool {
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

    #[inline(never)]
    fn repeat_separated(&mut self, list: &Separated) -> bool {
        let Separated { item, separator, suffixes, at_least_one, allow_trailing } = list;
        let mut may_end = !at_least_one;
        loop {
            let before = self.mark();
            if !self.spliceable(item, name!("sepBy"), suffixes) {
                return may_end && self.give_up_unless_consumed(before);
            }
            let after_item = self.mark();
            if !self.run(separator) || self.cursor.offset == before.0.offset {
                self.rewind(after_item);
                return true;
            }
            may_end = *allow_trailing;
        }
    }

    #[inline(never)]
    fn combinator(&mut self, combinator: Combinator, inner: &Code) -> bool {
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
                let failure = self.is_diagnosing.then(|| std::mem::take(&mut self.failure));
                let found = self.run(inner);
                if let Some(failure) = failure {
                    self.failure = failure;
                }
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

    fn interpolated_string(&mut self, hole: &Code) -> bool {
        let (height, kind) = (self.stack.len(), name!("interpolatedStrKind"));
        if self.is_at_dollar() {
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
        self.finish(succeeded, kind, height)
    }

    fn candidates(&self, name: Name) -> Vec<Name> {
        let mut candidates = self.surroundings.candidates(name);
        candidates.extend(self.opened.iter().map(|space| space.append(name)));
        candidates
    }

    fn with_open(&mut self, inner: &Code) -> bool {
        let latest = self.stack.iter().rev().find(|tree| matches!(tree, Syntax::Node(_)));
        let opening = latest.map(|tree| if tree.is(kind!("Command.open")) { tree.last() } else { tree });
        let names = opening.filter(|o| o.is(kind!("Command.openSimple")) || o.is(kind!("Command.openScoped")));
        let Some(names) = names.map(|opening| opening.last().clone()) else { return self.run(inner) };
        let (active, opened) = (self.active.clone(), self.opened.len());
        for name in names.children() {
            for namespace in self.candidates(name.id().erase_scopes()) {
                self.active.activate(Visibility::Scoped(namespace));
                // Each one is a prefix for the next name, so keeping all would double them.
                if self.surroundings.is_namespace(namespace) && !self.opened.contains(&namespace) {
                    self.opened.push(namespace);
                }
            }
        }
        let unused = self.openings.len() as u32 + 1;
        let opening = *self.openings.entry((self.cursor.offset, self.context.opening)).or_insert(unused);
        self.tokens.fill(Scanned::NONE);
        let succeeded = self.with_context(Context { opening, ..self.context }, |parser| parser.run(inner));
        self.active = active;
        self.tokens.fill(Scanned::NONE);
        self.opened.truncate(opened);
        succeeded
    }

    pub(super) fn named_by_ident(&mut self) -> bool {
        let name = self.stack.iter().rev().nth(1).map(Syntax::id).unwrap_or_default();
        match self.grammar.describe(name, || self.candidates(name)) {
            Some(description) => self.run(&Code::of(&description, self.grammar)),
            None => self.fail_because(self.cursor.offset, format_args!("unknown parser category or parser `{name}`")),
        }
    }
}

#[cold]
fn left_recursion(name: Name) -> String {
    format!(
        "maximum recursion depth has been reached\n\
         The syntax of `{name}` is left-recursive: it comes back to itself without reading a token."
    )
}
