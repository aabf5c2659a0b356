//! Applications of recursors and the like, whose motive is read off the expected type.

use super::{Argument, Arguments};
use crate::prelude::*;
use crate::term::Postponement;
use hygge_meta::tables::AUXILIARY_RECURSORS;
use hygge_store::Table;

/// The functions marked `@[elab_as_elim]`.
pub const ELIMINATORS: Table<()> = Table::new("eliminators");

pub(super) struct Shape {
    motive: usize,
    /// The parameters that determine what the motive is applied to.
    majors: Vec<usize>,
}

impl Elab {
    /// The shape of `function`, if it is an eliminator and the motive is not given.
    pub(super) fn eliminator_shape(&mut self, function: &Expr, arguments: &Arguments) -> Result<Option<Shape>> {
        let Some(constant) = function.as_const().and_then(|(name, _)| self.env.get(name)) else { return Ok(None) };
        if !matches!(constant.ty.pi_body().head().kind(), ExprKind::Bound(_))
            || arguments.explicit
            || arguments.ellipsis
            || !self.cx.infers_motives
        {
            return Ok(None);
        }
        if constant.as_recursor().is_none()
            && !self.store.contains(&AUXILIARY_RECURSORS, constant.name)
            && !self.store.contains(&ELIMINATORS, constant.name)
        {
            return Ok(None);
        }
        let (parameters, result) = self.scoped(|elab| elab.open_pi(&constant.ty, usize::MAX))?;
        let Some(motive) = parameters.iter().position(|parameter| parameter.as_ref() == result.head()) else {
            return Ok(None);
        };
        let is_named = arguments.named.iter().any(|(name, _)| *name == parameters[motive].name());
        let before = parameters[..motive].iter().filter(|parameter| parameter.info() == BinderInfo::Explicit).count();
        let is_written = parameters[motive].info() == BinderInfo::Explicit
            && arguments.positional.get(before).is_some_and(|a| !a.is_placeholder());
        if is_named || is_written {
            return Ok(None);
        }
        let mut revealing = result.args().to_vec();
        for parameter in parameters.iter().rev() {
            if revealing.iter().any(|e| e.mentions_local(parameter)) {
                revealing.push(parameter.ty().clone());
            }
        }
        let is_target = |parameter: &Local| revealing.iter().any(|e| e.mentions_local(parameter));
        let is_first_order = |ty: &Expr| ty.find(|e| e.as_app().is_some() && e.head_name().is_none()).is_none();
        let informs = |p: &Local| {
            is_first_order(p.ty()) && parameters.iter().any(|other| is_target(other) && p.ty().mentions_local(other))
        };
        let majors =
            (0..parameters.len()).filter(|&i| i != motive && (is_target(&parameters[i]) || informs(&parameters[i])));
        Ok(Some(Shape { motive, majors: majors.collect() }))
    }

    pub(super) fn apply_eliminator(
        &mut self,
        function: Expr,
        shape: &Shape,
        mut arguments: Arguments,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        let failure = "failed to elaborate eliminator: ";
        let mut expected =
            self.known_type(expected)?.ok_or_else(|| fail![failure, "the expected type is not available"])?;
        let (mut ty, mut term, mut motive, mut instances) = (self.infer(&function)?, function, None, Vec::new());
        while let Some(binder) = ty.as_pi().cloned() {
            let position = term.arg_count();
            let written = arguments
                .take_named(binder.name)
                .or_else(|| arguments.positional.pop_front_if(|_| binder.info == BinderInfo::Explicit));
            let value = match written {
                // An empty type's motive is explicit, and `h.rec` skips it by naming the major premise.
                None if binder.info == BinderInfo::Explicit
                    && (position != shape.motive || arguments.named.is_empty()) =>
                {
                    break;
                }
                _ if position == shape.motive => motive.insert(self.fresh_term(binder.ty.clone())).clone(),
                None if binder.info == BinderInfo::Instance => {
                    instances.push(self.new_mvar(binder.ty.clone(), MVarKind::Synthetic));
                    Expr::mvar(instances[instances.len() - 1])
                }
                None => self.fresh_term(binder.ty.clone()),
                Some(Argument::Syntax(syntax)) if !shape.majors.contains(&position) => {
                    self.elab_later(&syntax, Some(binder.ty.strip_type_gadgets()))
                }
                Some(argument) => {
                    self.with_synthesis(Postponement::Allow, |elab| elab.elab_argument(argument, &binder.ty, &term))?
                }
            };
            ty = binder.body.instantiate1(&value);
            term = term.app(value);
        }
        if let Some((name, _)) = arguments.named.first() {
            return Err(fail![failure, "there is no parameter named `", *name, "`"]);
        }
        let motive = motive.ok_or_else(|| fail![failure, "there are too few arguments"])?;
        self.scoped(|elab| {
            // Missing arguments come from the expected type, and surplus ones go into the motive.
            let (missing, result) = elab.open_pi(&ty, usize::MAX)?;
            for local in &missing {
                let binder = elab
                    .whnf(&expected)?
                    .as_pi()
                    .cloned()
                    .ok_or_else(|| fail![failure, "there are too few arguments"])?;
                if !elab.is_def_eq(&binder.ty, local.ty())? {
                    return Err(fail![failure, "the missing arguments do not fit the expected type"]);
                }
                expected = binder.body.instantiate1(local);
            }
            let mut surplus = Vec::new();
            for argument in arguments.positional {
                surplus.push(match argument {
                    Argument::Term(term) => term,
                    Argument::Syntax(syntax) => elab.elab_completely(&syntax, None)?,
                });
            }
            let general = elab.abstract_values(&surplus, expected, Expr::pi)?;
            let targets: Vec<Expr> = result.args().iter().map(|target| elab.instantiate(target)).collect();
            let value = elab.abstract_values(&targets, general, Expr::lambda)?;
            if !elab.is_type_correct(&value)? || !elab.is_def_eq(&motive, &value)? {
                return Err(fail![failure, "the motive is not type correct", Piece::Indented(value)]);
            }
            instances.into_iter().try_for_each(|hole| elab.require_instance(hole))?;
            Ok(elab.lambda(&missing, &term.apply(&missing).apply(surplus)))
        })
    }

    /// Binds a variable around `body` for each of `values`, in place of its occurrences.
    pub fn abstract_values(
        &mut self,
        values: &[Expr],
        body: Expr,
        bind: fn(Name, BinderInfo, Expr, Expr) -> Expr,
    ) -> Result<Expr> {
        values.iter().rev().try_fold(body, |body, value| {
            let (ty, body) = (self.infer(value)?, self.abstract_occurrences(&body, value, &|_| true)?);
            Ok(bind(self.inaccessible(name!("x")), BinderInfo::Explicit, self.instantiate(&ty), body))
        })
    }
}
