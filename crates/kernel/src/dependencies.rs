//! What a constant rests on: the constants that it mentions, and those declared together with it.

use crate::{Constant, ConstantKind, Environment, ExprKind, Literal};
use hygge_name::{Name, name};
use std::rc::Rc;

impl Constant {
    /// The constants that checking this one needs, those behind literals included. Some may repeat.
    pub fn mentions(&self) -> Vec<Name> {
        let mut names = Vec::new();
        for term in std::iter::once(&self.ty).chain(self.value()) {
            term.for_each(|e| {
                match e.kind() {
                    ExprKind::Const(name, _) | ExprKind::Proj(name, ..) => names.push(*name),
                    ExprKind::Literal(Literal::Nat(_)) => names.push(name!("Nat")),
                    ExprKind::Literal(Literal::String(_)) => {
                        names.extend([name!("Char.ofNat"), name!("String.ofList")])
                    }
                    _ => {}
                }
                true
            });
        }
        names
    }
}

impl Environment {
    /// The first constant of the declaration that `name` came with.
    pub fn group_leader(&self, name: Name) -> Option<Rc<Constant>> {
        let constant = self.get(name)?;
        match &constant.kind {
            ConstantKind::Inductive(info) => self.get(*info.all.first()?),
            ConstantKind::Constructor(info) => self.group_leader(info.inductive),
            ConstantKind::Recursor(info) => self.get(*info.all.first()?),
            ConstantKind::Quotient => self.get(name!("Quot")),
            _ => Some(constant),
        }
    }

    /// All constants that came with `leader`: of an inductive declaration the types, then the
    /// constructors, then the recursors.
    pub fn group(&self, leader: &Rc<Constant>) -> Vec<Rc<Constant>> {
        let get_all = |names: &[Name]| names.iter().filter_map(|&name| self.get(name)).collect::<Vec<_>>();
        match &leader.kind {
            ConstantKind::Inductive(info) => {
                let types = get_all(&info.all);
                let constructors = types.iter().filter_map(|ty| ty.as_inductive()).flat_map(|ty| &ty.constructors);
                let recursors = (0..info.all.len() + info.nested_count).map(|member| recursor_name(&info.all, member));
                let others = get_all(&constructors.copied().chain(recursors).collect::<Vec<_>>());
                [types, others].concat()
            }
            ConstantKind::Quotient => {
                get_all(&[name!("Quot"), name!("Quot.mk"), name!("Quot.lift"), name!("Quot.ind")])
            }
            _ => vec![leader.clone()],
        }
    }
}

/// The recursor for one member of the group that declares `types`. Nested occurrences come last.
pub(crate) fn recursor_name(types: &[Name], member: usize) -> Name {
    match member.checked_sub(types.len()) {
        None => types[member].child("rec"),
        Some(nested) => types[0].child(&format!("rec_{}", nested + 1)),
    }
}
