//! One function for each table. A ratio comes from processes that took turns.

use crate::runner::{Cost, Job, Result, Runner};
use hygge_benches::checking::{self, ONE_THEOREM};
use hygge_benches::expansion::{CHEZ_DRIVER, RACKET_DRIVER, WORKLOADS};
use std::path::Path;

fn head(columns: &[&str]) {
    println!("| {} |\n|---{}|", columns.join(" | "), "|--:".repeat(columns.len() - 1));
}

fn row(cells: &[&str]) {
    println!("| {} |", cells.join(" | "));
}

fn time(cost: Cost) -> String {
    format!("{:.*} ms", usize::from(cost.seconds < 0.02), cost.seconds * 1e3)
}

fn memory(cost: Cost) -> String {
    format!("{:.0} MB", cost.megabytes)
}

fn times(ratio: f64) -> String {
    format!("{ratio:.1}×")
}

pub fn expansion(runner: &Runner) -> Result<()> {
    let (chez, racket) = (runner.file("expand.ss", CHEZ_DRIVER)?, runner.file("expand.rkt", RACKET_DRIVER)?);
    head(&["Expansion", "Hygge", "Chez", "Racket", "Faster than Chez"]);
    let mut product = 1.0;
    for (number, workload) in (1..).zip(&WORKLOADS) {
        let lean = runner.file(&format!("expansion{number}.lean"), &(workload.lean)(workload.size))?;
        let scheme = runner.file(&format!("expansion{number}.scm"), &(workload.scheme)(workload.size))?;
        let chez = Job::new(&["chezscheme", "--script", &chez, &scheme]);
        let [hygge, chez] = runner.race([runner.expand(&lean, true), chez])?;
        // It is there for scale, and takes ten times as long as both together.
        let racket = runner.once(&Job::new(&["racket", &racket, &scheme]))?;
        product *= chez.ratio;
        let name = format!("{} {}", workload.size, workload.name);
        row(&[&name, &time(hygge), &time(chez), &time(racket), &times(chez.ratio)]);
    }
    row(&["geometric mean", "", "", "", &times(product.powf(1.0 / WORKLOADS.len() as f64))]);
    Ok(())
}

pub fn checking(runner: &Runner, smalltt: &Path) -> Result<()> {
    head(&["Checking", "Hygge", "Coq", "Faster", "Hygge's memory", "Coq's memory"]);
    for name in ["stlc_small10k", "stlc_lessimpl10k"] {
        let path = |extension| smalltt.join(name).with_extension(extension).display().to_string();
        let coq = Job::new(&["coqtop", "-batch", "-type-in-type", "-l", &path("v")]);
        let [hygge, coq] = runner.race([runner.check(&path("lean")), coq])?;
        let ratio = times(coq.ratio);
        row(&[&format!("`{name}`"), &time(hygge), &time(coq), &ratio, &memory(hygge), &memory(coq)]);
    }
    Ok(())
}

pub fn start_up(runner: &Runner) -> Result<()> {
    head(&["Start-up", "Hygge", "Coq, empty file", "Faster", "Hygge's memory"]);
    let empty = runner.file("Empty.v", "")?;
    for (name, header) in [("one theorem", ""), ("one theorem, `import Lean`", "import Lean\n")] {
        let lean = runner.file("One.lean", &[header, ONE_THEOREM].concat())?;
        let [hygge, coq] = runner.race([runner.check(&lean), Job::new(&["coqtop", "-batch", "-l", &empty])])?;
        row(&[name, &time(hygge), &time(coq), &times(coq.ratio), &memory(hygge)]);
    }
    Ok(())
}

pub fn programs(runner: &Runner) -> Result<()> {
    head(&["`#eval`", "Hygge", "CPython", "Faster"]);
    for (number, program) in (1..).zip([checking::fibonacci(32), checking::array_sum(5_000_000)]) {
        let lean = runner.file(&format!("program{number}.lean"), &program.lean)?;
        let python = Job::new(&["python3", &runner.file(&format!("program{number}.py"), &program.python)?]);
        let [hygge, python] = runner.race([runner.check(&lean), python].map(|job| job.printing(&program.output)))?;
        row(&[&program.name, &time(hygge), &time(python), &times(python.ratio)]);
    }
    Ok(())
}

pub fn hygiene(runner: &Runner) -> Result<()> {
    head(&["Hygiene", "On", "Off", "Cost"]);
    for workload in &WORKLOADS {
        let lean = runner.file("Hygiene.lean", &(workload.lean)(workload.size))?;
        let [off, on] = runner.race([runner.expand(&lean, false), runner.expand(&lean, true)])?;
        row(&[workload.name, &time(on), &time(off), &format!("{:+.0}%", (on.ratio - 1.0) * 100.0)]);
    }
    Ok(())
}

pub fn scaling(runner: &Runner) -> Result<()> {
    head(&["Ten times the work", "Once", "Ten times", "Time", "Memory"]);
    let measure = |name: &str, size: usize, text: &dyn Fn(usize) -> String, job: &dyn Fn(&str) -> Job| -> Result<()> {
        let (small, large) = (runner.file("Small.lean", &text(size))?, runner.file("Large.lean", &text(size * 10))?);
        let [small, large] = runner.race([job(&small), job(&large)])?;
        let ratios = [large.ratio, large.megabytes / small.megabytes].map(times);
        row(&[&format!("{size} {name}"), &time(small), &time(large), &ratios[0], &ratios[1]]);
        Ok(())
    };
    for workload in &WORKLOADS {
        measure(workload.name, workload.size, &workload.lean, &|path| runner.expand(path, true))?;
    }
    measure("definitions, checked", 1_000, &checking::definitions, &|path| runner.check(path))?;
    measure("proofs, checked", 100, &checking::proofs, &|path| runner.check(path))?;
    measure("array elements", 500_000, &|count| checking::array_sum(count as u64).lean, &|path| runner.check(path))
}

pub fn project(runner: &Runner) -> Result<()> {
    const MODULES: usize = 200;
    head(&["A project of 200 modules", "Before", "After", "Faster"]);
    for number in 0..MODULES {
        let import = if number > 0 { format!("import M{}\n", (number - 1) / 2) } else { String::new() };
        let text = format!("{import}namespace M{number}\n{}{}", checking::definitions(10), checking::proofs(3));
        runner.file(&format!("project/M{number}.lean"), &text)?;
    }
    let folder = runner.folder.join("project").display().to_string();
    let with_jobs = |jobs| Job::new(&[&runner.hygge, "check", "--no-cache", "-j", jobs, &folder]);
    for (name, jobs) in [
        ("`-j 1`, then `-j 2`", ["1", "2"].map(with_jobs)),
        ("first run, then unchanged", [runner.check(&folder).with_empty_cache(), runner.check(&folder)]),
    ] {
        let [before, after] = runner.race(jobs)?;
        row(&[name, &time(before), &time(after), &format!("{:.2}×", after.ratio.recip())]);
    }
    Ok(())
}
