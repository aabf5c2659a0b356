//! The one quotation engine.
//!
//! A quotation is compiled once: to a [`Template`] where it builds syntax, or to a [`Pattern`] where
//! it takes syntax apart. Both describe their antiquotations as [`Hole`]s and exchange their
//! contents as [`Captured`] values. Direct rules, Lean programs and Rust code all use these.

mod pattern;
mod rust;
mod template;
mod typing;

pub use pattern::Pattern;
pub use rust::RustQuotation;
pub use template::Template;
pub(crate) use typing::coerce;

use crate::{MacroError, Result};
use hygge_name::{MacroScope, Name, Symbol, name};
use hygge_syntax::{Span, Syntax, kind};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// The readings of a choice share subtrees, so even a short quotation can take long to compile.
const STEPS_PER_COMPILED_NODE: u64 = 8;

/// The effects of running a template: the scope that its identifiers get, and the place it is blamed on.
#[derive(Clone, Copy)]
pub struct Quoter {
    pub scope: MacroScope,
    pub span: Option<Span>,
}

/// The outcome of work that only a limit can stop.
pub(crate) type Metered<T> = std::result::Result<T, hygge_limits::Exceeded>;

/// What an antiquotation stands for: one tree, or under a splice a list. An option is a short list.
#[derive(Clone, Debug)]
pub enum Captured {
    One(Syntax),
    Many(Vec<Captured>),
    /// The children of a list, or every other one if it has separators. A macro that recurses on
    /// the rest of its arguments passes them on like this, without looking at them.
    Elements {
        list: Syntax,
        is_separated: bool,
    },
}

impl Captured {
    /// What it holds, if it is a list.
    pub fn items(&self) -> Cow<'_, [Self]> {
        match self {
            Self::One(_) => Cow::Borrowed(&[]),
            Self::Many(items) => Cow::Borrowed(items),
            Self::Elements { list, is_separated } => {
                list.children().iter().step_by(1 + usize::from(*is_separated)).map(Self::from).collect()
            }
        }
    }
}

/// One level of splicing.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Repetition {
    /// `$x?` or `$[…]?`: an `Option`.
    Optional,
    /// `$xs*` or any `$[…]*`: an `Array`.
    Array,
    /// `$xs,*`: a `TSepArray` with this separator.
    Separated(Symbol),
}

/// An antiquotation, with the type of what it stands for.
#[derive(Clone, Debug)]
pub struct Hole {
    /// An identifier, `_` or a term.
    pub content: Syntax,
    /// The kinds or categories that fit; none for plain `Syntax`.
    pub kinds: Vec<Name>,
    /// The splices around it, outermost first.
    pub shape: Vec<Repetition>,
}

/// What a quotation quotes, and the category or kind of that.
pub fn quoted(quotation: &Syntax) -> (&Syntax, Name) {
    let [_, content, _, dynamic_content] = quotation.parts();
    match quotation.kind() {
        k if k == kind!("Term.dynamicQuot") => (dynamic_content, content.id().erase_scopes()),
        k if k == kind!("Command.quot") => match content.children() {
            [only] if !only.is_splice() && !only.is_suffix_splice() => (only, name!("command")),
            _ => (content, name!("command")),
        },
        k if k == kind!("Term.quot") => (content, name!("term")),
        _ => (content, name!("tactic")),
    }
}

/// Whether `syntax` is a single-backtick quotation.
pub fn is_quotation(syntax: &Syntax) -> bool {
    syntax.is_quotation() || syntax.is(kind!("Tactic.quotSeq")) || syntax.is(kind!("Tactic.plainQuot"))
}

/// A splice of either form.
struct Splice<'a> {
    items: &'a [Syntax],
    repetition: Repetition,
    /// What goes between the rounds.
    separator: Option<Symbol>,
}

impl<'a> Splice<'a> {
    /// The splice that `syntax` is, unless it is escaped.
    fn of(syntax: &'a Syntax) -> Option<Self> {
        let [first, escapes, _, content] = syntax.parts();
        let items = if syntax.is_suffix_splice() && !is_escaped(first) {
            std::slice::from_ref(first)
        } else if syntax.is_splice() && !escapes.is_present() {
            content.children()
        } else {
            return None;
        };
        let parser = syntax.kind().parent();
        let written = syntax.last().atom_text().and_then(|suffix| suffix.strip_suffix('*'));
        let separator = written.filter(|_| parser == name!("sepBy")).map(Symbol::new);
        let repetition = match separator {
            _ if parser == name!("optional") => Repetition::Optional,
            Some(separator) if syntax.is_suffix_splice() => Repetition::Separated(separator),
            _ => Repetition::Array,
        };
        Some(Self { items, repetition, separator })
    }
}

fn is_escaped(antiquotation: &Syntax) -> bool {
    antiquotation.antiquotation_readings().first().is_some_and(|reading| reading.is_escaped)
}

/// Numbers the holes of one quotation.
#[derive(Default)]
struct Holes {
    found: Vec<Hole>,
    shape: Vec<Repetition>,
}

impl Holes {
    /// Adds the hole that `syntax` is, if it is an unescaped antiquotation.
    fn add(&mut self, syntax: &Syntax) -> Option<usize> {
        let (content, kinds) = if syntax.is_token_antiquotation() {
            let [_, _, _, escapes, content] = syntax.parts();
            (
                Some(hygge_syntax::antiquotation::antiquotation_content(content)).filter(|_| !escapes.is_present())?,
                Vec::new(),
            )
        } else {
            let readings = syntax.is_antiquotation().then(|| syntax.antiquotation_readings())?;
            let kinds = readings.iter().map(|reading| reading.kind).filter(|kind| !kind.is_anonymous()).collect();
            (readings.first().filter(|reading| !reading.is_escaped)?.content, kinds)
        };
        self.found.push(Hole { content: content.clone(), kinds, shape: self.shape.clone() });
        Some(self.found.len() - 1)
    }

    /// Compiles the items of a splice, and tells which holes they have.
    fn within<T>(
        &mut self,
        splice: &Splice,
        mut compile: impl FnMut(&mut Self, &Syntax) -> Result<T>,
    ) -> Result<(Vec<T>, Vec<usize>)> {
        let first = self.found.len();
        self.shape.push(splice.repetition);
        let items = splice.items.iter().map(|item| compile(self, item)).collect::<Result<_>>()?;
        self.shape.pop();
        Ok((items, (first..self.found.len()).collect()))
    }
}

fn misplaced_splice(splice: &Syntax) -> MacroError {
    MacroError::at(splice, "unexpected splice: it must stand inside a sequence of the quotation")
}

impl From<Syntax> for Captured {
    fn from(syntax: Syntax) -> Self {
        Self::One(syntax)
    }
}

impl From<&Syntax> for Captured {
    fn from(syntax: &Syntax) -> Self {
        Self::One(syntax.clone())
    }
}

impl<T: Into<Captured>> From<Vec<T>> for Captured {
    fn from(items: Vec<T>) -> Self {
        Self::Many(items.into_iter().map(T::into).collect())
    }
}

impl From<&[Syntax]> for Captured {
    fn from(items: &[Syntax]) -> Self {
        Self::Many(items.iter().map(Self::from).collect())
    }
}

impl<T: Into<Captured>> From<Option<T>> for Captured {
    fn from(item: Option<T>) -> Self {
        Self::Many(item.into_iter().map(T::into).collect())
    }
}
