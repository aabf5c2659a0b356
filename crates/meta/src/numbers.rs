//! Natural numbers as users write them: numerals, and offsets such as `n + 2`.

use crate::{Meta, Result};
use hygge_kernel::literal::{NatOperation, nat_value};
use hygge_kernel::{Expr, Level};
use hygge_limits::nested_term;
use hygge_name::name;
use num_bigint::BigUint;
use num_traits::Zero;

/// The term that the numeral `value : Nat` elaborates to.
pub fn nat_numeral(value: impl Into<BigUint>) -> Expr {
    let raw = Expr::nat(value);
    let instance = Expr::named(name!("instOfNatNat")).app(&raw);
    Expr::constant(name!("OfNat.ofNat"), [Level::zero()]).apply([Expr::named(name!("Nat")), raw, instance])
}

/// The value of a raw literal, of `Nat.zero`, or of a numeral of type `Nat`.
pub fn numeral_value(e: &Expr) -> Option<BigUint> {
    match e.strip_annotations().app_of(name!("OfNat.ofNat")) {
        Some([_, raw, instance]) if instance.head_name() == Some(name!("instOfNatNat")) => raw.as_nat().cloned(),
        _ => nat_value(e.strip_annotations()),
    }
}

/// The operands of `a + b` on natural numbers.
fn as_sum(e: &Expr) -> Option<(&Expr, &Expr)> {
    let is_standard = |instance: &Expr| instance.is_const(name!("instAddNat"));
    if let Some([_, _, _, instance, a, b]) = e.app_of(name!("HAdd.hAdd")) {
        return instance.app_of(name!("instHAdd")).filter(|[_, inner]| is_standard(inner)).map(|_| (a, b));
    }
    let by_class =
        e.app_of(name!("Add.add")).filter(|[_, instance, _, _]| is_standard(instance)).map(|[_, _, a, b]| (a, b));
    by_class.or_else(|| e.app_of(name!("Nat.add")).map(|[a, b]| (a, b)))
}

impl Meta {
    /// `(base, k)` for `base + k`, with no base for a number. Other terms have offset zero.
    pub fn split_offset(&mut self, e: &Expr) -> (Option<Expr>, BigUint) {
        let (mut base, mut offset) = (e.clone(), BigUint::zero());
        loop {
            if base.has_expr_mvar() && (base.head().as_mvar().is_some() || base.head_name().is_some_and(is_arithmetic))
            {
                base = self.instantiate(&base);
            }
            if let Some(value) = numeral_value(&base) {
                return (None, offset + value);
            }
            let successor = base.app_of(name!("Nat.succ")).map(|[n]| (n, BigUint::from(1u8)));
            let Some((smaller, step)) =
                successor.or_else(|| as_sum(&base).and_then(|(a, b)| Some((a, numeral_value(b)?))))
            else {
                return (Some(base), offset);
            };
            (base, offset) = (smaller.clone(), offset + step);
        }
    }

    /// `base + offset`, as a user would write it.
    pub fn add_offset(&self, base: Option<&Expr>, offset: BigUint) -> Expr {
        let nat = Expr::named(name!("Nat"));
        match base {
            _ if !self.env.contains(name!("instAddNat")) => match base {
                Some(base) => successors_of(base, offset),
                None => Expr::nat(offset),
            },
            None => nat_numeral(offset),
            Some(base) if offset.is_zero() => base.clone(),
            Some(base) => {
                let instance =
                    Expr::constant(name!("instHAdd"), [Level::zero()]).apply([&nat, &Expr::named(name!("instAddNat"))]);
                Expr::constant(name!("HAdd.hAdd"), vec![Level::zero(); 3]).apply([
                    &nat,
                    &nat,
                    &nat,
                    &instance,
                    base,
                    &nat_numeral(offset),
                ])
            }
        }
    }

    /// A number or a positive offset as `Nat.zero` or `Nat.succ _`.
    pub fn offset_as_constructor(&mut self, e: &Expr) -> Option<Expr> {
        match self.split_offset(e) {
            (base, offset) if offset.is_zero() => base.is_none().then(|| Expr::named(name!("Nat.zero"))),
            (None, value) if e.as_nat().is_some() => Some(Expr::named(name!("Nat.succ")).app(Expr::nat(value - 1u8))),
            (base, offset) => Some(Expr::named(name!("Nat.succ")).app(self.add_offset(base.as_ref(), offset - 1u8))),
        }
    }

    /// Computes an operation whose operands are closed.
    pub(crate) fn reduce_arithmetic(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let call = NatOperation::of_call(e);
        if e.has_free() || call.is_none() && e.app_of::<1>(name!("Nat.succ")).is_none() {
            return Ok(None);
        }
        let mut value_of = |operand: &Expr| nested_term(|| self.whnf(operand).map(|normal| numeral_value(&normal)));
        let Some((operation, left, right)) = call else {
            return Ok(e.args_reversed().next().map(value_of).transpose()?.flatten().map(|n| Expr::nat(n + 1u8)));
        };
        let Some(left) = value_of(left)? else { return Ok(None) };
        let Some(right) = value_of(right)? else { return Ok(None) };
        Ok(Some(operation.evaluate(&left, &right)?))
    }
}

fn is_arithmetic(head: hygge_name::Name) -> bool {
    [name!("HAdd.hAdd"), name!("Add.add"), name!("Nat.add"), name!("OfNat.ofNat")].contains(&head)
}

/// For the start of the library, before `+` exists.
fn successors_of(base: &Expr, mut offset: BigUint) -> Expr {
    let mut result = base.clone();
    while !offset.is_zero() {
        (result, offset) = (Expr::named(name!("Nat.succ")).app(result), offset - 1u8);
    }
    result
}
