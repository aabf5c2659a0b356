//! Steps on goals that both tactics and the compilation of `match` are made of.
//!
//! A goal is a metavariable. A step assigns it a term with new goals in it. Variables cannot be
//! changed in place, so a step that touches hypotheses makes new ones and reports a [`Substitution`].

mod cases;
mod confusion;
mod equations;

pub use cases::Case;

use crate::{HasMeta, LocalContext, LocalKind, MVarKind, Meta, MetaError, Result};
use hygge_kernel::{BinderInfo, Expr, ExprKind, Local, MVarId};
use hygge_name::Name;

/// What has become of some variables of an earlier goal.
#[derive(Clone, Default)]
pub struct Substitution {
    old: Vec<Local>,
    new: Vec<Expr>,
}

impl Substitution {
    pub fn insert(&mut self, old: &Local, new: impl AsRef<Expr>) {
        self.old.push(old.clone());
        self.new.push(new.as_ref().clone());
    }

    pub fn apply(&self, e: &Expr) -> Expr {
        e.replace_locals(&self.old, &self.new)
    }

    /// This substitution followed by `later`.
    pub fn then(&mut self, later: &Self) {
        self.new.iter_mut().for_each(|value| *value = later.apply(value));
        self.old.extend_from_slice(&later.old);
        self.new.extend_from_slice(&later.new);
    }
}

impl Meta {
    pub fn goal_type(&mut self, goal: MVarId) -> Expr {
        let ty = self.mctx.declaration(goal).ty.clone();
        self.instantiate(&ty)
    }

    pub fn goal_context(&self, goal: MVarId) -> LocalContext {
        self.mctx.declaration(goal).lctx.clone()
    }

    /// A goal that takes over the tag of `parent`.
    pub fn subgoal(&mut self, parent: MVarId, lctx: LocalContext, ty: Expr) -> MVarId {
        self.new_mvar_in(lctx, ty, MVarKind::Opaque, self.mctx.declaration(parent).tag)
    }

    /// A goal with the tag and the context of `goal`.
    pub fn sibling(&mut self, goal: MVarId, ty: Expr) -> MVarId {
        self.subgoal(goal, self.goal_context(goal), ty)
    }

    /// The same goal, stated as the definitionally equal `ty`.
    pub fn restate(&mut self, goal: MVarId, ty: Expr) -> MVarId {
        self.move_goal(goal, self.goal_context(goal), ty)
    }

    /// The same goal in a context that differs only by names or by unused variables.
    pub fn move_goal(&mut self, goal: MVarId, lctx: LocalContext, ty: Expr) -> MVarId {
        let new = self.subgoal(goal, lctx, ty);
        self.assign(goal, Expr::mvar(new));
        new
    }

    /// Introduces `count` binders. `name` gets each binder's name and kind, and picks the variable's name.
    pub fn intro_with(
        &mut self,
        goal: MVarId,
        count: usize,
        name: &mut dyn FnMut(Name, BinderInfo) -> Name,
    ) -> Result<(Vec<Local>, MVarId)> {
        if count == 0 {
            return Ok((Vec::new(), goal));
        }
        self.in_goal(goal, |meta| {
            let (mut locals, mut rest, mut substituted) = (Vec::<Local>::new(), meta.goal_type(goal), 0);
            while locals.len() < count {
                let pending = &locals[substituted..];
                let (local, body) = match rest.strip_annotations().kind() {
                    ExprKind::Pi(b) => (
                        Local::new(name(b.name, b.info), b.info, b.ty.instantiate(pending).head_beta()),
                        b.body.clone(),
                    ),
                    ExprKind::Let(l) => {
                        let name = name(l.name, BinderInfo::Explicit);
                        (
                            Local::with_value(name, l.ty.instantiate(pending), l.value.instantiate(pending)),
                            l.body.clone(),
                        )
                    }
                    _ => {
                        let stated = rest.instantiate(pending);
                        (rest, substituted) = (meta.whnf(&stated)?, locals.len());
                        if rest.as_pi().is_none() {
                            return Err(MetaError::about("there is no binder left to introduce in", &stated));
                        }
                        continue;
                    }
                };
                meta.declare(&local)?;
                locals.push(local);
                rest = body;
            }
            let new = meta.subgoal(goal, meta.lctx.clone(), rest.instantiate(&locals[substituted..]).head_beta());
            let proof = meta.lambda(&locals, &Expr::mvar(new));
            meta.assign(goal, proof);
            Ok((locals, new))
        })
    }

