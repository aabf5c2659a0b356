//! `simp +arith`: a normal form for linear terms and comparisons over `Nat` and `Int`.
//!
//! The normal form is computed here, and `omega` proves that it is equivalent.

use super::literals::numeral;
use super::outcome::{Outcome, truth};
use super::rewrite::prove_with;
use crate::evaluate::evaluate;
use hygge_elaborator::prelude::*;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// A sum of multiples of atoms and a constant.
#[derive(Default)]
struct Polynomial {
    terms: Vec<(Expr, BigInt)>,
    constant: BigInt,
    /// How many summands were written.
    summands: usize,
}

fn value_of(e: &Expr) -> Option<BigInt> {
    match e.app_of(name!("Neg.neg")) {
        Some([_, _, magnitude]) => value_of(magnitude).map(|value| -value),
        None => e.app_of(name!("OfNat.ofNat")).and_then(|[_, raw, _]| raw.as_nat()).map(|n| n.clone().into()),
    }
}

impl Polynomial {
    fn add(&mut self, e: &Expr, factor: BigInt) {
        let mut pending = vec![(e, factor)];
        while let Some((e, factor)) = pending.pop() {
            let is_integer = |[ty, ..]: &[&Expr; 6]| ty.is_const(name!("Int"));
            let product = e
                .app_of(name!("HMul.hMul"))
                .and_then(|[_, _, _, _, a, b]| value_of(a).map(|k| (b, k)).or_else(|| value_of(b).map(|k| (a, k))));
            if let Some(value) = value_of(e) {
                self.constant += factor * value;
                self.summands += 1;
            } else if let Some([_, _, _, _, a, b]) = e.app_of(name!("HAdd.hAdd")) {
                pending.extend([(b, factor.clone()), (a, factor)]);
            } else if let Some([.., a, b]) = e.app_of(name!("HSub.hSub")).filter(is_integer) {
                pending.extend([(b, -&factor), (a, factor)]);
            } else if let Some([_, _, a]) = e.app_of(name!("Neg.neg")) {
                pending.push((a, -factor));
            } else if let Some([a]) = e.app_of(name!("Nat.succ")) {
                self.constant += &factor;
                self.summands += 1;
                pending.push((a, factor));
            } else if let Some((a, multiple)) = product {
                pending.push((a, factor * multiple));
            } else {
                self.summands += 1;
                match self.terms.iter_mut().find(|term| term.0 == *e) {
                    Some(term) => term.1 += factor,
                    None => self.terms.push((e.clone(), factor)),
                }
            }
        }
        self.terms.retain(|term| !term.1.is_zero());
        self.terms.sort_by_key(|term| term.0.as_local().map_or(u64::MAX, |local| local.id()));
    }

    /// The summands of one sign, made positive.
    fn side(&self, is_positive: bool) -> Self {
        let keep = |value: &BigInt| if value.is_positive() == is_positive { value.abs() } else { BigInt::zero() };
        let terms = self.terms.iter().map(|(atom, factor)| (atom.clone(), keep(factor)));
        Self { terms: terms.filter(|term| !term.1.is_zero()).collect(), constant: keep(&self.constant), summands: 0 }
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.constant.is_zero()
    }

    fn to_expr(&self, elab: &mut Elab, ty: &Expr) -> Result<Expr> {
        let mut summands = Vec::new();
        for (atom, factor) in &self.terms {
            let multiple = numeral(elab, ty, factor)?;
            summands.push(if factor.is_one() {
                atom.clone()
            } else {
                elab.call(name!("HMul.hMul"), &[&multiple, atom])?
            });
        }
        if !self.constant.is_zero() || summands.is_empty() {
            summands.push(numeral(elab, ty, &self.constant)?);
        }
        let first = summands.remove(0);
        summands.iter().try_fold(first, |sum, next| Ok(elab.call(name!("HAdd.hAdd"), &[&sum, next])?))
    }
}

pub(super) fn normalize(elab: &mut Elab, e: &Expr) -> Result<Option<Outcome>> {
    let negated = e.app_of(name!("Not")).map(|[inner]| inner);
    let (subject, mut polynomial) = (negated.unwrap_or(e), Polynomial::default());
    let args = subject.args();
    let [ty, .., a, b] = &args[..] else { return Ok(None) };
    let is_natural = ty.is_const(name!("Nat"));
    if !is_natural && !ty.is_const(name!("Int")) {
        return Ok(None);
    }
    let (lower, upper, is_strict) = match subject.head_name().and_then(Name::last_text).unwrap_or_default() {
        "hAdd" | "hSub" | "hMul" if args.len() == 6 => {
            polynomial.add(e, BigInt::one());
            if polynomial.terms.len() + usize::from(!polynomial.constant.is_zero()) >= polynomial.summands {
                return Ok(None);
            }
            let term = polynomial.to_expr(elab, ty)?;
            let statement = elab.eq(e, &term)?;
            return Ok(by_omega(elab, &statement)?.filter(|_| term != *e).map(|proof| Outcome::by(term, proof)));
        }
        "Eq" if negated.is_none() => (a, b, false),
        "le" if args.len() == 4 => (a, b, false),
        "lt" if args.len() == 4 => (a, b, true),
        "ge" if args.len() == 4 => (b, a, false),
        "gt" if args.len() == 4 => (b, a, true),
        _ => return Ok(None),
    };
    let (lower, upper, is_strict) =
        if negated.is_some() { (upper, lower, !is_strict) } else { (lower, upper, is_strict) };
    polynomial.add(lower, BigInt::one());
    polynomial.add(upper, -BigInt::one());
    polynomial.constant += u8::from(is_strict);
    let (left, right) = (polynomial.side(true), polynomial.side(false));
    let exceeds = |a: &Polynomial, b: &Polynomial| a.constant.is_positive() && b.is_zero();
    let (has_sign, is_equation) = (is_natural || polynomial.terms.is_empty(), e.head_name() == Some(name!("Eq")));
    let term = if has_sign && left.is_zero() && (right.is_zero() || !is_equation) {
        truth(true)
    } else if has_sign && (exceeds(&left, &right) || is_equation && exceeds(&right, &left)) {
        truth(false)
    } else {
        let (left, right) = (left.to_expr(elab, ty)?, right.to_expr(elab, ty)?);
        if is_equation { elab.eq(&left, &right)? } else { elab.call(name!("LE.le"), &[&left, &right])? }
    };
    if term == *e {
        return Ok(None);
    }
    let Some(forward) = by_omega(elab, &e.arrow(&term))? else { return Ok(None) };
    let Some(backward) = by_omega(elab, &term.arrow(e))? else { return Ok(None) };
    let equivalence = Expr::named(name!("Iff.intro")).apply([e, &term, &forward, &backward]);
    Ok(Some(Outcome::by(term.clone(), Expr::named(name!("propext")).apply([e, &term, &equivalence]))))
}

fn by_omega(elab: &mut Elab, statement: &Expr) -> Result<Option<Expr>> {
    let options = Syntax::node(kind!("Tactic.optConfig"), [Syntax::empty()]);
    prove_with(elab, statement, |elab| {
        let goal = crate::goals::main_goal(elab)?;
        let (_, goal) = elab.intro(goal, statement.pi_binders().count())?;
        if statement.pi_body().is_const(name!("True")) {
            elab.assign(goal, Expr::named(name!("True.intro")));
            return Ok(());
        }
        elab.goals = vec![goal];
        evaluate(elab, &Syntax::node(kind!("Tactic.omega"), [Syntax::atom("omega"), options]))
    })
}
