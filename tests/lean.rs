//! Checks each file under `lean/` and compares its messages with those written in it.
//!
//! A message follows the line on which it starts, as `--^ severity: text`, with its further lines
//! as `--| text`. `UPDATE=1 cargo test` rewrites these comments to what the checker says now.

use hygge::Checker;
use libtest_mimic::{Arguments, Failed, Trial};
use std::path::{Path, PathBuf};

fn lean_files(folder: &Path) -> Vec<PathBuf> {
    let entries =
        std::fs::read_dir(folder).expect("a folder of tests").map(|entry| entry.expect("a readable entry").path());
    let mut files: Vec<PathBuf> =
        entries.flat_map(|path| if path.is_dir() { lean_files(&path) } else { vec![path] }).collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "lean"));
    files.sort();
    files
}

/// Metavariable numbers change with any detail of elaboration, so they are left out.
fn without_numbers(text: &str) -> String {
    let mut pieces = text.split('?');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| match piece.strip_prefix("m.").or(piece.strip_prefix("u.")) {
        Some(rest) => text + "?_" + rest.trim_start_matches(|c: char| c.is_ascii_digit()),
        None => text + "?" + piece,
    })
}

fn annotate(written: &str) -> String {
    let lines: Vec<&str> =
        written.lines().filter(|line| !line.starts_with("--^") && !line.starts_with("--|")).collect();
    let messages = Checker::new().check(&lines.join("\n"));
    let mut annotated = Vec::new();
    for (line, number) in lines.iter().zip(1..) {
        annotated.push((*line).to_owned());
        for message in messages.iter().filter(|message| message.start.line == number) {
            let text = format!("--^ {}: {}", message.severity, without_numbers(&message.text).replace('\n', "\n--| "));
            annotated.extend(text.lines().map(|line| line.trim_end().to_owned()));
        }
    }
    annotated.join("\n") + "\n"
}

fn run(path: &Path) -> Result<(), Failed> {
    let written = std::fs::read_to_string(path)?;
    let actual = annotate(&written);
    if actual == written {
        return Ok(());
    }
    if std::env::var_os("UPDATE").is_some() {
        return Ok(std::fs::write(path, actual)?);
    }
    let same = written.lines().zip(actual.lines()).take_while(|(a, b)| a == b).count();
    let excerpt = |text: &str| text.lines().skip(same.saturating_sub(1)).take(8).collect::<Vec<_>>().join("\n");
    Err(format!("{}:{}\nexpected:\n{}\n\nactual:\n{}", path.display(), same + 1, excerpt(&written), excerpt(&actual))
        .into())
}

fn main() {
    let files = ["lean", "../examples"].into_iter().flat_map(|folder| lean_files(Path::new(folder)));
    let trials = files.map(|path| Trial::test(path.with_extension("").display().to_string(), move || run(&path)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
