//! Hierarchical names: construction, taking apart, ordering and display.

use crate::interner::Interner;
use crate::recent::Recent;
use crate::scope::{MacroScope, ScopeList};
use crate::{Key, Symbol, is_identifier_rest, is_identifier_start};
use smallvec::SmallVec;
use std::cmp::Ordering;
use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};

/// A dotted path with macro scopes. Operations on the path keep the scopes.
#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub struct Name {
    /// Zero for the anonymous name, else one more than an index into [`PATHS`].
    path: u32,
    scopes: ScopeList,
}

/// One step of a path. Numbers cannot be written in source, so they mark internal names.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Component {
    Text(Symbol),
    Number(u64),
}

struct Path {
    parent: u32,
    last: Component,
    text: Option<&'static str>,
    stable_hash: u64,
}

static PATHS: Interner<(u32, Component), Path> = Interner::new();

thread_local! {
    static RECENT_PATHS: Recent<(u32, Component), u32> = const { Recent::new() };
    static RECENT_WORDS: Recent<&'static str, u32> = const { Recent::new() };
}

fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(5) ^ word).wrapping_mul(0x0000_0100_0000_01b3)
}

impl Name {
    pub const ANONYMOUS: Self = Self { path: 0, scopes: ScopeList::EMPTY };

    /// The name with one component, whatever characters it holds.
    #[inline]
    pub fn simple(text: &str) -> Self {
        let look_up = || {
            let symbol = Symbol::new(text);
            (symbol.as_str(), Self::ANONYMOUS.intern_child(Component::Text(symbol)))
        };
        Self { path: RECENT_WORDS.with(|recent| recent.get_or(text, look_up)), ..Self::ANONYMOUS }
    }

    /// The name whose components are separated by dots in `text`.
    pub fn dotted(text: &str) -> Self {
        text.split('.').fold(Self::ANONYMOUS, Self::child)
    }

    pub fn from_components(components: &[Component]) -> Self {
        components.iter().fold(Self::ANONYMOUS, |name, &component| name.push(component))
    }

    #[inline]
    pub fn child(self, text: &str) -> Self {
        self.push(Component::Text(Symbol::new(text)))
    }

    pub fn numbered(self, number: u64) -> Self {
        self.push(Component::Number(number))
    }

    #[inline]
    pub fn push(self, last: Component) -> Self {
        let key = (self.path, last);
        Self { path: RECENT_PATHS.with(|recent| recent.get_or(key, || (key, self.intern_child(last)))), ..self }
    }

    fn intern_child(self, last: Component) -> u32 {
        let describe = || {
            let seed = self.entry().map_or(0xcbf2_9ce4_8422_2325, |parent| parent.stable_hash);
            let (text, stable_hash) = match last {
                Component::Text(symbol) => {
                    let text = symbol.as_str();
                    (Some(text), text.bytes().fold(mix(seed, 256), |hash, byte| mix(hash, byte.into())))
                }
                Component::Number(number) => (None, mix(mix(seed, 257), number)),
            };
            ((self.path, last), Path { parent: self.path, last, text, stable_hash })
        };
        PATHS.intern(&(self.path, last), describe) + 1
    }

    #[inline]
    fn entry(self) -> Option<&'static Path> {
        Some(PATHS.get(self.path.checked_sub(1)?))
    }

    #[inline]
    pub fn is_anonymous(self) -> bool {
        self.path == 0
    }

    /// Whether the path has at most one component.
    #[inline]
    pub fn is_atomic(self) -> bool {
        self.parent().is_anonymous()
    }

    /// The name without its last component.
    #[inline]
    pub fn parent(self) -> Self {
        Self { path: self.entry().map_or(0, |entry| entry.parent), ..self }
    }

    #[inline]
    pub fn last(self) -> Option<Component> {
        self.entry().map(|entry| entry.last)
    }

    #[inline]
    pub fn last_text(self) -> Option<&'static str> {
        self.entry()?.text
    }

    /// The last component as a name of its own.
    pub fn last_name(self) -> Self {
        self.last().map_or(self, |last| Self { path: 0, ..self }.push(last))
    }

    /// This name, its parent, and so on, without the anonymous name.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |name| Some(name.parent())).take_while(|name| !name.is_anonymous())
    }

    /// The first component as a name of its own.
    #[inline]
    pub fn root(self) -> Self {
        self.ancestors().last().unwrap_or(self)
    }

    pub fn components(self) -> SmallVec<[Component; 4]> {
        let mut components: SmallVec<_> = self.ancestors().filter_map(Self::last).collect();
        components.reverse();
        components
    }

    /// Joins two paths. Scopes that both sides share are kept once.
    pub fn append(self, other: Self) -> Self {
        let path = match self.path {
            0 => other.path,
            _ => other.components().iter().fold(self, |name, &component| name.push(component)).path,
        };
        let scopes = if !self.has_scopes() || self.scopes == other.scopes {
            other.scopes
        } else {
            other.scopes().into_iter().fold(self.scopes, ScopeList::push)
        };
        Self { path, scopes }
    }

    /// Adds text to the last component.
    pub fn append_after(self, suffix: &str) -> Self {
        match self.last_text() {
            Some(text) => self.parent().child(&format!("{text}{suffix}")),
            None => self.child(suffix),
        }
    }

    /// Compares paths only.
    pub fn is_prefix_of(self, other: Self) -> bool {
        self.is_anonymous() || other.ancestors().any(|ancestor| ancestor.path == self.path)
    }

    /// Compares paths only.
    pub fn is_suffix_of(self, other: Self) -> bool {
        other.components().ends_with(&self.components())
    }

    pub fn strip_prefix(self, prefix: Self) -> Option<Self> {
        let components = prefix.is_prefix_of(self).then(|| self.components())?;
        let rest = components.strip_prefix(prefix.components().as_slice())?;
        Some(Self::from_components(rest).with_scopes_of(self))
    }

    /// A small number that no other name has, unless this has scopes. It differs from run to run.
    #[inline]
    pub fn dense_index(self) -> Option<usize> {
        (!self.has_scopes()).then_some(self.path as usize)
    }

    #[inline]
    pub fn has_scopes(self) -> bool {
        self.scopes != ScopeList::EMPTY
    }

    /// The scopes, oldest first.
    pub fn scopes(self) -> Vec<MacroScope> {
        self.scopes.to_vec()
    }

    #[inline]
    pub fn newest_scope(self) -> Option<MacroScope> {
        self.scopes.pop().map(|(_, scope)| scope)
    }

    #[inline]
    pub fn add_scope(self, scope: MacroScope) -> Self {
        Self { scopes: self.scopes.push(scope), ..self }
    }

    #[inline]
    pub fn erase_scopes(self) -> Self {
        Self { scopes: ScopeList::EMPTY, ..self }
    }

    pub fn with_scopes_of(self, other: Self) -> Self {
        Self { scopes: other.scopes, ..self }
    }

    /// A hash that is the same in every process, unlike the one from [`Hash`].
    pub fn stable_hash(self) -> u64 {
        let path = self.entry().map_or(0, |entry| entry.stable_hash);
        if !self.has_scopes() {
            return path;
        }
        self.scopes().iter().fold(path, |hash, s| mix(mix(hash, s.context().stable_hash()), s.index().into()))
    }

    /// The path with no `«»` and no mark for scopes.
    pub fn unescaped(self) -> String {
        let texts: Vec<String> = self.components().iter().map(Component::to_string).collect();
        texts.join(".")
    }
}

