//! The definitions that every inductive type gets, beginning with `recOn` and `casesOn`.

use crate::term::telescope;
use hygge_elaborator::prelude::*;
use hygge_elaborator::resolve::PROTECTED;
use hygge_kernel::Constant;
use hygge_meta::tables::AUXILIARY_RECURSORS;
use std::rc::Rc;

/// A recursor with its type opened.
pub(super) struct Recursor {
    pub constant: Rc<Constant>,
    pub params: Vec<Local>,
    pub motives: Vec<Local>,
    pub minors: Vec<Local>,
    /// The indices and the major premise.
    pub targets: Vec<Local>,
    pub result: Expr,
}

/// A minor premise with its type opened.
pub(super) struct Minor {
    pub fields: Vec<Local>,
    pub hypotheses: Vec<Local>,
    pub result: Expr,
}

impl Recursor {
    pub fn open(elab: &Elab, name: Name) -> Result<Self> {
        let constant = elab.constant(name)?;
        let info = constant.as_recursor().ok_or(Error::Abort)?;
        let (mut params, result) = telescope(&constant.ty);
        let targets = params.split_off(info.prefix_len());
        let minors = params.split_off(info.param_count + info.motive_count);
        let motives = params.split_off(info.param_count);
        Ok(Self { constant, params, motives, minors, targets, result })
    }

    /// The universe of the motives.
    pub fn universe(&self) -> Level {
        self.motives[0].ty().pi_body().as_sort().cloned().unwrap_or_else(Level::zero)
    }

    pub fn motive_of(&self, ty: &Expr) -> Option<usize> {
        self.motives.iter().position(|motive| motive.as_ref() == ty.pi_body().head())
    }

    pub fn minor(&self, minor: &Local) -> Minor {
        let (binders, result) = telescope(minor.ty());
        let (hypotheses, fields) = binders.into_iter().partition(|binder| self.motive_of(binder.ty()).is_some());
        Minor { fields, hypotheses, result }
    }

    /// Declares `name := fun binders => value` at the recursor's universes.
    pub fn define(&self, elab: &mut Elab, name: Name, binders: &[Local], ty: &Expr, value: &Expr) -> Result<()> {
        elab.add_abbreviation(
            name,
            self.constant.level_params.clone(),
            ty.pi_over(binders),
            value.lambda_over(binders),
        )?;
        elab.store.insert(&PROTECTED, name, ());
        elab.store.insert(&AUXILIARY_RECURSORS, name, ());
        Ok(())
    }
}

/// The type with one value in `universe`, and that value.
pub(crate) fn unit(universe: &Level) -> (Expr, Expr) {
    if universe.is_zero() {
        (Expr::named(name!("True")), Expr::named(name!("True.intro")))
    } else {
        (Expr::constant(name!("PUnit"), [universe.clone()]), Expr::constant(name!("PUnit.unit"), [universe.clone()]))
    }
}

/// Declares them for all types of the group that `first` starts.
pub(super) fn declare(elab: &mut Elab, first: Name) -> Result<()> {
    let inductive = elab.constant(first)?;
    let info = inductive.as_inductive().ok_or(Error::Abort)?;
    let is_data = !inductive.ty.pi_body().as_sort().is_some_and(Level::is_zero);
    let mut eliminates_to_data = true;
    for &name in &info.all {
        let recursor = Recursor::open(elab, name.child("rec"))?;
        let binders = [&recursor.params[..], &recursor.motives, &recursor.targets, &recursor.minors].concat();
        let call = recursor
            .constant
            .expr()
            .apply([&recursor.params[..], &recursor.motives, &recursor.minors, &recursor.targets].concat());
        recursor.define(elab, name.child("recOn"), &binders, &recursor.result, &call)?;
        cases_on(elab, name, &recursor)?;
        eliminates_to_data = !recursor.universe().is_zero();
        if is_data && eliminates_to_data && elab.env.contains(name!("HEq")) {
            super::no_confusion::provide(elab, name)?;
        }
    }
    if is_data && eliminates_to_data && info.is_recursive && !inductive.is_unsafe {
        super::below::declare(elab, info)
    } else {
        Ok(())
    }
}

fn cases_on(elab: &mut Elab, name: Name, recursor: &Recursor) -> Result<()> {
    let own = recursor.motive_of(&recursor.result).ok_or(Error::Abort)?;
    let (unit_type, unit_value) = unit(&recursor.universe());
    let constant = |(position, motive): (usize, &Local)| {
        if position == own { motive.expr() } else { unit_type.lambda_over(&telescope(motive.ty()).0) }
    };
    let motives: Vec<Expr> = recursor.motives.iter().enumerate().map(constant).collect();
    let (mut cases, mut minors) = (Vec::new(), Vec::new());
    for premise in &recursor.minors {
        let Minor { fields, hypotheses, result } = recursor.minor(premise);
        let mut value = unit_value.clone();
        if recursor.motive_of(&result) == Some(own) {
            cases.push(Local::new(premise.name(), BinderInfo::Explicit, result.pi_over(&fields)));
            value = cases[cases.len() - 1].expr().apply(&fields);
        }
        minors.push(value.lambda_over(&[fields, hypotheses].concat()).replace_locals(&recursor.motives, &motives));
    }
    let binders = [&recursor.params[..], &recursor.motives[own..=own], &recursor.targets, &cases].concat();
    let value = recursor.constant.expr().apply(&recursor.params).apply(motives).apply(minors).apply(&recursor.targets);
    recursor.define(elab, name.child("casesOn"), &binders, &recursor.result, &value)
}
