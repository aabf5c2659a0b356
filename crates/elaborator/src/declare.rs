//! What all declarations share: modifiers, names, universe parameters, and the way to the kernel.

use crate::place::doc_comment;
use crate::prelude::*;
use crate::resolve::{PRIVATE, PROTECTED, is_private, user_name};
use crate::{Attribute, Message};
use hygge_kernel::{Constant, ConstantKind, Declaration, KernelError, LevelKind, UnfoldHint};
use hygge_meta::tables::{REDUCIBILITY, Reducibility};
use hygge_name::Symbol;
use hygge_store::Visibility;
use hygge_syntax::Severity;

#[derive(Clone, Default)]
pub struct Modifiers {
    pub doc: Option<Symbol>,
    /// The `attrInstance`s.
    pub attributes: Vec<Syntax>,
    pub is_private: bool,
    pub is_protected: bool,
    pub is_noncomputable: bool,
    pub is_unsafe: bool,
    pub is_partial: bool,
    pub is_nonrec: bool,
}

impl Modifiers {
    pub fn of(syntax: &Syntax) -> Self {
        let [doc, attributes] = syntax.parts();
        let words: Vec<Name> = syntax.children().iter().filter_map(Syntax::first).map(Syntax::kind).collect();
        let has = |word: Name| words.contains(&word);
        Self {
            doc: doc_comment(doc),
            attributes: attributes
                .first()
                .map(|list| list.parts::<2>()[1].elements().cloned().collect())
                .unwrap_or_default(),
            is_private: has(kind!("Command.private")),
            is_protected: has(kind!("Command.protected")),
            is_noncomputable: has(kind!("Command.noncomputable")),
            is_unsafe: has(kind!("Command.unsafe")),
            is_partial: has(kind!("Command.partial")),
            is_nonrec: has(kind!("Command.nonrec")),
        }
    }
}

#[derive(Clone)]
pub struct DeclarationName {
    /// The name in the environment.
    pub full: Name,
    /// As written.
    pub short: Name,
    /// The section's universes, then those written after the name.
    pub level_names: Vec<Name>,
}

/// Whether `e` is a `sorry` that stands for a reported error.
pub fn is_synthetic_sorry(e: &Expr) -> bool {
    e.app_of(name!("sorryAx")).is_some_and(|[_, synthetic]| synthetic.is_const(name!("Bool.true")))
}

impl Elab {
    /// Like [`Self::free_name`], and notes where the declaration is.
    pub fn declaration_name(&mut self, id: &Syntax, modifiers: &Modifiers) -> Result<DeclarationName> {
        let name = self.free_name(id, modifiers)?;
        self.note_place(name.full, id.first().unwrap_or(id), modifiers.doc);
        Ok(name)
    }

    /// Reads a `declId`, and checks that the name is free.
    pub fn free_name(&mut self, id: &Syntax, modifiers: &Modifiers) -> Result<DeclarationName> {
        let [ident, universes] = if id.is_ident() { [id, &Syntax::Missing] } else { id.parts() };
        if !ident.is_ident() {
            return Err(Error::Abort);
        }
        let short = ident.id();
        let public = short.strip_prefix(name!("_root_")).unwrap_or_else(|| self.scope().namespace.append(short));
        if modifiers.is_protected && public.is_atomic() {
            return Err(fail!["a protected declaration must be in a namespace"].at(ident));
        }
        let mut level_names = self.scope().level_names.clone();
        for universe in universes.parts::<2>()[1].elements() {
            if level_names.contains(&universe.id()) {
                return Err(
                    fail!["a universe level named `", universe.id(), "` has already been declared"].at(universe)
                );
            }
            level_names.push(universe.id());
        }
        let full = self.claim_name(public, modifiers).map_err(|error| error.at(ident))?;
        Ok(DeclarationName { full, short, level_names })
    }

    /// The name in the environment for a new declaration whose full name is `public`.
    pub fn claim_name(&mut self, public: Name, modifiers: &Modifiers) -> Result<Name> {
        if self.declared(user_name(public)).is_some() {
            return Err(fail!["`", public, "` has already been declared"]);
        }
        let full = if modifiers.is_private && !is_private(public) { self.private_name(public) } else { public };
        if modifiers.is_protected {
            self.store.insert(&PROTECTED, full, ());
        }
        Ok(full)
    }

