//! `ac_rfl`: equality up to the associativity, commutativity, idempotence and units of operators.
//!
//! Both sides are rewritten to nest to the right, with the operands of a commutative operator in
//! the order in which they were first seen.

use crate::goals::{failure, intro_named, on_main_goal};
use hygge_elaborator::prelude::*;
use hygge_limits::nested;
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.acRfl"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            let count = elab.goal_type(goal).pi_binders().count();
            let (_, goal) = intro_named(elab, goal, count, &[], true)?;
            elab.in_goal(goal, |elab| prove(elab, goal)).map(|()| Vec::new())
        })
    });
}

fn prove(elab: &mut Elab, goal: MVarId) -> Result<()> {
    let stated = elab.goal_type(goal);
    let target = elab.whnf_at(Transparency::Reducible, &stated)?;
    let iff = target.app_of(name!("Iff"));
    let sides = iff.or(target.app_of(name!("Eq")).map(|[_, left, right]| [left, right]));
    let [left, right] = sides.ok_or_else(|| failure("ac_rfl", message!["the goal is not an equation"], goal))?;
    let mut normalizer = Normalizer { elab, operators: FxHashMap::default(), operands: Vec::new() };
    let (left, right) = (normalizer.normalize(left)?, normalizer.normalize(right)?);
    if !elab.is_def_eq(&left.term, &right.term)? {
        let reason = message![
            "the two sides have the normal forms",
            Piece::Indented(left.term),
            "\nand",
            Piece::Indented(right.term)
        ];
        return Err(failure("ac_rfl", reason, goal));
    }
    let back = elab.call(name!("Eq.symm"), &[&right.proof])?;
    let proof = elab.call(name!("Eq.trans"), &[&left.proof, &back])?;
    let proof = if iff.is_some() { elab.call(name!("Iff.of_eq"), &[&proof])? } else { proof };
    elab.assign(goal, proof);
    Ok(())
}

/// An associative operator with its laws.
struct Operator {
    function: Expr,
    associativity: Expr,
    commutativity: Option<Expr>,
    idempotence: Option<Expr>,
    /// The unit, with the laws for it on the left and on the right.
    unit: Option<[Expr; 3]>,
}

/// A term, with the proof that some earlier one equals it.
struct Reached {
    term: Expr,
    proof: Expr,
}

struct Normalizer<'a> {
    elab: &'a mut Elab,
    operators: FxHashMap<Expr, Option<Rc<Operator>>>,
    operands: Vec<Expr>,
}

fn as_binary(e: &Expr) -> Option<(&Expr, &Expr, &Expr)> {
    let (partial, right) = e.as_app()?;
    partial.as_app().map(|(function, left)| (function, left, right))
}

