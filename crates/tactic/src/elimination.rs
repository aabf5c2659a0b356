//! `induction` and `cases`: applying an eliminator to some targets, and running the alternatives.

use crate::apply::elab_for_apply;
use crate::evaluate::{close_with, evaluate, recover, run_on};
use crate::goals::{binder_infos, failure, hypothesis, intro_named, on_main_goal, set_tag, tag_of};
use hygge_elaborator::Attribute;
use hygge_elaborator::prelude::*;
use hygge_meta::goal::Substitution;
use hygge_store::ListTable;

/// For a type, the eliminators that replace `rec` and `casesOn`.
const INDUCTION_ELIMINATORS: ListTable<Name> = ListTable::new("induction eliminators");
const CASES_ELIMINATORS: ListTable<Name> = ListTable::new("cases eliminators");

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.induction"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| eliminate(elab, goal, syntax, true))
    });
    registry.tactics.insert(kind!("Tactic.cases"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| eliminate(elab, goal, syntax, false))
    });
    registry.attributes.insert(name!("induction_eliminator"), |elab, attribute, name| {
        add_eliminator(elab, attribute, name, &INDUCTION_ELIMINATORS)
    });
    registry.attributes.insert(name!("cases_eliminator"), |elab, attribute, name| {
        add_eliminator(elab, attribute, name, &CASES_ELIMINATORS)
    });
}

fn add_eliminator(elab: &mut Elab, attribute: &Attribute, name: Name, table: &ListTable<Name>) -> Result<()> {
    let ty = elab.constant(name)?.ty.clone();
    let (_, result) = elab.scoped(|elab| elab.open_pi(&ty, usize::MAX))?;
    let subject = result.args_reversed().next().and_then(|target| target.as_local()?.ty().head_name());
    elab.store.push(
        table,
        subject.ok_or_else(|| fail!["`", name, "` does not have the form of an eliminator"])?,
        attribute.visibility,
        name,
    );
    Ok(())
}

/// An eliminator applied to holes.
struct Applied {
    term: Expr,
    motive: MVarId,
    /// What the motive is applied to: indices as well as the written targets.
    targets: Vec<Expr>,
    alternatives: Vec<Alternative>,
}

struct Alternative {
    name: Name,
    goal: MVarId,
    /// How many fields and hypotheses it introduces.
    field_count: usize,
    /// Not so for one about another type of a mutual group, which has a motive of its own.
    proves_motive: bool,
}

fn apply_to_targets(elab: &mut Elab, eliminator: &Expr, written: &[Expr]) -> Result<Applied> {
    let ty = elab.infer(eliminator)?;
    let (holes, result) = elab.open_with_holes(&ty, usize::MAX, false)?;
    let motive = result.head().as_mvar().ok_or_else(|| {
        fail!["this is no eliminator, since its result is not a motive:", Piece::indented(eliminator)]
    })?;
    let is_target = |hole: MVarId| result.args_reversed().any(|target| target.as_mvar() == Some(hole));
    let explicit: Vec<MVarId> = holes
        .iter()
        .filter(|(hole, binder)| is_target(*hole) && binder.info == BinderInfo::Explicit)
        .map(|hole| hole.0)
        .collect();
    if explicit.len() != written.len() {
        return Err(fail![
            "the eliminator `",
            eliminator,
            format!("` takes {} targets, but {} were given", explicit.len(), written.len())
        ]);
    }
    for (&hole, target) in explicit.iter().zip(written) {
        let ty = elab.goal_type(hole);
        let target = elab.ensure_type(target.clone(), Some(&ty))?;
        elab.assign(hole, target);
    }
    let mut alternatives: Vec<Alternative> = Vec::new();
    for (hole, binder) in holes.iter().filter(|(hole, _)| *hole != motive && !is_target(*hole)) {
        if binder.info == BinderInfo::Instance {
            elab.try_instance(*hole)?;
        } else if !elab.mctx.is_assigned(*hole) {
            let (name, count) = (binder.name.erase_scopes(), binder_infos(&binder.ty).count());
            // Lean looks the count up by name, and the types of a mutual group may share one.
            let namesake = alternatives.iter().find(|earlier| earlier.name == name);
            let field_count = namesake.map_or(count, |earlier| earlier.field_count.min(count));
            let proves_motive = elab.goal_type(*hole).pi_body().head().as_mvar() == Some(motive);
            alternatives.push(Alternative { name, goal: *hole, field_count, proves_motive });
        }
    }
    let targets = result.args().iter().map(|target| elab.instantiate(target)).collect();
    Ok(Applied {
        term: eliminator.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole))),
        motive,
        targets,
        alternatives,
    })
}

