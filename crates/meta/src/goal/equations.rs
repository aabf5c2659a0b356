//! Using equations among the hypotheses: substitution, injectivity and disjointness of constructors.

use super::Substitution;
use crate::{HasMeta, Meta, MetaError, Result, Transparency};
use hygge_kernel::{BinderInfo, Expr, Local, MVarId};
use hygge_name::name;

impl Meta {
    /// The two sides, if `ty` is an equation.
    pub fn as_equation(&mut self, ty: &Expr) -> Result<Option<(Expr, Expr)>> {
        let ty = self.whnf_at(Transparency::Default, ty)?;
        Ok(ty.app_of(name!("Eq")).map(|[_, a, b]| (self.instantiate(a), self.instantiate(b))))
    }

    /// Eliminates the variable on one side of `h : a = b`, and `h` with it.
    pub fn substitute(&mut self, goal: MVarId, h: &Local, right_side: bool) -> Result<(Substitution, MVarId)> {
        let refuse = |why: &str| MetaError::about(&format!("cannot substitute, since {why}"), h.ty());
        let (a, b) = self.as_equation(h.ty())?.ok_or_else(|| refuse("this is no equation:"))?;
        let (variable, value) = if right_side { (b, a) } else { (a, b) };
        let variable = variable
            .as_local()
            .filter(|local| local.value().is_none())
            .ok_or_else(|| refuse("no side is a variable in"))?;
        let dependents = self.with_dependents(&self.goal_context(goal), std::slice::from_ref(&variable));
        if self.depends_on(&value, &dependents) {
            return Err(refuse("the variable occurs on both sides of"));
        }
        let (moved, general) = self.revert(goal, &[variable.clone(), h.clone()])?;
        let mut substitution = Substitution::default();
        let specific = self.in_goal(general, |meta| -> Result<MVarId> {
            let (lctx, statement) = (meta.lctx.clone(), meta.goal_type(general));
            let (bound, body) = meta.open_pi(&statement, 2)?;
            let refl = meta.eq_refl(&value)?;
            let specific = meta.subgoal(
                goal,
                lctx,
                statement.instantiate_pi(&[&value, &refl]).ok_or_else(|| refuse("of dependencies of"))?,
            );
            // `Eq.rec` wants the variable on the right, so the equation may have to be turned twice.
            let forward = meta.eq(&value, bound[0].as_ref())?;
            let forward = meta.new_local(h.name(), BinderInfo::Explicit, forward)?;
            let turn = |meta: &mut Self, proof: &Local| {
                if right_side { Ok(proof.expr()) } else { meta.call(name!("Eq.symm"), &[proof.as_ref()]) }
            };
            let (turned, major) = (turn(meta, &forward)?, turn(meta, &bound[1])?);
            let motive = meta.abstract_over(&bound[1..], &body).instantiate1(turned);
            let motive = meta.lambda(&[bound[0].clone(), forward], &motive);
            let ty = meta.infer(&value)?;
            let recursor = Expr::constant(name!("Eq.rec"), [meta.universe_of(&body)?, meta.universe_of(&ty)?]);
            let proof = recursor.apply([&ty, &value, &motive, &Expr::mvar(specific), bound[0].as_ref(), &major]);
            let proof = meta.lambda(&bound, &proof);
            meta.assign(general, proof);
            substitution.insert(&variable, &value);
            substitution.insert(h, refl);
            Ok(specific)
        })?;
        let goal = self.reintroduce(specific, &moved[2..], &mut substitution)?;
        Ok((substitution, goal))
    }

    /// If `h` is a `HEq` between values of one type: the goal with an `Eq` for it, and that hypothesis.
    pub fn homogenize(&mut self, goal: MVarId, h: &Local) -> Result<Option<(Local, MVarId)>> {
        let ty = self.whnf_at(Transparency::Default, h.ty())?;
        let Some([left, a, right, b]) = ty.app_of(name!("HEq")) else { return Ok(None) };
        if !self.is_def_eq(left, right)? {
            return Ok(None);
        }
        let proof = Expr::constant(name!("eq_of_heq"), [self.universe_of(left)?]).apply([left, a, b, h.as_ref()]);
        let (name, equation) = (self.goal_context(goal).name_of(h), self.eq(a, b)?);
        let (new, goal) = self.assert(goal, name, equation, &proof)?;
        Ok(Some((new, self.clear(goal, h).unwrap_or(goal))))
    }

