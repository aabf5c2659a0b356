//! The extensible grammar: categories, their rules indexed by first token, and named parsers.

mod builtin;
mod tokens;

use crate::{Combinator, Description, Primitive};
use hygge_name::{Name, Symbol, name};
use hygge_store::{Active, List, Map, Visibility};
use hygge_syntax::antiquotation::antiquotation_kind;
use serde::{Deserialize, Serialize};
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
}

/// One addition to a grammar.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Extension {
    Category(Name, IdentBehavior),
    Rule(Rc<Rule>),
}

/// What a rule can start with.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Start {
    Token(Symbol),
    /// An identifier or a literal of this kind.
    Kind(Name),
    /// Unknown, so the rule is always tried.
    Anything,
    /// Every rule is listed here, since each can be written as an antiquotation.
    Antiquotation,
}

pub(crate) type RuleIndex = Map<Start, List<Rc<Rule>>>;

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
    categories: Map<Name, Rc<Category>>,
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
                self.categories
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
        let mut pending = vec![&rule.description];
        while let Some(description) = pending.pop() {
            let tokens = Rc::make_mut(&mut self.tokens);
            match description {
                Description::Token(token) => tokens.insert(token.text, rule.visibility),
                Description::Unicode(token, ascii) => {
                    [token.text, *ascii].map(|t| tokens.insert(t, rule.visibility))[0]
                }
                _ => pending.extend(description.parts()),
            }
        }
        let Some(placement) = rule.placement else { return };
        let mut starts = Vec::new();
        if self.collect_starts(&rule.description, &mut starts) || starts.contains(&Start::Anything) {
            starts = vec![Start::Anything];
        }
        let Some(category) = self.categories.get_mut(&placement.category).map(Rc::make_mut) else { return };
        let index = if placement.left_precedence.is_some() { &mut category.trailing } else { &mut category.leading };
        for start in starts.into_iter().chain([Start::Antiquotation]) {
            let rules = index.entry(start).or_default();
            if rules.first().is_none_or(|newest| !Rc::ptr_eq(newest, rule)) {
                rules.push(rule.clone());
            }
        }
    }

    /// Adds what `description` can start with, and tells whether it may consume nothing.
    fn collect_starts(&self, description: &Description, starts: &mut Vec<Start>) -> bool {
        use Description::*;
        let start = match description {
            Token(token) | Word(token) => Start::Token(token.text),
            Unicode(token, ascii) => {
                starts.push(Start::Token(*ascii));
                Start::Token(token.text)
            }
            Sequence(parts) => return parts.iter().all(|part| self.collect_starts(part, starts)),
            Or(parts) => return parts.iter().fold(false, |empty, part| self.collect_starts(part, starts) | empty),
            Optional(inner) => return self.collect_starts(inner, starts) | true,
            Many { item, at_least_one } | Separated { item, at_least_one, .. } => {
                return self.collect_starts(item, starts) | !at_least_one;
            }
            Wrapped(Combinator::Lookahead | Combinator::NotFollowedBy, _) => return true,
            Wrapped(Combinator::InterpolatedString, _) | Category(..) => Start::Anything,
            Node(_, inner) | Wrapped(_, inner) | Antiquotable { body: inner, .. } => {
                return self.collect_starts(inner, starts);
            }
            Named(name) => match self.rule(*name) {
                Some(rule) => return self.collect_starts(&rule.description, starts),
                None => Start::Anything,
            },
            Primitive(self::Primitive::RawIdent | self::Primitive::FieldIndex) => Start::Anything,
            Primitive(self::Primitive::CommentBody | self::Primitive::NamedByIdent) => Start::Anything,
            Primitive(primitive) => match primitive.token_kind() {
                Some(kind) => Start::Kind(kind),
                None => return true,
            },
        };
        starts.push(start);
        false
    }

    pub fn rule(&self, kind: Name) -> Option<&Rc<Rule>> {
        self.rules.get(&kind)
    }

    pub fn is_category(&self, name: Name) -> bool {
        self.categories.contains_key(&name)
    }

    pub fn ident_behavior(&self, category: Name) -> Option<IdentBehavior> {
        self.category(category).map(|category| category.behavior)
    }

    pub(crate) fn category(&self, name: Name) -> Option<&Category> {
        self.categories.get(&name).map(|category| &**category)
    }

    pub(crate) fn longest_token(&self, text: &str, active: &Active) -> Option<(Symbol, usize)> {
        self.tokens.longest_prefix(text, active)
    }

    pub fn is_token(&self, text: &str, active: &Active) -> bool {
        self.longest_token(text, active).is_some_and(|(_, length)| length == text.len())
    }

    /// What a `syntax` command means by `name`: a category, a primitive or a named parser.
    /// `candidates` are the full names that it may abbreviate, best first.
    pub fn describe(&self, name: Name, candidates: impl FnOnce() -> Vec<Name>) -> Option<Description> {
        let name = name.erase_scopes();
        if self.is_category(name) {
            return Some(Description::Category(name, 0));
        }
        // Lean offers some parsers without a namespace, as aliases. We offer all built-in ones.
        let builtin = ["Lean.Parser.Term", "Lean.Parser.Tactic", "Lean.Parser.Command", "Lean.Parser", "Lean"];
        let aliased = builtin.into_iter().map(|space| Name::dotted(space).append(name));
        let primitive = name.last_text().filter(|_| name.is_atomic() || name.parent() == name!("Lean.Parser"));
        let named = |full: Name| self.rule(full).map(|_| Description::Named(full));
        (candidates().into_iter().find_map(named))
            .or_else(|| primitive.and_then(Primitive::named).map(Description::Primitive))
            .or_else(|| aliased.into_iter().find_map(named))
    }
}
