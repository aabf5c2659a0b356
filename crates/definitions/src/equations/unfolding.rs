//! Proving that a recursive definition equals its body.
//!
//! One step of `brecOn` or `WellFounded.fix` gives the compiled body, in which the table of
//! recursive results is the real one. That differs from the written body by computation, except
//! where a `match` passes the table on. So both are walked side by side down to those places.

use super::Definition;
use crate::recursion::{
    Unrolled, as_dependent_if, is_informed, is_table, is_threaded, refine_table, unroll, with_membership,
};
use crate::splitting::{as_case_split, columns, open_alternative, premises, split_to_leaves, with_markers};
use crate::term::{exprs, prove, transitivity, variable};
use hygge_elaborator::prelude::*;
use hygge_limits::nested_term;
use hygge_meta::MatcherApp;

pub(super) fn prove_unfolding(elab: &mut Elab, definition: &Definition) -> Result<Expr> {
    let call = definition.call();
    if definition.recursion.is_none() {
        return Ok(elab.eq_refl(&call)?);
    }
    let Unrolled { body, proof, table_width } = unroll(elab, definition)?;
    let Some(rest) = (Comparison { elab, table_width }).equate(&body, &definition.body)? else { return Ok(proof) };
    transitivity(elab, [&call, &body, &definition.body], &proof, &rest)
}

/// From `proof : left = right`, that they are equal as functions of `local`.
pub(super) fn extensionality(elab: &mut Elab, local: &Local, sides: [&Expr; 2], proof: &Expr) -> Result<Expr> {
    let ty = elab.infer(sides[1])?;
    let funext = Expr::constant(name!("funext"), [elab.universe_of(local.ty())?, elab.universe_of(&ty)?]);
    Ok(funext
        .app(local.ty())
        .apply([&ty, sides[0], sides[1], proof].map(|e| e.lambda_over(std::slice::from_ref(local)))))
}

struct Comparison<'a> {
    elab: &'a mut Elab,
    table_width: usize,
}

