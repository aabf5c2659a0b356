//! Carrying changes of arguments over to an application.
//!
//! An argument may be rewritten if only proofs and `Decidable` instances depend on it. Those are
//! transported along the equation, and the instances are then exchanged for freshly found ones.
//! No congruence lemma is declared: arguments change one at a time, by `congrArg` or `Eq.rec`.

use super::attribute::CONGRUENCES;
use super::engine::Simplifier;
use super::outcome::{Outcome, at_type_of};
use super::rule::sides;
use hygge_elaborator::prelude::*;
use hygge_meta::{Meta, Synthesis};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Rewritable,
    /// Data or a type depends on it, so it may only change definitionally.
    Fixed,
    Instance,
    Proof,
    Decision,
}

/// How the parameters of a function depend on each other.
pub(super) struct Signature {
    pub parameters: Vec<Local>,
    pub roles: Vec<Role>,
    /// For each parameter, the later ones whose types must follow it.
    dependents: Vec<Vec<usize>>,
}

impl Signature {
    /// Covers up to `count` arguments: fewer if the type of the result shows no more.
    pub fn of(meta: &mut Meta, function: &Expr, count: usize) -> Result<Self> {
        let ty = meta.infer(function)?;
        let (parameters, result) =
            meta.with_at_least(Transparency::Default, |meta| meta.scoped(|meta| meta.open_pi_reducing(&ty, count)))?;
        let (mut roles, mut dependents) = (vec![Role::Fixed; parameters.len()], vec![Vec::new(); parameters.len()]);
        for (position, parameter) in parameters.iter().enumerate().rev() {
            let direct =
                (position + 1..parameters.len()).filter(|&later| parameters[later].ty().mentions_local(parameter));
            let mut all: Vec<usize> = direct.flat_map(|later| [&[later], &dependents[later][..]].concat()).collect();
            all.sort_unstable();
            all.dedup();
            let is_free = !result.mentions_local(parameter)
                && all.iter().all(|&later| matches!(roles[later], Role::Proof | Role::Decision));
            roles[position] = match parameter.ty().head_name() {
                Some(class) if class == name!("Decidable") && is_free && all.is_empty() => Role::Decision,
                _ if is_free && meta.is_proposition(parameter.ty())? => Role::Proof,
                _ if parameter.info() == BinderInfo::Instance => Role::Instance,
                _ if is_free => Role::Rewritable,
                _ => Role::Fixed,
            };
            dependents[position] = all;
        }
        Ok(Self { parameters, roles, dependents })
    }

    /// Puts the result of `change` for `args[position]`. The parameters stand for the first of `args`.
    pub fn replace(
        &self,
        meta: &mut Meta,
        function: &Expr,
        args: &mut [Expr],
        position: usize,
        change: Outcome,
    ) -> Result<Outcome> {
        let dependents = &self.dependents[position];
        let Some(equation) = change.proof.as_ref().filter(|_| !dependents.is_empty()) else {
            let outcome = replace_independent(meta, function, args, position, change)?;
            // The old instances still fit, but would get in the way of a later `rw`.
            for &later in dependents.iter().filter(|&&later| self.roles[later] == Role::Decision) {
                if let Some(instance) = decision(meta, &self.type_of(later, args))?
                    && meta.with_frozen_mvars(|meta| meta.is_def_eq(&instance, &args[later]))?
                {
                    args[later] = instance;
                }
            }
            return Ok(if dependents.is_empty() {
                outcome
            } else {
                Outcome { term: function.apply(&*args), ..outcome }
            });
        };
        let (before, old) = (function.apply(&*args), args[position].clone());
        let ty = meta.infer(&old)?;
        let value = Local::new(name!("x"), BinderInfo::Explicit, ty.clone());
        let bound = [value.clone(), Local::new(name!("h"), BinderInfo::Explicit, meta.eq(&old, value.as_ref())?)];
        let transport = |meta: &mut Meta, statement: &Expr, base: &Expr| -> Result<Expr> {
            let recursor = Expr::constant(name!("Eq.rec"), [meta.universe_of(statement)?, meta.universe_of(&ty)?]);
            Ok(recursor.apply([&ty, &old, &statement.lambda_over(&bound), base]).apply(&bound))
        };
        args[position] = value.expr();
        for &later in dependents {
            args[later] = transport(meta, &self.type_of(later, args), &args[later])?;
        }
        let (statement, base) = (meta.eq(&before, &function.apply(&*args))?, meta.eq_refl(&before)?);
        let specialize = |e: &Expr| e.replace_locals(&bound, &[&change.term, equation]);
        let proof = specialize(&transport(meta, &statement, &base)?);
        args.iter_mut().for_each(|arg| *arg = specialize(arg));
        let mut outcome = Outcome::by(function.apply(&*args), proof);
        for &later in dependents.iter().filter(|&&later| self.roles[later] == Role::Decision) {
            let class = self.type_of(later, args);
            if let Some(instance) = decision(meta, &class)? {
                let same = Expr::named(name!("Lean.Simp.decisions_agree")).apply(class.args());
                let exchange = Outcome::by(instance.clone(), same.apply([&args[later], &instance]));
                let step = replace_independent(meta, function, args, later, exchange)?;
                outcome = outcome.then(meta, &before, step)?;
            }
        }
        Ok(outcome)
    }

