//! What a name means: the three rules of section 3.1, with namespaces and `open`.
//!
//! Macro scopes are part of a name, so nothing here treats them specially.

use crate::{Elab, Error, Open, Piece, Result, fail};
use hygge_kernel::{Constant, Local};
use hygge_name::{Component, MacroScope, Name, Symbol, name};
use hygge_store::{ListTable, Table, Visibility};
use hygge_syntax::{Preresolved, Syntax};

/// The declarations of imported modules. The environment reads them from here.
pub const CONSTANTS: Table<Constant> = Table::new("constants");
pub const NAMESPACES: Table<()> = Table::new("namespaces");
/// Declarations that need their namespace even where it is open.
pub const PROTECTED: Table<()> = Table::new("protected");
/// For a name made by `export`, the declarations that it stands for.
pub const ALIASES: ListTable<Name> = ListTable::new("aliases");
/// Under the anonymous name, the modules whose private names `import all` shows.
const UNVEILED: ListTable<Name> = ListTable::new("unveiled modules");

/// Trailing components of an identifier that are field accesses.
pub type Fields = Vec<Symbol>;

/// The name as its module wrote it, for one that is private.
pub fn user_name(name: Name) -> Name {
    if !is_private(name) {
        return name;
    }
    let components = name.components();
    let start =
        components.iter().position(|component| matches!(component, Component::Number(_))).map_or(0, |mark| mark + 1);
    Name::from_components(&components[start..]).with_scopes_of(name)
}

pub fn is_private(name: Name) -> bool {
    name.root().erase_scopes() == name!("_private")
}

fn private_to(module: Name, name: Name) -> Name {
    name!("_private").append(module).numbered(0).append(name)
}

/// The ways to split `name` into a shorter name and fields, longest name first.
fn splits(name: Name) -> impl Iterator<Item = (Name, Fields)> {
    let shorten = |(name, fields): &(Name, Fields)| match name.last()? {
        Component::Text(field) if !name.is_atomic() => Some((name.parent(), [&[field], &fields[..]].concat())),
        _ => None,
    };
    std::iter::successors(Some((name, Vec::new())), shorten)
}

impl Elab {
    pub fn private_name(&self, name: Name) -> Name {
        private_to(self.module, name)
    }

    /// Makes the namespace of a new global known, and moves the horizon past its scopes.
    pub fn note_global(&mut self, name: Name) {
        self.register_namespace(user_name(name).parent());
        self.scope_horizon = self.scope_horizon.max(self.own_scope_of(name));
    }

    /// The number of the newest scope of `name`, if this module made that.
    #[inline]
    fn own_scope_of(&self, name: Name) -> Option<u32> {
        name.newest_scope().filter(|&scope| self.supply.has_context_of(scope)).map(MacroScope::index)
    }

    /// Whether `name` has a scope that no global has. That is so for nearly all that macros introduce,
    /// and spares them every lookup.
    #[inline]
    pub fn is_newer_than_globals(&self, name: Name) -> bool {
        self.own_scope_of(name) > self.scope_horizon
    }

    /// Whether `name` has been declared, if only by a command that was not elaborated.
    pub fn is_global(&self, name: Name) -> bool {
        self.sketch.as_ref().is_some_and(|sketch| sketch.declares(name)) || self.env.contains(name)
    }

    /// Lets this module, but none that imports it, use the private names of `module`.
    pub fn unveil(&mut self, module: Name) {
        let visibility = Visibility::Local(self.scope().id);
        self.store.push(&UNVEILED, Name::ANONYMOUS, visibility, module);
    }

    /// The declaration with this full name, public or private to this module or an unveiled one.
    pub fn declared(&self, full: Name) -> Option<Name> {
        if self.is_global(full) {
            return Some(full);
        }
        let newest = *self.store.get(&PRIVATE, full)?;
        if newest == self.private_name(full) {
            return Some(newest);
        }
        let unveiled = self.store.list(&UNVEILED, Name::ANONYMOUS);
        unveiled.iter().map(|module| private_to(**module, full)).find(|&private| self.env.contains(private))
    }

    fn members(&self, namespace: Name, short: Name, found: &mut Vec<Name>) {
        let full = namespace.append(short);
        let aliases = self.store.list(&ALIASES, full);
        let is_hidden =
            |name: Name| short.is_atomic() && !namespace.is_anonymous() && self.store.contains(&PROTECTED, name);
        for name in self.declared(full).into_iter().chain(aliases.iter().map(|alias| **alias)) {
            if !is_hidden(name) && !found.contains(&name) {
                found.push(name);
            }
        }
    }

