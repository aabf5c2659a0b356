//! Backward reasoning: `apply`, `constructor`, and reflexivity.

use crate::evaluate::first_success;
use crate::goals::{failure, on_main_goal, set_tag, tag_of};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_store::ListTable;

/// For each relation, the lemmas marked `@[refl]`.
const REFLEXIVITY: ListTable<Name> = ListTable::new("reflexivity lemmas");

pub(crate) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.apply"), |elab, syntax| {
        on_main_goal(elab, |elab, goal| apply_written(elab, goal, syntax.last()))
    });
    tactics.insert(kind!("Tactic.constructor"), |elab, _| {
        on_main_goal(elab, |elab, goal| {
            let constructors = constructors(elab, goal, "constructor")?;
            apply_first(elab, goal, &constructors)?
                .ok_or_else(|| failure("constructor", message!["no applicable constructor found"], goal))
        })
    });
    tactics.insert(kind!("Tactic.left"), |elab, _| one_of_two(elab, "left", 0));
    tactics.insert(kind!("Tactic.right"), |elab, _| one_of_two(elab, "right", 1));
    tactics.insert(kind!("Tactic.eqRefl"), |elab, _| on_main_goal(elab, |elab, goal| reflexivity(elab, goal, true)));
    tactics.insert(kind!("Tactic.applyRfl"), |elab, _| on_main_goal(elab, |elab, goal| reflexivity(elab, goal, false)));
    registry.attributes.insert(name!("refl"), |elab, attribute, lemma| {
        let relation = elab
            .constant(lemma)?
            .ty
            .pi_body()
            .head_name()
            .ok_or_else(|| fail!["`@[refl]` is for lemmas that prove `x ~ x`"])?;
        elab.store.push(&REFLEXIVITY, relation, attribute.visibility, lemma);
        Ok(())
    });
}

fn constructors(elab: &mut Elab, goal: MVarId, tactic: &str) -> Result<Vec<Name>> {
    let ty = elab.goal_type(goal);
    let inductive = elab.whnf(&ty).map(|ty| elab.env.head_constant(&ty))?;
    let constructors = inductive.and_then(|constant| Some(constant.as_inductive()?.constructors.to_vec()));
    constructors.ok_or_else(|| failure(tactic, message!["target is not an inductive datatype"], goal))
}

fn one_of_two(elab: &mut Elab, tactic: &str, position: usize) -> Result<()> {
    on_main_goal(elab, |elab, goal| {
        let constructors = constructors(elab, goal, tactic)?;
        if constructors.len() != 2 {
            return Err(failure(tactic, message!["the target does not have exactly two constructors"], goal));
        }
        let constructor = elab.fresh_constant(constructors[position])?;
        apply(elab, goal, &constructor)
    })
}

/// Elaborates a function whose arguments, instances included, are left for the goal to determine.
pub(crate) fn elab_for_apply(elab: &mut Elab, syntax: &Syntax) -> Result<Expr> {
    if let Some(named) = syntax.is_ident().then(|| elab.resolve_term(syntax)).flatten() {
        return Ok(named);
    }
    let term = elab.without_recovery(|elab| {
        elab.with_synthesis(Postponement::Forbid, |elab| {
            let term = elab.elab(syntax, None)?;
            elab.synthesize_pending(Postponement::InstancesOnly)?;
            elab.use_default_instances()?;
            elab.abandon_instance_problems();
            Ok(term)
        })
    })?;
    Ok(elab.instantiate(&term))
}

/// Parts of the function that wait for their types, and its `by` blocks, get to see what the goal determines.
fn apply_written(elab: &mut Elab, goal: MVarId, syntax: &Syntax) -> Result<Vec<MVarId>> {
    if let Some(named) = syntax.is_ident().then(|| elab.resolve_term(syntax)).flatten() {
        return apply(elab, goal, &named);
    }
    let (function, mut goals) = elab.with_synthesis(Postponement::Forbid, |elab| {
        let function = elab.without_recovery(|elab| {
            let function = elab.elab(syntax, None)?;
            elab.use_default_instances()?;
            if elab.instantiate(&function).head().as_mvar().is_some() {
                elab.synthesize_pending(Postponement::InstancesOnly)?;
            }
            Ok(elab.instantiate(&function))
        })?;
        elab.abandon_instance_problems();
        apply(elab, goal, &function).map(|goals| (function, goals))
    })?;
    let mut late = elab.unassigned_mvars(&function);
    late.retain(|&hole| !goals.contains(&hole) && !elab.is_reserved(hole));
    goals.retain(|&hole| !elab.mctx.is_assigned(hole));
    Ok([goals, late].concat())
}

/// Applies the first of the constants that fits.
pub(crate) fn apply_first(elab: &mut Elab, goal: MVarId, constants: &[Name]) -> Result<Option<Vec<MVarId>>> {
    let mut goals = Vec::new();
    let attempt = |elab: &mut Elab, &name: &Name| {
        let function = elab.fresh_constant(name)?;
        apply(elab, goal, &function).map(|new| goals = new)
    };
    Ok(elab.optional(|elab| first_success(elab, constants, attempt))?.map(|()| goals))
}

