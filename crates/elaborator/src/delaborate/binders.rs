//! Printing `fun`, `∀`, `→`, `let`, and the signatures of constants.

use super::{Delaborator, with_level_params};
use crate::prelude::*;
use hygge_kernel::{Binder, LetBinding};
use hygge_syntax::Layout;

impl Delaborator<'_> {
    /// Gives a variable a name that captures nothing in `body`.
    pub(super) fn name_variable(&mut self, local: &Local, body: &Expr) -> Syntax {
        let wanted = if local.name().is_anonymous() { name!("a") } else { local.name().erase_scopes() };
        let captures = |name: Name| {
            let is_shown_so = |e: &Expr| e.as_local().is_some_and(|other| self.names.get(&other.id()) == Some(&name));
            self.names.values().any(|&used| used == name) && body.find_where(Expr::has_free, is_shown_so).is_some()
        };
        let numbered = (1..).map(|number| wanted.append_after(&format!("_{number}")));
        let unused = |name: &Name| self.names.values().all(|used| used != name);
        let name = if self.siblings.contains(&wanted) || captures(wanted) {
            numbered.into_iter().find(unused).unwrap_or(wanted)
        } else {
            wanted
        };
        self.names.insert(local.id(), name);
        self.siblings.push(name);
        Syntax::ident(name)
    }

    /// Opens a run of binders that can share their brackets: the variables, their names, and the rest.
    fn open_group(
        &mut self,
        first: &Binder,
        next: impl Fn(&Expr) -> Option<&Binder>,
    ) -> (Vec<Local>, Vec<Syntax>, Expr) {
        let (mut locals, mut names, mut binder) = (Vec::new(), Vec::new(), first.clone());
        loop {
            let local = Local::new(binder.name, binder.info, binder.ty.clone());
            names.push(self.name_variable(&local, &binder.body));
            let body = binder.body.instantiate1(&local);
            locals.push(local);
            match next(&body).filter(|b| b.info == first.info && b.ty == first.ty && b.info != BinderInfo::Instance) {
                Some(same) => binder = same.clone(),
                None => return (locals, names, body),
            }
        }
    }

    pub(super) fn forget(&mut self, locals: &[Local]) {
        self.siblings.clear();
        for local in locals {
            self.names.remove(&local.id());
        }
    }

    fn bracket(&mut self, names: Vec<Syntax>, binder: &Binder, ty: Syntax, is_named: bool) -> Result<Syntax> {
        let quoter = self.elab.quoter();
        Ok(match binder.info {
            BinderInfo::Explicit => quote!(quoter, bracketedBinder, "($names* : $ty)", names, ty),
            BinderInfo::Implicit => quote!(quoter, bracketedBinder, "{$names* : $ty}", names, ty),
            BinderInfo::StrictImplicit => quote!(quoter, bracketedBinder, "⦃$names* : $ty⦄", names, ty),
            BinderInfo::Instance => {
                quote!(quoter, bracketedBinder, "[$[$name :]? $ty]", name = names.first().filter(|_| is_named), ty)
            }
        }?)
    }

    pub(super) fn function(&mut self, e: &Expr) -> Result<Syntax> {
        let (quoter, Some(binder)) = (self.elab.quoter(), e.as_lambda()) else { return Err(Error::Abort) };
        let ty = (self.options.binder_types || binder.info == BinderInfo::Instance).then(|| self.term(&binder.ty));
        let (locals, names, rest) = self.open_group(binder, Expr::as_lambda);
        let mut binders = match (ty, binder.info) {
            (Some(ty), _) => {
                vec![self.bracket(names, binder, ty, binder.body.uses_bound(0) && !binder.name.has_scopes())?]
            }
            (None, BinderInfo::Explicit) => names,
            (None, BinderInfo::Implicit) => vec![quote!(quoter, bracketedBinder, "{$names*}", names)?],
            (None, _) => vec![quote!(quoter, bracketedBinder, "⦃$names*⦄", names)?],
        };
        let mut body = self.term(&rest);
        self.forget(&locals);
        if body.is(kind!("Term.fun")) {
            let [more, _, _, inner] = body.last().parts();
            binders.extend_from_slice(more.children());
            body = inner.clone();
        }
        Ok(quote!(quoter, term, "fun $binders* => $body", binders, body)?)
    }

    pub(super) fn function_type(&mut self, e: &Expr) -> Result<Syntax> {
        let (quoter, Some(binder)) = (self.elab.quoter(), e.as_pi()) else { return Err(Error::Abort) };
        let is_arrow = |binder: &Binder| binder.info == BinderInfo::Explicit && !binder.body.uses_bound(0);
        let is_statement = self.elab.is_proposition(e).unwrap_or(false);
        let (domain, is_named) = (self.term(&binder.ty), binder.body.uses_bound(0) || !binder.name.has_scopes());
        // A statement about all values of a data type reads as `∀`, even if it ignores the value.
        if is_arrow(binder) && (!is_statement || self.elab.is_proposition(&binder.ty).unwrap_or(true)) {
            let range = self.term(&binder.body.instantiate1(Expr::prop()));
            return Ok(quote!(quoter, term, "$domain → $range", domain, range)?);
        }
        let (locals, names, rest) = self.open_group(binder, |body| body.as_pi().filter(|next| !is_arrow(next)));
        let group = self.bracket(names, binder, domain, is_named)?;
        let body = self.term(&rest);
        self.forget(&locals);
        let [_, more, _, _, inner] = body.parts();
        Ok(match () {
            () if !is_statement => quote!(quoter, term, "$group:bracketedBinder → $body", group, body = &body),
            () if body.is(kind!("Term.forall")) => {
                quote!(quoter, term, "∀ $group $more*, $inner", group, more = more.children(), inner)
            }
            () => quote!(quoter, term, "∀ $group, $body", group, body = &body),
        }?)
    }

    pub(super) fn local_definition(&mut self, binding: &LetBinding) -> Result<Syntax> {
        let (quoter, value) = (self.elab.quoter(), self.term(&binding.value));
        let ty = (self.options.all || self.elab.flag_option(name!("pp.letVarTypes"))).then(|| self.term(&binding.ty));
        let local = Local::with_value(binding.name, binding.ty.clone(), binding.value.clone());
        let x = self.name_variable(&local, &binding.body);
        let body = self.term(&binding.body.instantiate1(&local));
        self.forget(&[local]);
        Ok(match binding.is_have {
            true => quote!(quoter, term, "have $x:ident $[: $ty]? := $value; $body", x, ty, value, body),
            false => quote!(quoter, term, "let $x:ident $[: $ty]? := $value; $body", x, ty, value, body),
        }?)
    }

    /// The binders that `#check` shows before the colon, and the type after it.
    fn signature(&mut self, ty: &Expr) -> Result<(Vec<Syntax>, Syntax)> {
        let (mut groups, mut rest) = (Vec::new(), ty.clone());
        let is_named = |b: &Binder| b.info != BinderInfo::Explicit || !b.name.has_scopes() || b.body.uses_bound(0);
        while let Some(binder) = rest.as_pi().filter(|binder| is_named(binder)).cloned() {
            let ty = self.term(binder.ty.app_of(name!("optParam")).map_or(&binder.ty, |[ty, _]| ty));
            let default = binder.ty.app_of(name!("optParam")).map(|[_, value]| self.term(value));
            let (locals, mut names, body) = self.open_group(&binder, |body| body.as_pi().filter(|next| is_named(next)));
            for (local, shown) in locals.iter().zip(&mut names).filter(|(local, _)| local.name().has_scopes()) {
                *shown = Syntax::ident(shown.id().append_after("✝"));
                self.names.insert(local.id(), shown.id());
            }
            groups.push(match default {
                Some(value) => {
                    quote!(self.elab.quoter(), bracketedBinder, "($names* : $ty := $value)", names, ty, value)?
                }
                None => self.bracket(names, &binder, ty, !binder.name.has_scopes())?,
            });
            rest = body;
        }
        Ok((groups, self.term(&rest)))
    }
}

impl Elab {
    /// `name.{u} (x : α) : β`.
    pub fn signature_layout(&mut self, name: Name) -> Layout {
        let Some(constant) = self.env.get(name) else { return Layout::text(name.to_string()) };
        let (groups, result) =
            self.delaborator().signature(&constant.ty).unwrap_or_else(|_| (Vec::new(), super::omission()));
        let is_ambiguous = self.resolve_exactly(crate::resolve::user_name(name)).iter().any(|&other| other != name);
        let mut parts =
            vec![Layout::text(if is_ambiguous { "_root_." } else { "" }), Layout::text(with_level_params(&constant))];
        parts.extend(groups.iter().flat_map(|group| [Layout::Line, self.syntax_layout(group)]));
        parts.extend([Layout::text(" :"), Layout::Line, self.syntax_layout(&result)]);
        Layout::Concat(parts).nest(2).fill()
    }
}
