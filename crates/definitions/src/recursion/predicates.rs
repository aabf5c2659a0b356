//! Structural recursion on the proof of an inductive predicate, compiled to its recursor.
//!
//! A table of results cannot be computed from a proof. But the result is a proof too, so it need
//! not compute: the body is specialized to each constructor, its `match`es are reduced, and a
//! recursive call on a field becomes the inductive hypothesis for that field.

use super::structural::{Choice, members, search};
use crate::inductive::below::member_name;
use crate::splitting::{columns, split_to_leaves, with_markers};
use crate::term::{exprs, pick, prove, specialize, telescope};
use hygge_elaborator::prelude::*;
use hygge_limits::nested_term;
use hygge_meta::MatcherApp;

/// The body of each function as a call of the recursor for the group of the predicate `major`.
pub(super) fn assemble(elab: &mut Elab, choices: &[Choice], major: &Expr) -> Result<Vec<Expr>> {
    let (inductive, (_, levels)) = elab.env.head_constant(major).zip(major.head().as_const()).ok_or(Error::Abort)?;
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    let recursor = elab.constant(member_name(info, 0, "rec"))?;
    let (motive_count, minor_count) =
        recursor.as_recursor().map(|own| (own.motive_count, own.minor_count)).ok_or(Error::Abort)?;
    let levels = [&vec![Level::zero(); recursor.level_params.len() - levels.len()][..], levels].concat();
    let named = |member: usize| {
        Expr::constant(member_name(info, member, "rec"), levels.clone()).apply(&major.args()[..info.param_count])
    };
    let (slots, _) = telescope(&elab.infer(&named(0))?);
    let members = members(elab, choices, &slots[..motive_count])?;
    let choice_for = |member: usize| members.iter().position(|&own| own == member).map(|position| &choices[position]);
    let trivial = |slot: &Local| Expr::named(name!("True")).lambda_over(&telescope(slot.ty()).0);
    let motives: Vec<Expr> = (0..motive_count)
        .map(|own| choice_for(own).map_or_else(|| trivial(&slots[own]), |c| c.marker.expr()))
        .collect();
    let mut minors = Vec::new();
    for premise in elab.infer(&named(0).apply(&motives))?.pi_binders().take(minor_count) {
        let (binders, result) = telescope(&premise.ty);
        let Some(choice) = choices.iter().find(|choice| choice.marker.as_ref() == result.head()) else {
            minors.push(Expr::named(name!("True.intro")).lambda_over(&binders));
            continue;
        };
        let function = choice.function;
        let values: Vec<_> = function.at(&choice.targets).into_iter().zip(result.args()).collect();
        let changing = [function.at(&choice.targets), function.at(&choice.others)].concat();
        let (others, substitution) = specialize(&changing, &values).ok_or(Error::Abort)?;
        let is_hypothesis =
            |binder: &&Local| choices.iter().any(|own| own.marker.as_ref() == binder.ty().pi_body().head());
        let hypotheses: Vec<Expr> = binders.iter().filter(is_hypothesis).map(Local::expr).collect();
        let binders = [binders, others].concat();
        let body = elab.scoped(|elab| {
            binders.iter().try_for_each(|binder| elab.declare(binder))?;
            visit(elab, choices, &hypotheses, &substitution.apply(&function.body))
        })?;
        minors.push(body.lambda_over(&binders));
    }
    let value = |(choice, &member): (&Choice, &usize)| {
        named(member)
            .apply(&motives)
            .apply(&minors)
            .apply(choice.function.at(&[&choice.targets[..], &choice.others].concat()))
    };
    Ok(choices.iter().zip(&members).map(value).collect())
}

