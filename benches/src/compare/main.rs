//! Runs Hygge beside Chez Scheme, Racket, Coq and CPython, and prints the tables in Markdown.

mod plots;
mod runner;
mod tables;

use clap::{Parser, ValueEnum};
use runner::{Result, Runner};
use std::path::PathBuf;
use std::process::ExitCode;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Table {
    Expansion,
    Checking,
    StartUp,
    Programs,
    Hygiene,
    Scaling,
    Project,
}

#[derive(Parser)]
struct Arguments {
    /// The tables to print [default: all]
    tables: Vec<Table>,
    /// The binary to measure [default: the `hygge` beside this one]
    #[arg(long, value_name = "PATH")]
    hygge: Option<PathBuf>,
    /// The bench folder of AndrasKovacs/smalltt, for the table `checking`
    #[arg(long, value_name = "DIR")]
    smalltt: Option<PathBuf>,
    /// Also draw the plots into this folder
    #[arg(long, value_name = "DIR")]
    plots: Option<PathBuf>,
    /// Generate the workloads here and leave them, instead of in a temporary folder
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// How often each process runs
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    rounds: u8,
}

fn compare(arguments: Arguments) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let hygge = arguments.hygge.unwrap_or(std::env::current_exe()?.with_file_name("hygge"));
    let folder = arguments.keep.unwrap_or_else(|| scratch.path().to_owned());
    let runner = Runner { hygge: hygge.display().to_string(), rounds: arguments.rounds.into(), folder };
    for table in if arguments.tables.is_empty() { Table::value_variants() } else { &arguments.tables } {
        match (table, &arguments.smalltt) {
            (Table::Expansion, _) => tables::expansion(&runner)?,
            (Table::Checking, Some(folder)) => tables::checking(&runner, folder)?,
            (Table::Checking, None) => println!("The table `checking` needs --smalltt."),
            (Table::StartUp, _) => tables::start_up(&runner)?,
            (Table::Programs, _) => tables::programs(&runner)?,
            (Table::Hygiene, _) => tables::hygiene(&runner)?,
            (Table::Scaling, _) => tables::scaling(&runner)?,
            (Table::Project, _) => tables::project(&runner)?,
        }
        println!();
    }
    arguments.plots.map_or(Ok(()), |folder| plots::draw(&runner, &folder))
}

fn main() -> ExitCode {
    compare(Arguments::parse()).map_or_else(
        |error| {
            eprintln!("compare: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
