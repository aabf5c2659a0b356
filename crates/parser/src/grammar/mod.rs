//! The extensible grammar: categories, their rules indexed by first token, and named parsers.

mod builtin;
pub(crate) mod code;
mod index;
mod tokens;

pub(crate) use index::{RuleIndex, Rules};

use crate::{Description, Primitive};
use code::Code;
use hygge_limits::with_stack;
use hygge_name::{Map, Name, Symbol, name};
use hygge_store::{Active, List, Visibility};
use hygge_syntax::antiquotation::antiquotation_kind;
use hygge_syntax::kind;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;
use std::rc::Rc;
use tokens::TokenTrie;

/// How a category treats an identifier that is spelt like the first word of one of its rules.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum IdentBehavior {
    /// The first words of its rules are reserved, so this only arises for `&"word"`.
    Default,
    /// As that word.
    Symbol,
    /// As that word or as an identifier, whichever reads further.
    Both,
}

/// Where a rule stands in its category.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Placement {
    pub category: Name,
    pub precedence: u32,
    /// For a rule that continues a tree to its left: the precedence which that tree must have.
    pub left_precedence: Option<u32>,
    pub priority: u32,
}

/// A named parser, or with a placement a rule of a category.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rule {
    pub kind: Name,
    /// Builds the whole tree, except that a tree to the left is not part of it.
    pub description: Description,
    pub placement: Option<Placement>,
    pub visibility: Visibility,
    /// Only the built-in grammar has these.
    #[serde(skip)]
    pub(crate) rules_out: Vec<Name>,
    #[serde(skip)]
    code: OnceCell<Rc<Code>>,
}

impl Rule {
    pub fn new(kind: Name, description: Description, placement: Option<Placement>, visibility: Visibility) -> Self {
        Self { kind, description, placement, visibility, rules_out: Vec::new(), code: OnceCell::new() }
    }

    /// Made on first use. The parsers that a rule names are older than it is, so they never change.
    #[inline]
    pub(crate) fn code(&self, grammar: &Grammar) -> &Rc<Code> {
        self.code.get_or_init(|| Rc::new(Code::of(&self.description, grammar)))
    }
}

/// One addition to a grammar.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Extension {
    Category(Name, IdentBehavior),
    Rule(Rc<Rule>),
}

#[derive(Clone)]
pub(crate) struct Category {
    pub behavior: IdentBehavior,
    pub label: Symbol,
    pub antiquotation: Name,
    pub leading: RuleIndex,
    pub trailing: RuleIndex,
}

/// All syntax that is known at some point of a file. Cloning takes constant time.
#[derive(Clone, Default)]
pub struct Grammar {
    tokens: Rc<TokenTrie>,
    categories: Rc<FxHashMap<Name, Rc<Category>>>,
    rules: Map<Name, Rc<Rule>>,
    extensions: List<Extension>,
}

impl Grammar {
    /// The syntax that needs no library.
    pub fn builtin() -> Self {
        thread_local!(static BUILTIN: Grammar = builtin::read().without_history());
        BUILTIN.with(Self::clone)
    }

    /// The same grammar, with nothing to report from [`Self::extensions`].
    pub fn without_history(self) -> Self {
        Self { extensions: List::new(), ..self }
    }

    /// What was added and outlives its section, oldest first.
    pub fn extensions(&self) -> Vec<Extension> {
        let is_local =
            |e: &Extension| matches!(e, Extension::Rule(rule) if matches!(rule.visibility, Visibility::Local(_)));
        let mut lasting: Vec<_> = self.extensions.iter().filter(|e| !is_local(e)).cloned().collect();
        lasting.reverse();
        lasting
    }

    pub fn extend(&mut self, extension: Extension) {
        match &extension {
            Extension::Category(name, behavior) => {
                let (label, antiquotation) = (Symbol::new(&name.unescaped()), antiquotation_kind(*name, true));
                let (leading, trailing) = Default::default();
                Rc::make_mut(&mut self.categories)
                    .insert(*name, Rc::new(Category { behavior: *behavior, label, antiquotation, leading, trailing }));
            }
            Extension::Rule(rule) => {
                self.rules.insert(rule.kind, rule.clone());
                self.index(rule);
            }
        }
        self.extensions.push(extension);
    }

    fn index(&mut self, rule: &Rc<Rule>) {
        self.reserve_tokens(&rule.description, rule.visibility);
        let Some(placement) = rule.placement else { return };
        let mut categories = std::mem::take(Rc::make_mut(&mut self.categories));
        if let Some(category) = categories.get_mut(&placement.category).map(Rc::make_mut) {
            let index =
                if placement.left_precedence.is_some() { &mut category.trailing } else { &mut category.leading };
            index.add(rule, self);
        }
        *Rc::make_mut(&mut self.categories) = categories;
    }

    fn reserve_tokens(&mut self, description: &Description, visibility: Visibility) {
        match description {
            Description::Token(token) => self.tokens.insert(token.text, visibility),
            Description::Unicode(token, ascii) => {
                self.tokens.insert(token.text, visibility);
                self.tokens.insert(*ascii, visibility);
            }
            _ => description.parts().into_iter().for_each(|part| with_stack(|| self.reserve_tokens(part, visibility))),
        }
    }

    pub fn rule(&self, kind: Name) -> Option<&Rc<Rule>> {
        self.rules.get(kind)
    }

    pub fn rule_count(&self) -> usize {
        self.rules.len()
    }

    pub fn is_category(&self, name: Name) -> bool {
        self.categories.contains_key(&name)
    }

    pub fn ident_behavior(&self, category: Name) -> Option<IdentBehavior> {
        self.category(category).map(|category| category.behavior)
    }

    #[inline]
    pub(crate) fn category(&self, name: Name) -> Option<&Category> {
        self.categories.get(&name).map(|category| &**category)
    }

    #[inline]
    pub(crate) fn longest_token(&self, text: &[u8], active: &Active) -> Option<(Symbol, usize)> {
        self.tokens.longest_prefix(text, active)
    }

    pub fn is_token(&self, text: &str, active: &Active) -> bool {
        self.longest_token(text.as_bytes(), active).is_some_and(|(_, length)| length == text.len())
    }

    /// What a `syntax` command means by `name`: a category, a primitive or a named parser.
    /// `candidates` are the full names that it may abbreviate, best first.
    pub fn describe(&self, name: Name, candidates: impl FnOnce() -> Vec<Name>) -> Option<Description> {
        let name = name.erase_scopes();
        if self.is_category(name) {
            return Some(Description::Category(name, 0));
        }
        // Lean offers some parsers without a namespace, as aliases. We offer all built-in ones.
        let builtin = [kind!("Term"), kind!("Tactic"), kind!("Command"), name!("Lean.Parser"), name!("Lean")];
        let aliased = builtin.into_iter().map(|space| space.append(name));
        let primitive = name.last_text().filter(|_| name.is_atomic() || name.parent() == name!("Lean.Parser"));
        let named = |full: Name| self.rule(full).map(|_| Description::Named(full));
        (candidates().into_iter().find_map(named))
            .or_else(|| primitive.and_then(Primitive::named).map(Description::Primitive))
            .or_else(|| aliased.into_iter().find_map(named))
    }
}
