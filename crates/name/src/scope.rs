//! Macro scopes and ordered lists of them.
//!
//! A scope is a counter within a *context*, normally the module. So scopes from two modules never
//! collide, and checking a module twice gives the same scopes.

use crate::Name;
use crate::interner::Interner;
use crate::recent::Recent;
use std::sync::LazyLock;

/// The mark that one macro call leaves on the identifiers it introduces.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct MacroScope {
    context: u32,
    index: u32,
}

static CONTEXTS: Interner<Name> = Interner::new();
static LISTS: Interner<(ScopeList, MacroScope)> = Interner::new();

thread_local! {
    static RECENT_CONTEXTS: Recent<Name, u32> = const { Recent::new() };
}

impl MacroScope {
    pub fn new(context: Name, index: u32) -> Self {
        let name = context.erase_scopes();
        Self { context: RECENT_CONTEXTS.with(|recent| recent.get_or(name, || (name, CONTEXTS.number(name)))), index }
    }

    /// The scope that no macro call gets, for references that nothing may capture.
    pub fn reserved() -> Self {
        static RESERVED: LazyLock<MacroScope> = LazyLock::new(|| MacroScope::new(crate::name!("_internal"), 0));
        *RESERVED
    }

    pub fn context(self) -> Name {
        *CONTEXTS.get(self.context)
    }

    pub fn index(self) -> u32 {
        self.index
    }
}

/// Hands out the scopes of one context in order.
#[derive(Clone, Copy, Debug)]
pub struct ScopeSupply(MacroScope);

impl ScopeSupply {
    pub fn new(context: Name) -> Self {
        Self(MacroScope::new(context, 0))
    }

    /// Whether `scope` is of the same context as those that this hands out.
    #[inline]
    pub fn has_context_of(&self, scope: MacroScope) -> bool {
        self.0.context == scope.context
    }

    #[inline]
    pub fn fresh(&mut self) -> MacroScope {
        self.0.index = self.0.index.wrapping_add(1);
        self.0
    }
}

/// An ordered list of scopes. Nearly all have at most one element, which is stored in the bits.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) struct ScopeList(pub(crate) u32);

const INLINE: u32 = 1 << 31;
/// Marks the second way to share out the other bits, for the later contexts of a large project.
const WIDE_CONTEXT: u32 = 1 << 30;

#[inline]
const fn index_bits(form: u32) -> u32 {
    if form & WIDE_CONTEXT == 0 { 23 } else { 16 }
}

impl ScopeList {
    pub(crate) const EMPTY: Self = Self(0);

    #[inline]
    pub(crate) fn push(self, scope: MacroScope) -> Self {
        let inline = |form: u32| {
            let bits = index_bits(form);
            let fits = self == Self::EMPTY && scope.index < 1 << bits && scope.context < WIDE_CONTEXT >> bits;
            fits.then_some(form | scope.context << bits | scope.index)
        };
        Self(
            inline(INLINE).or_else(|| inline(INLINE | WIDE_CONTEXT)).unwrap_or_else(|| LISTS.number((self, scope)) + 1),
        )
    }

    #[inline]
    pub(crate) fn pop(self) -> Option<(Self, MacroScope)> {
        if self.0 & INLINE != 0 {
            let (scope, bits) = (self.0 & (WIDE_CONTEXT - 1), index_bits(self.0));
            Some((Self::EMPTY, MacroScope { context: scope >> bits, index: scope & ((1 << bits) - 1) }))
        } else {
            self.0.checked_sub(1).map(|id| *LISTS.get(id))
        }
    }

    pub(crate) fn to_vec(self) -> Vec<MacroScope> {
        let mut scopes: Vec<_> = std::iter::successors(self.pop(), |(rest, _)| rest.pop()).map(|(_, s)| s).collect();
        scopes.reverse();
        scopes
    }
}
