//! Reduction that keeps terms readable.
//!
//! Unlike the kernel, this respects transparency, reduces a `match` only if it reaches an
//! alternative, and unfolds a recursive definition to what the user wrote and only if that makes
//! progress. So no recursor shows up in a goal unless the user put it there.

use crate::tables::{AUXILIARY_RECURSORS, MATCHERS, Matcher, RECURSIVE_DEFINITIONS, Reducibility};
use crate::{HasMeta, Meta, Result, Transparency};
use hygge_kernel::ExprKind::*;
use hygge_kernel::literal::string_as_list;
use hygge_kernel::{BinderInfo, Constant, ConstantKind, Expr, Levels, Local, MVarId, RecursorInfo};
use hygge_limits::{nested_term, tick};
use hygge_name::{Name, name};
use std::rc::Rc;

/// An application of a matcher, taken apart.
#[derive(Clone)]
pub struct MatcherApp {
    pub name: Name,
    pub levels: Levels,
    pub info: Rc<Matcher>,
    pub params: Vec<Expr>,
    pub motive: Expr,
    pub discriminants: Vec<Expr>,
    pub alternatives: Vec<Expr>,
    pub extra: Vec<Expr>,
}

impl MatcherApp {
    /// Takes `e` apart by `info`, if it has enough arguments.
    pub fn new(e: &Expr, info: Rc<Matcher>) -> Option<Self> {
        let (name, levels) = e.head().as_const().filter(|_| info.arity() <= e.arg_count())?;
        let mut args = e.args().into_iter();
        let params = args.by_ref().take(info.param_count).collect();
        let motive = args.next()?;
        let discriminants = args.by_ref().take(info.equations.len()).collect();
        let alternatives = args.by_ref().take(info.alternative_arities.len()).collect();
        Some(Self {
            name,
            levels: levels.clone(),
            info,
            params,
            motive,
            discriminants,
            alternatives,
            extra: args.collect(),
        })
    }

    /// The matcher applied to everything before the alternatives.
    pub fn head(&self) -> Expr {
        Expr::constant(self.name, self.levels.clone()).apply(&self.params).app(&self.motive).apply(&self.discriminants)
    }

    pub fn to_expr(&self) -> Expr {
        self.head().apply(&self.alternatives).apply(&self.extra)
    }
}

/// What a matcher compares literals with, and so must unfold whatever the transparency.
fn serves_matchers(name: Name) -> bool {
    matches!(name.last_text(), Some("decEq" | "ite" | "dite" | "ofNat" | "ofNatAux" | "hasDecEq" | "namedPattern"))
}

impl Meta {
    pub fn as_matcher_app(&self, e: &Expr) -> Option<MatcherApp> {
        MatcherApp::new(e, self.store.get(&MATCHERS, e.head_name()?)?)
    }

    pub fn whnf(&mut self, e: &Expr) -> Result<Expr> {
        if matches!(e.kind(), Sort(_) | Pi(_) | Lambda(_) | Literal(_)) {
            return Ok(e.clone());
        }
        let key =
            (!e.has_mvar() && !e.has_free() && !self.config.in_matcher).then(|| (e.clone(), self.config.transparency));
        if let Some(known) = key.as_ref().and_then(|key| self.caches.normal_forms.get(key)) {
            return Ok(known.clone());
        }
        let mut term = e.clone();
        let normal = loop {
            term = self.whnf_core(&term)?;
            if let Some(value) = self.reduce_arithmetic(&term)? {
                break value;
            }
            match self.unfold(&term)? {
                Some(unfolded) => term = unfolded,
                None => break term,
            }
        };
        self.caches.normal_forms.extend(key.map(|key| (key, normal.clone())));
        Ok(normal)
    }

    pub fn whnf_at(&mut self, transparency: Transparency, e: &Expr) -> Result<Expr> {
        self.with_transparency(transparency, |meta| meta.whnf(e))
    }

    /// Reduces without unfolding the definition at the head.
    pub fn whnf_core(&mut self, e: &Expr) -> Result<Expr> {
        let mut term = e.clone();
        while !matches!(term.kind(), Sort(_) | Pi(_) | Lambda(_) | Literal(_) | Const(..)) {
            match nested_term(|| self.step(&term))? {
                Some(next) => term = next,
                None => break,
            }
        }
        Ok(term)
    }

