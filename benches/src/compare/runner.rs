//! Times whole processes. Those that are compared take turns, so a busy machine slows all alike.

use std::error::Error;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use wait4::Wait4;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub struct Runner {
    pub hygge: String,
    pub rounds: usize,
    pub folder: PathBuf,
}

/// The median time of all rounds, and the most memory. The least time would favour short runs,
/// which can fit into a quiet moment of a shared machine.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub megabytes: f64,
    /// The time as a multiple of the race's first job. It is taken within each round, where both met the same load.
    pub ratio: f64,
}

pub struct Job {
    words: Vec<String>,
    /// Must be part of what it prints.
    expected: String,
    empties_cache: bool,
}

impl Job {
    pub fn new(words: &[&str]) -> Self {
        Self {
            words: words.iter().map(|word| (*word).to_owned()).collect(),
            expected: String::new(),
            empties_cache: false,
        }
    }

    pub fn printing(self, expected: &str) -> Self {
        Self { expected: expected.to_owned(), ..self }
    }

    pub fn with_empty_cache(self) -> Self {
        Self { empties_cache: true, ..self }
    }

    fn run(&self, folder: &Path) -> Result<Cost> {
        let (log, cache) = (&folder.join("output"), folder.join("cache"));
        if self.empties_cache && cache.exists() {
            std::fs::remove_dir_all(&cache)?;
        }
        let (shown, output) = (self.words.join(" "), File::create(log)?);
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).stdin(Stdio::null()).stdout(output.try_clone()?).stderr(output);
        command.env("XDG_CACHE_HOME", cache);
        // On Linux a child inherits our peak memory, unless that is reset.
        std::fs::write("/proc/self/clear_refs", "5").ok();
        let start = Instant::now();
        let ended = command.spawn().map_err(|error| format!("cannot start `{shown}`: {error}"))?.wait4()?;
        let seconds = start.elapsed().as_secs_f64();
        let printed = std::fs::read_to_string(log)?;
        if !ended.status.success() || !printed.contains(&self.expected) {
            return Err(format!("`{shown}` failed:\n{}", printed.chars().take(2000).collect::<String>()).into());
        }
        Ok(Cost { seconds, megabytes: ended.rusage.maxrss as f64 / 1e6, ratio: 1.0 })
    }
}

impl Runner {
    /// Writes a file into the scratch folder, and returns its path.
    pub fn file(&self, name: &str, text: &str) -> Result<String> {
        let path = self.folder.join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        std::fs::write(&path, text)?;
        Ok(path.display().to_string())
    }

    pub fn check(&self, path: &str) -> Job {
        Job::new(&[&self.hygge, "check", path])
    }

    pub fn expand(&self, path: &str, is_hygienic: bool) -> Job {
        Job::new(&[&self.hygge, "expand", "--syntactic", "--quiet", "-D", &format!("hygiene={is_hygienic}"), path])
    }

    pub fn once(&self, job: &Job) -> Result<Cost> {
        job.run(&self.folder)
    }

    pub fn race<const N: usize>(&self, jobs: [Job; N]) -> Result<[Cost; N]> {
        let mut costs = [const { Vec::new() }; N];
        for round in 0..self.rounds {
            // Every other round goes backwards, so that no job profits from its place.
            for turn in (0..N).map(|turn| if round % 2 == 0 { turn } else { N - 1 - turn }) {
                costs[turn].push(jobs[turn].run(&self.folder)?);
            }
        }
        Ok(costs.each_ref().map(|rounds| Cost {
            seconds: median(rounds.iter().map(|cost| cost.seconds)),
            megabytes: rounds.iter().map(|cost| cost.megabytes).fold(0.0, f64::max),
            ratio: median(rounds.iter().zip(&costs[0]).map(|(cost, first)| cost.seconds / first.seconds)),
        }))
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