    /// The declarations that all of `name` stands for.
    pub fn resolve_exactly(&self, name: Name) -> Vec<Name> {
        let mut found = Vec::new();
        if !name.is_atomic() && name.root().erase_scopes() == name!("_root_") {
            return name.strip_prefix(name!("_root_")).and_then(|full| self.declared(full)).into_iter().collect();
        }
        for namespace in self.scope().namespace.ancestors() {
            self.members(namespace, name, &mut found);
            if !found.is_empty() {
                return found;
            }
        }
        self.members(Name::ANONYMOUS, name, &mut found);
        if !found.is_empty() && !name.is_atomic() {
            return found;
        }
        for open in self.scope().opens.iter() {
            match open {
                Open::Namespace(namespace, hidden) if !hidden.contains(&name) => {
                    self.members(*namespace, name, &mut found)
                }
                Open::Single(short, full) if !name.has_scopes() => {
                    let candidate = name.strip_prefix(*short).map(|rest| full.append(rest));
                    found.extend(candidate.filter(|full| self.is_global(*full) && !found.contains(full)));
                }
                _ => {}
            }
        }
        found
    }

    /// The declarations that the longest possible part of `name` stands for.
    pub fn resolve_global(&self, name: Name) -> Vec<(Name, Fields)> {
        if self.is_newer_than_globals(name) {
            return Vec::new();
        }
        let mut candidates = splits(name).map(|(prefix, fields)| (self.resolve_exactly(prefix), fields));
        let (names, fields) = candidates.find(|(names, _)| !names.is_empty()).unwrap_or_default();
        names.into_iter().map(|name| (name, fields.clone())).collect()
    }

    /// The variable that `name` starts with.
    pub fn resolve_local(&self, name: Name) -> Option<(Local, Fields)> {
        if self.lctx.is_empty() {
            return None;
        }
        splits(name).find_map(|(prefix, fields)| {
            let is_recursive_call = |full: Name| {
                // With `def f`, `f.aux` should still find a global of that name.
                full.last() == prefix.last()
                    && !(prefix.is_atomic() && self.store.contains(&PROTECTED, full))
                    && self.candidates_in_namespace(prefix).any(|candidate| candidate == full)
                    && (fields.is_empty()
                        || self.resolve_global(name).iter().all(|global| global.1.len() >= fields.len()))
            };
            let entry = self.lctx.resolve(prefix, is_recursive_call)?;
            Some((entry.local.clone(), fields))
        })
    }

    fn candidates_in_namespace(&self, name: Name) -> impl Iterator<Item = Name> {
        let inside = self.scope().namespace.ancestors().map(move |namespace| namespace.append(name));
        inside.chain([name.strip_prefix(name!("_root_")).unwrap_or(name)])
    }

    /// The full names that `name` may abbreviate, best first, whether they exist or not.
    pub fn candidates(&self, name: Name) -> Vec<Name> {
        let opened = self.scope().opens.iter().filter_map(|open| match open {
            Open::Namespace(namespace, _) => Some(namespace.append(name)),
            Open::Single(short, full) => (*short == name).then_some(*full),
        });
        self.candidates_in_namespace(name).chain(opened).collect()
    }

    pub(crate) fn is_namespace(&self, full_name: Name) -> bool {
        self.store.contains(&NAMESPACES, full_name) || self.is_global(full_name)
    }

    pub(crate) fn namespaces_named(&self, name: Name) -> Vec<Name> {
        let exists = |namespace: &Name| self.is_namespace(*namespace);
        let mut found: Vec<Name> = self.candidates_in_namespace(name).find(exists).into_iter().collect();
        for open in self.scope().opens.iter() {
            if let Open::Namespace(namespace, _) = open {
                found.extend(Some(namespace.append(name)).filter(|inner| exists(inner) && !found.contains(inner)));
            }
        }
        found
    }

    pub fn resolve_namespace(&self, ident: &Syntax) -> Result<Vec<Name>> {
        let captured = ident
            .preresolved()
            .iter()
            .filter_map(|scope| if let Preresolved::Namespace(name) = scope { Some(*name) } else { None });
        let mut found: Vec<Name> = captured.collect();
        for name in [ident.id(), ident.id().erase_scopes()] {
            if found.is_empty() {
                found = self.namespaces_named(name);
            }
        }
        if found.is_empty() {
            Err(fail!["unknown namespace `", ident.id().erase_scopes(), "`"].at(ident))
        } else {
            Ok(found)
        }
    }

