//! The core library: checking its sources into images, and starting a module on top of those.

use crate::{Session, registry, session};
use hygge_elaborator::Elab;
use hygge_kernel::{Archive, Constant, Environment};
use hygge_meta::Meta;
use hygge_name::Name;
use hygge_parser::{Extension, Grammar};
use hygge_store::{Image, Store, Table};
use hygge_syntax::{Diagnostic, Source};
use std::path::Path;
use std::rc::Rc;

/// The parts of the library, each on top of those before it. `Init` is always there; the others
/// come with an `import` of any module under their name. A part is `<part>.lean` with all that
/// this imports, checked as one module: a file sees whatever was checked before it.
pub const LIBRARY_PARTS: [&str; 2] = ["Init", "Lean"];

const CONSTANTS: Table<Constant> = Table::new("constants");
/// By the name of the part.
const GRAMMAR: Table<Vec<Extension>> = Table::new("grammar");

/// The checked library.
#[derive(Clone, Default)]
pub struct Library {
    images: Vec<Rc<Image>>,
}

/// The library's sources do not check.
pub enum BakeError {
    Unreadable(std::path::PathBuf, std::io::Error),
    /// The library must be silent, so any message counts.
    Messages(Vec<(Rc<Source>, Diagnostic)>),
}

struct Imported(Store);

impl Archive for Imported {
    fn get(&self, name: Name) -> Option<Rc<Constant>> {
        self.0.get(&CONSTANTS, name)
    }

    fn names(&self) -> Vec<Name> {
        self.0.names(&CONSTANTS)
    }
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
    let (imports, start) = session::imports(&source);
    for import in imports.iter().map(hygge_syntax::Syntax::id) {
        if import.root() == module.root() && !seen.contains(&import) {
            read_with_imports(folder, import, seen, files)?;
        }
    }
    files.push((source, start));
    Ok(())
}

impl Library {
    /// The library with these images, one for each of [`LIBRARY_PARTS`], as [`Self::bake`] made them.
    pub fn open(images: impl IntoIterator<Item = impl Into<std::borrow::Cow<'static, [u8]>>>) -> Self {
        Self { images: images.into_iter().filter_map(|bytes| Image::open(bytes).ok()).map(Rc::new).collect() }
    }

    /// Checks the sources in `folder`, and returns an image for each part.
    pub fn bake(folder: &Path) -> Result<Vec<Vec<u8>>, BakeError> {
        let (mut images, mut messages) = (Vec::new(), Vec::new());
        for part in LIBRARY_PARTS.map(Name::simple) {
            let mut files = Vec::new();
            read_with_imports(folder, part, &mut Vec::new(), &mut files)?;
            let blank = Rc::new(Source::new("", ""));
            let mut session = Session { elab: Self::open(images.clone()).start(part, &[part], blank), offset: 0 };
            for (source, start) in files {
                let root = session.elab.scope().clone();
                session.elab.source = source.clone();
                session.elab.enter_scope(Name::ANONYMOUS, false);
                session.offset = start;
                session.finish(&mut |message| messages.push((source.clone(), message)));
                session.elab.set_scope(root);
            }
            let mut store = session.elab.store.clone();
            session
                .elab
                .env
                .own_constants()
                .iter()
                .for_each(|constant| store.insert(&CONSTANTS, constant.name, Constant::clone(constant)));
            store.insert(&GRAMMAR, part, session.elab.grammar.extensions());
            images.push(store.save());
        }
        if messages.is_empty() { Ok(images) } else { Err(BakeError::Messages(messages)) }
    }

    fn part_of(module: Name) -> Option<usize> {
        LIBRARY_PARTS.iter().position(|part| module.root() == Name::simple(part))
    }

    pub(crate) fn provides(&self, module: Name) -> bool {
        Self::part_of(module).is_some()
    }

    /// The state at the start of a module with these imports. Only the grammar is decoded.
    pub(crate) fn start(&self, module: Name, imports: &[Name], source: Rc<Source>) -> Elab {
        let count = imports.iter().filter_map(|&import| Self::part_of(import)).max().unwrap_or(0) + 1;
        let store = Store::over(self.images.iter().take(count).cloned().collect());
        let mut grammar = Grammar::builtin();
        for extensions in LIBRARY_PARTS.iter().filter_map(|part| store.get(&GRAMMAR, Name::simple(part))) {
            extensions.iter().for_each(|extension| grammar.extend(extension.clone()));
        }
        let env = Environment::over(Rc::new(Imported(store.clone())));
        Elab::new(registry(), Meta::new(env, store), grammar.without_history(), module, source)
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
