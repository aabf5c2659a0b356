//! Structural recursion, compiled to `brecOn`.
//!
//! The body gets one more argument: a table with the function's results for all that is below the
//! argument it recurses on. Where a `match` has refined that argument, the table's type unfolds to
//! pairs, and a recursive call becomes the projection that finds its argument there.

use super::Unrolled;
use super::calls::{Call, Rewriter, as_table};
use super::group::Function;
use crate::equations::Definition;
use crate::inductive::below::{member_name, tuple};
use crate::term::{combinations, pick, prove, reflexivity, telescope, variable};
use hygge_elaborator::prelude::*;
use hygge_limits::nested_term;

/// How many choices of arguments are tried for a mutual group.
const MOST_COMBINATIONS: usize = 64;

/// A function with one choice of argument.
pub(super) struct Choice<'a> {
    pub function: &'a Function<'a>,
    /// The positions of the argument's indices, and last of the argument.
    pub targets: Vec<usize>,
    /// The positions of the other parameters that vary.
    pub others: Vec<usize>,
    /// `fun targets => ∀ others, result type`.
    pub motive: Expr,
    /// Stands for the motive, and keeps the table's entries recognizable.
    pub marker: Local,
}

/// The positions that are worth trying: the one that a hint names, or all that vary.
fn candidates(elab: &mut Elab, function: &Function) -> Result<Vec<usize>> {
    let Some(measure) = function.definition.measure() else {
        let mut is_recursive = |&position: &usize| {
            let ty = elab.whnf(function.parameters[position].ty()).ok().and_then(|ty| elab.env.head_constant(&ty));
            ty.is_some_and(|ty| ty.as_inductive().is_some_and(|info| info.is_recursive))
        };
        return Ok(function.varying.iter().copied().filter(|position| is_recursive(position)).collect());
    };
    let named = elab.scoped(|elab| {
        function.declare_for_hint(elab, measure.names)?;
        elab.without_recovery(|elab| elab.elab_completely(measure.term, None))
    })?;
    let position = function.parameters.iter().position(|parameter| *parameter.as_ref() == named);
    position.map(|position| vec![position]).ok_or_else(|| {
        fail!["The termination measure of a structurally recursive function must be one of the parameters"]
            .at(measure.term)
    })
}

/// For each function, the position of the argument that gets smaller and its value; or else why there is none.
pub(super) fn compile(
    elab: &mut Elab,
    functions: &[Function],
) -> Result<std::result::Result<Vec<(usize, Expr)>, String>> {
    let options = functions.iter().map(|function| candidates(elab, function)).collect::<Result<Vec<_>>>()?;
    let mut failures = Vec::new();
    for positions in combinations(&options, MOST_COMBINATIONS) {
        match elab.scoped(|elab| compile_on(elab, functions, &positions).map_err(|error| elab.locate(error))) {
            Ok(values) => return Ok(Ok(positions.into_iter().zip(values).collect())),
            Err(error) if error.is_recoverable() => failures.push((positions, error)),
            Err(error) => return Err(error),
        }
    }
    let mut reasons = String::from("failed to infer structural recursion:");
    if failures.is_empty() {
        reasons += "\nNo parameter of an inductive type changes in the recursive calls.";
    }
    for (positions, error) in failures {
        let describe = |(function, &position): (&Function, &usize)| match function.parameters[position].name() {
            name if name.has_scopes() => format!("#{}", position + 1),
            name => name.to_string(),
        };
        let names: Vec<String> = functions.iter().zip(&positions).map(describe).collect();
        let reason = elab.error_text(error).replace('\n', "\n  ");
        reasons += &format!("\nCannot use parameter {}:\n  {reason}", names.join(" and "));
    }
    Ok(Err(reasons))
}

/// The positions of the indices of the parameter at `position`, followed by that.
pub(crate) fn targets(elab: &mut Elab, parameters: &[Local], position: usize) -> Result<Vec<usize>> {
    let ty = elab.whnf(parameters[position].ty())?;
    let param_count = elab.env.head_constant(&ty).and_then(|constant| Some(constant.as_inductive()?.param_count));
    let mut places = Vec::new();
    for index in ty.args().iter().skip(param_count.ok_or_else(|| fail!["its type is not an inductive type"])?) {
        let place = parameters.iter().position(|own| own.as_ref() == index).filter(|place| !places.contains(place));
        places.push(place.ok_or_else(|| {
            fail!["its type is an inductive family whose indices are not distinct variables", Piece::indented(&ty)]
        })?);
    }
    places.push(position);
    Ok(places)
}

