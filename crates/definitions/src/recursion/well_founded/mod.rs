//! Well-founded recursion, compiled to `WellFounded.fix`.
//!
//! The table gives the function's result for any argument whose measure is smaller. So each
//! recursive call leaves a goal, in the context of the call, for `decreasing_by` to prove.

mod guess;
mod obligations;
mod packing;

pub(crate) use obligations::by_known_facts;

use super::calls::{Call, Rewriter, as_table};
use super::group::Function;
use super::{Unrolled, assuming};
use crate::equations::Definition;
use crate::term::{exprs, pick, variable};
use hygge_elaborator::prelude::*;
use hygge_store::Table;
use packing::Packing;
use serde::{Deserialize, Serialize};

/// Why each definition by well-founded recursion terminates.
pub(crate) const TERMINATION_ARGUMENTS: Table<TerminationArgument> = Table::new("termination arguments");

/// All of these are closed, and the first three are functions of the definition's parameters.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct TerminationArgument {
    pub measure: Expr,
    /// The compiled body with the real table, and the proof that the definition equals it.
    unrolled: Expr,
    unrolling: Expr,
    /// For each recursive call, that the measure decreases: a statement and its proof.
    pub facts: Vec<(Expr, Expr)>,
}

/// A function whose value still has a hole for each of its `goals`.
pub(crate) struct Compiled {
    pub value: Expr,
    pub goals: Vec<MVarId>,
    unrolled: Expr,
    unrolling: Expr,
}

/// The value of each function, and why it terminates.
pub(super) fn compile(elab: &mut Elab, functions: &[Function]) -> Result<Vec<(Expr, TerminationArgument)>> {
    if !elab.env.contains(name!("WellFounded.Below")) {
        return Err(fail!["well-founded recursion is not available yet"]);
    }
    if functions.iter().all(|function| function.varying.is_empty()) {
        let name = functions[0].definition.name;
        return Err(fail![
            "well-founded recursion cannot be used, `",
            name,
            "` does not take any (non-fixed) arguments"
        ]);
    }
    let measures = match functions.iter().any(|function| function.definition.measure().is_some()) {
        true => written_measures(elab, functions)?,
        false => guess::measures(elab, functions)?,
    };
    let compiled = assuming(elab, functions, |elab| with_measures(elab, functions, &measures))?;
    let mut facts = Vec::new();
    for (function, own) in functions.iter().zip(&compiled) {
        facts.push(obligations::discharge(elab, function.definition, &own.goals)?);
    }
    let mut results = Vec::new();
    for (((function, own), measure), facts) in functions.iter().zip(compiled).zip(measures).zip(facts) {
        let [value, unrolled, unrolling] = [own.value, own.unrolled, own.unrolling].map(|e| elab.instantiate(&e));
        let measure = measure.lambda_over(&function.parameters);
        results.push((value, TerminationArgument { measure, unrolled, unrolling, facts }));
    }
    Ok(results)
}

fn written_measures(elab: &mut Elab, functions: &[Function]) -> Result<Vec<Expr>> {
    let (mut measures, mut common) = (Vec::new(), None::<Expr>);
    for function in functions {
        let written = function.definition.measure().ok_or_else(|| {
            fail!["incomplete set of `termination_by` annotations: `", function.definition.name, "` has none"]
        })?;
        measures.push(elab.scoped(|elab| {
            function.declare_for_hint(elab, written.names)?;
            let measure = elab.without_recovery(|elab| elab.elab_completely(written.term, None))?;
            elab.require_no_holes(std::slice::from_ref(&measure))?;
            let ty = elab.infer(&measure).map(|ty| elab.instantiate(&ty))?;
            let problem = if elab.depends_on(&ty, &function.at(&function.varying)) {
                "The termination measure's type must not depend on the function's varying parameters, but it is"
            } else if !elab.is_def_eq(common.get_or_insert(ty.clone()), &ty)? {
                "The termination measures of mutually recursive functions must have the same type, but this has"
            } else {
                return Ok(elab.instantiate(&measure));
            };
            Err(fail![problem, Piece::Indented(ty)].at(written.term))
        })?);
    }
    Ok(measures)
}

/// The relation of an instance of `WellFoundedRelation ty`, as a user would write it.
fn relation(elab: &mut Elab, ty: &Expr, instance: &Expr) -> Result<Expr> {
    let sides = [name!("a₁"), name!("a₂")].map(|name| variable(name, ty.clone()));
    if let Some([first, second, left, right]) = instance.app_of(name!("Prod.instWellFoundedRelation")) {
        let (left, right) = (relation(elab, first, left)?, relation(elab, second, right)?);
        return Ok(elab.call(name!("Prod.Lex"), &[&left, &right])?);
    }
    let Some([_, size]) = instance.app_of(name!("instWellFoundedRelationOfSizeOf")) else {
        return Ok(Expr::constant(name!("WellFoundedRelation.rel"), [elab.universe_of(ty)?]).apply([ty, instance]));
    };
    let size_of = Expr::constant(name!("SizeOf.sizeOf"), [elab.universe_of(ty)?]).apply([ty, size]);
    let [a, b] = sides
        .each_ref()
        .map(|side| if size.is_const(name!("instSizeOfNat")) { side.expr() } else { size_of.app(side) });
    Ok(less(&a, &b).lambda_over(&sides))
}

