//! The names, levels and terms that a file has defined so far. A line can only refer to earlier
//! ones, so there are no cycles, and reading never recurses.

use crate::format::{Defines, Id, Item, Signature};
use crate::rejection::{Reason, Result};
use hygge_kernel::{Constant, ConstantKind, Expr, LetBinding, Level, LevelKind};
use hygge_limits::MAX_EXPORT_DIGITS;
use hygge_name::Name;
use num_bigint::BigUint;
use std::collections::HashMap;

pub struct Table<T> {
    what: &'static str,
    /// Exporters count upwards, but the format allows any numbers.
    in_order: Vec<T>,
    others: HashMap<Id, T>,
}

impl<T: Clone> Table<T> {
    fn new(what: &'static str, predefined: Option<T>) -> Self {
        Self { what, in_order: Vec::from_iter(predefined), others: HashMap::new() }
    }

    fn find(&self, id: Id) -> Option<&T> {
        usize::try_from(id).ok().and_then(|position| self.in_order.get(position)).or_else(|| self.others.get(&id))
    }

    pub fn get(&self, id: Id) -> Result<T> {
        self.find(id).cloned().ok_or_else(|| Reason::Undefined(self.what, id))
    }

    pub fn get_all(&self, ids: &[Id]) -> Result<Vec<T>> {
        ids.iter().map(|&id| self.get(id)).collect()
    }

    fn define(&mut self, id: Id, value: T) -> Result<()> {
        if self.find(id).is_some() {
            return Err(Reason::Redefined(self.what, id));
        }
        if id == self.in_order.len() as Id {
            self.in_order.push(value);
        } else {
            self.others.insert(id, value);
        }
        Ok(())
    }
}

pub struct Tables {
    pub names: Table<Name>,
    levels: Table<Level>,
    pub terms: Table<Expr>,
}

fn misplaced(key: &str) -> Reason {
    Reason::Malformed(format!("`{key}` cannot number what this line defines"))
}

impl Tables {
    pub fn new() -> Self {
        Self {
            names: Table::new("name", Some(Name::ANONYMOUS)),
            levels: Table::new("level", Some(Level::zero())),
            terms: Table::new("expression", None),
        }
    }

    pub fn define(&mut self, defines: Defines, item: Item) -> Result<()> {
        match defines {
            Defines::Name(id) => self.names.define(id, self.name(item)?),
            Defines::Level(id) => self.levels.define(id, self.level(item)?),
            Defines::Term(id) => self.terms.define(id, self.term(item)?),
        }
    }

    pub fn constant(&self, signature: &Signature, kind: ConstantKind) -> Result<Constant> {
        let (name, level_params) = (self.names.get(signature.name)?, self.names.get_all(&signature.level_params)?);
        Ok(Constant::new(name, level_params, self.terms.get(signature.r#type)?, kind))
    }

    fn name(&self, item: Item) -> Result<Name> {
        match item {
            Item::Str { pre, str } => Ok(self.names.get(pre)?.child(&str)),
            Item::Num { pre, i } => Ok(self.names.get(pre)?.numbered(i)),
            _ => Err(misplaced("in")),
        }
    }

    fn level(&self, item: Item) -> Result<Level> {
        let level = |id| self.levels.get(id);
        Ok(Level::new(match item {
            Item::Succ(a) => LevelKind::Succ(level(a)?),
            Item::Max([a, b]) => LevelKind::Max(level(a)?, level(b)?),
            Item::Imax([a, b]) => LevelKind::IMax(level(a)?, level(b)?),
            Item::Param(name) => LevelKind::Param(self.names.get(name)?),
            _ => return Err(misplaced("il")),
        }))
    }

    fn term(&self, item: Item) -> Result<Expr> {
        let (name, term) = (|id| self.names.get(id), |id| self.terms.get(id));
        Ok(match item {
            Item::Bvar(index) => Expr::bound(index),
            Item::Sort(level) => Expr::sort(self.levels.get(level)?),
            Item::Const { name: id, us } => Expr::constant(name(id)?, self.levels.get_all(&us)?),
            Item::App { r#fn, arg } => term(r#fn)?.app(term(arg)?),
            Item::Lam(b) => Expr::lambda(name(b.name)?, b.binder_info, term(b.r#type)?, term(b.body)?),
            Item::ForallE(b) => Expr::pi(name(b.name)?, b.binder_info, term(b.r#type)?, term(b.body)?),
            Item::LetE { name: id, r#type, value, body, nondep } => Expr::let_in(LetBinding {
                name: name(id)?,
                ty: term(r#type)?,
                value: term(value)?,
                body: term(body)?,
                is_have: nondep,
            }),
            Item::Proj { type_name, idx, r#struct } => term(r#struct)?.proj(name(type_name)?, idx as usize),
            Item::NatVal(digits) => Expr::nat(number(&digits).ok_or(Reason::Number)?),
            Item::StrVal(text) => Expr::string(&text),
            Item::Mdata { expr } => term(expr)?,
            _ => return Err(misplaced("ie")),
        })
    }
}

fn number(digits: &str) -> Option<BigUint> {
    let is_plain = digits.len() <= MAX_EXPORT_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_plain.then(|| digits.parse().ok()).flatten()
}
