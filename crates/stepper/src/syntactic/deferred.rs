//! Declarations that have not been elaborated, and elaborating those that a macro needs to run.
//!
//! Without types, `x.f` could call any `f`. So a declaration counts as needed if a needed one
//! mentions the last part of its name, and instances always do.

use super::{Declared, Syntactic, quietly};
use hygge_elaborator::Scope;
use hygge_elaborator::prelude::*;
use hygge_expander::binding::Unbound;
use hygge_limits::with_budget;
use hygge_name::Component;
use hygge_parser::{Grammar, Parser};
use hygge_syntax::Preresolved;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Parsing a command again is rarely needed, and keeping all trees would take most of the memory.
enum Kept {
    Source(usize, Grammar),
    Tree(Syntax),
}

struct Entry {
    command: Kept,
    scope: Rc<Scope>,
    /// Its part of [`Deferred::names`].
    names: std::ops::Range<usize>,
}

#[derive(Default)]
pub(super) struct Deferred {
    /// In the order of the file. One that has been elaborated is taken out.
    entries: Vec<Option<Entry>>,
    names: Vec<Name>,
    ambient: Vec<usize>,
    /// The first `indexed` entries by the last parts of their names.
    by_word: FxHashMap<Component, Vec<usize>>,
    indexed: usize,
    /// Of the grammar at the newest entry.
    rule_count: usize,
}

impl Deferred {
    pub fn push(&mut self, elab: &Elab, command: &Syntax, declared: &Declared) {
        // A version of the grammar that is kept for one command alone takes more room than its tree.
        let is_shared = std::mem::replace(&mut self.rule_count, elab.grammar.rule_count()) == self.rule_count;
        let command = match command.span().filter(|_| is_shared && elab.cx.macro_stack.is_empty()) {
            Some(span) => Kept::Source(span.start as usize, elab.grammar.clone()),
            None => Kept::Tree(command.clone()),
        };
        let first = self.names.len();
        self.names.extend(declared.names.iter().map(|(name, _)| name));
        self.ambient.extend(declared.is_ambient.then_some(self.entries.len()));
        self.entries.push(Some(Entry { command, scope: elab.scope().clone(), names: first..self.names.len() }));
    }

    /// The entries that have a name which `tree` mentions. Each is returned only once.
    fn mentioned_in(&mut self, tree: &Syntax) -> Vec<usize> {
        for (position, entry) in self.entries.iter().enumerate().skip(self.indexed) {
            for word in entry.iter().flat_map(|entry| &self.names[entry.names.clone()]).filter_map(|name| name.last()) {
                self.by_word.entry(word).or_default().push(position);
            }
        }
        self.indexed = self.entries.len();
        let meanings = |ident: &'_ Syntax| {
            let globals = ident.preresolved().iter().filter_map(|scope| match scope {
                Preresolved::Declaration(name, _) => name.last(),
                Preresolved::Namespace(_) => None,
            });
            globals.chain(ident.id().components()).collect::<Vec<_>>()
        };
        let words = tree.descendants().filter(|tree| tree.is_ident()).flat_map(meanings);
        words.filter_map(|word| self.by_word.remove(&word)).flatten().collect()
    }
}

impl Entry {
    fn command(&self, elab: &Elab) -> Option<Syntax> {
        match &self.command {
            Kept::Tree(tree) => Some(tree.clone()),
            Kept::Source(offset, grammar) => {
                let mut parser = Parser::new(&elab.source.text, grammar, self.scope.active.clone(), elab);
                parser.parse_command(*offset).map(|parsed| parsed.syntax)
            }
        }
    }

    /// Runs `work` in the scope of the entry, with a budget of its own, and leaves no trace of it.
    fn revisit<T>(&self, elab: &mut Elab, work: impl FnOnce(&mut Elab, &Syntax) -> Result<T>) -> Option<T> {
        let (trace, is_recording) = (elab.trace.take(), std::mem::take(&mut elab.is_recording));
        let run = |elab: &mut Elab| {
            elab.set_scope(self.scope.clone());
            with_budget(elab.budget(), || work(elab, &self.command(elab).ok_or(Error::Abort)?))
        };
        let result = quietly(elab, |elab| elab.in_own_scope(run)).ok();
        (elab.trace, elab.is_recording) = (trace, is_recording);
        result
    }
}

impl Syntactic {
    /// Elaborates `command`, after the deferred declarations that it may need. Errors in those are
    /// not reported, since definitions are not meant to be checked.
    pub(super) fn check_now(&self, elab: &mut Elab, command: &Syntax) -> Result<()> {
        let own = Entry { command: Kept::Tree(command.clone()), scope: elab.scope().clone(), names: 0..0 };
        let mut pending = std::mem::take(&mut self.deferred.borrow_mut().ambient);
        pending.extend(self.needs(elab, &own));
        let mut needed = BTreeMap::new();
        while let Some(position) = pending.pop() {
            let Some(entry) = self.deferred.borrow_mut().entries[position].take() else { continue };
            pending.extend(self.needs(elab, &entry));
            needed.insert(position, entry);
        }
        self.is_checking.set(true);
        for entry in needed.values() {
            let names = self.deferred.borrow().names[entry.names.clone()].to_vec();
            let hidden: Vec<_> = names.iter().filter_map(|name| self.globals.borrow_mut().remove_entry(name)).collect();
            entry.revisit(elab, |elab, command| elab.elab_command(command));
            self.globals.borrow_mut().extend(hidden);
        }
        let outcome = elab.elab_command(command);
        self.is_checking.set(false);
        outcome
    }

    fn needs(&self, elab: &mut Elab, entry: &Entry) -> Vec<usize> {
        let expanded = entry.revisit(elab, |elab, command| self.expand(elab, command, Unbound::Allow));
        let trees = expanded.iter().chain(&entry.scope.variables);
        trees.flat_map(|tree| self.deferred.borrow_mut().mentioned_in(tree)).collect()
    }
}
