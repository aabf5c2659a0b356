//! Literal nodes: their values, and building them from values.

use crate::Syntax;
use hygge_name::{Name, name};
use num_bigint::BigUint;

/// Whether nodes of this kind hold one atom whose text is their meaning.
pub fn is_literal_kind(kind: Name) -> bool {
    [name!("num"), name!("str"), name!("char"), name!("scientific"), name!("name"), name!("fieldIdx")].contains(&kind)
}

fn parse_natural(text: &str) -> Option<BigUint> {
    let (digits, radix) = match text.get(..2) {
        Some("0x" | "0X") => (&text[2..], 16),
        Some("0o" | "0O") => (&text[2..], 8),
        Some("0b" | "0B") => (&text[2..], 2),
        _ => (text, 10),
    };
    BigUint::parse_bytes(digits.as_bytes(), radix)
}

/// Decodes the escape sequence that follows a backslash: its character, if any, and the rest.
pub fn decode_escape(text: &str) -> Option<(Option<char>, &str)> {
    let hex = |length: usize| {
        let digits = text.get(1..=length).filter(|digits| digits.bytes().all(|b| b.is_ascii_hexdigit()))?;
        Some((Some(char::from_u32(u32::from_str_radix(digits, 16).ok()?).unwrap_or('\0')), &text[length + 1..]))
    };
    let plain = |c: char| Some((Some(c), &text[1..]));
    match text.chars().next()? {
        'n' => plain('\n'),
        't' => plain('\t'),
        'r' => plain('\r'),
        c @ ('\\' | '"' | '\'' | '{') => plain(c),
        'x' => hex(2),
        'u' => hex(4),
        '\n' => Some((None, text.trim_start())),
        _ => None,
    }
}

/// The text between the delimiters of a literal, with its escapes decoded.
fn unquote(text: &str) -> Option<String> {
    let (mut rest, mut value) = (text.get(1..text.len().checked_sub(1)?)?, String::new());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let (decoded, after) = decode_escape(escaped)?;
        value.push_str(plain);
        value.extend(decoded);
        rest = after;
    }
    Some(value + rest)
}

/// `text` between `delimiter`s, with escapes where they are needed.
pub fn quote(text: &str, delimiter: char) -> String {
    let mut quoted = String::from(delimiter);
    for c in text.chars() {
        match c {
            '\n' => quoted.push_str("\\n"),
            '\t' => quoted.push_str("\\t"),
            '\\' => quoted.push_str("\\\\"),
            _ if c == delimiter => quoted.extend(['\\', c]),
            '\0'..='\x1f' | '\x7f' => quoted.push_str(&format!("\\x{:02x}", u32::from(c))),
            _ => quoted.push(c),
        }
    }
    quoted.push(delimiter);
    quoted
}

/// Reads a dotted name whose components may be in `«»`.
pub fn parse_name(mut text: &str) -> Name {
    if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii() && byte != b'.') {
        return Name::simple(text);
    }
    let mut name = Name::ANONYMOUS;
    while !text.is_empty() {
        let escaped = text.strip_prefix('«').and_then(|inner| inner.split_once('»'));
        let (component, rest) = escaped.unwrap_or_else(|| text.split_at(text.find('.').unwrap_or(text.len())));
        name = name.child(component);
        text = rest.strip_prefix('.').unwrap_or(rest);
    }
    name
}

impl Syntax {
    pub fn literal(kind: Name, text: &str) -> Self {
        Self::node(kind, [Self::atom(text)])
    }

    pub fn number(value: impl std::fmt::Display) -> Self {
        Self::literal(name!("num"), &value.to_string())
    }

    pub fn string(value: &str) -> Self {
        Self::literal(name!("str"), &quote(value, '"'))
    }

    fn literal_text(&self, kind: Name) -> Option<&'static str> {
        self.first().filter(|_| self.is(kind))?.atom_text()
    }

    pub fn as_number(&self) -> Option<BigUint> {
        parse_natural(self.literal_text(name!("num")).or_else(|| self.literal_text(name!("fieldIdx")))?)
    }

    pub fn as_small_number(&self) -> Option<u32> {
        self.as_number()?.try_into().ok()
    }

    /// `(mantissa, exponent is negative, size of exponent)` of a literal such as `1.5e3`.
    pub fn as_scientific(&self) -> Option<(BigUint, bool, BigUint)> {
        let text = self.literal_text(name!("scientific"))?.replace('_', "");
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let exponent = exponent.parse::<num_bigint::BigInt>().ok()? - fraction.len();
        let (sign, size) = num_bigint::BigInt::into_parts(exponent);
        Some((format!("{whole}{fraction}").parse().ok()?, sign == num_bigint::Sign::Minus, size))
    }

    /// The value of a string literal, or of a piece of an interpolated one.
    pub fn as_string(&self) -> Option<String> {
        let text = self.literal_text(name!("str")).or_else(|| self.literal_text(name!("interpolatedStrLitKind")))?;
        match text.strip_prefix('r') {
            Some(raw) => Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned()),
            None => unquote(text),
        }
    }

    pub fn as_char(&self) -> Option<char> {
        unquote(self.literal_text(name!("char"))?)?.chars().next()
    }

    pub fn as_name_literal(&self) -> Option<Name> {
        Some(parse_name(self.literal_text(name!("name"))?.strip_prefix('`')?))
    }
}
