//! A run in Chrome's trace event format, which Perfetto draws as a flame chart.

use super::{PHASES, counts};
use crate::stepper::kind_name;
use hygge_expander::trace::{Activity, Log, Phase};
use hygge_syntax::{Source, Span};
use serde::Serialize;
use std::io::{self, Write};
use std::time::Duration;

/// The commands follow each other with no gaps, so the profiler's own time does not show.
#[derive(Default)]
pub struct Flames {
    events: Vec<Event>,
    elapsed: Duration,
}

/// A complete event, with times in microseconds.
#[derive(Serialize)]
struct Event {
    name: String,
    cat: &'static str,
    ph: &'static str,
    ts: f64,
    dur: f64,
    pid: u8,
    tid: u8,
    args: Arguments,
}

#[derive(Serialize)]
struct Arguments {
    line: usize,
}

const MOST_TITLE_CHARACTERS: usize = 60;

/// The start of the first line of the command at `span`.
pub fn title(source: &Source, span: Span) -> String {
    let line = source.text.get(span.range()).and_then(|text| text.lines().next()).unwrap_or_default();
    let start: String = line.chars().take(MOST_TITLE_CHARACTERS).collect();
    if start.len() < span.range().len() { start + " …" } else { start }
}

impl Flames {
    pub(super) fn add(&mut self, log: &Log, source: &Source, span: Span) {
        let (Some((first, _)), Some((last, _))) = (log.events.first(), log.events.last()) else { return };
        let of_step = |id: u32, category| {
            let step = log.steps.get(id as usize).filter(|step| counts::is_call(step))?;
            Some((kind_name(step.input.kind()), category, step.input.span().unwrap_or(span)))
        };
        let mut open = Vec::new();
        for (instant, activity) in &log.events {
            let now = (self.elapsed + instant.duration_since(*first)).as_nanos() as f64 / 1000.0;
            let frame = match *activity {
                None => {
                    if let Some(event) = open.pop().flatten().and_then(|position: usize| self.events.get_mut(position))
                    {
                        event.dur = ((now - event.ts) * 1000.0).round() / 1000.0;
                    }
                    continue;
                }
                Some(Activity::Phase(Phase::Parsing)) => Some((title(source, span), "command", span)),
                Some(Activity::Phase(phase)) => Some((PHASES[phase as usize].1.to_owned(), "phase", span)),
                Some(Activity::Run(step)) => of_step(step, "macro"),
                Some(Activity::Within(step)) => step
                    .and_then(|step| of_step(step, "output"))
                    .map(|(name, cat, span)| (name + " (output)", cat, span)),
            };
            open.push(frame.is_some().then_some(self.events.len()));
            self.events.extend(frame.map(|(name, cat, span)| {
                let args = Arguments { line: source.line(span.start) };
                Event { name, cat, ph: "X", ts: now, dur: 0.0, pid: 1, tid: 1, args }
            }));
        }
        self.elapsed += last.duration_since(*first);
    }

    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        out.write_all(b"{\"displayTimeUnit\":\"ns\",\"traceEvents\":")?;
        serde_json::to_writer(&mut out, &self.events)?;
        out.write_all(b"}\n")?;
        out.flush()
    }
}