/// Closes `goal` with `function` applied to holes, and returns those that stay open.
pub(crate) fn apply(elab: &mut Elab, goal: MVarId, function: &Expr) -> Result<Vec<MVarId>> {
    let (target, ty) = (elab.goal_type(goal), elab.infer(function)?);
    let arity = |elab: &mut Elab, ty: &Expr| {
        elab.scoped(|elab| elab.open_pi_reducing(ty, usize::MAX)).map(|(locals, rest)| (locals.len(), rest))
    };
    let ((most, result), (wanted, _)) = (arity(elab, &ty)?, arity(elab, &target)?);
    let least = if result.head().as_mvar().is_some() { most } else { most.saturating_sub(wanted) };
    for count in least..=most {
        let (arguments, conclusion) = elab.open_with_holes(&ty, count, true)?;
        let approximate =
            |config: &mut hygge_meta::Config| (config.quasi_patterns, config.assign_opaque) = (true, true);
        if !elab.with_config(approximate, |elab| elab.is_def_eq(&conclusion, &target))? {
            continue;
        }
        let term = function.apply(arguments.iter().map(|(hole, _)| Expr::mvar(*hole)));
        let mut instances: Vec<MVarId> = elab.unassigned_mvars(&term);
        if instances.contains(&goal) {
            return Err(failure("apply", message!["the term depends on the goal itself"], goal));
        }
        instances.retain(|&hole| elab.mctx.declaration(hole).kind == MVarKind::Synthetic);
        synthesize_instances(elab, instances)?;
        let parent = tag_of(elab, goal);
        for (hole, binder) in &arguments {
            set_tag(elab, *hole, if arguments.len() == 1 { parent } else { parent.append(binder.name.erase_scopes()) });
        }
        let term = elab.instantiate(&term);
        elab.assign(goal, term.clone());
        return Ok(order_goals(elab, arguments.iter().map(|(hole, _)| *hole).collect(), &term));
    }
    let (_, conclusion) = elab.open_with_holes(&ty, least, true)?;
    let (conclusion, target) = elab.expose_difference(&conclusion, &target);
    Err(failure(
        "apply",
        message![
            "could not unify the conclusion of `",
            function,
            "`",
            Piece::Indented(conclusion),
            "\nwith the goal",
            Piece::Indented(target)
        ],
        goal,
    ))
}

/// One instance may reveal the problem of another, so they are retried while any is found.
pub(crate) fn synthesize_instances(elab: &mut Elab, mut holes: Vec<MVarId>) -> Result<()> {
    while let Some(&first) = holes.first() {
        let mut stuck = Vec::new();
        for &hole in &holes {
            stuck.extend((!elab.try_instance(hole)?).then_some(hole));
        }
        if stuck.len() == holes.len() {
            return Err(fail!["failed to synthesize", Piece::Indented(elab.goal_type(first))]);
        }
        holes = stuck;
    }
    Ok(())
}

/// The open arguments that no other depends on, then those that are depended on, then other holes.
fn order_goals(elab: &mut Elab, mut arguments: Vec<MVarId>, term: &Expr) -> Vec<MVarId> {
    arguments.retain(|&hole| !elab.mctx.is_assigned(hole));
    let mut mentioned = Vec::new();
    for &hole in &arguments {
        let ty = elab.goal_type(hole).head_beta();
        mentioned.extend(elab.unassigned_mvars(&ty));
        elab.mctx.declaration_mut(hole).ty = ty;
    }
    arguments.sort_by_key(|hole| mentioned.contains(hole));
    let others: Vec<MVarId> = elab
        .unassigned_mvars(term)
        .into_iter()
        .filter(|&hole| !arguments.contains(&hole) && !elab.is_reserved(hole))
        .collect();
    // A goal that others depend on may still be found by unification; the rest are for tactics alone.
    arguments
        .iter()
        .filter(|hole| !mentioned.contains(hole))
        .for_each(|&hole| elab.mctx.declaration_mut(hole).kind = MVarKind::Opaque);
    [arguments, others].concat()
}

fn reflexivity(elab: &mut Elab, goal: MVarId, only_equality: bool) -> Result<Vec<MVarId>> {
    let stated = elab.goal_type(goal);
    let ty = if only_equality { elab.whnf(&stated)? } else { elab.whnf_core(&stated)? };
    let sides = ty
        .as_app()
        .and_then(|(partial, right)| Some((partial.as_app()?.1, right)))
        .filter(|_| !only_equality || ty.head_name() == Some(name!("Eq")));
    let (left, right) =
        sides.ok_or_else(|| failure("rfl", message!["Expected the goal to be a binary relation"], goal))?;
    let is_closed = !ty.has_free() && !ty.has_mvar() && elab.config.transparency >= Transparency::Default;
    // The kernel evaluates closed terms fastest, and sees through irreducible definitions.
    let equal = match is_closed {
        true => {
            let compare = |elab: &mut Elab| hygge_kernel::TypeChecker::new(&elab.env, true).is_def_eq(left, right);
            elab.during(Phase::Kernel, compare).map_err(|error| match error {
                hygge_kernel::KernelError::Limit(limit) => limit.into(),
                other => fail![other.to_string()],
            })?
        }
        false => elab.with_config(|config| config.assign_opaque = true, |elab| elab.is_def_eq(left, right))?,
    };
    if !equal {
        let (left, right) = elab.expose_difference(left, right);
        return Err(failure(
            "rfl",
            message![
                "The left-hand side",
                Piece::Indented(left),
                "\nis not definitionally equal to the right-hand side",
                Piece::Indented(right)
            ],
            goal,
        ));
    }
    if ty.head_name() == Some(name!("Eq")) {
        let proof = elab.eq_refl(left)?;
        elab.assign(goal, proof);
        return Ok(Vec::new());
    }
    let lemmas: Vec<Name> =
        elab.store.list(&REFLEXIVITY, ty.head_name().unwrap_or_default()).iter().map(|lemma| **lemma).collect();
    apply_first(elab, goal, &lemmas)?.ok_or_else(|| {
        failure(
            "rfl",
            message!["No `[refl]` lemma is registered for the relation in", Piece::Indented(ty.clone())],
            goal,
        )
    })
}