    fn type_of(&self, position: usize, args: &[Expr]) -> Expr {
        self.parameters[position].ty().abstract_locals(&self.parameters[..position]).instantiate_beta(&args[..position])
    }
}

/// The tag of the holes that stand for what `conv` has yet to find, and for the instances that wait for those.
pub(super) fn pending_result() -> Name {
    name!("_result")
}

pub(super) fn pending_decision() -> Name {
    name!("_decision")
}

fn decision(meta: &mut Meta, class: &Expr) -> Result<Option<Expr>> {
    if meta.unassigned_mvars(class).iter().any(|&hole| meta.mctx.declaration(hole).tag == pending_result()) {
        let hole = meta.new_mvar_in(meta.lctx.clone(), class.clone(), MVarKind::Opaque, pending_decision());
        return Ok(Some(Expr::mvar(hole)));
    }
    Ok(if let Synthesis::Found(instance) = meta.try_synthesize(class)? { Some(instance) } else { None })
}

fn replace_independent(
    meta: &mut Meta,
    function: &Expr,
    args: &mut [Expr],
    position: usize,
    change: Outcome,
) -> Result<Outcome> {
    let old = std::mem::replace(&mut args[position], Expr::bound(0));
    let context = function.apply(&*args);
    args[position] = change.term.clone();
    change.inside(meta, &old, &context)
}

