//! Go to definition: of a variable, a constant, a notation or an imported module.

use super::document::Document;
use super::meaning::{Meaning, form_around, meaning_of};
use super::text::{Range, Text};
use super::uri;
use crate::tree::path_under;
use hygge_driver::Header;
use hygge_name::Name;
use hygge_syntax::Span;
use serde_json::{Value, json};

pub fn definition(document: &mut Document, offset: u32) -> Option<Value> {
    let imports = Header::read(&document.text.content).imports;
    let (module, span) = match imports.iter().find(|import| (import.span.start..=import.span.end).contains(&offset)) {
        Some(import) => (Some(import.module), Span::default()),
        None => target(document, offset)?,
    };
    let location = |uri: &str, range: Range| json!([{ "uri": uri, "range": range }]);
    let Some(module) = module else { return Some(location(&document.uri, document.text.range(span))) };
    let path = document.source_of(module)?;
    let text = Text::new(hygge_driver::decode(&std::fs::read(&path).ok()?).ok()?);
    Some(location(&uri::from_path(&path), text.range(span)))
}

/// The module, unless it is this one, and the place in it.
fn target(document: &mut Document, offset: u32) -> Option<(Option<Name>, Span)> {
    let view = document.view()?;
    let (command, elab) = (view.command_at(offset)?, view.elab);
    let path = path_under(command.syntax(), offset)?;
    let place = match meaning_of(elab, command, view.text, &path, offset) {
        Some((Meaning::Variable(_, binder), _)) => return Some((None, binder?)),
        Some((Meaning::Quoted(binder), _)) => return Some((None, binder)),
        // What was generated, such as `T.rec`, leads to what it was generated for.
        Some((Meaning::Declared(name), _)) => name.ancestors().find_map(|name| elab.place_of(name))?,
        None if path.last()?.is_ident() => return None,
        None => {
            elab.enter(&command.state);
            elab.place_of(form_around(elab, command, &path)?.kind())?
        }
    };
    Some((Some(place.module).filter(|&module| module != elab.module), place.span))
}
