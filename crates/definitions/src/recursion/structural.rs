//! Structural recursion, compiled to `brecOn`.
//!
//! The body gets one more argument: a table with the function's results for all that is below the
//! argument it recurses on. Each `match` on that argument passes the table on, whose type then
//! unfolds to pairs, and a recursive call becomes the projection that finds its argument there.

use super::PreDefinition;
use crate::inductive::below::{member_name, tuple};
use crate::inductive::eliminators::telescope;
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration};
use hygge_limits::nested_term;
use hygge_meta::MatcherApp;
use hygge_meta::tables::Matcher;
use std::rc::Rc;

/// How many choices of arguments are tried for a mutual group.
const MOST_COMBINATIONS: usize = 64;

/// A function with one choice of argument.
struct Function<'a> {
    definition: &'a PreDefinition,
    /// All of its parameters, of which the first are shared by the group.
    parameters: Vec<Local>,
    body: Expr,
    /// The positions of the argument's indices, and last of the argument.
    targets: Vec<usize>,
    /// The positions of the parameters that are neither shared nor targets.
    others: Vec<usize>,
    /// Stands for `fun targets => ∀ others, result type`, and keeps the table's entries recognizable.
    marker: Local,
}

impl Function<'_> {
    fn at(&self, positions: &[usize]) -> Vec<Local> {
        positions.iter().map(|&position| self.parameters[position].clone()).collect()
    }
}

fn arity(definition: &PreDefinition) -> usize {
    std::iter::successors(definition.value.as_lambda(), |binder| binder.body.as_lambda()).count()
}

/// How many leading parameters every recursive call passes on unchanged.
pub(super) fn fixed_prefix(elab: &mut Elab, group: &[PreDefinition]) -> Result<usize> {
    let mut fixed = group.iter().map(arity).min().unwrap_or(0);
    let (shared, _) = elab.scoped(|elab| elab.open_lambda(&group[0].value, fixed))?;
    for definition in group {
        let mut rest = definition.value.clone();
        for (position, parameter) in shared.iter().enumerate().take(fixed) {
            match rest.as_lambda() {
                Some(binder) if elab.is_def_eq(&binder.ty, parameter.ty())? => {
                    rest = binder.body.instantiate1(parameter)
                }
                _ => fixed = fixed.min(position),
            }
        }
        rest.for_each(|e| {
            let is_call = group.iter().any(|callee| e.head_name() == Some(callee.name));
            if is_call
                && e.as_app().is_some_and(|(_, argument)| {
                    shared.get(e.arg_count() - 1).is_some_and(|own| own.as_ref() != argument)
                })
            {
                fixed = fixed.min(e.arg_count() - 1);
            }
            true
        });
    }
    Ok(fixed)
}

/// The positions that are worth trying: the one that a hint names, or all that vary.
fn candidates(elab: &mut Elab, definition: &PreDefinition, fixed: usize) -> Result<Vec<usize>> {
    let (parameters, _) = elab.scoped(|elab| elab.open_lambda(&definition.value, usize::MAX))?;
    let hint = definition.hints.parts::<1>()[0].last();
    let [_, structural, extra, measure] = hint.parts();
    if !structural.is_present() {
        let is_recursive = |elab: &mut Elab, ty: &Expr| {
            Some(elab.whnf(ty).ok().and_then(|ty| elab.env.head_constant(&ty))?.as_inductive()?.is_recursive)
        };
        return Ok((fixed..parameters.len())
            .filter(|&position| is_recursive(elab, parameters[position].ty()) == Some(true))
            .collect());
    }
    let extra = extra.parts::<1>()[0].children();
    let first_extra = parameters
        .iter()
        .position(|parameter| parameter.name().has_scopes() && parameter.info() == BinderInfo::Explicit);
    let by_position =
        extra.iter().position(|name| name.id() == measure.id()).zip(first_extra).map(|(offset, first)| first + offset);
    let position = by_position.or_else(|| parameters.iter().rposition(|parameter| parameter.name() == measure.id()));
    position.map(|position| vec![position]).ok_or_else(|| {
        fail!["the termination measure of a structurally recursive function must be one of its parameters"].at(measure)
    })
}

