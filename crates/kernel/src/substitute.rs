//! Traversals of terms, and the substitutions built on them. All respect sharing.
//!
//! Lists of values for bound variables are in binding order: the last stands for index 0.

use crate::ExprKind::{self, *};
use crate::{Binder, BinderInfo, Expr, LetBinding, Level, LevelKind, Local};
use hygge_limits::{NODES_PER_STEP, spend, with_stack};
use hygge_name::Name;
use rustc_hash::{FxHashMap, FxHashSet};
use std::convert::Infallible;

/// Charges a traversal as it goes, so that large terms cost more steps than small ones.
#[derive(Default)]
pub(crate) struct Mileage(u64);

impl Mileage {
    #[inline(always)]
    pub(crate) fn pass_node(&mut self) {
        self.0 += 1;
        if self.0.is_multiple_of(NODES_PER_STEP) {
            spend(1);
        }
    }
}

/// Its results are absent where nothing has changed, which spares most subterms all work.
struct Replacer<A, F> {
    affected: A,
    replace: F,
    done: FxHashMap<(usize, u32), Option<Expr>>,
    mileage: Mileage,
}

impl<A: Fn(&Expr, u32) -> bool, F: FnMut(&Expr, u32) -> Option<Expr>> Replacer<A, F> {
    #[inline(always)]
    fn visit(&mut self, e: &Expr, depth: u32) -> Option<Expr> {
        match () {
            () if !(self.affected)(e, depth) => None,
            () if e.is_shallow() => self.rebuild(e, depth),
            () => self.visit_deep(e, depth),
        }
    }

    fn visit_deep(&mut self, e: &Expr, depth: u32) -> Option<Expr> {
        let key = e.is_worth_caching().then(|| (e.address(), depth));
        if let Some(done) = key.and_then(|key| self.done.get(&key)) {
            return done.clone();
        }
        self.mileage.pass_node();
        let result = with_stack(|| self.rebuild(e, depth));
        self.done.extend(key.map(|key| (key, result.clone())));
        result
    }

    fn rebuild(&mut self, e: &Expr, depth: u32) -> Option<Expr> {
        if let Some(new) = (self.replace)(e, depth) {
            return (!new.ptr_eq(e)).then_some(new);
        }
        let App(f, a) = e.kind() else { return self.rebuild_other(e, depth) };
        match (self.visit(f, depth), self.visit(a, depth)) {
            (None, None) => None,
            (g, b) => Some(Expr::new(App(g.unwrap_or_else(|| f.clone()), b.unwrap_or_else(|| a.clone())))),
        }
    }

    #[inline(never)]
    fn rebuild_other(&mut self, e: &Expr, depth: u32) -> Option<Expr> {
        let new = e.map_children(|child, binders| self.visit(child, depth + binders).unwrap_or_else(|| child.clone()));
        (!new.ptr_eq(e)).then_some(new)
    }
}

fn visit_each<'a>(e: &'a Expr, seen: &mut (FxHashSet<usize>, Mileage), visit: &mut impl FnMut(&'a Expr) -> bool) {
    if e.is_worth_caching() && !seen.0.insert(e.address()) || !visit(e) {
        return;
    }
    if !e.is_shallow() {
        seen.1.pass_node();
    }
    match e.kind() {
        App(first, second)
        | Lambda(Binder { ty: first, body: second, .. })
        | Pi(Binder { ty: first, body: second, .. }) => with_stack(|| {
            visit_each(first, seen, visit);
            visit_each(second, seen, visit);
        }),
        Let(_) | Proj(..) | Annotated(..) => {
            with_stack(|| e.children().for_each(|child| visit_each(child, seen, visit)))
        }
        _ => {}
    }
}

