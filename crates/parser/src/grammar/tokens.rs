//! The reserved tokens, as a persistent trie.

use hygge_name::Symbol;
use hygge_store::{Active, List, Visibility};
use std::rc::Rc;

#[derive(Clone, Default)]
pub(crate) struct TokenTrie {
    token: Option<Symbol>,
    is_global: bool,
    /// Where the token is reserved, if not everywhere.
    visibilities: List<Visibility>,
    /// For each byte from `first` on.
    children: Vec<Option<Rc<TokenTrie>>>,
    first: u8,
}

impl TokenTrie {
    #[inline]
    fn child(&self, byte: u8) -> Option<&Self> {
        self.children.get(usize::from(byte.wrapping_sub(self.first)))?.as_deref()
    }

    fn child_mut(&mut self, byte: u8) -> &mut Self {
        if self.children.is_empty() {
            self.first = byte;
        }
        self.children.splice(..0, (byte..self.first).map(|_| None));
        self.first = self.first.min(byte);
        let position = usize::from(byte - self.first);
        self.children.resize(self.children.len().max(position + 1), None);
        Rc::make_mut(self.children[position].get_or_insert_default())
    }

    pub fn insert(self: &mut Rc<Self>, token: Symbol, visibility: Visibility) {
        let known = token.as_str().bytes().try_fold(&**self, Self::child);
        if known.is_some_and(|node| node.is_global || node.visibilities.first() == Some(&visibility)) {
            return;
        }
        let node = token.as_str().bytes().fold(Rc::make_mut(self), Self::child_mut);
        node.token = Some(token);
        match visibility {
            Visibility::Global => node.is_global = true,
            _ => node.visibilities.push(visibility),
        }
    }

    /// The longest visible token that `text` starts with, and its length.
    #[inline]
    pub fn longest_prefix(&self, text: &str, active: &Active) -> Option<(Symbol, usize)> {
        let (mut node, mut longest) = (self, None);
        for (position, byte) in text.bytes().enumerate() {
            let Some(child) = node.child(byte) else { break };
            node = child;
            if node.is_global || node.visibilities.iter().any(|&visibility| active.sees(visibility)) {
                longest = node.token.map(|token| (token, position + 1));
            }
        }
        longest
    }
}

/// A token can be of any length.
impl Drop for TokenTrie {
    fn drop(&mut self) {
        hygge_limits::with_stack(|| self.children.clear());
    }
}
