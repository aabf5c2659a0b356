//! The files of a run and the imports between them, with all that is wrong in their headers.

use crate::layout::{self, Layout};
use hygge_driver::{Header, Library};
use hygge_name::Name;
use hygge_syntax::{Diagnostic, Severity, Span};
use rustc_hash::FxHashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

/// Well-known packages, for which "no such file" would be the wrong thing to say.
const ABSENT_PACKAGES: [&str; 8] = ["Mathlib", "Std", "Batteries", "Aesop", "Lake", "Qq", "Plausible", "ProofWidgets"];

pub(crate) fn error(span: Span, text: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Severity::Error, span, text)
}

/// A path that a run read or missed, as it was just before.
#[derive(Clone)]
pub struct Input {
    path: PathBuf,
    stamp: Option<(SystemTime, u64)>,
}

impl Input {
    fn now(path: &Path) -> Self {
        let stamp = path.metadata().and_then(|metadata| Ok((metadata.modified()?, metadata.len())));
        Self { path: path.to_owned(), stamp: stamp.ok() }
    }

    pub fn has_changed(&self) -> bool {
        Self::now(&self.path).stamp != self.stamp
    }
}

pub(crate) struct File {
    /// What messages call it.
    pub label: String,
    pub root: Arc<Path>,
    pub module: Name,
    pub text: String,
    pub header: Header,
    /// The files that it imports, each with the place where it says so. These never form a cycle.
    pub imports: Vec<(usize, Span)>,
    /// Why it cannot be checked, whatever becomes of its imports.
    pub problem: Option<Diagnostic>,
}

pub(crate) struct Graph {
    layout: Layout,
    by_module: FxHashMap<(Arc<Path>, Name), usize>,
    /// First those that were asked for, in that order.
    pub files: Vec<File>,
    /// How many files were asked for.
    pub requested: usize,
    /// All files, each after those that it imports.
    pub order: Vec<usize>,
    pub inputs: Vec<Input>,
}

impl Graph {
    pub fn new(root: Option<&Path>) -> Self {
        let (by_module, files, requested, order, inputs) = Default::default();
        Self { layout: Layout::new(root), by_module, files, requested, order, inputs }
    }

    /// Adds a file whose messages are wanted, unless it is there already.
    pub fn request(&mut self, path: &Path) -> io::Result<()> {
        let (root, module) = self.layout.locate(Some(path));
        if module.is_none_or(|module| !self.by_module.contains_key(&(root.clone(), module))) {
            self.inputs.push(Input::now(path));
            self.add(path.to_string_lossy().into_owned(), root, module, &std::fs::read(path)?);
            self.requested = self.files.len();
        }
        Ok(())
    }

    /// Adds a file whose contents may not have been saved.
    pub fn add_text(&mut self, path: Option<&Path>, bytes: &[u8]) -> usize {
        let (root, module) = self.layout.locate(path);
        self.add(path.map_or("Main.lean".into(), Path::to_string_lossy).into_owned(), root, module, bytes)
    }

    fn add(&mut self, label: String, root: Arc<Path>, module: Option<Name>, bytes: &[u8]) -> usize {
        let (text, header) = read(bytes);
        let (header, problem) = header.map_or_else(|problem| (Header::default(), Some(problem)), |own| (own, None));
        let id = self.files.len();
        self.by_module.extend(module.map(|module| ((root.clone(), module), id)));
        let module = module.unwrap_or_else(layout::unnamed_module);
        self.files.push(File { label, root, module, text, header, imports: Vec::new(), problem });
        id
    }

    /// Adds all that the files import, and puts them in order.
    pub fn follow_imports(&mut self) {
        let mut is_seen = Vec::new();
        for start in 0..self.files.len() {
            is_seen.resize(self.files.len(), false);
            if std::mem::replace(&mut is_seen[start], true) {
                continue;
            }
            // The chain of imports that leads here, each file with how many of its own are done.
            let mut chain = vec![(start, 0)];
            while let Some((id, done)) = chain.pop() {
                let file = &self.files[id];
                let Some(import) = file.header.imports.get(done).filter(|_| file.problem.is_none()) else {
                    self.order.push(id);
                    continue;
                };
                chain.push((id, done + 1));
                let (module, span) = (import.module, import.span);
                if Library::provides(module) {
                    continue;
                }
                match self.find(file.root.clone(), module).and_then(|target| self.without_cycle(&chain, target)) {
                    Err(problem) => self.files[id].problem = Some(error(span, problem)),
                    Ok(target) => {
                        self.files[id].imports.push((target, span));
                        is_seen.resize(self.files.len(), false);
                        if !std::mem::replace(&mut is_seen[target], true) {
                            chain.push((target, 0));
                        }
                    }
                }
            }
        }
    }