impl Expr {
    /// Rebuilds the node from its mapped children, each given with the number of binders that this
    /// node puts around it. The node is kept if no child changes.
    #[inline]
    pub fn try_map_children<E>(&self, mut map: impl FnMut(&Self, u32) -> Result<Self, E>) -> Result<Self, E> {
        let mut changed = false;
        let mut child = |old: &Self, binders| map(old, binders).inspect(|new| changed |= !new.ptr_eq(old));
        let kind: ExprKind = match self.kind() {
            App(f, a) => App(child(f, 0)?, child(a, 0)?),
            Lambda(b) => Lambda(Binder { ty: child(&b.ty, 0)?, body: child(&b.body, 1)?, ..*b }),
            Pi(b) => Pi(Binder { ty: child(&b.ty, 0)?, body: child(&b.body, 1)?, ..*b }),
            Let(l) => {
                let (ty, value, body) = (child(&l.ty, 0)?, child(&l.value, 0)?, child(&l.body, 1)?);
                Let(Box::new(LetBinding { ty, value, body, ..**l }))
            }
            Proj(structure, index, e) => Proj(*structure, *index, child(e, 0)?),
            Annotated(label, e) => Annotated(*label, child(e, 0)?),
            _ => return Ok(self.clone()),
        };
        Ok(if changed { Self::new(kind) } else { self.clone() })
    }

    #[inline]
    pub fn map_children(&self, mut map: impl FnMut(&Self, u32) -> Self) -> Self {
        let Ok(result) = self.try_map_children::<Infallible>(|child, binders| Ok(map(child, binders)));
        result
    }

    pub fn children(&self) -> impl DoubleEndedIterator<Item = &Self> {
        self.kind().children()
    }

    /// Rebuilds the term top-down. `replace` gets each subterm and the number of binders around
    /// it, and returns its replacement, or nothing to go on inside.
    pub fn replace(&self, replace: impl FnMut(&Self, u32) -> Option<Self>) -> Self {
        self.replace_where(|_, _| true, replace)
    }

    /// Like [`Self::replace`], but keeps the subterms for which the cheap test `affected` fails.
    #[inline]
    pub fn replace_where(
        &self,
        affected: impl Fn(&Self, u32) -> bool,
        replace: impl FnMut(&Self, u32) -> Option<Self>,
    ) -> Self {
        if !affected(self, 0) {
            return self.clone();
        }
        let (done, mileage) = Default::default();
        Replacer { affected, replace, done, mileage }.rebuild(self, 0).unwrap_or_else(|| self.clone())
    }

    /// Visits subterms top-down and left to right; `visit` says whether to go on inside.
    pub fn for_each<'a>(&'a self, mut visit: impl FnMut(&'a Self) -> bool) {
        visit_each(self, &mut Default::default(), &mut visit);
    }

    /// The first subterm that satisfies `wanted`, looking only where `may_hold` holds.
    pub fn find_where(&self, may_hold: impl Fn(&Self) -> bool, mut wanted: impl FnMut(&Self) -> bool) -> Option<&Self> {
        let mut found = None;
        self.for_each(|e| {
            let open = found.is_none() && may_hold(e);
            if open && wanted(e) {
                found = Some(e);
            }
            open
        });
        found
    }

    pub fn find(&self, wanted: impl FnMut(&Self) -> bool) -> Option<&Self> {
        self.find_where(|_| true, wanted)
    }

    pub fn mentions_local(&self, local: &Local) -> bool {
        self.find_where(|e| e.has_free_since(local.id()), |e| e == local.as_ref()).is_some()
    }

    pub fn mentions_constant(&self, mut wanted: impl FnMut(Name) -> bool) -> bool {
        self.find(|e| e.as_const().is_some_and(|(name, _)| wanted(name))).is_some()
    }

    /// Whether the loose variable `index` occurs.
    pub fn uses_bound(&self, index: u32) -> bool {
        let mut used = false;
        self.replace(|e, depth| {
            used |= matches!(e.kind(), Bound(i) if *i == index + depth);
            (used || e.loose_range() <= index + depth).then(|| e.clone())
        });
        used
    }

