//! The requests and replies of the REPL, as they are written in JSON.

use hygge_driver::ProofStatus;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::path::PathBuf;

pub enum Request {
    Check(Input, Settings),
    Tactic { tactic: String, proof_state: usize },
}

pub enum Input {
    Text(String),
    File(PathBuf),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub env: Option<usize>,
    pub all_tactics: Option<bool>,
    pub root_goals: Option<bool>,
    /// The components of each option's name, and its value.
    pub set_options: Option<Vec<(Vec<String>, Value)>>,
}

/// The fields that ask for what Hygge lacks.
const UNSUPPORTED: [(&str, &str); 5] = [
    ("pickleTo", "pickling"),
    ("unpickleEnvFrom", "pickling"),
    ("unpickleProofStateFrom", "pickling"),
    ("infotree", "info trees"),
    ("declarations", "listing declarations"),
];

impl Request {
    pub fn parse(text: &[u8]) -> Result<Self, String> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Fields {
            cmd: Option<String>,
            path: Option<PathBuf>,
            tactic: Option<String>,
            proof_state: Option<usize>,
            #[serde(flatten)]
            settings: Settings,
        }

        let json: Value = serde_json::from_slice(text).map_err(|error| format!("Could not parse JSON:\n{error}"))?;
        let is_asked = |field: &str| !matches!(json[field], Value::Null | Value::Bool(false));
        if let Some((_, feature)) = UNSUPPORTED.iter().find(|(field, _)| is_asked(field)) {
            return Err(format!("not supported: {feature}"));
        }
        let invalid = |reason: String| format!("Could not parse as a valid JSON command:\n{reason}");
        if !json.is_object() {
            return Err(invalid("expected an object".to_owned()));
        }
        match Fields::deserialize(json).map_err(|error| invalid(error.to_string()))? {
            Fields { tactic: Some(tactic), proof_state: Some(proof_state), .. } => {
                Ok(Self::Tactic { tactic, proof_state })
            }
            Fields { cmd: Some(text), settings, .. } => Ok(Self::Check(Input::Text(text), settings)),
            Fields { path: Some(path), settings, .. } => Ok(Self::Check(Input::File(path), settings)),
            _ => Err(invalid("expected `cmd`, `path`, or `tactic` with `proofState`".to_owned())),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged, rename_all_fields = "camelCase")]
pub enum Reply {
    Checked {
        env: usize,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        messages: Vec<Message>,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        sorries: Vec<Sorry>,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        tactics: Vec<Tactic>,
    },
    Stepped {
        proof_state: usize,
        goals: Vec<String>,
        proof_status: String,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        messages: Vec<Message>,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        sorries: Vec<Sorry>,
    },
    Refusal {
        message: String,
    },
}

/// Lines count from 1 and columns from 0, in code points. Line 0 stands for no place in a file.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Range {
    pub pos: Position,
    pub end_pos: Position,
}

#[derive(Serialize)]
pub struct Message {
    pub severity: &'static str,
    #[serde(flatten)]
    pub range: Range,
    pub data: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Sorry {
    pub proof_state: usize,
    #[serde(flatten)]
    pub range: Option<Range>,
    pub goal: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Tactic {
    pub proof_state: usize,
    #[serde(flatten)]
    pub range: Range,
    pub tactic: String,
    pub goals: String,
    pub used_constants: Vec<String>,
}

impl Range {
    pub fn of(span: hygge_syntax::Span, source: &hygge_syntax::Source) -> Self {
        let [pos, end_pos] = [span.start, span.end].map(|offset| {
            let hygge_syntax::Position { line, column } = source.position(offset);
            Position { line, column }
        });
        Self { pos, end_pos }
    }
}

impl From<hygge::Diagnostic> for Message {
    fn from(message: hygge::Diagnostic) -> Self {
        let severity = match message.severity {
            hygge::Severity::Error => "error",
            hygge::Severity::Warning => "warning",
            _ => "info",
        };
        let [pos, end_pos] = [message.start, message.end].map(|at| Position { line: at.line, column: at.column });
        Self { severity, range: Range { pos, end_pos }, data: message.text.trim().to_owned() }
    }
}

pub fn status_text(status: ProofStatus) -> String {
    match status {
        ProofStatus::Completed => "Completed".to_owned(),
        ProofStatus::OpenGoals => "Incomplete: open goals remain".to_owned(),
        ProofStatus::HasMetavariables => "Incomplete: contains metavariable(s)".to_owned(),
        ProofStatus::HasSorry => "Incomplete: contains sorry".to_owned(),
        ProofStatus::Rejected(reason) => format!("Error: kernel type check failed: {reason}"),
    }
}
