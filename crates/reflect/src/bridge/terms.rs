//! Levels, terms, variables and local contexts, with the pure functions on them that are built in.

use super::{Export, Import, Listed, by_handle, construct, functions, invalid};
use hygge_elaborator::{Elab, fail};
use hygge_kernel::{BinderInfo, Expr, ExprKind, LetBinding, Level, LevelKind, LevelMVarId, Literal, Local, MVarId};
use hygge_meta::{Entry, LocalContext, LocalKind, MVarKind, Transparency};
use hygge_name::{Component, Name, name};
use hygge_vm::{Object, Primitives, Result, Value};

by_handle!(Level, LevelHandle, validate_level);
by_handle!(Expr, ExprHandle, validate_term);
by_handle!(Local, LocalHandle, |local: &Local, elab| validate_mvars(local.ty(), elab));
by_handle!(LocalContext, ContextHandle);

/// A term that may have loose bound variables.
pub(crate) struct Open(pub Expr);

pub(super) fn register(table: &mut Primitives) {
    functions! { table;
        "Lean.Level.zero"() => Level::zero();
        "Lean.Level.succ"(level: Level) => level.succ();
        "Lean.Level.max"(a: Level, b: Level) => Level::new(LevelKind::Max(a, b));
        "Lean.Level.imax"(a: Level, b: Level) => Level::new(LevelKind::IMax(a, b));
        "Lean.Level.param"(name: Name) => Level::param(name);
        "Lean.Level.mvar"(id: LevelMVarId) => Level::new(LevelKind::MVar(id));
        "Lean.Level.beq"(a: Level, b: Level) => a == b;
        "Lean.Level.normalize"(level: Level) => hygge_meta::level::normalize(&level);

        "Lean.FVarId.mk"(name: Name) => Local::new(name, BinderInfo::Explicit, Expr::prop());
        "Lean.Expr.bvar"(index: u32) => Expr::bound(index);
        "Lean.Expr.fvar"(local: Local) => local.expr();
        "Lean.Expr.mvar"(id: MVarId) => Expr::mvar(id);
        "Lean.Expr.sort"(level: Level) => Expr::sort(level);
        "Lean.Expr.const"(name: Name, levels: Listed<Level>) => Expr::constant(name, levels.0);
        "Lean.Expr.app"(function: Expr, argument: Expr) => function.app(argument);
        "Lean.Expr.lam"(name: Name, ty: Expr, body: Expr, info: BinderInfo) => Expr::lambda(name, info, ty, body);
        "Lean.Expr.forallE"(name: Name, ty: Expr, body: Expr, info: BinderInfo) => Expr::pi(name, info, ty, body);
        "Lean.Expr.letE"(name: Name, ty: Expr, value: Expr, body: Expr, is_have: bool) =>
            Expr::let_in(LetBinding { name, ty, value, body, is_have });
        "Lean.Expr.lit"(literal: Literal) => Expr::new(ExprKind::Literal(literal));
        "Lean.Expr.mdata"(label: Name, e: Expr) => e.annotate(label);
        "Lean.Expr.proj"(structure: Name, index: usize, e: Expr) => e.proj(structure, index);

        "Lean.Expr.eqv"(a: Expr, b: Expr) => a == b;
        "Lean.Expr.hash"(e: Expr) => std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, &e);
        "Lean.Expr.looseBVarRange"(e: Expr) => e.loose_range();
        "Lean.Expr.hasLooseBVar"(e: Expr, index: u32) => e.uses_bound(index);
        "Lean.Expr.hasFVar"(e: Expr) => e.has_free();
        "Lean.Expr.hasMVar"(e: Expr) => e.has_mvar();
        "Lean.Expr.hasExprMVar"(e: Expr) => e.has_expr_mvar();
        "Lean.Expr.containsFVar"(e: Expr, local: Local) => e.mentions_local(&local);
        "Lean.Expr.getAppFn"(e: Expr) => e.head();
        "Lean.Expr.getAppArgs"(e: Expr) => e.args().to_vec();
        "Lean.Expr.instantiateRev"(e: Expr, values: Vec<Expr>) => e.instantiate(&values);
        "Lean.Expr.abstractFVars"(e: Expr, variables: Vec<Local>) => e.abstract_locals(&variables);
        "Lean.Expr.beta"(e: Expr, arguments: Vec<Expr>) => e.beta(&arguments);
        "Lean.Expr.headBeta"(e: Expr) => e.head_beta();
        "Lean.Expr.eta"(e: Expr) => e.eta();
        "Lean.Expr.instantiateLevelParams"(e: Expr, names: Listed<Name>, levels: Listed<Level>) => {
            let count = names.0.len().min(levels.0.len());
            e.instantiate_levels(&names.0[..count], &levels.0[..count])
        };

        "Lean.LocalContext.emptyContext"(_unit: ()) => LocalContext::default();
        "Lean.LocalContext.decls"(context: LocalContext) =>
            context.oldest_first().iter().zip(0..).map(declaration).collect::<Vec<_>>();
        "Lean.LocalContext.find?"(context: LocalContext, local: Local) =>
            context.entry(&local).zip(context.len().checked_sub(context.since(&local).len())).map(declaration);
    }
}

/// The `LocalDecl` for an entry and its position.
fn declaration((Entry { local, name, kind, .. }, index): (&Entry, usize)) -> Value {
    let kind = construct!(if *kind == LocalKind::Ordinary { 0 } else { 2 });
    match local.value() {
        None => construct!(0, index, local, name, local.ty(), local.info(), kind),
        Some(value) => construct!(1, index, local, name, local.ty(), value, false, kind),
    }
}

