//! Go to definition: of a variable, a constant, a notation or an imported module.

use super::document::Document;
use super::meaning::{Meaning, form_around, meaning_of};
use super::text::{Range, Text};
use super::{library, uri};
use crate::tree::path_under;
use hygge_driver::{Header, Library};
use hygge_name::Name;
use hygge_syntax::Span;
use serde_json::{Value, json};
use std::path::PathBuf;

enum Target {
    Here(Span),
    Module(Name, Span),
    Library(PathBuf, Span),
}

pub fn definition(document: &mut Document, offset: u32) -> Option<Value> {
    let location = |uri: &str, range: Range| json!([{ "uri": uri, "range": range }]);
    let (path, span) = match target(document, offset)? {
        Target::Here(span) => return Some(location(&document.uri, document.text.range(span))),
        Target::Module(module, span) => (document.source_of(module)?, span),
        Target::Library(path, span) => (path, span),
    };
    let bytes = path.is_file().then(|| std::fs::read(&path).ok())??;
    Some(location(&uri::from_path(&path), Text::new(hygge_driver::decode(&bytes).ok()?).range(span)))
}

fn target(document: &mut Document, offset: u32) -> Option<Target> {
    let imports = Header::read(&document.text.content).imports;
    if let Some(import) = imports.iter().find(|import| (import.span.start..=import.span.end).contains(&offset)) {
        return Some(Target::Module(import.module, Span::default()));
    }
    let view = document.view()?;
    let (command, elab) = (view.command_at(offset)?, view.elab);
    let path = path_under(command.syntax(), offset)?;
    let place = match meaning_of(elab, command, view.text, &path, offset) {
        Some((Meaning::Variable(_, binder), _)) => return binder.map(Target::Here),
        Some((Meaning::Quoted(binder), _)) => return Some(Target::Here(binder)),
        // What was generated, such as `T.rec`, leads to what it was generated for.
        Some((Meaning::Declared(name), _)) => name.ancestors().find_map(|name| elab.place_of(name))?,
        None if path.last()?.is_ident() => return None,
        None => {
            elab.enter(&command.state);
            elab.place_of(form_around(elab, command, &path)?.kind())?
        }
    };
    Some(if Library::provides(place.module) {
        let (relative, text) = &*Library::source(elab, place.site.file.as_str())?;
        Target::Library(library::copy_out(relative, text)?, place.span)
    } else if place.module == elab.module {
        Target::Here(place.span)
    } else {
        Target::Module(place.module, place.span)
    })
}
