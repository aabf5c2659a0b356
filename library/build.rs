//! Checks the library's Lean sources and writes their images, which `src/lib.rs` embeds.

use hygge_driver::{LIBRARY_PARTS, Library};
use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    let bake = || Library::bake(Path::new(".")).map_err(|error| error.to_string());
    let worker = std::thread::Builder::new().stack_size(hygge_limits::INITIAL_STACK_BYTES).spawn(bake)?;
    let images = worker.join().map_err(|_| "checking the library panicked")?.unwrap_or_else(|messages| {
        eprintln!("{messages}");
        std::process::exit(1)
    });
    // This program has the whole checker in it, so it changes whenever that does.
    let mut fingerprint = DefaultHasher::new();
    fingerprint.write(&std::fs::read(std::env::current_exe()?)?);
    for (part, image) in LIBRARY_PARTS.iter().zip(images) {
        fingerprint.write(&image);
        std::fs::write(out.join(part), image)?;
        println!("cargo::rerun-if-changed={part}.lean");
        if Path::new(part).is_dir() {
            println!("cargo::rerun-if-changed={part}");
        }
    }
    println!("cargo::rustc-env=HYGGE_FINGERPRINT={:016x}", fingerprint.finish());
    Ok(())
}
