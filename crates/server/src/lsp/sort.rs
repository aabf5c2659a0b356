//! The sorts of named things, and the protocol's numbers for them.

use hygge_elaborator::prelude::*;
use hygge_kernel::ConstantKind;
use hygge_meta::tables::{PROJECTIONS, STRUCTURES};

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    Namespace,
    Class,
    Structure,
    Inductive,
    Constructor,
    Field,
    Function,
    Theorem,
    Variable,
    Notation,
}

impl Sort {
    /// Of a constant or a kind of syntax.
    pub fn of(elab: &Elab, name: Name) -> Self {
        match elab.env.get(name).as_ref().map(|constant| &constant.kind) {
            None if elab.grammar.rule(name).is_some() || elab.grammar.is_category(name.last_name()) => Self::Notation,
            Some(ConstantKind::Inductive(_)) if elab.is_class(name) => Self::Class,
            Some(ConstantKind::Inductive(_)) if elab.store.contains(&STRUCTURES, name) => Self::Structure,
            Some(ConstantKind::Inductive(_)) => Self::Inductive,
            Some(ConstantKind::Constructor(_)) => Self::Constructor,
            Some(ConstantKind::Theorem(_)) => Self::Theorem,
            _ if elab.store.contains(&PROJECTIONS, name) => Self::Field,
            _ => Self::Function,
        }
    }

    /// The `SymbolKind`.
    pub fn symbol_kind(self) -> u8 {
        match self {
            Self::Namespace => 3,
            Self::Class => 5,
            Self::Theorem => 6,
            Self::Field => 8,
            Self::Constructor => 9,
            Self::Inductive => 10,
            Self::Function => 12,
            Self::Variable => 13,
            Self::Structure => 23,
            Self::Notation => 25,
        }
    }

    /// The `CompletionItemKind`.
    pub fn completion_kind(self) -> u8 {
        match self {
            Self::Theorem => 2,
            Self::Function => 3,
            Self::Constructor => 4,
            Self::Field => 5,
            Self::Variable => 6,
            Self::Class => 7,
            Self::Namespace => 9,
            Self::Inductive => 13,
            Self::Structure => 22,
            Self::Notation => 24,
        }
    }
}
