//! The rigid constants near the top of a class application, by which instances are sorted out early.
//!
//! This is more than a shortcut. Unification would unfold `<` on a wrapper of `Nat` and accept its
//! `Decidable` instance for `Nat` itself; the outline keeps each instance to its own type.

use crate::{Meta, Result, Transparency};
use hygge_kernel::{BinderInfo, Expr};
use hygge_name::Name;
use serde::{Deserialize, Serialize};

/// How many levels of arguments an outline covers.
const DEPTH: usize = 2;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Outline {
    /// Absent where anything may fit.
    head: Option<Name>,
    arguments: Vec<Outline>,
}

impl Outline {
    pub fn clashes_with(&self, other: &Self) -> bool {
        let (Some(own), Some(theirs)) = (self.head, other.head) else { return false };
        own != theirs || self.arguments.iter().zip(&other.arguments).any(|(a, b)| a.clashes_with(b))
    }
}

impl Meta {
    pub(super) fn outline(&mut self, class_application: &Expr) -> Result<Outline> {
        self.outline_to(class_application, DEPTH)
    }

    fn outline_to(&mut self, e: &Expr, depth: usize) -> Result<Outline> {
        let e = self.whnf_at(Transparency::Reducible, e)?;
        let Some(constant) = self.env.head_constant(&e) else { return Ok(Outline::default()) };
        // Types and relations are rigid. A type that is a field of an instance may still compute.
        let is_rigid = constant
            .ty
            .pi_body()
            .as_sort()
            .is_some_and(|sort| sort.is_zero() || self.projection(constant.name).is_none());
        if !is_rigid {
            return Ok(Outline::default());
        }
        let mut arguments = Vec::new();
        for (binder, argument) in constant.ty.pi_binders().zip(e.args()).filter(|_| depth > 0) {
            let is_informative = binder.info != BinderInfo::Instance;
            arguments.push(if is_informative { self.outline_to(&argument, depth - 1)? } else { Outline::default() });
        }
        Ok(Outline { head: Some(constant.name), arguments })
    }
}
