//! The parser: an interpreter of descriptions.
//!
//! Parsers push trees on a stack and return whether they succeeded. As in Lean, a parser that
//! fails *after consuming input* commits: `<|>`, `?` and `*` then fail too, unless `atomic` rewinds.
//! Only a category tries all of its rules, and it remembers each outcome, so that backtracking is
//! never exponential.
//!
//! Nearly all text parses, so the first run keeps no account of failures. Only if it fails does a
//! second one note what was expected, and leave a partial tree with [`Syntax::Missing`].

mod antiquotation;
mod category;
mod command;
mod interpret;
mod token;

pub use command::{ParseError, ParsedCommand};

use crate::grammar::{Category, Grammar};
use hygge_name::{Name, Symbol};
use hygge_store::Active;
use hygge_syntax::{Syntax, Vacancy};
use rustc_hash::FxHashMap;

/// What the parser must know about namespaces, for `open … in` and `` `(name| …) ``.
pub trait Surroundings {
    /// The full names that `name` may abbreviate here, best first.
    fn candidates(&self, name: Name) -> Vec<Name>;

    fn is_namespace(&self, _full_name: Name) -> bool {
        false
    }
}

/// The root namespace, with nothing open.
pub struct NoSurroundings;

impl Surroundings for NoSurroundings {
    fn candidates(&self, name: Name) -> Vec<Name> {
        vec![name]
    }
}

/// The settings that a parser passes down to its parts.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
struct Context {
    /// The offset that column checks compare with.
    anchor: Option<u32>,
    forbid_do: bool,
    /// Distinguishes the stretches in which different namespaces are open.
    opening: u32,
}

/// A place between tokens.
#[derive(Clone, Copy, PartialEq, Eq, Default)]
struct Cursor {
    /// The start of the next token.
    offset: usize,
    /// The end of the token before.
    previous_end: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Expected {
    Token(Symbol),
    Category(Name),
    Phrase(&'static str),
}

/// The failure that got furthest into the text.
#[derive(Default)]
struct Failure {
    offset: usize,
    expected: Vec<Expected>,
    /// Replaces the list of what was expected.
    explanation: Option<String>,
}

/// Parses one text with one grammar.
pub struct Parser<'a> {
    text: &'a str,
    grammar: &'a Grammar,
    surroundings: &'a dyn Surroundings,
    active: Active,
    /// Namespaces opened by the `open … in`s around the cursor.
    opened: Vec<Name>,
    /// Numbers the stretches of [`Context::opening`] by where each starts and the one around it.
    openings: FxHashMap<(usize, u32), u32>,
    cursor: Cursor,
    context: Context,
    /// The least precedence that the innermost category call accepts.
    least: u32,
    stack: Vec<Syntax>,
    failure: Failure,
    /// The limit that has ended this parse: where it was reached, and its message.
    limit: Option<(usize, String)>,
    /// The offset of the innermost rule that is running, and how many of those around it start there too.
    entered: (usize, u32),
    /// Whether this is the second run.
    is_diagnosing: bool,
    /// Recent tokens, each in the slot that its offset picks, so that backtracking seldom scans again.
    tokens: [token::Scanned; token::SLOTS],
    /// Recently measured `(offset, column)` pairs: of the cursor, and of the anchor.
    columns: [(usize, usize); 2],
    memory: category::Memory,
    /// The last one that was called.
    category: Option<(Name, &'a Category)>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, grammar: &'a Grammar, active: Active, surroundings: &'a dyn Surroundings) -> Self {
        Self {
            text,
            grammar,
            surroundings,
            active,
            opened: Vec::new(),
            openings: FxHashMap::default(),
            cursor: Cursor::default(),
            context: Context::default(),
            least: 0,
            stack: Vec::with_capacity(64),
            failure: Failure::default(),
            limit: None,
            entered: (0, 0),
            is_diagnosing: false,
            tokens: [token::Scanned::NONE; token::SLOTS],
            columns: [(0, 0); 2],
            memory: category::Memory::default(),
            category: None,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.cursor.offset..]
    }

    #[inline]
    fn is_at_dollar(&self) -> bool {
        self.text.as_bytes().get(self.cursor.offset) == Some(&b'$')
    }

    #[inline]
    fn mark(&self) -> (Cursor, usize) {
        (self.cursor, self.stack.len())
    }

    #[inline(always)]
    fn rewind(&mut self, (cursor, height): (Cursor, usize)) {
        self.cursor = cursor;
        if self.stack.len() > height {
            self.stack.truncate(height);
        }
    }

    /// Replaces the trees above `height` by one node that holds them.
    #[inline(never)]
    fn reduce(&mut self, kind: Name, height: usize) {
        Syntax::reduce(kind, &mut self.stack, height);
    }

    #[inline(always)]
    fn push(&mut self, tree: impl FnOnce() -> Syntax) {
        Vacancy::on_top(&mut self.stack).fill(tree());
    }

    /// Like [`Self::reduce`], after a parser that may have failed. Returns `succeeded`.
    #[inline]
    fn finish(&mut self, succeeded: bool, kind: Name, height: usize) -> bool {
        if succeeded || self.is_diagnosing {
            self.reduce(kind, height);
        }
        succeeded
    }

    /// The record for a failure at `offset`, unless another got further.
    #[cold]
    fn failure_at(&mut self, offset: usize) -> Option<&mut Failure> {
        if offset > self.failure.offset {
            self.failure.offset = offset;
            self.failure.expected.clear();
            self.failure.explanation = None;
        }
        (offset == self.failure.offset).then_some(&mut self.failure)
    }

    /// Notes that `expected` is not at the cursor. Returns `false`, for the caller to return.
    #[inline]
    fn fail(&mut self, expected: Expected) -> bool {
        self.note_failure(self.cursor.offset, |failure| failure.expected.push(expected))
    }

    fn fail_because(&mut self, offset: usize, explanation: impl std::fmt::Display) -> bool {
        self.note_failure(offset, |failure| failure.explanation = Some(explanation.to_string()))
    }

    #[inline]
    fn note_failure(&mut self, offset: usize, note: impl FnOnce(&mut Failure)) -> bool {
        if self.is_diagnosing {
            self.failure_at(offset).map(note);
            self.stack.push(Syntax::Missing);
        }
        false
    }

    fn with_context(&mut self, context: Context, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let outer = std::mem::replace(&mut self.context, context);
        let succeeded = parse(self);
        self.context = outer;
        succeeded
    }
}
