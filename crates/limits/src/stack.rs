//! Recursion that never overflows the stack, at the cost of one comparison.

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

/// Runs `work` with stack to spare. For recursion that the size of existing data already bounds.
#[inline(always)]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    if stack_address() > FLOOR.get() { work() } else { make_room(work) }
}

#[cold]
#[inline(never)]
fn make_room<T>(work: impl FnOnce() -> T) -> T {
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
    stacker::maybe_grow(SPARE_BYTES, SEGMENT_BYTES, || {
        find_floor();
        work()
    })
}
