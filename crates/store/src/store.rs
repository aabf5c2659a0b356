//! Typed tables keyed by name, layered over the images of imported modules.

use crate::image::encode;
use crate::layers::Layers;
use crate::{Active, Image, List, Visibility};
use hygge_name::{Map, Name};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use serde::{Serialize, de::DeserializeOwned};
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::hash::BuildHasher;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::Arc;

/// What a table can hold.
pub trait Value: Serialize + DeserializeOwned + 'static {}
impl<V: Serialize + DeserializeOwned + 'static> Value for V {}

/// A table with at most one value for each name.
pub struct Table<V>(u32, PhantomData<fn() -> V>);

/// A table with a list of values for each name, each with a [`Visibility`].
pub struct ListTable<V>(u32, PhantomData<fn() -> V>);

const fn table_id(label: &str) -> u32 {
    let (mut hash, mut i) = (0x811c_9dc5_u32, 0);
    while i < label.len() {
        hash = (hash ^ label.as_bytes()[i] as u32).wrapping_mul(0x0100_0193);
        i += 1;
    }
    hash
}

impl<V> Table<V> {
    /// The label identifies the table in images, so no two tables may share one.
    pub const fn new(label: &str) -> Self {
        Self(table_id(label), PhantomData)
    }
}

impl<V> ListTable<V> {
    /// The label identifies the table in images, so no two tables may share one.
    pub const fn new(label: &str) -> Self {
        Self(table_id(label), PhantomData)
    }
}

type Key = (Name, u32);
type Entries<V> = List<(Visibility, Rc<V>)>;

/// A value of this module, with the way to save it.
#[derive(Clone)]
struct Slot {
    value: Rc<dyn Any>,
    encode: fn(&dyn Any) -> Option<Vec<u8>>,
}

#[derive(Default)]
struct Imports {
    layers: Layers,
    decoded: RefCell<FxHashMap<Key, Option<Rc<dyn Any>>>>,
    absent: Absent,
}

const ABSENT_SLOTS: usize = 1024;

/// Some keys that no image has. There is no room for all, since each new name is looked for.
struct Absent([Cell<Key>; ABSENT_SLOTS]);

impl Default for Absent {
    fn default() -> Self {
        Self([const { Cell::new((Name::ANONYMOUS, 0)) }; ABSENT_SLOTS])
    }
}

/// All tables. Cloning takes constant time.
#[derive(Clone, Default)]
pub struct Store {
    own: Map<Key, Slot>,
    imports: Rc<Imports>,
    /// Decides which entries of list tables are seen.
    pub active: Active,
}

impl Store {
    /// A store that starts with the contents of these images, of which later ones are newer.
    pub fn over(base: Vec<Arc<Image>>, upper: Vec<Arc<Image>>) -> Self {
        let imports = Imports { layers: Layers::new(base, upper), ..Imports::default() };
        Self { imports: Rc::new(imports), ..Self::default() }
    }

