//! The core library: checking its sources into images, and choosing those that a module imports.

use crate::{Header, Imports, Module, Session};
use hygge_elaborator::Elab;
use hygge_name::Name;
use hygge_store::{Image, Table};
use hygge_syntax::{Diagnostic, Source};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// The parts of the library, each on top of those before it. `Init` is always there; the others
/// come with an `import` of any module under their name. A part is `<part>.lean` with all that
/// this imports, checked as one module: a file sees whatever was checked before it.
pub const LIBRARY_PARTS: [&str; 2] = ["Init", "Lean"];

/// For editors: the path in the library and the text of each file, by the name of its `Source`.
const SOURCES: Table<(PathBuf, String)> = Table::new("library sources");

/// The checked library.
#[derive(Clone, Default)]
pub struct Library {
    parts: Vec<Module>,
}

/// The library's sources do not check.
pub enum BakeError {
    Unreadable(PathBuf, std::io::Error),
    /// The library must be silent, so any message counts.
    Messages(Vec<(Rc<Source>, Diagnostic)>),
}

/// Adds the file of `module` after those that it imports from the same part, each with the offset
/// of its first command.
fn read_with_imports(
    folder: &Path,
    module: Name,
    seen: &mut Vec<Name>,
    files: &mut Vec<(Rc<Source>, usize)>,
) -> Result<(), BakeError> {
    seen.push(module);
    let path = folder.join(module.unescaped().replace('.', "/")).with_extension("lean");
    let text = std::fs::read_to_string(&path).map_err(|error| BakeError::Unreadable(path.clone(), error))?;
    let source = Rc::new(Source::new(path.display().to_string(), text));
    let header = Header::read(&source.text);
    for import in header.imports.iter().map(|import| import.module) {
        if import.root() == module.root() && !seen.contains(&import) {
            read_with_imports(folder, import, seen, files)?;
        }
    }
    files.push((source, header.end));
    Ok(())
}

impl Library {
    /// The library with these images, one for each of [`LIBRARY_PARTS`], as [`Self::bake`] made them.
    pub fn open(images: impl IntoIterator<Item = impl Into<std::borrow::Cow<'static, [u8]>>>) -> Self {
        let part = |(name, bytes)| Some(Module { name: Name::simple(name), image: Arc::new(Image::open(bytes).ok()?) });
        Self { parts: LIBRARY_PARTS.into_iter().zip(images).filter_map(part).collect() }
    }

    /// Checks the sources in `folder`, and returns an image for each part.
    pub fn bake(folder: &Path) -> Result<Vec<Vec<u8>>, BakeError> {
        let (mut images, mut messages) = (Vec::new(), Vec::new());
        for part in LIBRARY_PARTS.map(Name::simple) {
            let mut files = Vec::new();
            read_with_imports(folder, part, &mut Vec::new(), &mut files)?;
            let blank = Rc::new(Source::new("", ""));
            let (library, imports) = (Self::open(images.clone()), Imports { library: vec![part], modules: Vec::new() });
            let mut session = Session::open(&library, part, &Header::default(), &imports, blank, &[])
                .expect("only a project's modules can clash");
            for (source, start) in files {
                let root = session.elab.scope().clone();
                let path = Path::new(&source.name).strip_prefix(folder).unwrap_or(folder).to_owned();
                session.elab.store.insert(&SOURCES, Name::simple(&source.name), (path, source.text.clone()));
                session.elab.source = source.clone();
                session.elab.enter_scope(Name::ANONYMOUS, false);
                session.offset = start;
                session.finish(&mut |message| messages.push((source.clone(), message)));
                session.elab.set_scope(root);
            }
            images.push(session.save());
        }
        if messages.is_empty() { Ok(images) } else { Err(BakeError::Messages(messages)) }
    }

    /// The path in the library and the text of its file called `file`, if `elab` has imported that.
    pub fn source(elab: &Elab, file: &str) -> Option<Rc<(PathBuf, String)>> {
        elab.store.get(&SOURCES, Name::simple(file))
    }

    fn part_of(module: Name) -> Option<usize> {
        LIBRARY_PARTS.iter().position(|part| module.root() == Name::simple(part))
    }

    pub fn provides(module: Name) -> bool {
        Self::part_of(module).is_some()
    }

    /// The parts that come with importing these modules.
    pub(crate) fn parts_for(&self, imports: &[Name]) -> &[Module] {
        let count = imports.iter().filter_map(|&import| Self::part_of(import)).max().unwrap_or(0) + 1;
        &self.parts[..count.min(self.parts.len())]
    }
}

impl std::fmt::Display for BakeError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Unreadable(path, error) => write!(f, "cannot read {}: {error}", path.display()),
            Self::Messages(messages) => messages.iter().try_for_each(|(source, message)| {
                let position = source.position(message.span.start);
                writeln!(f, "{}:{}:{}: {}", source.name, position.line, position.column, message.text)
            }),
        }
    }
}