fn choose<'a>(elab: &mut Elab, function: &'a Function, position: usize) -> Result<Choice<'a>> {
    let targets = targets(elab, &function.parameters, position)?;
    let (own_targets, mut others) = (function.at(&targets), Vec::new());
    for (place, parameter) in function.parameters.iter().enumerate().filter(|(place, _)| !targets.contains(place)) {
        let changing = [own_targets.clone(), function.at(&others)].concat();
        if function.varying.contains(&place) || elab.depends_on(parameter.ty(), &changing) {
            others.push(place);
        }
    }
    if own_targets.iter().any(|target| elab.depends_on(target.ty(), &function.at(&others))) {
        return Err(fail!["its type depends on a parameter that changes in the recursive calls"]);
    }
    let result = function.result_type(elab)?.pi_over(&function.at(&others));
    let marker = variable(name!("motive"), Expr::sort(elab.universe_of(&result)?).pi_over(&own_targets));
    Ok(Choice { function, targets, others, motive: result.lambda_over(&own_targets), marker })
}

pub(crate) fn compile_on(elab: &mut Elab, functions: &[Function], positions: &[usize]) -> Result<Vec<Expr>> {
    let choices = functions.iter().zip(positions).map(|(function, &position)| choose(elab, function, position));
    let choices = choices.collect::<Result<Vec<_>>>()?;
    // With nested types, only the recursor of the outermost type has a motive for each function.
    let mut attempt = Err(Error::Abort);
    for (function, &position) in functions.iter().zip(positions) {
        let major = elab.whnf(function.parameters[position].ty())?;
        let is_about_proofs = elab.is_proposition(&major)? && elab.is_proposition(&function.definition.ty)?;
        attempt = elab.attempt(|elab| match is_about_proofs {
            true => super::predicates::assemble(elab, &choices, &major),
            false => assemble(elab, functions, &choices, &major),
        });
        if attempt.is_ok() {
            break;
        }
    }
    let (markers, motives): (Vec<Local>, Vec<Expr>) =
        choices.iter().map(|own| (own.marker.clone(), own.motive.clone())).unzip();
    let close = |(value, function): (&Expr, &Function)| {
        value.replace_locals(&markers, &motives).lambda_over(&function.parameters)
    };
    Ok(attempt?.iter().zip(functions).map(close).collect())
}

/// For each choice, which of a recursor's `motives` is for the type of its argument.
pub(super) fn members(elab: &mut Elab, choices: &[Choice], motives: &[Local]) -> Result<Vec<usize>> {
    let mut member = |choice: &Choice| {
        motives.iter().position(|slot| elab.is_def_eq(slot.ty(), choice.marker.ty()).unwrap_or(false))
    };
    let members: Option<Vec<usize>> = choices.iter().map(&mut member).collect();
    members.ok_or_else(|| fail!["the types of the parameters do not belong to one group of inductive types"])
}

/// The body of each function as a call of `brecOn` for the group of the type `major`.
fn assemble(elab: &mut Elab, functions: &[Function], choices: &[Choice], major: &Expr) -> Result<Vec<Expr>> {
    let (inductive, (_, levels)) = elab.env.head_constant(major).zip(major.head().as_const()).ok_or(Error::Abort)?;
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    if !elab.env.contains(member_name(info, 0, "brecOn")) {
        return Err(fail!["its type `", inductive.name, "` does not support structural recursion"]);
    }
    let universe = choices[0].marker.ty().pi_body().as_sort().ok_or(Error::Abort)?;
    let levels = [std::slice::from_ref(universe), levels].concat();
    let named = |member: usize, stem: &str| {
        Expr::constant(member_name(info, member, stem), levels.clone()).apply(&major.args()[..info.param_count])
    };
    let (slots, _) = telescope(&elab.infer(&named(0, "below"))?);
    let slots = &slots[..info.all.len() + info.nested_count];
    let members = members(elab, choices, slots)?;
    let sharing =
        |member: usize| choices.iter().zip(&members).filter(move |(_, own)| **own == member).map(|pair| pair.0);
    let mut motives = Vec::new();
    for (member, slot) in slots.iter().enumerate() {
        let (targets, _) = telescope(slot.ty());
        let entries = sharing(member).map(|choice| (choice.marker.expr().apply(&targets), Expr::prop()));
        motives.push(tuple(universe, entries.collect()).0.lambda_over(&targets));
    }
    let mut lookup = |elab: &mut Elab, call: Call| {
        let callee = &choices[call.callee];
        let wanted = callee.marker.expr().apply(pick(call.arguments, &callee.targets));
        let entry = search(elab, call.table.as_ref(), call.table.ty(), &wanted)?;
        let entry =
            entry.ok_or_else(|| fail!["failed to eliminate recursive application", Piece::indented(call.written)])?;
        Ok(entry.apply(pick(call.arguments, &callee.others)))
    };
    let mut steps = Vec::new();
    for (member, slot) in slots.iter().enumerate() {
        let (targets, _) = telescope(slot.ty());
        let table = variable(name!("below"), named(member, "below").apply(&motives).apply(&targets));
        let (binders, mut entries) = ([&targets[..], std::slice::from_ref(&table)].concat(), Vec::new());
        for Choice { function, targets: own_targets, others, marker, .. } in sharing(member) {
            let own_targets = function.at(own_targets);
            let own_table = variable(table.name(), table.ty().replace_locals(&targets, &own_targets));
            let decreasing = choices.iter().filter_map(|choice| choice.targets.last().copied()).collect();
            let mut rewriter = Rewriter::new(elab, functions, targets.len(), &mut lookup).decreasing_at(decreasing);
            let body = rewriter.visit(&function.body, &own_table)?;
            let step = body.lambda_over(&[own_targets, vec![own_table], function.at(others)].concat());
            entries.push((marker.expr().apply(&targets), step.beta(&binders)));
        }
        steps.push(tuple(universe, entries).1.lambda_over(&binders));
    }
    let mut values = Vec::new();
    for (choice, &member) in choices.iter().zip(&members) {
        let targets = choice.function.at(&choice.targets);
        let all = named(member, "brecOn").apply(&motives).apply(&targets).apply(&steps);
        let own = search(elab, &all, &motives[member].beta(&targets), &choice.marker.expr().apply(&targets))?;
        values.push(own.ok_or(Error::Abort)?.apply(choice.function.at(&choice.others)));
    }
    Ok(values)
}

