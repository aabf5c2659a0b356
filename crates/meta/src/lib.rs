//! Local contexts, metavariables, reduction, unification and instance search. Internal to Hygge.
//!
//! [`Meta`] works on terms with holes in them and knows nothing of syntax. None of it is trusted:
//! the kernel checks whatever comes out.

mod bind;
mod build;
mod coerce;
mod context;
pub mod goal;
mod infer;
mod instances;
pub mod level;
mod metavariables;
mod numbers;
mod reduce;
pub mod tables;
mod unify;

pub use context::{Entry, LocalContext, LocalKind};
pub use instances::{Instance, Synthesis};
pub use metavariables::{Delayed, MVarDeclaration, MVarKind, MetaContext};
pub use numbers::{nat_numeral, numeral_value};
pub use reduce::MatcherApp;

use hygge_kernel::{Environment, Expr, Level, Local};
use hygge_limits::Exceeded;
use hygge_name::Name;
use hygge_store::Store;
use rustc_hash::FxHashMap;

pub type Result<T> = std::result::Result<T, MetaError>;

#[derive(Clone, Debug, thiserror::Error)]
pub enum MetaError {
    #[error(transparent)]
    Limit(#[from] Exceeded),
    /// Instance search cannot tell yet, because it would have to guess a metavariable.
    #[error("typeclass instance problem is stuck")]
    Stuck,
    #[error("Unknown constant `{0}`")]
    UnknownConstant(Name),
    /// What went wrong, and the terms that show it.
    #[error("{0}")]
    Failed(String, Vec<Expr>),
}

impl MetaError {
    pub(crate) fn about(text: &str, term: &Expr) -> Self {
        Self::Failed(text.to_owned(), vec![term.clone()])
    }
}

/// Which definitions may be unfolded.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default)]
pub enum Transparency {
    Reducible,
    Instances,
    /// All but theorems and those marked `@[irreducible]`.
    #[default]
    Default,
    All,
}

#[derive(Clone, Copy, Default)]
pub struct Config {
    pub transparency: Transparency,
    /// Lets unification fill holes that are meant for a tactic or a postponed elaborator.
    pub assign_opaque: bool,
    /// Solves `?f x =?= e` by abstracting `x`, even if `?f` could mention `x` itself.
    pub quasi_patterns: bool,
    /// Solves `?f a =?= e` with a constant function when nothing else works.
    pub constant_functions: bool,
    /// Keeps coercion from lifting an action to another monad.
    pub never_lift: bool,
    /// Turns a clash with a metavariable that may not be assigned into [`MetaError::Stuck`].
    stuck_is_error: bool,
    in_matcher: bool,
    pending_depth: u8,
}

/// Facts about terms without metavariables, which stay true until a command changes attributes.
#[derive(Default)]
struct Caches {
    types: FxHashMap<Expr, Expr>,
    normal_forms: FxHashMap<(Expr, Transparency), Expr>,
    equal: FxHashMap<(Expr, Expr, Transparency), bool>,
    instances: instances::Cache,
}

/// The state of everything below syntax. All public fields clone in constant time.
#[derive(Default)]
pub struct Meta {
    pub env: Environment,
    pub store: Store,
    pub mctx: MetaContext,
    pub lctx: LocalContext,
    pub config: Config,
    trail: metavariables::Trail,
    caches: Caches,
}

/// Whatever holds a [`Meta`] gets these ways to change its settings for a while.
pub trait HasMeta: Sized {
    fn meta(&mut self) -> &mut Meta;

    /// Runs `work` in `lctx`.
    fn in_context<T>(&mut self, lctx: LocalContext, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.meta().lctx, lctx);
        let result = work(self);
        self.meta().lctx = outer;
        result
    }

    /// Runs `work`, then forgets the locals that it declared.
    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let lctx = self.meta().lctx.clone();
        self.in_context(lctx, work)
    }

    /// Runs `work` in the context of a metavariable.
    fn in_goal<T>(&mut self, goal: hygge_kernel::MVarId, work: impl FnOnce(&mut Self) -> T) -> T {
        let lctx = self.meta().mctx.declaration(goal).lctx.clone();
        self.in_context(lctx, work)
    }

    fn with_config<T>(&mut self, change: impl FnOnce(&mut Config), work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.meta().config;
        change(&mut self.meta().config);
        let result = work(self);
        self.meta().config = outer;
        result
    }

    fn with_transparency<T>(&mut self, transparency: Transparency, work: impl FnOnce(&mut Self) -> T) -> T {
        self.with_config(|config| config.transparency = transparency, work)
    }

    fn with_at_least<T>(&mut self, transparency: Transparency, work: impl FnOnce(&mut Self) -> T) -> T {
        self.with_config(|config| config.transparency = config.transparency.max(transparency), work)
    }

    /// Runs `work`, in which the metavariables that exist now cannot be assigned.
    fn with_frozen_mvars<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.meta().mctx.freeze();
        let result = work(self);
        self.meta().mctx.thaw(outer);
        result
    }
}

impl HasMeta for Meta {
    fn meta(&mut self) -> &mut Meta {
        self
    }
}

impl Meta {
    pub fn new(env: Environment, store: Store) -> Self {
        Self { env, store, ..Self::default() }
    }

    /// Must be called when attributes change, or when the environment goes back to an earlier one.
    pub fn clear_caches(&mut self) {
        self.caches = Caches::default();
    }

    /// Adds a variable to the local context.
    pub fn declare(&mut self, local: &Local) -> Result<()> {
        let class = self.class_of(local.ty())?;
        self.lctx.push(Entry { local: local.clone(), name: local.name(), kind: LocalKind::Ordinary, class });
        Ok(())
    }

    /// Makes a variable and adds it to the local context.
    pub fn new_local(&mut self, name: Name, info: hygge_kernel::BinderInfo, ty: Expr) -> Result<Local> {
        let local = Local::new(name, info, ty);
        self.declare(&local).map(|()| local)
    }

    pub fn constant(&self, name: Name) -> Result<std::rc::Rc<hygge_kernel::Constant>> {
        self.env.get(name).ok_or(MetaError::UnknownConstant(name))
    }

    /// The constant `name` with a new metavariable for each universe level.
    pub fn fresh_constant(&mut self, name: Name) -> Result<Expr> {
        let count = self.constant(name)?.level_params.len();
        Ok(if count == 0 { Expr::named(name) } else { Expr::constant(name, self.fresh_levels(count)) })
    }

    pub fn fresh_levels(&mut self, count: usize) -> Vec<Level> {
        (0..count).map(|_| self.mctx.fresh_level()).collect()
    }
}
