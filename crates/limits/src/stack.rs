//! Recursion that never overflows the stack, at the cost of one comparison.

use crate::INITIAL_STACK_BYTES;
use std::cell::Cell;

/// What any code may use between two calls of [`with_stack`].
const SPARE_BYTES: usize = 256 << 10;
const SEGMENT_BYTES: usize = 16 << 20;

thread_local! {
    /// Above this address the current segment has room to spare. Stacks grow downwards.
    static FLOOR: Cell<usize> = const { Cell::new(usize::MAX) };
}

#[inline(always)]
fn stack_address() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(&marker).addr()
}

/// Whether [`with_stack`] would run its work in place. The hottest recursions ask first, to spare a closure.
#[inline(always)]
pub fn has_stack() -> bool {
    stack_address() > FLOOR.get()
}

/// Runs `work` with stack to spare. For recursion that the size of existing data already bounds.
#[inline(always)]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    if has_stack() { work() } else { make_room(work) }
}

/// Runs `work` on a stack as large as a checking thread's, which costs less than starting such a thread.
pub fn with_large_stack<T>(work: impl FnOnce() -> T) -> T {
    ensure_room(INITIAL_STACK_BYTES, INITIAL_STACK_BYTES, work)
}

#[cold]
#[inline(never)]
fn make_room<T>(work: impl FnOnce() -> T) -> T {
    ensure_room(SPARE_BYTES, SEGMENT_BYTES, work)
}

#[inline(always)]
fn ensure_room<T>(least: usize, segment: usize, work: impl FnOnce() -> T) -> T {
    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            FLOOR.set(self.0);
        }
    }
    let find_floor = || {
        let floor = stacker::remaining_stack().map(|room| stack_address().saturating_sub(room) + SPARE_BYTES);
        FLOOR.set(floor.unwrap_or(usize::MAX));
    };
    find_floor();
    let _restore = Restore(FLOOR.get());
    stacker::maybe_grow(least, segment, || {
        find_floor();
        work()
    })
}
