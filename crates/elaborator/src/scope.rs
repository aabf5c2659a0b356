//! Namespaces and sections: what holds from some command until the matching `end`.

use crate::options::OptionValue;
use crate::resolve::NAMESPACES;
use crate::{Elab, Result};
use hygge_name::Map;
use hygge_name::{Name, name};
use hygge_store::{Active, List, Visibility};
use hygge_syntax::{Syntax, kind};
use std::rc::Rc;

#[derive(Clone)]
pub enum Open {
    /// All names of a namespace, but for these.
    Namespace(Name, Vec<Name>),
    /// A short name, and the declaration that it stands for.
    Single(Name, Name),
}

#[derive(Clone, Default)]
pub struct Scope {
    pub outer: Option<Rc<Scope>>,
    /// The name that `end` must repeat.
    pub header: Name,
    /// Tells this scope's `local` entries from those of all others.
    pub id: u32,
    pub namespace: Name,
    pub opens: List<Open>,
    pub active: Active,
    pub options: Map<Name, OptionValue>,
    pub level_names: Vec<Name>,
    /// The binders of `variable` commands. Each command elaborates them anew.
    pub variables: Vec<Syntax>,
    /// For each variable that they bind, in order: its name, and the name that quotations capture.
    pub variable_names: Vec<(Name, Name)>,
    /// The captured names of the variables that theorems take even if they do not mention them.
    pub included: Vec<Name>,
    pub omitted: Vec<Name>,
    pub is_noncomputable: bool,
}

impl Scope {
    pub(crate) fn root() -> Self {
        let mut scope = Self::default();
        scope.active.activate(Visibility::Local(0));
        scope
    }
}

impl Elab {
    pub fn scope(&self) -> &Rc<Scope> {
        &self.cx.scope
    }

    pub fn set_scope(&mut self, scope: Rc<Scope>) {
        if !self.store.active.is_same(&scope.active) {
            self.meta.store.active = scope.active.clone();
            self.clear_caches();
        }
        self.cx.scope = scope;
    }

    pub fn modify_scope(&mut self, change: impl FnOnce(&mut Scope)) {
        let mut scope = self.cx.scope.clone();
        change(Rc::make_mut(&mut scope));
        self.set_scope(scope);
    }

    /// Starts a section, or a namespace called `header`.
    pub fn enter_scope(&mut self, header: Name, is_namespace: bool) {
        let (outer, id) = (self.cx.scope.clone(), self.supply.fresh().index());
        let namespace = if is_namespace { outer.namespace.append(header) } else { outer.namespace };
        self.register_namespace(namespace);
        self.modify_scope(|scope| {
            (scope.outer, scope.header, scope.id, scope.namespace) = (Some(outer), header, id, namespace);
            scope.active.activate(Visibility::Local(id));
            scope.active.activate(Visibility::Scoped(namespace));
        });
    }

    /// Runs `work`, then undoes its changes to the scope.
    pub fn in_own_scope<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.cx.scope.clone();
        let outcome = work(self);
        self.set_scope(outer);
        outcome
    }

    pub fn register_namespace(&mut self, namespace: Name) {
        for prefix in namespace.erase_scopes().ancestors() {
            if self.store.contains(&NAMESPACES, prefix) {
                break;
            }
            self.store.insert(&NAMESPACES, prefix, ());
        }
    }

    /// What `local`, `scoped` or neither means here.
    pub fn visibility(&self, attribute_kind: &Syntax) -> Result<Visibility> {
        let scope = self.scope();
        match attribute_kind.last().first() {
            None => Ok(Visibility::Global),
            Some(word) if word.is(kind!("Term.local")) => Ok(Visibility::Local(scope.id)),
            Some(word) if scope.namespace.is_anonymous() => {
                Err(crate::fail!["`scoped` can only be used inside a namespace"].at(word))
            }
            Some(_) => Ok(Visibility::Scoped(scope.namespace)),
        }
    }

    /// Puts the `openDecl` of an `open` in force.
    pub fn open(&mut self, declaration: &Syntax) -> Result<()> {
        let [first, _, items] = declaration.parts();
        let form = declaration.kind().last_text().unwrap_or_default();
        if matches!(form, "openSimple" | "openScoped") {
            for ident in declaration.last().children() {
                for namespace in self.resolve_namespace(ident)? {
                    self.modify_scope(|scope| {
                        scope.active.activate(Visibility::Scoped(namespace));
                        if form == "openSimple" {
                            scope.opens.push(Open::Namespace(namespace, Vec::new()));
                        }
                    });
                }
            }
            return Ok(());
        }
        let namespaces = self.resolve_namespace(first)?;
        let mut opens = Vec::new();
        for item in items.children().iter().filter(|item| item.atom_text().is_none()) {
            let (from, to) = if item.is(name!("ident")) { (item, item) } else { (item.parts::<1>()[0], item.last()) };
            opens.push(Open::Single(to.id().erase_scopes(), self.resolve_member(&namespaces, from)?));
        }
        if form == "openHiding" {
            let hidden: Vec<Name> = items.children().iter().map(|ident| ident.id().erase_scopes()).collect();
            opens = namespaces.iter().map(|&namespace| Open::Namespace(namespace, hidden.clone())).collect();
            self.modify_scope(|scope| {
                namespaces.iter().for_each(|&namespace| scope.active.activate(Visibility::Scoped(namespace)))
            });
        }
        self.modify_scope(|scope| opens.into_iter().for_each(|open| scope.opens.push(open)));
        Ok(())
    }
}
