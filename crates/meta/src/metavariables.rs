//! Metavariables: their declarations and assignments, and substituting those into terms.

use crate::{LocalContext, Meta, Result};
use hygge_kernel::{Expr, ExprKind, Level, LevelKind, LevelMVarId, Local, MVarId};
use hygge_limits::{spend, steps_left, with_stack};
use hygge_name::Name;
use im_rc::Vector;
use rustc_hash::FxHashMap;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum MVarKind {
    /// For unification to fill.
    Natural,
    /// For instance search to fill, unless unification gets there first.
    Synthetic,
    /// For a tactic or a postponed elaborator to fill, and never for unification.
    Opaque,
}

#[derive(Clone)]
pub struct MVarDeclaration {
    pub ty: Expr,
    pub lctx: LocalContext,
    pub kind: MVarKind,
    /// The name of a named hole, or the tag of a goal.
    pub tag: Name,
    /// How many of its arguments stand for variables that were once simply in its scope.
    pub scope_arguments: usize,
}

/// `?f locals := ?pending`, to take effect once `?pending` has a value without holes.
pub struct Delayed {
    pub locals: Vec<Local>,
    pub pending: MVarId,
}

#[derive(Clone)]
struct Slot {
    declaration: Rc<MVarDeclaration>,
    value: Option<Expr>,
    delayed: Option<Rc<Delayed>>,
}

/// Metavariables with smaller numbers than these belong to an outer problem.
#[derive(Clone, Copy, Default)]
pub struct Frontier {
    terms: u32,
    levels: u32,
}

/// All metavariables. Cloning takes constant time.
#[derive(Clone, Default)]
pub struct MetaContext {
    slots: Vector<Slot>,
    levels: Vector<Option<Level>>,
    frontier: Frontier,
    /// Universe constraints that could not be solved yet.
    pub postponed: hygge_store::List<(Level, Level)>,
}

enum Undo {
    Term(MVarId, Option<Expr>),
    Level(LevelMVarId),
}

/// Unification backtracks far too often to copy on write, so it logs its assignments instead.
#[derive(Default)]
pub(crate) struct Trail {
    undo: Vec<Undo>,
    depth: u32,
}

impl MetaContext {
    /// How many metavariables there are. Later ones have at least this number.
    pub fn count(&self) -> u32 {
        self.slots.len() as u32
    }

    pub fn level_count(&self) -> u32 {
        self.levels.len() as u32
    }

    pub fn add(&mut self, declaration: MVarDeclaration) -> MVarId {
        self.slots.push_back(Slot { declaration: Rc::new(declaration), value: None, delayed: None });
        MVarId(self.count() - 1)
    }

    pub fn fresh_level(&mut self) -> Level {
        self.levels.push_back(None);
        Level::new(LevelKind::MVar(LevelMVarId(self.level_count() - 1)))
    }

    /// # Panics
    /// If `id` comes from a state that has been abandoned.
    pub fn declaration(&self, id: MVarId) -> &Rc<MVarDeclaration> {
        &self.slots[id.0 as usize].declaration
    }

    pub fn declaration_mut(&mut self, id: MVarId) -> &mut MVarDeclaration {
        Rc::make_mut(&mut self.slots[id.0 as usize].declaration)
    }

    pub fn value(&self, id: MVarId) -> Option<&Expr> {
        self.slots.get(id.0 as usize)?.value.as_ref()
    }

    pub fn level_value(&self, id: LevelMVarId) -> Option<&Level> {
        self.levels.get(id.0 as usize)?.as_ref()
    }

    pub fn delayed(&self, id: MVarId) -> Option<&Rc<Delayed>> {
        self.slots.get(id.0 as usize)?.delayed.as_ref()
    }

    pub fn is_assigned(&self, id: MVarId) -> bool {
        self.value(id).is_some() || self.delayed(id).is_some()
    }

    pub(crate) fn assign_delayed(&mut self, id: MVarId, delayed: Delayed) {
        self.slots[id.0 as usize].delayed = Some(Rc::new(delayed));
    }

    pub fn is_frozen(&self, id: MVarId) -> bool {
        id.0 < self.frontier.terms
    }

    pub fn is_level_frozen(&self, id: LevelMVarId) -> bool {
        id.0 < self.frontier.levels
    }

    pub(crate) fn freeze(&mut self) -> Frontier {
        let now = Frontier { terms: self.count(), levels: self.level_count() };
        std::mem::replace(&mut self.frontier, now)
    }

