//! The principle of case analysis that has one case for each alternative of a `match`.

use super::tree::{refute_conditions, split_to_leaves};
use super::{Alternative, alternatives, columns, with_markers, with_motive};
use crate::term::{exprs, numbered, on_demand, prove, specialize, telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_meta::MatcherApp;
use hygge_meta::tables::{MATCHERS, Matcher};

/// For a `motive` into `Prop`, the term that proves it at the discriminants of `split` when given, for
/// each of the [`alternatives`], a proof of `∀ variables, conditions → motive patterns`.
pub fn splitter(elab: &mut Elab, split: &MatcherApp, _: &[Alternative], motive: Expr) -> Result<Expr> {
    Ok(splitter_application(elab, split, motive)?.head())
}

/// [`splitter`] as the application of a matcher, which still has the alternatives of `split`.
pub fn splitter_application(elab: &mut Elab, split: &MatcherApp, motive: Expr) -> Result<MatcherApp> {
    let name = split.name.child("splitter");
    if !elab.env.contains(name) {
        on_demand(elab, |elab| declare(elab, split, name))?;
    }
    let info = elab.store.get(&MATCHERS, name).ok_or(Error::Abort)?;
    Ok(MatcherApp { name, info, extra: Vec::new(), ..with_motive(split, motive, Level::zero()) })
}

fn declare(elab: &mut Elab, example: &MatcherApp, name: Name) -> Result<()> {
    let matcher = elab.constant(example.name)?;
    let general = MatcherApp { levels: Level::params(&matcher.level_params), ..example.clone() };
    let levels = with_motive(&general, Expr::prop(), Level::zero()).levels;
    let (mut binders, _) = telescope(&matcher.type_at(&levels));
    let application = Expr::constant(matcher.name, levels).apply(&binders);
    let split = MatcherApp::new(&application, example.info.clone()).ok_or(Error::Abort)?;
    binders.truncate(split.params.len() + 1 + split.discriminants.len());
    let (alternatives, first_case) = (alternatives(elab, &split)?, binders.len());
    for (position, own) in alternatives.iter().enumerate() {
        let conclusion = own
            .conditions
            .iter()
            .rev()
            .fold(split.motive.apply(&own.patterns), |rest, condition| condition.arrow(&rest));
        binders.push(variable(numbered("h_", position), conclusion.pi_over(&own.variables)));
    }
    // The tree is followed on copies, since the cases must not be affected by it.
    let (copies, _) = specialize(&columns(elab, &split)?, &[]).ok_or(Error::Abort)?;
    let truth = Expr::named(name!("True"));
    let guide = MatcherApp { motive: truth.lambda_over(&copies), discriminants: exprs(&copies), ..split.clone() };
    let (marked, markers) = with_markers(elab, &guide)?;
    let conclusion = split.motive.apply(&copies);
    let carrier = Expr::constant(name!("Function.const"), [Level::one(), Level::zero()]);
    let statement = carrier.apply([&Expr::prop(), &truth, &conclusion, &marked]);
    let all = [&binders[..], &copies, &markers].concat();
    let proof = prove(elab, statement.pi_over(&all), |elab, goal| {
        let (introduced, goal) = elab.intro(goal, all.len())?;
        let tracked = [&introduced[first_case..binders.len()], &introduced[all.len() - markers.len()..]].concat();
        split_to_leaves(elab, goal, 1, &exprs(&tracked), &mut |elab, goal, tracked| {
            use_case(elab, goal, &alternatives, tracked)
        })
    })?;
    let trivial = |marker: &Local| {
        Expr::named(name!("True.intro"))
            .lambda_over(&telescope(marker.ty()).0)
            .replace_locals(&copies, &split.discriminants)
    };
    let value = proof.apply(&binders).apply(&split.discriminants).apply(markers.iter().map(trivial));
    let ty = split.motive.apply(&split.discriminants).pi_over(&binders);
    elab.add_abbreviation(name, matcher.level_params.clone(), ty, value.lambda_over(&binders))?;
    let layout = Matcher {
        param_count: split.params.len(),
        equations: vec![None; split.discriminants.len()],
        alternative_arities: alternatives.iter().map(|own| own.variables.len() + own.conditions.len()).collect(),
        motive_level: None,
    };
    elab.store.insert(&MATCHERS, name, layout);
    Ok(())
}

/// Closes a leaf with the case for the alternative that it reached. `tracked` are the cases and the markers.
fn use_case(elab: &mut Elab, goal: MVarId, alternatives: &[Alternative], tracked: &[Expr]) -> Result<()> {
    let (target, (cases, markers)) = (elab.goal_type(goal), tracked.split_at(alternatives.len()));
    let (_, reached) = target.as_app().ok_or(Error::Abort)?;
    let position = markers.iter().position(|marker| marker == reached.head()).ok_or(Error::Abort)?;
    let mut proof = cases[position].apply(reached.args().iter().take(alternatives[position].variables.len()));
    for general in &alternatives[position].conditions {
        let condition = elab.infer(&proof)?.as_pi().ok_or(Error::Abort)?.ty.clone();
        let is_equation =
            |ty: &Expr| matches!(ty.head_name(), Some(name) if name == name!("Eq") || name == name!("HEq"));
        let count = general.pi_binders().count();
        let variables = general.pi_binders().take_while(|binder| !is_equation(&binder.ty)).count();
        proof = proof.app(prove(elab, condition, |elab, goal| {
            let (_, goal) = elab.intro(goal, variables)?;
            let Some(goal) = elab.unify_equations(goal, count - variables, &mut Default::default())? else {
                return Ok(());
            };
            let lctx = elab.goal_context(goal);
            let comparisons = lctx.newest_first().filter(|entry| entry.local.ty().head_name() == Some(name!("Not")));
            let comparisons: Vec<Expr> = comparisons.map(|entry| entry.local.expr()).collect();
            elab.in_goal(goal, |elab| refute_conditions(elab, goal, &comparisons))
        })?);
    }
    elab.assign(goal, proof);
    Ok(())
}
