//! Texts, and the protocol's positions in them: lines from 0, and columns in UTF-16 code units.

use hygge_syntax::Span;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default, Serialize, Deserialize)]
pub struct Position {
    pub line: usize,
    pub character: usize,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

/// Without a range, it replaces the whole text.
#[derive(Deserialize)]
pub struct Change {
    range: Option<Range>,
    text: String,
}

pub struct Text {
    pub content: String,
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(content: String) -> Self {
        let ends_line = |&(at, _): &(usize, &str)| !content[at..].starts_with("\r\n");
        let later = content.match_indices(['\n', '\r']).filter(ends_line).map(|(at, _)| at + 1);
        Self { line_starts: std::iter::once(0).chain(later).collect(), content }
    }

    /// The text as the checker wants it, with the same positions: lines end in LF, and a
    /// byte-order mark is a space.
    pub fn normalized(&self) -> String {
        let text = self.content.replace("\r\n", "\n").replace('\r', "\n");
        text.strip_prefix('\u{feff}').map(|rest| format!(" {rest}")).unwrap_or(text)
    }

    pub fn apply(&mut self, change: Change) {
        let Some(range) = change.range else { return *self = Self::new(change.text) };
        let (start, end) = (self.offset(range.start) as usize, self.offset(range.end) as usize);
        self.content.replace_range(start.min(end)..start.max(end), &change.text);
        *self = Self::new(std::mem::take(&mut self.content));
    }

    /// A position beyond its line means the end of that, and one inside a character its start.
    pub fn offset(&self, position: Position) -> u32 {
        let Some(&start) = self.line_starts.get(position.line) else { return self.content.len() as u32 };
        let mut units = 0;
        let before = self.content[start..].chars().take_while(|&c| {
            units += c.len_utf16();
            units <= position.character && c != '\n' && c != '\r'
        });
        (start + before.map(char::len_utf8).sum::<usize>()) as u32
    }

    pub fn position(&self, offset: u32) -> Position {
        let offset = self.content.floor_char_boundary(offset as usize);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        Position { line, character: self.content[self.line_starts[line]..offset].encode_utf16().count() }
    }

    pub fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end.max(span.start)) }
    }

    pub fn slice(&self, span: Span) -> &str {
        self.content.get(span.range()).unwrap_or_default()
    }
}

/// How many bytes both start with.
pub fn common_prefix(a: &str, b: &str) -> usize {
    a.bytes().zip(b.bytes()).take_while(|(x, y)| x == y).count()
}
