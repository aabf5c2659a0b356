//! `f.eq_1`, `f.eq_2`, …: the unfolding equation, specialized to each alternative of each `match`.

use super::{Definition, unfold_equation};
use crate::splitting::{Alternative, alternatives, as_case_split, choose_alternative, with_markers};
use crate::term::{add_lemma, exprs, prove, specialize, variable};
use hygge_elaborator::prelude::*;
use hygge_limits::nested;
use hygge_meta::MatcherApp;

/// `proof : ∀ variables conditions, left = right`, with the binders open.
struct Equation {
    variables: Vec<Local>,
    conditions: Vec<Local>,
    left: Expr,
    right: Expr,
    /// May mention `f.eq_def`, which is only declared if reflexivity does not do.
    proof: Expr,
    /// Whether every `match` so far went away by reduction.
    is_definitional: bool,
}

pub(super) fn declare(elab: &mut Elab, definition: &Definition) -> Result<Vec<Name>> {
    let constant = &definition.constant;
    let unfolding = Expr::constant(constant.name.child("eq_def"), Level::params(&constant.level_params));
    let whole = Equation {
        variables: definition.parameters.clone(),
        conditions: Vec::new(),
        left: definition.call(),
        right: definition.body.clone(),
        proof: unfolding.apply(&definition.parameters),
        is_definitional: true,
    };
    let mut names = Vec::new();
    for equation in split_fully(elab, whole)? {
        let name = constant.name.child(&format!("eq_{}", names.len() + 1));
        let binders = [&equation.variables[..], &equation.conditions].concat();
        let statement = elab.eq(&equation.left, &equation.right)?.pi_over(&binders);
        let add = |elab: &mut Elab, proof: &Expr| {
            add_lemma(elab, constant, name, statement.clone(), proof.lambda_over(&binders))
        };
        let by_reflexivity = elab.eq_refl(&equation.left)?;
        if !may_hold_by_reflexivity(elab, definition, &equation)?
            || elab.optional(|elab| add(elab, &by_reflexivity))?.is_none()
        {
            unfold_equation(elab, constant.name)?;
            add(elab, &equation.proof)?;
        }
        names.push(name);
    }
    Ok(names)
}

fn may_hold_by_reflexivity(elab: &mut Elab, definition: &Definition, equation: &Equation) -> Result<bool> {
    let computes = match definition.recursion.as_ref().map(|recursion| recursion.structural_argument) {
        None => true,
        Some(None) => false,
        Some(Some(position)) => elab.as_constructor_app(&equation.left.args()[position])?.is_some(),
    };
    Ok(computes && equation.is_definitional)
}

fn split_fully(elab: &mut Elab, equation: Equation) -> Result<Vec<Equation>> {
    let Some((term, split)) = find_split(elab, &equation) else { return Ok(vec![equation]) };
    let cases = elab.optional(|elab| {
        let alternatives = alternatives(elab, &split)?.into_iter().enumerate();
        alternatives.map(|(position, own)| equation.at(elab, &term, &split, position, &own)).collect::<Result<Vec<_>>>()
    })?;
    let Some(cases) = cases else { return Ok(vec![equation]) };
    let mut found = Vec::new();
    for case in cases {
        found.extend(nested(|| split_fully(elab, case))?);
    }
    Ok(found)
}

/// The outermost `match` on the right whose discriminants are distinct variables of the equation.
fn find_split(elab: &Elab, equation: &Equation) -> Option<(Expr, MatcherApp)> {
    let is_on_variables = |split: &MatcherApp| {
        split.discriminants.iter().enumerate().all(|(position, discriminant)| {
            !split.discriminants[..position].contains(discriminant)
                && equation.variables.iter().any(|variable| variable.as_ref() == discriminant)
        })
    };
    let is_wanted = |e: &Expr| {
        !e.has_loose()
            && elab.as_matcher_app(e).is_some_and(|split| !split.alternatives.is_empty() && is_on_variables(&split))
    };
    let term = equation.right.find(is_wanted)?;
    Some((term.clone(), elab.as_matcher_app(term)?))
}

impl Equation {
    /// The equation for the case that `term`, which is `split`, takes the alternative at `position`.
    fn at(&self, elab: &mut Elab, term: &Expr, split: &MatcherApp, position: usize, own: &Alternative) -> Result<Self> {
        let mut values: Vec<(Local, Expr)> = Vec::new();
        for (discriminant, pattern) in split.discriminants.iter().zip(&own.patterns) {
            let is_renaming = |local: &Local| own.variables.contains(local) && values.iter().all(|v| v.0 != *local);
            values.push(match pattern.as_local().filter(is_renaming) {
                Some(local) if discriminant.as_local().is_some_and(|old| old.ty() == local.ty()) => {
                    (local, discriminant.clone())
                }
                _ => (discriminant.as_local().ok_or(Error::Abort)?, pattern.clone()),
            });
        }
        let conditions: Vec<Local> =
            own.conditions.iter().map(|ty| variable(elab.inaccessible(name!("x")), ty.clone())).collect();
        let all = [&self.variables[..], &own.variables, &self.conditions, &conditions].concat();
        let (mut variables, substitution) = specialize(&all, &values).ok_or(Error::Abort)?;
        let binders = variables.clone();
        let conditions = variables.split_off(binders.len() - self.conditions.len() - conditions.len());
        let (left, old_right, old_term) =
            (substitution.apply(&self.left), substitution.apply(&self.right), substitution.apply(term));
        let split = as_case_split(elab, &old_term).ok_or(Error::Abort)?;
        let arguments: Vec<Expr> = own.arguments.iter().map(|argument| substitution.apply(argument)).collect();
        let with = |new: &Expr| old_right.replace(|e, _| (*e == old_term).then(|| new.clone()));
        let chosen = split.alternatives[position].beta(&arguments);
        let right = with(&chosen.beta(&split.extra));
        let (mut proof, (marked, markers)) = (substitution.apply(&self.proof), with_markers(elab, &split)?);
        let reduces = elab.whnf_core(&marked)?.head() == markers[position].as_ref();
        if !reduces {
            let statement = elab.eq(&marked, &markers[position].expr().apply(&arguments))?;
            let general = statement.pi_over(&[&binders[..], &markers].concat());
            let step = prove(elab, general, |elab, goal| {
                let (introduced, goal) = elab.intro(goal, binders.len() + markers.len())?;
                choose_alternative(elab, goal, &exprs(&introduced[variables.len()..binders.len()]))
            })?;
            let hole = variable(name!("x"), elab.infer(&marked)?);
            let motive =
                elab.eq(&left, &with(&hole.expr().apply(&split.extra)))?.lambda_over(std::slice::from_ref(&hole));
            if old_right != old_term && !elab.is_type_correct(&motive)? {
                return Err(Error::Unsupported);
            }
            let (before, step) =
                (split.head().apply(&split.alternatives), step.apply(&binders).apply(&split.alternatives));
            let rewrite = Expr::constant(name!("Eq.subst"), [elab.universe_of(hole.ty())?]);
            proof = rewrite.apply([hole.ty(), &motive, &before, &chosen, &step, &proof]);
        }
        Ok(Self { variables, conditions, left, right, proof, is_definitional: self.is_definitional && reduces })
    }
}
