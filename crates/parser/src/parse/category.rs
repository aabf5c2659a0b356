//! Parsing a category: Pratt's algorithm with longest match.
//!
//! A *leading* rule starts a tree and *trailing* rules then extend it, for as long as their
//! precedences allow. Of the rules that can start with the next token, the one that reads furthest
//! wins, then the one of higher priority; rules that are still tied yield a `choice` node.

use super::token::{Lexeme, Scanned};
use super::{Context, Cursor, Expected, Parser};
use crate::grammar::code::Starts;
use crate::grammar::{Category, RuleIndex, Rules};
use crate::{IdentBehavior, Placement, Rule, precedence};
use hygge_name::{Component, Name, Symbol, name};
use hygge_syntax::Syntax;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// A category, the least precedence, an offset and a context.
type Call = (Name, u32, u32, Context);

/// The tree, where it ends, and whether the call succeeded.
type Outcome = (Syntax, Cursor, bool);

/// A call that made no more calls than this, not counting remembered ones' own, is cheap to do again.
const MOST_REPEATED_CALLS: u64 = 24;

/// The outcomes of the costly category calls.
#[derive(Default)]
pub(super) struct Memory {
    outcomes: FxHashMap<Call, Outcome>,
    /// Most are never asked for, so they are only indexed once the parser has gone back.
    recent: Vec<(Call, Outcome)>,
    /// No outcome starts at this offset or later.
    horizon: usize,
    calls: u64,
}

impl Memory {
    #[inline(never)]
    fn recall(&mut self, call: Call) -> Option<&Outcome> {
        self.outcomes.extend(self.recent.drain(..));
        self.outcomes.get(&call)
    }
}

/// Where the best rule got to.
#[derive(Clone, Copy)]
struct Match {
    end: Cursor,
    succeeded: bool,
    priority: u32,
    precedence: u32,
}

impl Match {
    fn score(&self) -> (usize, bool, u32) {
        (self.end.offset, self.succeeded, self.priority)
    }
}

impl<'a> Parser<'a> {
    pub(super) fn category(&mut self, name: Name, precedence: u32) -> bool {
        let (start, calls) = (self.cursor, self.memory.calls + 1);
        let call = |parser: &Self| (name, precedence, start.offset as u32, parser.context);
        self.memory.calls = calls;
        if start.offset < self.memory.horizon
            && let Some((tree, end, succeeded)) = self.memory.recall(call(self))
        {
            self.cursor = *end;
            self.stack.push(tree.clone());
            return *succeeded;
        }
        if self.category.is_none_or(|(last, _)| last != name) {
            self.category = self.grammar.category(name).map(|category| (name, category));
        }
        let Some((_, category)) = self.category else { return self.fail(Expected::Category(name)) };
        let known = if self.failure.offset == start.offset { self.failure.expected.len() } else { 0 };
        let outer = std::mem::replace(&mut self.least, precedence);
        let succeeded = self.guarded(name, |parser| parser.pratt(category, precedence));
        self.least = outer;
        if !succeeded && self.cursor == start && self.is_diagnosing {
            // One word says more than the first tokens of a hundred rules.
            if let Some(failure) = self.failure_at(start.offset) {
                failure.expected.truncate(known);
                failure.expected.push(Expected::Category(name));
            }
            // An antiquotation may have read far before it gave all of that back.
            if !self.is_at_dollar() {
                return false;
            }
        }
        if self.memory.calls > calls + MOST_REPEATED_CALLS {
            let tree = self.stack.last().cloned().unwrap_or_default();
            self.memory.recent.push((call(self), (tree, self.cursor, succeeded)));
            self.memory.calls = calls;
            self.memory.horizon = self.memory.horizon.max(start.offset + 1);
        }
        succeeded
    }

    /// Pushes exactly one tree.
    #[inline]
    fn pratt(&mut self, category: &'a Category, least: u32) -> bool {
        let start = self.mark();
        let mut left_precedence = precedence::MAX;
        if !(self.is_at_dollar() && self.antiquotation(category.label, category.antiquotation, true)) {
            self.rewind(start);
            let found = match self.lone_rule(&category.leading) {
                Some(rule) => self.sole_match(rule, least),
                None => self.longest_match(&category.leading, category.behavior, least, None),
            };
            let Some(found) = found else {
                self.stack.push(Syntax::Missing);
                return false;
            };
            (self.cursor, left_precedence) = (found.end, found.precedence);
            if !found.succeeded {
                return false;
            }
        }
        loop {
            if !self.may_continue(&category.trailing, least) {
                return true;
            }
            let before = self.mark();
            let found = self.longest_match(&category.trailing, IdentBehavior::Default, least, Some(left_precedence));
            let Some(found) = found.filter(|found| found.end.offset > before.0.offset) else {
                self.rewind(before);
                return true;
            };
            self.stack.swap_remove(start.1);
            (self.cursor, left_precedence) = (found.end, found.precedence);
            if !found.succeeded {
                return false;
            }
        }
    }

    /// False only if it is plain that no trailing rule starts at the cursor.
    #[inline(always)]
    fn may_continue(&mut self, index: &RuleIndex, least: u32) -> bool {
        // The second run must see a rule fail for want of a space.
        let is_after_space = self.cursor.previous_end < self.cursor.offset || self.is_diagnosing;
        let Scanned { lexeme, starts, .. } = *self.peek();
        index.is_open(least, is_after_space)
            || match lexeme {
                Lexeme::Token(token) => starts == Starts::ALL || index.starting_with(token, starts).is_some(),
                _ => index.words.overlaps(starts),
            }
    }