    /// Uses `proof : a = b` for constructor applications. Different constructors close the goal. For
    /// the same one, the result is the goal with some equations between fields as premises, and their number.
    pub fn inject(&mut self, goal: MVarId, proof: &Expr) -> Result<Option<(usize, MVarId)>> {
        self.in_goal(goal, |meta| {
            let statement = meta.infer(proof)?;
            let refuse =
                || MetaError::about("expected an equation between constructor applications, but got", &statement);
            let (a, b) = meta.as_equation(&statement)?.ok_or_else(refuse)?;
            let (a, b) = meta.as_constructor_app(&a)?.zip(meta.as_constructor_app(&b)?).ok_or_else(refuse)?;
            let target = meta.goal_type(goal);
            let principle = meta.confuse([&a, &b], proof, &target)?;
            if a.head_name() != b.head_name() {
                meta.assign(goal, principle);
                return Ok(None);
            }
            let premise = meta.infer_whnf(&principle)?.as_pi().ok_or_else(refuse)?.ty.head_beta();
            let count = premise.pi_binders().count() - target.pi_binders().count();
            let new = meta.subgoal(goal, meta.lctx.clone(), premise);
            meta.assign(goal, principle.app(Expr::mvar(new)));
            Ok(Some((count, new)))
        })
    }

    /// Solves the `count` equations that the goal starts with. Nothing remains if they are contradictory.
    pub fn unify_equations(
        &mut self,
        mut goal: MVarId,
        mut count: usize,
        substitution: &mut Substitution,
    ) -> Result<Option<MVarId>> {
        while count > 0 {
            count -= 1;
            let (introduced, next) = self.intro(goal, 1)?;
            let (h, next) = self.homogenize(next, &introduced[0])?.unwrap_or((introduced[0].clone(), next));
            let stuck = || MetaError::about("Dependent elimination failed: Failed to solve equation", h.ty());
            let (a, b) = self.as_equation(h.ty())?.ok_or_else(stuck)?;
            let variable =
                |side: &Expr| side.as_local().filter(|local| local.value().is_none()).map(|local| local.id());
            // Of two variables the newer goes, so that the user's names survive.
            let (left, right) = (variable(&a), variable(&b));
            let sides = [(left.max(right), right > left), (left.min(right), right <= left)];
            let mut attempts = sides.iter().filter(|side| side.0.is_some());
            if let Some((step, new)) = attempts.find_map(|side| self.substitute(next, &h, side.1).ok()) {
                substitution.then(&step);
                goal = new;
                continue;
            }
            // This comes second, so that a proof which has been taken apart goes like any other variable.
            if self.in_goal(next, |meta| meta.with_frozen_mvars(|meta| meta.is_def_eq(&a, &b)))? {
                goal = self.clear(next, &h).unwrap_or(next);
                continue;
            }
            if self.as_constructor_app(&a)?.is_some() && self.as_constructor_app(&b)?.is_some() {
                let Some((more, new)) = self.inject(next, h.as_ref())? else { return Ok(None) };
                (goal, count) = (self.clear(new, &h).unwrap_or(new), count + more);
                continue;
            }
            let (normal_a, normal_b) = (self.whnf(&a)?, self.whnf(&b)?);
            if normal_a == a && normal_b == b {
                return Err(stuck());
            }
            let (equation, target) = (self.eq(&normal_a, &normal_b)?, self.goal_type(next));
            let restated = self.subgoal(next, self.goal_context(next), equation.arrow(&target));
            self.assign(next, Expr::mvar(restated).app(&h));
            (goal, count) = (self.clear(restated, &h).unwrap_or(restated), count + 1);
        }
        Ok(Some(goal))
    }
}
