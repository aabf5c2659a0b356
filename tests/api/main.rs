//! Tests on text that is generated, and so cannot be a file under `lean/`.

mod large;
mod macros;
mod panics;
mod properties;
mod runaway;
mod saved_files;

use hygge::Checker;
use hygge_driver::Session;
use proptest::test_runner::{Config, RngSeed};

/// Each as `line: text`.
fn messages(text: &str) -> Vec<String> {
    Checker::new().check(text).into_iter().map(|message| format!("{}: {}", message.start.line, message.text)).collect()
}

fn open(text: &str) -> Session {
    Checker::new().open(None, text.as_bytes(), |message, _| panic!("{}", message.text)).expect("a text without imports")
}

/// The same cases on every run, unless `PROPTEST_RNG_SEED` asks for others.
fn seeded(cases: u32) -> Config {
    let default = Config::default();
    let rng_seed = if default.rng_seed == RngSeed::Random { RngSeed::Fixed(0) } else { default.rng_seed };
    Config { cases, rng_seed, failure_persistence: None, ..default }
}
