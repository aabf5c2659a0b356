//! A small editor: it starts `hygge lsp`, and holds one document. `▮` marks the cursor in a text.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout};
use tempfile::TempDir;

pub struct Editor {
    process: Child,
    output: BufReader<ChildStdout>,
    folder: TempDir,
    pub uri: String,
    pub version: i64,
    requests: i64,
    /// All that has come besides the answers that were waited for.
    pub inbox: Vec<Value>,
}

/// The text without its marks, and their positions.
pub fn unmark(marked: &str) -> (String, Vec<Value>) {
    let position = |(at, _)| {
        let before = marked[..at].replace('▮', "");
        let line = before.rsplit('\n').next().unwrap();
        json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() })
    };
    (marked.replace('▮', ""), marked.match_indices('▮').map(position).collect())
}

impl Editor {
    pub fn uninitialized(arguments: &[&str]) -> Self {
        let (mut process, folder) = super::start(arguments);
        let (output, uri) = (BufReader::new(process.stdout.take().unwrap()), String::new());
        let mut editor = Self { process, output, folder, uri, version: 0, requests: 0, inbox: Vec::new() };
        editor.uri = editor.uri_of("Main.lean");
        editor
    }

    pub fn start() -> Self {
        let mut editor = Self::uninitialized(&["lsp"]);
        editor.request("initialize", json!({ "capabilities": {} }));
        editor
    }

    pub fn path_of(&self, file: &str) -> PathBuf {
        self.folder.path().canonicalize().unwrap().join("project").join(file)
    }

    pub fn uri_of(&self, file: &str) -> String {
        format!("file://{}", self.path_of(file).display())
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.process.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.output.read_line(&mut header).unwrap() > 0, "the server has ended");
        }
        let mut body = vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    pub fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            match self.receive() {
                message if is_wanted(&message) => return message,
                other => self.inbox.push(other),
            }
        }
    }

    /// Sends a request, and returns its id.
    pub fn ask(&mut self, method: &str, params: Value) -> i64 {
        self.requests += 1;
        self.send(&json!({ "jsonrpc": "2.0", "id": self.requests, "method": method, "params": params }).to_string());
        self.requests
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.ask(method, params);
        self.wait_for(|message| message["id"] == id)
    }

    pub fn query(&mut self, method: &str, position: &Value) -> Value {
        let response = self.request(method, json!({ "textDocument": { "uri": self.uri }, "position": position }));
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub fn change(&mut self, changes: Value) {
        self.version += 1;
        let document = json!({ "uri": self.uri, "version": self.version });
        self.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
    }

    /// Opens the document or replaces its text, and returns the positions of the marks.
    pub fn set(&mut self, marked: &str) -> Vec<Value> {
        let (text, marks) = unmark(marked);
        if self.version > 0 {
            self.change(json!([{ "text": text }]));
        } else {
            self.version = 1;
            let document = json!({ "uri": self.uri, "languageId": "lean4", "version": 1, "text": text });
            self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        }
        marks
    }

    /// The answer to `method` at each mark of the text.
    pub fn at_marks(&mut self, method: &str, marked: &str) -> Vec<Value> {
        self.set(marked).iter().map(|mark| self.query(method, mark)).collect()
    }

    pub fn diagnostics(&mut self) -> Vec<Value> {
        self.request("textDocument/waitForDiagnostics", json!({ "uri": self.uri, "version": self.version }));
        let last = self.inbox.iter().rfind(|message| message["method"] == "textDocument/publishDiagnostics").unwrap();
        assert_eq!(last["params"]["version"], self.version);
        last["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub fn messages(&mut self) -> Vec<String> {
        self.diagnostics().iter().map(|diagnostic| diagnostic["message"].as_str().unwrap().to_owned()).collect()
    }

    pub fn exit_status(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.process.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}
