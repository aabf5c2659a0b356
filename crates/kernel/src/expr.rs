//! Terms: shared, locally nameless, with cached hash and flags.
//!
//! A free variable carries its own declaration, so inferring a type needs no context.

use crate::substitute::Mileage;
use crate::{Level, Levels};
use hygge_limits::with_stack;
use hygge_name::Name;
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::cell::Cell;
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

/// A term. Equality ignores the names and kinds of binders.
#[derive(Clone)]
pub struct Expr(Rc<Node>);

/// The arguments of an application.
pub type Args = SmallVec<[Expr; 8]>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Serialize, Deserialize)]
pub struct MVarId(pub u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub enum BinderInfo {
    Explicit,
    Implicit,
    StrictImplicit,
    Instance,
}

#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Name,
    pub info: BinderInfo,
    pub ty: Expr,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct LetBinding {
    pub name: Name,
    pub ty: Expr,
    pub value: Expr,
    pub body: Expr,
    /// Written `have`: the body does not rely on the value. A hint that the kernel ignores.
    pub is_have: bool,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug, Serialize, Deserialize)]
pub enum Literal {
    Nat(BigUint),
    String(Rc<str>),
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A de Bruijn index.
    Bound(u32),
    Free(Rc<LocalDeclaration>),
    MVar(MVarId),
    Sort(Level),
    Const(Name, Levels),
    App(Expr, Expr),
    Lambda(Binder),
    Pi(Binder),
    Let(Box<LetBinding>),
    Literal(Literal),
    /// A structure's name, a field's position, and the value to take it from.
    Proj(Name, u32, Expr),
    /// A label for the layers above, with no meaning of its own.
    Annotated(Name, Expr),
}

#[derive(Debug)]
pub struct LocalDeclaration {
    id: u64,
    name: Name,
    info: BinderInfo,
    ty: Expr,
    value: Option<Expr>,
}

const HAS_FREE: u8 = 1;
const HAS_EXPR_MVAR: u8 = 2;
const HAS_LEVEL_MVAR: u8 = 4;
const HAS_LEVEL_PARAM: u8 = 8;
const HAS_OVERSIZED_LEVEL: u8 = 16;

/// Terms up to this depth are traversed without a cache or a look at the stack.
const SHALLOW: u8 = 5;

struct Node {
    kind: ExprKind,
    hash: u32,
    /// One more than the largest loose de Bruijn index, or zero.
    loose_range: u32,
    /// At least the id of each free variable, or the greatest value if one does not fit.
    newest_free: u32,
    flags: u8,
    /// Saturates.
    depth: u8,
}

thread_local!(static LIVE_NODES: Cell<u64> = const { Cell::new(0) });

/// How many nodes of terms this thread holds.
pub(crate) fn live_nodes() -> u64 {
    LIVE_NODES.get()
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        LIVE_NODES.set(LIVE_NODES.get() - 1);
        if self.depth == u8::MAX {
            with_stack(|| self.kind = ExprKind::Bound(0));
        }
    }
}

fn level_flags(level: &Level) -> u8 {
    (u8::from(level.has_mvar()) * HAS_LEVEL_MVAR)
        | (u8::from(level.has_param()) * HAS_LEVEL_PARAM)
        | (u8::from(level.is_oversized()) * HAS_OVERSIZED_LEVEL)
}

use ExprKind::*;

impl ExprKind {
    pub(crate) fn children(&self) -> impl DoubleEndedIterator<Item = &Expr> {
        let children = match self {
            App(f, a) => [Some(f), Some(a), None],
            Lambda(b) | Pi(b) => [Some(&b.ty), Some(&b.body), None],
            Let(l) => [Some(&l.ty), Some(&l.value), Some(&l.body)],
            Proj(_, _, e) | Annotated(_, e) => [Some(e), None, None],
            _ => [None; 3],
        };
        children.into_iter().flatten()
    }
}

/// What a [`Node`] caches, while that is gathered from its parts.
#[derive(Default)]
struct Summary {
    hash: u64,
    loose_range: u32,
    newest_free: u32,
    flags: u8,
    depth: u8,
}

impl Summary {
    #[inline]
    fn seed(hash: u64) -> Self {
        Self { hash, ..Self::default() }
    }

    /// Adds a part that the node puts this many binders around.
    #[inline]
    fn with(self, Expr(part): &Expr, binders: u32) -> Self {
        Self {
            hash: (self.hash.rotate_left(23) ^ u64::from(part.hash)).wrapping_mul(0x9e37_79b9_7f4a_7c15),
            loose_range: self.loose_range.max(part.loose_range.saturating_sub(binders)),
            newest_free: self.newest_free.max(part.newest_free),
            flags: self.flags | part.flags,
            depth: self.depth.max(part.depth.saturating_add(1)),
        }
    }