    fn find(&mut self, root: Arc<Path>, module: Name) -> Result<usize, String> {
        if let Some(&known) = self.by_module.get(&(root.clone(), module)) {
            return Ok(known);
        }
        let relative = layout::path_of(module)
            .ok_or_else(|| format!("invalid module name `{module}`: each part must be the name of a file or folder"))?;
        let path = root.join(&relative);
        self.inputs.push(Input::now(&path));
        // Reading a pipe or a device might never end.
        if !path.is_file() {
            return Err(missing(module, &root, &relative));
        }
        let label = layout::label(&path);
        let bytes = std::fs::read(&path).map_err(|cause| format!("cannot import `{module}` from {label}: {cause}"))?;
        Ok(self.add(label, root, Some(module), &bytes))
    }

    fn without_cycle(&self, chain: &[(usize, usize)], target: usize) -> Result<usize, String> {
        let Some(start) = chain.iter().position(|&(id, _)| id == target) else { return Ok(target) };
        let members = chain[start..].iter().map(|&(id, _)| id).chain([target]);
        let names: Vec<String> = members.map(|id| self.files[id].module.to_string()).collect();
        Err(format!("import cycle: {}", names.join(" → ")))
    }

    /// All that `id` imports, directly or not, in the order in which it does. Then `id` itself.
    pub fn closure(&self, id: usize) -> Vec<usize> {
        let (mut found, mut is_seen, mut chain) = (Vec::new(), vec![false; self.files.len()], vec![(id, 0)]);
        while let Some((id, done)) = chain.pop() {
            let Some(&(target, _)) = self.files[id].imports.get(done) else {
                found.push(id);
                continue;
            };
            chain.push((id, done + 1));
            if !std::mem::replace(&mut is_seen[target], true) {
                chain.push((target, 0));
            }
        }
        found
    }

    /// The place of the first import of `id` that brings `module`.
    pub fn import_leading_to(&self, id: usize, module: Name) -> Span {
        let brings = |target: usize| self.closure(target).iter().any(|&other| self.files[other].module == module);
        let file = &self.files[id];
        let found = file.imports.iter().find(|&&(target, _)| brings(target)).or(file.imports.first());
        found.map(|&(_, span)| span).unwrap_or_default()
    }
}

/// As much text as can be read, and its header.
fn read(bytes: &[u8]) -> (String, Result<Header, Diagnostic>) {
    match hygge_driver::decode(bytes) {
        Err(prefix) => {
            let end = Span::new(prefix.len(), prefix.len());
            (prefix, Err(error(end, "the bytes here are not valid text; save the file as UTF-8")))
        }
        Ok(text) if u32::try_from(text.len()).is_err() => {
            (String::new(), Err(error(Span::default(), "this file is too large: the limit is 4 GB")))
        }
        Ok(text) => match Header::read(&text) {
            Header { prelude: Some(span), .. } => {
                (text, Err(error(span, "not supported: `prelude`. Every file imports the core library.")))
            }
            header => (text, Ok(header)),
        },
    }
}

fn missing(module: Name, root: &Path, relative: &Path) -> String {
    let package = module.root().unescaped();
    if ABSENT_PACKAGES.contains(&package.as_str()) && !root.join(package).is_dir() {
        return format!(
            "not supported: importing `{module}`. Only the core library and a project's own files are available."
        );
    }
    format!(
        "unknown module `{module}`: there is no file {} in {}\n\
         Modules are looked for in the nearest folder with a lakefile or `lean-toolchain`, or the one given by `--root`.",
        relative.display(),
        root.display()
    )
}