fn default_eliminator(elab: &mut Elab, goal: MVarId, targets: &[Expr], is_induction: bool) -> Result<Expr> {
    let tactic = if is_induction { "induction" } else { "cases" };
    let [target] = targets else {
        return Err(failure(tactic, message!["several targets need an eliminator, given with `using`"], goal));
    };
    let ty = elab.infer_whnf(target)?;
    let inductive = elab.env.head_constant(&ty).filter(|constant| constant.as_inductive().is_some());
    let inductive = inductive.ok_or_else(|| {
        failure(tactic, message!["major premise type is not an inductive type", Piece::indented(&ty)], goal)
    })?;
    let custom =
        elab.store.newest(if is_induction { &INDUCTION_ELIMINATORS } else { &CASES_ELIMINATORS }, inductive.name);
    if is_induction
        && custom.is_none()
        && inductive.as_inductive().is_some_and(|info| info.all.len() + info.nested_count > 1)
    {
        return Err(failure(
            tactic,
            message![
                "`",
                inductive.name,
                "` is a mutual or nested inductive type, so it needs an eliminator, given with `using`"
            ],
            goal,
        ));
    }
    Ok(elab.fresh_constant(
        custom.map_or_else(|| inductive.name.child(if is_induction { "rec" } else { "casesOn" }), |name| *name),
    )?)
}

/// Replaces `term` in the goal by a new variable, with `equation : term = variable` if that is named.
pub(crate) fn generalize(
    elab: &mut Elab,
    goal: MVarId,
    term: &Expr,
    equation: Option<Name>,
) -> Result<(Local, MVarId)> {
    let (target, ty) = (elab.goal_type(goal), elab.infer(term)?);
    let variable = Local::new(elab.inaccessible(name!("x")), BinderInfo::Explicit, elab.instantiate(&ty));
    let body = elab
        .with_transparency(Transparency::Instances, |elab| elab.abstract_occurrences(&target, term, &|_| true))?
        .instantiate1(&variable);
    let (mut binders, mut arguments) = (vec![variable.clone()], vec![term.clone()]);
    if let Some(name) = equation {
        binders.push(Local::new(name, BinderInfo::Explicit, elab.eq(term, variable.as_ref())?));
        arguments.push(elab.eq_refl(term)?);
    }
    let statement = body.pi_over(&binders);
    if !elab.is_type_correct(&statement)? {
        return Err(failure("generalize", message!["result is not type correct", Piece::Indented(statement)], goal));
    }
    let general = elab.sibling(goal, statement);
    elab.assign(goal, Expr::mvar(general).apply(arguments));
    let (mut locals, goal) = elab.intro(general, binders.len())?;
    Ok((locals.swap_remove(0), goal))
}

/// What must be done in each alternative once its fields are introduced.
#[derive(Default)]
struct Cleanup {
    reverted: Vec<Local>,
    equations: usize,
    obsolete: Vec<Local>,
}

/// `term` as a variable of `goal`, which is generalized if need be.
pub(crate) fn generalize_target(
    elab: &mut Elab,
    goal: &mut MVarId,
    term: Expr,
    equation: Option<Name>,
) -> Result<Expr> {
    if equation.is_none() && term.as_local().is_some_and(|local| local.value().is_none()) {
        return Ok(term);
    }
    let variable;
    (variable, *goal) = elab.in_goal(*goal, |elab| generalize(elab, *goal, &term, equation))?;
    elab.lctx = elab.goal_context(*goal);
    Ok(variable.expr())
}

fn eliminate(elab: &mut Elab, mut goal: MVarId, syntax: &Syntax, is_induction: bool) -> Result<Vec<MVarId>> {
    let [_, written_targets, using, generalizing] = syntax.parts();
    let mut targets = Vec::new();
    for target in written_targets.elements() {
        let [label, term] = target.parts();
        let term = elab.without_recovery(|elab| elab.elab_completely(term, None))?;
        let equation = label.first().map(|h| elab.binder_name(h, name!("h")));
        targets.push(generalize_target(elab, &mut goal, term, equation)?);
    }
    let eliminator = if using.is_present() {
        elab.with_context(|cx| cx.infers_motives = false, |elab| elab_for_apply(elab, using.last()))?
    } else {
        default_eliminator(elab, goal, &targets, is_induction)?
    };
    let generalizing = if is_induction { generalizing.last().children() } else { &[] };
    Elimination { eliminator, targets, generalizing, alternatives: syntax.last().first(), is_induction, unfolds: false }
        .run(elab, goal)
}