    /// The rule that may start at the cursor, if it is plain that there is just one.
    #[inline(always)]
    fn lone_rule(&mut self, index: &'a RuleIndex) -> Option<&'a Rule> {
        let Scanned { lexeme, starts, .. } = *self.peek();
        let rules = match lexeme {
            Lexeme::Token(token) if starts != Starts::ALL => index.starting_with(token, starts)?,
            Lexeme::Ident(_) if !index.words.overlaps(starts) => &index.idents,
            _ => return None,
        };
        let mut rules = rules.iter();
        rules.next().filter(|_| rules.next().is_none() && index.always.is_empty()).map(|rule| &**rule)
    }

    /// What [`Self::longest_match`] comes to with one leading rule, but for where it leaves the cursor.
    #[inline(always)]
    fn sole_match(&mut self, rule: &Rule, least: u32) -> Option<Match> {
        let Placement { precedence, priority, .. } = rule.placement?;
        if precedence < least || !self.active.sees(rule.visibility) {
            return None;
        }
        let start = self.mark();
        let succeeded = self.run_rule(rule, None);
        if !succeeded && self.cursor == start.0 {
            self.rewind(start);
            return None;
        }
        Some(Match { end: self.cursor, succeeded, priority, precedence })
    }

    /// The lists of the rules that may start at the cursor, and whether that is at one of their words.
    #[inline]
    fn candidate_rules(&mut self, index: &'a RuleIndex, behavior: IdentBehavior) -> ([Option<&'a Rules>; 3], bool) {
        let (Scanned { lexeme, starts, .. }, always) = (*self.peek(), Some(&index.always));
        let lists = match lexeme {
            Lexeme::Token(_) if self.is_at_dollar() => {
                let label = if index.by_label.is_empty() { None } else { self.peek_label() };
                [label.and_then(|label| index.by_label.get(label)), Some(&index.with_antiquotations), None]
            }
            Lexeme::Token(token) => [index.starting_with(token, starts), always, None],
            Lexeme::Literal(_) => [Some(&index.literals), always, None],
            Lexeme::Ident(_) if !index.words.overlaps(starts) => [Some(&index.idents), always, None],
            Lexeme::Ident(name) => {
                let word = match name.last() {
                    Some(Component::Text(text)) if name.is_atomic() => text,
                    _ => Symbol::new(&self.rest()[..self.peek().length]),
                };
                let as_word = index.starting_with(word, starts);
                let as_ident = as_word.is_none() || behavior != IdentBehavior::Symbol;
                return ([as_word, as_ident.then_some(&index.idents), always], as_word.is_some());
            }
            Lexeme::Invalid | Lexeme::End => [always, None, None],
        };
        (lists, false)
    }

    /// Pushes the tree of the best rule at the cursor, which is left where it was. With `left`, the
    /// precedence of the tree on top of the stack, they are trailing rules.
    fn longest_match(
        &mut self,
        index: &'a RuleIndex,
        behavior: IdentBehavior,
        least: u32,
        left: Option<u32>,
    ) -> Option<Match> {
        let (start, height) = self.mark();
        let (mut best, mut tried) = (None::<Match>, SmallVec::<[&Rule; 4]>::new());
        let mut ruled_out: &[Name] = &[];
        let (lists, is_word) = self.candidate_rules(index, behavior);
        for list in lists.iter().flatten() {
            for rule in list.iter() {
                let Some(placement) = &rule.placement else { continue };
                if placement.precedence < least
                    || placement.left_precedence > left
                    || !self.active.sees(rule.visibility)
                {
                    continue;
                }
                if ruled_out.contains(&rule.kind) {
                    continue;
                }
                if is_word {
                    // A last resort for unknown words must not hide the syntax error after a known one.
                    let is_last_resort = placement.priority == precedence::LAST_RESORT_PRIORITY;
                    if is_last_resort || tried.iter().any(|other| std::ptr::eq(*other, &**rule)) {
                        continue;
                    }
                    tried.push(rule);
                }
                let own = self.stack.len();
                let succeeded = self.run_rule(rule, left.map(|_| height - 1));
                if succeeded && !rule.rules_out.is_empty() {
                    ruled_out = &rule.rules_out;
                }
                let end = std::mem::replace(&mut self.cursor, start);
                let found = Match { end, succeeded, priority: placement.priority, precedence: placement.precedence };
                match &mut best {
                    _ if !succeeded && end == start => self.rewind((start, own)),
                    None => best = Some(found),
                    Some(record) if found.score() > record.score() => {
                        self.stack.swap(height, own);
                        self.stack.truncate(height + 1);
                        *record = found;
                    }
                    Some(record) => {
                        let is_tied = found.score() == record.score();
                        record.precedence = record.precedence.min(if is_tied { found.precedence } else { u32::MAX });
                        self.rewind((start, own + usize::from(is_tied && succeeded)));
                    }
                }
            }
        }
        if self.stack.len() > height + 1 {
            self.reduce(name!("choice"), height);
        }
        best
    }

    /// Pushes one tree, unless it fails without consuming. A trailing rule continues the tree at `left`.
    #[inline(always)]
    fn run_rule(&mut self, rule: &Rule, left: Option<usize>) -> bool {
        let (code, (start, height)) = (rule.code(self.grammar), self.mark());
        if !self.admits(code) {
            return false;
        }
        if let Some(left) = left {
            self.stack.push(self.stack[left].clone());
        }
        let succeeded = self.execute(code);
        if !succeeded && self.cursor == start {
            return false;
        }
        if !succeeded && !self.is_diagnosing {
            self.stack.truncate(height);
            self.stack.push(Syntax::Missing);
        } else if left.is_some() {
            self.reduce(rule.kind, height);
        } else if self.stack.len() != height + 1 {
            self.reduce(name!("null"), height);
        }
        succeeded
    }
}
