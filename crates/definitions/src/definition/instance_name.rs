//! Names for anonymous instances, such as `instAddNat`.

use hygge_elaborator::prelude::*;

/// The names of the type formers in `ty`, in order and without their hidden arguments.
fn collect(elab: &Elab, ty: &Expr, seen: &mut Vec<Name>, text: &mut String) {
    match ty.head().kind() {
        ExprKind::Const(name, _) => {
            if !seen.contains(name) {
                seen.push(*name);
                let mut chars = name.last_text().unwrap_or_default().chars();
                text.extend(chars.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(chars));
            }
            let Some(constant) = elab.env.get(*name) else { return };
            for (binder, argument) in constant.ty.pi_binders().zip(ty.args()) {
                if binder.info == BinderInfo::Explicit && binder.ty.strip_type_gadgets().pi_body().as_sort().is_some() {
                    hygge_limits::with_stack(|| collect(elab, &argument, seen, text));
                }
            }
        }
        ExprKind::Pi(_) => {
            text.push_str("Forall");
            collect(elab, ty.pi_body(), seen, text);
        }
        ExprKind::Sort(level) if level.is_zero() => text.push_str("Prop"),
        ExprKind::Sort(level) => text.push_str(if level.is_never_zero() { "Type" } else { "Sort" }),
        _ => {}
    }
}

/// An unused name for an instance of type `ty`, relative to the current namespace.
pub(super) fn generate(elab: &Elab, ty: &Expr) -> Name {
    let namespace = elab.scope().namespace;
    let (mut seen, mut text, mut premises) = (namespace.ancestors().collect(), String::from("inst"), String::new());
    collect(elab, ty.pi_body(), &mut seen, &mut text);
    for binder in ty.pi_binders().filter(|binder| binder.info == BinderInfo::Instance) {
        collect(elab, binder.ty.pi_body(), &mut seen, &mut premises);
    }
    let stem = if premises.is_empty() { text } else { format!("{text}Of{premises}") };
    let numbered = (1..).map(|number| format!("{stem}_{number}"));
    let mut candidates = std::iter::once(stem.clone()).chain(numbered).map(|text| Name::simple(&text));
    candidates.find(|&short| elab.declared(namespace.append(short)).is_none()).unwrap_or_default()
}