impl Key for Name {
    #[inline]
    fn number(self) -> u128 {
        (u64::from(self.scopes.0) << 32 | u64::from(self.path)).into()
    }
}

impl Hash for Name {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.number() as u64);
    }
}

/// Orders by spelling, so the order does not depend on what was interned first.
impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        let spelling = |name: &Self| -> SmallVec<[Result<u64, &str>; 4]> {
            let key = |component: &Component| match *component {
                Component::Number(number) => Ok(number),
                Component::Text(text) => Err(text.as_str()),
            };
            name.components().iter().map(key).collect()
        };
        let scopes = |name: &Self| -> Vec<_> { name.scopes().iter().map(|s| (s.context(), s.index())).collect() };
        spelling(self).cmp(&spelling(other)).then_with(|| scopes(self).cmp(&scopes(other)))
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Component {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => text.fmt(f),
            Self::Number(number) => number.fmt(f),
        }
    }
}

/// The path as it would be written in source, with `✝` after a name that has scopes.
impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_anonymous() {
            return f.write_str("[anonymous]");
        }
        for (position, component) in self.components().iter().enumerate() {
            if position > 0 {
                f.write_char('.')?;
            }
            match component {
                Component::Text(text) if needs_escape(text.as_str()) => write!(f, "«{text}»")?,
                plain => plain.fmt(f)?,
            }
        }
        if self.has_scopes() { f.write_char('✝') } else { Ok(()) }
    }
}

fn needs_escape(text: &str) -> bool {
    let mut chars = text.chars();
    let plain = chars.next().is_some_and(is_identifier_start) && chars.all(is_identifier_rest);
    // Names made for display (`h✝¹`, `?m`) and those that no brackets could hold stay bare.
    !(plain || text.contains(['✝', '»']) || text.starts_with(['?', '#']))
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.erase_scopes())?;
        self.scopes().iter().try_for_each(|scope| write!(f, ".{}", scope.index()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ScopeSupply;

    #[test]
    fn scopes_are_an_ordered_list() {
        let mut supply = ScopeSupply::new(Name::simple("Module"));
        let (first, second) = (supply.fresh(), supply.fresh());
        let name = Name::simple("f").add_scope(first).add_scope(second);
        assert_eq!(name.scopes(), [first, second]);
        assert_ne!(name, Name::simple("f").add_scope(second).add_scope(first));
        assert_eq!(name.erase_scopes(), Name::simple("f"));
    }

    #[test]
    fn scopes_of_two_modules_differ() {
        let scoped = |module| Name::simple("x").add_scope(ScopeSupply::new(Name::simple(module)).fresh());
        assert_ne!(scoped("A"), scoped("B"));
        assert_eq!(scoped("A"), scoped("A"));
    }

    #[test]
    fn scopes_survive_in_a_project_of_many_modules() {
        for (module, index) in (0..20_000).zip([1, 1 << 15, 1 << 16, 1 << 22, 1 << 23].into_iter().cycle()) {
            let scope = MacroScope::new(Name::simple("Module").numbered(module), index);
            assert_eq!(Name::simple("x").add_scope(scope).scopes(), [scope]);
        }
    }

    #[test]
    fn large_scope_numbers_survive() {
        let scope = MacroScope::new(Name::simple("Module"), u32::MAX);
        assert_eq!(Name::simple("x").add_scope(scope).scopes(), [scope]);
    }

    #[test]
    fn display_escapes_what_is_no_identifier() {
        assert_eq!(Name::dotted("A.b").child("term_+_").to_string(), "A.b.«term_+_»");
    }
}
