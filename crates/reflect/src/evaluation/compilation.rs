//! What a declaration says about its code: `noncomputable`, `unsafe` terms, and the compiler's attributes.

use super::{failure, primitives};
use hygge_elaborator::Attribute;
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind, Declaration};
use hygge_vm::tables::{IMPLEMENTED_BY, INLINING, Inlining, NONCOMPUTABLE};

pub(super) fn register(registry: &mut Registry) {
    registry.after_definitions.push(check_computable);
    registry.terms.insert(kind!("Term.unsafe"), unsafe_term);
    let attributes = &mut registry.attributes;
    attributes.insert(name!("inline"), |elab, _, name| inlining(elab, name, Inlining::Always));
    attributes.insert(name!("noinline"), |elab, _, name| inlining(elab, name, Inlining::Never));
    attributes.insert(name!("macro_inline"), |elab, _, name| inlining(elab, name, Inlining::Lazily));
    attributes.insert(name!("implemented_by"), implemented_by);
    attributes.insert(name!("csimp"), replace_by_theorem);
    // There is no foreign code to link, so the definition itself runs.
    attributes.insert(name!("extern"), |_, _, _| Ok(()));
    attributes.insert(name!("never_extract"), |_, _, _| Ok(()));
}

fn check_computable(elab: &mut Elab, group: &[Name], is_declared_noncomputable: bool) -> Result<()> {
    let has_code =
        |name: &Name| elab.env.get(*name).is_some_and(|constant| !matches!(constant.kind, ConstantKind::Theorem(_)));
    let group: Vec<Name> = group.iter().copied().filter(has_code).collect();
    let problem = if is_declared_noncomputable {
        None
    } else {
        // Other failures of the compiler show when the definition is run.
        let missing = group.iter().find_map(|&name| match hygge_vm::check_computable(elab, primitives(), name) {
            Err(error @ hygge_vm::Error::NoCode(_)) => Some(error),
            _ => None,
        });
        let Some(missing) = missing else { return Ok(()) };
        Some(failure(elab, missing))
    };
    let is_evaluated = group.iter().any(|name| {
        name.ancestors().any(|part| part.last_text().is_some_and(|text| text.starts_with(super::commands::SCRATCH)))
    });
    let is_allowed = elab.scope().is_noncomputable && !is_evaluated || elab.has_errors();
    group.iter().for_each(|&name| elab.store.insert(&NONCOMPUTABLE, name, ()));
    problem.filter(|_| !is_allowed).map_or(Ok(()), Err)
}

fn inlining(elab: &mut Elab, name: Name, inlining: Inlining) -> Result<()> {
    elab.store.insert(&INLINING, name, inlining);
    Ok(())
}

fn implemented_by(elab: &mut Elab, attribute: &Attribute, name: Name) -> Result<()> {
    let written = attribute.syntax.last().first().filter(|written| written.is_ident());
    let replacement =
        elab.resolve_constant(written.ok_or_else(|| fail!["`implemented_by` needs the name of a definition"])?)?;
    replace(elab, name, replacement)
}

fn replace_by_theorem(elab: &mut Elab, _: &Attribute, theorem: Name) -> Result<()> {
    let statement = elab.constant(theorem)?.ty.clone();
    let sides = statement.app_of(name!("Eq")).and_then(|[_, left, right]| left.as_const().zip(right.as_const()));
    let (left, right) =
        sides.ok_or_else(|| fail!["invalid `csimp` theorem: its statement must have the form `@f = @g`"])?;
    replace(elab, left.0, right.0)
}

fn replace(elab: &mut Elab, name: Name, replacement: Name) -> Result<()> {
    let (original, other) = (elab.constant(name)?, elab.constant(replacement)?);
    if name == replacement {
        return Err(fail!["invalid `implemented_by`: `", name, "` cannot be implemented by itself"]);
    }
    let levels = Level::params(&original.level_params);
    if other.level_params.len() != levels.len() || !elab.is_def_eq(&original.ty, &other.type_at(&levels))? {
        return Err(fail![
            "invalid `implemented_by`: `",
            replacement,
            "` has type",
            Piece::indented(&other.ty),
            "\nbut `",
            name,
            "` has type",
            Piece::indented(&original.ty)
        ]);
    }
    elab.store.insert(&IMPLEMENTED_BY, name, replacement);
    Ok(())
}

/// `unsafe e` is an opaque constant to the kernel, which is implemented by `e`.
fn unsafe_term(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let term = elab.elab_completely(syntax.last(), expected)?;
    if !elab.mentions_unsafe(&term) {
        return Ok(term);
    }
    let ty = elab.infer(&term)?;
    elab.require_no_holes(&[term.clone(), ty.clone()])?;
    let witness = elab
        .inhabitant(&ty)?
        .ok_or_else(|| fail!["failed to synthesize an `Inhabited` or `Nonempty` instance for", Piece::indented(&ty)])?;
    let parts = [ty, term, witness];
    elab.generalize_levels(&parts);
    let parts = parts.map(|part| elab.instantiate(&part));
    let context: Vec<Local> = elab.lctx.oldest_first().into_iter().map(|entry| entry.local).collect();
    let used = elab.used_variables(&context, &parts);
    let closed = [elab.pi(&used, &parts[0]), elab.lambda(&used, &parts[1]), elab.lambda(&used, &parts[2])];
    let closed = closed.map(|part| elab.instantiate(&part));
    let level_params = elab.level_params(&[], &closed)?;
    let [ty, value, witness] = closed;
    let owner = elab.cx.declaration.unwrap_or_default();
    let (safe, implementation) = (elab.auxiliary_name(owner, "unsafe"), elab.auxiliary_name(owner, "unsafe_impl"));
    elab.add_abbreviation(implementation, level_params.clone(), ty.clone(), value)?;
    let constant = Constant::new(safe, level_params, ty, ConstantKind::Opaque(witness));
    let call = constant.expr().apply(used.iter().filter(|local| local.value().is_none()));
    elab.add_declaration(Declaration::Constant(constant))?;
    elab.store.insert(&IMPLEMENTED_BY, safe, implementation);
    Ok(call)
}
