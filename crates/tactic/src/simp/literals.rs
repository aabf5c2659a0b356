//! Operations and comparisons on literals.
//!
//! They are evaluated by reduction, with the instances that the term has, so that the kernel agrees.

use super::outcome::Outcome;
use hygge_elaborator::prelude::*;
use hygge_meta::{Meta, nat_numeral, numeral_value};
use num_bigint::{BigInt, BigUint, Sign};

/// Larger powers stay as they are written.
const MAX_EXPONENT: u32 = 256;

/// The types with numerals, other than `Nat`, `Int` and `Fin`. Each has a function `toNat`.
const MACHINE_INTEGERS: [&str; 5] = ["UInt8", "UInt16", "UInt32", "UInt64", "USize"];

/// Whether `e` is a numeral or a character, in which there is nothing to simplify.
pub(super) fn is_literal(e: &Expr) -> bool {
    e.app_of(name!("OfNat.ofNat")).is_some_and(|[_, raw, _]| raw.as_nat().is_some())
        || e.app_of(name!("Char.ofNat")).is_some_and(|[code]| code.as_nat().is_some())
        || e.app_of::<5>(name!("OfScientific.ofScientific")).is_some()
}

/// Whether `e` is a literal of a type that we can compute with.
fn is_value(e: &Expr) -> bool {
    let e = e.app_of(name!("Neg.neg")).map_or(e, |[_, _, magnitude]| magnitude);
    match e.app_of(name!("OfNat.ofNat")) {
        Some([ty, raw, _]) => {
            let label = ty.head_name().filter(|name| name.is_atomic()).and_then(Name::last_text).unwrap_or_default();
            let is_known = ["Nat", "Int", "Fin"].contains(&label) || MACHINE_INTEGERS.contains(&label);
            is_known && raw.as_nat().is_some() && !e.has_free() && !e.has_mvar()
        }
        None => e.as_string().is_some() || e.head_name() == Some(name!("Char.ofNat")) && is_literal(e),
    }
}

/// How many operands the function takes last, if it is one that is evaluated.
fn operand_count(function: Name) -> Option<usize> {
    Some(match (function.parent().last_text().unwrap_or_default(), function.last_text()?) {
        ("", "Eq" | "Ne" | "bne")
        | ("HAdd" | "HSub" | "HMul" | "HDiv" | "HMod" | "HPow" | "HAppend" | "HAnd" | "HOr" | "HXor", _)
        | ("HShiftLeft" | "HShiftRight" | "LT" | "LE" | "GT" | "GE" | "BEq" | "Dvd", _)
        | ("Nat" | "Int", "gcd" | "lcm" | "tdiv" | "tmod" | "fdiv" | "fmod" | "bmod") => 2,
        ("Neg" | "NatCast", _)
        | ("Nat", "succ" | "cast")
        | ("Int", "ofNat" | "negSucc" | "toNat" | "natAbs")
        | ("Fin", "val" | "succ" | "castSucc" | "last" | "rev")
        | ("Char", "toNat" | "ofNat" | "toLower" | "toUpper" | "isWhitespace" | "isUpper" | "isLower")
        | ("Char", "isAlpha" | "isDigit" | "isAlphanum") => 1,
        (owner, "toNat") if MACHINE_INTEGERS.contains(&owner) => 1,
        _ => return None,
    })
}

/// The value of `e`, if it is a known operation on literals.
pub(super) fn evaluate(meta: &mut Meta, e: &Expr, may_prove: bool) -> Result<Option<Outcome>> {
    if !e.as_app().is_some_and(|(_, last)| is_value(last)) || e.has_free() || e.has_mvar() {
        return Ok(None);
    }
    let Some(count) = e.head_name().and_then(operand_count) else { return Ok(None) };
    let is_huge = |[.., exponent]: [&Expr; 6]| numeral_value(exponent).is_none_or(|n| n > MAX_EXPONENT.into());
    if !e.args_reversed().take(count).all(is_value) || e.app_of(name!("HPow.hPow")).is_some_and(is_huge) {
        return Ok(None);
    }
    let ty = meta.infer_whnf(e)?;
    if ty == Expr::prop() {
        return if may_prove { decide(meta, e) } else { Ok(None) };
    }
    Ok(literal_for(meta, e, &ty)?.filter(|value| value != e).map(Outcome::definitional))
}

