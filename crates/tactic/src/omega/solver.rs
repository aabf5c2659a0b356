//! Refuting a conjunction of linear inequalities over the integers.
//!
//! This is Pugh's omega test without dark and grey shadows, so it is as incomplete as Lean's.
//! Equations are pairs of opposite inequalities, and are solved exactly. The other variables go by
//! Fourier–Motzkin elimination, with each row rounded after division by its common factor.

use super::form::{Form, UNIT, by_evaluation, integer};
use hygge_elaborator::prelude::*;
use hygge_limits::{tick, with_stack};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The fact `0 ≤ form`. Only the rows that a refutation uses get a proof.
pub(super) struct Row {
    form: Form,
    origin: Origin,
    proof: OnceCell<Expr>,
}

enum Origin {
    Given(Expr),
    Sum([(BigInt, Rc<Row>); 2]),
    Rounded(BigInt, Rc<Row>),
}

impl Row {
    fn new(form: Form, origin: Origin) -> Rc<Self> {
        Rc::new(Self { form, origin, proof: OnceCell::new() })
    }

    pub fn given(form: Form, proof: Expr) -> Rc<Self> {
        Self::new(form, Origin::Given(proof))
    }

    /// The least combination of two rows in which `atom`, whose coefficients have opposite signs, cancels.
    fn cancel(atom: usize, first: &Rc<Self>, second: &Rc<Self>) -> Rc<Self> {
        let (a, b) = (first.form.coefficient(atom).abs(), second.form.coefficient(atom).abs());
        let (j, k) = (&b / a.gcd(&b), &a / a.gcd(&b));
        Self::new(first.form.combine(&j, &k, &second.form), Origin::Sum([(j, first.clone()), (k, second.clone())]))
    }

    fn proof(&self, values: &Expr) -> Expr {
        let derive = || match &self.origin {
            Origin::Given(proof) => proof.clone(),
            Origin::Sum([(j, c), (k, d)]) => {
                let data = [values.clone(), integer(j), c.form.quote(), integer(k), d.form.quote(), self.form.quote()];
                let proofs =
                    [c.form.certify(j, k, &d.form, &self.form), by_evaluation(), c.proof(values), d.proof(values)];
                Expr::named(name!("Lean.Omega.Nonneg.sum")).apply(data).apply(proofs)
            }
            Origin::Rounded(factor, source) => {
                let rest = source.form.coefficient(UNIT).mod_floor(factor);
                let offset = Form::single(UNIT, BigInt::one());
                let data = [values.clone(), integer(factor), self.form.quote(), integer(&rest), source.form.quote()];
                let proofs =
                    [self.form.certify(factor, &rest, &offset, &source.form), by_evaluation(), source.proof(values)];
                Expr::named(name!("Lean.Omega.Nonneg.round")).apply(data).apply(proofs)
            }
        };
        self.proof.get_or_init(|| with_stack(derive)).clone()
    }

    /// The proof of `False` from a row that is a negative constant.
    pub fn absurdity(&self, values: &Expr) -> Expr {
        let arguments = [values.clone(), integer(&self.form.coefficient(UNIT)), by_evaluation(), self.proof(values)];
        Expr::named(name!("Lean.Omega.Nonneg.absurd")).apply(arguments)
    }
}

/// The strongest row for each combination of variables.
#[derive(Clone, Default)]
pub(super) struct System {
    rows: BTreeMap<Form, Rc<Row>>,
    contradiction: Option<Rc<Row>>,
}

