//! Unification up to definitional equality.
//!
//! Holes are solved by pattern unification, with approximations where a problem is no pattern
//! (see [`assign`]). Definitions stay folded while comparing their arguments might succeed.

mod assign;
mod difference;

use crate::tables::Reducibility;
use crate::{HasMeta, MVarKind, Meta, MetaError, Result, Transparency};
use hygge_kernel::ExprKind::*;
use hygge_kernel::literal::string_as_list;
use hygge_kernel::{BinderInfo, Constant, ConstantKind, Expr, Local, UnfoldHint};
use hygge_limits::nested_term;
use num_traits::Zero;
use std::rc::Rc;

impl Meta {
    /// Whether `a` and `b` can be made equal. If not, no metavariable is assigned.
    pub fn is_def_eq(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        self.checkpoint(|meta| Ok(meta.unify(a, b)? && meta.retry_postponed()?))
    }

    fn attempt(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        self.checkpoint(|meta| meta.unify(a, b))
    }

    /// May leave assignments behind when it fails.
    fn unify(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        nested_term(|| {
            let (a, b) = (self.resolve_head(a), self.resolve_head(b));
            if let Some(decided) = self.unify_quickly(&a, &b)? {
                return Ok(decided);
            }
            if a.has_mvar() || b.has_mvar() {
                return self.unify_by_reduction(&a, &b);
            }
            let key = (a.clone(), b.clone(), self.config.transparency);
            if let Some(&known) = self.caches.equal.get(&key) {
                return Ok(known);
            }
            let equal = self.unify_by_reduction(&a, &b)?;
            // Types of variables can hold metavariables, so a failure may not be final.
            if !self.config.in_matcher
                && (equal && !a.has_free() && !b.has_free() || self.settled(&a) && self.settled(&b))
            {
                self.caches.equal.insert(key, equal);
            }
            Ok(equal)
        })
    }

    fn settled(&self, e: &Expr) -> bool {
        let open = |e: &Expr| matches!(e.kind(), Free(local) if local.value().is_some_and(Expr::has_mvar));
        e.find_where(Expr::has_free, open).is_none()
    }

    /// Substitutes an assigned metavariable at the head, and drops annotations.
    fn resolve_head(&mut self, e: &Expr) -> Expr {
        let mut e = e.strip_annotations().clone();
        while let Some(id) = e.head().as_mvar() {
            let next = match self.mctx.value(id) {
                Some(value) => value.beta(&e.args()),
                None if self.mctx.delayed(id).is_some() => self.instantiate(&e),
                None => break,
            };
            if next.head() == e.head() {
                break;
            }
            e = next.strip_annotations().clone();
        }
        e
    }

    fn unify_quickly(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        Ok(Some(match (a.kind(), b.kind()) {
            _ if a == b => true,
            (Sort(u), Sort(v)) => self.unify_levels(u, v)?,
            (Literal(_), Literal(_)) => false,
            (Lambda(_), Lambda(_)) | (Pi(_), Pi(_)) => self.scoped(|meta| meta.unify_binders(a, b))?,
            _ if a.head().as_mvar().is_some() || b.head().as_mvar().is_some() => return self.unify_flexible(a, b),
            _ => return Ok(None),
        }))
    }

    fn unify_binders(&mut self, mut a: &Expr, mut b: &Expr) -> Result<bool> {
        let mut locals: Vec<Local> = Vec::new();
        while let (Lambda(x), Lambda(y)) | (Pi(x), Pi(y)) = (a.kind(), b.kind()) {
            let domain = x.ty.instantiate(&locals);
            if !self.unify(&domain, &y.ty.instantiate(&locals))? {
                return Ok(false);
            }
            locals.push(self.new_local(x.name, x.info, domain)?);
            (a, b) = (&x.body, &y.body);
        }
        self.unify(&a.instantiate(&locals), &b.instantiate(&locals))
    }

    /// At least one side has an unassigned metavariable at its head.
    fn unify_flexible(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        if a.eta() == b.eta() {
            return Ok(Some(true));
        }
        for side in [a, b] {
            let instance = side.head().as_mvar().filter(|&id| self.mctx.declaration(id).kind == MVarKind::Synthetic);
            if instance.is_some() && self.synthesize_pending(side)? {
                return self.unify(a, b).map(Some);
            }
        }
        if a.head() == b.head() {
            let equal = self.checkpoint(|meta| meta.unify_arguments(a, b))? || self.prune_arguments(a, b)?;
            let is_stuck =
                !equal && self.config.stuck_is_error && a.head().as_mvar().is_some_and(|id| self.mctx.is_frozen(id));
            return if is_stuck { Err(MetaError::Stuck) } else { Ok(Some(equal)) };
        }
        let rank = |meta: &Self, side: &Expr| {
            let id = side.head().as_mvar().filter(|&id| meta.is_assignable(id))?;
            Some((meta.mctx.declaration(id).kind == MVarKind::Natural, side.as_mvar().is_some()))
        };
        let (left, right) = (rank(self, a), rank(self, b));
        let order = if right > left { [(right, b, a), (left, a, b)] } else { [(left, a, b), (right, b, a)] };
        for (_, hole, value) in order.into_iter().filter(|side| side.0.is_some()) {
            if self.checkpoint(|meta| meta.solve(hole, value))? {
                return Ok(Some(true));
            }
        }
        if let Some(decided) = self.unify_proofs(a, b)? {
            return Ok(Some(decided));
        }
        let is_outer = |side: &Expr| side.head().as_mvar().is_some_and(|id| self.mctx.is_frozen(id));
        if self.config.stuck_is_error && left.is_none() && right.is_none() && (is_outer(a) || is_outer(b)) {
            return Err(MetaError::Stuck);
        }
        Ok(None)
    }