/// Declares the group, and returns for each function the position of the argument that gets smaller.
pub(super) fn add(elab: &mut Elab, group: &[PreDefinition]) -> Result<Vec<usize>> {
    // Types are inferred inside the bodies, so the functions must exist for now.
    let before = elab.env.clone();
    for definition in group {
        let assumed =
            Constant::new(definition.name, definition.level_params.clone(), definition.ty.clone(), ConstantKind::Axiom);
        elab.add_declaration(Declaration::Constant(assumed))?;
    }
    let outcome = choose_and_compile(elab, group).map_err(|error| elab.locate(error));
    elab.env = before;
    elab.clear_caches();
    let (positions, values) = outcome?;
    group.iter().zip(values).try_for_each(|(definition, value)| definition.add(elab, value))?;
    Ok(positions)
}

fn choose_and_compile(elab: &mut Elab, group: &[PreDefinition]) -> Result<(Vec<usize>, Vec<Expr>)> {
    let fixed = fixed_prefix(elab, group)?;
    let mut choices = vec![Vec::new()];
    for definition in group {
        let own = candidates(elab, definition, fixed)?;
        choices = choices
            .iter()
            .flat_map(|earlier| own.iter().map(move |&position| [&earlier[..], &[position]].concat()))
            .take(MOST_COMBINATIONS)
            .collect();
    }
    let mut reasons = String::new();
    for positions in choices {
        match elab.scoped(|elab| compile(elab, group, &positions, fixed).map_err(|error| elab.locate(error))) {
            Ok(values) => return Ok((positions, values)),
            Err(error) if error.is_recoverable() => {
                let numbers: Vec<String> = positions.iter().map(|position| format!("#{}", position + 1)).collect();
                reasons += &format!(
                    "\nCannot use parameter {}:\n  {}",
                    numbers.join(" and "),
                    elab.error_text(error).replace('\n', "\n  ")
                );
            }
            Err(error) => return Err(error),
        }
    }
    if reasons.is_empty() {
        reasons += "\nNo parameter of an inductive type changes in the recursive calls.";
    }
    let names: String = group
        .iter()
        .map(|definition| format!("\n  {}", hygge_elaborator::resolve::user_name(definition.name)))
        .collect();
    Err(fail!["fail to show termination for", names, "\nwith errors\nfailed to infer structural recursion:", reasons])
}

/// The positions of the indices of the parameter at `position`, followed by that.
fn targets(elab: &mut Elab, parameters: &[Local], position: usize) -> Result<Vec<usize>> {
    let ty = elab.whnf(parameters[position].ty())?;
    let param_count = elab.env.head_constant(&ty).and_then(|constant| Some(constant.as_inductive()?.param_count));
    let indices = ty.args().into_iter().skip(param_count.ok_or_else(|| fail!["its type is not an inductive type"])?);
    let places: Option<Vec<usize>> =
        indices.map(|index| parameters.iter().position(|parameter| *parameter.as_ref() == index)).collect();
    let places = places.filter(|places| places.iter().enumerate().all(|(i, place)| !places[..i].contains(place)));
    Ok([
        places.ok_or_else(|| {
            fail!["its type is an inductive family whose indices are not distinct variables", Piece::indented(&ty)]
        })?,
        vec![position],
    ]
    .concat())
}