    fn step(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let new_head = match e.head().kind() {
            Lambda(_) => Some(e.head().clone()),
            Annotated(_, inner) => Some(inner.clone()),
            Free(local) => local.value().cloned(),
            Let(binding) => Some(binding.body.instantiate1(&binding.value)),
            MVar(id) if self.mctx.delayed(*id).is_some() => {
                return Ok(Some(self.instantiate(e)).filter(|new| new.head() != e.head()));
            }
            MVar(id) => self.mctx.value(*id).cloned(),
            Proj(_, index, value) => self.project(value, *index as usize)?,
            Const(..) => return self.reduce_eliminator(e),
            _ => None,
        };
        Ok(new_head.map(|head| head.beta(&e.args())))
    }

    /// `e` as a constructor application, if it reduces to one.
    pub fn as_constructor_app(&mut self, e: &Expr) -> Result<Option<Expr>> {
        if let Some(number) = self.offset_as_constructor(e) {
            return Ok(Some(number));
        }
        let mut normal = self.whnf(e)?;
        if let Some(text) = normal.as_string() {
            normal = self.whnf_at(Transparency::Default, &string_as_list(text))?;
        }
        Ok(self.offset_as_constructor(&normal).or_else(|| self.env.constructor_app(&normal).map(|_| normal)))
    }

    /// A field of `value`, if that reduces to a constructor application.
    pub fn project(&mut self, value: &Expr, index: usize) -> Result<Option<Expr>> {
        let Some(value) = self.as_constructor_app(value)? else { return Ok(None) };
        Ok(self.env.constructor_app(&value).and_then(|info| value.args().get(info.param_count + index).cloned()))
    }

    fn reduce_eliminator(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let Some((constant, (_, levels))) = self.env.head_constant(e).zip(e.head().as_const()) else { return Ok(None) };
        match &constant.kind {
            ConstantKind::Recursor(info) => {
                let args = e.args();
                let Some(major) = args.get(info.major_position()) else { return Ok(None) };
                Ok(self
                    .major_as_constructor(major, info)?
                    .and_then(|major| constant.apply_recursor_rule(levels, &args, &major)))
            }
            ConstantKind::Quotient => {
                let args = e.args();
                let major = if constant.name == name!("Quot.lift") { 5 } else { 4 };
                let Some(class) = args.get(major) else { return Ok(None) };
                Ok(self
                    .whnf(class)?
                    .app_of(name!("Quot.mk"))
                    .map(|[_, _, a]| args[3].beta(&[a]).apply(&args[major + 1..])))
            }
            ConstantKind::Definition(value, hygge_kernel::UnfoldHint::Abbreviation) => match self.as_matcher_app(e) {
                Some(application) => self.reduce_matcher(&application),
                None if self.store.contains(&AUXILIARY_RECURSORS, constant.name)
                    && constant.ty.pi_binders().count() <= e.arg_count() =>
                {
                    Ok(Some(value.instantiate_levels(&constant.level_params, levels).beta(&e.args())))
                }
                None => Ok(None),
            },
            _ => Ok(None),
        }
    }

    fn major_as_constructor(&mut self, major: &Expr, info: &RecursorInfo) -> Result<Option<Expr>> {
        if !info.is_k_like {
            // Unfolding a proof of accessibility is what makes well-founded recursion compute.
            let transparency = self.config.transparency;
            let is_accessibility = transparency == Transparency::Default
                && [name!("Acc"), name!("WellFounded")].contains(&info.major_inductive);
            let found = self
                .with_transparency(if is_accessibility { Transparency::All } else { transparency }, |m| {
                    m.as_constructor_app(major)
                })?;
            if found.is_some() || self.env.eta_constructor(info.major_inductive).is_none() {
                return Ok(found);
            }
        }
        let ty = self.infer_whnf(major)?;
        let (Some((_, levels)), Some(rule)) =
            (ty.head().as_const().filter(|(name, _)| *name == info.major_inductive), info.rules.first())
        else {
            return Ok(None);
        };
        let param_count = self.env.constructor(rule.constructor).map_or(0, |constructor| constructor.param_count);
        let constructor = Expr::constant(rule.constructor, levels.clone()).apply(ty.args().iter().take(param_count));
        if info.is_k_like {
            let (ty, own) = (self.instantiate(&ty), self.infer(&constructor)?);
            let fits = self
                .with_frozen_mvars(|meta| meta.with_at_least(Transparency::Default, |meta| meta.is_def_eq(&ty, &own)));
            return match fits {
                Ok(true) => Ok(Some(constructor)),
                Ok(false) | Err(crate::MetaError::Stuck) => Ok(None),
                Err(error) => Err(error),
            };
        }
        if self.is_proposition(&ty)? {
            return Ok(None);
        }
        let fields: Vec<Expr> = (0..rule.field_count).map(|index| self.field_of(major, &ty, index)).collect();
        Ok(Some(constructor.apply(fields)))
    }

