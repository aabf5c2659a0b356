//! Following a matcher's tree: case analysis on whatever keeps it from reducing.

use crate::term::{reflexivity, variable};
use hygge_elaborator::prelude::*;
use hygge_limits::nested;
use hygge_meta::tables::MATCHERS;

/// Closes a goal whose subjects have reached an alternative. It gets the tracked terms as they are there.
type Leaf<'a> = &'a mut dyn FnMut(&mut Elab, MVarId, &[Expr]) -> Result<()>;

/// Reduces `e` to an alternative, a stuck recursor, or an undecided comparison with a literal.
fn advance(elab: &mut Elab, e: &Expr) -> Result<Expr> {
    let mut term = e.clone();
    loop {
        term = elab.whnf_core(&term)?;
        let Some((constant, (name, levels))) = elab.env.head_constant(&term).zip(term.head().as_const()) else {
            return Ok(term);
        };
        if let Some(decision) = comparison(&term)
            && elab.as_constructor_app(&decision)?.is_none()
        {
            return Ok(term);
        }
        let unfolded = match constant.value().filter(|_| elab.store.contains(&MATCHERS, name)) {
            Some(value) => Some(value.instantiate_levels(&constant.level_params, levels).beta(&term.args())),
            None => elab.unfold(&term)?,
        };
        match unfolded {
            Some(next) => term = next,
            None => return Ok(term),
        }
    }
}

/// The `Decidable` instance of a `dite`.
fn comparison(e: &Expr) -> Option<Expr> {
    e.args().get(2).filter(|_| e.head_name() == Some(name!("dite"))).cloned()
}

/// The variable at the bottom of a chain of stuck recursors and projections.
fn blocker(elab: &mut Elab, e: &Expr) -> Result<Option<Local>> {
    let major = match e.head().kind() {
        ExprKind::Proj(_, _, value) => Some(value.clone()),
        _ => elab.env.head_constant(e).and_then(|head| e.args().get(head.as_recursor()?.major_position()).cloned()),
    };
    let Some(mut major) = major else { return Ok(None) };
    while let Some([_, _, _, proof]) = major.app_of(name!("Eq.symm")) {
        major = proof.clone();
    }
    let major = advance(elab, &major)?;
    major.as_local().map_or_else(|| nested(|| blocker(elab, &major)), |local| Ok(Some(local)))
}

/// Splits `goal` until its last `subjects` arguments, matchers with variables for alternatives, reduce.
pub fn split_to_leaves(elab: &mut Elab, goal: MVarId, subjects: usize, tracked: &[Expr], leaf: Leaf) -> Result<()> {
    nested(|| {
        elab.in_goal(goal, |elab| {
            let target = elab.goal_type(goal);
            let mut arguments = target.args().to_vec();
            let first = arguments.len() - subjects;
            for subject in &mut arguments[first..] {
                *subject = advance(elab, subject)?;
            }
            let (subject, target) = (&arguments[first], target.head().apply(&arguments));
            let goal = elab.restate(goal, target.clone());
            if subject.head().as_local().is_some() {
                return leaf(elab, goal, tracked);
            }
            let (major, goal) = match comparison(subject) {
                Some(decision) => {
                    let any = variable(name!("decision"), elab.infer(&decision)?);
                    let general = target.replace(|e, _| (*e == decision).then(|| any.expr())).pi_over(&[any]);
                    let general = elab.sibling(goal, general);
                    elab.assign(goal, Expr::mvar(general).app(&decision));
                    elab.intro(general, 1).map(|(mut introduced, goal)| (introduced.pop(), goal))?
                }
                None => (blocker(elab, subject)?, goal),
            };
            let major = major.ok_or_else(|| fail!["failed to split a `match` at", Piece::indented(subject)])?;
            for case in elab.cases(goal, &major, &mut |_, field, _| field)? {
                let tracked: Vec<Expr> = tracked.iter().map(|term| case.substitution.apply(term)).collect();
                split_to_leaves(elab, case.goal, subjects, &tracked, leaf)?;
            }
            Ok(())
        })
    })
}

/// Closes `goal` with one of `conditions`, proofs of `∀ ys, a = b → … → False` whose equations now hold.
pub fn refute_conditions(elab: &mut Elab, goal: MVarId, conditions: &[Expr]) -> Result<()> {
    for condition in conditions {
        let absurdity = elab.optional(|elab| {
            let statement = elab.infer_whnf(condition)?;
            let (holes, _) = elab.open_with_holes(&statement, usize::MAX, false)?;
            for &(hole, _) in &holes {
                let equation = elab.goal_type(hole);
                if let Some(proof) = reflexivity(&equation) {
                    let own = elab.infer(&proof)?;
                    elab.is_def_eq(&equation, &own)?.then(|| elab.assign(hole, proof)).ok_or(Error::Unsupported)?;
                }
            }
            let proof = elab.instantiate(&condition.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole))));
            if proof.has_expr_mvar() { Err(Error::Unsupported) } else { Ok(proof) }
        })?;
        if let Some(absurdity) = absurdity {
            let target = elab.goal_type(goal);
            elab.assign(goal, Expr::constant(name!("False.elim"), [Level::zero()]).apply([target, absurdity]));
            return Ok(());
        }
    }
    Err(fail!["failed to tell the alternatives of a `match` apart"])
}

/// Proves that a matcher takes a certain alternative, given the `conditions` that rule out the earlier ones.
pub fn choose_alternative(elab: &mut Elab, goal: MVarId, conditions: &[Expr]) -> Result<()> {
    split_to_leaves(elab, goal, 2, conditions, &mut |elab, goal, conditions| {
        let target = elab.goal_type(goal);
        match target.app_of(name!("Eq")).zip(reflexivity(&target)) {
            Some(([_, reached, wanted], proof)) if reached.head() == wanted.head() => {
                elab.assign(goal, proof);
                Ok(())
            }
            _ => refute_conditions(elab, goal, conditions),
        }
    })
}
