//! Bounds on the whole process: an order to halt, and the cap that the system puts on its memory.
//!
//! A failed allocation would end the process, so a command is stopped while there is still room.

use crate::Exceeded;
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{LazyLock, OnceLock};

/// The share of the cap that may be resident. The rest is for tables that double and untouched stacks.
const USABLE_PERCENT: u64 = 60;
/// Measuring takes system calls, so it waits for this many steps.
const STEPS_PER_MEASUREMENT: u64 = 1 << 15;
/// Less than this is covered by the steps that are charged for writing it.
const LARGE_ALLOCATION_BYTES: usize = 4 << 20;

static HALTED: OnceLock<Exceeded> = OnceLock::new();
static HALTING_BYTES: OnceLock<u64> = OnceLock::new();
static HAS_MET_CAP: AtomicBool = AtomicBool::new(false);
static USABLE_BYTES: LazyLock<Option<u64>> = LazyLock::new(|| Some(memory_cap()? / 100 * USABLE_PERCENT));

thread_local! {
    static UNMEASURED_STEPS: Cell<u64> = const { Cell::new(0) };
    /// What was resident when a command was last stopped. The allocator keeps that for the next to reuse.
    static REUSABLE_BYTES: Cell<u64> = const { Cell::new(0) };
}

/// Makes all metered work, on every thread and for good, end with `reason`.
pub fn halt(reason: Exceeded) {
    HALTED.get_or_init(|| reason);
}

/// The reason that [`halt`] was given, if it has been called.
pub fn halted() -> Option<Exceeded> {
    HALTED.get().copied()
}

/// Makes the process [`halt`] rather than occupy more than `bytes`.
pub fn halt_above(bytes: u64) {
    HALTING_BYTES.get_or_init(|| bytes);
}

/// Whether a bound on the process has stopped some work, so that outcomes may depend on the machine.
pub fn has_interfered() -> bool {
    halted().is_some() || HAS_MET_CAP.load(Ordering::Relaxed)
}

/// How much memory the process occupies, where the system tells.
pub fn resident_bytes() -> Option<u64> {
    memory_stats::memory_stats().map(|stats| stats.physical_mem as u64)
}

#[cfg(unix)]
fn memory_cap() -> Option<u64> {
    use rlimit::{INFINITY, Resource};
    let caps = [Resource::DATA, Resource::AS].into_iter().filter_map(|resource| Some(resource.get().ok()?.0));
    caps.filter(|&cap| cap != INFINITY).min()
}

#[cfg(not(unix))]
fn memory_cap() -> Option<u64> {
    None
}

/// Checks that the cap leaves room for an allocation of `bytes`.
#[inline]
pub fn reserve(bytes: usize) -> Result<(), Exceeded> {
    if bytes < LARGE_ALLOCATION_BYTES { Ok(()) } else { measure(bytes as u64) }
}

/// Checks the bounds, `steps` after the last time.
pub(crate) fn look(steps: u64) -> Result<(), Exceeded> {
    halted().map_or(Ok(()), Err)?;
    let unmeasured = UNMEASURED_STEPS.take().saturating_add(steps);
    if unmeasured >= STEPS_PER_MEASUREMENT {
        return measure(0);
    }
    UNMEASURED_STEPS.set(unmeasured);
    Ok(())
}

fn measure(wanted: u64) -> Result<(), Exceeded> {
    let is_bounded = HALTING_BYTES.get().is_some() || USABLE_BYTES.is_some();
    let Some(resident) = is_bounded.then(resident_bytes).flatten() else { return Ok(()) };
    if HALTING_BYTES.get().is_some_and(|&bound| resident + wanted > bound) {
        halt(Exceeded::RunMemory);
        return Err(Exceeded::RunMemory);
    }
    if USABLE_BYTES.is_some_and(|usable| resident + wanted > usable.max(REUSABLE_BYTES.get())) {
        REUSABLE_BYTES.set(resident);
        HAS_MET_CAP.store(true, Ordering::Relaxed);
        return Err(Exceeded::MemoryCap);
    }
    Ok(())
}
