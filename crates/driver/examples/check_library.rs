//! Checks a library folder from source, without the baked image. This is the tool for when a change
//! to the checker stops the library, and so `hygge`, from building.
//!
//! `cargo run -p hygge-driver --example check_library -- library`

use hygge_driver::Library;
use std::process::ExitCode;

fn main() -> ExitCode {
    let folder = std::env::args().nth(1).unwrap_or_else(|| "library".into());
    let Err(error) = Library::bake(folder.as_ref()) else { return ExitCode::SUCCESS };
    println!("{error}");
    ExitCode::FAILURE
}
