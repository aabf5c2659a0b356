//! Cancelling numerals on both sides of `=`, `≤` and `-` on natural numbers: `x + 3 = y + 1` is `x + 2 = y`.

use super::congruence::symmetric;
use super::outcome::Outcome;
use hygge_elaborator::prelude::*;
use hygge_meta::{Meta, nat_numeral, numeral_value};
use num_bigint::BigUint;
use num_traits::Zero;

/// A number as `base + amount`.
struct Offset {
    original: Expr,
    base: Option<Expr>,
    amount: BigUint,
    /// Written `amount + base`.
    is_flipped: bool,
}

impl Offset {
    fn of(e: &Expr) -> Self {
        let sum = e.app_of::<6>(name!("HAdd.hAdd")).filter(|[.., instance, _, _]| {
            instance.app_of(name!("instHAdd")).is_some_and(|[_, inner]| inner.is_const(name!("instAddNat")))
        });
        let (base, amount, is_flipped) = match (sum, e.app_of(name!("Nat.succ"))) {
            _ if let Some(value) = numeral_value(e) => (None, value, false),
            (Some([.., a, b]), _) if let Some(value) = numeral_value(b) => (Some(a), value, false),
            (Some([.., a, b]), _) if let Some(value) = numeral_value(a) => (Some(b), value, true),
            (_, Some([a])) => (Some(a), 1u8.into(), false),
            _ => (Some(e), BigUint::zero(), false),
        };
        Self { original: e.clone(), base: base.cloned(), amount, is_flipped }
    }

    /// What is left without `common`, and the step to `left + common`.
    fn split(&self, meta: &mut Meta, common: &BigUint) -> Result<(Expr, Outcome)> {
        let (remainder, taken) = (&self.amount - common, nat_numeral(common.clone()));
        let rest = meta.add_offset(self.base.as_ref(), remainder.clone());
        let sum = meta.add_offset(Some(&rest), common.clone());
        let Some(base) = &self.base else { return Ok((rest, Outcome::definitional(sum))) };
        let ordered = meta.add_offset(Some(base), self.amount.clone());
        let commuted = Expr::named(name!("Nat.add_comm")).apply([&nat_numeral(self.amount.clone()), base]);
        let first = Outcome { term: ordered.clone(), proof: self.is_flipped.then_some(commuted) };
        let regrouped = Expr::named(name!("Nat.add_assoc")).apply([base, &nat_numeral(remainder.clone()), &taken]);
        let proof = (!remainder.is_zero()).then(|| symmetric(meta, &sum, &ordered, &regrouped)).transpose()?;
        Ok((rest, first.then(meta, &self.original, Outcome { term: sum, proof })?))
    }
}

pub(super) fn cancel(meta: &mut Meta, e: &Expr) -> Result<Option<Outcome>> {
    let lemma = match e.head_name() {
        Some(head) if head == name!("Eq") && e.arg_count() == 3 => name!("Nat.add_right_cancel_iff"),
        Some(head) if head == name!("LE.le") && e.arg_count() == 4 => name!("Nat.add_le_add_iff_right"),
        Some(head) if head == name!("HSub.hSub") && e.arg_count() == 6 => name!("Nat.add_sub_add_right"),
        _ => return Ok(None),
    };
    let args = e.args();
    let [ty, .., a, b] = &args[..] else { return Ok(None) };
    let (left, right, relation) = (Offset::of(a), Offset::of(b), e.head().apply(&args[..args.len() - 2]));
    let common = (&left.amount).min(&right.amount);
    let needed = [lemma, name!("Nat.add_comm"), name!("Nat.add_assoc")];
    if !ty.is_const(name!("Nat")) || common.is_zero() || !needed.iter().all(|&name| meta.env.contains(name)) {
        return Ok(None);
    }
    let ((x, first), (y, second)) = (left.split(meta, common)?, right.split(meta, common)?);
    let second = second.inside(meta, b, &relation.apply([&first.term, &Expr::bound(0)]))?;
    let exposed = first.inside(meta, a, &relation.apply([&Expr::bound(0), b]))?.then(meta, e, second)?;
    let shorter = relation.apply([&x, &y]);
    let is_difference = e.head_name() == Some(name!("HSub.hSub"));
    let statement = if is_difference {
        meta.eq(&exposed.term, &shorter)?
    } else {
        Expr::named(name!("Iff")).apply([&exposed.term, &shorter])
    };
    let Some(mut proof) = instance_of(meta, lemma, &statement)? else { return Ok(None) };
    if !is_difference {
        proof = Expr::named(name!("propext")).apply([&exposed.term, &shorter, &proof]);
    }
    let outcome = exposed.then(meta, e, Outcome::by(shorter.clone(), proof))?;
    let is_zero = |side: &Expr| numeral_value(side).is_some_and(|value| value.is_zero());
    let last = match e.head_name() {
        _ if is_difference => is_zero(&y).then(|| Outcome::definitional(x)),
        Some(head) if head == name!("Eq") => (left.base.is_none() && right.base.is_some()).then(|| {
            let flip = Expr::constant(name!("Lean.Simp.eq_flip"), [Level::one()]);
            Outcome::by(relation.apply([&y, &x]), flip.apply([ty, &x, &y]))
        }),
        _ if is_zero(&x) => {
            instance_of(meta, name!("Nat.zero_le"), &shorter)?.map(|h| Outcome::decided(&shorter, true, &h))
        }
        _ if is_zero(&y) && left.amount > right.amount => {
            let negation = Expr::named(name!("Not")).app(&shorter);
            instance_of(meta, name!("Nat.not_succ_le_zero"), &negation)?.map(|h| Outcome::decided(&shorter, false, &h))
        }
        _ => None,
    };
    Ok(Some(match last {
        Some(last) => outcome.then(meta, e, last)?,
        None => outcome,
    }))
}

/// `lemma`, applied to the numbers that make it prove `statement`.
fn instance_of(meta: &mut Meta, lemma: Name, statement: &Expr) -> Result<Option<Expr>> {
    let Some(constant) = meta.env.get(lemma) else { return Ok(None) };
    meta.with_frozen_mvars(|meta| {
        let count = constant.ty.pi_binders().take_while(|binder| binder.ty.is_const(name!("Nat"))).count();
        let (holes, conclusion) = meta.open_with_holes(&constant.ty, count, false)?;
        let proof = Expr::named(lemma).apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)));
        Ok(meta.is_def_eq(&conclusion, statement)?.then(|| meta.instantiate(&proof)))
    })
}
