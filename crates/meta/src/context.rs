//! Local contexts: which variables are in scope, and what they are called there.
//!
//! A context is a shared list, newest first, in which variable ids decrease. Each link also points
//! far back, as in a skew-binary list, so that finding a variable takes logarithmic time. In a long
//! context, some links get an index of the names below them.

use hygge_kernel::Local;
use hygge_limits::with_stack;
use hygge_name::{Map, Name};
use hygge_store::List;
use std::cell::OnceCell;
use std::rc::Rc;

/// Every link at a multiple of this length can hold a [`NameIndex`].
const INDEX_SPACING: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum LocalKind {
    Ordinary,
    /// Stands for a function that is being defined. Goals do not show it and tactics leave it alone.
    Recursive,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub local: Local,
    /// Differs from the variable's own name after a tactic has renamed it.
    pub name: Name,
    pub kind: LocalKind,
    /// The class that it is an instance of.
    pub class: Option<Name>,
}

#[derive(Clone, Default)]
pub struct LocalContext {
    top: Option<Rc<Link>>,
    instances: List<(Name, Local)>,
}

struct Link {
    entry: Entry,
    len: usize,
    rest: LocalContext,
    jump: Option<Rc<Link>>,
    names: OnceCell<Box<NameIndex>>,
}

#[derive(Clone, Default)]
struct NameIndex {
    /// The newest entry of each name.
    ordinary: Map<Name, Entry>,
    recursive: List<Entry>,
}

impl Link {
    /// The entries from here down to the next link with an index, and that index.
    fn recent(&self) -> (impl Iterator<Item = &Entry>, Option<&NameIndex>) {
        let links = std::iter::successors(Some(self), |link| link.rest.top.as_deref());
        let count = (self.len - 1) % INDEX_SPACING + 1;
        let indexed = (self.len > INDEX_SPACING).then(|| links.clone().nth(count)).flatten();
        (links.take(count).map(|link| &link.entry), indexed.map(Self::names))
    }

    fn names(&self) -> &NameIndex {
        self.names.get_or_init(|| {
            let (recent, older) = with_stack(|| self.recent());
            let mut index = older.cloned().unwrap_or_default();
            for entry in recent.collect::<Vec<_>>().into_iter().rev().cloned() {
                match entry.kind {
                    LocalKind::Ordinary => index.ordinary.insert(entry.name, entry),
                    LocalKind::Recursive => index.recursive.push(entry),
                }
            }
            Box::new(index)
        })
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        with_stack(|| (self.rest, self.jump) = Default::default());
    }
}

impl LocalContext {
    pub fn len(&self) -> usize {
        self.top.as_ref().map_or(0, |link| link.len)
    }

    pub fn is_empty(&self) -> bool {
        self.top.is_none()
    }

    /// Adds a variable, which goes after all that were made before it.
    pub fn push(&mut self, entry: Entry) {
        let newer = self.split_off(entry.local.id());
        self.push_newest(entry);
        newer.into_iter().for_each(|entry| self.push_newest(entry));
    }

    fn push_newest(&mut self, entry: Entry) {
        let rest = self.clone();
        let len = |link: Option<&Rc<Link>>| link.map_or(0, |link| link.len);
        let hop = rest.top.as_ref().and_then(|parent| parent.jump.as_ref());
        let far = hop.and_then(|link| link.jump.as_ref());
        let jump = if hop.is_some() && rest.len() - len(hop) == len(hop) - len(far) { far } else { rest.top.as_ref() }
            .cloned();
        if let Some(class) = entry.class {
            self.instances.push((class, entry.local.clone()));
        }
        self.top = Some(Rc::new(Link { entry, len: rest.len() + 1, rest, jump, names: OnceCell::new() }));
    }

    /// Removes the variables with at least this id, and returns them oldest first.
    fn split_off(&mut self, id: u64) -> Vec<Entry> {
        let mut removed = Vec::new();
        while let Some(link) = self.top.clone().filter(|link| link.entry.local.id() >= id) {
            removed.push(link.entry.clone());
            *self = link.rest.clone();
        }
        removed.reverse();
        removed
    }

    fn links(&self) -> impl Iterator<Item = &Rc<Link>> {
        std::iter::successors(self.top.as_ref(), |link| link.rest.top.as_ref())
    }

    pub fn newest_first(&self) -> impl Iterator<Item = &Entry> {
        self.links().map(|link| &link.entry)
    }

    pub fn oldest_first(&self) -> Vec<Entry> {
        self.clone().split_off(0)
    }

    /// The variables from `local` on, oldest first.
    pub fn since(&self, local: &Local) -> Vec<Entry> {
        self.clone().split_off(local.id())
    }

    fn link_of(&self, id: u64) -> Option<&Rc<Link>> {
        let mut link = self.top.as_ref()?;
        while link.entry.local.id() > id {
            link = link.jump.as_ref().filter(|far| far.entry.local.id() >= id).or(link.rest.top.as_ref())?;
        }
        (link.entry.local.id() == id).then_some(link)
    }

    pub fn entry(&self, local: &Local) -> Option<&Entry> {
        self.link_of(local.id()).map(|link| &link.entry)
    }

    pub fn contains(&self, local: &Local) -> bool {
        self.link_of(local.id()).is_some()
    }

    /// The newest variable called `name`.
    pub fn find(&self, name: Name) -> Option<&Entry> {
        self.resolve(name, |function| function == name)
    }

    /// The newest variable that is called `name`, or stands for a function that `is_meant`.
    pub fn resolve(&self, name: Name, is_meant: impl Fn(Name) -> bool) -> Option<&Entry> {
        let fits = |entry: &&Entry| match entry.kind {
            LocalKind::Ordinary => entry.name == name,
            LocalKind::Recursive => is_meant(entry.name),
        };
        let (mut recent, older) = self.top.as_ref()?.recent();
        recent.find(fits).or_else(|| {
            let found = [older?.ordinary.get(name), older?.recursive.iter().find(fits)];
            found.into_iter().flatten().max_by_key(|entry| entry.local.id())
        })
    }

    pub fn name_of(&self, local: &Local) -> Name {
        self.entry(local).map_or(local.name(), |entry| entry.name)
    }

    pub(crate) fn instances(&self) -> &List<(Name, Local)> {
        &self.instances
    }

    /// Whether each variable here is in `other` or among `extra`.
    pub fn is_within(&self, other: &Self, extra: &[Local]) -> bool {
        for link in self.links() {
            match other.link_of(link.entry.local.id()) {
                Some(shared) if Rc::ptr_eq(shared, link) => return true,
                None if !extra.contains(&link.entry.local) => return false,
                _ => {}
            }
        }
        true
    }

    pub fn without(&self, locals: &[Local]) -> Self {
        let mut smaller = self.clone();
        let newer = smaller.split_off(locals.iter().map(|local| local.id()).min().unwrap_or(u64::MAX));
        newer.into_iter().filter(|entry| !locals.contains(&entry.local)).for_each(|entry| smaller.push_newest(entry));
        smaller
    }

    pub fn rename(&mut self, local: &Local, name: Name) {
        for entry in self.split_off(local.id()) {
            self.push_newest(if entry.local == *local { Entry { name, ..entry } } else { entry });
        }
    }
}
