//! Checks a library folder from source, and then any files against it, without the baked image.
//! This is the tool for when a change to the checker stops the library, and so `hygge`, from building.
//!
//! `cargo run -p hygge-driver --example check_library -- library [FILE…]`

use hygge_driver::{Library, Session};
use hygge_syntax::Source;
use std::process::ExitCode;
use std::rc::Rc;

fn main() -> std::io::Result<ExitCode> {
    let mut arguments = std::env::args().skip(1);
    let folder = arguments.next().unwrap_or_else(|| "library".into());
    let library = match Library::bake(folder.as_ref()) {
        Ok(images) => Library::open(images),
        Err(error) => {
            println!("{error}");
            return Ok(ExitCode::FAILURE);
        }
    };
    for path in arguments {
        let source = Rc::new(Source::new(&path, std::fs::read_to_string(&path)?));
        let mut emit = |message: hygge_syntax::Diagnostic| {
            println!("{path}:{}: {:?}: {}", source.position(message.span.start).line, message.severity, message.text);
        };
        if let Some(mut session) = Session::open(&library, source.clone(), &[], &mut emit) {
            session.finish(&mut emit);
        }
    }
    Ok(ExitCode::SUCCESS)
}
