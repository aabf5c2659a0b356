//! The rules of a category, by what they can start with.

use super::code::Starts;
use super::{Grammar, Rule};
use crate::{Combinator, Description, Primitive};
use hygge_limits::with_stack;
use hygge_name::{Map, Symbol};
use hygge_store::List;
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// Newest first.
pub(crate) type Rules = List<Rc<Rule>>;

#[derive(Clone, Default)]
pub(crate) struct RuleIndex {
    by_token: Map<Symbol, Rules>,
    /// The keys of `by_token`, and those of them that are not reserved.
    tokens: Starts,
    pub words: Starts,
    /// The highest precedence of the rules that are not in `by_token`, and of those that need no space first.
    open_precedence: Option<u32>,
    adjacent_precedence: Option<u32>,
    pub idents: Rules,
    pub literals: Rules,
    /// Those whose start is unknown, which are always tried.
    pub always: Rules,
    /// At an antiquotation, a rule that starts with a token can only be the whole of `$x:label`.
    pub by_label: Map<Symbol, Rules>,
    /// The others can also start with an antiquotation for one of their parts.
    pub with_antiquotations: Rules,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Start {
    Token(Symbol),
    Word(Symbol),
    Ident,
    Literal,
    Anything,
}

impl RuleIndex {
    /// `spelling` is that of `token`.
    #[inline]
    pub fn starting_with(&self, token: Symbol, spelling: Starts) -> Option<&Rules> {
        self.tokens.overlaps(spelling).then(|| self.by_token.get(token))?
    }

    /// Whether a rule of at least precedence `least` may start with something other than a token of its own.
    #[inline]
    pub fn is_open(&self, least: u32, is_after_space: bool) -> bool {
        Some(least) <= if is_after_space { self.open_precedence } else { self.adjacent_precedence }
    }

    pub(super) fn add(&mut self, rule: &Rc<Rule>, grammar: &Grammar) {
        let mut starts = Collector { grammar, found: Vec::new(), empty: FxHashSet::default() };
        if starts.collect(&rule.description) || starts.found.contains(&Start::Anything) {
            starts.found = vec![Start::Anything];
        }
        let enlist = |rules: &mut Rules| {
            if rules.first().is_none_or(|newest| !Rc::ptr_eq(newest, rule)) {
                rules.push(rule.clone());
            }
        };
        for start in starts.found {
            match start {
                Start::Token(_) => {}
                Start::Word(word) => self.words = self.words | Starts::spelt(word.as_str()),
                _ => {
                    let precedence = rule.placement.map(|own| own.precedence);
                    self.open_precedence = self.open_precedence.max(precedence);
                    if !starts_with_space(&rule.description, grammar) {
                        self.adjacent_precedence = self.adjacent_precedence.max(precedence);
                    }
                }
            }
            match start {
                Start::Token(token) | Start::Word(token) => {
                    self.tokens = self.tokens | Starts::spelt(token.as_str());
                    self.by_token.update(token, enlist);
                }
                Start::Ident => enlist(&mut self.idents),
                Start::Literal => enlist(&mut self.literals),
                Start::Anything => enlist(&mut self.always),
            }
        }
        match &rule.description {
            Description::Antiquotable { label, body, .. } if starts_with_token(body) => {
                self.by_label.update(*label, enlist);
            }
            description if starts_with_token(description) => {}
            _ => enlist(&mut self.with_antiquotations),
        }
    }
}

fn starts_with_token(description: &Description) -> bool {
    match description {
        Description::Token(token) | Description::Word(token) => !token.text.as_str().starts_with('$'),
        Description::Sequence(parts) => parts.first().is_some_and(starts_with_token),
        Description::Node(_, body) => starts_with_token(body),
        _ => false,
    }
}

fn starts_with_space<'a>(mut description: &'a Description, grammar: &'a Grammar) -> bool {
    loop {
        description = match description {
            Description::Sequence(parts) if !parts.is_empty() => &parts[0],
            Description::Many { item, at_least_one: true } => item,
            Description::Named(name) if let Some(rule) = grammar.rule(*name) => &rule.description,
            other => return matches!(other, Description::Primitive(Primitive::Whitespace)),
        };
    }
}

struct Collector<'a> {
    grammar: &'a Grammar,
    found: Vec<Start>,
    /// The named parsers that may consume nothing. What they start with has been found already.
    empty: FxHashSet<hygge_name::Name>,
}

impl Collector<'_> {
    /// Adds what `description` can start with, and tells whether it may consume nothing.
    fn collect(&mut self, description: &Description) -> bool {
        use Description::*;
        let start = match description {
            Token(token) => Start::Token(token.text),
            Word(token) => Start::Word(token.text),
            Unicode(token, ascii) => {
                self.found.push(Start::Token(*ascii));
                Start::Token(token.text)
            }
            Sequence(parts) => return parts.iter().all(|part| self.collect(part)),
            Or(parts) => return parts.iter().fold(false, |empty, part| self.collect(part) | empty),
            Optional(inner) => return self.collect(inner) | true,
            Many { item, at_least_one } | Separated { item, at_least_one, .. } => {
                return self.collect(item) | !at_least_one;
            }
            Wrapped(Combinator::Lookahead | Combinator::NotFollowedBy, _) => return true,
            Wrapped(Combinator::InterpolatedString, _) | Category(..) => Start::Anything,
            Node(_, inner) | Wrapped(_, inner) | Antiquotable { body: inner, .. } => return self.collect(inner),
            Named(name) if self.empty.contains(name) => return true,
            Named(name) => match self.grammar.rule(*name) {
                Some(rule) => return with_stack(|| self.collect(&rule.description)) && self.empty.insert(*name),
                None => Start::Anything,
            },
            Primitive(self::Primitive::Ident) => Start::Ident,
            Primitive(primitive) if primitive.reads_raw_text() => Start::Anything,
            Primitive(primitive) if primitive.token_kind().is_some() => Start::Literal,
            Primitive(_) => return true,
        };
        self.found.push(start);
        false
    }
}
