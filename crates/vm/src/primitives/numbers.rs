//! `Nat` and `Int`: machine words first, and big numbers when those overflow.

use crate::code::Arithmetic;
use crate::{Primitives, Result, Value};
use hygge_limits::{Exceeded, MAX_NUMBER_BITS, charge};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Euclid, Pow, Zero};

impl Arithmetic {
    /// The outcome of a comparison.
    #[inline(always)]
    pub(crate) fn holds(self, a: u64, b: u64) -> bool {
        match self {
            Self::Equal => a == b,
            Self::Less => a < b,
            _ => a <= b,
        }
    }

    /// Nothing on overflow.
    #[inline(always)]
    pub(crate) fn on_words(self, a: u64, b: u64) -> Option<u64> {
        match self {
            Self::Add => a.checked_add(b),
            Self::Sub => Some(a.saturating_sub(b)),
            Self::Mul => a.checked_mul(b),
            Self::Div => Some(a.checked_div(b).unwrap_or(0)),
            Self::Mod => Some(a.checked_rem(b).unwrap_or(a)),
            Self::Equal | Self::Less | Self::AtMost => Some(self.holds(a, b).into()),
        }
    }
}

/// Accounts for a result of `bits` bits.
fn linear(bits: u64) -> Result<()> {
    if bits > MAX_NUMBER_BITS { Err(Exceeded::NumberSize.into()) } else { Ok(charge(1 + bits / 2048)?) }
}

/// Accounts for multiplying or dividing numbers of these sizes.
fn quadratic(a: u64, b: u64) -> Result<()> {
    linear(a.saturating_add(b))?;
    Ok(charge(a.max(b) / 64 * (a.min(b) / 64).isqrt() / 16)?)
}

pub(crate) fn arithmetic(operation: Arithmetic, a: Value, b: Value) -> Result<Value> {
    let (a, b): (BigUint, BigUint) = (a.to()?, b.to()?);
    match operation {
        Arithmetic::Mul | Arithmetic::Div | Arithmetic::Mod => quadratic(a.bits(), b.bits())?,
        _ => linear(a.bits().max(b.bits()))?,
    }
    Ok(match operation {
        Arithmetic::Add => (a + b).into(),
        Arithmetic::Sub if a < b => Value::Nat(0),
        Arithmetic::Sub => (a - b).into(),
        Arithmetic::Mul => (a * b).into(),
        Arithmetic::Div if b.is_zero() => Value::Nat(0),
        Arithmetic::Div => (a / b).into(),
        Arithmetic::Mod if b.is_zero() => a.into(),
        Arithmetic::Mod => (a % b).into(),
        Arithmetic::Equal => (a == b).into(),
        Arithmetic::Less => (a < b).into(),
        Arithmetic::AtMost => (a <= b).into(),
    })
}

fn power(base: BigUint, exponent: BigUint) -> Result<BigUint> {
    if base.bits() > 1 {
        let bits = u64::try_from(&exponent).unwrap_or(u64::MAX).saturating_mul(base.bits() - 1);
        quadratic(bits / 2, bits / 2)?;
    }
    Ok(Pow::pow(base, exponent))
}

fn decimal(n: Value) -> Result<Value> {
    if let Value::Nat(n) = n {
        return Ok(n.to_string().into());
    }
    let n: BigUint = n.to()?;
    quadratic(n.bits() / 2, n.bits() / 2)?;
    Ok(n.to_string().into())
}

fn natural(
    table: &mut Primitives,
    name: &str,
    small: fn(u64, u64) -> Option<u64>,
    big: fn(BigUint, BigUint) -> Result<BigUint>,
) {
    table.function(name, move |_, [a, b]| {
        if let (Value::Nat(a), Value::Nat(b)) = (&a, &b)
            && let Some(n) = small(*a, *b)
        {
            return Ok(Value::Nat(n));
        }
        let (a, b): (BigUint, BigUint) = (a.to()?, b.to()?);
        linear(a.bits().max(b.bits()))?;
        Ok(big(a, b)?.into())
    });
}

fn integer(table: &mut Primitives, name: &str, small: fn(i64, i64) -> Option<i64>, big: fn(BigInt, BigInt) -> BigInt) {
    table.function(name, move |_, [a, b]| {
        if let (Value::Int(a), Value::Int(b)) = (&a, &b)
            && let Some(n) = small(*a, *b)
        {
            return Ok(Value::Int(n));
        }
        let (a, b): (BigInt, BigInt) = (a.to()?, b.to()?);
        quadratic(a.bits(), b.bits())?;
        Ok(big(a, b).into())
    });
}

fn comparison(table: &mut Primitives, name: &str, holds: fn(std::cmp::Ordering) -> bool) {
    table.function(name, move |_, [a, b]| {
        let order = match (&a, &b) {
            (Value::Int(a), Value::Int(b)) => a.cmp(b),
            _ => a.to::<BigInt>()?.cmp(&b.to()?),
        };
        Ok(holds(order).into())
    });
}

