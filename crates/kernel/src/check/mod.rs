//! Type checking of terms: inference, reduction and definitional equality.

mod equal;
mod infer;
mod reduce;

use crate::error::Result;
use crate::{Environment, Expr, KernelError, Level};
use rustc_hash::{FxHashMap, FxHashSet};

/// Checks terms against one environment, remembering what it has worked out.
pub struct TypeChecker<'env> {
    env: &'env Environment,
    allow_unsafe: bool,
    /// Types of terms that were checked, and of those that were only assumed to be well typed.
    checked: FxHashMap<Expr, Expr>,
    inferred: FxHashMap<Expr, Expr>,
    core_forms: FxHashMap<Expr, Expr>,
    normal_forms: FxHashMap<Expr, Expr>,
    unfolded: FxHashMap<Expr, Expr>,
    equal: FxHashSet<(Expr, Expr)>,
    /// Calls of one definition whose arguments turned out to differ.
    different_arguments: FxHashSet<(Expr, Expr)>,
}

impl<'env> TypeChecker<'env> {
    pub fn new(env: &'env Environment, allow_unsafe: bool) -> Self {
        Self {
            env,
            allow_unsafe,
            checked: FxHashMap::default(),
            inferred: FxHashMap::default(),
            core_forms: FxHashMap::default(),
            normal_forms: FxHashMap::default(),
            unfolded: FxHashMap::default(),
            equal: FxHashSet::default(),
            different_arguments: FxHashSet::default(),
        }
    }

    /// Checks that `ty` is a type, and returns its universe.
    pub fn check_type(&mut self, ty: &Expr) -> Result<Level> {
        self.universe_of(ty, infer::Mode::Check)
    }

    /// Checks that `term` has the type `expected`.
    pub fn check_against(&mut self, term: &Expr, expected: &Expr) -> Result<()> {
        let actual = self.check(term)?;
        if self.is_def_eq(&actual, expected)? {
            Ok(())
        } else {
            Err(KernelError::TypeMismatch { term: term.clone(), actual, expected: expected.clone() })
        }
    }

    /// Whether the well-formed type `ty` is a proposition.
    pub(crate) fn is_proposition(&mut self, ty: &Expr) -> Result<bool> {
        Ok(self.universe_of(ty, infer::Mode::Trust)?.is_always_zero())
    }
}
