//! The numbered environments and proof states of one dialogue, and the requests that add to them.

use super::protocol::{Input, Message, Range, Reply, Request, Settings, Sorry, Tactic, status_text};
use super::sites::{self, Site};
use hygge::Checker;
use hygge_driver::{Checkpoint, Header, Library, OptionValue, ProofState, Session};
use hygge_name::Name;
use hygge_syntax::{Diagnostic, Source, Span};
use rustc_hash::FxHashMap;
use serde_json::Value;
use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;

/// All states that descend from one set of imports take turns in one session.
type Shared = Rc<RefCell<Session>>;
type State = (Shared, Checkpoint);

pub struct Dialogue {
    checker: Checker,
    /// By the imported modules.
    starts: FxHashMap<Vec<Name>, State>,
    environments: Vec<State>,
    proofs: Vec<(Shared, ProofState)>,
}

impl Dialogue {
    pub fn new(checker: Checker) -> Self {
        Self { checker, starts: FxHashMap::default(), environments: Vec::new(), proofs: Vec::new() }
    }

    /// The error is the text of a refusal.
    pub fn answer(&mut self, request: Request) -> Result<Reply, String> {
        match request {
            Request::Check(Input::Text(text), settings) => self.check(None, text.as_bytes(), &settings),
            Request::Check(Input::File(path), settings) => self.check(Some(&path), &read(&path)?, &settings),
            Request::Tactic { tactic, proof_state } => self.step(proof_state, &tactic),
        }
    }

    /// A session that stands before the commands of `bytes`.
    fn start(
        &mut self,
        path: Option<&Path>,
        bytes: &[u8],
        env: Option<usize>,
        messages: &mut Vec<Message>,
    ) -> Result<Shared, String> {
        let text = hygge_driver::decode(bytes).map_err(|_| "The file is not valid text; save it as UTF-8.")?;
        let ((shared, checkpoint), offset) = match env {
            Some(env) => (self.environments.get(env).ok_or("Unknown environment.")?.clone(), 0),
            None => {
                let header = Header::read(&text);
                match self.import(path, &text, &header, messages) {
                    Some(start) => (start, header.end),
                    // Clients expect an environment even so: it has the core library alone.
                    None => (self.import(None, "", &Header::default(), messages).ok_or("Cannot start.")?, text.len()),
                }
            }
        };
        let mut session = shared.borrow_mut();
        session.resume(&checkpoint);
        session.elab.source = Rc::new(Source::new(path.map_or("<input>".into(), Path::to_string_lossy), text));
        session.offset = offset;
        Ok(shared.clone())
    }

    /// The state after the imports of `text`. One that no file has a part in is made only once,
    /// since each holds its own decoded copy of what it uses of the library.
    fn import(
        &mut self,
        path: Option<&Path>,
        text: &str,
        header: &Header,
        messages: &mut Vec<Message>,
    ) -> Option<State> {
        let modules: Vec<Name> = header.imports.iter().map(|import| import.module).collect();
        let is_lasting =
            path.is_none() && header.prelude.is_none() && modules.iter().all(|&name| Library::provides(name));
        if let Some(known) = self.starts.get(&modules).filter(|_| is_lasting) {
            return Some(known.clone());
        }
        let session = self.checker.open(path, text.as_bytes(), |message, _| messages.push(message.into()))?;
        let checkpoint = session.checkpoint();
        let start = (Rc::new(RefCell::new(session)), checkpoint);
        self.starts.extend(is_lasting.then(|| (modules, start.clone())));
        Some(start)
    }