impl Simplifier<'_> {
    pub fn simplify_application(&mut self, e: &Expr) -> Result<Outcome> {
        if let Some(name) = e.head_name().filter(|_| !self.mode.is_definitional) {
            for lemma in self.elab.store.list(&CONGRUENCES, name) {
                // For `if`, the lemma adds only that the branches may assume the condition.
                if (name != name!("ite") || self.settings.options.contextual)
                    && let Some(outcome) = self.with_frozen_mvars(|this| this.by_congruence_lemma(*lemma, e))?
                {
                    return Ok(outcome);
                }
            }
        }
        let mut outcome = Outcome::definitional(e.clone());
        if e.head_name().is_none() && e.head().as_local().is_none() {
            outcome = self.simplify(e.head())?.applied(self.elab, e.head(), &e.args())?;
            if outcome.term != *e {
                return Ok(outcome);
            }
        }
        // With the motive filled in, a `match` seldom depends on its discriminants.
        let first = self.elab.as_matcher_app(e).map_or(0, |application| application.params.len() + 1);
        let rest = self.simplify_arguments(e, first, e.arg_count())?;
        outcome.then(self.elab, e, rest)
    }

    /// Simplifies the arguments of `e` at the positions from `start` up to `end`.
    pub fn simplify_arguments(&mut self, e: &Expr, mut start: usize, end: usize) -> Result<Outcome> {
        let (mut outcome, mut args) = (Outcome::definitional(e.clone()), e.args());
        while start < end {
            let function = e.head().apply(&args[..start]);
            let signature = self.signature(&function, args.len() - start)?;
            for (position, role) in signature.roles.iter().enumerate().take(end - start) {
                let arg = &args[start + position];
                let change = match role {
                    Role::Rewritable => self.simplify(arg)?,
                    Role::Fixed => Outcome::definitional(self.simplify_definitionally(arg)?),
                    _ => continue,
                };
                if change.term != *arg {
                    let step = signature.replace(self.elab, &function, &mut args[start..], position, change)?;
                    outcome = outcome.then(self.elab, e, step)?;
                }
            }
            start += signature.roles.len().max(1);
        }
        Ok(outcome)
    }

    fn signature(&mut self, function: &Expr, count: usize) -> Result<Rc<Signature>> {
        let key = (function.clone(), count);
        if let Some(known) = self.signatures.get(&key) {
            return Ok(known.clone());
        }
        let signature = Rc::new(Signature::of(self.elab, function, count)?);
        self.signatures.insert(key, signature.clone());
        Ok(signature)
    }

    /// Uses a `@[congr]` lemma, whose premises `∀ xs, part = ?new xs` say what to simplify.
    fn by_congruence_lemma(&mut self, name: Name, e: &Expr) -> Result<Option<Outcome>> {
        let lemma = self.elab.fresh_constant(name)?;
        let statement = self.elab.infer(&lemma)?;
        let (holes, conclusion) = self.elab.open_with_holes(&statement, usize::MAX, false)?;
        let Some((left, right)) = sides(&conclusion) else { return Ok(None) };
        if left.arg_count() != e.arg_count() || !self.matches(left, e)? {
            return Ok(None);
        }
        let (mut has_changed, mut needs_proof) = (false, false);
        for (hole, _) in &holes {
            let premise = self.elab.goal_type(*hole);
            if sides(premise.pi_body()).is_some() && !self.elab.mctx.is_assigned(*hole) {
                let Some((changed, proved)) = self.scoped(|this| this.solve_premise(*hole, &premise))? else {
                    return Ok(None);
                };
                (has_changed, needs_proof) = (has_changed || changed, needs_proof || proved);
            }
        }
        if !has_changed {
            return Ok(Some(Outcome::definitional(e.clone())));
        }
        let holes: Vec<_> = holes.iter().map(|(hole, binder)| (*hole, binder.info)).collect();
        if !self.fill_holes(&holes)? {
            return Ok(None);
        }
        let mut proof = lemma.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)));
        if conclusion.head_name() == Some(name!("Iff")) {
            proof = Expr::named(name!("propext")).apply([left, right, &proof]);
        }
        let proof = self.elab.instantiate(&proof);
        let is_complete = self.is_visiting() || !self.has_open_hole(&proof);
        let term = self.elab.instantiate(right);
        let needs_proof = needs_proof || !self.elab.is_def_eq(e, &term)?;
        Ok(is_complete.then(|| Outcome { term, proof: needs_proof.then_some(proof) }))
    }

    /// Tells whether the part changed, and whether that took a proof.
    fn solve_premise(&mut self, hole: MVarId, premise: &Expr) -> Result<Option<(bool, bool)>> {
        let (locals, equation) = self.elab.open_pi(premise, usize::MAX)?;
        let Some((part, new)) = sides(&equation) else { return Ok(None) };
        let variables: Option<Vec<Local>> = new.args().iter().map(Expr::as_local).collect();
        let unknown = new.head().as_mvar().filter(|&id| !self.elab.mctx.is_frozen(id));
        let Some((unknown, variables)) = unknown.zip(variables) else { return Ok(None) };
        let part = part.head_beta();
        let outcome = self.assuming(&locals, |this| this.simplify(&part))?;
        let mut proof = outcome.equation(self.elab)?;
        if equation.head_name() == Some(name!("Iff")) {
            proof = Expr::named(name!("Iff.of_eq")).apply([&part, &outcome.term, &proof]);
        }
        let (value, proof) = (self.elab.lambda(&variables, &outcome.term), self.elab.lambda(&locals, &proof));
        self.elab.assign(unknown, value);
        self.elab.assign(hole, proof);
        Ok(Some((outcome.term != part, outcome.proof.is_some())))
    }
}

/// `b = a` from `proof : a = b`.
pub(super) fn symmetric(meta: &mut Meta, a: &Expr, b: &Expr, proof: &Expr) -> Result<Expr> {
    Ok(at_type_of(meta, name!("Eq.symm"), a)?.apply([a, b, proof]))
}
