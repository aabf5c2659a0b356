//! `omega`: linear arithmetic over `Nat` and `Int`.
//!
//! The goal is negated, and the hypotheses are reduced to inequalities between integers and to
//! disjunctions. A disjunction is split only when the inequalities alone are not contradictory.

mod form;
mod solver;
mod terms;

use crate::goals::on_main_goal;
use crate::location::visible_hypotheses;
use crate::search::by_contradiction;
use hygge_elaborator::prelude::*;
use solver::System;
use std::collections::VecDeque;
use terms::{Fact, Reader, int};

/// Each case copies the system and leaves a proof behind.
const STEPS_PER_CASE: u64 = 500;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.omega"), |elab, _| {
        on_main_goal(elab, |elab, goal| omega(elab, goal).map(|()| Vec::new()))
    });
}

/// Closes `goal`, or fails.
fn omega(elab: &mut Elab, original: MVarId) -> Result<()> {
    elab.constant(name!("Lean.Omega.Nonneg"))?;
    let goal = by_contradiction(elab, original)?;
    elab.in_goal(goal, |elab| {
        let mut facts = Vec::new();
        for local in visible_hypotheses(elab, goal) {
            if elab.is_proposition(local.ty())? {
                facts.push(Fact { proof: local.expr(), statement: elab.instantiate(local.ty()) });
            }
        }
        let proof = elab.with_frozen_mvars(|elab| {
            let mut reader = Reader::new(elab);
            let proof = refute(&mut reader, Branch::default(), facts)?.ok_or_else(|| counterexample(&reader))?;
            let [nil, cons] =
                [name!("List.nil"), name!("List.cons")].map(|name| Expr::constant(name, [Level::zero()]).app(int()));
            let atoms = reader.atoms.iter().rfold(nil, |rest, atom| cons.apply([atom, &rest]));
            Ok::<_, Error>(proof.replace_locals(&[reader.values], &[atoms]))
        })?;
        elab.assign(goal, proof);
        Ok(())
    })
}

fn counterexample(reader: &Reader) -> Error {
    let written: Vec<&Expr> = reader.atoms.iter().filter(|atom| atom.head_name() != Some(name!("Int.add"))).collect();
    if written.is_empty() {
        return fail![
            "omega could not prove the goal:\nNo usable constraints found. It understands linear arithmetic over `Nat` and `Int`."
        ];
    }
    let mut message =
        message!["omega could not prove the goal:\na counterexample may exist, taking these terms as unknowns:"];
    message.0.extend(written.into_iter().map(Piece::indented));
    message.into()
}

/// What is assumed in one case.
#[derive(Clone, Default)]
struct Branch {
    system: System,
    disjunctions: VecDeque<(Expr, [Expr; 2])>,
    /// How many of the reader's facts have been taken in.
    facts_seen: usize,
    is_nested: bool,
}

/// A proof of `False` from `branch` and `facts`.
fn refute(reader: &mut Reader, mut branch: Branch, mut facts: Vec<Fact>) -> Result<Option<Expr>> {
    while let Some(fact) = facts.pop().or_else(|| {
        let fact = reader.facts.get(branch.facts_seen)?.clone();
        branch.facts_seen += 1;
        Some(fact)
    }) {
        hygge_limits::tick()?;
        let statement = reader.elab.whnf_at(Transparency::Reducible, &fact.statement)?;
        if statement.is_const(name!("False")) {
            return Ok(Some(fact.proof));
        }
        facts.extend(assume(reader, &mut branch, &fact.proof, &statement)?);
    }
    let atom_count = reader.atoms.len();
    if let Some(row) = branch.system.clone().refute(|form| reader.define(form))? {
        return Ok(Some(row.absurdity(reader.values.as_ref())));
    }
    reader.atoms.truncate(atom_count);
    let Some((proof, sides)) = branch.disjunctions.pop_front() else { return Ok(None) };
    branch.is_nested = true;
    let mut cases = Vec::new();
    for side in &sides {
        hygge_limits::charge(STEPS_PER_CASE)?;
        let assumption = Local::new(name!("h"), BinderInfo::Explicit, side.clone());
        let fact = Fact { proof: assumption.expr(), statement: side.clone() };
        match hygge_limits::nested_term(|| refute(reader, branch.clone(), vec![fact]))? {
            Some(absurdity) if absurdity.mentions_local(&assumption) => {
                cases.push(absurdity.lambda_over(&[assumption]))
            }
            // A refutation that does not use the case serves for the other one too.
            outcome => return Ok(outcome),
        }
    }
    Ok(Some(Expr::named(name!("Or.elim")).apply(sides).apply([Expr::named(name!("False")), proof]).apply(cases)))
}

