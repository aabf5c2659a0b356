//! Solving `?m args =?= value`.
//!
//! If the arguments are distinct variables that `?m` cannot see, the one solution is
//! `?m := fun args => value`, provided that `value` mentions nothing else outside `?m`'s scope.
//! Otherwise we guess: first that both sides apply the same function, then that `?m` is constant.

use crate::{HasMeta, LocalContext, MVarKind, Meta, Result, Transparency};
use hygge_kernel::{Expr, ExprKind, Local, MVarId};
use hygge_limits::nested_term;
use rustc_hash::FxHashMap;

/// What a value may mention.
struct Scope<'a> {
    hole: MVarId,
    lctx: LocalContext,
    arguments: &'a [Local],
    done: FxHashMap<Expr, Expr>,
}

enum Refusal {
    OutOfScope,
    Error(crate::MetaError),
}

impl<E: Into<crate::MetaError>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::Error(error.into())
    }
}

impl Meta {
    pub fn is_assignable(&self, id: MVarId) -> bool {
        let is_opaque = self.mctx.declaration(id).kind == MVarKind::Opaque;
        !self.mctx.is_frozen(id) && self.mctx.delayed(id).is_none() && (self.config.assign_opaque || !is_opaque)
    }

    pub(super) fn solve(&mut self, hole: &Expr, value: &Expr) -> Result<bool> {
        let Some(id) = hole.head().as_mvar() else { return Ok(false) };
        let (args, lctx) = (hole.args(), self.mctx.declaration(id).lctx.clone());
        let mut pattern: Vec<Local> = Vec::new();
        for arg in &args {
            let variable = self.resolve_head(arg).as_local().filter(|local| !pattern.contains(local));
            match variable
                .filter(|local| local.value().is_none() && (self.config.quasi_patterns || !lctx.contains(local)))
            {
                Some(local) => pattern.push(local),
                None => break,
            }
        }
        let (prefix, pattern) = (pattern.len(), &pattern[..]);
        if prefix == args.len() && self.checkpoint(|meta| meta.assign_function(id, pattern, &[], value))? {
            return Ok(true);
        }
        Ok(!args.is_empty()
            && (self.solve_by_same_function(hole, value)? || self.solve_by_constant(id, pattern, args.len(), value)?))
    }

    /// Assigns `id := fun used ignored => value`, if the scopes and the types allow.
    fn assign_function(&mut self, id: MVarId, used: &[Local], ignored: &[Local], value: &Expr) -> Result<bool> {
        let declaration = self.mctx.declaration(id).clone();
        let value = self.instantiate(value);
        let mut scope = Scope { hole: id, lctx: declaration.lctx.clone(), arguments: used, done: FxHashMap::default() };
        let body = match self.confine(&value, &mut scope) {
            Ok(body) => body,
            Err(Refusal::OutOfScope) => return Ok(false),
            Err(Refusal::Error(error)) => return Err(error),
        };
        let binders = [used, ignored].concat();
        let function = if binders.is_empty() { body } else { self.lambda(&binders, &body) };
        if used.iter().any(|local| declaration.lctx.contains(local)) && !self.is_type_correct(&function)? {
            return Ok(false);
        }
        let ty = self.infer(&function)?;
        // An instance for one universe must not decide the universe of a type that is still unknown.
        let is_outer_hole = function.as_mvar().is_some_and(|hole| self.mctx.is_frozen(hole));
        if self.config.stuck_is_error
            && is_outer_hole
            && !declaration.ty.has_mvar()
            && self.instantiate(&ty).has_level_mvar()
        {
            return Err(crate::MetaError::Stuck);
        }
        if !self.with_at_least(Transparency::Default, |meta| meta.unify(&declaration.ty, &ty))? {
            return Ok(false);
        }
        if self.mctx.is_assigned(id) {
            return self.unify(&Expr::mvar(id), &function);
        }
        self.assign(id, function);
        Ok(true)
    }

    fn solve_by_same_function(&mut self, hole: &Expr, value: &Expr) -> Result<bool> {
        let Some((function, argument)) = hole.as_app() else { return Ok(false) };
        let mut value = value.head_beta();
        loop {
            if let Some((other_function, other_argument)) = value.as_app()
                && self.checkpoint(|meta| {
                    Ok(meta.unify(argument, other_argument)? && meta.unify(function, other_function)?)
                })?
            {
                return Ok(true);
            }
            match self.unfold(&value)? {
                Some(unfolded) => value = self.whnf_core(&unfolded)?,
                None => return Ok(false),
            }
        }
    }

