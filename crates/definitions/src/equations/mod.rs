//! The theorems that describe definitions and constructors. Each is declared when first asked for.
//!
//! `f.eq_def` says that `f` equals its body as written. Splitting each `match` on variables in that
//! body gives `f.eq_1`, `f.eq_2` and so on.

mod alternatives;
mod injectivity;
mod unfolding;

pub use injectivity::injectivity;

use crate::term::{add_lemma, on_demand};
use hygge_elaborator::prelude::*;
use hygge_kernel::{Constant, ConstantKind};
use hygge_meta::tables::{MATCHERS, RECURSIVE_DEFINITIONS, RecursiveDefinition};
use hygge_store::Table;
use std::rc::Rc;

const EQUATIONS: Table<Vec<Name>> = Table::new("equations");

/// A definition with its parameters opened.
pub(crate) struct Definition {
    pub constant: Rc<Constant>,
    pub parameters: Vec<Local>,
    /// As written.
    pub body: Expr,
    pub recursion: Option<Rc<RecursiveDefinition>>,
}

impl Definition {
    /// Nothing for proofs, and for constants that the kernel cannot unfold or theorems cannot mention.
    pub fn open(elab: &mut Elab, name: Name) -> Result<Option<Self>> {
        let Some(constant) = elab.env.get(name) else { return Ok(None) };
        let ConstantKind::Definition(value, _) = &constant.kind else { return Ok(None) };
        if constant.is_unsafe || elab.store.contains(&MATCHERS, name) || elab.is_proposition(&constant.ty)? {
            return Ok(None);
        }
        let recursion = elab.store.get(&RECURSIVE_DEFINITIONS, name);
        let (parameters, body) = elab.open_lambda(recursion.as_ref().map_or(value, |own| &own.value), usize::MAX)?;
        Ok(Some(Self { constant, parameters, body, recursion }))
    }

    pub fn call(&self) -> Expr {
        self.constant.expr().apply(&self.parameters)
    }
}

/// The equations of the definition `name`, one for each way through its `match`es.
pub fn equations_for(elab: &mut Elab, name: Name) -> Result<Option<Vec<Name>>> {
    if let Some(known) = elab.store.get(&EQUATIONS, name) {
        return Ok(Some(known.to_vec()));
    }
    on_demand(elab, |elab| {
        let Some(definition) = Definition::open(elab, name)? else { return Ok(None) };
        let names = alternatives::declare(elab, &definition)?;
        elab.store.insert(&EQUATIONS, name, names.clone());
        Ok(Some(names))
    })
}

/// The theorem that the definition `name` equals its body.
pub fn unfold_equation(elab: &mut Elab, name: Name) -> Result<Option<Name>> {
    let lemma = name.child("eq_def");
    if elab.env.contains(lemma) {
        return Ok(Some(lemma));
    }
    on_demand(elab, |elab| {
        let Some(definition) = Definition::open(elab, name)? else { return Ok(None) };
        let statement = elab.eq(&definition.call(), &definition.body)?.pi_over(&definition.parameters);
        let proof = unfolding::prove_unfolding(elab, &definition)?.lambda_over(&definition.parameters);
        add_lemma(elab, &definition.constant, lemma, statement, proof).map(|()| Some(lemma))
    })
}

/// Declares `f.eq_unfold : f = fun xs => body`.
fn function_equation(elab: &mut Elab, name: Name) -> Result<()> {
    let Some(pointwise) = unfold_equation(elab, name)? else { return Ok(()) };
    on_demand(elab, |elab| {
        let Definition { constant, parameters, body, .. } = Definition::open(elab, name)?.ok_or(Error::Abort)?;
        let (mut proof, mut right) = (elab.constant(pointwise)?.expr().apply(&parameters), body);
        for (position, parameter) in parameters.iter().enumerate().rev() {
            let left = constant.expr().apply(&parameters[..=position]);
            proof = unfolding::extensionality(elab, parameter, [&left, &right], &proof)?;
            right = right.lambda_over(std::slice::from_ref(parameter));
        }
        let statement = elab.eq(&constant.expr(), &right)?;
        add_lemma(elab, &constant, name.child("eq_unfold"), statement, proof)
    })
}

/// Declares `name` if it is one of the constants that are made on demand.
pub(crate) fn realize(elab: &mut Elab, name: Name) -> Result<bool> {
    let Some((subject, suffix)) = elab.declared(name.parent()).zip(name.last_text()) else { return Ok(false) };
    if elab.env.contains(subject.child(suffix)) {
        return Ok(true);
    }
    match suffix {
        "eq_def" => drop(unfold_equation(elab, subject)?),
        "eq_unfold" => function_equation(elab, subject)?,
        "sizeOf_spec" => crate::inductive::size_of::specify(elab, subject)?,
        "induct" | "induct_unfolding" | "fun_cases" | "fun_cases_unfolding" => {
            crate::induction::declare(elab, subject, suffix)?
        }
        "noConfusion" | "noConfusionType" => crate::inductive::no_confusion::realize(elab, subject)?,
        "inj" | "injEq" => drop(injectivity(elab, subject)?),
        _ if suffix.strip_prefix("eq_").is_some_and(|number| number.parse::<u32>().is_ok()) => {
            equations_for(elab, subject)?;
        }
        _ => {}
    }
    Ok(elab.env.contains(subject.child(suffix)))
}