impl Comparison<'_> {
    fn equation(&mut self, compiled: &Expr, written: &Expr) -> Result<Expr> {
        let ty = self.elab.infer(written)?;
        Ok(Expr::constant(name!("Eq"), [self.elab.universe_of(&ty)?]).apply([&ty, compiled, written]))
    }

    fn proof(&mut self, compiled: &Expr, written: &Expr) -> Result<Expr> {
        self.equate(compiled, written)?.map_or_else(|| Ok(self.elab.eq_refl(written)?), Ok)
    }

    /// A proof of `compiled = written`, unless that holds by computation.
    fn equate(&mut self, compiled: &Expr, written: &Expr) -> Result<Option<Expr>> {
        if !self.differs(compiled) || self.elab.is_proof(written)? {
            return Ok(None);
        }
        nested_term(|| match (compiled.kind(), written.kind()) {
            (ExprKind::Annotated(_, inner), _) if is_threaded(compiled) => {
                let splits = as_case_split(self.elab, inner).zip(as_case_split(self.elab, written));
                splits.ok_or(Error::Abort).and_then(|(threaded, plain)| self.splits(&threaded, &plain)).map(Some)
            }
            (ExprKind::Annotated(_, inner), _) if is_informed(compiled) => {
                let (informed, same) = with_membership(self.elab, written)?.ok_or(Error::Abort)?;
                let first = self.proof(inner, &informed)?;
                transitivity(self.elab, [inner, &informed, written], &first, &same).map(Some)
            }
            (ExprKind::Annotated(_, left), ExprKind::Annotated(_, right)) => self.equate(left, right),
            (ExprKind::Let(left), ExprKind::Let(right)) if self.differs(&left.value) => {
                self.equate(&left.body.instantiate1(&left.value), &right.body.instantiate1(&right.value))
            }
            (ExprKind::Let(left), ExprKind::Let(right)) => {
                let local = Local::with_value(right.name, right.ty.clone(), right.value.clone());
                let proof = self.equate(&left.body.instantiate1(&local), &right.body.instantiate1(&local))?;
                Ok(proof.map(|proof| self.elab.lambda(&[local], &proof)))
            }
            (ExprKind::Lambda(_), ExprKind::Lambda(binder)) => {
                let local = Local::new(binder.name, binder.info, binder.ty.clone());
                let (left, right) = (compiled.beta(&[&local]), written.beta(&[&local]));
                let proof = self.equate(&left, &right)?;
                proof.map(|proof| extensionality(self.elab, &local, [&left, &right], &proof)).transpose()
            }
            (ExprKind::Proj(_, _, left), ExprKind::Proj(structure, index, right)) => {
                let whole = variable(name!("x"), self.elab.infer(right)?);
                let function = whole.expr().proj(*structure, *index as usize).lambda_over(&[whole]);
                self.applications([&function, left], [&function, right])
            }
            _ if compiled.head_name() == Some(name!("dite")) && written.app_of::<5>(name!("ite")).is_some() => {
                self.equate(compiled, &as_dependent_if(written).ok_or(Error::Abort)?)
            }
            (ExprKind::App(f, a), ExprKind::App(g, b)) => self.applications([f, a], [g, b]),
            _ => Err(fail!["failed to prove the unfolding equation at", Piece::indented(written)]),
        })
    }

    /// Whether `compiled` passes the table on anywhere, other than inside the table itself.
    fn differs(&self, compiled: &Expr) -> bool {
        compiled.find_where(|e| !is_table(e), |e| is_threaded(e) || is_informed(e)).is_some()
    }

    fn applications(&mut self, [f, a]: [&Expr; 2], [g, b]: [&Expr; 2]) -> Result<Option<Expr>> {
        let functions = self.equate(f, g)?;
        self.congruence([f, a], [g, b], functions)
    }

    /// `f a = g b`, given what shows `f = g`.
    fn congruence(&mut self, [f, a]: [&Expr; 2], [g, b]: [&Expr; 2], functions: Option<Expr>) -> Result<Option<Expr>> {
        let arguments = self.equate(a, b)?;
        if functions.is_none() && arguments.is_none() {
            return Ok(None);
        }
        let binder = self.elab.infer_whnf(g)?.as_pi().cloned().ok_or(Error::Abort)?;
        let result = binder.body.instantiate1(b);
        let levels = [self.elab.universe_of(&binder.ty)?, self.elab.universe_of(&result)?];
        let functions = functions.map_or_else(|| self.elab.eq_refl(g), Ok)?;
        Ok(Some(match arguments {
            Some(same) => {
                Expr::constant(name!("congr"), levels).apply([&binder.ty, &result, f, g, a, b, &functions, &same])
            }
            None => {
                let family = Expr::lambda(binder.name, binder.info, binder.ty.clone(), binder.body);
                Expr::constant(name!("congrFun"), levels).apply([&binder.ty, &family, f, g, &functions, b])
            }
        }))
    }

    /// A `match` that passes the table on equals the plain one if each alternative does.
    fn splits(&mut self, threaded: &MatcherApp, plain: &MatcherApp) -> Result<Expr> {
        let (table, extra) = threaded.extra.split_first().ok_or(Error::Abort)?;
        let columns = columns(self.elab, plain)?;
        let general = |split: &MatcherApp| MatcherApp { discriminants: exprs(&columns), ..split.clone() };
        let width = self.table_width;
        let table_at = |values: &[Expr]| refine_table(table, width, &threaded.discriminants, values);
        let (left, left_markers) = with_markers(self.elab, &general(threaded))?;
        let (right, right_markers) = with_markers(self.elab, &general(plain))?;

        let motive = variable(name!("motive"), self.elab.infer(&plain.motive)?);
        let shapes = premises(self.elab, &MatcherApp { motive: motive.expr(), ..general(plain) })?;
        let (mut hypotheses, mut proofs) = (Vec::new(), Vec::new());
        for (position, shape) in shapes.iter().enumerate() {
            let (arity, function) = (plain.info.alternative_arities[position], &plain.alternatives[position]);
            let (variables, result) = open_alternative(shape, function, arity)?;
            let with_table = left_markers[position].expr().apply(&variables).app(table_at(&result.args()));
            let without = right_markers[position].expr().apply(&variables);
            let agreement = self.equation(&with_table, &without)?;
            hypotheses.push(variable(name!("agrees"), agreement.pi_over(&variables)));

            let (variables, result) =
                open_alternative(&shape.replace_locals(&columns, &plain.discriminants), function, arity)?;
            let compiled =
                threaded.alternatives[position].beta(&[exprs(&variables), vec![table_at(&result.args())]].concat());
            proofs.push(self.proof(&compiled, &function.beta(&variables))?.lambda_over(&variables));
        }

        let binders = [&columns[..], &left_markers, &right_markers, &hypotheses].concat();
        let statement = self.equation(&left.app(table_at(&exprs(&columns))), &right)?.pi_over(&binders);
        let count = hypotheses.len();
        let lemma = prove(self.elab, statement, |elab, goal| {
            let (introduced, goal) = elab.intro(goal, binders.len())?;
            let tracked = exprs(&introduced[columns.len() + count..]);
            split_to_leaves(elab, goal, 2, &tracked, &mut |elab, goal, tracked| {
                let (target, (markers, hypotheses)) = (elab.goal_type(goal), tracked.split_at(count));
                let [_, _, reached] = target.app_of(name!("Eq")).ok_or(Error::Abort)?;
                let position = markers.iter().position(|marker| marker == reached.head()).ok_or(Error::Abort)?;
                elab.assign(goal, hypotheses[position].apply(reached.args()));
                Ok(())
            })
        })?;
        let mut proof =
            lemma.apply(&plain.discriminants).apply(&threaded.alternatives).apply(&plain.alternatives).apply(proofs);
        let mut sides =
            [threaded.head().apply(&threaded.alternatives).app(table), plain.head().apply(&plain.alternatives)];
        for (own, argument) in extra.iter().zip(&plain.extra) {
            proof = self.congruence([&sides[0], own], [&sides[1], argument], Some(proof))?.ok_or(Error::Abort)?;
            sides = [sides[0].app(own), sides[1].app(argument)];
        }
        Ok(proof)
    }
}
