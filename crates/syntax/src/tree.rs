//! The syntax tree. Leaves are stored inline and a node is one allocation, so cloning is cheap.

use crate::rows::{self, Row, gather};
use crate::{SourceInfo, Span, Vacancy};
use hygge_limits::{spend, steps_left, with_stack};
use hygge_name::{MacroScope, Name, Symbol, name};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::fmt;
use std::rc::Rc;

const STEPS_PER_CHOICE: u64 = 8;

#[derive(Clone, Default, Serialize, Deserialize)]
pub enum Syntax {
    Node(Node),
    Atom(Atom),
    Ident(Ident),
    /// Stands for what a syntax error left out.
    #[default]
    Missing,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Node {
    pub kind: Name,
    /// Covers the children. Empty and at zero when nothing is known.
    span: Span,
    children: Option<Row>,
    /// How many of `children` are not its own, since it shares the rest with a longer list.
    skipped: u32,
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        if let Some(row) = self.give_up_row() {
            rows::free(row);
        }
    }
}

impl Node {
    #[inline(never)]
    fn unshare(&mut self) {
        if let Some(all) = &mut self.children {
            let own = all.get(std::mem::take(&mut self.skipped) as usize..).unwrap_or_default();
            *all = gather(own.iter(), |child, vacancy| vacancy.fill_with_clone(child));
        }
    }

    /// Lets go of the children, and returns them if no other tree has them.
    #[inline(always)]
    pub(crate) fn give_up_row(&mut self) -> Option<Row> {
        self.children.take().filter(|row| Rc::strong_count(row) == 1)
    }
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Atom {
    pub info: SourceInfo,
    pub text: Symbol,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Ident {
    pub info: SourceInfo,
    /// With its macro scopes.
    pub name: Name,
    /// The paper's top-level scopes: what the name meant where its quotation was declared.
    pub preresolved: Option<Rc<Vec<Preresolved>>>,
}

#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
pub enum Preresolved {
    /// A global, and the trailing components of the identifier that are field accesses on it.
    Declaration(Name, Vec<Symbol>),
    Namespace(Name),
}

/// The span from the first of `trees` to the last.
#[inline]
fn covering(trees: &[Syntax]) -> Option<Span> {
    let (first, last) = (trees.iter().find_map(Syntax::span)?, trees.iter().rev().find_map(Syntax::span)?);
    Some(Span { start: first.start, end: last.end.max(first.end) })
}

const MISSING: &Syntax = &Syntax::Missing;

impl Syntax {
    /// A node whose span is that of its children.
    pub fn node(kind: Name, children: impl Into<Rc<[Self]>>) -> Self {
        let children: Rc<[Self]> = children.into();
        Self::node_at(covering(&children), kind, children)
    }

    #[inline]
    pub fn node_at(span: Option<Span>, kind: Name, children: Rc<[Self]>) -> Self {
        let children = (!children.is_empty()).then_some(children);
        Self::Node(Node { kind, span: span.unwrap_or_default(), children, skipped: 0 })
    }

    /// Replaces the trees above `height` on `stack` by one node that holds them.
    #[inline(always)]
    pub fn reduce(kind: Name, stack: &mut Vec<Self>, height: usize) {
        let trees = &mut stack[height..];
        if trees.is_empty() {
            return Vacancy::on_top(stack).fill(Self::leaf(kind));
        }
        let span = covering(trees);
        let children = gather(trees.iter_mut(), |tree, vacancy| vacancy.fill(std::mem::take(tree)));
        std::mem::forget(std::mem::replace(&mut trees[0], Self::node_at(span, kind, children)));
        while stack.len() > height + 1 {
            // What is left there owns nothing.
            std::mem::forget(stack.pop());
        }
    }

    /// A node with one child for each of `sources`, which `child` makes in order.
    #[inline(always)]
    pub fn build<T>(span: Option<Span>, kind: Name, sources: &[T], child: impl FnMut(&T, Vacancy)) -> Self {
        Self::node_at(span, kind, gather(sources.iter(), child))
    }

    /// A node without children.
    #[inline]
    pub fn leaf(kind: Name) -> Self {
        Self::Node(Node { kind, span: Span::default(), children: None, skipped: 0 })
    }

    /// A list of the children from `start` on. It shares them, so this takes constant time.
    pub fn tail(&self, start: usize) -> Self {
        match self {
            Self::Node(Node { span, children, skipped, .. }) if start < self.children().len() => {
                let (children, skipped) = (children.clone(), skipped + start as u32);
                Self::Node(Node { kind: name!("null"), span: *span, children, skipped })
            }
            _ => Self::empty(),
        }
    }

    /// A node of kind `null`, which holds a repetition or an optional part.
    pub fn null(children: impl Into<Rc<[Self]>>) -> Self {
        Self::node(name!("null"), children)
    }

    #[inline]
    pub fn empty() -> Self {
        Self::leaf(name!("null"))
    }

    pub fn atom(text: &str) -> Self {
        Self::Atom(Atom { info: SourceInfo::None, text: Symbol::new(text) })
    }

    #[inline]
    pub fn ident(name: Name) -> Self {
        Self::Ident(Ident { info: SourceInfo::None, name, preresolved: None })
    }

    /// A reference to a global that no binder can capture.
    pub fn global(name: Name) -> Self {
        let preresolved = Some(Rc::new(vec![Preresolved::Declaration(name, Vec::new())]));
        Self::Ident(Ident { info: SourceInfo::None, name: name.add_scope(MacroScope::reserved()), preresolved })
    }

    /// The kind of a node. Identifiers have the kind `ident`, and atoms none.
    #[inline]
    pub fn kind(&self) -> Name {
        match self {
            Self::Node(node) => node.kind,
            Self::Ident(_) => name!("ident"),
            Self::Missing => name!("missing"),
            Self::Atom(_) => Name::ANONYMOUS,
        }
    }

    #[inline]
    pub fn is(&self, kind: Name) -> bool {
        self.kind() == kind
    }

    #[inline]
    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Missing)
    }

