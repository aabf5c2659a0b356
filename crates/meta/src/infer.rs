//! The types of terms that are assumed to be well typed, and a check for those that may not be.

use crate::{HasMeta, Meta, MetaError, Result, Transparency};
use hygge_kernel::ExprKind::*;
use hygge_kernel::{Expr, Level, Literal, Local};
use hygge_limits::nested_term;
use hygge_name::{Name, name};

impl Meta {
    pub fn infer(&mut self, e: &Expr) -> Result<Expr> {
        match e.kind() {
            Free(local) => return Ok(local.ty().clone()),
            MVar(id) => return Ok(self.mctx.declaration(*id).ty.clone()),
            Sort(level) => return Ok(Expr::sort(level.succ())),
            Literal(Literal::Nat(_)) => return Ok(Expr::named(name!("Nat"))),
            Literal(Literal::String(_)) => return Ok(Expr::named(name!("String"))),
            Annotated(_, inner) => return self.infer(inner),
            _ => {}
        }
        if let Some(known) = self.caches.types.get(e).filter(|_| !e.has_mvar()) {
            return Ok(known.clone());
        }
        let ty = nested_term(|| self.with_at_least(Transparency::Default, |meta| meta.infer_compound(e)))?;
        // Equal terms may differ in their binders, which matter to whoever applies the result.
        if !e.has_mvar() && !ty.has_mvar() && e.as_lambda().is_none() {
            self.caches.types.insert(e.clone(), ty.clone());
        }
        Ok(ty)
    }

    fn infer_compound(&mut self, e: &Expr) -> Result<Expr> {
        match e.kind() {
            Const(name, levels) => Ok(self.constant(*name)?.type_at(levels)),
            App(..) => {
                let function_type = self.infer(e.head())?;
                self.apply_type(&function_type, &e.args())
            }
            Lambda(_) => self.scoped(|meta| {
                let (locals, body) = meta.open_lambda(e, usize::MAX)?;
                let ty = meta.infer(&body)?;
                Ok(meta.pi(&locals, &ty))
            }),
            Let(_) => {
                // The variables keep their declared types, which may say more than their values' own.
                let (mut locals, mut body) = (Vec::new(), e);
                while let Let(binding) = body.kind() {
                    locals.push(Local::with_value(
                        binding.name,
                        binding.ty.instantiate(&locals),
                        binding.value.instantiate(&locals),
                    ));
                    body = &binding.body;
                }
                let ty = self.infer(&body.instantiate(&locals))?;
                let unfold =
                    |ty: Expr, local: &Local| ty.replace_locals(std::slice::from_ref(local), local.value().as_slice());
                Ok(locals.iter().rev().fold(ty, unfold))
            }
            Pi(_) => self.scoped(|meta| {
                let (locals, body) = meta.open_pi(e, usize::MAX)?;
                let mut level = meta.universe_of(&body)?;
                for local in locals.iter().rev() {
                    level = meta.universe_of(local.ty())?.imax(&level);
                }
                Ok(Expr::sort(crate::level::normalize(&level)))
            }),
            Proj(structure, index, value) => self.infer_projection(*structure, *index as usize, value),
            _ => Err(MetaError::about("unexpected bound variable", e)),
        }
    }

    /// The type of a function of type `ty` once it has been given `args`.
    pub fn apply_type(&mut self, ty: &Expr, args: &[impl AsRef<Expr>]) -> Result<Expr> {
        let (mut ty, mut substituted) = (ty.clone(), 0);
        for position in 0..args.len() {
            if ty.as_pi().is_none() {
                let instantiated = ty.instantiate_beta(&args[substituted..position]);
                (ty, substituted) = (self.with_at_least(Transparency::All, |meta| meta.whnf(&instantiated))?, position);
            }
            ty = ty.as_pi().ok_or_else(|| MetaError::about("function expected, but the type is", &ty))?.body.clone();
        }
        Ok(ty.instantiate_beta(&args[substituted..]))
    }

    fn infer_projection(&mut self, structure: Name, index: usize, value: &Expr) -> Result<Expr> {
        let invalid = || MetaError::about("invalid projection of", value);
        let ty = self.infer_whnf(value)?;
        let inductive = self.constant(structure)?;
        let (info, (_, levels)) = inductive.as_inductive().zip(ty.head().as_const()).ok_or_else(invalid)?;
        let constructor = self.constant(*info.constructors.first().ok_or_else(invalid)?)?;
        let earlier = (0..index).map(|field| value.proj(structure, field));
        let args: Vec<Expr> = ty.args().into_iter().take(info.param_count).chain(earlier).collect();
        let rest = self.apply_type(&constructor.type_at(levels), &args)?;
        Ok(rest.as_pi().ok_or_else(invalid)?.ty.strip_type_gadgets().clone())
    }

