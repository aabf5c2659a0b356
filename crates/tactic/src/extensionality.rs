//! The tactic `ext`, and `@[ext]` on theorems and on structures.

use crate::apply::apply;
use crate::goals::{failure, intro_named, on_main_goal};
use crate::patterns::{Pattern, intro_pattern, intro_patterns};
use hygge_elaborator::Attribute;
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration};
use hygge_meta::goal::Substitution;
use hygge_meta::tables::STRUCTURES;
use hygge_store::ListTable;

/// For the head of a type, the theorems that prove its values equal.
const EXTENSIONALITY: ListTable<Name> = ListTable::new("extensionality theorems");

pub(crate) fn register(registry: &mut Registry) {
    registry.attributes.insert(name!("ext"), add_attribute);
    registry.tactics.insert(kind!("Tactic.ext"), |elab, syntax| {
        let [_, patterns, depth] = syntax.parts();
        let (patterns, depth) = (intro_patterns(patterns, None), depth.last().as_small_number().unwrap_or(u32::MAX));
        on_main_goal(elab, |elab, goal| {
            let refuse = || failure("ext", message!["no applicable extensionality theorem found"], goal);
            extend(elab, goal, &patterns, depth)?.ok_or_else(refuse)
        })
    });
}

fn type_key(elab: &mut Elab, ty: &Expr) -> Result<Name> {
    Ok(elab.whnf_at(Transparency::Reducible, ty)?.head_name().unwrap_or_default())
}

/// Applies up to `depth` theorems in a row. Nothing if not even one applies.
fn extend(elab: &mut Elab, goal: MVarId, patterns: &[Pattern], depth: u32) -> Result<Option<Vec<MVarId>>> {
    elab.lctx = elab.goal_context(goal);
    let target = elab.goal_type(goal);
    let Some([ty, _, _]) = target.strip_annotations().app_of(name!("Eq")).filter(|_| depth > 0) else {
        return Ok(None);
    };
    let key = type_key(elab, ty)?;
    let mut theorems: Vec<Name> = elab.store.list(&EXTENSIONALITY, key).iter().map(|name| **name).collect();
    match elab.whnf_at(Transparency::Instances, ty)?.kind() {
        ExprKind::Pi(_) => theorems.push(name!("funext")),
        ExprKind::Sort(_) => theorems.push(name!("propext")),
        _ => {}
    }
    for theorem in theorems {
        let theorem = elab.fresh_constant(theorem)?;
        if let Some(goals) = elab.optional(|elab| apply(elab, goal, &theorem))? {
            let results =
                goals.into_iter().map(|goal| hygge_limits::nested(|| introduce(elab, goal, patterns, depth - 1)));
            return Ok(Some(results.collect::<Result<Vec<_>>>()?.concat()));
        }
    }
    Ok(None)
}

fn introduce(elab: &mut Elab, mut goal: MVarId, patterns: &[Pattern], depth: u32) -> Result<Vec<MVarId>> {
    let target = elab.goal_type(goal);
    match patterns.split_first() {
        Some((first, rest)) if elab.whnf(&target)?.as_pi().is_some() => {
            let goals = intro_pattern(elab, goal, first)?;
            let results = goals.into_iter().map(|goal| hygge_limits::nested(|| introduce(elab, goal, rest, depth)));
            return Ok(results.collect::<Result<Vec<_>>>()?.concat());
        }
        Some(_) => {}
        None => goal = intro_named(elab, goal, target.pi_binders().count(), &[], true)?.1,
    }
    Ok(extend(elab, goal, patterns, depth)?.unwrap_or_else(|| vec![goal]))
}

