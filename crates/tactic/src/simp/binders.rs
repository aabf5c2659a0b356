//! Simplifying the parts of a term, under its binders too.

use super::engine::Simplifier;
use super::literals::is_literal;
use super::outcome::Outcome;
use hygge_elaborator::prelude::*;
use hygge_kernel::{Binder, LetBinding};
use hygge_meta::Meta;

impl Simplifier<'_> {
    pub fn simplify_parts(&mut self, e: &Expr) -> Result<Outcome> {
        match e.kind() {
            ExprKind::App(..) if !is_literal(e) => self.simplify_application(e),
            ExprKind::Lambda(binder) => self.scoped(|this| this.simplify_function(binder)),
            ExprKind::Pi(binder) => self.scoped(|this| this.simplify_quantifier(e, binder)),
            ExprKind::Let(binding) => self.scoped(|this| this.simplify_let(binding)),
            ExprKind::Annotated(_, inner) => self.simplify(inner),
            ExprKind::Proj(structure, index, value) => {
                let field = |value: &Expr| value.proj(*structure, *index as usize);
                let probe = Local::new(name!("x"), BinderInfo::Explicit, self.elab.infer(value)?);
                if self.elab.infer(&field(probe.as_ref()))?.mentions_local(&probe) {
                    return Ok(Outcome::definitional(field(&self.simplify_definitionally(value)?)));
                }
                self.simplify(value)?.inside(self.elab, value, &field(&Expr::bound(0)))
            }
            _ => Ok(Outcome::definitional(e.clone())),
        }
    }

    /// Runs `work`; with `+contextual`, the proofs among `locals` are rules meanwhile.
    pub fn assuming<T>(&mut self, locals: &[Local], work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let count = self.settings.rules.len();
        for local in locals {
            if self.settings.options.contextual && self.elab.is_proposition(local.ty())? {
                self.settings.add_hypothesis(self.elab, local)?;
            }
        }
        if self.settings.rules.len() == count {
            return work(self);
        }
        let cache = std::mem::take(&mut self.cache);
        let result = work(self);
        self.cache = cache;
        self.settings.rules.truncate(count);
        result
    }

    /// Declares the binder's variable, and returns it with the body before and after.
    fn simplify_body(&mut self, binder: &Binder) -> Result<(Local, Expr, Outcome)> {
        let domain = self.simplify_definitionally(&binder.ty)?;
        let local = self.elab.new_local(binder.name, binder.info, domain)?;
        let body = binder.body.instantiate1(&local);
        let outcome = self.assuming(std::slice::from_ref(&local), |this| this.simplify(&body))?;
        Ok((local, body, outcome))
    }

    fn simplify_function(&mut self, binder: &Binder) -> Result<Outcome> {
        let (local, body, outcome) = self.simplify_body(binder)?;
        under_lambda(self.elab, local, &body, outcome)
    }

    fn simplify_quantifier(&mut self, e: &Expr, binder: &Binder) -> Result<Outcome> {
        if !self.mode.is_definitional && !self.elab.is_proposition(e)? {
            return self.simplify_definitionally(e).map(Outcome::definitional);
        }
        if self.mode.is_definitional || !self.elab.is_proposition(&binder.ty)? {
            let (local, body, outcome) = self.simplify_body(binder)?;
            return under_forall(self.elab, local, &body, outcome);
        }
        let premise = self.simplify(&binder.ty)?;
        if !binder.body.has_loose() && !self.settings.options.contextual {
            let conclusion = self.simplify(&binder.body)?;
            return implication(self.elab, binder, premise, conclusion);
        }
        let locals = [self.elab.new_local(binder.name, binder.info, premise.term.clone())?];
        let body = binder.body.instantiate1(premise.backward(&binder.ty, locals[0].as_ref()));
        let conclusion = self.assuming(&locals, |this| this.simplify(&body))?;
        let term = self.elab.pi(&locals, &conclusion.term);
        if premise.proof.is_none() && conclusion.proof.is_none() {
            return Ok(Outcome::definitional(term));
        }
        let old = Expr::lambda(binder.name, binder.info, binder.ty.clone(), binder.body.clone());
        let (new, inner) = (self.elab.lambda(&locals, &conclusion.term), conclusion.equation(self.elab)?);
        let (first, second) = (premise.equation(self.elab)?, self.elab.lambda(&locals, &inner));
        let lemma = Expr::named(name!("forall_prop_domain_congr"));
        Ok(Outcome::by(term, lemma.apply([&binder.ty, &premise.term, &old, &new, &first, &second])))
    }

    fn simplify_let(&mut self, binding: &LetBinding) -> Result<Outcome> {
        let value = self.simplify_definitionally(&binding.value)?;
        let locals = [Local::with_value(binding.name, binding.ty.clone(), value.clone())];
        self.elab.declare(&locals[0])?;
        let outcome = self.simplify(&binding.body.instantiate1(&locals[0]))?;
        let body = self.elab.abstract_over(&locals, &outcome.term);
        let proof = outcome.proof.map(|proof| self.elab.lambda(&locals, &proof));
        Ok(Outcome { term: Expr::let_in(LetBinding { value, body, ..binding.clone() }), proof })
    }
}

/// The result for `fun local => body`, given that for `body`.
pub(super) fn under_lambda(meta: &mut Meta, local: Local, body: &Expr, outcome: Outcome) -> Result<Outcome> {
    let (domain, locals) = (local.ty().clone(), [local]);
    let term = meta.lambda(&locals, &outcome.term);
    let Some(proof) = outcome.proof else { return Ok(Outcome::definitional(term)) };
    let range = meta.infer(body)?;
    let lemma = Expr::constant(name!("funext"), [meta.universe_of(&domain)?, meta.universe_of(&range)?]);
    let [range, old, proof] = [&range, body, &proof].map(|part| meta.lambda(&locals, part));
    Ok(Outcome::by(term.clone(), lemma.apply([domain, range, old, term, proof])))
}

/// The result for the proposition `∀ local, body`, given that for `body`.
pub(super) fn under_forall(meta: &mut Meta, local: Local, body: &Expr, outcome: Outcome) -> Result<Outcome> {
    let (domain, locals) = (local.ty().clone(), [local]);
    let term = meta.pi(&locals, &outcome.term);
    let Some(proof) = outcome.proof else { return Ok(Outcome::definitional(term)) };
    let lemma = Expr::constant(name!("forall_congr"), [meta.universe_of(&domain)?]).app(domain);
    Ok(Outcome::by(term, lemma.apply([body, &outcome.term, &proof].map(|part| meta.lambda(&locals, part)))))
}

/// The result for an arrow, given those for its two sides.
pub(super) fn implication(meta: &mut Meta, arrow: &Binder, premise: Outcome, conclusion: Outcome) -> Result<Outcome> {
    let term = Expr::pi(arrow.name, arrow.info, premise.term.clone(), conclusion.term.clone());
    if premise.proof.is_none() && conclusion.proof.is_none() {
        return Ok(Outcome::definitional(term));
    }
    let lemma = Expr::constant(name!("implies_congr"), [meta.universe_of(&arrow.ty)?, meta.universe_of(&arrow.body)?]);
    let sides = lemma.apply([&arrow.ty, &premise.term, &arrow.body, &conclusion.term]);
    Ok(Outcome::by(term, sides.apply([premise.equation(meta)?, conclusion.equation(meta)?])))
}
