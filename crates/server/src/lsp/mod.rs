//! The language server.
//!
//! This thread reads messages and keeps each document's text. All else about a document belongs to
//! its own `worker` thread, since the elaborator's state cannot be shared: the worker checks one
//! command at a time, and between two it takes in edits and answers the `query`s that it can.

mod binders;
mod client;
mod command;
mod completion;
mod definition;
mod document;
mod goals;
mod hover;
mod library;
mod meaning;
mod query;
mod report;
mod sort;
mod symbols;
mod text;
mod tokens;
mod transport;
mod uri;
mod worker;

use client::Client;
use hygge::Checker;
use lsp_server::{ErrorCode, Message, Notification, Request};
use query::Query;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::{Value, json};
use std::io::{self, BufRead, Write};
use std::sync::Arc;
use text::Change;
use worker::Handle;

/// A checker belongs to one thread, so each document makes its own.
pub type MakeChecker = Arc<dyn Fn() -> Result<Checker, String> + Send + Sync>;

#[derive(PartialEq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

struct Server {
    client: Arc<Client>,
    make_checker: MakeChecker,
    /// By URI.
    documents: FxHashMap<String, Handle>,
    phase: Phase,
}

/// Serves the client at the other end until it says `exit` or goes. Tells whether it shut the server down first.
pub fn serve(
    make_checker: MakeChecker,
    mut input: impl BufRead,
    output: impl Write + Send + 'static,
) -> io::Result<bool> {
    let client = Arc::new(Client::new(output));
    let mut server = Server { client, make_checker, documents: FxHashMap::default(), phase: Phase::Starting };
    while let Some(body) = transport::read_body(&mut input)? {
        match transport::decode(&body) {
            Ok(Message::Request(request)) => server.request(request),
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(Message::Notification(notification)) if server.phase == Phase::Running => {
                let method = notification.method.clone();
                if let Err(reason) = server.notification(notification) {
                    let message = format!("ignored `{method}`: {reason}");
                    server.client.notify("window/logMessage", json!({ "type": 1, "message": message }));
                }
            }
            Ok(_) => {}
            Err(response) => server.client.send(&response),
        }
    }
    server.client.finish_requests();
    Ok(server.phase == Phase::ShutDown)
}

fn capabilities() -> Value {
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": 2, "save": true },
        "hoverProvider": true,
        "definitionProvider": true,
        "declarationProvider": true,
        "completionProvider": { "triggerCharacters": ["."], "resolveProvider": true },
        "documentSymbolProvider": true,
        "semanticTokensProvider": {
            "legend": { "tokenTypes": tokens::LEGEND, "tokenModifiers": [] },
            "full": true,
            "range": true,
        },
    })
}

impl Server {
    fn request(&mut self, Request { id, method, params }: Request) {
        if method == "shutdown" {
            self.client.finish_requests();
        }
        self.client.expect_answer(id.clone(), query::uri_in(&params).unwrap_or_default());
        let outcome = match (&self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => {
                self.phase = Phase::Running;
                let about = json!({ "name": "Hygge", "version": env!("CARGO_PKG_VERSION") });
                Ok(json!({ "capabilities": capabilities(), "serverInfo": about }))
            }
            (Phase::Starting, _) => Err((ErrorCode::ServerNotInitialized, "send `initialize` first".to_owned())),
            (Phase::ShutDown, _) | (_, "initialize") => {
                Err((ErrorCode::InvalidRequest, format!("it is too late for `{method}`")))
            }
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                self.documents.clear();
                Ok(Value::Null)
            }
            _ => match (Query::parse(&method, &params), query::uri_in(&params).and_then(|uri| self.documents.get(uri)))
            {
                (Ok(query), Some(document)) => return document.ask(id, query),
                (Ok(_), None) => Err((ErrorCode::InvalidParams, "the request names no open document".to_owned())),
                (Err(failure), _) => Err(failure),
            },
        };
        self.client.answer(&id, outcome);
    }

    fn notification(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Result<(), Box<dyn std::error::Error>> {
        let uri = query::uri_in(&params).ok_or("it names no document");
        let version = || i64::deserialize(&params["textDocument"]["version"]);
        match method.as_str() {
            "textDocument/didOpen" => {
                let (uri, version, text) = (uri?, version()?, String::deserialize(&params["textDocument"]["text"])?);
                self.documents.remove(uri);
                let document = Handle::open(self.client.clone(), self.make_checker.clone(), uri, version, text)?;
                self.documents.insert(uri.to_owned(), document);
            }
            "textDocument/didChange" => {
                let changes = Vec::<Change>::deserialize(&params["contentChanges"])?;
                self.documents.get_mut(uri?).ok_or("the document is not open")?.edit(version()?, changes);
            }
            "textDocument/didClose" => drop(self.documents.remove(uri?)),
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                let events = params["changes"].as_array().into_iter().flatten();
                let changed: Vec<&str> = events.filter_map(query::uri_in).chain(uri).collect();
                let others = self.documents.iter().filter(|(own, _)| changed.iter().any(|changed| changed != own));
                others.for_each(|(_, document)| document.refresh_imports());
            }
            "$/cancelRequest" => {
                let id = Deserialize::deserialize(&params["id"])?;
                self.client.answer(&id, Err((ErrorCode::RequestCanceled, "cancelled".to_owned())));
            }
            _ => {}
        }
        Ok(())
    }
}
