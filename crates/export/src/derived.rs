//! Inductive types and quotients. The kernel gets only the types and constructors and derives the
//! rest, which is all that later declarations see. What the file states besides must agree with it.

use crate::format::{self, InductiveGroup, QUOTIENT_KINDS, Signature};
use crate::rejection::{Reason, Result};
use crate::tables::Tables;
use hygge_kernel::{
    Constant, ConstantKind, Environment, Expr, InductiveDeclaration, InductiveType, KernelError, Level, TypeChecker,
};
use hygge_name::Name;
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub fn declaration(tables: &Tables, group: &InductiveGroup) -> Result<InductiveDeclaration> {
    let first = group.types.first().ok_or(KernelError::NoInductiveTypes)?;
    let read = |signature: &Signature| Ok((tables.names.get(signature.name)?, tables.terms.get(signature.r#type)?));
    let stated: FxHashMap<Name, Expr> = group.ctors.iter().map(|c| read(&c.signature)).collect::<Result<_>>()?;
    let constructor = |name: Name| Ok((name, stated.get(&name).ok_or(Reason::Missing(name))?.clone()));
    let types = group.types.iter().map(|inductive| {
        let (name, ty) = read(&inductive.signature)?;
        let constructors = tables.names.get_all(&inductive.ctors)?.into_iter().map(constructor);
        Ok(InductiveType { name, ty, constructors: constructors.collect::<Result<_>>()? })
    });
    Ok(InductiveDeclaration {
        level_params: tables.names.get_all(&first.signature.level_params)?,
        param_count: first.num_params,
        types: types.collect::<Result<_>>()?,
        is_unsafe: first.is_unsafe,
    })
}

/// A constant that the kernel derived, beside what the file states about it.
struct Comparison<'a> {
    tables: &'a Tables,
    derived: Rc<Constant>,
    /// The file may call the universe parameters otherwise.
    stated_params: Vec<Name>,
}

impl<'a> Comparison<'a> {
    fn new(tables: &'a Tables, derived: Rc<Constant>, signature: &Signature) -> Result<Self> {
        let comparison = Self { tables, derived, stated_params: tables.names.get_all(&signature.level_params)? };
        comparison.agree([("levelParams", comparison.stated_params.len() == comparison.derived.level_params.len())])?;
        Ok(comparison)
    }

    fn agree<const N: usize>(&self, fields: [(&'static str, bool); N]) -> Result<()> {
        let wrong = fields.iter().find(|(_, agrees)| !agrees);
        wrong.map_or(Ok(()), |(field, _)| Err(Reason::Differs(self.derived.name, field)))
    }

    /// A part of the derived constant, in the file's universe parameters.
    fn restate(&self, part: &Expr) -> Expr {
        part.instantiate_levels(&self.derived.level_params, &Level::params(&self.stated_params))
    }

    fn has_same_type(&self, signature: &Signature) -> Result<bool> {
        Ok(self.restate(&self.derived.ty) == self.tables.terms.get(signature.r#type)?)
    }

    fn inductive(&self, stated: &format::Inductive) -> Result<()> {
        let info = self.derived.as_inductive().ok_or(Reason::Surplus(self.derived.name))?;
        self.agree([
            ("levelParams", self.stated_params == self.derived.level_params),
            ("numParams", stated.num_params == info.param_count),
            ("numIndices", stated.num_indices == info.index_count),
            ("all", self.tables.names.get_all(&stated.all)? == info.all),
            ("numNested", stated.num_nested == info.nested_count),
            ("isRec", stated.is_rec == info.is_recursive),
            ("isReflexive", stated.is_reflexive == info.looks_reflexive),
            ("isUnsafe", stated.is_unsafe == self.derived.is_unsafe),
        ])
    }

    fn constructor(&self, stated: &format::Constructor) -> Result<()> {
        let info = self.derived.as_constructor().ok_or(Reason::Surplus(self.derived.name))?;
        self.agree([
            ("levelParams", self.stated_params == self.derived.level_params),
            ("induct", self.tables.names.get(stated.induct)? == info.inductive),
            ("cidx", stated.cidx == info.index),
            ("numParams", stated.num_params == info.param_count),
            ("numFields", stated.num_fields == info.field_count),
            ("isUnsafe", stated.is_unsafe == self.derived.is_unsafe),
        ])
    }

    fn recursor(&self, env: &Environment, stated: &format::Recursor) -> Result<()> {
        let info = self.derived.as_recursor().ok_or(Reason::Surplus(self.derived.name))?;
        let mut checker = TypeChecker::new(env, true);
        let mut is_same = |derived: &Expr, stated: format::Id| -> Result<bool> {
            let (derived, stated) = (self.restate(derived), self.tables.terms.get(stated)?);
            Ok(derived == stated || differ_only_in_levels(&mut checker, &derived, &stated)?)
        };
        let mut are_rules_same = stated.rules.len() == info.rules.len();
        for (stated, derived) in stated.rules.iter().zip(&info.rules) {
            are_rules_same = are_rules_same
                && (self.tables.names.get(stated.ctor)?, stated.nfields) == (derived.constructor, derived.field_count)
                && is_same(&derived.value, stated.rhs)?;
        }
        self.agree([
            ("type", is_same(&self.derived.ty, stated.signature.r#type)?),
            ("rules", are_rules_same),
            ("all", self.tables.names.get_all(&stated.all)? == info.all),
            ("numParams", stated.num_params == info.param_count),
            ("numIndices", stated.num_indices == info.index_count),
            ("numMotives", stated.num_motives == info.motive_count),
            ("numMinors", stated.num_minors == info.minor_count),
            ("k", stated.k == info.is_k_like),
            ("isUnsafe", stated.is_unsafe == self.derived.is_unsafe),
        ])
    }
}

/// Kernels simplify levels differently when they put a nested type's universes in place.
fn differ_only_in_levels(checker: &mut TypeChecker<'_>, derived: &Expr, stated: &Expr) -> Result<bool> {
    let outline = |e: &Expr| e.map_levels(|_| true, |_| Level::zero());
    if outline(derived) != outline(stated) {
        return Ok(false);
    }
    match checker.check(stated).and_then(|_| checker.is_def_eq(derived, stated)) {
        Err(limit @ KernelError::Limit(_)) => Err(limit.into()),
        outcome => Ok(outcome.unwrap_or(false)),
    }
}

/// Compares the statements of `group` with what `env` made of its [`declaration`].
pub fn compare_inductive(tables: &Tables, env: &Environment, group: &InductiveGroup) -> Result<()> {
    let leader = group.types.first().map(|first| tables.names.get(first.signature.name)).transpose()?;
    let derived = leader.and_then(|name| env.get(name)).map(|leader| env.group(&leader)).unwrap_or_default();
    let mut unstated: FxHashMap<Name, Rc<Constant>> = derived.iter().map(|c| (c.name, c.clone())).collect();
    let mut pair = |signature: &Signature| {
        let name = tables.names.get(signature.name)?;
        Comparison::new(tables, unstated.remove(&name).ok_or(Reason::Surplus(name))?, signature)
    };
    group.types.iter().try_for_each(|stated| pair(&stated.signature)?.inductive(stated))?;
    group.ctors.iter().try_for_each(|stated| pair(&stated.signature)?.constructor(stated))?;
    group.recs.iter().try_for_each(|stated| pair(&stated.signature)?.recursor(env, stated))?;
    derived.iter().find(|c| unstated.contains_key(&c.name)).map_or(Ok(()), |c| Err(Reason::Missing(c.name)))
}

pub fn compare_quotient(tables: &Tables, env: &Environment, stated: &format::Quotient) -> Result<()> {
    let name = tables.names.get(stated.signature.name)?;
    let derived = env.get(name).filter(|derived| matches!(derived.kind, ConstantKind::Quotient));
    let comparison = Comparison::new(tables, derived.ok_or(Reason::Surplus(name))?, &stated.signature)?;
    comparison.agree([
        ("kind", QUOTIENT_KINDS.contains(&(&name.to_string(), &stated.kind))),
        ("type", comparison.has_same_type(&stated.signature)?),
    ])
}
