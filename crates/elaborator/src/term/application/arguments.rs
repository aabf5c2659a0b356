//! Matching written arguments to a function's parameters, and making up the others.

use super::Argument;
use crate::prelude::*;
use crate::term::{HoleOrigin, Postponement};
use hygge_kernel::Binder;
use hygge_meta::tables::CLASSES;
use std::collections::VecDeque;

#[derive(Clone, Default)]
pub(super) struct Arguments {
    pub positional: VecDeque<Argument>,
    pub named: Vec<(Name, Argument)>,
    /// Written with `@`.
    pub explicit: bool,
    /// Written with `..`.
    pub ellipsis: bool,
    /// Part of an operator tree, whose types must not be defaulted one operator at a time.
    pub is_operator: bool,
}

impl Arguments {
    pub fn is_empty(&self) -> bool {
        self.positional.is_empty() && self.named.is_empty() && !self.ellipsis
    }

    pub fn take_named(&mut self, parameter: Name) -> Option<Argument> {
        let position = self.named.iter().position(|(name, _)| *name == parameter.erase_scopes())?;
        Some(self.named.remove(position).1)
    }
}

impl Argument {
    pub(super) fn is_placeholder(&self) -> bool {
        matches!(self, Self::Syntax(syntax) if syntax.is(kind!("Term.hole")))
    }
}

struct Application<'a> {
    elab: &'a mut Elab,
    head: Expr,
    term: Expr,
    /// The type of `term`.
    ty: Expr,
    arguments: Arguments,
    expected: Option<Expr>,
    /// Whether the expected type has yet to be unified with the result type.
    may_propagate: bool,
    /// Parameters that were skipped, and that the result is a function of.
    skipped: Vec<Local>,
    instances: Vec<MVarId>,
}

fn has_default(ty: &Expr) -> bool {
    matches!(ty.head_name(), Some(head) if head == name!("optParam") || head == name!("autoParam"))
}

impl Elab {
    pub(super) fn apply_arguments(
        &mut self,
        function: Expr,
        arguments: Arguments,
        expected: Option<&Expr>,
    ) -> Result<Expr> {
        let ty = self.infer(&function)?;
        let ty = self.instantiate(&ty);
        if !arguments.is_empty() && self.is_unknown(&ty)? {
            self.postpone()?;
        }
        if let Some(shape) = self.eliminator_shape(&function, &arguments)? {
            return self.apply_eliminator(function, &shape, arguments, expected);
        }
        let (head, expected) = (function.clone(), expected.cloned());
        self.scoped(|elab| {
            Application {
                elab,
                head,
                term: function,
                ty,
                arguments,
                expected,
                may_propagate: true,
                skipped: Vec::new(),
                instances: Vec::new(),
            }
            .run()
        })
    }

    pub(super) fn elab_argument(&mut self, argument: Argument, expected: &Expr, function: &Expr) -> Result<Expr> {
        let expected = Some(expected.strip_type_gadgets());
        match argument {
            Argument::Term(term) => self.ensure_argument_type(term, expected, Some(function)),
            Argument::Syntax(syntax) => {
                let term = self.elab(&syntax, expected)?;
                let outcome = self.at(&syntax, |elab| elab.ensure_argument_type(term, expected, Some(function)));
                self.recover(outcome, expected)
            }
        }
    }
}

