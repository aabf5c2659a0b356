//! The lexical rules: whitespace, comments, identifiers and literals.
//!
//! Each function looks at the start of a text and returns a length in bytes.

use hygge_limits::MAX_IDENTIFIER_PARTS;
use hygge_name::{Name, is_identifier_rest, is_identifier_start, name};
use hygge_syntax::literal::decode_escape;

/// An offset into the text, and what is wrong there.
pub(crate) type Fault = (usize, &'static str);

/// The end of the whitespace and comments from `start` on. Stops at a doc comment, or one that never ends.
#[inline(always)]
pub(crate) fn trivia(text: &str, start: usize) -> usize {
    let (bytes, mut end) = (text.as_bytes(), start);
    loop {
        end += match bytes.get(end) {
            Some(b' ' | b'\n') => 1,
            Some(b'\r' | b'-' | b'/') => match rare_trivia(&text[end..]) {
                Some(length) => length,
                None => return end,
            },
            _ => return end,
        };
    }
}

#[inline(never)]
fn rare_trivia(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'\r', b'\n', ..] => Some(1),
        [b'-', b'-', ..] => text.find('\n').or(Some(text.len())),
        _ if starts_comment(text) => Some(comment_body(&text[2..])? + 2),
        _ => None,
    }
}

/// Whether a block comment starts here that is no doc comment.
pub(crate) fn starts_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'/', b'-', next @ ..] if !matches!(next, [b'-' | b'!', ..]))
}

/// The rest of a block comment, with the `-/` that closes it.
pub(crate) fn comment_body(text: &str) -> Option<usize> {
    let (bytes, mut end, mut depth) = (text.as_bytes(), 0, 1_usize);
    while depth > 0 {
        (end, depth) = match bytes.get(end..end + 2)? {
            b"-/" => (end + 2, depth - 1),
            b"/-" => (end + 2, depth + 1),
            _ => (end + 1, depth),
        };
    }
    Some(end)
}

const WORD_START: u8 = 1;
const WORD_REST: u8 = 2;
/// May start a literal, a comment or an antiquotation, or is not ASCII.
const SPECIAL: u8 = 4;
/// After a word, it may go on with it, or turn it into the start of a raw string.
const JOINS: u8 = 8;

static CLASSES: [u8; 256] = {
    let (mut classes, mut byte) = ([SPECIAL | JOINS; 256], 0);
    while byte < 0x80_u8 {
        let is_start = is_identifier_start(byte as char);
        classes[byte as usize] = if is_start { WORD_START } else { 0 }
            | if is_identifier_rest(byte as char) { WORD_REST } else { 0 }
            | if matches!(byte, b'0'..=b'9' | b'"' | b'\'' | b'`' | b'/' | b'$') { SPECIAL } else { 0 }
            | if matches!(byte, b'.' | b'"' | b'#') { JOINS } else { 0 };
        byte += 1;
    }
    classes
};

/// The length of the undotted ASCII identifier that is here, or zero before ASCII punctuation.
/// Nothing if it takes the general rules to tell.
#[inline(always)]
pub(crate) fn plain_word(bytes: &[u8]) -> Option<usize> {
    let class = |byte: &u8| CLASSES[usize::from(*byte)];
    let first = class(bytes.first()?);
    if first & WORD_START == 0 {
        return (first & SPECIAL == 0).then_some(0);
    }
    let length = bytes.iter().position(|byte| class(byte) & WORD_REST == 0)?;
    (class(&bytes[length]) & JOINS == 0).then_some(length)
}

/// A dotted identifier. Zero if there is none.
pub(crate) fn identifier(text: &str) -> usize {
    let component = |rest: &str| match rest.chars().next()? {
        '«' => rest.find('»').map(|close| close + '»'.len_utf8()),
        c if is_identifier_start(c) => Some(rest.find(|c| !is_identifier_rest(c)).unwrap_or(rest.len())),
        _ => None,
    };
    let Some(mut end) = component(text) else { return 0 };
    while let Some(length) = text[end..].strip_prefix('.').and_then(component) {
        end += 1 + length;
    }
    end
}

pub(crate) fn has_too_many_parts(identifier: &str) -> bool {
    identifier.len() > MAX_IDENTIFIER_PARTS && identifier.split('.').count() > MAX_IDENTIFIER_PARTS
}

fn digits(text: &str, radix: u32) -> usize {
    let run = text.find(|c: char| !c.is_digit(radix) && c != '_').unwrap_or(text.len());
    if text.starts_with('_') { 0 } else { text[..run].trim_end_matches('_').len() }
}