    /// Runs `work` inside the namespace that a declaration's name starts with, as `A` for `def A.f`.
    pub fn in_namespace_of<T>(&mut self, name: Name, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let namespace = user_name(name).parent().erase_scopes();
        if namespace == self.scope().namespace || !self.scope().namespace.is_prefix_of(namespace) {
            return work(self);
        }
        self.in_own_scope(|elab| {
            elab.modify_scope(|scope| {
                scope.namespace = namespace;
                namespace.ancestors().for_each(|outer| scope.active.activate(Visibility::Scoped(outer)));
            });
            work(elab)
        })
    }

    /// `base.suffix_1`, or the next such name that is free.
    pub fn auxiliary_name(&self, base: Name, suffix: &str) -> Name {
        (1..)
            .map(|number| base.child(&format!("{suffix}_{number}")))
            .find(|&name| !self.env.contains(name))
            .unwrap_or(base)
    }

    /// Turns the universe metavariables of `terms` into new parameters `u_1`, `u_2` and so on.
    pub fn generalize_levels(&mut self, terms: &[Expr]) {
        for term in terms {
            let mut open = Vec::new();
            self.instantiate(term).for_each_level_leaf(|leaf| {
                open.extend(if let LevelKind::MVar(id) = leaf.kind() { Some(*id) } else { None })
            });
            for id in open {
                if self.mctx.level_value(id).is_none() {
                    let mut names = (1..).map(|number| Name::simple(&format!("u_{number}")));
                    let name = names.find(|name| !self.term.level_names.contains(name)).unwrap_or_default();
                    std::rc::Rc::make_mut(&mut self.term.level_names).push(name);
                    self.assign_level(id, Level::param(name));
                }
            }
        }
    }

    /// The universe parameters that `terms` use: first the `declared` ones, then the others by name.
    pub fn level_params(&self, declared: &[Name], terms: &[Expr]) -> Result<Vec<Name>> {
        let mut used = Vec::new();
        for term in terms {
            term.for_each_level_leaf(|leaf| match leaf.kind() {
                LevelKind::Param(name) if !used.contains(name) => used.push(*name),
                _ => {}
            });
        }
        if let Some(&unused) =
            declared.iter().find(|name| !used.contains(name) && !self.scope().level_names.contains(name))
        {
            return Err(fail!["unused universe parameter `", unused, "`"]);
        }
        used.sort_by_key(|name| (declared.iter().position(|own| own == name).unwrap_or(usize::MAX), *name));
        Ok(used)
    }

    /// Sends a declaration through the kernel, and warns if it relies on `sorry`.
    pub fn add_declaration(&mut self, declaration: Declaration) -> Result<()> {
        let (names, terms): (Vec<Name>, Vec<&Expr>) = match &declaration {
            Declaration::Constant(constant) => {
                (vec![constant.name], [Some(&constant.ty), constant.value()].into_iter().flatten().collect())
            }
            Declaration::UnsafeGroup(group) => {
                (group.iter().map(|c| c.name).collect(), group.iter().filter_map(Constant::value).collect())
            }
            Declaration::Inductive(group) => {
                let constructors = || group.types.iter().flat_map(|ty| &ty.constructors);
                let recursors = group.types.iter().flat_map(|ty| [ty.name, ty.name.child("rec")]);
                (recursors.chain(constructors().map(|c| c.0)).collect(), constructors().map(|c| &c.1).collect())
            }
            Declaration::Quotient => (vec![name!("Quot.mk")], Vec::new()),
        };
        self.warn_about_sorry(&terms);
        match self.during(Phase::Kernel, |elab| elab.env.add(declaration)) {
            // What is left of a declaration with errors need not be well formed.
            Err(error) if self.has_errors() && !matches!(error, KernelError::Limit(_)) => return Err(Error::Abort),
            outcome => outcome.map_err(kernel_error)?,
        }
        for name in names {
            self.note_global(name);
            if is_private(name) {
                self.store.insert(&PRIVATE, user_name(name), name);
            }
        }
        Ok(())
    }