fn compile(elab: &mut Elab, group: &[PreDefinition], positions: &[usize], mut fixed: usize) -> Result<Vec<Expr>> {
    for (definition, &position) in group.iter().zip(positions) {
        let (parameters, _) = elab.scoped(|elab| elab.open_lambda(&definition.value, usize::MAX))?;
        fixed = targets(elab, &parameters, position)?.into_iter().fold(fixed, usize::min);
    }
    let (shared, _) = elab.open_lambda(&group[0].value, fixed)?;
    let (mut functions, mut motives, mut universe) = (Vec::new(), Vec::new(), Level::zero());
    for (definition, &position) in group.iter().zip(positions) {
        let (own, body) = elab.open_lambda(&definition.value.beta(&shared), usize::MAX)?;
        let parameters = [&shared[..], &own].concat();
        let targets = targets(elab, &parameters, position)?;
        let others: Vec<usize> = (fixed..parameters.len()).filter(|place| !targets.contains(place)).collect();
        let pick = |places: &[usize]| -> Vec<Local> { places.iter().map(|&place| parameters[place].clone()).collect() };
        if pick(&targets).iter().any(|target| elab.depends_on(target.ty(), &pick(&others))) {
            return Err(fail!["its type depends on a parameter that changes in the recursive calls"]);
        }
        let result = elab.apply_type(&definition.ty, &parameters)?.pi_over(&pick(&others));
        universe = elab.universe_of(&result)?;
        let marker =
            Local::new(name!("motive"), BinderInfo::Explicit, Expr::sort(universe.clone()).pi_over(&pick(&targets)));
        motives.push(result.lambda_over(&pick(&targets)));
        functions.push(Function { definition, parameters, body, targets, others, marker });
    }

    // With nested types, only the recursor of the outermost type has a motive for each function.
    let mut attempt = Err(Error::Abort);
    for function in &functions {
        let major = elab.whnf(function.parameters[function.targets[function.targets.len() - 1]].ty())?;
        attempt = elab.attempt(|elab| assemble(elab, &functions, &major, &universe));
        if attempt.is_ok() {
            break;
        }
    }
    let markers: Vec<Local> = functions.iter().map(|function| function.marker.clone()).collect();
    Ok(attempt?
        .iter()
        .zip(&functions)
        .map(|(value, function)| value.replace_locals(&markers, &motives).lambda_over(&function.parameters))
        .collect())
}

/// The body of each function as a call of `brecOn` for the group of the type `major`.
fn assemble(elab: &mut Elab, functions: &[Function], major: &Expr, universe: &Level) -> Result<Vec<Expr>> {
    let (inductive, (_, levels)) = elab.env.head_constant(major).zip(major.head().as_const()).ok_or(Error::Abort)?;
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    if !elab.env.contains(member_name(info, 0, "brecOn")) {
        return Err(fail!["its type `", inductive.name, "` does not support structural recursion"]);
    }
    let levels = [std::slice::from_ref(universe), levels].concat();
    let named = |member: usize, stem: &str| {
        Expr::constant(member_name(info, member, stem), levels.clone()).apply(&major.args()[..info.param_count])
    };
    let (slots, _) = telescope(&elab.infer(&named(0, "below"))?);
    let slots = &slots[..info.all.len() + info.nested_count];
    let mut members = Vec::new();
    for function in functions {
        let fitting = slots.iter().position(|slot| elab.is_def_eq(slot.ty(), function.marker.ty()).unwrap_or(false));
        members.push(
            fitting
                .ok_or_else(|| fail!["the types of the parameters do not belong to one group of inductive types"])?,
        );
    }
    let sharing = |member: usize| {
        functions.iter().zip(&members).filter(move |(_, own)| **own == member).map(|(function, _)| function)
    };
    let mut motives = Vec::new();
    for (member, slot) in slots.iter().enumerate() {
        let (targets, _) = telescope(slot.ty());
        let entries = sharing(member).map(|function| (function.marker.expr().apply(&targets), Expr::prop()));
        motives.push(tuple(universe, entries.collect()).0.lambda_over(&targets));
    }
    let mut steps = Vec::new();
    for (member, slot) in slots.iter().enumerate() {
        let (targets, _) = telescope(slot.ty());
        let table =
            Local::new(name!("below"), BinderInfo::Explicit, named(member, "below").apply(&motives).apply(&targets));
        let mut entries = Vec::new();
        for function in sharing(member) {
            let own_targets = function.at(&function.targets);
            let own_table = Local::new(table.name(), table.info(), table.ty().replace_locals(&targets, &own_targets));
            let body = Rewriter { elab, functions }.visit(&function.body, &own_table)?;
            let step = body.lambda_over(&[&own_targets[..], &[own_table], &function.at(&function.others)].concat());
            entries.push((
                function.marker.expr().apply(&targets),
                step.beta(&[&targets[..], std::slice::from_ref(&table)].concat()),
            ));
        }
        steps.push(tuple(universe, entries).1.lambda_over(&[&targets[..], &[table]].concat()));
    }
    let mut values = Vec::new();
    for (function, &member) in functions.iter().zip(&members) {
        let targets = function.at(&function.targets);
        let all = named(member, "brecOn").apply(&motives).apply(&targets).apply(&steps);
        let wanted = function.marker.expr().apply(&targets);
        let own =
            Rewriter { elab, functions }.search(&all, &motives[member].beta(&targets), &wanted)?.ok_or(Error::Abort)?;
        values.push(own.apply(function.at(&function.others)));
    }
    Ok(values)
}