    /// Adds `amount` to every loose variable.
    #[inline]
    pub fn lift(&self, amount: u32) -> Self {
        if amount == 0 || !self.has_loose() {
            return self.clone();
        }
        let shift = |e: &Self, _| if let Bound(index) = e.kind() { Some(Self::bound(index + amount)) } else { None };
        self.replace_where(|e, depth| e.loose_range() > depth, shift)
    }

    /// Puts `values` in place of the innermost loose variables, and lowers the others.
    pub fn instantiate(&self, values: &[impl AsRef<Self>]) -> Self {
        self.instantiate_with(values, false)
    }

    /// Like [`Self::instantiate`], but also reduces where a `fun` lands at the head of an application.
    pub fn instantiate_beta(&self, values: &[impl AsRef<Self>]) -> Self {
        self.instantiate_with(values, values.iter().any(|value| value.as_ref().as_lambda().is_some()))
    }

    fn instantiate_with(&self, values: &[impl AsRef<Self>], beta: bool) -> Self {
        if !self.has_loose() || values.is_empty() {
            return self.clone();
        }
        let count = values.len() as u32;
        let lookup = |index: u32, depth: u32| match (count + depth).checked_sub(index + 1) {
            Some(position) => values[position as usize].as_ref().lift(depth),
            None => Self::bound(index - count),
        };
        fn visit(e: &Expr, outer: u32, beta: bool, lookup: &impl Fn(u32, u32) -> Expr) -> Expr {
            e.replace_where(
                |e, inner| e.loose_range() > outer + inner,
                |e, inner| {
                    let depth = outer + inner;
                    match e.kind() {
                        Bound(index) => Some(lookup(*index, depth)),
                        App(..) if beta => match e.head().kind() {
                            Bound(index) if *index >= depth => {
                                let args: Vec<Expr> =
                                    e.args().iter().map(|arg| with_stack(|| visit(arg, depth, beta, lookup))).collect();
                                Some(lookup(*index, depth).beta(&args))
                            }
                            _ => None,
                        },
                        _ => None,
                    }
                },
            )
        }
        visit(self, 0, beta, &lookup)
    }

    pub fn instantiate1(&self, value: impl AsRef<Self>) -> Self {
        self.instantiate(&[value.as_ref()])
    }

    /// Turns `locals` into loose variables: the inverse of [`Self::instantiate`].
    pub fn abstract_locals(&self, locals: &[Local]) -> Self {
        let Some(oldest) = self.has_free().then(|| locals.iter().map(|local| local.id()).min()).flatten() else {
            return self.clone();
        };
        self.replace_where(
            |e, _| e.has_free_since(oldest),
            |e, depth| match e.kind() {
                Free(free) => {
                    let index = locals.iter().rev().position(|local| local.id() == free.id())?;
                    Some(Self::bound(depth + index as u32))
                }
                _ => None,
            },
        )
    }

    pub fn replace_locals(&self, locals: &[Local], values: &[impl AsRef<Self>]) -> Self {
        self.abstract_locals(locals).instantiate_beta(values)
    }

    /// `fun locals => self`, for locals without values.
    pub fn lambda_over(&self, locals: &[Local]) -> Self {
        self.bind(locals, Self::lambda)
    }

    /// `∀ locals, self`, for locals without values.
    pub fn pi_over(&self, locals: &[Local]) -> Self {
        self.bind(locals, Self::pi)
    }

    fn bind(&self, locals: &[Local], binder: fn(Name, BinderInfo, Self, Self) -> Self) -> Self {
        locals.iter().enumerate().rev().fold(self.abstract_locals(locals), |body, (position, local)| {
            binder(local.name(), local.info(), local.ty().abstract_locals(&locals[..position]), body)
        })
    }

