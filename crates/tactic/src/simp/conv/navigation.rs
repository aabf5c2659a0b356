//! The steps of conversion mode that move the focus to subterms.

use super::{Focus, conclude, sides};
use crate::goals::{on_main_goal, tag_of};
use crate::simp::binders::{implication, under_forall, under_lambda};
use crate::simp::congruence::{Role, Signature};
use crate::simp::engine::transform;
use crate::simp::outcome::Outcome;
use crate::simp::settings::GeneralTerm;
use hygge_elaborator::prelude::*;

pub(super) fn register(registry: &mut Registry) {
    let tactics = &mut registry.tactics;
    tactics.insert(kind!("Tactic.Conv.lhs"), |elab, _| argument(elab, "lhs", -2, false));
    tactics.insert(kind!("Tactic.Conv.rhs"), |elab, _| argument(elab, "rhs", -1, false));
    tactics.insert(kind!("Tactic.Conv.arg"), |elab, syntax| numbered_argument(elab, syntax.last()));
    tactics.insert(kind!("Tactic.Conv.congr"), |elab, _| descend(elab, congruence));
    tactics.insert(kind!("Tactic.Conv.pattern"), pattern);
    tactics.insert(kind!("Tactic.Conv.fun"), |elab, _| {
        descend(elab, |elab, term, tag| function(elab, term, tag, term.arg_count().saturating_sub(1)))
    });
    tactics.insert(kind!("Tactic.Conv.ext"), |elab, syntax| match syntax.last().children() {
        [] => binder(elab, &Syntax::Missing),
        names => names.iter().try_for_each(|name| binder(elab, name)),
    });
    tactics.insert(kind!("Tactic.Conv.enter"), |elab, syntax| {
        syntax.parts::<3>()[2].elements().map(Syntax::last).try_for_each(|step| {
            elab.at(step, |elab| match step.kind() {
                kind if kind == kind!("Tactic.Conv.argArg") => numbered_argument(elab, step),
                kind if kind == kind!("Tactic.Conv.enterPattern") => pattern(elab, step),
                _ => binder(elab, step),
            })
        })
    });
}

/// What a term becomes, in terms of what its parts do.
type Descent = (Outcome, Vec<Focus>);

/// Puts goals for parts of the term in the place of the main goal. `work` gets the term and the goal's tag.
fn descend(elab: &mut Elab, work: impl FnOnce(&mut Elab, &Expr, Name) -> Result<Descent>) -> Result<()> {
    on_main_goal(elab, |elab, goal| {
        let (term, tag) = (sides(elab, goal)?.0, tag_of(elab, goal));
        let (outcome, parts) = elab.scoped(|elab| work(elab, &term.strip_annotations().head_beta(), tag))?;
        conclude(elab, goal, outcome)?;
        Ok(parts.into_iter().map(|part| part.open(elab)).collect())
    })
}

fn numbered_argument(elab: &mut Elab, written: &Syntax) -> Result<()> {
    let [all, minus, number] = written.parts();
    let number = i64::from(number.as_small_number().unwrap_or(u32::MAX));
    argument(elab, "arg", if minus.is_present() { -number } else { number }, all.is_present())
}

/// Counts from 1, or backwards from -1, and implicit arguments only with `all`. The function is number 0.
fn argument(elab: &mut Elab, step: &str, number: i64, all: bool) -> Result<()> {
    descend(elab, |elab, term, tag| {
        if number == 0 {
            return function(elab, term, tag, 0);
        }
        let positions = if term.as_pi().is_some() { vec![0, 1] } else { positions(elab, term, all)? };
        let index = usize::try_from(if number < 0 { positions.len() as i64 + number } else { number - 1 }).ok();
        let Some(&position) = index.and_then(|index| positions.get(index)) else {
            let text = format!("Invalid `{step}` conv tactic: there is no such argument in");
            return Err(fail![text, Piece::indented(term)]);
        };
        match parts(elab, term, &[position], &|_| tag)? {
            (_, parts) if parts.is_empty() => {
                let text = format!("Invalid `{step}` conv tactic: other parts of the term depend on that argument of");
                Err(fail![text, Piece::indented(term)])
            }
            descent => Ok(descent),
        }
    })
}