/// Takes in one fact, and returns the simpler ones that replace it.
fn assume(reader: &mut Reader, branch: &mut Branch, proof: &Expr, statement: &Expr) -> Result<Vec<Fact>> {
    if let Some([left, right]) = statement.app_of(name!("And")) {
        let part =
            |index, statement: &Expr| Fact { proof: proof.proj(name!("And"), index), statement: statement.clone() };
        return Ok(vec![part(1, right), part(0, left)]);
    }
    if let Some([left, right]) = statement.app_of(name!("Or")) {
        branch.disjunctions.push_back((proof.clone(), [left.clone(), right.clone()]));
        return Ok(Vec::new());
    }
    // A witness becomes part of an atom, so it may not depend on the assumption of a case.
    if let (Some([ty, predicate]), Some((_, levels))) = (statement.app_of(name!("Exists")), statement.head().as_const())
    {
        let [witness, proof] = [name!("Classical.choose"), name!("Classical.choose_spec")]
            .map(|name| Expr::constant(name, levels.clone()).apply([ty, predicate, proof]));
        return Ok(Vec::from_iter((!branch.is_nested).then(|| Fact { proof, statement: predicate.beta(&[witness]) })));
    }
    let denied = statement.app_of(name!("Not")).map(|[inner]| inner);
    let denied =
        denied.or(statement.as_pi().filter(|binder| binder.body.is_const(name!("False"))).map(|binder| &binder.ty));
    let core = reader.elab.whnf_at(Transparency::Reducible, denied.unwrap_or(statement))?;
    let Some((group, relation, operands)) = classify(reader.elab, &core)? else { return Ok(Vec::new()) };
    let label = if denied.is_some() { format!("of_not_{relation}") } else { format!("of_{relation}") };
    let Some(rule) = reader.lemma(group, &label, &operands) else { return Ok(Vec::new()) };
    let Some(premise) = rule.statement.as_pi() else { return Ok(Vec::new()) };
    // The premise differs from the fact if that uses unusual instances.
    let wanted = premise.ty.app_of(name!("Not")).filter(|_| denied.is_some()).map_or(&premise.ty, |[inner]| inner);
    if !reader.same(wanted, &core)? {
        return Ok(Vec::new());
    }
    if let ("Int", "of_le", [low, high]) = (group, label.as_str(), &operands[..]) {
        branch.system.insert(reader.inequality(low, high, proof)?);
        return Ok(Vec::new());
    }
    Ok(vec![Fact { proof: rule.proof.app(proof), statement: premise.body.instantiate1(proof) }])
}

/// The names under which the library has the lemmas for `statement`, and their arguments.
fn classify(elab: &mut Elab, statement: &Expr) -> Result<Option<(&'static str, &'static str, Vec<Expr>)>> {
    if let Some(binder) = statement.as_pi().filter(|binder| !binder.body.has_loose()) {
        return Ok(elab
            .is_proposition(&binder.ty)?
            .then(|| ("Logic", "imp", vec![binder.ty.clone(), binder.body.clone()])));
    }
    let arguments = statement.args();
    let relation = match statement.head_name().and_then(Name::last_text) {
        Some(connective @ ("And" | "Or" | "Iff" | "Not" | "True")) => {
            return Ok(Some(("Logic", connective, arguments.to_vec())));
        }
        Some("Eq") => "eq",
        Some(relation @ ("le" | "lt" | "dvd")) => relation,
        _ => return Ok(None),
    };
    let [.., left, right] = &arguments[..] else { return Ok(None) };
    let ty = elab.infer(left)?;
    let ty = elab.whnf_at(Transparency::Reducible, &ty)?;
    let group = match ty.head_name().filter(|name| name.is_atomic()).and_then(Name::last_text) {
        Some(group @ ("Nat" | "Int" | "Fin")) => group,
        _ if ty == Expr::prop() => "Logic",
        _ => return Ok(None),
    };
    Ok(Some((group, relation, ty.args().iter().chain([left, right]).cloned().collect())))
}