impl System {
    pub fn insert(&mut self, mut row: Rc<Row>) {
        let factor = row.form.variables().fold(BigInt::zero(), |factor, (_, coefficient)| factor.gcd(coefficient));
        if factor > BigInt::one() {
            row = Row::new(row.form.map(|coefficient| coefficient.div_floor(&factor)), Origin::Rounded(factor, row));
        }
        let constant = row.form.coefficient(UNIT);
        let Some((atom, _)) = row.form.variables().next() else {
            self.contradiction = self.contradiction.take().or(constant.is_negative().then_some(row));
            return;
        };
        let key = Form::from_terms(row.form.variables().map(|(atom, coefficient)| (atom, coefficient.clone())));
        if let Some(opposite) =
            self.opposite(&key).filter(|other| (other.form.coefficient(UNIT) + &constant).is_negative())
        {
            return self.insert(Row::cancel(atom, &row, opposite));
        }
        if self.rows.get(&key).is_none_or(|known| constant < known.form.coefficient(UNIT)) {
            self.rows.insert(key, row);
        }
    }

    fn opposite(&self, key: &Form) -> Option<&Rc<Row>> {
        self.rows.get(&key.map(|coefficient| -coefficient))
    }

    /// The equation with the smallest coefficient, and the atom that has it.
    fn easiest_equation(&self) -> Option<(usize, [Rc<Row>; 2])> {
        let equations = self.rows.iter().filter_map(|(key, row)| {
            let other =
                self.opposite(key).filter(|other| other.form.coefficient(UNIT) == -row.form.coefficient(UNIT))?;
            let (atom, coefficient) = key.terms().min_by_key(|(_, coefficient)| coefficient.magnitude())?;
            Some((coefficient.magnitude(), atom, [row, other]))
        });
        equations.min_by_key(|equation| equation.0).map(|(_, atom, rows)| (atom, rows.map(Rc::clone)))
    }

    /// The atom whose elimination loses no integer information, if any, and makes the fewest rows.
    fn easiest_atom(&self) -> Option<usize> {
        let mut bounds: BTreeMap<usize, [(usize, bool); 2]> = BTreeMap::new();
        for (atom, coefficient) in self.rows.keys().flat_map(Form::terms) {
            let (count, is_scaled) = &mut bounds.entry(atom).or_default()[usize::from(coefficient.is_negative())];
            (*count, *is_scaled) = (*count + 1, *is_scaled || !coefficient.magnitude().is_one());
        }
        bounds
            .into_iter()
            .min_by_key(|(_, [lower, upper])| (lower.1 && upper.1, lower.0 * upper.0))
            .map(|(atom, _)| atom)
    }

    /// Removes `atom`, by the `equation` for it or else by pairing its lower and upper bounds.
    fn eliminate(&mut self, atom: usize, equation: Option<[Rc<Row>; 2]>) -> Result<()> {
        let mut bounds = Vec::new();
        self.rows.retain(|key, row| {
            key.coefficient(atom).is_zero() || {
                bounds.push(row.clone());
                false
            }
        });
        let is_lower = |row: &Rc<Row>| row.form.coefficient(atom).is_positive();
        for row in bounds.iter().filter(|row| equation.is_some() || is_lower(row)) {
            let partners = equation.as_ref().map_or(&bounds[..], |sides| sides);
            for partner in partners.iter().filter(|partner| is_lower(partner) != is_lower(row)) {
                tick()?;
                self.insert(Row::cancel(atom, row, partner));
            }
        }
        Ok(())
    }

    /// A row that is a negative constant, if one follows. `define` makes an atom for a form, and
    /// returns the two rows that equate them.
    pub fn refute(mut self, mut define: impl FnMut(&Form) -> [Rc<Row>; 2]) -> Result<Option<Rc<Row>>> {
        while self.contradiction.is_none() {
            tick()?;
            if let Some((atom, mut sides)) = self.easiest_equation() {
                // As in Euclid's algorithm, a change of variable leaves the remainders of the coefficients.
                let divisor = sides[0].form.coefficient(atom);
                if !divisor.magnitude().is_one() {
                    let nearest = |coefficient: &BigInt| (coefficient * 2u8 + &divisor).div_floor(&(&divisor * 2u8));
                    sides = define(&sides[0].form.map(nearest));
                }
                self.eliminate(atom, Some(sides))?;
            } else if let Some(atom) = self.easiest_atom() {
                self.eliminate(atom, None)?;
            } else {
                break;
            }
        }
        Ok(self.contradiction)
    }
}