    fn solve_by_constant(&mut self, id: MVarId, pattern: &[Local], arity: usize, value: &Expr) -> Result<bool> {
        let declaration = self.mctx.declaration(id).clone();
        if declaration.scope_arguments != arity && !self.config.constant_functions {
            return Ok(false);
        }
        for kept in (0..=pattern.len().min(arity - 1)).rev() {
            let attempt = |meta: &mut Self| {
                let rest = meta.apply_type(&declaration.ty, &pattern[..kept])?;
                let (ignored, _) = meta.open_pi_reducing(&rest, arity - kept)?;
                Ok(ignored.len() == arity - kept && meta.assign_function(id, &pattern[..kept], &ignored, value)?)
            };
            if self.checkpoint(|meta| meta.scoped(attempt))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// `?m xs =?= ?m ys` with different arguments holds if `?m` ignores them.
    pub(super) fn prune_arguments(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let Some(id) = a.head().as_mvar().filter(|&id| self.is_assignable(id) && a.arg_count() == b.arg_count()) else {
            return Ok(false);
        };
        let (ty, lctx) = (self.infer(a)?, self.mctx.declaration(id).lctx.clone());
        let ty = self.instantiate(&ty);
        if ty.find_where(Expr::has_free, |e| e.as_local().is_some_and(|local| !lctx.contains(&local))).is_some() {
            return Ok(false);
        }
        let constant = Expr::mvar(self.new_mvar_in(lctx, ty, MVarKind::Natural, hygge_name::Name::ANONYMOUS));
        self.solve_by_constant(id, &[], a.arg_count(), &constant)
    }

    /// Makes `e` fit the scope, by unfolding `let` variables and narrowing the scopes of other holes.
    fn confine(&mut self, e: &Expr, scope: &mut Scope) -> std::result::Result<Expr, Refusal> {
        if !e.has_free() && !e.has_expr_mvar() {
            return Ok(e.clone());
        }
        if let Some(done) = scope.done.get(e) {
            return Ok(done.clone());
        }
        let confined = nested_term(|| match e.kind() {
            ExprKind::Free(_) => match e.as_local() {
                Some(local) if scope.arguments.contains(&local) || scope.lctx.contains(&local) => Ok(e.clone()),
                local => {
                    let value = local.as_ref().and_then(|local| local.value()).ok_or(Refusal::OutOfScope)?;
                    let value = self.instantiate(value);
                    self.confine(&value, scope)
                }
            },
            ExprKind::MVar(id) => self.confine_hole(*id, scope),
            _ => match e.try_map_children(|child, _| self.confine(child, scope)) {
                Err(Refusal::OutOfScope) if e.as_app().is_some() && !e.has_loose() => {
                    self.confine_application(e, scope)
                }
                outcome => outcome,
            },
        })?;
        if e.is_worth_caching() {
            scope.done.insert(e.clone(), confined.clone());
        }
        Ok(confined)
    }

    /// An application may lose the offending argument: by β, or because its head is a hole that can ignore it.
    fn confine_application(&mut self, e: &Expr, scope: &mut Scope) -> std::result::Result<Expr, Refusal> {
        if e.head().as_lambda().is_some() {
            return self.confine(&e.head_beta(), scope);
        }
        let head =
            e.head().as_mvar().filter(|&id| id != scope.hole && self.is_assignable(id) && !self.mctx.is_assigned(id));
        let id = head.filter(|_| e.args_reversed().all(|arg| arg.as_local().is_some())).ok_or(Refusal::OutOfScope)?;
        let visible = |local: &Local| scope.arguments.contains(local) || scope.lctx.contains(local);
        let all: Vec<Local> = e.args().iter().filter_map(Expr::as_local).collect();
        let kept: Vec<Local> = all.iter().filter(|local| visible(local)).cloned().collect();
        if kept.len() == all.len() || all.iter().any(|local| local.value().is_some()) {
            return Err(Refusal::OutOfScope);
        }
        let ty = self.infer(e)?;
        let ty = self.instantiate(&ty);
        let ty = self.confine(&ty, scope)?;
        let (ty, lctx) = (self.pi(&kept, &ty), self.mctx.declaration(id).lctx.clone());
        let narrower = self.new_mvar_in(lctx, ty, MVarKind::Natural, hygge_name::Name::ANONYMOUS);
        self.mctx.declaration_mut(narrower).scope_arguments = kept.len();
        let applied = Expr::mvar(narrower).apply(&kept);
        let function = self.lambda(&all, &applied);
        self.assign(id, function);
        self.confine(&applied, scope)
    }

    fn confine_hole(&mut self, id: MVarId, scope: &mut Scope) -> std::result::Result<Expr, Refusal> {
        if self.mctx.value(id).is_some() {
            let value = self.instantiate(&Expr::mvar(id));
            return self.confine(&value, scope);
        }
        if id == scope.hole
            || self.mctx.delayed(id).is_some() && self.unassigned_mvars(&Expr::mvar(id)).contains(&scope.hole)
        {
            return Err(Refusal::OutOfScope);
        }
        let old = self.mctx.declaration(id).clone();
        if old.lctx.is_within(&scope.lctx, scope.arguments) {
            return Ok(Expr::mvar(id));
        }
        if !self.is_assignable(id) || old.kind == MVarKind::Opaque {
            return Err(Refusal::OutOfScope);
        }
        let is_outer = scope.lctx.is_within(&old.lctx, &[]) && !scope.arguments.iter().any(|l| old.lctx.contains(l));
        let lctx = if is_outer {
            scope.lctx.clone()
        } else {
            let locals = old.lctx.newest_first().map(|entry| &entry.local);
            let hidden: Vec<Local> =
                locals.filter(|l| !scope.lctx.contains(l) && !scope.arguments.contains(l)).cloned().collect();
            old.lctx.without(&self.with_dependents(&old.lctx, &hidden))
        };
        let ty = self.instantiate(&old.ty);
        let ty = self.confine(&ty, scope)?;
        let narrower = self.mctx.add(crate::MVarDeclaration { ty, lctx, ..(*old).clone() });
        self.assign(id, Expr::mvar(narrower));
        Ok(Expr::mvar(narrower))
    }
}