pub(crate) struct Elimination<'a> {
    pub eliminator: Expr,
    pub targets: Vec<Expr>,
    pub generalizing: &'a [Syntax],
    pub alternatives: Option<&'a Syntax>,
    pub is_induction: bool,
    /// The motive's last argument is a function call, which each case replaces by its result.
    pub unfolds: bool,
}

impl Elimination<'_> {
    pub fn run(self, elab: &mut Elab, mut goal: MVarId) -> Result<Vec<MVarId>> {
        let Self { eliminator, targets: mut written, generalizing, alternatives, is_induction, unfolds } = self;
        let mut trial = apply_to_targets(elab, &eliminator, &written)?;
        trial.targets.truncate(trial.targets.len() - usize::from(unfolds));
        let motive_type = elab.goal_type(trial.motive);
        let mut cleanup = Cleanup::default();
        // With equations for the indices, `cases` replaces a constructor's fields by the user's variables.
        let has_indices = !is_induction && !unfolds && trial.targets.len() > written.len();
        let general = elab.are_general(&trial.targets, std::slice::from_ref(&motive_type));
        let targets = match general.filter(|_| !has_indices) {
            Some(targets) => {
                let lctx = elab.lctx.clone();
                let mut moved = elab.with_dependents(&lctx, &targets).split_off(targets.len());
                for name in generalizing {
                    let local = hypothesis(elab, name)?;
                    if targets
                        .iter()
                        .any(|target| elab.local_depends_on(target, std::slice::from_ref(&local)) || *target == local)
                    {
                        return Err(failure(
                            "induction",
                            message!["`", name, "` cannot be generalized, since a target depends on it"],
                            goal,
                        )
                        .at(name));
                    }
                    moved.extend((!moved.contains(&local)).then_some(local));
                }
                moved = elab.with_dependents(&lctx, &moved);
                moved.sort_by_key(|local| local.id());
                (cleanup.reverted, goal) = elab.revert(goal, &moved)?;
                targets
            }
            None if is_induction => {
                let index =
                    trial.targets.iter().find(|target| target.as_local().is_none()).unwrap_or(&trial.targets[0]);
                return Err(fail![
                    "Invalid target: Index in target's type is not a variable of its own (consider using the `cases` tactic instead)",
                    Piece::indented(index)
                ]);
            }
            None => {
                let general = elab.generalize_with_equations(goal, &motive_type, &trial.targets)?;
                cleanup.equations = trial.targets.len();
                let (targets, general) = intro_named(elab, general, trial.targets.len(), &[], true)?;
                written = trial
                    .targets
                    .iter()
                    .zip(&targets)
                    .filter(|(old, _)| written.contains(old))
                    .map(|(_, new)| new.expr())
                    .collect();
                goal = general;
                targets
            }
        };
        elab.lctx = elab.goal_context(goal);
        let applied = apply_to_targets(elab, &eliminator, &written)?;
        let mut statement = elab.goal_type(goal);
        if let Some(call) = applied.targets.last().filter(|_| unfolds) {
            let ty = elab.infer(call)?;
            let body = elab.with_transparency(Transparency::Reducible, |elab| {
                elab.abstract_occurrences(&statement, call, &|_| true)
            })?;
            let function = |body| Expr::lambda(name!("result"), BinderInfo::Explicit, ty.clone(), body);
            statement = function(if elab.is_type_correct(&function(body.clone()))? { body } else { statement });
        }
        let motive = elab.lambda(&targets, &statement);
        let (wanted, actual) = (elab.goal_type(applied.motive), elab.infer(&motive)?);
        if !elab.is_def_eq(&wanted, &actual)? {
            let reason = message![
                "the eliminator `",
                &eliminator,
                "` needs a motive of type",
                Piece::Indented(wanted),
                "\nso it cannot be used for this goal. A proof can usually be taken apart only to prove a proposition."
            ];
            return Err(failure(if is_induction { "induction" } else { "cases" }, reason, goal));
        }
        elab.assign(applied.motive, motive);
        elab.assign(goal, applied.term.clone());
        cleanup.obsolete = targets;
        run_alternatives(elab, tag_of(elab, goal), &applied, &cleanup, alternatives)
    }
}

