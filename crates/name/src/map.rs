//! A persistent map whose keys are numbers at heart, as interned names are.
//!
//! It is a tree that branches on the hexadecimal digits in which its keys differ, highest first.
//! Names are numbered as they are met, so new ones share their way down, and adding one after a
//! snapshot copies nodes that are still in the processor's cache. A hash would scatter them.

use crate::Name;
use std::rc::Rc;

/// What a [`Map`] can be keyed by.
pub trait Key: Copy + Eq {
    /// A number that no other key has.
    fn number(self) -> u128;
}

impl Key for u32 {
    #[inline]
    fn number(self) -> u128 {
        self.into()
    }
}

impl Key for (Name, u32) {
    #[inline]
    fn number(self) -> u128 {
        self.0.number() << u32::BITS | self.1.number()
    }
}

/// Cloning takes constant time. The order of the entries differs from run to run.
pub struct Map<K, V> {
    root: Rc<Tree<K, V>>,
    len: usize,
}

#[derive(Clone)]
enum Tree<K, V> {
    Empty,
    Leaf(K, V),
    Branch(Branch<K, V>),
}

/// The keys below agree in all digits above the one at `shift`.
#[derive(Clone)]
struct Branch<K, V> {
    shift: u8,
    /// A bit for each digit that has a child.
    digits: u16,
    /// Four bits for each digit: where its child is, or zero.
    positions: u64,
    children: Rc<[Tree<K, V>]>,
}

const DIGIT_BITS: u8 = 4;
const DIGIT_MASK: u8 = 15;

#[inline(always)]
fn digit(number: u128, shift: u8) -> u8 {
    (number >> shift) as u8 & DIGIT_MASK
}

impl<K: Key, V> Branch<K, V> {
    #[inline(always)]
    fn position(&self, number: u128) -> Option<usize> {
        let digit = digit(number, self.shift);
        (self.digits >> digit & 1 == 1)
            .then(|| usize::from((self.positions >> (digit * DIGIT_BITS)) as u8 & DIGIT_MASK))
    }

    /// Notes that the keys with the digit of `number` are in the child at `position`.
    fn assign(&mut self, number: u128, position: usize) {
        let digit = digit(number, self.shift);
        self.digits |= 1 << digit;
        self.positions |= (position as u64) << (digit * DIGIT_BITS);
    }
}

impl<K: Key, V: Clone> Tree<K, V> {
    /// The number of a key that shares as many leading digits with `number` as any does.
    fn nearest(&self, number: u128) -> Option<u128> {
        match self {
            Self::Empty => None,
            Self::Leaf(key, _) => Some(key.number()),
            Self::Branch(branch) => branch.children[branch.position(number).unwrap_or(0)].nearest(number),
        }
    }

    fn insert(&mut self, key: K, value: V, nearest: u128) {
        let number = key.number();
        let parting = (number ^ nearest).checked_ilog2().map(|bit| bit as u8 / DIGIT_BITS * DIGIT_BITS);
        match (&mut *self, parting) {
            (Self::Branch(branch), _) if Some(branch.shift) >= parting => match branch.position(number) {
                Some(position) => Rc::make_mut(&mut branch.children)[position].insert(key, value, nearest),
                None => {
                    branch.assign(number, branch.children.len());
                    branch.children = branch.children.iter().cloned().chain([Self::Leaf(key, value)]).collect();
                }
            },
            (_, Some(shift)) => {
                let children = Rc::new([std::mem::replace(self, Self::Empty), Self::Leaf(key, value)]);
                let mut branch = Branch { shift, digits: 0, positions: 0, children };
                branch.assign(nearest, 0);
                branch.assign(number, 1);
                *self = Self::Branch(branch);
            }
            (_, None) => *self = Self::Leaf(key, value),
        }
    }
}

impl<K: Key, V> Map<K, V> {
    #[inline]
    pub fn get(&self, key: K) -> Option<&V> {
        let (mut tree, number) = (&*self.root, key.number());
        loop {
            match tree {
                Tree::Branch(branch) => tree = branch.children.get(branch.position(number)?)?,
                Tree::Leaf(own, value) if *own == key => return Some(value),
                _ => return None,
            }
        }
    }

    #[inline]
    pub fn contains(&self, key: K) -> bool {
        self.get(key).is_some()
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether both are the very same map, which makes this cheap but conservative.
    pub fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.root, &other.root)
    }

    pub fn iter(&self) -> impl Iterator<Item = (K, &V)> {
        let mut pending = vec![&*self.root];
        std::iter::from_fn(move || {
            loop {
                match pending.pop()? {
                    Tree::Empty => {}
                    Tree::Leaf(key, value) => return Some((*key, value)),
                    Tree::Branch(branch) => pending.extend(branch.children.iter().rev()),
                }
            }
        })
    }
}

impl<K: Key, V: Clone> Map<K, V> {
    pub fn insert(&mut self, key: K, value: V) {
        let nearest = self.root.nearest(key.number());
        self.len += usize::from(nearest != Some(key.number()));
        Rc::make_mut(&mut self.root).insert(key, value, nearest.unwrap_or(key.number()));
    }

    /// Changes the value for `key`, which starts as the default.
    pub fn update(&mut self, key: K, change: impl FnOnce(&mut V))
    where
        V: Default,
    {
        let mut value = self.get(key).cloned().unwrap_or_default();
        change(&mut value);
        self.insert(key, value);
    }
}

impl<K: Key, V: Clone> Extend<(K, V)> for Map<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        entries.into_iter().for_each(|(key, value)| self.insert(key, value));
    }
}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self { root: Rc::new(Tree::Empty), len: 0 }
    }
}

impl<K, V> Clone for Map<K, V> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), len: self.len }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use std::collections::BTreeMap;

    impl Key for u128 {
        fn number(self) -> u128 {
            self
        }
    }

    /// Keys that often repeat, fill whole nodes, and differ at any height.
    fn key() -> impl Strategy<Value = u128> {
        prop_oneof![0..300_u128, (0..16_u128, 0..125, 0..3_u128).prop_map(|(high, shift, low)| high << shift | low)]
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 64, ..ProptestConfig::default() })]

        #[test]
        fn each_version_keeps_its_own_entries(steps in prop::collection::vec((key(), 0..40_usize), 0..400)) {
            let mut versions = vec![(Map::default(), BTreeMap::new())];
            for (value, &(key, choice)) in steps.iter().enumerate() {
                if choice < 3 {
                    versions.push(versions[versions.len().saturating_sub(choice + 1)].clone());
                }
                let (map, expected) = versions.last_mut().unwrap();
                map.insert(key, value);
                expected.insert(key, value);
            }
            for (map, expected) in &versions {
                prop_assert_eq!((map.len(), map.iter().count()), (expected.len(), expected.len()));
                prop_assert_eq!(&map.iter().map(|(key, value)| (key, *value)).collect::<BTreeMap<_, _>>(), expected);
                for (key, _) in &steps {
                    prop_assert_eq!(map.get(*key), expected.get(key));
                }
            }
        }
    }

    #[test]
    fn a_changed_map_is_not_the_same() {
        let before = Map::default();
        let mut after = before.clone();
        assert!(after.is_same(&before));
        after.insert(Name::simple("x"), ());
        assert!(!after.is_same(&before) && before.is_empty());
    }
}
