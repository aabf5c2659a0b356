//! Universe levels and their order.

use hygge_limits::{Exceeded, MAX_UNIVERSE_SIZE, charge, nested_term, with_stack};
use hygge_name::Name;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

/// A universe level.
#[derive(Clone)]
pub struct Level(Rc<Node>);

/// The levels at which a constant is used.
pub type Levels = Rc<[Level]>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct LevelMVarId(pub u32);

#[derive(Clone, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub enum LevelKind {
    Zero,
    Succ(Level),
    Max(Level, Level),
    /// Zero when the second level is, else the maximum.
    IMax(Level, Level),
    Param(Name),
    MVar(LevelMVarId),
}

struct Node {
    kind: LevelKind,
    hash: u32,
    /// As a tree, whatever is shared. Saturates.
    size: u16,
    has_param: bool,
    has_mvar: bool,
}

impl Drop for Node {
    fn drop(&mut self) {
        if matches!(self.kind, LevelKind::Succ(_) | LevelKind::Max(..) | LevelKind::IMax(..)) {
            with_stack(|| self.kind = LevelKind::Zero);
        }
    }
}

use LevelKind::*;

impl Level {
    pub fn new(kind: LevelKind) -> Self {
        let (has_param, has_mvar) = match &kind {
            Zero => (false, false),
            Param(_) => (true, false),
            MVar(_) => (false, true),
            Succ(a) => (a.has_param(), a.has_mvar()),
            Max(a, b) | IMax(a, b) => (a.has_param() || b.has_param(), a.has_mvar() || b.has_mvar()),
        };
        let below = match &kind {
            Succ(a) => a.0.size,
            Max(a, b) | IMax(a, b) => a.0.size.saturating_add(b.0.size),
            _ => 0,
        };
        let size = below.saturating_add(1);
        Self(Rc::new(Node { hash: FxBuildHasher.hash_one(&kind) as u32, kind, size, has_param, has_mvar }))
    }

    pub fn zero() -> Self {
        thread_local!(static ZERO: Level = Level::new(Zero));
        ZERO.with(Self::clone)
    }

    pub fn one() -> Self {
        Self::zero().succ()
    }

    pub fn param(name: Name) -> Self {
        Self::new(Param(name))
    }

    pub fn params(names: &[Name]) -> Levels {
        names.iter().map(|&name| Self::param(name)).collect()
    }

    pub fn succ(&self) -> Self {
        Self::new(Succ(self.clone()))
    }

    pub fn plus(&self, offset: u32) -> Self {
        (0..offset).fold(self.clone(), |level, _| level.succ())
    }

    /// The maximum, simplified where one side plainly covers the other.
    pub fn max(&self, other: &Self) -> Self {
        let covers = |big: &Self, small: &Self| {
            let ((big_base, big_offset), (small_base, small_offset)) = (big.split_offset(), small.split_offset());
            big_offset >= small_offset && (small_base.is_zero() || big_base == small_base)
                || matches!(big.kind(), Max(a, b) if a == small || b == small)
        };
        if covers(self, other) {
            self.clone()
        } else if covers(other, self) {
            other.clone()
        } else {
            Self::new(Max(self.clone(), other.clone()))
        }
    }

    /// The level of a function type, simplified where the outcome is already decided.
    pub fn imax(&self, other: &Self) -> Self {
        if other.is_never_zero() {
            self.max(other)
        } else if other.is_zero() || self.as_number().is_some_and(|n| n <= 1) || self == other {
            other.clone()
        } else {
            Self::new(IMax(self.clone(), other.clone()))
        }
    }

    pub fn kind(&self) -> &LevelKind {
        &self.0.kind
    }

    pub fn has_param(&self) -> bool {
        self.0.has_param
    }

    pub fn has_mvar(&self) -> bool {
        self.0.has_mvar
    }

    /// Traversals of levels ignore sharing, so the kernel refuses to go on with a huge one.
    pub(crate) fn is_oversized(&self) -> bool {
        self.0.size > MAX_UNIVERSE_SIZE
    }

    /// The looser bound for inferred levels, which grow with each argument of a function type.
    pub(crate) fn is_immeasurable(&self) -> bool {
        self.0.size == u16::MAX
    }

    /// Whether this is literally `0`.
    pub fn is_zero(&self) -> bool {
        matches!(self.kind(), Zero)
    }

    /// Whether this is zero for every value of the parameters.
    pub fn is_always_zero(&self) -> bool {
        match self.kind() {
            Zero => true,
            Succ(_) | Param(_) | MVar(_) => false,
            Max(a, b) => with_stack(|| a.is_always_zero() && b.is_always_zero()),
            IMax(_, b) => with_stack(|| b.is_always_zero()),
        }
    }

    pub fn is_never_zero(&self) -> bool {
        match self.kind() {
            Succ(_) => true,
            Zero | Param(_) | MVar(_) => false,
            Max(a, b) => with_stack(|| a.is_never_zero() || b.is_never_zero()),
            IMax(_, b) => with_stack(|| b.is_never_zero()),
        }
    }