impl Normalizer<'_> {
    fn same(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        Ok(a == b || self.elab.with_transparency(Transparency::Instances, |elab| elab.is_def_eq(a, b))?)
    }

    fn operator(&mut self, function: &Expr) -> Result<Option<Rc<Operator>>> {
        if let Some(known) = self.operators.get(function) {
            return Ok(known.clone());
        }
        let mut law = |name, count| {
            let arguments = [None, Some(function), None, None];
            self.elab.optional(|elab| Ok(elab.call_with(name, &arguments[..count])?))
        };
        let mut operator = None;
        if let Some(associativity) = law(name!("Std.Associative.assoc"), 3)? {
            let (commutativity, idempotence) =
                (law(name!("Std.Commutative.comm"), 3)?, law(name!("Std.IdempotentOp.idempotent"), 3)?);
            let laws = law(name!("Std.LawfulIdentity.left_id"), 4)?.zip(law(name!("Std.LawfulIdentity.right_id"), 4)?);
            let unit = laws.and_then(|(left, right)| Some([left.args().get(2)?.clone(), left, right]));
            operator =
                Some(Rc::new(Operator { function: function.clone(), associativity, commutativity, idempotence, unit }));
        }
        self.operators.insert(function.clone(), operator.clone());
        Ok(operator)
    }

    fn rank(&mut self, operand: &Expr) -> Result<usize> {
        for position in 0..self.operands.len() {
            if self.same(&self.operands[position].clone(), operand)? {
                return Ok(position);
            }
        }
        self.operands.push(operand.clone());
        Ok(self.operands.len() - 1)
    }

    fn unchanged(&mut self, term: &Expr) -> Result<Reached> {
        Ok(Reached { term: term.clone(), proof: self.elab.eq_refl(term)? })
    }

    /// `last`, which starts where the equations `steps` end.
    fn after(&mut self, steps: &[Expr], last: Reached) -> Result<Reached> {
        let proof =
            steps.iter().try_rfold(last.proof, |rest, step| self.elab.call(name!("Eq.trans"), &[step, &rest]))?;
        Ok(Reached { proof, ..last })
    }

    fn under(&mut self, function: &Expr, inner: &Reached) -> Result<Reached> {
        Ok(Reached {
            term: function.app(&inner.term),
            proof: self.elab.call(name!("congrArg"), &[function, &inner.proof])?,
        })
    }

    fn normalize(&mut self, e: &Expr) -> Result<Reached> {
        let inside = self.normalize_arguments(e)?;
        let Some((function, left, right)) = as_binary(&inside.term) else { return Ok(inside) };
        let Some(operator) = self.operator(function)? else { return Ok(inside) };
        let joined = self.join(&operator, left, right)?;
        self.after(&[inside.proof], joined)
    }

    fn normalize_arguments(&mut self, e: &Expr) -> Result<Reached> {
        let Some((function, argument)) = e.as_app() else { return self.unchanged(e) };
        let ty = self.elab.infer_whnf(function)?;
        if ty.as_pi().is_none_or(|binder| binder.body.has_loose() || binder.info != BinderInfo::Explicit) {
            return self.unchanged(e);
        }
        let (function, argument) =
            (nested(|| self.normalize_arguments(function))?, nested(|| self.normalize(argument))?);
        let term = function.term.app(&argument.term);
        if term == *e {
            return self.unchanged(e);
        }
        Ok(Reached { term, proof: self.elab.call(name!("congr"), &[&function.proof, &argument.proof])? })
    }

    fn operands_of(&mut self, operator: &Operator, e: &Expr) -> Result<Option<(Expr, Expr)>> {
        let Some((function, left, right)) = as_binary(e) else { return Ok(None) };
        Ok(self.same(function, &operator.function)?.then(|| (left.clone(), right.clone())))
    }

    /// The normal form of `a ∘ b`, for normal `a` and `b`.
    fn join(&mut self, operator: &Operator, a: &Expr, b: &Expr) -> Result<Reached> {
        let Operator { function, associativity, commutativity, idempotence, unit } = operator;
        if let Some([unit, left_law, right_law]) = unit {
            for (candidate, law, other) in [(a, left_law, b), (b, right_law, a)] {
                if self.same(candidate, unit)? {
                    return Ok(Reached { term: other.clone(), proof: law.app(other) });
                }
            }
        }
        if let Some((first, rest)) = self.operands_of(operator, a)? {
            let inner = nested(|| self.join(operator, &rest, b))?;
            let (step, whole) = (self.under(&function.app(&first), &inner)?, self.join(operator, &first, &inner.term)?);
            return self.after(&[associativity.apply([&first, &rest, b]), step.proof], whole);
        }
        let parts = self.operands_of(operator, b)?;
        let order = self.rank(a)?.cmp(&self.rank(parts.as_ref().map_or(b, |parts| &parts.0))?);
        match (commutativity.as_ref().filter(|_| order.is_gt()), idempotence.as_ref().filter(|_| order.is_eq()), parts)
        {
            (Some(swap), _, None) => Ok(Reached { term: function.apply([b, a]), proof: swap.apply([a, b]) }),
            (Some(swap), _, Some((first, rest))) => {
                let inner = nested(|| self.join(operator, a, &rest))?;
                let inner = self.after(&[swap.apply([&rest, a])], inner)?;
                let whole = self.under(&function.app(&first), &inner)?;
                self.after(&[swap.apply([a, b]), associativity.apply([&first, &rest, a])], whole)
            }
            (_, Some(merge), None) => Ok(Reached { term: a.clone(), proof: merge.app(a) }),
            (_, Some(merge), Some((_, rest))) => {
                let regrouped = self.elab.call(name!("Eq.symm"), &[&associativity.apply([a, a, &rest])])?;
                let merged = self.elab.call(name!("congrArg"), &[function, &merge.app(a)])?;
                let proof = self.elab.call(name!("congrFun"), &[&merged, &rest])?;
                self.after(&[regrouped], Reached { term: b.clone(), proof })
            }
            _ => self.unchanged(&function.apply([a, b])),
        }
    }
}
