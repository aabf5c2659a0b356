//! Applying rules: finding candidates, matching them, and proving their side conditions.

use super::attribute::{EARLY_RULES, LATE_RULES};
use super::engine::{Mode, Simplifier};
use super::order::is_smaller;
use super::outcome::Outcome;
use super::rule::Rule;
use super::shape::{Key, View};
use crate::evaluate::{close_with, evaluate};
use hygge_elaborator::prelude::*;
use hygge_kernel::LevelKind;
use hygge_meta::LocalKind;
use hygge_meta::goal::Substitution;
use std::cmp::Reverse;
use std::rc::Rc;

impl Simplifier<'_> {
    /// The result of the first rule of this phase that applies to `e`.
    pub fn rewrite(&mut self, e: &Expr, is_early: bool) -> Result<Option<Outcome>> {
        let view = View::new(self.elab, e, true)?;
        for rule in self.candidates(&view, is_early)? {
            let extra = if rule.shape.key == Key::Any { 0 } else { view.arity() - rule.shape.args.len() };
            if let Some(outcome) = self.apply_to_prefix(&rule, e, extra)? {
                return Ok(Some(outcome));
            }
        }
        Ok(None)
    }

    fn candidates(&mut self, view: &View, is_early: bool) -> Result<Vec<Rc<Rule>>> {
        let mut found = Vec::new();
        if self.settings.uses_marked {
            let table = if is_early { &EARLY_RULES } else { &LATE_RULES };
            for bucket in [Some(view.key.bucket()).filter(|name| !name.is_anonymous()), Some(Name::ANONYMOUS)] {
                for rule in bucket.map(|name| self.elab.store.list(table, name)).into_iter().flatten().rev() {
                    if (rule.is_definitional || !self.mode.is_definitional)
                        && rule.shape.admits(self.elab, view)?
                        && self.is_marked(rule.usage.origin)
                    {
                        found.push(rule);
                    }
                }
            }
        }
        for rule in &self.settings.rules {
            if rule.usage.is_early == is_early
                && (rule.is_definitional || !self.mode.is_definitional)
                && rule.shape.admits(self.elab, view)?
                && (rule.usage.is_reversed || !self.settings.erased.contains(&rule.usage.origin))
            {
                found.push(rule.clone());
            }
        }
        let rank = |rule: &Rule| Reverse((rule.usage.priority, rule.shape.args.len()));
        found.sort_by(|a, b| rank(a).cmp(&rank(b)).then_with(|| a.filed_shape().cmp(&b.filed_shape())));
        Ok(found)
    }

    /// Applies `rule` to `e` without its last `extra` arguments.
    fn apply_to_prefix(&mut self, rule: &Rule, e: &Expr, extra: usize) -> Result<Option<Outcome>> {
        let Some(function) = (0..extra).try_fold(e, |term, _| Some(term.as_app()?.0)) else { return Ok(None) };
        let Some(outcome) = self.apply_rule(rule, function)? else { return Ok(None) };
        outcome.applied(self.elab, function, &e.args()[e.arg_count() - extra..]).map(Some)
    }

    pub fn apply_rule(&mut self, rule: &Rule, e: &Expr) -> Result<Option<Outcome>> {
        let used = self.used.len();
        let outcome = self.with_frozen_mvars(|this| -> Result<_> {
            let instance = rule.instantiate(this.elab)?;
            if !this.matches(&instance.left, e)? || !this.fill_holes(&instance.holes)? {
                return Ok(None);
            }
            let (term, proof) = (this.elab.instantiate(&instance.right).head_beta(), &instance.proof);
            let proof = (!rule.is_definitional).then(|| this.elab.instantiate(proof));
            let is_useless = term == *e
                || [Some(&term), proof.as_ref()].into_iter().flatten().any(|part| this.has_open_hole(part))
                || rule.is_permutative && !is_smaller(this.elab, &term, e)?;
            Ok((!is_useless).then_some(Outcome { term, proof }))
        })?;
        match outcome {
            Some(_) => self.note_use(rule.usage.origin),
            None => self.used.truncate(used),
        }
        Ok(outcome)
    }

    pub fn matches(&mut self, pattern: &Expr, e: &Expr) -> Result<bool> {
        Ok(self.elab.with_transparency(Transparency::Reducible, |elab| elab.is_def_eq(pattern, e))?)
    }

    /// Whether `e` has a hole that belongs to the rule being tried.
    pub fn has_open_hole(&mut self, e: &Expr) -> bool {
        if !e.has_mvar() {
            return false;
        }
        let mut found = self.elab.unassigned_mvars(e).iter().any(|&hole| !self.elab.mctx.is_frozen(hole));
        e.for_each_level_leaf(|leaf| {
            found |= matches!(leaf.kind(), LevelKind::MVar(id) if !self.elab.mctx.is_level_frozen(*id));
        });
        found
    }

    /// Finds the instances and proofs that matching left open.
    pub fn fill_holes(&mut self, holes: &[(MVarId, BinderInfo)]) -> Result<bool> {
        for &(hole, info) in holes {
            if self.elab.mctx.is_assigned(hole) {
                continue;
            }
            let ty = self.elab.goal_type(hole);
            let is_class = info == BinderInfo::Instance || self.elab.class_of(&ty)?.is_some();
            let mut value = None;
            if is_class && let hygge_meta::Synthesis::Found(instance) = self.elab.try_synthesize(&ty)? {
                value = Some(instance);
            } else if info != BinderInfo::Instance && self.elab.is_proposition(&ty)? {
                value = self.discharge(ty.strip_type_gadgets())?;
            } else if !is_class {
                continue;
            }
            let Some(value) = value else { return Ok(false) };
            self.elab.assign(hole, value);
        }
        Ok(true)
    }

    pub fn discharge(&mut self, condition: &Expr) -> Result<Option<Expr>> {
        if self.mode.discharge_depth >= self.settings.options.max_discharge_depth {
            return Ok(None);
        }
        if let Some(tactics) = self.settings.discharger.clone() {
            return prove_with(self.elab, condition, |elab| evaluate(elab, &tactics));
        }
        if let Some(proof) = self.exclude_pattern(condition)? {
            return Ok(Some(proof));
        }
        // A premise `a = ?x` may be all that determines a variable of the rule.
        if let Some([_, a, b]) = condition.app_of(name!("Eq"))
            && self.has_open_hole(condition)
            && self.matches(a, b)?
        {
            return Ok(Some(self.elab.eq_refl(a)?));
        }
        let mode = Mode { is_definitional: false, discharge_depth: self.mode.discharge_depth + 1 };
        Ok(self.in_mode(mode, |this| this.simplify(condition))?.evidence(condition))
    }

    /// Proves `∀ xs, value = pattern → False`, which is how an equation rules out earlier alternatives.
    fn exclude_pattern(&mut self, condition: &Expr) -> Result<Option<Expr>> {
        if condition.as_pi().is_none() || !condition.pi_body().is_const(name!("False")) {
            return Ok(None);
        }
        for entry in self.elab.lctx.oldest_first() {
            if entry.kind == LocalKind::Ordinary && self.matches(entry.local.ty(), condition)? {
                return Ok(Some(entry.local.expr()));
            }
        }
        let is_equation = |ty: &Expr| [Some(name!("Eq")), Some(name!("HEq"))].contains(&ty.head_name());
        let variables = condition.pi_binders().take_while(|binder| !is_equation(&binder.ty)).count();
        let equations = condition.pi_binders().count() - variables;
        prove_with(self.elab, condition, |elab| {
            let goal = crate::goals::main_goal(elab)?;
            let (_, goal) = elab.intro(goal, variables)?;
            elab.with_transparency(Transparency::Instances, |elab| {
                elab.unify_equations(goal, equations, &mut Substitution::default())
            })?
            .map_or(Ok(()), |_| Err(Error::Abort))
        })
    }
}

/// The proof of `statement` that `work` finds as a tactic, if it does.
pub(super) fn prove_with(
    elab: &mut Elab,
    statement: &Expr,
    work: impl FnOnce(&mut Elab) -> Result<()>,
) -> Result<Option<Expr>> {
    elab.optional(|elab| {
        let goal = elab.new_mvar(statement.clone(), MVarKind::Opaque);
        elab.with_synthesis(hygge_elaborator::term::Postponement::Forbid, |elab| close_with(elab, goal, work))?;
        Ok(elab.instantiate(&Expr::mvar(goal)))
    })
}
