//! The order on terms in which a permutative rule, such as commutativity, must descend.
//!
//! It is a lexicographic path order, so associativity, commutativity and left commutativity
//! together sort a sum, with older variables first.

use hygge_elaborator::prelude::*;
use hygge_meta::Meta;
use rustc_hash::FxHashMap;
use std::cmp::Ordering;

pub(super) fn is_smaller(meta: &mut Meta, a: &Expr, b: &Expr) -> Result<bool> {
    Comparison { meta, known: FxHashMap::default() }.less(a, b)
}

struct Comparison<'a> {
    meta: &'a mut Meta,
    known: FxHashMap<(Expr, Expr), bool>,
}

impl Comparison<'_> {
    fn less(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let key = (a.strip_annotations().clone(), b.strip_annotations().clone());
        if key.0 == key.1 {
            return Ok(false);
        }
        if let Some(&known) = self.known.get(&key) {
            return Ok(known);
        }
        let less = hygge_limits::nested_term(|| self.compare_distinct(&key.0, &key.1))?;
        self.known.insert(key, less);
        Ok(less)
    }

    fn compare_distinct(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let (left, right) = (self.parts(a)?, self.parts(b)?);
        for part in &right {
            if !self.less(part, a)? {
                return Ok(true);
            }
        }
        for part in &left {
            if !self.less(part, b)? {
                return Ok(false);
            }
        }
        let by_head = weight(a).cmp(&weight(b)).then_with(|| compare_atoms(a.head(), b.head()));
        match by_head.then(left.len().cmp(&right.len())) {
            Ordering::Equal => {
                left.iter().zip(&right).find(|(x, y)| x != y).map_or(Ok(false), |(x, y)| self.less(x, y))
            }
            order => Ok(order.is_lt()),
        }
    }

    /// The subterms that count, which instances do not.
    fn parts(&mut self, e: &Expr) -> Result<Vec<Expr>> {
        Ok(match e.head().kind() {
            ExprKind::Const(..) => {
                let args = e.args().into_iter().zip(self.meta.argument_infos(e)?);
                args.filter(|(_, info)| *info != BinderInfo::Instance).map(|(arg, _)| arg).collect()
            }
            _ => e.head().children().cloned().chain(e.args()).collect(),
        })
    }
}

fn weight(e: &Expr) -> u8 {
    match e.kind() {
        ExprKind::Bound(_) => 0,
        ExprKind::Free(_) => 1,
        ExprKind::MVar(_) => 2,
        ExprKind::Sort(_) => 3,
        ExprKind::Const(..) => 4,
        ExprKind::Literal(_) => 5,
        ExprKind::Proj(..) | ExprKind::Annotated(..) => 6,
        ExprKind::App(..) => 7,
        ExprKind::Lambda(_) => 8,
        ExprKind::Pi(_) => 9,
        ExprKind::Let(_) => 10,
    }
}

fn compare_atoms(a: &Expr, b: &Expr) -> Ordering {
    match (a.kind(), b.kind()) {
        (ExprKind::Bound(x), ExprKind::Bound(y)) | (ExprKind::Proj(_, x, _), ExprKind::Proj(_, y, _)) => x.cmp(y),
        (ExprKind::Free(x), ExprKind::Free(y)) => x.id().cmp(&y.id()),
        (ExprKind::MVar(x), ExprKind::MVar(y)) => x.cmp(y),
        (ExprKind::Const(x, _), ExprKind::Const(y, _)) => x.cmp(y),
        _ => (weight(a), a.as_string(), a.as_nat()).cmp(&(weight(b), b.as_string(), b.as_nat())),
    }
}
