//! What a structure gets once its type is declared: projections, conversions to parents, defaults.

use super::structure::{Draft, bind_fields};
use crate::term::telescope;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::default_value_name;
use hygge_kernel::{Constant, ConstantKind, Declaration, UnfoldHint};
use hygge_meta::tables::{Field, PROJECTIONS, Projection, Reducibility, STRUCTURES, Structure};
use hygge_store::Visibility;

/// Turns a term over the structure's parameters into a closed function of them.
type Close<'a> = &'a dyn Fn(&mut Elab, &Expr) -> Expr;

const PARENT_INSTANCE_PRIORITY: u32 = 1000;

pub(super) fn declare(elab: &mut Elab, name: Name, draft: &Draft, close: Close) -> Result<()> {
    let (inductive, is_class) = (elab.constant(name)?, elab.is_class(name));
    let constructor =
        elab.constant(inductive.as_inductive().and_then(|info| info.sole_constructor()).ok_or(Error::Abort)?)?;
    let (params, _) = telescope(&inductive.ty);
    let this = Local::new(
        name!("self"),
        if is_class { BinderInfo::Instance } else { BinderInfo::Explicit },
        inductive.expr().apply(&params),
    );
    let define = |elab: &mut Elab, function: Name, ty: &Expr, value: &Expr| {
        let binders = [&params[..], std::slice::from_ref(&this)].concat();
        let (ty, value) =
            (with_inferable_implicit(&ty.pi_over(&binders), params.len(), is_class), value.lambda_over(&binders));
        let constant = Constant::new(
            function,
            inductive.level_params.clone(),
            ty,
            ConstantKind::Definition(value, UnfoldHint::Abbreviation),
        );
        elab.add_declaration(Declaration::Constant(Constant { is_unsafe: inductive.is_unsafe, ..constant }))
    };
    let (mut rest, mut fields, mut values) = (elab.apply_type(&constructor.ty, &params)?, Vec::new(), Vec::new());
    for (index, field) in draft.fields.iter().enumerate() {
        let binder = rest.as_pi().cloned().ok_or(Error::Abort)?;
        let projection = elab.claim_name(name.append(field.local.name()), &field.modifiers)?;
        if elab.is_proposition(this.ty())? && !elab.is_proposition(&binder.ty)? {
            return Err(fail![
                "failed to generate projection `",
                projection,
                "`: the structure is a proposition, but this field is no proof"
            ]);
        }
        define(elab, projection, binder.ty.strip_type_gadgets(), &this.expr().proj(name, index))?;
        elab.store.insert(
            &PROJECTIONS,
            projection,
            Projection { structure: name, param_count: params.len(), index, of_class: is_class },
        );
        if !is_class || field.subobject.is_some() {
            elab.set_reducibility(projection, Visibility::Global, Reducibility::Reducible);
        }
        values.push(Expr::constant(projection, Level::params(&inductive.level_params)).apply(&params).app(&this));
        rest = binder.body.instantiate1(&values[index]);
        fields.push(Field { name: field.local.name(), projection, subobject: field.subobject });
    }
    let locals: Vec<Local> = draft.fields.iter().map(|field| field.local.clone()).collect();
    let mut parents = Vec::new();
    for parent in &draft.parents {
        let conversion = fields
            .iter()
            .find(|field| field.name == parent.label)
            .map_or(name.append(parent.label), |field| field.projection);
        if let Some(copy) = parent.copy.as_ref().filter(|_| !elab.env.contains(conversion)) {
            let function = bind_fields(elab, &locals, copy, Expr::lambda);
            let value = close(elab, &function).beta(&params).beta(&values);
            let ty = elab.infer(&value)?;
            define(elab, conversion, &ty, &value)?;
            elab.set_reducibility(conversion, Visibility::Global, Reducibility::Reducible);
        }
        if is_class && elab.is_class(parent.structure) {
            elab.add_instance(conversion, PARENT_INSTANCE_PRIORITY, Visibility::Global)?;
        }
        parents.push((parent.structure, conversion));
    }
    elab.store.insert(&STRUCTURES, name, Structure { fields: fields.clone(), parents });
    for (field, written) in fields.iter().zip(&draft.fields) {
        elab.apply_attributes(&written.modifiers.attributes, field.projection)?;
    }
    draft.defaults.iter().try_for_each(|(field, value)| declare_default(elab, &inductive, draft, field, value, close))
}

/// Makes the first `count` binders implicit where the rest of the type reveals them.
fn with_inferable_implicit(ty: &Expr, count: usize, is_class: bool) -> Expr {
    let Some(binder) = ty.as_pi().filter(|_| count > 0) else { return ty.clone() };
    let body = with_inferable_implicit(&binder.body, count - 1, is_class);
    let depth = body.pi_binders().count() as u32;
    let in_argument = body
        .pi_binders()
        .zip(0..)
        .any(|(later, index)| later.info == BinderInfo::Explicit && later.ty.uses_bound(index));
    let is_output = binder.ty.app_of::<1>(name!("outParam")).is_some();
    let info = match binder.info {
        BinderInfo::Instance if is_class => BinderInfo::Implicit,
        BinderInfo::Explicit if in_argument || is_output || body.pi_body().uses_bound(depth) => BinderInfo::Implicit,
        unchanged => unchanged,
    };
    Expr::pi(binder.name, info, binder.ty.strip_type_gadgets().clone(), body)
}

fn declare_default(
    elab: &mut Elab,
    inductive: &Constant,
    draft: &Draft,
    field: &Local,
    value: &Expr,
    close: Close,
) -> Result<()> {
    elab.require_no_holes(std::slice::from_ref(value))?;
    let hinted = elab.with_type_hint(value, field.ty().strip_type_gadgets())?;
    let hinted = draft.without_ancestors(&elab.instantiate(&hinted));
    // An inherited field is a parameter of its own if possible, so it can be given without its parent.
    let used = elab.used_variables(&draft.in_scope, std::slice::from_ref(&hinted));
    let by_name = used.iter().rev().fold(hinted.clone(), |body, local| {
        Expr::lambda(
            local.name(),
            BinderInfo::Explicit,
            elab.instantiate(local.ty()),
            body.abstract_locals(std::slice::from_ref(local)),
        )
    });
    let function = if elab.is_type_correct(&by_name)? {
        by_name
    } else {
        let own: Vec<Local> = draft.fields.iter().map(|field| field.local.clone()).collect();
        let needed = elab.used_variables(&own, &[super::structure::unfold_inherited(&hinted)]);
        bind_fields(elab, &needed, &hinted, |name, _, ty, body| Expr::lambda(name, BinderInfo::Explicit, ty, body))
    };
    let closed = close(elab, &function);
    let (params, _) = telescope(&crate::hide_parameters(&inductive.ty, usize::MAX));
    let function = closed.beta(&params).lambda_over(&params);
    elab.generalize_levels(std::slice::from_ref(&function));
    let function = elab.instantiate(&function);
    let (ty, level_params) = (elab.infer(&function)?, elab.level_params(&[], std::slice::from_ref(&function))?);
    elab.add_abbreviation(default_value_name(inductive.name, field.name()), level_params, ty, function)
}
