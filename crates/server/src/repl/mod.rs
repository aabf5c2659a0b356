//! The JSON protocol of the Lean community's REPL: commands, files and tactics, from numbered states.

mod dialogue;
mod protocol;
mod sites;

use dialogue::Dialogue;
use hygge::Checker;
use protocol::{Reply, Request};
use std::io::{self, BufRead, Write};

/// Answers the requests of `input` until it ends.
pub fn serve(checker: Checker, mut input: impl BufRead, mut output: impl Write) -> io::Result<()> {
    let mut dialogue = Dialogue::new(checker);
    while let Some(text) = read_request(&mut input)? {
        let reply = Request::parse(&text)
            .and_then(|request| crate::contained(|| dialogue.answer(request))?)
            .unwrap_or_else(|message| Reply::Refusal { message });
        output.write_all(format!("{}\n\n", serde_json::to_string(&reply)?).as_bytes())?;
        output.flush()?;
    }
    Ok(())
}

/// The lines up to the next blank one. The protocol joins them with nothing between, even inside a string.
fn read_request(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let (mut request, mut line) = (Vec::new(), Vec::new());
    loop {
        line.clear();
        let has_ended = input.read_until(b'\n', &mut line)? == 0;
        let content = line.trim_ascii_end();
        let is_comment = request.is_empty() && (content.starts_with(b"#") || content.starts_with(b"--"));
        if has_ended || content.is_empty() && !request.is_empty() {
            return Ok((!request.is_empty()).then_some(request));
        } else if !is_comment {
            request.extend_from_slice(content);
        }
    }
}
