//! `congr`, which reduces `f as = f bs` to equations between the arguments, and `symm`.

use crate::apply::{apply, apply_first};
use crate::goals::{failure, on_main_goal, set_tag, tag_of};
use crate::hypotheses::{assumption, substitute};
use crate::location::{Location, for_each_location, replace_hypothesis};
use hygge_elaborator::prelude::*;
use hygge_meta::goal::Substitution;
use hygge_store::ListTable;

/// For each relation, the lemmas marked `@[symm]`.
const SYMMETRY: ListTable<Name> = ListTable::new("symmetry lemmas");

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.congr"), |elab, syntax| {
        let depth = syntax.last().last().as_small_number().unwrap_or(u32::MAX);
        on_main_goal(elab, |elab, goal| congruence(elab, goal, depth))
    });
    registry.tactics.insert(kind!("Tactic.symm"), |elab, syntax| {
        for_each_location(elab, &Location::of(syntax.last()), "symm", turn)
    });
    registry.attributes.insert(name!("symm"), |elab, attribute, lemma| {
        let relation = elab.constant(lemma)?.ty.pi_body().head_name();
        let relation = relation.ok_or_else(|| fail!["`@[symm]` is for lemmas that prove `x ~ y → y ~ x`"])?;
        elab.store.push(&SYMMETRY, relation, attribute.visibility, lemma);
        Ok(())
    });
}

fn turn(elab: &mut Elab, goal: MVarId, place: Option<&Local>) -> Result<Vec<MVarId>> {
    let stated = place.map_or(elab.goal_type(goal), |local| elab.instantiate(local.ty()));
    let is_denial = stated.app_of(name!("Not")).is_some_and(|[inner]| inner.head_name() == Some(name!("Eq")));
    let mut lemmas = Vec::from_iter(is_denial.then(|| name!("Ne.symm")));
    for relation in
        [elab.whnf_core(&stated)?, elab.whnf_at(Transparency::Reducible, &stated)?].iter().filter_map(Expr::head_name)
    {
        lemmas.extend(elab.store.list(&SYMMETRY, relation).iter().map(|lemma| **lemma));
        lemmas.extend(
            [name!("Eq"), name!("HEq"), name!("Iff"), name!("Ne")].contains(&relation).then(|| relation.child("symm")),
        );
    }
    for lemma in lemmas {
        let attempt = |elab: &mut Elab| {
            let function = elab.fresh_constant(lemma)?;
            let Some(local) = place else { return apply(elab, goal, &function) };
            let mut arguments = vec![None; elab.constant(lemma)?.ty.pi_binders().count().saturating_sub(1)];
            arguments.push(Some(local.as_ref()));
            let turned = elab.call_with(lemma, &arguments)?;
            let ty = elab.infer(&turned)?;
            Ok(vec![replace_hypothesis(elab, goal, local, ty, &turned)?.1])
        };
        if let Some(goals) = elab.optional(attempt)? {
            goals.iter().for_each(|&new| set_tag(elab, new, tag_of(elab, goal)));
            return Ok(goals);
        }
    }
    Err(failure("symm", message!["no `@[symm]` lemma applies to", Piece::Indented(stated)], goal))
}

fn closes(elab: &mut Elab, goal: MVarId) -> Result<bool> {
    let lemmas = [name!("Eq.refl"), name!("HEq.refl"), name!("Iff.refl"), name!("proof_irrel_heq")];
    Ok(apply_first(elab, goal, &lemmas)?.is_some() || elab.optional(|elab| assumption(elab, goal))?.is_some())
}

fn congruence(elab: &mut Elab, original: MVarId, depth: u32) -> Result<Vec<MVarId>> {
    if elab.with_transparency(Transparency::Reducible, |elab| closes(elab, original))? {
        return Ok(Vec::new());
    }
    let (mut goal, stated) = (original, elab.goal_type(original));
    if let Some([ty, left, other, right]) = stated.app_of(name!("HEq"))
        && elab.is_def_eq(ty, other)?
    {
        let equation = elab.eq(left, right)?;
        goal = elab.sibling(original, equation);
        let proof = elab.call(name!("heq_of_eq"), &[&Expr::mvar(goal)])?;
        elab.assign(original, proof);
    }
    let goals = if depth > 0 { elab.optional(|elab| one_step(elab, goal))? } else { None };
    let Some(goals) = goals else { return Ok(Vec::from_iter((!closes(elab, goal)?).then_some(goal))) };
    let results = goals.into_iter().map(|goal| hygge_limits::nested(|| congruence(elab, goal, depth - 1)));
    Ok(results.collect::<Result<Vec<_>>>()?.concat())
}