    /// `(u, k)` for `u + k`.
    pub fn split_offset(&self) -> (&Self, u32) {
        let (mut level, mut offset) = (self, 0);
        while let Succ(inner) = level.kind() {
            (level, offset) = (inner, offset + 1);
        }
        (level, offset)
    }

    pub fn as_number(&self) -> Option<u32> {
        let (base, offset) = self.split_offset();
        base.is_zero().then_some(offset)
    }

    /// Rebuilds the level, putting what `replace` returns in place of a parameter or metavariable.
    pub fn replace_leaves(&self, replace: &mut dyn FnMut(&Self) -> Option<Self>) -> Self {
        if !self.has_param() && !self.has_mvar() {
            return self.clone();
        }
        with_stack(|| match self.kind() {
            Succ(a) => a.replace_leaves(replace).succ(),
            Max(a, b) => a.replace_leaves(replace).max(&b.replace_leaves(replace)),
            IMax(a, b) => a.replace_leaves(replace).imax(&b.replace_leaves(replace)),
            _ => replace(self).unwrap_or_else(|| self.clone()),
        })
    }

    /// Calls `visit` on each parameter and metavariable, left to right.
    pub fn for_each_leaf(&self, visit: &mut dyn FnMut(&Self)) {
        match self.split_offset().0.kind() {
            Max(a, b) | IMax(a, b) => with_stack(|| [a, b].iter().for_each(|side| side.for_each_leaf(visit))),
            Param(_) | MVar(_) => visit(self.split_offset().0),
            Zero | Succ(_) => {}
        }
    }

    pub fn instantiate(&self, params: &[Name], levels: &[Self]) -> Self {
        self.replace_leaves(&mut |leaf| match leaf.kind() {
            Param(name) => levels.get(params.iter().position(|param| param == name)?).cloned(),
            _ => None,
        })
    }

    /// Whether both are equal for every value of the parameters.
    pub fn is_equivalent(&self, other: &Self) -> Result<bool, Exceeded> {
        Ok(self == other || self.is_at_most(other)? && other.is_at_most(self)?)
    }

    /// Whether `self ≤ other` for every value of the parameters.
    ///
    /// Without `imax` a level is a maximum of `atom + offset` terms, and comparing is easy. An
    /// `imax` goes away once each atom on its right is known to be zero or a successor, so we
    /// split on such atoms until none is left.
    pub fn is_at_most(&self, other: &Self) -> Result<bool, Exceeded> {
        nested_term(|| {
            charge((u64::from(self.0.size) + u64::from(other.0.size)) / 16)?;
            let (mut low, mut high) = (Vec::new(), Vec::new());
            let undecided = match self.collect_terms(0, &mut low)? {
                None => other.collect_terms(0, &mut high)?,
                atom => atom,
            };
            let Some(atom) = undecided else {
                charge((low.len() * high.len() / 16) as u64)?;
                let covered = |(atom, offset): &(&Self, u32)| {
                    high.iter().any(|(bound, extra)| extra >= offset && (atom.is_zero() || atom == bound))
                };
                return Ok(low.iter().all(covered));
            };
            for case in [Self::zero(), atom.succ()] {
                let mut decide = |leaf: &Self| (*leaf == atom).then(|| case.clone());
                if !self.replace_leaves(&mut decide).is_at_most(&other.replace_leaves(&mut decide))? {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    }

    /// Flattens into `atom + offset` terms, or returns an atom on which an `imax` hinges.
    fn collect_terms<'a>(&'a self, offset: u32, terms: &mut Vec<(&'a Self, u32)>) -> Result<Option<Self>, Exceeded> {
        let (base, extra) = self.split_offset();
        let offset = offset + extra;
        nested_term(|| match base.kind() {
            IMax(_, b) if b.is_always_zero() => b.collect_terms(offset, terms),
            IMax(_, b) if !b.is_never_zero() => Ok(b.deciding_atom()),
            Max(a, b) | IMax(a, b) => match a.collect_terms(offset, terms)? {
                None => b.collect_terms(offset, terms),
                atom => Ok(atom),
            },
            _ => {
                terms.push((base, offset));
                Ok(None)
            }
        })
    }

    /// For a level that may or may not be zero, an atom that has a say in it.
    fn deciding_atom(&self) -> Option<Self> {
        with_stack(|| match self.kind() {
            Param(_) | MVar(_) => Some(self.clone()),
            Max(a, b) => a.deciding_atom().or_else(|| b.deciding_atom()),
            IMax(_, b) => b.deciding_atom(),
            Zero | Succ(_) => None,
        })
    }
}

impl PartialEq for Level {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.hash == other.0.hash && with_stack(|| self.kind() == other.kind())
    }
}

impl Eq for Level {}

impl Hash for Level {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.hash);
    }
}

impl std::fmt::Debug for Level {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.kind().fmt(f)
    }
}