    /// The type of `e` in weak head normal form.
    pub fn infer_whnf(&mut self, e: &Expr) -> Result<Expr> {
        let ty = self.infer(e)?;
        self.with_at_least(Transparency::Default, |meta| meta.whnf(&ty))
    }

    /// The `u` with `ty : Sort u`.
    pub fn universe_of(&mut self, ty: &Expr) -> Result<Level> {
        let sort = self.infer_whnf(ty)?;
        if let Some(level) = sort.as_sort() {
            return Ok(level.clone());
        }
        let level = self.mctx.fresh_level();
        let is_sort = sort.head().as_mvar().is_some() && self.is_def_eq(&sort, &Expr::sort(level.clone()))?;
        if is_sort { Ok(level) } else { Err(MetaError::about("type expected, got", ty)) }
    }

    pub fn is_proposition(&mut self, ty: &Expr) -> Result<bool> {
        match ty.kind() {
            Sort(_) | Literal(_) | Lambda(_) => return Ok(false),
            Pi(_) if ty.pi_body().as_sort().is_some() => return Ok(false),
            _ => {}
        }
        // The declared type of the head usually settles it, and needs no substitution.
        let body = ty.pi_body();
        if let Some(head) = self.env.head_constant(body)
            && let Some(level) = head.ty.pi_body().as_sort()
            && head.ty.pi_binders().count() == body.arg_count()
            && (level.is_zero() || level.is_never_zero())
        {
            return Ok(level.is_zero());
        }
        let sort = self.infer_whnf(ty)?;
        Ok(sort.as_sort().is_some_and(|level| self.mctx.instantiate_level(level).is_always_zero()))
    }

    pub fn is_proof(&mut self, e: &Expr) -> Result<bool> {
        if matches!(e.kind(), Sort(_) | Pi(_) | Literal(_)) {
            return Ok(false);
        }
        // A head whose declared result is a sort or plain data makes no proof.
        if let Some(head) = self.env.head_constant(e) {
            let result = head.ty.pi_body();
            let is_data = |former: std::rc::Rc<hygge_kernel::Constant>| {
                former.ty.pi_body().as_sort().is_some_and(Level::is_never_zero)
            };
            if result.as_sort().is_some() || self.env.head_constant(result).is_some_and(is_data) {
                return Ok(false);
            }
        }
        let ty = self.infer(e)?;
        self.is_proposition(&ty)
    }

    pub fn is_type(&mut self, e: &Expr) -> Result<bool> {
        Ok(self.infer_whnf(e)?.as_sort().is_some())
    }

    /// Whether `e` is a type, or a function that returns types.
    pub fn is_type_former(&mut self, e: &Expr) -> Result<bool> {
        let ty = self.infer(e)?;
        self.scoped(|meta| {
            let (_, result) = meta.open_pi_reducing(&ty, usize::MAX)?;
            Ok(meta.whnf(&result)?.as_sort().is_some())
        })
    }

    /// Whether `e` is well typed. Checking may assign metavariables.
    pub fn is_type_correct(&mut self, e: &Expr) -> Result<bool> {
        let mut seen = rustc_hash::FxHashSet::default();
        match self.with_transparency(Transparency::All, |meta| meta.check(e, &mut seen)) {
            Err(MetaError::Failed(..)) => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    fn check(&mut self, e: &Expr, seen: &mut rustc_hash::FxHashSet<Expr>) -> Result<()> {
        if !seen.insert(e.clone()) {
            return Ok(());
        }
        let require = |meta: &mut Self, value: &Expr, ty: &Expr| {
            let actual = meta.infer(value)?;
            if meta.is_def_eq(&actual, ty)? { Ok(()) } else { Err(MetaError::about("ill-typed term", e)) }
        };
        nested_term(|| {
            let (local, body) = match e.kind() {
                App(function, argument) => {
                    self.check(function, seen)?;
                    self.check(argument, seen)?;
                    let ty = self.infer_whnf(function)?;
                    return require(
                        self,
                        argument,
                        &ty.as_pi().ok_or_else(|| MetaError::about("function expected", function))?.ty,
                    );
                }
                Proj(_, _, inner) | Annotated(_, inner) => return self.check(inner, seen),
                Lambda(binder) | Pi(binder) => (Local::new(binder.name, binder.info, binder.ty.clone()), &binder.body),
                Let(binding) => {
                    self.check(&binding.value, seen)?;
                    require(self, &binding.value, &binding.ty)?;
                    (Local::with_value(binding.name, binding.ty.clone(), binding.value.clone()), &binding.body)
                }
                _ => return Ok(()),
            };
            self.check(local.ty(), seen)?;
            self.scoped(|meta| meta.declare(&local).and_then(|()| meta.check(&body.instantiate1(&local), seen)))
        })
    }
}