struct Rewriter<'a> {
    elab: &'a mut Elab,
    functions: &'a [Function<'a>],
}

/// A `match`, or else a `casesOn`, which has the same layout.
pub(super) fn as_case_split(elab: &Elab, e: &Expr) -> Option<MatcherApp> {
    let name = e.head_name()?;
    if name.last_text() != Some("casesOn") {
        return elab.as_matcher_app(e);
    }
    let (inductive, levels) = (elab.env.get(name.parent())?, e.head().as_const()?.1);
    let info = inductive.as_inductive()?;
    let layout = Matcher {
        param_count: info.param_count,
        equations: vec![None; info.index_count + 1],
        alternative_arities: info
            .constructors
            .iter()
            .map(|&constructor| Some(elab.env.constructor(constructor)?.field_count))
            .collect::<Option<_>>()?,
        motive_level: (levels.len() > inductive.level_params.len()).then_some(0),
    };
    MatcherApp::new(e, Rc::new(layout))
}

impl Rewriter<'_> {
    fn has_call(&self, e: &Expr) -> bool {
        e.mentions_constant(|name| self.functions.iter().any(|function| function.definition.name == name))
    }

    /// `e` with its recursive calls looked up in `table`.
    fn visit(&mut self, e: &Expr, table: &Local) -> Result<Expr> {
        if !self.has_call(e) {
            return Ok(e.clone());
        }
        nested_term(|| {
            if let Some(function) =
                self.functions.iter().find(|function| e.head_name() == Some(function.definition.name))
            {
                return self.call(function, e, table);
            }
            if let Some(split) = as_case_split(self.elab, e)
                && let Some(rewritten) = self.pass_through(&split, table)?
            {
                return Ok(rewritten);
            }
            let local = match e.kind() {
                ExprKind::App(..) => {
                    return e.args().iter().try_fold(self.visit(e.head(), table)?, |head, argument| {
                        Ok(head.app(self.visit(argument, table)?))
                    });
                }
                ExprKind::Lambda(binder) | ExprKind::Pi(binder) => {
                    Local::new(binder.name, binder.info, binder.ty.clone())
                }
                ExprKind::Let(binding) => Local::with_value(binding.name, binding.ty.clone(), binding.value.clone()),
                _ => return e.try_map_children(|child, _| self.visit(child, table)),
            };
            e.try_map_children(|child, binders| match binders {
                0 => self.visit(child, table),
                _ => Ok(self.visit(&child.instantiate1(&local), table)?.abstract_locals(std::slice::from_ref(&local))),
            })
        })
    }

    fn call(&mut self, function: &Function, call: &Expr, table: &Local) -> Result<Expr> {
        let arguments = call.args();
        if arguments.len() < function.parameters.len() {
            let binder = self.elab.infer_whnf(call)?.as_pi().cloned().ok_or(Error::Abort)?;
            return self.visit(&Expr::lambda(binder.name, binder.info, binder.ty, call.app(Expr::bound(0))), table);
        }
        let wanted = function.marker.expr().apply(function.targets.iter().map(|&position| &arguments[position]));
        let entry = self.search(table.as_ref(), table.ty(), &wanted)?;
        let entry = entry.ok_or_else(|| fail!["failed to eliminate recursive application", Piece::indented(call)])?;
        let rest = function.others.iter().copied().chain(function.parameters.len()..arguments.len());
        rest.into_iter().try_fold(entry, |head, position| Ok(head.app(self.visit(&arguments[position], table)?)))
    }

    /// The part of `value : ty`, a tree of pairs, that has the type `wanted`.
    fn search(&mut self, value: &Expr, ty: &Expr, wanted: &Expr) -> Result<Option<Expr>> {
        let ty = self.elab.whnf(ty)?;
        if let Some((former, [first, second])) =
            [name!("PProd"), name!("And")].into_iter().find_map(|former| Some((former, ty.app_of(former)?)))
        {
            return nested_term(|| match self.search(&value.proj(former, 0), first, wanted)? {
                None => self.search(&value.proj(former, 1), second, wanted),
                found => Ok(found),
            });
        }
        if ty.as_pi().is_some() {
            // A field that is a function has an entry for each argument; the call tells which.
            let (major, count) =
                (wanted.args_reversed().next().ok_or(Error::Abort)?.head_beta(), ty.pi_binders().count());
            let arguments = major.args();
            let Some(arguments) = arguments.len().checked_sub(count).map(|start| &arguments[start..]) else {
                return Ok(None);
            };
            return self.search(&value.apply(arguments), &ty.pi_body().instantiate_beta(arguments), wanted);
        }
        // Proofs are all equal, so for them the comparison must go by form.
        let same = |elab: &mut Elab, (a, b): (&Expr, &Expr)| {
            Ok::<_, Error>(if elab.is_proof(a)? { a == b } else { elab.is_def_eq(a, b)? })
        };
        let mut pairs = ty.args_reversed().zip(wanted.args_reversed());
        Ok((ty.head() == wanted.head()
            && pairs.try_fold(true, |all, pair| Ok::<_, Error>(all && same(self.elab, pair)?))?)
        .then(|| value.clone()))
    }

    /// Makes the table an argument of each alternative, if the patterns tell more about its type.
    fn pass_through(&mut self, split: &MatcherApp, table: &Local) -> Result<Option<Expr>> {
        let general = self.elab.abstract_values(&split.discriminants, table.ty().clone(), Expr::lambda)?;
        let (columns, result) = self.elab.scoped(|elab| elab.open_lambda(&split.motive, split.discriminants.len()))?;
        let table_type = general.beta(&columns);
        if table_type == *table.ty()
            || columns.len() != split.discriminants.len()
            || !split.alternatives.iter().any(|a| self.has_call(a))
        {
            return Ok(None);
        }
        let (mut refined, result) = (split.clone(), table_type.arrow(&result));
        refined.motive = result.lambda_over(&columns);
        if let Some(position) = split.info.motive_level {
            let mut levels = split.levels.to_vec();
            levels[position] = self.elab.universe_of(&result)?;
            refined.levels = levels.into();
        }
        if !self.elab.is_type_correct(&refined.head())? {
            return Ok(None);
        }
        let premises = self.elab.infer(&refined.head())?;
        for (position, premise) in premises.pi_binders().take(split.alternatives.len()).enumerate() {
            let arity = split.info.alternative_arities[position];
            let (mut binders, _) = self.elab.scoped(|elab| elab.open_pi(&premise.ty, arity + 1))?;
            let own_table = binders.pop().ok_or(Error::Abort)?;
            let body = self.visit(&split.alternatives[position].beta(&binders), &own_table)?;
            refined.alternatives[position] = body.lambda_over(&[binders, vec![own_table]].concat());
        }
        for operand in refined.discriminants.iter_mut().chain(&mut refined.extra) {
            *operand = self.visit(operand, table)?;
        }
        refined.extra.insert(0, table.expr());
        Ok(Some(refined.to_expr()))
    }
}
