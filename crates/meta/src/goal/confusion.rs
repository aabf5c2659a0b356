//! What an equation between two constructor applications gives: `noConfusion`, at those two.

use crate::tables::NO_CONFUSION_ON_DEMAND;
use crate::{HasMeta, Meta, MetaError, Result};
use hygge_kernel::{BinderInfo, Expr, Level, Local};
use hygge_name::{Name, name};

impl Meta {
    /// Whether the constructors of this type are injective and distinct.
    pub fn has_no_confusion(&self, inductive: Name) -> bool {
        self.env.contains(inductive.child("noConfusion")) || self.store.contains(&NO_CONFUSION_ON_DEMAND, inductive)
    }

    /// An equation for each pair of fields that are no proofs, with its proof for when the two are the same.
    pub fn field_equations(&mut self, left: &[impl AsRef<Expr>], right: &[Local]) -> Result<Vec<(Local, Expr)>> {
        let mut found = Vec::new();
        for (a, b) in left.iter().zip(right) {
            if !self.is_proof(a.as_ref())? {
                let (equation, refl) = self.eq_or_heq(a.as_ref(), b.as_ref())?;
                found.push((Local::new(b.name().append_after("_eq"), BinderInfo::Explicit, equation), refl));
            }
        }
        Ok(found)
    }

    /// From `proof : a = b`, a proof of `target` if the constructors differ, and otherwise of
    /// `(the fields are equal → target) → target`.
    pub(super) fn confuse(&mut self, [a, b]: [&Expr; 2], proof: &Expr, target: &Expr) -> Result<Expr> {
        let ty = self.infer_whnf(a)?;
        let refuse = || MetaError::about("expected an inductive type, but got", &ty);
        let (inductive, levels) = ty.head().as_const().ok_or_else(refuse)?;
        let universe = self.universe_of(target)?;
        let member = |name: Name, first: Level| Expr::constant(name, [&[first], &levels[..]].concat());
        if !self.store.contains(&NO_CONFUSION_ON_DEMAND, inductive) {
            let no_confusion = self.constant(inductive.child("noConfusion"))?.name;
            return Ok(member(no_confusion, universe).apply(ty.args()).apply([target, a, b, proof]));
        }
        // Only the row of `a` is written out, as a statement about any value of the type.
        let constant = self.constant(inductive)?;
        let info = constant.as_inductive().ok_or_else(refuse)?;
        let (arguments, own_fields) = (ty.args(), a.args());
        let ((params, indices), own_fields) = (arguments.split_at(info.param_count), &own_fields[info.param_count..]);
        let split = member(inductive.child("casesOn"), universe.succ()).apply(params);
        let (mut cases, mut reflexive) = (Vec::new(), None);
        for &constructor in &info.constructors {
            let signature = self.infer(&Expr::constant(constructor, levels.to_vec()).apply(params))?;
            cases.push(self.scoped(|meta| -> Result<Expr> {
                let (fields, _) = meta.open_pi(&signature, usize::MAX)?;
                if a.head_name() != Some(constructor) {
                    return Ok(target.lambda_over(&fields));
                }
                let (equations, proofs): (Vec<_>, Vec<_>) =
                    meta.field_equations(own_fields, &fields)?.into_iter().unzip();
                let premise = target.pi_over(&equations);
                let k = Local::new(name!("k"), BinderInfo::Explicit, premise.replace_locals(&fields, own_fields));
                reflexive = Some(k.expr().apply(proofs).lambda_over(&[k]));
                Ok(premise.arrow(target).lambda_over(&fields))
            })?);
        }
        let split_type = self.infer(&split)?;
        let motive_type = &split_type.as_pi().ok_or_else(refuse)?.ty;
        let (targets, _) = self.scoped(|meta| meta.open_pi(motive_type, usize::MAX))?;
        let motive = Expr::sort(universe.clone()).lambda_over(&targets);
        let other = Local::new(name!("other"), BinderInfo::Explicit, ty.clone());
        let row = split.app(motive).apply(indices).app(&other).apply(cases).lambda_over(&[other]);
        let reflexive = reflexive.ok_or_else(refuse)?;
        let cast = Expr::constant(name!("Eq.ndrec"), [universe, self.universe_of(&ty)?]);
        Ok(cast.apply([&ty, a, &row, &reflexive, b, proof]))
    }
}
