//! Tactics that are given a term: `exact`, `refine`, `show` and `match`.

use crate::evaluate::{close_with, evaluate, first_success};
use crate::goals::{failure, main_goal, on_main_goal, set_tag, tag_of};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(crate) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.exact"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| refine(elab, goal, syntax.last(), Holes::None))
    });
    tactics.insert(kind!("Tactic.refine"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| refine(elab, goal, syntax.last(), Holes::Marked))
    });
    tactics.insert(kind!("Tactic.refine'"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| refine(elab, goal, syntax.last(), Holes::All))
    });
    tactics.insert(kind!("Tactic.show"), show);
    tactics.insert(kind!("Tactic.match"), matching);
}

/// Which holes of a term may become goals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holes {
    None,
    /// Those written `?x` or `?_`.
    Marked,
    All,
}

/// Closes `goal` with a term, and returns the term's new holes.
pub(crate) fn refine(elab: &mut Elab, goal: MVarId, syntax: &Syntax, allowed: Holes) -> Result<Vec<MVarId>> {
    let (ty, first_new) = (elab.goal_type(goal), elab.mctx.count());
    let term = elab.with_synthesis(Postponement::Forbid, |elab| {
        let term = elab.elab(syntax, Some(&ty))?;
        // The goal may mention other goals, which the term can determine.
        let actual = elab.infer(&term)?;
        if ty.has_expr_mvar() && !elab.is_def_eq(&actual, &ty)? {
            elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(&actual, &ty))?;
        }
        elab.at(syntax, |elab| elab.ensure_type(term, Some(&ty)))
    })?;
    let term = elab.instantiate(&term);
    if hygge_elaborator::is_synthetic_sorry(&term) {
        return Err(Error::Abort);
    }
    let mut holes = elab.unassigned_mvars(&term);
    if holes.contains(&goal) {
        return if term.as_mvar() == Some(goal) {
            Ok(holes)
        } else {
            Err(failure("refine", message!["the term depends on the goal itself"], goal))
        };
    }
    holes.retain(|&hole| hole.0 >= first_new && !elab.is_reserved(hole));
    holes.sort();
    let is_allowed = |hole: &MVarId| {
        allowed == Holes::All || allowed == Holes::Marked && elab.mctx.declaration(*hole).kind == MVarKind::Opaque
    };
    let stray: Vec<Expr> = holes.iter().filter(|hole| !is_allowed(hole)).map(|&hole| Expr::mvar(hole)).collect();
    elab.require_no_holes(&stray)?;
    let (parent, untagged): (_, Vec<MVarId>) =
        (tag_of(elab, goal), holes.iter().copied().filter(|&hole| tag_of(elab, hole).is_anonymous()).collect());
    for (position, &hole) in untagged.iter().enumerate() {
        set_tag(
            elab,
            hole,
            if untagged.len() == 1 { parent } else { parent.child(&format!("refine_{}", position + 1)) },
        );
    }
    if !elab.mctx.is_assigned(goal) {
        elab.assign(goal, term);
    }
    Ok(holes)
}

/// Brings the first goal that fits the statement to the front, stated so.
fn show(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let main = main_goal(elab)?;
    let restate = |elab: &mut Elab, &goal: &MVarId| {
        elab.goals.retain(|&other| other != goal);
        elab.goals.insert(0, goal);
        on_main_goal(elab, |elab, goal| {
            let target = elab.goal_type(goal);
            let stated = elab.without_recovery(|elab| {
                elab.with_synthesis(Postponement::Forbid, |elab| {
                    let stated = elab.elab_type(syntax.last())?;
                    let fits = |elab: &mut Elab| {
                        elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(&stated, &target))
                    };
                    if elab.is_def_eq(&stated, &target)?
                        || elab.synthesize_pending(Postponement::Forbid).is_ok() && fits(elab)?
                    {
                        return Ok(stated);
                    }
                    Err(fail![
                        "'show' tactic failed, pattern",
                        Piece::indented(&stated),
                        "\nis not definitionally equal to target",
                        Piece::indented(&target)
                    ])
                })
            })?;
            let stated = elab.instantiate(&stated);
            Ok(vec![elab.restate(goal, stated)])
        })
    };
    // If no goal fits, the error is that for the main goal.
    let candidates = if elab.goals.len() > 1 { [&elab.goals[..], &[main]].concat() } else { vec![main] };
    first_success(elab, &candidates, restate)
}

/// A term-level `match` with a hole for each alternative, which its tactics then fill.
fn matching(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, generalizing, motive, discriminants, _, written] = syntax.parts();
    let (quoter, goal) = (elab.quoter(), main_goal(elab)?);
    let (parent, mut alternatives, mut scripts) = (tag_of(elab, goal), Vec::new(), Vec::new());
    for alternative in written.last().children() {
        let [_, rows, _, right] = alternative.parts();
        for row in rows.elements() {
            let hole = if right.is(kind!("Term.syntheticHole")) {
                right.clone()
            } else {
                let label = elab.inaccessible(name!("rhs"));
                scripts.push((label, alternative, right));
                quote!(quoter, term, "?$label:ident", label = Syntax::ident(label))?
            };
            let patterns: Vec<&Syntax> = row.elements().collect();
            alternatives
                .push(quote!(quoter, matchAlt, "| $patterns,* => $hole", patterns, hole)?.at(alternative.span()));
        }
    }
    let term = quote!(
        quoter,
        term,
        "no_implicit_lambda% match $[$generalizing:generalizingParam]? $[$motive:motive]? $discriminants:matchDiscr,* with $alternatives:matchAlt*",
        generalizing = generalizing.first(),
        motive = motive.first(),
        discriminants = discriminants.elements().collect::<Vec<_>>(),
        alternatives,
    )?;
    on_main_goal(elab, |elab, goal| {
        let holes = refine(elab, goal, &term, Holes::Marked)?;
        for (position, &(label, alternative, tactics)) in scripts.iter().enumerate() {
            let Some(&hole) = holes.iter().find(|&&hole| tag_of(elab, hole) == label) else { continue };
            let is_open = tactics.is(kind!("Term.hole"));
            set_tag(
                elab,
                hole,
                if is_open && scripts.len() > 1 { parent.child(&format!("match_{}", position + 1)) } else { parent },
            );
            if !is_open {
                elab.at(alternative, |elab| close_with(elab, hole, |elab| evaluate(elab, tactics)))?;
            }
        }
        Ok(holes)
    })
}
