//! The list of goals, and what tactics commonly do with it.

use hygge_elaborator::Message;
use hygge_elaborator::prelude::*;

/// Drops the goals that have been solved on the side.
pub fn prune(elab: &mut Elab) {
    let Elab { goals, meta, .. } = elab;
    goals.retain(|&goal| !meta.mctx.is_assigned(goal));
}

pub fn main_goal(elab: &mut Elab) -> Result<MVarId> {
    prune(elab);
    elab.goals.first().copied().ok_or_else(|| fail!["No goals to be solved"])
}

/// Runs `work` in the context of the main goal, and puts the goals that it returns in that one's place.
pub fn on_main_goal(elab: &mut Elab, work: impl FnOnce(&mut Elab, MVarId) -> Result<Vec<MVarId>>) -> Result<()> {
    let goal = main_goal(elab)?;
    let new = elab.in_goal(goal, |elab| work(elab, goal).map_err(|error| elab.locate(error)))?;
    elab.goals.retain(|other| *other != goal && !new.contains(other));
    elab.goals.splice(..0, new);
    Ok(())
}

/// Closes `goal` with the `sorry` that stands for a reported error.
pub fn admit(elab: &mut Elab, goal: MVarId) -> Result<()> {
    let ty = elab.goal_type(goal);
    let sorry = elab.in_goal(goal, |elab| elab.sorry(&ty, true))?;
    elab.assign(goal, sorry);
    Ok(())
}

pub fn goals_message(goals: &[MVarId]) -> Message {
    Message(goals.iter().flat_map(|&goal| ["\n\n".into(), Piece::Goal(goal)]).skip(1).collect())
}

pub fn unsolved(goals: &[MVarId]) -> Error {
    Error::from(goals_message(goals)).prefixed("unsolved goals\n")
}

/// The error of a tactic that failed on `goal`.
pub fn failure(tactic: &str, mut reason: Message, goal: MVarId) -> Error {
    reason.0.extend(["\n\n".into(), Piece::Goal(goal)]);
    Error::from(reason).prefixed(&format!("Tactic `{tactic}` failed: "))
}

pub fn tag_of(elab: &Elab, goal: MVarId) -> Name {
    elab.mctx.declaration(goal).tag
}

pub fn set_tag(elab: &mut Elab, goal: MVarId, tag: Name) {
    elab.mctx.declaration_mut(goal).tag = tag;
}

/// A name for a variable that the user did not name: inaccessible, unless `tactic.hygienic` is off.
pub fn unnamed(elab: &mut Elab, binder: Name) -> Name {
    if elab.flag_option(name!("tactic.hygienic")) { elab.inaccessible(binder) } else { binder.erase_scopes() }
}

/// The first of `base`, `base_1`, `base_2`, … that is free.
pub fn unused_name(base: Name, is_taken: impl Fn(Name) -> bool) -> Name {
    let base = base.erase_scopes();
    let mut names = std::iter::once(base).chain((1..).map(|number| base.append_after(&format!("_{number}"))));
    names.find(|&name| !is_taken(name)).unwrap_or(base)
}

/// The kind of each `∀` and `let` that `ty` starts with.
pub fn binder_infos(mut ty: &Expr) -> impl Iterator<Item = BinderInfo> {
    std::iter::from_fn(move || {
        let info;
        (info, ty) = match ty.strip_annotations().kind() {
            ExprKind::Pi(binder) => (binder.info, &binder.body),
            ExprKind::Let(binding) => (BinderInfo::Explicit, &binding.body),
            _ => return None,
        };
        Some(info)
    })
}

/// Introduces `count` binders. The written names go to the explicit ones, or with `all` to each.
pub fn intro_named(
    elab: &mut Elab,
    goal: MVarId,
    count: usize,
    written: &[Syntax],
    all: bool,
) -> Result<(Vec<Local>, MVarId)> {
    let (is_hygienic, mut written) = (elab.flag_option(name!("tactic.hygienic")), written.iter());
    let mut scopes: Vec<Name> = (0..count).map(|_| elab.inaccessible(name!("x"))).collect();
    let (lctx, mut chosen) = (elab.goal_context(goal), Vec::new());
    let mut invent = |binder: Name| {
        if is_hygienic {
            return binder.with_scopes_of(scopes.pop().unwrap_or_default());
        }
        let name = unused_name(binder, |name| lctx.find(name).is_some() || chosen.contains(&name));
        chosen.push(name);
        name
    };
    Ok(elab.intro_with(goal, count, &mut |binder, info| {
        let given = (all || info == BinderInfo::Explicit).then(|| written.next()).flatten();
        let given = given
            .map(|ident| if ident.is(name!("Lean.binderIdent")) { ident.last() } else { ident })
            .filter(|ident| ident.is_ident());
        given.map_or_else(|| invent(binder), Syntax::id)
    })?)
}

/// The hypothesis that `syntax` names.
pub fn hypothesis(elab: &mut Elab, syntax: &Syntax) -> Result<Local> {
    let term = match syntax.is_ident().then(|| elab.resolve_term(syntax)).flatten() {
        Some(term) => term,
        None => elab.without_recovery(|elab| elab.elab_completely(syntax, None))?,
    };
    term.as_local().ok_or_else(|| fail!["Unexpected term `", &term, "`; expected a hypothesis"].at(syntax))
}
