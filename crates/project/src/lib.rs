//! Finds, checks and caches the modules that Lean files import. Internal to Hygge.
//!
//! A run reads the files that it was given and all that they import into a `graph`, and gives each
//! a key: a hash of everything that its outcome depends on. An outcome is then taken from `memory`
//! or the `cache`, or else computed by the `workers`; the `schedule` decides when, and keeps the
//! messages in order. Sources are read anew in each run, so nothing ever has to be invalidated.

mod cache;
mod graph;
mod layout;
mod outcome;
mod schedule;
mod workers;

pub use cache::Cache;
pub use graph::Input;
pub use schedule::{Listener, Summary};

use graph::Graph;
use hygge_driver::{AxiomPolicy, Library, OptionValue, Session};
use hygge_name::Name;
use hygge_syntax::{Diagnostic, Source};
use outcome::Memory;
use schedule::Run;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// How files are checked, and what earlier runs have found.
pub struct Builder {
    library: Library,
    /// Tells this build of Hygge, with this library, from all others.
    fingerprint: blake3::Hash,
    memory: Memory,
    pub options: Vec<(Name, OptionValue)>,
    /// What the files that are asked for may assume, through their imports too.
    pub policy: AxiomPolicy,
    /// Where modules are looked for, if not in the project that a file is in.
    pub root: Option<PathBuf>,
    pub cache: Option<Cache>,
    /// How many modules may be checked at once, if not one for each processor.
    pub jobs: Option<NonZeroUsize>,
}

impl Builder {
    /// `identity` must differ between any two checkers or libraries that may differ in an outcome.
    pub fn new(library: Library, identity: &[&[u8]]) -> Self {
        let mut hasher = blake3::Hasher::new();
        for part in identity {
            hasher.update(blake3::hash(part).as_bytes());
        }
        let (memory, options, policy, root, cache, jobs) = Default::default();
        Self { library, fingerprint: hasher.finalize(), memory, options, policy, root, cache, jobs }
    }

    /// Takes `bytes` for the contents of the file at `path`, checks what that imports, and stands
    /// before its first command. Without a path, imports are looked for from the current folder.
    pub fn open(&self, path: Option<&Path>, bytes: &[u8]) -> (Rc<Source>, Result<Session, Diagnostic>) {
        let mut graph = Graph::new(self.root.as_deref());
        let main = graph.add_text(path, bytes);
        graph.follow_imports();
        let imports = Run::new(self, &graph, &[]).imports_of(main);
        let file = &mut graph.files[main];
        let source = Rc::new(Source::new(&file.label, std::mem::take(&mut file.text)));
        let mut session = imports.and_then(|imports| self.start(&graph, main, &imports, source.clone()));
        session.iter_mut().for_each(|session| session.enforce(&self.policy));
        (source, session)
    }

    /// Checks `files`, which are in or among `folders`, and tells `listener` of them in this order.
    pub fn check(&self, files: &[PathBuf], folders: &[PathBuf], listener: &mut dyn Listener) -> Summary {
        let mut graph = Graph::new(self.root.as_deref());
        for path in files {
            if let Err(error) = graph.request(path) {
                listener.unreadable(path, &error);
            }
        }
        graph.follow_imports();
        Run::new(self, &graph, folders).finish(listener)
    }

    fn start(
        &self,
        graph: &Graph,
        id: usize,
        imports: &hygge_driver::Imports,
        source: Rc<Source>,
    ) -> Result<Session, Diagnostic> {
        let file = &graph.files[id];
        Session::open(&self.library, file.module, &file.header, imports, source, &self.options)
            .map_err(|clash| graph::error(graph.import_leading_to(id, clash.modules[1]), clash.to_string()))
    }
}
