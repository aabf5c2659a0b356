//! The requests about a document: reading them, and handing each to the module that answers it.

use super::document::Document;
use super::text::{Position, Range};
use super::{completion, definition, goals, hover, symbols, tokens};
use hygge_limits::{Budget, with_budget};
use lsp_server::ErrorCode;
use serde::Deserialize;
use serde_json::{Value, json};

pub enum Query {
    Hover(Position),
    Definition(Position),
    Goal(Position),
    TermGoal(Position),
    Completion(Position),
    /// An item that completion has offered at this position.
    CompletionDetails(Position, Value),
    Symbols,
    Tokens(Option<Range>),
    /// Answered once those of this version, or a later one, have been published.
    Diagnostics {
        version: i64,
    },
}

/// The document that the parameters of a message are about.
pub fn uri_in(params: &Value) -> Option<&str> {
    [&params["textDocument"], params, &params["data"]].iter().find_map(|holder| holder["uri"].as_str())
}

fn field<'a, T: Deserialize<'a>>(holder: &'a Value, name: &str) -> Result<T, (ErrorCode, String)> {
    T::deserialize(&holder[name]).map_err(|error| (ErrorCode::InvalidParams, format!("`{name}`: {error}")))
}

impl Query {
    pub fn parse(method: &str, params: &Value) -> Result<Self, (ErrorCode, String)> {
        let position = field(params, "position");
        Ok(match method {
            "textDocument/hover" => Self::Hover(position?),
            "textDocument/definition" | "textDocument/declaration" => Self::Definition(position?),
            "$/lean/plainGoal" => Self::Goal(position?),
            "$/lean/plainTermGoal" => Self::TermGoal(position?),
            "textDocument/completion" => Self::Completion(position?),
            "completionItem/resolve" => Self::CompletionDetails(field(&params["data"], "position")?, params.clone()),
            "textDocument/documentSymbol" => Self::Symbols,
            "textDocument/semanticTokens/full" => Self::Tokens(None),
            "textDocument/semanticTokens/range" => Self::Tokens(Some(field(params, "range")?)),
            "textDocument/waitForDiagnostics" => Self::Diagnostics { version: field(params, "version")? },
            _ => return Err((ErrorCode::MethodNotFound, format!("not supported: `{method}`"))),
        })
    }

    /// How far the document must be checked for the answer, if not to its end.
    pub fn position(&self) -> Option<Position> {
        match self {
            Self::Hover(at) | Self::Definition(at) | Self::Goal(at) | Self::TermGoal(at) => Some(*at),
            Self::Completion(at) | Self::CompletionDetails(at, _) => Some(*at),
            Self::Tokens(range) => range.map(|range| range.end),
            Self::Symbols | Self::Diagnostics { .. } => None,
        }
    }

    pub fn answer(&self, document: &mut Document) -> Value {
        let offset = document.text.offset(self.position().unwrap_or_default());
        let answer = with_budget(Budget::default(), || match self {
            Self::Hover(_) => hover::hover(document.view()?, offset),
            Self::Definition(_) => definition::definition(document, offset),
            Self::Goal(_) => goals::tactic_goals(document.view()?, offset),
            Self::TermGoal(_) => goals::term_goal(document.view()?, offset),
            Self::Completion(_) => Some(completion::complete(document, offset)),
            Self::CompletionDetails(_, item) => Some(completion::with_details(document, offset, item.clone())),
            Self::Symbols => Some(document.view().map_or(json!([]), symbols::symbols)),
            Self::Tokens(range) => Some(tokens::tokens(document.view()?, *range)),
            Self::Diagnostics { .. } => Some(json!({})),
        });
        answer.unwrap_or_default()
    }
}
