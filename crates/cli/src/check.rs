//! `hygge check`.

use crate::report::Style;
use crate::setup::{Setup, checker, trouble};
use hygge::Severity;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// Lean files, or folders to search for them
    #[arg(value_name = "PATH", required_unless_present = "stdin", conflicts_with = "stdin")]
    paths: Vec<PathBuf>,
    /// Check standard input
    #[arg(long)]
    stdin: bool,
    /// Print one JSON object per message
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    setup: Setup,
}

/// Adds `path`, or the Lean files under it in a fixed order. Hidden entries and links to folders are skipped.
fn collect(path: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    if !path.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let mut entries = std::fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        let path = entry.path();
        if entry.file_type()?.is_dir()
            || path.is_file() && path.extension().is_some_and(|extension| extension == "lean")
        {
            collect(&path, files)?;
        }
    }
    Ok(())
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    let checker = match checker(&arguments.setup) {
        Ok(checker) => checker,
        Err(problem) => return trouble(&problem),
    };
    let style = match () {
        () if arguments.json => Style::Json,
        () if io::stdout().is_terminal() => Style::Annotated,
        () => Style::Plain,
    };
    let check = |name: &str, contents: io::Result<Vec<u8>>| {
        let bytes = match contents {
            Ok(bytes) => bytes,
            Err(error) => return trouble(&format!("cannot read {name}: {error}")),
        };
        let mut status = 0;
        checker.check_bytes(&bytes, |message, text| {
            status |= u8::from(message.severity == Severity::Error);
            // A reader that has gone away changes nothing about the verdict.
            let written = writeln!(anstream::stdout(), "{}", style.render(name, text, &message));
            if let Some(error) = written.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe) {
                std::process::exit(trouble(&format!("cannot write: {error}")).into());
            }
        });
        status
    };
    if arguments.stdin {
        let mut bytes = Vec::new();
        return check("<stdin>", io::stdin().read_to_end(&mut bytes).map(|_| bytes));
    }
    let (mut status, mut files) = (0, Vec::new());
    for path in &arguments.paths {
        let known = files.len();
        match collect(path, &mut files) {
            Err(error) => status = trouble(&format!("cannot read {}: {error}", path.display())),
            Ok(()) if files.len() == known => {
                status = trouble(&format!("there is no .lean file in {}", path.display()))
            }
            Ok(()) => {}
        }
    }
    files.iter().map(|file| check(&file.to_string_lossy(), std::fs::read(file))).fold(status, u8::max)
}
