//! Reading messages. Unlike `lsp_server`'s reader, this one goes on after a malformed message, and
//! does not allocate on the word of a header.

use lsp_server::{ErrorCode, Message};
use serde::Deserialize;
use serde_json::{Value, json};
use std::io::{self, BufRead, Read};

/// The body of the next message, or nothing at the end. Whatever precedes a valid header is skipped.
pub fn read_body(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut line, mut length) = (Vec::new(), None);
    loop {
        line.clear();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let header = String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase();
        if let Some((_, number)) = header.rsplit_once("content-length:") {
            length = number.trim().parse::<u64>().ok();
        } else if let Some(length) = length.filter(|_| header.is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok((body.len() as u64 == length).then_some(body));
        }
    }
}

/// The message in `body`, or else the response that says what is wrong with it.
pub fn decode(body: &[u8]) -> Result<Message, Value> {
    let refusal = |id: &Value, code: ErrorCode, reason: &str| json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": reason } });
    let value: Value = serde_json::from_slice(body)
        .map_err(|error| refusal(&Value::Null, ErrorCode::ParseError, &error.to_string()))?;
    match Message::deserialize(&value) {
        // A request with an id of the wrong type would pass for a notification, and get no answer.
        Ok(message) if value["id"].is_null() || !matches!(message, Message::Notification(_)) => Ok(message),
        _ => Err(refusal(&value["id"], ErrorCode::InvalidRequest, "this is no request, notification or response")),
    }
}
