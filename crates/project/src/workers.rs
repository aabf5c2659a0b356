//! Threads that check modules. The state of a check belongs to one thread, so only text goes in,
//! and only messages and an image come out.

use crate::graph::{self, Graph};
use crate::outcome::{Key, Outcome};
use crate::{Builder, Cache, layout};
use hygge_driver::Imports;
use hygge_store::Image;
use hygge_syntax::{Diagnostic, Source, Span};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::mpsc::{Receiver, Sender};
use std::sync::{Arc, Mutex};

pub(crate) struct Job {
    pub id: usize,
    pub key: Key,
    pub imports: Imports,
    pub is_imported: bool,
}

pub(crate) enum Report {
    Message(usize, Diagnostic),
    Done(usize, Outcome),
}

#[derive(Clone)]
pub(crate) struct Worker<'a> {
    pub builder: &'a Builder,
    pub graph: &'a Graph,
    pub cache: Option<&'a Cache>,
    pub reports: Sender<Report>,
}

impl Worker<'_> {
    /// Takes jobs until there can be no more.
    pub fn serve(&self, queue: &Mutex<Receiver<Job>>) {
        let next = || queue.lock().ok()?.recv().ok();
        std::iter::from_fn(next).for_each(|job| self.run(&job));
    }

    pub fn run(&self, job: &Job) {
        let mut outcome = Outcome { messages: Vec::new(), image: None };
        if catch_unwind(AssertUnwindSafe(|| self.check(job, &mut outcome))).is_err() {
            let text = "internal error, which is a bug in Hygge: this module could not be loaded or saved";
            self.emit(job, &mut outcome, graph::error(Span::default(), text));
        } else if let Some(cache) = self.cache.filter(|_| !hygge_limits::has_interfered()) {
            // A cache that cannot be written only costs time.
            let _ = cache.write(job.key, &outcome);
        }
        let _ = self.reports.send(Report::Done(job.id, outcome));
    }

    fn emit(&self, job: &Job, outcome: &mut Outcome, message: Diagnostic) {
        let _ = self.reports.send(Report::Message(job.id, message.clone()));
        outcome.messages.push(message);
    }

    fn check(&self, job: &Job, outcome: &mut Outcome) {
        let file = &self.graph.files[job.id];
        // A metaprogram can read this name, so it must not depend on how the path was spelt.
        let name = layout::path_of(file.module).unwrap_or_else(|| "Main.lean".into());
        let source = Rc::new(Source::new(name.to_string_lossy(), &file.text));
        match self.builder.start(self.graph, job.id, &job.imports, source) {
            Err(message) => self.emit(job, outcome, message),
            Ok(mut session) => {
                if job.id < self.graph.requested {
                    session.enforce(&self.builder.policy);
                }
                session.finish(&mut |message| self.emit(job, outcome, message));
                if job.is_imported && outcome.first_error().is_none() {
                    outcome.image = Some(Arc::new(Image::open(session.save()).expect("a saved module is an image")));
                }
            }
        }
    }
}
