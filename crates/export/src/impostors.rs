//! An export file brings its own library, so allowing `propext` by name would allow anything.

use hygge_kernel::{Constant, Environment, Level};
use hygge_name::Name;
use rustc_hash::FxHashSet;
use std::mem::discriminant;

/// The first constant, of `axiom` and all that its statement rests on, that `env` declares otherwise
/// than the trusted `library` does. Nothing if either lacks the axiom.
pub fn impostor(env: &Environment, library: &Environment, axiom: Name) -> Option<Name> {
    let (mut pending, mut seen) = (Vec::from_iter(env.get(axiom).and(library.get(axiom))), FxHashSet::default());
    while let Some(genuine) = pending.pop() {
        if !env.get(genuine.name).is_some_and(|own| is_same(&own, &genuine)) {
            return Some(genuine.name);
        }
        let constructors = genuine.as_inductive().map(|info| info.constructors.clone()).unwrap_or_default();
        let parts = genuine.mentions().into_iter().chain(constructors);
        pending.extend(parts.filter(|&name| seen.insert(name)).filter_map(|name| library.get(name)));
    }
    None
}

fn is_same(own: &Constant, genuine: &Constant) -> bool {
    let levels = Level::params(&genuine.level_params);
    let constructors = |constant: &Constant| constant.as_inductive().map(|info| info.constructors.clone());
    discriminant(&own.kind) == discriminant(&genuine.kind)
        && own.level_params.len() == levels.len()
        && own.type_at(&levels) == genuine.ty
        && own.value().map(|value| value.instantiate_levels(&own.level_params, &levels)).as_ref() == genuine.value()
        && constructors(own) == constructors(genuine)
}
