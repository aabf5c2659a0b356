//! One run: takes up each file once its imports are settled, and passes the messages on in order.
//!
//! All decisions are made on the calling thread. Workers are only started for modules that really
//! have to be checked.

use crate::graph::{self, Graph, Input};
use crate::outcome::{self, Key, Outcome};
use crate::workers::{Job, Report, Worker};
use crate::{Builder, Cache};
use hygge_driver::{Imports, Library, Module};
use hygge_syntax::{Diagnostic, Severity, Source};
use std::collections::{BTreeSet, VecDeque};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, mpsc};

/// A stack grows on demand, and what it starts with counts in full against `ulimit -d`.
const WORKER_STACK_BYTES: usize = 8 << 20;

/// Hears about the files that were asked for.
pub trait Listener {
    fn message(&mut self, _source: &Source, _message: Diagnostic) {}
    fn unreadable(&mut self, _path: &Path, _error: &std::io::Error) {}
    /// Called before each wait for the workers. The counts include imported files.
    fn progress(&mut self, _settled: usize, _total: usize) {}
}

struct Deaf;

impl Listener for Deaf {}

/// The counts are of the files that were asked for.
pub struct Summary {
    pub files: usize,
    /// Those whose outcome was known already.
    pub reused: usize,
    /// Those that have errors, or were not checked since an import has.
    pub failed: usize,
    pub inputs: Vec<Input>,
}

#[derive(Default)]
struct State {
    /// How many of its imports are not settled.
    waiting_for: usize,
    importers: Vec<usize>,
    /// Messages that have not had their turn yet.
    held: Vec<Diagnostic>,
    outcome: Option<Arc<Outcome>>,
    /// The file, which may be this one, whose error keeps this one from being imported.
    culprit: Option<usize>,
    is_reused: bool,
}

pub(crate) struct Run<'a> {
    builder: &'a Builder,
    graph: &'a Graph,
    folders: &'a [PathBuf],
    states: Vec<State>,
    keys: Vec<Key>,
    ready: VecDeque<usize>,
    settled: usize,
    /// The file whose messages are being passed on, and its source once that was needed.
    turn: (usize, Option<Source>),
}

impl<'a> Run<'a> {
    pub fn new(builder: &'a Builder, graph: &'a Graph, folders: &'a [PathBuf]) -> Self {
        let states = graph.files.iter().map(|_| State::default()).collect();
        let (keys, ready, settled, turn) = Default::default();
        Self { builder, graph, folders, states, keys, ready, settled, turn }
    }

    /// Checks all files.
    pub fn finish(mut self, listener: &mut dyn Listener) -> Summary {
        self.settle_all(&self.graph.order, listener);
        let requested = &self.states[..self.graph.requested];
        Summary {
            files: requested.len(),
            reused: requested.iter().filter(|state| state.is_reused).count(),
            failed: requested.iter().filter(|state| state.culprit.is_some()).count(),
            inputs: self.graph.inputs.clone(),
        }
    }

    /// Checks what `id` imports, but not `id` itself.
    pub fn imports_of(mut self, id: usize) -> Result<Imports, Diagnostic> {
        if let Some(problem) = &self.graph.files[id].problem {
            return Err(problem.clone());
        }
        let mut wanted = self.graph.closure(id);
        wanted.pop();
        if !wanted.is_empty() {
            self.settle_all(&wanted, &mut Deaf);
        }
        self.obstacle(id).map_or_else(|| Ok(self.imports(id)), |(_, message)| Err(message))
    }

