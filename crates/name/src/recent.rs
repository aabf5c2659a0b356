//! A thread's own memory of what it has looked up in the shared tables.
//!
//! Those tables are behind locks, and even taking a free lock makes processors wait for each
//! other. Interned values never change, so a copy cannot go stale.

use rustc_hash::FxBuildHasher;
use std::cell::Cell;
use std::hash::{BuildHasher, Hash};

const SLOTS: usize = 2048;

/// Each key has one slot, which it takes over from any other.
pub(crate) struct Recent<K, V>([Cell<Option<(K, V)>>; SLOTS]);

impl<K: Copy, V: Copy> Recent<K, V> {
    pub const fn new() -> Self {
        Self([const { Cell::new(None) }; SLOTS])
    }

    /// `look_up` gives the value, and the key in a form that lasts.
    #[inline]
    pub fn get_or<Q: Hash>(&self, key: Q, look_up: impl FnOnce() -> (K, V)) -> V
    where
        K: PartialEq<Q>,
    {
        let slot = &self.0[FxBuildHasher.hash_one(&key) as usize % SLOTS];
        if let Some((_, value)) = slot.get().filter(|(known, _)| *known == key) {
            return value;
        }
        let entry = look_up();
        slot.set(Some(entry));
        entry.1
    }
}
