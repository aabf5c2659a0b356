//! The simplifier's loop, and the reductions that need no proof.
//!
//! A term is offered to the early steps, then reduced if it can be, then simplified in its parts,
//! then offered to the late steps. Whenever it changes, all that starts again.

use super::attribute::MARKS;
use super::congruence::Signature;
use super::outcome::Outcome;
use super::settings::Settings;
use hygge_elaborator::prelude::*;
use hygge_meta::tables::{AUXILIARY_RECURSORS, MATCHERS, RECURSIVE_DEFINITIONS};
use hygge_meta::{Meta, nat_numeral};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Gets a subterm and whether only definitional changes are allowed there. What it returns is final.
pub(super) type Visitor<'a> = &'a mut dyn FnMut(&mut Elab, &Expr, bool) -> Result<Option<Outcome>>;

/// The circumstances that a result depends on.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Mode {
    /// No step may need a proof.
    pub is_definitional: bool,
    /// How many side conditions deep this is.
    pub discharge_depth: u32,
}

pub(super) struct Simplifier<'a> {
    pub elab: &'a mut Elab,
    pub settings: Settings,
    pub mode: Mode,
    /// The origins of the rules that were applied, in order.
    pub used: Vec<Name>,
    pub cache: FxHashMap<(Expr, Mode), Outcome>,
    pub signatures: FxHashMap<(Expr, usize), Rc<Signature>>,
    /// Takes the place of all rules and reductions.
    visitor: Option<Visitor<'a>>,
    steps: u32,
}

impl HasMeta for Simplifier<'_> {
    fn meta(&mut self) -> &mut Meta {
        self.elab
    }
}

/// Replaces the outermost subterms for which `visitor` has a result.
pub(super) fn transform(
    elab: &mut Elab,
    e: &Expr,
    mut visitor: impl FnMut(&mut Elab, &Expr, bool) -> Result<Option<Outcome>>,
) -> Result<Outcome> {
    Simplifier { visitor: Some(&mut visitor), ..Simplifier::new(elab, Settings::default()) }.run(e)
}

impl<'a> Simplifier<'a> {
    pub fn new(elab: &'a mut Elab, settings: Settings) -> Self {
        let (mode, used, cache, signatures) = Default::default();
        Self { elab, settings, mode, used, cache, signatures, visitor: None, steps: 0 }
    }

    /// Simplifies `e` afresh, since the rules may have changed.
    pub fn run(&mut self, e: &Expr) -> Result<Outcome> {
        self.cache.clear();
        let e = self.elab.instantiate(e);
        self.simplify(&e)
    }

    pub fn is_visiting(&self) -> bool {
        self.visitor.is_some()
    }

