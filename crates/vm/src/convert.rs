//! Rust's everyday types as values, and back.

use crate::{Error, Result, Value};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;
use std::rc::Rc;

pub trait FromValue: Sized {
    fn from_value(value: Value) -> Result<Self>;
}

/// Each line gives a type, how it becomes a value, and which values it is read from.
macro_rules! conversions {
    ($($ty:ty: $x:pat => $into:expr, $($pattern:pat => $from:expr),+;)*) => {$(
        impl From<$ty> for Value {
            #[inline]
            fn from($x: $ty) -> Self {
                $into
            }
        }

        impl FromValue for $ty {
            #[inline]
            fn from_value(value: Value) -> Result<Self> {
                let found = match value {
                    $($pattern => $from,)+
                    _ => None,
                };
                found.ok_or_else(|| Error::expected(concat!("a `", stringify!($ty), "`")))
            }
        }
    )*};
}

// A `Nat` that is too large for a machine type saturates.
conversions! {
    (): () => Value::UNIT, Value::Nat(_) => Some(());
    bool: b => Value::Nat(b.into()), Value::Nat(n) => Some(n != 0);
    char: c => Value::Nat(c.into()), Value::Nat(n) => char::from_u32(n as u32);
    u32: n => Value::Nat(n.into()), Value::Nat(n) => Some(n.try_into().unwrap_or(u32::MAX)), Value::Big(_) => Some(u32::MAX);
    u64: n => Value::Nat(n), Value::Nat(n) => Some(n), Value::Big(_) => Some(u64::MAX);
    usize: n => Value::Nat(n as u64), n @ (Value::Nat(_) | Value::Big(_)) => Some(n.as_index());
    i64: n => Value::Int(n), Value::Int(n) => Some(n);
    f64: x => Value::Float(x.to_bits()), Value::Float(bits) => Some(f64::from_bits(bits));
    String: text => Value::String(Rc::new(text)), Value::String(text) => Some(Rc::unwrap_or_clone(text));
    BigUint: n => n.to_u64().map_or_else(|| Value::Big(Rc::new(n.into())), Value::Nat),
        Value::Nat(n) => Some(n.into()), Value::Big(n) => Some(Rc::unwrap_or_clone(n).into_parts().1);
    BigInt: n => n.to_i64().map_or_else(|| Value::Big(Rc::new(n)), Value::Int),
        Value::Int(n) => Some(n.into()), Value::Nat(n) => Some(n.into()), Value::Big(n) => Some(Rc::unwrap_or_clone(n));
}

impl FromValue for Value {
    fn from_value(value: Value) -> Result<Self> {
        Ok(value)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        Self::Array(Rc::new(items.into_iter().map(Into::into).collect()))
    }
}

impl<T: FromValue> FromValue for Vec<T> {
    fn from_value(value: Value) -> Result<Self> {
        value.as_array()?.iter().cloned().map(Value::to).collect()
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::UNIT, |value| Self::construct(1, [value.into()]))
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: Value) -> Result<Self> {
        value.open()?.1.pop().map(Value::to).transpose()
    }
}

impl<A: Into<Value>, B: Into<Value>> From<(A, B)> for Value {
    fn from((first, second): (A, B)) -> Self {
        Self::construct(0, [first.into(), second.into()])
    }
}

impl<A: FromValue, B: FromValue> FromValue for (A, B) {
    fn from_value(value: Value) -> Result<Self> {
        let [first, second]: [Value; 2] = value.open()?.1.try_into().map_err(|_| Error::expected("a pair"))?;
        Ok((first.to()?, second.to()?))
    }
}
