//! `at h ⊢` and `at *`: running a step on hypotheses and on the target, and putting its result in their place.

use crate::goals::{failure, hypothesis, main_goal, on_main_goal, prune};
use hygge_elaborator::prelude::*;
use hygge_kernel::LetBinding;
use hygge_meta::LocalKind;
use hygge_meta::goal::Substitution;

pub struct Location {
    pub hypotheses: Vec<Syntax>,
    pub target: bool,
    /// Written `at *`.
    pub everywhere: bool,
}

impl Location {
    /// Reads an optional `location`. Without one, a tactic acts on the target.
    pub fn of(optional: &Syntax) -> Self {
        let places = optional.last().last();
        let everywhere = places.is(kind!("Tactic.locationWildcard"));
        let (targets, hypotheses): (Vec<_>, Vec<_>) =
            places.last().children().iter().cloned().partition(|place| place.is(kind!("Tactic.locationType")));
        Self { hypotheses, target: everywhere || !optional.is_present() || !targets.is_empty(), everywhere }
    }
}

/// The hypotheses of `goal` that tactics may use, oldest first.
pub fn visible_hypotheses(elab: &Elab, goal: MVarId) -> Vec<Local> {
    let entries = elab.goal_context(goal).oldest_first();
    entries.into_iter().filter(|entry| entry.kind == LocalKind::Ordinary).map(|entry| entry.local).collect()
}

/// Runs `work` on the main goal for each hypothesis of `location`, and with `None` for the target.
/// For `at *` it is enough that one of these succeeds.
pub fn for_each_location(
    elab: &mut Elab,
    location: &Location,
    tactic: &str,
    mut work: impl FnMut(&mut Elab, MVarId, Option<&Local>) -> Result<Vec<MVarId>>,
) -> Result<()> {
    if !location.everywhere {
        for written in &location.hypotheses {
            on_main_goal(elab, |elab, goal| {
                hypothesis(elab, written).and_then(|local| work(elab, goal, Some(&local)))
            })?;
        }
        return if location.target { on_main_goal(elab, |elab, goal| work(elab, goal, None)) } else { Ok(()) };
    }
    let (original, mut succeeded) = (main_goal(elab)?, false);
    let others = elab.goals.len() - 1;
    // Newest first, since replacing a hypothesis renews those after it.
    for place in visible_hypotheses(elab, original).iter().map(Some).chain([None]).rev() {
        succeeded |= elab.optional(|elab| on_main_goal(elab, |elab, goal| work(elab, goal, place)))?.is_some();
        prune(elab);
        if elab.goals.len() <= others {
            break;
        }
    }
    if succeeded {
        Ok(())
    } else {
        Err(failure(tactic, message!["it applies to no hypothesis, nor to the goal"], original))
    }
}

/// Changes the target to `new`, given `proof : target = new`.
pub fn replace_target(elab: &mut Elab, goal: MVarId, new: Expr, proof: &Expr) -> Result<MVarId> {
    let old = elab.goal_type(goal);
    let transport = Expr::constant(name!("Eq.mpr"), [elab.universe_of(&old)?]).apply([&old, &new, proof]);
    let next = elab.sibling(goal, new);
    elab.assign(goal, transport.app(Expr::mvar(next)));
    Ok(next)
}

/// The hypotheses that come after `anchor`.
fn later_hypotheses(elab: &Elab, goal: MVarId, anchor: u64) -> Vec<Local> {
    visible_hypotheses(elab, goal).into_iter().filter(|local| local.id() > anchor).collect()
}

/// Puts `value : new` in the place of `old`, or as close after it as the variables in `new` allow.
/// `old` stays if something depends on it.
pub fn replace_hypothesis(
    elab: &mut Elab,
    goal: MVarId,
    old: &Local,
    new: Expr,
    value: &Expr,
) -> Result<(Substitution, MVarId)> {
    let (new, mut later) = (elab.instantiate(&new), later_hypotheses(elab, goal, old.id()));
    let needed = later.iter().rposition(|local| elab.depends_on(&new, std::slice::from_ref(local)));
    later.drain(..needed.map_or(0, |position| position + 1));
    let name = elab.goal_context(goal).name_of(old);
    let (added, mut goal) = add_hypothesis(elab, goal, Local::new(name, BinderInfo::Explicit, new.head_beta()), value)?;
    let mut substitution = Substitution::default();
    if !later.is_empty() {
        later.insert(0, added.clone());
        let (moved, general) = elab.revert(goal, &later)?;
        goal = elab.reintroduce(general, &moved, &mut substitution)?;
    }
    substitution.insert(old, substitution.apply(added.as_ref()));
    Ok((substitution, elab.clear(goal, old).unwrap_or(goal)))
}

/// States the hypothesis `old` as the definitionally equal `new`.
pub fn change_hypothesis(elab: &mut Elab, goal: MVarId, old: &Local, new: Expr) -> Result<(Substitution, MVarId)> {
    let (new, mut moved) = (elab.instantiate(&new), later_hypotheses(elab, goal, old.id()));
    if elab.depends_on(&new, &moved) {
        return replace_hypothesis(elab, goal, old, new, old.as_ref());
    }
    moved.insert(0, old.clone());
    let (moved, general) = elab.revert(goal, &moved)?;
    let statement = match elab.goal_type(general).kind() {
        ExprKind::Pi(binder) => Expr::pi(binder.name, binder.info, new, binder.body.clone()),
        ExprKind::Let(binding) => Expr::let_in(hygge_kernel::LetBinding { ty: new, ..(**binding).clone() }),
        _ => return Err(fail!["`", old.as_ref(), "` is not a hypothesis that can be changed"]),
    };
    let (restated, mut substitution) = (elab.restate(general, statement), Substitution::default());
    let goal = elab.reintroduce(restated, &moved, &mut substitution)?;
    Ok((substitution, goal))
}

/// `have local := value`. Substituting `value` instead would copy the rest of the proof at each step.
fn add_hypothesis(elab: &mut Elab, goal: MVarId, local: Local, value: &Expr) -> Result<(Local, MVarId)> {
    elab.in_goal(goal, |elab| {
        elab.declare(&local)?;
        let (lctx, target) = (elab.lctx.clone(), elab.goal_type(goal));
        let rest = elab.subgoal(goal, lctx, target);
        let body = elab.abstract_over(std::slice::from_ref(&local), &Expr::mvar(rest));
        let binding =
            LetBinding { name: local.name(), ty: local.ty().clone(), value: value.clone(), body, is_have: true };
        elab.assign(goal, Expr::let_in(binding));
        Ok((local, rest))
    })
}
