//! Where a program's text goes and comes from.
//!
//! A program reaches the terminal only inside [`attach`]. Otherwise its input is empty, and its
//! output is dropped unless [`capture`] collects it.

use crate::{Error, Result};
use std::cell::RefCell;
use std::io::Write;

/// A program whose reader has gone away ends quietly, with the status that shells show for `SIGPIPE`.
const BROKEN_PIPE_STATUS: u8 = 141;

enum Console {
    Detached,
    Captured(String),
    Terminal,
}

thread_local! {
    static CONSOLE: RefCell<Console> = const { RefCell::new(Console::Detached) };
}

fn using<T>(console: Console, work: impl FnOnce() -> T) -> (T, Console) {
    let outer = CONSOLE.replace(console);
    let result = work();
    (result, CONSOLE.replace(outer))
}

/// Runs `work`, and returns what programs printed meanwhile to either stream.
pub fn capture<T>(work: impl FnOnce() -> T) -> (T, String) {
    match using(Console::Captured(String::new()), work) {
        (result, Console::Captured(text)) => (result, text),
        (result, _) => (result, String::new()),
    }
}

/// Runs `work` with the standard streams of this process.
pub fn attach<T>(work: impl FnOnce() -> T) -> T {
    let (result, _) = using(Console::Terminal, work);
    // A reader that has gone away has no use for the rest.
    let _ = std::io::stdout().flush();
    result
}

fn broken(error: std::io::Error) -> Error {
    match error.kind() {
        std::io::ErrorKind::BrokenPipe => Error::Exit(BROKEN_PIPE_STATUS),
        _ => Error::Failed(format!("the console failed: {error}")),
    }
}

pub(crate) fn write(text: &str, is_error: bool) -> Result<()> {
    CONSOLE.with_borrow_mut(|console| match console {
        Console::Detached => Ok(()),
        Console::Captured(all) if all.len() + text.len() > hygge_limits::MAX_OUTPUT_BYTES => {
            all.clear();
            Err(Error::out_of_memory())
        }
        Console::Captured(all) => {
            all.push_str(text);
            Ok(hygge_limits::charge(16)?)
        }
        Console::Terminal if is_error => std::io::stderr().write_all(text.as_bytes()).map_err(broken),
        Console::Terminal => std::io::stdout().write_all(text.as_bytes()).map_err(broken),
    })
}

pub(crate) fn flush() -> Result<()> {
    std::io::stdout().flush().map_err(broken)
}

/// The next line with its line break, or nothing at the end of the input.
pub(crate) fn read_line() -> Result<String> {
    let mut line = String::new();
    if CONSOLE.with_borrow(|console| matches!(console, Console::Terminal)) {
        flush()?;
        std::io::stdin().read_line(&mut line).map_err(broken)?;
    }
    Ok(line)
}
