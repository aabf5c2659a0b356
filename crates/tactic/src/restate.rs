//! Tactics that state a goal or a hypothesis differently: `change`, `generalize`, `specialize`, `rename`.

use crate::apply::elab_for_apply;
use crate::goals::{failure, hypothesis, on_main_goal};
use crate::location::{Location, change_hypothesis, for_each_location, visible_hypotheses};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(crate) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.change"), |elab, syntax| {
        let [_, pattern, location] = syntax.parts();
        for_each_location(elab, &Location::of(location), "change", |elab, goal, place| {
            let (old, first_new) = (place.map_or(elab.goal_type(goal), |local| local.ty().clone()), elab.mctx.count());
            let new = elab_matching(elab, pattern, &old)?;
            let holes = new_holes(elab, &new, first_new);
            let next = match place {
                Some(local) => change_hypothesis(elab, goal, local, new)?.1,
                None => elab.restate(goal, new),
            };
            Ok([vec![next], holes].concat())
        })
    });
    tactics.insert(kind!("Tactic.generalize"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| generalize(elab, goal, syntax))
    });
    tactics.insert(kind!("Tactic.specialize"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| {
            let first_new = elab.mctx.count();
            let value = elab_for_apply(elab, syntax.last())?;
            let refuse = || fail!["`specialize` requires a term of the form `h x₁ … xₙ` where `h` is a hypothesis"];
            let (old, ty) = (value.head().as_local().ok_or_else(refuse)?, elab.infer(&value)?);
            let (name, ty) = (elab.lctx.name_of(&old), elab.instantiate(&ty).head_beta());
            let (_, next) = elab.assert(goal, name, ty, &value)?;
            Ok([new_holes(elab, &value, first_new), vec![elab.clear(next, &old).unwrap_or(next)]].concat())
        })
    });
    tactics.insert(kind!("Tactic.rename"), |elab, syntax| {
        let [_, pattern, _, name] = syntax.parts();
        on_main_goal(elab, |elab, goal| {
            for local in visible_hypotheses(elab, goal).iter().rev() {
                if elab.optional(|elab| elab_matching(elab, pattern, local.ty()))?.is_some() {
                    let (mut lctx, ty) = (elab.goal_context(goal), elab.goal_type(goal));
                    lctx.rename(local, name.id());
                    return Ok(vec![elab.move_goal(goal, lctx, ty)]);
                }
            }
            Err(failure("rename", message!["no hypothesis has the given type"], goal))
        })
    });
}

/// The holes in `term` that are not older than number `first_new`.
pub(crate) fn new_holes(elab: &mut Elab, term: &Expr, first_new: u32) -> Vec<MVarId> {
    let mut holes = elab.unassigned_mvars(term);
    holes.retain(|&hole| hole.0 >= first_new && !elab.is_reserved(hole));
    holes.sort();
    holes
}

/// Elaborates `pattern`, which must be definitionally equal to `old`. That fills its holes.
pub fn elab_matching(elab: &mut Elab, pattern: &Syntax, old: &Expr) -> Result<Expr> {
    let ty = elab.infer(old)?;
    let new = elab.with_synthesis(Postponement::Forbid, |elab| {
        let new = elab.without_recovery(|elab| elab.elab_as(pattern, Some(&ty)))?;
        if elab.is_def_eq(&new, old)? {
            return Ok(new);
        }
        elab.synthesize_pending(Postponement::Forbid)?;
        if elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(&new, old))? {
            return Ok(new);
        }
        let (new, old) = (Piece::Indented(new), Piece::indented(old));
        Err(fail!["'change' tactic failed, pattern", new, "\nis not definitionally equal to target", old])
    })?;
    Ok(elab.instantiate(&new))
}

fn generalize(elab: &mut Elab, goal: MVarId, syntax: &Syntax) -> Result<Vec<MVarId>> {
    let [_, arguments, location] = syntax.parts();
    let (location, mut terms) = (Location::of(location), Vec::new());
    for argument in arguments.elements() {
        terms.push(elab.without_recovery(|elab| elab.elab_completely(argument.parts::<2>()[1], None))?);
    }
    let abstracted = |elab: &mut Elab, e: &Expr, term: &Expr| {
        elab.with_transparency(Transparency::Instances, |elab| elab.abstract_occurrences(e, term, &|_| true))
    };
    let candidates = match location.everywhere {
        true => visible_hypotheses(elab, goal),
        false => location.hypotheses.iter().map(|written| hypothesis(elab, written)).collect::<Result<_>>()?,
    };
    let mut affected = Vec::new();
    for local in candidates {
        for term in &terms {
            if abstracted(elab, local.ty(), term)?.has_loose() && !affected.contains(&local) {
                affected.push(local.clone());
            }
        }
    }
    let (moved, goal) = elab.revert(goal, &affected)?;
    let (mut body, mut variables, mut equations, mut proofs) =
        (elab.goal_type(goal), Vec::new(), Vec::new(), Vec::new());
    for (argument, term) in arguments.elements().zip(&terms) {
        let ty = elab.infer(term)?;
        let variable = Local::new(argument.last().id(), BinderInfo::Explicit, elab.instantiate(&ty));
        body = abstracted(elab, &body, term)?.instantiate1(&variable);
        if let Some(label) = argument.first().and_then(Syntax::first) {
            equations.push(Local::new(label.id(), BinderInfo::Explicit, elab.eq(term, variable.as_ref())?));
            proofs.push(elab.eq_refl(term)?);
        }
        variables.push(variable);
    }
    variables.extend(equations);
    let statement = body.pi_over(&variables);
    if !elab.is_type_correct(&statement)? {
        return Err(failure("generalize", message!["result is not type correct", Piece::Indented(statement)], goal));
    }
    let general = elab.sibling(goal, statement);
    elab.assign(goal, Expr::mvar(general).apply(terms).apply(proofs));
    Ok(vec![elab.intro(general, variables.len() + moved.len())?.1])
}
