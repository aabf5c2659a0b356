//! The outline of a left side, which rules out most terms without unification.
//!
//! A rule is filed under the head of its left side. Its arguments are compared as [`Shape`]s with
//! a [`View`] of the term, which is computed only as deep as some rule asks.

use hygge_elaborator::prelude::*;
use hygge_kernel::Args;
use hygge_meta::tables::{AUXILIARY_RECURSORS, MATCHERS, Reducibility};
use hygge_meta::{Meta, numeral_value};
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum Key {
    /// A variable of the rule, or an argument that is left to unification.
    Any,
    Constant(Name),
    Local(u64),
    Number(u64),
    Arrow,
    Other,
}

impl Key {
    /// The name under which rules with this head are filed.
    pub fn bucket(self) -> Name {
        match self {
            Self::Constant(name) => name,
            Self::Arrow => name!("→"),
            _ => Name::ANONYMOUS,
        }
    }
}

/// More general shapes come first in this order, and their rules are tried first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Shape {
    pub key: Key,
    pub args: Vec<Shape>,
}

const ANY: Shape = Shape { key: Key::Any, args: Vec::new() };

/// Deeper parts of a left side are left to unification.
const MAX_DEPTH: u32 = 6;

impl Shape {
    /// The shape of `pattern`, whose variables are metavariables.
    pub fn of(meta: &mut Meta, pattern: &Expr) -> Result<Self> {
        Self::at_depth(meta, pattern, 0)
    }

    fn at_depth(meta: &mut Meta, pattern: &Expr, depth: u32) -> Result<Self> {
        let view = View::new(meta, pattern, depth == 0)?;
        // `n + 1` also matches numerals and other offsets.
        let is_offset = |meta: &mut Meta| meta.split_offset(pattern).0.is_some_and(|base| base != *pattern);
        if view.key == Key::Any || depth > MAX_DEPTH || depth > 0 && is_offset(meta) {
            return Ok(ANY);
        }
        let infos = if view.key == Key::Arrow { vec![BinderInfo::Explicit] } else { meta.argument_infos(&view.term)? };
        let mut args = Vec::new();
        for ((arg, _), info) in view.args.iter().zip(infos) {
            let is_telling = match info {
                _ if arg.head().as_mvar().is_some() => false,
                BinderInfo::Explicit => arg.as_lambda().is_none() && !meta.is_proof(arg)?,
                BinderInfo::Instance => false,
                _ => meta.is_type(arg)?,
            };
            args.push(if is_telling { Self::at_depth(meta, arg, depth + 1)? } else { ANY });
        }
        Ok(Self { key: view.key, args })
    }

    /// Whether a term, or the function that it applies to further arguments, may have this shape.
    pub fn admits(&self, meta: &mut Meta, view: &View) -> Result<bool> {
        if self.key == Key::Any {
            return Ok(true);
        }
        if self.key != view.key || self.args.len() > view.args.len() {
            return Ok(false);
        }
        for (shape, (arg, known)) in self.args.iter().zip(&view.args).filter(|(shape, _)| shape.key != Key::Any) {
            let inner = match known.get() {
                Some(inner) => inner,
                None => View::new(meta, arg, false).map(|inner| known.get_or_init(|| inner))?,
            };
            if !shape.admits(meta, inner)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// A term with abbreviations unfolded at its head.
pub(super) struct View {
    term: Expr,
    pub key: Key,
    args: Vec<(Expr, OnceCell<View>)>,
}

impl View {
    pub fn new(meta: &mut Meta, e: &Expr, is_root: bool) -> Result<Self> {
        let mut term = e.strip_annotations().head_beta().eta();
        if !is_root && let Some(value) = numeral_key(&term) {
            return Ok(Self { term, key: Key::Number(value), args: Vec::new() });
        }
        while let Some(unfolded) = unfold_abbreviation(meta, &term)? {
            if is_root && unfolded.head_name().is_none() && unfolded.as_pi().is_none() {
                break;
            }
            term = unfolded;
        }
        let (key, args) = match term.head().kind() {
            _ if !is_root && let Some(value) = numeral_key(&term) => (Key::Number(value), Args::new()),
            ExprKind::Const(name, _) => (Key::Constant(*name), term.args()),
            ExprKind::Free(local) => (Key::Local(local.id()), term.args()),
            ExprKind::MVar(_) => (Key::Any, Args::new()),
            ExprKind::Pi(binder) => (Key::Arrow, std::iter::once(binder.ty.clone()).collect()),
            _ => (Key::Other, term.args()),
        };
        Ok(Self { term, key, args: args.into_iter().map(|arg| (arg, OnceCell::new())).collect() })
    }

    pub fn arity(&self) -> usize {
        self.args.len()
    }
}

fn numeral_key(e: &Expr) -> Option<u64> {
    let written = e.app_of(name!("OfNat.ofNat")).and_then(|[_, raw, _]| raw.as_nat().cloned());
    written.or_else(|| numeral_value(e)).map(|value| value.to_u64().unwrap_or(u64::MAX))
}

fn unfold_abbreviation(meta: &mut Meta, e: &Expr) -> Result<Option<Expr>> {
    let is_abbreviation = e.head_name().is_some_and(|name| {
        meta.reducibility(name) == Reducibility::Reducible
            && meta.projection(name).is_none()
            && !meta.store.contains(&MATCHERS, name)
            && !meta.store.contains(&AUXILIARY_RECURSORS, name)
    });
    Ok(if is_abbreviation { meta.unfold(e)?.map(|body| body.strip_annotations().eta()) } else { None })
}
