//! The programs that the benchmarks run, each at any size.

pub mod checking;
pub mod expansion;

/// The texts that `line` gives for `0..count`, one after the other.
fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|number| line(number) + "\n").collect()
}