fn visit(elab: &mut Elab, choices: &[Choice], hypotheses: &[Expr], e: &Expr) -> Result<Expr> {
    let choice_named = |name: Name| choices.iter().find(|choice| choice.function.definition.name == name);
    if !e.mentions_constant(|name| choice_named(name).is_some()) {
        return Ok(e.clone());
    }
    nested_term(|| {
        if let Some(choice) = e.head_name().and_then(choice_named) {
            return call(elab, choices, hypotheses, choice, e);
        }
        if let Some(split) = elab.as_matcher_app(e)
            && split
                .discriminants
                .iter()
                .any(|own| elab.env.constructor_app(own).is_some() && elab.is_proof(own).unwrap_or(false))
        {
            return follow(elab, choices, hypotheses, &split);
        }
        // The `cases` tactic leaves casts along equations that now hold by reflexivity.
        let is_cast = matches!(e.head_name().and_then(Name::last_text), Some("noConfusion" | "ndrec" | "id"));
        let unfolded = if is_cast { elab.unfold(e)? } else { None };
        let reduced = if e.as_app().is_some() { elab.whnf_core(unfolded.as_ref().unwrap_or(e))? } else { e.clone() };
        if reduced != *e {
            return visit(elab, choices, hypotheses, &reduced);
        }
        let local = match e.kind() {
            ExprKind::App(..) => {
                let head = visit(elab, choices, hypotheses, e.head())?;
                return e
                    .args()
                    .iter()
                    .try_fold(head, |head, own| Ok(head.app(visit(elab, choices, hypotheses, own)?)));
            }
            ExprKind::Lambda(binder) | ExprKind::Pi(binder) => Local::new(binder.name, binder.info, binder.ty.clone()),
            ExprKind::Let(binding) => {
                return visit(elab, choices, hypotheses, &binding.body.instantiate1(&binding.value));
            }
            _ => return e.try_map_children(|child, _| visit(elab, choices, hypotheses, child)),
        };
        e.try_map_children(|child, binders| match binders {
            0 => visit(elab, choices, hypotheses, child),
            _ => elab.scoped(|elab| {
                elab.declare(&local)?;
                Ok(visit(elab, choices, hypotheses, &child.instantiate1(&local))?
                    .abstract_locals(std::slice::from_ref(&local)))
            }),
        })
    })
}

fn call(elab: &mut Elab, choices: &[Choice], hypotheses: &[Expr], callee: &Choice, e: &Expr) -> Result<Expr> {
    let arguments = e.args().iter().map(|own| visit(elab, choices, hypotheses, own)).collect::<Result<Vec<_>>>()?;
    if let Some((arguments, extra)) = arguments.split_at_checked(callee.function.parameters.len()) {
        let wanted = callee.marker.expr().apply(pick(arguments, &callee.targets));
        for hypothesis in hypotheses {
            let ty = elab.infer(hypothesis)?;
            if let Some(found) = search(elab, hypothesis, &ty, &wanted)? {
                return Ok(found.apply(pick(arguments, &callee.others)).apply(extra));
            }
        }
    } else if let Some(binder) = elab.infer_whnf(e)?.as_pi().cloned() {
        return visit(
            elab,
            choices,
            hypotheses,
            &Expr::lambda(binder.name, binder.info, binder.ty, e.app(Expr::bound(0))),
        );
    }
    Err(fail!["failed to eliminate recursive application", Piece::indented(e)])
}

/// Replaces a `match` by its alternatives, splitting on other discriminants where they decide.
fn follow(elab: &mut Elab, choices: &[Choice], hypotheses: &[Expr], split: &MatcherApp) -> Result<Expr> {
    let (truth, conclusion) = (Expr::named(name!("True")), elab.infer(&split.to_expr())?);
    let guide = MatcherApp { motive: truth.lambda_over(&columns(elab, split)?), ..split.clone() };
    let (marked, markers) = with_markers(elab, &guide)?;
    let carrier = Expr::constant(name!("Function.const"), [Level::one(), Level::zero()]);
    let statement = carrier.apply([&Expr::prop(), &truth, &conclusion, &marked]).pi_over(&markers);
    let proof = prove(elab, statement, |elab, goal| {
        let (introduced, goal) = elab.intro(goal, markers.len())?;
        let tracked = [&exprs(&introduced)[..], &split.alternatives, &split.extra, hypotheses].concat();
        split_to_leaves(elab, goal, 1, &tracked, &mut |elab, goal, tracked| {
            let (own_markers, rest) = tracked.split_at(markers.len());
            let (alternatives, rest) = rest.split_at(markers.len());
            let ((extra, hypotheses), target) = (rest.split_at(split.extra.len()), elab.goal_type(goal));
            let (_, reached) = target.as_app().ok_or(Error::Abort)?;
            let position = own_markers.iter().position(|marker| marker == reached.head()).ok_or(Error::Abort)?;
            let proof = visit(elab, choices, hypotheses, &alternatives[position].beta(&reached.args()).beta(extra))?;
            elab.assign(goal, proof);
            Ok(())
        })
    })?;
    Ok(proof
        .apply(markers.iter().map(|marker| Expr::named(name!("True.intro")).lambda_over(&telescope(marker.ty()).0))))
}
