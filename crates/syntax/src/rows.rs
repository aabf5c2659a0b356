//! The allocations that hold the children of nodes.
//!
//! Expansion frees nodes about as fast as it builds them. So a short row is kept for the next node
//! of its length, which spares both the allocator and the clearing of new memory.

use crate::Syntax;
use hygge_limits::{has_stack, with_stack};
use std::cell::RefCell;
use std::rc::Rc;

pub(crate) type Row = Rc<[Syntax]>;

const LONGEST_KEPT: usize = 8;
const MOST_KEPT: usize = 512;

/// Rows whose trees own nothing, by length.
struct Spare([Vec<Row>; LONGEST_KEPT + 1]);

thread_local! {
    static SPARE: RefCell<Spare> = const { RefCell::new(Spare::NONE) };
}

/// An unshared row of trees that own nothing.
#[inline(always)]
pub(crate) fn vacant(length: usize) -> Row {
    let spare = SPARE.try_with(|spare| spare.borrow_mut().0.get_mut(length)?.pop());
    spare.ok().flatten().unwrap_or_else(|| allocate(length))
}

#[inline(never)]
fn allocate(length: usize) -> Row {
    (0..length).map(|_| Syntax::Missing).collect()
}

/// Drops an unshared row, however deep its trees.
#[inline(never)]
pub(crate) fn free(row: Row) {
    let mut row = Some(row);
    let mut give_to = |spare: &mut Spare| row.take().map(|row| spare.take_back(row));
    // While the thread ends, its store may be gone.
    if SPARE.try_with(|spare| give_to(&mut spare.borrow_mut())).is_err() {
        give_to(&mut { Spare::NONE });
    }
}

impl Spare {
    const NONE: Self = Self([const { Vec::new() }; LONGEST_KEPT + 1]);

    fn take_back(&mut self, mut row: Row) {
        if !has_stack() {
            return with_stack(move || self.take_back(row));
        }
        for child in Rc::get_mut(&mut row).unwrap_or_default() {
            if let Syntax::Node(node) = child {
                if let Some(inner) = node.give_up_row() {
                    self.take_back(inner);
                }
            } else if let Syntax::Ident(ident) = child {
                ident.preresolved = None;
            }
        }
        if let Some(rows) = self.0.get_mut(row.len()).filter(|rows| rows.len() < MOST_KEPT) {
            rows.push(row);
        }
    }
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