    fn of(kind: &ExprKind) -> Self {
        let leaf = |hash: u64, flags: u8| Self { flags, ..Self::seed(hash) };
        match kind {
            App(f, a) => Self::seed(1).with(f, 0).with(a, 0),
            Lambda(b) => Self::seed(2).with(&b.ty, 0).with(&b.body, 1),
            Pi(b) => Self::seed(3).with(&b.ty, 0).with(&b.body, 1),
            Let(l) => Self::seed(4).with(&l.ty, 0).with(&l.value, 0).with(&l.body, 1),
            Proj(_, index, e) => Self::seed(6 + u64::from(*index)).with(e, 0),
            Annotated(_, e) => Self::seed(5).with(e, 0),
            Bound(index) => {
                Self { loose_range: index.saturating_add(1), ..leaf(FxBuildHasher.hash_one((1, index)), 0) }
            }
            Free(local) => {
                let newest_free = local.id.try_into().unwrap_or(u32::MAX);
                Self { newest_free, ..leaf(FxBuildHasher.hash_one((2, local.id)), HAS_FREE) }
            }
            MVar(id) => leaf(FxBuildHasher.hash_one((3, id)), HAS_EXPR_MVAR),
            Sort(level) => leaf(FxBuildHasher.hash_one((4, level)), level_flags(level)),
            Const(name, levels) => {
                leaf(FxBuildHasher.hash_one((name, levels)), levels.iter().fold(0, |all, l| all | level_flags(l)))
            }
            Literal(literal) => leaf(FxBuildHasher.hash_one(literal), 0),
        }
    }
}

impl Expr {
    #[inline]
    pub fn new(kind: ExprKind) -> Self {
        let summary = match &kind {
            App(f, a) => Summary::seed(1).with(f, 0).with(a, 0),
            other => Summary::of(other),
        };
        let Summary { hash, loose_range, newest_free, flags, depth } = summary;
        LIVE_NODES.set(LIVE_NODES.get() + 1);
        Self(Rc::new(Node { kind, hash: (hash >> 32) as u32 ^ hash as u32, loose_range, newest_free, flags, depth }))
    }

    pub fn bound(index: u32) -> Self {
        thread_local!(static SMALL: [Expr; 32] = std::array::from_fn(|index| Expr::new(Bound(index as u32))));
        SMALL.with(|small| small.get(index as usize).cloned()).unwrap_or_else(|| Self::new(Bound(index)))
    }

    pub fn mvar(id: MVarId) -> Self {
        Self::new(MVar(id))
    }

    pub fn sort(level: Level) -> Self {
        Self::new(Sort(level))
    }

    pub fn prop() -> Self {
        Self::sort(Level::zero())
    }

    pub fn constant(name: Name, levels: impl Into<Levels>) -> Self {
        Self::new(Const(name, levels.into()))
    }

    /// A constant without universe parameters.
    pub fn named(name: Name) -> Self {
        thread_local!(static NO_LEVELS: Levels = Rc::new([]));
        Self::constant(name, NO_LEVELS.with(Rc::clone))
    }

    pub fn lambda(name: Name, info: BinderInfo, ty: Self, body: Self) -> Self {
        Self::new(Lambda(Binder { name, info, ty, body }))
    }

    pub fn pi(name: Name, info: BinderInfo, ty: Self, body: Self) -> Self {
        Self::new(Pi(Binder { name, info, ty, body }))
    }

    /// `self → result`, for a result without loose variables.
    pub fn arrow(&self, result: &Self) -> Self {
        let name = hygge_name::name!("a").add_scope(hygge_name::MacroScope::reserved());
        Self::pi(name, BinderInfo::Explicit, self.clone(), result.clone())
    }

    pub fn let_in(binding: LetBinding) -> Self {
        Self::new(Let(Box::new(binding)))
    }

    /// A raw literal, without `OfNat.ofNat`.
    pub fn nat(value: impl Into<BigUint>) -> Self {
        Self::new(Literal(self::Literal::Nat(value.into())))
    }

    pub fn string(value: &str) -> Self {
        Self::new(Literal(self::Literal::String(value.into())))
    }

    pub fn proj(&self, structure: Name, index: usize) -> Self {
        Self::new(Proj(structure, index as u32, self.clone()))
    }

    pub fn annotate(&self, label: Name) -> Self {
        Self::new(Annotated(label, self.clone()))
    }

    pub fn app(&self, argument: impl AsRef<Self>) -> Self {
        Self::new(App(self.clone(), argument.as_ref().clone()))
    }

    pub fn apply<A: AsRef<Self>>(&self, arguments: impl IntoIterator<Item = A>) -> Self {
        arguments.into_iter().fold(self.clone(), |f, argument| Self::new(App(f, argument.as_ref().clone())))
    }

