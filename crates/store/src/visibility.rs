//! `local` and `scoped`: an entry says where it applies, and readers skip those that do not.
//!
//! So opening a namespace or ending a section changes one small set and no table.

use hygge_name::{Key, Map, Name};
use serde::{Deserialize, Serialize};

/// Where an entry applies.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub enum Visibility {
    Global,
    /// Wherever this namespace is open.
    Scoped(Name),
    /// Until the section with this number ends.
    Local(u32),
}

impl Key for Visibility {
    #[inline]
    fn number(self) -> u128 {
        match self {
            Self::Global => 0,
            Self::Scoped(namespace) => namespace.number() << 2 | 1,
            Self::Local(section) => section.number() << 2 | 2,
        }
    }
}

/// The open namespaces and unfinished sections.
#[derive(Clone, Default)]
pub struct Active(Map<Visibility, ()>);

impl Active {
    pub fn activate(&mut self, visibility: Visibility) {
        self.0.insert(visibility, ());
    }

    /// Whether both are the very same set, which makes this cheap but conservative.
    pub fn is_same(&self, other: &Self) -> bool {
        self.0.is_same(&other.0)
    }

    #[inline]
    pub fn sees(&self, visibility: Visibility) -> bool {
        matches!(visibility, Visibility::Global) || self.0.contains(visibility)
    }
}
