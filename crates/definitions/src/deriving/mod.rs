//! `deriving`: instances that are written from the shape of a type.

use hygge_elaborator::prelude::*;

pub(crate) fn register(_: &mut Registry) {}

/// Derives for each type of a group the classes of its clause, a list of `derivingClass`es.
pub(crate) fn derive_clauses(_: &mut Elab, clauses: &[(Name, &Syntax)]) -> Result<()> {
    clauses
        .iter()
        .find(|clause| clause.1.is_present())
        .map_or(Ok(()), |clause| Err(fail!["not supported: `deriving`"].at(clause.1)))
}
