//! Binders, `∀` and `fun`, and variables that a header binds automatically.

use super::{HoleOrigin, Postponement};
use crate::prelude::*;
use hygge_expander::quotation::Template;
use hygge_store::{List, Table};

/// For the constant in an `autoParam`, the tactic block that it stands for.
pub const AUTO_TACTICS: Table<Template> = Table::new("automatic tactics");

/// One variable of a binder.
#[derive(Clone)]
pub struct BinderView {
    /// An identifier or `_`.
    pub ident: Syntax,
    pub ty: Option<Syntax>,
    pub info: BinderInfo,
    /// A `binderDefault` or `binderTactic`.
    pub default: Option<Syntax>,
}

pub(super) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.forall"), |elab, syntax, _| {
        let [_, binders, ty, _, body] = syntax.parts();
        pi_type(elab, typed_views(binders.children(), ty)?, body)
    });
    registry.terms.insert(kind!("Term.depArrow"), |elab, syntax, _| {
        let [binder, _, body] = syntax.parts();
        pi_type(elab, binder_views(binder)?, body)
    });
    registry.terms.insert(kind!("Term.arrow"), |elab, syntax, _| {
        let [domain, _, range] = syntax.parts();
        Ok(elab.elab_type(domain)?.arrow(&elab.elab_type(range)?))
    });
    registry.terms.insert(kind!("Term.fun"), function);
}

pub(super) fn is_variable(syntax: &Syntax) -> bool {
    syntax.is_ident() && syntax.id().is_atomic() || syntax.is(kind!("Term.hole"))
}

/// The variables of `(x y : T)` as a term, which is how it is parsed after `fun`.
pub(super) fn ascribed_variables(binder: &Syntax) -> Option<Vec<&Syntax>> {
    let [_, inner] = binder.parts();
    let [function, arguments] = inner.parts();
    let names: Vec<&Syntax> = if inner.is(kind!("Term.app")) {
        [function].into_iter().chain(arguments.children()).collect()
    } else {
        vec![inner]
    };
    (binder.is(kind!("Term.typeAscription")) && names.iter().all(|name| is_variable(name))).then_some(names)
}

pub fn binder_views(binder: &Syntax) -> Result<Vec<BinderView>> {
    let [_, names, ty, last] = binder.parts();
    let view = |ident: &Syntax, ty: Option<&Syntax>, info, default: Option<&Syntax>| {
        if !is_variable(ident) {
            return Err(if ident.is_missing() {
                Error::Abort
            } else {
                fail!["invalid binder name `", ident, "`: it must be atomic"].at(ident)
            });
        }
        Ok(BinderView { ident: ident.clone(), ty: ty.cloned(), info, default: default.cloned() })
    };
    let info = match binder.kind().last_text().unwrap_or_default() {
        "explicitBinder" => BinderInfo::Explicit,
        "implicitBinder" => BinderInfo::Implicit,
        "strictImplicitBinder" => BinderInfo::StrictImplicit,
        "instBinder" => {
            return Ok(vec![view(
                names.first().unwrap_or(&Syntax::leaf(kind!("Term.hole"))),
                Some(ty),
                BinderInfo::Instance,
                None,
            )?]);
        }
        _ => {
            return match ascribed_variables(binder) {
                Some(names) => {
                    names.into_iter().map(|name| view(name, last.first(), BinderInfo::Explicit, None)).collect()
                }
                None => Ok(vec![view(binder, None, BinderInfo::Explicit, None)?]),
            };
        }
    };
    names
        .children()
        .iter()
        .map(|name| view(name, ty.children().last(), info, last.first().filter(|_| info == BinderInfo::Explicit)))
        .collect()
}

