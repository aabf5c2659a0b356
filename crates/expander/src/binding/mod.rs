//! Which parts of each core form bind names, and which parts see those names.
//!
//! This is all that the precheck and the stand-alone expander know about core forms. A [`Form`]
//! leads a [`Visitor`] through a node's children in the order in which their names come into scope.

mod forms;
mod locals;

pub use forms::{Form, Forms, Slot};
pub use locals::Locals;

use forms::{Extent, Part, Usage};
use hygge_syntax::Syntax;

/// What an identifier does where it stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Use,
    Bind,
    /// Binds, unless it names a constructor.
    Pattern,
    /// Only the names that definitions give are looked for, ahead of the definitions themselves.
    Hoist,
}

/// What becomes of a reference that nothing binds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unbound {
    Report,
    /// In a signature, where a language may bind it automatically.
    Offer,
    /// Under syntax that may bind it in ways that no form describes.
    Allow,
}

/// Where a tree stands.
#[derive(Clone, Copy)]
pub struct Place {
    pub role: Role,
    pub unbound: Unbound,
}

impl Place {
    pub const TERM: Self = Self { role: Role::Use, unbound: Unbound::Report };

    pub fn with(self, role: Role) -> Self {
        Self { role, ..self }
    }

    /// The place of a child that is used in this way, unless its identifiers are no variables.
    #[inline]
    fn inside(self, usage: &Usage) -> Option<Self> {
        Some(match usage {
            Usage::Skip | Usage::Label | Usage::Declare | Usage::Field => return None,
            Usage::Same | Usage::Recursive | Usage::Group(_) => self,
            Usage::Head if self.role == Role::Bind => self,
            Usage::Head | Usage::Use => self.with(Role::Use),
            Usage::Bind => self.with(Role::Bind),
            Usage::Pattern => self.with(Role::Pattern),
            Usage::Signature if self.unbound == Unbound::Report => Self { unbound: Unbound::Offer, ..self },
            Usage::Signature => self,
            Usage::Guess => Self { role: Role::Use, unbound: Unbound::Allow },
        })
    }
}

/// Goes through a tree, and may change it.
pub trait Visitor {
    type Error;

    fn locals(&mut self) -> &mut Locals;
    fn visit(&mut self, tree: &mut Syntax, place: Place) -> Result<(), Self::Error>;
}

impl Form {
    /// Visits the children of `tree` that hold variables.
    #[inline(always)]
    pub fn walk<V: Visitor>(&self, tree: &mut Syntax, place: Place, visitor: &mut V) -> Result<(), V::Error> {
        // A shared node is copied to be walked, which one of mere tokens is not worth.
        if tree.is_shared() && self.extent == Extent::Open && !tree.children().iter().any(may_hold_variables) {
            return Ok(());
        }
        let children = tree.children_mut();
        if self.extent == Extent::Open && self.is_in_order && place.role != Role::Hoist {
            walk_parts(&self.parts, children, place, visitor)
        } else {
            self.walk_scope(children, place, visitor)
        }
    }

    #[inline(never)]
    fn walk_scope<V: Visitor>(&self, children: &mut [Syntax], place: Place, visitor: &mut V) -> Result<(), V::Error> {
        if place.role == Role::Hoist {
            let is_definition = self.parts.iter().any(|part| part.is_late);
            return self.parts().zip(children).try_for_each(|(part, child)| match part.usage {
                Usage::Bind if part.is_late => visitor.visit(child, place.with(Role::Bind)),
                Usage::Same if !is_definition => visitor.visit(child, place),
                _ => Ok(()),
            });
        }
        let outside = match self.extent {
            Extent::Open => None,
            Extent::Keep => {
                visitor.locals().keep();
                None
            }
            Extent::Unsure => {
                visitor.locals().is_incomplete = true;
                None
            }
            Extent::Closed | Extent::Block => Some(visitor.locals().mark()),
        };
        let outcome = match self.is_in_order {
            true => walk_parts(&self.parts, children, place, visitor),
            false => walk_ahead(&self.parts, children, place, visitor),
        };
        match outside {
            Some(mark) if self.extent == Extent::Block => visitor.locals().end_block(mark),
            Some(mark) => visitor.locals().end_scope(mark),
            None => {}
        }
        if self.is_in_order || outcome.is_err() {
            return outcome;
        }
        let mut late = self.parts.iter().zip(children).filter(|(part, _)| part.is_late);
        late.try_for_each(|(part, child)| {
            place.inside(&part.usage).map_or(Ok(()), |inside| visitor.visit(child, inside))
        })
    }
}

#[inline(always)]
fn may_hold_variables(tree: &Syntax) -> bool {
    tree.is_ident() || tree.is_present()
}

/// Like [`walk_parts`], after the parts that come before their turn.
fn walk_ahead<V: Visitor>(
    parts: &[Part],
    children: &mut [Syntax],
    place: Place,
    visitor: &mut V,
) -> Result<(), V::Error> {
    for (part, child) in parts.iter().zip(&mut *children) {
        if matches!(part.usage, Usage::Recursive) {
            visitor.visit(child, place.with(Role::Hoist))?;
        }
    }
    if let ([Part { usage: Usage::Field, .. }, ..], [label, definition]) = (parts, &mut *children)
        && !definition.is_present()
    {
        return label.children_mut().iter_mut().take(1).try_for_each(|variable| visitor.visit(variable, place));
    }
    walk_parts(parts, children, place, visitor)
}

#[inline(always)]
fn walk_parts<V: Visitor>(
    parts: &[Part],
    children: &mut [Syntax],
    place: Place,
    visitor: &mut V,
) -> Result<(), V::Error> {
    for (position, child) in children.iter_mut().enumerate() {
        let inside = match parts.get(position) {
            _ if !may_hold_variables(child) => continue,
            None => place,
            Some(Part { is_late: true, .. }) => continue,
            Some(Part { usage: Usage::Group(parts), .. }) => {
                walk_group(parts, child, place, visitor)?;
                continue;
            }
            Some(part) => match place.inside(&part.usage) {
                Some(inside) => inside,
                None => continue,
            },
        };
        visitor.visit(child, inside)?;
    }
    Ok(())
}

#[inline(never)]
fn walk_group<V: Visitor>(parts: &[Part], list: &mut Syntax, place: Place, visitor: &mut V) -> Result<(), V::Error> {
    if list.first().is_some_and(Syntax::is_unquoted) {
        return visitor.visit(list, place);
    }
    walk_parts(parts, list.children_mut(), place, visitor)
}