fn validate_level(level: &Level, elab: &Elab) -> hygge_elaborator::Result<()> {
    validate_mvars(&Expr::sort(level.clone()), elab)
}

fn validate_term(e: &Expr, elab: &Elab) -> hygge_elaborator::Result<()> {
    if e.has_loose() { Err(fail!["unexpected loose bound variable in a term"]) } else { validate_mvars(e, elab) }
}

fn validate_mvars(e: &Expr, elab: &Elab) -> hygge_elaborator::Result<()> {
    let is_unknown = |part: &Expr| part.as_mvar().is_some_and(|id| id.0 >= elab.mctx.count());
    let mut is_stale = e.find_where(Expr::has_expr_mvar, is_unknown).is_some();
    if e.has_level_mvar() {
        e.for_each_level_leaf(|leaf| {
            is_stale |= matches!(leaf.kind(), LevelKind::MVar(id) if id.0 >= elab.mctx.level_count())
        });
    }
    if is_stale { Err(fail!["unknown metavariable: it belongs to another state of the elaborator"]) } else { Ok(()) }
}

impl Import for Open {
    fn import(value: Value) -> Result<Self> {
        Expr::import(value).map(Self)
    }

    fn validate(&self, elab: &Elab) -> hygge_elaborator::Result<()> {
        validate_mvars(&self.0, elab)
    }
}

impl Object for LevelHandle {
    fn open(&self) -> Result<Value> {
        Ok(match self.0.kind() {
            LevelKind::Zero => construct!(0),
            LevelKind::Succ(level) => construct!(1, level),
            LevelKind::Max(a, b) => construct!(2, a, b),
            LevelKind::IMax(a, b) => construct!(3, a, b),
            LevelKind::Param(name) => construct!(4, name),
            LevelKind::MVar(id) => construct!(5, unique_name(id.0.into())),
        })
    }
}

impl Object for ExprHandle {
    fn open(&self) -> Result<Value> {
        Ok(match self.0.kind() {
            ExprKind::Bound(index) => construct!(0, index),
            ExprKind::Free(_) => construct!(1, self.0.as_local().ok_or_else(|| invalid("variable"))?),
            ExprKind::MVar(id) => construct!(2, id),
            ExprKind::Sort(level) => construct!(3, level),
            ExprKind::Const(name, levels) => construct!(4, name, Listed::of(levels.iter())),
            ExprKind::App(function, argument) => construct!(5, function, argument),
            ExprKind::Lambda(b) => construct!(6, b.name, &b.ty, &b.body, b.info),
            ExprKind::Pi(b) => construct!(7, b.name, &b.ty, &b.body, b.info),
            ExprKind::Let(l) => construct!(8, l.name, &l.ty, &l.value, &l.body, l.is_have),
            ExprKind::Literal(Literal::Nat(number)) => construct!(9, construct!(0, number)),
            ExprKind::Literal(Literal::String(text)) => construct!(9, construct!(1, &**text)),
            ExprKind::Annotated(label, e) => construct!(10, label, e),
            ExprKind::Proj(structure, index, e) => construct!(11, structure, index, e),
        })
    }
}

impl Object for LocalHandle {
    fn open(&self) -> Result<Value> {
        Ok(construct!(0, unique_name(self.0.id())))
    }
}

impl Object for ContextHandle {}

fn unique_name(number: u64) -> Name {
    name!("_uniq").numbered(number)
}

/// The number in a [`unique_name`]. Any other name gets one that no metavariable has.
fn number_in(value: Value) -> Result<u32> {
    Ok(match Name::import(value)?.last() {
        Some(Component::Number(number)) => number.try_into().unwrap_or(u32::MAX),
        _ => u32::MAX,
    })
}

impl Export for MVarId {
    fn export(self) -> Value {
        unique_name(self.0.into()).export()
    }
}

impl Import for MVarId {
    fn import(value: Value) -> Result<Self> {
        number_in(value).map(Self)
    }

    fn validate(&self, elab: &Elab) -> hygge_elaborator::Result<()> {
        validate_mvars(&Expr::mvar(*self), elab)
    }
}

impl Import for LevelMVarId {
    fn import(value: Value) -> Result<Self> {
        number_in(value).map(Self)
    }
}

impl Import for Literal {
    fn import(value: Value) -> Result<Self> {
        let (tag, mut fields) = value.open()?;
        let content = fields.pop().unwrap_or_default();
        Ok(if tag == 0 { Self::Nat(content.to()?) } else { Self::String(content.as_str()?.into()) })
    }
}

/// Lets an enumeration cross, given its variants in the order of Lean's constructors.
macro_rules! enumeration {
    ($ty:ty: $($variant:ident),*) => {
        impl Export for $ty {
            fn export(self) -> Value {
                [$(Self::$variant),*].iter().take_while(|&&variant| variant != self).count().into()
            }
        }

        impl Import for $ty {
            fn import(value: Value) -> Result<Self> {
                [$(Self::$variant),*].get(value.to::<usize>()?).copied().ok_or_else(|| invalid(stringify!($ty)))
            }
        }
    };
}

enumeration!(BinderInfo: Explicit, Implicit, StrictImplicit, Instance);
enumeration!(MVarKind: Natural, Synthetic, Opaque);
enumeration!(Transparency: All, Default, Reducible, Instances);
