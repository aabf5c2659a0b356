//! `deriving`: instances that are written from the shape of a type.
//!
//! Each class is derived by writing ordinary definitions and elaborating them, so a derived instance
//! is checked, compiled and unfolded like one written by hand.

mod comparison;
mod functions;
mod inhabited;
mod printing;
mod shape;

use hygge_elaborator::options::OptionValue;
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::user_name;
use hygge_store::Visibility;
use shape::Group;

pub(crate) fn register(registry: &mut Registry) {
    registry.commands.insert(kind!("Command.deriving"), |elab, command| {
        let [_, _, classes, _, types] = command.parts();
        let types = types.elements().map(|ident| elab.resolve_constant(ident)).collect::<Result<Vec<_>>>()?;
        derive_clauses(elab, &types.into_iter().map(|ty| (ty, classes)).collect::<Vec<_>>())
    });
}

/// Derives for each type the classes of its clause, a list of `derivingClass`es.
pub(crate) fn derive_clauses(elab: &mut Elab, clauses: &[(Name, &Syntax)]) -> Result<()> {
    // Types that ask for the same class are served together, since they may be mutual.
    let mut requests: Vec<(Name, &Syntax, Vec<Name>)> = Vec::new();
    for &(ty, classes) in clauses {
        for written in classes.elements().map(Syntax::last).filter(|written| !written.is_missing()) {
            let class = elab.resolve_constant(written)?;
            match requests.iter_mut().find(|request| request.0 == class) {
                Some(request) => request.2.push(ty),
                None => requests.push((class, written, vec![ty])),
            }
        }
    }
    for (class, written, types) in requests {
        match elab.at(written, |elab| elab.attempt(|elab| derive_for(elab, class, types))) {
            Err(error) if error.is_recoverable() => elab.report(error),
            outcome => outcome?,
        }
    }
    Ok(())
}

/// Adds an instance of `class` for the type `ty`, and for those that are mutual with it.
pub fn derive(elab: &mut Elab, class: Name, ty: Name) -> Result<()> {
    let types = elab.constant(ty)?.as_inductive().map_or_else(|| vec![ty], |info| info.all.clone());
    elab.attempt(|elab| derive_for(elab, class, types))
}

fn derive_for(elab: &mut Elab, class: Name, mut types: Vec<Name>) -> Result<()> {
    while let Some(&first) = types.first() {
        if elab.constant(first)?.as_inductive().is_none() {
            derive_by_unfolding(elab, class, types.remove(0))?;
            continue;
        }
        let mut group = Group::new(elab, class, first)?;
        group.types.iter_mut().for_each(|shape| shape.is_requested = types.contains(&shape.name));
        types.retain(|ty| group.types.iter().all(|shape| shape.name != *ty));
        elab.in_own_scope(|elab| {
            // Catch-all alternatives are written without asking whether any case is left for them.
            elab.modify_scope(|scope| scope.options.insert(name!("match.ignoreUnusedAlts"), OptionValue::Flag(true)));
            derive_for_group(elab, &group)
        })?;
    }
    Ok(())
}

fn derive_for_group(elab: &mut Elab, group: &Group) -> Result<()> {
    let method = match group.class.to_string().as_str() {
        "Inhabited" => return inhabited::derive(elab, group, name!("Inhabited.default")),
        "Nonempty" => return inhabited::derive(elab, group, name!("Classical.ofNonempty")),
        "Repr" => &printing::REPR,
        "Hashable" => &printing::HASH,
        "BEq" => &comparison::BEQ,
        "Ord" => &comparison::COMPARE,
        "DecidableEq" => &comparison::DECIDE_EQUALITY,
        class @ ("ReflBEq" | "LawfulBEq" | "SizeOf" | "TypeName" | "Lean.ToExpr" | "Lean.ToJson" | "Lean.FromJson") => {
            return Err(fail!["not supported: `deriving ", class.to_owned(), "`"]);
        }
        _ => {
            let known = "`\nHint: these can be derived: Repr, BEq, DecidableEq, Inhabited, Nonempty, Ord, Hashable";
            return Err(fail!["No deriving handlers have been implemented for class `", group.class, known]);
        }
    };
    functions::derive(elab, group, method)
}

/// Elaborates declarations that may refer to each other, and stops at their first error.
fn declare(elab: &mut Elab, commands: &[Syntax]) -> Result<()> {
    elab.without_recovery(|elab| crate::declare(elab, commands))
}

/// An unused name such as `instReprTree`, relative to the current namespace.
fn instance_name(elab: &Elab, class: Name, ty: Name) -> Name {
    let [class, ty] = [class, ty].map(|name| user_name(name).erase_scopes().last_text().unwrap_or_default());
    let (stem, namespace) = (format!("inst{class}{ty}"), elab.scope().namespace);
    let numbered = (1..).map(|number| format!("{stem}_{number}"));
    let mut candidates = std::iter::once(stem.clone()).chain(numbered).map(|text| Name::simple(&text));
    candidates.find(|&short| elab.declared(namespace.append(short)).is_none()).unwrap_or_default()
}

/// A definition takes the instance of its value, assuming the class of its parameters if it has to.
fn derive_by_unfolding(elab: &mut Elab, class: Name, definition: Name) -> Result<()> {
    let constant = elab.constant(definition)?;
    let value =
        constant.value().ok_or_else(|| fail!["`", definition, "` is neither an inductive type nor a definition"])?;
    let (ty, instance) = elab.scoped(|elab| {
        let (parameters, body) = elab.open_lambda(value, usize::MAX)?;
        let (wanted, unfolded) =
            (elab.call(class, &[&constant.expr().apply(&parameters)])?, elab.call(class, &[&body])?);
        let (mut binders, mut found) = (parameters.clone(), elab.synthesize(&unfolded)?);
        if found.is_none() {
            for parameter in &parameters {
                if let Some(assumption) = elab.optional(|elab| Ok(elab.call(class, &[&parameter.expr()])?))? {
                    binders.push(elab.new_local(name!("inst"), BinderInfo::Instance, assumption)?);
                }
            }
            found = elab.synthesize(&unfolded)?;
        }
        let found =
            found.ok_or_else(|| fail!["failed to synthesize instance of type class", Piece::Indented(unfolded)])?;
        Ok::<_, Error>((elab.pi(&binders, &wanted), elab.lambda(&binders, &found)))
    })?;
    let name = elab.scope().namespace.append(instance_name(elab, class, definition));
    let (ty, instance) = (crate::hide_parameters(&elab.instantiate(&ty), usize::MAX), elab.instantiate(&instance));
    elab.add_abbreviation(name, constant.level_params.clone(), ty, instance)?;
    Ok(elab.add_instance(name, 1000, Visibility::Global)?)
}