    /// Has the kernel check a constant that is not kept.
    pub fn check_constant(&mut self, constant: &Constant) -> Result<()> {
        self.warn_about_sorry(&[Some(&constant.ty), constant.value()].into_iter().flatten().collect::<Vec<_>>());
        self.during(Phase::Kernel, |elab| elab.env.check(constant)).map_err(kernel_error)
    }

    fn warn_about_sorry(&mut self, terms: &[&Expr]) {
        const WARNING: &str = "declaration uses `sorry`";
        let uses_sorry = terms.iter().any(|term| term.mentions_constant(|name| name == name!("sorryAx")));
        let is_known = |elab: &Self| {
            elab.has_errors() || elab.messages.iter().any(|m| m.text == WARNING && m.span == elab.cx.span)
        };
        if uses_sorry && self.flag_option(name!("warn.sorry")) && !is_known(self) {
            self.log(Severity::Warning, None, &message![WARNING]);
        }
    }

    /// Adds a definition that unfolds at every transparency.
    pub fn add_abbreviation(&mut self, name: Name, level_params: Vec<Name>, ty: Expr, value: Expr) -> Result<()> {
        let is_unsafe = self.mentions_unsafe(&ty) || self.mentions_unsafe(&value);
        let constant = Constant::new(name, level_params, ty, ConstantKind::Definition(value, UnfoldHint::Abbreviation));
        self.add_declaration(Declaration::Constant(Constant { is_unsafe, ..constant }))?;
        self.set_reducibility(name, Visibility::Global, Reducibility::Reducible);
        Ok(())
    }

    pub fn set_reducibility(&mut self, name: Name, visibility: Visibility, status: Reducibility) {
        self.store.push(&REDUCIBILITY, name, visibility, status);
    }

    pub fn mentions_unsafe(&self, e: &Expr) -> bool {
        e.mentions_constant(|name| self.env.get(name).is_some_and(|constant| constant.is_unsafe))
    }

    /// Reads an `attrInstance` or an `eraseAttr`.
    pub fn attribute(&mut self, instance: &Syntax) -> Result<Attribute> {
        let [visibility, written] = instance.parts();
        let is_erased = instance.is(kind!("Command.eraseAttr"));
        let visibility = if is_erased { Visibility::Local(self.scope().id) } else { self.visibility(visibility)? };
        let syntax = self.expand_head(written)?;
        let word = if is_erased { &syntax } else { syntax.parts::<1>()[0] };
        let name = if word.is_ident() { word.id().erase_scopes() } else { syntax.kind().last_name() };
        Ok(Attribute { name, syntax, visibility, is_erased })
    }

    pub fn apply_attributes(&mut self, instances: &[Syntax], declaration: Name) -> Result<()> {
        for instance in instances {
            self.at(instance, |elab| {
                let attribute = elab.attribute(instance)?;
                let handler = *elab
                    .registry
                    .attributes
                    .get(&attribute.name)
                    .ok_or_else(|| fail!["Unknown attribute `[", attribute.name, "]`"])?;
                handler(elab, &attribute, declaration)
            })?;
        }
        Ok(())
    }
}

fn kernel_error(error: KernelError) -> Error {
    let mut pieces = vec![Piece::from(format!("(kernel) {error}"))];
    match error {
        KernelError::Limit(limit) => return limit.into(),
        KernelError::TypeMismatch { term, actual, expected } => {
            pieces.extend(
                message![
                    Piece::Indented(term),
                    "\nhas type",
                    Piece::Indented(actual),
                    "\nbut is expected to have type",
                    Piece::Indented(expected)
                ]
                .0,
            );
        }
        KernelError::FunctionExpected(term)
        | KernelError::TypeExpected(term)
        | KernelError::InvalidProjection(term)
        | KernelError::ProjectionFromProof(term) => {
            pieces.push(Piece::Indented(term));
        }
        _ => {}
    }
    Message(pieces).into()
}