    /// The declaration that `ident` names inside one of `namespaces`.
    pub(crate) fn resolve_member(&self, namespaces: &[Name], ident: &Syntax) -> Result<Name> {
        let mut full = namespaces.iter().map(|namespace| namespace.append(ident.id().erase_scopes()));
        let found = full
            .clone()
            .find_map(|name| self.declared(name).or_else(|| self.store.newest(&ALIASES, name).map(|alias| *alias)));
        found.ok_or_else(|| fail!["Unknown constant `", full.next().unwrap_or_default(), "`"].at(ident))
    }

    /// Rule 2: an identifier's top-level scopes, and the globals that its symbol matches.
    pub fn global_meanings(&self, ident: &Syntax) -> [Vec<(Name, Fields)>; 2] {
        let captured: Vec<_> = (ident.preresolved().iter())
            .filter_map(|scope| match scope {
                Preresolved::Declaration(name, fields) if self.is_global(*name) => Some((*name, fields.clone())),
                _ => None,
            })
            .collect();
        let mut matching = self.resolve_global(ident.id());
        matching.retain(|meaning| !captured.contains(meaning));
        [captured, matching]
    }

    /// The declarations that `ident` names, without fields.
    pub fn resolve_constants(&self, ident: &Syntax) -> Result<Vec<Name>> {
        let whole = |meanings: Vec<(Name, Fields)>| -> Vec<Name> {
            meanings.into_iter().filter(|m| m.1.is_empty()).map(|m| m.0).collect()
        };
        let found = self.global_meanings(ident).into_iter().map(whole).find(|names| !names.is_empty());
        found.ok_or_else(|| fail!["Unknown constant `", ident.id(), "`", Piece::Suggest(ident.id())].at(ident))
    }

    pub fn resolve_constant(&self, ident: &Syntax) -> Result<Name> {
        match self.resolve_constants(ident)?[..] {
            [only] => Ok(only),
            ref several => {
                Err(fail!["Ambiguous identifier `", ident.id(), "`, which may be any of ", format!("{several:?}")]
                    .at(ident))
            }
        }
    }

    /// Rule 3, unless a header may bind the name automatically.
    pub fn unknown_identifier(&self, ident: &Syntax) -> Error {
        let name = ident.id();
        let is_forbidden = self.cx.declaring.iter().any(|&declared| declared == name);
        if self.cx.auto_bound.is_some() && self.may_auto_bind(name) && !is_forbidden {
            return Error::AutoBound(name);
        }
        let unreachable = self
            .lctx
            .newest_first()
            .any(|entry| entry.name != name && entry.name.erase_scopes() == name.erase_scopes());
        let hint = match (name.has_scopes(), unreachable) {
            (true, _) => Piece::Hint(
                "A macro introduced this name, so it only sees the macro's own binders \
                 and the globals that existed where the macro was defined.",
            ),
            (false, true) => Piece::Hint(
                "A variable of this name was introduced by a macro or a tactic, so it is inaccessible. \
                 `rename_i` can name it.",
            ),
            (false, false) => Piece::Suggest(name),
        };
        fail!["Unknown identifier `", name, "`", hint].at(ident)
    }

    pub fn may_auto_bind(&self, name: Name) -> bool {
        let is_short = |text: &str| {
            text.chars().skip(1).all(|c| c.is_numeric() || matches!(c, '_' | '\'' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵪ'))
        };
        let text = name.last_text().filter(|_| name.is_atomic() && !name.has_scopes());
        self.flag_option(name!("autoImplicit"))
            && text.is_some_and(|text| self.flag_option(name!("relaxedAutoImplicit")) || is_short(text))
    }

    /// The shortest name that means the declaration `full` here and is not hidden by `is_shadowed`.
    pub fn shortest_name(&self, full: Name, is_shadowed: &dyn Fn(Name) -> bool) -> Name {
        let written = user_name(full);
        let components = written.components();
        let suffixes = (0..components.len())
            .rev()
            .map(|start| Name::from_components(&components[start..]).with_scopes_of(written));
        let mut candidates = suffixes.chain([name!("_root_").append(written)]);
        candidates.find(|&short| !is_shadowed(short) && self.resolve_exactly(short) == [full]).unwrap_or(written)
    }
}

/// For the user's name of a private declaration, its real one. Spares most lookups from making that name.
pub(crate) const PRIVATE: Table<Name> = Table::new("private names");
