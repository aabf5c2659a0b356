//! What the type of an evaluated term decides: whether it is run as an action, and how it is printed.

use hygge_elaborator::prelude::*;
use hygge_vm::{Value, Vm};

/// `function` applied to `args`, if the absent ones can be inferred.
fn try_call(elab: &mut Elab, function: Name, args: &[Option<&Expr>]) -> Result<Option<Expr>> {
    elab.optional(|elab| Ok(elab.call_with(function, args)?))
}

/// If `ty` is `m α` for a monad that `IO` can run: `term` as an action of `IO`, and `α`.
pub(super) fn as_action(elab: &mut Elab, term: &Expr, ty: &Expr) -> Result<Option<(Expr, Expr)>> {
    let (mut ty, io) = (ty.clone(), Expr::named(name!("IO")));
    loop {
        if let Some((monad, result)) = ty.as_app()
            && let Some(action) = try_call(
                elab,
                name!("MonadEvalT.monadEval"),
                &[Some(monad), Some(&io), None, Some(result), Some(term)],
            )?
        {
            return Ok(Some((action, result.clone())));
        }
        let Some(unfolded) = elab.unfold(&ty)? else { return Ok(None) };
        ty = unfolded.head_beta();
    }
}

/// A function that prints values of one type.
pub(super) enum Printer {
    /// It gives a `String`.
    Text(Expr),
    /// It gives a `MessageData`.
    Message(Expr),
}

impl Printer {
    /// Prefers `Repr` to `ToString` and that to `ToMessageData`. Without any, it derives `Repr`.
    pub fn find(elab: &mut Elab, ty: &Expr) -> Result<Self> {
        let unfolded = elab.whnf(ty)?;
        for candidate in [ty, &unfolded] {
            if let Some(printer) = Self::declared(elab, candidate)? {
                return Ok(printer);
            }
        }
        let derived = elab.optional(|elab| {
            let inductive = unfolded.head_name().filter(|_| elab.flag_option(name!("eval.derive.repr")));
            hygge_definitions::deriving::derive(elab, name!("Repr"), inductive.ok_or(Error::Abort)?)?;
            Self::declared(elab, &unfolded)?.filter(|_| !elab.has_errors()).ok_or(Error::Abort)
        })?;
        derived
            .ok_or_else(|| fail!["could not synthesize a `Repr` or `ToString` instance for type", Piece::indented(ty)])
    }

    fn declared(elab: &mut Elab, ty: &Expr) -> Result<Option<Self>> {
        for function in [name!("reprStr"), name!("ToString.toString")] {
            if let Some(function) = try_call(elab, function, &[Some(ty), None])? {
                return Ok(Some(Self::Text(function)));
            }
        }
        Ok(try_call(elab, name!("Lean.ToMessageData.toMessageData"), &[Some(ty), None])?.map(Self::Message))
    }

    pub fn print(&self, vm: &mut Vm, value: Value) -> hygge_vm::Result<String> {
        let (Self::Text(function) | Self::Message(function)) = self;
        let function = vm.evaluate(function)?;
        let printed = vm.apply(function, [value])?;
        if let Self::Text(_) = self {
            return printed.to();
        }
        let render = vm.constant(name!("Lean.MessageData.toString"))?;
        let action = vm.apply(render, [printed])?;
        vm.run(action)?.to()
    }
}