    /// Introduces `count` binders under their own names.
    pub fn intro(&mut self, goal: MVarId, count: usize) -> Result<(Vec<Local>, MVarId)> {
        self.intro_with(goal, count, &mut |name, _| name)
    }

    /// Moves `locals`, and after them all that depends on them, into the goal. Returns what was moved.
    pub fn revert(&mut self, goal: MVarId, locals: &[Local]) -> Result<(Vec<Local>, MVarId)> {
        if locals.is_empty() {
            return Ok((Vec::new(), goal));
        }
        self.in_goal(goal, |meta| {
            let lctx = meta.lctx.clone();
            let removed = meta.with_dependents(&lctx, locals);
            let mut moved = removed.clone();
            moved.retain(|local| lctx.entry(local).is_some_and(|entry| entry.kind == LocalKind::Ordinary));
            // The given order is kept unless an earlier variable needs a later one.
            if (0..locals.len().min(moved.len())).any(|i| meta.local_depends_on(&moved[i], &moved[i + 1..])) {
                moved.sort_by_key(|local| local.id());
            }
            let ty = meta.goal_type(goal);
            let ty = meta.pi(&moved, &ty);
            let new = meta.subgoal(goal, lctx.without(&removed), ty);
            meta.assign(goal, Expr::mvar(new).apply(moved.iter().filter(|local| local.value().is_none())));
            Ok((moved, new))
        })
    }

    /// Introduces again what [`Self::revert`] moved, and records the new variables in `substitution`.
    pub fn reintroduce(&mut self, goal: MVarId, moved: &[Local], substitution: &mut Substitution) -> Result<MVarId> {
        let (locals, goal) = self.intro(goal, moved.len())?;
        moved.iter().zip(&locals).for_each(|(old, new)| substitution.insert(old, new));
        Ok(goal)
    }

    /// The goal without `local`, unless something depends on that.
    pub fn clear(&mut self, goal: MVarId, local: &Local) -> Option<MVarId> {
        let (lctx, ty, locals) = (self.goal_context(goal), self.goal_type(goal), std::slice::from_ref(local));
        let is_needed = self.with_dependents(&lctx, locals).len() > 1 || self.depends_on(&ty, locals);
        (!is_needed).then(|| self.move_goal(goal, lctx.without(locals), ty))
    }

    /// Adds the hypothesis `name : ty`, which `proof` proves.
    pub fn assert(&mut self, goal: MVarId, name: Name, ty: Expr, proof: &Expr) -> Result<(Local, MVarId)> {
        let target = self.goal_type(goal);
        let function = self.subgoal(goal, self.goal_context(goal), Expr::pi(name, BinderInfo::Explicit, ty, target));
        self.assign(goal, Expr::mvar(function).app(proof));
        let (mut locals, goal) = self.intro(function, 1)?;
        Ok((locals.remove(0), goal))
    }

    /// `e` with a loose variable for each subterm that has the head of `pattern` and unifies with it.
    /// `wanted` gets the number of each occurrence, from 1, and says whether to take it.
    pub fn abstract_occurrences(&mut self, e: &Expr, pattern: &Expr, wanted: &dyn Fn(usize) -> bool) -> Result<Expr> {
        fn visit(
            meta: &mut Meta,
            e: &Expr,
            depth: u32,
            search: &mut (&Expr, usize, &dyn Fn(usize) -> bool),
        ) -> Result<Expr> {
            let pattern = search.0;
            let same_head = match (e.head().kind(), pattern.head().kind()) {
                (ExprKind::Const(a, _), ExprKind::Const(b, _)) => a == b,
                (ExprKind::Free(_) | ExprKind::MVar(_) | ExprKind::Literal(_), _) => e.head() == pattern.head(),
                (ExprKind::Proj(a, i, _), ExprKind::Proj(b, j, _)) => (a, i) == (b, j),
                (a, b) => std::mem::discriminant(a) == std::mem::discriminant(b),
            };
            let is_candidate = same_head && !e.has_loose() && e.arg_count() == pattern.arg_count();
            let mut take = |meta: &mut Meta| {
                Ok(meta.is_def_eq(e, pattern)? && {
                    search.1 += 1;
                    (search.2)(search.1)
                })
            };
            if is_candidate && meta.checkpoint(&mut take)? {
                return Ok(Expr::bound(depth));
            }
            hygge_limits::nested_term(|| {
                e.try_map_children(|child, binders| visit(meta, child, depth + binders, search))
            })
        }
        let (e, pattern) = (self.instantiate(e), self.instantiate(pattern));
        visit(self, &e, 0, &mut (&pattern, 0, wanted))
    }
}
