//! Which arguments of an inductive type are the same in all its occurrences.

use super::Draft;
use hygge_elaborator::prelude::*;
use hygge_kernel::InductiveType;

/// Every occurrence of a type in a constructor must have the declared parameters.
pub(super) fn unify_parameters(elab: &mut Elab, drafts: &[Draft], params: &[Local]) -> Result<()> {
    for (name, ty) in drafts.iter().flat_map(|draft| &draft.constructors) {
        let (ty, mut occurrences) = (elab.instantiate(ty), Vec::new());
        ty.for_each(|e| {
            occurrences.extend(
                (e.arg_count() == params.len() && drafts.iter().any(|draft| draft.local.as_ref() == e.head()))
                    .then(|| e.clone()),
            );
            e.has_free()
        });
        for (given, parameter) in occurrences.iter().flat_map(|occurrence| occurrence.args().into_iter().zip(params)) {
            let is_open = given.has_loose() && given.head().as_mvar().is_some();
            if !is_open && (given.has_loose() || !elab.is_def_eq(&given, parameter.as_ref())?) {
                return Err(fail![
                    "Mismatched inductive type parameter in constructor `",
                    *name,
                    "`: expected `",
                    parameter.as_ref(),
                    "`. A value that varies must be an index, after the colon."
                ]);
            }
        }
    }
    Ok(())
}

/// How many of the first indices are really parameters, since each constructor just passes them on.
pub(super) fn promotable_indices(types: &[InductiveType], param_count: usize) -> usize {
    let constructors = || types.iter().flat_map(|ty| &ty.constructors);
    let is_fixed = |&position: &usize| {
        let domain = types[0].ty.pi_binders().nth(position).map(|binder| &binder.ty);
        let has_domain =
            |ty: &Expr| domain.is_some() && ty.pi_binders().nth(position).map(|binder| &binder.ty) == domain;
        let passes_on = |ty: &Expr| {
            let mut varies = false;
            ty.replace(|e, depth| {
                let is_occurrence =
                    e.arg_count() == position + 1 && types.iter().any(|own| e.head_name() == Some(own.name));
                let own_binder = depth.checked_sub(position as u32 + 1).map(Expr::bound);
                varies |= is_occurrence && e.args_reversed().next() != own_binder.as_ref();
                None
            });
            !varies
        };
        types.iter().all(|ty| has_domain(&ty.ty)) && constructors().all(|(_, ty)| has_domain(ty) && passes_on(ty))
    };
    if constructors().next().is_none() { 0 } else { (param_count..).take_while(is_fixed).count() }
}
