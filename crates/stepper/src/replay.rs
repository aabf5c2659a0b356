//! A command's tree, with recorded steps applied to it one by one.
//!
//! A step is placed by the address of its input, which a call keeps when a macro passes it on. So
//! steps inside a folded macro's arguments find their place without it. Applying a step costs the
//! nodes that its macro built: the subtrees that the output shares with the input are moved.

use hygge_limits::with_stack;
use hygge_syntax::Syntax;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::VecDeque;

pub(crate) type NodeId = usize;

/// A macro that repeats its argument can double the tree at each step. Past this size, copies are not followed.
const MOST_NODES: usize = 1 << 20;

pub(crate) struct Node {
    /// Children that have a node of their own may have been expanded since.
    pub tree: Syntax,
    pub children: Vec<Option<NodeId>>,
    pub parent: Option<NodeId>,
}

#[derive(Default)]
pub(crate) struct Replay {
    nodes: Vec<Node>,
    /// For an address, the nodes that held such a tree when they were made, oldest first.
    occurrences: FxHashMap<usize, VecDeque<NodeId>>,
}

impl Replay {
    pub const ROOT: NodeId = 0;

    pub fn new(command: &Syntax) -> Self {
        let mut replay = Self::default();
        replay.nodes.push(Node { tree: Syntax::Missing, children: Vec::new(), parent: None });
        replay.fill(Self::ROOT, command, &mut FxHashMap::default());
        replay
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }

    /// The first place where `call` stands unexpanded.
    pub fn find(&mut self, call: &Syntax) -> Option<NodeId> {
        let places = self.occurrences.get_mut(&call.address()?)?;
        while places.front().is_some_and(|&id| !self.nodes[id].tree.is_identical(call)) {
            places.pop_front();
        }
        places.front().copied()
    }

    pub fn replace(&mut self, id: NodeId, output: &Syntax) {
        let mut spare = self.clear(id, &self.known_subtrees(output));
        match output.address().and_then(|address| spare.remove(&address)) {
            Some(only) => self.take_over(id, only),
            None => self.fill(id, output, &mut spare),
        }
        for unused in spare.into_values() {
            self.clear(unused, &FxHashSet::default());
        }
    }

    /// The addresses of the outermost subtrees of `output` that have been seen before.
    fn known_subtrees(&self, output: &Syntax) -> FxHashSet<usize> {
        let (mut pending, mut seen, mut known) = (vec![output], FxHashSet::default(), FxHashSet::default());
        while let Some(tree) = pending.pop() {
            match tree.address() {
                Some(address) if self.occurrences.contains_key(&address) => drop(known.insert(address)),
                Some(address) if seen.insert(address) => pending.extend(tree.children()),
                _ => {}
            }
        }
        known
    }

    /// Empties the subtree at `id`, but for one node with each of the `wanted` addresses, which it returns.
    fn clear(&mut self, id: NodeId, wanted: &FxHashSet<usize>) -> FxHashMap<usize, NodeId> {
        let (mut pending, mut spare) = (vec![id], FxHashMap::default());
        while let Some(next) = pending.pop() {
            let node = &mut self.nodes[next];
            match node.tree.address().filter(|address| wanted.contains(address) && !spare.contains_key(address)) {
                Some(address) if next != id => drop(spare.insert(address, next)),
                _ => {
                    node.tree = Syntax::Missing;
                    pending.extend(std::mem::take(&mut node.children).into_iter().flatten());
                }
            }
        }
        spare
    }

    /// Puts the content of the node `other` at `id`.
    fn take_over(&mut self, id: NodeId, other: NodeId) {
        let Node { tree, children, .. } = &mut self.nodes[other];
        let (tree, children) = (std::mem::take(tree), std::mem::take(children));
        children.iter().flatten().for_each(|&child| self.nodes[child].parent = Some(id));
        if let Some(address) = tree.address() {
            self.occurrences.entry(address).or_default().push_front(id);
        }
        (self.nodes[id].tree, self.nodes[id].children) = (tree, children);
    }

    fn fill(&mut self, id: NodeId, tree: &Syntax, spare: &mut FxHashMap<usize, NodeId>) {
        if let Some(address) = tree.address() {
            self.occurrences.entry(address).or_default().push_back(id);
        }
        let mut node_for = |child: &Syntax| {
            if let Some(moved) = spare.remove(&child.address()?) {
                self.nodes[moved].parent = Some(id);
                return Some(moved);
            }
            let new = Some(self.nodes.len()).filter(|&count| count < MOST_NODES)?;
            self.nodes.push(Node { tree: Syntax::Missing, children: Vec::new(), parent: Some(id) });
            with_stack(|| self.fill(new, child, spare));
            Some(new)
        };
        let children = tree.children().iter().map(&mut node_for).collect();
        (self.nodes[id].tree, self.nodes[id].children) = (tree.clone(), children);
    }
}
