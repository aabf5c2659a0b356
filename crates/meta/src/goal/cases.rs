//! Case analysis on a variable of an inductive type or family.

use super::Substitution;
use crate::{HasMeta, Meta, MetaError, Result, Transparency};
use hygge_kernel::{BinderInfo, Expr, Level, Local, MVarId};
use hygge_name::{MacroScope, Name, name};

/// The goal for one constructor.
pub struct Case {
    pub constructor: Name,
    pub goal: MVarId,
    /// Variables, unless the indices determined them.
    pub fields: Vec<Expr>,
    pub substitution: Substitution,
}

impl Meta {
    /// Whether `targets` are distinct variables that do not occur in `fixed`.
    pub fn are_general(&mut self, targets: &[Expr], fixed: &[Expr]) -> Option<Vec<Local>> {
        let locals: Vec<Local> =
            targets.iter().map(|t| t.as_local().filter(|l| l.value().is_none())).collect::<Option<_>>()?;
        let distinct = locals.iter().enumerate().all(|(position, local)| !locals[..position].contains(local));
        let in_order =
            (0..locals.len()).all(|position| !self.local_depends_on(&locals[position], &locals[position + 1..]));
        (distinct && in_order && !fixed.iter().any(|e| self.depends_on(e, &locals))).then_some(locals)
    }

    /// Restates the goal for any values of the types that `telescope` binds, given that they equal `targets`.
    pub fn generalize_with_equations(&mut self, goal: MVarId, telescope: &Expr, targets: &[Expr]) -> Result<MVarId> {
        self.in_goal(goal, |meta| {
            let lctx = meta.lctx.clone();
            let (mut binders, _) = meta.open_pi_reducing(telescope, targets.len())?;
            let mut proofs = Vec::new();
            for (position, target) in targets.iter().enumerate() {
                let (equation, refl) = meta.eq_or_heq(target, &binders[position].expr())?;
                binders.push(Local::new(name!("h").add_scope(MacroScope::reserved()), BinderInfo::Explicit, equation));
                proofs.push(refl);
            }
            let ty = meta.goal_type(goal);
            let ty = meta.pi(&binders, &ty);
            let general = meta.subgoal(goal, lctx, ty);
            meta.assign(goal, Expr::mvar(general).apply(targets).apply(proofs));
            Ok(general)
        })
    }

    /// One goal for each constructor that `major` may be. `name` gets a constructor, and the name and
    /// kind of one of its fields, and picks that variable's name.
    pub fn cases(
        &mut self,
        goal: MVarId,
        major: &Local,
        name: &mut dyn FnMut(Name, Name, BinderInfo) -> Name,
    ) -> Result<Vec<Case>> {
        let ty = self.whnf_at(Transparency::Default, major.ty())?;
        let ty = self.instantiate(&ty);
        let inductive = self.env.head_constant(&ty).filter(|constant| constant.as_inductive().is_some());
        let not_inductive = || MetaError::about("cannot split into cases, since this is no inductive type:", &ty);
        let inductive = inductive.ok_or_else(not_inductive)?;
        let (info, (_, levels)) = inductive.as_inductive().zip(ty.head().as_const()).ok_or_else(not_inductive)?;
        let args = ty.args();
        let (params, indices) = args.split_at_checked(info.param_count).ok_or_else(not_inductive)?;
        let targets = [indices, &[major.expr()]].concat();

        let direct = match self.are_general(&targets, params) {
            Some(locals) => {
                let dependents = self.with_dependents(&self.goal_context(goal), &locals);
                (!locals.iter().any(|local| self.local_depends_on(local, &dependents[locals.len()..])))
                    .then_some(locals)
            }
            None => None,
        };
        let (moved, general) = match &direct {
            Some(locals) => self.revert(goal, locals)?,
            None => {
                let family = ty.head().apply(params);
                let sort = self.infer(&family)?;
                let (binders, _) = self.scoped(|meta| meta.open_pi_reducing(&sort, indices.len()))?;
                let telescope = family.apply(&binders).arrow(&Expr::prop()).pi_over(&binders);
                (Vec::new(), self.generalize_with_equations(goal, &telescope, &targets)?)
            }
        };
        let minors =
            self.in_goal(general, |meta| meta.apply_cases_on(general, inductive.name, levels, params, targets.len()))?;

        let mut cases = Vec::new();
        for (&constructor, minor) in info.constructors.iter().zip(minors) {
            let field_count = self.env.constructor(constructor).map_or(0, |info| info.field_count);
            let (fields, goal) =
                self.intro_with(minor, field_count, &mut |field, info| name(constructor, field, info))?;
            let mut substitution = Substitution::default();
            let goal = if direct.is_some() {
                let value = Expr::constant(constructor, levels.clone()).apply(params).apply(&fields);
                let values = self.infer(&value)?.args().into_iter().skip(params.len()).chain([value]);
                moved.iter().zip(values).for_each(|(old, new)| substitution.insert(old, new));
                Some(self.reintroduce(goal, &moved[targets.len()..], &mut substitution)?)
            } else {
                self.unify_equations(goal, targets.len(), &mut substitution)?
            };
            let fields = fields.iter().map(|field| substitution.apply(field.as_ref())).collect();
            cases.extend(goal.map(|goal| Case { constructor, goal, fields, substitution }));
        }
        Ok(cases)
    }

    /// Proves a goal that starts with the indices and the major premise. Returns the minor premises.
    fn apply_cases_on(
        &mut self,
        goal: MVarId,
        inductive: Name,
        levels: &[Level],
        params: &[Expr],
        arity: usize,
    ) -> Result<Vec<MVarId>> {
        let (lctx, statement) = (self.lctx.clone(), self.goal_type(goal));
        let (targets, body) = self.open_pi(&statement, arity)?;
        let (cases_on, universe) = (self.constant(inductive.child("casesOn"))?, self.universe_of(&body)?);
        let mut all_levels = levels.to_vec();
        if cases_on.level_params.len() > levels.len() {
            all_levels.insert(0, universe);
        } else if !self.is_level_def_eq(&universe, &Level::zero())? {
            let text = format!(
                "recursor `{}` can only eliminate into `Prop`, so a proof cannot be taken apart to make",
                cases_on.name
            );
            return Err(MetaError::about(&text, &body));
        }
        let motive = self.lambda(&targets, &body);
        let eliminator = Expr::constant(cases_on.name, all_levels).apply(params).app(&motive).apply(&targets);
        let constructor_count = self.constant(inductive)?.as_inductive().map_or(0, |info| info.constructors.len());
        let premises = self.infer(&eliminator)?;
        let minors: Vec<MVarId> = premises
            .pi_binders()
            .take(constructor_count)
            .map(|b| self.subgoal(goal, lctx.clone(), b.ty.clone()))
            .collect();
        let proof = self.lambda(&targets, &eliminator.apply(minors.iter().map(|&minor| Expr::mvar(minor))));
        self.assign(goal, proof);
        Ok(minors)
    }
}