    /// Applies the term, reducing as long as it is a `fun`.
    pub fn beta(&self, args: &[impl AsRef<Self>]) -> Self {
        let (mut body, mut taken) = (self, 0);
        while let (Lambda(binder), true) = (body.kind(), taken < args.len()) {
            (body, taken) = (&binder.body, taken + 1);
        }
        body.instantiate(&args[..taken]).apply(&args[taken..])
    }

    pub fn head_beta(&self) -> Self {
        let mut term = self.clone();
        while term.as_app().is_some() && term.head().strip_annotations().as_lambda().is_some() {
            term = term.head().strip_annotations().beta(&term.args());
        }
        term
    }

    /// Reduces `fun x => f x` to `f`, at the outside only.
    pub fn eta(&self) -> Self {
        let Lambda(binder) = self.kind() else { return self.clone() };
        match with_stack(|| binder.body.eta()).kind() {
            App(f, a) if matches!(a.kind(), Bound(0)) && !f.uses_bound(0) => f.instantiate1(a),
            _ => self.clone(),
        }
    }

    /// The result of a function type at `args`, if it has that many binders in plain sight.
    pub fn instantiate_pi(&self, args: &[impl AsRef<Self>]) -> Option<Self> {
        let mut body = self;
        for _ in args {
            body = &body.strip_annotations().as_pi()?.body;
        }
        Some(body.instantiate_beta(args))
    }

    /// Rebuilds the term with `map` applied to each level, in the parts where `affected` holds.
    pub fn map_levels(&self, affected: impl Fn(&Self) -> bool, mut map: impl FnMut(&Level) -> Level) -> Self {
        self.replace_where(
            |e, _| affected(e),
            |e, _| match e.kind() {
                Sort(level) => Some(Self::sort(map(level))),
                Const(name, levels) => Some(Self::new(Const(*name, levels.iter().map(&mut map).collect()))),
                _ => None,
            },
        )
    }

    /// Calls `visit` on each universe parameter and metavariable, left to right.
    pub fn for_each_level_leaf(&self, mut visit: impl FnMut(&Level)) {
        self.for_each(|e| {
            match e.kind() {
                Sort(level) => level.for_each_leaf(&mut visit),
                Const(_, levels) => levels.iter().for_each(|level| level.for_each_leaf(&mut visit)),
                _ => {}
            }
            e.has_level_param() || e.has_level_mvar()
        });
    }

    pub fn instantiate_levels(&self, params: &[Name], levels: &[Level]) -> Self {
        let is_itself = |(param, level): (&Name, &Level)| *level.kind() == LevelKind::Param(*param);
        if params.iter().zip(levels).all(is_itself) {
            return self.clone();
        }
        self.map_levels(Self::has_level_param, |level| level.instantiate(params, levels))
    }

    /// Makes the first `count` explicit binders implicit where a later argument's type reveals them.
    pub fn infer_implicit(&self, count: usize) -> Self {
        fn revealed(ty: &Expr, index: u32) -> bool {
            let mut later = ty.pi_binders().zip(index..);
            later.any(|(binder, index)| binder.info == BinderInfo::Explicit && binder.ty.uses_bound(index))
        }
        let (Pi(binder), 1..) = (self.kind(), count) else { return self.clone() };
        let body = with_stack(|| binder.body.infer_implicit(count - 1));
        let hide = binder.info == BinderInfo::Explicit && revealed(&body, 0);
        Self::pi(binder.name, if hide { BinderInfo::Implicit } else { binder.info }, binder.ty.clone(), body)
    }

    /// Drops the wrappers that only instruct the elaborator, such as `optParam`.
    pub fn strip_type_gadgets(&self) -> &Self {
        use hygge_name::name;
        let two = self.app_of(name!("optParam")).or_else(|| self.app_of(name!("autoParam"))).map(|[ty, _]| ty);
        let one = || self.app_of(name!("outParam")).or_else(|| self.app_of(name!("semiOutParam"))).map(|[ty]| ty);
        two.or_else(one).map_or(self, |inner| with_stack(|| inner.strip_type_gadgets()))
    }
}
