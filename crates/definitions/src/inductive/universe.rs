//! The universe of an inductive type: inferred if it was left open, and checked against the fields.

use super::{Draft, View};
use hygge_elaborator::prelude::*;
use hygge_kernel::LevelKind;
use hygge_meta::level;

/// The universe that all the types live in.
pub(super) fn result_universe(elab: &mut Elab, views: &[View], drafts: &[Draft]) -> Result<Level> {
    let universe = elab.mctx.fresh_level();
    for (view, draft) in views.iter().zip(drafts) {
        let (_, result) = elab.scoped(|elab| elab.open_pi_reducing(draft.local.ty(), usize::MAX))?;
        if !elab.is_def_eq(&Expr::sort(universe.clone()), &result)? {
            return Err(fail![
                "Invalid resulting type",
                Piece::Indented(result),
                "\nof an inductive type: expected a sort, the same for all in a group"
            ]
            .at(view.syntax));
        }
    }
    Ok(elab.mctx.instantiate_level(&universe))
}

/// If the universe was left open, makes it just large enough. Other open levels become parameters.
/// The first `promoted` fields of each constructor will be parameters, and so may be of any size.
pub(super) fn infer_universe(
    elab: &mut Elab,
    universe: &Level,
    views: &[View],
    drafts: &[Draft],
    promoted: usize,
    terms: &[Expr],
) -> Result<()> {
    let universe = elab.mctx.instantiate_level(universe);
    let (base, offset) = universe.split_offset();
    let placeholder = Level::param(name!("_result"));
    let without_result = |e: &Expr| {
        e.map_levels(Expr::has_level_mvar, |l| {
            l.replace_leaves(&mut |leaf| (leaf == base).then(|| placeholder.clone()))
        })
    };
    let mut field_levels = Vec::new();
    for (name, ty) in drafts.iter().flat_map(|draft| &draft.constructors) {
        for field in elab.scoped(|elab| elab.open_pi(ty, usize::MAX))?.0.into_iter().skip(promoted) {
            let level = elab.universe_of(field.ty())?;
            field_levels.push((*name, field, elab.mctx.instantiate_level(&level)));
        }
    }
    if !universe.has_mvar() && !universe.is_always_zero() {
        field_levels.iter().for_each(|field| fit_level(elab, &field.2, base, offset));
    }
    let others: Vec<Expr> = terms.iter().map(|term| without_result(&elab.instantiate(term))).collect();
    elab.generalize_levels(&others);
    field_levels.iter_mut().for_each(|field| field.2 = elab.mctx.instantiate_level(&field.2));
    if let LevelKind::MVar(id) = base.kind() {
        let is_statement =
            views[0].ty.is_none() && drafts.len() == 1 && drafts[0].constructors.len() == 1 && !field_levels.is_empty();
        let floor = u32::from(offset == 0 && !(is_statement && field_levels.iter().all(|field| field.2.is_zero())));
        let terms = field_levels.iter().flat_map(|field| level::terms(&field.2)).filter(|(term, _)| !term.has_mvar());
        let needed: Vec<_> =
            terms.map(|(term, extra)| (term, extra.saturating_sub(offset))).chain([(Level::zero(), floor)]).collect();
        elab.assign_level(*id, level::normalize(&level::maximum(&needed)));
    }
    let universe = elab.mctx.instantiate_level(&universe);
    if !universe.is_always_zero()
        && !universe.is_never_zero()
        && elab.flag_option(name!("bootstrap.inductiveCheckResultingUniverse"))
    {
        return Err(fail![
            "Invalid universe polymorphic resulting type: The resulting universe is not `Prop`, but it may be `Prop` for some parameter values:\n  ",
            &Expr::sort(universe.clone()),
            "\n\nHint: A level of the form `max 1 _` or `_ + 1` is never `Prop`."
        ].at(views[0].ty.unwrap_or(views[0].syntax)));
    }

    for (constructor, field, level) in field_levels {
        let level = elab.mctx.instantiate_level(&level);
        if !universe.is_always_zero() && !level.is_at_most(&universe)? {
            let too_large = "\nat a universe level that is not less than or equal to that of the inductive type, ";
            return Err(fail![
                "Invalid universe level in constructor `",
                constructor,
                "`: a field has type",
                Piece::indented(field.ty()),
                too_large,
                &universe
            ]);
        }
    }
    Ok(())
}

/// Makes the open parts of a field's level as large as the written universe `base + offset` allows.
fn fit_level(elab: &mut Elab, field: &Level, base: &Level, offset: u32) {
    for (term, extra) in level::terms(&elab.mctx.instantiate_level(field)) {
        if let (LevelKind::MVar(id), Some(room)) = (term.kind(), offset.checked_sub(extra)) {
            elab.assign_level(*id, level::maximum(&[(base.clone(), room)]));
        }
    }
}
