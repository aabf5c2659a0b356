//! The way to the client, shared by all threads. It sees to it that each request gets one answer.

use lsp_server::{ErrorCode, RequestId};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use std::io::Write;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

pub type Outcome = Result<Value, (ErrorCode, String)>;

/// How long the end of a dialogue waits for answers that are still being worked on.
const GRACE: Duration = Duration::from_secs(5);

pub struct Client {
    output: Mutex<Box<dyn Write + Send>>,
    /// The requests without an answer, each with the URI of its document.
    open: Mutex<FxHashMap<RequestId, String>>,
    answered: Condvar,
}

/// No lock here guards anything that a panic could leave half done.
pub fn lock<T: ?Sized>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Client {
    pub fn new(output: impl Write + Send + 'static) -> Self {
        Self { output: Mutex::new(Box::new(output)), open: Mutex::default(), answered: Condvar::new() }
    }

    pub fn send(&self, message: &Value) {
        let body = message.to_string();
        let mut output = lock(&self.output);
        // If the client has gone, its input ends too, and that ends the server.
        let _ = write!(output, "Content-Length: {}\r\n\r\n{body}", body.len()).and_then(|()| output.flush());
    }

    pub fn notify(&self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    pub fn expect_answer(&self, id: RequestId, uri: &str) {
        lock(&self.open).insert(id, uri.to_owned());
    }

    pub fn is_waiting_for(&self, id: &RequestId) -> bool {
        lock(&self.open).contains_key(id)
    }

    /// Does nothing if the request has had its answer, as when it was cancelled.
    pub fn answer(&self, id: &RequestId, outcome: Outcome) {
        let mut open = lock(&self.open);
        if open.remove(id).is_some() {
            self.send(&match outcome {
                Ok(result) => json!({ "jsonrpc": "2.0", "id": id, "result": result }),
                Err((code, text)) => {
                    json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": text } })
                }
            });
            self.answered.notify_all();
        }
    }

    /// Cancels the open requests whose document's URI is wanted.
    pub fn abandon_requests(&self, is_wanted: impl Fn(&str) -> bool, reason: &str) {
        let ids: Vec<_> = lock(&self.open).iter().filter(|(_, uri)| is_wanted(uri)).map(|(id, _)| id.clone()).collect();
        ids.iter().for_each(|id| self.answer(id, Err((ErrorCode::RequestCanceled, reason.to_owned()))));
    }

    /// Returns once no request is open.
    pub fn finish_requests(&self) {
        drop(self.answered.wait_timeout_while(lock(&self.open), GRACE, |open| !open.is_empty()));
        self.abandon_requests(|_| true, "the server is shutting down");
    }
}
