//! The terms that only the translation writes. They have no grammar, and fix the order of elaboration:
//! a variable gets its type from the code above it before the code below is looked at.

use crate::code::Loop;
use hygge_elaborator::prelude::*;
use hygge_elaborator::term::Postponement;
use hygge_kernel::LetBinding;

pub(crate) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.doEmbedded"), |elab, syntax, _| {
        let known = syntax.last().as_small_number().filter(|&number| number < elab.mctx.count());
        Ok(elab.instantiate(&Expr::mvar(MVarId(known.ok_or(Error::Unsupported)?))))
    });
    registry.terms.insert(kind!("Term.doBindTerm"), elab_bind);
    registry.terms.insert(kind!("Term.doForTerm"), elab_loop);
    registry.terms.insert(kind!("Term.doJoinPoint"), elab_join_point);
}

/// Syntax that elaborates to `term`.
pub(crate) fn embed(elab: &mut Elab, term: Expr) -> Result<Syntax> {
    let ty = elab.infer(&term)?;
    let holder = elab.new_mvar(ty, MVarKind::Natural);
    elab.assign(holder, term);
    Ok(Syntax::node(kind!("Term.doEmbedded"), [Syntax::number(holder.0)]))
}

/// `action >>= fun variable : ty => rest`.
pub(crate) fn bind(monad: &Syntax, variable: &Syntax, ty: Option<&Syntax>, action: Syntax, rest: Syntax) -> Syntax {
    let ty = Syntax::null(Vec::from_iter(ty.cloned()));
    Syntax::node(kind!("Term.doBindTerm"), [monad.clone(), variable.clone(), ty, action, rest])
}

/// `forIn collection start step`, or `forIn'` if the loop names a hypothesis.
pub(crate) fn for_in(monad: &Syntax, header: &Loop, start: Syntax, step: Syntax) -> Syntax {
    let hypothesis = Syntax::null(Vec::from_iter(header.hypothesis.clone()));
    Syntax::node(kind!("Term.doForTerm"), [monad.clone(), hypothesis, header.collection.clone(), start, step])
}

/// `have label binders := rest; body`, where `body` is elaborated first and both have the same type.
pub(crate) fn join_point(label: &Syntax, binders: Vec<Syntax>, rest: Syntax, body: Syntax) -> Syntax {
    Syntax::node(kind!("Term.doJoinPoint"), [label.clone(), Syntax::null(binders), rest, body])
}

/// A constant applied to holes, which are filled one by one.
struct Application {
    term: Expr,
    holes: Vec<MVarId>,
}

impl Application {
    /// A method whose first parameter is the monad.
    fn of_method(elab: &mut Elab, method: Name, monad: &Syntax, expected: Option<&Expr>) -> Result<Self> {
        let head = elab.fresh_constant(method)?;
        let ty = elab.infer(&head)?;
        let (holes, result) = elab.open_with_holes(&ty, usize::MAX, false)?;
        let holes: Vec<MVarId> = holes.into_iter().map(|(hole, _)| hole).collect();
        elab_into(elab, *holes.first().ok_or(Error::Abort)?, monad)?;
        if let Some(expected) = expected {
            let result = elab.instantiate(&result);
            elab.is_def_eq(&result, expected)?;
        }
        Ok(Self { term: head.apply(holes.iter().copied().map(Expr::mvar)), holes })
    }

    /// The application, with the values of its filled holes in their place.
    fn finish(self, elab: &Elab) -> Expr {
        let value = |&hole: &MVarId| elab.mctx.value(hole).cloned().unwrap_or_else(|| Expr::mvar(hole));
        self.term.head().apply(self.holes.iter().map(value))
    }
}

/// Fills at once the holes that can be filled. One left open would be rebuilt for each binder around it.
fn elab_settled(elab: &mut Elab, syntax: &Syntax, ty: &Expr) -> Result<Expr> {
    elab.with_own_holes(|elab| {
        let term = elab.elab_as(syntax, Some(ty))?;
        elab.synthesize_pending(Postponement::Allow).map(|()| term)
    })
}

/// The statements that follow one which binds a variable.
fn elab_rest(elab: &mut Elab, rest: &Syntax, ty: &Expr) -> Result<Expr> {
    elab.under_binder(|elab| elab_settled(elab, rest, ty))
}

fn elab_into(elab: &mut Elab, hole: MVarId, syntax: &Syntax) -> Result<()> {
    let ty = elab.goal_type(hole);
    let value = elab_settled(elab, syntax, &ty)?;
    elab.assign(hole, value);
    Ok(())
}

fn elab_bind(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [monad, variable, ty, action, rest] = syntax.parts();
    let call = Application::of_method(elab, name!("Bind.bind"), monad, expected)?;
    let [monad, instance, input, output, first, second] = call.holes[..] else { return Err(Error::Abort) };
    elab.require_instance(instance)?;
    if let Some(ty) = ty.first() {
        elab_into(elab, input, ty)?;
    }
    elab_into(elab, first, action)?;
    let (name, input) = (elab.binder_name(variable, name!("x")), elab.instantiate(&Expr::mvar(input)));
    let result = elab.instantiate(&Expr::mvar(monad).app(Expr::mvar(output)));
    let function = elab.scoped(|elab| {
        let local = elab.new_local(name, BinderInfo::Explicit, input)?;
        elab.record_binder(variable, &local);
        elab_rest(elab, rest, &result).map(|rest| elab.lambda(&[local], &rest))
    })?;
    elab.assign(second, function);
    Ok(call.finish(elab))
}

fn elab_loop(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [monad, hypothesis, collection, start, step] = syntax.parts();
    let method = if hypothesis.is_present() { name!("ForIn'.forIn'") } else { name!("ForIn.forIn") };
    let call = Application::of_method(elab, method, monad, expected)?;
    let [.., instance, _, items, state, function] = call.holes[..] else { return Err(Error::Abort) };
    elab_into(elab, items, collection)?;
    let ty = elab.goal_type(items);
    elab.known_type(Some(&ty))?;
    elab.at(collection, |elab| elab.require_instance(instance))?;
    elab_into(elab, state, start)?;
    elab_into(elab, function, step)?;
    Ok(call.finish(elab))
}

fn elab_join_point(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [label, binders, rest, body] = syntax.parts();
    let result = expected.cloned().unwrap_or_else(|| elab.fresh_type());
    let (parameters, inside) =
        elab.scoped(|elab| elab.elab_binders(binders.children()).map(|locals| (locals, elab.lctx.clone())))?;
    let (name, ty) = (label.id(), elab.pi(&parameters, &result));
    let body = elab.scoped(|elab| {
        let local = elab.new_local(name, BinderInfo::Explicit, ty.clone())?;
        elab_settled(elab, body, &result).map(|body| elab.abstract_over(&[local], &body))
    })?;
    let value =
        elab.in_context(inside, |elab| elab_rest(elab, rest, &result).map(|rest| elab.lambda(&parameters, &rest)))?;
    Ok(Expr::let_in(LetBinding { name, ty, value, body, is_have: true }))
}
