//! The images that a store starts from.
//!
//! The few images of the base are searched in place, which needs no preparation. There can be
//! hundreds on top of those, so one index tells which of them to ask for a key.

use crate::Image;
use hygge_name::Name;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Layers {
    pub base: Vec<Arc<Image>>,
    pub upper: Vec<Arc<Image>>,
    /// For a key's hash and a table, the positions in `upper` of the images that have them, in order.
    holders: FxHashMap<(u64, u32), SmallVec<[u32; 2]>>,
}

impl Layers {
    pub fn new(base: Vec<Arc<Image>>, upper: Vec<Arc<Image>>) -> Self {
        let mut layers = Self { base, upper, holders: FxHashMap::default() };
        layers.holders.reserve(layers.upper.iter().map(|image| image.slots().len()).sum());
        for (image, position) in layers.upper.iter().zip(0..) {
            for slot in image.slots() {
                let holders = layers.holders.entry(slot).or_default();
                if holders.last() != Some(&position) {
                    holders.push(position);
                }
            }
        }
        layers
    }

    /// The positions of the upper images that may have `key`, oldest first.
    pub fn holders(&self, table: u32, key: Name) -> impl DoubleEndedIterator<Item = usize> {
        let found = if self.upper.is_empty() { None } else { self.holders.get(&(key.stable_hash(), table)) };
        found.into_iter().flatten().map(|&position| position as usize)
    }

    /// The images that may have `key`, newest first.
    pub fn candidates(&self, table: u32, key: Name) -> impl Iterator<Item = &Arc<Image>> {
        self.holders(table, key).rev().map(|position| &self.upper[position]).chain(self.base.iter().rev())
    }

    /// The keys that more than one upper image may have, in order.
    pub fn contested_keys(&self, table: u32) -> Vec<Name> {
        let mut keys = Vec::new();
        for (&(hash, _), holders) in self.holders.iter().filter(|(slot, holders)| slot.1 == table && holders.len() > 1)
        {
            let images = holders.iter().map(|&position| &self.upper[position as usize]);
            keys.extend(images.flat_map(|image| image.entries_at(table, hash)).map(|(key, _)| key));
        }
        keys.sort();
        keys.dedup();
        keys
    }
}
