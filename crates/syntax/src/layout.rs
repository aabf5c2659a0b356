//! Text layout in the style of Wadler's printer, with the two kinds of group that Lean has.

use hygge_limits::with_stack;
use std::borrow::Cow;

/// A text together with the ways in which it may be broken into lines.
#[derive(Clone, Debug)]
pub enum Layout {
    /// A newline in it always breaks, and is followed by the current indentation.
    Text(Cow<'static, str>),
    /// A space or a line break.
    Line,
    Nest(i32, Box<Layout>),
    /// If it starts in the middle of a line, its further lines are indented past that place.
    Anchored(Box<Layout>),
    Concat(Vec<Layout>),
    /// On one line if that fits, else broken at each of its own lines.
    Group(Box<Layout>),
    /// Broken only at the lines after which the next piece does not fit.
    Fill(Box<Layout>),
    /// Takes no room. [`Self::render_marked`] tells where it came to stand.
    Mark(u32),
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Flat,
    Broken,
    Fill,
}

type Item<'a> = (i32, Mode, &'a Layout);

impl Default for Layout {
    fn default() -> Self {
        Self::Concat(Vec::new())
    }
}

impl Drop for Layout {
    fn drop(&mut self) {
        if let Self::Concat(parts) = self {
            with_stack(|| parts.clear());
        }
    }
}

impl Layout {
    pub fn text(text: impl Into<Cow<'static, str>>) -> Self {
        Self::Text(text.into())
    }

    pub fn nest(self, indent: i32) -> Self {
        Self::Nest(indent, Box::new(self))
    }

    pub fn group(self) -> Self {
        Self::Group(Box::new(self))
    }

    pub fn fill(self) -> Self {
        Self::Fill(Box::new(self))
    }

    pub fn render(&self, width: usize) -> String {
        self.render_marked(width).0
    }

    /// The text, and its marks in order, each with its offset in bytes.
    pub fn render_marked(&self, width: usize) -> (String, Vec<(u32, usize)>) {
        let (mut out, mut column, mut marks) = (String::new(), 0, Vec::new());
        let mut pending: Vec<Item> = vec![(0, Mode::Broken, self)];
        let new_line = |out: &mut String, indent: i32| {
            // Very deep nesting would otherwise make the output quadratic.
            let indent = (indent.max(0) as usize).min(width);
            out.truncate(out.trim_end_matches(' ').len());
            out.push('\n');
            out.extend(std::iter::repeat_n(' ', indent));
            indent
        };
        while let Some((indent, mode, layout)) = pending.pop() {
            let room = width.saturating_sub(column);
            match layout {
                Self::Text(text) => {
                    for (position, line) in text.split('\n').enumerate() {
                        if position > 0 {
                            column = new_line(&mut out, indent);
                        }
                        out.push_str(line);
                        column += line.chars().count();
                    }
                }
                Self::Line
                    if mode == Mode::Flat || mode == Mode::Fill && room > 0 && fits(None, &pending, room - 1) =>
                {
                    out.push(' ');
                    column += 1;
                }
                Self::Line => column = new_line(&mut out, indent),
                Self::Anchored(inner) => {
                    pending.push((if column as i32 > indent { column as i32 + 2 } else { indent }, mode, inner));
                }
                Self::Mark(mark) => marks.push((*mark, out.len())),
                Self::Nest(more, inner) => pending.push((indent + more, mode, inner)),
                Self::Concat(parts) => pending.extend(parts.iter().rev().map(|part| (indent, mode, part))),
                Self::Group(inner) | Self::Fill(inner) => {
                    let flat = mode == Mode::Flat || fits(Some(inner), &pending, room);
                    let broken = if matches!(layout, Self::Fill(_)) { Mode::Fill } else { Mode::Broken };
                    pending.push((indent, if flat { Mode::Flat } else { broken }, inner));
                }
            }
        }
        // Spaces before a line break are dropped, also those that a mark came after.
        marks.iter_mut().for_each(|(_, offset)| *offset = out.floor_char_boundary(*offset));
        (out, marks)
    }
}

/// Whether `flat` on one line, and then `rest` up to its first possible break, fits in `room`.
fn fits(flat: Option<&Layout>, rest: &[Item], mut room: usize) -> bool {
    let mut rest = rest.iter().rev();
    let mut pending: Vec<(Mode, std::slice::Iter<Layout>)> = Vec::new();
    pending.extend(flat.map(|layout| (Mode::Flat, std::slice::from_ref(layout).iter())));
    let mut in_rest = false;
    loop {
        let (mode, layout) = match pending.last_mut().map(|(mode, parts)| (*mode, parts.next())) {
            Some((mode, Some(layout))) => (mode, layout),
            Some(_) => {
                pending.pop();
                continue;
            }
            None => {
                in_rest = true;
                let Some(&(_, mode, layout)) = rest.next() else { return true };
                (mode, layout)
            }
        };
        let needed = match layout {
            Layout::Text(text) => match text.split_once('\n') {
                Some((first, _)) => return in_rest && first.chars().count() <= room,
                None => text.chars().count(),
            },
            Layout::Mark(_) => 0,
            Layout::Line if mode == Mode::Flat => 1,
            Layout::Line => return true,
            Layout::Concat(parts) => {
                pending.push((mode, parts.iter()));
                0
            }
            Layout::Nest(_, inner) | Layout::Anchored(inner) => {
                pending.push((mode, std::slice::from_ref(&**inner).iter()));
                0
            }
            Layout::Group(inner) | Layout::Fill(inner) => {
                pending.push((Mode::Flat, std::slice::from_ref(&**inner).iter()));
                0
            }
        };
        let Some(left) = room.checked_sub(needed) else { return false };
        room = left;
    }
}
