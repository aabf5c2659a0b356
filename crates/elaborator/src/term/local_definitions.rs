//! `let` and `have`, once their patterns and equations have been expanded away.

use super::Postponement;
use crate::prelude::*;
use hygge_kernel::LetBinding;

fn forms() -> [Name; 6] {
    [
        kind!("Term.let"),
        kind!("Term.have"),
        kind!("Term.let_fun"),
        kind!("Term.let_delayed"),
        kind!("Term.letI"),
        kind!("Term.haveI"),
    ]
}

pub(super) fn register(registry: &mut Registry) {
    for kind in forms() {
        registry.terms.insert(kind, local_definition);
        registry.macros.insert(kind, super::sugar::local_definition);
    }
}

impl Elab {
    /// The name in a `letId`. Without one it is `this`, in the macro scopes of the place.
    pub fn let_name(&mut self, id: &Syntax) -> Name {
        match id.last() {
            info if info.is(name!("hygieneInfo")) => name!("this").with_scopes_of(info.last().id()),
            ident => self.binder_name(ident, name!("x")),
        }
    }
}

fn local_definition(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [.., declaration, _, body] = syntax.children() else { return Err(Error::Abort) };
    let [id, binders, ty, _, value] = declaration.last().parts();
    let form = syntax.kind().last_text().unwrap_or_default();
    let (is_delayed, is_have) = (form == "let_delayed", matches!(form, "have" | "haveI" | "let_fun"));
    let (parameters, inside, result) = elab.scoped(|elab| {
        let parameters = elab.elab_binders(binders.children())?;
        let result = elab.with_synthesis(Postponement::InstancesOnly, |elab| elab.elab_optional_type(ty, id.last()))?;
        Ok::<_, Error>((parameters, elab.lctx.clone(), result))
    })?;
    let elab_value = |elab: &mut Elab| {
        elab.in_context(inside.clone(), |elab| {
            elab.elab_as(value, Some(&result)).map(|value| elab.lambda(&parameters, &value))
        })
    };
    let early = (!is_delayed).then(|| elab_value(elab)).transpose()?;
    let (name, ty) = (elab.let_name(id), elab.pi(&parameters, &result));
    let value = early.unwrap_or_else(|| elab.fresh_term(ty.clone()));
    let local = if is_have {
        Local::new(name, BinderInfo::Explicit, ty.clone())
    } else {
        Local::with_value(name, ty.clone(), value.clone())
    };
    let body = elab.scoped(|elab| {
        elab.declare(&local)?;
        elab.record_binder(id.last(), &local);
        // In a run of definitions only the last has to fit its body to the type.
        let elaborate = if forms().contains(&body.kind()) { Elab::elab } else { Elab::elab_as };
        let body = elab.under_binder(|elab| elaborate(elab, body, expected))?;
        Ok::<_, Error>(elab.abstract_over(std::slice::from_ref(&local), &body))
    })?;
    if is_delayed {
        let late = elab_value(elab)?;
        if !elab.is_def_eq(&value, &late)? {
            return Err(fail!["the body of `let_delayed` requires another value than", Piece::Indented(late)]);
        }
    }
    Ok(if form.ends_with('I') {
        body.instantiate1(value)
    } else {
        Expr::let_in(LetBinding { name, ty, value, body, is_have })
    })
}