    #[inline]
    pub fn kind(&self) -> &ExprKind {
        &self.0.kind
    }

    pub fn loose_range(&self) -> u32 {
        self.0.loose_range
    }

    pub fn has_loose(&self) -> bool {
        self.0.loose_range > 0
    }

    pub fn has_free(&self) -> bool {
        self.0.flags & HAS_FREE != 0
    }

    /// Whether the variable with this id, or a newer one, may occur.
    pub fn has_free_since(&self, id: u64) -> bool {
        self.has_free() && u64::from(self.0.newest_free) >= id.min(u32::MAX.into())
    }

    pub fn has_mvar(&self) -> bool {
        self.0.flags & (HAS_EXPR_MVAR | HAS_LEVEL_MVAR) != 0
    }

    pub fn has_expr_mvar(&self) -> bool {
        self.0.flags & HAS_EXPR_MVAR != 0
    }

    pub fn has_level_mvar(&self) -> bool {
        self.0.flags & HAS_LEVEL_MVAR != 0
    }

    pub fn has_level_param(&self) -> bool {
        self.0.flags & HAS_LEVEL_PARAM != 0
    }

    pub(crate) fn has_oversized_level(&self) -> bool {
        self.0.flags & HAS_OVERSIZED_LEVEL != 0
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Identifies the node for as long as it lives.
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    /// Whether the term is small for good. One with holes may grow, and so would each copy of it.
    pub(crate) fn is_shallow(&self) -> bool {
        self.0.depth <= SHALLOW && !(self.has_expr_mvar() && matches!(self.kind(), App(..)))
    }

    /// Whether a traversal may meet this node again, and redoing it would cost more than a cache.
    pub fn is_worth_caching(&self) -> bool {
        !self.is_shallow() && Rc::strong_count(&self.0) > 1
    }

    /// The function at the head of an application, or the term itself.
    pub fn head(&self) -> &Self {
        let mut head = self;
        while let App(f, _) = head.kind() {
            head = f;
        }
        head
    }

    /// The arguments, last first.
    pub fn args_reversed(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.as_app(), |(f, _)| f.as_app()).map(|(_, argument)| argument)
    }

    pub fn args(&self) -> Args {
        let (mut args, mut rest) = (Args::new(), self);
        while let App(f, argument) = rest.kind() {
            args.push(argument.clone());
            rest = f;
        }
        args.reverse();
        args
    }

    pub fn arg_count(&self) -> usize {
        self.args_reversed().count()
    }

    pub fn head_name(&self) -> Option<Name> {
        self.head().as_const().map(|(name, _)| name)
    }

    /// The arguments, if this applies the constant `name` to exactly `N`.
    pub fn app_of<const N: usize>(&self, name: Name) -> Option<[&Self; N]> {
        let (mut args, mut rest) = ([self; N], self);
        for slot in args.iter_mut().rev() {
            (rest, *slot) = rest.as_app()?;
        }
        rest.is_const(name).then_some(args)
    }

    pub fn is_const(&self, name: Name) -> bool {
        matches!(self.kind(), Const(own, _) if *own == name)
    }

    pub fn as_app(&self) -> Option<(&Self, &Self)> {
        if let App(f, a) = self.kind() { Some((f, a)) } else { None }
    }

    pub fn as_const(&self) -> Option<(Name, &Levels)> {
        if let Const(name, levels) = self.kind() { Some((*name, levels)) } else { None }
    }

    pub fn as_sort(&self) -> Option<&Level> {
        if let Sort(level) = self.kind() { Some(level) } else { None }
    }

    pub fn as_pi(&self) -> Option<&Binder> {
        if let Pi(binder) = self.kind() { Some(binder) } else { None }
    }

    pub fn as_lambda(&self) -> Option<&Binder> {
        if let Lambda(binder) = self.kind() { Some(binder) } else { None }
    }

    pub fn as_mvar(&self) -> Option<MVarId> {
        if let MVar(id) = self.kind() { Some(*id) } else { None }
    }

    pub fn as_nat(&self) -> Option<&BigUint> {
        if let Literal(self::Literal::Nat(value)) = self.kind() { Some(value) } else { None }
    }

    pub fn as_string(&self) -> Option<&str> {
        if let Literal(self::Literal::String(value)) = self.kind() { Some(value) } else { None }
    }

    pub fn as_local(&self) -> Option<Local> {
        if let Free(declaration) = self.kind() { Some(Local(self.clone(), declaration.clone())) } else { None }
    }

    /// The binders of nested function types, outermost first. Their parts have loose variables.
    pub fn pi_binders(&self) -> impl Iterator<Item = &Binder> {
        std::iter::successors(self.as_pi(), |binder| binder.body.as_pi())
    }

