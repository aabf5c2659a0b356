//! Writing declarations, each after all that it depends on, with every name, level and term written once.

use crate::format::{self, Defines, Hint, Id, Item, Line, Plain, QUOTIENT_KINDS, Safety, Several, Signature};
use crate::names::flatten;
use hygge_kernel::{Constant, ConstantKind, Environment, Expr, ExprKind, Level, LevelKind, Literal, UnfoldHint};
use hygge_limits::with_stack;
use hygge_name::{Component, Name};
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;
use std::io::{self, Result, Write};
use std::rc::Rc;

/// Writes `roots` and what they depend on, in format 3.1.0. Unsafe constants are left out, as by
/// lean4export: they prove nothing, nothing safe depends on them, and other checkers refuse them.
pub fn export(env: &Environment, roots: &[Name], output: impl Write) -> Result<()> {
    let mut writer = Writer {
        output,
        ids: FxHashMap::default(),
        counts: [1, 1, 0],
        names: FxHashMap::default(),
        terms: FxHashMap::default(),
    };
    writer.line(None, &Item::Meta(Box::new(meta())))?;
    let mut visited = FxHashSet::default();
    // A stack, on which a group waits under what it depends on.
    let mut pending: Vec<(Name, bool)> = roots.iter().rev().map(|&root| (root, false)).collect();
    while let Some((name, is_ready)) = pending.pop() {
        let Some(leader) = env.group_leader(name).filter(|leader| !leader.is_unsafe) else { continue };
        if is_ready {
            writer.group(&env.group(&leader))?;
        } else if visited.insert(leader.name) {
            pending.push((name, true));
            let mentions = env.group(&leader).into_iter().flat_map(|member| member.mentions());
            pending.extend(mentions.rev().filter(|used| !visited.contains(used)).map(|used| (used, false)));
        }
    }
    writer.output.flush()
}

fn meta() -> format::Meta {
    format::Meta {
        exporter: json!({ "name": "hygge", "version": env!("CARGO_PKG_VERSION") }),
        // The format asks which Lean made the file. None did.
        lean: json!({ "githash": "", "version": "" }),
        format: format::Format { version: "3.1.0".into() },
    }
}

struct Writer<W> {
    output: W,
    ids: FxHashMap<Item, Id>,
    /// By [`Table`].
    counts: [Id; 3],
    names: FxHashMap<Name, Id>,
    /// By address, as equality of terms ignores their binders. A term is held to keep its address its own.
    terms: FxHashMap<usize, (Expr, Id)>,
}

#[derive(Clone, Copy)]
enum Table {
    Names,
    Levels,
    Terms,
}

impl<W: Write> Writer<W> {
    fn line(&mut self, defines: Option<Defines>, item: &Item) -> Result<()> {
        serde_json::to_writer(&mut self.output, &Line { item, defines })?;
        self.output.write_all(b"\n")
    }

    fn intern(&mut self, table: Table, item: Item) -> Result<Id> {
        if let Some(&id) = self.ids.get(&item) {
            return Ok(id);
        }
        let id = self.counts[table as usize];
        self.counts[table as usize] += 1;
        let defines = match table {
            Table::Names => Defines::Name(id),
            Table::Levels => Defines::Level(id),
            Table::Terms => Defines::Term(id),
        };
        self.line(Some(defines), &item)?;
        self.ids.insert(item, id);
        Ok(id)
    }

    fn name(&mut self, name: Name) -> Result<Id> {
        if let Some(&id) = self.names.get(&name) {
            return Ok(id);
        }
        let id = flatten(name).components().iter().try_fold(0, |pre, component| match *component {
            Component::Text(text) => self.intern(Table::Names, Item::Str { pre, str: text.to_string() }),
            Component::Number(i) => self.intern(Table::Names, Item::Num { pre, i }),
        })?;
        self.names.insert(name, id);
        Ok(id)
    }

    fn names(&mut self, names: &[Name]) -> Result<Vec<Id>> {
        names.iter().map(|&name| self.name(name)).collect()
    }

    fn level(&mut self, level: &Level) -> Result<Id> {
        let item = match level.kind() {
            LevelKind::Zero => return Ok(0),
            LevelKind::Succ(a) => Item::Succ(self.level(a)?),
            LevelKind::Max(a, b) => Item::Max([self.level(a)?, self.level(b)?]),
            LevelKind::IMax(a, b) => Item::Imax([self.level(a)?, self.level(b)?]),
            LevelKind::Param(name) => Item::Param(self.name(*name)?),
            LevelKind::MVar(_) => return Err(not_closed()),
        };
        self.intern(Table::Levels, item)
    }

    fn term(&mut self, term: &Expr) -> Result<Id> {
        let term = term.strip_annotations();
        if let Some((_, id)) = self.terms.get(&term.address()) {
            return Ok(*id);
        }
        let item = with_stack(|| self.term_item(term))?;
        let id = self.intern(Table::Terms, item)?;
        self.terms.insert(term.address(), (term.clone(), id));
        Ok(id)
    }

