//! Linear forms with integer coefficients, and the terms that stand for them in proofs.

use hygge_elaborator::prelude::*;
use num_bigint::{BigInt, Sign};
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// The index of the atom whose value is one. Its coefficient is the constant term.
pub(super) const UNIT: usize = 0;

/// The coefficients that are not zero, by the index of their atom.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Form(BTreeMap<usize, BigInt>);

impl Form {
    pub fn single(atom: usize, coefficient: BigInt) -> Self {
        Self::from_terms([(atom, coefficient)])
    }

    pub fn from_terms(terms: impl IntoIterator<Item = (usize, BigInt)>) -> Self {
        Self(terms.into_iter().filter(|(_, coefficient)| !coefficient.is_zero()).collect())
    }

    pub fn terms(&self) -> impl Iterator<Item = (usize, &BigInt)> {
        self.0.iter().map(|(atom, coefficient)| (*atom, coefficient))
    }

    /// The terms without the constant one.
    pub fn variables(&self) -> impl Iterator<Item = (usize, &BigInt)> {
        self.terms().filter(|(atom, _)| *atom != UNIT)
    }

    pub fn coefficient(&self, atom: usize) -> BigInt {
        self.0.get(&atom).cloned().unwrap_or_default()
    }

    pub fn as_constant(&self) -> Option<BigInt> {
        self.variables().next().is_none().then(|| self.coefficient(UNIT))
    }

    pub fn map(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        Self::from_terms(self.terms().map(|(atom, coefficient)| (atom, change(coefficient))))
    }

    /// `j * self + k * other`.
    pub fn combine(&self, j: &BigInt, k: &BigInt, other: &Self) -> Self {
        let mut sum = self.map(|coefficient| coefficient * j).0;
        other.terms().for_each(|(atom, coefficient)| *sum.entry(atom).or_default() += coefficient * k);
        Self::from_terms(sum)
    }

    pub fn quote(&self) -> Expr {
        hygge_limits::spend(self.0.len() as u64);
        let cons = Expr::named(name!("Lean.Omega.Form.cons"));
        let prepend =
            |rest, (atom, coefficient): (&usize, _)| cons.apply([Expr::nat(*atom), integer(coefficient), rest]);
        self.0.iter().rev().fold(Expr::named(name!("Lean.Omega.Form.nil")), prepend)
    }

    /// A proof of `Combination j self k other result`, which the kernel checks by evaluation.
    pub fn certify(&self, j: &BigInt, k: &BigInt, other: &Self, result: &Self) -> Expr {
        let support = Self::from_terms(self.terms().chain(other.terms()).map(|(atom, _)| (atom, BigInt::one())));
        let arguments =
            [integer(j), self.quote(), integer(k), other.quote(), result.quote(), support.quote(), by_evaluation()];
        Expr::named(name!("Lean.Omega.Combination.of_check")).apply(arguments)
    }
}

pub(super) fn integer(value: &BigInt) -> Expr {
    match value.sign() {
        Sign::Minus => Expr::named(name!("Int.negSucc")).app(Expr::nat(value.magnitude() - 1u8)),
        _ => Expr::named(name!("Int.ofNat")).app(Expr::nat(value.magnitude().clone())),
    }
}

/// Proves `b = true` for any `b` that evaluates to `true`.
pub(super) fn by_evaluation() -> Expr {
    Expr::constant(name!("Eq.refl"), [Level::zero().succ()]).apply([name!("Bool"), name!("Bool.true")].map(Expr::named))
}