    /// The chosen alternative applied to its variables, if the discriminants decide which it is.
    pub fn reduce_matcher(&mut self, application: &MatcherApp) -> Result<Option<Expr>> {
        let (outcome, markers) = self.run_matcher(application)?;
        let chosen = markers.iter().position(|marker| marker.as_ref() == outcome.head());
        Ok(chosen.map(|position| {
            let args: Vec<Expr> = outcome.args().into_iter().chain(application.extra.iter().cloned()).collect();
            application.alternatives[position].beta(&args)
        }))
    }

    /// Reduces the matcher's definition with a marker in place of each alternative.
    fn run_matcher(&mut self, application: &MatcherApp) -> Result<(Expr, Vec<Local>)> {
        let constant = self.constant(application.name)?;
        let head = application.head();
        let ty = self.apply_type(&constant.type_at(&application.levels), &head.args())?;
        let mut markers: Vec<Local> = Vec::new();
        for binder in ty.pi_binders().take(application.alternatives.len()) {
            markers.push(Local::new(binder.name, BinderInfo::Explicit, binder.ty.instantiate(&markers)));
        }
        let value = constant
            .value()
            .map_or_else(|| head.clone(), |v| v.instantiate_levels(&constant.level_params, &application.levels));
        let body = value.beta(&head.apply(&markers).args());
        let relax = |config: &mut crate::Config| {
            config.in_matcher = config.transparency < Transparency::Default;
            config.transparency = config.transparency.max(Transparency::Instances);
        };
        Ok((self.with_config(relax, |meta| meta.whnf(&body))?, markers))
    }

    /// Whether the current transparency lets `constant` unfold.
    pub fn may_unfold(&self, constant: &Constant) -> bool {
        match (&constant.kind, self.config.transparency) {
            (ConstantKind::Definition(..) | ConstantKind::Theorem(_), Transparency::All) => true,
            (ConstantKind::Definition(..), transparency) => match self.reducibility(constant.name) {
                Reducibility::Reducible => true,
                Reducibility::Instance => transparency >= Transparency::Instances,
                Reducibility::Semireducible => {
                    transparency == Transparency::Default
                        || self.config.in_matcher && serves_matchers(constant.name)
                        || transparency == Transparency::Instances && self.projection(constant.name).is_some()
                }
                Reducibility::Irreducible => false,
            },
            _ => false,
        }
    }

    /// Unfolds the definition at the head, if that is allowed and makes progress.
    pub fn unfold(&mut self, e: &Expr) -> Result<Option<Expr>> {
        let Some((name, levels)) = e.head().as_const() else { return Ok(None) };
        let Some(constant) = self.env.get(name).filter(|constant| self.may_unfold(constant)) else { return Ok(None) };
        tick()?;
        let args = e.args();
        let applied = |value: &Expr| value.instantiate_levels(&constant.level_params, levels).beta(&args);
        if let Some(written) = self.store.get(&RECURSIVE_DEFINITIONS, name)
            && let Some(position) = written.structural_argument
        {
            let Some(argument) = args.get(position) else { return Ok(None) };
            if nested_term(|| self.as_constructor_app(argument))?.is_none() {
                return Ok(None);
            }
            let body = applied(&written.value);
            return match self.as_matcher_app(&body) {
                Some(application) => nested_term(|| self.reduce_matcher(&application)),
                None => Ok(Some(body)),
            };
        }
        if self.store.contains(&MATCHERS, name) {
            return Ok(None);
        }
        let unfolded = constant.value().map(applied);
        // Below the default transparency, a method is only worth unfolding to its implementation.
        if self.config.transparency < Transparency::Default
            && self.projection(name).is_some_and(|projection| projection.of_class)
        {
            return Ok(unfolded
                .map(|body| self.whnf_core(&body))
                .transpose()?
                .filter(|body| !matches!(body.head().kind(), Proj(..) | Lambda(_))));
        }
        Ok(unfolded)
    }

