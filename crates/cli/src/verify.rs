//! `hygge verify`.

use crate::bounds::Bounds;
use crate::policy::Policy;
use crate::report::printable;
use crate::setup::trouble;
use hygge::Checker;
use hygge_export::{Reason, Rejection, impostor, verify};
use hygge_kernel::{Audit, AxiomPolicy, ConstantKind, Environment};
use hygge_limits::{Budget, MAX_HEARTBEATS, MAX_RECURSION_DEPTH};
use std::fs::File;
use std::io::{self, BufReader, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// An export file in the NDJSON format 3.0 or 3.1 of lean4export, or - for standard input
    #[arg(value_name = "FILE.ndjson")]
    file: PathBuf,
    #[command(flatten)]
    policy: Policy,
    /// The limit on work for each declaration, as `maxHeartbeats`; 0 for none
    #[arg(long, value_name = "N", default_value_t = MAX_HEARTBEATS)]
    max_heartbeats: u64,
    /// The limit on nesting, as `maxRecDepth`
    #[arg(long, value_name = "N", default_value_t = MAX_RECURSION_DEPTH)]
    max_rec_depth: u32,
    #[command(flatten)]
    bounds: Bounds,
}

/// Returns the exit status.
pub fn run(arguments: &Arguments) -> u8 {
    if let Err(problem) = arguments.bounds.enforce() {
        return trouble(&problem);
    }
    let budget = Budget { heartbeats: arguments.max_heartbeats, recursion_depth: arguments.max_rec_depth };
    let (file, outcome) = if arguments.file.as_os_str() == "-" {
        ("<stdin>".into(), Ok(verify(io::stdin().lock(), budget)))
    } else {
        (arguments.file.to_string_lossy(), File::open(&arguments.file).map(|file| verify(BufReader::new(file), budget)))
    };
    // A reader that has gone away changes nothing about the verdict.
    let say = |text: String| drop(writeln!(io::stdout(), "{}", printable(&text)));
    match outcome {
        Err(error) | Ok(Err(Rejection { reason: Reason::Unreadable(error), .. })) => {
            trouble(&format!("cannot read {file}: {error}"))
        }
        Ok(Err(rejection)) => {
            say(format!("{file}:{}: error: {rejection}", rejection.line));
            1
        }
        Ok(Ok(env)) => {
            let violations = violations(&env, arguments.policy.read());
            violations.iter().for_each(|violation| say(format!("{file}: error: {violation}")));
            if violations.is_empty() {
                say(format!("{file}: accepted: {}", summary(&env)));
            }
            u8::from(!violations.is_empty())
        }
    }
}

fn violations(env: &Environment, policy: AxiomPolicy) -> Vec<String> {
    if policy.allows_everything() {
        return Vec::new();
    }
    let library = Checker::new().open(None, b"", |_, _| {}).map(|session| session.elab.env.clone()).unwrap_or_default();
    let forged = policy.allowed.iter().flatten().filter_map(|&axiom| {
        let part = impostor(env, &library, axiom)?;
        Some(format!("`{axiom}` is not Lean's axiom of that name: the file declares `{part}` differently"))
    });
    let mut audit = Audit::new(policy.clone());
    let violations = env.own_constants().into_iter().filter_map(|constant| audit.violation(env, &constant));
    forged.chain(violations.map(|violation| violation.to_string())).collect()
}

/// What a "yes" covers, and what it takes for granted.
fn summary(env: &Environment) -> String {
    let constants = env.own_constants();
    let axioms = constants.iter().filter(|constant| matches!(constant.kind, ConstantKind::Axiom));
    let axioms: Vec<String> = axioms.map(|axiom| axiom.name.to_string()).collect();
    let unsafe_part = match constants.iter().filter(|constant| constant.is_unsafe).count() {
        0 => String::new(),
        count => format!(" ({count} unsafe or partial)"),
    };
    let axioms = if axioms.is_empty() { "no axioms".into() } else { format!("axioms: {}", axioms.join(", ")) };
    format!("{} declarations{unsafe_part}; {axioms}", constants.len())
}
