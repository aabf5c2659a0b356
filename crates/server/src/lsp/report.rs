//! Publishing a document's diagnostics and progress.
//!
//! The protocol wants all diagnostics each time, so news is collected for a moment before it goes
//! out. A thread of its own does that, because the worker may be deep in a slow command by then.

use super::client::{Client, lock};
use super::text::{Position, Range, Text};
use hygge::{Diagnostic, Severity};
use hygge_syntax::Span;
use serde_json::{Value, json};
use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_millis(150);
/// With very many diagnostics or a slow client, a pause is this many times as long as publishing took.
const PAUSE_FACTOR: u32 = 10;

#[derive(Default)]
struct State {
    version: i64,
    diagnostics: Vec<Value>,
    /// What is still to be checked.
    rest: Option<Range>,
    has_new_diagnostics: bool,
    has_new_progress: bool,
    is_closed: bool,
}

pub struct Report {
    client: Arc<Client>,
    uri: String,
    state: Mutex<State>,
    alarm: SyncSender<()>,
}

impl Report {
    pub fn start(client: Arc<Client>, uri: &str) -> std::io::Result<Arc<Self>> {
        let (alarm, ringing) = mpsc::sync_channel(1);
        let report = Arc::new(Self { client, uri: uri.to_owned(), state: Mutex::default(), alarm });
        let own = Arc::downgrade(&report);
        std::thread::Builder::new().spawn(move || {
            let mut cost = Duration::ZERO;
            for () in ringing {
                std::thread::sleep(DELAY.max(cost * PAUSE_FACTOR));
                let start = Instant::now();
                own.upgrade().inspect(|report| report.publish());
                cost = start.elapsed();
            }
        })?;
        Ok(report)
    }

    /// Begins on a text of which the first `kept` diagnostics and all before `checked` still hold.
    pub fn restart(&self, version: i64, text: &Text, kept: usize, checked: usize) {
        let mut state = lock(&self.state);
        state.diagnostics.truncate(kept);
        (state.version, state.has_new_diagnostics, state.rest) = (version, true, Some(rest_of(text, checked)));
        self.publish_progress(&mut state);
        let _ = self.alarm.try_send(());
    }

    /// All before `checked` is done, which has brought these further `messages`.
    pub fn advance(&self, text: &Text, messages: &[Diagnostic], checked: usize) {
        let mut state = lock(&self.state);
        state.diagnostics.extend(messages.iter().map(|message| self.describe(message, text)));
        state.has_new_diagnostics |= !messages.is_empty();
        (state.rest, state.has_new_progress) = (Some(rest_of(text, checked)), true);
        let _ = self.alarm.try_send(());
    }

    pub fn finish(&self) {
        let mut state = lock(&self.state);
        (state.rest, state.has_new_progress) = (None, true);
        drop(state);
        self.publish();
    }

    /// Withdraws the diagnostics. Nothing is published after this.
    pub fn close(&self) {
        lock(&self.state).is_closed = true;
        self.client.notify("textDocument/publishDiagnostics", json!({ "uri": self.uri, "diagnostics": [] }));
    }

    fn publish(&self) {
        let mut state = lock(&self.state);
        if std::mem::take(&mut state.has_new_diagnostics) && !state.is_closed {
            let params = json!({ "uri": self.uri, "version": state.version, "diagnostics": state.diagnostics });
            self.client.notify("textDocument/publishDiagnostics", params);
        }
        if state.has_new_progress {
            self.publish_progress(&mut state);
        }
    }

    fn publish_progress(&self, state: &mut State) {
        state.has_new_progress = false;
        let processing: Vec<Value> = state.rest.iter().map(|range| json!({ "range": range, "kind": 1 })).collect();
        let params = json!({ "textDocument": { "uri": self.uri, "version": state.version }, "processing": processing });
        if !state.is_closed {
            self.client.notify("$/lean/fileProgress", params);
        }
    }

    /// As in Lean, `range` is the part to underline, which ends with the first line of `fullRange`.
    fn describe(&self, message: &Diagnostic, text: &Text) -> Value {
        let full = text.range(Span::new(message.start.offset, message.end.offset));
        let line_end = text.position(text.offset(Position { character: usize::MAX, ..full.start }));
        let is_blank = line_end == full.start;
        let calls = message.macro_calls.iter().filter_map(|call| {
            let range = call.start.map(|start| text.range(Span::new(start.offset, start.offset)))?;
            let message = format!("while expanding `{}`", call.text);
            Some(json!({ "location": { "uri": self.uri, "range": range }, "message": message }))
        });
        json!({
            "range": if is_blank { full } else { Range { end: full.end.min(line_end), ..full } },
            "fullRange": full,
            "severity": match message.severity { Severity::Error => 1, Severity::Warning => 2, _ => 3 },
            "source": "Hygge",
            "message": message.text,
            "relatedInformation": calls.collect::<Vec<_>>(),
        })
    }
}

fn rest_of(text: &Text, checked: usize) -> Range {
    text.range(Span::new(checked, text.content.len()))
}