/// The function and the arguments of an application, where an implication counts as one.
fn as_call(e: &Expr) -> (Expr, Vec<Expr>) {
    match e.strip_annotations().as_pi().filter(|binder| !binder.body.has_loose()) {
        Some(binder) => {
            let sides = [name!("p"), name!("q")].map(|name| Local::new(name, BinderInfo::Explicit, Expr::prop()));
            (sides[0].expr().arrow(sides[1].as_ref()).lambda_over(&sides), vec![binder.ty.clone(), binder.body.clone()])
        }
        None => (e.strip_annotations().head().clone(), e.strip_annotations().args().to_vec()),
    }
}

/// Proves the goal from a lemma that has variables for the arguments that differ, and equations between them.
fn one_step(elab: &mut Elab, goal: MVarId) -> Result<Vec<MVarId>> {
    let stated = elab.goal_type(goal);
    let target = elab.whnf_at(Transparency::Reducible, &stated)?;
    let (left, right) = match (target.app_of(name!("Eq")), target.app_of(name!("Iff")), target.app_of(name!("HEq"))) {
        (Some([_, left, right]), ..) | (_, Some([left, right]), _) | (.., Some([_, left, _, right])) => (left, right),
        _ => return Err(Error::Unsupported),
    };
    let ((function, lefts), (other, rights)) = (as_call(&left.head_beta()), as_call(&right.head_beta()));
    if lefts.is_empty()
        || lefts.len() != rights.len()
        || !elab.with_transparency(Transparency::Reducible, |elab| elab.is_def_eq(&function, &other))?
    {
        return Err(Error::Unsupported);
    }
    let mut sides = [function.clone(), function];
    let (mut variables, mut values, mut equations, mut decisions) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (a, b) in lefts.into_iter().zip(rights) {
        let (first, second) = (elab.infer_whnf(&sides[0])?, elab.infer_whnf(&sides[1])?);
        let (first, second) = first.as_pi().zip(second.as_pi()).ok_or(Error::Unsupported)?;
        let actual = elab.infer(&a)?;
        if first.ty == second.ty && elab.with_transparency(Transparency::Instances, |elab| elab.is_def_eq(&a, &b))? {
            sides = sides.map(|side| side.app(&a));
            continue;
        }
        let [x, y] = [first, second].map(|binder| Local::new(binder.name, BinderInfo::Explicit, binder.ty.clone()));
        if actual.head_name() == Some(name!("Decidable")) {
            decisions.push(variables.len());
        } else if !elab.is_proposition(&actual)? {
            let label = Name::simple(&format!("e_{}", first.name.erase_scopes()));
            equations.push(Local::new(label, BinderInfo::Explicit, elab.eq_or_heq(x.as_ref(), y.as_ref())?.0));
        }
        sides = [sides[0].app(&x), sides[1].app(&y)];
        variables.extend([x, y]);
        values.extend([a, b]);
    }
    let conclusion = match target.head_name() {
        Some(head) if head == name!("Iff") => target.head().apply(&sides),
        Some(head) if head == name!("Eq") => elab.eq(&sides[0], &sides[1])?,
        _ => elab.call(name!("HEq"), &[&sides[0], &sides[1]])?,
    };
    let statement = conclusion.pi_over(&equations).pi_over(&variables);
    if !elab.is_type_correct(&statement)? {
        return Err(Error::Unsupported);
    }
    let lemma = elab.sibling(goal, statement);
    prove_lemma(elab, lemma, variables.len(), equations.len(), &decisions)?;
    let mut goals = Vec::new();
    for equation in &equations {
        let new = elab.sibling(goal, equation.ty().replace_locals(&variables, &values));
        set_tag(elab, new, tag_of(elab, goal).append(equation.name()));
        goals.push(new);
    }
    elab.assign(goal, Expr::mvar(lemma).apply(values).apply(goals.iter().map(|&new| Expr::mvar(new))));
    Ok(goals)
}

/// `decisions` has the positions of the pairs of `Decidable` instances, which are equal without a premise.
fn prove_lemma(elab: &mut Elab, lemma: MVarId, variables: usize, equations: usize, decisions: &[usize]) -> Result<()> {
    let ((variables, goal), mut substitution) = (elab.intro(lemma, variables)?, Substitution::default());
    let mut goal = elab.unify_equations(goal, equations, &mut substitution)?.ok_or(Error::Unsupported)?;
    for &position in decisions {
        let [x, y] = [position, position + 1].map(|position| substitution.apply(variables[position].as_ref()));
        let (proof, equation) =
            (elab.in_goal(goal, |elab| elab.call(name!("Subsingleton.elim"), &[&x, &y]))?, elab.eq(&x, &y)?);
        let (same, next) = elab.assert(goal, name!("same"), equation, &proof)?;
        let step;
        (step, goal) = elab.in_goal(next, |elab| substitute(elab, next, &same))?;
        substitution.then(&step);
    }
    if elab.in_goal(goal, |elab| closes(elab, goal))? { Ok(()) } else { Err(Error::Unsupported) }
}
