//! Which characters an identifier may hold without `«»`.

/// Whether an identifier can begin with `c`.
#[inline]
pub const fn is_identifier_start(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || !c.is_ascii() && is_letter_like(c)
}

/// Whether `c` can continue an identifier.
#[inline]
pub const fn is_identifier_rest(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || matches!(c, '_' | '\'' | '!' | '?')
    } else {
        is_letter_like(c) || matches!(c, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵪ' | 'ⱼ')
    }
}

const fn is_letter_like(c: char) -> bool {
    let notation = matches!(c, 'λ' | 'Π' | 'Σ' | '×' | '÷');
    let latin = matches!(c, '\u{c0}'..='\u{17f}');
    let greek = matches!(c, 'α'..='ω' | 'Α'..='Ω' | '\u{3ca}'..='\u{3fb}' | '\u{1f00}'..='\u{1ffe}');
    let mathematical = matches!(c, '\u{2100}'..='\u{214f}' | '\u{1d49c}'..='\u{1d59f}');
    (latin || greek || mathematical) && !notation
}
