//! Reduction to weak head normal form.

use super::TypeChecker;
use crate::ExprKind::*;
use crate::error::Result;
use crate::literal::{nat_as_constructor, string_as_list};
use crate::{Constant, ConstantKind, Expr, RecursorInfo, UnfoldHint, quotient};
use hygge_limits::{nested_term, tick};
use hygge_name::name;

/// Whether a projection may unfold definitions to reach a constructor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Projections {
    Cheap,
    Full,
}

impl TypeChecker<'_> {
    pub fn whnf(&mut self, e: &Expr) -> Result<Expr> {
        if matches!(e.kind(), Sort(_) | Pi(_) | Lambda(_) | Literal(_)) {
            return Ok(e.clone());
        }
        if let Some(known) = self.normal_forms.get(e) {
            return Ok(known.clone());
        }
        let mut term = e.clone();
        let normal = loop {
            term = self.whnf_core(&term, Projections::Full)?;
            if let Some(value) = self.reduce_arithmetic(&term)? {
                break value;
            }
            match self.unfold(&term) {
                Some(unfolded) => term = unfolded,
                None => break term,
            }
            tick()?;
        };
        self.normal_forms.insert(e.clone(), normal.clone());
        Ok(normal)
    }

    /// Reduces without unfolding the definition at the head.
    pub(super) fn whnf_core(&mut self, e: &Expr, projections: Projections) -> Result<Expr> {
        if matches!(e.kind(), Sort(_) | Pi(_) | Lambda(_) | Literal(_) | Const(..)) {
            return Ok(e.clone());
        }
        if let Some(known) = self.core_forms.get(e) {
            return Ok(known.clone());
        }
        let mut term = e.clone();
        while let Some(next) = nested_term(|| self.step(&term, projections))? {
            tick()?;
            self.check_room()?;
            term = next;
        }
        if projections == Projections::Full && !term.ptr_eq(e) {
            self.core_forms.insert(e.clone(), term.clone());
        }
        Ok(term)
    }

    fn step(&mut self, e: &Expr, projections: Projections) -> Result<Option<Expr>> {
        let new_head = match e.head().kind() {
            Lambda(_) if e.as_app().is_some() => Some(e.head().clone()),
            Annotated(_, inner) => Some(inner.clone()),
            Free(local) => local.value().cloned(),
            Let(binding) => Some(binding.body.instantiate1(&binding.value)),
            Proj(_, index, value) => {
                let value = match projections {
                    Projections::Cheap => self.whnf_core(value, projections)?,
                    Projections::Full => self.whnf(value)?,
                };
                self.project(&value, *index)?
            }
            Const(..) if e.as_app().is_some() => return self.reduce_eliminator(e),
            _ => None,
        };
        Ok(new_head.map(|head| head.beta(&e.args())))
    }

    /// The field of `value`, if that is a constructor application.
    pub(super) fn project(&mut self, value: &Expr, index: u32) -> Result<Option<Expr>> {
        let value = self.expose_literal(value)?;
        let info = self.env.constructor_app(&value);
        Ok(info.and_then(|info| value.args().get(info.param_count + index as usize).cloned()))
    }

    fn expose_literal(&mut self, e: &Expr) -> Result<Expr> {
        match e.as_string() {
            Some(text) => self.whnf(&string_as_list(text)),
            None => Ok(e.as_nat().map_or_else(|| e.clone(), nat_as_constructor)),
        }
    }

    fn reduce_eliminator(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let Some(constant) = self.env.head_constant(e) else { return Ok(None) };
        match &constant.kind {
            ConstantKind::Recursor(info) => self.reduce_recursor(e, &constant, info),
            ConstantKind::Quotient => {
                let args = e.args();
                let positions = quotient::eliminator_positions(constant.name);
                let Some((function, major)) = positions.filter(|(_, major)| *major < args.len()) else {
                    return Ok(None);
                };
                let class = self.whnf(&args[major])?;
                Ok(class.app_of(name!("Quot.mk")).map(|[_, _, a]| args[function].app(a).apply(&args[major + 1..])))
            }
            _ => Ok(None),
        }
    }

    fn reduce_recursor(&mut self, e: &Expr, recursor: &Constant, info: &RecursorInfo) -> Result<Option<Expr>> {
        let args = e.args();
        let (Some(major), Some((_, levels))) = (args.get(info.major_position()), e.head().as_const()) else {
            return Ok(None);
        };
        let major = match self.k_like_constructor(major, info)? {
            Some(constructor) => constructor,
            None => {
                let major = self.whnf(major)?;
                let major = self.expose_literal(&major)?;
                self.expand_structure(&major, info)?.unwrap_or(major)
            }
        };
        Ok(recursor.apply_recursor_rule(levels, &args, &major))
    }

    /// The type of `major`, and the first constructor of that type applied to the parameters.
    fn constructor_for(&mut self, major: &Expr, info: &RecursorInfo) -> Result<Option<(Expr, Expr)>> {
        let ty = self.infer(major)?;
        let ty = self.whnf(&ty)?;
        let constructor = (|| {
            let (_, levels) = ty.head().as_const().filter(|(name, _)| *name == info.major_inductive)?;
            let name = info.rules.first()?.constructor;
            Some(Expr::constant(name, levels.clone()).apply(ty.args().get(..self.env.constructor(name)?.param_count)?))
        })();
        Ok(constructor.map(|constructor| (ty, constructor)))
    }

    fn k_like_constructor(&mut self, major: &Expr, info: &RecursorInfo) -> Result<Option<Expr>> {
        if !info.is_k_like {
            return Ok(None);
        }
        let Some((ty, constructor)) = self.constructor_for(major, info)? else { return Ok(None) };
        let constructor_type = self.infer(&constructor)?;
        Ok(self.is_def_eq(&ty, &constructor_type)?.then_some(constructor))
    }

    /// η for structures: `major` as its constructor applied to its projections.
    fn expand_structure(&mut self, major: &Expr, info: &RecursorInfo) -> Result<Option<Expr>> {
        let Some((_, shape)) = self.env.eta_constructor(info.major_inductive) else { return Ok(None) };
        if self.env.constructor_app(major).is_some() {
            return Ok(None);
        }
        let Some((ty, constructor)) = self.constructor_for(major, info)? else { return Ok(None) };
        let fields = (0..shape.field_count).map(|index| major.proj(info.major_inductive, index));
        Ok((!self.is_proposition(&ty)?).then(|| constructor.apply(fields)))
    }

    /// The hint of the constant at the head, if it can be unfolded.
    pub(super) fn unfold_hint(&self, e: &Expr) -> Option<UnfoldHint> {
        let (name, levels) = e.head().as_const().filter(|_| !e.head().has_oversized_level())?;
        let constant = self.env.get(name).filter(|constant| constant.level_params.len() == levels.len())?;
        match constant.kind {
            ConstantKind::Definition(_, hint) => Some(hint),
            ConstantKind::Theorem(_) => Some(UnfoldHint::Last),
            _ => None,
        }
    }

    pub(super) fn unfold(&mut self, e: &Expr) -> Option<Expr> {
        let head = e.head();
        if !self.unfolded.contains_key(head) {
            self.unfold_hint(head)?;
            let (name, levels) = head.as_const()?;
            let constant = self.env.get(name)?;
            self.unfolded.insert(head.clone(), constant.value()?.instantiate_levels(&constant.level_params, levels));
        }
        Some(self.unfolded.get(head)?.apply(e.args()))
    }
}
