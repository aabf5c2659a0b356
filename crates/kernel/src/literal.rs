//! Number and string literals: the constructor terms they stand for, and fast arithmetic.

use crate::{Expr, Level};
use hygge_limits::{Exceeded, MAX_NUMBER_BITS, charge};
use hygge_name::{Name, name};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// `Nat.zero` or `Nat.succ (n - 1)`.
pub fn nat_as_constructor(n: &BigUint) -> Expr {
    if n.is_zero() { Expr::named(name!("Nat.zero")) } else { Expr::named(name!("Nat.succ")).app(Expr::nat(n - 1u8)) }
}

/// `String.ofList` applied to the characters.
pub fn string_as_list(text: &str) -> Expr {
    let list = character_list(text.chars().map(|c| Expr::nat(u32::from(c))), of_characters(name!("List.nil")));
    Expr::named(name!("String.ofList")).app(list)
}

/// `List` or one of its constructors, at the type of characters.
pub(crate) fn of_characters(name: Name) -> Expr {
    Expr::constant(name, [Level::zero()]).app(Expr::named(name!("Char")))
}

/// The characters with these codes, followed by `rest`.
pub(crate) fn character_list(codes: impl DoubleEndedIterator<Item = Expr>, rest: Expr) -> Expr {
    let (cons, of_nat) = (of_characters(name!("List.cons")), Expr::named(name!("Char.ofNat")));
    codes.rev().fold(rest, |rest, code| cons.apply([of_nat.app(code), rest]))
}

/// The value of a literal or of `Nat.zero`.
pub fn nat_value(e: &Expr) -> Option<BigUint> {
    e.as_nat().cloned().or_else(|| e.is_const(name!("Nat.zero")).then(BigUint::zero))
}

/// A function of two natural numbers that is computed directly on literals.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum NatOperation {
    Add,
    Sub,
    Mul,
    Div,
    Mod,
    Gcd,
    Pow,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Equal,
    AtMost,
}

impl NatOperation {
    pub fn named(name: Name) -> Option<Self> {
        if name.parent() != name!("Nat") {
            return None;
        }
        Some(match name.last_text()? {
            "add" => Self::Add,
            "sub" => Self::Sub,
            "mul" => Self::Mul,
            "div" => Self::Div,
            "mod" => Self::Mod,
            "gcd" => Self::Gcd,
            "pow" => Self::Pow,
            "land" => Self::And,
            "lor" => Self::Or,
            "xor" => Self::Xor,
            "shiftLeft" => Self::ShiftLeft,
            "shiftRight" => Self::ShiftRight,
            "beq" => Self::Equal,
            "ble" => Self::AtMost,
            _ => return None,
        })
    }

    /// The operation and operands of `e`, if it is such a call.
    pub fn of_call(e: &Expr) -> Option<(Self, &Expr, &Expr)> {
        let (partial, right) = e.as_app()?;
        let (function, left) = partial.as_app()?;
        Some((Self::named(function.as_const()?.0)?, left, right))
    }

    pub fn evaluate(self, a: &BigUint, b: &BigUint) -> Result<Expr, Exceeded> {
        let boolean = |value| Ok(Expr::named(if value { name!("Bool.true") } else { name!("Bool.false") }));
        let reserve = |bits: Option<u64>| match bits {
            Some(bits @ ..=MAX_NUMBER_BITS) => charge(bits / 64),
            _ => Err(Exceeded::NumberSize),
        };
        let long_division = || charge((a.bits().saturating_sub(b.bits()) / 1024).saturating_mul(b.bits() / 1024));
        charge((a.bits() + b.bits()) / 256)?;
        Ok(Expr::nat(match self {
            Self::Equal => return boolean(a == b),
            Self::AtMost => return boolean(a <= b),
            Self::Add => a + b,
            Self::Sub if a < b => BigUint::zero(),
            Self::Sub => a - b,
            Self::Mul => reserve(Some(a.bits() + b.bits())).map(|()| a * b)?,
            Self::Div if b.is_zero() => BigUint::zero(),
            Self::Div => long_division().map(|()| a / b)?,
            Self::Mod if b.is_zero() => a.clone(),
            Self::Mod => long_division().map(|()| a % b)?,
            Self::Gcd => charge((a.bits() / 64).saturating_mul(b.bits() / 64)).map(|()| a.gcd(b))?,
            Self::Pow if b.is_zero() => BigUint::one(),
            Self::Pow if a.bits() <= 1 => a.clone(),
            Self::Pow => {
                let exponent = b.to_u32().ok_or(Exceeded::NumberSize)?;
                reserve((a.bits() - 1).checked_mul(exponent.into())).map(|()| a.pow(exponent))?
            }
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::ShiftLeft if a.is_zero() => BigUint::zero(),
            Self::ShiftLeft => {
                let shift = b.to_u64().ok_or(Exceeded::NumberSize)?;
                reserve(shift.checked_add(a.bits())).map(|()| a << shift)?
            }
            Self::ShiftRight => b.to_u64().map_or_else(BigUint::zero, |shift| a >> shift),
        }))
    }
}