fn literal_for(meta: &mut Meta, e: &Expr, ty: &Expr) -> Result<Option<Expr>> {
    let Some(type_name) = ty.head_name().filter(|name| name.is_atomic()) else { return Ok(None) };
    let to_nat = || Expr::named(type_name.child("toNat")).app(e);
    let number = match type_name.last_text().unwrap_or_default() {
        "Bool" => return Ok(Some(meta.whnf(e)?).filter(|value| meta.env.constructor_app(value).is_some())),
        "String" => {
            let parts: Option<Vec<&str>> = e.args_reversed().take(2).map(Expr::as_string).collect();
            return Ok(parts.map(|parts| Expr::string(&parts.into_iter().rev().collect::<String>())));
        }
        "Char" => {
            return Ok(natural(meta, &to_nat())?.map(|code| Expr::named(name!("Char.ofNat")).app(Expr::nat(code))));
        }
        "Nat" => return Ok(natural(meta, e)?.map(nat_numeral)),
        "Int" => {
            let value = meta.whnf(e)?;
            let Some((constructor, field)) = value.as_app() else { return Ok(None) };
            let magnitude = natural(meta, field)?.map(BigInt::from);
            if constructor.is_const(name!("Int.negSucc")) { magnitude.map(|n| -n - 1) } else { magnitude }
        }
        "Fin" => natural(meta, &e.proj(type_name, 0))?.map(BigInt::from),
        label if MACHINE_INTEGERS.contains(&label) => natural(meta, &to_nat())?.map(BigInt::from),
        _ => None,
    };
    Ok(number.and_then(|number| numeral(meta, ty, &number).ok()))
}

fn natural(meta: &mut Meta, e: &Expr) -> Result<Option<BigUint>> {
    let (mut rest, mut total) = (e.clone(), BigUint::default());
    loop {
        let normal = meta.whnf(&rest)?;
        match meta.split_offset(&normal) {
            (None, value) => return Ok(Some(total + value)),
            (Some(base), _) if base == normal => return Ok(None),
            (Some(base), offset) => (rest, total) = (base, total + offset),
        }
    }
}

/// The term that the numeral `value : ty` elaborates to.
pub(super) fn numeral(meta: &mut Meta, ty: &Expr, value: &BigInt) -> Result<Expr> {
    let raw = Expr::nat(value.magnitude().clone());
    let magnitude = meta.call_with(name!("OfNat.ofNat"), &[Some(ty), Some(&raw), None])?;
    Ok(if value.sign() == Sign::Minus { meta.call(name!("Neg.neg"), &[&magnitude])? } else { magnitude })
}

/// Turns a closed proposition into `True` or `False`, if its `Decidable` instance reduces.
pub(super) fn decide(meta: &mut Meta, statement: &Expr) -> Result<Option<Outcome>> {
    let Some(instance) = meta.synthesize(&Expr::named(name!("Decidable")).app(statement))? else { return Ok(None) };
    let verdict = meta.whnf(&Expr::named(name!("Decidable.decide")).apply([statement, &instance]))?;
    let (holds, lemma) = match verdict.head_name() {
        Some(value) if value == name!("Bool.true") => (true, name!("of_decide_eq_true")),
        Some(value) if value == name!("Bool.false") => (false, name!("of_decide_eq_false")),
        _ => return Ok(None),
    };
    let evidence = Expr::named(lemma).apply([statement, &instance, &meta.eq_refl(&verdict)?]);
    Ok(Some(Outcome::decided(statement, holds, &evidence)))
}
