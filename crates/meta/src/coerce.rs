//! Coercions: found by instance search, then unfolded so that only the converting function remains.

use crate::{HasMeta, Meta, Result, Synthesis, Transparency};
use hygge_kernel::Expr;
use hygge_limits::nested_term;
use hygge_name::name;

fn is_coercion_method(e: &Expr) -> bool {
    e.head_name().is_some_and(|name| {
        name.last_text() == Some("coe")
            && name.parent().is_atomic()
            && name.parent().last_text().is_some_and(|class| class.starts_with("Coe"))
    })
}

impl Meta {
    fn unfold_coercions(&mut self, e: &Expr) -> Result<Expr> {
        let mut failure = None;
        let unfolded = e.replace(|e, _| {
            if e.has_loose() || !is_coercion_method(e) {
                return None;
            }
            let outcome = nested_term(|| {
                let projection = e.head_name().and_then(|name| self.projection(name));
                let args = e.args();
                let Some((instance, rest)) = projection.and_then(|p| args.get(p.param_count..)?.split_first()) else {
                    return Ok(None);
                };
                let Some(function) =
                    self.with_transparency(Transparency::Instances, |meta| meta.project(instance, 0))?
                else {
                    return Ok(None);
                };
                self.unfold_coercions(&function.beta(rest).head_beta()).map(Some)
            });
            outcome.unwrap_or_else(|error| failure.replace(error).and(None))
        });
        failure.map_or(Ok(unfolded), Err)
    }

    /// `e` converted to the type `expected`.
    pub fn coerce(&mut self, e: &Expr, expected: &Expr) -> Result<Synthesis> {
        if !self.env.contains(name!("CoeT")) {
            return Ok(Synthesis::Failed);
        }
        if !self.config.never_lift
            && let Some(lifted) = self.lift_action(e, expected)?
        {
            return Ok(Synthesis::Found(lifted));
        }
        if self.whnf_at(Transparency::Reducible, expected)?.as_pi().is_some()
            && let Some(function) = self.coerce_to_function(e)?
        {
            let ty = self.infer(&function)?;
            if self.is_def_eq(&ty, expected)? {
                return Ok(Synthesis::Found(function));
            }
        }
        let ty = self.infer(e)?;
        let levels = [self.universe_of(&ty)?, self.universe_of(expected)?];
        let args = [&ty, e, expected];
        Ok(match self.try_synthesize(&Expr::constant(name!("CoeT"), levels.clone()).apply(args))? {
            Synthesis::Found(instance) => {
                let coerced = self.instantiate(&Expr::constant(name!("CoeT.coe"), levels).apply(args).app(instance));
                Synthesis::Found(self.unfold_coercions(&coerced)?)
            }
            other => other,
        })
    }

    /// `m α` to `n α` by `MonadLiftT`, and on to `n β` if `α` coerces to `β`.
    fn lift_action(&mut self, e: &Expr, expected: &Expr) -> Result<Option<Expr>> {
        let ty = self.infer(e)?;
        let [ty, expected] =
            [&ty, expected].map(|ty| self.whnf_at(Transparency::Reducible, ty).map(|ty| self.instantiate(&ty)));
        let (ty, expected) = (ty?, expected?);
        let (Some((m, alpha)), Some((n, beta))) = (ty.as_app(), expected.as_app()) else { return Ok(None) };
        if !self.env.contains(name!("Lean.Internal.liftCoeM")) || n.head().as_mvar().is_some() {
            return Ok(None);
        }
        let mut lifted = None;
        for (function, args) in [
            (name!("liftM"), &[Some(m), Some(n), None, Some(alpha), Some(e)][..]),
            (name!("Lean.Internal.liftCoeM"), &[Some(m), Some(n), Some(alpha), Some(beta), None, None, None, Some(e)]),
        ] {
            let found = self.checkpoint(|meta| {
                let candidate = match meta.call_with(function, args) {
                    Err(crate::MetaError::Failed(..)) => return Ok(false),
                    outcome => outcome?,
                };
                let ty = meta.infer(&candidate)?;
                lifted = Some(candidate);
                meta.is_def_eq(&ty, &expected)
            })?;
            if found {
                return Ok(lifted);
            }
        }
        Ok(None)
    }

    /// `e` as a function, by `CoeFun`.
    pub fn coerce_to_function(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let ty = self.infer(e)?;
        let sort = self.fresh_sort();
        self.coerce_by(name!("CoeFun"), e, ty.arrow(&sort), &sort)
    }

    /// `e` as a type, by `CoeSort`.
    pub fn coerce_to_sort(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let sort = self.fresh_sort();
        self.coerce_by(name!("CoeSort"), e, sort.clone(), &sort)
    }

    fn coerce_by(&mut self, class: hygge_name::Name, e: &Expr, output_type: Expr, sort: &Expr) -> Result<Option<Expr>> {
        let Some(target) = sort.as_sort().filter(|_| self.env.contains(class)) else { return Ok(None) };
        let ty = self.infer(e)?;
        let (levels, output) = ([self.universe_of(&ty)?, target.clone()], self.fresh_term(output_type));
        let Some(instance) = self.synthesize(&Expr::constant(class, levels.clone()).apply([&ty, &output]))? else {
            return Ok(None);
        };
        let coerced = self.instantiate(&Expr::constant(class.child("coe"), levels).apply([&ty, &output, &instance, e]));
        self.unfold_coercions(&coerced).map(Some)
    }
}