pub(super) fn register(table: &mut Primitives) {
    use Arithmetic::{Add, AtMost, Div, Equal, Less, Mod, Mul, Sub};
    let instructions = [
        ("Nat.add", Add),
        ("Nat.sub", Sub),
        ("Nat.mul", Mul),
        ("Nat.div", Div),
        ("Nat.mod", Mod),
        ("Nat.beq", Equal),
        ("Nat.decEq", Equal),
        ("Nat.decLt", Less),
        ("Nat.ble", AtMost),
        ("Nat.decLe", AtMost),
    ];
    for (name, operation) in instructions {
        table.add(name, 2, move |_, [a, b]| arithmetic(operation, a, b)).instruction = Some(operation);
    }
    natural(table, "Nat.land", |a, b| Some(a & b), |a, b| Ok(a & b));
    natural(table, "Nat.lor", |a, b| Some(a | b), |a, b| Ok(a | b));
    natural(table, "Nat.xor", |a, b| Some(a ^ b), |a, b| Ok(a ^ b));
    natural(table, "Nat.pow", |a, b| a.checked_pow(b.try_into().ok()?), power);
    natural(
        table,
        "Nat.gcd",
        |a, b| Some(a.gcd(&b)),
        |a, b| {
            charge(a.bits().max(b.bits()).pow(2) / 8192)?;
            Ok(a.gcd(&b))
        },
    );
    natural(
        table,
        "Nat.shiftLeft",
        |a, b| (a == 0 || b < a.leading_zeros().into()).then(|| a << (b % 64)),
        |a, b| {
            let shift = if a.is_zero() { 0 } else { u64::try_from(b).unwrap_or(u64::MAX) };
            linear(shift.saturating_add(a.bits())).map(|()| a << shift)
        },
    );
    natural(
        table,
        "Nat.shiftRight",
        |a, b| Some(if b < 64 { a >> b } else { 0 }),
        |a, b| Ok(u64::try_from(b).map_or(BigUint::ZERO, |shift| a >> shift)),
    );
    table.function("Nat.log2", |_, [n]| Ok(n.to::<BigUint>()?.bits().saturating_sub(1).into()));
    table.function("Nat.repr", |_, [n]| decimal(n));
    register_integers(table);
    register_words(table);
}

/// Narrower types need nothing: their sums and products fit a word before they are reduced.
fn register_words(table: &mut Primitives) {
    type Operation = fn(u64, u64) -> u64;
    let operations: [(&str, Operation); 4] = [
        ("add", u64::wrapping_add),
        ("sub", u64::wrapping_sub),
        ("mul", u64::wrapping_mul),
        ("shiftLeft", |a, b| a << (b % 64)),
    ];
    for ty in ["UInt64", "USize"] {
        for (name, operation) in operations {
            table.function(&format!("{ty}.{name}"), move |_, [a, b]| Ok(operation(a.to()?, b.to()?).into()));
        }
        table.literal(&format!("{ty}.ofNat"), |_, [n]| match n {
            Value::Big(n) => Ok(n.iter_u64_digits().next().unwrap_or(0).into()),
            word => Ok(word),
        });
    }
}

fn register_integers(table: &mut Primitives) {
    table.literal("Int.ofNat", |_, [n]| match n {
        Value::Nat(n) if i64::try_from(n).is_ok() => Ok(Value::Int(n as i64)),
        _ => Ok(n.to::<BigInt>()?.into()),
    });
    table.literal("Int.negSucc", |_, [n]| Ok((-n.to::<BigInt>()? - 1u8).into()));
    table.literal("Int.neg", |_, [n]| match n {
        Value::Int(n) if n != i64::MIN => Ok(Value::Int(-n)),
        _ => Ok((-n.to::<BigInt>()?).into()),
    });
    table.function("Int.natAbs", |_, [n]| match n {
        Value::Int(n) => Ok(Value::Nat(n.unsigned_abs())),
        _ => Ok(n.to::<BigInt>()?.into_parts().1.into()),
    });
    table.function("Int.toNat", |_, [n]| match n {
        Value::Int(n) => Ok(Value::Nat(n.max(0).unsigned_abs())),
        _ => Ok(n.to::<BigInt>()?.to_biguint().unwrap_or_default().into()),
    });
    table.function("Int.pow", |_, [base, exponent]| {
        let ((sign, base), exponent) = (base.to::<BigInt>()?.into_parts(), exponent.to::<BigUint>()?);
        let sign = if exponent.is_even() { Sign::Plus } else { sign };
        Ok(BigInt::from_biguint(sign, power(base, exponent)?).into())
    });
    integer(table, "Int.add", i64::checked_add, |a, b| a + b);
    integer(table, "Int.sub", i64::checked_sub, |a, b| a - b);
    integer(table, "Int.mul", i64::checked_mul, |a, b| a * b);
    integer(table, "Int.ediv", i64::checked_div_euclid, |a, b| if b.is_zero() { b } else { a.div_euclid(&b) });
    integer(table, "Int.emod", i64::checked_rem_euclid, |a, b| if b.is_zero() { a } else { a.rem_euclid(&b) });
    integer(table, "Int.tdiv", i64::checked_div, |a, b| if b.is_zero() { b } else { a / b });
    integer(table, "Int.tmod", i64::checked_rem, |a, b| if b.is_zero() { a } else { a % b });
    comparison(table, "Int.decEq", std::cmp::Ordering::is_eq);
    comparison(table, "Int.decLt", std::cmp::Ordering::is_lt);
    comparison(table, "Int.decLe", std::cmp::Ordering::is_le);
}
