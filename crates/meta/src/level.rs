//! Normal forms of universe levels, and their unification.

use crate::{Meta, MetaError, Result};
use hygge_kernel::LevelKind::*;
use hygge_kernel::{Level, LevelMVarId};
use hygge_limits::{nested_term, with_stack};
use std::cmp::Ordering;

/// The level as a maximum of `base + offset` terms, none of which covers another, in a fixed order.
pub fn terms(level: &Level) -> Vec<(Level, u32)> {
    fn collect(level: &Level, extra: u32, terms: &mut Vec<(Level, u32)>) {
        let (base, offset) = level.split_offset();
        with_stack(|| match base.kind() {
            Max(a, b) => [a, b].iter().for_each(|side| collect(side, extra + offset, terms)),
            IMax(a, b) => match normalize(a).imax(&normalize(b)) {
                stuck if matches!(stuck.kind(), IMax(..)) => terms.push((stuck, extra + offset)),
                simpler => collect(&simpler, extra + offset, terms),
            },
            _ => terms.push((base.clone(), extra + offset)),
        });
    }
    let mut terms = Vec::new();
    collect(level, 0, &mut terms);
    terms.sort_by(|a, b| compare(&a.0, &b.0).then(b.1.cmp(&a.1)));
    terms.dedup_by(|later, earlier| later.0 == earlier.0);
    if terms[0].0.is_zero() && terms[1..].iter().any(|term| term.1 >= terms[0].1) {
        terms.remove(0);
    }
    terms
}

fn compare(a: &Level, b: &Level) -> Ordering {
    let rank = |level: &Level| match level.kind() {
        Zero => 0,
        Param(_) => 1,
        MVar(_) => 2,
        Succ(_) => 3,
        Max(..) => 4,
        IMax(..) => 5,
    };
    match (a.kind(), b.kind()) {
        (Param(x), Param(y)) => x.cmp(y),
        (MVar(x), MVar(y)) => x.cmp(y),
        (Succ(x), Succ(y)) => compare(x, y),
        (Max(a, b), Max(c, d)) | (IMax(a, b), IMax(c, d)) => compare(a, c).then_with(|| compare(b, d)),
        _ => rank(a).cmp(&rank(b)),
    }
}

pub fn maximum(terms: &[(Level, u32)]) -> Level {
    let levels = terms.iter().map(|(base, offset)| base.plus(*offset));
    levels.reduce(|left, right| Level::new(Max(left, right))).unwrap_or_else(Level::zero)
}

pub fn normalize(level: &Level) -> Level {
    if matches!(level.split_offset().0.kind(), Max(..) | IMax(..)) { maximum(&terms(level)) } else { level.clone() }
}

/// The level that is one less, if there plainly is one.
pub fn predecessor(level: &Level) -> Option<Level> {
    let lowered: Option<Vec<_>> =
        terms(level).into_iter().map(|(base, offset)| Some((base, offset.checked_sub(1)?))).collect();
    lowered.map(|terms| maximum(&terms))
}

fn occurs(mvar: &Level, level: &Level) -> bool {
    let mut found = false;
    level.for_each_leaf(&mut |leaf| found |= leaf == mvar);
    found
}

impl Meta {
    fn assignable_level(&self, level: &Level) -> Option<LevelMVarId> {
        match level.kind() {
            // Instance search may fix the universes of the problem that it was given.
            MVar(id) if !self.mctx.is_level_frozen(*id) || self.config.stuck_is_error => Some(*id),
            _ => None,
        }
    }

    pub fn is_level_def_eq(&mut self, u: &Level, v: &Level) -> Result<bool> {
        self.checkpoint(|meta| Ok(meta.unify_levels(u, v)? && meta.retry_postponed()?))
    }

    /// Solves `u = v`, or postpones it if metavariables leave it open.
    pub(crate) fn unify_levels(&mut self, u: &Level, v: &Level) -> Result<bool> {
        if u == v {
            return Ok(true);
        }
        let [u, v] = [u, v].map(|level| normalize(&self.mctx.instantiate_level(level)));
        if !u.has_mvar() && !v.has_mvar() {
            return Ok(u.is_equivalent(&v)?);
        }
        // The newer of two metavariables is assigned, so that outer ones stay general.
        let swap = matches!((u.kind(), v.kind()), (MVar(a), MVar(b)) if a < b);
        let (u, v) = if swap { (v, u) } else { (u, v) };
        if u == v {
            return Ok(true);
        }
        for (left, right) in [(&u, &v), (&v, &u)] {
            if let Some(decided) = nested_term(|| self.solve_level(left, right))? {
                return Ok(decided);
            }
        }
        let mut open = false;
        [&u, &v].iter().for_each(|side| side.for_each_leaf(&mut |leaf| open |= self.assignable_level(leaf).is_some()));
        if open {
            self.mctx.postponed.push((u, v));
        }
        Ok(open)
    }