    fn check(&mut self, path: Option<&Path>, bytes: &[u8], settings: &Settings) -> Result<Reply, String> {
        let options = settings.set_options.iter().flatten().map(option).collect::<Result<Vec<_>, _>>()?;
        let mut messages = Vec::new();
        let shared = self.start(path, bytes, settings.env, &mut messages)?;
        let session = &mut *shared.borrow_mut();
        session.elab.modify_scope(|scope| scope.options.extend(options));
        session.elab.is_recording = true;
        let source = session.elab.source.clone();
        let mut emit = |message| messages.push(hygge::Diagnostic::new(message, &source).into());
        let (mut holes, mut blocks, mut written) = (Vec::new(), Vec::new(), Vec::new());
        while let Some(command) = session.step(&mut emit) {
            let (records, span) = (session.elab.take_records(), command.span().unwrap_or_default());
            holes.extend(sites::sorries(&records, span));
            if settings.root_goals == Some(true) {
                blocks.extend(sites::blocks(&records, &command));
            }
            if settings.all_tactics == Some(true) {
                written.extend(sites::tactics(&records, span));
            }
        }
        let end = session.checkpoint();

        let (mut sorries, mut tactics) = (Vec::new(), Vec::new());
        for site in holes.iter().chain(&blocks) {
            sorries.extend(self.sorry(&shared, session, site, None));
        }
        for (record, span) in &written {
            let Some(state) = session.state_at(record, usize::MAX) else { continue };
            let goals = session.goals(&state);
            tactics.push(Tactic {
                proof_state: self.number(&shared, state),
                range: Range::of(*span, &source),
                tactic: source.text.get(span.range()).unwrap_or_default().to_owned(),
                goals: if goals.is_empty() { "no goals".to_owned() } else { goals.join("\n") },
                used_constants: sites::used_constants(&mut session.elab, record),
            });
        }
        self.environments.push((shared.clone(), end));
        Ok(Reply::Checked { env: self.environments.len() - 1, messages, sorries, tactics })
    }

    fn step(&mut self, proof_state: usize, tactic: &str) -> Result<Reply, String> {
        let (shared, state) = self.proofs.get(proof_state).cloned().ok_or("Unknown proof state.")?;
        let session = &mut *shared.borrow_mut();
        let source = Source::new("<input>", tactic);
        let placeless = |message: Diagnostic| Message {
            range: Range::default(),
            ..hygge::Diagnostic::new(message, &source).into()
        };
        let step = session.run_tactic(&state, tactic).map_err(|messages| {
            let errors = messages.into_iter().map(placeless).filter(|message| message.severity == "error");
            errors.fold("Lean error:".to_owned(), |text, error| text + "\n" + &error.data)
        })?;
        let holes = sites::sorries(&step.records, Span::new(0, tactic.len()));
        let sorries = holes.iter().filter_map(|site| self.sorry(&shared, session, site, Some(&state))).collect();
        Ok(Reply::Stepped {
            goals: session.goals(&step.state),
            proof_status: status_text(session.proof_status(&step.state)),
            proof_state: self.number(&shared, step.state),
            messages: step.messages.into_iter().map(placeless).collect(),
            sorries,
        })
    }

    /// Numbers the main goal at `site`, which is in a file unless it is in a step of the proof `whole`.
    fn sorry(
        &mut self,
        shared: &Shared,
        session: &mut Session,
        (record, span): &Site,
        whole: Option<&ProofState>,
    ) -> Option<Sorry> {
        let state = session.state_at(record, 1)?;
        let goal = session.goals(&state).concat();
        let (state, range) = match whole {
            Some(whole) => (state.within(whole), None),
            None => (state, Some(Range::of(*span, &session.elab.source))),
        };
        Some(Sorry { proof_state: self.number(shared, state), range, goal })
    }

    fn number(&mut self, shared: &Shared, state: ProofState) -> usize {
        self.proofs.push((shared.clone(), state));
        self.proofs.len() - 1
    }
}

/// A device or a pipe is refused, since reading it might never end.
fn read(path: &Path) -> Result<Vec<u8>, String> {
    let is_file = path.metadata().map(|metadata| metadata.is_file());
    is_file
        .and_then(|is_file| if is_file { std::fs::read(path) } else { Err(std::io::Error::other("not a file")) })
        .map_err(|error| format!("Cannot read {}: {error}", path.display()))
}

fn option((components, value): &(Vec<String>, Value)) -> Result<(Name, OptionValue), String> {
    let name = Name::dotted(&components.join("."));
    let value = OptionValue::parse(&value.as_str().map_or_else(|| value.to_string(), str::to_owned));
    hygge_driver::validate_option(name, &value).map(|()| (name, value))
}
