//! Names without macro scopes, for a format that has none.

use hygge_name::{Name, name};

/// A name without scopes, different for different names.
///
/// The scopes go in front, because other kernels derive `T.rec` from `T` by adding to the end:
/// `x` with scope 7 of `Main` becomes `_hyg.1.1.Main.7.x`. The counts of scopes and of the parts of
/// each context make that unambiguous, and a name that starts with `_hyg` anyway gets a count of 0.
pub fn flatten(name: Name) -> Name {
    if !name.has_scopes() && name.root() != name!("_hyg") {
        return name;
    }
    let scopes = name.scopes();
    let prefix = scopes.iter().fold(name!("_hyg").numbered(scopes.len() as u64), |prefix, scope| {
        let context = scope.context();
        prefix.numbered(context.components().len() as u64).append(context).numbered(scope.index().into())
    });
    prefix.append(name.erase_scopes())
}
