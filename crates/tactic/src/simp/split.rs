//! `split`: a goal for each branch of an `if` or a `match`.

use super::engine::transform;
use super::matches::{Selection, select};
use super::outcome::Outcome;
use super::settings::facts_of;
use super::tactics::{independent_facts, restate_at};
use crate::goals::{failure, hypothesis, on_main_goal, tag_of, unnamed};
use crate::location::Location;
use hygge_definitions::splitting::{alternatives, columns, splitter};
use hygge_elaborator::prelude::*;
use hygge_meta::MatcherApp;
use hygge_meta::goal::Substitution;

pub(super) fn register(registry: &mut Registry) {
    registry
        .tactics
        .insert(kind!("Tactic.split"), |elab, syntax| on_main_goal(elab, |elab, goal| split(elab, goal, syntax)));
}

fn split(elab: &mut Elab, goal: MVarId, syntax: &Syntax) -> Result<Vec<MVarId>> {
    let [_, term, location] = syntax.parts();
    let location = Location::of(location);
    if term.is_present() {
        return Err(fail!["Invalid `split` tactic: it finds the term to split by itself"]);
    }
    let places: Vec<Option<Local>> = match &location.hypotheses[..] {
        _ if location.everywhere => independent_facts(elab, goal)?.into_iter().map(Some).chain([None]).collect(),
        [] => vec![None],
        [written] if !location.target => vec![Some(hypothesis(elab, written)?)],
        _ => return Err(fail!["Invalid `split` tactic: select one place to split"]),
    };
    for place in &places {
        let statement = match place {
            Some(hypothesis) => elab.instantiate(hypothesis.ty()),
            None => elab.goal_type(goal),
        };
        let mut refused = Vec::new();
        while let Some(branching) = find_branching(elab, &statement, &refused) {
            let goals = elab.optional(|elab| match elab.as_matcher_app(&branching) {
                Some(application) => split_match(elab, goal, place.as_ref(), &application),
                None => split_if(elab, goal, place.as_ref(), &branching),
            })?;
            match goals {
                Some(goals) => return Ok(goals),
                None => refused.push(branching),
            }
        }
    }
    let place = if location.target { "the goal" } else { "the hypothesis" };
    Err(failure("split", message!["Could not split an `if` or `match` expression in ", place], goal))
}

/// What an `if` or a `match` inspects.
fn subjects(elab: &Elab, e: &Expr) -> Option<Vec<Expr>> {
    let head = e.head_name()?;
    if (head == name!("ite") || head == name!("dite")) && e.arg_count() >= 5 {
        return Some(e.args()[1..3].to_vec());
    }
    elab.as_matcher_app(e).map(|application| [application.params, application.discriminants].concat())
}

/// The outermost branching on closed terms, unless there is one inside what that inspects.
fn find_branching(elab: &Elab, e: &Expr, refused: &[Expr]) -> Option<Expr> {
    let mut found = None;
    e.for_each(|part| {
        let inspected = subjects(elab, part).filter(|terms| found.is_none() && !terms.iter().any(Expr::has_loose));
        if let Some(inspected) = inspected {
            let inner =
                inspected.iter().find_map(|term| hygge_limits::with_stack(|| find_branching(elab, term, refused)));
            found = inner.or_else(|| Some(part.clone()).filter(|part| !refused.contains(part)));
        }
        found.is_none()
    });
    found
}

/// Replaces subterms until `step` applies nowhere, since a branch may hold the same branching again.
fn resolve(
    elab: &mut Elab,
    goal: MVarId,
    place: Option<&Local>,
    mut step: impl FnMut(&mut Elab, &Expr) -> Result<Option<Outcome>>,
) -> Result<MVarId> {
    elab.in_goal(goal, |elab| {
        restate_at(elab, goal, place, |elab, statement| {
            let mut outcome = Outcome::definitional(statement.clone());
            loop {
                let next = transform(elab, &outcome.term, |elab, part, is_definitional| {
                    Ok(step(elab, part)?.filter(|step| step.proof.is_none() || !is_definitional))
                })?;
                if next.term == outcome.term {
                    return if outcome.term == *statement { Err(Error::Unsupported) } else { Ok(outcome) };
                }
                outcome = outcome.then(elab, statement, next)?;
            }
        })
    })
}

