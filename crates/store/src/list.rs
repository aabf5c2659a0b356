//! A persistent stack.

use std::rc::Rc;

/// A shared singly linked list, newest element first.
pub struct List<T>(Option<Rc<Link<T>>>);

struct Link<T> {
    value: T,
    rest: List<T>,
}

impl<T> List<T> {
    pub const fn new() -> Self {
        Self(None)
    }

    pub fn push(&mut self, value: T) {
        let rest = std::mem::take(self);
        self.0 = Some(Rc::new(Link { value, rest }));
    }

    pub fn first(&self) -> Option<&T> {
        self.0.as_ref().map(|link| &link.value)
    }

    /// The list without its newest element.
    pub fn rest(&self) -> Self {
        self.0.as_ref().map(|link| link.rest.clone()).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.as_deref(), |link| link.rest.0.as_deref()).map(|link| &link.value)
    }

    /// Whether both are the very same list.
    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Unlinks in a loop, since a long list would overflow the stack.
impl<T> Drop for List<T> {
    fn drop(&mut self) {
        while let Some(mut link) = self.0.take().and_then(Rc::into_inner) {
            self.0 = link.rest.0.take();
        }
    }
}
