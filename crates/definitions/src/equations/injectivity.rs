//! `C.inj` and `C.injEq`: two applications of a constructor are equal just if their fields are.

use crate::hide_parameters;
use crate::term::{add_lemma, on_demand, prove, reflexivity, specialize, telescope, variable};
use hygge_elaborator::prelude::*;

/// The theorem `C.injEq` for the constructor `name`, unless it has no fields that could differ.
pub fn injectivity(elab: &mut Elab, name: Name) -> Result<Option<Name>> {
    let lemma = name.child("injEq");
    if elab.env.contains(lemma) {
        return Ok(Some(lemma));
    }
    let Some(info) = elab.env.constructor(name).filter(|info| info.field_count > 0) else { return Ok(None) };
    let constructor = elab.constant(name)?;
    if constructor.is_unsafe || !elab.has_no_confusion(info.inductive) {
        return Ok(None);
    }
    on_demand(elab, |elab| {
        let (first, result) = telescope(&constructor.ty);
        // The fields that the type mentions must be the same on both sides.
        let mut shared = elab.used_variables(&first, &[result]);
        shared.extend_from_slice(&first[..info.param_count]);
        let own: Vec<Local> = first.iter().filter(|local| !shared.contains(local)).cloned().collect();
        let (second, renaming) = specialize(&own, &[]).ok_or(Error::Abort)?;
        let mut equations = Vec::new();
        for (a, b) in own.iter().zip(&second) {
            if !elab.is_proof(a.as_ref())? {
                equations.push(elab.eq_or_heq(a.as_ref(), b.as_ref())?.0);
            }
        }
        let and = |rest: Expr, equation: Expr| Expr::named(name!("And")).apply([equation, rest]);
        let Some(fields_agree) = equations.iter().cloned().rev().reduce(and) else { return Ok(None) };
        let left = constructor.expr().apply(&first);
        let (same, binders) = (elab.eq(&left, &renaming.apply(&left))?, [first, second].concat());

        let statement = hide_parameters(&same.arrow(&fields_agree).pi_over(&binders), binders.len());
        let forward = by_substitution(elab, &statement, binders.len(), 1)?;
        if !elab.env.contains(name.child("inj")) {
            add_lemma(elab, &constructor, name.child("inj"), statement, forward.clone())?;
        }
        let curried = equations.iter().rev().fold(same.clone(), |rest, equation| equation.arrow(&rest));
        let backward = by_substitution(elab, &curried.pi_over(&binders), binders.len(), equations.len())?;
        let all = variable(name!("h"), fields_agree.clone());
        let conjuncts = (0..equations.len()).map(|position| {
            let rest = (0..position).fold(all.expr(), |rest, _| rest.proj(name!("And"), 1));
            if position + 1 == equations.len() { rest } else { rest.proj(name!("And"), 0) }
        });
        let backward = backward.apply(&binders).apply(conjuncts).lambda_over(&[all]);
        let both = Expr::named(name!("Iff.intro")).apply([&same, &fields_agree, &forward.apply(&binders), &backward]);
        let proof = Expr::named(name!("propext")).apply([&same, &fields_agree, &both]).lambda_over(&binders);
        let statement = elab.eq(&same, &fields_agree)?.pi_over(&binders);
        add_lemma(elab, &constructor, lemma, statement, proof).map(|()| Some(lemma))
    })
}

/// Proves `∀ variables, equations → conclusion`, where the equations make the conclusion trivial.
fn by_substitution(elab: &mut Elab, statement: &Expr, variables: usize, equations: usize) -> Result<Expr> {
    fn trivial(conclusion: &Expr) -> Option<Expr> {
        let Some([a, b]) = conclusion.app_of(name!("And")) else { return reflexivity(conclusion) };
        Some(Expr::named(name!("And.intro")).apply([a, b, &reflexivity(a)?, &trivial(b)?]))
    }
    prove(elab, statement.clone(), |elab, goal| {
        let (_, goal) = elab.intro(goal, variables)?;
        let goal = elab.unify_equations(goal, equations, &mut Default::default())?.ok_or(Error::Abort)?;
        let proof = trivial(&elab.goal_type(goal)).ok_or(Error::Abort)?;
        elab.assign(goal, proof);
        Ok(())
    })
}
