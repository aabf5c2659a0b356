//! `Inhabited` and `Nonempty`: the first constructor whose fields can all be filled.

use super::shape::{Group, Shape};
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::default_value_name;

/// `element` is the function that takes a value out of an instance.
pub(super) fn derive(elab: &mut Elab, group: &Group, element: Name) -> Result<()> {
    let element = Syntax::global(element).at(group.quoter.span);
    let mut waiting: Vec<&Shape> = group.types.iter().filter(|shape| shape.is_requested).collect();
    // The instance for one type of the group may be what another one was waiting for.
    while let Some(first) = waiting.first() {
        let mut still = Vec::new();
        for &shape in &waiting {
            if !derive_one(elab, group, shape, &element)? {
                still.push(shape);
            }
        }
        if still.len() == waiting.len() {
            let reason = "`: each constructor has a field for which there is no such instance";
            return Err(fail!["failed to generate `", group.class, "` instance for `", first.name, reason]);
        }
        waiting = still;
    }
    Ok(())
}

/// The values to try, best first. A structure prefers its own default values.
fn candidates(elab: &Elab, group: &Group, shape: &Shape, element: &Syntax) -> Result<Vec<Syntax>> {
    let (quoter, mut values) = (group.quoter, Vec::new());
    if shape.is_structure {
        let owners = elab.ancestors(shape.name);
        let has_default =
            |&field: &Name| owners.iter().any(|owner| elab.env.contains(default_value_name(owner.0, field)));
        let (defaulted, others): (Vec<Name>, Vec<Name>) =
            elab.flat_fields(shape.name).into_iter().partition(has_default);
        if !defaulted.is_empty() {
            let labels: Vec<Syntax> = others.into_iter().map(Syntax::ident).collect();
            let elements = vec![element; labels.len()];
            values.push(quote!(quoter, term, "{ $[$labels:ident := $elements],* }", labels, elements)?);
        }
    }
    for constructor in &shape.constructors {
        values.push(constructor.apply(quoter, |field| (!field.is_fixed).then(|| element.clone()))?);
    }
    Ok(values)
}

fn derive_one(elab: &mut Elab, group: &Group, shape: &Shape, element: &Syntax) -> Result<bool> {
    let values = candidates(elab, group, shape, element)?;
    let declare = |elab: &mut Elab, assumed: &[Syntax], value: &Syntax| {
        let instance = group.instance(shape, assumed, quote!(group.quoter, term, "⟨$value⟩", value)?)?;
        elab.optional(|elab| super::declare(elab, &[instance])).map(|outcome| outcome.is_some())
    };
    for value in &values {
        if declare(elab, &[], value)? {
            return Ok(true);
        }
    }
    for value in values.iter().filter(|_| !group.type_parameters.is_empty()) {
        let mut assumed = group.type_parameters.clone();
        if !elab.sandboxed(|elab| declare(elab, &assumed, value))? {
            continue;
        }
        // Keeps only the assumptions that the value needs.
        for position in (0..assumed.len()).rev() {
            let dropped = assumed.remove(position);
            if !elab.sandboxed(|elab| declare(elab, &assumed, value))? {
                assumed.insert(position, dropped);
            }
        }
        return declare(elab, &assumed, value);
    }
    Ok(false)
}
