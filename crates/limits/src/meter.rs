//! The meter of a thread: how many steps and levels of nesting its command has left.

use crate::{Budget, Exceeded, KERNEL_DEPTH_FACTOR, MAX_RECURSION_DEPTH, process, with_stack};
use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// How many steps pass between two looks at the flag of [`cancel_when`] and at the process.
const STEPS_PER_LOOK: u64 = 1 << 14;

struct Meter {
    /// Remaining depth, in kernel frames.
    depth_left: Cell<u64>,
    /// The steps until the next look at the cancellation flag, and the rest of the budget.
    steps_at_hand: Cell<u64>,
    steps_in_reserve: Cell<u64>,
    /// What was at hand after the last look.
    steps_handed_out: Cell<u64>,
}

thread_local! {
    static METER: Meter = const {
        Meter {
            depth_left: Cell::new(MAX_RECURSION_DEPTH as u64 * KERNEL_DEPTH_FACTOR as u64),
            steps_at_hand: Cell::new(0),
            steps_in_reserve: Cell::new(u64::MAX),
            steps_handed_out: Cell::new(0),
        }
    };
    static CANCELLATION: RefCell<Option<Arc<AtomicBool>>> = const { RefCell::new(None) };
}

/// From now on, work on this thread ends with [`Exceeded::Cancelled`] while `flag` is set.
pub fn cancel_when(flag: Arc<AtomicBool>) {
    CANCELLATION.set(Some(flag));
}

fn set_steps(steps: u64) {
    METER.with(|meter| {
        meter.steps_at_hand.set(0);
        meter.steps_handed_out.set(0);
        meter.steps_in_reserve.set(steps);
    });
}

/// Runs `work` with a fresh budget, then goes back to the one before.
pub fn with_budget<T>(budget: Budget, work: impl FnOnce() -> T) -> T {
    struct Restore(u64, u64);
    impl Drop for Restore {
        fn drop(&mut self) {
            METER.with(|meter| meter.depth_left.set(self.0));
            set_steps(self.1);
        }
    }
    let depth = u64::from(budget.recursion_depth) * u64::from(KERNEL_DEPTH_FACTOR);
    let _restore = Restore(METER.with(|meter| meter.depth_left.replace(depth)), steps_left());
    renew(budget);
    work()
}

/// Refills the steps of the current budget, for cleaning up after a limit has been reported.
pub fn renew(budget: Budget) {
    set_steps(budget.steps());
}

/// How many steps the current budget still allows.
pub fn steps_left() -> u64 {
    METER.with(|meter| meter.steps_at_hand.get() + meter.steps_in_reserve.get())
}

/// Charges `steps` steps.
#[inline]
pub fn charge(steps: u64) -> Result<(), Exceeded> {
    METER.with(|meter| match meter.steps_at_hand.get().checked_sub(steps) {
        Some(left) => {
            meter.steps_at_hand.set(left);
            Ok(())
        }
        None => charge_reserve(steps),
    })
}

#[cold]
fn charge_reserve(steps: u64) -> Result<(), Exceeded> {
    let left = steps_left().checked_sub(steps);
    let spent = METER.with(|meter| meter.steps_handed_out.get()).saturating_add(steps);
    set_steps(left.unwrap_or(0));
    if CANCELLATION.with_borrow(|flag| flag.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))) {
        return Err(Exceeded::Cancelled);
    }
    process::look(spent)?;
    let left = left.ok_or(Exceeded::Heartbeats)?;
    METER.with(|meter| {
        meter.steps_at_hand.set(left.min(STEPS_PER_LOOK));
        meter.steps_handed_out.set(meter.steps_at_hand.get());
        meter.steps_in_reserve.set(left.saturating_sub(STEPS_PER_LOOK));
    });
    Ok(())
}

/// Charges for work that has no way to fail. If that exhausts the budget, the next step fails.
#[inline]
pub fn spend(steps: u64) {
    METER.with(|meter| {
        let at_hand = meter.steps_at_hand.get();
        meter.steps_at_hand.set(at_hand.saturating_sub(steps));
        if steps > at_hand {
            meter.steps_in_reserve.set(meter.steps_in_reserve.get().saturating_sub(steps - at_hand));
            meter.steps_handed_out.set(meter.steps_handed_out.get().saturating_add(steps - at_hand));
        }
    });
}

/// Charges one step.
#[inline]
pub fn tick() -> Result<(), Exceeded> {
    charge(1)
}

/// Runs `work` one level deeper, charging a step.
#[inline]
pub fn nested<T, E: From<Exceeded>>(work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    descend(KERNEL_DEPTH_FACTOR.into(), work)
}

/// Like [`nested`], for recursion over elaborated terms: see [`KERNEL_DEPTH_FACTOR`].
#[inline]
pub fn nested_term<T, E: From<Exceeded>>(work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    descend(1, work)
}

/// Like [`nested`], for the parser, which passes through several rules for each level of brackets.
#[inline]
pub fn nested_parse<T>(work: impl FnOnce() -> T) -> Result<T, Exceeded> {
    descend(u64::from(KERNEL_DEPTH_FACTOR) / 2, || Ok(work()))
}

#[inline]
fn descend<T, E: From<Exceeded>>(cost: u64, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    tick()?;
    let before = METER.with(|meter| meter.depth_left.get());
    let left = before.checked_sub(cost).ok_or(Exceeded::Depth)?;
    METER.with(|meter| meter.depth_left.set(left));
    let result = with_stack(work);
    METER.with(|meter| meter.depth_left.set(before));
    result
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::STEPS_PER_HEARTBEAT;

    fn endless() -> Result<(), Exceeded> {
        nested(endless)
    }

    #[test]
    fn endless_recursion_is_an_error() {
        assert_eq!(with_budget(Budget::default(), endless), Err(Exceeded::Depth));
    }

    #[test]
    fn cancelling_ends_work_that_has_no_limit() {
        let flag = Arc::new(AtomicBool::new(false));
        cancel_when(flag.clone());
        assert_eq!(tick(), Ok(()));
        flag.store(true, Ordering::Relaxed);
        assert_eq!((0..=STEPS_PER_LOOK).try_for_each(|_| tick()), Err(Exceeded::Cancelled));
        flag.store(false, Ordering::Relaxed);
        assert_eq!(tick(), Ok(()));
    }

    #[test]
    fn work_that_cannot_fail_fails_the_next_step() {
        with_budget(Budget { heartbeats: 1, ..Budget::default() }, || {
            spend(STEPS_PER_HEARTBEAT - 1);
            assert_eq!(tick(), Ok(()));
            spend(5);
            assert_eq!(tick(), Err(Exceeded::Heartbeats));
        });
    }

    #[test]
    fn a_spent_budget_stays_spent_until_it_ends() {
        with_budget(Budget { heartbeats: 1, ..Budget::default() }, || {
            assert_eq!(charge(STEPS_PER_HEARTBEAT + 1), Err(Exceeded::Heartbeats));
            assert_eq!(tick(), Err(Exceeded::Heartbeats));
        });
        assert_eq!(tick(), Ok(()));
    }
}