fn add_attribute(elab: &mut Elab, attribute: &Attribute, mut name: Name) -> Result<()> {
    if elab.store.get(&STRUCTURES, name).is_some() {
        if !elab.env.contains(name.child("ext")) {
            elab.scoped(|elab| declare_for_structure(elab, name))?;
        }
        name = name.child("ext");
    }
    let is_iff_off = |option: &Syntax| {
        let words: Vec<Name> = option.descendants().filter(|part| part.is_ident()).map(Syntax::id).collect();
        words.contains(&name!("iff")) && words.contains(&name!("false"))
    };
    let wants_iff = !attribute.syntax.parts::<2>()[1].children().iter().any(is_iff_off);
    elab.scoped(|elab| {
        let theorem = elab.constant(name)?;
        let (binders, conclusion) = elab.open_pi(&theorem.ty, usize::MAX)?;
        let sides = conclusion.app_of(name!("Eq")).and_then(|[ty, x, y]| Some((ty, x.as_local()?, y.as_local()?)));
        let (ty, x, y) = sides.ok_or_else(|| {
            fail!["`@[ext]` is for structures, and for theorems that prove `x = y` for variables `x` and `y`"]
        })?;
        let key = type_key(elab, ty)?;
        elab.store.push(&EXTENSIONALITY, key, attribute.visibility, name);
        if wants_iff && !elab.env.contains(name.append_after("_iff")) {
            // There is no converse if the premises depend on each other or are not reflexive.
            elab.optional(|elab| declare_iff(elab, &theorem, &binders, &x, &y))?;
        }
        Ok(())
    })
}

fn declare_theorem(
    elab: &mut Elab,
    name: Name,
    levels: &[Name],
    binders: &[Local],
    statement: &Expr,
    proof: &Expr,
) -> Result<()> {
    let (ty, value) = (elab.pi(binders, statement), elab.lambda(binders, proof));
    elab.add_declaration(Declaration::Constant(Constant::new(name, levels.to_vec(), ty, ConstantKind::Theorem(value))))
}

/// `ty` with its first `count` explicit binders made implicit.
fn hide_binders(ty: &Expr, count: usize) -> Expr {
    let Some(binder) = ty.as_pi().filter(|_| count > 0) else { return ty.clone() };
    let info = if binder.info == BinderInfo::Explicit { BinderInfo::Implicit } else { binder.info };
    Expr::pi(binder.name, info, binder.ty.clone(), hide_binders(&binder.body, count - 1))
}

/// `S.ext`: two values are equal if all their fields are, apart from the proofs.
fn declare_for_structure(elab: &mut Elab, name: Name) -> Result<()> {
    let structure = elab.constant(name)?;
    let (mut binders, _) = elab.open_pi(&hide_binders(&structure.ty, usize::MAX), usize::MAX)?;
    let levels: Vec<Level> = structure.level_params.iter().map(|&level| Level::param(level)).collect();
    let ty = Expr::constant(name, levels).apply(&binders);
    let x = elab.new_local(name!("x"), BinderInfo::Implicit, ty.clone())?;
    let y = elab.new_local(name!("y"), BinderInfo::Implicit, ty)?;
    let mut premises = Vec::new();
    for field in elab.flat_fields(name) {
        let path = elab.path_to_field(name, field).unwrap_or_default();
        let (left, right) = (elab.follow_projections(x.as_ref(), &path)?, elab.follow_projections(y.as_ref(), &path)?);
        if !elab.is_proof(&left)? {
            premises.push(Local::new(field, BinderInfo::Explicit, elab.eq_or_heq(&left, &right)?.0));
        }
    }
    let statement = elab.eq(x.as_ref(), y.as_ref())?.pi_over(&premises);
    let proof = elab.new_mvar(statement.clone(), MVarKind::Opaque);
    let goal = split_whole(elab, proof, &x)?;
    let goal = split_whole(elab, goal, &y)?;
    if let Some(goal) = elab.unify_equations(goal, premises.len(), &mut Substitution::default())? {
        let target = elab.goal_type(goal);
        let refl = elab.in_goal(goal, |elab| reflexive_proof(elab, &target))?;
        elab.assign(goal, refl);
    }
    binders.extend([x, y]);
    declare_theorem(elab, name.child("ext"), &structure.level_params, &binders, &statement, &Expr::mvar(proof))
}

