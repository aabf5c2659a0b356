//! `rewrite`: replacing the instances of one side of an equation by the other.

use crate::apply::synthesize_instances;
use crate::config::{config_items, constructor_label};
use crate::goals::{failure, set_tag, tag_of};
use crate::location::{Location, for_each_location, replace_hypothesis, replace_target};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;

pub(crate) fn register(registry: &mut Registry) {
    registry.tactics.insert(kind!("Tactic.rewriteSeq"), |elab, syntax| {
        let [_, config, rules, location] = syntax.parts();
        let location = Location::of(location);
        rules.parts::<2>()[1].elements().try_for_each(|rule| {
            elab.at(rule, |elab| {
                elab.recording_tactic(rule, |elab| {
                    for_each_location(elab, &location, "rewrite", |elab, goal, place| {
                        rewrite_at(elab, goal, place, rule, config)
                    })
                })
            })
        })
    });
}

pub struct Rewritten {
    pub result: Expr,
    /// That the original term equals the result.
    pub proof: Expr,
    pub side_goals: Vec<MVarId>,
}

struct Options {
    transparency: Transparency,
    /// The numbers of the occurrences to take, or with `except` to leave.
    occurrences: Vec<usize>,
    except: bool,
}

impl Options {
    fn of(config: &Syntax) -> Result<Self> {
        let mut options = Self { transparency: Transparency::Instances, occurrences: Vec::new(), except: true };
        for (option, value) in config_items(config) {
            match (option.last_text().unwrap_or_default(), constructor_label(&value)) {
                ("transparency", Some("reducible")) => options.transparency = Transparency::Reducible,
                ("transparency", Some("instances")) => options.transparency = Transparency::Instances,
                ("transparency", Some("default")) => options.transparency = Transparency::Default,
                ("transparency", Some("all")) => options.transparency = Transparency::All,
                ("occs", label @ (None | Some("pos" | "neg" | "all"))) => {
                    options.except = matches!(label, Some("neg" | "all"));
                    options.occurrences =
                        value.descendants().filter_map(Syntax::as_small_number).map(|n| n as usize).collect();
                }
                _ => return Err(fail!["Invalid configuration option `", option, "` for `rewrite`"].at(&value)),
            }
        }
        Ok(options)
    }
}

fn rewrite_at(
    elab: &mut Elab,
    goal: MVarId,
    place: Option<&Local>,
    rule: &Syntax,
    config: &Syntax,
) -> Result<Vec<MVarId>> {
    let old = place.map_or(elab.goal_type(goal), |local| elab.instantiate(local.ty()));
    let Rewritten { result, proof, mut side_goals } = rewrite_by_rule(elab, goal, &old, rule, config)?;
    let next = match place {
        None => replace_target(elab, goal, result, &proof)?,
        Some(local) => {
            let transport = Expr::constant(name!("Eq.mp"), [elab.universe_of(&old)?]);
            let value = transport.apply([&old, &result, &proof, local.as_ref()]);
            replace_hypothesis(elab, goal, local, result, &value)?.1
        }
    };
    side_goals.insert(0, next);
    Ok(side_goals)
}

/// Rewrites `e` with one `rwRule`. The name of a definition stands for its equations.
pub fn rewrite_by_rule(elab: &mut Elab, goal: MVarId, e: &Expr, rule: &Syntax, config: &Syntax) -> Result<Rewritten> {
    let ([arrow, term], options, first_new) = (rule.parts(), Options::of(config)?, elab.mctx.count());
    let mut rewritten = match named_definition(elab, term)? {
        Some((definition, equations)) => {
            let mut attempts = equations.into_iter().map(|equation| {
                elab.optional(|elab| {
                    let proof = elab.fresh_constant(equation)?;
                    rewrite(elab, goal, e, &proof, arrow.is_present(), &options)
                })
            });
            let refuse = || Err(fail!["Failed to rewrite using equation theorems for `", definition, "`"]);
            attempts.find_map(Result::transpose).unwrap_or_else(refuse)?
        }
        None => elab.with_synthesis(Postponement::Forbid, |elab| {
            let proof = elab.without_recovery(|elab| elab.elab(term, None))?;
            elab.synthesize_pending(Postponement::Allow)?;
            rewrite(elab, goal, e, &proof, arrow.is_present(), &options)
        })?,
    };
    rewritten.result = elab.instantiate(&rewritten.result);
    let Rewritten { side_goals, proof, .. } = &mut rewritten;
    let others: Vec<MVarId> =
        elab.unassigned_mvars(proof).into_iter().filter(|hole| !side_goals.contains(hole)).collect();
    side_goals.extend(others);
    side_goals.retain(|&hole| hole.0 >= first_new && !elab.mctx.is_assigned(hole) && !elab.is_reserved(hole));
    for &hole in side_goals.iter() {
        let ty = elab.goal_type(hole).head_beta();
        if elab.in_goal(hole, |elab| elab.is_proposition(&ty))? {
            elab.mctx.declaration_mut(hole).kind = MVarKind::Opaque;
        }
        elab.mctx.declaration_mut(hole).ty = ty;
    }
    Ok(rewritten)
}

