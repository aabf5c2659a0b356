//! The typing rules.

use super::TypeChecker;
use crate::ExprKind::*;
use crate::error::Result;
use crate::{Expr, KernelError, Level, Local};
use hygge_limits::{charge, nested_term};
use hygge_name::Name;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Check,
    /// The term is known to be well typed, so only its type is computed.
    Trust,
}

impl TypeChecker<'_> {
    /// Checks `e` and returns its type.
    pub fn check(&mut self, e: &Expr) -> Result<Expr> {
        self.type_of(e, Mode::Check)
    }

    /// The type of the well-typed term `e`.
    pub fn infer(&mut self, e: &Expr) -> Result<Expr> {
        self.type_of(e, Mode::Trust)
    }

    pub(crate) fn universe_of(&mut self, ty: &Expr, mode: Mode) -> Result<Level> {
        let sort = self.type_of(ty, mode)?;
        self.whnf(&sort)?.as_sort().cloned().ok_or_else(|| KernelError::TypeExpected(ty.clone()))
    }

    fn type_of(&mut self, e: &Expr, mode: Mode) -> Result<Expr> {
        if let Free(local) = e.kind() {
            return Ok(local.ty().clone());
        }
        let trusted = || if mode == Mode::Trust { self.inferred.get(e) } else { None };
        if let Some(known) = self.checked.get(e).or_else(trusted) {
            return Ok(known.clone());
        }
        self.check_room()?;
        let ty = nested_term(|| match e.kind() {
            Const(..) if e.has_oversized_level() => Err(KernelError::UniverseSize),
            Bound(_) | Free(_) => Err(KernelError::LooseVariable),
            MVar(_) => Err(KernelError::Metavariables(Name::ANONYMOUS)),
            Sort(level) => Ok(Expr::sort(level.succ())),
            Const(name, levels) => self.type_of_constant(*name, levels, mode),
            App(..) => self.type_of_application(e, mode),
            Lambda(_) | Let(_) => self.type_of_function(e, mode),
            Pi(_) => self.type_of_pi(e, mode),
            Literal(literal) => self.type_of_literal(literal),
            Proj(structure, index, value) => self.type_of_projection(e, *structure, *index as usize, value, mode),
            Annotated(_, inner) => self.type_of(inner, mode),
        })?;
        let cache = if mode == Mode::Check { &mut self.checked } else { &mut self.inferred };
        cache.insert(e.clone(), ty.clone());
        Ok(ty)
    }

    fn type_of_constant(&mut self, name: Name, levels: &[Level], mode: Mode) -> Result<Expr> {
        let constant = self.env.expect(name)?;
        if constant.level_params.len() != levels.len() {
            return Err(KernelError::UniverseCount(name));
        }
        if mode == Mode::Check && constant.is_unsafe && !self.allow_unsafe {
            return Err(KernelError::UnsafeInSafe(name));
        }
        Ok(constant.type_at(levels))
    }

    fn type_of_application(&mut self, e: &Expr, mode: Mode) -> Result<Expr> {
        let args = e.args();
        let mut ty = self.type_of(e.head(), mode)?;
        // `ty` has loose variables for `args[substituted..position]`, to be filled in all at once.
        let mut substituted = 0;
        for (position, arg) in args.iter().enumerate() {
            if ty.as_pi().is_none() {
                ty = self.whnf(&ty.instantiate(&args[substituted..position]))?;
                substituted = position;
            }
            let Some(binder) = ty.as_pi() else {
                return Err(KernelError::FunctionExpected(e.head().apply(&args[..position])));
            };
            if mode == Mode::Check {
                self.check_against(arg, &binder.ty.instantiate(&args[substituted..position]))?;
            }
            ty = binder.body.clone();
        }
        Ok(ty.instantiate(&args[substituted..]))
    }

    /// Opens a whole run of `fun` and `let` binders at once, so that the body is traversed once.
    fn type_of_function(&mut self, e: &Expr, mode: Mode) -> Result<Expr> {
        let mut binders = Vec::new();
        let (mut locals, mut body) = (Vec::<Local>::new(), e);
        loop {
            let (local, rest) = match body.kind() {
                Lambda(b) => (Local::new(b.name, b.info, b.ty.instantiate(&locals)), &b.body),
                Let(l) => (Local::with_value(l.name, l.ty.instantiate(&locals), l.value.instantiate(&locals)), &l.body),
                _ => break,
            };
            if mode == Mode::Check {
                self.check_type(local.ty())?;
                if let Some(value) = local.value() {
                    self.check_against(value, local.ty())?;
                }
            }
            locals.push(local);
            binders.push(body);
            body = rest;
        }
        // Putting a value back looks at the binders after it.
        charge(locals.iter().filter(|local| local.value().is_none()).count() as u64 * locals.len() as u64 / 256)?;
        let mut ty = self.type_of(&body.instantiate(&locals), mode)?.abstract_locals(&locals);
        for binder in binders.iter().rev() {
            ty = match binder.kind() {
                Lambda(b) => Expr::pi(b.name, b.info, b.ty.clone(), ty),
                Let(l) => ty.instantiate1(&l.value),
                _ => ty,
            };
        }
        Ok(ty)
    }

    fn type_of_pi(&mut self, e: &Expr, mode: Mode) -> Result<Expr> {
        let (mut locals, mut levels) = (Vec::<Local>::new(), Vec::new());
        for binder in e.pi_binders() {
            let domain = binder.ty.instantiate(&locals);
            levels.push(self.universe_of(&domain, mode)?);
            locals.push(Local::new(binder.name, binder.info, domain));
        }
        let result = self.universe_of(&e.pi_body().instantiate(&locals), mode)?;
        let widen = |result: Level, domain: &Level| Some(domain.imax(&result)).filter(|level| !level.is_immeasurable());
        levels.iter().rev().try_fold(result, widen).map(Expr::sort).ok_or(KernelError::UniverseSize)
    }

    fn type_of_projection(
        &mut self,
        e: &Expr,
        structure: Name,
        index: usize,
        value: &Expr,
        mode: Mode,
    ) -> Result<Expr> {
        let invalid = || KernelError::InvalidProjection(e.clone());
        let value_type = self.type_of(value, mode)?;
        let value_type = self.whnf(&value_type)?;
        let (_, levels) = value_type.head().as_const().filter(|(name, _)| *name == structure).ok_or_else(invalid)?;
        let inductive = self.env.expect(structure)?;
        let info = inductive.as_inductive().ok_or_else(invalid)?;
        let args = value_type.args();
        let ([constructor], true) = (&info.constructors[..], args.len() == info.param_count + info.index_count) else {
            return Err(invalid());
        };
        let from_proof = self.is_proposition(&value_type)?;
        let constructor_type = self.env.expect(*constructor)?.type_at(levels);
        let mut rest = constructor_type.instantiate_pi(&args[..info.param_count]).ok_or_else(invalid)?;
        for earlier in 0.. {
            let function = self.whnf(&rest)?;
            let field = function.as_pi().ok_or_else(invalid)?;
            // Proofs are all equal, so data in one must stay hidden, even from later fields' types.
            if from_proof && (earlier == index || field.body.has_loose()) && !self.is_proposition(&field.ty)? {
                return Err(KernelError::ProjectionFromProof(e.clone()));
            }
            if earlier == index {
                return Ok(field.ty.clone());
            }
            rest = field.body.instantiate1(value.proj(structure, earlier));
        }
        Err(invalid())
    }
}
