//! Locating the reason why two terms do not unify, for error messages.

use crate::{HasMeta, Meta, Result};
use hygge_kernel::Expr;
use hygge_limits::nested_term;

impl Meta {
    /// The first innermost parts of `a` and `b` that do not unify, unless these are `a` and `b`
    /// themselves. The parts before them are unified, and the result mentions no new metavariable.
    pub fn first_difference(&mut self, a: &Expr, b: &Expr) -> Result<Option<(Expr, Expr)>> {
        let first_new = self.mctx.count();
        let is_old = |side: &Expr| {
            side.find_where(Expr::has_expr_mvar, |e| e.as_mvar().is_some_and(|id| id.0 >= first_new)).is_none()
        };
        Ok(self.scoped(|meta| meta.differing_parts(a, b))?.filter(|(x, y)| is_old(x) && is_old(y)))
    }

    fn differing_parts(&mut self, a: &Expr, b: &Expr) -> Result<Option<(Expr, Expr)>> {
        let (a, b) = (self.instantiate(a), self.instantiate(b));
        let parts: Vec<(Expr, Expr)> = match a.as_pi().zip(b.as_pi()) {
            Some((x, y)) => {
                let variable = self.new_local(y.name, y.info, y.ty.clone())?;
                vec![(x.ty.clone(), y.ty.clone()), (x.body.instantiate1(&variable), y.body.instantiate1(&variable))]
            }
            None if a.head_name().is_some() && a.head_name() == b.head_name() => {
                a.args().into_iter().zip(b.args()).collect()
            }
            None => Vec::new(),
        };
        for (x, y) in parts {
            if !self.is_def_eq(&x, &y)? {
                // A numeral is one piece to the reader.
                let is_numeral = x.head_name() == Some(hygge_name::name!("OfNat.ofNat"));
                let inner = if is_numeral { None } else { nested_term(|| self.differing_parts(&x, &y))? };
                return Ok(inner.or_else(|| Some((self.instantiate(&x), self.instantiate(&y)))));
            }
        }
        Ok(None)
    }
}