fn less(a: &Expr, b: &Expr) -> Expr {
    Expr::constant(name!("LT.lt"), [Level::zero()])
        .apply([name!("Nat"), name!("instLTNat")].map(Expr::named))
        .apply([a, b])
}

/// Compiles the functions, each with a measure in terms of its parameters.
pub(crate) fn with_measures(elab: &mut Elab, functions: &[Function], measures: &[Expr]) -> Result<Vec<Compiled>> {
    let packing = Packing::new(elab, functions.iter().map(|function| function.at(&function.varying)).collect())?;
    let (domain, range) = (packing.domain(), elab.infer(&measures[0])?);
    let results = functions.iter().map(|function| function.result_type(elab)).collect::<Result<Vec<_>>>()?;
    let universe = elab.universe_of(&results[0])?;
    for result in &results[1..] {
        let own = elab.universe_of(result)?;
        if !own.is_equivalent(&universe)? {
            return Err(fail!["invalid mutual definition, result types must be in the same universe level"]);
        }
    }
    let (domain_level, range_level) = (elab.universe_of(domain)?, elab.universe_of(&range)?);
    let class = Expr::constant(name!("WellFoundedRelation"), [range_level.clone()]).app(&range);
    let (smaller, instance) = elab.scoped(|elab| {
        functions[0].parameters.iter().try_for_each(|parameter| elab.declare(parameter))?;
        let instance =
            elab.synthesize(&class)?.ok_or_else(|| fail!["failed to synthesize", Piece::indented(&class)])?;
        relation(elab, &range, &instance).map(|smaller| (smaller, instance))
    })?;
    let motive = packing.unpack_into(elab, &Expr::sort(universe.clone()), &results)?;
    let measure = packing.unpack_into(elab, &range, measures)?;
    let levels = [domain_level.clone(), range_level.clone(), universe.clone()];
    let table_former =
        |name: Name| Expr::constant(name, levels.clone()).apply([domain, &range, &smaller, &measure, &motive]);
    let below = table_former(name!("WellFounded.Below"));

    let (mut tables, mut bodies, mut goals) = (Vec::new(), Vec::new(), Vec::new());
    for (function, own_measure) in functions.iter().zip(measures) {
        let (table, mut own_goals) = (variable(elab.inaccessible(name!("x")), below.app(own_measure)), Vec::new());
        let mut lookup = |elab: &mut Elab, call: Call| {
            let callee = &functions[call.callee];
            let next = measures[call.callee].replace_locals(&callee.parameters, call.arguments);
            let (_, current) = call.table.ty().as_app().ok_or(Error::Abort)?;
            let hole = elab.new_mvar(smaller.beta(&[&next, current]), MVarKind::Opaque);
            own_goals.push(hole);
            let entry = call.table.expr().app(packing.pack(call.callee, &pick(call.arguments, &callee.varying)));
            let ty = results[call.callee].replace_locals(&callee.parameters, call.arguments);
            Ok(Expr::constant(name!("WellFounded.result"), [universe.clone()]).app(ty).app(entry.app(Expr::mvar(hole))))
        };
        let body = Rewriter::new(elab, functions, 1, &mut lookup).with_facts().visit_body(function, &table)?;
        bodies.push(body);
        tables.push(table);
        goals.push(own_goals);
    }

    let argument = [variable(name!("x"), domain.clone())];
    let step_type = below.app(measure.beta(&argument)).arrow(&motive.beta(&argument)).lambda_over(&argument);
    let steps: Vec<Expr> =
        bodies.iter().zip(&tables).map(|(body, table)| body.lambda_over(std::slice::from_ref(table))).collect();
    let step = packing.unpack(elab, &step_type, &steps)?;
    let order = Expr::constant(name!("invImage"), [domain_level.clone(), range_level])
        .apply([domain, &range, &measure, &instance]);
    let [related, is_well_founded] = [0, 1].map(|field| order.proj(name!("WellFoundedRelation"), field));
    let [fix, fix_eq] = [name!("WellFounded.fix"), name!("WellFounded.fix_eq")].map(|name| {
        Expr::constant(name, [domain_level.clone(), universe.clone()]).apply([
            domain,
            &motive,
            &related,
            &is_well_founded,
            &step,
        ])
    });
    let mut compiled = Vec::new();
    for (member, (function, goals)) in functions.iter().zip(goals).enumerate() {
        let packed = packing.pack(member, &exprs(&function.at(&function.varying)));
        let table = as_table(&table_former(name!("WellFounded.Below.all")).apply([&fix, &measures[member]]));
        let [value, unrolled, unrolling] = [fix.app(&packed), steps[member].beta(&[table]), fix_eq.app(&packed)]
            .map(|e| e.lambda_over(&function.parameters));
        compiled.push(Compiled { value, goals, unrolled, unrolling });
    }
    Ok(compiled)
}

pub(super) fn unroll(elab: &mut Elab, definition: &Definition) -> Result<Unrolled> {
    let argument = elab.store.get(&TERMINATION_ARGUMENTS, definition.constant.name).ok_or(Error::Abort)?;
    let [body, proof] = [&argument.unrolled, &argument.unrolling].map(|e| e.beta(&definition.parameters));
    Ok(Unrolled { body, proof, table_width: 1 })
}
