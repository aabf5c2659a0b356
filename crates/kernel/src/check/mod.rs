//! Type checking of terms: inference, reduction and definitional equality.

mod arithmetic;
mod equal;
mod infer;
mod literals;
mod reduce;

pub(crate) use arithmetic::is_arithmetic;

use crate::error::Result;
use crate::expr::live_nodes;
use crate::{Environment, Expr, KernelError, Level};
use hygge_limits::{Exceeded, MAX_HEARTBEATS, STEPS_PER_HEARTBEAT, steps_left};
use hygge_name::name;
use rustc_hash::{FxHashMap, FxHashSet};

/// Checks terms against one environment, remembering what it has worked out.
pub struct TypeChecker<'env> {
    env: &'env Environment,
    allow_unsafe: bool,
    /// The count of live nodes at which the checker gives up.
    node_limit: u64,
    /// Whether to evaluate eagerly even where variables occur.
    is_eager: bool,
    /// Comparisons of numbers with variables, and the results that they are assumed to have.
    facts: Vec<(Expr, Expr)>,
    /// What literals need of the environment, once looked at.
    has_usual_nat: Option<bool>,
    has_usual_string: bool,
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
            node_limit: live_nodes().saturating_add(steps_left().max(MAX_HEARTBEATS * STEPS_PER_HEARTBEAT) / 4 * 3),
            is_eager: false,
            facts: Vec::new(),
            has_usual_nat: None,
            has_usual_string: false,
            checked: FxHashMap::default(),
            inferred: FxHashMap::default(),
            core_forms: FxHashMap::default(),
            normal_forms: FxHashMap::default(),
            unfolded: FxHashMap::default(),
            equal: FxHashSet::default(),
            different_arguments: FxHashSet::default(),
        }
    }

    /// One step can build a large term that a cache then keeps, so the budget also bounds how many
    /// nodes are held.
    fn check_room(&self) -> Result<()> {
        if live_nodes() > self.node_limit { Err(Exceeded::Heartbeats.into()) } else { Ok(()) }
    }

    /// Checks that `ty` is a type, and returns its universe.
    pub fn check_type(&mut self, ty: &Expr) -> Result<Level> {
        self.universe_of(ty, infer::Mode::Check)
    }

    /// Checks that `term` has the type `expected`.
    pub fn check_against(&mut self, term: &Expr, expected: &Expr) -> Result<()> {
        let actual = self.check(term)?;
        // Lean's tactics mark the proofs that they expect to be checked by evaluation.
        let was_eager = self.is_eager;
        self.is_eager |= term.app_of::<2>(name!("eagerReduce")).is_some();
        let fits = self.is_def_eq(&actual, expected);
        self.is_eager = was_eager;
        if fits? {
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
