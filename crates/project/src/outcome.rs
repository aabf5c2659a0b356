//! What checking a module gives, and the keys under which that is remembered.

use crate::Builder;
use crate::graph::{File, Graph};
use hygge_name::Name;
use hygge_store::Image;
use hygge_syntax::{Diagnostic, Severity};
use rustc_hash::FxHashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

/// To be changed along with anything in this crate that changes an outcome, or how one is saved.
const FORMAT: u32 = 1;

/// A hash of all that an outcome depends on. It is cryptographic, so no file can be made to take another's.
pub(crate) type Key = blake3::Hash;

pub(crate) struct Outcome {
    pub messages: Vec<Diagnostic>,
    /// Only made for a module that has no errors and is imported.
    pub image: Option<Arc<Image>>,
}

impl Outcome {
    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.messages.iter().find(|message| message.severity == Severity::Error)
    }

    pub fn is_enough(&self, is_imported: bool) -> bool {
        !is_imported || self.image.is_some() || self.first_error().is_some()
    }
}

/// The key of each file among `wanted`, which are in the order of their imports.
pub(crate) fn keys(builder: &Builder, graph: &Graph, wanted: &[usize]) -> Vec<Key> {
    let settings = format!("{FORMAT} {:?}", builder.options);
    let mut keys = vec![Key::from_bytes([0; blake3::OUT_LEN]); graph.files.len()];
    for &id in wanted {
        let (file, mut hasher) = (&graph.files[id], blake3::Hasher::new_keyed(builder.fingerprint.as_bytes()));
        let is_audited = id < graph.requested && !builder.policy.allows_everything();
        let policy = if is_audited { format!("{:?}", builder.policy) } else { String::new() };
        for part in [&settings, &policy, &file.module.to_string(), &file.text] {
            hasher.update(&(part.len() as u64).to_le_bytes()).update(part.as_bytes());
        }
        for &(import, _) in &file.imports {
            hasher.update(keys[import].as_bytes());
        }
        keys[id] = hasher.finalize();
    }
    keys
}

/// A root, and a module under it.
type Place = (Arc<Path>, Name);

/// The latest outcome of each module that this process has seen.
#[derive(Default)]
pub(crate) struct Memory(Mutex<FxHashMap<Place, (Key, Arc<Outcome>)>>);

impl Memory {
    pub fn get(&self, file: &File, key: Key) -> Option<Arc<Outcome>> {
        let known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (latest, outcome) = known.get(&(file.root.clone(), file.module))?;
        (*latest == key).then(|| outcome.clone())
    }

    pub fn insert(&self, file: &File, key: Key, outcome: Arc<Outcome>) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert((file.root.clone(), file.module), (key, outcome));
    }
}
