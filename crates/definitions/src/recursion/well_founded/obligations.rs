//! The goals that say that a recursive call makes the measure smaller.

use crate::recursion::PreDefinition;
use crate::term::{telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

/// The same goal without the compiler's traces: a variable stands for the result of each inner call.
fn tidy(elab: &mut Elab, mut goal: MVarId) -> Result<MVarId> {
    loop {
        let (target, lctx) = (elab.goal_type(goal), elab.goal_context(goal));
        let is_constrained = |call: &Expr| {
            let mentions = |e: &Expr| e.find(|part| part == call).is_some();
            lctx.newest_first().any(|entry| mentions(entry.local.ty()) || entry.local.value().is_some_and(mentions))
        };
        let is_free_call =
            |e: &Expr| e.app_of::<2>(name!("WellFounded.result")).is_some() && !e.has_loose() && !is_constrained(e);
        let Some(call) = target.find(is_free_call) else { break };
        let result = variable(elab.inaccessible(name!("result")), elab.infer(call)?);
        let general = target.replace(|e, _| (e == call).then(|| result.expr())).pi_over(&[result]);
        if !elab.is_type_correct(&general)? {
            break;
        }
        let general = elab.sibling(goal, general);
        elab.assign(goal, Expr::mvar(general).app(call));
        goal = elab.intro(general, 1)?.1;
    }
    for entry in elab.goal_context(goal).oldest_first().iter().rev() {
        let is_table = entry.local.ty().head_name() == Some(name!("WellFounded.Below"));
        if is_table || entry.name.has_scopes() && entry.class.is_none() && !elab.is_proof(entry.local.as_ref())? {
            goal = elab.clear(goal, &entry.local).unwrap_or(goal);
        }
    }
    Ok(goal)
}

/// Runs the `decreasing_by` of `definition`, or else the default, which must close all `goals`.
pub(super) fn run(elab: &mut Elab, definition: &PreDefinition, goals: &[MVarId]) -> Result<()> {
    let (tactics, place) = match definition.decreasing_by() {
        Some(clause) => (clause.last().clone(), clause.clone()),
        None => (
            quote!(elab.quoter(), tacticSeq, "all_goals $default:tactic", default = &default_tactic())?,
            Syntax::Missing,
        ),
    };
    let run = *elab.registry.tactics.get(&tactics.kind()).ok_or_else(|| fail!["not supported: tactics"])?;
    let outer = std::mem::replace(&mut elab.goals, goals.to_vec());
    let outcome = elab.at(&place, |elab| {
        elab.without_recovery(|elab| elab.with_synthesis(Postponement::Forbid, |elab| run(elab, &tactics)))?;
        let open = elab.goals.iter().filter(|&&goal| !elab.mctx.is_assigned(goal));
        let mut pieces: Vec<Piece> = open.flat_map(|&goal| ["\n\n".into(), Piece::Goal(goal)]).collect();
        let Some(first) = pieces.first_mut() else { return Ok(()) };
        *first = "unsolved goals\n".into();
        Err(hygge_elaborator::Message(pieces).into())
    });
    elab.goals = outer;
    outcome
}

fn default_tactic() -> Syntax {
    Syntax::node(name!("tacticDecreasing_tactic"), [Syntax::atom("decreasing_tactic")])
}

/// Proves `goals`, and returns each as a closed statement with its proof.
pub(super) fn discharge(elab: &mut Elab, definition: &PreDefinition, goals: &[MVarId]) -> Result<Vec<(Expr, Expr)>> {
    let goals = goals.iter().map(|&goal| tidy(elab, goal)).collect::<Result<Vec<_>>>()?;
    elab.with_context(|cx| cx.declaration = Some(definition.name), |elab| run(elab, definition, &goals))?;
    let mut facts = Vec::new();
    for goal in goals {
        let terms = [elab.goal_type(goal), elab.instantiate(&Expr::mvar(goal))];
        let mut closure = crate::closure::Closure::keeping_levels();
        let [statement, proof] = terms.map(|term| closure.close(elab, &term));
        facts.push((statement.pi_over(&closure.params), proof.lambda_over(&closure.params)));
    }
    Ok(facts)
}

/// Closes `goal` with one of `facts`, whose hypotheses must be among those of the goal.
pub(crate) fn by_known_facts(elab: &mut Elab, goal: MVarId, facts: &[(Expr, Expr)]) -> Result<()> {
    let target = elab.goal_type(goal);
    for (statement, proof) in facts {
        let found = elab.in_goal(goal, |elab| {
            elab.optional(|elab| {
                let (holes, conclusion) = elab.open_with_holes(statement, telescope(statement).0.len(), false)?;
                let holes: Vec<MVarId> = holes.into_iter().map(|(hole, _)| hole).collect();
                if !elab.is_def_eq(&conclusion, &target)? || !by_assumption(elab, &holes)? {
                    return Err(Error::Unsupported);
                }
                Ok(proof.apply(holes.into_iter().map(Expr::mvar)))
            })
        })?;
        if let Some(proof) = found {
            elab.assign(goal, proof);
            return Ok(());
        }
    }
    Err(fail!["failed to reuse the proof of termination for\n", Piece::Goal(goal)])
}

/// Fills the open ones of `holes` from the context, last first, since a type tells about earlier ones.
fn by_assumption(elab: &mut Elab, holes: &[MVarId]) -> Result<bool> {
    let Some((&last, earlier)) = holes.split_last() else { return Ok(true) };
    if elab.mctx.is_assigned(last) {
        return by_assumption(elab, earlier);
    }
    let wanted = elab.goal_type(last);
    let mut candidates: Vec<Expr> = elab.lctx.newest_first().map(|entry| entry.local.expr()).collect();
    candidates.extend(crate::term::reflexivity(&wanted));
    candidates.push(Expr::named(name!("Unit.unit")));
    for candidate in candidates {
        let fits = elab.optional(|elab| {
            let own = elab.infer(&candidate)?;
            elab.is_def_eq(&wanted, &own)?.then(|| elab.assign(last, candidate)).ok_or(Error::Unsupported)?;
            by_assumption(elab, earlier)?.then_some(()).ok_or(Error::Unsupported)
        })?;
        if fits.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}
