//! Tables of core forms, and the notation in which they are written.
//!
//! A line names some kinds and then, after a colon, says how each child is used, in the order of
//! the children. Children that are left out are `same`. `*` stands for the other kinds of the namespace.
//!
//! ```text
//! namespace Lean.Parser.Term
//! let: { }                    what the children bind ends with the node
//! letIdDecl: { bind^ bind }   the parameters are bound inside, the name only after it
//! ```
//!
//! | Word | The child |
//! |---|---|
//! | `same` | stands as its parent does |
//! | `use`, `bind`, `pattern` | is a term, a binder, a pattern |
//! | `head` | is a term, unless its parent is a binder |
//! | `recursive` | holds definitions whose names the whole node sees |
//! | `signature` | may have its unbound names bound automatically |
//! | `guess` | is a term under binders that no form describes |
//! | `field` | is a label, but a variable too if no value follows |
//! | `label`, `declare`, `_` | is a label, is the name of a new global, holds no variable |
//! | `( … )` | is a list whose elements are used in these ways |
//! | `^` after a word | comes last, outside the node's scope |
//!
//! After `keep`, what is bound stays bound to the end of the enclosing `block`. That is how a `?_`
//! passes its context on to the tactics that follow. After `unsure`, any name may be bound until then.

use hygge_name::Name;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

#[derive(Clone)]
#[repr(u8)]
pub(super) enum Usage {
    Same,
    Use,
    Bind,
    Pattern,
    Head,
    Recursive,
    Signature,
    Guess,
    Field,
    Label,
    Declare,
    Skip,
    Group(Vec<Part>),
}

#[derive(Clone)]
pub(super) struct Part {
    pub usage: Usage,
    pub is_late: bool,
}

/// How long the names that a node binds stay bound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    Open,
    Closed,
    Block,
    Keep,
    Unsure,
}

/// How one kind of node binds and uses names.
#[derive(Clone)]
pub struct Form {
    pub(super) extent: Extent,
    pub(super) parts: Vec<Part>,
    /// Whether the children are simply visited from left to right.
    pub(super) is_in_order: bool,
}

impl Form {
    /// A node that binds nothing, and whose children stand as it does.
    pub const PLAIN: &'static Self = &Self { extent: Extent::Open, parts: Vec::new(), is_in_order: true };

    /// A part for every child.
    pub(super) fn parts(&self) -> impl Iterator<Item = &Part> {
        static SAME: Part = Part { usage: Usage::Same, is_late: false };
        self.parts.iter().chain(std::iter::repeat(&SAME))
    }

    /// What identifiers are in the child at `position`, if they are `outer` in the node itself.
    pub fn slot(&self, position: usize, outer: Slot) -> Slot {
        match self.parts.get(position).map(|part| &part.usage) {
            _ if outer == Slot::Label => outer,
            Some(Usage::Label | Usage::Field) => Slot::Label,
            Some(Usage::Declare) => Slot::Declaration,
            Some(Usage::Bind | Usage::Pattern) => Slot::Binder,
            Some(Usage::Use | Usage::Guess | Usage::Skip) => Slot::Reference,
            _ => outer,
        }
    }
}

/// What an identifier is, as far as its place alone tells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slot {
    Reference,
    /// Or a constructor in a pattern.
    Binder,
    /// Macro scopes do not affect it.
    Label,
    Declaration,
}

/// The core forms of a language.
#[derive(Default)]
pub struct Forms {
    by_kind: FxHashMap<Name, Form>,
    by_namespace: FxHashMap<Name, Form>,
}

const TERMS: &str = include_str!("../../forms/terms.forms");

impl Forms {
    /// Lean's core forms of terms.
    pub fn terms() -> &'static Self {
        static FORMS: LazyLock<Forms> = LazyLock::new(|| Forms::read(TERMS));
        &FORMS
    }

    /// All of Lean's core forms.
    pub fn lean() -> &'static Self {
        const REST: [&str; 2] =
            [include_str!("../../forms/statements.forms"), include_str!("../../forms/commands.forms")];
        static FORMS: LazyLock<Forms> = LazyLock::new(|| Forms::read(&[TERMS, REST[0], REST[1]].concat()));
        &FORMS
    }

    /// # Panics
    /// If a line is not in the notation, which is a bug in the program that holds the table.
    pub fn read(table: &str) -> Self {
        let (mut forms, mut namespace) = (Self::default(), Name::ANONYMOUS);
        for line in table.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let Some((kinds, usages)) = line.split_once(':') else {
                namespace = Name::dotted(line.strip_prefix("namespace ").expect("a form or a namespace"));
                continue;
            };
            let form = read_form(usages);
            for kind in kinds.split_whitespace() {
                match kind {
                    "*" => forms.by_namespace.insert(namespace, form.clone()),
                    _ => forms.by_kind.insert(namespace.child(kind), form.clone()),
                };
            }
        }
        forms
    }

    pub fn get(&self, kind: Name) -> Option<&Form> {
        self.by_kind.get(&kind).or_else(|| self.by_namespace.get(&kind.parent()))
    }
}

fn read_form(text: &str) -> Form {
    let spaced = text.replace('(', " ( ").replace(')', " ) ");
    let mut words = spaced.split_whitespace().peekable();
    let extent = match words.next_if(|word| ["{", "block", "keep", "unsure"].contains(word)) {
        Some("{") => Extent::Closed,
        Some("block") => Extent::Block,
        Some("keep") => Extent::Keep,
        Some(_) => Extent::Unsure,
        None => Extent::Open,
    };
    let parts = read_parts(&mut words);
    let is_in_order = parts.iter().all(|part| !part.is_late && !matches!(part.usage, Usage::Recursive | Usage::Field));
    Form { extent, parts, is_in_order }
}

fn read_parts<'a>(words: &mut impl Iterator<Item = &'a str>) -> Vec<Part> {
    let mut parts = Vec::new();
    while let Some(word) = words.next().filter(|word| ![")", "}"].contains(word)) {
        let usage = match word.trim_end_matches('^') {
            "same" => Usage::Same,
            "use" => Usage::Use,
            "bind" => Usage::Bind,
            "pattern" => Usage::Pattern,
            "head" => Usage::Head,
            "recursive" => Usage::Recursive,
            "signature" => Usage::Signature,
            "guess" => Usage::Guess,
            "field" => Usage::Field,
            "label" => Usage::Label,
            "declare" => Usage::Declare,
            "_" => Usage::Skip,
            "(" => Usage::Group(read_parts(words)),
            other => panic!("`{other}` is no way to use a child"),
        };
        parts.push(Part { usage, is_late: word.ends_with('^') });
    }
    parts
}
