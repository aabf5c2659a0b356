//! The tables that all threads share.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::borrow::Borrow;
use std::hash::Hash;
use std::sync::{Mutex, PoisonError};

/// Numbers keys densely, and holds a value for each. Reading takes no lock.
pub(crate) struct Interner<K, V = K> {
    values: boxcar::Vec<V>,
    ids: Mutex<FxHashMap<K, u32>>,
}

impl<K: Eq + Hash, V> Interner<K, V> {
    pub const fn new() -> Self {
        Self { values: boxcar::Vec::new(), ids: Mutex::new(FxHashMap::with_hasher(FxBuildHasher)) }
    }

    /// If `key` is new, `make` gives it in a form that lasts, and its value.
    pub fn intern<Q: Eq + Hash + ?Sized>(&self, key: &Q, make: impl FnOnce() -> (K, V)) -> u32
    where
        K: Borrow<Q>,
    {
        let mut ids = self.ids.lock().unwrap_or_else(PoisonError::into_inner);
        ids.get(key).copied().unwrap_or_else(|| {
            let (key, value) = make();
            let id = self.values.push(value) as u32;
            ids.insert(key, id);
            id
        })
    }

    #[inline]
    pub fn get(&self, id: u32) -> &V {
        &self.values[id as usize]
    }
}

impl<K: Copy + Eq + Hash> Interner<K> {
    pub fn number(&self, key: K) -> u32 {
        self.intern(&key, || (key, key))
    }
}
