//! The part of a tree that is shown: cut to a size, and with each identifier's place noted.

use crate::replay::{NodeId, Replay};
use hygge_expander::binding::{Form, Forms, Slot};
use hygge_expander::quotation::is_quotation;
use hygge_limits::with_stack;
use hygge_name::name;
use hygge_parser::Grammar;
use hygge_syntax::{Span, Syntax, kind};

/// A tree to print. Each of its identifiers has its position in `idents` as the start of its span.
pub(crate) struct Excerpt {
    pub tree: Syntax,
    pub idents: Vec<Occurrence>,
    /// The subtree of `tree` that has just changed.
    pub focus: Option<Syntax>,
}

pub(crate) struct Occurrence {
    pub ident: Syntax,
    pub slot: Slot,
    pub is_quoted: bool,
}

/// A subtree of a replay, or one outside of any.
#[derive(Clone, Copy)]
struct Source<'a> {
    tree: &'a Syntax,
    node: Option<NodeId>,
}

struct Cutter<'a> {
    replay: &'a Replay,
    /// How many more nodes and tokens may be shown.
    room: usize,
    /// The node that has changed, and what to show there if not its content.
    changed: Option<(NodeId, Option<&'a Syntax>)>,
    /// How many quotations are around.
    quotations: usize,
    excerpt: Excerpt,
}

fn omission() -> Syntax {
    Syntax::node(kind!("Term.omission"), [Syntax::atom("⋯")])
}

impl Excerpt {
    pub fn of(tree: &Syntax, room: usize) -> Self {
        Cutter::new(&Replay::default(), room, None).run(Source { tree, node: None })
    }

    pub fn of_command(replay: &Replay, room: usize) -> Self {
        let cutter = Cutter::new(replay, room, None);
        let root = cutter.source(Replay::ROOT);
        cutter.run(root)
    }

    /// As much of the command around `node` as fits, with `instead` in its place if that is given.
    pub fn around(replay: &Replay, grammar: &Grammar, node: NodeId, instead: Option<&Syntax>, room: usize) -> Self {
        let cutter = Cutter::new(replay, room, Some((node, instead)));
        let (mut top, mut inner) = (node, node);
        let mut left = cutter.subtract(room, cutter.source(node));
        while let (Some(room), Some(outer)) = (left, replay.node(inner).parent) {
            let mut siblings = cutter.children(cutter.source(outer)).filter(|child| child.node != Some(inner));
            left = siblings.try_fold(room.saturating_sub(1), |room, sibling| cutter.subtract(room, sibling));
            let stands_alone =
                grammar.rule(replay.node(outer).tree.kind()).is_some_and(|rule| rule.placement.is_some());
            if left.is_some() && (stands_alone || outer == Replay::ROOT) {
                top = outer;
            }
            inner = outer;
        }
        let source = cutter.source(top);
        let mut excerpt = cutter.run(source);
        if top != Replay::ROOT {
            excerpt.tree = Syntax::null([omission(), excerpt.tree, omission()]);
        }
        excerpt
    }
}

impl<'a> Cutter<'a> {
    fn new(replay: &'a Replay, room: usize, changed: Option<(NodeId, Option<&'a Syntax>)>) -> Self {
        Self {
            replay,
            room,
            changed,
            quotations: 0,
            excerpt: Excerpt { tree: Syntax::Missing, idents: Vec::new(), focus: None },
        }
    }

    fn source(&self, node: NodeId) -> Source<'a> {
        let instead = self.changed.filter(|changed| changed.0 == node).and_then(|changed| changed.1);
        Source { tree: instead.unwrap_or(&self.replay.node(node).tree), node: Some(node) }
    }

    fn child(&self, parent: Source<'a>, position: usize) -> Source<'a> {
        let node = parent.node.map(|id| self.replay.node(id)).filter(|node| std::ptr::eq(&node.tree, parent.tree));
        match node.and_then(|node| *node.children.get(position)?) {
            Some(child) => self.source(child),
            None => Source { tree: &parent.tree.children()[position], node: None },
        }
    }

    fn children(&self, parent: Source<'a>) -> impl Iterator<Item = Source<'a>> {
        (0..parent.tree.children().len()).map(move |position| self.child(parent, position))
    }

    /// What is left of `room` after `source`, if it fits.
    fn subtract(&self, room: usize, source: Source<'a>) -> Option<usize> {
        self.children(source).try_fold(room.checked_sub(1)?, |room, child| with_stack(|| self.subtract(room, child)))
    }

    fn run(mut self, source: Source<'a>) -> Excerpt {
        self.excerpt.tree = self.cut(source, Slot::Reference);
        self.excerpt
    }

    fn cut(&mut self, source: Source<'a>, slot: Slot) -> Syntax {
        let (tree, count) = (source.tree, source.tree.children().len());
        self.room = self.room.saturating_sub(1);
        let shown = if tree.is_ident() {
            let position = self.excerpt.idents.len();
            self.excerpt.idents.push(Occurrence { ident: tree.clone(), slot, is_quoted: self.quotations > 0 });
            Syntax::ident(tree.id().erase_scopes()).at(Some(Span::new(position, position + 1)))
        } else if count == 0 {
            tree.clone()
        } else if tree.is(name!("choice")) || tree.is(kind!("Term.macroResult")) {
            self.cut(self.child(source, self.reading(source)), slot)
        } else if self.room == 0 && !tree.is(name!("null")) && count > 1 {
            omission()
        } else {
            with_stack(|| self.cut_children(source, slot))
        };
        if source.node.is_some() && source.node == self.changed.map(|changed| changed.0) {
            self.excerpt.focus = Some(shown.clone());
        }
        shown
    }

    fn cut_children(&mut self, source: Source<'a>, slot: Slot) -> Syntax {
        let (kind, count) = (source.tree.kind(), source.tree.children().len());
        let form = Forms::lean().get(kind).unwrap_or(Form::PLAIN);
        let (mut children, outside) = (Vec::new(), self.quotations);
        self.quotations += usize::from(is_quotation(source.tree));
        for position in 0..count {
            // An element of a list with separators has an even position.
            if self.room == 0 && kind == name!("null") && position % 2 == 0 && position + 4 < count {
                children.push(omission());
                break;
            }
            children.push(self.cut(self.child(source, position), form.slot(position, slot)));
        }
        self.quotations = outside;
        // The projection `.2` of `h.1` must not read as a second scope.
        if let [value, _, field] = source.tree.children()
            && kind == kind!("Term.proj")
            && value.id().has_scopes()
            && field.is(name!("fieldIdx"))
        {
            children[0] = Syntax::node(name!("group"), [Syntax::atom("("), children[0].clone(), Syntax::atom(")")]);
        }
        Syntax::node(kind, children)
    }

    /// The reading of a `choice` that has been expanded, or else the last.
    fn reading(&self, choice: Source<'a>) -> usize {
        let mut readings = self.children(choice).zip(choice.tree.children());
        readings.position(|(now, then)| !now.tree.is_identical(then)).unwrap_or(choice.tree.children().len() - 1)
    }
}