    pub fn in_mode<T>(&mut self, mode: Mode, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.mode, mode);
        let result = work(self);
        self.mode = outer;
        result
    }

    pub fn simplify_definitionally(&mut self, e: &Expr) -> Result<Expr> {
        Ok(self.in_mode(Mode { is_definitional: true, ..self.mode }, |this| this.simplify(e))?.term)
    }

    pub fn simplify(&mut self, e: &Expr) -> Result<Outcome> {
        if e.as_sort().is_some() {
            return Ok(Outcome::definitional(e.clone()));
        }
        let key = (e.clone(), self.mode);
        if let Some(known) = self.cache.get(&key) {
            return Ok(if known.term == *e { Outcome::definitional(e.clone()) } else { known.clone() });
        }
        let outcome = hygge_limits::nested(|| {
            if self.elab.is_proof(e)? {
                return Ok(Outcome::definitional(e.clone()));
            }
            let Some(visitor) = &mut self.visitor else { return self.simplify_fully(e) };
            visitor(self.elab, e, self.mode.is_definitional)?.map_or_else(|| self.simplify_parts(e), Ok)
        })?;
        if self.visitor.is_none() || outcome.term == *e && self.mode.is_definitional {
            self.cache.insert(key, outcome.clone());
        }
        Ok(outcome)
    }

    fn simplify_fully(&mut self, e: &Expr) -> Result<Outcome> {
        let outcome = match self.early_step(e)? {
            Some(step) => step,
            None => {
                let mut outcome = self.simplify_parts(e)?;
                if let Some(step) = self.late_step(&outcome.term)? {
                    outcome = outcome.then(self.elab, e, step)?;
                }
                if self.settings.options.single_pass {
                    return Ok(outcome);
                }
                outcome
            }
        };
        if outcome.term == *e {
            return Ok(Outcome::definitional(e.clone()));
        }
        self.steps += 1;
        if self.steps > self.settings.options.max_steps {
            return Err(fail!["`simp` failed: maximum number of steps exceeded"]);
        }
        let rest = self.simplify(&outcome.term)?;
        outcome.then(self.elab, e, rest)
    }

    fn early_step(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        if let Some(step) = self.rewrite(e, true)? {
            return Ok(Some(step));
        }
        if let Some(reduced) = self.with_transparency(Transparency::Reducible, |this| this.reduce(e))? {
            return Ok(Some(Outcome::definitional(reduced)));
        }
        if self.mode.is_definitional { self.compute_branch(e) } else { self.choose_branch(e) }
    }

    fn late_step(&mut self, e: &Expr) -> Result<Option<Outcome>> {
        if let Some(step) = self.rewrite(e, false)? {
            return Ok(Some(step));
        }
        if let Some(step) = self.compute(e)? {
            return Ok(Some(step));
        }
        Ok(self.with_transparency(Transparency::Reducible, |this| this.unfold_by_cases(e))?.map(Outcome::definitional))
    }

    pub fn note_use(&mut self, origin: Name) {
        if !self.used.contains(&origin) {
            self.used.push(origin);
        }
    }

    pub fn is_marked(&self, name: Name) -> bool {
        self.settings.uses_marked
            && self.elab.store.newest(&MARKS, name).is_some_and(|mark| *mark)
            && !self.settings.erased.contains(&name)
    }

    fn should_unfold(&self, name: Name) -> bool {
        self.settings.unfolded.contains(&name) || self.is_marked(name)
    }

    /// One step of reduction at the head.
    fn reduce(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let options = self.settings.options;
        let head = match e.head().kind() {
            ExprKind::Lambda(_) if options.beta && e.as_app().is_some() => return Ok(Some(e.head_beta())),
            ExprKind::Let(binding) if options.zeta => Some(binding.body.instantiate1(&binding.value)),
            ExprKind::Annotated(_, inner) => Some(inner.clone()),
            ExprKind::Proj(_, index, value) if options.proj => self.elab.project(value, *index as usize)?,
            ExprKind::Free(local) => {
                let is_listed = self.settings.unfolded_locals.iter().any(|listed| listed.id() == local.id());
                local.value().filter(|_| options.zeta_delta || is_listed).map(|value| self.elab.instantiate(value))
            }
            ExprKind::Literal(_) if self.elab.env.contains(name!("instOfNatNat")) => {
                e.as_nat().map(|value| nat_numeral(value.clone()))
            }
            ExprKind::Const(name, _) => return self.reduce_call(e, *name),
            _ => None,
        };
        Ok(head.map(|head| head.apply(e.args())))
    }

    fn reduce_call(&mut self, e: &Expr, name: Name) -> Result<Option<Expr>> {
        let (options, constant) = (self.settings.options, self.elab.constant(name)?);
        if let Some(projection) = self.elab.projection(name) {
            let args = e.args();
            let Some(value) = args.get(projection.param_count) else { return Ok(None) };
            let field = if projection.of_class && self.should_unfold(name) {
                self.elab.with_transparency(Transparency::Instances, |elab| elab.project(value, projection.index))?
            } else if options.proj && (!projection.of_class || self.elab.env.constructor_app(value).is_some()) {
                self.elab.project(value, projection.index)?
            } else {
                None
            };
            return Ok(field.map(|field| field.beta(&args[projection.param_count + 1..])));
        }
        if let Some(application) = self.elab.as_matcher_app(e).filter(|_| options.iota) {
            return Ok(self.elab.reduce_matcher(&application)?);
        }
        let is_eliminator = constant.as_recursor().is_some()
            || name == name!("Quot.lift")
            || self.elab.store.contains(&AUXILIARY_RECURSORS, name);
        if is_eliminator && options.iota {
            let reduced = self.elab.whnf_core(e)?;
            let is_stuck = self.elab.env.head_constant(&reduced).is_some_and(|head| head.as_recursor().is_some());
            return Ok((!is_stuck && reduced != *e).then_some(reduced));
        }
        let Some((value, (_, levels))) = constant.value().zip(e.head().as_const()) else { return Ok(None) };
        if !self.should_unfold(name) || self.elab.store.contains(&RECURSIVE_DEFINITIONS, name) {
            return Ok(None);
        }
        let arity = std::iter::successors(value.as_lambda(), |binder| binder.body.as_lambda()).count();
        if e.arg_count() < arity && !options.unfold_partial_app {
            return Ok(None);
        }
        self.note_use(name);
        Ok(Some(value.instantiate_levels(&constant.level_params, levels).beta(&e.args())))
    }

    /// Unfolds a function whose `match` reduces, where no equation of it applied as it is written.
    fn unfold_by_cases(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let Some((name, levels)) = e.head().as_const() else { return Ok(None) };
        if !self.settings.options.auto_unfold && !self.should_unfold(name) || self.elab.store.contains(&MATCHERS, name)
        {
            return Ok(None);
        }
        let (constant, written) = (self.elab.constant(name)?, self.elab.store.get(&RECURSIVE_DEFINITIONS, name));
        let value = match &written {
            Some(written) => written.structural_argument.map(|_| &written.value),
            None => constant.value().filter(|_| self.settings.options.auto_unfold),
        };
        let body = value.map(|value| value.instantiate_levels(&constant.level_params, levels).beta(&e.args()));
        let Some(application) = body.and_then(|body| self.elab.as_matcher_app(&body)) else { return Ok(None) };
        // Without a constructor in the place that gets smaller, unfolding could go on for ever.
        if let Some(position) = written.and_then(|written| written.structural_argument) {
            let Some(argument) = e.args().get(position).cloned() else { return Ok(None) };
            if self.elab.as_constructor_app(&argument)?.is_none() {
                return Ok(None);
            }
        }
        let reduced = self.elab.reduce_matcher(&application)?;
        if reduced.is_some() {
            self.note_use(name);
        }
        Ok(reduced)
    }
}
