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
        } else if byte < self.first {
            self.children.splice(..0, (byte..self.first).map(|_| None));
            self.first = byte;
        }
        let position = usize::from(byte - self.first);
        if position >= self.children.len() {
            self.children.resize(position + 1, None);
        }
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

    #[inline(never)]
    fn is_reserved_in(&self, active: &Active) -> bool {
        self.visibilities.iter().any(|&visibility| active.sees(visibility))
    }

    /// The longest visible token that `text` starts with, and its length.
    #[inline(always)]
    pub fn longest_prefix(&self, text: &[u8], active: &Active) -> Option<(Symbol, usize)> {
        let (mut node, mut longest) = (self, None);
        for (position, &byte) in text.iter().enumerate() {
            let Some(child) = node.child(byte) else { break };
            node = child;
            if let Some(token) = node.token
                && (node.is_global || node.is_reserved_in(active))
            {
                longest = Some((token, position + 1));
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
