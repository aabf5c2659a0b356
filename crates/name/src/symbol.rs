//! Interned strings: name components and the text of tokens.

use crate::Key;
use crate::interner::Interner;
use crate::recent::Recent;
use std::fmt;

static STRINGS: Interner<&str> = Interner::new();

thread_local!(static RECENT: Recent<&'static str, Symbol> = const { Recent::new() });

/// An interned string.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    #[inline]
    pub fn new(text: &str) -> Self {
        RECENT.with(|recent| recent.get_or(text, || Self::intern(text)))
    }

    fn intern(text: &str) -> (&'static str, Self) {
        let symbol = Self(STRINGS.intern(text, || {
            let kept = &*Box::leak(Box::<str>::from(text));
            (kept, kept)
        }));
        (symbol.as_str(), symbol)
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        STRINGS.get(self.0)
    }
}

impl Key for Symbol {
    #[inline]
    fn number(self) -> u128 {
        self.0.into()
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}