    fn unify_proofs(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        if !self.is_proof(a)? {
            return Ok(None);
        }
        self.unify_types(a, b).map(Some)
    }

    fn unify_types(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let (left, right) = (self.infer(a)?, self.infer(b)?);
        self.with_at_least(Transparency::Default, |meta| meta.unify(&left, &right))
    }

    fn unify_by_reduction(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if let Some(decided) = self.unify_proofs(a, b)? {
            return Ok(decided);
        }
        if let (Proj(s, i, x), Proj(t, j, y)) = (a.kind(), b.kind())
            && (s, i) == (t, j)
            && self.attempt(x, y)?
        {
            return Ok(true);
        }
        let (core_a, core_b) = (self.whnf_core(a)?, self.whnf_core(b)?);
        if !core_a.ptr_eq(a) || !core_b.ptr_eq(b) {
            return self.unify(&core_a, &core_b);
        }
        for (function, other) in [(a, b), (b, a)] {
            if function.as_lambda().is_some() {
                let ty = self.infer_whnf(other)?;
                let Some(binder) = ty.as_pi() else { return Ok(false) };
                return self.unify(
                    function,
                    &Expr::lambda(binder.name, binder.info, binder.ty.clone(), other.app(Expr::bound(0))),
                );
            }
        }
        if let Some(decided) = self.unify_numbers(a, b)? {
            return Ok(decided);
        }
        if let Some(decided) = self.unify_definitions(a, b)? {
            return Ok(decided);
        }
        Ok(self.checkpoint(|meta| meta.unify_applications(a, b))?
            || self.checkpoint(|meta| meta.unify_by_expansion(a, b))?
            || self.checkpoint(|meta| meta.unify_by_expansion(b, a))?
            || self.unify_units(a, b)?
            || self.unify_after_synthesis(a, b)?)
    }

    fn unify_numbers(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        for (side, other) in [(a, b), (b, a)] {
            let closed = if side.has_free() { side.clone() } else { self.instantiate(side) };
            if let Some(value) =
                (!closed.has_expr_mvar()).then(|| self.reduce_arithmetic(&closed)).transpose()?.flatten()
            {
                return self.unify(&value, other).map(Some);
            }
        }
        let (left, m) = self.split_offset(a);
        if left.is_some() && m.is_zero() {
            return Ok(None);
        }
        let (right, n) = self.split_offset(b);
        Ok(match (&left, &right) {
            (None, None) => Some(m == n),
            (_, Some(_)) if n.is_zero() => None,
            (None, Some(_)) if m < n => Some(false),
            (Some(_), None) if n < m => Some(false),
            _ => {
                let common = (&m).min(&n).clone();
                let (a, b) = (self.add_offset(left.as_ref(), m - &common), self.add_offset(right.as_ref(), n - common));
                Some(self.unify(&a, &b)?)
            }
        })
    }

    fn unfoldable(&self, e: &Expr) -> Option<Rc<Constant>> {
        self.env.head_constant(e).filter(|constant| self.may_unfold(constant))
    }

    /// Unfolds the side that more likely leads to the other, or nothing if neither unfolds.
    fn unify_definitions(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        let (left, right) = (self.unfoldable(a), self.unfoldable(b));
        let same = left.is_some() && a.head_name() == b.head_name();
        if same && self.checkpoint(|meta| meta.unify_applications(a, b))? {
            return Ok(Some(true));
        }
        let eagerness = |constant: &Option<Rc<Constant>>| {
            let constant = constant.as_ref()?;
            let hint = if let ConstantKind::Definition(_, hint) = constant.kind { hint } else { UnfoldHint::Last };
            // Unfolding a method of an unknown instance would only hide it from instance search.
            let is_method = self.projection(constant.name).is_some_and(|projection| projection.of_class);
            Some((
                self.reducibility(constant.name) == Reducibility::Reducible,
                !is_method || !(a.has_expr_mvar() || b.has_expr_mvar()),
                hint,
            ))
        };
        let (left, right) = (eagerness(&left), eagerness(&right));
        let mut new_a = if left.is_some() && left >= right { self.unfold(a)? } else { None };
        if new_a.as_ref().is_some_and(|new| !same && new.head() == b.head()) {
            return self.unify(&new_a.unwrap_or_else(|| a.clone()), b).map(Some);
        }
        let new_b = if right.is_some() && (right >= left || new_a.is_none()) { self.unfold(b)? } else { None };
        if new_b.is_none() && left.is_some() && left < right {
            new_a = self.unfold(a)?;
        }
        match (new_a, new_b) {
            (None, None) if same => self.unify_after_synthesis(a, b).map(Some),
            (None, None) => Ok(None),
            (new_a, new_b) => self.unify(new_a.as_ref().unwrap_or(a), new_b.as_ref().unwrap_or(b)).map(Some),
        }
    }

