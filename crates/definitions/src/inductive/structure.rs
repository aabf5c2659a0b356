//! The parents and fields of a `structure` or `class`.
//!
//! A parent that shares no field with those before it is held whole, as one field. Any other is
//! copied field by field. Either way its fields are in scope for those that follow.

use super::View;
use hygge_elaborator::Modifiers;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::{BinderView, Postponement};
use hygge_limits::{nested, with_stack};
use hygge_meta::tables::STRUCTURES;

/// An argument of the constructor.
pub(super) struct Field {
    pub local: Local,
    pub subobject: Option<Name>,
    pub modifiers: Modifiers,
}

pub(super) struct Parent {
    pub structure: Name,
    /// The name of the conversion, without the namespace.
    pub label: Name,
    /// For a copied parent: a value of it, in terms of the fields.
    pub copy: Option<Expr>,
}

#[derive(Default)]
pub(super) struct Draft {
    pub fields: Vec<Field>,
    pub parents: Vec<Parent>,
    /// Every field by name, inherited ones too. Those of a parent held whole have a value.
    pub in_scope: Vec<Local>,
    /// Those in scope that stand for an ancestor and are no field here.
    ancestors: Vec<Local>,
    /// A field and its default value.
    pub defaults: Vec<(Local, Expr)>,
}

impl Draft {
    pub fn default_values(&self) -> impl Iterator<Item = Expr> {
        self.defaults.iter().map(|(_, value)| value.clone())
    }

    /// `e` in terms of fields alone, since a structure instance has a value only for those.
    pub fn without_ancestors(&self, e: &Expr) -> Expr {
        e.replace(|e, _| match e.as_local() {
            Some(local) => local.value().filter(|_| self.ancestors.contains(&local)).map(|v| self.without_ancestors(v)),
            None => (!e.has_free()).then(|| e.clone()),
        })
    }

    fn find(&self, label: Name) -> Option<&Local> {
        self.in_scope.iter().find(|local| local.name() == label)
    }

    fn bring_into_scope(&mut self, elab: &mut Elab, local: Local) -> Result<()> {
        elab.declare(&local)?;
        self.in_scope.push(local);
        Ok(())
    }

    fn add_field(
        &mut self,
        elab: &mut Elab,
        local: &Local,
        subobject: Option<Name>,
        modifiers: Modifiers,
    ) -> Result<()> {
        self.fields.push(Field { local: local.clone(), subobject, modifiers });
        self.bring_into_scope(elab, local.clone())
    }

    /// Whether a field of `structure` is here already. One that holds an ancestor counts too, so that
    /// two parents share an ancestor even if it has no fields.
    fn overlaps(&self, elab: &Elab, structure: Name) -> bool {
        elab.store.get(&STRUCTURES, structure).iter().flat_map(|info| &info.fields).any(|field| {
            self.find(field.name).is_some()
                || field.subobject.is_some_and(|parent| with_stack(|| self.overlaps(elab, parent)))
        })
    }

    /// Names each field of `whole`, and of the ancestors that it holds.
    fn bring_members_into_scope(&mut self, elab: &mut Elab, structure: Name, whole: &Expr) -> Result<()> {
        for field in &elab.store.get(&STRUCTURES, structure).ok_or(Error::Abort)?.fields {
            let value = elab.follow_projections(whole, &[field.projection])?;
            let local = Local::with_value(field.name, elab.infer(&value)?, value.clone());
            self.bring_into_scope(elab, local.clone())?;
            if let Some(parent) = field.subobject {
                self.ancestors.push(local);
                nested(|| self.bring_members_into_scope(elab, parent, &value))?;
            }
        }
        Ok(())
    }

