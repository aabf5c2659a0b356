//! Source text and places in it.

use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

/// A range of bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default, Serialize, Deserialize)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Where a piece of syntax came from.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default, Serialize, Deserialize)]
// Puts the span in one place for both variants.
#[repr(u32)]
pub enum SourceInfo {
    /// Read from the source. Whitespace and comments follow up to `trailing_end`.
    Original { span: Span, trailing_end: u32 },
    /// Made by a macro, and blamed on this span.
    Synthetic(Span),
    #[default]
    None,
}

impl SourceInfo {
    pub fn span(self) -> Option<Span> {
        match self {
            Self::Original { span, .. } | Self::Synthetic(span) => Some(span),
            Self::None => None,
        }
    }
}

/// A line, counted from 1, and a column, counted from 0 in code points.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// The text of one file.
pub struct Source {
    pub name: String,
    pub text: String,
    line_starts: OnceCell<Vec<usize>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into(), line_starts: OnceCell::new() }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts
            .get_or_init(|| std::iter::once(0).chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect())
    }

    pub fn line(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset as usize)
    }

    pub fn position(&self, offset: u32) -> Position {
        let (line, offset) = (self.line(offset), self.text.floor_char_boundary(offset as usize));
        Position { line, column: self.text[self.line_starts()[line - 1]..offset].chars().count() }
    }
}