fn split_if(elab: &mut Elab, goal: MVarId, place: Option<&Local>, branching: &Expr) -> Result<Vec<MVarId>> {
    let (args, target) = (branching.args(), elab.goal_type(goal));
    let (condition, instance) = (&args[1], &args[2]);
    let mut proof = Expr::constant(name!("dite"), [elab.universe_of(&target)?]).apply([&target, condition, instance]);
    let mut goals = Vec::new();
    for holds in [true, false] {
        let assumption = if holds { condition.clone() } else { Expr::named(name!("Not")).app(condition) };
        let statement = Expr::pi(unnamed(elab, name!("h")), BinderInfo::Explicit, assumption, target.clone());
        let (tag, lctx) = (tag_of(elab, goal).child(if holds { "isTrue" } else { "isFalse" }), elab.lctx.clone());
        let branch = elab.new_mvar_in(lctx, statement, MVarKind::Opaque, tag);
        proof = proof.app(Expr::mvar(branch));
        let branch = elab.intro(branch, 1)?.1;
        let mut facts = elab.in_goal(branch, |elab| facts_of(elab, branch))?;
        facts.retain(|fact| Some(fact) != place);
        goals.push(resolve(elab, branch, place, |elab, part| take_branch(elab, part, &facts))?);
    }
    elab.assign(goal, proof);
    Ok(goals)
}

/// The newest of `facts` that states `condition` or its negation, and whether it is the former.
fn settle(elab: &mut Elab, condition: &Expr, facts: &[Local]) -> Result<Option<(bool, Expr)>> {
    let negation = Expr::named(name!("Not")).app(condition);
    for fact in facts.iter().rev() {
        for (holds, statement) in [(true, condition), (false, &negation)] {
            let states_it = |elab: &mut Elab| elab.with_frozen_mvars(|elab| elab.is_def_eq(fact.ty(), statement));
            if elab.with_transparency(Transparency::Reducible, states_it)? {
                return Ok(Some((holds, fact.expr())));
            }
        }
    }
    Ok(None)
}

/// The branch of `e`, if it is an `if` whose condition one of `facts` settles.
fn take_branch(elab: &mut Elab, e: &Expr, facts: &[Local]) -> Result<Option<Outcome>> {
    let is_conditional = |(name, _): &(Name, _)| *name == name!("ite") || *name == name!("dite");
    let Some((name, levels)) = e.head().as_const().filter(is_conditional) else { return Ok(None) };
    let args = e.args();
    let Some((own @ [_, tested, _, yes, no], extra)) = args.split_first_chunk::<5>() else { return Ok(None) };
    let Some((holds, ref evidence)) = settle(elab, tested, facts)? else { return Ok(None) };
    let branch = if holds { yes } else { no };
    let branch = if name == name!("dite") { branch.beta(&[evidence]) } else { branch.clone() };
    let lemma = name.append_after(if holds { "_cond_eq_true" } else { "_cond_eq_false" });
    let proof = Expr::constant(lemma, levels.clone()).apply(own).apply(Outcome::decided(tested, holds, evidence).proof);
    Outcome::by(branch, proof).applied(elab, &e.head().apply(own), extra).map(Some)
}

