//! From the bytes of a file, as editors save them, to text.

/// The text of a file: UTF-8, or UTF-16 with a byte-order mark. Marks are dropped and CRLF becomes
/// LF, so positions are those of the clean file. On failure, the text before the bad byte.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = rest.as_chunks();
        let text: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
        if odd.is_empty() && text.encode_utf16().count() == pairs.len() { Ok(text) } else { Err(text) }
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        // UTF-16 without a mark, or UTF-32.
        [0, ..] | [_, 0, ..] => Err(String::new()),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => match std::str::from_utf8(rest) {
            Ok(text) => Ok(text.to_owned()),
            Err(error) => Err(String::from_utf8_lossy(&rest[..error.valid_up_to()]).into_owned()),
        },
    };
    let with_line_feeds = |text: String| if text.contains('\r') { text.replace("\r\n", "\n") } else { text };
    text.map(with_line_feeds).map_err(with_line_feeds)
}
