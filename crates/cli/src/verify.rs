//! `hygge verify`.

use crate::setup::trouble;

#[derive(clap::Args)]
pub struct Arguments {}

/// Returns the exit status.
pub fn run(_: &Arguments) -> u8 {
    trouble("not supported: `hygge verify`")
}
