//! Terms as plain text for a rejection. A shared term can be astronomically large, so only its start is shown.

use hygge_kernel::{Expr, ExprKind, Level, LevelKind, Literal};
use hygge_name::Name;
use std::fmt::{self, Write};

/// In characters. This also bounds the recursion, since each level writes something first.
const LENGTH: usize = 400;

/// Fails once it is full, which ends the printing.
#[derive(Default)]
struct Printer {
    text: String,
    length: usize,
    binders: Vec<Name>,
}

impl Write for Printer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            if self.length == LENGTH {
                return Err(fmt::Error);
            }
            self.text.push(c);
            self.length += 1;
        }
        Ok(())
    }
}

pub fn show(term: &Expr) -> String {
    let mut printer = Printer::default();
    if printer.term(term).is_err() { printer.text + "…" } else { printer.text }
}

impl Printer {
    fn term(&mut self, term: &Expr) -> fmt::Result {
        match term.strip_annotations().kind() {
            ExprKind::Bound(index) => match self.binders.iter().rev().nth(*index as usize).copied() {
                Some(name) => write!(self, "{name}"),
                None => write!(self, "#{index}"),
            },
            ExprKind::Free(local) => write!(self, "{}", local.name()),
            ExprKind::MVar(_) | ExprKind::Annotated(..) => self.write_str("_"),
            ExprKind::Sort(level) => self.write_str("Sort ").and_then(|()| self.level(level)),
            ExprKind::Const(name, levels) => {
                write!(self, "{name}")?;
                for (position, level) in levels.iter().enumerate() {
                    self.write_str(if position == 0 { ".{" } else { ", " })?;
                    self.level(level)?;
                }
                self.write_str(if levels.is_empty() { "" } else { "}" })
            }
            ExprKind::App(..) => {
                self.operand(term.head())?;
                term.args().iter().try_for_each(|argument| self.write_str(" ").and_then(|()| self.operand(argument)))
            }
            ExprKind::Lambda(b) => self.binding("fun", b.name, &b.ty, " => ", &b.body),
            ExprKind::Pi(b) => self.binding("∀", b.name, &b.ty, ", ", &b.body),
            ExprKind::Let(l) => self.binding("let", l.name, &l.ty, " := …; ", &l.body),
            ExprKind::Literal(Literal::Nat(n)) if n.bits() > 4 * LENGTH as u64 => write!(self, "‹{} bits›", n.bits()),
            ExprKind::Literal(Literal::Nat(n)) => write!(self, "{n}"),
            ExprKind::Literal(Literal::String(text)) => write!(self, "{text:?}"),
            ExprKind::Proj(_, index, value) => {
                self.operand(value).and_then(|()| write!(self, ".{}", u64::from(*index) + 1))
            }
        }
    }

    fn operand(&mut self, term: &Expr) -> fmt::Result {
        if term.children().next().is_none() && term.as_sort().is_none() {
            return self.term(term);
        }
        self.write_str("(")?;
        self.term(term)?;
        self.write_str(")")
    }

    fn binding(&mut self, keyword: &str, name: Name, ty: &Expr, separator: &str, body: &Expr) -> fmt::Result {
        write!(self, "{keyword} ({name} : ")?;
        self.term(ty)?;
        write!(self, "){separator}")?;
        self.binders.push(name);
        self.term(body)?;
        self.binders.pop();
        Ok(())
    }

    fn level(&mut self, level: &Level) -> fmt::Result {
        match (level.split_offset(), level.kind()) {
            ((base, offset), _) if base.is_zero() => write!(self, "{offset}"),
            ((base, offset @ 1..), _) => {
                self.write_str("(")?;
                self.level(base)?;
                write!(self, " + {offset})")
            }
            (_, kind @ (LevelKind::Max(a, b) | LevelKind::IMax(a, b))) => {
                self.write_str(if matches!(kind, LevelKind::Max(..)) { "(max " } else { "(imax " })?;
                self.level(a)?;
                self.write_str(" ")?;
                self.level(b)?;
                self.write_str(")")
            }
            (_, LevelKind::Param(name)) => write!(self, "{name}"),
            _ => self.write_str("_"),
        }
    }
}
