//! Messages with terms in them, and how they become diagnostics.

use crate::error::Origin;
use crate::{Elab, Error, is_synthetic_sorry};
use hygge_kernel::{Expr, Level, MVarId};
use hygge_limits::{Budget, with_budget};
use hygge_name::Name;
use hygge_store::List;
use hygge_syntax::{Diagnostic, Layout, MacroCall, Severity, Span, Syntax};
use std::borrow::Cow;

/// A message whose terms have not been printed yet.
#[derive(Clone, Default)]
pub struct Message(pub Vec<Piece>);

#[derive(Clone)]
pub enum Piece {
    Text(Cow<'static, str>),
    Term(Expr),
    /// A term on a line of its own.
    Indented(Expr),
    Level(Level),
    Goal(MVarId),
    Syntax(Syntax),
    Layout(Layout),
    /// Advice that follows the message. `#guard_msgs` does not compare it.
    Hint(&'static str),
    /// A hint that lists the names which are spelt like this one.
    Suggest(Name),
    /// A hint that shows the innermost parts in which two types differ.
    Difference(Expr, Expr),
}

/// A [`Message`] made of texts, names and terms.
#[macro_export]
macro_rules! message {
    ($($piece:expr),* $(,)?) => { $crate::Message(vec![$($crate::Piece::from($piece)),*]) };
}

impl Piece {
    pub fn indented(term: impl AsRef<Expr>) -> Self {
        Self::Indented(term.as_ref().clone())
    }
}

impl From<&'static str> for Piece {
    fn from(text: &'static str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Piece {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<Name> for Piece {
    fn from(name: Name) -> Self {
        crate::resolve::user_name(name).to_string().into()
    }
}

impl From<&Expr> for Piece {
    fn from(term: &Expr) -> Self {
        Self::Term(term.clone())
    }
}

impl From<&Level> for Piece {
    fn from(level: &Level) -> Self {
        Self::Level(level.clone())
    }
}

impl From<&Syntax> for Piece {
    fn from(syntax: &Syntax) -> Self {
        Self::Syntax(syntax.clone())
    }
}

/// How many macro calls a diagnostic lists, and how much of each.
const SHOWN_CALLS: usize = 8;
const CALL_WIDTH: usize = 80;

impl Elab {
    fn layout(&mut self, piece: &Piece) -> Layout {
        match piece {
            Piece::Text(text) => Layout::Text(text.clone()),
            Piece::Term(term) => self.term_layout(term),
            Piece::Indented(term) => Layout::Concat(vec![Layout::text("\n"), self.term_layout(term)]).nest(2),
            Piece::Level(level) => self.level_layout(level),
            Piece::Goal(goal) => self.goal_layout(*goal),
            Piece::Syntax(syntax) => self.syntax_layout(syntax),
            Piece::Layout(layout) => layout.clone(),
            Piece::Hint(_) | Piece::Suggest(_) | Piece::Difference(..) => Layout::default(),
        }
    }

    /// Prints a message in the present state. This has a budget of its own, and assigns nothing.
    pub fn render(&mut self, message: &Message) -> String {
        let mctx = self.mctx.clone();
        let layouts = with_budget(Budget::default(), || message.0.iter().map(|piece| self.layout(piece)).collect());
        self.mctx = mctx;
        Layout::Concat(layouts).render(self.number_option(hygge_name::name!("format.width")) as usize)
    }

    fn hint(&mut self, piece: &Piece) -> Option<String> {
        match piece {
            Piece::Difference(actual, expected) => {
                let (found, wanted) =
                    with_budget(Budget::default(), || self.speculate(|meta| meta.first_difference(actual, expected)))
                        .ok()??;
                Some(self.render(&crate::message![
                    "Hint: The types differ where the first has",
                    Piece::Indented(found),
                    "\nand the second has",
                    Piece::Indented(wanted)
                ]))
            }
            Piece::Hint(advice) => Some(format!("Hint: {advice}")),
            Piece::Suggest(written) => {
                let names: Vec<String> = self.similar_names(*written).iter().map(|name| format!("`{name}`")).collect();
                (!names.is_empty()).then(|| format!("Hint: Did you mean {}?", names.join(" or ")))
            }
            _ => None,
        }
    }

    fn macro_calls(&self, stack: &List<Syntax>) -> Vec<MacroCall> {
        // Calls that the user wrote say more than those which other macros made.
        let is_written = |call: &&Syntax| {
            call.descendants().take(CALL_WIDTH).any(|tree| matches!(tree, Syntax::Atom(atom) if matches!(atom.info, hygge_syntax::SourceInfo::Original { .. })))
        };
        let declared = |call: &&Syntax| self.store.newest(&hygge_expander::MACROS, call.kind()).is_some();
        let calls: Vec<&Syntax> = stack.iter().filter(declared).collect();
        let outermost = calls.iter().copied().skip(SHOWN_CALLS - 1).rfind(is_written);
        let describe = |call: &Syntax| {
            let text = self.syntax_layout(call).render(usize::MAX);
            let line: String = text.lines().next().unwrap_or_default().chars().take(CALL_WIDTH).collect();
            MacroCall {
                kind: call.kind(),
                text: if line.len() < text.len() { line + " …" } else { line },
                span: call.span(),
            }
        };
        calls.iter().copied().take(SHOWN_CALLS - 1).chain(outermost).map(describe).collect()
    }

    /// Adds a diagnostic at `span`, or else at the syntax being elaborated.
    pub fn log(&mut self, severity: Severity, span: Option<Span>, message: &Message) {
        let severity = match severity {
            Severity::Warning if self.flag_option(hygge_name::name!("warningAsError")) => Severity::Error,
            other => other,
        };
        let mut diagnostic = Diagnostic::new(severity, span.unwrap_or(self.cx.span), self.render(message));
        if severity == Severity::Error {
            diagnostic.macro_stack = self.macro_calls(&self.cx.macro_stack);
        }
        diagnostic.notes = message.0.iter().filter_map(|piece| self.hint(piece)).collect();
        self.messages.push(diagnostic);
    }

    pub fn log_info(&mut self, at: &Syntax, message: &Message) {
        self.log(Severity::Information, at.span(), message);
    }

    pub fn has_errors(&self) -> bool {
        self.messages.iter().any(|message| message.severity == Severity::Error)
    }

    /// Records the present state in a failure that has none yet, so that it survives backtracking.
    pub fn locate(&self, mut error: Error) -> Error {
        if let Error::Limit(reached) = &mut error {
            reached.span.get_or_insert(self.cx.span);
        }
        if let Error::Failed(failure) = &mut error {
            failure.span = failure.span.or(Some(self.cx.span));
            failure.origin.get_or_insert_with(|| Origin {
                env: self.env.clone(),
                mctx: self.mctx.clone(),
                lctx: self.lctx.clone(),
                macro_stack: self.cx.macro_stack.clone(),
            });
        }
        error
    }

    /// Runs `work` in the state in which `error` arose, with its message.
    fn at_origin<T>(&mut self, error: Error, work: impl FnOnce(&mut Self, Option<Span>, &Message) -> T) -> T {
        let failure = match self.locate(error) {
            Error::Failed(failure) => failure,
            Error::Limit(reached) => return work(self, reached.span, &crate::message![reached.limit.to_string()]),
            Error::AutoBound(name) => return work(self, None, &crate::message!["Unknown identifier `", name, "`"]),
            Error::Postpone => {
                return work(self, None, &crate::message!["elaboration is stuck: not enough is known about a type"]);
            }
            Error::Unsupported | Error::Abort => return work(self, None, &crate::message!["unexpected syntax"]),
        };
        let Some(mut origin) = failure.origin else { return work(self, failure.span, &failure.message) };
        let mut exchange = |elab: &mut Self| {
            std::mem::swap(&mut elab.meta.env, &mut origin.env);
            std::mem::swap(&mut elab.meta.mctx, &mut origin.mctx);
            std::mem::swap(&mut elab.meta.lctx, &mut origin.lctx);
            std::mem::swap(&mut elab.cx.macro_stack, &mut origin.macro_stack);
        };
        exchange(self);
        let result = work(self, failure.span, &failure.message);
        exchange(self);
        result
    }

    pub fn error_text(&mut self, error: Error) -> String {
        self.at_origin(error, |elab, _, message| elab.render(message))
    }

    /// Logs an error, unless it only follows from one that has been logged.
    pub fn report(&mut self, error: Error) {
        if matches!(error, Error::Abort) && self.has_errors() {
            return;
        }
        self.at_origin(error, |elab, span, message| {
            let mut terms = Vec::new();
            for piece in &message.0 {
                match piece {
                    Piece::Term(term) | Piece::Indented(term) => terms.push(term.clone()),
                    Piece::Goal(goal) => terms.push(elab.goal_type(*goal)),
                    _ => {}
                }
            }
            let follows = terms.iter().any(|term| elab.instantiate(term).find(is_synthetic_sorry).is_some());
            if !(follows && elab.has_errors()) {
                elab.log(Severity::Error, span, message);
            }
        });
    }
}