impl Application<'_> {
    fn run(mut self) -> Result<Expr> {
        loop {
            let normal = if self.ty.as_pi().is_some() { self.ty.clone() } else { self.elab.whnf(&self.ty)? };
            match normal.as_pi() {
                Some(binder) => match self.argument_for(binder)? {
                    Some(argument) => {
                        self.ty = binder.body.instantiate_beta(std::slice::from_ref(&argument));
                        self.term = self.term.app(argument);
                    }
                    None => return self.finish(),
                },
                None if self.arguments.positional.is_empty() && self.arguments.named.is_empty() => {
                    return self.finish();
                }
                None => self.make_function()?,
            }
        }
    }

    /// The value for one parameter, or nothing if the application ends before it.
    fn argument_for(&mut self, binder: &Binder) -> Result<Option<Expr>> {
        if let Some(argument) = self.arguments.take_named(binder.name) {
            return self.written(argument, binder).map(Some);
        }
        let Arguments { positional, named, explicit, ellipsis, .. } = &mut self.arguments;
        let is_written = *explicit || binder.info == BinderInfo::Explicit;
        if binder.info == BinderInfo::Instance
            && (!is_written || positional.pop_front_if(|next| next.is_placeholder()).is_some())
        {
            let hole = self.elab.new_mvar(binder.ty.clone(), MVarKind::Synthetic);
            self.instances.push(hole);
            return Ok(Some(Expr::mvar(hole)));
        }
        if !is_written {
            let is_due = binder.info == BinderInfo::Implicit || !positional.is_empty() || !named.is_empty();
            return Ok(is_due.then(|| self.hole(binder)));
        }
        if let Some(argument) = positional.pop_front() {
            return self.written(argument, binder).map(Some);
        }
        if !(*explicit || *ellipsis && self.elab.cx.in_pattern) {
            if let Some([_, default]) = binder.ty.app_of(name!("optParam")) {
                return Ok(Some(default.clone()));
            }
            if let Some(proof) = self.elab.auto_argument(&binder.ty)? {
                return Ok(Some(proof));
            }
        }
        let is_named = |later: &Binder| named.iter().any(|(name, _)| *name == later.name.erase_scopes());
        let later = || binder.body.pi_binders().zip(0..);
        if *ellipsis || later().any(|(later, index)| is_named(later) && later.ty.uses_bound(index)) {
            return Ok(Some(self.hole(binder)));
        }
        if !later().any(|(later, _)| is_named(later) || !*explicit && has_default(&later.ty)) {
            return Ok(None);
        }
        let local = Local::new(binder.name, BinderInfo::Explicit, binder.ty.clone());
        self.elab.declare(&local)?;
        let hidden = self.elab.inaccessible(binder.name);
        self.elab.lctx.rename(&local, hidden);
        self.skipped.push(local.clone());
        Ok(Some(local.expr()))
    }

    fn hole(&mut self, binder: &Binder) -> Expr {
        let hole = self.elab.fresh_term(binder.ty.strip_type_gadgets().clone());
        self.elab.note_hole(hole, HoleOrigin::Argument(binder.name, self.head.clone()))
    }

    fn written(&mut self, argument: Argument, binder: &Binder) -> Result<Expr> {
        let is_passive = |syntax: &Syntax| {
            [kind!("Term.hole"), kind!("Term.syntheticHole"), kind!("Term.byTactic")].contains(&syntax.kind())
        };
        if self.may_propagate
            && self.skipped.is_empty()
            && matches!(&argument, Argument::Syntax(syntax) if !is_passive(syntax))
        {
            self.propagate(binder)?;
        }
        self.elab.elab_argument(argument, &binder.ty, &self.term)
    }

    /// Unifies the result type with the expected type early, so that the arguments profit from it.
    fn propagate(&mut self, current: &Binder) -> Result<()> {
        let expected = self.expected.as_ref().map(|ty| self.elab.instantiate(ty));
        // A proposition may be wanted from a `Bool`, which only a coercion at the end can give.
        let Some(expected) = expected.filter(|ty| ty.as_mvar().is_none() && *ty != Expr::prop()) else {
            self.may_propagate = false;
            return Ok(());
        };
        let (mut positional, mut named) = (self.arguments.positional.len(), self.arguments.named.len());
        let mut result = &current.body;
        while let Some(binder) = result.as_pi() {
            if self.arguments.named.iter().any(|(name, _)| *name == binder.name.erase_scopes()) {
                named = named.saturating_sub(1);
            } else if self.arguments.explicit || binder.info == BinderInfo::Explicit {
                match positional.checked_sub(1) {
                    Some(left) => positional = left,
                    None if has_default(&binder.ty) => {}
                    None => break,
                }
            }
            result = &binder.body;
        }
        if positional == 0 && named == 0 && !result.has_loose() && !self.is_instance_output(result)? {
            self.try_instances()?;
            self.may_propagate = !self.elab.is_def_eq(&expected, result)?;
        }
        Ok(())
    }

    /// Whether `ty` is a hole that one of the instance arguments will fill, as for `xs[i]`.
    fn is_instance_output(&mut self, ty: &Expr) -> Result<bool> {
        if ty.as_mvar().is_none() || self.arguments.is_operator || self.arguments.explicit {
            return Ok(false);
        }
        Ok(self.instances.iter().any(|&instance| {
            let problem = &self.elab.mctx.declaration(instance).ty;
            let outputs = problem.head_name().and_then(|class| self.elab.store.get(&CLASSES, class));
            outputs.is_some_and(|outputs| outputs.iter().any(|&position| problem.args().get(position) == Some(ty)))
        }))
    }

    /// Searches for the instances that can be found already. Failures are reported at the end.
    fn try_instances(&mut self) -> Result<()> {
        for hole in std::mem::take(&mut self.instances) {
            match self.elab.try_instance(hole) {
                Ok(true) => {}
                Err(error) if !error.is_recoverable() => return Err(error),
                _ => self.instances.push(hole),
            }
        }
        Ok(())
    }

    /// There are arguments left, but the type is no function type yet.
    fn make_function(&mut self) -> Result<()> {
        self.try_instances()?;
        self.elab.synthesize_pending(Postponement::Allow)?;
        if self.elab.whnf(&self.ty)?.as_pi().is_some() {
            return Ok(());
        }
        if let Some(function) = self.elab.coerce_to_function(&self.term)? {
            hygge_limits::tick()?;
            self.ty = self.elab.infer(&function)?;
            self.term = function;
            return Ok(());
        }
        if self.elab.is_unknown(&self.ty)? {
            self.elab.postpone()?;
        }
        self.reject_named()?;
        Err(fail![
            "Function expected at",
            Piece::indented(&self.term),
            "\nbut this term has type",
            Piece::indented(&self.ty)
        ])
    }

    fn reject_named(&self) -> Result<()> {
        self.arguments.named.first().map_or(Ok(()), |(name, _)| {
            Err(fail!["Invalid argument name `", *name, "` for function `", self.head.head(), "`"])
        })
    }

    fn finish(mut self) -> Result<Expr> {
        self.reject_named()?;
        for local in &self.skipped {
            self.elab.lctx.rename(local, local.name());
        }
        let term = self.elab.lambda(&self.skipped, &self.term);
        let ty = self.elab.pi(&self.skipped, &self.ty);
        let is_output = self.is_instance_output(&ty)?;
        if let Some(expected) = self.expected.clone().filter(|_| !is_output) {
            self.try_instances()?;
            self.elab.is_def_eq(&expected, &ty)?;
        }
        self.instances.iter().try_for_each(|&hole| self.elab.require_instance(hole))?;
        if is_output && self.elab.is_unknown(&ty)? {
            self.elab.use_default_instances()?;
        }
        Ok(term)
    }
}
