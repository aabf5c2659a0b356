//! Parsing a category: Pratt's algorithm with longest match.
//!
//! A *leading* rule starts a tree and *trailing* rules then extend it, for as long as their
//! precedences allow. Of the rules that can start with the next token, the one that reads furthest
//! wins, then the one of higher priority; rules that are still tied yield a `choice` node.

use super::token::Lexeme;
use super::{Context, Cursor, Expected, Parser};
use crate::grammar::{Category, RuleIndex, Start};
use crate::{IdentBehavior, Rule, precedence};
use hygge_name::{Component, Name, name};
use hygge_syntax::Syntax;

/// A category, the least precedence, an offset and a context.
pub(super) type Call = (Name, u32, u32, Context);

#[derive(Clone)]
pub(super) struct Outcome {
    tree: Syntax,
    end: Cursor,
    succeeded: bool,
}

struct Match {
    outcome: Outcome,
    precedence: u32,
}

impl<'a> Parser<'a> {
    pub(super) fn category(&mut self, name: Name, precedence: u32) -> bool {
        let call = (name, precedence, self.cursor.offset as u32, self.context);
        if let Some(Outcome { tree, end, succeeded }) = self.outcomes.get(&call).cloned() {
            self.cursor = end;
            self.stack.push(tree);
            return succeeded;
        }
        let Some(category) = self.grammar.category(name) else { return self.fail(Expected::Category(name)) };
        let start = self.cursor;
        let known = if self.failure.offset == start.offset { self.failure.expected.len() } else { 0 };
        let outer = std::mem::replace(&mut self.least, precedence);
        let succeeded = self.guarded(name, |parser| parser.pratt(category, precedence));
        self.least = outer;
        if !succeeded && self.cursor == start {
            // One word says more than the first tokens of a hundred rules.
            if let Some(failure) = self.failure_at(start.offset) {
                failure.expected.truncate(known);
                failure.expected.push(Expected::Category(name));
            }
            // An antiquotation may have read far before it gave all of that back.
            if !self.rest().starts_with('$') {
                return false;
            }
        }
        let tree = self.stack.last().cloned().unwrap_or_default();
        self.outcomes.insert(call, Outcome { tree, end: self.cursor, succeeded });
        succeeded
    }

    /// Pushes exactly one tree.
    fn pratt(&mut self, category: &'a Category, least: u32) -> bool {
        let start = self.mark();
        let mut left_precedence = precedence::MAX;
        if !(self.rest().starts_with('$') && self.antiquotation(category.label, category.antiquotation, true)) {
            self.rewind(start);
            let Some(found) = self.longest_match(&category.leading, category.behavior, least, None) else {
                self.stack.push(Syntax::Missing);
                return false;
            };
            (self.cursor, left_precedence) = (found.outcome.end, found.precedence);
            self.stack.push(found.outcome.tree);
            if !found.outcome.succeeded {
                return false;
            }
        }
        loop {
            let before = self.cursor;
            let found = self.longest_match(&category.trailing, IdentBehavior::Default, least, Some(left_precedence));
            let Some(found) = found.filter(|found| found.outcome.end.offset > before.offset) else { return true };
            self.rewind((found.outcome.end, start.1));
            self.stack.push(found.outcome.tree);
            left_precedence = found.precedence;
            if !found.outcome.succeeded {
                return false;
            }
        }
    }

    /// The keys under which the rules that may start at the cursor are listed.
    pub(super) fn starts(&mut self, index: &RuleIndex, behavior: IdentBehavior) -> [Option<Start>; 3] {
        let anything = Some(Start::Anything);
        match self.peek().lexeme {
            Lexeme::Token(_) if self.rest().starts_with('$') => [Some(Start::Antiquotation), None, None],
            Lexeme::Token(token) => [Some(Start::Token(token)), anything, None],
            Lexeme::Literal(kind) => [Some(Start::Kind(kind)), anything, None],
            Lexeme::Ident(name) => {
                let word = match name.last() {
                    Some(Component::Text(text)) if name.is_atomic() => Some(Start::Token(text)),
                    _ => Some(Start::Token(hygge_name::Symbol::new(&name.unescaped()))),
                };
                let word = word.filter(|word| index.contains_key(word));
                let as_ident = word.is_none() || behavior != IdentBehavior::Symbol;
                [word, as_ident.then_some(Start::Kind(name!("ident"))), anything]
            }
            Lexeme::Invalid(_) | Lexeme::End => [anything, None, None],
        }
    }

    /// The best of the rules at the cursor, which is left where it was. With `left`, the precedence
    /// of the tree on top of the stack, they are trailing rules.
    fn longest_match(
        &mut self,
        index: &'a RuleIndex,
        behavior: IdentBehavior,
        least: u32,
        left: Option<u32>,
    ) -> Option<Match> {
        let start = self.mark();
        let mut best: Option<((usize, bool, u32), Match)> = None;
        let mut tied: Vec<Syntax> = Vec::new();
        let mut tried: Vec<&Rule> = Vec::new();
        let starts = self.starts(index, behavior);
        let is_word = starts[2].is_some() && starts[0].is_some();
        for rule in starts.iter().flatten().filter_map(|start| index.get(start)).flat_map(|rules| rules.iter()) {
            let Some(placement) = rule.placement else { continue };
            let fits =
                placement.precedence >= least && placement.left_precedence <= left && self.active.sees(rule.visibility);
            // A last resort for unknown words must not hide the syntax error after a known one.
            let is_last_resort = is_word && placement.priority == precedence::LAST_RESORT_PRIORITY;
            if !fits || is_last_resort || tried.iter().any(|other| std::ptr::eq(*other, &**rule)) {
                continue;
            }
            tried.extend(is_word.then_some(&**rule));
            let succeeded = self.run_rule(rule, left.is_some(), start);
            let score = (self.cursor.offset, succeeded, placement.priority);
            let outcome = Outcome { tree: self.stack.pop().unwrap_or_default(), end: self.cursor, succeeded };
            self.rewind(start);
            match &mut best {
                _ if !succeeded && outcome.end == start.0 => {}
                Some((record, _)) if score < *record => {}
                Some((record, found)) if score == *record => {
                    found.precedence = found.precedence.min(placement.precedence);
                    tied.extend(succeeded.then_some(outcome.tree));
                }
                _ => {
                    tied.clear();
                    best = Some((score, Match { outcome, precedence: placement.precedence }));
                }
            }
        }
        let (_, mut found) = best?;
        if !tied.is_empty() {
            tied.insert(0, found.outcome.tree);
            found.outcome.tree = Syntax::node(name!("choice"), tied);
        }
        Some(found)
    }

    fn run_rule(&mut self, rule: &Rule, is_trailing: bool, start: (Cursor, usize)) -> bool {
        if is_trailing {
            self.stack.push(self.stack.last().cloned().unwrap_or_default());
        }
        let succeeded = self.run(&rule.description);
        if !succeeded && self.cursor == start.0 {
            self.stack.push(Syntax::Missing);
        } else if is_trailing {
            self.reduce(rule.kind, start.1);
        } else if self.stack.len() != start.1 + 1 {
            self.reduce(name!("null"), start.1);
        }
        succeeded
    }
}
