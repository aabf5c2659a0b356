//! `fun_induction` and `fun_cases`: elimination along the cases of a function's definition.

use crate::elimination::{Elimination, generalize_target};
use crate::goals::{failure, on_main_goal};
use hygge_elaborator::prelude::*;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.funInduction"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| follow(elab, goal, syntax, true))
    });
    registry.tactics.insert(kind!("Tactic.funCases"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| follow(elab, goal, syntax, false))
    });
}

fn follow(elab: &mut Elab, mut goal: MVarId, syntax: &Syntax, is_induction: bool) -> Result<Vec<MVarId>> {
    let ([_, written, generalizing], tactic) =
        (syntax.parts(), if is_induction { "fun_induction" } else { "fun_cases" });
    let call = find_call(elab, goal, written, tactic)?;
    let function =
        call.head_name().ok_or_else(|| failure(tactic, message!["expected a call of a definition"], goal))?;
    let plain = function.child(if is_induction { "induct" } else { "fun_cases" });
    let mut available = None;
    for (name, unfolds) in [(plain.append_after("_unfolding"), true), (plain, false)] {
        if let (None, Some(realize)) = (available, elab.registry.realize_constant) {
            elab.optional(|elab| realize(elab, hygge_elaborator::resolve::user_name(name)))?;
            available = elab.env.contains(name).then_some((name, unfolds));
        }
    }
    let (principle, unfolds) =
        available.ok_or_else(|| failure(tactic, message!["there is no principle `", plain, "`"], goal))?;
    let (eliminator, arguments) = specialize(elab, principle, &call, unfolds)?
        .ok_or_else(|| failure(tactic, message!["`", principle, "` does not fit", Piece::indented(&call)], goal))?;
    let mut targets = Vec::new();
    for argument in arguments {
        targets.push(generalize_target(elab, &mut goal, argument, None)?);
    }
    let generalizing = if is_induction { generalizing.last().children() } else { &[] };
    Elimination { eliminator, targets, generalizing, alternatives: syntax.last().first(), is_induction, unfolds }
        .run(elab, goal)
}

/// The call that is written, or for a bare function its call in the goal.
fn find_call(elab: &mut Elab, goal: MVarId, written: &Syntax, tactic: &str) -> Result<Expr> {
    let Some(function) = written.is_ident().then(|| elab.resolve_constant(written).ok()).flatten() else {
        return elab.without_recovery(|elab| elab.elab_completely(written, None));
    };
    let (target, mut calls) = (elab.goal_type(goal), Vec::new());
    let arity = elab.constant(function)?.ty.pi_binders().count();
    target.for_each(|part| {
        if part.head_name() == Some(function) && part.arg_count() == arity && !part.has_loose() && !calls.contains(part)
        {
            calls.push(part.clone());
        }
        true
    });
    let variables = |call: &Expr| call.args().iter().filter(|argument| argument.as_local().is_some()).count();
    let most = calls.iter().map(variables).max();
    calls.retain(|call| Some(variables(call)) == most);
    match &calls[..] {
        [call] => Ok(call.clone()),
        [] => Err(failure(tactic, message!["the goal has no call of `", function, "`"], goal)),
        _ => Err(failure(tactic, message!["the goal has several calls of `", function, "`; give the arguments"], goal)),
    }
}

/// The principle applied to the fixed arguments of `call`, and the arguments that are its explicit targets.
fn specialize(elab: &mut Elab, principle: Name, call: &Expr, unfolds: bool) -> Result<Option<(Expr, Vec<Expr>)>> {
    let constant = elab.fresh_constant(principle)?;
    let ty = elab.infer(&constant)?;
    let (holes, conclusion) = elab.open_with_holes(&ty, usize::MAX, false)?;
    let Some(motive) = holes.iter().position(|(hole, _)| conclusion.head().as_mvar() == Some(*hole)) else {
        return Ok(None);
    };
    let (parameters, targets) = (&holes[..motive], conclusion.args());
    let mut pairs = Vec::new();
    if unfolds {
        pairs.extend(targets.last().map(|result| (result.clone(), call.clone())));
    } else {
        let (function, mut varying) = (elab.infer(call.head())?, Vec::new());
        for (binder, argument) in function.pi_binders().zip(call.args()) {
            match parameters.iter().find(|(_, parameter)| parameter.name == binder.name) {
                Some((hole, _)) => pairs.push((Expr::mvar(*hole), argument)),
                None => varying.push(argument),
            }
        }
        pairs.extend(targets.iter().cloned().zip(varying.split_off(varying.len().saturating_sub(targets.len()))));
    }
    for (pattern, value) in &pairs {
        if !elab.is_def_eq(pattern, value)? {
            return Ok(None);
        }
    }
    let explicit = holes
        .iter()
        .filter(|(hole, binder)| binder.info == BinderInfo::Explicit && targets.contains(&Expr::mvar(*hole)));
    let arguments = explicit.map(|(hole, _)| elab.instantiate(&Expr::mvar(*hole))).collect();
    Ok(Some((elab.instantiate(&constant.apply(parameters.iter().map(|(hole, _)| Expr::mvar(*hole)))), arguments)))
}