    /// Adds the fields of the structure type `ty`, and returns a value of it made from them.
    fn inherit(&mut self, elab: &mut Elab, ty: &Expr, label: Name) -> Result<(Expr, bool)> {
        let (structure, levels) = ty.head().as_const().ok_or(Error::Abort)?;
        if self.find(label).is_none() && !self.overlaps(elab, structure) {
            let info = if elab.is_class(structure) { BinderInfo::Instance } else { BinderInfo::Explicit };
            let whole = Local::new(label, info, ty.clone());
            self.add_field(elab, &whole, Some(structure), Modifiers::default())?;
            self.bring_members_into_scope(elab, structure, whole.as_ref())?;
            return Ok((whole.expr(), true));
        }
        let (constructor, _) = elab.env.eta_constructor(structure).ok_or(Error::Abort)?;
        let mut value = Expr::constant(constructor, levels.clone()).apply(ty.args());
        for field in &elab.store.get(&STRUCTURES, structure).ok_or(Error::Abort)?.fields {
            let binder = elab.infer(&value)?.as_pi().cloned().ok_or(Error::Abort)?;
            value = value.app(match self.find(field.name).cloned() {
                Some(shared) if elab.is_def_eq(shared.ty(), &binder.ty)? => shared.expr(),
                Some(_) => {
                    return Err(fail![
                        "Field type mismatch: `",
                        field.name,
                        "` of parent `",
                        structure,
                        "` has another type than before"
                    ]);
                }
                None if field.subobject.is_some() => self.inherit(elab, &binder.ty, field.name)?.0,
                None => {
                    let copy = Local::new(field.name, binder.info, binder.ty);
                    self.add_field(elab, &copy, None, Modifiers::default()).map(|()| copy.expr())?
                }
            });
        }
        Ok((value, false))
    }

    fn add_parent(&mut self, elab: &mut Elab, syntax: &Syntax) -> Result<()> {
        let [named, written] = syntax.parts();
        let ty = elab.with_synthesis(Postponement::Forbid, |elab| elab.elab_type(written))?;
        let ty = elab.whnf(&ty).map(|ty| elab.instantiate(&ty))?;
        let structure = ty.head_name().filter(|&name| elab.store.contains(&STRUCTURES, name));
        let structure = structure
            .ok_or_else(|| fail!["a structure can only extend structures, but this is none:", Piece::indented(&ty)])?;
        let label = named
            .first()
            .map_or_else(|| Name::simple(&format!("to{}", structure.last_text().unwrap_or_default())), Syntax::id);
        let (value, is_whole) = self.inherit(elab, &ty, label)?;
        if !is_whole {
            let local = Local::with_value(label, ty, value.clone());
            self.ancestors.push(local.clone());
            self.bring_into_scope(elab, local)?;
        }
        self.parents.push(Parent { structure, label, copy: (!is_whole).then_some(value) });
        Ok(())
    }

    fn add_written(&mut self, elab: &mut Elab, syntax: &Syntax, ident: &Syntax) -> Result<()> {
        let is_simple = syntax.is(kind!("Command.structSimpleBinder"));
        let [modifiers, _, third, fourth, fifth] = syntax.parts();
        let (signature, default) = if is_simple { (third, fourth.first()) } else { (fourth, fifth.first()) };
        let [binders, ty] = signature.parts();
        let ty = if ty.is(kind!("Term.typeSpec")) { Some(ty.last()) } else { ty.first().map(Syntax::last) };
        let inherited = self.find(ident.id()).cloned();
        if inherited.is_some() && default.is_none() {
            return Err(fail!["Field `", ident.id(), "` has already been declared"].at(ident));
        }
        // A new default needs no type, and then its binders are those of the inherited one.
        if let (Some(old), None, Some(default)) = (&inherited, ty, default)
            && binders.is_present()
            && !default.is(kind!("Term.binderTactic"))
        {
            let function = quote!(
                elab.quoter(),
                term,
                "fun $binders* => $value",
                binders = binders.children(),
                value = default.last()
            )?;
            self.defaults.push((old.clone(), elab.elab_completely(&function, Some(old.ty()))?));
            return Ok(());
        }
        let (field_type, value) = elab.scoped(|elab| {
            elab.with_auto_bound(|elab| {
                let written = elab.elab_binders(binders.children())?;
                let view =
                    BinderView { ident: ident.clone(), ty: ty.cloned(), info: BinderInfo::Explicit, default: None };
                let result = elab.binder_type(&view)?;
                let parameters = [elab.auto_bound()?, written].concat();
                let field_type = elab.pi(&parameters, &result);
                if let Some(old) =
                    inherited.as_ref().filter(|old| !elab.is_def_eq(old.ty(), &field_type).unwrap_or(false))
                {
                    return Err(fail![
                        "Type mismatch: the inherited field `",
                        ident.id(),
                        "` has type",
                        Piece::indented(old.ty())
                    ]);
                }
                elab.cx.auto_bound = None;
                match default {
                    Some(tactics) if tactics.is(kind!("Term.binderTactic")) => {
                        Ok((elab.with_auto_tactic(&field_type, tactics.last())?, None))
                    }
                    Some(value) => elab
                        .elab_completely(value.last(), Some(&result))
                        .map(|value| (field_type, Some(elab.lambda(&parameters, &value)))),
                    None => Ok((field_type, None)),
                }
            })
        })?;
        let info = match syntax.kind().last_text() {
            Some("structImplicitBinder") => BinderInfo::Implicit,
            Some("structInstBinder") => BinderInfo::Instance,
            _ => BinderInfo::Explicit,
        };
        let local = inherited.clone().unwrap_or_else(|| Local::new(ident.id(), info, field_type));
        if inherited.is_none() {
            self.add_field(elab, &local, None, Modifiers::of(modifiers))?;
            elab.record_binder(ident, &local);
        }
        self.defaults.extend(value.map(|value| (local, value)));
        Ok(())
    }
}