/// Takes `value` apart, and its parent structures too.
fn split_whole(elab: &mut Elab, goal: MVarId, value: &Local) -> Result<MVarId> {
    let structure = elab.whnf(value.ty())?.head_name().and_then(|name| elab.store.get(&STRUCTURES, name));
    let case = elab.cases(goal, value, &mut |_, field, _| field)?.pop().ok_or(Error::Unsupported)?;
    let mut goal = case.goal;
    // The last first, since splitting a field renews those that depend on it.
    for (field, value) in structure.iter().flat_map(|info| info.fields.iter().zip(&case.fields)).rev() {
        if let Some(parent) = value.as_local().filter(|_| field.subobject.is_some()) {
            goal = split_whole(elab, goal, &parent)?;
        }
    }
    Ok(goal)
}

/// Proves a statement made of `∀`, `∧` and relations whose sides agree.
fn reflexive_proof(elab: &mut Elab, statement: &Expr) -> Result<Expr> {
    let (binders, body) = elab.open_pi(statement, usize::MAX)?;
    let proof = match (body.app_of(name!("And")), body.head_name().zip(body.as_app())) {
        (Some([a, b]), _) => {
            let (left, right) = (reflexive_proof(elab, a)?, reflexive_proof(elab, b)?);
            Expr::named(name!("And.intro")).apply([a, b, &left, &right])
        }
        (_, Some((relation, (_, side)))) => elab.call(relation.child("refl"), &[side])?,
        _ if body.is_const(name!("True")) => Expr::named(name!("True.intro")),
        _ => return Err(Error::Unsupported),
    };
    Ok(elab.lambda(&binders, &proof))
}

/// `theorem_iff`: `x = y` holds exactly if all the premises of `theorem` do.
fn declare_iff(elab: &mut Elab, theorem: &Constant, binders: &[Local], x: &Local, y: &Local) -> Result<()> {
    let count = binders.iter().rposition(|local| local == x || local == y).map_or(0, |position| position + 1);
    let (params, _) = elab.open_pi(&hide_binders(&theorem.ty, count), count)?;
    let renew = |e: &Expr| e.replace_locals(&binders[..count], &params);
    let (x, y) = (renew(x.as_ref()), renew(y.as_ref()).as_local().ok_or(Error::Unsupported)?);
    let premises: Vec<Expr> = binders[count..].iter().map(|premise| renew(premise.ty())).collect();
    let all = premises.iter().cloned().rev().reduce(|rest, first| Expr::named(name!("And")).apply([first, rest]));
    let (all, equation) = (all.unwrap_or_else(|| Expr::named(name!("True"))), elab.eq(&x, y.as_ref())?);
    let same = Local::new(name!("h"), BinderInfo::Explicit, equation.clone());
    let motive = all.lambda_over(std::slice::from_ref(&y));
    let base = reflexive_proof(elab, &motive.beta(&[&x]))?;
    let forward = elab.call_with(
        name!("Eq.subst"),
        &[None, Some(&motive), Some(&x), Some(y.as_ref()), Some(same.as_ref()), Some(&base)],
    )?;
    let given = Local::new(name!("h"), BinderInfo::Explicit, all.clone());
    let levels: Vec<Level> = theorem.level_params.iter().map(|&level| Level::param(level)).collect();
    let (mut backward, mut rest) = (Expr::constant(theorem.name, levels).apply(&params), given.expr());
    for remaining in (0..premises.len()).rev() {
        backward = backward.app(if remaining == 0 { rest.clone() } else { rest.proj(name!("And"), 0) });
        rest = rest.proj(name!("And"), 1);
    }
    let proof = Expr::named(name!("Iff.intro")).apply([
        &equation,
        &all,
        &forward.lambda_over(&[same]),
        &backward.lambda_over(&[given]),
    ]);
    let statement = Expr::named(name!("Iff")).apply([equation, all]);
    declare_theorem(elab, theorem.name.append_after("_iff"), &theorem.level_params, &params, &statement, &proof)
}