fn positions(elab: &mut Elab, term: &Expr, all: bool) -> Result<Vec<usize>> {
    let infos = elab.argument_infos(term)?;
    Ok((0..infos.len()).filter(|&position| all || infos[position] == BinderInfo::Explicit).collect())
}

fn congruence(elab: &mut Elab, term: &Expr, tag: Name) -> Result<Descent> {
    if term.as_pi().is_none() && term.as_app().is_none() {
        return Err(fail!["Invalid `congr` conv tactic: application or implication expected", Piece::indented(term)]);
    }
    let positions = if term.as_pi().is_some() { vec![0, 1] } else { positions(elab, term, false)? };
    parts(elab, term, &positions, &|parameter| tag.append(parameter.erase_scopes()))
}

/// Focuses on those arguments at `positions` that can be rewritten. The sides of an arrow count as arguments.
fn parts(elab: &mut Elab, term: &Expr, positions: &[usize], tag: &dyn Fn(Name) -> Name) -> Result<Descent> {
    let mut parts = Vec::new();
    if let Some(arrow) = term.as_pi() {
        if arrow.body.has_loose() {
            let unchanged = (Outcome::definitional(term.clone()), Vec::new());
            return if positions.contains(&1) { body(elab, term, None, tag(Name::ANONYMOUS)) } else { Ok(unchanged) };
        }
        let mut sides = [&arrow.ty, &arrow.body].map(|side| Outcome::definitional(side.clone()));
        for &position in positions {
            let focus = Focus::new(elab, &sides[position].term, tag([name!("h₁"), name!("h₂")][position]))?;
            sides[position] = focus.outcome();
            parts.push(focus);
        }
        let [premise, conclusion] = sides;
        return Ok((implication(elab, arrow, premise, conclusion)?, parts));
    }
    let (mut outcome, mut args) = (Outcome::definitional(term.clone()), term.args());
    for &position in positions {
        let function = term.head().apply(&args[..position]);
        let signature = Signature::of(elab, &function, args.len() - position)?;
        if signature.roles.first() == Some(&Role::Rewritable) {
            let focus = Focus::new(elab, &args[position], tag(signature.parameters[0].name()))?;
            let step = signature.replace(elab, &function, &mut args[position..], 0, focus.outcome())?;
            outcome = outcome.then(elab, term, step)?;
            parts.push(focus);
        }
    }
    Ok((outcome, parts))
}

/// Focuses on the head of `term` with its first `count` arguments.
fn function(elab: &mut Elab, term: &Expr, tag: Name, count: usize) -> Result<Descent> {
    if term.as_app().is_none() {
        return Err(fail!["Invalid `fun` conv tactic: application expected", Piece::indented(term)]);
    }
    let args = term.args();
    let function = term.head().apply(&args[..count]);
    let focus = Focus::new(elab, &function, tag)?;
    Ok((focus.outcome().applied(elab, &function, &args[count..])?, vec![focus]))
}

fn binder(elab: &mut Elab, written: &Syntax) -> Result<()> {
    let ident = written.descendants().find(|part| part.is_ident());
    descend(elab, |elab, term, tag| body(elab, term, ident.map(Syntax::id), tag.child("h")))
}