/// The variables of `binders`, where a final `: type` gives the type of them all.
fn typed_views(binders: &[Syntax], optional_type: &Syntax) -> Result<Vec<BinderView>> {
    let mut views = Vec::new();
    for binder in binders {
        views.extend(binder_views(binder)?);
        if let (Some(ty), Some(view)) = (optional_type.first(), views.last_mut()) {
            if !is_variable(binder) {
                return Err(fail!["a type after the binders only goes with plain names"].at(ty));
            }
            view.ty = Some(ty.last().clone());
        }
    }
    Ok(views)
}

fn pi_type(elab: &mut Elab, views: Vec<BinderView>, body: &Syntax) -> Result<Expr> {
    elab.scoped(|elab| {
        let locals = views.iter().map(|view| elab.elab_binder(view)).collect::<Result<Vec<_>>>()?;
        let body = elab.elab_type(body)?;
        Ok(elab.pi(&locals, &body))
    })
}

fn function(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [binders, ty, _, body] = syntax.last().parts();
    let views = typed_views(binders.children(), ty)?;
    elab.scoped(|elab| {
        let (mut expected, mut locals) = (expected.cloned(), Vec::new());
        for view in &views {
            let binder = expected.map(|ty| elab.whnf(&ty)).transpose()?.and_then(|ty| ty.as_pi().cloned());
            let ty = match (&binder, &view.ty) {
                (Some(binder), None) => binder.ty.strip_type_gadgets().clone(),
                _ => elab.binder_type(view)?,
            };
            if let Some(binder) = &binder {
                elab.is_def_eq(&ty, &binder.ty)?;
            }
            let local = elab.bind_view(view, ty)?;
            expected = binder.map(|binder| binder.body.instantiate_beta(std::slice::from_ref(&local)));
            locals.push(local);
        }
        let body = elab.under_binder(|elab| elab.elab_as(body, expected.as_ref()))?;
        Ok(elab.lambda(&locals, &body))
    })
}

impl Elab {
    /// The type of a variable, with its default value.
    pub fn binder_type(&mut self, view: &BinderView) -> Result<Expr> {
        let ty = match &view.ty {
            Some(ty) => self.elab_type(ty)?,
            None => self.elab_optional_type(&Syntax::Missing, &view.ident)?,
        };
        let Some(default) = &view.default else { return Ok(ty) };
        if default.is(kind!("Term.binderTactic")) {
            return self.with_auto_tactic(&ty, default.last());
        }
        let value = self.elab_as(default.last(), Some(&ty))?;
        Ok(Expr::constant(name!("optParam"), [self.universe_of(&ty)?]).apply([ty, value]))
    }

    /// `autoParam ty tactics`. The tactics are kept as a quotation, so they stay hygienic.
    pub fn with_auto_tactic(&mut self, ty: &Expr, tactics: &Syntax) -> Result<Expr> {
        let name = self.inaccessible(name!("_auto"));
        let (template, _) = Template::compile(self, tactics)?;
        self.add_abbreviation(
            name,
            Vec::new(),
            Expr::named(name!("Lean.Syntax")),
            Expr::named(name!("Lean.Syntax.missing")),
        )?;
        self.store.insert(&AUTO_TACTICS, name, template);
        Ok(Expr::constant(name!("autoParam"), [self.universe_of(ty)?]).apply([ty, &Expr::named(name)]))
    }

    /// A hole for the tactics of `autoParam _ tactics`, if `ty` is that.
    pub(super) fn auto_argument(&mut self, ty: &Expr) -> Result<Option<Expr>> {
        let template =
            ty.app_of(name!("autoParam")).and_then(|[_, tactics]| self.store.get(&AUTO_TACTICS, tactics.head_name()?));
        let Some(template) = template else { return Ok(None) };
        let tactics = template.instantiate(self.quoter(), &[])?;
        Ok(Some(self.prove_later(ty, &tactics)))
    }

    /// The name that `ident` binds: itself, or an inaccessible one for `_`.
    pub fn binder_name(&mut self, ident: &Syntax, fallback: Name) -> Name {
        let ident = if ident.is(name!("Lean.binderIdent")) { ident.last() } else { ident };
        if ident.is_ident() { ident.id() } else { self.inaccessible(fallback) }
    }