fn number(text: &str) -> (Name, usize) {
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(length @ 1..) =
            text.get(..2).filter(|p| p.eq_ignore_ascii_case(prefix)).map(|_| digits(&text[2..], radix))
        {
            return (name!("num"), length + 2);
        }
    }
    let whole = digits(text, 10);
    let mut end = whole;
    if let Some(fraction @ 1..) = text[end..].strip_prefix('.').map(|rest| digits(rest, 10)) {
        end += 1 + fraction;
    }
    if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
        let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        if let length @ 1.. = digits(unsigned, 10) {
            end = text.len() - unsigned.len() + length;
        }
    }
    (if end == whole { name!("num") } else { name!("scientific") }, end)
}

/// String content from the second byte on, up to and with the first unescaped character of `closers`.
pub(crate) fn string_piece(text: &str, closers: &[char]) -> Result<usize, Fault> {
    let mut rest = &text[1..];
    loop {
        let stop = rest.find(|c| c == '\\' || closers.contains(&c)).ok_or((0, "unterminated string literal"))?;
        let offset = text.len() - rest.len() + stop;
        let Some(escaped) = rest[stop..].strip_prefix('\\') else { return Ok(offset + 1) };
        rest = decode_escape(escaped).ok_or((offset, "invalid escape sequence"))?.1;
    }
}

fn raw_string(text: &str) -> Option<Result<usize, Fault>> {
    let content = text[1..].trim_start_matches('#').strip_prefix('"')?;
    let opener = text.len() - content.len();
    let closer = format!("\"{}", &text[1..opener - 1]);
    Some(content.find(&closer).map(|end| opener + end + closer.len()).ok_or((0, "unterminated raw string literal")))
}

fn character(text: &str) -> Option<usize> {
    let mut chars = text[1..].chars();
    let rest = match chars.next()? {
        '\\' => decode_escape(chars.as_str())?.1,
        '\'' => return None,
        _ => chars.as_str(),
    };
    Some(text.len() - rest.strip_prefix('\'')?.len())
}

/// The kind and length of the literal at the start of `text`, if there is one.
#[inline]
pub(crate) fn literal(text: &str) -> Option<Result<(Name, usize), Fault>> {
    match text.as_bytes().first()? {
        b'0'..=b'9' => Some(Ok(number(text))),
        b'"' => Some(string_piece(text, &['"']).map(|length| (name!("str"), length))),
        b'r' => Some(raw_string(text)?.map(|length| (name!("str"), length))),
        b'\'' => Some(Ok((name!("char"), character(text)?))),
        b'`' => Some(identifier(&text[1..])).filter(|&length| length > 0).map(|length| Ok((name!("name"), length + 1))),
        _ => None,
    }
}

/// Why no token starts here.
pub(crate) fn explain(text: &str) -> Fault {
    match literal(text) {
        Some(Err(fault)) => fault,
        _ if starts_comment(text) => (0, "unterminated comment"),
        _ if identifier(text) > 0 => (0, "this identifier has too many parts"),
        _ => (0, explain_stray(text)),
    }
}

/// For the characters that editors and word processors slip in.
fn explain_stray(text: &str) -> &'static str {
    match text.chars().next() {
        Some('\t') => "tabs are not allowed; indent with spaces",
        Some('\r') => "a carriage return is only allowed before a line feed",
        Some('\u{a0}' | '\u{202f}' | '\u{2007}') => "this is a no-break space; use an ordinary one",
        Some(c) if c.is_whitespace() => "this is an unusual kind of space; use an ordinary one",
        Some('\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}') => {
            "this is an invisible character; delete it"
        }
        Some('\u{feff}') => "a byte-order mark is only allowed at the start of a file",
        Some('\0') => "this is a null character; save the file as UTF-8",
        Some('“' | '”' | '„' | '‘' | '’' | '‚') => "this is a curly quote; use a straight one",
        Some('‐' | '‑' | '–' | '—' | '−') => "this is a typographic dash; use '-'",
        Some('«') => "unterminated identifier escape",
        Some('\'') => "invalid character literal",
        _ => "no token starts with this character",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cut_for_words_agrees_with_the_general_rules() {
        let pieces = ["r", "x", "_", "1", "'", "?", ".", "\"", "#", "`", "/", "-", " ", "α", "₁", "«", "→"];
        let longer = |texts: Vec<String>| texts.iter().flat_map(|text| pieces.map(|p| text.clone() + p)).collect();
        for text in (0..4).fold(vec![String::new()], |texts, _| longer(texts)) {
            if let Some(length) = plain_word(text.as_bytes()) {
                assert_eq!(length, identifier(&text), "{text}");
                assert!(literal(&text).is_none() && !starts_comment(&text), "{text}");
            }
        }
    }
}
