//! Strings, which are stored as UTF-8 and extended in place when unshared.

use super::reserve;
use crate::{Error, Primitives, Result, Value};
use std::rc::Rc;

fn append(mut string: Value, more: &str) -> Result<Value> {
    let Value::String(text) = &mut string else { return Err(Error::expected("a string")) };
    let copied = if Rc::strong_count(text) > 1 { text.len() } else { 0 };
    reserve::<u8>(text.len() + more.len(), copied + more.len())?;
    Rc::make_mut(text).push_str(more);
    Ok(string)
}

/// A string that is about to be read from end to end.
fn scanned(string: &Value) -> Result<&str> {
    let text = string.as_str()?;
    reserve::<u8>(0, text.len()).map(|()| text)
}

pub(super) fn register(table: &mut Primitives) {
    table.literal("Char.ofNat", |_, [n]| Ok(char::from_u32(n.to()?).unwrap_or('\0').into()));
    table.function("String.ofList", |_, [list]| {
        let characters: Vec<char> = list.into_list()?;
        hygge_limits::charge(characters.len() as u64 / 16)?;
        Ok(String::from_iter(characters).into())
    });
    table.function("String.append", |_, [string, more]| append(string, more.as_str()?));
    table.function("String.push", |_, [string, c]| append(string, c.to::<char>()?.encode_utf8(&mut [0; 4])));
    table.function("String.length", |_, [string]| Ok(scanned(&string)?.chars().count().into()));
    table.function("String.utf8ByteSize", |_, [string]| Ok(string.as_str()?.len().into()));
    table.function("String.isEmpty", |_, [string]| Ok(string.as_str()?.is_empty().into()));
    table.function("String.decEq", |_, [a, b]| Ok((scanned(&a)? == b.as_str()?).into()));
    table.function("String.decidableLT", |_, [a, b]| Ok((scanned(&a)? < b.as_str()?).into()));
    table.function("String.isPrefixOf", |_, [prefix, string]| {
        Ok(string.as_str()?.starts_with(scanned(&prefix)?).into())
    });
}
