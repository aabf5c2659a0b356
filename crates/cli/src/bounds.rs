//! `--timeout` and `--memory`, which bound a whole run.
//!
//! A watchdog thread halts the meter, so the command at work ends with an ordinary error at its
//! place. Where that is not enough, as when the run waits for input, the watchdog ends the process.

use hygge_limits::{Exceeded, halt, halt_above, halted, resident_bytes};
use std::io::Write;
use std::num::NonZeroU32;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

const POLL_INTERVAL: Duration = Duration::from_millis(5);
/// How long a halted run gets to report where it was.
const GRACE: Duration = Duration::from_secs(1);

#[derive(Clone, clap::Args)]
pub struct Bounds {
    /// Stop the whole run with an error after this many seconds
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Stop the whole run with an error when it needs more than this many megabytes
    #[arg(long, value_name = "MB")]
    memory: Option<NonZeroU32>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

impl Bounds {
    /// Starts the clock, unless it runs already. Without bounds, this does nothing.
    pub fn enforce(&self) -> Result<(), String> {
        static STARTED: OnceLock<Result<(), String>> = OnceLock::new();
        STARTED.get_or_init(|| self.start_watchdog()).clone()
    }

    fn start_watchdog(&self) -> Result<(), String> {
        let (timeout, bytes) = (self.timeout, self.memory.map(|megabytes| u64::from(megabytes.get()) << 20));
        if let Some(bytes) = bytes {
            if resident_bytes().ok_or("not supported: --memory on this system")? > bytes {
                halt(Exceeded::RunMemory);
            }
            halt_above(bytes);
        } else if timeout.is_none() {
            return Ok(());
        }
        let watchdog = std::thread::Builder::new().spawn(move || watch(timeout, bytes));
        watchdog.map(drop).map_err(|error| format!("cannot watch the run: {error}"))
    }
}

fn watch(timeout: Option<Duration>, bytes: Option<u64>) {
    let occupies_more = |bound: Option<u64>| bound.is_some_and(|bound| resident_bytes() > Some(bound));
    let started = Instant::now();
    let reason = loop {
        std::thread::sleep(POLL_INTERVAL);
        match halted() {
            Some(reason) => break reason,
            None if timeout.is_some_and(|timeout| started.elapsed() >= timeout) => halt(Exceeded::RunTime),
            None if occupies_more(bytes) => halt(Exceeded::RunMemory),
            None => {}
        }
    };
    let stopped = Instant::now();
    while stopped.elapsed() < GRACE && !occupies_more(bytes.map(|bytes| bytes + bytes / 2)) {
        std::thread::sleep(POLL_INTERVAL);
    }
    let _ = writeln!(std::io::stderr(), "hygge: error: {reason}");
    std::process::exit(1);
}
