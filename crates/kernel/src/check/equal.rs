//! Definitional equality.
//!
//! Definitions stay folded for as long as possible: two calls of one definition are first compared
//! by their arguments, and otherwise the side defined later is unfolded one step.

use super::TypeChecker;
use super::reduce::Projections;
use crate::ExprKind::*;
use crate::error::Result;
use crate::literal::{nat_value, string_as_list};
use crate::{Expr, Level, Local, UnfoldHint};
use hygge_limits::{nested_term, tick};
use hygge_name::name;
use num_traits::Zero;

/// Where unfolding has led.
enum Unfolded {
    Decided(bool),
    Stuck(Expr, Expr),
}

impl TypeChecker<'_> {
    pub fn is_def_eq(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        let pair = (a.clone(), b.clone());
        if self.equal.contains(&pair) {
            return Ok(true);
        }
        self.check_room()?;
        let equal = nested_term(|| self.compare(a, b))?;
        if equal {
            self.equal.insert(pair);
        }
        Ok(equal)
    }

    fn compare(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if let Some(decided) = self.compare_shapes(a, b)? {
            return Ok(decided);
        }
        // Proofs by reflection end in `decide p = true`, which plain evaluation settles fastest.
        if b.is_const(name!("Bool.true")) && self.may_evaluate(a) && self.whnf(a)? == *b {
            return Ok(true);
        }
        let (a, b) = (self.whnf_core(a, Projections::Cheap)?, self.whnf_core(b, Projections::Cheap)?);
        if let Some(decided) = self.compare_shapes(&a, &b)? {
            return Ok(decided);
        }
        let ty = self.infer(&a)?;
        if self.is_proposition(&ty)? {
            return self.has_type(&b, &ty);
        }
        let (a, b) = match self.unfold_lazily(a, b)? {
            Unfolded::Decided(decided) => return Ok(decided),
            Unfolded::Stuck(a, b) => (a, b),
        };
        if let (Proj(s, i, x), Proj(t, j, y)) = (a.kind(), b.kind())
            && (s, i) == (t, j)
            && self.compare_projections(*i, x, y)?
        {
            return Ok(true);
        }
        let (full_a, full_b) = (self.whnf_core(&a, Projections::Full)?, self.whnf_core(&b, Projections::Full)?);
        if full_a != a || full_b != b {
            return self.is_def_eq(&full_a, &full_b);
        }
        Ok(self.compare_applications(&a, &b)?
            || self.equal_by_expansion(&a, &b)?
            || self.equal_by_expansion(&b, &a)?
            || self.is_unit_like(&ty)? && self.has_type(&b, &ty)?)
    }

    /// Evaluating a term with variables usually gets stuck, and is wasted.
    fn may_evaluate(&self, e: &Expr) -> bool {
        self.is_eager || !e.has_free()
    }

    fn has_type(&mut self, e: &Expr, ty: &Expr) -> Result<bool> {
        let actual = self.infer(e)?;
        self.is_def_eq(ty, &actual)
    }

    /// Settles the pairs that need no reduction at the head.
    fn compare_shapes(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        Ok(match (a.kind(), b.kind()) {
            _ if a == b => Some(true),
            (Sort(u), Sort(v)) => Some(u.is_equivalent(v)?),
            (Literal(_), Literal(_)) => Some(false),
            (Lambda(_), Lambda(_)) | (Pi(_), Pi(_)) => Some(self.compare_binders(a, b)?),
            _ => None,
        })
    }

    fn compare_binders(&mut self, mut a: &Expr, mut b: &Expr) -> Result<bool> {
        let mut locals: Vec<Local> = Vec::new();
        while let (Lambda(x), Lambda(y)) | (Pi(x), Pi(y)) = (a.kind(), b.kind()) {
            let domain = x.ty.instantiate(&locals);
            if x.ty != y.ty && !self.is_def_eq(&domain, &y.ty.instantiate(&locals))? {
                return Ok(false);
            }
            locals.push(Local::new(x.name, x.info, domain));
            (a, b) = (&x.body, &y.body);
        }
        self.is_def_eq(&a.instantiate(&locals), &b.instantiate(&locals))
    }

    fn compare_applications(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        let (xs, ys) = (a.args(), b.args());
        let same_head = xs.len() == ys.len()
            && match (a.head().kind(), b.head().kind()) {
                (Const(f, us), Const(g, vs)) => f == g && equivalent_levels(us, vs)?,
                _ => !xs.is_empty() && self.is_def_eq(a.head(), b.head())?,
            };
        if !same_head {
            return Ok(false);
        }
        for (x, y) in xs.iter().zip(&ys) {
            if !self.is_def_eq(x, y)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn unfold_lazily(&mut self, mut a: Expr, mut b: Expr) -> Result<Unfolded> {
        loop {
            if let Some(decided) = self.compare_numbers(&a, &b)? {
                return Ok(Unfolded::Decided(decided));
            }
            match self.unfold_once(&mut a, &mut b)? {
                Some(outcome) => return Ok(outcome),
                None => tick()?,
            }
        }
    }

    /// Unfolds one side or both in place, and says so if that ends the matter.
    fn unfold_once(&mut self, a: &mut Expr, b: &mut Expr) -> Result<Option<Unfolded>> {
        let (left, right) = (self.unfold_hint(a), self.unfold_hint(b));
        if left.is_none() && right.is_none() {
            return Ok(Some(Unfolded::Stuck(a.clone(), b.clone())));
        }
        if matches!(left, Some(UnfoldHint::Height(_))) && a.head_name() == b.head_name() {
            let pair = (a.clone(), b.clone());
            if !self.different_arguments.contains(&pair) {
                if self.compare_applications(a, b)? {
                    return Ok(Some(Unfolded::Decided(true)));
                }
                self.different_arguments.insert(pair);
            }
        }
        // A projection of an instance often reduces to the very definition on the other side.
        let mut progressed = false;
        for side in [&mut *a, &mut *b] {
            if matches!(side.head().kind(), Proj(..)) {
                let reduced = self.whnf_core(side, Projections::Full)?;
                progressed |= reduced != *side;
                *side = reduced;
            }
        }
        for (side, due) in [(&mut *a, left >= right), (&mut *b, right >= left)] {
            if let Some(unfolded) = (due && !progressed).then(|| self.unfold(side)).flatten() {
                *side = self.whnf_core(&unfolded, Projections::Cheap)?;
            }
        }
        Ok(self.compare_shapes(a, b)?.map(Unfolded::Decided))
    }

    /// Compares one field of two structures without comparing the others.
    fn compare_projections(&mut self, index: u32, a: &Expr, b: &Expr) -> Result<bool> {
        let (mut a, mut b) = (self.whnf_core(a, Projections::Cheap)?, self.whnf_core(b, Projections::Cheap)?);
        loop {
            match self.unfold_once(&mut a, &mut b)? {
                None => tick()?,
                Some(Unfolded::Decided(true)) => return Ok(true),
                Some(_) => break,
            }
        }
        match (self.project(&a, index)?, self.project(&b, index)?) {
            (Some(x), Some(y)) => self.is_def_eq(&x, &y),
            _ => self.is_def_eq(&a, &b),
        }
    }

    fn compare_numbers(&mut self, a: &Expr, b: &Expr) -> Result<Option<bool>> {
        let is_about_numbers = |e: &Expr| e.head_name().is_some_and(|name| name.parent() == name!("Nat"));
        if !(is_about_numbers(a) || is_about_numbers(b)) || !self.has_usual_nat() {
            return Ok(None);
        }
        if let (Some(m), Some(n)) = (nat_value(a), nat_value(b)) {
            return Ok(Some(m == n));
        }
        let predecessor = |e: &Expr| match e.as_nat() {
            Some(n) => (!n.is_zero()).then(|| Expr::nat(n - 1u8)),
            None => e.app_of(name!("Nat.succ")).map(|[n]| n.clone()),
        };
        if let (Some(m), Some(n)) = (predecessor(a), predecessor(b)) {
            return self.is_def_eq(&m, &n).map(Some);
        }
        for (side, other) in [(a, b), (b, a)] {
            if self.may_evaluate(side)
                && let Some(value) = self.reduce_arithmetic(side)?
            {
                return self.is_def_eq(&value, other).map(Some);
            }
        }
        Ok(None)
    }

    /// Expands `b` to the form that `a` has: η for functions and structures, and string literals.
    fn equal_by_expansion(&mut self, a: &Expr, b: &Expr) -> Result<bool> {
        if let Some(text) = b.as_string() {
            return self.is_def_eq(a, &string_as_list(text));
        }
        if a.as_lambda().is_some() && b.as_lambda().is_none() {
            let ty = self.infer(b)?;
            let Some(binder) = self.whnf(&ty)?.as_pi().cloned() else { return Ok(false) };
            return self.is_def_eq(a, &Expr::lambda(binder.name, binder.info, binder.ty, b.app(Expr::bound(0))));
        }
        let Some(info) = self.env.constructor_app(a) else { return Ok(false) };
        if self.env.eta_constructor(info.inductive).is_none() || self.env.constructor_app(b).is_some() {
            return Ok(false);
        }
        let ty = self.infer(a)?;
        if !self.has_type(b, &ty)? {
            return Ok(false);
        }
        for (index, field) in a.args()[info.param_count..].iter().enumerate() {
            if !self.is_def_eq(field, &b.proj(info.inductive, index))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_unit_like(&mut self, ty: &Expr) -> Result<bool> {
        let structure = self.whnf(ty)?.head_name().and_then(|name| self.env.eta_constructor(name));
        Ok(structure.is_some_and(|(_, info)| info.field_count == 0))
    }
}

fn equivalent_levels(us: &[Level], vs: &[Level]) -> Result<bool> {
    for (u, v) in us.iter().zip(vs) {
        if !u.is_equivalent(v)? {
            return Ok(false);
        }
    }
    Ok(us.len() == vs.len())
}
