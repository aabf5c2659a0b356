//! `Float`: IEEE 754 numbers of double precision.

use crate::{Primitives, Value};
use num_bigint::BigUint;

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

const UNARY: [(&str, Unary); 23] = [
    ("Float.neg", |x| -x),
    ("Float.abs", f64::abs),
    ("Float.sqrt", f64::sqrt),
    ("Float.cbrt", f64::cbrt),
    ("Float.exp", f64::exp),
    ("Float.exp2", f64::exp2),
    ("Float.log", f64::ln),
    ("Float.log2", f64::log2),
    ("Float.log10", f64::log10),
    ("Float.sin", f64::sin),
    ("Float.cos", f64::cos),
    ("Float.tan", f64::tan),
    ("Float.asin", f64::asin),
    ("Float.acos", f64::acos),
    ("Float.atan", f64::atan),
    ("Float.sinh", f64::sinh),
    ("Float.cosh", f64::cosh),
    ("Float.tanh", f64::tanh),
    ("Float.asinh", f64::asinh),
    ("Float.acosh", f64::acosh),
    ("Float.floor", f64::floor),
    ("Float.ceil", f64::ceil),
    ("Float.round", f64::round),
];

const BINARY: [(&str, Binary); 6] = [
    ("Float.add", |x, y| x + y),
    ("Float.sub", |x, y| x - y),
    ("Float.mul", |x, y| x * y),
    ("Float.div", |x, y| x / y),
    ("Float.pow", f64::powf),
    ("Float.atan2", f64::atan2),
];

pub(super) fn register(table: &mut Primitives) {
    for (name, operation) in UNARY {
        table.function(name, move |_, [x]| Ok(operation(x.to()?).into()));
    }
    for (name, operation) in BINARY {
        table.function(name, move |_, [x, y]| Ok(operation(x.to()?, y.to()?).into()));
    }
    table.function("Float.beq", |_, [x, y]| Ok((x.to::<f64>()? == y.to::<f64>()?).into()));
    table.function("Float.blt", |_, [x, y]| Ok((x.to::<f64>()? < y.to()?).into()));
    table.function("Float.ble", |_, [x, y]| Ok((x.to::<f64>()? <= y.to()?).into()));
    table.literal("Float.ofBits", |_, [bits]| Ok(f64::from_bits(bits.to()?).into()));
    table.function("Float.toUInt64", |_, [x]| Ok(Value::Nat(x.to::<f64>()? as u64)));
    table.function("Float.toString", |_, [x]| Ok(format!("{:.6}", x.to::<f64>()?).into()));
    table.literal("Float.ofScientific", |_, [mantissa, is_negative, exponent]| {
        if let (Value::Nat(n), Value::Nat(0)) = (&mantissa, &exponent) {
            return Ok((*n as f64).into());
        }
        // Parsing rounds correctly, which scaling by a power of ten would not.
        let sign = if is_negative.to()? { "-" } else { "" };
        let text = format!("{}e{sign}{}", mantissa.to::<BigUint>()?, exponent.to::<u32>()?);
        hygge_limits::charge(text.len() as u64)?;
        Ok(text.parse().unwrap_or(f64::NAN).into())
    });
}
