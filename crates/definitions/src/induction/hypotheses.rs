//! The inductive hypotheses that the recursive calls in a term give rise to.

use super::Member;
use crate::recursion::{as_dependent_if, with_membership};
use crate::splitting::as_case_split;
use crate::term::pick;
use hygge_elaborator::prelude::*;
use hygge_limits::nested_term;

pub(super) struct Hypotheses<'a> {
    members: &'a [Member],
    is_unfolding: bool,
    /// The binders between the term and the current place in it.
    binders: Vec<Local>,
    /// Statements and proofs, inner calls first.
    pub found: Vec<(Expr, Expr)>,
}

impl<'a> Hypotheses<'a> {
    pub fn new(members: &'a [Member], is_unfolding: bool) -> Self {
        Self { members, is_unfolding, binders: Vec::new(), found: Vec::new() }
    }

    pub fn collect(&mut self, elab: &mut Elab, e: &Expr) -> Result<()> {
        let member_named = |name: Name| self.members.iter().find(|member| member.definition.constant.name == name);
        if !e.mentions_constant(|name| member_named(name).is_some()) {
            return Ok(());
        }
        let callee = e.head_name().and_then(member_named);
        nested_term(|| {
            if let Some(member) = callee {
                return self.call(elab, member, e);
            }
            if let Some(informed) =
                with_membership(elab, e)?.map(|(informed, _)| informed).or_else(|| as_dependent_if(e))
            {
                return self.collect(elab, &informed);
            }
            match (as_case_split(elab, e), e.kind()) {
                // A call in an alternative is only known to be smaller there, so it gives no hypothesis.
                (Some(split), _) => split.discriminants.iter().try_for_each(|own| self.collect(elab, own)),
                (_, ExprKind::Lambda(binder) | ExprKind::Pi(binder)) => {
                    let local = Local::new(binder.name, BinderInfo::Explicit, binder.ty.clone());
                    self.binders.push(local.clone());
                    self.collect(elab, &binder.body.instantiate1(local))?;
                    self.binders.pop();
                    Ok(())
                }
                (_, ExprKind::Let(binding)) => {
                    self.collect(elab, &binding.value)?;
                    self.collect(elab, &binding.body.instantiate1(&binding.value))
                }
                (_, ExprKind::App(..)) => {
                    [e.head()].into_iter().chain(&e.args()).try_for_each(|part| self.collect(elab, part))
                }
                _ => e.children().try_for_each(|child| self.collect(elab, child)),
            }
        })
    }

    fn call(&mut self, elab: &mut Elab, member: &Member, e: &Expr) -> Result<()> {
        let (arguments, arity) = (e.args(), member.definition.parameters.len());
        if arguments.len() < arity {
            let binder = elab.infer_whnf(e)?.as_pi().cloned().ok_or(Error::Abort)?;
            return self.collect(elab, &Expr::lambda(binder.name, binder.info, binder.ty, e.app(Expr::bound(0))));
        }
        arguments.iter().try_for_each(|argument| self.collect(elab, argument))?;
        let call = e.head().apply(&arguments[..arity]);
        let statement = member.goal(&call, self.is_unfolding.then_some(&call));
        let mut needed = vec![statement.clone()];
        for binder in &self.binders {
            needed.extend(elab.is_proposition(binder.ty())?.then(|| binder.expr()));
        }
        let binders = elab.used_variables(&self.binders, &needed);
        let statement = statement.pi_over(&binders);
        if self.found.iter().all(|known| known.0 != statement) {
            self.found.push((
                statement,
                member.theorem.expr().apply(pick(&arguments, &member.targets)).lambda_over(&binders),
            ));
        }
        Ok(())
    }
}
