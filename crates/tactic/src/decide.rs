//! Closing goals by evaluation or by absurdity: `decide` and `contradiction`.

use crate::config::is_set;
use crate::goals::{failure, on_main_goal};
use crate::location::visible_hypotheses;
use hygge_elaborator::prelude::*;
use hygge_kernel::{KernelError, TypeChecker};

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.decide"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| decide(elab, goal, syntax.last()).map(|()| Vec::new()))
    });
    registry.tactics.insert(kind!("Tactic.contradiction"), |elab, _| {
        on_main_goal(elab, |elab, goal| match contradiction(elab, goal)? {
            true => Ok(Vec::new()),
            false => Err(failure("contradiction", message!["the hypotheses are not evidently contradictory"], goal)),
        })
    });
}

/// A proof of the closed `statement` with `true`, or one of its negation with `false`.
fn evaluate(elab: &mut Elab, statement: &Expr, wants_native: bool) -> Result<(bool, Expr)> {
    let class = Expr::named(name!("Decidable")).app(statement);
    let instance = elab.synthesize(&class)?.ok_or_else(|| fail!["failed to synthesize", Piece::indented(&class)])?;
    let instance = elab.instantiate(&instance);
    let normal = elab.during(Phase::Kernel, |elab| TypeChecker::new(&elab.env, true).whnf(&instance));
    let normal = normal.map_err(|error| match error {
        KernelError::Limit(limit) => limit.into(),
        other => fail![other.to_string()],
    })?;
    let (holds, lemma, value) = match normal.head_name() {
        Some(head) if head == name!("Decidable.isTrue") => (true, name!("of_decide_eq_true"), name!("Bool.true")),
        Some(head) if head == name!("Decidable.isFalse") => (false, name!("of_decide_eq_false"), name!("Bool.false")),
        _ if wants_native => {
            return Err(fail![
                "not supported: deciding by compiled code, and the kernel cannot evaluate",
                Piece::indented(statement)
            ]);
        }
        _ => {
            return Err(fail![
                "Tactic `decide` failed for proposition",
                Piece::indented(statement),
                "\nbecause its `Decidable` instance",
                Piece::Indented(instance),
                "\ndid not reduce to `isTrue` or `isFalse`"
            ]);
        }
    };
    let refl = elab.eq_refl(&Expr::named(value))?;
    Ok((holds, elab.fresh_constant(lemma)?.apply([statement, &instance, &refl])))
}

fn inline_definitions(e: &Expr) -> Expr {
    e.replace(|part, _| match part.as_local() {
        Some(local) => local.value().map(|value| hygge_limits::with_stack(|| inline_definitions(value))),
        None => (!part.has_free()).then(|| part.clone()),
    })
}

fn decide(elab: &mut Elab, mut goal: MVarId, config: &Syntax) -> Result<()> {
    if is_set(config, name!("revert")) {
        let (target, mut used) = (elab.goal_type(goal), visible_hypotheses(elab, goal));
        used.retain(|local| target.mentions_local(local));
        goal = elab.revert(goal, &used)?.1;
    }
    let target = inline_definitions(&elab.goal_type(goal));
    let target = elab.instantiate(&target);
    if target.has_expr_mvar() {
        return Err(fail!["Expected type must not contain metavariables", Piece::Indented(target)]);
    }
    if target.has_free() {
        return Err(fail!["Expected type must not contain free variables", Piece::Indented(target)]);
    }
    if !elab.is_proposition(&target)? {
        return Err(failure("decide", message!["the goal is not a proposition"], goal));
    }
    match evaluate(elab, &target, is_set(config, name!("native")))? {
        (true, proof) => elab.assign(goal, proof),
        _ => return Err(fail!["Tactic `decide` proved that the proposition", Piece::Indented(target), "\nis false"]),
    }
    Ok(())
}

/// Closes `goal` with a proof of `False`.
pub(crate) fn close_by_absurdity(elab: &mut Elab, goal: MVarId, absurdity: &Expr) -> Result<()> {
    let target = elab.goal_type(goal);
    let proof = Expr::constant(name!("False.elim"), [elab.universe_of(&target)?]).apply([&target, absurdity]);
    elab.assign(goal, proof);
    Ok(())
}

/// Closes `goal` if a hypothesis is evidently false, or is the negation of another.
pub fn contradiction(elab: &mut Elab, goal: MVarId) -> Result<bool> {
    elab.in_goal(goal, |elab| {
        let hypotheses = visible_hypotheses(elab, goal);
        for hypothesis in &hypotheses {
            if let Some(absurdity) = refute(elab, hypothesis, &hypotheses)? {
                return close_by_absurdity(elab, goal, &absurdity).map(|()| true);
            }
        }
        hygge_definitions::matching::refute_by_cases(elab, goal)
    })
}

fn refute(elab: &mut Elab, hypothesis: &Local, others: &[Local]) -> Result<Option<Expr>> {
    let stated = elab.instantiate(hypothesis.ty());
    let (ty, falsity) = (elab.whnf(&stated)?, name!("False"));
    if ty.is_const(falsity) {
        return Ok(Some(hypothesis.expr()));
    }
    if let Some(denied) = ty.as_pi().filter(|binder| binder.body.is_const(falsity)).map(|binder| &binder.ty) {
        for other in others {
            if elab.is_def_eq(denied, other.ty())? {
                return Ok(Some(hypothesis.expr().app(other)));
            }
        }
        if let Some([_, left, right]) = denied.app_of(name!("Eq"))
            && elab.is_def_eq(left, right)?
        {
            return Ok(Some(hypothesis.expr().app(elab.eq_refl(left)?)));
        }
    }
    if !stated.has_free() && !stated.has_mvar() && elab.is_proposition(&stated)? {
        let verdict = elab.optional(|elab| evaluate(elab, &stated, false))?;
        return Ok(verdict.filter(|(holds, _)| !holds).map(|(_, refutation)| refutation.app(hypothesis)));
    }
    Ok(None)
}