    #[inline]
    pub fn children(&self) -> &[Self] {
        match self {
            Self::Node(Node { children: Some(all), skipped, .. }) => all.get(*skipped as usize..).unwrap_or_default(),
            _ => &[],
        }
    }

    /// Whether another tree has the same children.
    #[inline]
    pub fn is_shared(&self) -> bool {
        matches!(self, Self::Node(Node { children: Some(all), .. }) if Rc::strong_count(all) > 1)
    }

    /// The children, to change in place. They are copied first if another tree shares them.
    #[inline]
    pub fn children_mut(&mut self) -> &mut [Self] {
        if self.is_shared()
            && let Self::Node(node) = self
        {
            node.unshare();
        }
        self.unshared_children()
    }

    /// The children, to change in place, unless another tree shares them.
    #[inline]
    pub fn unshared_children(&mut self) -> &mut [Self] {
        match self {
            Self::Node(Node { children: Some(all), skipped, .. }) => {
                Rc::get_mut(all).and_then(|all| all.get_mut(*skipped as usize..)).unwrap_or_default()
            }
            _ => &mut [],
        }
    }

    /// What a node has in common with its clones alone, for as long as one of them lives.
    pub fn address(&self) -> Option<usize> {
        self.is_present().then(|| self.children().as_ptr().addr())
    }

    /// Whether one is a clone of the other.
    #[inline]
    pub fn is_identical(&self, other: &Self) -> bool {
        self.address() == other.address() && self.kind() == other.kind() && (self.is_present() || self.same_as(other))
    }

    /// The first `N` children, for a pattern that names them. Absent ones are [`Self::Missing`].
    #[inline]
    pub fn parts<const N: usize>(&self) -> [&Self; N] {
        let children = self.children();
        std::array::from_fn(|position| children.get(position).unwrap_or(MISSING))
    }

    /// The content of an optional part or of a wrapper.
    #[inline]
    pub fn first(&self) -> Option<&Self> {
        self.children().first()
    }

    /// The last child, or [`Self::Missing`].
    #[inline]
    pub fn last(&self) -> &Self {
        self.children().last().unwrap_or(MISSING)
    }

    /// Whether an optional part is there.
    #[inline]
    pub fn is_present(&self) -> bool {
        !self.children().is_empty()
    }

    /// The children without the separators between them.
    pub fn elements(&self) -> impl DoubleEndedIterator<Item = &Self> + ExactSizeIterator {
        self.children().iter().step_by(2)
    }

    /// Puts `separator` between `elements`.
    pub fn separated(elements: impl IntoIterator<Item = Self>, separator: &str) -> Vec<Self> {
        let separator = if separator.is_empty() { Self::empty() } else { Self::atom(separator) };
        let mut children: Vec<Self> = elements.into_iter().flat_map(|element| [element, separator.clone()]).collect();
        children.pop();
        children
    }

    #[inline]
    pub fn as_ident(&self) -> Option<&Ident> {
        if let Self::Ident(ident) = self { Some(ident) } else { None }
    }

    pub fn is_ident(&self) -> bool {
        matches!(self, Self::Ident(_))
    }

    /// The name of an identifier, else the anonymous name.
    #[inline]
    pub fn id(&self) -> Name {
        self.as_ident().map_or(Name::ANONYMOUS, |ident| ident.name)
    }

    #[inline]
    pub fn preresolved(&self) -> &[Preresolved] {
        self.as_ident().and_then(|ident| ident.preresolved.as_deref()).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub fn atom_text(&self) -> Option<&'static str> {
        if let Self::Atom(atom) = self { Some(atom.text.as_str()) } else { None }
    }

