//! Checked modules: saving what one has added, and starting another on top of those that it imports.
//!
//! Each module was checked against its own imports only. Putting two side by side is sound as long
//! as no name means different things in them, so that is checked here, each time.

use crate::{Library, registry};
use hygge_elaborator::Elab;
use hygge_elaborator::resolve::{CONSTANTS, user_name};
use hygge_kernel::{Archive, Constant, ConstantKind, Environment};
use hygge_meta::Meta;
use hygge_name::Name;
use hygge_parser::{Extension, Grammar};
use hygge_store::{Image, Store, Table};
use hygge_syntax::Source;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

/// By the name of the module.
const GRAMMAR: Table<Vec<Extension>> = Table::new("grammar");

/// A module without errors, in a form that threads can share.
#[derive(Clone)]
pub struct Module {
    pub name: Name,
    pub image: Arc<Image>,
}

/// All that a module imports, directly or not.
#[derive(Default)]
pub struct Imports {
    /// The names, which may repeat, of the modules of the core library.
    pub library: Vec<Name>,
    /// The others, each once and after those that it imports.
    pub modules: Vec<Module>,
}

/// Two imported modules declare the same name.
#[derive(Debug)]
pub struct Clash {
    pub name: Name,
    /// In the order of their import.
    pub modules: [Name; 2],
}

struct Imported {
    store: Store,
    /// Those that have been used, by [`Name::dense_index`]. Nothing is looked up more often.
    used: RefCell<Vec<Option<Rc<Constant>>>>,
    /// Kept, since each unknown identifier is compared with all of them.
    names: OnceCell<Vec<Name>>,
}

impl Imported {
    #[inline(never)]
    fn fetch(&self, name: Name) -> Option<Rc<Constant>> {
        let constant = self.store.get(&CONSTANTS, name)?;
        if let Some(index) = name.dense_index() {
            let used = &mut *self.used.borrow_mut();
            used.resize(used.len().max(index + 1), None);
            used[index] = Some(constant.clone());
        }
        Some(constant)
    }
}

impl Archive for Imported {
    fn get(&self, name: Name) -> Option<Rc<Constant>> {
        let known = name.dense_index().and_then(|index| self.used.borrow().get(index)?.clone());
        known.or_else(|| self.fetch(name))
    }

    fn names(&self) -> Vec<Name> {
        self.names.get_or_init(|| self.store.names(&CONSTANTS)).clone()
    }
}

/// The image of all that the module of `elab` has added.
pub(crate) fn save(elab: &Elab) -> Vec<u8> {
    let mut store = elab.store.clone();
    for constant in elab.env.own_constants() {
        store.insert(&CONSTANTS, constant.name, Constant::clone(&constant));
    }
    store.insert(&GRAMMAR, elab.module, elab.grammar.extensions());
    store.save()
}

/// The state at the start of the module `name`. Of the imports, only the grammar is decoded.
pub(crate) fn start(library: &Library, name: Name, imports: &Imports, source: Rc<Source>) -> Result<Elab, Clash> {
    let mut modules = library.parts_for(&imports.library).to_vec();
    // The base is what all the others have seen, so they cannot clash with it.
    let base_count = if imports.modules.is_empty() { modules.len() } else { modules.len().min(1) };
    modules.extend_from_slice(&imports.modules);
    let (base, upper) = modules.split_at(base_count);
    let images = |modules: &[Module]| modules.iter().map(|module| module.image.clone()).collect();
    let store = Store::over(images(base), images(upper));
    let (used, names) = Default::default();
    let env = Environment::over(Rc::new(Imported { store: merge_constants(store.clone(), upper)?, used, names }));
    let grammar = merge_grammars(&store, &modules, base_count)?;
    Ok(Elab::new(registry(), Meta::new(env, store), grammar.without_history(), name, source))
}

/// Of several equivalent declarations the oldest is kept, so that no proof comes to depend on itself.
fn merge_constants(mut store: Store, upper: &[Module]) -> Result<Store, Clash> {
    for versions in store.contested(&CONSTANTS) {
        let [(first, oldest), others @ ..] = &versions[..] else { continue };
        if let Some((second, _)) = others.iter().find(|(_, other)| !are_equivalent(oldest, other)) {
            return Err(Clash { name: user_name(oldest.name), modules: [upper[*first].name, upper[*second].name] });
        }
        store.insert(&CONSTANTS, oldest.name, oldest.clone());
    }
    Ok(store)
}

/// Siblings may each have asked for the same equation lemma, or for the same definition that is made on demand.
fn are_equivalent(a: &Constant, b: &Constant) -> bool {
    let has_same_meaning = match (&a.kind, &b.kind) {
        (ConstantKind::Theorem(_), ConstantKind::Theorem(_)) => true,
        (ConstantKind::Definition(x, _), ConstantKind::Definition(y, _)) => {
            matches!(a.name.last_text(), Some("splitter" | "noConfusion" | "noConfusionType" | "_select")) && x == y
        }
        _ => false,
    };
    has_same_meaning && (&a.level_params, &a.ty, a.is_unsafe) == (&b.level_params, &b.ty, b.is_unsafe)
}

fn merge_grammars(store: &Store, modules: &[Module], base_count: usize) -> Result<Grammar, Clash> {
    let declared = |extension: &Extension| match extension {
        Extension::Category(name, _) => (true, *name),
        Extension::Rule(rule) => (false, rule.kind),
    };
    let (mut grammar, mut owners) = (Grammar::builtin(), rustc_hash::FxHashMap::default());
    for (position, module) in modules.iter().enumerate() {
        for extension in store.get(&GRAMMAR, module.name).unwrap_or_default().iter() {
            if position >= base_count {
                let owner = *owners.entry(declared(extension)).or_insert(module.name);
                if owner != module.name {
                    return Err(Clash { name: declared(extension).1, modules: [owner, module.name] });
                }
            }
            grammar.extend(extension.clone());
        }
    }
    Ok(grammar)
}

impl std::fmt::Display for Clash {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { name, modules: [first, second] } = self;
        write!(f, "import `{second}` failed: the environment already contains `{name}` from `{first}`")
    }
}
