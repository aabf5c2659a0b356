//! Reading an export file line by line, and putting each declaration through the kernel.

use crate::derived;
use crate::format::{Hint, Item, Line, Plain, Safety};
use crate::rejection::{Reason, Rejection, Result};
use crate::tables::Tables;
use hygge_kernel::{Constant, ConstantKind, Declaration, Environment, Expr, KernelError, UnfoldHint};
use hygge_limits::{Budget, MAX_EXPORT_LINE_BYTES, tick, with_budget};
use hygge_name::Name;
use rustc_hash::FxHashSet;
use std::io::{BufRead, Read};

/// Checks an export file, each declaration within `budget`, and returns all that it declares.
pub fn verify(input: impl BufRead, budget: Budget) -> std::result::Result<Environment, Rejection> {
    let mut verifier = Verifier {
        tables: Tables::new(),
        env: Environment::default(),
        line: 0,
        declaration: None,
        stated_quotients: Vec::new(),
        unsafe_group: Vec::new(),
        awaited: FxHashSet::default(),
        arrived: FxHashSet::default(),
    };
    match verifier.read(input, budget) {
        Ok(()) => Ok(verifier.env),
        Err(reason) => Err(Rejection { line: verifier.line.max(1), declaration: verifier.declaration, reason }),
    }
}

struct Verifier {
    tables: Tables,
    env: Environment,
    line: usize,
    /// What is being declared, to be blamed for a rejection.
    declaration: Option<Name>,
    stated_quotients: Vec<Name>,
    /// Unsafe definitions that wait for the rest of their mutual block.
    unsafe_group: Vec<Constant>,
    /// The names that those mention and that have not come yet, and their own.
    awaited: FxHashSet<Name>,
    arrived: FxHashSet<Name>,
}

fn parse(text: &[u8]) -> Result<Line> {
    serde_json::from_slice(text).map_err(|error| {
        if error.is_eof() && !text.ends_with(b"\n") {
            return Reason::Truncated;
        }
        // Serde counts lines within this one.
        let (message, place) = (error.to_string(), format!(" at line {} column {}", error.line(), error.column()));
        Reason::Malformed(message.strip_suffix(&place).unwrap_or(&message).to_owned())
    })
}

fn check_header(line: Result<Line>) -> Result<()> {
    match line {
        Ok(Line { item: Item::Meta(meta), .. }) => match meta.format.version.split('.').collect::<Vec<_>>()[..] {
            ["3", "0" | "1", ..] => Ok(()),
            _ => Err(Reason::Version(meta.format.version)),
        },
        Err(Reason::Truncated) => Err(Reason::Truncated),
        _ => Err(Reason::NoHeader),
    }
}

impl Verifier {
    fn read(&mut self, mut input: impl BufRead, budget: Budget) -> Result<()> {
        let (mut buffer, mut has_header, mut is_complete) = (Vec::new(), false, true);
        loop {
            buffer.clear();
            if input.by_ref().take(MAX_EXPORT_LINE_BYTES as u64 + 1).read_until(b'\n', &mut buffer)? == 0 {
                break;
            }
            self.line += 1;
            if buffer.len() > MAX_EXPORT_LINE_BYTES {
                return Err(Reason::LineLength);
            }
            // Reading too must notice when the run is out of time or memory.
            tick().map_err(KernelError::from)?;
            let text = buffer.strip_prefix("\u{feff}".as_bytes()).filter(|_| self.line == 1).unwrap_or(&buffer);
            if text.trim_ascii().is_empty() {
                continue;
            }
            if !std::mem::replace(&mut has_header, true) {
                check_header(parse(text))?;
                continue;
            }
            let Line { item, defines } = parse(text)?;
            is_complete = defines.is_none();
            match defines {
                Some(defines) => self.tables.define(defines, item)?,
                None => with_budget(budget, || self.declare(item))?,
            }
            self.declaration = None;
        }
        if !has_header {
            return Err(Reason::NoHeader);
        }
        // If definitions still wait, the kernel says what for.
        with_budget(budget, || self.close_unsafe_group())?;
        if is_complete { Ok(()) } else { Err(Reason::Truncated) }
    }