    fn usable_cache(&self) -> Option<&'a Cache> {
        let folders: Vec<PathBuf> = self.folders.iter().filter_map(|folder| folder.canonicalize().ok()).collect();
        let roots = self.graph.files.iter().map(|file| &*file.root);
        let projects: BTreeSet<&Path> = roots.chain(folders.iter().map(PathBuf::as_path)).collect();
        self.builder.cache.as_ref().filter(|cache| cache.is_outside(projects.into_iter()))
    }

    /// `wanted` is in the order of imports, and closed under them.
    fn settle_all(&mut self, wanted: &[usize], listener: &mut dyn Listener) {
        let (builder, graph, cache) = (self.builder, self.graph, self.usable_cache());
        self.keys = outcome::keys(builder, graph, wanted);
        for &id in wanted {
            let imports = &graph.files[id].imports;
            imports.iter().for_each(|&(import, _)| self.states[import].importers.push(id));
            self.states[id].waiting_for = imports.len();
            self.ready.extend(imports.is_empty().then_some(id));
        }
        let ((jobs, queue), (reports, inbox)) = (mpsc::channel(), mpsc::channel());
        let (queue, worker) = (Mutex::new(queue), Worker { builder, graph, cache, reports });
        let jobs_allowed = builder.jobs.or_else(|| std::thread::available_parallelism().ok());
        let (mut threads, mut under_way, mut written) = (0, 0, BTreeSet::new());
        std::thread::scope(|scope| {
            // Dropping this ends the workers, also if the listener panics.
            let jobs = jobs;
            while self.settled < wanted.len() {
                let Some(id) = self.ready.pop_front() else {
                    listener.progress(self.settled, wanted.len());
                    under_way -= usize::from(self.receive(inbox.recv().expect("a sender is held here")));
                    self.pass_on(listener);
                    continue;
                };
                if let Some(job) = self.take_up(id, cache) {
                    written.extend(cache.map(|cache| cache.shard(job.key)));
                    under_way += 1;
                    if threads < under_way.min(jobs_allowed.map_or(1, NonZeroUsize::get)) {
                        let (worker, queue) = (worker.clone(), &queue);
                        let thread = std::thread::Builder::new().stack_size(WORKER_STACK_BYTES);
                        threads += usize::from(thread.spawn_scoped(scope, move || worker.serve(queue)).is_ok());
                    }
                    if threads == 0 { worker.run(&job) } else { jobs.send(job).expect("the queue is held here") }
                }
                self.pass_on(listener);
            }
        });
        cache.into_iter().for_each(|cache| written.iter().for_each(|shard| cache.trim(shard)));
    }

    /// Settles `id` if that takes no checking, or else describes the work.
    fn take_up(&mut self, id: usize, cache: Option<&Cache>) -> Option<Job> {
        let (file, key) = (&self.graph.files[id], self.keys[id]);
        // The only files that were not asked for are those that something imports.
        let is_imported = id >= self.graph.requested || !self.states[id].importers.is_empty();
        let outcome = if let Some((culprit, message)) = self.obstacle(id) {
            self.states[id].culprit = Some(culprit);
            Arc::new(Outcome { messages: vec![message], image: None })
        } else {
            let is_enough = |outcome: &Arc<Outcome>| outcome.is_enough(is_imported);
            let remembered = self.builder.memory.get(file, key).filter(is_enough);
            let Some(known) = remembered.or_else(|| cache?.read(key).map(Arc::new).filter(is_enough)) else {
                return Some(Job { id, key, imports: self.imports(id), is_imported });
            };
            self.builder.memory.insert(file, key, known.clone());
            self.states[id].is_reused = true;
            known
        };
        self.states[id].held = outcome.messages.clone();
        self.settle(id, outcome);
        None
    }

    /// Tells whether a job has ended.
    fn receive(&mut self, report: Report) -> bool {
        match report {
            Report::Message(id, message) => {
                self.states[id].held.push(message);
                false
            }
            Report::Done(id, outcome) => {
                let outcome = Arc::new(outcome);
                self.builder.memory.insert(&self.graph.files[id], self.keys[id], outcome.clone());
                self.settle(id, outcome);
                true
            }
        }
    }

    fn settle(&mut self, id: usize, outcome: Arc<Outcome>) {
        let state = &mut self.states[id];
        state.culprit = state.culprit.or(outcome.first_error().map(|_| id));
        state.outcome = Some(outcome);
        self.settled += 1;
        for importer in std::mem::take(&mut state.importers) {
            self.states[importer].waiting_for -= 1;
            self.ready.extend((self.states[importer].waiting_for == 0).then_some(importer));
        }
    }

    /// The file that keeps `id` from being checked, and what to say about that in `id`.
    fn obstacle(&self, id: usize) -> Option<(usize, Diagnostic)> {
        let files = &self.graph.files;
        if let Some(problem) = &files[id].problem {
            return Some((id, problem.clone()));
        }
        let failure = |&(import, span): &(usize, _)| Some((files[import].module, span, self.states[import].culprit?));
        let (import, span, culprit) = files[id].imports.iter().find_map(failure)?;
        // The culprit's own errors are shown, so this must not count as one more.
        if culprit < self.graph.requested {
            let text =
                format!("this file was not checked, since it depends on `{}`, which failed", files[culprit].module);
            return Some((culprit, Diagnostic::new(Severity::Warning, span, text)));
        }
        let cause = self.states[culprit].outcome.as_ref()?.first_error()?;
        let place = Source::new("", &files[culprit].text).position(cause.span.start);
        let (label, line, column) = (&files[culprit].label, place.line, place.column);
        Some((
            culprit,
            graph::error(span, format!("cannot import `{import}`: {label}:{line}:{column}: {}", cause.text)),
        ))
    }

    fn imports(&self, id: usize) -> Imports {
        let mut imports = Imports::default();
        for member in self.graph.closure(id) {
            let file = &self.graph.files[member];
            let named = file.header.imports.iter().map(|import| import.module);
            imports.library.extend(named.filter(|&module| Library::provides(module)));
            let image = self.states[member].outcome.as_ref().and_then(|outcome| outcome.image.clone());
            imports.modules.extend(image.map(|image| Module { name: file.module, image }));
        }
        imports
    }

    fn pass_on(&mut self, listener: &mut dyn Listener) {
        while self.turn.0 < self.graph.requested {
            let (id, source) = &mut self.turn;
            let (file, state) = (&self.graph.files[*id], &mut self.states[*id]);
            for message in state.held.drain(..) {
                listener.message(source.get_or_insert_with(|| Source::new(&file.label, &file.text)), message);
            }
            if state.outcome.is_none() {
                break;
            }
            self.turn = (*id + 1, None);
        }
    }
}