fn split_match(elab: &mut Elab, goal: MVarId, place: Option<&Local>, application: &MatcherApp) -> Result<Vec<MVarId>> {
    let (all, columns, mut statement) =
        (alternatives(elab, application)?, columns(elab, application)?, elab.goal_type(goal));
    let mut reflexivities = Vec::new();
    for (value, column) in application.discriminants.iter().zip(&columns).rev() {
        let (equation, reflexivity) = elab.eq_or_heq(value, column.as_ref())?;
        statement = Expr::pi(unnamed(elab, name!("heq")), BinderInfo::Explicit, equation, statement);
        reflexivities.insert(0, reflexivity);
    }
    let (mut proof, mut goals) = (splitter(elab, application, &all, statement.lambda_over(&columns))?, Vec::new());
    for (position, alternative) in all.iter().enumerate() {
        let premise = elab.infer_whnf(&proof)?.as_pi().ok_or(Error::Unsupported)?.ty.clone();
        let (tag, lctx) = (tag_of(elab, goal).child(&format!("h_{}", position + 1)), elab.lctx.clone());
        let mut branch = elab.new_mvar_in(lctx, premise, MVarKind::Opaque, tag);
        proof = proof.app(Expr::mvar(branch));
        // Lean leaves an unused copy of each discriminant, and `next` and `rename_i` count it.
        for value in &application.discriminants {
            let (name, ty) = (unnamed(elab, name!("x")), elab.infer(value)?);
            branch = elab.assert(branch, name, ty, value)?.1;
        }
        let names =
            alternative.variables.iter().map(|own| own.name()).chain(alternative.conditions.iter().map(|_| name!("x")));
        let mut names: Vec<Name> = names.rev().map(|name| unnamed(elab, name)).collect();
        let (own, branch) = elab.intro_with(branch, names.len(), &mut |_, _| names.pop().unwrap_or_default())?;
        let (equations, mut branch) = elab.intro(branch, columns.len())?;
        let mut substitution = Substitution::default();
        for equation in &equations {
            branch = eliminate(elab, branch, equation, &own, &mut substitution)?;
        }
        let now = |terms: &[Local]| terms.iter().map(|term| substitution.apply(term.as_ref())).collect();
        let selection = Selection { position, arguments: now(&own), equations: now(&equations) };
        let values: Vec<Expr> = application.discriminants.iter().map(|value| substitution.apply(value)).collect();
        let place =
            place.map(|local| substitution.apply(local.as_ref()).as_local().ok_or(Error::Unsupported)).transpose()?;
        goals.push(resolve(elab, branch, place.as_ref(), |elab, part| {
            let same = elab
                .as_matcher_app(part)
                .filter(|other| other.name == application.name && other.discriminants == values);
            let Some(same) = same else { return Ok(None) };
            if let Some(reduced) =
                elab.with_transparency(Transparency::Reducible, |elab| reduce_to(elab, &same, position))?
            {
                return Ok(Some(Outcome::definitional(reduced)));
            }
            let own = alternatives(elab, &same)?;
            select(elab, &same, &own[position], &selection)
        })?);
    }
    elab.assign(goal, proof.apply(reflexivities));
    Ok(goals)
}

/// What `application` reduces to, if that is plainly the alternative at `position`.
fn reduce_to(elab: &mut Elab, application: &MatcherApp, position: usize) -> Result<Option<Expr>> {
    let mut marked = application.clone();
    let marker = Local::new(name!("x"), BinderInfo::Explicit, elab.infer(&application.alternatives[position])?);
    marked.alternatives[position] = marker.expr();
    let mut is_plain = true;
    for value in &application.discriminants {
        // A variable of a structure would reduce by η, to projections in place of the new variables.
        is_plain &= value.as_local().is_some() || elab.as_constructor_app(value)?.is_some();
    }
    let reduced = elab.reduce_matcher(&marked)?.filter(|reduced| is_plain && reduced.head() == marker.as_ref());
    Ok(reduced.map(|reduced| application.alternatives[position].beta(&reduced.args())))
}

/// Uses up `discriminant = pattern` if a side is a variable. One of the `fresh` variables goes first.
fn eliminate(
    elab: &mut Elab,
    goal: MVarId,
    equation: &Local,
    fresh: &[Local],
    done: &mut Substitution,
) -> Result<MVarId> {
    let Some(mut current) = done.apply(equation.as_ref()).as_local() else { return Ok(goal) };
    let mut goal = goal;
    if let Some((homogeneous, next)) = elab.in_goal(goal, |elab| elab.homogenize(goal, &current))? {
        let mut step = Substitution::default();
        step.insert(&current, elab.in_goal(next, |elab| elab.call(name!("heq_of_eq"), &[homogeneous.as_ref()]))?);
        done.then(&step);
        (current, goal) = (homogeneous, next);
    }
    let Some((_, pattern)) = elab.as_equation(current.ty())? else { return Ok(goal) };
    let is_fresh =
        pattern.as_local().is_some() && fresh.iter().any(|variable| done.apply(variable.as_ref()) == pattern);
    let substituted = elab.optional(|elab| Ok(elab.substitute(goal, &current, is_fresh)?))?;
    Ok(substituted.map_or(goal, |(step, next)| {
        done.then(&step);
        next
    }))
}
