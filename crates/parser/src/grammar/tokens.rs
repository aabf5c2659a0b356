//! The reserved tokens, as a persistent trie.

use hygge_name::Symbol;
use hygge_store::{Active, Visibility};
use std::rc::Rc;

#[derive(Clone, Default)]
pub(crate) struct TokenTrie {
    token: Option<Symbol>,
    visibilities: Vec<Visibility>,
    /// Sorted by byte.
    children: Vec<(u8, Rc<TokenTrie>)>,
}

impl TokenTrie {
    pub fn insert(&mut self, token: Symbol, visibility: Visibility) {
        let mut node = self;
        for byte in token.as_str().bytes() {
            let position = node.children.binary_search_by_key(&byte, |child| child.0).unwrap_or_else(|position| {
                node.children.insert(position, (byte, Rc::default()));
                position
            });
            node = Rc::make_mut(&mut node.children[position].1);
        }
        node.token = Some(token);
        if !node.visibilities.contains(&visibility) {
            node.visibilities.push(visibility);
        }
    }

    /// The longest visible token that `text` starts with, and its length.
    pub fn longest_prefix(&self, text: &str, active: &Active) -> Option<(Symbol, usize)> {
        let (mut node, mut longest) = (self, None);
        for (position, byte) in text.bytes().enumerate() {
            let Ok(child) = node.children.binary_search_by_key(&byte, |child| child.0) else { break };
            node = &node.children[child].1;
            if node.visibilities.iter().any(|&visibility| active.sees(visibility)) {
                longest = node.token.map(|token| (token, position + 1));
            }
        }
        longest
    }
}
