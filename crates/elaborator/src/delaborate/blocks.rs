//! Printing a chain of `>>=` as a `do` block.

use super::Delaborator;
use crate::prelude::*;
use hygge_kernel::Binder;

/// The action and the function of `action >>= fun …`.
pub(super) fn as_bind(e: &Expr) -> Option<(&Expr, &Binder)> {
    let [_, _, _, _, action, function] = e.app_of(name!("Bind.bind"))?;
    Some((action, function.as_lambda()?))
}

impl Delaborator<'_> {
    pub(super) fn block(&mut self, e: &Expr) -> Result<Syntax> {
        let (quoter, mut statements, mut locals, mut rest) = (self.elab.quoter(), Vec::new(), Vec::new(), e.clone());
        while self.steps_left > 0 {
            let (statement, local, body) = if let Some((action, binder)) = as_bind(&rest) {
                let (action, local) = (self.term(action), Local::new(binder.name, binder.info, binder.ty.clone()));
                let statement = if binder.body.uses_bound(0) {
                    quote!(
                        quoter,
                        doElem,
                        "let $x:ident ← $action:term",
                        x = self.name_variable(&local, &binder.body),
                        action
                    )
                } else if binder.ty.is_const(name!("Unit")) || binder.ty.is_const(name!("PUnit")) {
                    quote!(quoter, doElem, "$action:term", action)
                } else {
                    quote!(quoter, doElem, "let _ ← $action:term", action)
                };
                (statement?, local, &binder.body)
            } else if let ExprKind::Let(binding) = rest.kind() {
                let (ty, value) = (self.term(&binding.ty), self.term(&binding.value));
                let local = Local::with_value(binding.name, binding.ty.clone(), binding.value.clone());
                let x = self.name_variable(&local, &binding.body);
                let statement = match binding.is_have {
                    true => quote!(quoter, doElem, "have $x:ident : $ty := $value", x, ty, value),
                    false => quote!(quoter, doElem, "let $x:ident : $ty := $value", x, ty, value),
                };
                (statement?, local, &binding.body)
            } else {
                break;
            };
            statements.push(statement);
            rest = body.instantiate1(&local);
            locals.push(local);
            self.steps_left = self.steps_left.saturating_sub(1);
        }
        statements.push(quote!(quoter, doElem, "$last:term", last = self.term(&rest))?);
        self.forget(&locals);
        Ok(quote!(quoter, term, "do $[$statements:doElem]*", statements)?)
    }
}