    fn bind_view(&mut self, view: &BinderView, ty: Expr) -> Result<Local> {
        let name =
            self.binder_name(&view.ident, if view.info == BinderInfo::Instance { name!("inst") } else { name!("x") });
        let local = self.new_local(name, view.info, ty)?;
        self.record_binder(&view.ident, &local);
        Ok(local)
    }

    /// Adds one variable to the local context.
    pub fn elab_binder(&mut self, view: &BinderView) -> Result<Local> {
        let ty = self.binder_type(view)?;
        let is_settled = view.info == BinderInfo::Instance
            && self.flag_option(name!("checkBinderAnnotations"))
            && !self.is_unknown(&ty)?
            && ty.find(crate::is_synthetic_sorry).is_none();
        if is_settled && self.class_of(&ty)?.is_none() {
            return Err(fail!["invalid binder annotation: this type is not a class", Piece::Indented(ty)]
                .at(view.ty.as_ref().unwrap_or(&view.ident)));
        }
        self.bind_view(view, ty)
    }

    /// Adds the variables of `binders` to the local context.
    pub fn elab_binders(&mut self, binders: &[Syntax]) -> Result<Vec<Local>> {
        typed_views(binders, &Syntax::Missing)?.iter().map(|view| self.elab_binder(view)).collect()
    }

    /// Elaborates a header, starting again with one more implicit variable for each unbound name.
    /// Those variables stay in the local context, and [`Self::auto_bound`] lists them.
    pub fn with_auto_bound<T>(&mut self, mut header: impl FnMut(&mut Self) -> Result<T>) -> Result<T> {
        let mut bound = List::new();
        loop {
            let (before, lctx) = (self.snapshot(), self.lctx.clone());
            match self.with_context(|cx| cx.auto_bound = Some(bound.clone()), &mut header) {
                Err(Error::AutoBound(name)) => {
                    hygge_limits::tick()?;
                    self.restore(before);
                    self.lctx = lctx;
                    let ty = self.fresh_type();
                    bound.push(self.new_local(name, BinderInfo::Implicit, ty)?);
                }
                outcome => return outcome,
            }
        }
    }

    /// Finishes a header. Returns its automatically bound variables, among them one for each hole
    /// that is left in their types.
    pub fn auto_bound(&mut self) -> Result<Vec<Local>> {
        self.synthesize_pending(Postponement::Forbid)?;
        let mut written: Vec<Local> = self.cx.auto_bound.iter().flat_map(List::iter).cloned().collect();
        written.reverse();
        let mut all = Vec::new();
        for local in written {
            self.holes_to_variables(local.ty(), &mut all)?;
            all.push(local);
        }
        // A variable's type may have come to mention one that was bound after it.
        for _ in 0..all.len() {
            if let Some(early) =
                (0..all.len()).find(|&i| self.instantiate(all[i].ty()).abstract_locals(&all[i + 1..]).has_loose())
            {
                all[early..].rotate_left(1);
            }
        }
        Ok(all)
    }

    /// Fills each hole of `e` with a new implicit variable, which is added to `variables`.
    pub fn holes_to_variables(&mut self, e: &Expr, variables: &mut Vec<Local>) -> Result<()> {
        while let Some(&hole) = self.unassigned_mvars(e).first() {
            let ty = self.goal_type(hole);
            hygge_limits::nested(|| self.holes_to_variables(&ty, variables))?;
            let origin = self.term.holes.iter().find(|note| note.0 == hole).map(|note| note.2.clone());
            let name =
                self.inaccessible(if let Some(HoleOrigin::Argument(name, _)) = origin { name } else { name!("α") });
            let variable = self.new_local(name, BinderInfo::Implicit, ty)?;
            self.assign(hole, variable.expr());
            variables.push(variable);
        }
        Ok(())
    }
}
