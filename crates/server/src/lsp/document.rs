//! A text with the commands that have been checked so far, and what an edit leaves of those.

use super::command::Command;
use super::text::{Position, Text, common_prefix};
use hygge::{Checker, Diagnostic};
use hygge_driver::{Checkpoint, Header, Library, Session};
use hygge_elaborator::Elab;
use hygge_name::Name;
use hygge_parser::ParsedCommand;
use hygge_syntax::Source;
use std::path::PathBuf;
use std::rc::Rc;

/// How many commands before an edit may have looked at the changed text to find their own end.
const LOOKAHEAD: usize = 2;

pub struct Document {
    checker: Checker,
    pub uri: String,
    path: Option<PathBuf>,
    pub text: Text,
    imports: Imports,
    commands: Vec<Command>,
}

enum Imports {
    Unread,
    Failed,
    Read(Box<Base>),
}

struct Base {
    session: Session,
    /// The state before the first command, and the offset of that.
    start: (Checkpoint, usize),
}

/// What a query looks at. The elaborator is in no particular state.
pub struct View<'a> {
    pub elab: &'a mut Elab,
    pub text: &'a Text,
    pub commands: &'a [Command],
}

impl Document {
    pub fn new(checker: Checker, uri: &str) -> Self {
        let (uri, path, text) = (uri.to_owned(), super::uri::to_path(uri), Text::new(String::new()));
        Self { checker, uri, path, text, imports: Imports::Unread, commands: Vec::new() }
    }

    /// The offset up to which all is checked.
    pub fn checked(&self) -> usize {
        match &self.imports {
            Imports::Read(base) => self.commands.last().map_or(base.start.1, |last| last.parsed.next),
            _ => 0,
        }
    }

    pub fn is_checked(&self, position: Position) -> bool {
        (self.text.offset(position) as usize) < self.checked()
    }

    pub fn message_count(&self) -> usize {
        self.commands.iter().map(|command| command.message_count).sum()
    }

    pub fn needs_imports(&self) -> bool {
        matches!(self.imports, Imports::Unread)
    }

    pub fn read_imports(&mut self) -> Vec<Diagnostic> {
        let mut messages = Vec::new();
        // All in a file of the core library has been declared already.
        if self.path.as_deref().is_some_and(super::library::is_copy) {
            self.imports = Imports::Failed;
            return messages;
        }
        let opened =
            self.checker.open(self.path.as_deref(), self.text.content.as_bytes(), |message, _| messages.push(message));
        self.imports = opened.map_or(Imports::Failed, |mut session| {
            session.elab.is_recording = true;
            Imports::Read(Box::new(Base { start: (session.checkpoint(), session.offset), session }))
        });
        messages
    }

    /// Whether it imports more than the core library.
    pub fn imports_files(&self) -> bool {
        Header::read(&self.text.content).imports.iter().any(|import| !Library::provides(import.module))
    }

    pub fn forget_imports(&mut self) {
        (self.imports, self.commands) = (Imports::Unread, Vec::new());
    }

    /// Keeps the commands that stand before the change and are still parsed in the same way.
    pub fn edit(&mut self, text: String) {
        let change = common_prefix(&self.text.content, &text);
        self.text = Text::new(text);
        let Imports::Read(base) = &mut self.imports else { return self.forget_imports() };
        if change < base.start.1 || Header::read(&self.text.content).end != base.start.1 {
            return self.forget_imports();
        }
        base.set_text(&self.text.content);
        let untouched = self.commands.partition_point(|command| command.parsed.next < change);
        for index in 0..self.commands.len() {
            let (is_far, old) = (index + LOOKAHEAD < untouched, &self.commands[index]);
            // Recovery from a syntax error may have looked arbitrarily far ahead.
            if is_far && (old.parsed.error.is_none() || old.has_skipped_text) {
                continue;
            }
            base.stand_after(&self.commands[..index]);
            let Some(new) = base.session.peek().filter(|new| still_holds(old, new, change)) else {
                return self.commands.truncate(index);
            };
            if std::mem::replace(&mut self.commands[index].parsed.next, new.next) != new.next {
                return self.commands.truncate(index + 1);
            }
        }
    }

