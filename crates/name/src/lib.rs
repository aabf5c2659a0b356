//! Interned hierarchical names that carry macro scopes. Internal to Hygge.
//!
//! A [`Name`] is the paper's *symbol*: a dotted path plus an ordered list of macro scopes. It is
//! one machine word, so copying and comparing are free, and giving an identifier its first
//! scope touches no table. That is what makes hygiene cost nothing in the common case.

mod interner;
mod lexical;
mod map;
mod name;
mod recent;
mod scope;
mod serial;
mod symbol;

pub use lexical::{is_identifier_rest, is_identifier_start};
pub use map::{Key, Map};
pub use name::{Component, Name};
pub use scope::{MacroScope, ScopeSupply};
pub use symbol::Symbol;

/// The name with this dotted spelling, interned once per call site.
#[macro_export]
macro_rules! name {
    ($text:expr) => {{
        static NAME: ::std::sync::OnceLock<$crate::Name> = ::std::sync::OnceLock::new();
        *NAME.get_or_init(|| $crate::Name::dotted($text))
    }};
}

/// The symbol with this text, interned once per call site.
#[macro_export]
macro_rules! symbol {
    ($text:expr) => {{
        static SYMBOL: ::std::sync::OnceLock<$crate::Symbol> = ::std::sync::OnceLock::new();
        *SYMBOL.get_or_init(|| $crate::Symbol::new($text))
    }};
}
