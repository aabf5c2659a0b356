//! `hygge expand`.

mod json;
mod text;

use crate::inspect::{Inspection, write_file};
use crate::setup::{Setup, trouble};
use hygge_stepper::page::Page;
use hygge_stepper::{Options, Stepper};
use std::num::NonZeroUsize;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The Lean file
    file: PathBuf,
    /// Show each step: the macro, where it was defined, its input, its output and its fresh scope
    #[arg(long)]
    steps: bool,
    /// Unfold the macros of the core library too
    #[arg(long)]
    all: bool,
    /// Show only the command on this line, and stop after it
    #[arg(long, value_name = "N")]
    line: Option<NonZeroUsize>,
    /// Expand and resolve names without checking types
    #[arg(long)]
    syntactic: bool,
    /// Print the commands, their steps and the errors as one JSON object
    #[arg(long, conflicts_with = "html")]
    json: bool,
    /// Write the steps to one self-contained page, and print only errors
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Print only errors
    #[arg(long)]
    quiet: bool,
    #[command(flatten)]
    setup: Setup,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    expand(arguments).unwrap_or_else(|status| status)
}

fn expand(arguments: &Arguments) -> Result<u8, u8> {
    let (mut file, mut session) = Inspection::open(&arguments.setup, &arguments.file, arguments.json)?;
    let is_for_page = arguments.html.is_some();
    let options = Options {
        unfolds_library: arguments.all,
        shows_steps: arguments.steps || arguments.json || is_for_page,
        is_for_page,
        line: arguments.line.map(NonZeroUsize::get),
    };
    if let Some(session) = session.as_mut().filter(|_| arguments.syntactic) {
        hygge_stepper::syntactic::install(&mut session.elab);
    }
    if arguments.json {
        json::open(&mut file);
    }
    let mut shown = 0;
    match session {
        Some(mut session) if arguments.quiet && !is_for_page && options.line.is_none() => {
            session.finish(&mut |message| file.report(message));
            // The process is about to end, which frees everything at once.
            std::mem::forget(session);
        }
        Some(session) => shown = step_through(arguments, &mut file, Stepper::new(session, options))?,
        None => {}
    }
    if arguments.json {
        json::close(&mut file);
    }
    match (file.finish(), options.line) {
        (0, Some(line)) if shown == 0 => Err(trouble(&format!("there is no command on line {line}"))),
        (status, _) => Ok(status),
    }
}

/// Returns how many commands there were to show.
fn step_through(arguments: &Arguments, file: &mut Inspection, mut stepper: Stepper) -> Result<usize, u8> {
    let (source, mut shown, mut messages) = (file.source.clone(), 0, Vec::new());
    let mut page = Page::new(&source);
    while !file.out.is_closed() {
        let Some(command) = stepper.next(&mut |message| messages.push(message)) else { break };
        match () {
            () if arguments.html.is_some() => page.add(&command, &messages),
            () if arguments.quiet => {}
            () if arguments.json => json::command(file, &command, shown == 0),
            () => text::command(file, &stepper, &command),
        }
        shown += 1;
        messages.drain(..).for_each(|message| file.report(message));
    }
    if let Some(path) = &arguments.html {
        let html = page.finish(&mut stepper, &messages);
        write_file(path, &arguments.file, |out| out.write_all(html.as_bytes()))?;
    }
    messages.into_iter().for_each(|message| file.report(message));
    Ok(shown)
}