    fn solve_level(&mut self, u: &Level, v: &Level) -> Result<Option<bool>> {
        Ok(match (u.kind(), v.kind()) {
            (MVar(_), _) => {
                let Some(id) = self.assignable_level(u) else { return Ok(None) };
                let mut others = terms(v);
                others.retain(|(base, offset)| base != u || *offset > 0);
                if others.iter().any(|(base, _)| occurs(u, base)) {
                    return Ok(None);
                }
                // `?u = max ?u v` says no more than `v ≤ ?u`.
                let value = if occurs(u, v) { maximum(&others).max(&self.mctx.fresh_level()) } else { v.clone() };
                self.assign_level(id, value);
                Some(true)
            }
            (_, MVar(_)) => None,
            (Zero, Max(a, b)) => Some(self.unify_levels(u, a)? && self.unify_levels(u, b)?),
            (Zero, IMax(_, b)) => Some(self.unify_levels(u, b)?),
            (Zero | Param(_), Succ(_)) => Some(false),
            (Succ(smaller), _) => predecessor(v).map(|other| self.unify_levels(smaller, &other)).transpose()?,
            _ => None,
        })
    }

    /// Tries the postponed constraints until they stop making progress. `false` if one is refuted.
    pub(crate) fn retry_postponed(&mut self) -> Result<bool> {
        while !self.mctx.postponed.is_empty() {
            let before = std::mem::take(&mut self.mctx.postponed);
            for (u, v) in before.iter() {
                if !self.unify_levels(u, v)? {
                    return Ok(false);
                }
            }
            if self.mctx.postponed.iter().count() >= before.iter().count() {
                break;
            }
        }
        Ok(true)
    }

    /// Settles the postponed constraints by guessing, and returns one that remains unsolved.
    pub fn force_postponed(&mut self) -> Result<Option<(Level, Level)>> {
        while let Some((u, v)) = self.mctx.postponed.first().cloned() {
            self.mctx.postponed = self.mctx.postponed.rest();
            if !self.guess_levels(&u, &v)? {
                self.mctx.postponed = Default::default();
                return Ok(Some((self.mctx.instantiate_level(&u), self.mctx.instantiate_level(&v))));
            }
        }
        Ok(None)
    }

    /// Tries the terms of each side as values for a metavariable of the other.
    fn guess_levels(&mut self, u: &Level, v: &Level) -> Result<bool> {
        let [u, v] = [u, v].map(|level| self.mctx.instantiate_level(level));
        let rest = self.mctx.postponed.clone();
        if self.checkpoint(|meta| Ok(meta.unify_levels(&u, &v)? && meta.mctx.postponed.ptr_eq(&rest)))? {
            return Ok(true);
        }
        for (side, other) in [(&u, &v), (&v, &u)] {
            let (own, others) = (terms(side), terms(other));
            let Some((id, offset)) =
                own.iter().filter(|t| !others.contains(t)).find_map(|t| Some((self.assignable_level(&t.0)?, t.1)))
            else {
                continue;
            };
            let missing: Vec<_> = others.iter().filter(|term| !own.contains(term)).collect();
            let lowered = |term: &&(Level, u32)| Some((term.0.clone(), term.1.checked_sub(offset)?));
            let all: Vec<_> = missing.iter().filter_map(lowered).collect();
            let candidates =
                all.iter().map(|term| maximum(std::slice::from_ref(term))).chain([maximum(&all), Level::zero()]);
            for value in candidates.filter(|value| !occurs(&Level::new(MVar(id)), value)) {
                let attempt = |meta: &mut Self| {
                    meta.assign_level(id, value);
                    nested_term::<_, MetaError>(|| meta.guess_levels(&u, &v))
                };
                if self.checkpoint(attempt)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