    pub(crate) fn thaw(&mut self, frontier: Frontier) {
        self.frontier = frontier;
    }

    pub fn instantiate_level(&self, level: &Level) -> Level {
        if !level.has_mvar() {
            return level.clone();
        }
        level.replace_leaves(&mut |leaf| match leaf.kind() {
            LevelKind::MVar(id) => self.level_value(*id).map(|value| self.instantiate_level(value)),
            _ => None,
        })
    }
}

impl Meta {
    pub fn new_mvar_in(&mut self, lctx: LocalContext, ty: Expr, kind: MVarKind, tag: Name) -> MVarId {
        self.mctx.add(MVarDeclaration { ty, lctx, kind, tag, scope_arguments: 0 })
    }

    /// A metavariable in the current context.
    pub fn new_mvar(&mut self, ty: Expr, kind: MVarKind) -> MVarId {
        self.new_mvar_in(self.lctx.clone(), ty, kind, Name::ANONYMOUS)
    }

    /// A hole for unification to fill.
    pub fn fresh_term(&mut self, ty: Expr) -> Expr {
        Expr::mvar(self.new_mvar(ty, MVarKind::Natural))
    }

    pub fn fresh_sort(&mut self) -> Expr {
        Expr::sort(self.mctx.fresh_level())
    }

    pub fn fresh_type(&mut self) -> Expr {
        let sort = self.fresh_sort();
        self.fresh_term(sort)
    }

    /// Assigns without any check.
    pub fn assign(&mut self, id: MVarId, value: Expr) {
        let old = self.mctx.slots[id.0 as usize].value.replace(value);
        if self.trail.depth > 0 {
            self.trail.undo.push(Undo::Term(id, old));
        }
    }

    pub fn assign_level(&mut self, id: LevelMVarId, value: Level) {
        self.mctx.levels[id.0 as usize] = Some(value);
        if self.trail.depth > 0 {
            self.trail.undo.push(Undo::Level(id));
        }
    }

    /// Runs `attempt`, and takes its assignments back unless it returns `true`.
    pub fn checkpoint(&mut self, attempt: impl FnOnce(&mut Self) -> Result<bool>) -> Result<bool> {
        let (mark, postponed) = (self.trail.undo.len(), self.mctx.postponed.clone());
        self.trail.depth += 1;
        let outcome = attempt(self);
        self.trail.depth -= 1;
        if !matches!(outcome, Ok(true)) {
            self.mctx.postponed = postponed;
            for undo in self.trail.undo.drain(mark..).rev() {
                match undo {
                    Undo::Term(id, old) => self.mctx.slots[id.0 as usize].value = old,
                    Undo::Level(id) => self.mctx.levels[id.0 as usize] = None,
                }
            }
        } else if self.trail.depth == 0 {
            self.trail.undo.clear();
        }
        outcome
    }

