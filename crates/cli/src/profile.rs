//! `hygge profile`.

use crate::inspect::{Inspection, write_file};
use crate::report::printable;
use crate::setup::Setup;
use hygge_stepper::profile::{Flames, MacroCost, PHASES, Profile, title};
use serde_json::{Value, json};
use std::cmp::Reverse;
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args)]
pub struct Arguments {
    /// The Lean file
    file: PathBuf,
    /// Profile the stand-alone expander instead: see `hygge expand --syntactic`
    #[arg(long)]
    syntactic: bool,
    /// Print all figures as one JSON object
    #[arg(long)]
    json: bool,
    /// Write a Chrome trace, which Perfetto opens as a flame chart
    #[arg(long, value_name = "OUT")]
    trace: Option<PathBuf>,
    #[command(flatten)]
    setup: Setup,
}

const SHOWN_COMMANDS: usize = 10;
/// The file's own macros are all shown.
const SHOWN_LIBRARY_MACROS: usize = 15;

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    profile(arguments).unwrap_or_else(|status| status)
}

fn profile(arguments: &Arguments) -> Result<u8, u8> {
    let (mut file, session) = Inspection::open(&arguments.setup, &arguments.file, arguments.json)?;
    let (mut profile, mut flames) = (Profile::default(), arguments.trace.as_ref().map(|_| Flames::default()));
    if let Some(mut session) = session {
        if arguments.syntactic {
            hygge_stepper::syntactic::install(&mut session.elab);
        }
        profile = Profile::of(&mut session, flames.as_mut(), &mut |message| file.report(message));
    }
    profile.commands.sort_by_key(|(_, time)| Reverse(*time));
    if arguments.json {
        print_json(&mut file, &profile);
    } else {
        profile.macros.sort_by_key(|cost| Reverse(cost.own));
        print_tables(&mut file, &profile);
    }
    if let Some((path, flames)) = arguments.trace.as_ref().zip(flames) {
        write_file(path, &arguments.file, |out| flames.write(out))?;
    }
    Ok(file.finish())
}

fn milliseconds(time: Duration) -> f64 {
    time.as_nanos() as f64 / 1e6
}

fn print_json(file: &mut Inspection, profile: &Profile) {
    let source = &file.source;
    let phases = PHASES.iter().zip(profile.phases).map(|((_, name), time)| (*name, milliseconds(time)));
    let commands = profile.commands.iter().map(|&(span, time)| {
        json!({ "line": source.line(span.start), "text": title(source, span), "ms": milliseconds(time) })
    });
    let macros = profile.macros.iter().map(|cost| {
        let rules = cost.rules.iter().map(|(definition, calls)| json!({ "definition": definition, "calls": calls }));
        json!({
            "macro": cost.kind, "calls": cost.calls, "ownMs": milliseconds(cost.own), "totalMs": milliseconds(cost.total),
            "nodesBuilt": cost.nodes, "deepestNesting": cost.deepest,
            "definition": cost.rules.first().map(|(definition, _)| definition), "rules": rules.collect::<Value>(),
        })
    });
    let errors = file.collected.iter().filter_map(|error| error.parse::<Value>().ok());
    let object = json!({
        "fileName": source.name, "totalMs": milliseconds(profile.total()), "phasesMs": phases.collect::<Value>(),
        "commands": commands.collect::<Value>(), "macros": macros.collect::<Value>(), "errors": errors.collect::<Value>(),
    });
    file.out.print(format_args!("{object}\n"));
}

fn print_tables(file: &mut Inspection, profile: &Profile) {
    let (source, total) = (&file.source, profile.total());
    let time = |time: Duration| format!("{:.3}", milliseconds(time));
    let share =
        |part: Duration| format!("{:.1}%", 100.0 * part.as_secs_f64() / total.as_secs_f64().max(f64::MIN_POSITIVE));
    let phases = PHASES.iter().map(|(_, name)| *name).zip(profile.phases).chain([("total", total)]);
    let phases = phases.map(|(name, part)| [name.to_owned(), time(part), share(part)]);
    file.out.print(table(["<phase", "ms", "share"], phases));

    let commands = profile.commands.iter().take(SHOWN_COMMANDS);
    let commands = commands
        .map(|&(span, part)| [source.line(span.start).to_string(), time(part), share(part), title(source, span)]);
    file.out.print("\n".to_owned() + &table(["line", "ms", "share", "<slowest commands"], commands));

    let is_library = |cost: &MacroCost| cost.rules.iter().all(|(definition, _)| definition.is_library);
    let mut library_count = 0;
    let shown = profile.macros.iter().filter(|cost| {
        library_count += usize::from(is_library(cost));
        !is_library(cost) || library_count <= SHOWN_LIBRARY_MACROS
    });
    let macros = shown.map(|cost| {
        let place = cost.rules.first().map(|(definition, _)| definition.to_string()).unwrap_or_default();
        let [calls, nodes, deepest] = [cost.calls, cost.nodes, cost.deepest.into()].map(|count| count.to_string());
        [cost.kind.clone(), calls, time(cost.own), time(cost.total), nodes, deepest, place]
    });
    let heads = ["<macro", "calls", "own ms", "total ms", "nodes built", "deepest", "<defined at"];
    file.out.print("\n".to_owned() + &table(heads, macros));
    if library_count > SHOWN_LIBRARY_MACROS {
        let more = library_count - SHOWN_LIBRARY_MACROS;
        file.out.print(format_args!("… and {more} cheaper macros of the library, which --json lists\n"));
    }
}

/// Columns are aligned right, or left if their head starts with `<`.
fn table<const N: usize>(heads: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let titles = heads.map(|head| head.trim_start_matches('<').to_owned());
    let rows: Vec<[String; N]> = [titles].into_iter().chain(rows.map(|row| row.map(|cell| printable(&cell)))).collect();
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(heads).zip(widths).map(|((cell, head), width)| {
            let padding = " ".repeat(width - cell.chars().count());
            if head.starts_with('<') { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
