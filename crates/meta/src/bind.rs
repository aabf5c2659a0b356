//! Opening and closing binders, where the body may still have holes.
//!
//! A hole `?m` under `fun x` may later be filled with a term that mentions `x`. So closing the
//! binder turns it into `?n x`, with a new `?n` outside the binder. For a natural hole `?m := ?n x`
//! is assigned at once. An opaque one must stay as it is for whoever will fill it, and `?n` gets a
//! delayed assignment instead.

use crate::{Delayed, LocalContext, MVarDeclaration, MVarKind, Meta, Result};
use hygge_kernel::{BinderInfo, Expr, LetBinding, Local, MVarId};
use hygge_limits::with_stack;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq)]
enum Binding {
    Lambda,
    Pi,
    /// Like `Pi`, but a variable with a value becomes an argument too.
    Arguments,
}

impl Meta {
    /// `fun locals => body`, with `let` for a variable that has a value.
    pub fn lambda(&mut self, locals: &[Local], body: &Expr) -> Expr {
        self.bind(locals, body, Binding::Lambda, true)
    }

    /// `∀ locals, body`, with `let` for a variable that has a value.
    pub fn pi(&mut self, locals: &[Local], body: &Expr) -> Expr {
        self.bind(locals, body, Binding::Pi, true)
    }

    /// Turns `locals` into loose variables.
    pub fn abstract_over(&mut self, locals: &[Local], e: &Expr) -> Expr {
        if locals.is_empty() {
            return e.clone();
        }
        let e = self.instantiate(e);
        self.lift_holes(&e, locals, &mut FxHashMap::default()).abstract_locals(locals)
    }

    fn bind(&mut self, locals: &[Local], body: &Expr, binding: Binding, keep_lets: bool) -> Expr {
        let mut result = self.abstract_over(locals, body);
        for (position, local) in locals.iter().enumerate().rev() {
            let (name, outer) = (self.lctx.name_of(local), &locals[..position]);
            let ty = self.abstract_over(outer, local.ty()).head_beta();
            let define = |ty, value, body| Expr::let_in(LetBinding { name, ty, value, body, is_have: false });
            result = match (local.value().map(|value| self.abstract_over(outer, value)), binding) {
                (None, Binding::Lambda) => Expr::lambda(name, local.info(), ty, result),
                (None, _) => Expr::pi(name, local.info(), ty, result),
                (Some(value), Binding::Arguments) => {
                    Expr::pi(name, BinderInfo::Explicit, ty, result.instantiate1(value).lift(1))
                }
                (Some(value), _) if !keep_lets && !result.uses_bound(0) => result.instantiate1(value),
                (Some(value), _) => define(ty, value, result),
            };
        }
        result
    }

    /// `locals`, followed by the variables of `lctx` that depend on them.
    pub fn with_dependents(&mut self, lctx: &LocalContext, locals: &[Local]) -> Vec<Local> {
        let mut all = locals.to_vec();
        let Some(oldest) = locals.iter().min_by_key(|local| local.id()) else { return all };
        for entry in lctx.since(oldest) {
            if !locals.contains(&entry.local) && self.local_depends_on(&entry.local, &all) {
                all.push(entry.local);
            }
        }
        all
    }

    fn lift_holes(&mut self, e: &Expr, locals: &[Local], lifted: &mut FxHashMap<MVarId, Option<Expr>>) -> Expr {
        if !e.has_expr_mvar() {
            return e.clone();
        }
        e.replace(|e, _| {
            let Some(id) = e.as_mvar() else { return (!e.has_expr_mvar()).then(|| e.clone()) };
            Some(
                lifted
                    .entry(id)
                    .or_insert_with(|| with_stack(|| self.lift_hole(id, locals)))
                    .clone()
                    .unwrap_or_else(|| e.clone()),
            )
        })
    }

