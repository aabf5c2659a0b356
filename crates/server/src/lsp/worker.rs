//! The thread that owns a document's states, and the handle by which the server talks to it.

use super::MakeChecker;
use super::client::{Client, lock};
use super::document::Document;
use super::query::Query;
use super::report::Report;
use super::text::{Change, Text, common_prefix};
use crate::contained;
use lsp_server::{ErrorCode, RequestId};
use serde_json::json;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};

enum Job {
    Edit { version: i64, text: String },
    RefreshImports,
    Ask(RequestId, Query),
    Close,
}

/// Lets an edit stop the work that it makes stale. Jobs are sent under the lock, so the worker
/// either sees an edit before it begins, or is stopped by it.
#[derive(Default)]
struct Interruption {
    /// While work is under way: the last offset that it depends on.
    reach: Mutex<Option<usize>>,
    is_requested: Arc<AtomicBool>,
}

/// An open document. Dropping this closes it.
pub struct Handle {
    uri: String,
    /// As the client has it.
    text: Text,
    jobs: Sender<Job>,
    interruption: Arc<Interruption>,
    report: Arc<Report>,
    client: Arc<Client>,
}

impl Handle {
    pub fn open(
        client: Arc<Client>,
        make_checker: MakeChecker,
        uri: &str,
        version: i64,
        text: String,
    ) -> std::io::Result<Self> {
        let ((jobs, inbox), report) = (mpsc::channel(), Report::start(client.clone(), uri)?);
        let (uri, text, interruption) = (uri.to_owned(), Text::new(text), Arc::default());
        let handle = Self { uri, text, jobs, interruption, report, client };
        handle.send(Job::Edit { version, text: handle.text.normalized() }, None);
        let (uri, interruption) = (handle.uri.clone(), handle.interruption.clone());
        let (report, client) = (handle.report.clone(), handle.client.clone());
        std::thread::Builder::new().stack_size(hygge_limits::INITIAL_STACK_BYTES).spawn(move || {
            hygge_limits::cancel_when(interruption.is_requested.clone());
            let serve = |checker| {
                let (document, client) = (Document::new(checker, &uri), client.clone());
                Worker { document, version, is_done: false, waiting: Vec::new(), inbox, interruption, report, client }
                    .run()
            };
            if let Err(reason) = contained(|| make_checker().map(serve)).flatten() {
                client.notify("window/showMessage", json!({ "type": 1, "message": format!("{uri}: {reason}") }));
                client.abandon_requests(|other| other == uri, &reason);
            }
        })?;
        Ok(handle)
    }

    pub fn edit(&mut self, version: i64, changes: Vec<Change>) {
        let old = self.text.normalized();
        changes.into_iter().for_each(|change| self.text.apply(change));
        let text = self.text.normalized();
        let first_change = (old != text).then(|| common_prefix(&old, &text));
        self.send(Job::Edit { version, text }, first_change);
    }

    /// Says that files may have changed on disk.
    pub fn refresh_imports(&self) {
        self.send(Job::RefreshImports, None);
    }

    pub fn ask(&self, id: RequestId, query: Query) {
        if self.jobs.send(Job::Ask(id.clone(), query)).is_err() {
            self.client.answer(&id, Err((ErrorCode::InternalError, "open this document again".to_owned())));
        }
    }

    /// Also stops work that depends on the text from `stale_from` on.
    fn send(&self, job: Job, stale_from: Option<usize>) {
        let reach = lock(&self.interruption.reach);
        if stale_from.zip(*reach).is_some_and(|(change, reach)| change <= reach) {
            self.interruption.is_requested.store(true, Ordering::Relaxed);
        }
        // A worker that has ended has said why.
        let _ = self.jobs.send(job);
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.report.close();
        self.client.abandon_requests(|uri| uri == self.uri, "the document has been closed");
        self.send(Job::Close, Some(0));
    }
}

struct Worker {
    document: Document,
    version: i64,
    is_done: bool,
    /// The queries that wait for more to be checked.
    waiting: Vec<(RequestId, Query)>,
    inbox: Receiver<Job>,
    interruption: Arc<Interruption>,
    report: Arc<Report>,
    client: Arc<Client>,
}

impl Worker {
    fn run(mut self) {
        loop {
            self.answer_what_is_ready();
            let job = if self.is_done { self.inbox.recv().ok().or(Some(Job::Close)) } else { self.check_next() };
            match job {
                Some(Job::Edit { version, text }) => self.edit(version, text),
                Some(Job::RefreshImports) if self.document.imports_files() => {
                    self.document.forget_imports();
                    self.restart();
                }
                Some(Job::Ask(id, query)) => self.waiting.push((id, query)),
                Some(Job::Close) => return,
                Some(Job::RefreshImports) | None => {}
            }
        }
    }

    fn edit(&mut self, version: i64, text: String) {
        for (id, _) in self.waiting.extract_if(.., |(_, query)| !matches!(query, Query::Diagnostics { .. })) {
            self.client.answer(&id, Err(outdated()));
        }
        self.version = version;
        self.document.edit(text);
        self.restart();
    }

    fn restart(&mut self) {
        self.is_done = false;
        self.report.restart(self.version, &self.document.text, self.document.message_count(), self.document.checked());
    }

    /// Reads the imports or checks one command, unless a job has come: that is returned instead.
    fn check_next(&mut self) -> Option<Job> {
        if let Ok(job) = self.inbox.try_recv() {
            return Some(job);
        }
        let messages = if self.document.needs_imports() {
            self.document.read_imports()
        } else if let Some(parsed) = self.document.parse_next() {
            let mut reach = lock(&self.interruption.reach);
            if let Ok(job) = self.inbox.try_recv() {
                return Some(job);
            }
            // Text at the start of the following command could still become part of this one.
            *reach = Some(parsed.next);
            drop(reach);
            self.document.check(parsed, || self.interruption.end())?
        } else {
            self.is_done = true;
            self.report.finish();
            return None;
        };
        self.report.advance(&self.document.text, &messages, self.document.checked());
        None
    }

    fn answer_what_is_ready(&mut self) {
        let is_ready = |(_, query): &mut (_, Query)| match query {
            Query::Diagnostics { version } => self.is_done && *version <= self.version,
            _ => self.is_done || query.position().is_some_and(|at| self.document.is_checked(at)),
        };
        for (id, query) in self.waiting.extract_if(.., is_ready).collect::<Vec<_>>() {
            if self.client.is_waiting_for(&id) {
                // Only completion elaborates anything, and so may take long.
                *lock(&self.interruption.reach) = matches!(query, Query::Completion(_)).then_some(usize::MAX);
                let answer = contained(|| query.answer(&mut self.document));
                let outcome = answer.map_err(|reason| (ErrorCode::InternalError, reason));
                self.client.answer(&id, if self.interruption.end() { Err(outdated()) } else { outcome });
            }
        }
    }
}

impl Interruption {
    /// Ends a piece of work, and tells whether it was stopped.
    fn end(&self) -> bool {
        lock(&self.reach).take();
        self.is_requested.swap(false, Ordering::Relaxed)
    }
}

fn outdated() -> (ErrorCode, String) {
    (ErrorCode::ContentModified, "the document has changed".to_owned())
}