/// Focuses on the body of a quantifier or a `let`, or on a function's value.
fn body(elab: &mut Elab, term: &Expr, name: Option<Name>, tag: Name) -> Result<Descent> {
    if let ExprKind::Let(binding) = term.kind() {
        let locals = [Local::with_value(name.unwrap_or(binding.name), binding.ty.clone(), binding.value.clone())];
        elab.declare(&locals[0])?;
        let focus = Focus::new(elab, &binding.body.instantiate1(&locals[0]), tag)?;
        let [result, proof] = [focus.result, focus.goal].map(|hole| elab.lambda(&locals, &Expr::mvar(hole)));
        return Ok((Outcome::by(result, proof), vec![focus]));
    }
    let (ty, is_quantifier) = (elab.infer_whnf(term)?, term.as_pi().is_some() && elab.is_proposition(term)?);
    let binder = if is_quantifier { term.as_pi() } else { term.as_lambda().or(ty.as_pi()) };
    let binder =
        binder.ok_or_else(|| fail!["Invalid `ext` conv tactic: function or arrow expected", Piece::indented(term)])?;
    let name = name.unwrap_or_else(|| elab.inaccessible(binder.name));
    let local = elab.new_local(name, binder.info, binder.ty.clone())?;
    let inner = if is_quantifier { binder.body.instantiate1(&local) } else { term.beta(&[&local]) };
    let focus = Focus::new(elab, &inner, tag)?;
    let close = if is_quantifier { under_forall } else { under_lambda };
    Ok((close(elab, local, &inner, focus.outcome())?, vec![focus]))
}

/// Focuses on the first subterm that fits a pattern, or on the occurrences that are listed.
pub(super) fn pattern(elab: &mut Elab, syntax: &Syntax) -> Result<()> {
    let [_, occurrences, written] = syntax.parts();
    let takes_all = occurrences.descendants().any(|part| part.is(kind!("Tactic.Conv.occsWildcard")));
    let listed = occurrences.descendants().find(|part| part.is(kind!("Tactic.Conv.occsIndexed")));
    let wanted: Vec<u32> = listed
        .map_or_else(|| vec![1], |list| list.last().children().iter().filter_map(Syntax::as_small_number).collect());
    descend(elab, |elab, term, tag| {
        let (pattern, mut seen, mut found) = (GeneralTerm::elaborate(elab, written)?, 0, Vec::new());
        let outcome = transform(elab, term, |elab, part, is_definitional| {
            let Some(count) = (if is_definitional { None } else { fitting_prefix(elab, &pattern, part)? }) else {
                return Ok(None);
            };
            seen += 1;
            let Some(rank) = (if takes_all { Some(0) } else { wanted.iter().position(|&n| n == seen) }) else {
                return Ok(None);
            };
            let args = part.args();
            let function = part.head().apply(&args[..count]);
            let focus = Focus::new(elab, &function, tag)?;
            let outcome = focus.outcome().applied(elab, &function, &args[count..])?;
            found.push((rank, focus));
            Ok(Some(outcome))
        })?;
        if seen == 0 {
            return Err(fail!["`pattern` conv tactic failed: pattern was not found\n  ", written]);
        }
        if !takes_all && found.len() < wanted.len() {
            return Err(fail![format!("Invalid `pattern` conv tactic: the pattern was found only {seen} times")]);
        }
        found.sort_by_key(|(rank, _)| *rank);
        Ok((outcome, found.into_iter().map(|(_, focus)| focus).collect()))
    })
}

/// With how many of its arguments the head of `term` fits `pattern`.
fn fitting_prefix(elab: &mut Elab, pattern: &GeneralTerm, term: &Expr) -> Result<Option<usize>> {
    let (function, args) = (term.head(), term.args());
    Ok(elab.speculate(|meta| {
        meta.with_frozen_mvars(|meta| -> hygge_meta::Result<_> {
            let mut instance =
                pattern.term.instantiate_levels(&pattern.levels, &meta.fresh_levels(pattern.levels.len()));
            for _ in 0..pattern.hole_count {
                let Some(binder) = instance.as_lambda() else { break };
                instance = binder.body.instantiate1(meta.fresh_term(binder.ty.clone()));
            }
            let count = if instance.head().as_mvar().is_some() { args.len() } else { instance.arg_count() };
            if instance.head().as_mvar().is_none() && instance.head_name() != term.head_name() || count > args.len() {
                return Ok(None);
            }
            let prefix = function.apply(&args[..count]);
            Ok(meta
                .with_transparency(Transparency::Instances, |meta| meta.is_def_eq(&instance, &prefix))?
                .then_some(count))
        })
    })?)
}