    #[inline]
    pub fn span(&self) -> Option<Span> {
        match self {
            Self::Node(node) => (node.span != Span::default()).then_some(node.span),
            Self::Atom(atom) => atom.info.span(),
            Self::Ident(ident) => ident.info.span(),
            Self::Missing => None,
        }
    }

    /// The same syntax, blamed on `span`. Children keep their own positions.
    pub fn at(mut self, span: Option<Span>) -> Self {
        match &mut self {
            Self::Node(node) => node.span = span.unwrap_or_default(),
            Self::Atom(Atom { info, .. }) | Self::Ident(Ident { info, .. }) => {
                *info = span.map_or(SourceInfo::None, SourceInfo::Synthetic);
            }
            Self::Missing => {}
        }
        self
    }

    /// The same node with other children.
    pub fn with_children(&self, children: impl Into<Rc<[Self]>>) -> Self {
        Self::node_at(self.span(), self.kind(), children.into())
    }

    /// All subtrees, parents first and left to right. A choice that several readings share is entered once.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let (mut pending, mut choices) = (vec![self], BTreeSet::new());
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            if !next.is(name!("choice")) || choices.insert(next.address()) {
                pending.extend(next.children().iter().rev());
            }
            Some(next)
        })
    }

    /// The ways to read ambiguous syntax, or else the tree alone.
    pub fn readings(&self) -> &[Self] {
        if self.is(name!("choice")) { self.children() } else { std::slice::from_ref(self) }
    }

    /// The children, for a walk that cannot fail. Nested choices share subtrees, and so have exponentially
    /// many paths: each is charged for, and seems empty once the budget is spent.
    #[inline]
    pub fn metered_children(&self) -> &[Self] {
        if self.is(name!("choice")) {
            spend(STEPS_PER_CHOICE);
            if steps_left() == 0 {
                return &[];
            }
        }
        self.children()
    }

    pub fn has_missing(&self) -> bool {
        self.descendants().any(Self::is_missing)
    }

    /// Rebuilds the tree top-down; `replace` returns a subtree's replacement, or nothing to go inside.
    /// Subtrees without a replacement are shared with the original.
    pub fn replace(&self, replace: &mut dyn FnMut(&Self) -> Option<Self>) -> Self {
        self.replaced(replace).unwrap_or_else(|| self.clone())
    }

    fn replaced(&self, replace: &mut dyn FnMut(&Self) -> Option<Self>) -> Option<Self> {
        replace(self).or_else(|| {
            let mut changed = None;
            for (position, child) in self.metered_children().iter().enumerate() {
                if let Some(new) = with_stack(|| child.replaced(replace)) {
                    changed.get_or_insert_with(|| self.clone()).children_mut()[position] = new;
                }
            }
            changed
        })
    }

    /// Whether both have the same shape, tokens and names, wherever they came from.
    pub fn same_as(&self, other: &Self) -> bool {
        let (mut pending, mut choices) = (vec![(self, other)], BTreeSet::new());
        while let Some((a, b)) = pending.pop() {
            let (left, right) = (a.children(), b.children());
            if a.kind() != b.kind() || a.id() != b.id() || a.atom_text() != b.atom_text() || left.len() != right.len() {
                return false;
            }
            if !a.is(name!("choice")) || choices.insert((a.address(), b.address())) {
                pending.extend(left.iter().zip(right).rev());
            }
        }
        true
    }

    /// The text that this tree was parsed from, with the whitespace and comments after each token.
    pub fn reprint(&self, source: &str) -> String {
        let mut text = String::new();
        let mut pending = vec![self];
        while let Some(next) = pending.pop() {
            match next {
                Self::Atom(Atom { info, .. }) | Self::Ident(Ident { info, .. }) => {
                    if let SourceInfo::Original { span, trailing_end } = *info {
                        text.push_str(source.get(span.start as usize..trailing_end as usize).unwrap_or_default());
                    }
                }
                _ if next.is(name!("choice")) => pending.extend(next.first()),
                _ => pending.extend(next.children().iter().rev()),
            }
        }
        text
    }
}

/// The tree's structure, in the form that Lean's `toString` gives it.
impl fmt::Debug for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Atom(atom) => write!(f, "{:?}", atom.text),
            Self::Ident(ident) => write!(f, "`{:?}", ident.name),
            Self::Missing => f.write_str("<missing>"),
            Self::Node(node) => {
                let is_list = node.kind == name!("null");
                if is_list {
                    f.write_str("[")?;
                } else {
                    write!(f, "({}", node.kind.strip_prefix(name!("Lean.Parser")).unwrap_or(node.kind))?;
                }
                for (position, child) in self.children().iter().enumerate() {
                    f.write_str(if is_list && position == 0 { "" } else { " " })?;
                    with_stack(|| child.fmt(f))?;
                }
                f.write_str(if is_list { "]" } else { ")" })
            }
        }
    }
}