/// The definition that `term` names, with its equations.
fn named_definition(elab: &mut Elab, term: &Syntax) -> Result<Option<(Name, Vec<Name>)>> {
    let ident = if term.is(kind!("Term.explicit")) { term.last() } else { term };
    if !ident.is_ident() {
        return Ok(None);
    }
    let name = match elab.resolve_local(ident.id()) {
        Some(_) => None,
        None => elab.resolve_constant(ident).ok(),
    };
    let Some(constant) = name.and_then(|name| elab.env.get(name)) else { return Ok(None) };
    if elab.is_proposition(&constant.ty)? {
        return Ok(None);
    }
    Ok(hygge_definitions::equations::equations_for(elab, constant.name)?.map(|equations| (constant.name, equations)))
}

fn rewrite(
    elab: &mut Elab,
    goal: MVarId,
    e: &Expr,
    rule: &Expr,
    backwards: bool,
    options: &Options,
) -> Result<Rewritten> {
    let stated = elab.infer(rule)?;
    let stated = elab.instantiate(&stated);
    let (holes, conclusion) =
        elab.with_at_least(Transparency::Default, |elab| elab.open_with_holes(&stated, usize::MAX, true))?;
    let mut proof = rule.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)));
    let relation = elab.whnf_at(Transparency::Default, &conclusion)?;
    let (ty, mut left, mut right) = if let Some([ty, left, right]) = relation.app_of(name!("Eq")) {
        (ty.clone(), left.clone(), right.clone())
    } else if let Some([left, right]) = relation.app_of(name!("Iff")) {
        proof = Expr::named(name!("propext")).apply([left, right, &proof]);
        (Expr::prop(), left.clone(), right.clone())
    } else {
        let text = "Invalid rewrite argument: Expected an equality or iff proof or definition name, but `";
        return Err(fail![text, rule, "` is a proof of", Piece::Indented(stated)]);
    };
    let universe = elab.universe_of(&ty)?;
    if backwards {
        proof = Expr::constant(name!("Eq.symm"), [universe.clone()]).apply([&ty, &left, &right, &proof]);
        std::mem::swap(&mut left, &mut right);
    }
    let pattern = elab.instantiate(&left);
    if pattern.head().as_mvar().is_some() {
        let text = "Invalid rewrite argument: The pattern to be substituted is a metavariable (`";
        return Err(fail![text, &pattern, "`) in this equality", Piece::Indented(conclusion)]);
    }
    let wanted = |number: usize| options.occurrences.contains(&number) != options.except;
    let body = elab.with_transparency(options.transparency, |elab| elab.abstract_occurrences(e, &pattern, &wanted))?;
    if !body.has_loose() {
        let reason = message![
            "Did not find an occurrence of the pattern",
            Piece::Indented(pattern),
            "\nin the target expression",
            Piece::indented(e)
        ];
        return Err(failure("rewrite", reason, goal));
    }
    let (right, outer) = (elab.instantiate(&right), elab.infer(e)?);
    let motive = Expr::lambda(name!("_a"), BinderInfo::Explicit, ty.clone(), body.clone());
    if !elab.with_at_least(Transparency::Default, |elab| is_plain_function(elab, &motive, &outer))? {
        let reason = message![
            "motive is not type correct:",
            Piece::Indented(motive),
            "\nOther parts of the expression depend on the rewritten term. `simp` or `conv` may help."
        ];
        return Err(failure("rewrite", reason, goal));
    }
    let congruence = Expr::constant(name!("congrArg"), [universe, elab.universe_of(&outer)?]);
    let proof = congruence.apply([&ty, &outer, &left, &right, &motive, &proof]);
    let instances = holes.iter().filter(|(_, binder)| binder.info == BinderInfo::Instance).map(|hole| hole.0);
    let instances = instances.filter(|&hole| !elab.mctx.is_assigned(hole)).collect();
    synthesize_instances(elab, instances)?;
    let parent = tag_of(elab, goal);
    holes.iter().for_each(|(hole, binder)| set_tag(elab, *hole, parent.append(binder.name.erase_scopes())));
    Ok(Rewritten { result: body.instantiate1(right), proof, side_goals: holes.iter().map(|hole| hole.0).collect() })
}

/// Whether `motive` is well typed, with results of type `result` whatever its argument.
fn is_plain_function(elab: &mut Elab, motive: &Expr, result: &Expr) -> Result<bool> {
    Ok(elab.is_type_correct(motive)?
        && elab.scoped(|elab| {
            let (_, body) = elab.open_lambda(motive, 1)?;
            elab.infer(&body).and_then(|ty| elab.is_def_eq(&ty, result))
        })?)
}
