//! However an editor saves a file, its messages are those of the clean file.

use hygge::Checker;

const CLEAN: &str = "/-- A comment\non two lines. -/\ndef 𝔸 := \"a\nb\".length\n#eval 𝔸\n#check (𝔸, zzz)\n#check (\n";

fn messages(bytes: &[u8]) -> Vec<String> {
    let mut found = Vec::new();
    Checker::new().check_bytes(bytes, |message, _| {
        found.push(format!("{}:{}: {}", message.start.line, message.start.column, message.text))
    });
    found
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn marks_encodings_and_line_ends_change_nothing() {
    let expected = messages(CLEAN.as_bytes());
    assert_eq!(expected[..2], ["5:0: 3", "6:11: Unknown identifier `zzz`"]);
    for text in [CLEAN, &CLEAN.replace('\n', "\r\n"), CLEAN.trim_end()] {
        let marked = format!("\u{feff}{text}");
        for bytes in [text.into(), utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), marked.into()] {
            assert_eq!(messages(&bytes), expected);
        }
    }
}

#[test]
fn an_empty_file_passes() {
    for bytes in [&b""[..], b"\xef\xbb\xbf", b"\xff\xfe", b"\r\n"] {
        assert_eq!(messages(bytes), Vec::<String>::new());
    }
}

#[test]
fn other_encodings_are_refused_where_they_first_show() {
    let advises = |bytes: &[u8], place: &str| {
        let found = messages(bytes);
        assert!(found[0].starts_with(place) && found[0].contains("save the file as UTF-8"), "{found:?}");
    };
    advises(b"#eval 1\r\n-- caf\xe9\r\n", "2:6:");
    advises(&utf16("#eval 1", u16::to_be_bytes), "1:0:");
    advises(&utf16("def x := 1", u16::to_le_bytes), "1:0:");
}