    fn declare(&mut self, item: Item) -> Result<()> {
        match item {
            Item::Axiom(axiom) => self.add_plain(&axiom, |_| Some(ConstantKind::Axiom)),
            Item::Opaque(opaque) => self.add_plain(&opaque, |value| value.map(ConstantKind::Opaque)),
            Item::Thm(block) => {
                block.0.iter().try_for_each(|theorem| self.add_plain(theorem, |value| value.map(ConstantKind::Theorem)))
            }
            Item::Def(block) => block.0.iter().try_for_each(|plain| {
                self.add_plain(plain, |value| match (plain.hints, plain.safety, plain.is_unsafe) {
                    (Some(hint), Some(_), _) => Some(ConstantKind::Definition(value?, unfold_hint(hint))),
                    (None, None, Some(_)) => value.map(ConstantKind::Opaque),
                    _ => None,
                })
            }),
            Item::Quot(quotient) => {
                let name = *self.declaration.insert(self.tables.names.get(quotient.signature.name)?);
                if self.stated_quotients.is_empty() {
                    self.env.add(Declaration::Quotient)?;
                } else if self.stated_quotients.contains(&name) {
                    return Err(KernelError::AlreadyDeclared(name).into());
                }
                self.stated_quotients.push(name);
                derived::compare_quotient(&self.tables, &self.env, &quotient)
            }
            Item::Inductive(group) => {
                self.declaration =
                    group.types.first().map(|ty| self.tables.names.get(ty.signature.name)).transpose()?;
                self.env.add(Declaration::Inductive(derived::declaration(&self.tables, &group)?))?;
                derived::compare_inductive(&self.tables, &self.env, &group)
            }
            Item::Meta(_) => Err(Reason::Malformed("a second `meta` line".into())),
            _ => Err(Reason::Malformed("the number `in`, `il` or `ie` is missing".into())),
        }
    }

    fn add_plain(&mut self, plain: &Plain, kind: impl FnOnce(Option<Expr>) -> Option<ConstantKind>) -> Result<()> {
        self.declaration = Some(self.tables.names.get(plain.signature.name)?);
        let value = plain.value.map(|value| self.tables.terms.get(value)).transpose()?;
        let kind = kind(value).ok_or_else(|| Reason::Malformed("`value`, `hints` or `safety` is missing".into()))?;
        // A partial definition may be circular too, and so is kept from safe ones in the same way.
        let is_unsafe = plain.is_unsafe == Some(true) || plain.safety.is_some_and(|safety| safety != Safety::Safe);
        let constant = Constant { is_unsafe, ..self.tables.constant(&plain.signature, kind)? };
        if is_unsafe && matches!(constant.kind, ConstantKind::Definition(..)) {
            self.add_unsafe(constant)
        } else {
            Ok(self.env.add(Declaration::Constant(constant))?)
        }
    }

    /// The definitions of a mutual block come one by one, and others may stand between them.
    fn add_unsafe(&mut self, constant: Constant) -> Result<()> {
        let mut undeclared = constant.mentions();
        undeclared.retain(|&name| name != constant.name && !self.env.contains(name));
        if undeclared.is_empty() && !self.awaited.contains(&constant.name) {
            return Ok(self.env.add(Declaration::UnsafeGroup(vec![constant]))?);
        }
        self.awaited.remove(&constant.name);
        self.arrived.insert(constant.name);
        self.awaited.extend(undeclared.into_iter().filter(|name| !self.arrived.contains(name)));
        self.unsafe_group.push(constant);
        if self.awaited.is_empty() { self.close_unsafe_group() } else { Ok(()) }
    }

    fn close_unsafe_group(&mut self) -> Result<()> {
        let Some(first) = self.unsafe_group.first() else { return Ok(()) };
        self.declaration = Some(first.name);
        self.arrived.clear();
        Ok(self.env.add(Declaration::UnsafeGroup(std::mem::take(&mut self.unsafe_group)))?)
    }
}

/// Hints only steer which side is unfolded first, so wrong ones cannot make a proof pass.
fn unfold_hint(hint: Hint) -> UnfoldHint {
    match hint {
        Hint::Opaque => UnfoldHint::Last,
        Hint::Abbrev => UnfoldHint::Abbreviation,
        Hint::Regular(height) => UnfoldHint::Height(height),
    }
}