    /// What is left under all of [`Self::pi_binders`].
    pub fn pi_body(&self) -> &Self {
        self.pi_binders().last().map_or(self, |binder| &binder.body)
    }

    pub fn strip_annotations(&self) -> &Self {
        let mut term = self;
        while let Annotated(_, inner) = term.kind() {
            term = inner;
        }
        term
    }

    fn equals(&self, other: &Self, seen: &mut (FxHashSet<(usize, usize)>, Mileage)) -> bool {
        if self.ptr_eq(other) {
            return true;
        }
        if self.0.hash != other.0.hash {
            return false;
        }
        // A pair met before was equal, or the comparison would have ended there.
        if self.is_worth_caching() && !seen.0.insert((self.address(), other.address())) {
            return true;
        }
        if !self.is_shallow() {
            seen.1.pass_node();
        }
        let mut compare = || match (self.kind(), other.kind()) {
            (App(f, a), App(g, b)) => a.equals(b, seen) && f.equals(g, seen),
            (Lambda(a), Lambda(b)) | (Pi(a), Pi(b)) => a.ty.equals(&b.ty, seen) && a.body.equals(&b.body, seen),
            (Let(a), Let(b)) => {
                a.ty.equals(&b.ty, seen) && a.value.equals(&b.value, seen) && a.body.equals(&b.body, seen)
            }
            (Proj(s, i, a), Proj(t, j, b)) => s == t && i == j && a.equals(b, seen),
            (Annotated(l, a), Annotated(m, b)) => l == m && a.equals(b, seen),
            (Bound(i), Bound(j)) => i == j,
            (Free(a), Free(b)) => a.id == b.id,
            (MVar(a), MVar(b)) => a == b,
            (Sort(a), Sort(b)) => a == b,
            (Const(a, us), Const(b, vs)) => a == b && us == vs,
            (Literal(a), Literal(b)) => a == b,
            _ => false,
        };
        if self.is_shallow() { compare() } else { with_stack(compare) }
    }
}

impl PartialEq for Expr {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.ptr_eq(other) || self.0.hash == other.0.hash && self.equals(other, &mut Default::default())
    }
}

impl Eq for Expr {}

impl Hash for Expr {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.hash);
    }
}

impl AsRef<Expr> for Expr {
    fn as_ref(&self) -> &Expr {
        self
    }
}

impl std::fmt::Debug for Expr {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.kind() {
            App(..) => write!(f, "({:?} {:?})", self.head(), self.args()),
            Const(name, _) => write!(f, "{name:?}"),
            Free(local) => write!(f, "{:?}@{}", local.name, local.id),
            kind => kind.fmt(f),
        }
    }
}

/// A free variable. Each is different from all made before it, and has a larger [`Local::id`].
#[derive(Clone, Debug)]
pub struct Local(Expr, Rc<LocalDeclaration>);

impl Drop for LocalDeclaration {
    /// Types mention earlier variables, so declarations form chains that no term's depth reflects.
    fn drop(&mut self) {
        if self.ty.has_free() || self.value.is_some() {
            with_stack(|| (self.ty, self.value) = (Expr::new(Bound(0)), None));
        }
    }
}

impl Local {
    pub fn new(name: Name, info: BinderInfo, ty: Expr) -> Self {
        Self::declare(name, info, ty, None)
    }

    /// A variable that stands for `value`, as after `let`.
    pub fn with_value(name: Name, ty: Expr, value: Expr) -> Self {
        Self::declare(name, BinderInfo::Explicit, ty, Some(value))
    }

    fn declare(name: Name, info: BinderInfo, ty: Expr, value: Option<Expr>) -> Self {
        thread_local!(static NEXT: Cell<u64> = const { Cell::new(0) });
        let id = NEXT.replace(NEXT.get() + 1);
        let declaration = Rc::new(LocalDeclaration { id, name, info, ty, value });
        Self(Expr::new(Free(declaration.clone())), declaration)
    }

    pub fn expr(&self) -> Expr {
        self.0.clone()
    }
}

impl LocalDeclaration {
    pub fn id(&self) -> u64 {
        self.id
    }

    pub fn name(&self) -> Name {
        self.name
    }

    pub fn info(&self) -> BinderInfo {
        self.info
    }

    pub fn ty(&self) -> &Expr {
        &self.ty
    }

    pub fn value(&self) -> Option<&Expr> {
        self.value.as_ref()
    }
}

impl std::ops::Deref for Local {
    type Target = LocalDeclaration;
    fn deref(&self) -> &LocalDeclaration {
        &self.1
    }
}

impl AsRef<Expr> for Local {
    fn as_ref(&self) -> &Expr {
        &self.0
    }
}

impl PartialEq for Local {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Local {}

impl Hash for Local {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.id);
    }
}
