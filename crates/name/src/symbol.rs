//! Interned strings: name components and the text of tokens.

use crate::recent::Recent;
use lasso::{Spur, ThreadedRodeo};
use rustc_hash::FxBuildHasher;
use std::fmt;
use std::sync::LazyLock;

static STRINGS: LazyLock<ThreadedRodeo<Spur, FxBuildHasher>> =
    LazyLock::new(|| ThreadedRodeo::with_hasher(FxBuildHasher));

thread_local! {
    static RECENT_SYMBOLS: Recent<&'static str, Spur> = const { Recent::new() };
    static RECENT_TEXTS: Recent<Spur, &'static str> = const { Recent::new() };
}

/// An interned string.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(Spur);

impl Symbol {
    pub fn new(text: &str) -> Self {
        let intern = || {
            let symbol = Self(STRINGS.get_or_intern(text));
            (symbol.as_str(), symbol.0)
        };
        Self(RECENT_SYMBOLS.with(|recent| recent.get_or(text, intern)))
    }

    pub fn as_str(self) -> &'static str {
        RECENT_TEXTS.with(|recent| recent.get_or(self.0, || (self.0, STRINGS.resolve(&self.0))))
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
