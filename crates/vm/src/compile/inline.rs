//! Which definitions and arguments are put in place, and which are called or evaluated first.
//!
//! Inlining is what makes `a + b` one instruction and a `do` block straight-line code: methods of
//! known instances are looked up here, and small or higher-order definitions are unfolded.

use super::{Compiler, Position};
use crate::Result;
use crate::code::Operand;
use crate::program::{Callee, Parameter, classify};
use crate::tables::{INLINING, Inlining, NONCOMPUTABLE};
use hygge_kernel::{Constant, ConstantKind, Expr, ExprKind, UnfoldHint};
use hygge_limits::{NODES_PER_STEP, spend};
use hygge_meta::Transparency;
use hygge_meta::tables::{AUXILIARY_RECURSORS, MATCHERS, RECURSIVE_DEFINITIONS, STRUCTURES};
use hygge_name::{Name, name};

/// How many calls one definition may have inlined by choice.
pub(super) const BUDGET: u32 = 600;
/// Sizes in nodes: of a term that may be copied freely, and of one worth copying to specialise it.
const SMALL: usize = 40;
pub(super) const MEDIUM: usize = 250;

pub(super) fn is_atom(e: &Expr) -> bool {
    matches!(e.kind(), ExprKind::Free(_) | ExprKind::Literal(_) | ExprKind::Sort(_) | ExprKind::Pi(_))
}

/// Whether `e`, without the types of its binders, has at most `limit` nodes.
pub(super) fn fits(e: &Expr, limit: usize) -> bool {
    let mut pending = vec![e];
    for visited in 1..=limit as u64 + 1 {
        let Some(e) = pending.pop() else { return true };
        spend(visited.is_multiple_of(NODES_PER_STEP).into());
        match e.kind() {
            ExprKind::Lambda(binder) => pending.push(&binder.body),
            ExprKind::Pi(_) => {}
            _ => pending.extend(e.children()),
        }
    }
    false
}

/// Whether `body` surely uses its innermost variable no more than once.
fn is_used_once(body: &Expr) -> bool {
    let (mut pending, mut uses) = (vec![(body, 0)], 0);
    for _ in 0..10_000 {
        let Some((e, index)) = pending.pop().filter(|_| uses < 2) else { return uses < 2 };
        match e.kind() {
            _ if e.loose_range() <= index => {}
            ExprKind::Bound(found) => uses += usize::from(*found == index),
            ExprKind::Lambda(binder) => pending.push((&binder.body, index + 1)),
            ExprKind::Let(binding) => pending.extend([(&binding.value, index), (&binding.body, index + 1)]),
            ExprKind::Pi(_) => {}
            _ => pending.extend(e.children().map(|child| (child, index))),
        }
    }
    false
}

/// The functions that are control flow: they evaluate only the arguments that they need.
fn is_control(name: Name) -> bool {
    let names = [
        name!("ite"),
        name!("dite"),
        name!("cond"),
        name!("Bool.and"),
        name!("Bool.or"),
        name!("Option.getD"),
        name!("instDecidableAnd"),
        name!("instDecidableOr"),
    ];
    names.contains(&name)
}

impl Compiler<'_> {
    /// Whether `ty` is a class with methods.
    pub(super) fn is_dictionary(&self, ty: &Expr) -> bool {
        ty.head_name().is_some_and(|name| self.meta.is_class(name) && self.meta.store.contains(&STRUCTURES, name))
    }

    /// What to put for the innermost variable of `body`, which is `value` of type `ty`.
    pub(super) fn bind(&mut self, ty: &Expr, value: &Expr, body: &Expr, is_let: bool) -> Result<Expr> {
        if is_atom(value) || !body.has_loose() {
            return Ok(value.clone());
        }
        let is_lambda = value.as_lambda().is_some();
        let stays = match classify(self.meta, ty)? {
            Parameter::Erased => true,
            Parameter::Function if value.as_const().is_some() => true,
            // A named partial application may have done work that must not be repeated.
            Parameter::Function if is_let && !is_lambda => false,
            Parameter::Function => is_used_once(body) || is_lambda && fits(value, SMALL) && self.may_inline(),
            Parameter::Data | Parameter::Instance => self.is_dictionary(ty) && !is_let || !body.uses_bound(0),
        };
        if stays { Ok(value.clone()) } else { self.evaluate_now(ty, value) }
    }

    /// Compiles `function`, a `fun`, applied to `args`.
    pub(super) fn beta(&mut self, function: &Expr, args: &[Expr], position: Position) -> Result<Operand> {
        let (mut values, mut body) = (Vec::new(), function);
        while let (Some(binder), Some(arg)) = (body.as_lambda(), args.get(values.len())) {
            let is_type = binder.ty.pi_body().as_sort().is_some();
            let value = if is_type || is_atom(arg) {
                arg.clone()
            } else {
                self.bind(&binder.ty.instantiate(&values), arg, &binder.body, false)?
            };
            values.push(value);
            body = &binder.body;
        }
        self.term(&body.instantiate(&values), &args[values.len()..], position)
    }

    fn may_inline(&mut self) -> bool {
        self.inlining_left = self.inlining_left.saturating_sub(1);
        self.inlining_left > 0
    }

    /// How to treat a call of `constant`.
    pub(super) fn inlining(&mut self, constant: &Constant, callee: &Callee) -> Inlining {
        let (name, store) = (constant.name, &self.meta.store);
        let ConstantKind::Definition(value, hint) = &constant.kind else { return Inlining::Never };
        let asked = store.get(&INLINING, name).map(|asked| *asked);
        if store.contains(&RECURSIVE_DEFINITIONS, name) || asked == Some(Inlining::Never) {
            return Inlining::Never;
        }
        if is_control(name) || asked == Some(Inlining::Lazily) {
            return Inlining::Lazily;
        }
        if store.contains(&MATCHERS, name)
            || store.contains(&AUXILIARY_RECURSORS, name)
            || self.meta.projection(name).is_some()
        {
            return Inlining::Always;
        }
        let is_generic = callee.parameters.iter().any(|kind| matches!(kind, Parameter::Function | Parameter::Instance));
        let is_worthwhile = if callee.function.arity == 0 {
            // A constant is computed once, unless it is just another name.
            fits(value, if *hint == UnfoldHint::Abbreviation { SMALL } else { 1 })
        } else {
            asked.is_some() || fits(value, if is_generic { MEDIUM } else { SMALL })
        };
        if is_worthwhile && self.may_inline() { Inlining::Always } else { Inlining::Never }
    }

    /// The method at `index` of `instance`, if it is known now.
    pub(super) fn method(&mut self, instance: &Expr, index: usize) -> Result<Option<Expr>> {
        // A variable has been evaluated, and a noncomputable instance must be reported.
        let is_noncomputable = instance.head_name().is_some_and(|name| self.meta.store.contains(&NONCOMPUTABLE, name));
        if is_atom(instance) || is_noncomputable {
            return Ok(None);
        }
        let exposed = self.meta.whnf_at(Transparency::Instances, instance)?;
        let Some(info) = self.meta.env.constructor_app(&exposed) else { return Ok(None) };
        let method = exposed.args().get(info.param_count + index).cloned();
        Ok(method.filter(|method| fits(method, SMALL) || fits(method, 4 * MEDIUM) && self.may_inline()))
    }
}
