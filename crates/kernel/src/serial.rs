//! The saved form of terms: a list of nodes that refer to earlier ones, so sharing survives.

use crate::{BinderInfo, Expr, ExprKind, LetBinding, Level, LevelKind, Levels, Literal};
use hygge_limits::with_stack;
use hygge_name::Name;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

impl Serialize for Level {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.kind().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Level {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        LevelKind::deserialize(deserializer).map(Self::new)
    }
}

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
enum Row {
    Bound(u32),
    Sort(Level),
    Const(Name, Levels),
    App(usize, usize),
    Lambda(Name, BinderInfo, usize, usize),
    Pi(Name, BinderInfo, usize, usize),
    Let(Name, bool, usize, usize, usize),
    Literal(Literal),
    Proj(Name, u32, usize),
    Annotated(Name, usize),
}

#[derive(Default)]
struct Writer {
    rows: Vec<Row>,
    by_row: FxHashMap<Row, usize>,
    by_address: FxHashMap<usize, usize>,
}

impl Writer {
    fn write(&mut self, e: &Expr) -> Option<usize> {
        if let Some(&known) = self.by_address.get(&e.address()) {
            return Some(known);
        }
        let row = with_stack(|| {
            Some(match e.kind() {
                ExprKind::Bound(index) => Row::Bound(*index),
                ExprKind::Sort(level) => Row::Sort(level.clone()),
                ExprKind::Const(name, levels) => Row::Const(*name, levels.clone()),
                ExprKind::App(f, a) => Row::App(self.write(f)?, self.write(a)?),
                ExprKind::Lambda(b) => Row::Lambda(b.name, b.info, self.write(&b.ty)?, self.write(&b.body)?),
                ExprKind::Pi(b) => Row::Pi(b.name, b.info, self.write(&b.ty)?, self.write(&b.body)?),
                ExprKind::Let(l) => {
                    Row::Let(l.name, l.is_have, self.write(&l.ty)?, self.write(&l.value)?, self.write(&l.body)?)
                }
                ExprKind::Literal(literal) => Row::Literal(literal.clone()),
                ExprKind::Proj(structure, index, e) => Row::Proj(*structure, *index, self.write(e)?),
                ExprKind::Annotated(label, e) => Row::Annotated(*label, self.write(e)?),
                ExprKind::Free(_) | ExprKind::MVar(_) => return None,
            })
        })?;
        let position = *self.by_row.entry(row).or_insert_with_key(|row| {
            self.rows.push(row.clone());
            self.rows.len() - 1
        });
        self.by_address.insert(e.address(), position);
        Some(position)
    }
}

impl Serialize for Expr {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut writer = Writer::default();
        writer.write(self).ok_or_else(|| ser::Error::custom("only closed terms can be saved"))?;
        writer.rows.serialize(serializer)
    }
}

fn read(rows: Vec<Row>) -> Option<Expr> {
    let mut terms: Vec<Expr> = Vec::with_capacity(rows.len());
    for row in rows {
        let at = |position: usize| terms.get(position).cloned();
        let term = match row {
            Row::Bound(index) => Expr::bound(index),
            Row::Sort(level) => Expr::sort(level),
            Row::Const(name, levels) => Expr::constant(name, levels),
            Row::App(f, a) => Expr::new(ExprKind::App(at(f)?, at(a)?)),
            Row::Lambda(name, info, ty, body) => Expr::lambda(name, info, at(ty)?, at(body)?),
            Row::Pi(name, info, ty, body) => Expr::pi(name, info, at(ty)?, at(body)?),
            Row::Let(name, is_have, ty, value, body) => {
                Expr::let_in(LetBinding { name, is_have, ty: at(ty)?, value: at(value)?, body: at(body)? })
            }
            Row::Literal(literal) => Expr::new(ExprKind::Literal(literal)),
            Row::Proj(structure, index, e) => at(e)?.proj(structure, index as usize),
            Row::Annotated(label, e) => at(e)?.annotate(label),
        };
        terms.push(term);
    }
    terms.pop()
}

impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        read(Vec::deserialize(deserializer)?).ok_or_else(|| de::Error::custom("a term refers to a missing node"))
    }
}
