//! `hygge check`.

use crate::display::Display;
use crate::policy::Policy;
use crate::setup::{Setup, checker, trouble};
use hygge::Checker;
use hygge_project::{Input, Listener};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Polling sees every kind of save on every kind of file system, and only looks at the files that matter.
const WATCH_INTERVAL: Duration = Duration::from_millis(100);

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
    /// Check again whenever one of the files, or one that they import, is saved
    #[arg(long, conflicts_with = "stdin")]
    watch: bool,
    #[command(flatten)]
    policy: Policy,
    #[command(flatten)]
    setup: Setup,
}

/// Adds `path`, or the Lean files under it in a fixed order. Hidden entries, links to folders and
/// `lakefile.lean`, which is no module, are skipped.
fn collect(path: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    if !path.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let mut entries = std::fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    let is_skipped = |name: std::ffi::OsString| name.as_encoded_bytes().starts_with(b".") || name == "lakefile.lean";
    for entry in entries.iter().filter(|entry| !is_skipped(entry.file_name())) {
        let path = entry.path();
        if entry.file_type()?.is_dir()
            || path.extension().is_some_and(|extension| extension == "lean") && path.is_file()
        {
            collect(&path, files)?;
        }
    }
    Ok(())
}

/// The files that the paths on the command line stand for.
#[derive(Default, PartialEq)]
struct Listing {
    files: Vec<PathBuf>,
    problems: Vec<String>,
}

impl Listing {
    fn of(paths: &[PathBuf]) -> Self {
        let Self { mut files, mut problems } = Self::default();
        for path in paths {
            let known = files.len();
            match collect(path, &mut files) {
                Err(error) => problems.push(format!("cannot read {}: {error}", path.display())),
                Ok(()) if files.len() == known => {
                    problems.push(format!("there is no .lean file in {}", path.display()))
                }
                Ok(()) => {}
            }
        }
        Self { files, problems }
    }
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    let mut checker = match checker(&arguments.setup) {
        Ok(checker) => checker,
        Err(problem) => return trouble(&problem),
    };
    arguments.policy.impose(&mut checker);
    match &arguments.paths[..] {
        [] => {
            let mut bytes = Vec::new();
            check_alone(&checker, None, io::stdin().read_to_end(&mut bytes).map(|_| bytes), arguments.json)
        }
        [file] if !file.is_dir() && !arguments.watch => {
            check_alone(&checker, Some(file), std::fs::read(file), arguments.json)
        }
        _ => check_together(&mut checker, arguments),
    }
}

/// One file is checked on this thread, and only its imports are cached.
fn check_alone(checker: &Checker, path: Option<&Path>, contents: io::Result<Vec<u8>>, is_json: bool) -> u8 {
    let (mut display, shown) = (Display::new(is_json), path.unwrap_or(Path::new("<stdin>")));
    match contents {
        Err(error) => display.unreadable(shown, &error),
        Ok(bytes) => {
            let name = shown.to_string_lossy();
            let session = checker.check_at(path, &bytes, |message, text| display.show(&name, text, &message));
            // The process ends next, and freeing these would take a tenth of a short run.
            std::mem::forget((session, hygge_parser::Grammar::builtin()));
        }
    }
    display.status
}

fn check_together(checker: &mut Checker, arguments: &Arguments) -> u8 {
    loop {
        let (listing, mut display) = (Listing::of(&arguments.paths), Display::new(arguments.json));
        if arguments.watch {
            display.clear_screen();
        }
        listing.problems.iter().for_each(|problem| display.trouble(problem));
        let summary = checker.builder().check(&listing.files, &arguments.paths, &mut display);
        display.summarize(&summary, arguments.watch);
        if !arguments.watch || display.is_closed {
            return display.status;
        }
        while !summary.inputs.iter().any(Input::has_changed) && Listing::of(&arguments.paths) == listing {
            std::thread::sleep(WATCH_INTERVAL);
        }
        // An editor may save in several steps.
        std::thread::sleep(WATCH_INTERVAL / 4);
    }
}