    /// Runs `work`, then goes back to the present metavariables. What it returns must not mention new ones.
    pub fn speculate<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (mctx, trail) = (self.mctx.clone(), std::mem::take(&mut self.trail));
        let result = work(self);
        (self.mctx, self.trail) = (mctx, trail);
        result
    }

    /// Replaces assigned metavariables by their values.
    pub fn instantiate(&mut self, e: &Expr) -> Expr {
        if e.has_mvar() { self.instantiate_shared(e, &mut FxHashMap::default()) } else { e.clone() }
    }

    /// `done` keeps each key's term alive, so that its address is not reused.
    fn instantiate_shared(&mut self, e: &Expr, done: &mut FxHashMap<usize, (Expr, Expr)>) -> Expr {
        if !e.has_mvar() {
            return e.clone();
        }
        let cached = e.is_worth_caching();
        if let Some((_, result)) = done.get(&e.address()).filter(|_| cached) {
            return result.clone();
        }
        let result = with_stack(|| match e.kind() {
            ExprKind::Sort(_) | ExprKind::Const(..) => {
                let mut assigned = false;
                e.for_each_level_leaf(|l| {
                    assigned |= matches!(l.kind(), LevelKind::MVar(id) if self.mctx.level_value(*id).is_some())
                });
                if assigned { e.map_levels(|_| true, |level| self.mctx.instantiate_level(level)) } else { e.clone() }
            }
            ExprKind::MVar(id) => self.instantiate_value(*id, done).unwrap_or_else(|| e.clone()),
            ExprKind::App(..) => self.instantiate_application(e, done),
            _ => e.map_children(|child, _| self.instantiate_shared(child, done)),
        });
        if cached {
            done.insert(e.address(), (e.clone(), result.clone()));
        }
        result
    }

    fn instantiate_value(&mut self, id: MVarId, done: &mut FxHashMap<usize, (Expr, Expr)>) -> Option<Expr> {
        let stored = self.mctx.value(id)?.clone();
        let value = self.instantiate_shared(&stored, done);
        if !value.ptr_eq(&stored) {
            self.assign(id, value.clone());
        }
        Some(value)
    }

    fn instantiate_application(&mut self, e: &Expr, done: &mut FxHashMap<usize, (Expr, Expr)>) -> Expr {
        // Values that mention one another can double at each level. A spent budget fails the next step.
        spend(1 + e.arg_count() as u64 / 4);
        if steps_left() == 0 {
            return e.clone();
        }
        let Some(id) = e.head().as_mvar().filter(|&id| self.mctx.is_assigned(id)) else {
            return self.instantiate_spine(e, done);
        };
        if let Some(function) = self.instantiate_value(id, done) {
            let args: Vec<Expr> = e.args().iter().map(|arg| self.instantiate_shared(arg, done)).collect();
            let applied = function.beta(&args);
            // The value may itself be waiting for these arguments.
            let waiting = applied.head().as_mvar().is_some_and(|head| self.mctx.delayed(head).is_some());
            return if waiting { self.instantiate_shared(&applied, done) } else { applied };
        }
        let delayed = self.mctx.delayed(id).filter(|delayed| delayed.locals.len() <= e.arg_count()).cloned();
        let ready =
            delayed.and_then(|d| Some((self.instantiate_value(d.pending, done).filter(|v| !v.has_expr_mvar())?, d)));
        let Some((value, delayed)) = ready else { return self.instantiate_spine(e, done) };
        let args: Vec<Expr> = e.args().iter().map(|arg| self.instantiate_shared(arg, done)).collect();
        let (own, extra) = args.split_at(delayed.locals.len());
        value.abstract_locals(&delayed.locals).instantiate(own).apply(extra)
    }

    fn instantiate_spine(&mut self, e: &Expr, done: &mut FxHashMap<usize, (Expr, Expr)>) -> Expr {
        let Some((function, _)) = e.as_app().filter(|_| e.has_mvar()) else { return self.instantiate_shared(e, done) };
        e.map_children(|child, _| {
            if std::ptr::eq(child, function) {
                with_stack(|| self.instantiate_spine(child, done))
            } else {
                self.instantiate_shared(child, done)
            }
        })
    }

    /// The unassigned metavariables of `e`, in order, looking through delayed assignments.
    pub fn unassigned_mvars(&mut self, e: &Expr) -> Vec<MVarId> {
        let (mut found, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        let mut pending = vec![e.clone()];
        while let Some(next) = pending.pop() {
            if let Some(id) = next.as_mvar().filter(|&id| self.mctx.value(id).is_none()) {
                match self.mctx.delayed(id) {
                    _ if !seen.insert(id) => {}
                    Some(delayed) => pending.push(Expr::mvar(delayed.pending)),
                    None => found.push(id),
                }
                continue;
            }
            let first = pending.len();
            self.instantiate(&next).for_each(|e| {
                pending.extend(e.as_mvar().map(Expr::mvar));
                e.has_expr_mvar()
            });
            pending[first..].reverse();
        }
        found
    }

    /// Whether `e` mentions one of `locals`, or has a hole that could come to.
    pub fn depends_on(&mut self, e: &Expr, locals: &[Local]) -> bool {
        let e = self.instantiate(e);
        let wanted = |e: &Expr| match e.kind() {
            ExprKind::Free(free) => locals.iter().any(|local| local.id() == free.id()),
            ExprKind::MVar(id) => locals.iter().any(|local| self.mctx.declaration(*id).lctx.contains(local)),
            _ => false,
        };
        e.find_where(|e| e.has_free() || e.has_expr_mvar(), wanted).is_some()
    }

    pub fn local_depends_on(&mut self, local: &Local, locals: &[Local]) -> bool {
        self.depends_on(local.ty(), locals) || local.value().is_some_and(|value| self.depends_on(value, locals))
    }
}