    /// The command after the checked ones, if there is one to check.
    pub fn parse_next(&mut self) -> Option<ParsedCommand> {
        let Imports::Read(base) = &mut self.imports else { return None };
        base.stand_after(&self.commands);
        base.session.peek()
    }

    /// Checks what [`Self::parse_next`] has just given and returns its messages, unless
    /// `was_stopped` then says that the outcome is worth nothing.
    pub fn check(&mut self, parsed: ParsedCommand, was_stopped: impl FnOnce() -> bool) -> Option<Vec<Diagnostic>> {
        let Imports::Read(base) = &mut self.imports else { return None };
        let (command, messages) = base.check(parsed);
        (!was_stopped()).then(|| {
            self.commands.push(command);
            messages
        })
    }

    /// Checks the command at `offset` as if `insertion` stood there, and keeps nothing.
    /// The insertion may join all from `joined_from` on to the text before.
    pub fn check_with(&mut self, insertion: &str, offset: u32, joined_from: u32) -> Option<Command> {
        let Imports::Read(base) = &mut self.imports else { return None };
        let (before, after) = self.text.content.split_at(offset as usize);
        base.set_text(&[before, insertion, after].concat());
        let first = self.commands.partition_point(|command| command.parsed.next < joined_from as usize);
        let parsed = (first..=self.commands.len()).find_map(|index| {
            base.stand_after(&self.commands[..index]);
            // What starts after the insertion has moved.
            let is_in_place = base.session.offset <= offset as usize;
            is_in_place.then(|| base.session.peek()).flatten().filter(|parsed| parsed.next > offset as usize)
        });
        let command = parsed.map(|parsed| base.check(parsed).0);
        base.set_text(&self.text.content);
        command
    }

    pub fn view(&mut self) -> Option<View<'_>> {
        let Imports::Read(base) = &mut self.imports else { return None };
        Some(View { elab: &mut base.session.elab, text: &self.text, commands: &self.commands })
    }

    pub fn source_of(&self, module: Name) -> Option<PathBuf> {
        self.checker.source_path(self.path.as_deref(), module)
    }
}

impl<'a> View<'a> {
    /// The command at `offset`, to which the space after it belongs.
    pub fn command_at(&self, offset: u32) -> Option<&'a Command> {
        let index = self.commands.partition_point(|command| command.parsed.next <= offset as usize);
        self.commands.get(index).or(self.commands.last())
    }
}

impl Base {
    fn set_text(&mut self, text: &str) {
        let source = &mut self.session.elab.source;
        *source = Rc::new(Source::new(&source.name, text));
    }

    fn stand_after(&mut self, commands: &[Command]) {
        let (state, offset) =
            commands.last().map_or((&self.start.0, self.start.1), |last| (&last.after, last.parsed.next));
        self.session.resume(state);
        self.session.offset = offset;
    }

    fn check(&mut self, mut parsed: ParsedCommand) -> (Command, Vec<Diagnostic>) {
        let (session, mut messages) = (&mut self.session, Vec::new());
        let source = session.elab.source.clone();
        session.step(&mut |message| messages.push(Diagnostic::new(message, &source)));
        let has_skipped_text = std::mem::replace(&mut parsed.next, session.offset) != session.offset;
        let records = session.elab.take_records();
        let depth = std::iter::successors(session.elab.scope().outer.as_ref(), |scope| scope.outer.as_ref()).count();
        (
            Command {
                parsed,
                has_skipped_text,
                records,
                after: session.checkpoint(),
                state: session.elab.moment(),
                depth,
                message_count: messages.len(),
            },
            messages,
        )
    }
}

/// Whether the outcome of `old` is also that of `new`, given the first offset at which their texts differ.
fn still_holds(old: &Command, new: &ParsedCommand, change: usize) -> bool {
    let read_up_to = if new.error.is_some() { new.next + 1 } else { old.span().end as usize };
    read_up_to <= change
        && !old.has_skipped_text
        && (old.syntax().span(), &old.parsed.error) == (new.syntax.span(), &new.error)
        && old.syntax().same_as(&new.syntax)
}
