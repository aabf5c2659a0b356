//! The allocations that hold the children of nodes.
//!
//! Expansion frees nodes about as fast as it builds them. So a short row is kept for the next node
//! of its length, which spares both the allocator and the clearing of new memory.

use crate::Syntax;
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) type Row = Rc<[Syntax]>;

const LONGEST_KEPT: usize = 8;
const MOST_KEPT: usize = 512;

thread_local! {
    /// By length.
    static SPARE: RefCell<[Vec<Row>; LONGEST_KEPT + 1]> =
        const { RefCell::new([const { Vec::new() }; LONGEST_KEPT + 1]) };
}

/// An unshared row of trees that own nothing.
#[inline(always)]
pub(crate) fn vacant(length: usize) -> Row {
    let spare = SPARE.try_with(|spare| spare.borrow_mut().get_mut(length)?.pop());
    spare.ok().flatten().unwrap_or_else(|| allocate(length))
}

#[inline(never)]
fn allocate(length: usize) -> Row {
    (0..length).map(|_| Syntax::Missing).collect()
}

/// Takes back an unshared row whose trees own nothing.
#[inline(always)]
pub(crate) fn give_back(row: Row) {
    // While the thread ends there is no store, and the row is simply dropped.
    let _ = SPARE.try_with(move |spare| {
        if let Some(rows) = spare.borrow_mut().get_mut(row.len()).filter(|rows| rows.len() < MOST_KEPT) {
            rows.push(row);
        }
    });
}

/// The place of a tree that is yet to be built. Writing straight to it saves a copy.
pub struct Vacancy<'a>(&'a mut Syntax);

impl<'a> Vacancy<'a> {
    /// The place of `tree`, which is dropped.
    #[inline(always)]
    pub fn of(tree: &'a mut Syntax) -> Self {
        *tree = Syntax::Missing;
        Self(tree)
    }

    /// A new place at the end of `stack`.
    #[inline(always)]
    pub fn on_top(stack: &'a mut Vec<Syntax>) -> Self {
        Self(stack.push_mut(Syntax::Missing))
    }

    #[inline(always)]
    pub fn fill(self, tree: Syntax) {
        // What was there owns nothing, so it needs no destructor.
        std::mem::forget(std::mem::replace(self.0, tree));
    }

    #[inline(always)]
    pub fn fill_with_clone(self, tree: &Syntax) {
        match tree {
            Syntax::Node(node) => self.fill(Syntax::Node(node.clone())),
            Syntax::Ident(ident) => self.fill(Syntax::Ident(ident.clone())),
            Syntax::Atom(atom) => self.fill(Syntax::Atom(*atom)),
            Syntax::Missing => self.fill(Syntax::Missing),
        }
    }
}

/// A row with one tree for each of `sources`, which `build` makes in order.
#[inline(always)]
pub(crate) fn gather<I: ExactSizeIterator>(sources: I, mut build: impl FnMut(I::Item, Vacancy)) -> Row {
    let mut row = vacant(sources.len());
    for (place, source) in Rc::get_mut(&mut row).unwrap_or_default().iter_mut().zip(sources) {
        build(source, Vacancy(place));
    }
    row
}