fn parents<'a>(view: &View<'a>) -> impl Iterator<Item = &'a Syntax> {
    let [_, _, _, extends] = view.syntax.parts();
    extends.last().parts::<2>()[1].elements()
}

/// Elaborates the parents only so that the header binds the names which are free in them.
pub(super) fn mention_parents(elab: &mut Elab, view: &View) -> Result<()> {
    let mut draft = Draft::default();
    elab.optional(|elab| parents(view).try_for_each(|parent| draft.add_parent(elab, parent))).map(drop)
}

/// `e` with each variable that has a value replaced by that.
pub(super) fn unfold_inherited(e: &Expr) -> Expr {
    e.replace(|e, _| if e.has_free() { Some(unfold_inherited(e.as_local()?.value()?)) } else { Some(e.clone()) })
}

/// `bind fields, body`, where nothing refers to an inherited field but through its parent.
pub(super) fn bind_fields(
    elab: &mut Elab,
    fields: &[Local],
    body: &Expr,
    bind: fn(Name, BinderInfo, Expr, Expr) -> Expr,
) -> Expr {
    fields.iter().rev().fold(unfold_inherited(&elab.instantiate(body)), |body, field| {
        let ty = unfold_inherited(&elab.instantiate(field.ty()));
        bind(field.name(), field.info(), ty, elab.abstract_over(std::slice::from_ref(field), &body))
    })
}

/// The constructor's name and type, and the layout behind it.
pub(super) fn elaborate(elab: &mut Elab, view: &View, own_type: &Expr) -> Result<((Name, Expr), Draft)> {
    let mut draft = Draft::default();
    parents(view).try_for_each(|parent| elab.at(parent, |elab| draft.add_parent(elab, parent)))?;
    let [_, named, fields] = view.syntax.parts::<5>()[4].parts();
    for field in fields.last().children() {
        let [modifiers, single, several] = field.parts();
        let names = if field.is(kind!("Command.structSimpleBinder")) {
            std::slice::from_ref(single)
        } else {
            several.children()
        };
        for ident in names {
            elab.at(field, |elab| draft.add_written(elab, field, ident))?;
            elab.note_place(view.name.full.append(ident.id()), ident, Modifiers::of(modifiers).doc);
        }
    }
    let [modifiers, ident] = named.last().parts();
    let name = elab.claim_name(
        view.name.full.append(if ident.is_ident() { ident.id() } else { name!("mk") }),
        &Modifiers::of(modifiers),
    )?;
    if ident.is_ident() {
        elab.note_place(name, ident, Modifiers::of(modifiers).doc);
    }
    let locals: Vec<Local> = draft.fields.iter().map(|field| field.local.clone()).collect();
    Ok(((name, bind_fields(elab, &locals, own_type, Expr::pi)), draft))
}
