//! The paper's local context: the symbols that are bound at some point of a walk.

use hygge_name::{Name, name};
use rustc_hash::FxHashMap;

/// Binding and looking up take constant time, however deep the nesting.
#[derive(Default)]
pub struct Locals {
    /// Oldest first, each with the binder that it shadows.
    bound: Vec<(Name, Option<u32>)>,
    binders: FxHashMap<Name, u32>,
    /// How many of `bound` last to the end of the block.
    kept: usize,
    count: u32,
    /// Whether something earlier in the block may have bound names that its syntax does not show.
    pub(crate) is_incomplete: bool,
}

/// The start of a scope.
#[derive(Clone, Copy)]
pub struct Mark {
    bound: usize,
    kept: usize,
    is_incomplete: bool,
}

impl Locals {
    /// Binds `name`, and gives its binder a new number. An anonymous name stands for `this`.
    #[inline]
    pub fn bind(&mut self, name: Name) -> u32 {
        let name = if name.is_anonymous() { name!("this").with_scopes_of(name) } else { name };
        self.count = self.count.wrapping_add(1);
        self.bound.push((name, self.binders.insert(name, self.count)));
        self.count
    }

    /// The variable that `name` starts with, and the number of its binder.
    #[inline]
    pub fn find(&self, name: Name) -> Option<(Name, u32)> {
        let binder = |variable: Name| Some((variable, *self.binders.get(&variable)?));
        binder(name).or_else(|| name.parent().ancestors().find_map(binder))
    }

    pub fn names(&self) -> Vec<Name> {
        self.bound.iter().map(|(name, _)| *name).collect()
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark { bound: self.bound.len(), kept: self.kept, is_incomplete: self.is_incomplete }
    }

    pub(super) fn keep(&mut self) {
        self.kept = self.bound.len();
    }

    pub(super) fn end_scope(&mut self, mark: Mark) {
        for (name, shadowed) in self.bound.drain(mark.bound.max(self.kept)..).rev() {
            match shadowed {
                Some(binder) => self.binders.insert(name, binder),
                None => self.binders.remove(&name),
            };
        }
    }

    /// Unbinds all that was bound since `mark`.
    pub fn end_block(&mut self, mark: Mark) {
        (self.kept, self.is_incomplete) = (mark.kept, mark.is_incomplete);
        self.end_scope(mark);
    }
}
