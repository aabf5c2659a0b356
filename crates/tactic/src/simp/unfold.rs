//! `unfold` and `delta`: replacing a name by its definition.

use super::engine::transform;
use super::outcome::Outcome;
use super::tactics::restate_at;
use crate::location::{Location, for_each_location};
use hygge_definitions::equations::unfold_equation;
use hygge_elaborator::prelude::*;
use hygge_meta::tables::RECURSIVE_DEFINITIONS;

pub(super) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.unfold"), |elab, syntax| at_locations(elab, syntax, "unfold", unfold));
    registry.tactics.insert(kind!("Tactic.delta"), |elab, syntax| at_locations(elab, syntax, "delta", delta));
}

pub(super) type Unfolder = fn(&mut Elab, &Syntax, &Expr) -> Result<Outcome>;

fn at_locations(elab: &mut Elab, syntax: &Syntax, tactic: &str, unfolder: Unfolder) -> Result<()> {
    let [_, names, location] = syntax.parts();
    names.children().iter().try_for_each(|name| {
        for_each_location(elab, &Location::of(location), tactic, |elab, goal, place| {
            Ok(vec![restate_at(elab, goal, place, |elab, stated| unfolder(elab, name, stated))?])
        })
    })
}

/// Unfolds to the definition as it was written, and takes the alternative of its `match` if that is plain.
pub(super) fn unfold(elab: &mut Elab, written: &Syntax, e: &Expr) -> Result<Outcome> {
    let outcome = match elab.resolve_local(written.id()).filter(|(_, fields)| fields.is_empty()) {
        Some((local, _)) => {
            let value =
                local.value().ok_or_else(|| fail!["Tactic `unfold` failed: `", written, "` has no definition"])?;
            let value = elab.instantiate(value);
            Outcome::definitional(e.abstract_locals(std::slice::from_ref(&local)).instantiate_beta(&[value]))
        }
        None => {
            let name = elab.resolve_constant(written)?;
            transform(elab, e, |elab, part, is_definitional| match part.head_name() == Some(name) {
                true => Ok(unfold_call(elab, name, part)?.filter(|step| step.proof.is_none() || !is_definitional)),
                false => Ok(None),
            })?
        }
    };
    if outcome.term == *e {
        return Err(fail!["Tactic `unfold` failed to unfold `", written, "` in", Piece::indented(e)]);
    }
    Ok(outcome)
}

fn unfold_call(elab: &mut Elab, name: Name, call: &Expr) -> Result<Option<Outcome>> {
    let (Some((_, levels)), args) = (call.head().as_const(), call.args()) else { return Ok(None) };
    let is_recursive = elab.store.contains(&RECURSIVE_DEFINITIONS, name);
    let mut outcome = match if is_recursive { unfold_equation(elab, name)? } else { None } {
        Some(equation) => {
            let statement = elab.constant(equation)?.type_at(levels);
            let Some((own, extra)) = args.split_at_checked(statement.pi_binders().count()) else { return Ok(None) };
            let instance = statement.pi_body().instantiate_beta(own);
            let Some([_, left, right]) = instance.app_of(name!("Eq")) else { return Ok(None) };
            Outcome::by(right.clone(), Expr::constant(equation, levels.clone()).apply(own))
                .applied(elab, left, extra)?
        }
        None => {
            let Some(body) = expand(elab, call) else { return Ok(None) };
            // The arguments may call the function too.
            Outcome::definitional(body.replace(|part, _| (part.head_name() == Some(name)).then(|| expand(elab, part))?))
        }
    };
    outcome.term = outcome.term.head_beta();
    if let Some(application) = elab.as_matcher_app(&outcome.term) {
        let reduced = elab.with_transparency(Transparency::Reducible, |elab| elab.reduce_matcher(&application))?;
        outcome.term = reduced.unwrap_or(outcome.term);
    }
    Ok(Some(outcome))
}

fn expand(elab: &Elab, call: &Expr) -> Option<Expr> {
    let (constant, (_, levels)) = elab.env.head_constant(call).zip(call.head().as_const())?;
    Some(constant.value()?.instantiate_levels(&constant.level_params, levels).beta(&call.args()))
}

/// Unfolds to the definition that the kernel has.
pub(super) fn delta(elab: &mut Elab, written: &Syntax, e: &Expr) -> Result<Outcome> {
    fn everywhere(elab: &Elab, name: Name, e: &Expr) -> Expr {
        e.replace(|part, _| {
            let body = (part.head_name() == Some(name)).then(|| expand(elab, part))??;
            Some(hygge_limits::with_stack(|| everywhere(elab, name, &body)))
        })
    }
    let name = elab.resolve_constant(written)?;
    if elab.constant(name)?.value().is_some_and(|value| value.mentions_constant(|used| used == name)) {
        return Err(fail!["Tactic `delta` failed: `", name, "` is defined in terms of itself"]);
    }
    let term = everywhere(elab, name, e);
    if term == *e {
        return Err(fail!["Tactic `delta` failed: did not delta reduce `", name, "` at", Piece::indented(e)]);
    }
    Ok(Outcome::definitional(term))
}