    fn term_item(&mut self, term: &Expr) -> Result<Item> {
        Ok(match term.kind() {
            ExprKind::Bound(index) => Item::Bvar(*index),
            ExprKind::Sort(level) => Item::Sort(self.level(level)?),
            ExprKind::Const(name, levels) => Item::Const {
                name: self.name(*name)?,
                us: levels.iter().map(|u| self.level(u)).collect::<Result<_>>()?,
            },
            ExprKind::App(function, argument) => Item::App { r#fn: self.term(function)?, arg: self.term(argument)? },
            ExprKind::Lambda(binder) => Item::Lam(self.binder(binder)?),
            ExprKind::Pi(binder) => Item::ForallE(self.binder(binder)?),
            ExprKind::Let(binding) => Item::LetE {
                name: self.name(binding.name.erase_scopes())?,
                r#type: self.term(&binding.ty)?,
                value: self.term(&binding.value)?,
                body: self.term(&binding.body)?,
                // Some checkers take two terms that differ only in this hint for one, defined twice.
                nondep: false,
            },
            ExprKind::Literal(Literal::Nat(value)) => Item::NatVal(value.to_string()),
            ExprKind::Literal(Literal::String(text)) => Item::StrVal(text.to_string()),
            ExprKind::Proj(structure, index, value) => {
                Item::Proj { type_name: self.name(*structure)?, idx: *index, r#struct: self.term(value)? }
            }
            ExprKind::Free(_) | ExprKind::MVar(_) | ExprKind::Annotated(..) => return Err(not_closed()),
        })
    }

    fn binder(&mut self, binder: &hygge_kernel::Binder) -> Result<format::Binder> {
        let name = self.name(binder.name.erase_scopes())?;
        Ok(format::Binder {
            name,
            r#type: self.term(&binder.ty)?,
            body: self.term(&binder.body)?,
            binder_info: binder.info,
        })
    }

    fn signature(&mut self, constant: &Constant) -> Result<Signature> {
        // Readers expect a level for each parameter, even an unused one.
        for &param in &constant.level_params {
            self.level(&Level::param(param))?;
        }
        let (name, level_params) = (self.name(constant.name)?, self.names(&constant.level_params)?);
        Ok(Signature { name, level_params, r#type: self.term(&constant.ty)? })
    }

    fn group(&mut self, members: &[Rc<Constant>]) -> Result<()> {
        let mut inductive = format::InductiveGroup::default();
        for member in members {
            if let Some(item) = self.member(member, &mut inductive)? {
                self.line(None, &item)?;
            }
        }
        if inductive.types.is_empty() { Ok(()) } else { self.line(None, &Item::Inductive(Box::new(inductive))) }
    }

    /// The line for `constant`, unless it becomes a part of the one for its `group`.
    fn member(&mut self, constant: &Constant, group: &mut format::InductiveGroup) -> Result<Option<Item>> {
        let signature = self.signature(constant)?;
        let value = constant.value().map(|value| self.term(value)).transpose()?;
        let all = value.map(|_| vec![signature.name]);
        let plain = |signature| Plain { signature, value, hints: None, safety: None, is_unsafe: None, all };
        let safe = |plain| Box::new(Plain { is_unsafe: Some(false), ..plain });
        match &constant.kind {
            ConstantKind::Axiom => return Ok(Some(Item::Axiom(safe(plain(signature))))),
            ConstantKind::Opaque(_) => return Ok(Some(Item::Opaque(safe(plain(signature))))),
            ConstantKind::Theorem(_) => return Ok(Some(Item::Thm(Several(vec![plain(signature)])))),
            ConstantKind::Definition(_, hint) => {
                let hints = Some(match *hint {
                    UnfoldHint::Last => Hint::Opaque,
                    UnfoldHint::Height(height) => Hint::Regular(height),
                    UnfoldHint::Abbreviation => Hint::Abbrev,
                });
                return Ok(Some(Item::Def(Several(vec![Plain {
                    hints,
                    safety: Some(Safety::Safe),
                    ..plain(signature)
                }]))));
            }
            ConstantKind::Quotient => {
                let kind = QUOTIENT_KINDS.iter().find(|(name, _)| Name::dotted(name) == constant.name);
                return Ok(
                    kind.map(|&(_, kind)| Item::Quot(Box::new(format::Quotient { signature, kind: kind.into() })))
                );
            }
            ConstantKind::Inductive(info) => group.types.push(format::Inductive {
                signature,
                num_params: info.param_count,
                num_indices: info.index_count,
                all: self.names(&info.all)?,
                ctors: self.names(&info.constructors)?,
                num_nested: info.nested_count,
                is_rec: info.is_recursive,
                is_unsafe: false,
                is_reflexive: info.looks_reflexive,
            }),
            ConstantKind::Constructor(info) => group.ctors.push(format::Constructor {
                signature,
                induct: self.name(info.inductive)?,
                cidx: info.index,
                num_params: info.param_count,
                num_fields: info.field_count,
                is_unsafe: false,
            }),
            ConstantKind::Recursor(info) => group.recs.push(format::Recursor {
                signature,
                all: self.names(&info.all)?,
                num_params: info.param_count,
                num_indices: info.index_count,
                num_motives: info.motive_count,
                num_minors: info.minor_count,
                rules: info.rules.iter().map(|rule| self.rule(rule)).collect::<Result<_>>()?,
                k: info.is_k_like,
                is_unsafe: false,
            }),
        }
        Ok(None)
    }

    fn rule(&mut self, rule: &hygge_kernel::RecursorRule) -> Result<format::Rule> {
        Ok(format::Rule { ctor: self.name(rule.constructor)?, nfields: rule.field_count, rhs: self.term(&rule.value)? })
    }
}

/// The kernel lets no such term into an environment.
fn not_closed() -> io::Error {
    io::Error::other("only closed terms can be exported")
}