/// `brecOn x steps` is the step for `x` on the table for `x`, which computes once `x` is a constructor.
pub(super) fn unroll(elab: &mut Elab, definition: &Definition, position: usize) -> Result<Unrolled> {
    let Definition { constant, parameters, .. } = definition;
    let value = constant.value().ok_or(Error::Abort)?.beta(parameters);
    let (mut recursion, mut path) = (&value, Vec::new());
    while let ExprKind::Proj(_, index, inner) = recursion.head().kind() {
        path.push(*index as usize);
        recursion = inner;
    }
    let (brec_on, (_, levels)) =
        elab.env.head_constant(recursion).zip(recursion.head().as_const()).ok_or(Error::Abort)?;
    let arguments = recursion.args();
    let (arguments, others) = arguments.split_at(brec_on.ty.pi_binders().count());
    let others = if path.is_empty() { others.to_vec() } else { value.args().to_vec() };
    let result = brec_on.value().ok_or(Error::Abort)?.instantiate_levels(&brec_on.level_params, levels).beta(arguments);
    let ExprKind::Proj(pair, _, both) = result.kind() else { return Err(Error::Abort) };
    let recursor = elab.env.head_constant(both).ok_or(Error::Abort)?;
    let info = recursor.as_recursor().ok_or(Error::Abort)?;
    let (targets, steps) = arguments[info.param_count + info.motive_count..].split_at(info.index_count + 1);
    let motive = brec_on.ty.pi_body().head();
    let is_own = |member: &usize| *motive == Expr::bound((arguments.len() - 1 - info.param_count - member) as u32);
    let step = &steps[(0..steps.len()).find(is_own).ok_or(Error::Abort)?];
    let mut body = step.beta(&[targets, &[as_table(&both.proj(*pair, 1))]].concat());
    for index in path.into_iter().rev() {
        body = body.args().get(2 + index).cloned().ok_or(Error::Abort)?;
    }
    let body = body.beta(&others);
    let statement = elab.eq(&constant.expr().apply(parameters), &body)?;
    let proof = prove(elab, statement, |elab, goal| {
        for case in elab.cases(goal, &parameters[position], &mut |_, field, _| field)? {
            let proof = reflexivity(&elab.goal_type(case.goal)).ok_or(Error::Abort)?;
            elab.assign(case.goal, proof);
        }
        Ok(())
    })?;
    Ok(Unrolled { body, proof, table_width: targets.len() })
}

/// The part of `value : ty`, a tree of pairs, that has the type `wanted`.
pub(super) fn search(elab: &mut Elab, value: &Expr, ty: &Expr, wanted: &Expr) -> Result<Option<Expr>> {
    let ty = elab.whnf(ty)?;
    if let Some((former, [first, second])) =
        [name!("PProd"), name!("And")].into_iter().find_map(|former| Some((former, ty.app_of(former)?)))
    {
        return nested_term(|| match search(elab, &value.proj(former, 0), first, wanted)? {
            None => search(elab, &value.proj(former, 1), second, wanted),
            found => Ok(found),
        });
    }
    if ty.as_pi().is_some() {
        // A field that is a function has an entry for each argument; the call tells which.
        let (major, count) = (wanted.args_reversed().next().ok_or(Error::Abort)?.head_beta(), ty.pi_binders().count());
        let arguments = major.args();
        let Some(arguments) = arguments.len().checked_sub(count).map(|start| &arguments[start..]) else {
            return Ok(None);
        };
        return search(elab, &value.apply(arguments), &ty.pi_body().instantiate_beta(arguments), wanted);
    }
    // Proofs are all equal, so for them the comparison must go by form.
    let same = |elab: &mut Elab, (a, b): (&Expr, &Expr)| {
        Ok::<_, Error>(if elab.is_proof(a)? { a == b } else { elab.is_def_eq(a, b)? })
    };
    let mut pairs = ty.args_reversed().zip(wanted.args_reversed());
    Ok((ty.head() == wanted.head() && pairs.try_fold(true, |all, pair| Ok::<_, Error>(all && same(elab, pair)?))?)
        .then(|| value.clone()))
}
