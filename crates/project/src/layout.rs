//! Where modules are: the root of a project, and the way from a module's name to its path and back.

use crate::Builder;
use hygge_driver::Library;
use hygge_name::{Name, name};
use rustc_hash::FxHashMap;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

/// A folder with one of these is the root of a project.
const MARKERS: [&str; 3] = ["lean-toolchain", "lakefile.toml", "lakefile.lean"];

/// The name of a module that no `import` could name.
pub(crate) fn unnamed_module() -> Name {
    name!("_stdin")
}

/// Whether `text` names an entry of a folder on every system, and survives being printed as a name.
fn is_plain(text: &str) -> bool {
    !matches!(text, "" | "." | "..")
        && !text.starts_with(['?', '#'])
        && !text.contains(|c: char| c.is_control() || matches!(c, '/' | '\\' | ':' | '»' | '✝'))
}

/// The file of `module` relative to the root. Nothing for a name that could lead elsewhere.
pub(crate) fn path_of(module: Name) -> Option<PathBuf> {
    let parts: Vec<String> = module.components().iter().map(ToString::to_string).collect();
    let is_valid = module != unnamed_module() && parts.iter().all(|part| is_plain(part));
    is_valid.then(|| PathBuf::from(parts.join("/") + ".lean"))
}

fn module_at(relative: &Path) -> Option<Name> {
    let stem =
        relative.extension().is_some_and(|extension| extension == "lean").then(|| relative.with_extension(""))?;
    let extend = |name: Name, part: &std::ffi::OsStr| Some(name.child(part.to_str().filter(|text| is_plain(text))?));
    stem.iter().try_fold(Name::ANONYMOUS, extend).filter(|&module| !Library::provides(module))
}

/// Links are kept where possible, since a linked folder belongs to the project that links it.
fn absolute(folder: &Path) -> PathBuf {
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    let climbs = folder.components().any(|part| part == Component::ParentDir);
    let found = if climbs { folder.canonicalize() } else { std::path::absolute(folder) };
    found.unwrap_or_else(|_| folder.to_owned())
}

fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// `path` as short as it can be shown from the current folder.
pub(crate) fn label(path: &Path) -> String {
    let relative = std::env::current_dir().ok().and_then(|current| path.strip_prefix(current).ok());
    relative.unwrap_or(path).to_string_lossy().into_owned()
}

/// Finds the projects that files are in.
pub(crate) struct Layout {
    given_root: Option<PathBuf>,
    /// For a folder as it was spelt: its root, and its path from there if it is inside.
    folders: FxHashMap<PathBuf, (Arc<Path>, Option<PathBuf>)>,
}

impl Layout {
    pub fn new(root: Option<&Path>) -> Self {
        Self { given_root: root.map(absolute), folders: FxHashMap::default() }
    }

    /// The root for the file at `path`, or for the current folder, and the name that imports the file.
    pub fn locate(&mut self, path: Option<&Path>) -> (Arc<Path>, Option<Name>) {
        let folder = path.and_then(Path::parent).unwrap_or(Path::new(""));
        let (root, inside) = self.folders.entry(folder.to_owned()).or_insert_with(|| {
            let folder = absolute(folder);
            let is_root = |folder: &&Path| MARKERS.iter().any(|marker| folder.join(marker).is_file());
            let root = self.given_root.as_deref().or_else(|| folder.ancestors().find(is_root)).unwrap_or(&folder);
            let real_root = canonical(root);
            let inside = (folder.strip_prefix(root).map(Path::to_owned))
                .or_else(|_| canonical(&folder).strip_prefix(&real_root).map(Path::to_owned));
            (real_root.into(), inside.ok())
        });
        let relative = inside.as_ref().zip(path.and_then(Path::file_name)).map(|(inside, file)| inside.join(file));
        (root.clone(), relative.and_then(|relative| module_at(&relative)))
    }
}

impl Builder {
    /// The file that `import module` stands for in the file at `importer`. Nothing for the core library.
    pub fn source_path(&self, importer: Option<&Path>, module: Name) -> Option<PathBuf> {
        let relative = path_of(module).filter(|_| !Library::provides(module))?;
        Some(Layout::new(self.root.as_deref()).locate(importer).0.join(relative))
    }
}