    fn imported<T: 'static>(&self, key: Key, decode: impl FnOnce(&Layers) -> Option<T>) -> Option<Rc<T>> {
        let mut decoded = self.imports.decoded.borrow_mut();
        let value = decoded.entry(key).or_insert_with(|| Some(Rc::new(decode(&self.imports.layers)?)));
        value.clone()?.downcast().ok()
    }

    pub fn get<V: Value>(&self, table: &Table<V>, name: Name) -> Option<Rc<V>> {
        let key = (name, table.0);
        if let Some(slot) = self.own.get(key) {
            return slot.value.clone().downcast().ok();
        }
        let Imports { layers, decoded, absent } = &*self.imports;
        let absent = &absent.0[FxBuildHasher.hash_one(key) as usize % ABSENT_SLOTS];
        if absent.get() == key {
            return None;
        }
        if let Some(known) = decoded.borrow().get(&key) {
            return known.clone()?.downcast().ok();
        }
        let hash = name.stable_hash();
        if !layers.candidates(table.0, name).any(|image| image.may_have(table.0, hash)) {
            absent.set(key);
            return None;
        }
        self.imported(key, |layers| layers.candidates(table.0, name).find_map(|image| image.read(table.0, name)))
    }

    /// Whether an image of the base has a value for `name`. This decodes no value.
    pub fn is_in_base<V>(&self, table: &Table<V>, name: Name) -> bool {
        let mut entries = self.imports.layers.base.iter().flat_map(|base| base.entries_at(table.0, name.stable_hash()));
        entries.any(|(key, _)| key == name)
    }

    /// For each name that several upper images have a value for: their positions and values, oldest first.
    pub fn contested<V: Value>(&self, table: &Table<V>) -> Vec<Vec<(usize, V)>> {
        let layers = &self.imports.layers;
        let versions = |name: Name| -> Vec<_> {
            let read = |position: usize| Some((position, layers.upper[position].read(table.0, name)?));
            layers.holders(table.0, name).filter_map(read).collect()
        };
        layers.contested_keys(table.0).into_iter().map(versions).filter(|versions| versions.len() > 1).collect()
    }

    pub fn contains<V: Value>(&self, table: &Table<V>, name: Name) -> bool {
        self.get(table, name).is_some()
    }

    pub fn insert<V: Value>(&mut self, table: &Table<V>, name: Name, value: V) {
        let encode = |value: &dyn Any| value.downcast_ref::<V>().map(encode);
        self.own.insert((name, table.0), Slot { value: Rc::new(value), encode });
    }

    /// Every name that has a value, in no particular order. This decodes all keys of the table.
    pub fn names<V>(&self, table: &Table<V>) -> Vec<Name> {
        let (Layers { base, upper, .. }, mut seen) = (&self.imports.layers, FxHashSet::default());
        let in_upper = upper.iter().flat_map(|image| image.keys(table.0)).filter(|name| seen.insert(*name));
        let imported = base.iter().flat_map(|image| image.keys(table.0)).chain(in_upper);
        let own = self.own.iter().filter(|(key, _)| key.1 == table.0).map(|(key, _)| key.0);
        imported.filter(|name| !self.own.contains((*name, table.0))).chain(own).collect()
    }

    fn own_entries<V: Value>(&self, key: Key) -> Option<&Entries<V>> {
        self.own.get(key)?.value.downcast_ref()
    }

    pub fn push<V: Value>(&mut self, table: &ListTable<V>, name: Name, visibility: Visibility, value: V) {
        let mut entries = self.own_entries::<V>((name, table.0)).cloned().unwrap_or_default();
        entries.push((visibility, Rc::new(value)));
        let encode = |entries: &dyn Any| {
            let lasting = entries.downcast_ref::<Entries<V>>()?.iter().filter(|e| !matches!(e.0, Visibility::Local(_)));
            Some(encode(&lasting.collect::<Vec<_>>()))
        };
        self.own.insert((name, table.0), Slot { value: Rc::new(entries), encode });
    }

    /// Calls `visit` on the values for `name`, seen or not, newest first, until it returns something.
    pub fn find_entry<V: Value, T>(
        &self,
        table: &ListTable<V>,
        name: Name,
        mut visit: impl FnMut(Visibility, &Rc<V>) -> Option<T>,
    ) -> Option<T> {
        let key = (name, table.0);
        let mut own = self.own_entries::<V>(key).into_iter().flat_map(List::iter);
        own.find_map(|(visibility, value)| visit(*visibility, value)).or_else(|| {
            let imported = self.imported(key, |layers| {
                let images = layers.candidates(table.0, name);
                let lists = images.filter_map(|image| image.read::<Vec<(Visibility, Rc<V>)>>(table.0, name));
                lists.reduce(|newer, older| newer.into_iter().chain(older).collect())
            })?;
            imported.iter().find_map(|(visibility, value)| visit(*visibility, value))
        })
    }

    /// The values for `name` that are seen here, newest first.
    pub fn list<V: Value>(&self, table: &ListTable<V>, name: Name) -> Vec<Rc<V>> {
        let mut values = Vec::new();
        self.find_entry(table, name, |visibility, value| {
            values.extend(self.active.sees(visibility).then(|| value.clone()));
            None::<()>
        });
        values
    }

    /// The newest value for `name` that is seen here.
    pub fn newest<V: Value>(&self, table: &ListTable<V>, name: Name) -> Option<Rc<V>> {
        self.find_entry(table, name, |visibility, value| self.active.sees(visibility).then(|| value.clone()))
    }

    /// The image of what was added to this store, without its imports and its `local` entries.
    pub fn save(&self) -> Vec<u8> {
        let entries = self.own.iter().filter_map(|(key, slot)| Some((key.1, key.0, (slot.encode)(&*slot.value)?)));
        Image::build(entries.collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZES: Table<u32> = Table::new("sizes");
    const RULES: ListTable<u32> = ListTable::new("rules");

    fn rules(store: &Store, name: Name) -> Vec<u32> {
        store.list(&RULES, name).iter().map(|rule| **rule).collect()
    }

    #[test]
    fn an_image_keeps_all_but_local_entries() {
        let (key, space) = (Name::simple("key"), Name::simple("Space"));
        let mut store = Store::default();
        store.insert(&SIZES, key, 7);
        store.push(&RULES, key, Visibility::Global, 1);
        store.push(&RULES, key, Visibility::Local(0), 2);
        store.push(&RULES, key, Visibility::Scoped(space), 3);

        let mut loaded = Store::over(vec![Arc::new(Image::open(store.save()).unwrap())], Vec::new());
        loaded.push(&RULES, key, Visibility::Global, 4);
        assert_eq!(loaded.get(&SIZES, key).as_deref(), Some(&7));
        assert_eq!(rules(&loaded, key), [4, 1]);
        loaded.active.activate(Visibility::Local(0));
        loaded.active.activate(Visibility::Scoped(space));
        assert_eq!(rules(&loaded, key), [4, 3, 1]);
    }

    #[test]
    fn a_truncated_image_is_refused() {
        assert!(Image::open(vec![9, 0, 0, 0, 1]).is_err());
    }
}
