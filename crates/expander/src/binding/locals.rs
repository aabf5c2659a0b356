//! The paper's local context: the symbols that are bound at some point of a walk.

use hygge_name::{Name, name};
use rustc_hash::FxHashMap;

/// Binding and looking up take constant time, however deep the nesting.
#[derive(Default)]
pub struct Locals {
    /// Oldest first, each with the number of its binder.
    bound: Vec<(Name, u32)>,
    /// The last few of `bound` are searched. The others are in this index, by name.
    binders: FxHashMap<Name, u32>,
    /// For each of those in the index, the binder that it shadows.
    shadowed: Vec<Option<u32>>,
    /// How many of `bound` last to the end of the block.
    kept: usize,
    count: u32,
    /// Whether something earlier in the block may have bound names that its syntax does not show.
    pub(crate) is_incomplete: bool,
}

const MOST_SEARCHED: usize = 12;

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
        if self.bound.len() - self.shadowed.len() == MOST_SEARCHED {
            self.index();
        }
        self.bound.push((name, self.count));
        self.count
    }

    #[inline(never)]
    fn index(&mut self) {
        let recent = &self.bound[self.shadowed.len()..];
        self.shadowed.extend(recent.iter().map(|&(name, binder)| self.binders.insert(name, binder)));
    }

    /// Whether `name` is among the last few variables.
    #[inline]
    pub(crate) fn is_recent(&self, name: Name) -> bool {
        self.bound.iter().rev().take(MOST_SEARCHED).any(|(variable, _)| *variable == name)
    }

    #[inline]
    fn binder(&self, variable: Name) -> Option<(Name, u32)> {
        let recent = self.bound[self.shadowed.len()..].iter().rfind(|(name, _)| *name == variable);
        recent.copied().or_else(|| Some((variable, *self.binders.get(&variable)?)))
    }

    /// The variable that `name` starts with, and the number of its binder.
    #[inline]
    pub fn find(&self, name: Name) -> Option<(Name, u32)> {
        self.binder(name).or_else(|| name.parent().ancestors().find_map(|variable| self.binder(variable)))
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

    #[inline]
    pub(super) fn end_scope(&mut self, mark: Mark) {
        let remaining = mark.bound.max(self.kept);
        if remaining < self.shadowed.len() {
            self.unindex(remaining);
        }
        self.bound.truncate(remaining);
    }

    #[inline(never)]
    fn unindex(&mut self, remaining: usize) {
        for (&(name, _), shadowed) in self.bound[remaining..].iter().zip(self.shadowed.drain(remaining..)).rev() {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_innermost_binder_wins_at_any_depth() {
        let (mut locals, mut scopes) = (Locals::default(), Vec::new());
        let names: Vec<Name> = (0..17).map(|number| Name::simple(&format!("x{number}"))).collect();
        let meanings = |locals: &Locals| names.iter().map(|&name| locals.find(name)).collect::<Vec<_>>();
        for &name in names.iter().cycle().take(5 * MOST_SEARCHED) {
            scopes.push((locals.mark(), meanings(&locals)));
            let binder = locals.bind(name);
            assert_eq!(locals.find(name.child("field")), Some((name, binder)));
        }
        while let Some((mark, before)) = scopes.pop() {
            locals.end_scope(mark);
            assert_eq!(meanings(&locals), before);
        }
    }
}
