//! What each identifier of a command turned out to mean, in the real run or the syntactic one.

use hygge_elaborator::prelude::*;
use hygge_elaborator::record::{Fact, Record, binder_of};
use hygge_expander::trace::Meaning;
use hygge_name::Component;
use hygge_syntax::{Preresolved, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// The same for all copies of an identifier. The trace gives new ones their own top-level scopes.
pub(crate) type Identity = (Name, Option<Span>, Option<usize>);

pub(crate) fn identity(ident: &Syntax) -> Identity {
    let scopes = ident.as_ident().and_then(|ident| ident.preresolved.as_ref());
    (ident.id(), ident.span(), scopes.map(|scopes| Rc::as_ptr(scopes).addr()))
}

#[derive(Clone)]
pub(crate) enum Resolution {
    Binder,
    /// The variable's symbol, and the identifier that binds it if one does.
    Local(Name, Option<Syntax>),
    Global(Rc<Vec<Preresolved>>),
    Quoted(Vec<Preresolved>),
}

#[derive(Default)]
pub(crate) struct Meanings {
    resolutions: FxHashMap<Identity, Resolution>,
    /// The symbols that some binder of the command has.
    bound: FxHashSet<Name>,
}

impl Meanings {
    pub fn new(noted: &[(Syntax, Meaning)], records: &[Rc<Record>]) -> Self {
        let mut meanings = Self::default();
        meanings.add_noted(noted);
        meanings.add_recorded(records);
        meanings
    }

    pub fn of(&self, ident: &Syntax) -> Option<&Resolution> {
        self.resolutions.get(&identity(ident))
    }

    pub fn is_bound(&self, symbol: Name) -> bool {
        self.bound.contains(&symbol)
    }

    fn add(&mut self, ident: &Syntax, resolution: Resolution) {
        if let Resolution::Local(_, Some(binder)) = &resolution {
            self.add(&binder.clone(), Resolution::Binder);
        }
        if matches!(resolution, Resolution::Binder) {
            self.bound.insert(ident.id());
            self.resolutions.insert(identity(ident), resolution);
        } else {
            self.resolutions.entry(identity(ident)).or_insert(resolution);
        }
    }

    fn add_noted(&mut self, noted: &[(Syntax, Meaning)]) {
        let mut binders = FxHashMap::default();
        for (ident, meaning) in noted {
            let resolution = match meaning {
                Meaning::Binder(number) => {
                    binders.insert(*number, ident);
                    Resolution::Binder
                }
                Meaning::Local(symbol, number) => Resolution::Local(*symbol, binders.get(number).copied().cloned()),
                Meaning::Global(globals) => Resolution::Global(globals.clone()),
                Meaning::Quoted(scopes) => Resolution::Quoted(scopes.clone()),
            };
            self.add(ident, resolution);
        }
    }

    fn add_recorded(&mut self, records: &[Rc<Record>]) {
        let mut binders: FxHashMap<Local, Option<&Syntax>> = FxHashMap::default();
        for record in records {
            match &record.fact {
                Fact::Binder(local) if record.syntax.is_ident() => {
                    binders.insert(local.clone(), Some(&record.syntax));
                    self.add(&record.syntax, Resolution::Binder);
                }
                Fact::Copy { copy, original } => binders.extend(binders.get(original).map(|&b| (copy.clone(), b))),
                Fact::Use { target, fields } => {
                    let name = record.syntax.id();
                    let symbol = name.ancestors().nth(*fields).unwrap_or(name);
                    if let Some(local) = target.as_local() {
                        let binder = *binders.entry(local).or_insert_with(|| binder_of(records, record.index));
                        self.add(&record.syntax, Resolution::Local(symbol, binder.cloned()));
                    } else if let Some(constant) = target.head_name() {
                        let text = |part| if let Component::Text(text) = part { Some(text) } else { None };
                        let fields = name.components().into_iter().skip(symbol.components().len()).filter_map(text);
                        let meaning = Preresolved::Declaration(constant, fields.collect());
                        self.add(&record.syntax, Resolution::Global(Rc::new(vec![meaning])));
                    }
                }
                _ => {}
            }
        }
        // A definition is a variable in its own body, but hides nothing from the commands beside it.
        for record in records.iter().filter(|record| matches!(record.fact, Fact::Declaration(_))) {
            self.bound.remove(&record.syntax.id());
        }
    }
}