    /// What stands for the hole `id` outside the scope of `locals`, if that is something else.
    fn lift_hole(&mut self, id: MVarId, locals: &[Local]) -> Option<Expr> {
        if self.mctx.value(id).is_some() {
            let value = self.instantiate(&Expr::mvar(id));
            return Some(self.lift_holes(&value, locals, &mut FxHashMap::default()));
        }
        let old = self.mctx.declaration(id).clone();
        let in_scope: Vec<Local> = locals.iter().filter(|local| old.lctx.contains(local)).cloned().collect();
        if in_scope.is_empty() {
            return None;
        }
        let mut moved = self.with_dependents(&old.lctx, &in_scope);
        moved.sort_by_key(|local| local.id());
        let delay = old.kind == MVarKind::Opaque || self.mctx.is_frozen(id);
        let ty = self.bind(&moved, &old.ty, if delay { Binding::Arguments } else { Binding::Pi }, false);
        let lctx = old.lctx.without(&moved);
        moved.retain(|local| delay || local.value().is_none());
        let kind = if delay { MVarKind::Opaque } else { old.kind };
        let scope_arguments = old.scope_arguments + moved.len();
        let new = self.mctx.add(MVarDeclaration { ty, lctx, kind, tag: hygge_name::Name::ANONYMOUS, scope_arguments });
        let applied = Expr::mvar(new).apply(&moved);
        if !delay {
            self.assign(id, applied.clone());
        } else if let Some(inner) = self.mctx.delayed(id).cloned() {
            self.mctx
                .assign_delayed(new, Delayed { locals: [&moved[..], &inner.locals].concat(), pending: inner.pending });
        } else {
            self.mctx.assign_delayed(new, Delayed { locals: moved, pending: id });
        }
        Some(applied)
    }

    /// Declares a variable for each of up to `limit` binders that `ty` plainly has, and returns the rest.
    pub fn open_pi(&mut self, ty: &Expr, limit: usize) -> Result<(Vec<Local>, Expr)> {
        self.open_binders(ty, limit, Expr::as_pi)
    }

    pub fn open_lambda(&mut self, function: &Expr, limit: usize) -> Result<(Vec<Local>, Expr)> {
        self.open_binders(function, limit, Expr::as_lambda)
    }

    fn open_binders(
        &mut self,
        mut e: &Expr,
        limit: usize,
        binder_of: fn(&Expr) -> Option<&hygge_kernel::Binder>,
    ) -> Result<(Vec<Local>, Expr)> {
        let mut locals = Vec::new();
        while let Some(binder) = binder_of(e).filter(|_| locals.len() < limit) {
            locals.push(self.new_local(binder.name, binder.info, binder.ty.instantiate(&locals))?);
            e = &binder.body;
        }
        let body = e.instantiate(&locals);
        Ok((locals, body))
    }

    /// Like [`Self::open_pi`], but unfolds definitions to find more binders.
    pub fn open_pi_reducing(&mut self, ty: &Expr, limit: usize) -> Result<(Vec<Local>, Expr)> {
        let (mut locals, mut rest) = self.open_pi(ty, limit)?;
        while locals.len() < limit {
            let reduced = self.whnf(&rest)?;
            if reduced.as_pi().is_none() {
                break;
            }
            let (more, body) = self.open_pi(&reduced, limit - locals.len())?;
            locals.extend(more);
            rest = body;
        }
        Ok((locals, rest))
    }

    /// Makes a hole for each of up to `limit` arguments of a function of type `ty`, and returns the rest.
    pub fn open_with_holes(
        &mut self,
        ty: &Expr,
        limit: usize,
        reduce: bool,
    ) -> Result<(Vec<(MVarId, hygge_kernel::Binder)>, Expr)> {
        let (mut holes, mut pending, mut rest) = (Vec::new(), Vec::new(), ty.clone());
        while holes.len() < limit {
            if rest.as_pi().is_none() {
                rest = rest.instantiate_beta(&std::mem::take(&mut pending));
                match if reduce { self.whnf(&rest)? } else { rest.strip_annotations().clone() } {
                    reduced if reduced.as_pi().is_some() => rest = reduced,
                    _ => break,
                }
            }
            let Some(binder) = rest.as_pi().cloned() else { break };
            let kind = if binder.info == BinderInfo::Instance { MVarKind::Synthetic } else { MVarKind::Natural };
            let hole = self.new_mvar(binder.ty.instantiate_beta(&pending), kind);
            pending.push(Expr::mvar(hole));
            rest = binder.body.clone();
            holes.push((hole, binder));
        }
        Ok((holes, rest.instantiate_beta(&pending)))
    }
}