    /// For a call of a structurally recursive definition: the `match` that it starts with, or else
    /// the argument that it recurses on.
    fn blocking_match(&self, call: &Expr) -> Option<Expr> {
        let ((name, levels), args) = (call.head().as_const()?, call.args());
        let (written, constant) = (self.store.get(&RECURSIVE_DEFINITIONS, name)?, self.env.get(name)?);
        let argument = args.get(written.structural_argument?)?;
        let body = written.value.instantiate_levels(&constant.level_params, levels).beta(&args);
        Some(if self.as_matcher_app(&body).is_some() && !argument.has_expr_mvar() { body } else { argument.clone() })
    }

    /// The unassigned metavariable that keeps `e` from reducing.
    pub fn blocking_mvar(&mut self, e: &Expr) -> Result<Option<MVarId>> {
        let e = e.strip_annotations();
        let args = e.args();
        let blocker = match e.head().kind() {
            MVar(id) if self.mctx.value(*id).is_none() => return Ok(Some(*id)),
            MVar(_) => Some(self.instantiate(e)),
            Proj(_, _, value) => Some(value.clone()),
            Const(name, _) if e.has_expr_mvar() => match self.as_matcher_app(e) {
                Some(application) => Some(self.run_matcher(&application)?.0),
                None => {
                    let major = self.env.get(*name).and_then(|constant| Some(constant.as_recursor()?.major_position()));
                    let position = major.or_else(|| self.projection(*name).map(|projection| projection.param_count));
                    let operand = position.and_then(|position| args.get(position).cloned());
                    operand.or_else(|| self.blocking_match(e))
                }
            },
            _ => None,
        };
        let Some(blocker) = blocker.filter(Expr::has_expr_mvar) else { return Ok(None) };
        nested_term(|| self.whnf(&blocker).and_then(|normal| self.blocking_mvar(&normal)))
    }

    /// Reduces everywhere, except inside implicit arguments and, unless asked, proofs and types.
    pub fn normalize(&mut self, e: &Expr, proofs: bool, types: bool) -> Result<Expr> {
        if !types && self.is_type(e)? || !proofs && self.is_proof(e)? {
            return Ok(e.clone());
        }
        let e = self.whnf(e)?;
        nested_term(|| match e.kind() {
            Lambda(_) | Pi(_) => self.scoped(|meta| {
                let is_function = e.as_lambda().is_some();
                let (locals, body) =
                    if is_function { meta.open_lambda(&e, usize::MAX)? } else { meta.open_pi(&e, usize::MAX)? };
                let body = meta.normalize(&body, proofs, types)?;
                Ok(if is_function { meta.lambda(&locals, &body) } else { meta.pi(&locals, &body) })
            }),
            Proj(structure, index, value) => {
                Ok(self.normalize(value, proofs, types)?.proj(*structure, *index as usize))
            }
            App(..) => {
                let (args, infos) = (e.args(), self.argument_infos(&e)?);
                let mut result = if matches!(e.head().kind(), Proj(..)) {
                    self.normalize(e.head(), proofs, types)?
                } else {
                    e.head().clone()
                };
                for (arg, info) in args.iter().zip(infos) {
                    result = result.app(if info == BinderInfo::Explicit {
                        self.normalize(arg, proofs, types)?
                    } else {
                        arg.clone()
                    });
                }
                Ok(result
                    .app_of(name!("Nat.succ"))
                    .and_then(|[n]| n.as_nat())
                    .map_or_else(|| result.clone(), |n| Expr::nat(n + 1u8)))
            }
            _ => Ok(e.clone()),
        })
    }

    /// How each argument of the application `e` is passed, as far as the head's type plainly shows.
    pub fn argument_infos(&mut self, e: &Expr) -> Result<Vec<BinderInfo>> {
        let ty = match self.env.head_constant(e) {
            Some(constant) => constant.ty.clone(),
            None => self.infer(e.head())?,
        };
        Ok(ty
            .pi_binders()
            .map(|binder| binder.info)
            .chain(std::iter::repeat(BinderInfo::Explicit))
            .take(e.arg_count())
            .collect())
    }
}
