//! Course-of-values recursion: `below` and `brecOn`, which structural recursion compiles to.
//!
//! `below motive x` holds `motive y` for every `y` that is structurally smaller than `x`. For each
//! recursive field it has a pair of the motive there and, again, all that is below.

use super::eliminators::{Minor, Recursor, unit};
use crate::term::telescope;
use hygge_elaborator::prelude::*;
use hygge_kernel::InductiveInfo;

/// The name of `rec`, `below` or `brecOn` for the member of a group at `position`.
pub(crate) fn member_name(info: &InductiveInfo, position: usize, stem: &str) -> Name {
    match position.checked_sub(info.all.len()) {
        None => info.all[position].child(stem),
        Some(nested) => info.all[0].child(&format!("{stem}_{}", nested + 1)),
    }
}

/// `PProd a b`, or `a ∧ b` if both are propositions.
pub(crate) fn pair_type(levels: [&Level; 2], a: &Expr, b: &Expr) -> Expr {
    let former = if levels.iter().all(|level| level.is_zero()) {
        Expr::named(name!("And"))
    } else {
        Expr::constant(name!("PProd"), levels.map(Level::clone))
    };
    former.apply([a, b])
}

/// The value of the [`pair_type`] `ty` with these components.
pub(crate) fn pair(ty: &Expr, a: &Expr, b: &Expr) -> Expr {
    let constructor = match ty.head().as_const() {
        Some((former, levels)) if former == name!("PProd") => Expr::constant(name!("PProd.mk"), levels.clone()),
        _ => Expr::named(name!("And.intro")),
    };
    constructor.apply(ty.args()).apply([a, b])
}

/// Nests `(type, value)` entries of one universe into pairs, to the right.
pub(crate) fn tuple(universe: &Level, entries: Vec<(Expr, Expr)>) -> (Expr, Expr) {
    let nest = |(rest_type, rest): (Expr, Expr), (ty, value): (Expr, Expr)| {
        let both = pair_type([universe, universe], &ty, &rest_type);
        let value = pair(&both, &value, &rest);
        (both, value)
    };
    entries.into_iter().rev().reduce(nest).unwrap_or_else(|| unit(universe))
}

pub(super) fn declare(elab: &mut Elab, info: &InductiveInfo) -> Result<()> {
    let first = Recursor::open(elab, member_name(info, 0, "rec"))?;
    let (universe, members) = (first.universe(), 0..first.motives.len());
    let major_type = first.targets[first.targets.len() - 1].ty();
    let floor = if info.is_reflexive { Level::one().max(&elab.universe_of(major_type)?) } else { Level::one() };
    let below_universe = floor.max(&universe);
    let levels = Level::params(&first.constant.level_params);
    let prefix = [&first.params[..], &first.motives].concat();
    let recurse = |member: usize, level: Level| {
        Expr::constant(member_name(info, member, "rec"), [&[level][..], &levels[1..]].concat()).apply(&first.params)
    };
    let below = |member: usize| Expr::constant(member_name(info, member, "below"), levels.clone()).apply(&prefix);
    let targets: Vec<Vec<Local>> = first.motives.iter().map(|motive| telescope(motive.ty()).0).collect();
    let targets: Vec<Vec<Local>> = targets
        .iter()
        .map(|own| telescope(&crate::hide_parameters(&Expr::prop().pi_over(own), own.len() - 1)).0)
        .collect();
    let minors: Vec<Minor> = first.minors.iter().map(|minor| first.minor(minor)).collect();
    // The hypotheses of a minor premise, for other motives.
    let restate = |minor: &Minor, motives: &[Expr]| -> Vec<Local> {
        minor
            .hypotheses
            .iter()
            .map(|h| Local::new(h.name(), h.info(), h.ty().replace_locals(&first.motives, motives)))
            .collect()
    };

    let sort = Expr::sort(below_universe.clone());
    let sorts: Vec<Expr> = targets.iter().map(|own| sort.lambda_over(own)).collect();
    let cases = minors.iter().map(|minor| {
        let hypotheses = restate(minor, &sorts);
        let entries = minor.hypotheses.iter().zip(&hypotheses).map(|(original, smaller)| {
            let (arguments, motive) = telescope(original.ty());
            (
                pair_type([&universe, &below_universe], &motive, &smaller.expr().apply(&arguments)).pi_over(&arguments),
                smaller.expr(),
            )
        });
        tuple(&below_universe, entries.collect()).0.lambda_over(&[&minor.fields[..], &hypotheses].concat())
    });
    let cases: Vec<Expr> = cases.collect();
    for member in members.clone() {
        let value = recurse(member, below_universe.succ()).apply(&sorts).apply(&cases).apply(&targets[member]);
        first.define(
            elab,
            member_name(info, member, "below"),
            &[&prefix[..], &targets[member]].concat(),
            &sort,
            &value,
        )?;
    }

    let with_below = |member: usize, at: &[Expr]| {
        pair_type([&universe, &below_universe], &first.motives[member].expr().apply(at), &below(member).apply(at))
    };
    let (mut motives, mut steps) = (Vec::new(), Vec::new());
    for (member, own) in targets.iter().enumerate() {
        motives.push(with_below(member, &own.iter().map(Local::expr).collect::<Vec<_>>()).lambda_over(own));
        let ty = below(member).apply(own).arrow(&first.motives[member].expr().apply(own)).pi_over(own);
        steps.push(Local::new(Name::simple(&format!("F_{}", member + 1)), BinderInfo::Explicit, ty));
    }
    let cases = minors.iter().map(|minor| {
        let (member, at, hypotheses) =
            (first.motive_of(&minor.result).unwrap_or(0), minor.result.args(), restate(minor, &motives));
        let (_, table) = tuple(&below_universe, hypotheses.iter().map(|h| (h.ty().clone(), h.expr())).collect());
        pair(&with_below(member, &at), &steps[member].expr().apply(&at).app(&table), &table)
            .lambda_over(&[&minor.fields[..], &hypotheses].concat())
    });
    let cases: Vec<Expr> = cases.collect();
    for member in members {
        let value = recurse(member, below_universe.clone())
            .apply(&motives)
            .apply(&cases)
            .apply(&targets[member])
            .proj(name!("PProd"), 0);
        let binders = [&prefix[..], &targets[member], &steps].concat();
        first.define(
            elab,
            member_name(info, member, "brecOn"),
            &binders,
            &first.motives[member].expr().apply(&targets[member]),
            &value,
        )?;
    }
    Ok(())
}