/// The goal of one alternative as the user sees it, unless the indices rule it out.
fn prepare(
    elab: &mut Elab,
    &Alternative { goal, field_count, proves_motive, .. }: &Alternative,
    names: &[Syntax],
    all: bool,
    cleanup: &Cleanup,
) -> Result<Option<MVarId>> {
    let (mut lctx, ty) = (elab.goal_context(goal), elab.goal_type(goal));
    let nameable = binder_infos(&ty).take(field_count).filter(|&info| all || info == BinderInfo::Explicit).count();
    if let Some(surplus) = names.get(nameable) {
        return Err(fail![format!(
            "Too many variable names provided: {} provided, but {nameable} expected",
            names.len()
        )]
        .at(surplus));
    }
    if !elab.depends_on(&ty, &cleanup.obsolete) {
        lctx = lctx.without(&elab.with_dependents(&lctx, &cleanup.obsolete));
    }
    let goal = elab.move_goal(goal, lctx, ty);
    let (_, goal) = intro_named(elab, goal, field_count, names, all)?;
    if !proves_motive {
        return Ok(Some(goal));
    }
    let Some(goal) = elab.unify_equations(goal, cleanup.equations, &mut Substitution::default())? else {
        return Ok(None);
    };
    Ok(Some(elab.intro(goal, cleanup.reverted.len())?.1))
}

fn run_alternatives(
    elab: &mut Elab,
    parent: Name,
    applied: &Applied,
    cleanup: &Cleanup,
    written: Option<&Syntax>,
) -> Result<Vec<MVarId>> {
    let [_, preamble, clauses] = written.unwrap_or(&Syntax::Missing).parts();
    // Each left side, with the label that it starts with and its clause.
    let mut sides: Vec<(Name, &Syntax, &Syntax)> = Vec::new();
    for clause in clauses.children() {
        sides.extend(
            clause.parts::<1>()[0]
                .children()
                .iter()
                .map(|side| (side.parts::<2>()[1].last().id().erase_scopes(), side, clause)),
        );
    }
    for (position, &(label, side, _)) in sides.iter().enumerate().filter(|(_, side)| !side.0.is_anonymous()) {
        if applied.alternatives.iter().all(|alternative| alternative.name != label) {
            let known: Vec<String> =
                applied.alternatives.iter().map(|alternative| format!("`{}`", alternative.name)).collect();
            return Err(fail!["Invalid alternative name `", label, "`: Expected one of ", known.join(", ")].at(side));
        }
        if sides[..position].iter().any(|earlier| earlier.0 == label) {
            return Err(fail!["Duplicate alternative name `", label, "`"].at(side));
        }
    }
    let mut remaining = Vec::new();
    for alternative in &applied.alternatives {
        let name = alternative.name;
        set_tag(elab, alternative.goal, parent.append(name));
        let side = sides.iter().find(|side| side.0 == name).or_else(|| sides.iter().find(|side| side.0.is_anonymous()));
        let [_, label, names] = side.map_or(&Syntax::Missing, |side| side.1).parts();
        let Some(goal) = prepare(elab, alternative, names.children(), label.parts::<1>()[0].is_present(), cleanup)?
        else {
            match side {
                Some(&(label, side, _)) if label == name => {
                    return Err(fail!["Alternative `", name, "` is not needed"].at(side));
                }
                _ => continue,
            }
        };
        let goals =
            preamble.first().map_or(Ok(vec![goal]), |tactic| run_on(elab, goal, |elab| evaluate(elab, tactic)))?;
        for goal in goals {
            let Some(&(_, _, clause)) = side else {
                if sides.is_empty() {
                    remaining.push(goal)
                } else {
                    recover(elab, goal, Err(fail!["Alternative `", name, "` has not been provided"]))?
                }
                continue;
            };
            match clause.last().last() {
                hole if hole.is(kind!("Term.syntheticHole")) && hole.last().is_ident() => {
                    set_tag(elab, goal, hole.last().id());
                    remaining.push(goal);
                }
                tactics if tactics.is(kind!("Tactic.tacticSeq")) => {
                    elab.at(clause, |elab| close_with(elab, goal, |elab| evaluate(elab, tactics)))?
                }
                _ => remaining.push(goal),
            }
        }
    }
    Ok(remaining)
}
