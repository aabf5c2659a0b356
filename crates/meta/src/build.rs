//! Building common terms, with their implicit arguments and universes worked out.

use crate::tables::STRUCTURES;
use crate::{HasMeta, Meta, MetaError, Result, Transparency};
use hygge_kernel::{BinderInfo, Expr};
use hygge_name::{Name, name};

impl Meta {
    /// `name` applied to these explicit arguments.
    pub fn call(&mut self, name: Name, explicit: &[&Expr]) -> Result<Expr> {
        let mut given = explicit.iter();
        let constant = self.constant(name)?;
        let mut args = Vec::new();
        for binder in constant.ty.pi_binders() {
            match binder.info {
                BinderInfo::Explicit if given.len() == 0 => break,
                BinderInfo::Explicit => args.push(given.next().copied()),
                _ => args.push(None),
            }
        }
        args.extend(given.map(|arg| Some(*arg)));
        self.call_with(name, &args)
    }

    /// `name` applied to arguments of any kind, of which the absent ones are inferred.
    pub fn call_with(&mut self, name: Name, args: &[Option<&Expr>]) -> Result<Expr> {
        let failure = || {
            MetaError::Failed(format!("failed to apply `{name}` to"), args.iter().flatten().copied().cloned().collect())
        };
        self.with_at_least(Transparency::Default, |meta| {
            let function = meta.fresh_constant(name)?;
            let ty = meta.infer(&function)?;
            let (holes, _) = meta.open_with_holes(&ty, args.len(), true)?;
            for ((hole, _), arg) in holes.iter().zip(args) {
                let Some(arg) = arg else { continue };
                let (wanted, actual) = (meta.goal_type(*hole), meta.infer(arg)?);
                if !meta.is_def_eq(&wanted, &actual)? {
                    return Err(failure());
                }
                meta.assign(*hole, (*arg).clone());
            }
            for (hole, binder) in &holes {
                if binder.info == BinderInfo::Instance && !meta.mctx.is_assigned(*hole) {
                    let ty = meta.goal_type(*hole);
                    let instance =
                        meta.synthesize(&ty)?.ok_or_else(|| MetaError::about("failed to synthesize", &ty))?;
                    meta.assign(*hole, instance);
                }
            }
            if holes.len() < args.len() {
                return Err(failure());
            }
            Ok(meta.instantiate(&function.apply(holes.iter().map(|(hole, _)| Expr::mvar(*hole)))))
        })
    }

    /// `name.{u} α` for `value : α : Sort u`.
    fn at_type_of(&mut self, name: Name, value: &Expr) -> Result<Expr> {
        let ty = self.infer(value)?;
        Ok(Expr::constant(name, [self.universe_of(&ty)?]).app(ty))
    }

    pub fn eq(&mut self, a: &Expr, b: &Expr) -> Result<Expr> {
        Ok(self.at_type_of(name!("Eq"), a)?.apply([a, b]))
    }

    pub fn eq_refl(&mut self, a: &Expr) -> Result<Expr> {
        Ok(self.at_type_of(name!("Eq.refl"), a)?.app(a))
    }

    /// `a = b` if the types agree and `HEq a b` otherwise, with the proof for when `b` is `a`.
    pub fn eq_or_heq(&mut self, a: &Expr, b: &Expr) -> Result<(Expr, Expr)> {
        let (left, right) = (self.infer(a)?, self.infer(b)?);
        if self
            .with_frozen_mvars(|meta| meta.with_at_least(Transparency::Default, |meta| meta.is_def_eq(&left, &right)))?
        {
            return Ok((self.eq(a, b)?, self.eq_refl(a)?));
        }
        Ok((self.at_type_of(name!("HEq"), a)?.apply([a, &right, b]), self.at_type_of(name!("HEq.refl"), a)?.app(a)))
    }

    /// `sorry` at type `ty`. A synthetic one stands for an error that has been reported.
    pub fn sorry(&mut self, ty: &Expr, is_synthetic: bool) -> Result<Expr> {
        let flag = Expr::named(if is_synthetic { name!("Bool.true") } else { name!("Bool.false") });
        self.constant(name!("sorryAx"))?;
        Ok(Expr::constant(name!("sorryAx"), [self.universe_of(ty)?]).apply([ty, &flag]))
    }

    /// `proof` in a wrapper that makes its type exactly `ty`.
    pub fn with_type_hint(&mut self, proof: &Expr, ty: &Expr) -> Result<Expr> {
        Ok(Expr::constant(name!("id"), [self.universe_of(ty)?]).apply([ty, proof]))
    }

    /// Field number `index` of `value`, whose type in normal form is `ty`; by name if it has one.
    pub fn field_of(&self, value: &Expr, ty: &Expr, index: usize) -> Expr {
        let Some((structure, levels)) = ty.head().as_const() else { return value.proj(Name::ANONYMOUS, index) };
        let projection =
            self.store.get(&STRUCTURES, structure).and_then(|info| Some(info.fields.get(index)?.projection));
        match projection.filter(|&projection| self.env.contains(projection)) {
            Some(projection) => Expr::constant(projection, levels.clone()).apply(ty.args()).app(value),
            None => value.proj(structure, index),
        }
    }

    /// Applies functions that each take a structure's parameters and then a value of it.
    pub fn follow_projections(&mut self, value: &Expr, path: &[Name]) -> Result<Expr> {
        path.iter().try_fold(value.clone(), |value, &projection| {
            let ty = self.infer_whnf(&value)?;
            let (_, levels) = ty.head().as_const().ok_or_else(|| MetaError::about("structure expected", &value))?;
            Ok(Expr::constant(projection, levels.clone()).apply(ty.args()).app(value))
        })
    }
}
