//! The entry points: one command of a file, or a whole text. Error messages and recovery.

use super::token::Lexeme;
use super::{Context, Cursor, Expected, Failure, Parser};
use crate::grammar::code::Code;
use crate::{Description, scan};
use hygge_name::name;
use hygge_syntax::{Span, Syntax};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    pub span: Span,
    pub message: String,
}

pub struct ParsedCommand {
    /// After an error, as much of the command as could be read.
    pub syntax: Syntax,
    pub error: Option<ParseError>,
    /// Where the next command starts.
    pub next: usize,
}

/// A longer list of alternatives no longer helps.
const MOST_ALTERNATIVES: usize = 8;

impl Parser<'_> {
    fn start_at(&mut self, offset: usize) {
        let start = scan::trivia(self.text, offset);
        self.cursor = Cursor { offset: start, previous_end: offset };
        self.context = Context::default();
        (self.failure, self.limit) = (Failure::default(), None);
        self.stack.clear();
    }

    /// Runs `parse` from `offset`, and if that fails once more to learn why.
    fn attempt(&mut self, offset: usize, parse: impl Fn(&mut Self) -> bool) -> bool {
        self.start_at(offset);
        if parse(self) || self.limit.is_some() {
            return self.limit.is_none();
        }
        (self.is_diagnosing, self.memory) = (true, Default::default());
        self.start_at(offset);
        parse(self) && self.limit.is_none()
    }

    /// Parses all of the text as `description`.
    pub fn parse_all(mut self, description: &Description) -> Result<Syntax, ParseError> {
        let code = Code::of(description, self.grammar);
        let is_at_end = |parser: &mut Self| parser.rest().is_empty() || parser.fail(Expected::Phrase("end of input"));
        if !self.attempt(0, |parser| parser.run(&code) && is_at_end(parser)) {
            return Err(self.error());
        }
        Ok(if self.stack.len() == 1 { self.stack.remove(0) } else { Syntax::null(self.stack) })
    }

    /// Parses one tree at `offset` if it is there, and tells where the text goes on.
    pub fn parse_prefix(mut self, description: &Description, offset: usize) -> Option<(Syntax, usize)> {
        self.start_at(offset);
        self.run(&Code::of(description, self.grammar))
            .then(|| (self.stack.pop().unwrap_or_default(), self.cursor.offset))
    }

    /// Parses the command at `offset`, or nothing at the end of the text.
    pub fn parse_command(&mut self, offset: usize) -> Option<ParsedCommand> {
        let start = scan::trivia(self.text, offset);
        if start == self.text.len() {
            return None;
        }
        let succeeded = self.attempt(offset, |parser| {
            // What must be indented, such as an argument or a tactic block, is so relative to its command.
            parser.context.anchor = Some(start as u32);
            parser.category(name!("command"), 0) && parser.cursor.offset > start
        });
        let syntax = self.stack.pop().unwrap_or_default();
        if succeeded {
            return Some(ParsedCommand { syntax, error: None, next: self.cursor.offset });
        }
        let stuck = self.cursor.offset;
        let error = self.error();
        Some(ParsedCommand { syntax, error: Some(error), next: self.next_command(start, stuck) })
    }

    /// The first place from `stuck` on where another command starts.
    fn next_command(&mut self, failed: usize, stuck: usize) -> usize {
        let Some(commands) = self.grammar.category(name!("command")) else { return self.text.len() };
        let mut offset = stuck;
        loop {
            self.start_at(offset);
            let (here, next) = (self.cursor.offset, *self.peek());
            match next.lexeme {
                Lexeme::End => return here,
                // A keyword in the first column begins a command even if that one is broken too.
                Lexeme::Token(token)
                    if here > failed
                        && commands.leading.starting_with(token, next.starts).is_some()
                        && (self.text[..here].ends_with('\n') || self.category(name!("command"), 0)) =>
                {
                    return here;
                }
                _ => {}
            }
            offset = here + next.length;
        }
    }

    fn error(&mut self) -> ParseError {
        let (limit_offset, limit) = self.limit.take().unzip();
        let offset = limit_offset.unwrap_or(self.failure.offset.max(self.cursor.offset));
        let failure = std::mem::take(&mut self.failure);
        let (previous_end, at_cursor) = (self.cursor.previous_end, offset == self.cursor.offset);
        self.cursor.offset = offset;
        let next = *self.peek();
        let found = &self.rest()[..next.length];
        let mut span = Span::new(offset, offset + next.length);
        if let Some(message) = limit.or(failure.explanation) {
            return ParseError { span, message };
        }
        let unexpected = match next.lexeme {
            Lexeme::Invalid => {
                let (at, explanation) = scan::explain(self.rest());
                let span = Span::new(offset + at, self.text.ceil_char_boundary(offset + at + 1));
                // A character that looks like another, or like nothing, can only be told by its number.
                let stray = self.text[span.range()].chars().find(|c| !c.is_ascii_graphic() && *c != '\t');
                let number = stray.map(|c| format!(" (U+{:04X})", u32::from(c))).unwrap_or_default();
                return ParseError { span, message: format!("expected token: {explanation}{number}") };
            }
            Lexeme::End => "unexpected end of input".to_owned(),
            Lexeme::Ident(_) => "unexpected identifier".to_owned(),
            Lexeme::Token(_) | Lexeme::Literal(_) => format!("unexpected token '{found}'"),
        };
        // What is missing belongs at the end of the unfinished line, not at whatever comes next.
        if at_cursor && previous_end < offset && !failure.expected.contains(&Expected::Category(name!("command"))) {
            let starts_line = self.text[..offset].ends_with('\n');
            if starts_line || next.lexeme == Lexeme::End {
                span.start = previous_end as u32;
            }
        }
        ParseError { span, message: unexpected + &describe(&failure.expected) }
    }
}

fn describe(expected: &[Expected]) -> String {
    let is_layout = |e: &&Expected| matches!(e, Expected::Phrase(p) if p.contains("space") || p.contains("indentation") || p.contains("line"));
    let (layout, others): (Vec<_>, Vec<_>) =
        expected.iter().filter(|e| **e != Expected::Phrase("")).partition(is_layout);
    let word = |expected: &Expected| match expected {
        Expected::Token(token) => format!("'{token}'"),
        Expected::Category(name) => name.to_string(),
        Expected::Phrase(phrase) => (*phrase).to_owned(),
    };
    let chosen = if others.is_empty() { layout } else { others };
    let mut words: Vec<String> = chosen.iter().copied().map(word).collect();
    words.sort();
    words.dedup();
    if words.len() > MOST_ALTERNATIVES {
        words = chosen.last().copied().map(word).into_iter().collect();
    }
    match &words[..] {
        [] => String::new(),
        [only] => format!("; expected {only}"),
        [most @ .., last] => format!("; expected {} or {last}", most.join(", ")),
    }
}