    fn unify_applications(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if a.arg_count() != b.arg_count() {
            return Ok(false);
        }
        match (a.head().kind(), b.head().kind()) {
            (Const(f, us), Const(g, vs)) if f == g => {
                if !self.unify_arguments(a, b)? {
                    return Ok(false);
                }
                us.iter().zip(vs.iter()).try_fold(true, |equal, (u, v)| Ok(equal && self.unify_levels(u, v)?))
            }
            (Const(f, _), Const(g, _)) => {
                // Two copies of one `match` get different auxiliary definitions.
                let (Some(_), Some(_)) = (self.as_matcher_app(a), self.as_matcher_app(b)) else { return Ok(false) };
                let (f, g) = (self.constant(*f)?, self.constant(*g)?);
                let body = |constant: &Constant, call: &Expr| {
                    let levels = call.head().as_const()?.1;
                    Some(constant.value()?.instantiate_levels(&constant.level_params, levels).beta(&call.args()))
                };
                body(&f, a).zip(body(&g, b)).map_or(Ok(false), |(a, b)| self.unify(&a, &b))
            }
            _ => Ok(a.as_app().is_some() && self.unify(a.head(), b.head())? && self.unify_arguments(a, b)?),
        }
    }

    /// Explicit arguments go first, since they usually determine the others.
    fn unify_arguments(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let (xs, ys, infos) = (a.args(), b.args(), self.argument_infos(a)?);
        let mut later = Vec::new();
        for ((x, y), info) in xs.iter().zip(&ys).zip(infos) {
            let is_open = |side: &Expr| side.eta().as_mvar().is_some_and(|id| !self.mctx.is_assigned(id));
            if info != BinderInfo::Explicit && !is_open(x) && !is_open(y) || info == BinderInfo::Instance {
                later.push((x, y));
            } else if !self.unify(x, y)? {
                return Ok(false);
            }
        }
        let all = |meta: &mut Self| later.iter().try_fold(true, |equal, (x, y)| Ok(equal && meta.unify(x, y)?));
        if xs.len() == ys.len() { self.with_at_least(Transparency::Default, all) } else { Ok(false) }
    }

    /// Expands `b` to the form that `a` has: a string literal to its characters, or η for structures.
    fn unify_by_expansion(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if let Some(text) = b.as_string() {
            return Ok(
                a.head_name() == Some(hygge_name::name!("String.ofList")) && self.unify(a, &string_as_list(text))?
            );
        }
        // `?s.1 = v` determines `?s` if it has no other field.
        if let Proj(structure, 0, value) = a.kind()
            && let Some((constructor, info)) = self.env.eta_constructor(*structure)
            && info.field_count == 1
            && !self.is_class(*structure)
            && self.resolve_head(value).head().as_mvar().is_some()
        {
            let ty = self.infer_whnf(value)?;
            let levels = ty.head().as_const().map(|(_, levels)| levels.clone()).unwrap_or_default();
            return self.unify(value, &Expr::constant(constructor, levels).apply(ty.args()).app(b));
        }
        let Some(info) = self.env.constructor_app(a).filter(|_| self.env.constructor_app(b).is_none()) else {
            return Ok(false);
        };
        if self.env.eta_constructor(info.inductive).is_none() || !self.unify_types(a, b)? {
            return Ok(false);
        }
        let ty = self.infer_whnf(b)?;
        for (index, field) in a.args()[info.param_count..].iter().enumerate() {
            if !self.unify(field, &self.field_of(b, &ty, index))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn unify_units(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if matches!(a.kind(), Sort(_) | Pi(_) | Literal(_)) {
            return Ok(false);
        }
        let structure = self.infer_whnf(a)?.head_name().and_then(|name| self.env.eta_constructor(name));
        Ok(structure.is_some_and(|(_, info)| info.field_count == 0)
            && self.checkpoint(|meta| meta.unify_types(a, b))?)
    }

    /// The last resort: an instance that has not been found yet may be all that blocks reduction.
    fn unify_after_synthesis(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        for side in [a, b] {
            if side.has_expr_mvar() && self.synthesize_pending(side)? {
                let (a, b) = (self.instantiate(a), self.instantiate(b));
                return self.unify(&a, &b);
            }
        }
        for side in [a, b].into_iter().filter(|side| side.has_expr_mvar()) {
            if self.config.stuck_is_error && self.blocking_mvar(side)?.is_some_and(|id| self.mctx.is_frozen(id)) {
                return Err(MetaError::Stuck);
            }
        }
        Ok(false)
    }
}
