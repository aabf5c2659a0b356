//! Taking an alternative of a `match` that does not reduce, given the facts that select it.

use super::engine::Simplifier;
use super::outcome::{Outcome, at_type_of};
use super::rewrite::prove_with;
use crate::goals::main_goal;
use hygge_definitions::splitting::{Alternative, alternatives, choose_alternative, columns, with_markers};
use hygge_elaborator::prelude::*;
use hygge_meta::MatcherApp;
use hygge_meta::goal::Substitution;

/// Why a `match` takes an alternative.
pub(super) struct Selection {
    pub position: usize,
    /// The values of the alternative's variables, and then the proofs of its conditions.
    pub arguments: Vec<Expr>,
    /// For each discriminant, that it equals its pattern: by `Eq`, or by `HEq` if their types differ.
    pub equations: Vec<Expr>,
}

/// The step from `application` to the right side of the selected alternative.
pub(super) fn select(
    elab: &mut Elab,
    application: &MatcherApp,
    alternative: &Alternative,
    selection: &Selection,
) -> Result<Option<Outcome>> {
    let assumed = |ty: &Expr| Local::new(name!("h"), BinderInfo::Explicit, ty.clone());
    let own: Vec<Local> =
        alternative.variables.iter().cloned().chain(alternative.conditions.iter().map(assumed)).collect();
    let (columns, mut equations, mut proofs) = (columns(elab, application)?, Vec::new(), Vec::new());
    for ((column, pattern), proof) in columns.iter().zip(&alternative.patterns).zip(&selection.equations) {
        let statement = elab.eq_or_heq(column.as_ref(), pattern)?.0;
        let is_weaker = statement.head_name() != elab.infer_whnf(proof)?.head_name();
        let conversion =
            if statement.head_name() == Some(name!("Eq")) { name!("eq_of_heq") } else { name!("heq_of_eq") };
        proofs.push(if is_weaker { elab.call(conversion, &[proof])? } else { proof.clone() });
        equations.push(assumed(&statement));
    }
    // An alternative's last arguments are the equations that the `match` names.
    let named = application.info.equations.iter().zip(&equations).filter(|(name, _)| name.is_some());
    let named: Vec<Expr> = named.map(|(_, equation)| equation.expr()).collect();
    let arguments = [&alternative.arguments[..alternative.arguments.len() - named.len()], &named].concat();
    let general = MatcherApp { discriminants: columns.iter().map(Local::expr).collect(), ..application.clone() };
    let (marked, markers) = with_markers(elab, &general)?;
    let chosen = markers[selection.position].expr().apply(&arguments);
    let chosen_type = elab.infer(&chosen)?;
    let conclusion = at_type_of(elab, name!("HEq"), &marked)?.apply([&marked, &chosen_type, &chosen]);
    let statement = conclusion.pi_over(&[&own[..], &columns, &equations, &markers].concat());
    let lemma = prove_with(elab, &statement, |elab| {
        let (goal, mut substitution) = (main_goal(elab)?, Substitution::default());
        let (introduced, goal) = elab.intro(goal, own.len() + columns.len())?;
        let Some(goal) = elab.unify_equations(goal, equations.len(), &mut substitution)? else { return Ok(()) };
        let conditions = introduced[alternative.variables.len()..own.len()].iter();
        let conditions: Vec<Expr> = conditions.map(|condition| substitution.apply(condition.as_ref())).collect();
        let (_, goal) = elab.intro(goal, markers.len())?;
        let target = elab.goal_type(goal);
        let [_, left, _, right] = target.app_of(name!("HEq")).ok_or(Error::Unsupported)?;
        let (equation, weakening) = (elab.eq(left, right)?, at_type_of(elab, name!("heq_of_eq"), left)?);
        let homogeneous = elab.sibling(goal, equation);
        elab.assign(goal, weakening.apply([left, right, &Expr::mvar(homogeneous)]));
        choose_alternative(elab, homogeneous, &conditions)
    })?;
    let Some(lemma) = lemma else { return Ok(None) };
    let values = [&selection.arguments[..], &application.discriminants, &proofs].concat();
    let bound = [&own[..], &columns, &equations].concat();
    let arguments: Vec<Expr> = arguments.iter().map(|argument| argument.replace_locals(&bound, &values)).collect();
    let (before, after) = (
        application.head().apply(&application.alternatives),
        application.alternatives[selection.position].beta(&arguments),
    );
    let (old_type, new_type) = (elab.infer(&before)?, elab.infer(&after)?);
    if !elab.is_def_eq(&old_type, &new_type)? {
        return Ok(None);
    }
    let proof = lemma.apply(&values).apply(&application.alternatives);
    let proof = at_type_of(elab, name!("eq_of_heq"), &before)?.apply([&before, &after, &proof]);
    let outcome = Outcome::by(after, proof).applied(elab, &before, &application.extra)?;
    Ok(Some(Outcome { term: outcome.term.head_beta(), ..outcome }))
}

impl Simplifier<'_> {
    /// Takes an alternative that overlaps earlier ones, if those can be ruled out.
    pub fn choose_alternative(&mut self, application: &MatcherApp) -> Result<Option<Outcome>> {
        let all = self.elab.optional(|elab| alternatives(elab, application))?.unwrap_or_default();
        for (position, alternative) in all.iter().enumerate().filter(|(_, own)| !own.conditions.is_empty()) {
            if let Some(arguments) = self.with_frozen_mvars(|this| this.arguments_for(application, alternative))? {
                let equations = application.discriminants.iter().map(|value| Ok(self.elab.eq_refl(value)?));
                let selection = Selection { position, arguments, equations: equations.collect::<Result<_>>()? };
                return select(self.elab, application, alternative, &selection);
            }
        }
        Ok(None)
    }

    fn arguments_for(&mut self, application: &MatcherApp, alternative: &Alternative) -> Result<Option<Vec<Expr>>> {
        let (variables, mut values) = (&alternative.variables, Vec::new());
        for (position, variable) in variables.iter().enumerate() {
            values.push(self.elab.fresh_term(variable.ty().replace_locals(&variables[..position], &values)));
        }
        for (pattern, value) in alternative.patterns.iter().zip(&application.discriminants) {
            if !self.matches(&pattern.replace_locals(variables, &values), value)? {
                return Ok(None);
            }
        }
        let mut arguments: Vec<Expr> = values.iter().map(|value| self.elab.instantiate(value)).collect();
        for condition in &alternative.conditions {
            let condition = condition.replace_locals(variables, &arguments[..variables.len()]);
            let Some(proof) = self.discharge(&condition)? else { return Ok(None) };
            arguments.push(proof);
        }
        Ok(Some(arguments).filter(|arguments| !arguments.iter().any(|argument| self.has_open_hole(argument))))
    }
}
